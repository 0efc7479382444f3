"""How a place is named for a person."""

import os
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from ..prose import times
from ..section import Section

if TYPE_CHECKING:
    from .corpus import Occurrence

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


def citations(occurrences: Iterable["Occurrence"]) -> list[str]:
    """Each section once, the most copies first: "§ 2 (3 times)", "lease.txt (lines 4, 90)"."""
    sections: dict[int, list[Occurrence]] = {}
    for place in occurrences:
        sections.setdefault(id(place.source), []).append(place)
    ranked = sorted(sections.values(), key=len, reverse=True)
    return [citation(own[0].source, [place.start for place in own]) for own in ranked]


def short_forms(places: Iterable[str]) -> list[str]:
    """Name a code once for a run of its sections: "15 U.S.C. § 77g", then "§ 78o"."""
    forms, previous = [], None
    for place in places:
        code, sign, number = place.partition("§")
        forms.append(sign + number if sign and code == previous else place)
        previous = code
    return forms


def pinpoint(section: Section, offsets: list[int]) -> str:
    """The pages or lines, where the section's id alone would not lead to these places."""
    if section.pages:
        return _numbers("page", map(section.page_at, offsets))
    # A lawyer finds "§ 101" by its number, but needs a line in a whole file.
    is_file = section.id == section.file and len(section.lines) > 1
    return _numbers("line", map(section.line_at, offsets)) if is_file else ""


def citation(section: Section, offsets: list[int]) -> str:
    """Where a reader finds these places of one section."""
    detail = pinpoint(section, offsets) or (len(offsets) > 1 and times(len(offsets)))
    return f"{section.id} ({detail})" if detail else section.id


def _numbers(unit: str, numbers: Iterable[int | None]) -> str:
    distinct = [str(number) for number in dict.fromkeys(numbers)]
    shown = distinct if len(distinct) <= _MOST_LINES else [*distinct[: _MOST_LINES - 1], "…"]
    return f"{unit}{'s' * (len(distinct) > 1)} {', '.join(shown)}"
