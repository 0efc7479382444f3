"""The syntax of Rich Text: groups of control words and text."""

import codecs
import re
from collections.abc import Iterator
from typing import NamedTuple

from ..source import MAX_NESTING, Source

_TOKEN = re.compile(
    rb"\\([a-zA-Z]{1,32})(-?\d{1,10})? ?|\\'([0-9a-fA-F]{2})|\\(.)|([{}])|([^\\{}\r\n]+)|[\r\n]+",
    re.DOTALL,
)
_CHARACTERS = {
    **{"emdash": "—", "endash": "–", "lquote": "‘", "rquote": "’", "ldblquote": "“"},
    **{"rdblquote": "”", "bullet": "•", "~": "\xa0", "_": "-", "-": ""},
    **dict.fromkeys(("tab", "line", "page", "column", "emspace", "enspace", "qmspace"), " "),
}
_CODE_PAGES = {77: 10000, 128: 932, 129: 949, 134: 936, 136: 950, 161: 1253, 162: 1254, 163: 1258}
_CODE_PAGES |= {177: 1255, 178: 1256, 186: 1257, 204: 1251, 222: 874, 238: 1250, 0: 1252}
_CHARACTER_SETS = {"mac": 10000, "pc": 437, "pca": 850}


class Word(NamedTuple):
    name: str
    number: int | None = None


class Group(list["Group | Word | bytes | str"]):
    """Bytes are in the code page of their font, and strings were named in Unicode."""

    @property
    def is_optional(self) -> bool:
        return self[:1] == [Word("*")]

    @property
    def name(self) -> str:
        first = self[self.is_optional : 2]
        return first[0].name if first and isinstance(first[0], Word) else ""

    def number(self, name: str) -> int | None:
        """The number of a control word in this very group; 1 for a word without one."""
        words = (each for each in self if isinstance(each, Word) and each.name == name)
        return next((1 if word.number is None else word.number for word in words), None)

    def groups(self, name: str = "") -> list["Group"]:
        return [each for each in self if isinstance(each, Group) and name in ("", each.name)]

    def descendants(self, name: str) -> Iterator["Group"]:
        for group in self.groups():
            yield from [group] if group.name == name else group.descendants(name)

    def text(self, encoding: str = "cp1252") -> str:
        pieces = (each for each in self if isinstance(each, bytes | str))
        return "".join(p if isinstance(p, str) else p.decode(encoding, "replace") for p in pieces)


def parse_groups(source: Source) -> Group:
    data = source.data
    at = data.find(b"{\\rtf")
    if at < 0:
        raise source.error("is damaged, or is not a .rtf file")
    # Each open group, with the number of characters that follow \u for older readers.
    above = [(Group(), 1)]
    skipped = 0
    while match := _TOKEN.match(data, at):
        at = match.end()
        word, digits, code, sign, brace, text = match.groups()
        group, fallback = above[-1]
        number = int(digits) if digits else None
        if brace == b"{":
            if len(above) > MAX_NESTING:
                raise source.error(f"has groups that nest more than {MAX_NESTING} deep")
            group.append(inner := Group())
            above.append((inner, fallback))
            skipped = 0
        elif brace:
            above.pop()
            skipped = 0
            if len(above) == 1:
                return _whole(source, group, data[at:])
        elif word == b"bin":
            at += max(number or 0, 0)
        elif code or text or sign in (b"\\", b"{", b"}"):
            text = bytes([int(code, 16)]) if code else text or sign
            group.append(text[skipped:])
            skipped = max(skipped - len(text), 0)
        elif skipped and (word or sign):
            skipped -= 1
        elif word == b"uc":
            above[-1] = (group, max(number or 0, 0))
        elif word == b"u":
            group.append(chr((number or 0) % 0x10000))
            skipped = fallback
        elif name := (word or sign or b"").decode("latin-1"):
            name = "par" if name in "\r\n" else name
            group.append(_CHARACTERS.get(name, Word(name, number)))
    raise source.error("is cut off: its last group never ends")


def _whole(source: Source, root: Group, rest: bytes) -> Group:
    if re.search(rb"\\par\b", rest):
        raise source.error("is damaged: its text goes on after its last group")
    return root


class Fonts:
    """The name of each font, and the encoding of text that is set in it."""

    def __init__(self, root: Group) -> None:
        stated = (page for name, page in _CHARACTER_SETS.items() if root.number(name))
        self.usual = _encoding(root.number("ansicpg") or next(stated, 1252))
        self._fonts: dict[int | None, tuple[str, str]] = {}
        for table in root.groups("fonttbl"):
            for font in (*_ungrouped_fonts(table), *table.groups()):
                charset = font.number("fcharset")
                page = font.number("cpg") or _CODE_PAGES.get(-1 if charset is None else charset)
                encoding = _encoding(page) if page else self.usual
                encoding = "latin-1" if charset == 2 else encoding
                self._fonts[font.number("f")] = font.text().split(";")[0].strip(), encoding

    def __getitem__(self, number: int | None) -> tuple[str, str]:
        return self._fonts.get(number, ("", self.usual))


def _ungrouped_fonts(table: Group) -> list[Group]:
    """The fonts of a table need no braces of their own, and macOS writes none."""
    fonts = [Group()]
    for item in table:
        if isinstance(item, Word) and item.name == "f":
            fonts.append(Group())
        fonts[-1].append(item)
    return fonts[1:]


def _encoding(page: int) -> str:
    try:
        return codecs.lookup({10000: "mac_roman", 65001: "utf-8"}.get(page, f"cp{page}")).name
    except LookupError:
        return "cp1252"
