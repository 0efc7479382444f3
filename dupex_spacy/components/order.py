"""Where a component stands in its pipeline, and what it takes from there."""

import inspect
import warnings
from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeVar

from spacy.language import Language
from spacy.tokens import Doc

from ..errors import InputError
from ..settings import TOKEN_RULES

# The names of our factories.
PLACEHOLDERS, DUPEX = "dupex_placeholders", "dupex"
ErrorHandler = Callable[[str, Any, list[Doc], Exception], Any]
T = TypeVar("T")


class Component:
    """One of ours. It belongs to the pipeline that took it last."""

    nlp: Language
    # The pipelines from which it was sourced, and in which it still runs.
    former: tuple[Language, ...] = ()
    error_handler: ErrorHandler | None = None

    @property
    def name(self) -> str:
        """Its name in that pipeline."""
        return next((name for name, pipe in self.nlp.components if pipe is self), "")

    @name.setter
    def name(self, _: str) -> None:
        # A pipeline names each component that it takes, and tells a sourced one nothing else.
        frame = inspect.currentframe()
        caller = frame and frame.f_back and frame.f_back.f_locals.get("self")
        if isinstance(caller, Language) and caller is not self.nlp:
            self.nlp, self.former = caller, (self.nlp, *self.former)

    def pipeline_of(self, doc: Doc) -> Language:
        """The one of its pipelines that made this Doc."""
        return next((nlp for nlp in (self.nlp, *self.former) if nlp.vocab is doc.vocab), self.nlp)

    def token_rules(self, doc: Doc) -> int:
        """The rules that a fitted model in its pipeline needs, or else the latest."""
        for _, pipe in self.pipeline_of(doc).components:
            if rules := getattr(pipe, "fitted_rules", None):
                return rules
        return TOKEN_RULES

    def set_error_handler(self, error_handler: ErrorHandler) -> None:
        """As for spaCy's own components."""
        self.error_handler = error_handler

    def get_error_handler(self) -> ErrorHandler:
        """Its own, or else the pipeline's."""
        return self.error_handler or self.nlp.default_error_handler

    def handled(self, step: Callable[[Doc], T], docs: Iterable[Doc]) -> Iterator[tuple[Doc, T]]:
        """Each Doc with what the step gives. One on which it fails goes to the error handler."""
        for doc in docs:
            try:
                done = step(doc)
            except Exception as error:
                self.drop(doc, error)
            else:
                yield doc, done

    def drop(self, doc: Doc, error: Exception) -> None:
        """Tell the error handler, which may raise, that this Doc goes no further."""
        self.get_error_handler()(self.name, self, [doc], error)
        # A fault in the setup would drop every Doc without a word.
        if isinstance(error, InputError):
            warnings.warn(f"{self.name} drops a Doc: {error}", stacklevel=2)

    def __setstate__(self, state: dict[str, Any]) -> None:
        # In a pickle of the first release, the names begin with an underscore.
        vars(self).update((name.lstrip("_"), value) for name, value in state.items())


def neighbours(nlp: Language, component: Any) -> tuple[list[str], list[str]]:
    """The names of the active components before and after this one."""
    pipes = [pipe for _, pipe in nlp.components]
    at = next((i for i, pipe in enumerate(pipes) if pipe is component), len(pipes))
    names, active = nlp.component_names, nlp.pipe_names
    return [n for n in names[:at] if n in active], [n for n in names[at + 1 :] if n in active]


def made_by(nlp: Language, names: list[str], factory: str) -> list[str]:
    """Those of the named components that this factory made."""
    return [name for name in names if nlp.get_pipe_meta(name).factory == factory]
