"""Markdown, read as the HTML that it stands for, with each block on its own line of the file."""

import re
from html import escape

from markdown_it import MarkdownIt
from markdown_it.token import Token

from ...lang import word_set
from ...section import Section
from ..source import Source
from ..structure import PRINT
from . import sections_of
from .body import BLOCKS

# The parser counts a list and its item as two levels, and drops what is too deep without a word.
_MAX_NESTING = 100
TAGS = BLOCKS | word_set(
    "a abbr aside b br cite code col colgroup del em font i iframe img ins kbd mark nav path q s "
    "script small span strike strong style sub sup svg math mi mn mo mrow mfrac msup tt u"
)
_FRONT_MATTER = re.compile(
    r"\s*(---|\+\+\+) *\n(?=\s*(#.*\n\s*)*[\w\"' -]+[:=])(?s:.*?)\n(\1|\.\.\.) *$", re.M
)
_GAZETTE_RECORD = re.compile(PRINT.gazette_record, re.MULTILINE)
_EXTENSIONS = re.compile(
    r"""\{%[^{}\n]*%\}                  # {% template tags %}
      | \[\^[\w-]+\]:?                  # [^1], a footnote's mark
      | \[![A-Z]+\]                     # [!NOTE]
      | \{:?(\ ?[\#.][\w:-]+)+\ ?\}$    # {#anchor .class}
      | ^\[\[?_?TOC_?\]\]?$             # a table of contents
      | ^:{3,}\ ?(\w+|\{.*\})?$         # the fence of a division
      | ^:(?=[ \t])                     # a definition
    """,
    re.VERBOSE | re.MULTILINE,
)
# The target of a link is an address, unlike the blank in "[Name of Buyer]: ______".
_NO_LINK_DEFINITION = re.compile(r"^( {0,3})(?=\[[^\]\n]+\]:[ \t]*[^\s/#.:<]+\.?[ \t]*$)", re.M)


def read_sections(source: Source) -> list[Section]:
    text = source.text()
    if front := _FRONT_MATTER.match(text):
        text = "\n" * front[0].count("\n") + text[front.end() :]
    text = _GAZETTE_RECORD.sub(lambda match: "\n" * match[0].count("\n"), text, count=1)
    # In law, indented text is a subparagraph and not code.
    parser = MarkdownIt("commonmark", {"maxNesting": 2 * _MAX_NESTING + 10})
    parser.enable(["table", "strikethrough"]).disable("code")
    pieces = ["<body>"]
    line = depth = 0
    tokens = parser.parse(_NO_LINK_DEFINITION.sub(r"\1\\", _EXTENSIONS.sub("", text)))
    _count_items(tokens)
    for token in tokens:
        if token.map and token.map[0] > line:
            pieces.append("\n" * (token.map[0] - line))
            line = token.map[0]
        depth += token.nesting if token.tag in ("li", "blockquote") else 0
        if depth > _MAX_NESTING:
            raise source.error(f"blocks nest more than {_MAX_NESTING} deep", line + 1)
        pieces.append(_html(token))
        line += pieces[-1].count("\n")
    return sections_of(source, "".join(pieces))


def _count_items(tokens: list[Token]) -> None:
    """A list whose items all say "1." counts up. Other numbers stand, since they get cited."""
    written: dict[int, tuple[str, int]] = {}
    for token in tokens:
        if token.type == "ordered_list_open":
            written.pop(token.level + 1, None)
        elif token.type == "list_item_open" and token.info:
            before, shown = written.get(token.level, ("", 0))
            shown = shown + 1 if token.info == before else int(token.info)
            written[token.level] = token.info, shown
            token.info = str(shown)


def _html(token: Token) -> str:
    if token.type == "inline":
        return "".join(map(_html, token.children or []))
    if token.type in ("html_block", "html_inline"):
        # "<Name of Buyer>" is a blank to fill in, and no tag.
        return re.sub(
            r"<(?=/?([A-Za-z][\w-]*))",
            lambda match: "<" if match[1].lower() in TAGS else "&lt;",
            token.content,
        )
    if token.type in ("softbreak", "hardbreak"):
        return "\n" if token.type == "softbreak" else "<br>\n"
    if token.type == "fence":
        return f"<pre>\n{escape(token.content)}</pre>"
    if token.type == "list_item_open":
        return f'<li value="{token.info}">'
    if token.type == "link_open":
        return f'<a href="{escape(str(token.attrGet("href")))}">'
    if token.nesting:
        return f"<{token.tag}>" if token.nesting > 0 else f"</{token.tag}>"
    return "" if token.type == "image" else escape(token.content)
