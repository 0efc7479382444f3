"""Cut a pattern down to the wording that a reader would quote."""

from collections.abc import Container, Sequence
from itertools import takewhile

from ...document.tokens import is_word
from ...lang import Lexicon

_MOST_PADDING = 2
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_OPENERS = {closer: opener for opener, closer in _CLOSERS.items()}
# Signs that belong to the number beside them.
_LEADING_SIGNS = frozenset("$€£¥§¶")
_TRAILING_SIGNS = frozenset("%‰°€")


def trimmed(tokens: Sequence[str], words: Lexicon) -> slice:
    """The part that is left without stray punctuation, brackets and item numbers at its edges."""
    start, end = _one_period(tokens)
    while start < end:
        if _stray_at_start(tokens, start, end, words):
            # The "s" of a possessive goes with its apostrophe.
            start += 2 if tuple(tokens[start : min(start + 2, end)]) == ("'", "s") else 1
        elif _stray_at_end(tokens, start, end, words):
            end -= 1
        elif (cut := _stump(tokens[start:end][::-1], _CLOSERS)) is not None:
            end -= cut
        elif (cut := _stump(tokens[start:end], _OPENERS)) is not None:
            start += cut
        else:
            break
    return slice(start, end)


def is_padded(
    tokens: tuple[str, ...], wordings: Container[tuple[str, ...]], words: Lexicon
) -> bool:
    """Whether this is another of the wordings, with only small words such as "as the" around it."""
    before = sum(1 for _ in takewhile(words.small_words.__contains__, tokens[:_MOST_PADDING]))
    after = sum(
        1 for _ in takewhile(words.small_words.__contains__, tokens[: -_MOST_PADDING - 1 : -1])
    )
    return any(
        (start or cut) and tokens[start : len(tokens) - cut] in wordings
        for start in range(before + 1)
        for cut in range(after + 1)
    )


def _is_stray(token: str) -> bool:
    return token == "{enum}" or not is_word(token)


def _stray_at_start(tokens: Sequence[str], start: int, end: int, words: Lexicon) -> bool:
    token = tokens[start]
    if token in words.operators:
        return start + 1 < end and tokens[start + 1] == "{enum}"
    if not _is_stray(token) or token in _LEADING_SIGNS:
        return False
    if token == '"':
        return not _opens_quote(tokens, start, end)
    return token not in _CLOSERS or not _is_matched(tokens[start:end], token, _CLOSERS[token])


def _stray_at_end(tokens: Sequence[str], start: int, end: int, words: Lexicon) -> bool:
    token = tokens[end - 1]
    if token in words.operators:
        return end - 1 > start and tokens[end - 2] in (";", ",")
    if not _is_stray(token) or token in _TRAILING_SIGNS:
        return False
    if token == '"':
        return tokens[start:end].count('"') % 2 == 1
    for opener, closer in _CLOSERS.items():
        if token == closer:
            return not _is_matched(tokens[start:end][::-1], closer, opener)
    return True


def _stump(inwards: Sequence[str], partners: dict[str, str]) -> int | None:
    """The tokens from the edge up to a bracket that is cut off after a word or two."""
    for i, token in enumerate(inwards[:3]):
        if token in partners and partners[token] not in inwards[:i]:
            return i + 1
    return None


def _opens_quote(tokens: Sequence[str], start: int, end: int) -> bool:
    return tokens[start:end].count('"') % 2 == 0 and is_word(tokens[start + 1])


def _is_matched(tokens: Sequence[str], first: str, partner: str) -> bool:
    depth = 0
    for token in tokens:
        depth += (token == first) - (token == partner)
        if depth == 0:
            return True
    return False


def _one_period(tokens: Sequence[str]) -> tuple[int, int]:
    """A pattern that is one wording over and over stands for that wording."""
    size = len(tokens)
    period = _period(tokens) if 2 * len(set(tokens)) <= size else size
    if 2 * period > size:
        return 0, size
    # The run may have been entered anywhere; its wording begins after a full stop or an item.
    for mark in ("{enum}", ".", ";"):
        if mark in tokens[:period]:
            start = tokens.index(mark) + 1
            return start, start + period
    return 0, period


def _period(tokens: Sequence[str]) -> int:
    borders, border = [0], 0
    for token in tokens[1:]:
        while border and token != tokens[border]:
            border = borders[border - 1]
        border += token == tokens[border]
        borders.append(border)
    return len(tokens) - border
