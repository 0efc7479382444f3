"""The one classifier of edits: an edit changes the meaning unless it is known not to.

Here stands the list of the edits of form. That of what is no edit at all is in `marks.pyx`.
"""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import filterfalse
from unicodedata import category

from ..characters import normalise
from ..lang import Lexicon, lexicon
from .differences import ENDS, OPENS
from .kinds import kind_of, spoken
from .values import is_same_value
from .words import Flag

# The weights. All but the first change the meaning, and they only set the order. A minor edit is
# one of punctuation or of uneven style. A major one touches a value, a duty, a negation, a
# condition or a party.
FORM, MINOR, WORDING, MAJOR = range(4)

# A longer edit is of no kind in particular, though it may hold a "not".
_SHORT = 5
_TOKEN = re.compile(r"\{\w+\}|[^\W_]+|\S")
_PHONE = re.compile(r"(?:\(?\d{3}[)-] ?)?\d{3}-\d{4}")
_LABELS = re.compile(r"[\w\s().§]*")
_ENDS_ITEM, _ARITHMETIC = frozenset(".,;:-"), frozenset("*/-")
_ITEM, _POINTER, _VALUE = int(Flag.ITEM), int(Flag.POINTER), int(Flag.VALUE)
_SENTENCE, _WEIGHTY = int(Flag.SENTENCE), int(Flag.WEIGHTY)


@lru_cache(maxsize=2**14)
def classify(usual: str, found: str, size: int, flags: int, language: str) -> tuple[str, int]:
    """The kind and the weight of what `differences` gives: two texts, their words and flags."""
    if size > _SHORT and flags & _WEIGHTY and not flags & _VALUE:
        return "other", MAJOR
    if not (usual + found).isascii():
        usual, found = normalise(usual).text, normalise(found).text
    words = lexicon(language)
    old, new = _tokens(usual, words), _tokens(found, words)
    if flags & _ITEM:
        return "number", FORM if old and new and _LABELS.fullmatch(usual + found) else MINOR
    if flags & ENDS and not size and _ENDS_ITEM.issuperset(old + new):
        return "punctuation", FORM
    if old == new:
        if flags & OPENS and usual[1:] == found[1:]:
            return "spelling", FORM
        return "spelling", MINOR if usual.isupper() or found.isupper() else WORDING
    if (flags & _POINTER or _PHONE.fullmatch(usual)) and spoken(old) != spoken(new):
        return "number", WORDING
    if flags & _VALUE:
        return "number", FORM if is_same_value(usual, found, words) else MAJOR
    kind = "other"
    if size <= _SHORT:
        first = int(flags & _SENTENCE > 0)
        inner = (_TOKEN.findall(text)[first:] for text in (usual, found) if text != text.lower())
        named = not words.capital_nouns and any(w[0].isupper() for side in inner for w in side)
        kind = kind_of(old, new, named, words)
    weight = _weight(kind, usual, found, old, new, words)
    if weight == FORM and usual[:1].isupper() != found[:1].isupper() and kind != "number":
        weight = FORM if flags & OPENS else WORDING
    return kind, MAJOR if flags & _WEIGHTY and weight == WORDING else weight


def weight_of(kind: str, usual: str, found: str, words: Lexicon) -> int:
    """That of two wordings, as the source has them or as tokens, whatever their place."""
    return _weight(kind, usual, found, _tokens(usual, words), _tokens(found, words), words)


def _weight(
    kind: str, usual: str, found: str, old: list[str], new: list[str], words: Lexicon
) -> int:
    changed = {token for token in {*old, *new} if old.count(token) != new.count(token)}
    if kind == "number":
        # Without a unit, 1.10 may be a version; and "first" is not "one".
        is_plain = "." not in old + new and any(token.isdigit() for token in old + new)
        return FORM if is_plain and is_same_value(usual, found, words) else MAJOR
    marks = set(filterfalse(str.isalnum, changed))
    if marks and (any(map(_is_sign, marks)) or len(marks & _ARITHMETIC) > 1):
        return MAJOR
    before, after = spoken(old), spoken(new)
    if before == after:
        return _weight_of_marks(marks, f"{usual} {found}")
    if "".join(before) == "".join(after):
        if "'" in old + new or any(re.match(words.telling_hyphen, "".join(w)) for w in (old, new)):
            return WORDING
        return FORM if all(token.isalpha() for token in changed - {"-"}) else MINOR
    if len(old) == len(new) == 1 and words.are_one_word(old[0], new[0]):
        return FORM
    if is_harmless(kind, old, new, words) and not changed & words.conditions:
        return MINOR
    is_major = changed & words.modals or changed & words.negations or changed & words.conditions
    return MAJOR if is_major or kind in ("negation", "logical operator") else WORDING


def is_harmless(kind: str, usual: Sequence[str], found: Sequence[str], words: Lexicon) -> bool:
    """A list that gains an item moves its "and", and "will" for "shall" is uneven style."""
    if kind == "logical operator":
        return words.operators.isdisjoint(usual) or words.operators.isdisjoint(found)
    sides = [words.modals.intersection(side) for side in (usual, found)]
    return kind == "modal" and all(modals and modals <= words.duties for modals in sides)


def category_of(kind: str, usual: str, found: str, is_even: bool, words: Lexicon) -> str:
    """What the weight of a variant says of it, where nothing else shows a slip."""
    weight = weight_of(kind, usual, found, words)
    is_slip = weight == WORDING and kind in ("small word", "spelling") and not is_even
    return "style" if weight <= MINOR else "slip" if is_slip else "meaning"


def _weight_of_marks(changed: set[str], texts: str) -> int:
    """A mark is minor, unless it is that of a number, as in ".5%" and "-18"."""
    is_of_number = not changed.isdisjoint(re.findall(r"[.,-](?=[$€£¥.]*\d)", texts))
    return MAJOR if is_of_number else WORDING if changed & {"[", "]"} else MINOR


def _tokens(text: str, words: Lexicon) -> list[str]:
    text = text.lower()
    for short, full in words.contractions.items():
        text = text.replace(short, full)
    return _TOKEN.findall(text)


def _is_sign(token: str) -> bool:
    """Of mathematics or of a currency, or a tick. A bar only parts the cells of a table."""
    return token == "%" or (token != "|" and category(token[0]) in ("Sm", "Sc", "So"))
