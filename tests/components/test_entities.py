import json

import pytest
import spacy

from dupex_spacy import InputError, mine
from dupex_spacy.cli import main
from dupex_spacy.findings.corpus import ADJECTIVE, NOUN, OTHER
from tests.cases import cases, right_answers
from tests.components.pipelines import NOTICES, PARTIES, pipeline

ACROSS_PARTIES = "the tenant shall give written notice to {org} within {period} of any damage"


def with_ruler(*patterns, **config):
    nlp = spacy.blank("en")
    nlp.add_pipe("entity_ruler").add_patterns([{"label": "ORG", "pattern": p} for p in patterns])
    return pipeline(nlp, config)


def labelled(spans):
    return [(span.label_, span.text) for span in spans]


def test_entities_make_one_phrase_across_parties(ner_folder):
    nlp = pipeline(spacy.load(ner_folder), {"ent_labels": ["ORG"]})
    docs = list(nlp.pipe(NOTICES))
    assert [phrase.text for phrase in nlp.get_pipe("dupex").result.phrases] == [ACROSS_PARTIES]
    assert [labelled(doc.ents) for doc in docs] == [[("ORG", party)] for party in PARTIES]


def test_the_command_runs_a_saved_pipeline(ner_folder, tmp_path, capsys):
    files = [tmp_path / f"{i}.txt" for i in range(len(NOTICES))]
    for file, text in zip(files, NOTICES, strict=True):
        file.write_text(text)
    assert main(["mine", *map(str, files), "--pipeline", str(ner_folder), "--format", "json"]) == 0
    assert json.loads(capsys.readouterr().out)["phrases"][0]["text"] == ACROSS_PARTIES


def test_a_rule_wins_unless_an_entity_holds_it_whole():
    nlp = with_ruler("May 1, 2020 Trust", "days Inn", ent_labels=["ORG"])
    doc = nlp("The May 1, 2020 Trust pays within 30 days Inn fees.")
    assert labelled(doc.spans["dupex_placeholders"]) == [
        ("ORG", "May 1, 2020 Trust"),
        ("PERIOD", "30 days"),
    ]


def test_annotate_ents_never_displaces_an_entity():
    doc = with_ruler("days Inn", annotate_ents=True)("Pay $5 within 30 days Inn fees.")
    assert labelled(doc.ents) == [("MONEY", "$5"), ("ORG", "days Inn")]


def test_a_ner_after_the_placeholders_gets_a_helpful_error(ner_folder):
    nlp = spacy.load(ner_folder)
    nlp.add_pipe("dupex_placeholders", first=True, config={"ent_labels": ["ORG"]})
    for run in (nlp, lambda text: mine([text], nlp)):
        with pytest.raises(InputError, match="after='ner'"):
            run(NOTICES[0])


def test_ent_labels_without_any_ner_warns():
    with pytest.warns(UserWarning, match="ent_labels has no effect"):
        pipeline(placeholders={"ent_labels": ["ORG"]})(NOTICES[0])


@pytest.mark.parametrize(
    "attrs", [({"POS": "ADJ"}, {"POS": "NOUN"}), ({"TAG": "JJ"}, {"TAG": "NNS"})]
)
def test_a_taggers_parts_of_speech_reach_the_tokens(attrs):
    nlp = spacy.blank("en")
    ruler = nlp.add_pipe("attribute_ruler")
    for word, own in zip(("small", "boats"), attrs, strict=True):
        ruler.add([[{"LOWER": word}]], own)
    tags = mine(["Moor small boats here"], nlp).corpus.tags
    assert tags.tolist()[:4] == [OTHER, ADJECTIVE, NOUN, OTHER]


@pytest.mark.parametrize("row", cases("entities"), ids=lambda row: row["kind"])
def test_the_entity_cases_hold_in_a_pipeline(row):
    doc = pipeline()(row["input"])
    group = doc.spans["dupex_placeholders"]
    found = [
        {"label": span.label_, "text": row["input"][start:end]}
        for span, (start, end) in zip(group, group.attrs["offsets"], strict=True)
    ]
    assert found in right_answers(row)
