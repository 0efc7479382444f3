"""`dupex mine --against`, in each format."""

import csv
import io
from pathlib import Path

import pytest

from benchmarks.comments import commented_words
from tests.findings.precedents import DRAFT, REPAIR, saved
from tests.readers.samples import docx, paragraph


@pytest.fixture
def mine(dupex, tmp_path):
    saved(tmp_path)
    return lambda *words: dupex("mine", "draft.txt", "--against", "precedents", *words)


def test_the_summary_names_the_precedent(mine):
    said = " ".join(mine().out.split())
    assert said.startswith("1 section") and "against a bank of 4 sections" in said
    assert "words as in precedents/shop.txt" in said and "“10 days” for “30 days”" in said


def test_json_has_the_precedent_first(mine):
    data = mine("--format", "json").json()
    assert [section["id"] for section in data["sections"]] == ["draft.txt"]
    assert len(data["bank"]) == 4 and len(data["clones"]) == 3
    for reference, copy in (clone["copies"] for clone in data["clones"]):
        assert reference["in_bank"] and reference["section"] in data["bank"]
        assert copy["section"] == "draft.txt"


def test_rows_and_results_lie_in_the_draft(mine):
    clones, variants = (
        list(csv.DictReader(io.StringIO(mine("--table", table).out.lstrip("\ufeff"))))
        for table in ("clones", "variants")
    )
    assert {row["file"] for row in clones + variants} == {"draft.txt"}
    (row,) = (row for row in clones if "10 days" in row["text"])
    assert row["precedent"].startswith("precedents/shop.txt") and "30 days" in row["edits"]

    def file(location):
        return location["physicalLocation"]["artifactLocation"]["uri"]

    results = mine("--format", "sarif").json()["runs"][0]["results"]
    assert {file(result["locations"][0]) for result in results} == {"draft.txt"}
    copied = [r["relatedLocations"] for r in results if r["ruleId"] == "copied-passage"]
    assert [file(place).partition("/")[0] for (place,) in copied] == ["precedents"] * 3


def test_the_ignore_list_takes_ids_and_wordings(mine):
    data = mine("--format", "json").json()
    (name,) = (variant["id"] for variant in data["variants"] if variant["found"] == "or")
    Path("ignore").write_text(f"{name}\n{REPAIR}\n", encoding="utf-8")
    run = mine("--format", "json", "--ignore", "ignore")
    assert not run.err and name not in run.out
    assert len(run.json()["clones"]) == 2 and run.json()["bank"] == data["bank"]


def test_word_comments_cite_a_bank_of_word_files(mine, dupex):
    Path("draft.docx").write_bytes(docx("".join(map(paragraph, DRAFT.split("\n\n")))))
    Path("old.docx").write_bytes(docx(paragraph(REPAIR.replace("30", "20"))))
    Path("precedents/shop.txt").unlink()
    banks = "--against", "precedents", "--against", "old.docx"
    assert dupex("mine", "draft.docx", *banks, "-o", "copy.docx").status == 0
    comments = [(words, " ".join(lines)) for words, lines in commented_words("copy.docx")]
    assert any(w == "10 days" and "old.docx" in said and "20 days" in said for w, said in comments)
    assert any(words == "or" and "barn.txt" in said for words, said in comments)
    assert not any("precedents" in said for _, said in comments)


def test_a_bad_bank_or_target_is_refused(mine, dupex):
    assert "would be overwritten" in mine("-o", "precedents/mill.txt").error()
    assert "itself" in dupex("mine", "draft.txt", "--against", "./draft.txt").error()
    assert "nowhere" in mine("--against", "nowhere").error()
    Path("none").mkdir()
    assert "none" in dupex("mine", "draft.txt", "--against", "none").error()
