import json

import pytest
import spacy
from spacy.tokens import DocBin

from dupex_spacy import InputError, mine
from dupex_spacy.cli import main
from tests.components.pipelines import marked, marks, pipeline

# Our own rules see two sentences here, and see them elsewhere. A ligature shifts the offsets.
TEXTS = [
    f"{n}: a ﬁne ﬁsh… The owner shall pay the fee. Then he may moor | the master shall keep a log"
    for n in ("Ash", "Elm", "Oak")
]
PARTS = [
    "a ﬁne ﬁsh… The owner shall pay the fee. Then he may moor",
    "the master shall keep a log",
]


def by_bars():
    nlp = spacy.blank("en")
    nlp.add_pipe("sentencizer", config={"punct_chars": ["|"]})
    return pipeline(nlp, boundaries="sents")


def test_every_way_takes_the_pipelines_sentences(tmp_path):
    nlp = by_bars()
    docs = list(nlp.pipe(TEXTS))
    assert marked(docs[0]) == PARTS
    rows = nlp.get_pipe("dupex").result.to_rows("occurrences")
    assert mine(TEXTS, nlp).to_rows("occurrences") == rows != mine(TEXTS).to_rows("occurrences")
    nlp.get_pipe("dupex").fit(TEXTS)
    nlp.to_disk(tmp_path)
    stored = spacy.load(tmp_path)
    assert marks(stored.pipe(TEXTS)) == marks(docs)
    assert marked(stored(TEXTS[0].replace("keep", "keep |"))) == PARTS[:1]


def test_the_command_takes_them_from_a_pipeline_or_a_docbin(tmp_path, capsys):
    nlp = by_bars()
    nlp.to_disk(tmp_path / "nlp")
    DocBin(docs=nlp.pipe(TEXTS)).to_disk(tmp_path / "docs.spacy")
    (tmp_path / "a.jsonl").write_text("".join(json.dumps({"text": t}) + "\n" for t in TEXTS))
    for name, *flags in (["a.jsonl", "--pipeline", str(tmp_path / "nlp")], ["docs.spacy"]):
        flags += ["--boundaries", "sents", "--format", "json"]
        assert main(["mine", str(tmp_path / name), *flags]) == 0
        assert [own["wording"] for own in json.loads(capsys.readouterr().out)["phrases"]] == PARTS
    assert main(["mine", str(tmp_path / "a.jsonl"), "--boundaries", "sents"]) == 2
    assert "--pipeline" in capsys.readouterr().err


def test_a_pipeline_that_sets_none_is_refused():
    nlp, fitted = pipeline(boundaries="sents"), by_bars()
    fitted.get_pipe("dupex").fit(TEXTS)
    fitted.disable_pipe("sentencizer")
    for way in (nlp.pipe, lambda texts: [mine(texts, nlp)], nlp.get_pipe("dupex").fit, fitted.pipe):
        with pytest.raises(InputError, match="sentencizer, senter or parser"):
            list(way(TEXTS))
    assert len(nlp("").spans["dupex"]) == 0
