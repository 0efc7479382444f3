from hypothesis import given
from hypothesis import strategies as st

from dupex_spacy import processes
from dupex_spacy.cluster import plan

sizes = st.lists(st.integers(0, 2 * processes.TASK_SIZE), min_size=1)


@given(sizes, st.none() | st.integers(1, 9))
def test_shards_hold_each_section_once_and_none_is_empty(sizes, count):
    shards = [sizes[each] for each in plan.shard_slices(sizes, count)]
    assert [size for shard in shards for size in shard] == sizes
    assert all(shards)
    assert count is None or len(shards) <= count


def test_the_size_of_the_corpus_decides_the_number_of_shards():
    tenth = plan.SHARD_SIZE // 10
    assert plan.shard_slices([tenth] * 10) == [slice(0, 10)]
    assert plan.shard_slices([tenth] * 12) == [slice(0, 6), slice(6, 12)]
    assert plan.shard_slices([tenth * 50]) == [slice(0, 1)]


@given(sizes)
def test_tasks_hold_each_item_once(sizes):
    assert [size for each in processes.task_slices(sizes) for size in sizes[each]] == sizes
