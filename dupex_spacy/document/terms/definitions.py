"""Find the places in a text that define a term, and tell them from those that mention one."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from enum import Enum
from functools import cache
from operator import attrgetter
from typing import NamedTuple

import regex

from ...lang import defining, lexicon
from ...prose import flat
from ...section import Role
from ..outline import Outline, Provision

# An opening mark follows no word. A space after it comes from a bad conversion: " Term ".
_QUOTED = re.compile(
    r"""["“„«ʺ‘'‚](?<![^\W\d].)(?<!\).)(?:
        (?<=["“„«ʺ]) (?:(?<![^\s(].)\ )? [\w$\[*] [^"“”„«»ʺ]{0,120} ["”“»ʺ]
      | (?<=[‘'‚]) '? \w (?:[^"“”‘’'\n]|\b['’]\b){0,80} (?:''|['’‘])
    )(?!\w)""",
    re.VERBOSE,
)
_QUOTES = "\"'“”„«»ʺ‘’‚"
_BOLD = "[*_]{0,2}"
# Capitalised words with no quotes around them: Terms of Use.
_WORD = r"[\p{Lu}\d][\w&/’'-]*"
_BARE = rf"(?P<term>(?-i:(?=\p{{Lu}}){_WORD}(?: (?:(?:&|\p{{Ll}}{{2,3}}) )?{_WORD}){{0,6}}))"
# The start of a line, a sentence or an item.
_OPENING = r"(?:^|[\n\t.:;—•·]|\d(?=\s)|\w\))\s*"
_BRACKET = regex.compile(r"(?r)\((?:[^()]|\([^()]{0,60}\))*+")
_LABEL = regex.compile(rf"{_BARE}(?:\(s\))?(?::|\s*$)")
_ACRONYM = re.compile(r"\(([A-Z]{2,8})\)")
_TOKEN = re.compile(r"\w+|(?<=\w)[-/&'.](?=\w)|,(?= \w)")
_LETTER = re.compile(r"[^\W\d_]")
# From "In this chapter" to its term or its list, no sentence ends.
_SENTENCE, _LEAD = regex.compile(r"(?r)(?:[^.]++|\.(?=\S))*+(?:\.\s*\n)?"), 200
# The characters on either side of a term that tell what is done with it.
_CONTEXT = 400

_Span = tuple[int, int]


class Form(Enum):
    """How a place speaks of its term."""

    MEANS = '"Fee" means the sum of'
    NAMES = 'the sum of $5 (the "Fee")'
    EXTENDS = '"Fee" includes any tax'
    POINTS = '"Fee" has the meaning given in clause 4'


class Definition(NamedTuple):
    """A term where it is defined. The offsets take in its quotes."""

    form: Form
    # Where the wording that it stands for begins, after "means"; or ends, at its bracket.
    edge: int | None = None
    # How it is written: "the term ", "means" and “”.
    noun: str = ""
    verb: str = ""
    quotes: str = ""
    term: str = ""
    # The index of its section in the corpus.
    section: int = 0
    start: int = 0
    end: int = 0
    # The level for which it holds, if the text says so, and the words that do: "in this". With
    # none, it is for a provision that the text cites.
    level: str | None = None
    lead: str = ""

    @property
    def tokens(self) -> tuple[str, ...]:
        """Those that the term has where it is used."""
        return tuple(_TOKEN.findall(self.term.lower().replace("’", "'")))


def find_definitions(outline: Outline, section: int, language: str) -> list[Definition]:
    """Those of one section, in its order. What an amendment quotes defines for another law."""
    text = outline.section.text
    patterns, found = _patterns(language), []
    for terms in (*_quoted_terms(text, patterns), *_bare_subjects(text, patterns)):
        if manner := _manner(text, terms[0][0], terms[-1][1], patterns):
            found += [_placed(manner, text, section, *term) for term in terms]
    for span, bracket in _bare_names(text, patterns):
        found.append(_placed(Definition(Form.NAMES, bracket), text, section, *span))
    found = [each for each in found if _LETTER.search(each.term) and _is_in_body(each, outline)]
    return list(_with_levels(sorted(found, key=attrgetter("start")), outline, patterns))


def find_labels(outline: Outline, section: int) -> Iterator[Definition]:
    """The cells that hold only a name, as the rows of a form's cover page begin: Pilot Period."""
    text = outline.section.text
    for start, end, role, _ in outline.blocks:
        if role == Role.CELL and (label := _LABEL.match(text, start, end)):
            yield _placed(Definition(Form.MEANS), text, section, *label.span("term"))


def provisions_around(outline: Outline, offset: int) -> Iterator[Provision]:
    """Those that hold it, from the innermost outwards."""
    after = bisect_right(outline.provisions, offset, key=attrgetter("start"))
    provision = outline.provisions[after - 1] if after else None
    while provision:
        if offset < provision.end:
            yield provision
        provision = provision.parent


class _Patterns:
    """Those of a language. One with (?r) is matched backwards from a term."""

    def __init__(self, language: str) -> None:
        rules, self.words = defining(language), lexicon(language)
        article = rf"(?:\b{rules.article}\s*)?{_BOLD}"
        self.joint = _compiled(rf"{_BOLD}[,;/]?\s*(?:{rules.joint} )?{article}")
        self.verb = _compiled(
            rf"{_BOLD}(?P<aside>{rules.aside})??[,:—]?\s*(?:\(\w\)\s*)?"
            rf"(?P<verb>(?P<POINTS>{rules.points})"
            rf"|(?P<MEANS>{rules.means})|(?P<EXTENDS>{rules.extends}))\b(?P<space>\s*)"
        )
        self.explained = _compiled(rf"{_BOLD}(?:\s*:| [-–—]\s| {rules.explains}\b)")
        self.subject = _compiled(rf"(?r)(?:(?P<noun>\b{rules.noun} )|{_OPENING}|, ){article}")
        self.named = _compiled(
            rf"(?r)\b(?:{rules.names}[,:]?\s*{article}|(?P<weak>{rules.calls} ))"
        )
        self.bracketed = _compiled(
            rf"(?r)(?:(?P<first>\()\s*{article}|(?:[,;]|\b(?:{rules.article}|{rules.joint}))\s*{_BOLD})"
        )
        self.closes = _compiled(rf"{_BOLD}(?:(?P<alone>\.?\s*\))|[,;]|(?<=,.)| {rules.goes_on}\b)")
        self.mention = _compiled(rf"(?r)\b{rules.mentions}[,:]?\s*{article}")
        self.cited = _compiled(rf"(?r){rules.provision}\s*\(")
        self.cue = re.compile(rules.cue)
        self.bare_subject = _compiled(
            rf"(?r){_OPENING}{_BOLD}{_BARE}[*_:]* (?:{rules.before_cue} )?"
        )
        self.bare_name = _compiled(rf"\({rules.names_bare} {_BOLD}{_BARE}{_BOLD}\)")
        self.scope = _compiled(f"(?r){rules.scope}")


_patterns = cache(_Patterns)


def _compiled(pattern: str) -> regex.Pattern[str]:
    return regex.compile(pattern.replace(" ", r"\s++"), regex.IGNORECASE | regex.V0)


def _before(pattern: regex.Pattern[str], text: str, at: int) -> regex.Match[str] | None:
    return pattern.match(text, max(at - _CONTEXT, 0), at)


def _quoted_terms(text: str, patterns: _Patterns) -> list[list[_Span]]:
    """Each wording in quotes, with those that are listed beside it: "sale", "sell" and "sold"."""
    lists: list[list[_Span]] = []
    for quoted in _QUOTED.finditer(text):
        if not (lists and patterns.joint.fullmatch(text, lists[-1][-1][1], quoted.start())):
            lists.append([])
        lists[-1].append(quoted.span())
    return lists


def _bare_subjects(text: str, patterns: _Patterns) -> Iterator[list[_Span]]:
    """As in: 1.4 Net Sales shall mean."""
    for cue in patterns.cue.finditer(text):
        bare = _before(patterns.bare_subject, text, cue.start())
        if bare and bare["term"].split()[0].lower() not in patterns.words.function_words:
            yield [bare.span("term")]


def _bare_names(text: str, patterns: _Patterns) -> Iterator[tuple[_Span, int]]:
    """Each with its bracket: Acme Limited (the Company), the Board of Harbor Pilots (BHP)."""
    for bare in patterns.bare_name.finditer(text):
        yield bare.span("term"), bare.start()
    for acronym in _ACRONYM.finditer(text):
        words = re.findall(r"[\w’']+", text[max(acronym.start() - 120, 0) : acronym.start()])
        if "".join(word[0] for word in words if word[0].isupper()).endswith(acronym[1]):
            yield acronym.span(1), acronym.start()


def _manner(text: str, start: int, end: int, patterns: _Patterns) -> Definition | None:
    """How the terms between two offsets are defined, if they are."""
    subject = _before(patterns.subject, text, start)
    noun = flat(subject["noun"]).lower() + " " if subject and subject["noun"] else ""
    if verb := patterns.verb.match(text, end, end + _CONTEXT):
        form = next(form for form in Form if form != Form.NAMES and verb[form.name])
        if subject or not (verb["aside"] or form == Form.EXTENDS):
            is_plain = (
                form == Form.MEANS
                and verb["space"]
                and not text[end : verb.start("verb")].strip("*_: \n")
            )
            edge = verb.end() if is_plain else None
            stated = patterns.scope.search(verb["aside"] or "")
            return _stating(Definition(form, edge, noun, flat(verb["verb"])), stated)
    if _before(patterns.mention, text, start):
        return None
    # Only a capital tells a term in: a "Lot" is, and in: shall be an "Event of Default".
    has_capital = text[start : start + 3].lstrip(_QUOTES + " ")[:1].isupper()
    bracket, closes = _before(_BRACKET, text, start), patterns.closes.match(text, end)
    edge = bracket.start() if bracket and closes and closes["alone"] else None
    if (named := _before(patterns.named, text, start)) and (has_capital or not named["weak"]):
        return Definition(Form.NAMES, edge)
    if leader := _before(patterns.bracketed, text, start):
        is_first, is_last = bool(leader["first"]), bool(closes and closes["alone"])
        # In: Section 9 ("Fees"), the bracket may only give the section's heading.
        if is_first and _before(patterns.cited, text, start):
            return Definition(Form.POINTS) if is_last else None
        if is_first + is_last + bool(bracket and closes) + has_capital > 1:
            return Definition(Form.NAMES, edge)
    if subject and (has_capital or noun) and patterns.explained.match(text, end):
        return Definition(Form.MEANS)
    return None


def _placed(manner: Definition, text: str, section: int, start: int, end: int) -> Definition:
    term = flat(text[start:end]).strip(_QUOTES + "*_,.; ")
    quotes = text[start] + text[end - 1] if text[start] in _QUOTES else ""
    return manner._replace(term=term, section=section, start=start, end=end, quotes=quotes)


def _is_in_body(definition: Definition, outline: Outline) -> bool:
    block = outline.block_at(definition.start)
    # A term such as “Title 5” looks like a quoted provision itself.
    return (
        not block or block[2] not in (Role.CONTENTS, Role.QUOTATION) or block[0] == definition.start
    )


def _with_levels(
    found: list[Definition], outline: Outline, patterns: _Patterns
) -> Iterator[Definition]:
    """ "In this chapter" holds for its sentence or its list, and in a bracket for that bracket."""
    text, list_starts = outline.section.text, dict[Provision | None, int]()
    for provision in outline.provisions if found else ():
        list_starts[provision] = list_starts.get(provision.previous, provision.start)

    @cache
    def lead_before(offset: int) -> regex.Match[str] | None:
        sentence = _SENTENCE.match(text, max(offset - _LEAD, 0), offset)
        return sentence and patterns.scope.search(text, sentence.start(), offset)

    for definition in found:
        if definition.form == Form.NAMES:
            bracket = _before(_BRACKET, text, definition.start)
            stated = patterns.scope.search(bracket[0]) if bracket else None
        else:
            lists = (list_starts[part] for part in provisions_around(outline, definition.start))
            stated = next(filter(None, map(lead_before, (definition.start, *lists))), None)
        yield definition if definition.level else _stating(definition, stated)


def _stating(definition: Definition, lead: regex.Match[str] | None) -> Definition:
    if not lead:
        return definition
    return definition._replace(level=lead["level"].lower(), lead=flat(lead["lead"] or "").lower())
