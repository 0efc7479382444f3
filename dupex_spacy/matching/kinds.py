"""What kind of difference there is between two wordings."""

from collections.abc import Sequence

from ..document.tokens import is_placeholder
from ..lang import Lexicon
from .words import AMOUNTS

NAME = "agent or name"
# The shipped ranker knows a kind by its place here.
KINDS = [
    *("logical operator", "modal", "negation", "number", "small word", "spelling", "other"),
    *(NAME, "punctuation"),
]
_SIGNS = frozenset("<>=+±≤≥%×")
_BUILT_IN = AMOUNTS | {"{enum}", "{reference}", "{term}"}


def kind_of(usual: Sequence[str], found: Sequence[str], named: bool, words: Lexicon) -> str:
    """The kind of difference. `named` says that the source writes the words as a name."""
    old, new = spoken(usual), spoken(found)
    if old == new:
        return "number" if _SIGNS & ({*usual} ^ {*found}) else "punctuation"
    gone, come = [w for w in old if w not in new], [w for w in new if w not in old]
    changed = {*gone, *come}
    swap = (gone[0], come[0]) if len(gone) == len(come) == 1 else None
    if changed and all(w[0].isdigit() or w in words.numbers or w in AMOUNTS for w in changed):
        return "number"
    if "".join(old) == "".join(new):
        return "spelling"
    if changed & words.negations or (swap and _are_opposites(*swap, words)):
        return "negation"
    if changed and changed <= words.operators:
        return "logical operator"
    if changed & words.modals and changed <= words.function_words:
        return "modal"
    if (gone and come and changed <= words.pronouns) or (swap and _are_two_parties(*swap, words)):
        return NAME
    if changed and changed <= words.function_words:
        return "small word"
    if swap and _look_alike(*swap, words, most=1 if named else 2):
        return "spelling"
    if named or any(is_placeholder(w) and w not in _BUILT_IN for w in changed):
        return NAME
    return "other"


def shared_start(sequences: Sequence[Sequence[object]]) -> int:
    """The length of the start that all these sequences have in common."""
    columns = enumerate(zip(*sequences, strict=False))
    return next((i for i, column in columns if len(set(column)) > 1), min(map(len, sequences)))


def spoken(tokens: Sequence[str]) -> list[str]:
    """Without punctuation and the numbers of items."""
    return [token for token in tokens if (len(token) > 1 or token.isalnum()) and token != "{enum}"]


def _are_opposites(one: str, other: str, words: Lexicon) -> bool:
    if _is_pair(one, other, words.opposites):
        return True
    stem = shared_start([one[::-1], other[::-1]])
    return stem >= 4 and _is_pair(one[:-stem], other[:-stem], words.opposite_prefixes)


def _is_pair(one: str, other: str, pairs: frozenset[str]) -> bool:
    return f"{one}/{other}" in pairs or f"{other}/{one}" in pairs


def _are_two_parties(one: str, other: str, words: Lexicon) -> bool:
    """Such as "lessor" and "lessee", which look like a slip of the pen."""
    stems = {words.stem(one), words.stem(other)}
    roots = {stem.removesuffix(ending) for stem in stems for ending, _ in words.party_endings}
    return any(stems == {root + a, root + b} for root in roots for a, b in words.party_endings)


def _look_alike(one: str, other: str, words: Lexicon, most: int) -> bool:
    """Whether at most `most` letters in one spot differ, or the ending of a plural."""
    if min(len(one), len(other)) < 3:
        return False
    start = shared_start([one, other])
    end = shared_start([one[start:][::-1], other[start:][::-1]])
    rests = {one[start : len(one) - end], other[start : len(other) - end]}
    return rests in map(set, words.plurals) or max(map(len, rests)) <= min(most, start + end - 1)
