"""A draft that is judged against a bank."""

import pickle
import random
import shutil

import pytest
import spacy

from dupex_spacy import InputError, Section, mine, read, write
from tests.findings.precedents import BANK, DRAFT, KEYS, NOTICE, PETS, REPAIR, saved, text


def found(result):
    return [
        (finding.id, [(place.section, place.start) for place in finding.occurrences])
        for finding in (*result.variants, *result.clones)
    ]


def clone_of(result, clause):
    (clone,) = (c for c in result.clones if c.headline.startswith(clause[:30]))
    return clone


def drift_of(result):
    (variant,) = (v for v in result.variants if (v.usual, v.found) == ("and", "or"))
    return variant


@pytest.fixture
def paths(tmp_path):
    return saved(tmp_path)


@pytest.fixture
def result(paths):
    return mine([paths[0]], against=[paths[1]])


def test_the_bank_shows_what_the_draft_alone_does_not(paths, result):
    alone, variant = mine([paths[0]]), drift_of(result)
    assert not alone.clones and "or" not in [v.found for v in alone.variants]
    assert variant.usual_count == 4 and variant.occurrences[0].text == "or"
    assert all("precedents" in place.section for place in variant.related)
    assert {section for _, own in found(result) for section, _ in own} == {str(paths[0])}
    assert result.sections == alone.sections
    assert result.model.compression == alone.model.compression
    assert [p.id for p in result.phrases] == [p.id for p in alone.phrases]
    assert found(pickle.loads(pickle.dumps(result))) == found(result)


def test_edits_are_those_against_the_closest_precedent(result):
    clone = clone_of(result, REPAIR)
    reference, copy = clone.copies
    assert clone.related == [reference] and clone.occurrences == [copy]
    assert reference.section.endswith("shop.txt")
    assert [(edit.usual, edit.found) for edit in copy.edits] == [("30 days", "10 days")]


def test_a_faithful_copy_comes_last_and_the_banks_own_copies_nowhere(result):
    assert [clone.is_minor for clone in result.clones] == [False, False, True]
    assert result.clones[-1] is clone_of(result, KEYS)
    assert not any(PETS[:30] in copy.text for clone in result.clones for copy in clone.copies)


def test_a_clause_is_not_shown_again_beside_a_looser_precedent():
    whole = text("same", NOTICE, REPAIR, KEYS)
    loose = text("other", REPAIR.replace("gutters", "drains").replace("damage", "harm"))
    (clone,) = mine([whole.replace("every key", "each key")], against=[loose, whole]).clones
    assert [edit.found for edit in clone.copies[1].edits] == ["each"]


def test_what_the_draft_alone_repeats_is_still_a_clone():
    result = mine([text("one", KEYS), text("two", KEYS)], against=[BANK["shop"]])
    (clone,) = result.clones
    assert len(clone.occurrences) == 2 and not clone.related


def test_a_phrase_is_not_folded_into_the_copy_of_a_precedent():
    twice = f"{REPAIR} It may also paint the outer walls of the building in good repair."
    result = mine([twice], against=[twice.replace("30", "20")])
    assert result.clones and result.phrases and not any(p.is_folded for p in result.phrases)


def test_the_draft_does_not_vouch_for_itself(paths, result):
    draft, bank = paths
    shutil.copy(draft, bank / "saved again.txt")
    assert found(mine([draft], against=[bank, draft.parent / ".." / draft.parent.name])) == found(
        result
    )
    texts = mine([DRAFT], against=[*BANK.values(), DRAFT])
    assert len(texts.bank.sections) == len(BANK)


def test_a_section_of_a_code_is_judged_by_the_others(sample_sections):
    result = mine(sample_sections[:1], against=sample_sections)
    assert list(result.bank.sections) == sample_sections[1:]


def test_ids_that_clash_are_told_apart():
    result = mine([DRAFT], against=BANK.values())
    assert [s.id for s in result.bank.sections] == [f"bank: {i}" for i in range(4)]
    assert drift_of(result).occurrences[0].citation == "0"
    assert drift_of(result).related[0].citation.startswith("bank: ")


def test_an_earlier_version_is_a_precedent_under_the_same_id():
    old, new = (Section(id="§ 1", text=own) for own in (REPAIR, REPAIR.replace("30", "10")))
    assert [c.citation for c in mine([new], against=[old]).clones[0].copies] == ["bank: § 1", "§ 1"]


@pytest.mark.parametrize(
    ("bank", "message"),
    [([], "bank is empty"), ([" "], "bank is empty"), ([DRAFT], "itself"), (NOTICE, "in a list")],
)
def test_a_bank_that_can_judge_nothing_is_refused(bank, message):
    with pytest.raises(InputError, match=message):
        mine([DRAFT], against=bank)


def test_an_empty_draft_has_no_findings():
    for draft in ([], [""]):
        assert found(mine(draft, against=BANK.values())) == []


def test_each_group_is_judged_by_all_but_itself(paths, result):
    groups = mine(paths, against=paths, by="file").groups
    assert found(groups[str(paths[0])]) == found(result)
    assert [len(group.bank.sections) for group in groups.values()] == [4] * 5


def test_a_cluster_gives_the_same(paths, result, client):
    assert found(mine([paths[0]], against=[paths[1]], client=client)) == found(result)


def test_the_bank_goes_through_the_pipeline():
    nlp = spacy.blank("en")
    names = ["Alder", "Birch Mills", "Cedar", "Dune Salt", "Elm"]
    nlp.add_pipe("entity_ruler").add_patterns([{"label": "ORG", "pattern": n} for n in names])
    nlp.add_pipe("dupex_placeholders", config={"ent_labels": ["ORG"]})
    draft, *bank = (NOTICE.replace("a hearing", name) for name in names)
    result = mine([draft.replace(" and an", " or an")], nlp, against=bank)
    assert "{org}" in drift_of(result).template


def test_no_file_of_the_bank_is_overwritten(paths, result):
    with pytest.raises(InputError, match="would be overwritten"):
        write(result, paths[1] / "mill.txt")
    assert read(paths[1] / "mill.txt")[0].text == BANK["mill"]


def test_real_clauses_show_the_edit_that_was_planted(data):
    bank = read(data / "contracts")
    lines = (line for section in bank for line in section.text.split("\n"))
    clauses = [
        line
        for line in lines
        if 40 <= len(line.split()) <= 200 and " shall " in line and line.strip().endswith(".")
    ]
    draft = [own.replace(" shall ", " may ", 1) for own in random.Random(1).sample(clauses, 200)]
    shown = {
        copy.index
        for clone in mine(draft, against=bank).clones
        for reference, *copies in clone.passages
        for copy in copies
        if reference.in_bank and ("shall", "may") in [(e.usual, e.found) for e in copy.edits]
    }
    print(f"{len(shown)} of {len(draft)}")
    assert len(shown) >= 190
