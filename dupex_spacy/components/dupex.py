"""The `dupex` component."""

import inspect
import sys
import warnings
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import ExitStack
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

from ..document.tokens import concatenate
from ..document.tokens.recipe import Recipe, sentences_of
from ..errors import InputError
from ..findings.clones.clone import Copy
from ..findings.corpus import Corpus
from ..findings.finding import Row
from ..findings.kinds import CLONES, marked_kinds
from ..findings.result import Result
from ..fitted.fitting import fit
from ..fitted.marker import Marker
from ..fitted.marks import Marks, copy_record
from ..fitted.model import FittedModel, dumps, loads
from ..processes import collector_paused
from ..readers import unique_ids
from ..run import announced, mine_corpus, mine_sections
from ..section import Section
from ..settings import SWITCHES, Settings
from ..workers import end_with_parent
from .groups import check_free, checked_key, key_of, set_group, starts_of
from .inputs import check_many, sections_of
from .order import Component
from .recipes import check_entities, recipe_of
from .sections import section_of
from .streams import in_batches

_MODEL_FILE = "model.json"
_BATCH_SIZE, _BATCH_TOKENS = 128, 100_000
_NOT_IN_WORKERS = (
    "with n_process above 1, dupex would mine each batch alone and miss the duplicates "
    "between batches; call fit() on the component first, or use "
    "dupex_spacy.mine(texts, nlp, n_process=2), which mines once"
)
Pairs = Iterable[tuple[Doc, Section]]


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
        return next(self._run([(doc, self._section(doc, 0, recipe))], recipe, 1))

    def pipe(self, stream: Iterable[Doc], *, batch_size: int = _BATCH_SIZE) -> Iterator[Doc]:
        """Mine the whole stream and then yield its Docs; if fitted, mark them batch by batch."""
        docs = iter(stream)
        if (first := next(docs, None)) is not None:
            docs = chain([first], docs)
        # A fitted pipeline marks a Doc alike wherever it stands.
        recipe, indexes = self._recipe(first), repeat(0) if self.is_fitted else count()
        pairs = self.handled(lambda doc: self._section(doc, next(indexes), recipe), docs)
        yield from self._run(pairs, recipe, batch_size)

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

    def _run(self, pairs: Pairs, recipe: Recipe, batch_size: int) -> Iterator[Doc]:
        if self._model is not None:
            if _is_in_a_worker():
                end_with_parent()
            yield from self._marked(pairs, self._model, recipe, batch_size)
        elif _is_for_a_ruler():
            yield from (doc for doc, _ in pairs)
        elif _is_in_a_worker():
            raise InputError(_NOT_IN_WORKERS)
        else:
            yield from self._mined(pairs, recipe)

    def _section(self, doc: Doc, index: int, recipe: Recipe) -> Section:
        """That of a Doc, unless it cannot be marked."""
        for kind in marked_kinds():
            check_free(doc, key_of(kind.name, self.key), kind.name, [kind.label])
        is_by_sents = (self._model or recipe).settings.boundaries == "sents"
        section = section_of(doc, index, sentences=is_by_sents, tags=not self.is_fitted)
        if is_by_sents:
            sentences_of(section)
        if section.placeholders is None and not self.is_fitted:
            # The components before have run. A Doc that they gave no placeholders has none.
            return replace(section, placeholders=())
        return section

    def _mined(self, pairs: Pairs, recipe: Recipe) -> Iterator[Doc]:
        docs, sections, parts = [], [], []
        with ExitStack() as pause:
            # Other components may leave large cycles behind, so these are collected while they run.
            if not recipe.components:
                pause.enter_context(collector_paused())
            for batch, batch_sections in in_batches(pairs, sys.maxsize, _BATCH_TOKENS):
                docs += batch
                sections += batch_sections
                parts.append(recipe.tokens(batch_sections))
            if docs:
                check_entities(self.pipeline_of(docs[0]), sections)
            pause.enter_context(collector_paused())
            corpus = Corpus(unique_ids(sections), concatenate(parts or [recipe.tokens([])]))
            parts.clear()
            self.result = announced(mine_corpus(corpus, recipe))
            for doc, marks in zip(docs, _by_section(self.result), strict=True):
                self._set_annotations(doc, marks)
        docs.reverse()
        while docs:
            yield docs.pop()

    def _marked(self, pairs: Pairs, model: FittedModel, recipe: Recipe, size: int) -> Iterator[Doc]:
        marker = self._marker = self._marker or Marker(model)
        for docs, sections in in_batches(pairs, size, _BATCH_TOKENS):
            marks = marker.marks(sections, wanted=self.settings)
            for section in {s.placeholders is None: s for s in sections}.values():
                if fault := marker.mismatch(section, recipe):
                    warnings.warn(f"dupex was fitted with {fault}", stacklevel=2)
            yield from map(self._set_annotations, docs, marks)

    def _set_annotations(self, doc: Doc, marks: Mapping[str, Marks]) -> Doc:
        starts = starts_of(doc)
        for kind in marked_kinds():
            found, key = marks.get(kind.name, {}), key_of(kind.name, self.key)
            figures: Row = {kind.name: {name: dict(row) for (_, _, name), row in found.items()}}
            if kind is CLONES:
                figures["copies"] = _copies(found, figures[kind.name])
            set_group(doc, starts, key, kind.name, sorted(found), kind.label, **figures)
        return doc


def _copies(marks: Marks, figures: dict[str, Row]) -> dict[str, list[Row]]:
    """Take out of the figures of each clone what belongs to its single copies."""
    copies: dict[str, list[Row]] = {}
    for (_, _, name), row in sorted(marks.items()):
        figures[name].pop("copy", None)
        copies.setdefault(name, []).extend(filter(None, [row["copy"]]))
    return copies


def _by_section(result: Result) -> list[dict[str, Marks]]:
    """Sections with one text share their marks, though a nested clone lists only one of them."""
    by_text: dict[str, dict[str, Marks]] = {s.text: defaultdict(dict) for s in result.sections}
    marks = [by_text[section.text] for section in result.sections]
    for kind in marked_kinds():
        for finding in result.findings(kind):
            name, figures = finding.id, finding.figures
            for place in finding.occurrences:
                start, end, row = place.start, place.end, figures
                if isinstance(place, Copy):
                    row = row | {"copy": copy_record(start, end, place.similarity, place.edits)}
                marks[place.index][kind.name][start, end, name] = row
    return marks


def _is_for_a_ruler() -> bool:
    """A later ruler sends its patterns through the pipeline. They are no corpus."""
    codes = EntityRuler.add_patterns.__code__, SpanRuler.add_patterns.__code__
    return any(frame.f_code in codes for frame in _callers())


def _is_in_a_worker() -> bool:
    """Whether this process runs a task of spaCy's. A user's own pool may mine whole corpora."""
    frames = pairwise(_callers()) if parent_process() else ()
    task = next((f for f, caller in frames if caller.f_code is BaseProcess.run.__code__), None)
    return task is not None and task.f_globals["__name__"].startswith("spacy.")


def _callers() -> Iterator[FrameType]:
    frame = inspect.currentframe()
    while frame := frame and frame.f_back:
        yield frame
