"""Fields that hold HTML or XML, as exports from a database or a website often do."""

import re
from html import unescape

from ..source import BlankError, Source

# "<Name of Buyer>" is a blank to fill in, and is never closed.
_TAGS = re.compile(r"</[A-Za-z][\w:.-]*>|<(?i:br|p|li)\s*/?>|<(?i:p|div|span) [\w-]+=")
_ESCAPED_TAGS = re.compile(r"&lt;/\w+&gt;")
_REFERENCE = re.compile(r"&(#\d{2,6}|#[xX][\da-fA-F]{2,5}|[A-Za-z][A-Za-z\d]{1,7});")


def without_markup(source: Source, text: str) -> str:
    if "&" in text and _ESCAPED_TAGS.search(text):
        text = unescape(text)
    if "<" not in text or not _TAGS.search(text):
        return _REFERENCE.sub(lambda match: unescape(match[0]), text) if "&" in text else text
    from ..html import paragraphs_of
    from ..html.markdown import TAGS

    closed = {name.lower() for name in re.findall(r"</([\w:.-]+)>", text)}

    def as_html(tag: re.Match[str]) -> str:
        name = tag[1].lower()
        if name in TAGS or name in ("html", "head", "title", "meta", "link"):
            return tag[0]
        return " " if name in closed or tag[0].endswith("/>") else f"&lt;{tag[0][1:]}"

    markup = re.sub(r"</?([A-Za-z][\w:.-]*)[^<>]*>", as_html, text)
    try:
        # With no block of its own, a field's line ends are what parts its paragraphs.
        if not re.search(r"(?i)<(p|div|br|li|tr)\b", markup):
            markup = markup.replace("\n", "<br>")
        return "\n".join(paragraph.text for paragraph in paragraphs_of(source, markup))
    except BlankError:
        return ""
