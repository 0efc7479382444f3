"""`to_docs`, `span._.dupex` and `is_fitted`."""

import json
import subprocess
import sys
from dataclasses import replace
from datetime import date

import pytest
import spacy
from spacy.tokens import Doc, DocBin

from dupex_spacy import InputError, Section, mine, read, to_docs
from tests.components.pipelines import NOTICES, pipeline

KEYS = {"phrases": "dupex", "variants": "dupex_variants", "clones": "dupex_clones"}
LOADING = """
import json, sys
import {}
assert "dupex_spacy.findings" not in sys.modules
import {}
(doc,) = spacy.tokens.DocBin().from_disk(sys.argv[1]).get_docs(spacy.vocab.Vocab())
print(json.dumps(doc.spans["dupex"][0]._.dupex))
"""


def stored(docs):
    data = DocBin(docs=docs, store_user_data=True).to_bytes()
    return list(DocBin(store_user_data=True).from_bytes(data).get_docs(spacy.vocab.Vocab()))


def figures(docs):
    return [[span._.dupex for key in KEYS.values() for span in doc.spans[key]] for doc in docs]


def test_ids_and_metadata_survive_the_pipeline(sample_sections, tmp_path):
    nlp = pipeline()
    docs, dupex = list(nlp.pipe(to_docs(sample_sections, nlp))), nlp.get_pipe("dupex")
    assert docs[3].user_data["dupex"]["metadata"] == sample_sections[3].metadata
    for result in (dupex.result, mine(stored(docs)), dupex.fit(docs).result):
        assert [replace(s, placeholders=None) for s in result.sections] == sample_sections
        assert result.to_rows("occurrences") == mine(sample_sections).to_rows("occurrences")
    DocBin(docs=docs, store_user_data=True).to_disk(tmp_path / "a.spacy")
    assert [(s.id, s.heading, s.metadata) for s in read(tmp_path / "a.spacy")] == [
        (s.id, s.heading, s.metadata) for s in sample_sections
    ]


def test_any_metadata_can_be_stored_and_no_id_stands_twice():
    nlp, metadata = pipeline(), {"on": date(2020, 1, 2), "big": 2**70, "tags": {1: ["a", None]}}
    sections = [Section(id="a", text=text, metadata=metadata) for text in NOTICES[:2]]
    list(nlp.get_pipe("dupex").pipe(stored(to_docs(sections, nlp))))
    first, second = nlp.get_pipe("dupex").result.sections
    assert first.metadata == {"on": "2020-01-02", "big": str(2**70), "tags": {"1": ["a", None]}}
    assert second.id == "a #2"


def test_to_docs_names_a_bad_argument_at_once():
    with pytest.raises(InputError, match="to_docs takes many"):
        to_docs("one text", spacy.blank("en"))
    with pytest.raises(InputError, match="nlp should be"):
        to_docs(NOTICES, "en")


def test_a_span_tells_its_finding_whether_mined_fitted_or_stored(texts):
    nlp = pipeline()
    docs, dupex = list(nlp.pipe(texts)), nlp.get_pipe("dupex")
    for kind, key in KEYS.items():
        findings = {f.id: {"id": f.id, **f.figures} for f in getattr(dupex.result, kind)}
        told = {s.id_: s._.dupex for doc in docs for s in doc.spans[key]}
        assert kind != "clones" or all(row.pop("copy")["similarity"] for row in told.values())
        assert told == findings
        assert all(own["count"] for own in findings.values())
    assert not dupex.is_fitted and dupex.fit(texts).is_fitted
    assert figures(stored(docs)) == figures(nlp.pipe(texts)) == figures(docs)
    merged = Doc.from_docs(docs)
    assert merged.spans["dupex"][0]._.dupex == {"id": merged.spans["dupex"][0].id_}
    assert merged.spans["dupex_placeholders"][0]._.dupex is merged[:2]._.dupex is None


@pytest.mark.parametrize("modules", [("dupex_spacy", "spacy"), ("spacy", "dupex_spacy")])
def test_an_import_of_the_package_is_enough_for_the_extension(modules, tmp_path):
    doc = next(pipeline().pipe(NOTICES))
    DocBin(docs=[doc]).to_disk(tmp_path / "a.spacy")
    command = [sys.executable, "-c", LOADING.format(*modules), tmp_path / "a.spacy"]
    assert json.loads(subprocess.check_output(command)) == doc.spans["dupex"][0]._.dupex
