import random
from unittest.mock import patch

import pytest
import spacy
from hypothesis import given
from hypothesis import strategies as st

from dupex_spacy import Section, mine
from dupex_spacy.document.tokens.recipe import Recipe
from dupex_spacy.findings.variants.text import Text
from dupex_spacy.findings.variants.usage.dictionary import is_listed
from dupex_spacy.lang import lexicon
from dupex_spacy.matching.kinds import kind_of
from dupex_spacy.run import mine_sections
from dupex_spacy.settings import Settings
from tests.cases import case
from tests.findings.clones.prose import sentences

USUAL = (
    "The owner of a vessel shall give the Inspector written notice and a copy of the permit "
    "before moving cargo across any public quay."
)


def variants(*odd, copies=6):
    return mine([USUAL] * copies + list(odd)).variants


@pytest.mark.parametrize(
    ("old", "new", "usual", "found", "marked", "kind"),
    [
        (" and ", " or ", "and", "or", "or", "logical operator"),
        ("shall", "may", "shall", "may", "may", "modal"),
        ("shall", "shall not", "", "not", "not", "negation"),
        (" written", "", "written", "", "Inspector notice", "other"),
        ("Inspector", "Port Warden", "inspector", "port warden", "Port Warden", "agent or name"),
        ("a copy", "a true and full copy", "", "true and full", "true and full", "other"),
        ("permit", "permits", "permit", "permits", "permits", "spelling"),
        ("permit", "permit,", "", ",", ",", "punctuation"),
        ("The owner", "The master", "owner", "master", "master", "other"),
        (" of the", " of of the", "", "of", "of", "small word"),
        ("quay", "pier", "quay", "pier", "pier", "other"),
    ],
)
def test_a_lone_departure_is_reported_once(old, new, usual, found, marked, kind):
    odd = USUAL.replace(old, new)
    (variant,) = variants(odd)
    assert (variant.usual, variant.found, variant.kind) == (usual, found, kind)
    assert (variant.usual_count, variant.count) == (6, 1)
    (place,) = variant.occurrences
    assert (place.section, place.text, odd[place.start : place.end]) == ("6", marked, marked)
    assert variant.passages[0].text == odd
    assert variant.usual_passages[0].text == USUAL


def test_the_template_is_the_whole_shared_context():
    start = " ".join(f"word{letter}{other}" for letter in "abcdefgh" for other in "abcdefgh")
    texts = [f"{start} {word} {USUAL}".lower() for word in ("and", "and", "and", "or")]
    (variant,) = mine(texts).variants
    assert variant.template == f"{start} [and|or] {USUAL.lower().replace('.', ' .')}"


def test_the_same_difference_in_two_places_is_one_variant():
    (variant,) = variants(*[USUAL.replace(" and ", " or ")] * 2)
    assert [place.section for place in variant.occurrences] == ["6", "7"]


def test_the_first_word_of_the_first_section_is_compared_too():
    (variant,) = mine([USUAL.replace("The owner", "No owner")] + [USUAL] * 6).variants
    assert (variant.found, variant.occurrences[0].start, variant.passages[0].start) == ("no", 0, 0)


def test_a_list_is_no_variant_of_itself():
    terms = '"vessel", "owner", "master", "harbor", and "cargo"'
    assert (
        mine([f"In this Act the terms {terms} have the meanings given here. {USUAL}"]).variants
        == []
    )


def test_two_long_copies_that_differ_are_reported_one_way_round():
    (variant,) = variants(USUAL.replace("shall", "may"), copies=1)
    assert {variant.usual, variant.found} == {"shall", "may"}


@pytest.mark.parametrize(
    ("old", "new"), [("the permit", "such permit"), ("a copy", "copy"), ("permit", "permits")]
)
def test_a_small_edit_to_one_of_two_long_copies_is_listed_so_that_the_gate_can_fail(old, new):
    (variant,) = variants(USUAL.replace(old, new), copies=1)
    assert variant.is_drift and variant.is_even and variant.is_minor


def test_exact_copies_four_changed_words_and_an_open_slot_are_no_variants():
    assert variants() == []
    assert variants(USUAL.replace("written notice and a", "two sealed originals plus one")) == []
    goods = ["coal", "grain", "timber", "salt", "wool", "iron", "fish", "stone", "oil", "tea"]
    assert variants(*(USUAL.replace("cargo", good) for good in goods), copies=2) == []


def test_a_change_of_meaning_ranks_above_a_name_and_a_comma():
    edits = [("permit", "permit,"), ("Inspector", "Warden"), (" and ", " or ")]
    found = variants(*(USUAL.replace(*edit) for edit in edits))
    assert found[0].kind == "logical operator"
    assert {variant.kind for variant in found[1:]} == {"agent or name", "punctuation"}


def test_a_change_of_force_ranks_above_another_word_for_the_same_duty():
    found = variants(USUAL.replace("shall", "will"), USUAL.replace("shall", "may"), copies=12)
    assert [variant.found for variant in found] == ["may", "will"]
    assert found[0].bits > found[1].bits + 1


@pytest.mark.parametrize(
    ("usual", "found", "named", "kind"),
    [
        ("lawful", "unlawful", False, "negation"),
        ("with", "without", False, "negation"),
        ("without limitation", "", False, "other"),
        ("less", "more", False, "negation"),
        ("included", "excluded", False, "negation"),
        ("interstate", "intrastate", False, "negation"),
        ("2 . 5", "25", False, "number"),
        ("<", ">", False, "number"),
        ("employer", "employee", False, "agent or name"),
        ("three", "five", False, "number"),
        ("{money}", "{percentage}", False, "number"),
        ("on", "of", False, "small word"),
        ("non - profit", "nonprofit", False, "spelling"),
        ("agency", "agencies", False, "spelling"),
        ("lessor", "lessee", True, "agent or name"),
        ("he", "it", False, "agent or name"),
        ("{org}", "{person}", False, "agent or name"),
        (", and", "; or {enum}", False, "logical operator"),
        ("— {enum}", ",", False, "punctuation"),
        ("buy or sell", "sell or buy", False, "other"),
    ],
)
def test_kinds(usual, found, named, kind):
    assert kind_of(usual.split(), found.split(), named, lexicon("en")) == kind


@given(st.integers(0, 2**32))
def test_every_drift_is_true_to_the_text(seed):
    rng = random.Random(seed)
    words = [f"{a}{b}x" for a in "bcdfg" for b in "aeiou"]
    passages = [rng.choices(words, k=rng.randint(1, 25)) for _ in range(3)]
    texts = []
    for _ in range(rng.randint(1, 20)):
        copy = list(rng.choice(passages))
        if rng.random() < 0.4:
            at = rng.randrange(len(copy))
            copy[at : at + rng.randint(0, 3)] = rng.choices(words, k=rng.randint(0, 3))
        texts.append(" ".join(copy))
    marked = set()
    for v in mine(texts).drifts:
        for middle, places in ((v.found, v.passages), (v.usual, v.usual_passages)):
            assert {p.text for p in places} == {" ".join(f"{v.before} {middle} {v.after}".split())}
        assert v.usual_count >= v.count >= 1
        for place in v.occurrences:
            offsets = {(place.index, offset) for offset in range(place.start, place.end)}
            assert offsets and not offsets & marked
            marked |= offsets


def test_the_drifts_of_the_sample_are_found(sample_sections):
    found = {(v.occurrences[0].section, v.usual, v.found) for v in mine(sample_sections).variants}
    assert found >= {
        ("§ 302", "and", "or"),
        ("§ 307", "for", "of"),
        ("§ 405", "not", ""),
        ("§ 406", "operators", "operator"),
        ("§ 408", "may", "shall"),
    }


@pytest.mark.parametrize(
    ("section", "usual", "found", "following"),
    [
        ("78o", "", "to", "attempt"),
        ("714m", "for", "by", "not"),
        ("637", "concerns", "concern", "owned"),
        ("633", "on", "of", "outstanding"),
        ("78bb", "office", "officer", "performing"),
        ("80a–29", "and", "or", "consistent"),
    ],
)
def test_known_slips_of_title_15_are_flagged(mined_title_15, section, usual, found, following):
    assert any(
        (v.usual, v.found) == (usual, found)
        and v.after.startswith(following)
        and f"15 U.S.C. § {section}" in {place.section for place in v.occurrences}
        for v in mined_title_15.variants
    )


def test_the_stray_to_is_flagged_in_the_three_paragraphs_alone(opening_example):
    first = mine(opening_example).variants[0]
    assert (first.usual, first.found, first.occurrences[0].section) == ("", "to", "2")


def of_case(words):
    row = case(words)["input"]
    return mine([row["text"]] * row["copies"] + [row["edited"]] * row["edited_copies"]).variants


def test_both_of_two_close_edits_are_reported():
    found = of_case("two edits close together")
    assert [(v.usual, v.found, v.usual_count) for v in found] == [
        ("shall", "may", 5),
        ("the", "any", 5),
    ]


def test_an_even_split_calls_neither_wording_the_usual_one():
    (variant,) = of_case("even split")
    assert ({variant.usual, variant.found}, variant.count) == ({"shall", "may"}, 3)
    assert variant.reason.startswith("The copies are split")
    assert "usual" not in variant.description


def test_the_rest_of_the_corpus_can_show_the_majority_wrong():
    wrong = USUAL.replace("written", "writen")
    others = [f"No {who} may leave without written consent." for who in ("pilot", "crew", "agent")]
    (variant,) = mine([wrong] * 4 + [USUAL, *others]).variants
    assert (variant.found, variant.usual, variant.count) == ("writen", "written", 4)
    assert variant.category == "slip"


BOTH = (
    "{} shall defend and hold harmless the other party from all claims that arise out of the work"
)


@pytest.mark.parametrize(
    ("one", "other"),
    [
        (BOTH.format("Where so required, Buyer"), BOTH.format("Where so required, Seller")),
        (f"Each of them is to see that {USUAL}", f"In any port {USUAL.replace('shall', 'should')}"),
        (USUAL, USUAL.replace("a copy", "[***] copy")),
        (
            "A pilot who works at night keeps in the cabin of the vessel the log and its annex as "
            "proof of the hours of rest that were taken on board.",
            "Pilots who work at night keep in the cabin of the vessel the log and their annex as "
            "proof of the hours of rest that were taken on board.",
        ),
    ],
    ids=["mirrored", "recital", "redacted", "forced"],
)
def test_a_difference_with_an_excuse_is_not_shown(one, other):
    result = mine([one, one, other])
    assert result.drifts
    assert result.variants == []


def test_one_habit_in_two_passages_is_one_variant():
    other = (
        "Each keeper of a lock shall record the name and draft of every barge that passes by night."
    )
    odd = [text.replace("shall", "will") for text in (USUAL, other)]
    (variant,) = mine([USUAL, other] * 6 + odd).variants
    assert (variant.category, variant.count, variant.usual_count) == ("style", 2, 12)


@pytest.mark.parametrize(("word", "is_shown"), [("principal", False), ("purchaser", True)])
def test_a_weak_drift_shows_only_if_it_reads_oddly(word, is_shown):
    frame = "Each {} shall send its report to the {} office of the Secretary, {}."
    endings = "by post", "in writing", "at once", "without delay"
    rows = zip(("bank", "firm", "club", "town"), ["regional"] * 3 + [word], endings, strict=True)
    result = mine([frame.format(*row) for row in rows])
    assert [v.found for v in result.drifts] == [word]
    assert bool(result.variants) == is_shown


def test_an_article_before_a_placeholder_may_follow_what_it_hides():
    frame = "Wer in den Fällen {} fahrlässig handelt, wird mit einer hohen Geldstrafe bestraft."
    texts = [frame.format("des Absatzes 1")] * 9 + [frame.format("der Absätze 1 und 2")]
    result = mine(texts, spacy.blank("de"))
    assert (len(result.drifts), result.variants) == (1, [])


def test_a_lone_missing_not_stands_above_the_line(sample_sections):
    (variant,) = [v for v in mine(sample_sections).variants if v.usual == "not"]
    assert variant.rank <= 3
    assert not variant.is_minor


def test_a_drift_does_not_read_all_of_a_section_without_sentences():
    def longest(count):
        text = sentences(*range(count))
        odd = text.replace("end40x", "seldom")
        sections = [Section(id=str(i), text=copy) for i, copy in enumerate([text] * 3 + [odd])]
        with patch.object(Text, "wording", autospec=True, side_effect=Text.wording) as spy:
            result = mine_sections(sections, Recipe(Settings(boundaries="section")))
        assert [variant.found for variant in result.variants] == ["seldom"]
        return max((call.args[2] - call.args[1] for call in spy.call_args_list), default=0)

    assert longest(80) == longest(160)


GERMAN = (
    "Eine Vereinbarung, die von den Vorschriften dieses Abschnitts zum Nachteil des {} abweicht, "
    "ist auch dann unwirksam, wenn sie vor der Übergabe der Sache schriftlich getroffen wurde."
)


def test_one_german_noun_for_another_is_no_slip():
    texts = [GERMAN.format("Mieters")] * 9 + [GERMAN.format("Pächters")]
    (variant,) = mine(texts, spacy.blank("de")).variants
    assert (variant.category, variant.is_minor) == ("meaning", True)


def test_a_german_word_is_no_slip_for_one_like_it():
    texts = [f"Wer {n} Stunden Dienst zu leisten hat, erhält {n * n} Marken." for n in range(2, 30)]
    texts.append("Die Haftung trifft den, der das Werk zu leiten hat oder es besorgt.")
    assert mine(texts, spacy.blank("de")).variants == []


def test_a_dictionary_is_read_past_the_quotes_in_its_words():
    assert is_listed("zuzenbide", "eu") and not is_listed("zuzenbdie", "eu")
