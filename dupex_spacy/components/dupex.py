"""The `dupex` component."""

import inspect
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain, pairwise, repeat
from multiprocessing import parent_process
from multiprocessing.process import BaseProcess
from pathlib import Path
from types import FrameType
from typing import Any

from spacy.language import Language
from spacy.pipeline import EntityRuler, SpanRuler
from spacy.tokens import Doc
from spacy.training import Example
from spacy.util import minibatch

from ..errors import InputError
from ..findings.corpus import Corpus
from ..findings.finding import Finding, Kind
from ..findings.kinds import CLONES, PHRASES, VARIANTS, marked_kinds
from ..findings.result import Result
from ..fitted.fitting import fit
from ..fitted.marker import Marker
from ..fitted.model import FittedModel, dumps, loads
from ..processes import collector_paused
from ..run import mine_sections
from ..section import Section
from ..settings import SWITCHES, Settings
from ..tokens.recipe import Recipe
from .groups import checked_key, key_of, set_group
from .inputs import check_many, sections_of
from .order import Component
from .recipes import recipe_of
from .sections import section_of

_MODEL_FILE = "model.json"
_BATCH_SIZE = 128
# For each kind, the findings by the start, end and id of each place.
Marks = Mapping[Kind, dict[tuple[int, int, str], Finding]]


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

    def __call__(self, doc: Doc) -> Doc:
        """Mine this one Doc, or mark it if the component is fitted."""
        return next(self.pipe([doc]))

    def pipe(self, stream: Iterable[Doc], *, batch_size: int = _BATCH_SIZE) -> Iterator[Doc]:
        """Mine the whole stream and then yield its Docs; if fitted, mark them batch by batch."""
        docs = iter(stream)
        if (first := next(docs, None)) is not None:
            docs = chain([first], docs)
        recipe = recipe_of(self.nlp if first is None else self.pipeline_of(first), self)
        if self._model is not None:
            for batch in minibatch(docs, min(batch_size, _BATCH_SIZE)):
                yield from self._marked(batch, self._model, recipe)
        elif _is_for_a_ruler():
            yield from docs
        else:
            yield from self._mined(list(docs), recipe)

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
        kept = {name: getattr(self, name) for name in ("nlp", "former", "settings", "key")}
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

    def _mined(self, docs: list[Doc], recipe: Recipe) -> Iterator[Doc]:
        if docs and _is_in_a_worker():
            raise InputError(
                "with n_process above 1, dupex would mine each batch alone and miss the duplicates "
                "between batches; call fit() on the component first, or use "
                "dupex_spacy.mine(texts, nlp, n_process=2), which mines once"
            )
        with collector_paused():
            # The components before have run. A Doc that they gave no placeholders has none.
            sections = [section_of(doc, index) for index, doc in enumerate(docs)]
            sections = [replace(s, placeholders=s.placeholders or ()) for s in sections]
            self.result = result = mine_sections(sections, recipe)
            marks = _by_section({kind: result.findings(kind) for kind in marked_kinds()}, sections)
            pending = list(zip(docs, marks, strict=True))[::-1]
        del docs, marks
        while pending:
            yield self._set_annotations(*pending.pop())

    def _marked(self, docs: list[Doc], model: FittedModel, recipe: Recipe) -> Iterator[Doc]:
        marker = self._marker = self._marker or Marker(model)
        corpora = []
        for sections in ([section_of(doc, 0)] for doc in docs):
            if fault := marker.mismatch(sections[0], recipe):
                warnings.warn(f"dupex was fitted with {fault}", stacklevel=2)
            corpus = Corpus(sections, Recipe(model.settings).tokens(sections))
            corpora.append(corpus.with_whole_words(model.settings, model.frequencies))
        variants = marker.variants(corpora) if self.settings.variants else repeat(())
        for doc, corpus, own in zip(docs, corpora, variants, strict=False):
            found: dict[Kind, Iterable[Finding]] = {
                CLONES: marker.clones(corpus) if self.settings.clones else (),
                PHRASES: marker.phrases(corpus),
                VARIANTS: own,
            }
            yield self._set_annotations(doc, *_by_section(found, corpus.sections))

    def _set_annotations(self, doc: Doc, marks: Marks) -> Doc:
        for kind in marked_kinds():
            own = marks.get(kind, {})
            figures = {kind.name: {f.id: kind.span_figures(f) for f in own.values()}}
            attrs = figures if kind.span_columns != "" else {}
            set_group(doc, key_of(kind.name, self.key), kind.name, list(own), kind.label, **attrs)
        return doc


def _by_section(
    found: Mapping[Kind, Iterable[Finding]], sections: Sequence[Section]
) -> list[Marks]:
    """Sections with one text share their marks, though a nested clone lists only one of them."""
    marks: dict[str, Marks] = {section.text: {kind: {} for kind in found} for section in sections}
    for kind, findings in found.items():
        for finding in findings:
            for place in finding.occurrences:
                marks[place.source.text][kind][place.start, place.end, finding.id] = finding
    return [marks[section.text] for section in sections]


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
