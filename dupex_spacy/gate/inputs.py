"""Which files are as they were. The baseline counts a digest of each, and names none."""

from collections import Counter
from collections.abc import Iterable, Mapping

import numpy as np

from ..findings.corpus import Corpus
from ..section import Section
from .flags import Flags


def input_counts(sections: Iterable[Section]) -> Counter[str]:
    """For each digest, the number of files that have it."""
    return Counter(origin.digest for origin in {s.origin for s in sections} if origin)


def changed_positions(corpus: Corpus, recorded: Mapping[str, int]) -> Flags:
    """Whether each position is in a file that is new or changed, or that has one more twin."""
    now = input_counts(corpus.sections)
    known = {digest for digest, count in now.items() if count <= recorded.get(digest, 0)}
    is_changed = [not s.origin or s.origin.digest not in known for s in corpus.sections]
    return np.repeat(np.array(is_changed, bool), np.diff(corpus.tokens.bounds))
