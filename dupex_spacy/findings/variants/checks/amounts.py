"""An amount, period or date that departs from its copies, or whose words and digits disagree."""

import re
from collections import Counter, defaultdict

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import OSA

from ....matching.values import numbers_in, value_of
from ....matching.words import AMOUNTS
from ...corpus import Positions
from ..reasons import examples, stands
from ..suspects import Charge, Suspects, by_rule
from ..text import Sort, Text
from ..usage.counts import EDGE_KEY, hashed
from ..usage.usage import Keys, keys_of

# A slot is told by so many tokens on either side, of which so many are content words.
_SIDE, _CONTENT = 5, 3
_LEAST_COPIES = 3
_VALUE, _COPIES, _OTHERS = keys_of(["usual value", "copies of it", "other values"])
_WORDS_AND_DIGITS = re.compile(
    r"(?P<words>[^\W\d][^\d()]*?)[ \n]?\("
    r"(?:[A-Z]{0,3} ?[$€£]|USD|EUR)? ?(?P<digits>\d[\d,.]*) ?%?\)"
)
_DIGITS_AND_WORDS = re.compile(r"(?P<digits>\d[\d,.]*) ?%? \((?P<words>[^\d()]+)\)")


def usual_values(text: Text) -> tuple[Keys, Keys, list[str]]:
    """What `Usage` keeps of each slot that one value mostly fills: keys, values, spellings."""
    at, slots = _slots(text)
    _, rows, counts = np.unique(slots, return_inverse=True, return_counts=True)
    is_common = counts[rows] >= _LEAST_COPIES
    at, slots = at[is_common], slots[is_common]
    fillings: dict[int, list[str]] = defaultdict(list)
    for slot, spelt in zip(slots.tolist(), text.spellings(at), strict=True):
        fillings[slot].append(" ".join(spelt.split()))
    table = {}
    for slot, own in fillings.items():
        values = {spelt: value_of(spelt, text.words) for spelt in dict.fromkeys(own)}
        ((usual, count),) = Counter(map(values.__getitem__, own)).most_common(1)
        if count >= _LEAST_COPIES and 3 * (len(own) - count) <= count:
            spelt = next(spelt for spelt in values if values[spelt] == usual)
            table[slot] = spelt, count, len(own) - count
    words = [spelt for spelt, *_ in table.values()]
    keys = [hashed(what, np.array(list(table), np.uint32)) for what in (_VALUE, _COPIES, _OTHERS)]
    numbers = np.array([own[1:] for own in table.values()], np.uint32).reshape(-1, 2).T
    return np.concatenate(keys), np.concatenate([keys_of(words), *numbers]), words


def odd_values(text: Text) -> Suspects:
    """Such as "3 days" beside six times "30 days"."""
    at, slots = _slots(text)
    usual, copies, others = (
        text.own.counts.values(hashed(k, slots)) for k in (_VALUE, _COPIES, _OTHERS)
    )
    rows = np.flatnonzero((copies > 0) & (others + (not text.is_counted) > 0) & (usual > 0))
    odd: dict[tuple[int, object], list[int]] = defaultdict(list)
    agreeing: dict[int, list[int]] = defaultdict(list)
    for row, spelt in zip(rows.tolist(), text.spellings(at[rows]), strict=True):
        value = value_of(spelt, text.words)
        is_usual = value == value_of(text.word_of(usual[row]), text.words)
        (agreeing[slots[row]] if is_usual else odd[slots[row], value]).append(row)
    found = []
    for (slot, _), own in odd.items():
        row = own[0]
        count, usual_count = len(own) if text.is_counted else 1, int(copies[row])
        spelt, usual_spelt = text.spelt(at[row], at[row] + 1), text.word_of(usual[row])
        reason = stands(f"“{spelt}”", count, f"“{usual_spelt}”", usual_count)
        places = examples(at[agreeing[slot]], 1) if text.is_counted else []
        reason = f"In this wording, {reason}"
        charge = Charge(
            usual_spelt, "number", reason, "meaning", (3, 3), usual_count, places, spelt
        )
        # A slot that several values fill is free; a digit dropped or swapped is a slip of the pen.
        odds = usual_count / (count + 4 * max(others[row] - count * text.is_counted, 0)) / 9
        odds *= 2 if OSA.distance(spelt, usual_spelt) == 1 else 1
        odds /= 4 if text.wording(at[row], at[row] + 1) == ("{date}",) else 1
        score = min(odds / (1 + odds), 0.5)
        found += [(p, p + 1, score, charge) for p in text.only_judged(at[own]).tolist()]
    return by_rule("values", found)


def _slots(text: Text) -> tuple[Positions, Keys]:
    """Each amount within a telling wording, and the key of that wording."""
    at = text.all_of(AMOUNTS)
    first, last = text.sentences(at)
    around = at[:, None] + np.arange(-_SIDE, _SIDE + 1)
    inside: NDArray[np.bool_] = (around >= first[:, None]) & (around < last[:, None])
    around = np.where(inside, around, -1)
    is_telling = ((text.sorts[around] == Sort.CONTENT).sum(axis=1) >= _CONTENT) & text.in_prose[at]
    return at[is_telling], hashed(EDGE_KEY, *text.keys[around[is_telling]].T)


def words_and_digits(text: Text) -> Suspects:
    """Such as "ten (12) days"."""
    found = []
    for start, stop in _spelt_numbers(text):
        spelt = text.spelt(start, stop)
        if "(" not in spelt or "/" in spelt:
            continue
        for match in (*_WORDS_AND_DIGITS.finditer(spelt), *_DIGITS_AND_WORDS.finditer(spelt)):
            (words, _), (digits, _) = (
                numbers_in(match[n], text.words) for n in ("words", "digits")
            )
            # Fractions and cents are not worked out.
            is_plain = len(words) == len(digits) == 1 and not _has_fraction(text, match["words"])
            is_fraction = digits and digits[0][0] % 1 and words and words[0][0] == digits[0][0] // 1
            if is_plain and not is_fraction and words[0][0] != digits[0][0]:
                reason = f"The words say {words[0][0]:,.0f}, and the digits {match['digits']}."
                found.append(
                    (start, stop, 0.9, Charge("", "number", reason, context=(0, 0), found=spelt))
                )
    return by_rule("words and digits", found)


def _has_fraction(text: Text, words: str) -> bool:
    own = re.findall(r"\w+", words.lower())
    return not text.words.fractions.isdisjoint([*own, *map(text.words.stem, own)])


def _spelt_numbers(text: Text) -> list[tuple[int, int]]:
    """The amounts, and each run of number words with the bracket or item number after it."""
    ranges = [(at, at + 1) for at in text.only_judged(text.all_of(AMOUNTS - {"{date}"})).tolist()]
    is_part = np.zeros(len(text.symbols), bool)
    is_part[
        text.all_of([*text.words.values, *text.words.fractions, "-", *text.words.operators])
    ] = True
    ends = text.only_judged(text.all_of(text.words.values)) + 1
    for end in ends[
        np.isin(text.sorts[ends], (Sort.BRACKET, Sort.ITEM)) & ~text.after_line[ends]
    ].tolist():
        start, stop = end - 1, end + 1
        while is_part[start - 1]:
            start -= 1
        while text.wording(start, start + 1)[0] not in text.words.values:
            start += 1
        while text.sorts[end] == Sort.BRACKET and stop < end + 6 and text.sorts[stop] < Sort.EDGE:
            stop += 1
            if text.sorts[stop - 1] == Sort.BRACKET:
                break
        ranges.append((start, stop))
    return ranges
