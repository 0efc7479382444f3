"""What the built-in rules find, in each language."""

import pytest

from dupex_spacy.document.placeholders import Finder
from tests.cases import cases, right_answers
from tests.document.placeholders.marked import marked, sentences, unmarked


def remarked(finder, sentence):
    text = unmarked(sentence)
    return marked(text, finder(text))


@pytest.mark.parametrize("sentence", sentences("english.txt"))
def test_english(sentence):
    assert remarked(Finder("en"), sentence) == sentence


@pytest.mark.parametrize("sentence", sentences("german.txt"))
def test_german(sentence):
    assert remarked(Finder("de"), sentence) == sentence


@pytest.mark.parametrize(
    "sentence",
    [
        "⟦ENUM 1.⟧ Le loyer de ⟦MONEY 1 250,50 €⟧ augmente de ⟦PERCENTAGE 2,5 %⟧ en trois ans.",
        "⟦ENUM (a)⟧ Enligt ⟦REFERENCE § 12⟧ betalas ⟦MONEY SEK 400⟧ senast ⟦DATE 2021-03-01⟧.",
        "⟦ENUM 4.2⟧ El pago vence el ⟦DATE 18/9/2008⟧, no May 1 ni section 5.",
    ],
)
def test_other_languages_get_the_neutral_rules(sentence):
    with pytest.warns(UserWarning, match="no placeholder rules"):
        finder = Finder("xx")
    assert remarked(finder, sentence) == sentence


@pytest.mark.parametrize("row", cases("entities"), ids=lambda row: row["kind"])
def test_known_faults_of_similar_tools(row):
    text = row["input"]
    found = [{"label": label, "text": text[start:end]} for start, end, label in Finder()(text)]
    assert found in right_answers(row)


@pytest.mark.parametrize(
    ("lang", "head"), [("en", "sections"), ("en", "§§"), ("de", "§§"), ("de", "Nummern")]
)
def test_a_list_of_any_length_is_one_reference(lang, head):
    text = f"{head} " + ", ".join(str(number % 900 + 1) for number in range(30_000))
    assert Finder(lang)(text) == [(0, len(text), "REFERENCE")]


@pytest.mark.parametrize("lang", ["en", "de"])
@pytest.mark.parametrize("unit", ["1, ", "1 000 ", "7.", "1-", "2019 through ", '"a", ', "(", "_"])
def test_a_long_run_that_matches_nothing_does_not_hide_what_follows(lang, unit):
    text = unit * 20_000 + "x x 12%"
    assert Finder(lang)(text)[-1] == (len(text) - 3, len(text), "PERCENTAGE")
