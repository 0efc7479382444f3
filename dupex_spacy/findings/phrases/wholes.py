"""Whether a phrase is a whole: one that a term could replace, or that could be stated once."""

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


class Wholes:
    """Judges by the letters in and beside most copies."""

    def __init__(self, names: Names) -> None:
        self._letters, self._plain = names.letters, names.shapes.letters
        self._verbs = names.shapes.words.modals | names.shapes.grammar.auxiliaries
        self._relatives = names.shapes.grammar.relatives

    def part_of(self, tokens: Sequence[str], places: Sequence[int]) -> str | None:
        """What it is only a part of, if anything."""
        length, has_verb = len(tokens), not self._verbs.isdisjoint(tokens)
        shape = usual_shape(places, length, self._letters)
        if self._cuts_list(shape, places):
            return "part of a list"
        before, after = (partial(most_have, self._plain, places, at) for at in (-1, length))
        opens = shape[0] == ord(".") or before(_BOUNDARY)
        closes = shape[-1] == ord(".") or after(_BOUNDARY)
        is_noun = bool(_NOUN.match(shape)) or before(b"tdfi")
        if shape[0] in b"WN" and before(b"wWP9|") and after(b"WP9|"):
            return "table"
        is_cut = tokens.count("(") != tokens.count(")") or tokens.count('"') % 2
        if is_cut or (tokens[0] in self._relatives and not before(b"|")):
            is_whole = False
        elif has_verb:
            # With no modal, the verb may be that of a relative clause.
            is_statement = length >= (_STATEMENT if opens else _LONG)
            is_whole = closes and (is_statement or (is_noun and b"m" not in shape))
        elif closes:
            is_whole = is_noun or (opens and (shape[0] != ord("w") or length >= _STATEMENT))
        else:
            # A sentence's first words are whole only where its verb follows.
            is_stem = before(b"|.") and not after(b"m")
            is_whole = is_noun and not is_stem and not after(b"f")
        return None if is_whole else "part of a clause"

    def _cuts_list(self, shape: bytes, places: Sequence[int]) -> bool:
        letters, cuts = self._letters, [0]
        if _LAST_ITEM.search(shape):
            cuts.append(sum(bool(_LIST_GOES_ON.match(letters, p + len(shape))) for p in places))
        if _FIRST_ITEMS.match(shape):
            cuts.append(sum(bool(_LIST_BEFORE.search(letters, p - 3, p)) for p in places))
        return 2 * max(cuts) > len(places)
