"""The finder's settings, and which range wins."""

import pickle
import warnings

import pytest

from dupex_spacy.document.placeholders import LABELS, Finder
from dupex_spacy.errors import InputError
from tests.document.placeholders.marked import marked

FORM = {"label": "FORM", "regex": r"Form \d+-[A-Z]"}


def mark(text, entities=(), **settings):
    ranges = [(text.index(name), text.index(name) + len(name), label) for name, label in entities]
    return marked(text, Finder(**settings)(text, ranges))


def test_an_empty_text_has_no_placeholders():
    assert Finder()("") == []


def test_labels_select_without_changing_what_the_others_find():
    text = "(a) Pay $5 under subsection (b) now."
    assert mark(text, labels=["ENUM"]) == "⟦ENUM (a)⟧ Pay $5 under subsection (b) now."
    assert mark(text, labels=[]) == text


@pytest.mark.parametrize("lang", ["de", "DE", "de-AT", "de_CH"])
def test_a_region_does_not_change_the_rules(lang):
    assert mark("in drei Monaten", lang=lang) == "in ⟦PERIOD drei Monaten⟧"


def test_another_language_warns_once():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        finder = Finder("fr")
        finder("5 %")
        pickle.loads(pickle.dumps(finder))("5 %")
    assert len(caught) == 1
    assert "'fr'" in str(caught[0].message)


def test_a_used_finder_survives_pickling():
    finder = Finder("de", labels=["PERIOD"], patterns=[FORM])
    text = "Form 10-K in drei Monaten nach § 5"
    found = finder(text)
    assert [label for _, _, label in found] == ["FORM", "PERIOD"]
    assert pickle.loads(pickle.dumps(finder))(text) == found


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"lang": None}, "language code"),
        ({"labels": "DATE"}, "should be a list"),
        ({"labels": ["DATES"]}, "'DATES' is not a placeholder label; choose from " + LABELS[0]),
        ({"patterns": FORM}, "should be a list"),
        ({"patterns": ["Form"]}, "should look like"),
        ({"patterns": [{"label": "FORM", "pattern": "x"}]}, "should look like"),
        ({"patterns": [{"label": "MY FORM", "regex": "x"}]}, "one word"),
        ({"patterns": [{"label": "FORM", "regex": 5}]}, "should be a string"),
        ({"patterns": [{"label": "FORM", "regex": "(x"}]}, "of FORM is not valid"),
    ],
)
def test_bad_settings_are_explained(settings, message):
    with pytest.raises(InputError, match=message):
        Finder(**settings)


@pytest.mark.parametrize("form", ["Form 10-K", "Form\r\n   10–K", "Form\u00a010-K"])
def test_a_pattern_matches_across_wraps_and_kinds_of_dash(form):
    assert mark(f"File {form} now", patterns=[FORM]) == f"File ⟦FORM {form}⟧ now"


def test_a_pattern_may_name_the_characters_as_they_are_written():
    patterns = [{"label": "GRADE", "regex": "GS–\\d+"}]
    assert mark("at GS–15", patterns=patterns) == "at ⟦GRADE GS–15⟧"


def test_a_match_is_widened_to_whole_words_and_an_empty_one_is_dropped():
    patterns = [{"label": "CODE", "regex": r"\d*"}]
    assert mark("use AB12CD34 here", patterns=patterns) == "use ⟦CODE AB12CD34⟧ here"


def test_a_pattern_wins_over_rules_and_entities():
    patterns = [{"label": "PLAN", "regex": "5-year plan"}]
    found = mark("the 5-year plan of Acme", [("plan of Acme", "ORG")], patterns=patterns)
    assert found == "the ⟦PLAN 5-year plan⟧ of Acme"


@pytest.mark.parametrize(
    ("entity", "expected"),
    [
        ("May 1 Holdings", "Pay ⟦ORG May 1 Holdings⟧ now"),
        ("May 1", "Pay ⟦DATE May 1⟧ Holdings now"),
        ("1 Holdings", "Pay ⟦DATE May 1⟧ Holdings now"),
        ("Holdings", "Pay ⟦DATE May 1⟧ ⟦ORG Holdings⟧ now"),
    ],
)
def test_a_rule_wins_over_an_entity_unless_it_lies_inside_it(entity, expected):
    assert mark("Pay May 1 Holdings now", [(entity, "ORG")]) == expected


def test_offsets_count_the_original_characters():
    text = "ﬁve cafe\u0301s 😀\r\n\r\n  for thir\u00adty\u200b   days"
    ((start, end, label),) = Finder()(text)
    assert (text[start:end], label) == ("thir\u00adty\u200b   days", "PERIOD")
