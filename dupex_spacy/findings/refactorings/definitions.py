"""The terms that a text defines: what for, where they hold, and in which manner."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...prose import flat
from ..corpus import Occurrence
from ..phrases.names import Names

# A longer meaning is not written out again.
_LONGEST = 30
_CLOSE = 300
_LEADS_IN = re.compile(r"[^.\n]{0,120}(?:\Z|[:—])")
_QUOTES = "\"'“”‘’„*_"
# Over the letters of `shapes`, read backwards from a bracket: a name, and "Inc." at its end.
_NAME_BEFORE = re.compile(rb"(?:\.?[WN],?)?[WNn]*[WN]")
_ENDS = re.compile(rb"\.?\|")


class Definition(NamedTuple):
    """A defined term. `wording` are the positions of what it stands for, if that is short."""

    term: str
    place: Occurrence
    position: int
    wording: tuple[int, int] | None
    # The level in which it holds, such as "chapter", if the text says so.
    level: str | None
    # How it is written: "In this chapter,", "the term" and "means". In brackets it has no verb.
    lead: str = ""
    noun: str = ""
    verb: str = ""


class Manner(NamedTuple):
    """How an instrument writes its definitions."""

    quotes: str
    lead: str
    noun: str
    verb: str
    has_capitals: bool


def find_definitions(names: Names) -> Iterator[Definition]:
    """The terms in quotes, and the acronyms that follow their names in brackets."""
    corpus, rules = names.shapes.corpus, names.shapes.grammar
    means, scope = re.compile(rules.means), re.compile(rules.scope)
    naming = re.compile(rules.naming, re.VERBOSE)
    noun_before = re.compile(rf"(?i){rules.term_noun} $|$")
    index, searched, lead = -1, 0, None
    for position in corpus.find(["{term}"]).tolist():
        place = corpus.between(position, position + 1)
        text, term = place.source.text, flat(place.text).strip(_QUOTES + ",. ")
        if place.index != index:
            index, searched, lead = place.index, 0, None
        lead = _last_lead(scope, text, searched, place.start) or lead
        searched = place.start
        before = text[max(place.start - 90, 0) : place.start]
        if not term:
            continue
        if bracket := naming.search(before):
            stated = scope.search(bracket[0])
            opening = corpus.occurrence(index, place.start - len(bracket[0]), place.start)
            is_alone = text.startswith(")", place.end) or text.startswith(".)", place.end)
            wording = _name_before(corpus.positions_of(opening)[0], names) if is_alone else None
            yield Definition(term, place, position, wording, stated and stated["level"].lower())
            continue
        stated = lead if lead and _leads_in(lead, place) else None
        verb = means.match(text, place.end)
        wording = verb and _meaning(position + 1 + len(verb[1].split()), names)
        noun = noun_before.search(before[-len(rules.term_noun) - 1 :])
        yield Definition(
            *(term, place, position, wording or None, stated and stated["level"].lower()),
            lead=flat(stated["lead"]).lower() if stated else "",
            noun=noun[0].lower() if noun else "",
            verb=flat(verb[1]) if verb else "",
        )
    yield from _acronyms(names)


def manner_of(definitions: Sequence[Definition], default: Manner) -> Manner:
    """The habits of most of these definitions."""

    def usual(values: Sequence[str], otherwise: str) -> str:
        counts = Counter(values)
        return max(counts, key=lambda value: (counts[value], value), default=otherwise)

    quoted = [own for own in definitions if own.place.text[0] in _QUOTES]
    sentences = [own for own in quoted if own.verb]
    # A few definitions in brackets are at home in any text.
    brackets = sum(own.place.source.text.startswith(")", own.place.end) for own in quoted)
    is_bracketed = brackets > 4 * len(sentences)
    return Manner(
        usual([own.place.text[0] + own.place.text[-1] for own in quoted], default.quotes),
        usual([own.lead for own in sentences if own.lead], default.lead),
        usual([own.noun for own in sentences], default.noun),
        "" if is_bracketed else usual([own.verb for own in sentences], default.verb),
        3 * sum(own.term[0].isupper() for own in quoted) > 2 * len(quoted),
    )


def _last_lead(scope: re.Pattern[str], text: str, start: int, end: int) -> re.Match[str] | None:
    """The last "In this chapter" between two offsets. It mostly stands close to the end."""
    for low in (max(start, end - _CLOSE), start):
        if found := list(scope.finditer(text, low, end)):
            return found[-1]
    return None


def _leads_in(lead: re.Match[str], place: Occurrence) -> bool:
    """Whether "In this chapter" opens the term's sentence, or the list that holds it."""
    return bool(_LEADS_IN.match(place.source.text, lead.end(), place.start))


def _meaning(start: int, names: Names) -> tuple[int, int] | None:
    """What follows "means", without its article, if the sentence or the item ends soon."""
    letters, tokens = names.shapes.letters, names.shapes.corpus.tokens
    start += letters[start] in b"td"
    for end in range(start, min(start + _LONGEST, len(letters))):
        if _ENDS.match(letters, end) or tokens.vocabulary[tokens.symbols[end]] in ";.":
            # A stop within a sentence, as in "Inc.", leaves the end in doubt.
            if tokens.vocabulary[tokens.symbols[end]] == "." and b"|" not in letters[end : end + 3]:
                return None
            return (start, end) if end > start else None
    return None


def _name_before(bracket: int, names: Names) -> tuple[int, int] | None:
    """The name that a bracket follows, unless it is only the end of a longer wording."""
    low = max(bracket - _LONGEST, 0)
    name = _NAME_BEFORE.match(names.letters[low:bracket][::-1])
    return (bracket - name.end(), bracket) if name and name.end() > 1 else None


def _acronyms(names: Names) -> Iterator[Definition]:
    corpus = names.shapes.corpus
    for start, end in names.spans:
        if end - start > 2 and names.shapes.at(end, 3) == b".w.":
            place = corpus.between(end + 1, end + 2)
            is_bracketed = corpus.between(end, end + 3).text == f"({place.text})"
            if is_bracketed and place.text == initials(start, end, names):
                yield Definition(place.text, place, end + 1, (start, end), None)


def initials(start: int, end: int, names: Names) -> str:
    """Those of the content words of a name."""
    return "".join(
        stem[0] for stem in names.shapes.stems(start, end - start, b"wW") if stem
    ).upper()
