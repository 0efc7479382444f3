"""A word in another case than it has elsewhere."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from ....document.tokens import Sort
from ...corpus import Positions
from ..reasons import examples, places_of, stands
from ..suspects import Explanation, Suspects, surroundings
from ..text import Flags, Text
from ..usage.counts import hashed
from ..usage.usage import Keys, Usage, keys_of

_CASES = keys_of(["small letter", "capital letter"])
_VIEWS = ("alone", "after", "before")
# A suspect has its case less often than this beside one of its neighbours, and the other case is
# so many bits likelier, by the corpus or by the language.
_RARE, _CORPUS_BITS, _LANGUAGE_BITS = 4, 2.5, 5
_PART = 100_000  # positions that are worked on at once
_OPENERS = (Sort.EDGE, Sort.ITEM, Sort.SIGN, Sort.QUOTE, Sort.DASH, Sort.COLON, Sort.STOP)


def case_tallies(text: Text) -> Keys:
    """What `Usage` counts for this check. Neighbours count only for words that have capitals."""
    at = _telling(text)
    is_mixed = np.zeros(len(text.symbol_keys), bool)
    is_mixed[text.symbols[at[text.capital[at]]]] = True
    tallies: list[Keys] = []
    for part in _parts(at):
        mixed = part[is_mixed[text.symbols[part]]]
        tallies.append(_alone(text, part, text.capital[part]))
        tallies += _beside(text, mixed, text.capital[mixed])
    return np.concatenate(tallies)


def capital_odds(text: Text, keys: Keys) -> NDArray[np.floating]:
    """How much oftener each word has a capital than not, where the writer can choose."""
    lower, upper = (text.usage.count(c, keys) + text.language.count(c, keys) for c in _CASES)
    return (upper + 0.5) / (lower + 0.5)


def are_names(text: Text, keys: Keys) -> Flags:
    """Whether each mostly has a capital, in the corpus or in the language."""
    lower, upper = (text.usage.count(case, keys) for case in _CASES)
    return (upper > lower) | (capital_odds(text, keys) > 1)


def capitals(text: Text) -> Suspects:
    """Such as "federal Government" and "Social Security act"."""
    at = text.only_judged(_telling(text))
    upper = _CASES[1], text.symbol_keys
    is_mixed = text.usage.count(*upper) + text.language.count(*upper) > 0
    at = at[is_mixed[text.symbols[at]]]
    at = np.concatenate([_odd(text, part) for part in _parts(at)])
    found, usual, odds = _counts(text, text.usage, at)
    language_found, _, language_odds = _counts(text, text.language, at)
    tables = {"found": found, "usual": usual, "odds": odds}
    tables |= {"language_found": language_found, "language_odds": language_odds}
    # The view that tells most: by the corpus, or else by the language.
    rows, sorts, capital = np.arange(len(at)), text.sorts, text.capital
    is_vouched = (usual > found + 1)[odds.argmax(axis=0), rows]
    views = np.where(is_vouched, odds.argmax(axis=0), 1 + language_odds[1:].argmax(axis=0))
    features = {
        **surroundings(text, at, at + 1),
        **{f"{n}_{view}": table[i] for n, table in tables.items() for i, view in enumerate(_VIEWS)},
        "least_odds": odds.min(axis=0),
        "summed_odds": odds[1:].sum(axis=0),
        "language_summed_odds": language_odds[1:].sum(axis=0),
        "capital": capital[at],
        "sort": sorts[at],
        "small_word_in_name": capital[at]
        & (sorts[at] != Sort.CONTENT)
        & (capital[at - 1] | capital[at + 1]),
        "other_house": ~is_vouched & (capital[at] | ~capital[at + 2 * views - 3]),
    }

    def explain(row: int) -> Explanation:
        view = views.item(row)
        counts = found.item(view, row) + 1, usual.item(view, row) * is_vouched.item(row)
        return _other_case(text, at.item(row), int(view == 1), int(view == 2), *counts)

    return Suspects("capitals", at, at + 1, features, explain)


def _parts(at: Positions) -> list[Positions]:
    return np.array_split(at, len(at) // _PART + 1)


def _odd(text: Text, at: Positions) -> Positions:
    """Those whose case is rare beside a neighbour, and much the less likely one."""
    beside = [text.usage.counts[keys] for keys in _beside(text, at, text.capital[at])]
    at = at[np.minimum(*beside) - text.is_counted < _RARE]
    corpus, language = (_counts(text, by, at)[2].max(axis=0) for by in (text.usage, text.language))
    return at[(corpus > _CORPUS_BITS) | (language > _LANGUAGE_BITS)]


def _other_case(
    text: Text, at: int, left: int, right: int, count: int, usual_count: int
) -> Explanation:
    """A word that has the other case so often between these neighbours."""
    word, whole = text.spelt(at, at + 1), text.spelt(at - left, at + 1 + right)
    start = whole.rindex(word) if left else 0
    usual = word[0].swapcase() + word[1:]
    other = whole[:start] + usual + whole[start + len(word) :]
    both = places_of(text, text.wording(at - left, at + 1 + right)) + left
    places = examples(both[text.capital[both] != text.capital[at]], 1) if usual_count else []
    reason = stands(f"“{whole}”", count, f"“{other}”", usual_count)
    return Explanation(usual, "capital", reason, "slip", (left, right), usual_count, places, word)


def _telling(text: Text) -> Positions:
    """The words whose case the writer chose, and no sentence, item, quotation or heading."""
    before = np.roll(text.sorts, 1)
    is_opener = (text.after_line | (before == Sort.BRACKET)) & text.capital
    is_opener |= np.isin(np.arange(Sort.EDGE + 1), _OPENERS)[before]
    is_word = (text.sorts <= Sort.NEGATION) & text.in_prose
    return np.flatnonzero(is_word & ~text.shouted & ~is_opener)


def _alone(text: Text, at: Positions, is_upper: Flags) -> Keys:
    return hashed(np.where(is_upper, *_CASES[::-1]), text.keys[at])


def _beside(text: Text, at: Positions, is_upper: Flags) -> list[Keys]:
    """A word in a case after its neighbour, and before the other."""
    case, keys = np.where(is_upper, *_CASES[::-1]), text.keys[at]
    before, after = (text.keys[side] + text.capital[side] for side in (at - 1, at + 1))
    return [hashed(case, before, keys), hashed(keys, after, case)]


def _counts(text: Text, usage: Usage, at: Positions) -> tuple[NDArray[Any], ...]:
    """For each view: the other places in this case, those in the other, and their ratio in bits."""
    cases = text.capital[at], ~text.capital[at]
    views = ([_alone(text, at, case), *_beside(text, at, case)] for case in cases)
    found, usual = (np.array([usage.counts[keys] for keys in view]) for view in views)
    found = (found - (text.is_counted and usage is text.usage)).clip(0)
    return found, usual, np.log2((usual + 0.5) / (found + 0.5))
