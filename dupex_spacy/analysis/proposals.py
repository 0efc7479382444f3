"""The term, the scope and the defining sentence of a refactoring."""

from collections.abc import Container, Iterator, Sequence
from itertools import count, takewhile

from ..section import Section
from .grammar import Grammar

# What a section is called when it is the whole scope.
_SECTION = "section"


def narrowest_scope(sections: Sequence[Section]) -> tuple[str | None, str | None]:
    """The name and the level of the narrowest unit that holds all these sections."""
    first = sections[0]
    if len(sections) == 1:
        return (first.id, _SECTION) if first.hierarchy else (None, None)
    columns = zip(*(section.hierarchy for section in sections), strict=False)
    shared = [column[0] for column in takewhile(lambda column: len(set(column)) == 1, columns)]
    # Article 5 of one contract is not article 5 of another; a title may span several files.
    if not shared or (shared[0][0] != "title" and len({s.file for s in sections}) > 1):
        return None, None
    return ", ".join(_unit(level, name) for level, name in shared), shared[-1][0]


def _unit(level: str, name: str) -> str:
    # "heading2" is how deep a heading stands, and no word that a reader knows it by.
    return name if level[-1:].isdigit() else f"{level} {name}"


def definition(term: str, wording: str, level: str | None, rules: Grammar) -> str:
    """The sentence that defines the term, for the head of its scope."""
    sentence = rules.scoped if level in rules.levels else rules.unscoped
    # A wording such as "Acme Holdings Inc." brings its own full stop.
    return sentence.format(
        term=term, wording=wording.removesuffix("."), level=rules.levels.get(level or "")
    )


def acronyms(words: Sequence[str], shape: bytes) -> Iterator[str]:
    """Initials of the content words; then also those of the small words."""
    pairs = list(zip(words, shape, strict=True))
    year = [word for word, letter in pairs if letter in b"9"]
    for letters in (b"wW", b"wWf&"):
        initials = "".join(word[0] for word, letter in pairs if letter in letters).upper()
        yield " ".join([initials, *year])


def chain_terms(words: Sequence[str], shape: bytes, nouns: bool, rules: Grammar) -> Iterator[str]:
    """Working names: "covered identification" for nouns, "sell etc." for any chain."""
    content = [word for word, letter in zip(words, shape, strict=True) if letter in b"wW"]
    first = next((i for i, letter in enumerate(shape) if letter in b",&/"), 0)
    head = _hyphenated(words, shape, first - 1)
    if nouns:
        # What follows "or other" names the kind.
        generic = shape[: len(shape)].rstrip(b"wWf-").endswith((b"/d", b"&d", b"/dd", b"&dd"))
        yield rules.noun_term.format(head=content[-1] if generic else head, first=head)
    yield rules.other_term.format(first=head)
    yield rules.other_term.format(first=f"{head}, {content[-1]}")


def _hyphenated(words: Sequence[str], shape: bytes, last: int) -> str:
    start = last
    while start > 1 and shape[start - 1] == ord("-"):
        start -= 2
    return "".join(words[start : last + 1])


def unused(terms: Iterator[str], used: Container[str]) -> str:
    """The first term that is not in use; failing that, the first with a number."""
    choices = list(terms)
    numbered = (f"{choices[0]} {number}" for number in count(2))
    return next(term for group in (choices, numbered) for term in group if term not in used)
