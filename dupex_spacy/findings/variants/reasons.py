"""Why a place is odd, in a drafter's words, and where the usual wording stands."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...document.tokens import BREAK, is_placeholder
from ...prose import times
from ..corpus import Positions
from .suspects import Explanation
from .text import Text

EXAMPLES = 3
# The tokens on either side that a reason may quote, the most telling first.
_CONTEXTS = ((1, 1), (2, 0), (0, 2), (1, 0), (0, 1))
_OFTEN = 3
_SPACE_BEFORE_MARK = re.compile(r" (?=[,;:.)\]'-])|(?<=[(\['-]) ")


def quoted(tokens: Sequence[str]) -> str:
    """Tokens as they would be written, with a placeholder as its name in brackets."""
    words = (f"[{t[1:-1].replace('enum', 'item')}]" if is_placeholder(t) else t for t in tokens)
    return f"“{_SPACE_BEFORE_MARK.sub('', ' '.join(words))}”"


def stands(found: str, count: int, usual: str, usual_count: int) -> str:
    """As in: “provisons of” stands once; “provisions of” stands 2,140 times."""
    if not usual_count:
        return f"{found} stands {times(count)}; the usual wording in law is {usual}."
    return f"{found} stands {times(count)}; {usual} stands {times(usual_count)}."


def places_of(text: Text, wording: Sequence[str]) -> Positions:
    """Where it stands, in no order. A fitted model has counts, but no places."""
    symbols = [text.tokens.symbol_of.get(token, BREAK) for token in wording]
    if not text.is_counted or BREAK in symbols:
        return np.zeros(0, np.int64)
    return text.corpus.index.find(symbols).astype(np.int64)


def count_of(text: Text, wording: Sequence[str]) -> int:
    """How often it stands in the corpus that the text is judged by."""
    return len(places_of(text, wording)) if text.is_counted else text.usage.count_of(wording)


def examples(places: Positions, length: int) -> list[tuple[int, int]]:
    """The ranges of the first few."""
    first = np.partition(places, EXAMPLES)[:EXAMPLES] if len(places) > EXAMPLES else places
    return [(place, place + length) for place in sorted(first.tolist())]


class _Context(NamedTuple):
    """Some neighbours of an edit, and how often each wording stands between them."""

    before: tuple[str, ...]
    after: tuple[str, ...]
    found_count: int
    usual_count: int
    is_in_language: bool

    @property
    def force(self) -> int:
        """The corpus's own counts convince more than the language's."""
        if self.usual_count >= _OFTEN * self.found_count:
            return 2
        return int(self.is_in_language and self.found_count <= _OFTEN)


def against_the_rest(
    text: Text, start: int, stop: int, usual: list[str], kind: str, alone: bool = False
) -> Explanation:
    """An edit, with the context that best shows how unusual the found wording is."""
    # A stray word shows only between its two neighbours.
    count = len(_CONTEXTS) if stop > start and usual else 1 + bool(usual)
    widths = [(0, 0)] if alone else _CONTEXTS[:count]
    best = max((_context(text, start, stop, usual, *w) for w in widths), key=lambda c: c.force)
    left, right, wording = len(best.before), len(best.after), (*best.before, *usual, *best.after)
    usual_count = best.usual_count * (best.usual_count > best.found_count)
    places = examples(places_of(text, wording) + left, len(usual)) if usual_count else []
    shown = quoted(wording)
    if places and not any(map(is_placeholder, wording)):
        shown = f"“{text.spelt(places[0][0] - left, places[0][1] + right)}”"
    right = min(max(right, start == stop), text.sentence(start)[1] - stop)
    found = f"“{text.spelt(start - left, stop + right)}”"
    reason = stands(found, best.found_count, shown, usual_count)
    if not (usual_count or best.is_in_language):
        reason = f"{found} stands {times(best.found_count)}; {shown} fits its neighbours better."
    return Explanation(" ".join(usual), kind, reason, "slip", (left, right), usual_count, places)


def _context(
    text: Text, start: int, stop: int, usual: list[str], left: int, right: int
) -> _Context:
    first, last = text.sentence(start)
    before = text.wording(max(start - left, first), start)
    after = text.wording(stop, min(stop + right, last))
    found = text.wording(start - len(before), min(stop + max(right, start == stop), last))
    if not (wording := (*before, *usual, *after)) or not found:
        return _Context(before, after, 1, 0, False)
    counts = max(count_of(text, found), 1), count_of(text, wording)
    return _Context(before, after, *counts, text.language.count_of(wording) > 0)
