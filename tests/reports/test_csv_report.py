import csv
import io
from pathlib import Path

import pytest

from dupex_spacy import Section, mine, read
from dupex_spacy.document.placeholders import Finder
from dupex_spacy.document.tokens.recipe import Recipe
from dupex_spacy.reports.csv_report import tables
from dupex_spacy.run import mine_groups
from tests.reports.rendering import render_csv

SAMPLE = Path(__file__).parents[2] / "corpus" / "sample.jsonl"
CLAUSE = "Each party shall bear its own costs of negotiating and signing this agreement"


@pytest.fixture(scope="module")
def result():
    return mine(read(SAMPLE))


@pytest.fixture(scope="module")
def comparison():
    return mine_groups(read(SAMPLE), "title", Recipe(finder=Finder()))


def rows(outcome, **options):
    return list(csv.DictReader(io.StringIO(render_csv(outcome, **options).lstrip("\ufeff"))))


def test_excel_is_told_the_encoding_and_gets_its_line_ends(result):
    data = render_csv(result).encode()
    assert data.startswith(b"\xef\xbb\xbfrank,")
    assert data.count(b"\r\n") == data.count(b"\n") == len(result.phrases) + 1


def test_a_row_for_each_phrase_or_for_each_copy(result):
    assert [(row["id"], int(row["count"])) for row in rows(result)] == [
        (phrase.id, phrase.count) for phrase in result.phrases
    ]
    assert len(rows(result, top=3)) == 3
    assert len(rows(result, table="occurrences")) == sum(p.count for p in result.phrases)


def test_a_variant_has_its_place_and_both_passages(result):
    (row,) = [
        r for r in rows(result, table="variants") if (r["usual"], r["found"]) == ("and", "or")
    ]
    assert (row["section"], row["kind"]) == ("§ 302", "logical operator")
    assert "notice or an opportunity" in row["passage"]
    assert "notice and an opportunity" in row["usual_passage"]


@pytest.mark.parametrize("table", tables())
def test_every_row_fills_its_header(comparison, table):
    found = rows(comparison, table=table)
    assert found
    assert all(None not in row and None not in row.values() for row in found)
    assert ("group" in found[0]) == (table != "patterns")


@pytest.mark.parametrize("name", ["=1+1", "+1", "-1", "@SUM(1)", "\t=1", "\r\n =1", "＝1", "a;=1"])
@pytest.mark.parametrize("delimiter", ",;")
def test_no_cell_is_a_formula(name, delimiter):
    found = mine([Section(id=f"{name}{i}", file=name, text=CLAUSE) for i in range(4)])
    for table in ("phrases", "occurrences"):
        lines = render_csv(found, table=table).splitlines()
        cells = [cell for row in csv.reader(lines, delimiter=delimiter) for cell in row]
        assert len(lines) > 1
        assert not [cell for cell in cells if cell.startswith(tuple("=+-@＝\t\r"))]


def test_a_cell_fits_excel_and_holds_no_control_character():
    found = mine([Section(id=f"\x1b[2J{i}{'x' * 200}", text=CLAUSE) for i in range(200)])
    cell = rows(found)[0]["sections"]
    assert len(cell) < 32_767
    assert cell.endswith("…") and cell.isprintable()
