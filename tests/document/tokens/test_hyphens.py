import pytest
import spacy

from dupex_spacy import Section, mine
from dupex_spacy.cluster import mine_on_cluster
from dupex_spacy.document.tokens.recipe import Recipe
from dupex_spacy.run import mine_sections
from dupex_spacy.settings import Settings
from tests.cases import case
from tests.gate.texts import RECIPE, judged

ROW = case("hyphenated at a line end in plain text")["input"]
TEXTS = [ROW["text"]] * ROW["copies"] + [ROW["edited"]]


def tokens_of(*texts, **settings):
    sections = [Section(id=str(i), text=text) for i, text in enumerate(texts)]
    tokens = mine_sections(sections, Recipe(Settings(**settings))).corpus.tokens
    return " ".join(tokens.words(tokens.symbols[: tokens.bounds[1]].tolist()))


def test_a_cut_word_is_no_drift():
    result = mine(TEXTS)
    assert result.variants == []
    assert [phrase.count for phrase in result.phrases] == [6]
    assert "re-\nturn" in result.phrases[0].occurrences[-1].text
    assert judged([ROW["text"]] * 6, TEXTS).new == 0


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a third-\nparty claim", "a third - party claim"),
        ("re-\r\n   turn it, re-\nturn", "return it , return"),
        ("re- turn it", "re - turn it"),
        ("re -\nturn it", "re - turn it"),
        ("re-\nturn-\ning", "return - ing"),
        ("12-\n3", "12 - 3"),
    ],
)
def test_only_a_word_that_stands_elsewhere_is_joined(text, expected):
    assert tokens_of(text, "return the third party's turning 123") == expected


def test_the_first_rules_keep_the_hyphen():
    assert tokens_of("re-\nturn", "return", token_rules=1) == "re - turn"


def test_a_fitted_pipeline_knows_the_word_from_its_corpus():
    nlp = spacy.blank("en")
    nlp.add_pipe("dupex").fit(TEXTS[:-1])
    doc = nlp(ROW["edited"])
    assert (len(doc.spans["dupex"]), len(doc.spans["dupex_variants"])) == (1, 0)


def test_a_shard_knows_the_word_from_the_others(client):
    texts = [ROW["text"]] * 6 + [ROW["edited"]] * 6
    sections = [Section(id=str(i), text=text) for i, text in enumerate(texts)]
    result = mine_on_cluster(sections, RECIPE, client, shards=2)
    assert [phrase.count for phrase in result.phrases] == [12]
