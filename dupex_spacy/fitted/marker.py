"""Mark standard wording, and departures from it. Each section is judged alone."""

import warnings
from collections import Counter
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ..document.placeholders import LABELS
from ..document.tokens import is_placeholder
from ..document.tokens.recipe import Recipe
from ..document.tokens.scripts import NO_SPACES, lacks_spaces
from ..findings.corpus import Corpus, joined
from ..findings.finding import Row, stable_id
from ..findings.kinds import CLONES, PHRASES, VARIANTS
from ..findings.taken import Taken
from ..findings.variants.find import free_part
from ..findings.variants.variant import Variant
from ..processes import collector_paused
from ..section import Section
from ..settings import Settings
from .departures import Departures
from .marks import Marks
from .matcher import Matcher
from .model import FittedModel
from .passages import Passages
from .slips import Slips


class Marker:
    """A fitted model, made ready for use."""

    def __init__(self, model: FittedModel) -> None:
        self._model, self._recipe = model, Recipe(model.settings)
        self._labels = {token[1:-1].upper() for token in filter(is_placeholder, model.frequencies)}
        self._clones = model.clones and Passages(model.clones, self._recipe)
        self._slips = Slips(model.slips, model.settings.language) if model.slips else None
        wordings = [model.symbols(text) for text, _ in model.phrases]
        self._matcher, self._lengths = Matcher(wordings), np.array(list(map(len, wordings)), int)
        self._phrases: dict[int, tuple[str, Row]] = {}

    @cached_property
    def _departures(self) -> Departures:
        return Departures(self._model)

    def mismatch(self, section: Section, recipe: Recipe) -> str | None:
        """How the placeholders of this section differ from those that the model knows."""
        if section.placeholders is None:
            advice = "so phrases will be missed; run dupex_placeholders before it"
            return f"placeholders, but this Doc has none, {advice}" if self._labels else None
        now = recipe.placeholder_settings()
        # Of a model that does not state them, only the labels in its phrases are known.
        then = self._model.placeholders or now | {
            "placeholders": sorted({*now["placeholders"]} | self._labels & {*LABELS})
        }
        if recipe.finder is None or then == now:
            return None
        changes = "; ".join(
            f"{key} {then[key]}, not {now[key]}" for key in now if then[key] != now[key]
        )
        return f"other placeholder settings ({changes}), so phrases may be missed; fit it again"

    @collector_paused()
    def marks(self, sections: Sequence[Section], wanted: Settings) -> list[dict[str, Marks]]:
        """Those of each section, by kind. Many are marked at once only because that is faster."""
        marks: list[dict[str, Marks]] = [{} for _ in sections]
        for by_kind, section in zip(marks, sections, strict=True):
            if not wanted.variants:
                by_kind[VARIANTS.name] = {}
            elif self._slips and (known := self._slips.known.of(section)) is not None:
                # A section of the fitted corpus keeps the variants that it had.
                by_kind[VARIANTS.name] = known
        parts = [[i for i, m in enumerate(marks) if bool(m) == is_known] for is_known in (0, 1)]
        for part in filter(None, parts):
            corpus = self._corpus([sections[i] for i in part])
            if lacks_spaces(corpus.tokens):
                warnings.warn(NO_SPACES, stacklevel=1)
            found = {PHRASES.name: self._phrases_in(corpus)}
            if not marks[part[0]]:
                found[VARIANTS.name] = self._variants_in(corpus)
            if self._clones and wanted.clones:
                found[CLONES.name] = self._clones.find(corpus)
            for kind, each in found.items():
                for index, placed in zip(part, each, strict=True):
                    marks[index][kind] = placed
        return marks

    def _corpus(self, sections: list[Section]) -> Corpus:
        corpus = Corpus(sections, self._recipe.tokens(sections))
        whole = corpus.with_whole_words(self._model.settings, self._model.frequencies)
        if whole is corpus or len(sections) == 1:
            return whole
        # A cut word is joined if it stands elsewhere, and another section must not vouch for it.
        return joined(*(self._corpus([section]) for section in sections))

    def _phrases_in(self, corpus: Corpus) -> list[Marks]:
        tokens = corpus.tokens
        found = self._matcher.find(self._model.translated(tokens), are_apart=True)
        indexes, firsts = np.array(found, int).reshape(-1, 2).T
        starts, ends = tokens.starts[firsts], tokens.ends[firsts + self._lengths[indexes] - 1]
        marks: list[Marks] = [{} for _ in corpus.sections]
        rows = np.column_stack([indexes, tokens.sections_of(firsts), starts, ends]).tolist()
        for index, section, start, end in rows:
            name, figures = self._phrases.get(index) or self._phrase(index)
            marks[section][start, end, name] = figures
        return marks

    def _phrase(self, index: int) -> tuple[str, Row]:
        """Its id, and its figures in the fitted corpus."""
        text, total = self._model.phrases[index]
        figures = {
            "text": text,
            "length": int(self._lengths[index]),
            "count": total,
            "total": total,
        }
        if stored := self._model.figures:
            figures.update(zip(("wording", "count", "words_saved"), stored[index], strict=True))
        return self._phrases.setdefault(index, (stable_id("p", text), figures))

    def _variants_in(self, corpus: Corpus) -> list[Marks]:
        drifts = self._departures.find(corpus)
        if not self._slips:
            return list(map(_marks, drifts))
        taken, marks = Taken(len(corpus.tokens.symbols)), []
        for found, slips in zip(drifts, self._slips.find(corpus), strict=True):
            # Whatever drifts from a known passage comes first, as it has the surer evidence.
            found += sorted(slips, key=lambda slip: -slip.score)
            marks.append(_marks([free_part(variant, taken, corpus) for variant in found]))
        return marks


def _marks(variants: list[Variant]) -> Marks:
    """The variants of one section, each with its count there."""
    found = {(place.start, place.end, v.id): v for v in variants for place in v.occurrences}
    counts = Counter(name for _, _, name in found)
    return {key: v.figures | {"count": counts[v.id]} for key, v in found.items()}
