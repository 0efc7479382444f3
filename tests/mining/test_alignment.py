import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st
from rapidfuzz.distance import LCSseq

from dupex_spacy.mining.alignment import partners

sequences = st.lists(st.integers(0, 3), max_size=40)


def matched(one, other):
    one, other = np.array(one, np.int32), np.array(other, np.int32)
    found = partners(one, other)
    kept = found[found >= 0]
    assert (np.diff(kept) > 0).all() and (one[found >= 0] == other[kept]).all()
    return len(kept)


@settings(max_examples=500)
@given(sequences, sequences)
def test_it_finds_a_longest_common_subsequence(one, other):
    assert matched(one, other) == LCSseq.similarity(one, other)


def test_very_many_differences_still_give_a_good_one():
    rng = np.random.default_rng(0)
    one = rng.integers(0, 5000, 60_000)
    other = np.where(rng.random(len(one)) < 0.2, -1, one)
    assert matched(one, other) >= np.count_nonzero(one == other)
