"""The references of a document, each resolved to a provision or known to point outside."""

import re
from collections.abc import Iterator
from functools import cached_property, lru_cache
from typing import NamedTuple

from ..section import Role
from .headings import ANNEX, ANNEXES, JOINT, KINDS, WORDS, designation
from .numerals import ROMAN
from .outline import Outline, Provision

_WORD = rf"(?:§§?|\b(?i:{'|'.join(sorted(KINDS | WORDS.items, reverse=True))})\b\.?)"
_NUMBER = r"""(?: (?: \d\w* | (?:[IVX]+|[A-Z])\b ) (?:\.\d\w* | [–-]\d\w*\b(?!\.\d))* | (?=\() )
    (?:\(\w{1,5}\))* (?<=[\w)]) (?![\w%])"""
# A word and its numbers, each of which may have a caption: "Sections 9.1 (Fees) and 9.2".
_HEAD = re.compile(rf"(?P<word>{_WORD}) \s* [“\"]? (?P<number>{_NUMBER})", re.VERBOSE)
_CAPTION = r"(?: \s* [(\[] [A-Z][^()\[\]]{2,80} [)\]] )?"
_FURTHER = re.compile(
    rf"{_CAPTION} (?: ,\s+ | ,?\s+(?:{JOINT}|{WORDS.up_to})\s+ ) (?P<number>{_NUMBER})", re.VERBOSE
)
_WHOLE = re.compile(
    rf"{_CAPTION} ,?\s+ {WORDS.part_of} \s+ (?:(?:{'|'.join(WORDS.pointers)})\s+)?", re.VERBOSE
)
_ELSEWHERE = re.compile(rf"{_CAPTION} ,?\s+ {WORDS.elsewhere}", re.VERBOSE)
_CODE = re.compile(rf"{WORDS.codes}\s*\Z")
_STEP = re.compile(r"\(\w+\)|[^()]+")

_FORM = re.compile(
    r"(?P<word>[^\W\d]{4,})\s+(?P<first>\((?:[a-z\d]\w*|[A-Z]|[IVX]+)\)|\d)(?:\S*[^\s,])?"
    r"(?:(?:,\s+[(\d]\S*[^\s,])*,?\s+(?P<joint>[^\W\d]+)\s+[(\d]\S*)?"
    r"(?:\s+\w+\s+\w+\s+(?P<whole>[^\W\d]+))?"
)
_RANGE = re.compile(r"\)[-–,]\(|\b\d+[-–]\d")
# As in "Regulations 2018".
_TITLE = re.compile(r"[A-Z]\w+s\s+(?:19|20)\d\d")
# "Section 43(1) to (4)" is one section.
_ONE_WHOLE = re.compile(r"\w+ \d\S*\),?(?: \(\S+)* \w+ \(")


class Form(NamedTuple):
    """Such as "sections", "(a)", "and", "title" for "sections (b) and (c) of this title"."""

    word: str
    style: str
    joint: str
    whole: str
    is_one_whole: bool


class Target(NamedTuple):
    """A section by its index in the corpus, and a provision in it unless all of it is meant."""

    section: int
    provision: Provision | None


_DOCUMENT = Target(-1, None)


class Reference(NamedTuple):
    """One number that is referred to. One with no target that is not outside is broken."""

    start: int
    end: int
    target: Target | None
    is_outside: bool


@lru_cache(maxsize=1 << 16)
def form_of(reference: str) -> tuple[Form, str] | None:
    """How a reference that opens with a word is written, and its first number."""
    if not (parts := _FORM.fullmatch(reference)) or _TITLE.fullmatch(reference):
        return None
    word, first, joint, whole = parts.groups("")
    joint = joint or "–" * bool(_RANGE.search(reference))
    letters = "(A)" if first.isupper() else "(a)"
    style = "1" if first.isdigit() else "(1)" if first[1].isdigit() else letters
    is_one_whole = bool(_ONE_WHOLE.match(reference))
    return Form(word.lower(), style, joint.lower(), whole.lower(), is_one_whole), first


class References:
    """Those of one document. Its sections go by their indexes in the corpus."""

    def __init__(self, outlines: dict[int, Outline]) -> None:
        self._outlines = outlines

    def of(self, section: int) -> Iterator[Reference]:
        """Those that stand in a section, in order. A provision's own number is none."""
        outline = self._outlines[section]
        text, done = outline.section.text, 0
        labels = {provision.start for provision in outline.provisions}
        labels |= {start for start, _ in outline.headings}
        for head in _HEAD.finditer(text):
            if head.start() < done or head.start() in labels or head.start("number") in labels:
                continue
            numbers = [head]
            while (more := _FURTHER.match(text, numbers[-1].end())) and _is_alike(more, head):
                numbers.append(more)
            # "paragraph (1) of section 4 of Schedule 2"
            wholes, done = list[re.Match[str]](), numbers[-1].end()
            while (link := _WHOLE.match(text, done)) and (whole := _HEAD.match(text, link.end())):
                wholes, done = [whole, *wholes], whole.end()
            role = block[2] if (block := outline.block_at(head.start())) else ""
            is_outside = role == Role.QUOTATION or _is_outside(text, head, done)
            outer = [step for whole in wholes for step in _steps(*whole.group("word", "number"))]
            target = None
            for number in numbers if role != Role.CONTENTS else ():
                steps = [*outer, *_steps(head["word"], number["number"])]
                # In "section 4(a) and (b)", the second is looked for beside the first.
                near = Target(section, outline.provision_at(head.start()))
                if target and number["number"][0] == "(":
                    near, steps = target, steps[len(outer) :]
                target = None if is_outside else self._resolved(steps, near)
                yield Reference(*number.span("number"), target, is_outside)

    def _resolved(self, steps: list[str], near: Target) -> Target | None:
        """The nearest provision with these steps: below the place, or below one above it."""
        above, below = self._tree
        scope: Target | None = near
        while scope:
            found: Target | None = scope
            for step in steps:
                found = found and below.get((found, step))
            if found:
                return found
            scope = above.get(scope)
        return None

    @cached_property
    def _tree(self) -> tuple[dict[Target, Target], dict[tuple[Target, str], Target]]:
        """What holds each target, and where a step leads from it: to the first of two alike."""
        above: dict[Target, Target] = {}
        below: dict[tuple[Target, str], Target] = {}
        for index, outline in self._outlines.items():
            section, whole = Target(index, None), _DOCUMENT
            for level in outline.section.hierarchy:
                below.setdefault((_DOCUMENT, "".join(_steps(*level))), section)
            if annex := ANNEX.search(outline.section.id):
                whole = below.setdefault((_DOCUMENT, "".join(_steps(*annex[0].split()))), section)
            above[section] = _DOCUMENT if whole == section else whole
            below.setdefault((whole, "".join(_steps("", outline.number))), section)
            for provision in outline.provisions:
                target = section if provision.is_whole else Target(index, provision)
                parent = provision.parent
                while parent and (parent.is_whole or parent.name == "definition"):
                    parent = parent.parent
                above.setdefault(Target(index, provision), Target(index, parent))
                name = designation(provision.label)
                step = "".join(_steps(name.kind, name.number or provision.label.rstrip(".")))
                below.setdefault((Target(index, parent), f"({step.strip('()')})"), target)
                below.setdefault((Target(index, parent), step), target)
                # A clause is known throughout its annex or document, and an item only in its list.
                while parent and parent.name != "annex":
                    parent = parent.parent
                if step[-1:] != ")":
                    below.setdefault((Target(index, parent) if parent else whole, step), target)
        return above, below


def _steps(word: str, number: str) -> list[str]:
    """ "4" and "(a)" for "Article IV(a)". An annex or a part keeps its word."""
    word, steps = word.lower(), _STEP.findall(number)
    if steps and steps[0][0] != "(":
        first = ROMAN.get(steps[0].lower()) if word not in ANNEXES else None
        kind = next((k for k in (word, word[:-1]) if k in ANNEXES or k in WORDS.groups), "")
        steps[0] = f"{kind} {first or steps[0]}".strip()
    return steps


def _is_alike(further: re.Match[str], head: re.Match[str]) -> bool:
    """ "section 5 and 30 days" lists no second section, and "sections 5 and 6" does."""
    is_plural = head["word"].lower().rstrip(".") not in KINDS
    return is_plural or not further["number"].isalnum()


def _is_outside(text: str, head: re.Match[str], end: int) -> bool:
    """Whether another law or contract is named after it, or a code before it."""
    is_coded = _CODE.search(text, max(head.start() - 20, 0), head.start())
    return bool(is_coded or _ELSEWHERE.match(text, end))
