"""Two formulas that compete within one document."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from ....document.tokens import Sort
from ...taken import Taken
from ..reasons import EXAMPLES, stands
from ..suspects import Explanation, Suspect, Suspects, gathered
from ..text import Text

Places = dict[str, list[tuple[int, int]]]
# The tokens after a modal that make it a formula, of which two are content words.
_FORMULA = 3
_PREVAILING = 6  # uses for each of a rival


def formulas(text: Text) -> Suspects:
    """Such as "could" and "would reasonably be expected". The rarer is reported."""
    groups = [*_by_modal(text).values(), *_listed(text).values()]
    return gathered("formulas", (suspect for rivals in groups for suspect in _rarer(text, rivals)))


def _rarer(text: Text, rivals: Places) -> Iterator[Suspect]:
    (usual, uses), *others = sorted(rivals.items(), key=lambda pair: -len(pair[1]))
    for _, places in others:
        found, spelt = (f"“{text.spelt(*place)}”" for place in (places[0], uses[0]))
        reason = f"Two formulas compete: {stands(found, len(places), spelt, len(uses))}"
        why = Explanation(usual, "formula", reason, "meaning", (0, 0), len(uses), uses[:EXAMPLES])
        features = {"prevalence": min(len(uses) / len(places) / _PREVAILING, 1)}
        yield from (Suspect(*place, features, why) for place in places)


def _by_modal(text: Text) -> dict[tuple[int, object], Places]:
    groups: dict[tuple[int, object], Places] = defaultdict(lambda: defaultdict(list))
    at = text.in_short_documents(text.all_of(text.words.conditionals))
    for position, document in zip(at.tolist(), text.documents_of(at).tolist(), strict=True):
        start = position + 1 + (text.sorts[position + 1] == Sort.NEGATION)
        sorts = text.sorts[start : (stop := start + _FORMULA)]
        if sorts.max(initial=0) <= Sort.NEGATION and np.count_nonzero(sorts == Sort.CONTENT) > 1:
            rivals = groups[document, text.wording(position + 1, stop)]
            rivals[" ".join(text.wording(position, stop))].append((position, stop))
    return groups


def _listed(text: Text) -> dict[tuple[int, object], Places]:
    groups: dict[tuple[int, object], Places] = defaultdict(lambda: defaultdict(list))
    taken = Taken(len(text.symbols))
    for rivals in text.words.rivals:
        # The longer come first, since "reasonable best efforts" holds "best efforts".
        for wording in map(tuple, map(str.split, rivals)):
            at = text.in_short_documents(text.all_of(wording[:1]))
            for offset, word in enumerate(wording[1:], 1):
                at = at[text.symbols[at + offset] == text.tokens.symbol_of.get(word, -2)]
            for start in taken.claim(at.tolist(), len(wording)):
                document = int(text.documents_of(start))
                groups[document, rivals][" ".join(wording)].append((start, start + len(wording)))
    return groups
