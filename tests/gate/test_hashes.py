from itertools import takewhile

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from dupex_spacy.document.tokens import BREAK
from dupex_spacy.gate.hashes import Hashes


def shared(ours, theirs):
    return len([*takewhile(lambda pair: pair[0] == pair[1], zip(ours, theirs, strict=False))])


@given(st.lists(st.sampled_from([0, 0, 0, 1, 1, BREAK]), max_size=60))
def test_longest_repeats_agree_with_plain_comparison(symbols):
    symbols = [*symbols, BREAK]
    rests = [symbols[i : symbols.index(BREAK, i)] for i in range(len(symbols))]
    expected = [
        max((shared(rest, other) for other in rests if other is not rest), default=0)
        for rest in rests
    ]
    assert Hashes(np.array(symbols, np.int32)).longest_repeats().tolist() == expected
