"""One run from sections to a result, with no spaCy in between."""

import warnings
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from .findings.comparison import Comparison, grouped
from .findings.corpus import Corpus
from .findings.phrases.find import find_phrases
from .findings.result import Result
from .findings.variants.find import find_variants
from .findings.variants.variant import Variant
from .lang import likelier_language
from .mining.model import Encoding, Model
from .mining.search import deep_search, paper_search
from .placeholders import Finder
from .processes import collector_paused, in_background, parallel_map
from .progress import Progress, silent
from .section import Range, Section
from .settings import DEFAULTS, Settings
from .tokens import Tokens, concatenate, tokenise

# Characters for one task of a worker: enough to outweigh the cost of sending it.
_BATCH = 500_000
_WORTH_A_THREAD = 50_000  # tokens


@dataclass(frozen=True)
class Recipe:
    """All that decides a result, beside the text. It can be sent to another process."""

    settings: Settings = DEFAULTS
    finder: Finder | None = None
    # The labels of a section's entities that become placeholders.
    ent_labels: frozenset[str] = frozenset()

    def placeholders(self, section: Section) -> list[Range]:
        """The ranges of the section that become one token each."""
        if section.placeholders is not None:
            return list(section.placeholders)
        if self.finder is None:
            return []
        return self.finder(section.text, [e for e in section.entities if e[2] in self.ent_labels])

    def tokens(self, sections: Sequence[Section], progress: Progress = silent) -> Tokens:
        """The tokens of these sections."""

        def texts() -> Iterator[tuple[str, list[Range]]]:
            for done, section in enumerate(sections):
                progress("finding placeholders", done, len(sections))
                yield section.text, self.placeholders(section)

        return tokenise(texts(), self.settings)


@collector_paused()
def mine_sections(
    sections: Sequence[Section], recipe: Recipe, workers: int = 1, progress: Progress = silent
) -> Result:
    """Mine the sections as one corpus. The number of workers does not change the result."""
    corpus = Corpus(sections, _tokens(sections, recipe, workers, progress))
    result = mine_corpus(corpus, recipe.settings, progress)
    if other := likelier_language(corpus.count, recipe.settings.language):
        warnings.warn(
            f"the text looks like {other!r}, but was mined as {recipe.settings.lang!r}; "
            f"use --lang {other}, or spacy.blank({other!r})",
            stacklevel=2,
        )
    return result


def mine_corpus(corpus: Corpus, settings: Settings, progress: Progress = silent) -> Result:
    """Search and analyse sections that have their tokens."""
    if not settings.variants or len(corpus.tokens.symbols) < _WORTH_A_THREAD:
        return analyse(corpus, search(corpus, settings, progress), settings, progress)
    # Variants need no model, and the search leaves the interpreter free. Both need the index.
    progress("indexing", 0, None)
    corpus.index  # noqa: B018
    with in_background(partial(find_variants, corpus, settings)) as variants:
        return analyse(corpus, search(corpus, settings, progress), settings, progress, variants)


def search(corpus: Corpus, settings: Settings, progress: Progress = silent) -> Encoding:
    """The patterns and cover that the chosen search finds."""
    symbols, token_count = corpus.tokens.symbols, len(corpus.tokens.vocabulary)
    if settings.search == "paper":
        return paper_search(symbols, token_count, settings.max_failures, progress)
    progress("indexing", 0, None)
    return deep_search(symbols, token_count, corpus.index, progress)


def analyse(
    corpus: Corpus,
    encoding: Encoding,
    settings: Settings,
    progress: Progress = silent,
    started: Callable[[Progress], list[Variant]] | None = None,
) -> Result:
    """The phrases and variants of a corpus whose search is done.

    `started` waits for the variants, where the search for them is already under way.
    """
    progress("ranking phrases", 0, None)
    phrases = find_phrases(corpus, encoding, settings)
    find = started or partial(find_variants, corpus, settings)
    variants = find(progress) if settings.variants else []
    return Result(corpus, settings, Model(corpus.tokens.vocabulary, encoding), phrases, variants)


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
        mined = each(partial(mine_sections, recipe=recipe), groups.values())
        for name, result in zip(groups, mined, strict=True):
            results[name] = result
            progress("mining groups", len(results), len(groups))
    return Comparison(field, results)


def _tokens(
    sections: Sequence[Section], recipe: Recipe, workers: int, progress: Progress
) -> Tokens:
    batches = list(_batches(sections))
    if workers == 1 or len(batches) < 2:
        return recipe.tokens(sections, progress)
    parts = []
    with parallel_map(workers) as each:
        for part in each(recipe.tokens, batches):
            parts.append(part)
            progress("finding placeholders", len(parts), len(batches))
    return concatenate(parts)


def _batches(sections: Sequence[Section]) -> Iterator[Sequence[Section]]:
    start = size = 0
    for end, section in enumerate(sections, 1):
        size += len(section.text)
        if size >= _BATCH or end == len(sections):
            yield sections[start:end]
            start, size = end, 0
