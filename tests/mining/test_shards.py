import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from dupex_spacy.document.tokens import BREAK
from dupex_spacy.mining.score import CodeTable
from dupex_spacy.mining.search import usages_of
from dupex_spacy.mining.shards import sharded_search

TOKENS = 40
CLAUSE = list(range(10, 22))

sequences = st.lists(st.sampled_from([[0], [1], [2, 3], CLAUSE, CLAUSE[3:]]), max_size=12).map(
    lambda pieces: [token for piece in pieces for token in piece]
)
shards = st.lists(st.lists(sequences, min_size=1, max_size=8), min_size=1, max_size=4)
searches = st.sampled_from(["deep", "paper"])


def flat(sequences):
    return [symbol for sequence in sequences for symbol in [*sequence, BREAK]]


def mined(shards, search="deep"):
    arrays = [np.array(flat(shard), dtype=np.int32) for shard in shards]
    return sharded_search(lambda task, stage: list(map(task, arrays)), TOKENS, search, 100)


def spelled(encoding):
    codes = [(token,) for token in range(TOKENS)] + encoding.spellings() + [(BREAK,)]
    return [codes[piece] for piece in encoding.pieces]


@given(shards, searches)
def test_the_cover_spells_the_text_and_the_trace_ends_at_its_score(shards, search):
    encoding = mined(shards, search)
    symbols = [symbol for shard in shards for symbol in flat(shard)]
    assert [symbol for piece in spelled(encoding) for symbol in piece] == symbols

    table = CodeTable(usages_of(np.array(symbols, dtype=np.int32), TOKENS))
    assert encoding.trace[0] == table.bits
    patterns = [table.add(np.array(spelling, dtype=np.int32)) for spelling in encoding.spellings()]
    codes = np.array([*range(TOKENS), *patterns, BREAK], dtype=np.int32)
    if table.bits:
        table.set_usages(usages_of(codes[encoding.pieces]))
    assert encoding.trace[-1] == pytest.approx(table.bits)
    assert list(encoding.trace) == sorted(set(encoding.trace), reverse=True)


def test_a_pattern_of_one_shard_covers_its_only_copy_in_another():
    encoding = mined([[CLAUSE] * 6, [[30, 31, *CLAUSE, 32]]])
    assert spelled(encoding).count(tuple(CLAUSE)) == 7


def test_a_pattern_of_several_shards_is_paid_for_once():
    assert mined([[CLAUSE] * 6] * 3).spellings() == [tuple(CLAUSE)]


def test_a_pattern_that_pays_only_within_its_shard_is_pruned():
    # In all the text, 0 and 1 are so cheap that a code for the run of them is not worth its price.
    rare = [[0, 1, 1, 0, 1, 0, 0, 1]] * 3 + [[token] for token in range(2, TOKENS)] * 3
    common = [[0], [1]] * 3_000 + [CLAUSE] * 6
    assert (0, 1, 1, 0, 1, 0, 0, 1) in mined([rare]).spellings()
    assert mined([rare, common]).spellings() == [tuple(CLAUSE)]
