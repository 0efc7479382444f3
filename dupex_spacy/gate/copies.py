"""Which duplicates gained copies, and which lost some."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import compress
from typing import NamedTuple

import numpy as np

from ..document.tokens import BREAK, is_word
from ..findings.corpus import Corpus, Occurrence, Positions
from ..findings.finding import Finding, stable_id
from ..findings.phrases.phrase import Phrase
from ..findings.phrases.trimming import trimmed
from ..findings.result import Result
from ..lang import lexicon
from ..prose import times
from .boilerplate import Boilerplate
from .flags import Flags, running_count
from .shingles import SHINGLE, Tally

# More shingles than one changed word can touch: six content words.
_PASSAGE = SHINGLE + 1
# A phrase of a single shingle is an idiom, unless it has so many words.
_IDIOM_WORDS = 6
# Other edits may take away a stock phrase that a new copy holds, so some shingles need not gain.
_MOST = 2 / 3


class Gain(Finding):
    """A wording that stands more often than it did. Its places are in new or changed text."""

    def __init__(self, phrase: Phrase, before: int, is_new: Flags) -> None:
        """The phrase has all its places. A `before` of 1 stands for once or never."""
        self.phrase, self.before = phrase, before
        self._counts = f"stands {times(phrase.total)}" + f", up from {before:,}" * (before > 1)
        opening = "One more copy" if before > 1 else "New duplicate"
        figures = {"text": phrase.text, "before": before if before > 1 else None}
        super().__init__(
            phrase.id,
            f"{opening}: {phrase.quoted} {self._counts}.",
            figures | {"now": phrase.total},
            list(compress(phrase.occurrences, is_new)),
        )

    @property
    def related(self) -> list[Occurrence]:
        new = set(map(id, self.occurrences))
        return [place for place in self.phrase.occurrences if id(place) not in new]

    @property
    def headline(self) -> str:
        return self.phrase.headline

    @property
    def facts(self) -> list[str]:
        # Where a whole file is copied, the new places cannot be told from the old.
        is_unsure = self.before > 1 and len(self.occurrences) > self.phrase.total - self.before
        return [self._counts] + ["new in one or more of the places below"] * is_unsure


class Loss(Finding):
    """A finding of the baseline that stands less often now. It has no places."""

    def __init__(self, id: str, text: str, before: int, now: int) -> None:
        super().__init__(id, text, {"text": text, "before": before, "now": now}, [])
        self.before, self.now = before, now

    @property
    def facts(self) -> list[str]:
        return [f"stood {times(self.before)}, now {times(self.now) if self.now else 'gone'}"]


class _Candidate(NamedTuple):
    """A repeat at one of its places. One that is no phrase is cut at its outer content words."""

    start: int
    end: int
    is_phrase: bool


class Gains:
    """Finds the wordings in fresh text whose shingles have gained copies."""

    def __init__(self, result: Result, tally: Tally, fresh: Flags, kept: Boilerplate) -> None:
        self._result, self._corpus, self._kept = result, result.corpus, kept
        self._shingles, self._gains, self._before = tally.now, tally.gains, tally.before
        self._lexicon = lexicon(result.settings.language)
        changed = running_count(fresh)
        is_fresh = changed[tally.now.ends] > changed[tally.now.starts]
        self._is_new = is_fresh & (tally.gains[tally.now.kinds] > 0)
        self._new = running_count(self._is_new)

    def find(self) -> list[Gain]:
        """The longest first. A wording that only comes along inside a longer one is left out."""
        if not self._is_new.any():
            return []
        unexplained, gains = self._gains.copy(), []
        for candidate in self._ranked([*self._phrases(), *self._passages()]):
            kinds = self._shingles.kinds_within(candidate.start, candidate.end)
            if not _is_enough(int(np.count_nonzero(unexplained[kinds] > 0)), len(kinds)):
                continue
            tokens, places = self._wording(candidate)
            is_new = self._new_among(places, len(tokens))
            if len(tokens) < self._result.settings.min_length or not is_new.any():
                continue
            gained = self._gains[kinds]
            added = min(int(is_new.sum()), int(gained[gained > 0].min()))
            np.subtract.at(unexplained, kinds, added)
            shown = is_new & ~self._kept.hides(tokens, places)
            phrase = Phrase(tokens, len(places), 0, places.tolist(), self._corpus)
            if shown.any() and not self._kept.lists(phrase.id):
                # A wording cannot have stood more often than its rarest shingle.
                before = min(len(places) - added, int(self._before[kinds].min()))
                gains.append(Gain(phrase, max(before, 1), shown))
        return gains

    def _phrases(self) -> Iterator[_Candidate]:
        """Reported phrases count though they are short: the search has weighed them."""
        for phrase in self._result.phrases:
            start = phrase.positions[0]
            kinds = self._shingles.kinds_within(start, start + phrase.length)
            gained = int(np.count_nonzero(self._gains[kinds] > 0))
            if _is_enough(gained, len(kinds)) and not _is_idiom(phrase.tokens, len(kinds)):
                yield _Candidate(start, start + phrase.length, is_phrase=True)

    def _passages(self) -> Iterator[_Candidate]:
        """The longest repeats around new shingles, if they are long or a whole sentence."""
        starts, ends = self._shingles.starts, self._shingles.ends
        reach = starts + self._shingles.hashes.longest_repeats()[starts]
        firsts = np.arange(len(starts))
        stops = np.maximum(ends.searchsorted(reach, "right"), firsts)
        wanted = (np.diff(stops, prepend=0) > 0) & (self._new[stops] > self._new[firsts])
        firsts, stops = firsts[wanted], stops[wanted]
        names = self._shingles.hashes.of(starts[firsts], ends[stops - 1])
        # Each wording once, since a look at one copy is a look at all.
        seen: set[int] = set()
        for first, stop, name in zip(firsts.tolist(), stops.tolist(), names.tolist(), strict=True):
            if _is_enough(self._new[stop] - self._new[first], stop - first):
                if name not in seen and (
                    stop - first >= _PASSAGE or self._is_sentence(first, stop)
                ):
                    yield _Candidate(starts[first], ends[stop - 1], is_phrase=False)
                seen.add(name)
            elif stop - first > _PASSAGE:
                # An old duplicate whose copies have all grown by the same words.
                edges = np.diff(self._is_new[first:stop], prepend=False, append=False)
                for a, b in (first + np.flatnonzero(edges)).reshape(-1, 2).tolist():
                    if b - a >= _PASSAGE:
                        yield _Candidate(starts[a], ends[b - 1], is_phrase=False)

    def _is_sentence(self, first: int, stop: int) -> bool:
        """Whether these shingles are all that a sentence has, in two places or more."""
        tokens, shingles = self._corpus.tokens, self._shingles
        stops = {tokens.symbol_of.get("."), BREAK}
        # The shortest must end in a full stop, since headings repeat by design.
        endings = stops if stop - first > 1 else stops - {BREAK}
        start, end = shingles.starts[first], shingles.ends[stop - 1]
        whole = 0
        for place in _places(self._corpus, start, end).tolist():
            left, right = shingles.room(place, place + end - start)
            opens = left == 0 or stops & {*tokens.symbols[left:place].tolist()}
            whole += bool(opens and endings & {*tokens.symbols[place:right].tolist()})
            if whole > 1:
                return True
        return False

    def _ranked(self, candidates: list[_Candidate]) -> list[_Candidate]:
        """Each wording once: the most shingles first, and a phrase before its bare core."""
        ranks = {}
        for candidate in candidates:
            inside = self._shingles.within(*candidate[:2])
            symbols = self._corpus.tokens.symbols[candidate.start : candidate.end].tolist()
            size = inside.stop - inside.start
            ranks[-size, not candidate.is_phrase, -len(symbols), tuple(symbols)] = candidate
        return [ranks[rank] for rank in sorted(ranks)]

    def _wording(self, candidate: _Candidate) -> tuple[tuple[str, ...], Positions]:
        """The tokens, with the small words that all copies have around them, and their places."""
        start, end, is_phrase = candidate
        places = _places(self._corpus, start, end)
        tokens = self._corpus.tokens
        if not is_phrase:
            size, others = end - start, places[places != start]
            here = np.full(len(others), start)
            agreement = self._shingles.hashes.agreement
            left = int(agreement(here, others, backwards=True).min())
            right = int(agreement(here + size, others + size).min())
            # An old duplicate that has grown is shown by its new part alone.
            first, last = self._shingles.room(start, end)
            start, end = max(start - left, first), min(end + right, last)
            kept = trimmed(tokens.words(tokens.symbols[start:end].tolist()), self._lexicon)
            start, end = start + kept.start, start + kept.stop
            places = _places(self._corpus, start, end)
        return tokens.words(tokens.symbols[start:end].tolist()), places

    def _new_among(self, places: Positions, length: int) -> Flags:
        first = self._shingles.starts.searchsorted(places)
        stop = np.maximum(self._shingles.ends.searchsorted(places + length, "right"), first)
        return self._new[stop] > self._new[first]


def find_losses(corpus: Corpus, tally: Tally, recorded: Mapping[str, int]) -> list[Loss]:
    """The longest first. A duplicate that is only cut short or in two is not among them."""
    shingles, unexplained, losses = tally.old, tally.losses.copy(), []
    fallen = running_count(tally.losses[shingles.kinds] > 0)
    rows = []
    for (text, before), (start, end) in zip(recorded.items(), tally.old_bounds, strict=True):
        inside = shingles.within(start, end - 1)
        if fallen[inside.stop] > fallen[inside.start]:
            rows.append((inside.start - inside.stop, text, before, inside, slice(start, end - 1)))
    for _, text, before, inside, where in sorted(rows, key=lambda row: row[:2]):
        kinds = shingles.kinds[inside]
        if np.count_nonzero(unexplained[kinds] > 0) < _MOST * len(kinds):
            continue
        now = corpus.index.count(shingles.hashes.symbols[where].tolist())
        if now < before and not _is_idiom(text.split(" "), len(kinds)):
            np.subtract.at(unexplained, kinds, before - max(now, 1))
            losses.append(Loss(stable_id("p", text), text, before, now))
    return losses


def _is_idiom(tokens: Sequence[str], shingles: int) -> bool:
    """Whether any new prose might use it, as it might "the Secretary of the Treasury"."""
    return shingles == 0 or (shingles == 1 and sum(map(is_word, tokens)) < _IDIOM_WORDS)


def _is_enough(new: int, shingles: int) -> bool:
    """Whether so many new shingles make a wording new: all of a short one, most of a long one."""
    return new >= max(min(shingles, _PASSAGE), _MOST * shingles)


def _places(corpus: Corpus, start: int, end: int) -> Positions:
    return corpus.find(corpus.tokens.words(corpus.tokens.symbols[start:end].tolist()))
