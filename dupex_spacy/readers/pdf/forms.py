"""The entries of a form, put among the words of its page."""

import re
from statistics import median

from .boxes import Area, Box, on_one_row


def with_entries(words: list[Box], entries: list[tuple[Area, str]]) -> list[Box]:
    size = median([word.size for word in words] or [11]) if entries else 0
    for area, text in sorted(entries, key=lambda entry: (-entry[0].top, entry[0].left)):
        # The first line of a tall field is at its top.
        base = -max(area.bottom + 0.25 * size, area.top - 1.2 * size)
        entry = Box(" ".join(text.split()), area.left, area.right, base, size)
        row = [word for word in words if on_one_row(word, entry)]
        if any(w.text == text.split()[0] and area.left - 2 <= w.left < area.right for w in row):
            continue  # it is printed on the page as well
        for word in row:
            if word.left < area.right and area.left < word.right and "__" in word.text:
                _cut_blank(word, entry)
        words = [word for word in words if word.text]
        row = [word for word in row if word.text]
        entry.base = min(row, key=lambda w: abs(w.left - entry.left)).base if row else base
        words.insert(_place(words, row, entry), entry)
    return words


def _cut_blank(word: Box, entry: Box) -> None:
    """The entry takes the place of the line that was left for it."""
    before, after = re.split("_{2,}", word.text, maxsplit=1)
    entry.text = f"{before}{' ' * before.endswith(':')}{entry.text}{after}"
    entry.left, entry.right, word.text = word.left, word.right, ""


def _place(words: list[Box], row: list[Box], entry: Box) -> int:
    if before := [word for word in row if word.left < entry.left]:
        return words.index(max(before, key=lambda word: word.left)) + 1
    if row:
        return words.index(min(row, key=lambda word: word.left))
    above = [word for word in words if word.base < entry.base]
    return words.index(max(above, key=lambda w: (round(w.base), w.left))) + 1 if above else 0
