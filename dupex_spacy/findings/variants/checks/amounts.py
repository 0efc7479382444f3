"""An amount, period or date that departs from its copies, or whose words and digits disagree."""

from collections import Counter, defaultdict
from itertools import takewhile
from math import log

import numpy as np
from rapidfuzz.distance import OSA

from ....document.tokens import Sort
from ....matching.values import contradictions, value_of
from ....matching.words import AMOUNTS
from ...corpus import Positions
from ..reasons import examples, stands
from ..suspects import Explanation, Suspect, Suspects, gathered
from ..text import Text
from ..usage.counts import EDGE_KEY, hashed
from ..usage.usage import Keys, keys_of

# A slot is told by so many tokens on either side, of which so many are content words.
_SIDE, _CONTENT = 5, 3
_LEAST_COPIES = 3
# The most tokens of a number in words, and of the bracket after it.
_RUN, _BRACKET = 30, 6
_KEPT = keys_of(["usual value", "copies of it", "other values"])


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
    for slot, spellings in fillings.items():
        values = {spelt: value_of(spelt, text.words) for spelt in dict.fromkeys(spellings)}
        ((usual, count),) = Counter(map(values.__getitem__, spellings)).most_common(1)
        if count >= _LEAST_COPIES and 3 * (len(spellings) - count) <= count:
            spelt = next(spelt for spelt in values if values[spelt] == usual)
            table[slot] = spelt, count, len(spellings) - count
    words = [spelt for spelt, *_ in table.values()]
    keys = [hashed(what, np.array(list(table), np.uint32)) for what in _KEPT]
    numbers = np.array([entry[1:] for entry in table.values()], np.uint32).reshape(-1, 2).T
    return np.concatenate(keys), np.concatenate([keys_of(words), *numbers]), words


def odd_values(text: Text) -> Suspects:
    """Such as "3 days" beside six times "30 days"."""
    at, slots = _slots(text)
    usual, copies, others = (text.usage.counts.values(hashed(k, slots)) for k in _KEPT)
    rows = np.flatnonzero((copies > 0) & (others + (not text.is_counted) > 0) & (usual > 0))
    odd: dict[tuple[int, object], list[int]] = defaultdict(list)
    agreeing: dict[int, list[int]] = defaultdict(list)
    for row, spelt in zip(rows.tolist(), text.spellings(at[rows]), strict=True):
        value = value_of(spelt, text.words)
        is_usual = value == value_of(text.word_of(usual[row]), text.words)
        (agreeing[slots[row]] if is_usual else odd[slots[row], value]).append(row)
    found = []
    for (slot, _), alike in odd.items():
        row = alike[0]
        count, usual_count = len(alike) if text.is_counted else 1, int(copies[row])
        spelt, common = text.spelt(at[row], at[row] + 1), text.word_of(usual[row])
        reason = "In this wording, " + stands(f"“{spelt}”", count, f"“{common}”", usual_count)
        places = examples(at[agreeing[slot]], 1) if text.is_counted else []
        why = Explanation(common, "number", reason, "meaning", (3, 3), usual_count, places, spelt)
        # A slot that several values fill is free, so any third value counts four times.
        against = count + 4 * max(others[row] - count * text.is_counted, 0)
        features = {
            "log_lead": log(usual_count / against),
            "one_keystroke": OSA.distance(spelt, common) == 1,
            "date": text.wording(at[row], at[row] + 1) == ("{date}",),
        }
        starts = text.only_judged(at[alike]).tolist()
        found += [Suspect(start, start + 1, features, why) for start in starts]
    return gathered("values", found)


def _slots(text: Text) -> tuple[Positions, Keys]:
    """Each amount within a telling wording, and the key of that wording."""
    at = text.all_of(AMOUNTS)
    first, last = text.sentences(at)
    around = at[:, None] + np.arange(-_SIDE, _SIDE + 1)
    around[(around < first[:, None]) | (around >= last[:, None])] = -1
    is_telling = ((text.sorts[around] == Sort.CONTENT).sum(axis=1) >= _CONTENT) & text.in_prose[at]
    return at[is_telling], hashed(EDGE_KEY, *text.keys[around[is_telling]].T)


def words_and_digits(text: Text) -> Suspects:
    """Such as "ten (12) days"."""
    found = []
    for start, stop in _spelt_numbers(text):
        spelt = text.spelt(start, stop)
        for words, digits in contradictions(spelt, text.words):
            reason = f"The words say {words:,.0f}, and the digits {digits:,.15g}."
            explanation = Explanation("", "number", reason, context=(0, 0), found=spelt)
            found.append(Suspect(start, stop, {}, explanation))
    return gathered("words and digits", found)


def _spelt_numbers(text: Text) -> list[tuple[int, int]]:
    """The amounts, and each run of number words with the bracket or item number after it."""
    ranges = [(at, at + 1) for at in text.only_judged(text.all_of(AMOUNTS - {"{date}"})).tolist()]
    words, ends = text.words, text.only_judged(text.all_of(text.words.values)) + 1
    parts = {*words.values, *words.fractions, "-", *words.operators}
    is_open = np.isin(text.sorts[ends], (Sort.BRACKET, Sort.ITEM)) & ~text.after_line[ends]
    for end in ends[is_open].tolist():
        run = len([*takewhile(parts.__contains__, text.wording(end - _RUN, end)[::-1])])
        start = next(at for at in range(end - run, end) if text.wording(at, end)[0] in words.values)
        following = text.sorts[end + 1 : end + _BRACKET].tolist()
        inside = len([*takewhile(lambda sort: sort not in (Sort.BRACKET, Sort.EDGE), following)])
        is_closed = text.sorts[end] == text.sorts[end + inside + 1] == Sort.BRACKET
        ranges.append((start, end + 1 + is_closed * (inside + 1)))
    return ranges
