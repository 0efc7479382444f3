"""Item numbers that count only because their neighbours in the series are there."""

import re
from operator import itemgetter

from ...lang.rules import DOUBTFUL
from ...lang.xx.placeholders.references import ranks
from ...section import Range

_ITEM = re.compile(r"((?:\w+\.)*)(\w+)\\?([.)]?)")


def counted(text: str, found: list[Range]) -> list[Range]:
    """Keep a doubtful "2." as an ENUM if it stands in a run such as "1.", "2.", "3."."""
    if DOUBTFUL not in map(itemgetter(2), found):
        return found
    confirmed: set[Range] = set()
    for first_rank, run in _runs(text, [item for item in found if item[2] in (DOUBTFUL, "ENUM")]):
        # The initials in "Ann K. Lee and Bo L. Ray" make a run too, but a short one from nowhere.
        anchored = first_rank == 1 or any(label == "ENUM" for _, _, label in run)
        if len(run) >= (2 if anchored else 3):
            confirmed.update(run)
    return [
        (item[0], item[1], "ENUM") if item in confirmed else item
        for item in found
        if item[2] != DOUBTFUL or item in confirmed
    ]


def _runs(text: str, items: list[Range]) -> list[tuple[int, list[Range]]]:
    """Each run of items that are written alike and count up by one, with its first rank."""
    runs = []
    awaiting: dict[tuple[str, str, str, int], list[Range]] = {}
    for item in items:
        if not (parts := _ITEM.fullmatch(text, item[0], item[1])):
            continue
        parent, number, mark = parts.groups()
        for series, rank in ranks(number).items():
            # "2a." stands between "2." and "3.".
            inserted = series == "1" and not number.isdigit()
            run = awaiting.pop((parent, series, mark, rank + inserted), [])
            if not run:
                runs.append((rank, run))
            run.append(item)
            awaiting[parent, series, mark, rank + 1] = run
    return runs
