"""The elements of a page that hold no wording: furniture, and struck or hidden text."""

import re
from typing import Any

from lxml import etree

from .css import Style, Styles, points

_NEVER_TEXT = {
    *("head", "title", "script", "style", "noscript", "template", "svg", "iframe", "object"),
    *("noembed", "noframes", "video", "audio", "canvas"),
    *("nav", "dialog", "del", "s", "strike", "ix:header", "aside", "datalist", "rt", "rp"),
}
_HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")
_ROLES = {"navigation", "banner", "contentinfo", "search", "complementary", "doc-toc", "menu"}
_ROLES |= {"deletion", "doc-noteref", "doc-pagebreak", "tooltip"}
_FURNITURE_NAME = re.compile(
    r"""(?:(?:site|page|main|top|global)[-_]?)?
        (?:nav|navbar|navigation|menu|sidebar|footer|breadcrumbs?|toc|table-of-contents)
      | site-header | cookie-(?:banner|consent|notice) | skip-link | sr-only | visually-hidden
      | screen-reader-text | wb-inv(?:isible)? | annotation_style_by_filter
      | mso(?:toc\d|header|footer|commenttext|commentreference) | footnote-back
      | headerlink | source-credit | note-(?:head|body)[\w-]*
      | (?:oj-)?(?:hd-(?:date|lg|ti|oj)|note-tag) | oj-note | modref
      | leg(?:changedelimiter|commentarylink|annotations|extentrestriction|repeal)""",
    re.VERBOSE | re.IGNORECASE,
)
_LINE_NUMBER_NAME = re.compile(r"(?i)(.*[-_])?(line[-_]?(number|num|no|nr)|ln|pl|lbexlinenumber)")
# These are trusted where the sheet that defines them was not saved with the page.
_STRUCK_NAME = re.compile(
    r"(?i)(.*[-_]|sc)?(strike(-?(through|thru|out))?|struck|stricken|line-through|deleted|deletion)"
    r"([-_]?text)?"
)
_PANEL_NAME = re.compile(
    r"(?i)accordion|collaps|tab-?(pane|content)|panel|expand|toggle|answer|fold"
)
_OPENERS = ("aria-controls", "data-target", "data-bs-target", "popovertarget")


class Omissions:
    def __init__(self, root: Any, styles: Styles) -> None:
        self._styles = styles
        self._size = _size(root)
        targets = root.xpath("|".join(f"//@{name}" for name in _OPENERS))
        targets += root.xpath("//a[starts-with(@href, '#')]/@href")
        self._opened = {name.lstrip("#.") for names in targets for name in names.split()}
        for script in root.xpath("//@onclick|//a[starts-with(@href, 'javascript:')]/@href"):
            self._opened.update(re.findall(r"""["']#?([\w-]+)["']""", script))

    def hold(self, element: Any, style: Style) -> bool:
        """Whether the element is left out."""
        tag = element.tag
        if tag in _NEVER_TEXT or element.get("role") in _ROLES:
            return True
        if tag in ("header", "footer"):
            return next(element.iterancestors("article", "section", "main"), None) is None
        if tag == "button":
            is_title = element.getparent().tag in (*_HEADINGS, "dt")
            return not is_title and next(element.iter(*_HEADINGS), None) is None
        if (tag == "a" and _is_note_mark(element)) or _is_comment(element):
            return True
        names = f"{element.get('class', '')} {element.get('id', '')}".split()
        if self._is_struck(element, style) or _is_line_number(element, names):
            return True
        is_named = tag not in (*_HEADINGS, "section") and any(map(_FURNITURE_NAME.fullmatch, names))
        is_unseen = _is_hidden(element, style) and not self._opens(element, names)
        # A wrapper around most of the page is the page, whatever it is called.
        return (is_named or is_unseen) and not (_has_blocks(element) and self._is_most(element))

    def _is_most(self, element: Any) -> bool:
        return _size(element) >= self._size * 0.7

    def _is_struck(self, element: Any, style: Style) -> bool:
        if "text-decoration" in style:
            return "line-through" in style["text-decoration"]
        unknown = set(element.get("class", "").split()) - self._styles.known
        return any(map(_STRUCK_NAME.fullmatch, unknown))

    def _opens(self, element: Any, names: list[str]) -> bool:
        """Whether it is a panel that a click would show."""
        if element.get("hidden", "").lower() == "until-found":
            return True
        if element.get("role") in ("tabpanel", "region") or any(map(_PANEL_NAME.search, names)):
            return True
        if self._opened.intersection(names) or self._styles.shown.intersection(names):
            return True
        above = next(element.itersiblings(etree.Element, preceding=True), None)
        return above is not None and _is_switch(above)


def _is_switch(element: Any) -> bool:
    if element.tag in _HEADINGS and len(element) and _is_switch(element[0]):
        return True
    return element.tag == "button" or bool({"onclick", "aria-expanded"} & set(element.keys()))


def _is_hidden(element: Any, style: Style) -> bool:
    if not style:
        return "hidden" in element.attrib
    return (
        style.get("display", "none" if "hidden" in element.attrib else "") == "none"
        or style.get("visibility") in ("hidden", "collapse")
        or style.get("mso-hide") == "all"
        or style.get("mso-element", "").startswith(("comment", "header", "footer"))
        or points(style.get("left")) < -2000
        or points(style.get("text-indent")) < -2000
        or re.fullmatch(r"rect\(([01](px)?[, ]*){4}\)", style.get("clip", "")) is not None
        # A container is set so to be faded in, or to close the gaps between its parts.
        or (not len(element) and any(map(_is_zero, (style.get("font-size"), style.get("opacity")))))
    )


def _is_zero(value: str | None) -> bool:
    return bool(value and re.fullmatch(r"0(\.0*)?[a-z%]*", value))


def _has_blocks(element: Any) -> bool:
    return next(element.iterdescendants("p", "div", "br", "li", "td", "pre"), None) is not None


def _is_line_number(element: Any, names: list[str]) -> bool:
    if not any(map(_LINE_NUMBER_NAME.fullmatch, names)):
        return False
    return bool(re.fullmatch(r"\s*[\d.:-]{1,9}\s*", "".join(element.itertext())))


def _is_note_mark(link: Any) -> bool:
    """A link such as "(3)" or "¶" that points into the page, raised or at a note."""
    target, text = link.get("href", ""), "".join(link.itertext()).strip()
    if re.fullmatch("[ivx]{1,5}", text):
        return bool(re.match("#.*(endnote|edn|ftn)", target))
    if not target.startswith("#") or not re.fullmatch(r"[(\[]?[\d*]{1,3}[)\]]?|[¶#↩]", text):
        return False
    is_raised = link.getparent().tag == "sup" or link.find(".//sup") is not None
    return is_raised or text in "¶#↩" or bool(re.search("note|fn|ftn|nt[rc]", target))


def _is_comment(element: Any) -> bool:
    """Google Docs writes a comment as a <div> that opens with a link back to the comment's mark."""
    if element.tag == "a":
        return bool(re.fullmatch(r"#cmnt\d+", element.get("href", "")))
    link = element.find("p[1]/a[1]") if element.tag == "div" else None
    return link is not None and link.get("href", "").startswith("#cmnt_ref")


def _size(element: Any) -> int:
    size = len(etree.tostring(element, method="text", encoding="unicode", with_tail=False))
    return size - sum(len(code.text or "") for code in element.iter("script", "style", "title"))
