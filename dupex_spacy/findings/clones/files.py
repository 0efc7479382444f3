"""Files that are near copies of each other are one finding, however many sections they have."""

from collections import Counter

import numpy as np

from ...matching.words import Words

# Of the words of two files, so many must stand in passages that both have.
_SHARED = 0.7
# Each copy is counted with the first few of its group, which keeps the time linear.
_PARTNERS = 3


def near_copies(groups: list[list[tuple[int, int]]], words: Words) -> list[list[int]]:
    """The indexes of the groups of each finding, its largest first.

    Where several make one finding, the copies of each are put in one order of files.
    """
    files = [section.file for section in words.sections]
    sizes: Counter[str | None] = Counter()
    for file, size in zip(files, np.diff(words.bounds).tolist(), strict=True):
        sizes[file] += size
    if not 1 < len(sizes) < len(files):
        return [[index] for index in range(len(groups))]

    def file_of(span: tuple[int, int]) -> str:
        return files[words.place(*span)[0]] or ""

    owners = [list(map(file_of, spans)) for spans in groups]
    across = [i for i, names in enumerate(owners) if all(names) and len(set(names)) == len(names)]
    leaders = _leaders([(owners[i], groups[i]) for i in across], sizes)
    bundles: dict[object, list[int]] = {}
    together = {i for i in across if len({leaders.get(file, file) for file in owners[i]}) == 1}
    for index, names in enumerate(owners):
        bundles.setdefault(leaders[names[0]] if index in together else index, []).append(index)
    for first, *rest in bundles.values():
        order = {file: rank for rank, file in enumerate(owners[first])}
        for index in rest:
            groups[index].sort(key=lambda span: order.get(file_of(span), len(order)))
        rest.sort(key=lambda index: groups[index][0])
        bundles[leaders[owners[first][0]] if first in together else first] = [first, *rest]
    return list(bundles.values())


def _leaders(
    groups: list[tuple[list[str], list[tuple[int, int]]]], sizes: Counter[str | None]
) -> dict[str, str]:
    """For each file that has near copies, one file that stands for them all."""
    shared: Counter[tuple[str, str]] = Counter()
    for files, spans in groups:
        copies = sorted(zip(files, (end - start for start, end in spans), strict=True))
        for rank, (one, size) in enumerate(copies[:_PARTNERS]):
            for other, other_size in copies[rank + 1 :]:
                shared[one, other] += size + other_size
    leaders: dict[str, str] = {}
    for (one, other), size in sorted(shared.items()):
        if size >= _SHARED * (sizes[one] + sizes[other]):
            leaders.setdefault(other, leaders.setdefault(one, one))
    return leaders
