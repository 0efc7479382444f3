import json

import pytest

from dupex_spacy import Section, mine, write
from dupex_spacy.findings.citations import short_forms


def test_a_file_is_named_once_for_a_run_of_its_clauses():
    places = ["a.txt, clause 1", "a.txt, clause 2(b)", "b.txt, clause 1"]
    assert short_forms(places) == ["a.txt, clause 1", "clause 2(b)", "b.txt, clause 1"]


@pytest.mark.parametrize("format", ["text", "json", "csv", "sarif"])
def test_every_report_shows_the_pinpoint(format, tmp_path):
    duty = "keep a true record of each barge that passes the lock"
    texts = f"(a) Hours\n(b) A keeper shall—\n(1) {duty}.", f"(a) A pilot must {duty}."
    sections = [Section(id=f"§ {i}", text=text) for i, text in enumerate(texts, 1)]
    write(mine(sections), tmp_path / "report", format=format)
    report = (tmp_path / "report").read_text(encoding="utf-8-sig")
    report = str(json.loads(report)) if format in ("json", "sarif") else report
    assert "§ 1(b)(1)" in report and "§ 2(a)" in report
