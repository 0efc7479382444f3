"""Each line of what docs/gate.md lists as passing, whatever an edit is said to mean."""

import pytest

from tests.findings.variants.lease import LEASE
from tests.gate.texts import COSTS, NOTICE, PROSE, WAIVER, judged, mined, spread

CLAUSE = (
    "(a) Alder Mills shall pay $500 to the harbor fund by January 5, 2031, and interest of 4 "
    "percent on any arrears under section 12(b). Within 30 days after each voyage, the master "
    "shall deliver two sealed copies of the cargo manifest to the customs house; the clerk there "
    "may inspect the hold, count the crew and copy the logbook before the vessel sails again."
)
COPIES = [f"{PROSE[0]}\n{CLAUSE}", f"{PROSE[1]}\n{CLAUSE}", PROSE[2]]
TEXTS = [*spread(NOTICE, 3), f"{COSTS}. {WAIVER}.", f"{WAIVER}. {PROSE[5]} {COSTS}."]


def with_edit(old, new):
    assert old in CLAUSE
    return [COPIES[0], COPIES[1].replace(old, new), COPIES[2]]


@pytest.mark.parametrize(
    "now",
    [
        TEXTS[::-1],
        ["\n\n".join(TEXTS)],
        [sentence for text in TEXTS for sentence in text.replace(". ", ".|").split("|")],
        [f"{TEXTS[0]} {COSTS}.", *TEXTS[1:3], f"{WAIVER}.", TEXTS[4]],
    ],
    ids=["reordered", "joined", "split", "moved"],
)
def test_the_same_sentences_elsewhere_pass(now):
    verdict = judged(TEXTS, now)
    assert (verdict.new, verdict.resolved) == (0, 0)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("January 5, 2031", "2 May 2040"),
        ("$500", "$9,000"),
        ("4 percent", "6 percent"),
        ("30 days", "6 weeks"),
        ("section 12(b)", "section 7"),
        ("(a) Alder", "(c) Alder"),
        ("Alder Mills", "Birch Freight"),
        ("the master", "the Master"),
        (" the cargo ", "\nthe  cargo "),
    ],
)
def test_another_value_name_or_form_in_one_of_two_copies_passes(old, new):
    assert mined(with_edit(old, new)).clones
    assert not judged(COPIES, with_edit(old, new)).new


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("shall deliver", "may deliver"),
        ("may inspect", "may not inspect"),
        ("count the crew and copy", "question any stowaway found aboard, weigh ballast and copy"),
    ],
)
def test_other_words_in_one_of_two_copies_fail(old, new):
    assert judged(COPIES, with_edit(old, new)).new == 1


def test_a_value_that_changes_in_all_copies_passes():
    assert not judged([CLAUSE] * 6, [CLAUSE.replace("30 days", "45 days")] * 6).new


def test_edits_to_other_text_pass_though_the_search_chooses_otherwise():
    before = [f"{text[:-1]} on request of a party in interest." for text in PROSE[:5]]
    now = [*before[:1], "Barges wait outside.", "Tolls double at night."]
    assert {p.id for p in mined(before).phrases} != {p.id for p in mined(now).phrases}
    assert not judged(before, now).new


def test_correcting_one_of_two_copies_passes():
    assert not judged([*with_edit("shall deliver", "may deliver"), CLAUSE], [*COPIES, CLAUSE]).new


@pytest.mark.parametrize(
    ("numbers", "marks"), [("abcd", ";;;."), ("abde", ";;;."), ("abbd", ";;;."), ("abcd", ";.;.")]
)
def test_the_shape_of_a_list_passes(numbers, marks):
    def listed(numbers, marks):
        items = ["paint the hull", "mend the sails", "oil the winch", "scrub the deck"]
        rows = (f"({n}) {item}{mark}" for n, item, mark in zip(numbers, items, marks, strict=True))
        return [LEASE, "The crew shall:\n" + "\n".join(rows)]

    assert not judged(listed("abcd", ";;;."), listed(numbers, marks)).new


def test_a_new_habit_of_style_passes():
    before = [f"{text[:-1]} under a sub-lease, no. {i}." for i, text in enumerate(PROSE * 2)]
    now = [*before, "Whoever grants a sublease answers for damage."]
    assert "style" in [variant.category for variant in mined(now).variants]
    assert not judged(before, now).new
