"""Which phrases say nothing that a clone does not."""

import numpy as np

from .clones.clone import Clone
from .corpus import Corpus
from .phrases.phrase import Phrase


def folded_phrases(
    phrases: list[Phrase], clones: list[Clone], corpus: Corpus
) -> dict[str, list[Phrase]]:
    """By the id of a clone, the phrases that stand only inside it, and in no smaller one alone."""
    if not phrases:
        return {}
    # The clones around a position are a chain, from the innermost outwards; 0 is no clone.
    chain_at = np.zeros(len(corpus.tokens.symbols), dtype=np.int32)
    chains: list[tuple[str, ...]] = [()]
    places = [(*corpus.positions_of(place), c.id) for c in clones for place in c.occurrences]
    for start, end, name in sorted(places, key=lambda place: place[0] - place[1]):
        chains.append((name, *chains[chain_at[start]]))
        chain_at[start:end] = len(chains) - 1
    folded: dict[str, list[Phrase]] = {}
    around = chain_at.data
    for phrase in phrases:
        names = chains[around[phrase.positions[0]]]
        for start in phrase.positions:
            first, last = chains[around[start]], chains[around[start + phrase.length - 1]]
            if not (names := tuple(name for name in names if name in first and name in last)):
                break
        else:
            folded.setdefault(names[0], []).append(phrase)
    return folded
