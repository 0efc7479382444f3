"""Small model-written inputs, one for each kind of fault that similar tools are known for."""

import json
from pathlib import Path

_LINES = Path(__file__).with_suffix(".jsonl").read_text(encoding="utf-8").splitlines()
CASES = [json.loads(line) for line in _LINES]


def cases(area):
    return [row for row in CASES if row["area"] == area]


def right_answers(row):
    """The placeholders of a row. Two citations that are joined by "and" may be one."""
    first, last = row["expected"][0], row["expected"][-1]
    joined = [{**first, "text": f"{first['text']} and {last['text']}"}]
    return [row["expected"], joined] if "note" in row else [row["expected"]]


def case(words):
    """The one case whose description holds these words."""
    (row,) = [row for row in CASES if words in row["kind"]]
    return row
