from pathlib import Path

import pytest

from dupex_spacy import Section, read
from tests.findings.drafts import draft, mined

CHAIN = "book, paper, file, or other document"
NAME = "Committee on Locks, Weirs, and Canals of the Assembly"
BOARD = "Harbor Dredging and Mooring Review Board"
CONTRACT = 'The "Port" shall mean the port. "Fees" shall mean dues. "Dock" shall mean a quay.'


def refactorings(*wordings, opening=()):
    return mined([*opening, *draft(*wordings)]).refactorings


def uses(frame, count=8):
    return [f"X{n}x y{n}y {frame} z{n}z." for n in range(count)]


def rewritten(texts, found):
    texts = list(texts)
    for place, text in reversed(list(zip(found.occurrences, found.replacements, strict=True))):
        texts[place.index] = (
            texts[place.index][: place.start] + text + texts[place.index][place.end :]
        )
    return texts


def test_a_chain_gets_a_definition_whose_saving_is_that_of_the_rewritten_text():
    result = mined(texts := draft((CHAIN, 12)))
    (found,) = result.refactorings
    assert (found.kind, found.count, found.scope) == ("definition", 12, None)
    assert found.proposal == f"The term “record” means a {CHAIN}."
    assert found.phrases == result.phrases
    after = " ".join([found.proposal, *rewritten(texts, found)])
    assert found.words_saved == len(" ".join(texts).split()) - len(after.split())


def test_a_name_gets_its_head_and_all_its_spellings_however_rare():
    others = [
        "Committee for Locks, Weirs, and Canals of the Assembly",
        "Committee on Locks, Weirs and Canals of the Assembly",
    ]
    (found,) = refactorings((NAME, 12), *((name, 1) for name in others))
    assert found.proposal == f"The term “Committee” means the {NAME}."
    assert found.spellings == [(NAME, 12), *((name, 1) for name in others)]


def test_the_forms_of_a_chain_keep_its_terms_and_its_operator():
    usual = "river lien, sea pledge, or harbor mortgage"
    same = [
        "river liens, sea pledges or harbor mortgages",
        "sea pledge, harbor mortgage, or river lien",
    ]
    others = [
        "river lien, sea pledge, and harbor mortgage",
        "sea lien, river pledge, or harbor mortgage",
    ]
    (found,) = refactorings((usual, 20), *((form, 1) for form in same + others))
    assert found.spellings == [(usual, 20), *((form, 1) for form in same)]
    assert found.replacements == ["covered lien"] * 20 + ["covered liens", "covered lien"]


@pytest.mark.parametrize(
    "wording",
    [
        "master keeps a log or chart on deck",
        "State of New Tarn that we know",
        "chapter or any rule or order made",
        "owner may sell, lease, lend, or otherwise transfer a boat",
        "buoy, beacon, lamp, or other means of warning",
        "toll is necessary or appropriate in the public interest",
        "Attorney General of the United Provinces",
    ],
)
def test_where_there_is_no_real_term_there_is_no_proposal(wording):
    assert refactorings((wording, 30)) == []


def test_a_definition_that_costs_more_than_it_saves_is_not_proposed():
    result = mined(draft(("book, paper, or other file that we must keep", 3)))
    assert result.phrases and result.refactorings == []


@pytest.mark.parametrize(
    ("frame", "opening", "expected"),
    [
        ("shall ask an officer, agent, servant, or employee", [], "shall ask a representative"),
        ("shall tell a society, firm, trust, or corporation", [], "shall tell an entity"),
        ("shall tell an individual, firm, trust, or corporation", [], "shall tell a person"),
        (f"shall ask the {BOARD}", [], "shall ask the Board"),
        (f"shall ask the {BOARD} for", ["Fees go to HDMRB in May."], "shall ask HDMRB for"),
        (f"shall pay a {BOARD} fee", ["Ask the HDMRB for it."], "shall pay an HDMRB fee"),
        ("shall obey the Safety in Harbors Act of 1988", [], "shall obey the 1988 Act"),
        (
            f"shall tell the {NAME} and the Committee on Tolls of the Senate",
            [],
            "shall tell the appropriate committees",
        ),
        ("binds the Company, the Bank and the Trust", [CONTRACT], "binds the Company Parties"),
    ],
)
def test_a_rewritten_sentence_keeps_its_articles_right(frame, opening, expected):
    texts = [*opening, *uses(frame, 12)]
    (found,) = mined(texts).refactorings
    assert rewritten(texts, found)[len(opening) :] == uses(expected, 12)


def test_a_term_is_not_one_that_is_taken():
    assert refactorings((BOARD, 12), ("Board of Tolls", 6)) == []
    assert refactorings((BOARD, 12), opening=["The term “Board” means the Board of Tolls."]) == []
    (found,) = refactorings((CHAIN, 12), opening=["Keep a record."])
    assert found.term == "covered record"


def test_a_definition_is_in_the_manner_of_its_text():
    (found,) = refactorings((CHAIN, 12), opening=[CONTRACT])
    assert found.proposal == f'"Record" shall mean a {CHAIN}.'
    (found,) = refactorings((BOARD, 12), opening=["Pay Acme (the “Buyer”) at Tarn (the “Port”)."])
    assert (
        [found.proposal, "Board"] == found.replacements[:2] == [f"{BOARD} (the “Board”)", "Board"]
    )


def test_the_definition_names_its_scope():
    hierarchy = (("title", "9"), ("chapter", "2"))
    texts = ["For purposes of this section, the term “toll” means a fee.", *draft((CHAIN, 12))]
    sections = [Section(id=text, text=text, hierarchy=hierarchy) for text in texts]
    (found,) = mined(sections).refactorings
    assert found.scope == "title 9, chapter 2"
    assert found.proposal.startswith("For purposes of this chapter, the term")


@pytest.mark.parametrize(
    "definition",
    [f"The term “Panel” means the {BOARD}.", f"There shall be a {BOARD} (the “Review Board”)."],
)
def test_a_defined_term_is_named_with_the_places_that_fail_to_use_it(definition):
    term = definition.split("“")[1].split("”")[0]
    texts = [definition, f"The {BOARD} shall meet.", f"The Deputy {BOARD} shall not.", BOARD]
    (found,) = mined([*texts, f"A body to be known as the {BOARD} shall sit."]).refactorings
    assert (found.kind, found.term, found.count) == ("defined term", term, 1)
    assert [place.index for place in (*found.related, *found.occurrences)] == [0, 1]
    assert rewritten(texts, found)[1] == f"The {term} shall meet."


def test_a_definition_holds_only_in_its_scope():
    texts = [
        f"In this chapter, the term “Panel” means the {BOARD}.",
        *[f"The {BOARD} may sit."] * 2,
    ]
    levels = [(("title", "9"), ("chapter", number)) for number in "112"]
    sections = [Section(id="", text=t, hierarchy=h) for t, h in zip(texts, levels, strict=True)]
    (found,) = mined(sections).refactorings
    assert [place.index for place in found.occurrences] == [1]


@pytest.mark.parametrize("as_files", [True, False])
def test_two_contracts_share_no_definition(as_files):
    def contracts(count):
        text = " ".join(
            [
                f'This is a lease (the "Agreement"). {CONTRACT}',
                *uses(f"shall ask the {BOARD}", count),
            ]
        )
        return mined(
            [Section(id=n, text=text, file=n if as_files else None) for n in "ab"]
        ).refactorings

    assert contracts(2) == []
    first, second = contracts(6)
    assert (first.count, second.count) == (6, 6) and first.id != second.id
    assert first.words_saved == 6 * 5 - len(first.proposal.split())


def test_a_german_definition_is_german():
    name = "Bundesamt für Schleusen und Kanäle"
    texts = [f"X{n}x meldet es dem {name} bis z{n}z." for n in range(8)]
    (found,) = mined(texts, "de").refactorings
    assert found.replacements[:2] == [f"{name} (Bundesamt)", "Bundesamt"]


def test_the_sample_names_its_office_in_three_ways():
    sample = Path(__file__).parents[4] / "corpus" / "sample.jsonl"
    best = mined(read(sample)).refactorings[0]
    assert best.spellings[0][0] == "Office of Inland Navigation, Harbor Safety, and Coastal Works"
    assert (best.term, [count for _, count in best.spellings]) == ("Office", [7, 2, 1])


def test_a_name_with_two_owners_is_not_cut_short():
    name = "Committees on Locks and Weirs of the Assembly and the Council"
    (found,) = refactorings((name, 8))
    assert found.spellings == [(name, 8)]
