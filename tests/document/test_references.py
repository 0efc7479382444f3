import pytest

from dupex_spacy import Section
from dupex_spacy.document.outline import outlines_of
from dupex_spacy.document.references import References

TEXTS = {
    "a, § 1": "1. Rent\n1.1 It is due:\n(a) in May; and\n(b) in June.\n1.2 It may rise.",
    "a, § 2": "2. Term\n2.1 It is a year.\n(a) It may end.\n(b) {}",
    "a, Schedule 1, § 1": "1. Chairs are lent.",
    "a, Schedule 1, § 2": "2. Desks are sold, unlike those in paragraph 1.",
}


def targets(wording, section=1):
    sections = [Section(id=id, text=text.format(wording)) for id, text in TEXTS.items()]
    outlines = dict(enumerate(outlines_of(sections)))
    for reference in References(outlines).of(section):
        if target := reference.target:
            yield outlines[target.section].citation(
                target.provision.start if target.provision else 0
            )
        else:
            yield "outside" if reference.is_outside else "broken"


@pytest.mark.parametrize(
    ("wording", "expected"),
    [
        ("See Section 1.1(b).", ["a, § 1.1(b)"]),
        ("See Article I and paragraph (a) above.", ["a, § 1", "a, § 2.1(a)"]),
        ("See Sections 1.1 (Rent) and 1.2.", ["a, § 1.1", "a, § 1.2"]),
        ("See clause 1.1(a) or (b).", ["a, § 1.1(a)", "a, § 1.1(b)"]),
        ("See paragraph (b) of Section 1.1 of this Agreement.", ["a, § 1.1(b)"]),
        ("See paragraph 2 of Schedule 1.", ["a, Schedule 1, § 2"]),
        ("Pay under Section 1 and 30 days later.", ["a, § 1"]),
        ("See Section 1.3, clause (c) and Schedule 2.", ["broken"] * 3),
        ("See section 1 of the Harbors Act, and 15 U.S.C. § 2.", ["outside"] * 2),
    ],
)
def test_a_reference_leads_to_its_provision(wording, expected):
    assert list(targets(wording)) == expected


def test_an_annex_refers_to_its_own_paragraphs_first():
    assert list(targets("", section=3)) == ["a, Schedule 1, § 1"]
