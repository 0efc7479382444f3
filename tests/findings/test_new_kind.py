"""A kind of finding that one file adds is in every report."""

import csv
import json
import pickle
from dataclasses import asdict
from pathlib import Path

import pytest

from dupex_spacy import mine, render
from dupex_spacy.cli import main
from dupex_spacy.findings.kinds import KINDS
from tests.components.pipelines import marked, pipeline
from tests.findings.shouts import NEVER, TEXTS

pytestmark = pytest.mark.usefixtures("shouts")


@pytest.fixture
def dupex(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("law").mkdir()
    for index, text in enumerate(TEXTS):
        Path(f"law/{index}.txt").write_text(text)

    def run(words):
        status = main(words.split())
        return status, capsys.readouterr().out

    return run


def test_the_result_ranks_it():
    result = pickle.loads(pickle.dumps(mine(TEXTS)))
    assert [(s.rank, s.description) for s in result.shouts] == [
        (1, "NEVER is shouted."),
        (2, "CASH is shouted."),
    ]
    assert [row["section"] for row in result.to_rows("shouts")] == ["0", "1", "2"]
    assert "NEVER is shouted." in result._repr_html_()


def test_text(dupex):
    entry = f" 1. NEVER is shouted.\n    letters 5; id {NEVER}\n    in law/0.txt; law/1.txt\n"
    assert entry in dupex("mine law")[1]


def test_json(dupex):
    report = json.loads(dupex("mine law --format json")[1])
    first = report["shouts"][0]
    assert (first["id"], first["rank"], first["letters"]) == (NEVER, 1, 5)
    assert [place["text"] for place in first["occurrences"]] == ["NEVER", "NEVER"]
    grouped = json.loads(dupex("mine law --format json --by file")[1])
    assert [s["group"] for s in grouped["shouts"]] == ["law/0.txt", "law/1.txt", "law/2.txt"]


def test_csv(dupex):
    rows = list(csv.DictReader(dupex("mine law --table shouts")[1].splitlines()))
    assert [(row["letters"], row["file"], row["text"]) for row in rows][1:] == [
        ("5", "law/1.txt", "NEVER"),
        ("4", "law/2.txt", "CASH"),
    ]


def test_sarif(dupex):
    (run,) = json.loads(dupex("mine law --format sarif")[1])["runs"]
    first = run["results"][0]
    assert run["tool"]["driver"]["rules"][first["ruleIndex"]]["id"] == "shouted-word"
    assert first["message"]["text"].startswith("NEVER is shouted. Another copy is in [law/1.txt]")


def test_spans():
    docs = list(pipeline().pipe(TEXTS))
    (span,) = docs[0].spans["dupex_shouts"]
    assert (span.label_, span.id_, marked(docs[2], "dupex_shouts")) == ("SHOUT", NEVER, ["CASH"])
    assert docs[0].spans["dupex_shouts"].attrs["shouts"] == {NEVER: {"letters": 5}}
    assert NEVER in render(docs[0])


@pytest.mark.filterwarnings("error::UserWarning")
def test_the_ignore_list(dupex):
    Path("kept.txt").write_text(f"{NEVER}\n\nPay in cash only\n")
    assert json.loads(dupex("mine law --format json --ignore kept.txt")[1])["shouts"] == []


def test_the_gate(dupex):
    dupex("check law --baseline known.json --update")
    assert dupex("check law --baseline known.json")[0] == 0
    Path("law/2.txt").write_text("Gulls must NEVER be fed.")
    status, out = dupex("check law --baseline known.json")
    assert status == 1 and "Failed: 1 new shout. 1 resolved." in out and "new in law/2.txt\n" in out
    (new,) = json.loads(dupex("check law --baseline known.json --format json")[1])["new"]
    assert (new["type"], new["id"], len(new["occurrences"])) == ("shout", NEVER, 1)
    assert "shouted-word" in dupex("check law --baseline known.json --format sarif")[1]


def test_a_baseline_from_before_the_kind_does_not_fail_on_it(dupex):
    kind = KINDS.pop()
    dupex("check law --baseline known.json --update")
    KINDS.append(kind)
    Path("law/3.txt").write_text("Gulls must NEVER be fed.")
    assert dupex("check law --baseline known.json")[0] == 0


def test_every_kind_has_the_one_shape(sample_sections):
    result = mine(sample_sections)
    for kind in KINDS[:-1]:
        found = result.findings(kind)
        assert found and [finding.rank for finding in found] == list(range(1, len(found) + 1))
        assert len({finding.id for finding in found}) == len(found)
        for finding in found:
            assert finding.description.isprintable() and json.dumps(finding.figures)
            place = finding.occurrences[0]
            assert result.sections[place.index].text[place.start : place.end] == place.text
            assert list(asdict(place))[:5] == ["section", "start", "end", "text", "index"]
