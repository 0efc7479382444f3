import gc
import subprocess
import sys
import weakref
from pathlib import Path

import pytest
import spacy
from hypothesis import given
from hypothesis import strategies as st
from spacy.tokens import Doc, DocBin

from dupex_spacy import InputError, mine
from dupex_spacy.components.recipes import miner_of, recipe_of
from dupex_spacy.components.text import text_of
from dupex_spacy.settings import DEFAULTS, Settings
from tests.cases import case
from tests.components.pipelines import marked, marks, pipeline

CONFIGS = Path(__file__).parents[2] / "configs"
CLAUSE = "The holder shall file a return with the registrar each year."


def test_the_stream_is_one_corpus_and_the_spans_are_its_occurrences(texts):
    nlp = pipeline()
    docs = list(nlp.pipe(iter(texts), batch_size=2))
    result = nlp.get_pipe("dupex").result
    assert [doc.text for doc in docs] == texts
    assert result.to_rows("occurrences") == mine(texts).to_rows("occurrences")
    for key, findings in (("dupex", result.phrases), ("dupex_variants", result.variants)):
        expected = {(o.index, o.start, o.end, f.id) for f in findings for o in f.occurrences}
        assert expected == {
            (i, *offsets, span.id_)
            for i, doc in enumerate(docs)
            for span, offsets in zip(doc.spans[key], doc.spans[key].attrs["offsets"], strict=True)
        }
    assert all((s.label_, s.kb_id_) == ("DUPEX", s.id_) for d in docs for s in d.spans["dupex"])
    assert not any(doc.ents for doc in docs)


def test_one_text_is_mined_alone():
    nlp = pipeline()
    assert marked(nlp(f"{CLAUSE} {CLAUSE}")) == [CLAUSE[:-1]] * 2
    assert len(nlp(CLAUSE).spans["dupex"]) == 0


def test_tuples_empty_docs_and_an_empty_stream():
    nlp = pipeline()
    pairs = list(nlp.pipe([(CLAUSE, "a"), ("", "b"), (" \n", "c"), (CLAUSE, "d")], as_tuples=True))
    assert [(len(doc.spans["dupex"]), name) for doc, name in pairs] == [
        (1, "a"),
        (0, "b"),
        (0, "c"),
        (1, "d"),
    ]
    assert list(nlp.pipe([])) == []
    assert nlp.get_pipe("dupex").result.phrases == []


def test_an_edge_inside_a_spacy_token_keeps_its_exact_offset():
    texts = [f"{heading}.—{CLAUSE}" for heading in ("RECORDS", "FEES", "DUTY")]
    doc = next(pipeline().pipe(texts))
    group = doc.spans["dupex"]
    ((start, end),) = group.attrs["offsets"]
    assert texts[0][start:end] == CLAUSE[:-1]
    assert group[0].text == texts[0][:-1]


def test_settings_and_keys_take_effect(texts):
    nlp = pipeline(
        placeholders={"spans_key": "slots", "labels": ["MONEY"]},
        spans_key="twice",
        min_length=12,
        variants=False,
    )
    docs = list(nlp.pipe(texts))
    result = nlp.get_pipe("dupex").result
    assert set(docs[0].spans) == {"slots", "twice", "twice_variants", "twice_clones"}
    assert {span.label_ for doc in docs for span in doc.spans["slots"]} == {"MONEY"}
    assert min(phrase.length for phrase in result.phrases) >= 12
    assert any("{money}" in phrase.text for phrase in result.phrases)
    assert result.variants == []


@pytest.mark.parametrize(
    ("factory", "config"),
    [
        ("dupex", {"min_length": "3"}),
        ("dupex", {"min_length": 0}),
        ("dupex", {"search": "fast"}),
        ("dupex", {"boundaries": "page"}),
        ("dupex", {"max_failures": 1.5}),
        ("dupex", {"variants": "no"}),
        ("dupex", {"spans_key": ""}),
        ("dupex_placeholders", {"labels": "DATE"}),
        ("dupex_placeholders", {"ent_labels": "ORG"}),
        ("dupex_placeholders", {"annotate_ents": "yes"}),
    ],
)
def test_a_bad_setting_is_named(factory, config):
    with pytest.raises(InputError, match=next(iter(config))):
        spacy.blank("en").add_pipe(factory, config=config)


def test_placeholders_that_a_user_edits_are_honoured():
    nlp = pipeline()
    with nlp.select_pipes(disable="dupex"):
        docs = [nlp(f"Pay $5 to the clerk of Dock {n} within {n} days.") for n in (2, 3, 4)]
    for doc in docs:
        doc.spans["dupex_placeholders"][0] = spacy.tokens.Span(doc, 7, 9, "DOCK")
    dupex = nlp.get_pipe("dupex")
    list(dupex.pipe(docs))
    assert dupex.result.phrases[0].text == "pay $ 5 to the clerk of {dock} within {period}"


def test_marks_survive_docbin_json_and_merging(texts):
    nlp = pipeline()
    docs = list(nlp.pipe(texts))
    stored = DocBin(docs=docs, store_user_data=True).to_bytes()
    assert marks(DocBin().from_bytes(stored).get_docs(spacy.blank("en").vocab)) == marks(docs)
    ids = [span.id_ for doc in docs for span in doc.spans["dupex"]]
    assert [s["kb_id"] for doc in docs for s in doc.to_json()["spans"].get("dupex", [])] == ids
    merged = Doc.from_docs(docs)
    assert [span.id_ for span in merged.spans["dupex"]] == ids


def test_a_result_outlives_its_docs_and_their_memory_zone():
    texts, nlp, seen = case("E866")["input"]["texts"], pipeline(), []

    class Witness:
        pass

    def docs():
        for text in texts:
            doc = nlp.make_doc(text)
            doc.user_data["witness"] = witness = Witness()
            seen.append(weakref.ref(witness))
            yield doc

    with nlp.memory_zone():
        results = [mine(docs(), nlp)]
        list(nlp.pipe(docs()))
    results.append(nlp.get_pipe("dupex").result)
    gc.collect()
    assert [witness() for witness in seen] == [None] * 4
    for result in results:
        places = result.phrases[0].occurrences
        assert [(p.start, p.end, p.text) for p in places] == [(0, 37, texts[0][:37])] * 2


def test_mine_keeps_the_placeholders_that_docs_come_with():
    nlp = pipeline(placeholders={"patterns": [{"label": "FORM", "regex": r"Form \d+"}]})
    docs = nlp.pipe(f"Each holder files Form {n} with the clerk." for n in range(3))
    assert mine(docs).phrases[0].text == "each holder files {form} with the clerk"


def test_a_later_ruler_leaves_the_result_alone():
    nlp = pipeline()
    list(nlp.pipe([CLAUSE] * 2))
    nlp.add_pipe("entity_ruler").add_patterns([{"label": "X", "pattern": "the registrar"}])
    assert len(nlp.get_pipe("dupex").result.sections) == 2


def test_the_components_cannot_share_a_key():
    with pytest.raises(InputError, match="its own spans_key"):
        pipeline(placeholders={"spans_key": "sc"}, spans_key="sc")(CLAUSE)


@pytest.mark.parametrize("bad", ["one text", [3], [None], {"a": "text"}])
def test_mine_refuses_what_is_no_corpus(bad):
    with pytest.raises(InputError, match="mine takes"):
        mine(bad)


def test_the_miner_must_follow_the_placeholders():
    nlp = spacy.blank("en")
    nlp.add_pipe("dupex")
    nlp.add_pipe("dupex_placeholders")
    for run in (nlp, lambda text: mine([text], nlp)):
        with pytest.raises(InputError, match='before="dupex"'):
            run(CLAUSE)


def test_the_language_of_the_pipeline_chooses_the_rules():
    texts = [f"Der Mieter zahlt {n} 000 Euro binnen drei Monaten nach § {n}." for n in (2, 3, 4)]
    (phrase,) = mine(texts, spacy.blank("de")).phrases
    assert phrase.text == "der mieter zahlt {money} binnen {period} nach {reference}"
    with pytest.warns(UserWarning, match="--lang de"):
        mine(texts * 10)
    with pytest.warns(UserWarning, match="'nl'") as caught:
        docs = list(pipeline(spacy.blank("nl")).pipe(["De huurder betaalt de huur per maand."] * 3))
    assert (len(caught), len(docs[0].spans["dupex"])) == (1, 1)


@pytest.mark.parametrize(
    ("name", "settings"),
    [
        ("default", DEFAULTS),
        ("paper", Settings(search="paper", boundaries="section", variants=False)),
    ],
)
def test_the_configs_hold_the_stated_settings(name, settings):
    config = spacy.util.load_config(CONFIGS / f"{name}.cfg")
    nlp = spacy.util.load_model_from_config(config, auto_fill=True)
    assert recipe_of(nlp, miner_of(nlp)).settings == settings


def test_the_factories_load_by_entry_point_and_cheaply(tmp_path):
    script = (
        "import sys, spacy; nlp = spacy.blank('en');"
        "print(any(m.startswith(('dupex_spacy.mining', 'scipy')) for m in sys.modules));"
        "nlp.add_pipe('dupex_placeholders'); nlp.add_pipe('dupex');"
        "doc = nlp('Pay $5.'); print(doc.spans)"
    )
    output = subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path, text=True)
    assert output.startswith("False\n{'dupex_placeholders': [$5]")


ENGLISH = spacy.blank("en")


@given(st.lists(st.sampled_from(["ORG", "PERSON", " ", "  ", "\n", "é", ".", "😀"])).map("".join))
def test_the_fast_text_is_the_docs_text(text):
    doc = ENGLISH(text)
    assert text_of(doc) == text
