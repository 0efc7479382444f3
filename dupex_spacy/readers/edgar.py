"""A submission to EDGAR: the form and its exhibits, each in HTML or plain text."""

import re
from dataclasses import replace

from ..section import Section
from . import html, text
from .source import BlankError, Source

_DOCUMENT = re.compile(r"(?im)^[ \t]*<DOCUMENT>\s*<TYPE>(.*)(?s:.{0,2000}?)<TEXT>[ \t]*\n?")
_OUTERMOST = ("SEC-DOCUMENT", "SUBMISSION")
_END = re.compile(r"(?i)</TEXT>\s*</DOCUMENT>")
# Pictures, and what the filer's software or EDGAR made of the figures.
_NO_WORDING = re.compile(r"GRAPHIC|ZIP|EXCEL|XML|JSON|EX-10[01]\..*|EX-27\b.*")
_PACKED = re.compile(r"\s*(<PDF>|begin \d{3} |<XML>)")
_WRAPPER = re.compile(r"</?XBRL>")
_HTML = re.compile(r"(?i)<(!doctype html|html|body|p|div|br)[\s>/]")
# A signed submission has "- " before each line that begins with a dash.
_TEXT_TAGS = re.compile(r"(?im)</?(TABLE|CAPTION|S|C|FN|R)>|<F\d+>|^- (?=-)")


def read_sections(source: Source) -> list[Section]:
    filing = source.text()
    starts = list(_DOCUMENT.finditer(filing))
    is_submission = len(starts) > 1 or not filing.lstrip().upper().startswith("<DOCUMENT>")
    if any(f"<{tag}>" in filing[:2000] and f"</{tag}>" not in filing for tag in _OUTERMOST):
        raise source.error("is a cut-off EDGAR submission; download it again")
    sections = []
    lines = counted = 0
    for start, limit in zip(starts, [*(s.start() for s in starts[1:]), len(filing)], strict=False):
        kind, end = start[1].strip(), _END.search(filing, start.end(), limit)
        lines, counted = lines + filing.count("\n", counted, start.end()), start.end()
        if _NO_WORDING.fullmatch(kind):
            continue
        if _PACKED.match(filing, start.end()):
            source.warn(f"holds its {kind} as a PDF or as data, which was not read")
            continue
        content = filing[start.end() : end.start() if end else limit]
        name = f"{source.name}, {kind}" if is_submission else source.name
        sections += [_moved(each, source.name, lines) for each in _read(name, content)]
    return sections


def _read(name: str, content: str) -> list[Section]:
    reader = html if _HTML.search(content, 0, 20_000) else text
    content = (_WRAPPER if reader is html else _TEXT_TAGS).sub("", content)
    try:
        sections: list[Section] = reader.read_sections(Source.of_text(name, content))
    except BlankError:
        return []
    return [section for section in sections if section.text.strip()]


def _moved(section: Section, file: str, lines: int) -> Section:
    return replace(section, file=file, lines=tuple((at, n + lines) for at, n in section.lines))
