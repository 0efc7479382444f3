"""In each text, ‹...› marks a place and holds its citation."""

import json
import pickle
import re

import pytest

from dupex_spacy import Section, mine, write
from dupex_spacy.document.outline import Outline
from dupex_spacy.findings.citations import short_forms

MARK = re.compile("‹(.*?)›")
CASES = {
    "levels": (
        "§ 7",
        "‹§ 7›Fees\n(a) In general\n‹§ 7(a)›A port may charge—\n(1) a toll for—\n"
        "(A)(i) ‹§ 7(a)(1)(A)(i)›a barge; or\n(ii) a tug; and\n(B) ‹§ 7(a)(1)(B)›a raft; and\n"
        "(2) ‹§ 7(a)(2)›a fee.\n(b) ‹§ 7(b)›No more.",
    ),
    "a letter that is a numeral": (
        "§ 7",
        "(g) One.\n(h) Two for—\n(1) boats that are—\n(A) old, if—\n"
        "(i) ‹§ 7(h)(1)(A)(i)›wooden; or\n"
        "(ii) iron.\n(i) ‹§ 7(i)›Three.\n(j) Four.",
    ),
    "closing words": (
        "§ 7",
        "(a) Whoever—\n(1) rows; or\n(2) sails,\n‹§ 7(a)›shall pay.\n(b) Fees are due.\n"
        "‹§ 7(b)›They bear interest.",
    ),
    "a run-in heading": ("§ 7.2", "(a) Rules—(1) Tolls. ‹§ 7.2(a)(1)›Pay.\n(2) ‹§ 7.2(a)(2)›Go."),
    "references": (
        "§ 7",
        "(a) Under paragraphs (1), (2), or (3)(B) ‹§ 7(a)›and section 4. Or under subsection\n"
        "(c) ‹§ 7(a)›of that Act.",
    ),
    "insertions and gaps": ("§ 7", "(1) A.\n(1A) ‹§ 7(1A)›B.\n(3) ‹§ 7(3)›C."),
    "a quoted amendment": (
        "§ 7",
        "(a) Insert—\n“(4) The fee is—\n(a) ‹§ 7(a)›a toll; or\n"
        "(b) ‹§ 7(a)›a rate.”.\n(b) ‹§ 7(b)›End.",
    ),
    "an article": (
        "Article 1",
        "1. It is lawful if:\n(a) ‹Article 1(1)(a)›asked;\n(b) due.\n2. ‹Article 1(2)›Else not.",
    ),
    "the section's own number": (
        "a.docx, § 12",
        "12. ‹a.docx, § 12›Fees\n12.3 Pay:\n(a) ‹a.docx, § 12.3(a)›now.",
    ),
    "a decimal number with a bracket": (
        "a.txt",
        "1.1) The rent ‹a.txt, clause 1.1›is due.\n1.2) The toll ‹a.txt, clause 1.2›is not.",
    ),
    "a British section": ("§ 86", "Fees\n86.—(1) ‹§ 86(1)›Pay.\n(2) ‹§ 86(2)›Go."),
    "a contract on one line": (
        "a.txt",
        "‹a.txt›Lease. 1. Rent. 1.1 ‹a.txt, clause 1.1›It is $2.50 a day. 1.2 Dues. (a) Pay under "
        "Section 1.3 ‹a.txt, clause 1.2(a)›Above. "
        "(b) ‹a.txt, clause 1.2(b)›Go. 2. ‹a.txt, clause 2›End.",
    ),
    "a list within a sentence": (
        "a.txt",
        "1. He shall: (a) Pay, (b) ‹a.txt, clause 1(b)›go home. ‹a.txt, clause 1›Then it ends.",
    ),
    "an exhibit": (
        "a.txt",
        "Exhibit 10\nARTICLE I\nSection 1.1 ‹a.txt, Section 1.1›Rent.\nEXHIBIT A\n"
        "1. ‹a.txt, Exhibit A, paragraph 1›Chairs.",
    ),
    "German": (
        "§ 5",
        "(1) Der Mieter kann,\n1. wenn er\na) ‹§ 5 Abs. 1 Nr. 1 Buchst. a›die Miete zahlt.",
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_enumerators_give_the_provision(name):
    id, marked = CASES[name]
    section = Section(id=id, text=MARK.sub("", marked))
    marks = list(MARK.finditer(marked))
    offsets = [len(MARK.sub("", marked[: mark.start()])) for mark in marks]
    assert [Outline(section).citation(offset) for offset in offsets] == [mark[1] for mark in marks]


def test_markup_overrules_the_enumerators():
    text = "(a) Whoever rows.\n(b) Whoever sails."
    section = Section(id="Schedule 2", text=text, provisions=((0, "PART\xa03 4. (z)"),))
    assert Outline(section).citation(25) == "Schedule 2, Part 3, paragraph 4(z)"
    assert pickle.loads(pickle.dumps(section)) == section


def test_a_section_pickled_without_provisions_opens():
    section = Section.__new__(Section)
    section.__setstate__(Section(id="§ 1", text="(a) Pay.").__getstate__()[:12])
    assert Outline(section).citation(5) == "§ 1(a)"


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
