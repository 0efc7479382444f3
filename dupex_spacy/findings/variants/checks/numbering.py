"""An item's number that stands twice or skips one, and an only item."""

import re
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from ....document.numerals import numeral
from ..outline import ItemList, Outline
from ..suspects import Charge, Suspects, columns, surroundings
from ..text import Sort, Text

_COLUMNS = "start step index from_last odd opens_line last_opens_line distance rank letters"
# In a document with more such places among its items, the lists were not understood.
_FEW, _SHARE = 3, 0.01
_LAST_WORD = re.compile(r"([^\W\d]+) ?\Z")


def numbering(text: Text, outline: Outline) -> Suspects:
    """Only where the number that is missed stands nowhere between, not even unrecognised."""
    items, firsts, is_alone = outline.positions, outline.bounds[:-1], outline.sizes == 1
    # An amendment quotes items of another law, among its own.
    amending = text.tokens.sections_of(items[text.sorts[items - 1] == Sort.QUOTE])
    sections = text.tokens.sections_of(items[firsts])
    # An only item in a section without a list may be all that was cut out of one.
    is_wanted = np.isin(sections, sections[~is_alone]) & ~np.isin(sections, amending)
    expected = np.arange(len(items)) + 1 - firsts.repeat(outline.sizes)
    is_wanted &= is_alone | (outline.count(outline.ranks != expected) > 0)
    found = [row for own in outline.lists(is_wanted) for row in _odd(text, own)]
    documents = text.documents_of(np.array([row[0] for row, _ in found], np.int64))
    sizes = np.bincount(text.documents_of(items))[documents]
    is_rare = np.bincount(documents)[documents] <= _FEW + _SHARE * sizes
    found = [own for own, kept in zip(found, is_rare, strict=True) if kept]
    table = columns(_COLUMNS, [row for row, _ in found])
    starts = table.pop("start")
    owners = text.tokens.sections_of(starts)
    features = {
        **table,
        **surroundings(text, starts, starts + 1),
        "joined_labels": text.tokens.ends[starts] - text.tokens.starts[starts] - table["letters"],
        "in_section": np.bincount(owners)[owners],
    }
    return Suspects("numbering", starts, starts + 1, lambda row: found[row][1], features)


def _odd(text: Text, own: ItemList) -> Iterator[tuple[tuple[int, ...], Charge]]:
    steps = [own.ranks[0], *(b - a for a, b in pairwise(own.ranks))]
    odd = sum(step != 1 for step in steps)
    for i, step in enumerate(steps):
        at, last = own.positions[i], own.positions[i - 1]
        label, before = own.labels[i], own.labels[i - 1]
        if (
            i
            and label[0] == "("
            and not text.after_line[at]
            and text.sentence(at) != text.sentence(last)
        ):
            # Each sentence may count for itself.
            continue
        if i and label == before:
            reason = f"Two items are numbered {label}"
        elif (
            i
            and step > 1
            and steps[i - 1]
            and not _stands(text, own.style, own.ranks[i] - 1, last, at)
        ):
            reason = f"Item {label} follows item {before}"
        elif (
            steps == [1]
            and len(label) == 3
            and label[0] == "("
            and not _stands(text, own.style, 2, at, None)
        ):
            reason = f"Item {label} has no second item after it"
        else:
            continue
        lines = text.after_line[at], text.after_line[last]
        row = at, step, i, len(steps) - i, odd, *lines, at - last, own.ranks[i], len(label)
        yield row, Charge("", "list item", reason.removesuffix(".") + ".", found=label)


def _stands(text: Text, style: str, rank: int, start: int, stop: int | None) -> bool:
    """Whether the label of this rank stands from one position to another, or to the end."""
    frame = style.removesuffix(")")
    series = frame.rpartition(".")[2].lstrip("(")
    label = (
        frame.removesuffix(series) + numeral(rank, series[0]) * len(series) + style[len(frame) :]
    )
    place = text.corpus.between(start, stop or start + 1)
    end = place.end if stop else len(place.source.text)
    source, at = place.source.text, place.start
    while (at := source.find(label, at + 1, end)) >= 0:
        # Its own item would open a line or follow a mark; a reference to it would follow a word.
        word = _LAST_WORD.search(source[max(at - 12, 0) : at])
        if not word or word[1] in text.words.operators:
            return True
    return False
