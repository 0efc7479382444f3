"""A baseline whose release read the same files otherwise, and had other checks."""

from dataclasses import replace

import pytest

from dupex_spacy.gate.baseline import baseline_of
from dupex_spacy.gate.verdict import judge
from dupex_spacy.run import mine_sections
from dupex_spacy.section import Origin, Section
from tests.findings.variants.lease import LEASE
from tests.gate.texts import COSTS, NOTICE, PROSE, RECIPE, WAIVER, spread

DRIFTED = NOTICE.replace("notice and", "notice or")
SHORT = "Dogs found straying near markets go to the pound."
TEXTS = [
    *spread(NOTICE, 4),
    f"{PROSE[4]} {DRIFTED}.",
    f"{COSTS}. {WAIVER}. {PROSE[5]}",
    "Cattle graze here. Stray goats are sold quickly.",
    "Sheep rest there. Stray goats are sold quickly.",
    f"The warden shall feed them:\n(a) daily; and\n(b) with hay.\n{SHORT}",
]
# Each gives the old reading of a text.
MISREADINGS = {
    "a footnote's mark": lambda text: text.replace("there. Stray goats", "there. Stray goats 3"),
    "words run together": lambda text: text.replace("notice or", "noticeor"),
    "a mark in a drift": lambda text: text.replace("or an opportunity", "or an 2 opportunity"),
}


def mined(texts, name="code.pdf"):
    origin = Origin(name, str(hash(tuple(texts))))
    sections = [Section(id=f"s{i}", text=text, origin=origin) for i, text in enumerate(texts)]
    return mine_sections(sections, RECIPE)


def older(texts, **changes):
    return replace(baseline_of(mined(texts)), revision=0, **changes)


def misread(texts):
    for misreading in MISREADINGS.values():
        texts = list(map(misreading, texts))
    return texts


@pytest.mark.parametrize("misreading", MISREADINGS.values(), ids=MISREADINGS)
def test_a_corrected_reading_is_told_and_does_not_fail(misreading):
    baseline = older(list(map(misreading, TEXTS)))
    verdict = judge(mined(TEXTS), baseline)
    assert not verdict.new and verdict.unsure
    assert judge(mined(TEXTS), replace(baseline, revision=baseline_of(mined(TEXTS)).revision)).new
    assert judge(mined(TEXTS, "code.txt"), baseline).new


@pytest.mark.parametrize(
    ("index", "old", "new"),
    [
        (5, WAIVER, f"{WAIVER}. {SHORT[:-1]}"),
        (0, PROSE[0], f"{COSTS}."),
        (4, PROSE[4], f"Unless floods intervene, {COSTS.lower()} at once."),
        (1, "may revoke", "shall revoke"),
        (2, "a mooring permit", "whatever papers its owner holds"),
    ],
    ids=["a short sentence added", "in another's place", "inside another", "drift", "long edit"],
)
def test_a_new_copy_or_drift_fails_beside_a_corrected_reading(index, old, new):
    now = [text.replace(old, new) if i == index else text for i, text in enumerate(TEXTS)]
    verdict = judge(mined(now), older(misread(TEXTS)))
    failing = [finding for change in verdict.gained for finding in change.findings]
    assert index in {place.index for finding in failing for place in finding.occurrences}


@pytest.mark.parametrize(
    ("old", "new"),
    [("the provisions of", "the provisons of"), ("in the presence", "in the in the presence")],
)
def test_a_slip_fails_where_the_baseline_has_its_clause_without_it(old, new):
    assert judge(mined([LEASE.replace(old, new)]), older([LEASE])).new == 1


@pytest.mark.parametrize("name", ["lease.txt", "lease.docx"])
@pytest.mark.parametrize(
    ("old", "new", "unsure"),
    [
        ("the provisions of", "the provisons of", 0),
        ("ten (10) days", "ten (12) days", 1),
        ("Commencement Date;", "Commencement date;", 1),
    ],
)
def test_an_old_slip_that_no_check_saw_does_not_fail(old, new, unsure, name):
    texts = [LEASE.replace(old, new)]
    verdict = judge(mined(texts, name), older(texts, findings={"variants": {"v0": 1}}))
    assert (verdict.new, len(verdict.unsure), verdict.resolved) == (0, unsure, 0)
