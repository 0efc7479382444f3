"""Ids that tell sections apart."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from dupex_spacy.section import Section


def unique_ids(sections: Iterable[Section]) -> list[Section]:
    """The same sections, with " #2", " #3" ... after the later uses of a repeated id."""
    result = list(sections)
    taken = {section.id for section in result}
    uses: Counter[str] = Counter()
    for i, section in enumerate(result):
        uses[section.id] += 1
        if uses[section.id] > 1:
            while (new_id := f"{section.id} #{uses[section.id]}") in taken:
                uses[section.id] += 1
            taken.add(new_id)
            result[i] = replace(section, id=new_id)
    return result
