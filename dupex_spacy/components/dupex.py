"""The `dupex` component."""

import inspect
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import chain, count, islice, pairwise, repeat
from multiprocessing import parent_process
from multiprocessing.process import BaseProcess
from pathlib import Path
from types import FrameType
from typing import Any

from spacy.language import Language
from spacy.pipeline import EntityRuler, SpanRuler
from spacy.tokens import Doc
from spacy.training import Example

from ..errors import InputError
from ..findings.finding import Kind
from ..findings.kinds import marked_kinds
from ..findings.result import Result
from ..fitted.fitting import fit
from ..fitted.marker import Marker
from ..fitted.marks import Marks
from ..fitted.model import FittedModel, dumps, loads
from ..processes import collector_paused
from ..readers import unique_ids
from ..run import mine_sections
from ..section import Section
from ..settings import SWITCHES, Settings
from ..tokens.recipe import Recipe, sentences_of
from .groups import check_free, checked_key, key_of, set_group, starts_of
from .inputs import check_many, sections_of
from .order import Component
from .recipes import check_entities, recipe_of
from .sections import section_of

_MODEL_FILE = "model.json"
# A fitted pipeline marks at most so many Docs, and about so many tokens, at once.
_BATCH_SIZE, _BATCH_TOKENS = 128, 200_000
_NOT_IN_WORKERS = (
    "with n_process above 1, dupex would mine each batch alone and miss the duplicates "
    "between batches; call fit() on the component first, or use "
    "dupex_spacy.mine(texts, nlp, n_process=2), which mines once"
)


class Dupex(Component):
    """Mines a stream of Docs as one corpus; once fitted, marks what it found there in any text."""

    def __init__(self, nlp: Language, settings: Settings, *, spans_key: str) -> None:
        # The last corpus that was mined.
        self.result: Result | None = None
        self.nlp, self.settings, self.key = nlp, settings, checked_key(spans_key)
        self._keep(None)

    @property
    def fitted_rules(self) -> int | None:
        """The token rules of its model, if it has one."""
        return self._model.settings.token_rules if self._model else None

    @property
    def is_fitted(self) -> bool:
        """Whether it marks what it found in an earlier corpus, and mines no more."""
        return self._model is not None

    @property
    def is_trainable(self) -> bool:
        """False. spaCy asks just before it starts workers, whose errors a handler may drop."""
        caller = next(islice(_callers(), 1, None))
        is_for_workers = caller.f_code.co_name == "_has_gpu_model"
        if is_for_workers and not self.is_fitted:
            nlp, disabled = caller.f_locals["self"], caller.f_locals.get("disable", ())
            if any(pipe is self and name not in disabled for name, pipe in nlp.pipeline):
                raise InputError(_NOT_IN_WORKERS)
        return False

    def __call__(self, doc: Doc) -> Doc:
        """Mine this one Doc, or mark it if the component is fitted."""
        recipe = self._recipe(doc)
        return next(self._run([self._taken(doc, 0, recipe)], recipe, 1))

    def pipe(self, stream: Iterable[Doc], *, batch_size: int = _BATCH_SIZE) -> Iterator[Doc]:
        """Mine the whole stream and then yield its Docs; if fitted, mark them batch by batch."""
        docs = iter(stream)
        if (first := next(docs, None)) is not None:
            docs = chain([first], docs)
        # A fitted pipeline marks a Doc alike wherever it stands.
        recipe, indexes = self._recipe(first), repeat(0) if self.is_fitted else count()
        taken = self.handled(lambda doc: self._taken(doc, next(indexes), recipe), docs)
        yield from self._run(taken, recipe, batch_size)

    def fit(self, docs: Iterable[str | Section | Doc | Example | Path]) -> "Dupex":
        """Mine these texts as the pipeline would, and keep their phrases for marking."""
        check_many(docs, "fit")
        recipe = recipe_of(self.nlp, self)
        if not (sections := sections_of(docs, self.nlp, recipe, as_in_docs=True)):
            raise InputError("there is nothing to fit on: the corpus is empty")
        self.result = mine_sections(sections, recipe)
        self._keep(fit(self.result))
        return self

    def initialize(
        self,
        get_examples: Callable[[], Iterable[Example]] | None = None,
        *,
        nlp: Language | None = None,
        corpus: Any = None,
    ) -> None:
        """Fit on the corpus reader under `[initialize.components.dupex.corpus]`, if there is one.

        Training examples are left alone: without any, spaCy passes a dummy Doc.
        """
        self.nlp = nlp or self.nlp
        if corpus is not None:
            self.fit(corpus(self.nlp) if callable(corpus) else corpus)

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        """The fitted model as versioned JSON."""
        return dumps(self._model)

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> "Dupex":
        """Load what `to_bytes` gave."""
        self._keep(loads(data, "the data of the dupex component"))
        return self

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        """Save the fitted model in this folder."""
        Path(path).mkdir(parents=True, exist_ok=True)
        (Path(path) / _MODEL_FILE).write_bytes(self.to_bytes())

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> "Dupex":
        """Load what `to_disk` saved."""
        file = Path(path) / _MODEL_FILE
        if not file.is_file():
            raise InputError(f"{file} is missing; restore it, or fit the pipeline again")
        self._keep(loads(file.read_bytes(), str(file)))
        return self

    def __getstate__(self) -> dict[str, Any]:
        names = ("nlp", "former", "error_handler", "settings", "key")
        kept = {name: getattr(self, name) for name in names}
        return kept | {"result": None, "standard": self.to_bytes()}

    def __setstate__(self, state: dict[str, Any]) -> None:
        super().__setstate__(state)
        self.from_bytes(vars(self).pop("standard"))

    def _keep(self, model: FittedModel | None) -> None:
        self._model = model
        self._marker: Marker | None = None
        if model and any(
            value != getattr(self.settings, name)
            for name, value in model.settings.chosen().items()
            if name not in SWITCHES
        ):
            warnings.warn(
                "dupex was fitted with other settings, which still hold; to change them, fit again",
                stacklevel=3,
            )

    def _recipe(self, doc: Doc | None) -> Recipe:
        return recipe_of(self.nlp if doc is None else self.pipeline_of(doc), self)

    def _run(
        self, taken: Iterable[tuple[Doc, Section]], recipe: Recipe, size: int
    ) -> Iterator[Doc]:
        if (model := self._model) is not None:
            for batch in _batches(taken, size):
                yield from self._marked(batch, model, recipe)
        elif _is_for_a_ruler():
            yield from (doc for doc, _ in taken)
        elif _is_in_a_worker():
            raise InputError(_NOT_IN_WORKERS)
        else:
            yield from self._mined(taken, recipe)

    def _taken(self, doc: Doc, index: int, recipe: Recipe) -> tuple[Doc, Section]:
        """The Doc with its section, unless it cannot be marked."""
        for kind in marked_kinds():
            check_free(doc, key_of(kind.name, self.key), kind.name, [kind.label])
        section = section_of(doc, index)
        if (self._model or recipe).settings.boundaries == "sents":
            sentences_of(section)
        return doc, section

    def _mined(self, taken: Iterable[tuple[Doc, Section]], recipe: Recipe) -> Iterator[Doc]:
        docs, sections = [], []
        for doc, section in taken:
            docs.append(doc)
            # The components before have run. A Doc that they gave no placeholders has none.
            sections.append(replace(section, placeholders=section.placeholders or ()))
        with collector_paused():
            if docs:
                check_entities(self.pipeline_of(docs[0]), sections)
            self.result = mine_sections(unique_ids(sections), recipe)
            marks = _by_section(self.result)
            for doc, own in zip(docs, marks, strict=True):
                self._set_annotations(doc, own)
        del marks, sections
        docs.reverse()
        while docs:
            yield docs.pop()

    def _marked(
        self, batch: list[tuple[Doc, Section]], model: FittedModel, recipe: Recipe
    ) -> list[Doc]:
        marker = self._marker = self._marker or Marker(model)
        sections = [section for _, section in batch]
        for section in {s.placeholders is None: s for s in sections}.values():
            if fault := marker.mismatch(section, recipe):
                warnings.warn(f"dupex was fitted with {fault}", stacklevel=2)
        with collector_paused():
            marks = marker.marks(sections, self.settings)
            return [self._set_annotations(d, own) for (d, _), own in zip(batch, marks, strict=True)]

    def _set_annotations(self, doc: Doc, marks: Mapping[Kind, Marks]) -> Doc:
        starts = starts_of(doc)
        for kind in marked_kinds():
            own, key = marks.get(kind, {}), key_of(kind.name, self.key)
            figures = {kind.name: {name: dict(row) for (_, _, name), row in own.items()}}
            set_group(doc, starts, key, kind.name, sorted(own), kind.label, **figures)
        return doc


def _by_section(result: Result) -> list[dict[Kind, Marks]]:
    """Sections with one text share their marks, though a nested clone lists only one of them."""
    kinds = marked_kinds()
    marks: dict[str, dict[Kind, Marks]] = {s.text: {k: {} for k in kinds} for s in result.sections}
    for kind in kinds:
        for finding in result.findings(kind):
            name, figures = finding.id, finding.figures
            for place in finding.occurrences:
                marks[place.source.text][kind][place.start, place.end, name] = figures
    return [marks[section.text] for section in result.sections]


def _batches(
    taken: Iterable[tuple[Doc, Section]], size: int
) -> Iterator[list[tuple[Doc, Section]]]:
    batch, tokens = [], 0
    for doc, section in taken:
        batch.append((doc, section))
        tokens += len(doc)
        if len(batch) >= size or tokens >= _BATCH_TOKENS:
            yield batch
            batch, tokens = [], 0
    if batch:
        yield batch


def _is_for_a_ruler() -> bool:
    """A later ruler sends its patterns through the pipeline. They are no corpus."""
    codes = EntityRuler.add_patterns.__code__, SpanRuler.add_patterns.__code__
    return any(frame.f_code in codes for frame in _callers())


def _is_in_a_worker() -> bool:
    """Whether this process runs a task of spaCy's. A user's own pool may mine whole corpora."""
    frames = pairwise(_callers()) if parent_process() else ()
    task = next((own for own, caller in frames if caller.f_code is BaseProcess.run.__code__), None)
    return task is not None and task.f_globals["__name__"].startswith("spacy.")


def _callers() -> Iterator[FrameType]:
    frame = inspect.currentframe()
    while frame := frame and frame.f_back:
        yield frame
