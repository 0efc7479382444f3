"""From paragraphs and headings to sections, for formats that do not mark sections themselves."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from ...document.contents import is_contents_title
from ...document.divisions import NO_HEADINGS, NUMBER_BELOW, name_of, with_word_processor_headings
from ...document.headings import (
    ANNEXES,
    PROVISIONS,
    UNRANKED,
    Designation,
    is_title,
    run_in_title,
)
from ...document.paragraphs import Paragraph, joined, stated
from ...section import Anchors, Role, Section
from ..source import Source
from .line_numbers import without_line_numbers

# From a section's text and its anchors, the fields that tell where it stands in its file.
Locate = Callable[[str, Anchors], dict[str, Any]]

_ATTACHED = "attached"
_LETTERED = re.compile(r"([A-Z])\. ")


@dataclass(slots=True)
class _Division:
    level: int
    name: Designation
    heading: str
    has_text: bool


def on_lines(_: str, anchors: Anchors) -> dict[str, Any]:
    return {"lines": anchors}


def on_pages(_: str, anchors: Anchors) -> dict[str, Any]:
    return {"pages": anchors}


def split_at_headings(
    source: Source, paragraphs: list[Paragraph], *, keep_headings: bool, locate: Locate = on_lines
) -> list[Section]:
    """One section for each heading with text below it.

    Where a heading is a guess or may hold a whole clause, `keep_headings` leaves it in the text.
    """
    found: list[tuple[list[_Division], list[Paragraph]]] = []
    above: list[_Division] = []
    waiting: list[Paragraph] = []
    for head, body in _runs(paragraphs):
        if head:
            if is_contents_title(head.text) and all(is_title(entry.text) for entry in body):
                continue
            is_in_text = keep_headings or head.is_found
            division = _division(head, body, is_in_text)
            # An attachment with a title and no number shows by counting from 1 again.
            is_again = above and above[-1].name.kind == division.name.kind in PROVISIONS
            last = found[-1][1] if is_again and division.name.number == "1" and not waiting else []
            if (
                last[1:]
                and above[-1].level == head.level
                and _is_bare_title(title := last[-1].text)
            ):
                above = [_Division(0, Designation(_ATTACHED, "", "", title), title, False)]
                waiting = [last.pop()]
            _close_divisions(above, division)
            above.append(division)
            waiting += [head] if is_in_text else []
            if not division.has_text:
                waiting += body
                continue
        if head or body:
            found.append(([*above], waiting + body))
            waiting = []
    if waiting or not found:
        found.append((above, waiting or paragraphs))
    ids = [_id(source.name, [division.name for division in above], 1) for above, _ in found]
    uses = Counter(ids)
    # The first article of each part is named with its part.
    for i, (above, _) in enumerate(found):
        if uses[ids[i]] > 1:
            ids[i] = _id(source.name, [division.name for division in above], 2)
    return [_section(source, id, *parts, locate) for id, parts in zip(ids, found, strict=True)]


def word_processor_sections(
    source: Source, paragraphs: list[Paragraph], locate: Locate = on_pages
) -> list[Section]:
    """The sections of paragraphs that have styles and automatic numbers."""
    paragraphs = without_line_numbers(paragraphs)
    found = [p for p in with_word_processor_headings(paragraphs) if not is_contents_title(p.text)]
    return split_at_headings(source, found, keep_headings=True, locate=locate)


def _runs(paragraphs: list[Paragraph]) -> Iterator[tuple[Paragraph | None, list[Paragraph]]]:
    head = None
    body: list[Paragraph] = []
    for paragraph in paragraphs:
        if paragraph.level and paragraph.role[0] not in NO_HEADINGS:
            yield head, body
            head, body = paragraph, []
        else:
            body.append(paragraph)
    yield head, body


def _division(head: Paragraph, body: list[Paragraph], is_in_text: bool) -> _Division:
    name = name_of(head)
    # "Section 9: supplementary" names another section, and not itself.
    is_unnumbered = not name.number or name.title[:1].islower()
    if is_unnumbered and (number := _number_below(body)):
        name = Designation("section", number, f"§ {number}", head.text)
        head.role = Role.HEADING, ""
        return _Division(head.level, name, head.text, True)
    if not is_in_text:
        return _Division(head.level, name, head.text, bool(body))
    title = run_in_title(name.title) or ("" if name.number else name.title)
    has_text = len(name.title) > len(title) + 1
    if not has_text:
        head.role = Role.HEADING, ""
    is_only_text = len(body) == 1 and body[0].text.endswith(".")
    if (
        not name.title
        and body
        and not is_only_text
        and is_title(body[0].text[:1].upper() + body[0].text[1:])
    ):
        body[0].role = head.role
        title, body = body[0].text, body[1:]
    is_cross_heading = len(body) == 1 and _is_bare_title(body[0].text)
    has_text |= bool(body) and not is_cross_heading
    return _Division(head.level, name._replace(title=title), title, has_text)


def _is_bare_title(text: str) -> bool:
    return is_title(text) and text[-1].isalpha()


def _number_below(body: list[Paragraph]) -> str:
    """British drafts put a section's number after its heading: "Fees", then "4.—(1) The"."""
    matches = (NUMBER_BELOW.match(paragraph.text) for paragraph in body)
    first, *others = [match and match[1] for match in matches] or [None]
    is_list = first and first.isdigit() and str(int(first) + 1) in others
    return first if first and not is_list else ""


def _close_divisions(above: list[_Division], new: _Division) -> None:
    """Leave the divisions that hold the new one. Within one level, a Part holds a Chapter."""
    kind = new.name.kind
    if kind in ANNEXES and above and above[0].name.kind == _ATTACHED:
        above.clear()
    while above and above[-1].level >= new.level:
        last = above[-1]
        has_sibling = any(d.level == new.level and d.name.kind == kind for d in above)
        is_leaf = not last.name.kind or (last.name.kind in PROVISIONS and last.has_text)
        may_nest = last.level == new.level and (kind or new.level == UNRANKED)
        if may_nest and not (has_sibling or is_leaf or kind in ANNEXES):
            break
        above.pop()


def _section(
    source: Source, id: str, above: list[_Division], body: list[Paragraph], locate: Locate
) -> Section:
    text, anchors = joined(body)
    return Section(
        id=id,
        text=text,
        heading=above[-1].heading if above else "",
        file=source.name,
        hierarchy=tuple(
            (d.name.kind or f"heading{d.level}", d.name.number or d.heading) for d in above[:-1]
        ),
        **locate(text, anchors),
        **stated(body),
    )


def _id(file: str, names: list[Designation], depth: int) -> str:
    """ "lease.md, § 4", or "lease.md, Schedule 2, § 4", since each annex counts afresh."""
    *above, name = names or [Designation("", "", "", "")]
    letter = _LETTERED.match(above[-1].title) if above and not above[-1].number else None
    if letter and name.label == f"§ {name.number}" and name.number.isdigit():
        above, name = above[:-1], name._replace(label=f"§ {letter[1]}.{name.number}")
    # "Exhibit 10.4" is the whole document's number in a filing.
    kept = [
        outer
        for i, outer in enumerate(above)
        if (
            "." not in outer.number
            if outer.kind in (*ANNEXES, _ATTACHED)
            else i + depth > len(above)
        )
    ]
    return ", ".join(filter(None, [file, *(n.label or n.title[:80] for n in (*kept, name))]))
