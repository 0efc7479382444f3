"""Brackets and quotes that do not pair."""

from collections.abc import Iterator

import numpy as np

from ....document.tokens import BREAK
from ..suspects import Charge, Suspects, columns, surroundings
from ..text import Sort, Text

_PARTNERS = {"(": ")", "[": "]", '"': '"'}
# A section with more that do not pair uses them for something else.
_MOST = 50
_HEBREW_LETTERS = frozenset(map(chr, range(0x5D0, 0x5EB)))
_CLAUSE = 14  # tokens
_ITEM_NUMBER = 3  # characters, as in "iii)"


def brackets(text: Text) -> Suspects:
    """An unclosed one is marked to the end of its clause, where its partner likely belongs."""
    rows = [
        (at, _clause_end(text, at) if opens else at + 1, opens, mark, others)
        for mark, pair in enumerate(_PARTNERS.items())
        for at, opens, others in _unpaired(text, *pair)
    ]
    table = columns("start stop opens mark others", rows)
    starts, stops = table.pop("start"), table.pop("stop")
    features = {
        **table,
        **surroundings(text, starts, stops),
        "length": stops - starts,
        "opens_line": text.after_line[starts],
        "last_sort": text.sorts[stops - 1],
    }

    def charge(row: int) -> Charge:
        opening, closing = list(_PARTNERS.items())[table["mark"][row]]
        name = "quotation mark" if opening == closing else "bracket"
        if not table["opens"][row]:
            return Charge("", "bracket", f"This {name} closes nothing.")
        usual = " ".join([*text.wording(starts[row], stops[row]), closing])
        return Charge(usual, "bracket", f"This {name} is never closed.")

    # Where few fail to pair, and in prose, it is no manner of the document.
    least = 0.6 * text.in_prose[starts] / np.maximum(table["others"] / 2, 1)
    return Suspects("brackets", starts, stops, charge, features, least / (1 + (table["mark"] > 0)))


def _unpaired(text: Text, opening: str, closing: str) -> Iterator[tuple[int, bool, int]]:
    """Each with whether it opens, and how many more of its section do not pair."""
    at = text.only_judged(text.all_of({opening, closing}))
    if opening == closing:
        # Hebrew has one before the last letter of an abbreviation.
        at = at[text.after_space[at] | ~np.isin(at + 1, text.all_of(_HEBREW_LETTERS))]
    before, after = text.sorts[at - 1], text.sorts[at + 1]
    if opening == closing:
        is_loose = text.after_space[at] | np.isin(before, (Sort.BRACKET, Sort.DASH, Sort.EDGE))
        opens = is_loose & ~text.after_space[at + 1] & ((after < Sort.DASH) | text.after_space[at])
        # Each paragraph of a long quotation opens it again, and a number may be of inches.
        quoting = text.tokens.sections_of(
            at[opens & text.after_line[at] & (after != Sort.PLACEHOLDER)]
        )
        may_stand_alone = np.where(opens, text.after_line[at], before == Sort.NUMBER)
        may_stand_alone |= np.isin(text.tokens.sections_of(at), quoting)
        # If a sentence has its marks in pairs, only their spaces are odd.
        _, own, counts = np.unique(text.sentences(at)[0], return_inverse=True, return_counts=True)
        may_stand_alone |= counts[own] % 2 == 0
    else:
        opens = text.symbols[at] == text.tokens.symbol_of.get(opening, BREAK)
        is_short = text.tokens.ends[at - 1] - text.tokens.starts[at - 1] <= _ITEM_NUMBER
        may_stand_alone = ~opens & is_short & (before != Sort.BRACKET)
        # An amendment quotes the words that it strikes, wherever they end.
        may_stand_alone |= ~opens & (after == Sort.QUOTE)
    excused = set(at[may_stand_alone].tolist())
    sections = text.tokens.sections_of(at)
    edges = np.flatnonzero(np.diff(sections)) + 1
    for own, own_opens in zip(np.split(at, edges), np.split(opens, edges), strict=True):
        stack, odd = [], []
        for position, is_opening in zip(own.tolist(), own_opens.tolist(), strict=True):
            if is_opening:
                stack.append(position)
            elif stack:
                stack.pop()
            else:
                odd.append((position, False))
        odd += [(position, True) for position in stack]
        odd = [each for each in odd if each[0] not in excused]
        yield from ((*each, len(odd) - 1) for each in odd if len(odd) <= _MOST)


def _clause_end(text: Text, position: int) -> int:
    depth = 0
    for at in range(position + 1, position + _CLAUSE):
        sort = text.sorts[at]
        if sort == Sort.EDGE:
            return at
        is_last = text.after_space[at + 1] or text.sorts[at + 1] == Sort.EDGE
        if sort >= Sort.DASH and is_last and not depth:
            return at
        if sort == Sort.BRACKET:
            depth += 1 if text.wording(at, at + 1)[0] in _PARTNERS else -1
    return position + 2
