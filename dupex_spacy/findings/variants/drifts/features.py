"""What speaks for a difference between copies, and what explains it."""

from collections import Counter
from collections.abc import Sequence
from math import log2

import numpy as np
from rapidfuzz.distance import Prefix

from ....document.tokens import Sort, is_placeholder, is_word
from ....lang import Lexicon
from ....matching.kinds import KINDS, NAME
from ..suspects import Features, columns
from ..text import Text
from ..variant import Variant
from .weighing import slip_odds

_FIGURES = str.split("bits context_bits openness usual_count count opens closes is_overruled")
# What opens or closes a clause.
_JOINTS = frozenset(["{enum}", ";", ":", "—", "."])
_REACH, _NEIGHBOURS = 8, 150  # tokens
_FEW, _MANY = 2, 6  # copies
_ENOUGH = 12  # bits


def drift_features(text: Text, drifts: Sequence[Variant], every: Sequence[Variant]) -> Features:
    """Those of the first place of each. `every` drift tells which words often swap places."""
    pairs = Counter(frozenset((v.usual, v.found)) for v in every)
    of = columns([_of_wording(v, pairs[frozenset((v.usual, v.found))], text.words) for v in drifts])
    both = at, usual_at = np.array([(v.position, v.usual_position) for v in drifts]).T
    stops = at + [len(v.found.split()) for v in drifts]
    is_few, is_other = of["usual_count"] <= _FEW, of["other_words"]
    is_close = np.equal(*text.tokens.sections_of(both)) & (abs(at - usual_at) < _NEIGHBOURS)
    is_opposed = is_other | of["number"] | (of["drift_kind"] == KINDS.index("negation"))
    near = np.concatenate([text.near(at, [[-1], [0]]), text.near(stops, [[0], [1]])])
    opens_cell = text.after_line[near] & text.capital[near] & (text.sorts[near - 1] != Sort.EDGE)
    return of | {
        "contrast": is_few & is_close & is_opposed,
        # That the copies differ further off counts once, here or as what forces the difference.
        "open_ends": of["open_ends"] * (is_few & ~of["forced"]),
        "outside_prose": ~text.in_prose[at],
        "in_table": opens_cell.any(axis=0),
        "other_noun": is_other & text.capital[both].all(axis=0) & text.words.capital_nouns,
        "bits_short_of_force": of["bits_short"] * (of["changes_force"] | of["number"]),
        "has_cases": np.full(len(at), text.words.has_cases),
        "forced_by_case": of["forced"] & text.words.has_cases,
    }


def _of_wording(drift: Variant, pairs: int, words: Lexicon) -> dict[str, float]:
    kind, usual, found = drift.kind, drift.usual.split(), drift.found.split()
    changed, length = {*usual} ^ {*found}, max(len(usual), len(found))
    before, after = drift.before.split(), drift.after.split()
    opens = drift.opens or not _JOINTS.isdisjoint(before[:1])
    closes = drift.closes or not _JOINTS.isdisjoint(after[-1:])
    is_forced = _may_be_forced(usual, found, words)
    # Parallel clauses have their subjects, and a recital advises what an article commands.
    is_meant = pairs > 1 and all(any(map(words.is_content, side)) for side in (usual, found))
    is_meant = (is_meant and not is_forced) or (kind == "modal" and bool(words.advice & changed))
    is_pronoun = not words.pronouns.isdisjoint(changed)
    is_lone = drift.count == length == 1 and drift.usual_count >= _MANY and not drift.openness
    is_lone &= not (is_meant or is_forced)
    return {
        **{name: getattr(drift, name) for name in _FIGURES},
        "drift_kind": KINDS.index(kind),
        "left": len(before),
        "right": len(after),
        "pairs": pairs,
        "tokens": length,
        "swaps": bool(usual and found),
        "bits_short": max(_ENOUGH - drift.bits + log2(slip_odds(kind, usual, found, words)), 0),
        "changes_force": kind in ("logical operator", "modal", "negation"),
        "number": kind == "number",
        "other_words": kind == "other",
        "name": kind == NAME,
        "lone_exception": is_lone and kind in ("logical operator", "modal", "small word"),
        "lone_not": is_lone and kind == "negation" and not found,
        "long_negation": kind == "negation" and length > 1,
        "placeholder": any(map(is_placeholder, changed)),
        "meant": is_meant,
        "forced": is_forced,
        "forced_from_outside": is_forced and not (opens and closes),
        "forced_nearby": is_forced and not opens and (len(before) < _REACH or is_pronoun),
        "open_ends": 2 - opens - closes,
    }


def _may_be_forced(usual: list[str], found: list[str], words: Lexicon) -> bool:
    """Whether words outside the shared wording can call for the difference."""
    old, new = [*filter(is_word, usual)], [*filter(is_word, found)]
    if len(old) == len(new) and all(map(_differ_in_ending, old, new)):
        return True
    changed = ({*old} ^ {*new}) - words.agreeing - words.pronouns
    # Of a list or of two verbs, only one part has the "and" or the modal.
    return not (changed if old and new else changed - words.operators - words.modals - _JOINTS)


def _differ_in_ending(one: str, other: str) -> bool:
    stem = Prefix.similarity(one, other)
    return stem >= 3 and max(len(one), len(other)) - stem <= 3 and one.isalpha()
