import random
import textwrap
from itertools import combinations, pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.compare import PAIRS, marked_and_least
from dupex_spacy import InputError, Section, compare
from dupex_spacy.findings.redline.matching import heaviest_rising
from dupex_spacy.matching.meaning import FORM, MAJOR, WORDING
from tests.findings.clones.prose import applied
from tests.findings.redline.leases import CLAUSES, PARKING, assert_sound, lease


def compared(first, second):
    redline = compare(first, second)
    assert_sound(redline)
    return redline


def swaps(redline):
    return [(edit.usual, edit.found) for edit in redline.edits]


def texts(places):
    return [place.text for place in places]


def test_each_clause_is_a_pair_with_its_edits():
    redline = compared(lease(), lease().replace("$900", "$950").replace("shall keep", "may keep"))
    assert texts(pair.first for pair in redline.pairs) == lease().splitlines()
    assert swaps(redline) == [("$900", "$950"), ("shall", "may")]
    assert [edit.kind for edit in redline.edits] == ["number", "modal"]
    assert not any(pair.moved for pair in redline.pairs)


@pytest.mark.parametrize(
    ("old", "new", "weight"),
    [
        ("Landlord shall keep", "Tenant shall keep", MAJOR),
        ("to the Landlord", "to the Bank", MAJOR),
        ("shall keep", "is under no duty at all to mend", MAJOR),
        ("a rent of $900", "the monthly sum agreed, being $950", MAJOR),
        ("a rent of $900", "the monthly sum agreed, being $900", WORDING),
        ("unless", "if", MAJOR),
        ("the yard", "a yard", WORDING),
        ("two days", "2 days", FORM),
    ],
)
def test_what_changes_the_meaning(old, new, weight):
    first = lease([*CLAUSES, PARKING])
    assert {edit.weight for edit in compared(first, first.replace(old, new)).edits} == {weight}


def test_a_new_clause_takes_its_number_with_it():
    longer = lease([*CLAUSES[:4], PARKING, *CLAUSES[4:]])
    redline = compared(lease(), longer)
    assert (texts(redline.only_first), texts(redline.only_second)) == ([], [f"5. {PARKING}"])
    assert swaps(redline) == [("5", "6"), ("6", "7")]
    assert texts(passage.second for passage in redline.in_order()) == longer.splitlines()
    assert texts(compared(longer, lease()).only_first) == [f"5. {PARKING}"]


@pytest.mark.parametrize(
    ("old", "new", "is_meaning"),
    [
        ("Section 5", "Section 6", False),
        ("Sections 5 and 6", "Sections 6 and 7", False),
        ("Sections 5 and 6", "Sections 6 or 7", True),
        ("Section 5", "Section 7", True),
        ("Section 4", "Section 5", True),
        ("Section 5 of the Housing Act", "Section 6 of the Housing Act", True),
        ("Section 8", "Section 9", True),
    ],
)
def test_a_reference_is_form_only_if_it_follows_a_renumbering(old, new, is_meaning):
    def text(reference, clauses):
        return lease([f"{CLAUSES[0][:-1]}, as {reference} may require.", *clauses])

    redline = compared(text(old, CLAUSES[1:]), text(new, [*CLAUSES[1:4], PARKING, *CLAUSES[4:]]))
    assert {edit.meaning for edit in redline.pairs[0].edits} == {is_meaning}


def test_a_replaced_clause_is_no_pair():
    redline = compared(lease(), lease([*CLAUSES[:3], PARKING, *CLAUSES[4:]]))
    assert texts(redline.only_first + redline.only_second) == [f"4. {CLAUSES[3]}", f"4. {PARKING}"]
    assert [bool(p.first) + 2 * bool(p.second) for p in redline.in_order()] == [3, 3, 3, 1, 2, 3, 3]


def test_a_clause_that_moved_and_changed_is_one_pair():
    redline = compared(lease(), lease([*CLAUSES[1:], CLAUSES[0].replace("first", "last")]))
    (moved,) = [pair for pair in redline.pairs if pair.moved]
    assert moved.first.text == f"1. {CLAUSES[0]}"
    assert [edit.found for edit in moved.edits] == ["6", "last"]
    assert not redline.only_first and not redline.only_second


def test_a_heading_or_a_cell_that_was_replaced_is_an_edit():
    first, second = (f"{CLAUSES[0]}\n{cell}\n{CLAUSES[1]}" for cell in ("Weekly", "Monthly"))
    assert swaps(compared(first, second)) == [("Weekly", "Monthly")]


def test_layout_typography_and_sections_are_no_edits():
    plain = lease().replace("the Landlord.", 'the "Landlord" - in full.')
    printed = plain.replace('"Landlord" -', "“Landlord”—").replace("first", "ﬁrst")
    printed = printed.replace("Repairs.", "REPAIRS.")
    lines = textwrap.wrap(printed, 37)
    cut = [Section(id=str(i), text="\n".join(lines[i : i + 4])) for i in range(0, len(lines), 4)]
    for redline in (compared(plain, cut), compared(cut, plain)):
        assert (redline.similarity, redline.edits) == (1, [])
        assert not redline.only_first + redline.only_second


def test_a_renaming_holds_throughout_only_if_the_old_name_is_gone():
    renamed = compared(lease(), lease().replace("Landlord", "Council"))
    assert [edit.renaming for edit in renamed.edits] == [True] * 3
    both = f"{lease()}\nThe Council inspects. The Council reports. The Council decides."
    confused = compared(both, both.replace("Landlord", "Council", 2))
    assert [edit.renaming for edit in confused.edits] == [False] * 2


def test_unrelated_and_empty_documents():
    redline = compared(lease(CLAUSES[:3]), "\n".join(CLAUSES[3:]))
    assert (redline.pairs, len(redline.only_first), len(redline.only_second)) == ([], 3, 3)
    assert redline.similarity < 0.1
    for empty in ("", " — ", []):
        assert compared(empty, empty).similarity == 1
        assert compared(empty, lease()).similarity == compared(lease(), empty).similarity == 0


def test_a_file_is_the_same_as_itself(tmp_path):
    (path := tmp_path / "lease.txt").write_text(lease(CLAUSES * 3), encoding="utf-8")
    redline = compared(path, path)
    assert (redline.similarity, redline.edits) == (1, [])
    assert all(p.first.record() == p.second.record() and not p.moved for p in redline.pairs)


def test_shuffled_sections_keep_their_headings_and_boilerplate():
    chance = random.Random(1)
    words = ["".join(chance.choices("abcdefgh", k=6)) for _ in range(400)]

    def sentence(size):
        return " ".join(chance.choices(words, k=size)).capitalize() + "."

    parts = ([sentence(2), sentence(25), CLAUSES[3], sentence(3)] for _ in range(150))
    sections = [Section(id=str(i), text="\n".join(own)) for i, own in enumerate(parts)]
    redline = compared(sections, chance.sample(sections, len(sections)))
    assert (redline.similarity, redline.edits) == (1, [])
    assert all(pair.first.section == pair.second.section for pair in redline.pairs)


def test_one_long_line_is_no_giant_pair():
    line = " ".join(CLAUSES * 20)
    assert max(len(pair.first.text.split()) for pair in compared(line, line).pairs) < 200


@pytest.mark.parametrize("bad", [None, 3, b"text", {"id": "text"}])
def test_what_is_no_document_is_refused(bad):
    with pytest.raises(InputError, match=r"second is a .*; compare takes"):
        compare("text", bad)


ODD = [*'\n()"$%-_éﬁ½😀𠮷§', "1.5", "15", "(a)", "30 days"]
SCRAPS = st.sampled_from(" ".join(CLAUSES[:2]).split() + ODD)


@st.composite
def documents(draw):
    clauses = draw(st.lists(st.sampled_from([*CLAUSES, PARKING]), max_size=7))
    words = draw(st.sampled_from([lease(clauses), " ".join(clauses)])).split(" ")
    for _ in range(draw(st.integers(0, 6))):
        at, scraps = draw(st.integers(0, len(words))), draw(st.lists(SCRAPS, max_size=4))
        words[at : at + draw(st.integers(0, 3))] = [draw(st.sampled_from(["", " "])).join(scraps)]
    cuts = sorted(draw(st.lists(st.integers(0, len(words)), max_size=3)))
    return [" ".join(words[start:end]) for start, end in pairwise([0, *cuts, len(words)])]


@settings(max_examples=200)
@given(documents(), documents())
def test_every_word_is_in_one_place_and_the_edits_give_the_second(first, second):
    compared(first, second)


@settings(max_examples=200)
@given(documents(), documents())
def test_so_it_is_with_every_other_character(first, second):
    def inked(text):
        """Only a heading may change its case unseen, and only a hyphen go."""
        return "".join(text.replace("-", "").lower().split())

    first, second = ([f"word {text}" for text in texts] for texts in (first, second))
    redline = compare(first, second)
    places = [passage.first for passage in redline.in_order() if passage.first]
    assert inked("".join(texts(places))) == inked("".join(first))
    for pair in redline.pairs:
        assert inked(applied(pair.first, pair.edits)) == inked(pair.second.text)


@given(st.permutations(range(7)), st.lists(st.integers(1, 9), min_size=7, max_size=7))
def test_the_heaviest_rising_subsequence(values, weights):
    def weight(chosen):
        is_rising = all(values[a] < values[b] for a, b in pairwise(chosen))
        return is_rising * sum(weights[i] for i in chosen)

    found = [i for i, is_kept in enumerate(heaviest_rising(values, weights)) if is_kept]
    assert weight(found) == max(weight(c) for n in range(8) for c in combinations(range(7), n))


@pytest.mark.parametrize(("first", "second"), PAIRS)
def test_real_documents_are_marked_nearly_as_little_as_can_be(data, first, second):
    marked, least = marked_and_least(compared(data / first, data / second))
    assert marked <= 1.5 * least
