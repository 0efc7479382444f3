"""Ids that tell sections apart."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from ..section import Section


def unique_ids(sections: Iterable[Section]) -> list[Section]:
    """The same sections, with " #2", " #3" ... after the later uses of a repeated id."""
    sections = list(sections)
    ids = numbered_apart([section.id for section in sections])
    return [s if s.id == new else replace(s, id=new) for s, new in zip(sections, ids, strict=True)]


def numbered_apart(names: list[str]) -> list[str]:
    taken = set(names)
    uses: Counter[str] = Counter()
    result = []
    for name in names:
        uses[name] += 1
        new = name
        while uses[name] > 1 and (new := f"{name} #{uses[name]}") in taken:
            uses[name] += 1
        taken.add(new)
        result.append(new)
    return result
