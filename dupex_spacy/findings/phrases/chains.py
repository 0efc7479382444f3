"""Terms linked by "and" or "or", found in the letters of `shapes`."""

import re
from collections.abc import Iterator
from typing import NamedTuple

_WORD = rb"(?:[wW](?:-[wW9]|'s?(?=[wW]))*|N[Nn]*(?![Nn]))"
# Modifiers, then a head: "other security-based swap".
_TERM = rb"(?:[td]{0,2}%s{1,4})" % _WORD
_INNER = rb"(?:%s(?:f%s)?)" % (_TERM, _TERM)
# Each pattern opens at the first comma or operator; the first term is read backwards from there.
_LIST = rb"(?:,%s){1,40},[&/]%s" % (_INNER, _TERM)
# "Consideration, the receipt and sufficiency" is no list: its terms are not alike.
_LIST_WITHOUT_COMMA = rb"(?!,t[wW]+[&/][wW])(?:,%s){1,40}[&/]%s" % (_TERM, _TERM)
# The last term may be a clause, or lie beyond the end of the phrase.
_CUT_LIST = rb"(?:,%s{1,2}){2,40}(?=,?(?:[&/]|$))" % _WORD
_PAIR = rb"(?:[&/]|&\./)[fi]?%s" % _TERM
_CHAIN = re.compile(
    rb"(?=[,&/])(?<=[wWNn])(?:(?P<list>%s|%s)|%s|%s)"
    % (_LIST, _LIST_WITHOUT_COMMA, _CUT_LIST, _PAIR)
)
_FIRST_TERM = re.compile(rb"[Nn]+|(?:[wW](?:-[wW])*){1,4}")
_SEPARATOR = re.compile(rb",?(?:&\./|[&/])|,")
_LONGEST_TERM = 30


class Chain(NamedTuple):
    """A chain's span, and where each of its commas and operators begins and ends."""

    start: int
    end: int
    separators: list[tuple[int, int]]


def find_chains(shape: bytes) -> Iterator[Chain]:
    """The chains of a phrase. Neighbours can share a term, as in "mails or means or facility"."""
    for match in _CHAIN.finditer(shape):
        first, end = match.span()
        # Two names side by side are two names.
        if not match["list"] and (shape[first - 1] in b"Nn" or b"N" in match[0]):
            continue
        before = _FIRST_TERM.match(shape[max(first - _LONGEST_TERM, 0) : first][::-1])
        separators = [separator.span() for separator in _SEPARATOR.finditer(shape, first, end)]
        yield Chain(first - (before.end() if before else 1), end, separators)
