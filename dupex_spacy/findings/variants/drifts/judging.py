"""Which drifts are worth a drafter's time."""

from collections.abc import Iterator, Sequence
from itertools import compress

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import OSA

from ....document.tokens import Sort
from ....matching.meaning import category_of
from ..checks.edit_features import edit_features
from ..checks.pairs import Edits
from ..ranker import EDITS, Ranker
from ..reasons import places_of
from ..suspects import Features
from ..text import Flags, Text
from ..usage.edits import EDIT
from ..variant import Variant
from ..weights import LEAST_DRIFT, SLIP
from .features import drift_features

_BLANKS = frozenset("*_[]|•")
# The share of other wordings that makes a slot free, and the copies that make a wording a set one.
_OPEN, _SET_WORDING = 0.15, 12
# Places that share fewer tokens meet by chance, or are misaligned.
_COPY = 10
_WORSE_FIT = 8  # bits, by words and by their classes together
# The log odds of a slip from which the majority is taken to be wrong, and the lead that this needs.
_WRONG, _LEAD = 1.0, 4.0
_MOST_COPIES = 12


def judged_drifts(text: Text, drifts: Sequence[Variant], ranker: Ranker) -> Iterator[Variant]:
    """Each with its score and category, seen from its odd side; the hopeless are left out.

    A drift is a suspect twice over: as a difference that matters, and as a slip of one token.
    """
    placed = list(_turned(text, [v for v in drifts if not is_artefact(text, v)], ranker))
    if not placed:
        return
    features, drifts = drift_features(text, placed, drifts), placed
    rows, as_slips = slip_features(text, drifts, features)
    slips = np.zeros(len(drifts))
    slips[rows] = ranker.scores("drifts", as_slips, len(rows))
    scores = np.maximum(slips, ranker.scores("differences", features, len(drifts)))
    is_shown = (scores >= LEAST_DRIFT) | _are_exceptions(text, drifts, features)
    for row in np.flatnonzero(is_shown).tolist():
        v = drifts[row].only(map(text.is_judged, drifts[row].occurrences))
        category = category_of(v.kind, v.usual, v.found, v.is_even, text.words)
        v.category = "slip" if slips[row] >= SLIP or v.is_overruled else category
        v.score = scores.item(row)
        yield v


def is_artefact(text: Text, drift: Variant) -> bool:
    """A redaction, a form's blank, a page number, or a word that a line's end has cut."""
    changed = f"{drift.usual} {drift.found}".split()
    # A placeholder hides the gender and number that the article before it follows.
    is_hidden = text.words.has_cases and len(changed) > 1 and drift.after.startswith("{")
    if not _BLANKS.isdisjoint(changed) or (is_hidden and text.words.agreeing.issuperset(changed)):
        return True
    if "-" not in changed and not all(token.isdigit() or token == "." for token in changed):
        return False
    sides = (drift.position, drift.found), (drift.usual_position, drift.usual)
    ends = [(start, start + len(words.split())) for start, words in sides if words]
    return any(text.after_line[a : b + 1 + (text.sorts[b] == Sort.EDGE)].any() for a, b in ends)


def slip_features(
    text: Text, drifts: Sequence[Variant], features: Features
) -> tuple[NDArray[np.intp], Features]:
    """The rows of those that change one token, but not for another spelling, and their features."""
    is_kept, are_one_word = features["tokens"] == 1, text.words.are_one_word
    is_kept[is_kept] = [not are_one_word(v.usual, v.found) for v in compress(drifts, is_kept)]
    kept = {name: column[is_kept] for name, column in features.items()}
    return np.flatnonzero(is_kept), kept | _as_edits(text, drifts, is_kept)


def _as_edits(text: Text, drifts: Sequence[Variant], is_wanted: Flags) -> Features:
    edits = _edits(text, list(compress(drifts, is_wanted)))
    # Here the usual copies are the evidence.
    edits["usual_copies"] = 0
    return edit_features(text, edits)


def _read_oddly(of: Features) -> Flags:
    """Whether the found words make a pair that stands nowhere else, and suit the language less."""
    is_new = of["found_corpus_rarest_pair"] + of["found_language_rarest_pair"] == 0
    return np.logical_and(is_new, of["fit_language"] + of["fit_class"] > _WORSE_FIT)


def _are_exceptions(text: Text, drifts: Sequence[Variant], of: Features) -> Flags:
    """The plain exceptions to their copies, which are listed however low they score."""
    ratio, shared = of["usual_count"] / of["count"], of["left"] + of["right"]
    # What is likely meant takes a copy more, and the longer the copies agree, the fewer it takes.
    lead = ratio - (of["meant"] | of["name"] & of["swaps"])
    needed = 4 - (shared >= 2 * _COPY) - (shared >= 4 * _COPY)
    is_plain = (shared >= _COPY) & (lead >= needed) & ~(of["forced"] & of["swaps"])
    is_set = (of["usual_count"] >= _SET_WORDING) & (of["openness"] == 0) & ~of["has_cases"]
    # A short frame takes other nouns too: "the meaning" or "the period set forth in".
    is_plain |= is_set & (lead >= 2) & ((shared >= _COPY) | ~of["other_words"])
    is_plain &= (of["tokens"] == 1) & (of["openness"] < _OPEN)
    is_lone = ~is_plain & (of["count"] == 1) & (lead > of["tokens"])
    is_plain[is_lone] = _read_oddly(_as_edits(text, drifts, is_lone))
    return np.where(of["opens"] & of["closes"], ratio >= 3, is_plain & ~of["in_table"])


def _edits(text: Text, drifts: Sequence[Variant], flipped: bool = False) -> Edits:
    """What turns the found tokens into the usual ones, or the reverse."""
    found = [(v.position, len(v.found.split()), v.count) for v in drifts]
    usual = [(v.usual_position, len(v.usual.split()), v.usual_count) for v in drifts]
    old, new = np.array([usual, found] if flipped else [found, usual], int).reshape(2, -1, 3)
    edits = np.zeros(len(drifts), EDIT)
    edits["position"], edits["found_length"], edits["found_copies"] = old.T
    at, edits["usual_length"], edits["usual_copies"] = new.T
    is_inside = np.arange(3) < edits["usual_length"][:, None]
    edits["usual"] = text.keys[text.near(at[:, None], np.arange(3))] * is_inside
    return edits


def _turned(text: Text, drifts: Sequence[Variant], ranker: Ranker) -> Iterator[Variant]:
    """Those with a place in the draft, each seen from its odd side.

    A slip can be copied, so the rest of the corpus decides, with both wordings left out.
    """
    few = [v for v in drifts if v.usual_count <= _MOST_COPIES and " " not in v.usual + v.found]
    few *= not text.words.has_cases
    back = ranker.log_odds(EDITS, edit_features(text, _edits(text, few, flipped=True)))
    few, back = list(compress(few, back > _WRONG)), back[back > _WRONG]
    ahead = ranker.log_odds(EDITS, edit_features(text, _edits(text, few)))
    wrong = set(map(id, compress(few, back > ahead + _LEAD)))
    for v in drifts:
        is_wrong = id(v) in wrong or (v.kind == "spelling" and _copies_a_misspelling(text, v))
        if is_wrong or (v.is_even and not any(map(text.is_judged, v.occurrences))):
            wording = f"{v.before} {v.usual} {v.after}".split()
            places = np.sort(places_of(text, wording)) + len(v.before.split())
            v = v.flipped().at(text.corpus, places.tolist(), [v.position])
            v.is_overruled, v.is_even = is_wrong, not is_wrong
        if any(map(text.is_judged, v.occurrences)):
            yield v


def _copies_a_misspelling(text: Text, drift: Variant) -> bool:
    """Whether the usual word is unknown, stands nowhere else, and is a letter from the other."""
    usual, found = drift.usual, drift.found
    if OSA.distance(usual, found) > 1 or text.is_unknown(found) or not text.is_unknown(usual):
        return False
    is_alone = text.usage.count_of([usual]) == drift.usual_count
    return is_alone and not text.words.are_one_word(usual, found)
