"""All measurements of one title, kept on disk so that a run can resume."""

import json
import re
import time
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from hashlib import sha256
from pathlib import Path
from typing import Any

import numpy as np

from dupex_spacy import mining
from dupex_spacy.document.tokens import Tokens
from dupex_spacy.mining.model import Model
from dupex_spacy.mining.search import deep_search, paper_search
from dupex_spacy.mining.suffixes import SuffixIndex

from .sequitur import sequitur_rules

FAILURES = (1_000, 10_000, 50_000, 100_000)
PAPER, DEEP = "f = 10,000", "deep"
# The name of each run, and its failures; the deep search has none.
RUNS = {f"f = {failures:,}": failures for failures in FAILURES} | {DEEP: None}
# The paper's bounds for a pattern that is worth refactoring.
LONG, FREQUENT = 5, 10
_CURVE_POINTS = 200


@dataclass(frozen=True)
class Run:
    """One search on one title."""

    cpu_seconds: float
    compression: float
    steps: int
    patterns: int
    long_and_frequent: int
    longest: str
    longest_length: int
    longest_usage: int
    # Pairs of a length and the number of patterns that have it.
    lengths: list[tuple[int, int]]
    # Pairs of a step and the compression after it.
    curve: list[tuple[int, float]]


@dataclass(frozen=True)
class Grammar:
    """Sequitur on one title."""

    rules: int
    long_and_frequent: int
    long_and_frequent_expanded: int


@dataclass(frozen=True)
class Title:
    name: str
    tokens: int
    runs: dict[str, Run]
    sequitur: Grammar

    @property
    def order(self) -> tuple[float, str]:
        """Title 2 comes before Title 10."""
        number = re.match(r"\d+", self.name)
        return int(number[0]) if number else float("inf"), self.name


def measure(name: str, tokens: Tokens, cache: Path) -> Title:
    """Run every search and Sequitur, unless the same code has already run on the same tokens."""
    text = sha256(tokens.symbols.tobytes() + "\n".join(tokens.vocabulary).encode()).digest()
    here = Path(__file__)
    searches = [here, *sorted(Path(mining.__file__).parent.glob("*.*"))]
    runs = _cached(cache, text, searches, partial(_runs, tokens))
    grammar = _cached(cache, text, [here, here.with_name("sequitur.py")], partial(_grammar, tokens))
    return Title(name, tokens.count, {n: Run(**run) for n, run in runs.items()}, Grammar(**grammar))


def _cached(folder: Path, text: bytes, code: list[Path], compute: Callable[[], Any]) -> Any:
    path = folder / f"{sha256(text + b''.join(map(Path.read_bytes, code))).hexdigest()[:24]}.json"
    if not path.exists():
        folder.mkdir(parents=True, exist_ok=True)
        # Under another name until it is whole, in case the run is stopped.
        path.with_suffix(".part").write_text(json.dumps(compute(), default=vars))
        path.with_suffix(".part").replace(path)
    return json.loads(path.read_text())


def _runs(tokens: Tokens) -> dict[str, Run]:
    return {name: _run(tokens, failures) for name, failures in RUNS.items()}


def _run(tokens: Tokens, failures: int | None) -> Run:
    symbols, token_count = tokens.symbols, len(tokens.vocabulary)
    start = time.process_time()
    if failures is None:
        encoding = deep_search(symbols, token_count, SuffixIndex(symbols))
    else:
        encoding = paper_search(symbols, token_count, failures)
    seconds = time.process_time() - start
    model = Model(tokens.vocabulary, encoding)
    patterns, steps = model.patterns, len(model.trace) - 1
    sampled = np.unique(np.linspace(0, steps, _CURVE_POINTS).round().astype(int)).tolist()
    # The model's order is the paper's: by length, then by usage, then by alphabet.
    longest, usage = (patterns[0].tokens, patterns[0].usage) if patterns else ((), 0)
    return Run(
        cpu_seconds=seconds,
        compression=model.compression,
        steps=steps,
        patterns=len(patterns),
        long_and_frequent=sum(_worth_it(len(p.tokens), p.usage) for p in patterns),
        longest=" ".join(longest),
        longest_length=len(longest),
        longest_usage=usage,
        lengths=sorted(Counter(len(p.tokens) for p in patterns).items()),
        curve=[(step, 1 - model.trace[step] / model.bits_before) for step in sampled],
    )


def _grammar(tokens: Tokens) -> Grammar:
    rules = sequitur_rules(tokens.symbols)
    return Grammar(
        len(rules),
        sum(_worth_it(rule.length, rule.uses) for rule in rules),
        sum(_worth_it(rule.length, rule.expansions) for rule in rules),
    )


def _worth_it(length: int, usage: int) -> bool:
    return length >= LONG and usage >= FREQUENT
