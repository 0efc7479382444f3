"""The `dupex` component."""

import inspect
import warnings
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from spacy.language import Language
from spacy.tokens import Doc
from spacy.training import Example

from ..errors import InputError
from ..findings.corpus import Corpus
from ..findings.result import Result
from ..fitted import model as standard
from ..fitted.fitting import fit
from ..fitted.marker import Marker
from ..fitted.marks import Marks, marks_of
from ..processes import collector_paused
from ..run import Recipe, mine_sections
from ..section import Section
from ..settings import Settings
from ..tokens import is_placeholder
from .factories import PLACEHOLDERS as PLACEHOLDERS_FACTORY
from .groups import PHRASES, PLACEHOLDERS, VARIANTS, checked_key, groups_of, set_group
from .order import made_by, neighbours
from .sections import any_length, section_of
from .text import token_starts

_MODEL_FILE = "model.json"
Text = str | Section | Doc | Example


class Dupex:
    """Mines a stream of Docs as one corpus; once fitted, marks what it found there in any text."""

    def __init__(self, nlp: Language, settings: Settings, *, spans_key: str) -> None:
        # The last corpus that was mined.
        self.result: Result | None = None
        self._nlp = nlp
        self._settings = settings
        self._key = checked_key(spans_key)
        self._standard: standard.FittedModel | None = None
        self._marker: Marker | None = None

    def __call__(self, doc: Doc) -> Doc:
        """Mine this one Doc, or mark it if the component is fitted."""
        return next(self.pipe([doc]))

    def pipe(self, stream: Iterable[Doc], *, batch_size: int = 128) -> Iterator[Doc]:
        """Mine the whole stream and then yield its Docs; if fitted, mark each as it comes."""
        self._check_order()
        if self._standard is not None:
            for doc in stream:
                yield self._set_annotations(
                    doc, token_starts(doc), self._marks(doc, self._standard)
                )
            return
        if _called_from("add_patterns", "spacy.pipeline."):
            # A later ruler sends its patterns through; they are no corpus.
            yield from stream
            return
        docs: list[Doc] = []
        sections, starts = [], []
        for doc in stream:
            sections.append(section_of(doc, len(docs)))
            starts.append(token_starts(doc))
            docs.append(doc)
        # Only spaCy's workers are refused: a user's own pool may mine whole corpora.
        if docs and _called_from("_apply_pipes", "spacy.language"):
            raise InputError(
                "with n_process above 1, dupex would mine each batch alone and miss the duplicates "
                "between batches; call fit() on the component first, or use "
                "dupex_spacy.mine(texts, nlp, n_process=2), which mines once"
            )
        with collector_paused():
            self.result = mine_sections(sections, Recipe(self._settings))
            pending = list(zip(docs, starts, marks_of(self.result), strict=True))[::-1]
        del docs, starts
        while pending:
            yield self._set_annotations(*pending.pop())

    def fit(self, docs: Iterable[Text]) -> "Dupex":
        """Mine these Docs, texts or sections, and keep their phrases for marking."""
        if isinstance(docs, str | Doc | Path | Section):
            raise InputError("fit takes many Docs, texts or sections; put a single one in a list")
        self._check_order()
        with any_length(self._nlp):
            sections = [
                section_of(self._prepared(text), i, text if isinstance(text, Section) else None)
                for i, text in enumerate(docs)
            ]
        if not sections:
            raise InputError("there is nothing to fit on: the corpus is empty")
        self.result = mine_sections(sections, Recipe(self._settings))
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
        # A component that was sourced from another pipeline learns of its new one only here.
        self._nlp = nlp or self._nlp
        if corpus is not None:
            self.fit(corpus(self._nlp) if callable(corpus) else corpus)

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        """The fitted model as versioned JSON."""
        return standard.dumps(self._standard)

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> "Dupex":
        """Load what `to_bytes` gave."""
        self._keep(standard.loads(data, "the data of the dupex component"))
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
        self._keep(standard.loads(file.read_bytes(), str(file)))
        return self

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "result": None, "_marker": None, "_standard": self.to_bytes()}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self.from_bytes(state["_standard"])

    def _keep(self, fitted: standard.FittedModel | None) -> None:
        self._standard, self._marker = fitted, None
        if fitted and replace(fitted.settings, variants=self._settings.variants) != self._settings:
            warnings.warn(
                "dupex was fitted with other settings, which still hold; to change them, fit again",
                stacklevel=3,
            )

    def _marks(self, doc: Doc, fitted: standard.FittedModel) -> Marks:
        sections = [section_of(doc, 0)]
        if sections[0].placeholders is None and any(map(is_placeholder, fitted.frequencies)):
            warnings.warn(
                "dupex was fitted with placeholders, but this Doc has none, so phrases will be "
                "missed; run dupex_placeholders before it",
                stacklevel=2,
            )
        self._marker = self._marker or Marker(fitted)
        corpus = Corpus(sections, Recipe(fitted.settings).tokens(sections))
        return self._marker.mark(corpus, self._settings.variants)

    def _prepared(self, text: Text) -> Doc:
        """The text as it would reach this component."""
        if not isinstance(text, Text):
            kind = type(text).__name__
            raise InputError(f"fit takes Docs, texts or sections, not a {kind}; read() reads files")
        if isinstance(text, Example):
            text = text.reference
        if isinstance(text, Doc) and groups_of(text, PLACEHOLDERS):
            return text
        doc = self._nlp._ensure_doc(text.text if isinstance(text, Section) else text)
        for name in neighbours(self._nlp, self)[0]:
            doc = self._nlp.get_pipe(name)(doc)
        return doc

    def _check_order(self) -> None:
        earlier, later = neighbours(self._nlp, self)
        late = made_by(self._nlp, later, PLACEHOLDERS_FACTORY)
        if late and not made_by(self._nlp, earlier, PLACEHOLDERS_FACTORY):
            raise InputError(
                f"{late[0]!r} runs after dupex, which needs its placeholders; add it first, or "
                'use add_pipe("dupex_placeholders", before="dupex")'
            )

    def _set_annotations(self, doc: Doc, starts: NDArray[np.int32], marks: Marks) -> Doc:
        set_group(doc, starts, self._key, PHRASES, marks.phrases)
        set_group(
            doc, starts, f"{self._key}_variants", VARIANTS, marks.variants, variants=marks.details
        )
        return doc


def _called_from(function: str, module: str) -> bool:
    """Whether this function of spaCy's is running, which it does not tell a component."""
    frame = inspect.currentframe()
    while frame is not None:
        if frame.f_code.co_name == function and frame.f_globals["__name__"].startswith(module):
            return True
        frame = frame.f_back
    return False
