import csv
import json

import numpy as np
import pytest

from benchmarks.experiments import measure
from benchmarks.experiments.__main__ import main
from benchmarks.experiments.sequitur import Rule, sequitur_rules
from benchmarks.experiments.titles import titles_in

pytest.importorskip("matplotlib")
pytest.importorskip("sksequitur")

CLAUSE = "the keeper shall feed every goat before dusk"


def write_titles(folder, clause=CLAUSE):
    """Title 10 repeats a clause twelve times, and Title 2 repeats nothing."""
    records = [{"title": 10, "text": f"a{i}x {clause} z{i}x"} for i in range(12)]
    records.append({"title": 2, "text": "Nothing stands twice."})
    folder.mkdir(exist_ok=True)
    (folder / "code.jsonl").write_text("\n".join(map(json.dumps, records)))
    return str(folder)


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_one_command_writes_the_numbers_and_the_figures(tmp_path, capsys):
    out = tmp_path / "out"
    assert main([write_titles(tmp_path / "titles"), "-o", str(out)]) == 0
    assert capsys.readouterr().out == (out / "summary.md").read_text()
    longest = [(r["title"], r["usage"], r["pattern"]) for r in rows(out / "longest.csv")]
    assert longest == [("2", "0", "")] * 2 + [("10", "12", CLAUSE)] * 2
    assert [row["search"] for row in rows(out / "runs.csv")] == list(measure.RUNS) * 2
    assert [row["long_and_frequent"] for row in rows(out / "sequitur.csv")] == ["0", "1"]
    assert rows(out / "steps.csv")[-1]["compression"] == rows(out / "runs.csv")[-1]["compression"]
    for name in ("lengths", "steps", "time", "sequitur"):
        assert (out / f"{name}.png").read_bytes().startswith(b"\x89PNG")


def test_a_second_run_measures_only_what_has_changed(tmp_path, monkeypatch):
    def measured(clause):
        folder = write_titles(tmp_path / "titles", clause)
        return [measure.measure(*title, tmp_path / "cache") for title in titles_in(folder)]

    first = measured(CLAUSE)
    parsed = []
    monkeypatch.setattr(measure, "sequitur_rules", lambda symbols: parsed.append(symbols) or [])
    assert measured(CLAUSE) == first
    assert not parsed
    assert "sheep" in measured(CLAUSE.replace("goat", "sheep"))[0].runs["deep"].longest
    assert len(parsed) == 1


def test_sequiturs_rules_are_counted_both_ways_and_stop_at_breaks():
    symbols = np.array([1, 2, 3, 4, -1, 1, 2, 3, 4, -1, 1, 2, -1], dtype=np.int32)
    assert sorted(sequitur_rules(symbols)) == [Rule(2, 2, 3), Rule(4, 2, 2)]


def test_official_xml_is_split_into_titles_and_a_bill_is_not(data):
    names = [name for name, _ in titles_in(str(data / "uslm"))]
    assert {"1", "4", "9", "27", "35", "H1000_IH"} <= set(names)
    assert len(names) == len(list((data / "uslm").iterdir()))


@pytest.mark.parametrize(
    ("folder", "out", "message"),
    [("absent", "out", "does not exist"), ("titles", "titles/out", "would be read as input")],
)
def test_bad_input_is_one_line(tmp_path, capsys, folder, out, message):
    write_titles(tmp_path / "titles")
    assert main([str(tmp_path / folder), "-o", str(tmp_path / out)]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert message in line
