"""Which sections are mined together. It depends on the input alone, never on the workers."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from math import ceil

from ..findings.groups import NO_VALUE, by_group, fields_of, group_name
from ..processes import task_slices
from ..readers import numbered_apart
from .reading import Batch, Notes

# Characters in a shard: some four million tokens, which a worker mines in a gigabyte.
SHARD_SIZE = 25_000_000


@dataclass(frozen=True)
class Survey:
    """All that the plan needs to know about a batch: no text."""

    ids: list[str]
    sizes: list[int]
    groups: list[str]
    fields: set[str]
    notes: Notes


@dataclass(frozen=True, slots=True)
class Entry:
    """One section: its batch, its place in the batch, and its id in the whole input."""

    batch: int
    index: int
    id: str
    size: int
    group: str


def survey(batch: Batch, by: str | None) -> Survey:
    """Describe a batch, on the worker that holds it."""
    sections = batch.sections
    return Survey(
        [section.id for section in sections],
        [len(section.text) for section in sections],
        [(by is not None and group_name(section, by)) or NO_VALUE for section in sections],
        fields_of(sections),
        batch.notes,
    )


def entries_of(surveys: Sequence[Survey]) -> list[Entry]:
    """Every section in order, with repeated ids numbered as `read` numbers them."""
    ids = iter(numbered_apart([name for each in surveys for name in each.ids]))
    return [
        Entry(batch, index, next(ids), size, group)
        for batch, each in enumerate(surveys)
        for index, (size, group) in enumerate(zip(each.sizes, each.groups, strict=True))
    ]


def groups_of(surveys: Sequence[Survey], by: str) -> dict[str, list[Entry]]:
    """The sections of each group, wherever they stand."""
    fields = set().union(*(each.fields for each in surveys))
    return by_group(((entry.group, entry) for entry in entries_of(surveys)), by, fields)


def shard_slices(sizes: Sequence[int], count: int | None = None) -> list[slice]:
    """Up to `count` runs of sections, about equal in size. Neighbours share the most wording."""
    total = sum(sizes)
    count = count or ceil(total / SHARD_SIZE)
    slices, start, done, shard = [], 0, 0, 0
    for index, size in enumerate(sizes):
        # A section goes to the shard that holds its middle.
        holder = min((2 * done + size) * count // max(2 * total, 1), max(count - 1, 0))
        if holder > shard and index:
            slices.append(slice(start, index))
            start = index
        shard, done = holder, done + size
    return [*slices, slice(start, len(sizes))]


def parts_of(entries: Sequence[Entry]) -> Iterator[list[Entry]]:
    """Runs of sections that come from one batch, each for one task that finds their tokens."""
    for _, same_batch in groupby(entries, key=lambda entry: entry.batch):
        run = list(same_batch)
        yield from (run[part] for part in task_slices([entry.size for entry in run]))
