import re

import pytest

from dupex_spacy import Section
from tests.findings.drafts import draft, mined


def classes(texts, lang="en"):
    return mined(texts, lang).phrases[0].classes


def labelled(wording, labels, field):
    """Sections in which the given words carry ranges, as a pipeline would give them."""
    return [
        Section(
            id=text,
            text=text,
            **{field: tuple((*re.search(w, text).span(), label) for w, label in labels.items())},
        )
        for text in draft((wording, 12))
    ]


@pytest.mark.parametrize(
    ("wording", "expected"),
    [
        ("buoy, beacon, lamp, or other marker", ("term chain",)),
        ("torn, soiled, faded and frayed flags", ("term chain",)),
        ("deep-sea tug master or deep-sea tug pilot", ("term chain",)),
        ("Board of Locks, Weirs, and Canals", ("named entity",)),
        ("Harbor Council and the River Police", ("named entity",)),
        ("board of locks, weirs, and canals", ("term chain",)),
        ("BUOYS, BEACONS, LAMPS, AND MARKERS", ("term chain",)),
        ("fee, except as provided in section 12", ("scoping",)),
        ("master shall report within 30 days after arrival", ("scoping",)),
        ("term “barge” has the meaning given below", ("scoping",)),
        ("master keeps a true log of each voyage", ()),
        ("master keeps a daily log showing tides, and a clerk reads every page or sheet aloud", ()),
    ],
)
def test_english_classes(wording, expected):
    assert classes(draft((wording, 12))) == expected


@pytest.mark.parametrize(
    ("wording", "expected"),
    [
        ("Pflicht des Halters zur Zahlung der Gebühr", ()),
        ("Bojen, Baken, Lampen oder andere Zeichen", ("term chain",)),
        ("beim Bundesamt für Schleusen und Kanäle", ("named entity",)),
        ("an dem Sitz der Europäischen Hafenkommission", ("named entity",)),
        ("Fahrzeuge im Sinne des § 4 Absatz 2 dürfen ankern", ("scoping",)),
    ],
)
def test_capitals_alone_make_no_name_in_german(wording, expected):
    texts = [text.replace(" the ", " ") for text in draft((wording, 12))]
    assert classes(texts, "de") == expected


def test_a_heading_is_no_name():
    texts = [f"Duties of the Master of the Vessel\n\nItem{i} applies{i}." for i in range(12)]
    assert classes(texts) == ()


def test_a_defined_term_is_no_name():
    texts = draft(("Cargo Fee on the Sailing Date", 12))
    assert classes(texts) == ("named entity",)
    assert classes([*texts, "“Cargo Fee” means a sum. “Sailing Date” means a day."]) == ()


@pytest.mark.parametrize(("label", "expected"), [("ORG", ("named entity",)), ("DATE", ())])
def test_a_pipelines_entities_are_names(label, expected):
    name = "royal guild of river pilots"
    assert classes(labelled(name, {name: label}, "entities")) == expected


@pytest.mark.parametrize(
    ("wording", "tags", "expected"),
    [
        ("buoy, beacon, lamp, or marker", {"buoy": "NOUN", "lamp": "NOUN"}, "noun chain"),
        (
            "false, forged, altered, or stolen pass",
            {"false": "ADJ", "pass": "NOUN"},
            "adjective chain",
        ),
        ("sell, lend, lease, or give boats", {"boats": "NOUN"}, "term chain"),
    ],
)
def test_a_tagger_tells_nouns_from_adjectives(wording, tags, expected):
    assert classes(labelled(wording, tags, "word_classes")) == (expected,)


def test_a_variation_needs_other_words_and_not_just_more():
    def found(*wordings):
        result = mined(draft(*((wording, 40) for wording in wordings)))
        return {phrase.classes for phrase in result.phrases}

    assert found("master may keep a daily log", "master must keep a daily log") == {("variation",)}
    assert found("master keeps a daily log", "master keeps a daily log on deck") == {()}
