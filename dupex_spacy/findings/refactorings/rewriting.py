"""Put a term in the place of a wording, and keep the article before it right."""

from typing import NamedTuple

from ..corpus import Occurrence
from ..phrases.shapes import Shapes


class Term(NamedTuple):
    """A short term, and what it needs before it."""

    text: str
    # True for "the Company", False for "NASA", None to leave what stands there.
    takes_article: bool | None = None
    # Where the wording stands in both numbers.
    singular: str = ""
    plural: str = ""


class Rewrite(NamedTuple):
    """The words that go, and those that take their place."""

    place: Occurrence
    text: str

    @property
    def saved(self) -> int:
        return len(self.place.text.split()) - len(self.text.split())


def rewrite(start: int, end: int, term: Term, shapes: Shapes) -> Rewrite:
    """For the wording between two positions. The place holds the article too, if that changes."""
    corpus, rules, letters = shapes.corpus, shapes.grammar, shapes.letters
    tokens, text = corpus.tokens, term.text
    if term.plural:
        text = term.plural if is_plural(start, end, shapes) else term.singular
    before = "" if letters[start - 1] == ord("|") else tokens.vocabulary[tokens.symbols[start - 1]]
    if before in rules.indefinite and before != rules.indefinite_for(text):
        start, text = start - 1, f"{rules.indefinite_for(text)} {text}"
    elif term.takes_article is False and letters[start - 1] == ord("t"):
        # In "the NASA budget" the article is the budget's.
        start -= letters[end] not in b"wW"
    elif term.takes_article and letters[start - 1] not in b"tdwW'":
        text = f"{rules.definite} {text}"
    place = corpus.between(start, end)
    if place.text[0].isupper() and (letters[start - 1] == ord("|") or letters[start] in b"td"):
        text = text[0].upper() + text[1:]
    return Rewrite(place, text)


def is_plural(start: int, end: int, shapes: Shapes) -> bool:
    """Whether the first term of a chain ends in a plural."""
    shape = shapes.at(start, end - start)
    head = start + next((i for i, letter in enumerate(shape) if letter in b",&/f"), len(shape)) - 1
    (word,) = shapes.corpus.tokens.words([shapes.corpus.tokens.symbols[head]])
    return shapes.words.stem(word) != word and not word.endswith(shapes.grammar.not_plural)
