import json

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from dupex_spacy import Section, compare, mine
from dupex_spacy.matching.meaning import FORM, MAJOR, MINOR, WORDING

TEXT = (
    "1. Delivery. The Supplier shall deliver the goods to the depot named in each order.\n"
    "2. The Buyer shall note that {} for every parcel listed on the signed order form.\n"
    "3. Either party may end this agreement by written notice."
)


def compared(old, new):
    redline = compare(TEXT.format(old), TEXT.format(new))
    assert not redline.only_first + redline.only_second
    return redline.edits


def cloned(old, new):
    (clone,) = mine([TEXT.format(old), TEXT.format(new)]).clones
    return clone.copies[1].edits


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("two  words", "two\nwords"),
        ("a return", "a re-\nturn"),
        ("a return", "a re\xad\nturn"),
        ("third-party use", "third-\nparty use"),
        ('the "fit" one', "the ‘ﬁt’ one"),
        ("the ``best'' one", "the “best” one"),
        ("the owner's -- now", "the owner’s—now"),
        ("10-20 crates", "10–20 crates"),
        ("a café… or so", "a cafe\u0301... or so"),
        ("it costs $ 500", "it costs $500"),
        ("these:\n• nails\n• bolts", "these:\n- nails\n* bolts"),
    ],
)
def test_what_is_no_edit(old, new):
    assert compared(old, new) == cloned(old, new) == []


def test_nor_is_the_case_of_a_heading():
    assert not compare(TEXT, TEXT.replace("Delivery", "DELIVERY")).edits


@pytest.mark.parametrize(
    ("old", "new", "weight"),
    [
        ("it pays (a) rent; (b) tax", "it pays (i) rent; (ii) tax", FORM),
        ("it pays (a) rent; and (b) tax", "it pays (a) rent, and (b) tax", FORM),
        ("it pays:\n(a) rent;\n(b) tax", "it pays:\n(a) Rent.\n(b) Tax", FORM),
        ("thirty (30) days", "30 days", FORM),
        ("5%", "five percent", FORM),
        ("$1,500", "$1,500.00", FORM),
        ("May 1, 2030", "1 May 2030", FORM),
        ("250,000 shares", "250000 shares", FORM),
        ("the colour", "the color", FORM),
        ("non-exclusive use", "nonexclusive use", FORM),
        ("it will pay", "it shall pay", MINOR),
        ("nuts, and bolts", "nuts and bolts", MINOR),
        ("no warranty is given", "NO WARRANTY IS GIVEN", MINOR),
        ("a plank of 5' is", 'a plank of 5" is', MINOR),
        ("its Affiliates", "its affiliates", WORDING),
        ("its Licence", "its license", WORDING),
        ("they re-sign", "they resign", WORDING),
        ("the maker's goods", "the makers' goods", WORDING),
        ("[$500,000]", "$500,000", WORDING),
        ("it calls 555-0100", "it calls 556-0199", WORDING),
        ("rent per year", "rent per month", WORDING),
        ("under section 4(b)", "under section 4(c)", WORDING),
        (".5%", "5%", MAJOR),
        ("2%", "-2%", MAJOR),
        ("-18 degrees", "18 degrees", MAJOR),
        ("5%", "$5", MAJOR),
        ("€5.000", "€5", MAJOR),
        ("500 dollars", "500 euros", MAJOR),
        ("1 5 crates", "16 crates", MAJOR),
        ("version 1.10", "version 1.1", MAJOR),
        ("250000 shares", "25000 shares", MAJOR),
        ("x * y", "x / y", MAJOR),
        ("x < y", "x > y", MAJOR),
        ("☐ yes ☒ no", "☒ yes ☐ no", MAJOR),
        ("it shall pay", "it pay", MAJOR),
        ("it shall pay", "it may, in its sole discretion, pay", MAJOR),
        ("it can pay", "it can't pay", MAJOR),
        ("nuts and bolts", "nuts and/or bolts", MAJOR),
        ("it pays rent", "it pays only rent", MAJOR),
        ("it pays rent", "it pays rent, except where the depot has closed early,", MAJOR),
        ("the Supplier pays", "the Buyer pays", MAJOR),
    ],
)
def test_a_redline_and_a_clone_weigh_an_edit_alike(old, new, weight):
    edits = compared(old, new)
    assert {edit.weight for edit in edits} == {weight}
    assert all(edit.record()["meaning"] == (weight != FORM) for edit in edits)
    assert edits == cloned(old, new)


@pytest.mark.parametrize(
    ("old", "new", "category"),
    [
        ("it pays rent", "it pays only rent", "meaning"),
        ("it shall pay", "it may pay", "meaning"),
        ("it pays the colour fee", "it pays the color fee", "style"),
    ],
)
def test_so_does_a_variant(old, new, category):
    (variant,) = mine([TEXT.format(old)] * 8 + [TEXT.format(new)]).variants
    assert variant.category == category


@pytest.mark.parametrize(
    ("old", "new", "swaps"),
    [
        (".5%", "5%", [(".5%", "5%")]),
        ("250,000 shares", "250,500 shares", [("250,000", "250,500")]),
        ("ten (10) crates", "two (2) crates", [("ten (10)", "two (2)")]),
        ("it can pay", "it can't pay", [("can", "can't")]),
        ("the Net Price.", "the net price of a crate.", [("Net Price", "net price of a crate")]),
    ],
)
def test_an_edit_is_shown_whole(old, new, swaps):
    assert [(edit.usual, edit.found) for edit in compared(old, new)] == swaps


def test_marks_between_passages_and_in_sections_of_their_own_are_compared():
    first = "The deposit shall not exceed ____.\nThe tenant keeps a pet on the premises. ☐"
    edits = compare(first, first.replace("____.", "_.").replace("☐", "☒")).edits
    assert [(edit.usual, edit.found) for edit in edits] == [("___", ""), ("☐", "☒")]
    ticked, blank = ([Section(id="a", text=TEXT), Section(id="b", text=mark)] for mark in "☒☐")
    assert [place.text for place in compare(blank, ticked).only_second] == ["☒"]
    assert not compare(ticked, ticked).only_second


BODY = (
    "the tenant (a firm) pays $1,500.25, or -2.5% of [rent], by May 1, 2030;\n"
    '(a) its owner\'s "fit" co-tenant/guest may re-sign under section 4(b): 3 * 4 <= 12!\n'
    "2. nothing else is due ☐"
)


@settings(max_examples=400)
@given(
    st.sampled_from([at for at, character in enumerate(BODY) if not character.isspace()]),
    st.sampled_from(["", *"aZ07.,;:()[]$%/+<_☒é"]),
    st.booleans(),
)
def test_any_one_character_that_changes_is_shown(at, new, is_added):
    changed = BODY[:at] + new + BODY[at + (not is_added) :]
    assume(changed != BODY)
    redline = compare(BODY, changed)
    assert redline.edits or redline.only_first or redline.only_second


def test_the_cases_within_the_text_of_sections(data):
    rows = map(json.loads, (data / "jobs" / "cases.jsonl").read_text("utf-8").splitlines())
    kinds = ("changed sign or punctuation", "changed capital of a defined term")
    cases = [row for row in rows if row["kind"] in kinds]
    assert len(cases) == len(kinds)
    for case in cases:
        edits = compare(data / "jobs" / case["first"], data / "jobs" / case["second"]).edits
        shown = " ".join(f"{edit.usual} {edit.found}" for edit in edits if edit.meaning)
        assert all(wording in shown for wording in case["shows"])
        assert not any(wording in shown for wording in case["quiet"])
