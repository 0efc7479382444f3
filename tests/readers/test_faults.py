"""Small model-written files, one for each kind of misreading that similar tools are known for."""

import json
from pathlib import Path

import pytest

from dupex_spacy.errors import InputError
from dupex_spacy.readers import read

FOLDER = Path(__file__).with_name("faults")
ROWS = list(map(json.loads, (FOLDER / "expected.jsonl").read_text("utf-8").splitlines()))


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["file"])
def test_each_file_gives_its_right_result(row):
    if "message" in row:
        with pytest.raises(InputError, match=row["message"]):
            read(FOLDER / row["file"])
        return
    text = " ".join(" ".join(section.text for section in read(FOLDER / row["file"])).split())
    assert text == row["text"] if "text" in row else row["contains"] in text
