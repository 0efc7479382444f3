"""Mark standard wording, and departures from it, in one section at a time."""

from collections.abc import Iterable, Iterator, Sequence
from math import log2

import numpy as np

from ..findings.corpus import Corpus, joined
from ..findings.finding import Finding
from ..findings.phrases.phrase import Phrase
from ..findings.taken import Taken
from ..findings.variants.drifts.find import Departure
from ..findings.variants.drifts.judging import category_of
from ..findings.variants.drifts.merging import reason_of
from ..findings.variants.drifts.weighing import claimed, name_offsets
from ..findings.variants.find import free_part
from ..findings.variants.kinds import kind_of
from ..findings.variants.variant import Variant, marked_range
from ..lang import lexicon
from ..mining.model import Symbols
from ..mining.suffixes import SuffixIndex
from ..placeholders import LABELS
from ..section import Section
from ..tokens import BREAK, Tokens, is_placeholder, renamed
from ..tokens.recipe import Recipe
from .matcher import Matcher
from .model import FittedModel
from .near_misses import NearMisses
from .passages import Passages
from .slips import Slips


class Marker:
    """Its positions count a BREAK before the first token, so they are one above a Tokens'."""

    def __init__(self, model: FittedModel) -> None:
        self._model = model
        self._vocabulary = list(model.frequencies)
        self._symbol_of = {token: symbol for symbol, token in enumerate(self._vocabulary)}
        self._labels = {token[1:-1].upper() for token in filter(is_placeholder, self._vocabulary)}
        self._clones = model.clones and Passages(model.clones, Recipe(model.settings))
        self._slips = model.slips and Slips(model.slips, model.settings.language)
        self._accepted = set(model.accepted)
        self._wordings = [(tuple(text.split()), total) for text, total in model.phrases]
        self._phrases = Matcher([self._symbols(text) for text, _ in model.phrases])
        self._variants = Matcher([self._passage(variant) for variant in model.variants])

        passages = [self._symbols(text) for text, _ in model.passages]
        end = np.array([BREAK], dtype=np.int32)
        self._known = np.concatenate([end, *(part for p in passages for part in (p, end))])
        self._starts = np.flatnonzero(self._known == BREAK) + 1
        totals = np.array([0, *(total for _, total in model.passages)], dtype=np.int32)
        size = max(model.size, 1)
        frequencies = np.array([max(model.boundaries, 1), *model.frequencies.values()])
        self._near_misses = NearMisses(
            SuffixIndex(self._known),
            np.repeat(totals, np.diff(self._starts, prepend=0)),
            np.log2(size / frequencies).astype(np.float32),
            log2(size),
        )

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

    def clones(self, corpus: Corpus) -> Iterable[Finding]:
        """The copies of known passages in a corpus of one section."""
        return self._clones.find(corpus) if self._clones else ()

    def phrases(self, corpus: Corpus) -> Iterator[Phrase]:
        """The known phrases that stand in a corpus."""
        symbols = self._translated(corpus.tokens)[1:]
        taken = Taken(len(symbols))
        for index, places in self._phrases.find(symbols):
            tokens, total = self._wordings[index]
            if free := taken.claim(places, len(tokens)):
                yield Phrase(tokens, total, 0, free, corpus)

    def variants(self, corpora: Sequence[Corpus]) -> Iterator[Iterable[Finding]]:
        """Those of each corpus of one section. One of the fitted corpus keeps the marks it had."""
        if not self._slips:
            yield from map(self._drifts, corpora)
            return
        marks = [self._slips.marks.of(corpus.sections[0]) for corpus in corpora]
        new = [corpus for corpus, own in zip(corpora, marks, strict=True) if own is None]
        slips = iter(self._slips.find(joined(*new)) if new else ())
        for corpus, own in zip(corpora, marks, strict=True):
            if own is not None:
                yield self._slips.marks.placed(own, corpus)
                continue
            # Whatever drifts from a known passage comes first, as it has the surer evidence.
            found = list(self._drifts(corpus))
            taken = Taken(len(corpus.tokens.symbols))
            for slip in sorted(next(slips), key=lambda slip: -slip.score):
                slip.occurrences = [corpus.occurrence(0, p.start, p.end) for p in slip.occurrences]
                found.append(slip)
            yield [part for v in found if (part := free_part(v, taken, corpus)).occurrences]

    def _drifts(self, corpus: Corpus) -> Iterator[Variant]:
        """The known drifts that stand in a corpus, and new departures from known passages."""
        symbols = self._translated(corpus.tokens)
        taken = Taken(len(symbols))
        for variant, places in self._known_variants(symbols, taken):
            yield variant.at(corpus, places)
        words = lexicon(self._model.settings.language)
        misses = map(Departure._make, self._near_misses.find(symbols))
        for miss in sorted(misses, key=lambda miss: (-miss.evidence, miss)):
            index, offset, length, found = key = self._key(miss, corpus.tokens)
            at, stop = miss.usual_position, miss.usual_position + length
            usual = self._text(at, stop)
            if key in self._accepted or {*usual.split(), *found.split()} == {"{enum}"}:
                continue
            if places := claimed([miss.position], miss.found_length, taken):
                names = name_offsets(corpus, places[0], miss.found_length, words)
                names += [
                    i for i in self._model.names.get(str(index), ()) if 0 <= i - offset < length
                ]
                kind = kind_of(usual.split(), found.split(), bool(names), words)
                before, after = self._text(at - miss.left, at), self._text(stop, stop + miss.right)
                total = self._model.passages[index][1]
                drift = Variant(before, usual, found, after, kind, total).at(corpus, places)
                drift.category, drift.reason = category_of(drift, words), reason_of(drift)
                yield drift

    def departures_in(self, tokens: Tokens) -> list[tuple[int, int, int, str]]:
        """The departures from a passage that are no known variant."""
        symbols = self._translated(tokens)
        taken = Taken(len(symbols))
        list(self._known_variants(symbols, taken))
        misses = map(Departure._make, self._near_misses.find(symbols))
        free = (m for m in misses if taken.is_free(*marked_range(m.position, m.found_length)))
        return sorted({self._key(miss, tokens) for miss in free})

    def _known_variants(
        self, symbols: Symbols, taken: Taken
    ) -> Iterator[tuple[Variant, list[int]]]:
        for index, places in self._variants.find(symbols):
            variant = self._model.variants[index]
            offset = variant.opens + len(variant.before.split())
            if free := claimed([p + offset for p in places], len(variant.found.split()), taken):
                yield variant, free

    def _key(self, miss: Departure, tokens: Tokens) -> tuple[int, int, int, str]:
        """As the model's `accepted` has it."""
        index = int(self._starts.searchsorted(miss.usual_position, "right")) - 1
        found = tokens.words(tokens.symbols.data[miss.position - 1 :][: miss.found_length])
        offset = miss.usual_position - int(self._starts[index])
        return index, offset, miss.usual_length, " ".join(found)

    def _translated(self, tokens: Tokens) -> Symbols:
        """The symbols of this model; all tokens that it lacks share one that matches nothing."""
        unknown = len(self._vocabulary)
        names = [self._symbol_of.get(token, unknown) for token in tokens.vocabulary]
        return renamed(np.insert(tokens.symbols, 0, BREAK), names)

    def _symbols(self, text: str) -> Symbols:
        return np.array([self._symbol_of[token] for token in text.split()], dtype=np.int32)

    def _passage(self, variant: Variant) -> Symbols:
        inner = self._symbols(f"{variant.before} {variant.found} {variant.after}")
        return np.array([BREAK] * variant.opens + [*inner] + [BREAK] * variant.closes, np.int32)

    def _text(self, start: int, end: int) -> str:
        return " ".join(self._vocabulary[s] for s in self._known[start:end].tolist() if s != BREAK)
