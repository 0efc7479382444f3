"""Which drifts are worth a drafter's time, and why."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import compress
from math import exp, inf, log2

import numpy as np
from rapidfuzz.distance import OSA

from ....lang import Lexicon
from ....matching.kinds import KINDS
from ....matching.meaning import category_of
from ..checks.edit_features import edit_features
from ..checks.pairs import Edits
from ..ranker import EDITS, Ranker
from ..reasons import places_of
from ..suspects import Suspects
from ..text import Flags, Text
from ..usage.edits import EDIT
from ..variant import Variant
from .excuses import Excuses
from .weighing import slip_odds

# How often each kind of difference, if nothing excuses it, is worth an edit.
_WORTH = {"logical operator": 1.0, "modal": 1.0, "negation": 1.0, "number": 0.8, "other": 0.35}
_ELSE = 0.5
# The same for a lone exception to so many copies.
_EXCEPTION = {"negation": 0.5, "modal": 0.4, "logical operator": 0.35, "small word": 0.3}
_MANY = 6
# At this evidence, in bits, half of that is reached.
_HALF = 10.0
# A drift is shown from this score on, or from this chance of a slip.
_LEAST_SCORE, _LEAST_SLIP = 0.08, 0.15
# Where words far away call for one another, fewer of the reasons for a difference can be seen.
_LEAST_WITH_CASES = 0.15
# The usual copies for each found one that make an exception, the share of other wordings that
# makes a slot free, and the copies that make a wording a set one.
_OUTNUMBERED, _OPEN, _SET_WORDING = 3, 0.15, 12
# Places that share fewer tokens meet by chance, or are misaligned.
_COPY = 10
_COPIES_FOR = (4 * _COPY, 2), (2 * _COPY, 3), (_COPY, 4)
_WORSE_FIT = 8  # bits, by words and by their classes together
# The log odds of a slip from which the majority is taken to be wrong, and the lead that this needs.
_WRONG, _LEAD = 1.0, 4.0
_MOST_COPIES = 12
_SLIP, _NO_SLIP = 0.3, 0.01


def drift_suspects(text: Text, drifts: Sequence[Variant]) -> Suspects:
    """The first place of each, as the ranker sees it."""
    edits = _edits(text, drifts)
    # Here the usual copies are the evidence.
    edits["usual_copies"] = 0
    starts = edits["position"].astype(np.int64)
    pairs = Counter(frozenset((v.usual, v.found)) for v in drifts)
    names = ["bits", "context_bits", "openness", "usual_count", "count", "opens", "closes"]
    features = {
        **edit_features(text, edits),
        **{f"drift_{name}": [getattr(v, name) for v in drifts] for name in names},
        "drift_kind": [KINDS.index(v.kind) for v in drifts],
        "drift_left": [len(v.before.split()) for v in drifts],
        "drift_right": [len(v.after.split()) for v in drifts],
        "drift_pairs": [pairs[frozenset((v.usual, v.found))] for v in drifts],
    }
    return Suspects(
        "drifts", starts, starts + edits["found_length"], lambda row: None, features, edits=edits
    )


def judged_drifts(text: Text, drifts: Sequence[Variant], ranker: Ranker) -> Iterator[Variant]:
    """Each with its score and category, seen from its odd side; the hopeless are left out."""
    excuses = Excuses(text, drifts)
    drifts = [v for v in drifts if not excuses.is_artefact(v)]
    drifts = _turned(text, drifts, ranker)
    suspects = drift_suspects(text, drifts)
    rows = zip(
        drifts, ranker.scores(suspects).tolist(), _read_oddly(suspects).tolist(), strict=True
    )
    least = _LEAST_WITH_CASES if text.words.has_cases else _LEAST_SCORE
    for v, slip, reads_oddly in rows:
        usual, found = v.usual.split(), v.found.split()
        length = max(len(usual), len(found))
        evidence = v.bits - log2(slip_odds(v.kind, usual, found, text.words))
        score = _WORTH.get(v.kind, _ELSE) / length / (1 + exp(0.6 * (_HALF - evidence)))
        # The ranker has learnt single tokens, and knows no accepted spellings.
        is_forced = text.words.has_cases and excuses.may_be_forced(v)
        if length > 1 or is_forced or excuses.swaps_nouns(v):
            slip = 0
        if slip > _NO_SLIP and text.words.are_one_word(v.usual, v.found):
            slip = 0
        slip = max(slip, _SLIP) if v.is_overruled else slip / (1 + 2 * excuses.is_meant(v))
        is_shown = slip >= _LEAST_SLIP or _stands_out(v, length, reads_oddly, excuses, text.words)
        if is_shown or score >= least:
            score *= excuses.discount(v)
        if is_shown or score >= least:
            own = v.only(map(text.is_judged, v.occurrences))
            own.score = max(score, slip, _as_exception(v, excuses) if length == 1 else 0)
            category = category_of(v.kind, v.usual, v.found, v.is_even, text.words)
            own.category = "slip" if slip >= _SLIP else category
            yield own


def _as_exception(drift: Variant, excuses: Excuses) -> float:
    """The score of one copy against many that all agree, however short their wording."""
    is_lone = drift.count == 1 and drift.usual_count >= _MANY and drift.openness == 0
    if not is_lone or excuses.is_meant(drift) or excuses.may_be_forced(drift):
        return 0
    # A "not" is lost by accident, but "earlier" for "later" is chosen.
    if drift.kind == "negation" and drift.usual and drift.found:
        return 0
    return _EXCEPTION.get(drift.kind, 0) * drift.usual_count / (drift.usual_count + 1)


def _read_oddly(suspects: Suspects) -> Flags:
    """Whether the found words make a pair that stands nowhere else, and suit the language less."""
    of = {name: np.asarray(own) for name, own in (suspects.features or {}).items()}
    is_new = of["found_own_rarest_pair"] + of["found_language_rarest_pair"] == 0
    return is_new & (of["fit_language"] + of["fit_class"] > _WORSE_FIT)


def _stands_out(
    drift: Variant, length: int, reads_oddly: bool, excuses: Excuses, words: Lexicon
) -> bool:
    """Whether it is so plain an exception that it is shown, low, whatever excuses it."""
    ratio = drift.usual_count / drift.count
    if drift.opens and drift.closes:
        return ratio >= _OUTNUMBERED
    # What is likely meant takes a copy more.
    ratio -= excuses.is_meant(drift)
    shared = drift.before.count(" ") + drift.after.count(" ") + 2
    if reads_oddly and drift.count == 1 and ratio > length:
        is_plain = True
    elif length > 1 or drift.openness >= _OPEN:
        is_plain = False
    elif drift.usual_count >= _SET_WORDING and drift.openness == 0 and not words.has_cases:
        # A short frame takes other nouns too: "the meaning" or "the period set forth in".
        is_plain = ratio >= 2 and (shared >= _COPY or drift.kind != "other")
    else:
        # The longer the copies agree, the fewer it takes.
        is_plain = ratio >= next((n for tokens, n in _COPIES_FOR if shared >= tokens), inf)
        is_plain = is_plain and not (drift.usual and drift.found and excuses.may_be_forced(drift))
    return is_plain and not excuses.is_in_table(drift)


def _edits(text: Text, drifts: Sequence[Variant], flipped: bool = False) -> Edits:
    """What turns the found wording into the usual one, or the reverse."""
    sides = [
        [(v.position, len(v.found.split()), v.count) for v in drifts],
        [(v.usual_position, len(v.usual.split()), v.usual_count) for v in drifts],
    ]
    found, usual = (np.array(own, np.int64).reshape(-1, 3).T for own in sides[:: 1 - 2 * flipped])
    edits = np.zeros(len(drifts), EDIT)
    edits["position"], edits["found_length"], edits["found_copies"] = found
    offsets = np.arange(3)
    edits["usual"] = text.keys[text.near(usual[0, :, None], offsets)] * (
        offsets < usual[1, :, None]
    )
    edits["usual_length"], edits["usual_copies"] = usual[1:]
    return edits


def _turned(text: Text, drifts: Sequence[Variant], ranker: Ranker) -> list[Variant]:
    """Those with a place in the draft, each seen from its odd side.

    A slip can be copied, so the rest of the corpus decides, with both wordings left out.
    """
    few = [v for v in drifts if v.usual_count <= _MOST_COPIES and " " not in v.usual + v.found]
    few *= not text.words.has_cases
    back = ranker.log_odds(EDITS, edit_features(text, _edits(text, few, flipped=True)))
    few, back = list(compress(few, back > _WRONG)), back[back > _WRONG]
    ahead = ranker.log_odds(EDITS, edit_features(text, _edits(text, few)))
    wrong = set(map(id, compress(few, back > ahead + _LEAD)))
    wrong |= {id(v) for v in drifts if _copies_a_misspelling(text, v)}
    turned = []
    for v in drifts:
        is_drafted = any(map(text.is_judged, v.occurrences))
        if id(v) in wrong or (v.is_even and not is_drafted):
            other = v.flipped()
            wording = f"{other.before} {other.found} {other.after}".split()
            places = np.sort(places_of(text, wording)) + len(other.before.split())
            other.is_overruled = id(v) in wrong
            other.is_even = not other.is_overruled
            v = other.at(text.corpus, places.tolist(), [v.position])
            is_drafted = any(map(text.is_judged, v.occurrences))
        if is_drafted:
            turned.append(v)
    return turned


def _copies_a_misspelling(text: Text, drift: Variant) -> bool:
    """Whether the usual word is unknown, stands nowhere else, and is a letter from the other."""
    usual, found = drift.usual, drift.found
    if drift.kind != "spelling" or not usual.isalpha() or OSA.distance(usual, found) > 1:
        return False
    is_alone = text.own.count_of([usual]) == drift.usual_count
    return (
        is_alone
        and text.is_unknown(usual)
        and not text.is_unknown(found)
        and not text.words.are_one_word(usual, found)
    )
