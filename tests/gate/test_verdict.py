from dataclasses import replace
from unittest.mock import Mock

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dupex_spacy.gate import copies as copies_module
from dupex_spacy.gate.drifts import weighty
from dupex_spacy.settings import Settings
from tests.cases import case
from tests.findings.variants.lease import LEASE
from tests.gate.texts import (
    COSTS,
    FEE,
    NOTICE,
    PROSE,
    RECIPE,
    WAIVER,
    judged,
    mined,
    sections_of,
    spread,
)

DRIFTED = NOTICE.replace("notice and", "notice or")


def test_swapping_one_duplicate_for_another_fails():
    row = case("percentage gate")
    verdict = judged(row["input"]["baseline"].values(), row["input"]["now"].values())
    gate = "fails" if verdict.new else "passes"
    assert {"new": verdict.new, "resolved": verdict.resolved, "gate": gate} == row["expected"]


@pytest.mark.parametrize(
    "settings", [Settings(), Settings(search="paper"), Settings(boundaries="section")]
)
def test_one_more_copy_is_cited_at_its_own_place(settings):
    before = [*spread(COSTS, 3), PROSE[3]]
    now = [f"{PROSE[3]} {COSTS}.", *before[:3]]
    verdict = judged(before, now, recipe=replace(RECIPE, settings=settings))
    (gain,) = verdict.gained[1].findings
    assert (verdict.new, gain.before, gain.phrase.total) == (1, 3, 4)
    assert (sections_of(gain.occurrences), gain.occurrences[0].text) == (["s0"], COSTS)


def test_a_copy_of_what_stood_once_is_a_new_duplicate():
    before = [*spread(WAIVER, 1), PROSE[1]]
    (gain,) = judged(before, spread(WAIVER, 2)).gained[0].findings
    assert (sections_of(gain.occurrences), sections_of(gain.related)) == (["s1"], ["s0"])


def test_a_copy_counts_inside_a_longer_sentence_and_with_other_values():
    inside = FEE.replace("$500", "$9,000").replace("January 5, 2031", "2 May 2040").lower()
    before = spread(FEE, 2)
    (gain,) = (
        judged(before, [*before, f"Unless floods intervene, {inside} whatever."]).gained[1].findings
    )
    assert (gain.before, sections_of(gain.occurrences)) == (2, ["s2"])


def test_a_wording_repeated_within_one_sentence_is_found():
    (gain,) = judged(PROSE, [*PROSE, f"{COSTS} " * 3]).gained[0].findings
    assert (gain.phrase.text, gain.phrase.total) == (COSTS.lower(), 3)


def test_a_copied_file_is_cited_with_its_twin():
    before = spread(COSTS, 2)
    verdict = judged(before, [*before, before[0]])
    assert [sections_of(gain.occurrences) for gain in verdict.gained[1].findings] == [["s0", "s2"]]


def test_copies_that_all_grow_by_the_same_words_are_shown_by_those():
    clause = "whose members serve staggered terms without salary or pension"
    (gain,) = judged(spread(NOTICE, 2), spread(f"{NOTICE}, {clause}", 2)).gained[0].findings
    assert gain.phrase.text.endswith(clause)
    assert "mooring" not in gain.phrase.text


def test_a_copy_is_found_though_a_stock_phrase_in_it_went_elsewhere():
    stock = [f"{text[:-1]} after written notice and an opportunity." for text in PROSE[:3]]
    verdict = judged([*stock, f"{NOTICE}."], [*stock[:2], f"{NOTICE}.", f"{PROSE[4]} {NOTICE}."])
    assert [gain.occurrences[0].text for gain in verdict.gained[0].findings] == [NOTICE]


def test_a_short_sentence_counts_and_a_short_heading_does_not():
    sentence, heading = "This Act shall take effect on July 1, 2040.", "Duties of the harbor master"
    for wording, new in ((sentence, 1), (heading, 0)):
        now = [f"(a) {wording}\n\n{text}" for text in PROSE[:2]]
        assert judged([now[0], PROSE[1]], now).new == new


def test_an_idiom_in_new_prose_passes():
    idiom = "for the purposes of this section"
    before = [f"{text[:-1]} {idiom}." for text in PROSE[:5]]
    assert idiom in [phrase.text for phrase in mined(before).phrases]
    assert not judged(before, [*before, f"Barges count as ships {idiom}."]).new


def test_one_more_use_of_a_short_reported_phrase_fails():
    phrase = "on request of a party in interest"
    before = [f"{text[:-1]} {phrase}." for text in PROSE[:5]]
    (gain,) = judged(before, [*before, f"Barges stop {phrase} quickly."]).gained[1].findings
    assert (gain.phrase.text, gain.before) == (phrase, 5)


def test_moving_a_copy_and_editing_beside_one_pass():
    before = [f"{COSTS}, says the clerk.", f"{PROSE[1]} {COSTS}.", PROSE[2]]
    now = [PROSE[1], f"{COSTS}. {PROSE[2]}", f"{COSTS}, insists the notary."]
    verdict = judged(before, now)
    assert (verdict.new, verdict.resolved) == (0, 0)


def test_a_new_variant_fails_and_resolves_nothing():
    before = spread(NOTICE, 5)
    verdict = judged(before, [*before[:4], f"{PROSE[4]} {DRIFTED}."])
    (variant,) = verdict.gained[2].findings
    assert (variant.usual, variant.found, sections_of(variant.occurrences)) == ("and", "or", ["s4"])
    assert (verdict.new, verdict.resolved) == (1, 0)


@pytest.mark.parametrize("edited", [0, 1])
def test_of_two_copies_that_part_ways_the_edited_one_is_cited(edited):
    before = spread(NOTICE, 2)
    now = [text.replace(NOTICE, DRIFTED) if i == edited else text for i, text in enumerate(before)]
    (variant,) = judged(before, now).gained[2].findings
    assert (variant.found, sections_of(variant.occurrences)) == ("or", [f"s{edited}"])


def test_a_short_likeness_counts_only_if_the_wording_is_a_set_one():
    idiom = "for the purposes of this section and of that part"
    before = [f"{text[:-1]} {idiom}." for text in PROSE] * 2
    before = [text.replace(" ", f" no{i} ", 2) for i, text in enumerate(before)]
    result = mined([*before, f"Barges count as ships {idiom.replace(' and ', ' or ')}."])
    (variant,) = [variant for variant in result.variants if variant.found == "or"]
    assert weighty([variant], result) == [variant]
    result.phrases = []
    assert weighty([replace(variant, usual_count=2)], result) == []


def test_a_variant_that_gains_evidence_elsewhere_is_not_new():
    even = [f"{NOTICE}."] * 3 + [f"{DRIFTED}."] * 3
    verdicts = [judged(even, now) for now in (even[:4], even[2:])]
    shown = {variant.id for verdict in verdicts for variant in verdict.result.variants}
    assert shown - {variant.id for variant in mined(even).variants}
    assert [verdict.new for verdict in verdicts] == [0, 0]


def test_correcting_a_variant_passes_and_is_resolved():
    before = [*spread(NOTICE, 4), f"{PROSE[4]} {DRIFTED}."]
    verdict = judged(before, spread(NOTICE, 5))
    (loss,) = verdict.lost[1].findings
    assert (verdict.new, loss.before, loss.now) == (0, 1, 0)
    assert loss.id == mined(before).variants[0].id


def test_an_edit_near_a_known_variant_neither_renews_nor_resolves_it():
    before = [*spread(NOTICE, 5), f"{DRIFTED}."]
    verdict = judged(before, [*before[:5], f"Today {DRIFTED.replace('district', 'town')}."])
    assert "or" not in [variant.found for variant in verdict.gained[2].findings]
    assert not verdict.lost[1].findings


def test_removed_copies_are_resolved_with_their_counts():
    verdict = judged(spread(COSTS, 4), spread(COSTS, 2))
    (loss,) = verdict.lost[0].findings
    assert (loss.description, loss.before, loss.now, verdict.new) == (COSTS.lower(), 4, 2, 0)


def test_a_duplicate_that_only_lost_its_last_word_is_not_resolved():
    before = spread(NOTICE, 2)
    assert not judged(before, [before[0], before[1].replace("district", "")]).resolved


@pytest.mark.parametrize("odd", ["", "...", "one", "ship " * 300, "ship sail mast rope. " * 50])
def test_odd_texts_pass_against_themselves(odd):
    verdict = judged([odd], [odd])
    assert (verdict.new, verdict.resolved) == (0, 0)
    assert judged([odd], [odd, *spread(COSTS, 2)]).new == 1
    assert judged([odd, *spread(COSTS, 2)], [odd]).resolved == 1


texts = st.lists(
    st.lists(st.sampled_from(["ship", "sail", "mast", "the", ",", ". The"]), max_size=40).map(
        " ".join
    ),
    min_size=1,
    max_size=4,
)


@given(texts, texts, st.randoms())
def test_any_texts_pass_in_any_order_and_losses_are_true(before, now, rng):
    assert not judged(before, rng.sample(before, len(before))).new
    verdict = judged(before, now)
    corpora = mined(before).corpus, verdict.result.corpus
    for loss in verdict.lost[0].findings:
        symbols = [
            [c.tokens.symbol_of.get(t, 99) for t in loss.description.split()] for c in corpora
        ]
        counts = [corpus.index.count(own) for corpus, own in zip(corpora, symbols, strict=True)]
        assert [loss.before, loss.now] == counts


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("the provisions of", "the provisons of"),
        ("in the presence", "in the in the presence"),
        ("ten (10) days", "ten (12) days"),
        ("Commencement Date;", "Commencement date;"),
    ],
)
def test_a_new_slip_fails_and_a_known_one_passes(old, new):
    slipped = LEASE.replace(old, new)
    assert (judged([LEASE], [slipped]).new, len(judged([LEASE], [slipped]).gained[2].findings)) == (
        1,
        1,
    )
    assert judged([slipped], [slipped, PROSE[0]]).new == 0
    mended = judged([slipped], [LEASE])
    assert (mended.new, len(mended.lost[1].findings)) == (0, 1)


def test_an_odd_value_fails_though_the_tokens_are_the_same():
    copies = [
        "The Tenant shall give written notice within 30 days after any change of address."
    ] * 6
    (variant,) = judged(copies, [*copies[1:], copies[0].replace("30", "3")]).gained[2].findings
    assert variant.found == "3 days"


def test_the_work_on_filled_in_copies_grows_with_their_number(monkeypatch):
    def looks(count):
        form = "{0} runs the eastern ferry service daily for {0}. " + NOTICE + " of {0}."
        copies = [form.format(f"Name{number}") for number in range(count)]
        with monkeypatch.context() as patch:
            patch.setattr(copies_module, "_places", spy := Mock(wraps=copies_module._places))
            assert judged(copies[:1], copies).new
        return spy.call_count

    # Each look goes through all places of a wording.
    assert 0 < looks(100) == looks(10)
