import _thread
import random
import threading
from collections import Counter
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dupex_spacy import InputError, mine_tokens
from dupex_spacy.mining.search import paper_search
from dupex_spacy.mining.suffixes import SuffixIndex, suffix_array
from tests.mining import reference

both_searches = pytest.mark.parametrize("search", ["paper", "deep"])


@st.composite
def corpora(draw):
    """Sequences glued from a few motifs, since uniform noise has no pattern worth its bits."""
    rng = random.Random(draw(st.integers(0, 2**32)))
    alphabet = "abcdefghijklmnop"[: draw(st.integers(1, 16))]
    motifs = [rng.choices(alphabet, k=rng.randint(1, 7)) for _ in range(draw(st.integers(1, 7)))]
    return [
        [token for motif in rng.choices(motifs, k=rng.randint(0, 30)) for token in motif]
        for _ in range(draw(st.integers(0, 5)))
    ]


def cover_of(model, sequences):
    return [model.cover(i) for i in range(len(sequences))]


@settings(max_examples=150)
@given(corpora(), st.sampled_from([None, 1, 4, 10_000]))
def test_the_paper_search_equals_the_plain_python_one(sequences, max_failures):
    model = mine_tokens(sequences, search="paper", max_failures=max_failures)
    cover, trace = reference.search(sequences, max_failures)
    assert cover_of(model, sequences) == cover
    assert model.trace == pytest.approx(trace)


@both_searches
@settings(max_examples=200)
@given(sequences=corpora())
def test_the_cover_spells_the_input_at_the_stated_cost(search, sequences):
    model = mine_tokens(sequences, search=search)
    cover = cover_of(model, sequences)
    assert [[token for piece in pieces for token in piece] for pieces in cover] == sequences
    assert model.bits_after == pytest.approx(reference.description_length(cover))
    singles = [[(token,) for token in sequence] for sequence in sequences]
    assert model.bits_before == pytest.approx(reference.description_length(singles))
    assert all(before > after for before, after in pairwise(model.trace))
    usages = Counter(piece for pieces in cover for piece in pieces if len(piece) > 1)
    assert sorted((p.tokens, p.usage) for p in model.patterns) == sorted(usages.items())


@both_searches
@given(sequences=corpora())
def test_the_order_of_the_sequences_changes_nothing(search, sequences):
    one, other = (mine_tokens(each, search=search) for each in (sequences, sequences[::-1]))
    assert one.patterns == other.patterns
    assert one.trace == other.trace


def test_the_deep_search_finds_a_long_wording_that_stands_twice():
    wording = [f"w{i}" for i in range(60)]
    sequences = [["a", *wording, "b"], ["c", *wording, "d"]]
    assert [p.tokens for p in mine_tokens(sequences).patterns] == [tuple(wording)]
    assert all(len(p.tokens) < 10 for p in mine_tokens(sequences, search="paper").patterns)


@both_searches
@pytest.mark.parametrize("unit", [["a"], ["a", "b"], ["a", "a", "b"]])
def test_text_that_repeats_itself_is_covered(search, unit):
    sequence = unit * 100_000
    model = mine_tokens([sequence], search=search)
    assert [token for piece in model.cover(0) for token in piece] == sequence
    assert model.bits_after < 5000


def test_a_thousand_copies_are_one_pattern():
    contract = [str(n) for n in random.Random(0).choices(range(100), k=300)]
    (pattern,) = mine_tokens([contract] * 1000).patterns
    assert (pattern.tokens, pattern.usage) == (tuple(contract), 1000)


@both_searches
@pytest.mark.parametrize("sequences", [[], [[]], [["a"]], [["a"], [], ["b", "c"]]])
def test_no_duplicates_is_a_result(search, sequences):
    model = mine_tokens(iter(map(iter, sequences)), search=search)
    assert (model.patterns, model.compression) == ([], 0)
    with pytest.raises(IndexError, match="no sequence"):
        model.cover(len(sequences))


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"sequences": ["a b a b"]}, "lists of tokens"),
        ({"sequences": [[1, 2]]}, "strings, not int"),
        ({"sequences": [], "search": "fast"}, "'deep' or 'paper'"),
        ({"sequences": [], "max_failures": 0}, "max_failures"),
    ],
)
def test_bad_arguments_name_the_cause(arguments, cause):
    with pytest.raises(InputError, match=cause):
        mine_tokens(**arguments)


def test_another_thread_can_run_and_stop_the_search():
    symbols = np.append(np.random.default_rng(0).integers(0, 3000, 2_000_000), -1).astype(np.int32)
    started, slices = threading.Event(), []

    def progress(stage, done, total):
        slices.append(done)
        started.set()

    thread = threading.Thread(target=lambda: started.wait() and _thread.interrupt_main())
    thread.start()
    with pytest.raises(KeyboardInterrupt):
        paper_search(symbols, 3000, None, progress)
    thread.join()
    assert slices[-1] < 1_500_000  # of about 1.8 million candidates


@settings(max_examples=300)
@given(st.lists(st.integers(-1, 3), max_size=80), st.lists(st.integers(0, 4), max_size=4))
def test_the_suffix_index_agrees_with_sorting_and_scanning(text, pattern):
    symbols = np.array(text, dtype=np.int32)
    assert suffix_array(symbols).tolist() == sorted(range(len(text)), key=lambda i: text[i:])
    places = [i for i in range(len(text)) if pattern and text[i : i + len(pattern)] == pattern]
    assert sorted(SuffixIndex(symbols).find(pattern)) == places
    shifted = SuffixIndex(np.append(symbols, np.int32(-1))).after_a_break()
    assert sorted(shifted.find(pattern) - 1) == places
