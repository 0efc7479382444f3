"""Spaces that a file squeezes to almost nothing, as some browsers do before a link."""

from .boxes import Box

# Stands in a word where its letters lie a little apart.
SLIGHT_GAP = "\x01"


def settle_slight_gaps(words: list[Box]) -> None:
    """A gap is a space if the document has both halves as words, and never the whole."""
    doubtful = [word for word in words if SLIGHT_GAP in word.text]
    known = {_bare(word.text) for word in words} if doubtful else set()
    for word in doubtful:
        halves = _bare(word.text).split(SLIGHT_GAP)
        is_space = known.issuperset(halves) and "".join(halves) not in known
        word.text = word.text.replace(SLIGHT_GAP, " " * is_space)


def _bare(text: str) -> str:
    return text.lower().strip(".,;:()\"'“”‘’—")
