"""Tell the matches between related units from those of chance, such as "of the"."""

import numpy as np
from numpy.typing import NDArray

from .matching import Matches
from .sides import Array, Side

# So many equal words in a row are a shared wording.
WORDING = 3
# Two units are related if they have this share of their words in common;
_ALIKE = 0.4
# or if shared wordings make up half of one of them, or a fifth and so many words.
_MANY = 15


def meetings(first: Side, second: Side, matches: Matches) -> Array:
    """The index of the first match of each two units that have any."""
    ones, others = first.unit_of[matches.xs], second.unit_of[matches.ys]
    return np.flatnonzero(np.diff(ones, prepend=-1) | np.diff(others, prepend=-1))


def without_chance(first: Side, second: Side, matches: Matches) -> Matches:
    """The matches between units that are related."""
    opens = meetings(first, second, matches)
    counts = np.diff(opens, append=len(matches.xs))
    one = first.sizes[first.unit_of[matches.xs[opens]]]
    other = second.sizes[second.unit_of[matches.ys[opens]]]

    def total(chosen: NDArray[np.bool_]) -> Array:
        return np.add.reduceat(chosen.astype(np.int64), opens)

    shared, shorter = total(matches.in_runs(WORDING)), np.minimum(one, other)
    # Small words alone must make up more than half.
    has_subject = (total(first.is_content[matches.xs]) > 0) | (4 * counts > one + other)
    is_alike = has_subject & (2 * counts >= _ALIKE * (one + other))
    # A heading's few words stand in many a sentence, so they count only within a longer run.
    is_part = 2 * total(matches.in_runs(2 * WORDING)) > shorter
    is_part |= (shared >= 2 * WORDING) & (2 * shared >= shorter)
    is_related = is_alike | is_part | (shared >= np.maximum(_MANY, shorter // 5))
    return matches.only(np.repeat(is_related, counts))
