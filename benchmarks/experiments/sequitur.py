"""Token-level Sequitur, by scikit-sequitur."""

import gc
from collections import Counter
from typing import NamedTuple

import numpy as np

from dupex_spacy.document.tokens import BREAK
from dupex_spacy.mining.model import Symbols


class Rule(NamedTuple):
    length: int
    # How often other rules, the start rule among them, name it.
    uses: int
    # How often it is reached when the whole grammar is expanded.
    expansions: int


def sequitur_rules(symbols: Symbols) -> list[Rule]:
    """Every rule but the start rule. None crosses the end of a section."""
    from sksequitur import Production, parse

    # Each break is a symbol of its own, which cannot repeat.
    sequence = np.where(symbols == BREAK, -1 - np.arange(len(symbols)), symbols).tolist()
    # The parser links millions of objects, which the collector would walk again and again.
    gc.disable()
    try:
        grammar = parse(sequence)
    finally:
        gc.enable()
    start = Production(0)
    lengths, uses = grammar.lengths(), grammar.counts()
    expansions = Counter({start: 1})
    # A rule is longer than its parts, so it comes before them.
    for rule in sorted(grammar, key=lambda rule: -lengths[rule]):
        for part in grammar[rule]:
            if isinstance(part, Production):
                expansions[part] += expansions[rule]
    return [Rule(lengths[r], uses[r], expansions[r]) for r in grammar if r != start]
