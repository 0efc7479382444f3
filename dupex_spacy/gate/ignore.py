"""The ignore list: a text file of ids and wordings."""

import os
import re
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import groupby
from pathlib import Path
from textwrap import shorten

from ..document.tokens import BREAK
from ..errors import InputError
from ..findings.corpus import Corpus, Occurrence
from ..findings.phrases.edges import Edges
from ..findings.phrases.phrase import Phrase
from ..findings.result import Comparison, Outcome, Result
from ..readers import Options, Source
from ..settings import TOKEN_RULES
from .boilerplate import Boilerplate
from .lookup import Lookup, Wording

# Whatever follows an id is a remark.
_ID = re.compile(r"[a-z][0-9a-f]{12}\b", re.IGNORECASE)
# A variant's template, "notice [and|or] a hearing", stands for the wording that was found.
_CHOICE = re.compile(r"\[[^\[\]|]*\|([^\[\]|]*)\]")


@dataclass(frozen=True, slots=True)
class _Entry:
    line: int
    text: str
    is_id: bool


@dataclass(frozen=True)
class IgnoreList:
    """Boilerplate that the user means to keep."""

    path: str = ""
    entries: tuple[_Entry, ...] = ()

    def apply(self, outcome: Outcome) -> Outcome:
        """The outcome without what is listed."""
        rest = [kept.rest for kept in self.locate(outcome.results)]
        return (
            Comparison(outcome.field, {str(r.group): r for r in rest}) if outcome.field else rest[0]
        )

    def locate(self, results: Sequence[Result]) -> list[Boilerplate]:
        """Where the entries stand in each result. Warns of those that match in none."""
        ids = {entry.text for entry in self.entries if entry.is_id}
        located, matched = [], set[_Entry]()
        for result in results:
            wordings = [*self._wordings(result, result, matched)]
            for other in _under_other_rules(result) if self.entries else ():
                wordings += self._wordings(other, result, matched)
            wordings += _as_phrases(wordings, result)
            located.append(Boilerplate(result, wordings, ids))
        for kept in located if ids else ():
            kept.rest  # noqa: B018 (tries each id)
            matched.update(entry for entry in self.entries if entry.text in kept.used)
        self._warn(set(self.entries) - matched)
        return located

    def _wordings(
        self, text: Result, mined: Result, matched: set[_Entry]
    ) -> Iterator[tuple[Wording, list[Occurrence]]]:
        """The listed wordings in the tokens of `text`. Entries that match go into `matched`."""
        lookup = Lookup(text.corpus, text.recipe)
        ids = {entry.text for entry in self.entries if entry.is_id}
        named = _named_wordings(ids, mined.phrases if text is mined else [], lookup)
        yield from ((wording, lookup.places(wording)) for wording in named.values())
        # To keep a passage is to keep its wording, as if its reference had been pasted.
        for reference, *_ in (p for c in mined.clones if c.id in ids for p in c.passages):
            for sentence in lookup.sentences(reference.text):
                yield sentence, lookup.places(sentence)
        lost = {name for name in ids if name[0] == "v"} - {v.id for v in mined.variants}
        # A drift may now be shown as part of another variant, or not at all.
        for variant in text.drifts if lost else ():
            if variant.id in lost:
                named[variant.id] = ()
                yield (), variant.occurrences
        matched.update(entry for entry in self.entries if entry.text in named)
        for lines in self._readings():
            for sentence in lookup.sentences(_CHOICE.sub(r"\1", " ".join(e.text for e in lines))):
                yield sentence, (places := lookup.places(sentence))
                if places:
                    matched.update(_lines_of(sentence, lines))
                elif len(lines) == 1 and _has_phrase(sentence, mined):
                    matched.update(lines)

    def _readings(self) -> list[list[_Entry]]:
        """Each line of wording, and each paragraph of them: pasted text may be wrapped."""
        lines = [entry for entry in self.entries if not entry.is_id]
        runs = groupby(enumerate(lines), lambda item: item[1].line - item[0])
        paragraphs = [[entry for _, entry in run] for _, run in runs]
        return [[entry] for entry in lines] + [p for p in paragraphs if len(p) > 1]

    def _warn(self, unmatched: set[_Entry]) -> None:
        for entry in sorted(unmatched, key=lambda entry: entry.line):
            warnings.warn(
                f"{self.path}, line {entry.line}: {shorten(entry.text, 60, placeholder=' ...')!r} "
                "matches nothing; correct or remove it",
                stacklevel=3,
            )


def load_ignore_list(path: str | os.PathLike[str]) -> IgnoreList:
    """Read a file with an id or a wording on each line. A line that opens with # is a comment."""
    name = os.fspath(path)
    try:
        data = Path(name).read_bytes()
    except OSError as error:
        raise InputError(
            f"the ignore list {name} cannot be read: {error.strerror}; name a text file"
        ) from None
    entries = []
    for number, line in enumerate(Source(name, data, Options()).text().split("\n"), 1):
        text = line.strip()
        if match := _ID.match(text):
            entries.append(_Entry(number, match[0].lower(), is_id=True))
        elif text and not text.startswith("#"):
            entries.append(_Entry(number, text, is_id=False))
    return IgnoreList(name, tuple(entries))


def _under_other_rules(result: Result) -> Iterator[Result]:
    """The text, not searched, in the tokens of other releases: a list does not name its own."""
    recipe = result.recipe
    for rules in {*range(1, TOKEN_RULES + 1)} - {recipe.settings.token_rules}:
        other = replace(recipe, settings=replace(recipe.settings, token_rules=rules))
        sections = [replace(s, placeholders=None) if recipe.finder else s for s in result.sections]
        yield Result(
            Corpus(sections, other.tokens(sections)).with_whole_words(other.settings), other
        )


def _as_phrases(
    wordings: Sequence[tuple[Wording, list[Occurrence]]], result: Result
) -> list[tuple[Wording, list[Occurrence]]]:
    """The phrases that are a listed wording with better edges. An earlier release showed it so."""
    corpus, found = result.corpus, []
    known = {phrase.tokens for phrase in result.phrases} if wordings else set()
    edges = cache(lambda: Edges(result.names))
    for wording, places in wordings:
        if len(places) > 1 and wording not in known:
            listed = corpus.tokens.symbols[slice(*corpus.positions_of(places[0]))].tolist()
            if BREAK not in listed and (at := corpus.index.find(listed).tolist()):
                better = corpus.tokens.words(edges().recut(at, len(listed)))
                if better in known:
                    found.append((better, corpus.occurrences(corpus.find(better), len(better))))
    return found


def _named_wordings(ids: set[str], phrases: Sequence[Phrase], lookup: Lookup) -> dict[str, Wording]:
    wanted = {name for name in ids if name.startswith("p")}
    if not wanted:
        return {}
    named = {phrase.id: phrase.tokens for phrase in phrases if phrase.id in wanted}
    if missing := wanted - named.keys():
        named |= lookup.wordings_of(missing)
    return named


def _has_phrase(sentence: Wording, result: Result) -> bool:
    """Whether most of the sentence is a phrase, though the whole stands nowhere."""
    spelt = f" {' '.join(sentence)} "
    return any(2 * p.length > len(sentence) and f" {p.text} " in spelt for p in result.phrases)


def _lines_of(sentence: Wording, lines: Sequence[_Entry]) -> list[_Entry]:
    """The lines of a paragraph that a sentence came from: those with most of their words in it."""
    if len(lines) == 1:
        return list(lines)
    words = [re.findall(r"[^\W\d]+", entry.text.lower()) for entry in lines]
    shares = (sum(word in sentence for word in line) / max(len(line), 1) for line in words)
    return [entry for entry, share in zip(lines, shares, strict=True) if share >= 0.5]
