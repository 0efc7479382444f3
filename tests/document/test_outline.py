"""In each text, ‹...› marks a place and holds its citation."""

import pickle
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dupex_spacy import Section
from dupex_spacy.document.outline import Outline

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
    "definitions with letters of their own": (
        "§ 1",
        "1.1 Terms.\n“Berth” means:\n(a) a quay; or\n(b) ‹§ 1.1, “Berth” (b)›a buoy.\n"
        "“Craft” ‹§ 1.1›means:\n(a) a barge;\n(b) a tug; or\n(c) a raft.\n"
        "“Dues” ‹§ 1.1›means tolls.\n1.2 ‹§ 1.2›Headings bind no one.",
    ),
    "an only definition": (
        "§ 4",
        "(1) Pilot\nThe term “pilot” means—\n(A) ‹§ 4(1)(A)›Al; or\n(B) Bo.",
    ),
    "a table of contents": (
        "a.txt",
        "TABLE OF CONTENTS 1. Rent 2 2. ‹a.txt, table of contents›Repairs 2 3. Notices 3 "
        "Schedule A Plans 4\n\n1. Rent. It is due.\n2. Repairs. We make them.\n"
        "3. Notices. ‹a.txt, clause 3›Write.\nSchedule A\n‹a.txt, Schedule A›Plans.",
    ),
    "an annex that is only named": (
        "a.txt",
        "1. Works\n1.1 The works are shown in\nAnnex II\n1.2 ‹a.txt, clause 1.2›They end in May.\n"
        "2. Fees\n2.1 ‹a.txt, clause 2.1›They are due.",
    ),
    "an annex's title on each page": (
        "a.txt",
        "1. Rent. Pay.\n2. Term. A year.\nEXHIBIT A\n1. Chairs are lent.\nEXHIBIT A\n"
        "2. ‹a.txt, Exhibit A, paragraph 2›Desks are sold.",
    ),
    "prices": (
        "a.txt",
        "1. Fees\n1.1 They are:\nMooring\n40.00\n‹a.txt, clause 1.1›Towing\n48.00\n"
        "‹a.txt, clause 1.1›Pilots\n1.2 ‹a.txt, clause 1.2›They may rise.",
    ),
    "letters before numbers": ("a.txt", "A.1 Scope\nAll.\nA.2 Fees\n‹a.txt, clause A.2›None."),
    "(v) after (u)": (
        "§ 7",
        "(t) Boats are—\n(i) old; or\n(ii) new.\n(u) Rafts.\n(v) ‹§ 7(v)›Tugs.\n(w) Barges.",
    ),
    "recitals and signatures": (
        "a.txt",
        "RECITALS\nA. Al has a boat.\nB. ‹a.txt, recital B›Bo needs one.\nSo they agree:\n"
        "1. Hire.\n(a) ‹a.txt, clause 1(a)›Bo hires it.\n(b) He pays.\n2. End. In May.\n"
        "IN WITNESS WHEREOF ‹a.txt, signature block›they sign.",
    ),
    "sections that go on through chapters": (
        "a.txt",
        "1. Name. This.\nChapter 1\n2. Dogs. None.\nChapter 2\n"
        "3. ‹a.txt, Chapter 2, clause 3›Cats. Few.",
    ),
    "a quotation with a heading": (
        "§ 9",
        "(1) After section 4 insert—\n“Tolls\n4A.—(1) A toll is due.\n(2) ‹§ 9(1)›It is paid.”.\n"
        "(2) ‹§ 9(2)›Omit section 5.",
    ),
    "the second article": (
        "Article 2",
        "1. ‹Article 2(1)›Boats pay.\n2. ‹Article 2(2)›Rafts do not.",
    ),
    "a note in stored text": (
        "§ 6",
        "(1) The Act() applies.\n() ‹§ 6(1), footnote›1991 c. 59.\n(2) It ends.",
    ),
    "a last item that would be far the longest": (
        "Terms",
        "1. You row it.\n2. ‹Terms, clause 2›You sail it home.\n"
        + "Boats are kept clean at all times. " * 20
        + "‹Terms›So.",
    ),
    "a page number and a title": (
        "a.txt",
        "1    HIRE AGREEMENT\n\n‹a.txt›They agree.\n\n"
        "1. Hire\n\n1.1 ‹a.txt, clause 1.1›Now.\n\n2. End",
    ),
    "numbers with a dash": (
        "Addendum 1",
        "A1-1. Scope\nAll.\nA1-2. Care\n(a) ‹Addendum 1, clause A1-2(a)›Lock it.\n(b) Go.",
    ),
    "a section after a bracket": ("Title V", "(FUNDS) SEC. 501. ‹Title V, Sec. 501›None is spent."),
    "a table of contents without line ends": (
        "a.txt",
        "CONTENTS Section 1.1 Rent 2 Section 1.2 Dues 2 Section 2.1 Term 3 Schedule A Plans 4\n"
        + "They agree as follows. " * 9
        + "\nSection 1.1 Rent. Pay.\nSection 1.2 Dues. ‹a.txt, Section 1.2›Pay.\n"
        "Section 2.1 Term. A year.\nSCHEDULE A to the lease\n‹a.txt, Schedule A›Plans.",
    ),
    "clauses after definitions": (
        "a.txt",
        "“Berth” means a quay.\n“Craft” means a boat.\n"
        "2. Hire\n2.1 ‹a.txt, clause 2.1›Pay.\n3. End",
    ),
    "a name that ends in a number": (
        "a.txt",
        "1. Hire\n1.1 Dues are: 1. Mooring. 2. Power.\n"
        "1.2 It needs the consent of Pier 1. ‹a.txt, clause 1.2›That is free.\n1.3 End",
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


def test_what_a_file_has_before_its_first_clause_is_its_preamble():
    text = "Al and Bo agree.\n1. Rent. It is due.\n2. Term. A year."
    assert Outline(Section(id="a.txt", file="a.txt", text=text)).citation(3) == "a.txt, preamble"
    assert Outline(Section(id="a.txt", file="a.txt", text=text[:16])).citation(3) == "a.txt"


def test_items_within_a_sentence_are_lists_but_are_not_cited():
    outline = Outline(Section(id="§ 1", text="(a) He may (1) sell or (2) let it.\n(b) Go."))
    found = [(p.label, p.previous and p.previous.label, p.is_cited) for p in outline.provisions]
    assert found == [
        ("(a)", None, True),
        ("(1)", None, False),
        ("(2)", "(1)", False),
        ("(b)", "(a)", True),
    ]


def test_a_mistyped_number_stays_in_its_list():
    text = "It owns any (i) hull, (ii) mast, (ii) sail and (iv) rope."
    provisions = Outline(Section(id="§ 1", text=text)).provisions
    assert [provision.label for provision in provisions] == ["(i)", "(ii)", "(ii)", "(iv)"]


def test_a_list_of_word_that_starts_again_is_another_list():
    text = "Quay:\n(a) piles; and\n(b) deck.\nShed:\n(a) roof; and\n(b) walls."
    numbers = tuple((*label.span(), "1", 0) for label in re.finditer(r"\(\w\)", text))
    provisions = Outline(Section(id="§ 1", text=text, numbers=numbers)).provisions
    assert [provision.is_last for provision in provisions] == [False, True, False, True]


def test_headings_have_a_line_or_run_in():
    text = "(a) In general\nBoats pay.\n(b) Late Fees. They double.\n(c) TUGS.—None.\n(d) He pays."
    headings = Outline(Section(id="§ 1", text=text)).headings
    assert [text[start:end] for start, end in headings] == ["In general", "Late Fees", "TUGS"]


PIECES = [*"(a) (b) (i) (ii) (1) 1. 2. 1.1 2.1 A. I. § 4 “ ” . ; : — and The Fees".split(), "\n"]  # noqa: SIM905
PIECES += ["Section 2", "Exhibit A", "Part 1", "“Fee” means", "WHEREAS", "By: /s/", "٣.", "()"]


@given(st.lists(st.sampled_from(PIECES), max_size=40), st.sampled_from(["a.txt", "§ 1", "7"]))
def test_any_text_gives_a_tree_and_citations_that_open_with_the_id(pieces, id):
    outline = Outline(Section(id=id, file=id, text=" ".join(pieces)))
    for provision in outline.provisions:
        parent = provision.parent
        assert provision.start <= provision.end <= len(outline.section.text)
        assert not parent or parent.start <= provision.start <= provision.end <= parent.end
    assert all(outline.citation(i).startswith(id) for i in range(len(outline.section.text)))
