"""A text layer whose codes are not the letters that the page shows."""

import re
from collections import Counter, defaultdict

from ..source import Source
from .boxes import Box

# In any language that is written in Latin letters, these make up half of a text or more.
_COMMONEST = b"aeinorst"
_LEAST_COMMON_SHARE = 0.42
_FEWEST_CHARACTERS = 40
_UNMAPPED = re.compile("[\ue000-\uf8ff\ufffd\x0e-\x1f]")
_ADVICE = "run OCR on it first"


def check_letters(source: Source, pages: list[list[Box]]) -> None:
    """Refuse a file that is mostly garbled, and warn of single pages or fonts."""
    text = "".join(word.text for words in pages for word in words)
    if len(_UNMAPPED.findall(text)) > len(text) / 5:
        raise source.error(f"has fonts that do not map to letters; {_ADVICE}")
    by_font = defaultdict(list)
    for number, words in enumerate(pages, 1):
        for word in words:
            by_font[number, word.font].append(word.text)
    garbled = {key: texts for key, texts in by_font.items() if _is_garbled(texts)}
    size = sum(len(text) for texts in garbled.values() for text in texts)
    if size > max(len(text) / 2, 4 * _FEWEST_CHARACTERS):
        raise source.error(f"has a text layer that does not read as words; {_ADVICE}")
    if numbers := sorted({number for number, _ in garbled}):
        source.warn(
            f"has text that does not read as words on page{'s' * (len(numbers) > 1)} "
            f"{', '.join(map(str, numbers))}; if it is garbled, {_ADVICE}"
        )


def _is_garbled(words: list[str]) -> bool:
    # Each word counts once, since a table repeats its codes. Figures and rules say nothing.
    telling = {
        word for word in words if not re.fullmatch(r"[\d.,:;/()$%§*_–—\-]+|[IVXivx().]+", word)
    }
    text = "".join(telling)
    if len(text) < _FEWEST_CHARACTERS:
        return False
    signs = re.findall(r"[!#$%&*+<=>?@\\^`{|}~\x80-\x9f]", text)
    accents = re.findall("[À-ÿ]", text)
    if len(_UNMAPPED.findall(text) + signs) > len(text) / 4 or len(accents) > len(text) * 0.6:
        return True
    latin = re.sub("[^a-z]", "", text.lower())
    if len(latin) < max(len(text) * 0.6, _FEWEST_CHARACTERS):
        return False
    # A short sample may stray further by chance.
    least = min(_LEAST_COMMON_SHARE, 0.58 - 2 / len(latin) ** 0.5)
    counts = Counter(code % 26 for code in latin.encode())
    shares = [sum(counts[(c + n) % 26] for c in _COMMONEST) / len(latin) for n in range(26)]
    return shares[0] < least or max(shares[1:]) > shares[0] + max(0.15, 2.2 / len(latin) ** 0.5)
