"""The markup of gesetze-im-internet.de: a flat list of norms, each with its own description."""

from ....document.contents import is_contents_title
from ....lang import outline_words, word_set
from ...structure import PRINT
from ...structure.tree import Node
from ..dialect import Dialect, first_text
from ..reshaping import HEADING, LEVEL, NUMBER, level, nest

_ANNEXES = tuple(map(str.capitalize, outline_words("de").annexes))
_NO_TEXT = PRINT.repealed | {"-"}


def _divide(root: Node) -> None:
    def opened_by(norm: Node) -> tuple[int, Node] | None:
        if norm.tag != "norm":
            return None
        texts = norm.elements("textdaten")
        name, title = first_text(norm, "enbez"), first_text(norm, "titel")
        if name or not (key := first_text(norm, "gliederungskennzahl")):
            opened = level(norm.line, name, title)
            is_void = is_contents_title(name) or first_text(norm, "text") in _NO_TEXT
            opened.children += [] if is_void else texts
            return (0 if name.startswith(_ANNEXES) else 9), opened
        name, title = (first_text(norm, f"gliederungs{part}") for part in ("bez", "titel"))
        opened = level(norm.line, name, title)
        opened.children += texts
        # The key has three digits for each level.
        return len(key) // 3, opened

    root.children[:0] = list(root.descendants("metadaten"))[:1]
    nest(root, opened_by)


GII = Dialect(
    name="gesetze-im-internet",
    roots=word_set("dokumente"),
    sections=frozenset(),
    levels=word_set(LEVEL),
    numbers=word_set(f"{NUMBER} DT"),
    headings=word_set(HEADING),
    quotations=word_set("Revision"),
    inline=word_set("B I U F SUB SP small Citation"),
    omitted=word_set("fussnoten Footnotes FnR FnArea TOC kommentar sentence"),
    front=word_set("metadaten"),
    cite=lambda root: first_text(root, "amtabk", "jurabk"),
    raised=word_set("SUP"),
    unspaced=word_set("NB"),
    aliases={("SUP", "class", "Rec"): "sentence"},
    steps=(_divide,),
)
