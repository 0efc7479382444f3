"""How a place is named for a person."""

import os
from collections.abc import Iterable, Sequence

from ..findings.corpus import Occurrence
from ..section import Section
from .screen import times

_MOST_LINES = 6
# Fewer files, each one section, keep their whole paths, which are better to copy.
_MANY_FILES = 6


def shared_path(sections: Sequence[Section]) -> str:
    """What is named once and not in each citation: "deeds/" or "deeds/lease.pdf, ", or nothing."""
    if not all(section.file and section.id.startswith(section.file) for section in sections):
        return ""
    ids, files = [section.id for section in sections], {section.file for section in sections}
    if len(files) < _MANY_FILES and files.issuperset(ids):
        return ""
    shared = os.path.commonprefix(ids)  # noqa: RUF071 (ids are not all paths)
    if shared.startswith(file := f"{sections[0].file}, "):
        return file
    folder = os.path.commonprefix([shared, sections[0].file or ""])  # noqa: RUF071
    return folder[: max(folder.rfind("/"), folder.rfind(os.sep)) + 1]


def citations(sections: Sequence[Section], occurrences: Iterable[Occurrence]) -> list[str]:
    """Each section once, the most copies first: "§ 2 (3 times)", "lease.txt (lines 4, 90)"."""
    offsets: dict[int, list[int]] = {}
    for occurrence in occurrences:
        offsets.setdefault(occurrence.index, []).append(occurrence.start)
    ranked = sorted(offsets.items(), key=lambda item: -len(item[1]))
    return [_citation(sections[index], starts) for index, starts in ranked]


def short_forms(places: Iterable[str]) -> list[str]:
    """Name a code once for a run of its sections: "15 U.S.C. § 77g", then "§ 78o"."""
    forms, previous = [], None
    for place in places:
        code, sign, number = place.partition("§")
        forms.append(sign + number if sign and code == previous else place)
        previous = code
    return forms


def _citation(section: Section, offsets: list[int]) -> str:
    if section.pages:
        return f"{section.id} ({_numbers('page', map(section.page_at, offsets))})"
    # A lawyer finds "§ 101" by its number, but needs a line in a whole file.
    if section.id == section.file and len(section.lines) > 1:
        return f"{section.id} ({_numbers('line', map(section.line_at, offsets))})"
    return section.id if len(offsets) == 1 else f"{section.id} ({times(len(offsets))})"


def _numbers(unit: str, numbers: Iterable[int | None]) -> str:
    distinct = [str(number) for number in dict.fromkeys(numbers)]
    shown = distinct if len(distinct) <= _MOST_LINES else [*distinct[: _MOST_LINES - 1], "…"]
    return f"{unit}{'s' * (len(distinct) > 1)} {', '.join(shown)}"
