from hypothesis import given
from hypothesis import strategies as st

from dupex_spacy.findings.phrases.families.alignment import align, longest_shared_run

WORDINGS = st.lists(st.text("abc", min_size=1, max_size=30), min_size=2, max_size=4)


@given(WORDINGS)
def test_the_longest_shared_run_is_that_of_a_full_search(wordings):
    first = wordings[0]
    runs = [first[i:j] for i in range(len(first)) for j in range(i, len(first) + 1)]
    shared = [run for run in runs if all(run in wording for wording in wordings)]
    assert longest_shared_run(first, wordings) == max(shared, key=len)


@given(WORDINGS, st.integers(1, 3))
def test_each_wording_can_be_read_off_the_alignment(wordings, inner):
    parts = align(wordings, 100, inner)
    for i, wording in enumerate(wordings):
        assert "".join(part if isinstance(part, str) else part[i] for part in parts) == wording


def test_too_many_slots_give_no_alignment():
    assert align(["abXcdYef", "abZcdWef"], 2) == ["ab", ("X", "Z"), "cd", ("Y", "W"), "ef"]
    assert align(["abXcdYef", "abZcdWef"], 1) is None


def test_a_chance_token_between_two_slots_is_no_anchor():
    assert align(["abcXeYg", "abcZeWg"], 3, inner=2) == ["abc", ("XeY", "ZeW"), "g"]
