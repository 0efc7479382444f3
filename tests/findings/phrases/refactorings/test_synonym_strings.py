"""Lists of near-synonyms that a contract writes in several ways, and terms that it only names."""

import pytest

from tests.findings.drafts import mined
from tests.findings.phrases.refactorings.test_refactorings import CONTRACT, rewritten

FULL, SHORT = "action, suit, inquiry or other proceeding", "suit, action or proceeding"
BOARD = "Harbor Dredging Review Board"


def contract(*wordings, opening=CONTRACT):
    return [
        opening,
        *(f"X{n}x shall tell of any {own} to y{n}y." for n, own in enumerate(wordings)),
    ]


def proposals(*wordings, **options):
    return [own.proposal for own in mined(contract(*wordings, **options)).refactorings]


def test_a_string_that_drifts_gets_one_term_and_a_warning():
    texts = contract(SHORT, FULL, "actions, suits, inquiries and proceedings", FULL)
    (found,) = mined(texts).refactorings
    assert found.proposal == f'"Proceeding" shall mean an {FULL}.'
    assert found.is_wider and "Some uses list less" in found.description
    assert [text.split()[5] for text in rewritten(texts, found)[1:]] == [
        *("Proceeding", "Proceeding", "Proceedings", "Proceeding")
    ]


def test_one_long_string_does_not_widen_many_short_ones():
    usual = "damages, costs or expenses"
    texts = contract(*[usual] * 7, f"fines, penalties, {usual}")
    (found,) = mined(texts).refactorings
    assert (found.count, found.is_wider) == (7, False) and "fines" not in found.proposal


@pytest.mark.parametrize(
    "wordings",
    [
        ["fees, costs or expenses"] * 9,
        [f"{FULL} report", f"{SHORT} report"] * 2,
        [f"wreck, {FULL}", f"storm, {SHORT}"] * 2,
    ],
    ids=["no losses", "a compound", "a longer list"],
)
def test_what_the_term_would_misname_is_left(wordings):
    assert proposals(*wordings) == []


def test_the_lists_of_a_law_are_taken_to_differ_on_purpose():
    assert proposals(FULL, SHORT) == []
    assert proposals(*[FULL, SHORT] * 2)
    assert proposals(*[FULL, SHORT] * 2, opening='The term "port" means a quay.') == []


def test_a_string_for_which_a_term_is_defined_is_asked_to_use_it():
    opening = f'{CONTRACT} "Proceeding" shall mean any {FULL}.'
    (found,) = mined(contract(SHORT, "suit, action or hearing", opening=opening)).refactorings
    assert (found.kind, found.replacements) == ("defined term", ["Proceeding"])
    assert found.occurrences[0].text == SHORT


@pytest.mark.parametrize(
    ("sentence", "is_use"),
    [
        (f"Pilots shall ask the {BOARD} first.", True),
        (f'Checks shall be made out to "the {BOARD}" alone.', False),
        (f"No pilot shall use the name of the {BOARD} in print.", False),
        (f"Pilots shall write to the {BOARD} 12 Quay Lane by post.", False),
        (f"Pilots shall ask the {BOARD} (as such term is defined by law) first.", False),
    ],
)
def test_a_name_that_is_only_mentioned_stays_whole(sentence, is_use):
    result = mined([f'Dues go to the {BOARD} (the "Board").', sentence])
    assert len(result.refactorings) == is_use


def test_a_term_that_an_amendment_inserts_is_for_the_other_law():
    definition, use = f"“the Board” means the {BOARD};", f"Pilots shall ask the {BOARD} first."
    assert mined([definition, use]).refactorings
    assert not mined([f"After the entry for quays insert— “{definition}”.", use]).refactorings
