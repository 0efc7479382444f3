"""Tables of contents that are typed as plain paragraphs."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from itertools import pairwise

from ..prose import flat
from .headings import WORDS, designation, is_title
from .paragraphs import Paragraph

_TITLE = re.compile(WORDS.contents, re.IGNORECASE)
_CLAUSE = re.compile(rf"\b(?:{'|'.join(WORDS.verbs)})\b.*[.;:]$")
_AND_SO_ON = re.compile(rf"\b{WORDS.and_so_on}")
_DOTTED_ENTRY = re.compile(r"(?:\. ?){5}\s*(?:\d{1,4}|[ivx]+)$")
_NUMBERED = re.compile(r"^\d[\w.]* ")
# An entry ends with its line, or with a row of dots and a page.
_CUT = re.compile(r"\n|\.\.\.\. ?\d{1,3} ")
# The title within a text. To look for its capital first is several times as fast.
_TITLE_WITHIN = re.compile(rf"[A-Z](?<![a-zF] .)(?<=(?=((?i:{WORDS.contents}))\b).)")
_PAGE = re.compile(r"(?<=[^\d\s.])(?<![A-Z][a-z]{6}) (?:\d{1,3}|[A-Z]-\d+)$|[ .]*\.\.\.[ .\d]*$")
_FEWEST_ENTRIES = 3
_LONG_ENTRY = 200
# So many titles may stand above one text: a part, a chapter, a section, and the name of each.
_MOST_STACKED_TITLES = 6
_LETTERS_COMPARED = 16


def is_contents_title(heading: str) -> bool:
    return bool(_TITLE.fullmatch(heading))


def without_contents(paragraphs: list[Paragraph]) -> list[Paragraph]:
    """Drop entries with a row of dots, and lists of headings that stand again further down."""
    paragraphs = [p for p in paragraphs if not _DOTTED_ENTRY.search(p.text[-30:])]
    dropped = {i for table in _tables(paragraphs) for i in table}
    return [paragraph for i, paragraph in enumerate(paragraphs) if i not in dropped]


def contents_in(text: str, numbers: list[int]) -> list[tuple[int, int]]:
    """The tables in a text that may have lost its line ends, given where its numbers stand."""
    if not _is_dense(numbers, _FEWEST_ENTRIES):
        return []
    early = [offset for offset in numbers if 4 * offset < len(text)]
    titles = [edge for title in _TITLE_WITHIN.finditer(text) for edge in title.span(1)]
    if not (titles or _is_dense(early, 2 * _FEWEST_ENTRIES - 1)):
        return []
    cuts = sorted({0, *numbers, *titles, *(cut.end() for cut in _CUT.finditer(text)), len(text)})
    pieces = [(a, b, _without_page(flat(text[a : min(b, a + 300)]))) for a, b in pairwise(cuts)]
    pieces = [piece for piece in pieces if re.search(r"[^\W\d_]", piece[2])]
    found: list[tuple[int, int]] = []
    for table in _tables([Paragraph(wording) for _, _, wording in pieces]):
        start, end = pieces[table.start][0], pieces[table.stop - 1][1]
        # An entry that reads as a sentence does not end the table.
        goes_on = found and start - found[-1][1] < 5 * _LONG_ENTRY
        found.append((found.pop()[0] if goes_on else start, end))
    return found


def _without_page(entry: str) -> str:
    return _PAGE.sub("", entry) if entry[-1:].isdigit() or entry.endswith("..") else entry


def _is_dense(numbers: list[int], entries: int) -> bool:
    runs = zip(numbers, numbers[entries:], strict=False)
    return any(last - first < entries * _LONG_ENTRY for first, last in runs)


def _tables(paragraphs: list[Paragraph]) -> Iterator[range]:
    # Marked headings with nothing below them are repealed sections, and no entries.
    texts = [
        "" if paragraph.level and not is_contents_title(paragraph.text) else paragraph.text
        for paragraph in paragraphs
    ]
    runs = list(_possible_tables(texts))
    keys = [_key(paragraph.text) for paragraph in paragraphs] if runs else []
    last = {key: i for i, key in enumerate(keys) if key}
    for run, titles in runs:
        end = _start_of_body(keys, run)
        entries = [i for i in range(run.start, end) if last.get(keys[i], 0) >= end]
        # Without a title above them, lines that recur may be the very duplicates that are sought.
        if not titles:
            entries = [i for i in entries if _is_numbered_heading(texts[i])]
        is_list = entries and entries[0] > 0 and paragraphs[entries[0] - 1].text.endswith(":")
        is_enough = len(entries) >= (_FEWEST_ENTRIES if titles else 2 * _FEWEST_ENTRIES)
        if is_enough and (titles or not is_list) and len(entries) * 3 >= entries[-1] - entries[0]:
            yield range(min([*titles, entries[0]]), entries[-1] + 1)


def _possible_tables(texts: list[str]) -> Iterator[tuple[range, list[int]]]:
    """Runs of entries with their titles. One without a title is long, and starts early."""
    titled = [i for i, text in enumerate(texts) if is_contents_title(text)]
    start, latest = 0, max([len(texts) // 5, *titled])
    for end, text in enumerate([*texts, ""]):
        if start <= latest and not _could_be_entry(text):
            titles = titled[bisect_left(titled, start) : bisect_left(titled, end)]
            is_early_and_long = 5 * start <= len(texts) and end - start >= 2 * _FEWEST_ENTRIES
            if is_early_and_long or (titles and end - start >= _FEWEST_ENTRIES):
                yield range(start, end), titles
            start = end + 1


def _could_be_entry(text: str) -> bool:
    if not 0 < len(text) <= _LONG_ENTRY:
        return False
    title = _AND_SO_ON.sub(lambda end: end[0][:-1], _NUMBERED.sub("", text))
    return is_title(title[:1].upper() + title[1:]) and not _CLAUSE.search(title)


def _is_numbered_heading(text: str) -> bool:
    is_numbered = _NUMBERED.match(text) or designation(text).kind
    return bool(is_numbered) and _NUMBERED.sub("", text)[:1].isupper() and text[-1] not in ",;"


def _start_of_body(keys: list[str], run: range) -> int:
    """The first headings of the body follow the last entry, with no text between."""
    first = {keys[i]: i for i in reversed(run)}
    again = (i for i in run[-_MOST_STACKED_TITLES:] if keys[i] and first[keys[i]] < i - 1)
    return next(again, run.stop)


def _key(text: str) -> str:
    """What an entry shares with its heading: "Schedule 1", or the first letters of its title."""
    name = designation(text[:100])
    if name.number and not text[0].isdigit():
        return name.label
    if not _NUMBERED.match(text) and not _could_be_entry(text):
        return ""
    title = re.split(r"(?<=[^\W\d]{2})\.\s", _NUMBERED.sub("", text[:100].lower()))[0]
    return re.sub(r"[\W\d_]", "", title)[:_LETTERS_COMPARED]
