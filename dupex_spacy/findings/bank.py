"""The precedents by which a draft is judged. They vouch for wordings, and hold no finding."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import compress

import numpy as np

from ..document.tokens import Tokens
from ..errors import InputError
from ..section import Section
from ..settings import Settings
from .corpus import Corpus, joined

# What stands before the ids of a bank that could be taken for the draft's.
MARK = "bank: "


@dataclass(frozen=True, eq=False)
class Bank:
    """A bank beside one draft."""

    # The draft's sections, with the indexes that they have alone, and then the bank's.
    corpus: Corpus
    drafted: int
    # All that the user gave, with any that the draft has too.
    given: Sequence[Section]

    @property
    def sections(self) -> Sequence[Section]:
        """Those that judge the draft."""
        return self.corpus.sections[self.drafted :]


def bank_for(draft: Corpus, given: Corpus, reported: Sequence[Section], settings: Settings) -> Bank:
    """Without what the draft has too, and with no id that another of the `reported` has."""
    kept = [not is_drafted for is_drafted in _in_draft(given.sections, draft.sections)]
    sections = _named_apart(list(compress(given.sections, kept)), reported)
    if not any(section.text.strip() for section in sections):
        raise InputError(
            "the bank holds nothing but the draft, which cannot vouch for itself; "
            "name other texts as the bank"
        )
    both = joined(draft, Corpus(sections, _tokens_of(given.tokens, kept)))
    both = replace(both, cuts=[len(draft.sections)])
    return Bank(both.with_whole_words(settings), len(draft.sections), given.sections)


def _in_draft(bank: Sequence[Section], draft: Sequence[Section]) -> list[bool]:
    """The same text under the same id, in no file, or in a file that is the draft's or its twin.

    A clause that another contract has word for word is a precedent, and stays.
    """
    texts, named = {s.text for s in draft}, {(s.id, s.text) for s in draft}
    drafts = _by_file(draft)
    paths, wholes = set(map(os.path.realpath, drafts)), set(map(tuple, drafts.values()))
    twins = {
        file
        for file, whole in _by_file(bank).items()
        if tuple(whole) in wholes or os.path.realpath(file) in paths
    }
    return [
        s.text in texts and (not s.file or s.file in twins or (s.id, s.text) in named) for s in bank
    ]


def _by_file(sections: Iterable[Section]) -> dict[str, list[str]]:
    texts: dict[str, list[str]] = {}
    for section in sections:
        if section.file:
            texts.setdefault(section.file, []).append(section.text)
    return texts


def _named_apart(bank: list[Section], reported: Sequence[Section]) -> list[Section]:
    """If one id clashes, all are marked, but for those that name a file of their own."""
    texts = {section.id: section.text for section in reported}
    clashes = {s.id for s in bank if texts.get(s.id, s.text) != s.text}

    def is_clear(section: Section) -> bool:
        return (
            bool(section.file and section.id.startswith(section.file)) and section.id not in texts
        )

    return [s if is_clear(s) else replace(s, id=MARK + s.id) for s in bank] if clashes else bank


def _tokens_of(tokens: Tokens, kept: list[bool]) -> Tokens:
    if all(kept):
        return tokens
    sizes = np.diff(tokens.bounds)
    is_kept = np.repeat(kept, sizes)
    symbols, starts, ends = (row[is_kept] for row in (tokens.symbols, tokens.starts, tokens.ends))
    bounds = np.append(0, np.cumsum(sizes[kept]))
    return replace(tokens, symbols=symbols, starts=starts, ends=ends, bounds=bounds)
