"""A printed table of contents: a title, and rows that end in a page number set apart."""

import re

from ...document.contents import is_contents_title
from .boxes import Box, without
from .layout import merged, rows

_FEWEST_ENTRIES = 3
# An entry may be wrapped, or stand below the name of a part.
_MOST_ROWS_BETWEEN = 3


def without_printed_contents(pages: list[list[Box]]) -> list[list[Box]]:
    lines = [row for words in pages for row in rows(words)]
    dropped: set[Box] = set()
    for title, row in enumerate(lines):
        if len(row) > 3 or row[0] in dropped or not is_contents_title(merged(row).text):
            continue
        last, count, page = title, 0, 0
        for i in range(title + 1, len(lines)):
            if (number := _page_number(lines[i])) is not None and number >= page:
                last, count, page = i, count + 1, number
            elif i - last > _MOST_ROWS_BETWEEN:
                break
        if count >= _FEWEST_ENTRIES:
            dropped.update(word for row in lines[title : last + 1] for word in row)
    return without(dropped, pages)


def _page_number(row: list[Box]) -> int | None:
    *entry, last = row
    if not entry or not re.fullmatch(r"\d{1,4}", last.text):
        return None
    is_apart = last.left - entry[-1].right > 1.2 * last.size or entry[-1].text.endswith("..")
    return int(last.text) if is_apart else None
