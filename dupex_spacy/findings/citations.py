"""How a place is named for a person."""

import os
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Protocol, TypeVar

from ..document.headings import PROVISIONS, WORDS
from ..document.outline import Outline
from ..prose import times
from ..section import Section

_MOST_LINES = 6
# What a citation names before its provision: a code, or a file and its annex.
_WHOLE = re.compile(rf".*?(?=§)|.*?, (?=(?i:{'|'.join(PROVISIONS | WORDS.items)}) [\d(IVX])")
# Fewer files, each one section, keep their whole paths, which are better to copy.
_MANY_FILES = 6


class Place(Protocol):
    """All that a citation needs of an `Occurrence`."""

    outline: Outline
    start: int


P = TypeVar("P", bound=Place)


def shared_path(sections: Sequence[Section]) -> str:
    """What is named once and not in each citation: "deeds/" or "deeds/lease.pdf, ", or nothing."""
    if not all(section.file and section.id.startswith(section.file) for section in sections):
        return ""
    ids, files = [section.id for section in sections], {section.file for section in sections}
    if len(ids) == 1 and ids[0] in files:
        return f"{ids[0]}, "
    if len(files) < _MANY_FILES and files.issuperset(ids):
        return ""
    shared = os.path.commonprefix(ids)  # noqa: RUF071 (ids are not all paths)
    if shared.startswith(file := f"{sections[0].file}, "):
        return file
    folder = os.path.commonprefix([shared, sections[0].file or ""])  # noqa: RUF071
    return folder[: max(folder.rfind("/"), folder.rfind(os.sep)) + 1]


def by_section(occurrences: Iterable[P]) -> list[list[P]]:
    """The places of each section, that with the most first."""
    sections: dict[int, list[P]] = {}
    for place in occurrences:
        sections.setdefault(id(place.outline.section), []).append(place)
    return sorted(sections.values(), key=len, reverse=True)


def by_provision(occurrences: Iterable[P]) -> Iterator[list[P]]:
    """The places of each provision. A section's outline is worked out only when its turn comes."""
    for places in by_section(occurrences):
        provisions: dict[str, list[P]] = {}
        for place in places:
            provisions.setdefault(place.outline.citation(place.start), []).append(place)
        yield from provisions.values()


def citations(occurrences: Iterable[Place]) -> list[str]:
    """Each provision once: "§ 2(b) (3 times)", "lease.txt, clause 4 (lines 4, 9)"."""
    return list(map(citation, by_provision(occurrences)))


def cited_sections(occurrences: Iterable[Place]) -> list[str]:
    """Each section once: "§ 2 (3 times)", "lease.txt (lines 4, 90)"."""
    return [_counted(places[0].outline.section.id, places) for places in by_section(occurrences)]


def short_forms(places: Iterable[str]) -> list[str]:
    """Name a code or a file once for a run of its provisions: "15 U.S.C. § 77g", then "§ 78o"."""
    forms, previous = [], None
    for place in places:
        whole = match[0] if (match := _WHOLE.match(place)) else ""
        forms.append(place.removeprefix(whole) if whole == previous else place)
        previous = whole
    return forms


def citation(places: Sequence[Place]) -> str:
    """Where a reader finds these places of one provision."""
    section = places[0].outline.section
    name = places[0].outline.citation(places[0].start)
    is_enough = len(places) == 1 and not section.pages and section.id != section.file
    return name if is_enough else _counted(name, places)


def pinpoint(place: Place) -> str:
    """What a citation adds to the section's id: "(c)(1)", or ", clause 4 (line 9)"."""
    return citation([place]).removeprefix(place.outline.section.id)


def _counted(name: str, places: Sequence[Place]) -> str:
    detail = _lines_or_pages(places) or (len(places) > 1 and times(len(places)))
    return f"{name} ({detail})" if detail else name


def _lines_or_pages(places: Sequence[Place]) -> str:
    section = places[0].outline.section
    if section.pages:
        return _numbers("page", (section.page_at(place.start) for place in places))
    # A lawyer finds "§ 101" by its number, but needs a line in a whole file.
    is_file = section.id == section.file and len(section.lines) > 1
    return _numbers("line", (section.line_at(place.start) for place in places)) if is_file else ""


def _numbers(unit: str, numbers: Iterable[int | None]) -> str:
    distinct = [str(number) for number in dict.fromkeys(numbers)]
    shown = distinct if len(distinct) <= _MOST_LINES else [*distinct[: _MOST_LINES - 1], "…"]
    return f"{unit}{'s' * (len(distinct) > 1)} {', '.join(shown)}"
