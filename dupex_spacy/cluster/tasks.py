"""What a worker does with sections. No task keeps state, so any worker can repeat it."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TypeVar

from ..document.tokens import renamed
from ..document.tokens.recipe import Recipe
from ..findings.corpus import Corpus, joined
from ..findings.result import Result
from ..mining.model import Symbols
from ..run import mine_corpus
from .reading import Batch

T = TypeVar("T")


@dataclass(frozen=True)
class Vocabulary:
    """The sorted tokens of a whole corpus. Dask would send a bare list item by item."""

    tokens: list[str]


def pick(batch: Batch, ids: dict[int, str]) -> Batch:
    """The sections at these places, under their final ids. It runs where the batch is."""
    return Batch([replace(batch.sections[index], id=name) for index, name in ids.items()])


def find_tokens(batch: Batch, recipe: Recipe) -> Corpus:
    """The sections with their tokens."""
    return Corpus(batch.sections, recipe.tokens(batch.sections))


def mine_parts(recipe: Recipe, *parts: Corpus) -> Result:
    """Mine a group, or a corpus that needs no shards, as one machine does."""
    return mine_corpus(joined(*parts), recipe)


def vocabulary_of(part: Corpus) -> Vocabulary:
    """The tokens of one part, so that they travel without its text."""
    return Vocabulary(part.tokens.vocabulary)


def merge_vocabularies(*parts: Vocabulary) -> Vocabulary:
    """The vocabulary that `joined` would give."""
    return Vocabulary(sorted({token for part in parts for token in part.tokens}))


def shard_symbols(vocabulary: Vocabulary, recipe: Recipe, *parts: Corpus) -> Symbols:
    """The symbols of consecutive parts, in the vocabulary of the whole corpus."""
    symbol_of = {token: symbol for symbol, token in enumerate(vocabulary.tokens)}
    tokens = joined(*parts).with_whole_words(recipe.settings, symbol_of).tokens
    return renamed(tokens.symbols, [symbol_of[token] for token in tokens.vocabulary])


def on_shard(task: Callable[[Symbols], T], symbols: Symbols) -> T:
    """One step of the sharded search."""
    return task(symbols)
