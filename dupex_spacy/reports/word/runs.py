"""The characters of a run, and how to cut it in two."""

from copy import deepcopy

from lxml import etree

from .parts import Element, Parts

_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
_BLANKS = ("tab", "ptab", "br", "cr", "lastRenderedPageBreak", "softHyphen")


def run_text(parts: Parts, run: Element) -> str:
    """A child that is no text counts as one character."""
    return "".join(text for _, text in _content(parts, run))


def length_of(parts: Parts, element: Element) -> int:
    """An empty run counts as one character, and so does any other element."""
    return max(len(run_text(parts, element)), 1) if element.tag == parts.tag("r") else 1


def split(parts: Parts, run: Element, offset: int) -> None:
    """Move what lies past the offset into a new run with the same formatting."""
    if offset >= length_of(parts, run):
        return
    rest = run.makeelement(run.tag, run.attrib)
    for formatting in run.findall(parts.tag("rPr")):
        rest.append(deepcopy(formatting))
    for change in rest.iterfind(f".//*[@{parts.tag('id')}]"):
        change.set(parts.tag("id"), parts.fresh_id())
    for child, text in _content(parts, run):
        if offset <= 0:
            rest.append(child)
        elif offset < len(text):
            child.text, tail = text[:offset], etree.SubElement(rest, child.tag)
            tail.text = text[offset:]
            child.set(_SPACE, "preserve")
            tail.set(_SPACE, "preserve")
        offset -= len(text)
    run.addnext(rest)


def _content(parts: Parts, run: Element) -> list[tuple[Element, str]]:
    children = (child for child in run if child.tag != parts.tag("rPr"))
    blanks, text = tuple(map(parts.tag, _BLANKS)), parts.tag("t")
    return [(c, c.text or "" if c.tag == text else "- "[c.tag in blanks]) for c in children]
