"""Two formulas that compete within one document."""

from collections import defaultdict

import numpy as np

from ...taken import Taken
from ..reasons import EXAMPLES, stands
from ..suspects import Charge, Suspects, by_rule
from ..text import Sort, Text

Places = dict[tuple[str, ...], list[tuple[int, int]]]
# The tokens after a modal that make it a formula, of which two are content words.
_FORMULA = 3


def formulas(text: Text) -> Suspects:
    """Such as "could" and "would reasonably be expected". The rarer is reported."""
    found = []
    for rivals in [*_by_modal(text).values(), *_listed(text).values()]:
        (usual, uses), *others = sorted(rivals.items(), key=lambda own: -len(own[1]))
        for _, places in others:
            spelt = (f"“{text.spelt(*own[0])}”" for own in (places, uses))
            reason = "Two formulas compete: " + stands(
                next(spelt), len(places), next(spelt), len(uses)
            )
            charge = Charge(
                " ".join(usual), "formula", reason, "meaning", (0, 0), len(uses), uses[:EXAMPLES]
            )
            score = 0.25 + 0.2 * min(len(uses) / len(places) / 6, 1)
            found += [(start, stop, score, charge) for start, stop in places]
    return by_rule("formulas", found)


def _by_modal(text: Text) -> dict[tuple[int, object], Places]:
    groups: dict[tuple[int, object], Places] = defaultdict(lambda: defaultdict(list))
    at = text.in_instruments(text.all_of(text.words.conditionals))
    for position, document in zip(at.tolist(), text.documents_of(at).tolist(), strict=True):
        start = position + 1 + (text.sorts[position + 1] == Sort.NEGATION)
        sorts = text.sorts[start : start + _FORMULA]
        if sorts.max(initial=0) <= Sort.NEGATION and np.count_nonzero(sorts == Sort.CONTENT) > 1:
            rivals = groups[document, text.wording(position + 1, start + _FORMULA)]
            rivals[text.wording(position, start + _FORMULA)].append((position, start + _FORMULA))
    return groups


def _listed(text: Text) -> dict[tuple[int, object], Places]:
    groups: dict[tuple[int, object], Places] = defaultdict(lambda: defaultdict(list))
    taken = Taken(len(text.symbols))
    for rivals in text.words.rivals:
        # The longer come first, since "reasonable best efforts" holds "best efforts".
        for wording in map(tuple, map(str.split, rivals)):
            at = text.in_instruments(text.all_of(wording[:1]))
            for offset, word in enumerate(wording[1:], 1):
                at = at[text.symbols[at + offset] == text.tokens.symbol_of.get(word, -2)]
            for start in taken.claim(at.tolist(), len(wording)):
                document = int(text.documents_of(start))
                groups[document, rivals][wording].append((start, start + len(wording)))
    return groups
