"""How a document writes its definitions."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from .definitions import Definition, Form


class Style(NamedTuple):
    """As in: In this chapter, the term “toll” means. With no verb, it defines in brackets."""

    quotes: str
    lead: str
    noun: str
    verb: str
    has_capitals: bool


def style_of(places: Sequence[Definition], lead: str, noun: str, verb: str) -> Style:
    """The habits of most of these definitions. The other arguments serve where there are none."""
    quoted = [place for place in places if place.quotes]
    sentences = [place for place in quoted if place.form == Form.MEANS and place.edge]
    # A few definitions in brackets are at home in any text.
    is_bracketed = sum(place.form == Form.NAMES for place in quoted) > 4 * len(sentences)
    return Style(
        _usual((place.quotes for place in quoted), "“”"),
        _usual((place.lead for place in sentences if place.lead), lead),
        _usual((place.noun for place in sentences), noun),
        "" if is_bracketed else _usual((place.verb for place in sentences), verb),
        3 * sum(place.term[0].isupper() for place in quoted) > 2 * len(quoted),
    )


def _usual(values: Iterable[str], otherwise: str) -> str:
    counts = Counter(values)
    return max(counts, key=lambda value: (counts[value], value), default=otherwise)
