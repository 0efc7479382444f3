"""Brackets and quotes that do not pair."""

from collections.abc import Iterator

import numpy as np

from ....document.tokens import Sort
from ....section import Role
from ...corpus import Positions
from ..suspects import Explanation, Suspects, surroundings
from ..text import Flags, Text

_PAIRS = ("()", "[]", '""')
# A section with more that do not pair uses them for something else.
_MOST = 50
_CLAUSE = 14  # tokens
_ITEM_NUMBER = 3  # characters, as in "iii)"


def brackets(text: Text) -> Suspects:
    """An unclosed one is marked to the end of its clause, where its partner likely belongs."""
    rows = [(*row, mark) for mark, pair in enumerate(_PAIRS) for row in _unpaired(text, pair)]
    starts, opens, others, marks = np.array(rows, np.int64).reshape(-1, 4).T
    ends = np.array([_clause_end(text, at) if opening else at + 1 for at, opening, *_ in rows], int)
    stops = np.where(ends > 0, ends, starts + 2)
    quotes, is_quote = text.all_of(['"']), text.sorts[starts] == Sort.QUOTE
    first, last = quotes.searchsorted(text.sentences(starts))
    is_between_marks = np.isin(text.sorts[[starts - 1, stops]], (Sort.SEMICOLON, Sort.STOP)).all(0)
    is_quoted = is_between_marks | text.has_role(Role.QUOTATION)[starts - 1]
    features = {
        **surroundings(text, starts, stops),
        "opens": opens,
        "mark": marks,
        "others": others,
        "length": stops - starts,
        "opens_line": text.after_line[starts],
        "last_sort": text.sorts[stops - 1],
        "long_clause": (ends == 0) & text.in_prose[starts],
        "even_in_sentence": is_quote & ((last - first) % 2 == 0),
        "outside_prose": ~text.in_prose[starts],
        "ends_quotation": (opens == 0)
        & np.where(is_quote, is_quoted, text.sorts[stops] == Sort.QUOTE),
    }

    def explain(row: int) -> Explanation:
        name = "quotation mark" if is_quote[row] else "bracket"
        if not opens[row]:
            return Explanation("", "bracket", f"This {name} closes nothing.")
        usual = " ".join([*text.wording(starts[row], stops[row]), _PAIRS[marks[row]][1]])
        return Explanation(usual, "bracket", f"This {name} is never closed.")

    return Suspects("brackets", starts, stops, features, explain)


def _sides(text: Text, pair: str) -> tuple[Positions, Flags, Flags]:
    """Where these marks stand, which of them open, and which need no partner."""
    at = text.only_judged(text.all_of(pair))
    before, after, space = text.sorts[at - 1], text.sorts[at + 1], text.after_space
    if pair[0] != pair[1]:
        opens = text.is_among(at, pair[0])
        return at, opens, ~opens & (text.letters(at - 1) <= _ITEM_NUMBER) & (before != Sort.BRACKET)
    is_loose = space[at] | np.isin(before, (Sort.BRACKET, Sort.DASH, Sort.EDGE))
    opens = is_loose & ~space[at + 1] & ((after < Sort.DASH) | space[at])
    # Each paragraph of a long quotation opens it again, and a number may be of inches.
    is_single = np.where(opens, text.after_line[at], before == Sort.NUMBER)
    # Hebrew has one before the last letter of an abbreviation.
    is_mark = is_loose | space[at + 1] | (after != Sort.LETTER)
    return at[is_mark], opens[is_mark], is_single[is_mark]


def _unpaired(text: Text, pair: str) -> Iterator[tuple[int, bool, int]]:
    """Each with whether it opens, and how many more of its section do not pair."""
    at, opens, is_single = _sides(text, pair)
    is_opening, sections = opens.tolist(), text.tokens.sections_of(at)
    for rows in np.split(np.arange(len(at)), np.flatnonzero(np.diff(sections)) + 1):
        stack, odd = [], []
        for row in rows.tolist():
            if is_opening[row]:
                stack.append(row)
            elif stack:
                stack.pop()
            else:
                odd.append(row)
        odd = [row for row in odd + stack if not is_single[row]]
        yield from ((at[row], opens[row], len(odd) - 1) for row in odd if len(odd) <= _MOST)


def _clause_end(text: Text, position: int) -> int:
    """0 if it is far away."""
    depth = 0
    for at in range(position + 1, position + _CLAUSE):
        sort = text.sorts[at]
        if sort == Sort.EDGE:
            return at
        is_last = text.after_space[at + 1] or text.sorts[at + 1] == Sort.EDGE
        if sort >= Sort.DASH and is_last and not depth:
            return at
        if sort == Sort.BRACKET:
            depth += 1 if text.wording(at, at + 1)[0] in "([" else -1
    return 0
