"""Spaces that a file squeezes to almost nothing, as some browsers do before a link."""

import re
from collections import Counter
from itertools import pairwise

from .boxes import Box

# These stand in a word where its letters lie a little apart, or are only just out of step.
SLIGHT_GAP, SEAM = "\x01", "\x03"
_MARK = re.compile(f"[{SLIGHT_GAP}{SEAM}]")


def settle_slight_gaps(words: list[Box]) -> None:
    """The rest of the document says whether the letters on each side are two words."""
    doubtful = [word for word in words if _MARK.search(word.text)]
    texts = [_bare(word.text) for word in words] if doubtful else []
    unmarked, pairs = Counter(texts), Counter(pairwise(texts))
    unbroken = Counter(_MARK.sub("", text) for text in texts)
    apart = {_halves(mark) for word in doubtful for mark in re.finditer(SLIGHT_GAP, word.text)}

    def settled(mark: re.Match[str]) -> str:
        first, second = halves = _halves(mark)
        whole = first + second
        are_words = unmarked[first] and unmarked[second] and unmarked[whole] * 2 < unbroken[whole]
        return " " if pairs[halves] > unbroken[whole] or (are_words and halves in apart) else ""

    for word in doubtful:
        word.text = _MARK.sub(settled, word.text)


def _halves(mark: re.Match[str]) -> tuple[str, str]:
    before, after = mark.string[: mark.start()], mark.string[mark.end() :]
    return _bare(_MARK.sub("", before)), _bare(_MARK.sub("", after))


def _bare(text: str) -> str:
    return text.lower().strip(".,;:()\"'“”‘’—")
