"""The ignore list: a text file of ids and wordings."""

import os
import re
import warnings
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from pathlib import Path
from textwrap import shorten
from typing import TypeVar

from ..errors import InputError
from ..findings.comparison import Comparison
from ..findings.result import Result
from ..readers import Options, Source
from ..run import Recipe
from .boilerplate import Boilerplate
from .lookup import Lookup, Wording

_Outcome = TypeVar("_Outcome", Result, Comparison)

# Whatever follows an id is a remark.
_ID = re.compile(r"[pv][0-9a-f]{12}\b", re.IGNORECASE)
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

    def apply(self, outcome: _Outcome, recipe: Recipe) -> _Outcome:
        """The outcome without what is listed. Warns of entries that match in none of its groups."""
        if isinstance(outcome, Comparison):
            groups, unmatched = {}, set(self.entries)
            for name, result in outcome.groups.items():
                boilerplate, matched = self._located(result, recipe)
                groups[name] = boilerplate.removed_from(result)
                unmatched -= matched
            self._warn(unmatched)
            return replace(outcome, groups=groups)
        else:
            return self.locate(outcome, recipe).removed_from(outcome)

    def locate(self, result: Result, recipe: Recipe) -> Boilerplate:
        """Where the entries stand. Warns of those that match nothing."""
        boilerplate, matched = self._located(result, recipe)
        self._warn(set(self.entries) - matched)
        return boilerplate

    def _located(self, result: Result, recipe: Recipe) -> tuple[Boilerplate, set[_Entry]]:
        lookup = Lookup(result._corpus, recipe)
        ids = {entry.text for entry in self.entries if entry.is_id}
        named = _named_wordings(ids, result, lookup)
        live_ids = named.keys() | {variant.id for variant in result.variants}
        matched = {entry for entry in self.entries if entry.is_id and entry.text in live_ids}
        wordings = list(named.values())
        for lines in self._readings():
            sentences = lookup.sentences(_CHOICE.sub(r"\1", " ".join(e.text for e in lines)))
            wordings += sentences
            for sentence in sentences:
                if lookup.stands(sentence):
                    matched.update(_lines_of(sentence, lines))
                elif len(lines) == 1 and _has_phrase(sentence, result):
                    matched.update(lines)
        return Boilerplate(result, lookup, wordings, ids), matched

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


def _named_wordings(ids: set[str], result: Result, lookup: Lookup) -> dict[str, Wording]:
    wanted = {name for name in ids if name.startswith("p")}
    if not wanted:
        return {}
    named = {phrase.id: phrase.tokens for phrase in result.phrases if phrase.id in wanted}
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
    shares = (sum(word in sentence for word in own) / max(len(own), 1) for own in words)
    return [entry for entry, share in zip(lines, shares, strict=True) if share >= 0.5]
