"""An item that ends otherwise than its siblings."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

import numpy as np

from ....prose import counted
from ..outline import ItemList, Outline, endings_before
from ..suspects import Charge, Suspects, columns, surroundings
from ..text import Sort, Text

_MARKS = {
    Sort.NONE: ("", "no mark"),
    Sort.DASH: ("—", "a dash"),
    Sort.COLON: (":", "a colon"),
    Sort.COMMA: (",", "a comma"),
    Sort.SEMICOLON: (";", "a semicolon"),
    Sort.STOP: (".", "a full stop"),
}
_SHORTEST = 6  # tokens
# What makes two departures the same, and from how many, beside a share of all lists, it is a habit.
_WAY = ("mark", "usual_mark", "joined", "is_stray")
_HABIT, _HABIT_SHARE = 4, 0.04
# From so many odd endings on, a list is one finding.
_MIXED = 3
_COLUMNS = """start stop item mark usual_mark same_marks usual_marks is_stray siblings from_last
    joined all_joined last_joined last_mark capital next_capital capitals lead opens_line
    next_opens_line length step"""


class Ending(NamedTuple):
    """One of `endings_before`."""

    position: int
    mark: int
    is_joined: bool


def endings(text: Text, outline: Outline) -> Suspects:
    """Such as a full stop among semicolons, or an "and" that an added item has left behind."""
    lists = _irregular(text, outline)
    table = columns(_COLUMNS, [row for own in lists for row in _odd(text, *own)])
    starts, stops, items = (table.pop(name) for name in ("start", "stop", "item"))
    enumerators = text.all_of(["{enum}"])
    features = {
        **table,
        **surroundings(text, starts, stops),
        "sentences": text.breaks.searchsorted(starts) - text.breaks.searchsorted(items),
        "children": enumerators.searchsorted(starts) - enumerators.searchsorted(items, "right"),
        "last_sort": text.sorts[starts],
    }

    # The same departure in list after list is the manner of the house.
    documents = text.documents_of(starts).tolist()
    ways = list(zip(documents, *(table[name].tolist() for name in _WAY), strict=True))
    counts = Counter(ways)
    sizes = Counter(text.documents_of(outline.positions[outline.bounds[:-1]]).tolist())

    list_of = {at: own for own in lists for at in own[0].positions[:-1]}
    odd = Counter(id(list_of[item]) for item in items.tolist())

    def charge(row: int) -> Charge | None:
        whole, is_other = list_of[items.item(row)], table["mark"][row] != table["usual_mark"][row]
        if is_other and odd[id(whole)] >= _MIXED:
            return _mixed(text, *whole)
        own = _charge(text, int(starts[row]), {name: int(table[name][row]) for name in table})
        count, (document, mark, usual, is_joined, is_stray) = counts[ways[row]], ways[row]
        if (
            own
            and count >= _HABIT + _HABIT_SHARE * sizes[document]
            and mark != usual
            and not is_stray
        ):
            found, other = (_MARKS[each][1] for each in (mark, usual))
            which = "last items but one" if is_joined else "items"
            reason = f"{count:,} {which} end with {found}, where their siblings end with {other}."
            return Charge(other, "list item", reason, "style", (0, 0), found=found)
        return own

    # Three siblings that agree settle it.
    is_clear = (
        (table["usual_marks"] >= 3) & (table["same_marks"] == 1) & (table["lead"] != Sort.NONE)
    )
    is_clear &= (features["children"] == 0) & (features["sentences"] == 0) & (table["joined"] == 0)
    is_clear &= table["usual_mark"] >= Sort.SEMICOLON
    return Suspects("endings", starts, stops, charge, features, 0.45 * is_clear)


def _charge(text: Text, start: int, row: dict[str, int]) -> Charge | None:
    if row["is_stray"]:
        word = text.spelt(start, start + 1)
        return Charge("", "list item", f"“{word}” ends an item that is not the last but one.")
    mark, usual, count = row["mark"], row["usual_mark"], row["usual_marks"]
    if (mark, usual) == (Sort.SEMICOLON, Sort.COMMA) and row["same_marks"] >= count:
        # A list that is split between the two is shown once, at its commas.
        return None
    reason = f"This item ends with {_MARKS[mark][1]}"
    if usual != mark:
        reason += (
            f"; {counted(count, 'other item ends', 'other items end')} with {_MARKS[usual][1]}."
        )
    elif row["next_capital"] and mark != Sort.STOP and not row["joined"] and row["same_marks"] == 1:
        usual, count, reason = Sort.STOP, 0, f"{reason}, but a new sentence follows."
    elif not row["next_capital"] and mark in (Sort.STOP, Sort.NONE):
        usual, count, reason = Sort.SEMICOLON, 0, f"{reason}, but its sentence goes on."
    else:
        return None
    wording = [*text.wording(start, start + 1), _MARKS[usual][0]]
    return Charge(" ".join(wording).strip(), "list item", reason, usual_count=count)


def _mixed(text: Text, items: ItemList, ends: list[Ending]) -> Charge:
    """One finding for a list with many odd endings, named after its first words."""
    marks = Counter(end.mark for end in ends[1:]).most_common()
    ways = ", ".join(f"{count} with {_MARKS[mark][1]}" for mark, count in marks)
    name = " ".join(text.wording(items.positions[0], items.positions[1])[:_SHORTEST])
    reason = f"The items of this list end in different ways: {ways}."
    return Charge("", "list item", reason, context=(0, 0), found=name)


def _irregular(text: Text, outline: Outline) -> list[tuple[ItemList, list[Ending]]]:
    """With what stands before each item. Left out are lists of whole sentences, and of small
    letters with semicolons, that have no "and" but before their last item."""
    at, sizes = outline.positions, outline.sizes
    ends = _, marks, is_joined = endings_before(text, at)
    usual = np.where(outline.count(text.capital[at + 1]), Sort.STOP, Sort.SEMICOLON)
    is_odd = marks != usual.repeat(sizes)
    is_odd |= is_joined & ~np.isin(np.arange(len(at)) + 1, outline.bounds)
    is_odd[outline.bounds[:-1]] = False
    # An amendment quotes items of another law, among its own.
    is_quoted = (text.sorts[at - 1] == Sort.QUOTE) & text.after_space[at - 1]
    chosen = (outline.count(is_odd) > 0) & (outline.count(is_quoted) == 0)
    rows = map(Ending, *(own[chosen.repeat(sizes)].tolist() for own in ends))
    return [(own, list(islice(rows, len(own.positions)))) for own in outline.lists(chosen)]


def _odd(text: Text, items: ItemList, before: list[Ending]) -> Iterator[tuple[int, ...]]:
    """The `_COLUMNS` of each item but the last whose ending is out of line."""
    sorts, after_line, positions = text.sorts.data, text.after_line.data, items.positions
    lead, *ends = before
    marks = Counter(end.mark for end in ends)
    joined = sum(end.is_joined for end in ends)
    capitals = [text.capital.item(position + 1) for position in positions]
    upper = sum(capitals)
    for i, end in enumerate(ends):
        # The list ends before an item that only says "(repealed)".
        if end.mark == Sort.STOP and sorts[positions[i + 1] + 1] == Sort.BRACKET:
            continue
        usual = max(marks, key=lambda mark: (marks[mark] - (mark == end.mark), mark))
        is_stray = end.is_joined and i < len(ends) - 1 and joined < len(ends) and usual == end.mark
        is_cut = end.mark == Sort.STOP and not capitals[i + 1]
        is_open = end.mark != Sort.STOP and 2 * upper > len(capitals) and lead.mark == Sort.NONE
        is_open &= not text.words.capital_nouns
        is_bare = end.mark == Sort.NONE and after_line[positions[i + 1]]
        if _is_excused(text, end, usual, positions[i]) and not is_stray:
            continue
        if usual != end.mark or is_stray or ((is_cut or is_open or is_bare) and marks[usual] < 3):
            yield (
                *_place(sorts, end, is_stray), positions[i], end.mark, usual, marks[end.mark],
                marks[usual], is_stray, len(ends), len(ends) - i, end.is_joined, joined,
                ends[-1].is_joined, ends[-1].mark, *capitals[i : i + 2],
                100 * upper // len(capitals), lead.mark,
                after_line[positions[i]], after_line[positions[i + 1]],
                end.position - positions[i], items.ranks[i + 1] - items.ranks[i],
            )  # fmt: skip


def _is_excused(text: Text, end: Ending, usual: int, item: int) -> bool:
    """A last "and" needs no comma. A note in brackets, a blank or a page number needs no mark."""
    # An amendment quotes a mark, or opens the words that it adds.
    for at in (end.position - 1, end.position):
        if text.sorts[at] == Sort.QUOTE and text.after_space[at]:
            return True
    if end.mark == Sort.COMMA and text.sorts[end.position + 1] == Sort.QUOTE:
        return True
    if end.mark != Sort.NONE:
        return usual == Sort.NONE or text.sorts[end.position - 1] == Sort.SIGN
    is_note = end.position - item < (_SHORTEST if text.sorts[end.position] == Sort.BRACKET else 2)
    is_debris = text.sorts[end.position] in (Sort.SIGN, Sort.NUMBER, Sort.ITEM)
    # A quoted term, a redaction or "5 per cent." may hold the mark.
    last = text.spelt(end.position, end.position + 1)[-2:]
    is_debris |= text.sorts[end.position - 1] == Sort.SIGN or not set(last).isdisjoint(".,;")
    return is_note or is_debris or (end.is_joined and usual in (Sort.COMMA, Sort.NONE))


def _place(sorts: memoryview, end: Ending, is_stray: bool) -> tuple[int, int]:
    """The stray "and", or else the last word with its mark."""
    start = end.position + 1 if is_stray else end.position - (end.mark != Sort.NONE)
    start += sorts[start] == Sort.EDGE
    return start, max(start, end.position) + 1
