"""Whether a phrase is only a part of a list or of a clause."""

import re
from collections.abc import Sequence
from functools import partial

from .copies import most_have, usual_shape
from .names import Names

# The patterns are over the letters of `shapes`, with names marked.
_ITEM = rb"[^,&/m|.]{1,7}"
# An item after a comma with no "and" yet, and the list going on beyond it.
_LAST_ITEM = re.compile(rb",(?:%s|\.[^,&/m|.]{1,15})$" % _ITEM)
_LIST_GOES_ON = re.compile(rb",?[&/]|,%s,?[,&/]" % _ITEM)
# The same at the start.
_FIRST_ITEMS = re.compile(rb"(?:%s,)+(?:%s)?[&/]" % (_ITEM, _ITEM))
_LIST_BEFORE = re.compile(rb"[wWN],t?$")
# An article or a name, perhaps after a preposition; or the first term of a list.
_NOUN = re.compile(rb"[fi]?[td]|(?:[ws]\.){0,3}[WN]|[wW-]{1,5}(?:[&/]|,[^sfio])")
# What stands before a clause, and after one.
_BOUNDARY = b"|.,"
# A statement of fewer tokens is as short as a reference to it.
_STATEMENT = 18
# A rule of so many tokens is worth stating once, wherever it begins.
_LONG = 40


def cuts_list(length: int, places: Sequence[int], names: Names) -> bool:
    """Whether most copies begin or end in the middle of a list."""
    letters, cuts = names.letters, [0]
    shape = usual_shape(places, length, letters)
    if _LAST_ITEM.search(shape):
        cuts.append(sum(bool(_LIST_GOES_ON.match(letters, at + length)) for at in places))
    if _FIRST_ITEMS.match(shape):
        cuts.append(sum(bool(_LIST_BEFORE.search(letters, at - 3, at)) for at in places))
    return 2 * max(cuts) > len(places)


def cuts_clause(tokens: Sequence[str], places: Sequence[int], names: Names) -> bool:
    """Whether it is neither a thing that a term could replace, nor a rule that could stand once."""
    shapes, length = names.shapes, len(tokens)
    shape = usual_shape(places, length, names.letters)
    before, after = (partial(most_have, shapes.letters, places, at) for at in (-1, length))
    is_open = tokens.count("(") != tokens.count(")") or tokens.count('"') % 2
    if is_open or (tokens[0] in shapes.grammar.relatives and not before(b"|")):
        return True
    opens = shape[0] == ord(".") or before(_BOUNDARY)
    closes = shape[-1] == ord(".") or after(_BOUNDARY)
    is_noun = bool(_NOUN.match(shape)) or before(b"tdfi")
    if not (
        shapes.words.modals.isdisjoint(tokens) and shapes.grammar.auxiliaries.isdisjoint(tokens)
    ):
        # With no modal, the verb may be that of a relative clause.
        is_statement = length >= (_STATEMENT if opens else _LONG)
        return not (closes and (is_statement or (is_noun and b"m" not in shape)))
    if closes:
        return not (is_noun or (opens and (shape[0] != ord("w") or length >= _STATEMENT)))
    # A sentence's first words are whole only where its verb follows.
    return not is_noun or (before(b"|.") and not after(b"m")) or after(b"f")
