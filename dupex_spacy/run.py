"""From sections and a recipe to a result: the one way, whatever the entry."""

import warnings
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import partial
from typing import TypeVar

from .document.tokens import Tokens, concatenate
from .document.tokens.recipe import Recipe
from .document.tokens.scripts import NO_SPACES, lacks_spaces
from .findings.bank import bank_for
from .findings.corpus import Corpus
from .findings.finding import Finding, Kind
from .findings.groups import grouped
from .findings.kinds import PHRASES, marked_kinds
from .findings.result import Comparison, Outcome, Result
from .lang import likelier_language
from .mining.model import Encoding, Model
from .mining.search import deep_search, paper_search
from .processes import (
    VERY_LARGE,
    WORTH_A_CORE,
    collector_paused,
    in_background,
    in_forks,
    parallel_map,
    task_slices,
)
from .progress import Progress, silent
from .section import Section, warnings_of
from .settings import Settings
from .workers import spare_cores

_Outcome = TypeVar("_Outcome", Result, Comparison)


def mine_sections(
    sections: Sequence[Section],
    recipe: Recipe,
    workers: int = 1,
    progress: Progress = silent,
    further: Sequence[Kind] = (),
) -> Result:
    """Mine the sections as one corpus. The number of workers does not change the result.

    `further` kinds, which the caller is going to ask for, are found while a core would be idle.
    """
    return announced(_mined(sections, recipe, workers, progress, further))


def mine_groups(
    sections: list[Section],
    field: str,
    recipe: Recipe,
    workers: int = 1,
    progress: Progress = silent,
) -> Comparison:
    """Mine each group of sections on its own."""
    groups = grouped(sections, field)
    results = {}
    with parallel_map(min(workers, len(groups))) as each:
        mined = each(partial(_mined, recipe=recipe), groups.values())
        for name, result in zip(groups, mined, strict=True):
            results[name] = result
            progress("mining groups", len(results), len(groups))
    return announced(Comparison(field, results))


def mine_corpus(
    corpus: Corpus,
    recipe: Recipe,
    progress: Progress = silent,
    encoding: Encoding | None = None,
    further: Sequence[Kind] = (),
) -> Result:
    """Mine sections that have their tokens, and an `encoding` if shards were searched."""
    corpus = corpus.with_whole_words(recipe.settings)
    result, settings = Result(corpus, recipe), recipe.settings
    progress("indexing", 0, None)
    with _found_meanwhile(result, progress) as elsewhere:
        if other := likelier_language(corpus.count, settings.language):
            result.warnings.append(
                f"the text looks like {other!r}, but was mined as {settings.lang!r}; "
                f"use --lang {other}, or spacy.blank({other!r})"
            )
        if lacks_spaces(corpus.tokens):
            result.warnings.append(NO_SPACES)
        encoding = encoding or search(corpus, settings, progress)
        result.model = Model(corpus.tokens.vocabulary, encoding)
        for kind in (*marked_kinds(), *further):
            if kind not in elsewhere:
                result.findings(kind, progress)
    return result


@contextmanager
def _found_meanwhile(result: Result, progress: Progress) -> Iterator[list[Kind]]:
    """Find kinds that need no model while the block runs: in forks, or else on threads."""
    corpus, kinds = result.corpus, [kind for kind in marked_kinds() if not kind.needs_model]
    is_large = len(corpus.tokens.symbols) >= WORTH_A_CORE
    forked = kinds if is_large and (spare := spare_cores()) else []
    # A fork more than there are cores evens out the load, but needs memory of its own.
    if forked and len(corpus.tokens.symbols) >= VERY_LARGE:
        forked = kinds[-spare:]
    tasks = [partial(_found, kind, result) for kind in forked or kinds]
    with ExitStack() as started:
        if forked:
            # Both sides need the index and the roles, so they are made once, before the fork.
            shared = [result, corpus, corpus.index, corpus.roles]
            shared += [*corpus.sections, *corpus.outlines]
            waits = started.enter_context(in_forks(tasks, shared))
        else:
            waits = [started.enter_context(in_background(task, is_large)) for task in tasks]
        yield forked or kinds
        for kind, wait in zip(forked or kinds, waits, strict=True):
            progress(f"finding {kind.name}", 0, None)
            result.keep(kind, wait(progress))


def _found(kind: Kind, result: Result, progress: Progress) -> list[Finding]:
    return list(kind.find(result, progress))


def against_bank(
    outcome: Outcome,
    sections: Sequence[Section],
    recipe: Recipe,
    workers: int = 1,
    progress: Progress = silent,
) -> Outcome:
    """The same drafts, each with the clones and variants that it has beside these sections."""
    given, reported = (
        Corpus(sections, _tokens(sections, recipe, workers, progress)),
        outcome.sections,
    )
    told, results = warnings_of(sections), []
    for alone in outcome.results:
        result = alone.without_findings()
        result.bank = bank_for(alone.corpus, given, reported, recipe.settings)
        result.warnings = list(dict.fromkeys(alone.warnings + told))
        result.keep(PHRASES, alone.phrases)
        with collector_paused():
            for kind in marked_kinds():
                result.findings(kind, progress)
        results.append(result)
    if outcome.field is None:
        return results[0]
    return Comparison(outcome.field, {str(result.group): result for result in results})


def search(corpus: Corpus, settings: Settings, progress: Progress = silent) -> Encoding:
    """The patterns and cover that the chosen search finds."""
    symbols, token_count = corpus.tokens.symbols, len(corpus.tokens.vocabulary)
    if settings.search == "paper":
        return paper_search(symbols, token_count, settings.max_failures, progress)
    return deep_search(symbols, token_count, corpus.index, progress)


def announced(outcome: _Outcome, told: Iterable[str] = ()) -> _Outcome:
    """Give its warnings in the user's process, wherever it was mined.

    Then it also holds those that its input has given, and that the user was `told` beside.
    """
    for message in outcome.warnings:
        warnings.warn(message, stacklevel=3)
    given = [*told, *warnings_of(outcome.sections)]
    for result in outcome.results:
        result.warnings = list(dict.fromkeys(given + result.warnings))
    return outcome


@collector_paused()
def _mined(
    sections: Sequence[Section],
    recipe: Recipe,
    workers: int = 1,
    progress: Progress = silent,
    further: Sequence[Kind] = (),
) -> Result:
    corpus = Corpus(sections, _tokens(sections, recipe, workers, progress))
    return mine_corpus(corpus, recipe, progress, further=further)


def _tokens(
    sections: Sequence[Section], recipe: Recipe, workers: int, progress: Progress
) -> Tokens:
    batches = [sections[part] for part in task_slices([len(s.text) for s in sections])]
    if len(batches) < 2 or (workers := max(workers, spare_cores() + 1)) == 1:
        return recipe.tokens(sections, progress)
    parts = []
    with parallel_map(workers) as each:
        for part in each(recipe.tokens, batches):
            parts.append(part)
            progress("finding placeholders", len(parts), len(batches))
    return concatenate(parts)
