"""Put a term in the place of a wording, and write its definition as the document would."""

from typing import NamedTuple

from ....document.document import Document
from ....lang import defining, things
from ....prose import flat
from ...corpus import Occurrence
from ..names import Names, Span
from .candidates import ShortTerm


class Rewrite(NamedTuple):
    """The words that go, and those that take their place."""

    place: Occurrence
    text: str

    @property
    def saved(self) -> int:
        return len(self.place.text.split()) - len(self.text.split())


def rewrite(start: int, end: int, term: ShortTerm, names: Names) -> Rewrite:
    """For the wording between two positions. The place holds the article too, if that changes."""
    rules, letters, text = names.shapes.grammar, names.shapes.letters, term.text
    if term.plural:
        text = term.plural if is_plural(start, end, names) else term.singular
    before = names.shapes.word(start - 1)
    if before in rules.indefinite and before != rules.indefinite_for(text):
        start, text = start - 1, f"{rules.indefinite_for(text)} {text}"
    elif term.takes_article is False and letters[start - 1] == ord("t"):
        # In "the NASA budget" the article is the budget's.
        start -= letters[end] not in b"wW"
    elif term.takes_article and letters[start - 1] not in b"tdwW'":
        text = f"{rules.definite} {text}"
    place = names.corpus.between(start, end)
    if place.text[0].isupper() and (letters[start - 1] == ord("|") or letters[start] in b"td"):
        text = text[0].upper() + text[1:]
    return Rewrite(place, text)


def is_plural(start: int, end: int, names: Names) -> bool:
    """Whether the first item of a list ends in a plural."""
    shapes = names.shapes
    head = next((at for at in range(start, end) if shapes.letters[at] in b",&/f"), end) - 1
    word = shapes.word(head)
    return shapes.words.stem(word) != word and not word.endswith(things(names.language).not_plural)


def sentence(
    term: ShortTerm, span: Span, level: str | None, document: Document, names: Names
) -> str:
    """As in: In this chapter, the term “Board” means the Board of Harbor Pilots."""
    shapes, style, rules = names.shapes, document.glossary.style, defining(names.language)
    wording, text = flat(names.corpus.between(*span).text), term.text
    if not term.plural:
        wording = f"{shapes.grammar.definite} {wording}"
    else:
        wording = wording[0].lower() + wording[1:]
        text = term.plural if is_plural(*span, names) else term.singular
        if text != term.plural:
            wording = f"{shapes.grammar.indefinite_for(wording)} {wording}"
    # A contract's definitions hold throughout, and say nothing of their scope.
    is_scoped = level in {*rules.levels, *rules.inner_levels, rules.section}
    lead = f"{style.lead} {level}, " if is_scoped and not document.is_contract else ""
    quoted = style.quotes[0] + text + style.quotes[1]
    whole = f"{lead}{style.noun}{quoted} {style.verb or rules.usual[2]} {wording}."
    return whole[0].upper() + whole[1:]


def bracket(term: ShortTerm, span: Span, document: Document, names: Names) -> str:
    """The first use, and after it the term: the Board of Harbor Pilots (the “Board”)."""
    grammar, rules = names.shapes.grammar, defining(names.language)
    text, article = term.text, grammar.definite
    if term.plural and is_plural(*span, names):
        text, article = term.plural, rules.together
    elif term.plural:
        text, article = term.singular, rules.each + grammar.indefinite_for(text)
    elif term.takes_article and b"&" in names.letters[slice(*span)]:
        article = rules.together + article
    quotes = document.glossary.style.quotes
    named = f"{article} {quotes[0]}{text}{quotes[1]}" if article else text
    return f"{flat(names.corpus.between(*span).text)} ({flat(named)})"
