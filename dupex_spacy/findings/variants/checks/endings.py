"""An item that ends otherwise than its siblings."""

from collections import Counter

import numpy as np
from numpy.typing import NDArray

from ....document.tokens import Sort
from ....prose import counted
from ..lists import Lists, endings_before
from ..suspects import Explanation, Features, Suspects, surroundings
from ..text import Flags, Text

_MARKS = {
    Sort.NONE: ("", "no mark"),
    Sort.DASH: ("—", "a dash"),
    Sort.COLON: (":", "a colon"),
    Sort.COMMA: (",", "a comma"),
    Sort.SEMICOLON: (";", "a semicolon"),
    Sort.STOP: (".", "a full stop"),
}
_SHORTEST = 6  # tokens
# From so many like departures on, beside a share of all lists, they are a habit.
_HABIT, _HABIT_SHARE = 4, 0.04
# So many odd endings make a list one finding, and so many like ones a manner of ending.
_SEVERAL = 3


def endings(text: Text, lists: Lists) -> Suspects:
    """Such as a full stop among semicolons, or an "and" that an added item has left behind."""
    every = _items(text, lists)
    wanted = _wanted_marks(every)
    is_odd = every["is_stray"] | ((wanted != every["mark"]) & _needs_a_mark(text, every))
    odd, wanted = {name: column[is_odd] for name, column in every.items()}, wanted[is_odd]
    owners, items, ends = (odd.pop(name) for name in ("list", "item", "end"))
    # The place is the stray "and", or else the last word with its mark.
    starts = np.where(odd["is_stray"], ends + 1, ends - (odd["mark"] != Sort.NONE))
    starts += text.sorts[starts] == Sort.EDGE
    stops, enumerators = np.maximum(starts, ends) + 1, text.all_of(["{enum}"])
    features = {
        **odd,
        **surroundings(text, starts, stops),
        "length": ends - items,
        "sentences": text.breaks.searchsorted(starts) - text.breaks.searchsorted(items),
        "children": enumerators.searchsorted(starts) - enumerators.searchsorted(items, "right"),
        "last_sort": text.sorts[starts],
        "bare_outside_prose": (odd["mark"] == Sort.NONE) & ~text.in_prose[starts],
        "introduces": np.isin(odd["mark"], (Sort.COLON, Sort.DASH)) & ~odd["joined"],
        "comma_in_quotes": (odd["mark"] == Sort.COMMA) & (text.sorts[ends + 1] == Sort.QUOTE),
    }
    odd_in_list, habits = np.bincount(owners), _habits(text, lists, text.documents_of(starts), odd)

    def explain(row: int) -> Explanation:
        item = {name: int(column[row]) for name, column in odd.items()}
        if item["mark"] != item["usual_mark"] and odd_in_list[owners[row]] >= _SEVERAL:
            return _mixed(text, every, every["list"] == owners[row])
        return _explained(text, starts.item(row), item, wanted.item(row), habits[row])

    return Suspects("endings", starts, stops, features, explain)


def _items(text: Text, lists: Lists) -> Features:
    """A row for each item that another follows: how it ends, and how its siblings do."""
    at, sizes, firsts = lists.positions, lists.sizes, lists.bounds[:-1]
    # What stands before an item ends the one before it, or leads into the list.
    ends, marks, is_joined = endings_before(text, at)
    following = np.delete(np.arange(len(at)), firsts)
    owners = np.arange(len(sizes)).repeat(sizes - 1)
    mark, last, kinds = marks[following], lists.bounds[owners + 1] - 1, np.array(list(_MARKS))
    is_mark = mark[:, None] == kinds
    tallies = np.stack([np.bincount(owners, column, len(sizes)) for column in is_mark.T], 1)[owners]
    # The commonest among the others; of two as common, the stronger mark.
    usual = np.where(tallies > 0, tallies - is_mark + kinds / Sort.EDGE, -1).argmax(axis=1)
    joined, siblings = np.bincount(owners, is_joined[following])[owners], sizes[owners] - 1
    is_early = is_joined[following] & (following < last) & (joined < siblings)
    return {
        "list": owners,
        "item": at[following - 1],
        "end": ends[following],
        "mark": mark,
        "usual_mark": kinds[usual],
        "same_marks": tallies[is_mark],
        "usual_marks": tallies[np.arange(len(owners)), usual],
        "lead": marks[firsts][owners],
        "last_mark": marks[last],
        "siblings": siblings,
        "from_last": last + 1 - following,
        "step": lists.ranks[following] - lists.ranks[following - 1],
        "joined": is_joined[following],
        "all_joined": joined,
        "last_joined": is_joined[last],
        "is_stray": is_early & (kinds[usual] == mark),
        "capital": text.capital[at[following - 1] + 1],
        "next_capital": text.capital[at[following] + 1],
        "capitals": 100 * lists.count(text.capital[at + 1])[following] // (siblings + 1),
        "opens_line": text.after_line[at[following - 1]],
        "next_opens_line": text.after_line[at[following]],
        "next_is_note": (text.sorts[at[following] + 1] == Sort.BRACKET) & (mark == Sort.STOP),
    }


def _wanted_marks(items: Features) -> NDArray[np.intp]:
    """That of the siblings. Where few agree with the item, the case of the next one decides."""
    mark, is_capital = items["mark"], items["next_capital"]
    is_bare = (mark == Sort.NONE) & items["next_opens_line"]
    is_last = is_capital & is_bare & ~items["joined"] & (items["same_marks"] == 1)
    goes_on = ~is_capital & (is_bare | (mark == Sort.STOP) & (items["capitals"] == 0))
    cases = [mark != items["usual_mark"], is_last, goes_on & (items["same_marks"] < _SEVERAL)]
    return np.select(cases, [items["usual_mark"], Sort.STOP, Sort.SEMICOLON], mark)


def _needs_a_mark(text: Text, items: Features) -> Flags:
    """A last "and" needs no comma. A note in brackets, a blank or a page number needs no mark."""
    mark, usual, end = items["mark"], items["usual_mark"], items["end"]
    last, length = text.sorts[end], end - items["item"]
    is_free = items["joined"] & np.isin(usual, (Sort.COMMA, Sort.NONE))
    is_free |= (last == Sort.BRACKET) & (length < _SHORTEST)
    is_free |= np.isin(last, (Sort.SIGN, Sort.NUMBER, Sort.ITEM))
    # A quoted term or "5 per cent." may hold the mark.
    is_free |= text.is_among(end, ["{term}", "{percentage}"])
    # A list that is split between commas and semicolons is shown once, at its commas.
    is_split = (mark == Sort.SEMICOLON) & (usual == Sort.COMMA)
    is_split &= items["same_marks"] >= items["usual_marks"]
    is_free = np.where(mark == Sort.NONE, is_free, (usual == Sort.NONE) | is_split)
    return ~is_free & (length > 1) & (text.sorts[end - 1] != Sort.SIGN)


def _habits(text: Text, lists: Lists, documents: NDArray[np.intp], odd: Features) -> list[int]:
    """How many items of its document depart as each does, if that is the manner of the house."""
    ways = list(zip(documents, odd["mark"], odd["usual_mark"], odd["joined"], strict=True))
    sizes = np.bincount(text.documents_of(lists.positions[lists.bounds[:-1]]))
    counts = Counter(ways)
    return [counts[w] * int(counts[w] >= _HABIT + _HABIT_SHARE * sizes[w[0]]) for w in ways]


def _explained(
    text: Text, start: int, item: dict[str, int], wanted: int, habit: int
) -> Explanation:
    if item["is_stray"]:
        reason = f"“{text.spelt(start, start + 1)}” ends an item that is not the last but one."
        return Explanation("", "list item", reason)
    found, (mark, usual) = _MARKS[item["mark"]][1], _MARKS[wanted]
    count = item["usual_marks"] * (wanted == item["usual_mark"])
    if count and habit:
        which = "last items but one" if item["joined"] else "items"
        reason = f"{habit:,} {which} end with {found}, where their siblings end with {usual}."
        return Explanation(usual, "list item", reason, "style", (0, 0), found=found)
    after = "a new sentence follows" if item["next_capital"] else "its sentence goes on"
    others = counted(count, "other item ends", "other items end")
    why = f"; {others} with {usual}" if count else f", but {after}"
    wording = " ".join([*text.wording(start, start + 1), mark]).strip()
    return Explanation(
        wording, "list item", f"This item ends with {found}{why}.", usual_count=count
    )


def _mixed(text: Text, items: Features, is_in_list: Flags) -> Explanation:
    """One finding for a list with many odd endings, named after its first words."""
    marks = Counter(items["mark"][is_in_list].tolist()).most_common()
    ways = ", ".join(f"{count} with {_MARKS[mark][1]}" for mark, count in marks)
    name = " ".join(text.wording(*items["item"][is_in_list][:2])[:_SHORTEST])
    reason = f"The items of this list end in different ways: {ways}."
    return Explanation("", "list item", reason, context=(0, 0), found=name)
