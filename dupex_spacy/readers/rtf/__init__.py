"""Rich Text. It has the model of a Word file in another syntax, and is read as one."""

import re
from itertools import groupby

from ...section import Section
from ..source import Source
from ..structure.symbols import as_shown
from ..structure.tree import Node
from ..word import sections_of
from ..word.body import Body
from ..word.styles import Styles
from .groups import Fonts, Group, Word, parse_groups
from .tables import element, numbering_part, settings, styles_part

State = dict[str, int]

_LEFT_OUT = re.compile(
    r"fonttbl|colortbl|stylesheet|info|pict|nonshppict|shprslt|sp|xe|tc|tcn|pn|annotation|atn.*"
    r"|(header|footer)[lrf]?|a?ftn(sep|sepc|cn)|nonesttables|listtable|listoverridetable|revtbl"
    r"|filetbl|template|private|nextfile"
)
_OPTIONAL_TEXT = {"fldinst", "shpinst", "footnote", "do", "ud", "moMath", "moMathPara"}
_OF_CHARACTERS = {"b", "v", "strike", "striked", "deleted", "mvf", "super", "up", "f"}
_OF_PARAGRAPHS = {"s", "outlinelevel", "ls", "ilvl"}
_PARAGRAPH_ENDS = {"par", "cell", "nestcell", "sect"}
_ASIDES = {"footnote": "footnote", "shptxt": "txbxContent", "dptxbxtext": "txbxContent"}
_ROW_ENDS = {"row", "nestrow"}
# In half points.
_USUAL_RISE = 6


def read_sections(source: Source) -> list[Section]:
    root = parse_groups(source)
    document = _Story(Fonts(root), root.number("deff") or 0).read(root, "document")
    if any("Equation" in each.text() for each in root.descendants("objclass")):
        document.children.append(element("OLEObject", ProgID="Equation"))
    body = Body(Styles(styles_part(root)), numbering_part(root), {})
    return sections_of(source, body, document, element("Properties"))


class _Story:
    """The main text, a note or a text box, as Word's paragraphs and runs."""

    def __init__(self, fonts: Fonts, usual_font: int) -> None:
        self.fonts = fonts
        self.usual_font = usual_font
        self.paragraphs: list[Node] = []
        self.runs: list[Node] = []
        # The number that the writer saw before this paragraph.
        self.label: str | None = None
        self.last_state: State = {}

    def read(self, group: Group, tag: str) -> Node:
        self.walk(group, {"f": self.usual_font}, "t")
        if self.runs:
            self.end_paragraph({k: v for k, v in self.last_state.items() if k in _OF_PARAGRAPHS})
        return element(tag, *self.paragraphs)

    def walk(self, group: Group, outer: State, tag: str) -> None:
        state = dict(outer)
        for is_text, items in groupby(group, lambda item: isinstance(item, bytes | str)):
            if is_text:
                self.add(Node(tag, {}, 0, [(0, self.decoded(Group(items), state))]), state)
                continue
            for item in items:
                if isinstance(item, Group):
                    self.enter(item, state, tag)
                elif isinstance(item, Word):
                    self.obey(item, state)

    def decoded(self, pieces: Group, state: State) -> str:
        """A character may take two bytes, or two numbers, each written by itself."""
        font, encoding = self.fonts[state.get("f")]
        text = ""
        for kind, alike in groupby(pieces, type):
            run = Group(alike)
            if kind is bytes:
                written = b"".join(piece for piece in run if isinstance(piece, bytes))
                text += as_shown(written.decode(encoding, "replace"), font)
            else:
                text += re.sub("[\uf000-\uf0ff]", lambda m: as_shown(m[0], font), run.text())
        return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")

    def obey(self, word: Word, state: State) -> None:
        if word.name in ("up", "dn"):
            rise = _USUAL_RISE if word.number is None else word.number
            state["up"] = rise if word.name == "up" else 0
        elif word.name in _OF_CHARACTERS or word.name in _OF_PARAGRAPHS:
            state[word.name] = 1 if word.number is None else word.number
        elif word.name in ("plain", "pard"):
            for name in _OF_CHARACTERS if word.name == "plain" else _OF_PARAGRAPHS:
                state.pop(name, None)
            state.setdefault("f", self.usual_font)
        elif word.name in ("nosupersub", "sub"):
            state["super"] = 0
        elif word.name in _PARAGRAPH_ENDS or (word.name in _ROW_ENDS and self.runs):
            self.end_paragraph(state)
            if word.name.endswith("cell"):
                self.paragraphs.append(element("tc", self.paragraphs.pop()))
        if word.name in _ROW_ENDS:
            self.paragraphs.append(element("tr"))

    def enter(self, group: Group, state: State, tag: str) -> None:
        name = group.name
        if _LEFT_OUT.fullmatch(name) or (group.is_optional and name not in _OPTIONAL_TEXT):
            return
        if name in ("listtext", "pntext"):
            story = _Story(self.fonts, self.usual_font)
            self.label = story.read(group, "label").text().strip()
        elif name in _ASIDES:
            aside = _Story(self.fonts, self.usual_font).read(group, _ASIDES[name])
            self.add(element("pict", aside), {**state, "super": 0})
        elif name == "field":
            self.add(element("fldChar", *_form_data(group), fldCharType="begin"), state)
            self.walk(group, state, tag)
            self.add(element("fldChar", fldCharType="end"), state)
        elif name == "fldrslt":
            self.add(element("fldChar", fldCharType="separate"), state)
            self.walk(group, state, "t")
        elif name == "moMath":
            self.runs.append(self.equation(group))
        elif name == "upr":
            self.walk(Group(group.groups("ud")), state, tag)
        else:
            self.walk(group, state, "instrText" if name == "fldinst" else tag)

    def equation(self, group: Group) -> Node:
        """Its groups are Word's elements, each with an "m" before its name."""
        text = self.decoded(Group(each for each in group if isinstance(each, bytes | str)), {})
        node = element(group.name.removeprefix("m") if group.name[:1] == "m" else "r", val=text)
        node.children += map(self.equation, group.groups())
        if node.tag == "r":
            node.children.append(Node("t", {}, 0, [(0, text)]))
        return node

    def add(self, content: Node, state: State) -> None:
        self.runs.append(element("r", _look(state), content))
        self.last_state = dict(state)

    def end_paragraph(self, state: State) -> None:
        mark = _look(state)
        mark.children += [element("del")] if state.get("deleted") or state.get("mvf") else []
        style = settings(pStyle=state.get("s"), outlineLvl=state.get("outlinelevel"))
        numbering = element("numPr", *settings(numId=state.get("ls"), ilvl=state.get("ilvl", 0)))
        paragraph = element("p", element("pPr", *style, numbering, mark), *self.runs)
        if self.label is not None:
            paragraph.attributes["label"] = self.label
        self.paragraphs.append(paragraph)
        self.runs, self.label = [], None


def _look(state: State) -> Node:
    is_struck = any(state.get(name) for name in ("strike", "striked", "deleted", "mvf"))
    properties = settings(
        b=state.get("b") or None,
        vanish=state.get("v") or None,
        strike=1 if is_struck else None,
        vertAlign="superscript" if state.get("super") else None,
        position=state.get("up"),
    )
    return element("rPr", *properties)


def _form_data(field: Group) -> list[Node]:
    for form in field.descendants("formfield"):
        for data in (form, *form.groups()):
            # 25 stands for no choice of the user's.
            chosen = data.number("ffdefres" if data.number("ffres") in (None, 25) else "ffres")
            if data.number("fftype") == 2:
                entries = [element("listEntry", val=entry.text()) for entry in data.groups("ffl")]
                return [element("ffData", element("ddList", *settings(result=chosen), *entries))]
            if data.number("fftype") == 1:
                return [element("ffData", element("checkBox", *settings(checked=chosen or 0)))]
    return []
