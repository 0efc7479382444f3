from pathlib import Path

import pytest

from dupex_spacy import Section, read
from tests.findings.drafts import draft, mined

CHAIN = "buoy, beacon, lamp, or other means of warning"
NAME = "Committee on Locks, Weirs, and Canals of the Assembly"


def refactorings(*wordings):
    return mined(draft(*wordings)).refactorings


def test_a_chain_gets_a_definition_whose_saving_is_that_of_the_rewritten_text():
    texts = draft((CHAIN, 12))
    result = mined(texts)
    (found,) = result.refactorings
    assert (found.kind, found.count, found.scope) == ("definition", 12, None)
    assert found.proposal == f"The term “covered warning” means {CHAIN}."
    assert found.phrases == result.phrases
    before = " ".join(texts)
    after = f"{found.proposal} {before.replace(CHAIN, found.term)}"
    assert found.words_saved == len(before.split()) - len(after.split())


def test_a_name_gets_an_acronym_and_all_its_spellings_however_rare():
    others = [
        "Assembly Committee on Locks, Weirs, and Canals",
        "Committee for Locks, Weirs, and Canals of the Assembly",
        "Committee on Locks, Weirs and Canals of the Assembly",
    ]
    strangers = [
        "Committee on Locks, Weirs, and Canals of the Senate",
        "Assembly and Committee on Locks, Weirs, and Canals",
    ]
    (found,) = refactorings((NAME, 12), *((name, 1) for name in others + strangers))
    assert (found.kind, found.term, found.count) == ("acronym", "CLWCA", 15)
    assert found.spellings == [(NAME, 12), *((name, 1) for name in others)]


def test_the_forms_of_a_chain_keep_its_terms_and_its_operator():
    usual = "river tug, sea barge, or harbor ferry"
    same = ["river tugs, sea barges or harbor ferries", "sea barge, harbor ferry, or river tug"]
    different = ["river tug, sea barge, and harbor ferry", "sea tug, river barge, or harbor ferry"]
    (found,) = refactorings((usual, 20), *((form, 1) for form in same + different))
    assert found.spellings == [(usual, 20), *((form, 1) for form in same)]


@pytest.mark.parametrize(
    ("wording", "term", "defined"),
    [
        (
            "owner may sell, lease, lend, or otherwise transfer a boat",
            "sell etc.",
            "sell, lease, lend, or otherwise transfer",
        ),
        (
            "owner shall keep maps, a log, or a chart in a safe",
            "maps etc.",
            "maps, a log, or a chart",
        ),
        (
            "rules, notices, forms, or orders issued by a board",
            "rules etc.",
            "rules, notices, forms, or orders",
        ),
        (
            "right-of-way, permit, lease, or grant that",
            "right-of-way etc.",
            "right-of-way, permit, lease, or grant",
        ),
        (
            "deep-sea tug master or deep-sea tug pilot who",
            "master etc.",
            "deep-sea tug master or deep-sea tug pilot",
        ),
        ("Safety in Harbors Act of 1988 that", "SHA 1988", "Safety in Harbors Act of 1988"),
    ],
)
def test_a_wording_ends_where_its_terms_do(wording, term, defined):
    (found,) = refactorings((wording, 20))
    assert found.proposal == f"The term “{term}” means {defined}."


@pytest.mark.parametrize(
    "wording",
    [
        "master keeps a log or chart on deck",
        "State of New Tarn that we know",
        "chapter or any rule or order made",
    ],
)
def test_a_plain_pair_a_place_or_a_fragment_gets_no_term(wording):
    assert refactorings((wording, 30)) == []


def test_a_definition_that_costs_more_than_it_saves_is_not_proposed():
    result = mined(draft(("buoy, lamp, or bell that we must keep", 3)))
    assert result.phrases
    assert result.refactorings == []


@pytest.mark.parametrize("titled", [5, 90])
def test_the_head_of_a_body_shares_its_acronym(titled):
    inner = "National Office of Tides and Currents"
    (found,) = refactorings((inner, 30), (f"Director of the {inner}", titled))
    assert (found.term, found.count) == ("NOTC", 30 + titled)


def test_no_word_is_saved_twice():
    found = refactorings((f"raft, {CHAIN}", 30), (f"very same {CHAIN}", 12))
    assert sum(refactoring.count for refactoring in found) == 30 + 12


def test_a_term_is_not_one_that_is_taken():
    first, second = "Board of River and Sea Pilots", "Bureau of Rope and Sail Permits"
    assert [r.term for r in refactorings((first, 20), (second, 12))] == ["BRSP", "BORASP"]
    texts = draft((first, 20))
    (found,) = mined([*texts, "A boat rescue safety plan (BRSP) is due."]).refactorings
    assert found.term == "BORASP"
    (found,) = mined([*texts, f"The {first} (BRSP) is formed."]).refactorings
    assert found.term == "BRSP"


def test_the_definition_names_its_scope():
    hierarchy = (("title", "9"), ("chapter", "2"))
    sections = [Section(id=text, text=text, hierarchy=hierarchy) for text in draft((CHAIN, 12))]
    (found,) = mined(sections).refactorings
    assert found.scope == "title 9, chapter 2"
    assert found.proposal.startswith("In this chapter, the term")


def test_a_german_definition_is_german():
    (found,) = mined(draft(("die Bojen, Baken, Lampen oder Glocken", 20)), "de").refactorings
    assert found.proposal == "„Bojen usw.“ bedeutet: Bojen, Baken, Lampen oder Glocken."


def test_the_sample_names_its_office_in_three_ways():
    sample = Path(__file__).parents[3] / "corpus" / "sample.jsonl"
    best = mined(read(sample)).refactorings[0]
    assert best.spellings[0][0] == "Office of Inland Navigation, Harbor Safety, and Coastal Works"
    assert [count for _, count in best.spellings] == [7, 2, 1]


def test_a_name_with_two_owners_is_not_cut_short():
    name = "Committees on Locks and Weirs of the Assembly and the Council"
    (found,) = refactorings((name, 8))
    assert found.spellings == [(name, 8)]
