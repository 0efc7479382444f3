"""Which reader a file needs, by its content first and its extension second."""

import posixpath
import re
import warnings
import zlib
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from importlib import import_module
from pathlib import PurePosixPath
from typing import IO, Any

from ..section import Origin, Section
from .archives import DAMAGE, Member, check_unpacked, gunzip, is_tar, tar_members, zip_members
from .decoding import marked_encoding
from .records import find_field
from .source import MAX_ARCHIVE_DEPTH, Options, Source, format_suffix

# Each module has `read_sections(source)`, and is imported when a file needs it. Beside its
# extensions stands, for a format that is a zip file, a pattern for the member that shows it.
_READERS = {
    "text": (".txt .text", None),
    "html": (".html .htm .xhtml", None),
    "html.markdown": (".md .markdown", None),
    "records.json": (".jsonl .ndjson .json", None),
    "records.delimited": (".csv .tsv", None),
    "records.excel": (".xlsx .xlsm", r"xl/workbook\.xml"),
    "records.parquet": (".parquet", None),
    "records.docbin": (".spacy", None),
    "legislation": (".xml .akn .uslm", None),
    "opendocument": (".odt .ott .fodt .ods", r"META-INF/manifest\.xml"),
    "word": (".docx .docm .dotx .dotm", r"(?i)/?word[/\\]document\d*\.xml|_rels/\.rels"),
    "rtf": (".rtf", None),
    "libreoffice": (".doc .xls", None),
    "pdf": (".pdf", None),
}
_BY_SUFFIX = {end: module for module, (ends, _) in _READERS.items() for end in ends.split()}
_ZIPPED = {module: member for module, (_, member) in _READERS.items() if member}
_SIGNATURES = {
    rb"%PDF-": "pdf",
    rb"\xd0\xcf\x11\xe0": "libreoffice",
    rb"(\xef\xbb\xbf)?\s*\{\\rtf": "rtf",
    rb"PAR1\x15": "records.parquet",
}
_ARCHIVES = (".zip", ".tar", ".tgz")
_GZIP = b"\x1f\x8b"
_JSON_KEY = r'"([^"\n]{1,100})"\s*:'
_CELL = r'[^,;|"\t\r\n]{1,100}'
_EDGAR = re.compile(
    r"(?i)<SEC-(DOCUMENT|HEADER)>|<SUBMISSION>|<DOCUMENT>\s*<TYPE>|-+BEGIN PRIVACY-ENHANCED"
)
_HTML = re.compile(
    r"(?i)<(!doctype\s+html|html|head|body)\b|<(p|div|h[1-6]|table)[\s>](?s:.*)</\2>"
)
_PROLOGUE = re.compile(r"(\s+|<\?.*?\?>|<!--.*?-->)*", re.DOTALL)
_JSON = re.compile(r'(\[\s*)?\{\s*"[^"\n]*"\s*:')
_XML = re.compile(r"<\?xml|<!DOCTYPE|<[\w:]+\s[^>]*xmlns|<(bill|resolution|DLPSTEXTCLASS|DIV\d)\b")


def is_hidden(name: str) -> bool:
    """Whether a system or an editor made this file for itself."""
    return name.startswith((".", "~$", "__MACOSX")) and name != ".."


def is_readable(name: str) -> bool:
    """Whether a file that is found in a folder or an archive is read."""
    suffix = format_suffix(name)
    return not is_hidden(name) and (suffix in _BY_SUFFIX or suffix in _ARCHIVES)


def side_tables(names: list[str], opener: Callable[[str], IO[Any]], options: Options) -> list[str]:
    """The tables with no text field that lie beside documents, such as an index or statistics."""
    if len(names) < 2:
        return []
    textless = []
    for name in names:
        if (module := _BY_SUFFIX.get(format_suffix(name))) in ("records.json", "records.delimited"):
            start = _start_of(name, opener)
            fields = re.findall(_JSON_KEY if module == "records.json" else _CELL, start)
            if fields and "\0" not in start and not find_field(fields, options.text_names):
                textless.append(name)
    return textless if len(textless) < len(names) else []


def _start_of(name: str, opener: Callable[[str], IO[Any]]) -> str:
    try:
        with opener(name) as file:
            start = file.read(1 << 16)
        if start.startswith(_GZIP):
            start = zlib.decompressobj(wbits=31).decompress(start, 1 << 16)
    except (*DAMAGE, RuntimeError):
        return ""  # reading it will name the fault
    return str(start.decode(marked_encoding(start) or "utf-8", "ignore"))


def warn_skipped(unknown: list[str], tables: list[str]) -> None:
    kinds = (
        (unknown, "of an unknown kind"),
        (tables, "with no text field (name one with --text-field)"),
    )
    parts = [
        f"{len(names)} file{'s' * (len(names) > 1)} {kind}: {', '.join(names)}"
        for names, kind in kinds
        if names
    ]
    if parts:
        warnings.warn(f"skipped {'; and '.join(parts)}", stacklevel=2)


def read_source(source: Source) -> list[Section]:
    """The sections of one file, which may be an archive."""
    return _Unpacking(source).read(source, 0)


class _Unpacking:
    """Counts the bytes of archives within archives against one limit."""

    def __init__(self, outermost: Source) -> None:
        self.outermost = outermost
        self.size = 0

    def read(self, source: Source, depth: int) -> list[Section]:
        if depth:
            self.size += len(source.data)
            check_unpacked(self.outermost, self.size)
        is_gzip = source.data.startswith(_GZIP)
        is_zip = source.data.startswith((b"PK\3\4", b"PK\5\6"))
        if not (is_gzip or is_zip or is_tar(source.data)):
            return _read_with(_module_for(source), source)
        members = zip_members(source) if is_zip else []
        for module, member in _ZIPPED.items():
            if any(re.fullmatch(member, each.name) for each in members):
                return _read_with(module, source)
        if depth == MAX_ARCHIVE_DEPTH:
            raise source.error(f"nests archives more than {MAX_ARCHIVE_DEPTH} deep; unpack it")
        if is_gzip:
            source = replace(source, data=gunzip(source))
            if not is_tar(source.data):
                return self.read(source, depth + 1)
        return self._read_members(source, members if is_zip else tar_members(source), depth + 1)

    def _read_members(self, source: Source, members: list[Member], depth: int) -> list[Section]:
        by_name = {member.name: member for member in members}
        readable, skipped = [], []
        for member in sorted(members, key=lambda member: member.name):
            path = PurePosixPath(member.name)
            if any(map(is_hidden, path.parts)):
                continue
            if is_readable(path.name):
                readable.append(member)
            else:
                skipped.append(f"{source.name}/{member.name}")
        if not readable:
            raise source.error("holds no file of a kind that can be read")
        names = [member.name for member in readable]
        tables = side_tables(names, lambda name: by_name[name].open(), source.options)
        readable = [member for member in readable if member.name not in tables]
        warn_skipped(skipped, [f"{source.name}/{name}" for name in tables])
        sections = []
        for member in readable:
            check_unpacked(self.outermost, self.size)
            with source.options.skipping(is_alone=len(readable) == 1):
                beside = partial(_unpack_beside, by_name, member.name)
                sections += self.read(replace(member.unpack(), beside=beside), depth)
        return sections


def _unpack_beside(members: dict[str, Member], name: str, relative: str) -> bytes | None:
    other = members.get(posixpath.normpath(posixpath.join(posixpath.dirname(name), relative)))
    return other.unpack().data if other else None


def _read_with(module: str, source: Source) -> list[Section]:
    sections: list[Section] = import_module(f"{__package__}.{module}").read_sections(source)
    if not any(section.text and not section.text.isspace() for section in sections):
        raise source.blank("holds no text")
    origin = Origin(source.name, source.digest)
    return [replace(section, origin=origin) for section in sections]


def _module_for(source: Source) -> str:
    data = source.data
    if not data or (len(data) < 4096 and not data.removeprefix(b"\xef\xbb\xbf").strip()):
        raise source.blank("holds no text" if data else "is empty")
    for signature, reader in _SIGNATURES.items():
        if re.match(signature, data[:100]):
            return reader
    module = _BY_SUFFIX.get(source.suffix)
    start = data[:8192].decode(marked_encoding(data) or "utf-8", "ignore").lstrip("\ufeff \t\r\n")
    if "<office:document " in start:
        return "opendocument"
    if module in _ZIPPED or source.suffix in _ARCHIVES:
        raise source.error(f"is damaged, or is not a {source.suffix} file")
    # Many a ".doc" or ".rtf" that a website offers is a page.
    if module not in (None, "text", "html", "legislation", "libreoffice", "rtf"):
        return module
    if _EDGAR.match(start):
        return "edgar"
    if _HTML.match(_PROLOGUE.sub("", start, count=1)):
        return "html"
    if module is None and _XML.match(start):
        return "legislation"
    if module is None and _JSON.match(start):
        return "records.json"
    return module or "text"
