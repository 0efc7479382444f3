import json
import pickle
import subprocess
import sys
from itertools import count, islice
from pathlib import Path

import pytest
import spacy
from spacy.cli.apply import apply
from spacy.cli.package import package
from spacy.tokens import DocBin

from dupex_spacy import InputError, mine, read
from tests.components.pipelines import marked, marks, pipeline
from tests.findings.clones.prose import sentence
from tests.findings.variants.lease import LEASE

ROOT = Path(__file__).parents[2]
STANDARD = "A permit ends after written notice and an opportunity for a hearing on the record."
DRAFT = (
    "The Board may act, after written notice and an occasion for a hearing on the record, at will."
)


def test_the_fitted_corpus_gets_the_marks_it_got_when_mined(texts):
    nlp = pipeline()
    docs = list(nlp.pipe(texts))
    mined = marks(docs)
    nlp.get_pipe("dupex").fit(docs)
    assert marks(nlp.pipe(texts)) == mined
    assert marks(map(nlp, texts)) == mined


def test_so_do_real_statutes_and_contracts(data):
    sections = read(data / "usc-2019" / "title-36.jsonl.gz") + read(data / "contracts")[:8]
    texts, nlp = [section.text for section in sections], pipeline()
    docs = list(nlp.pipe(texts))
    mined = marks(docs)
    assert marks(nlp.get_pipe("dupex").fit(docs).pipe(docs)) == mined


def test_texts_sections_and_bare_docs_fit_alike(texts, sample_sections, fitted):
    nlp = pipeline()
    for corpus in (sample_sections, map(nlp.make_doc, texts), nlp.pipe(texts)):
        assert nlp.get_pipe("dupex").fit(corpus).to_bytes() == fitted.get_pipe("dupex").to_bytes()


def test_a_draft_shows_its_departure_from_the_standard_wording(fitted):
    doc = fitted(DRAFT)
    group = doc.spans["dupex_variants"]
    (span,) = group
    details = group.attrs["variants"][span.id_]
    assert (span.text, details["usual"], details["found"]) == (
        "occasion",
        "opportunity",
        "occasion",
    )
    assert len(fitted(DRAFT.replace("occasion", "opportunity")).spans["dupex_variants"]) == 0


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [("written ", "", "after notice"), ("permit", "lease", "lease"), ("the", "any", "any")],
)
def test_departures_are_found_at_any_depth_of_a_phrase(old, new, words):
    nlp = pipeline()
    nlp.get_pipe("dupex").fit([STANDARD] * 6)
    assert marked(nlp(STANDARD.replace(old, new)), "dupex_variants") == [words]


def test_a_new_departure_is_found_where_the_corpus_itself_drifted():
    nlp = pipeline()
    nlp.get_pipe("dupex").fit([STANDARD] * 6 + [STANDARD.replace(" and ", " or ")])
    assert marked(nlp(STANDARD.replace(" and ", " but ")), "dupex_variants") == ["but"]
    assert marked(nlp(STANDARD.replace("record", "papers")), "dupex_variants") == ["papers"]


CLAUSE = "Notice of each claim must pass from Buyer to Seller, and Seller shall answer in writing."


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Buyer to Seller", "Seller to Buyer"),
        ("Seller, and Seller", "Buyer, and Buyer"),
        ("Notice of each claim must", "Notice now of each claim"),
        ("each", "each each"),
        ("Notice", "Word"),
        ("shall answer in writing", "may answer in person"),
    ],
)
def test_a_draft_has_the_drifts_that_mining_finds(old, new):
    def drifts(places):
        return sorted((v.id, v.kind, v.occurrences[0].start) for v in places)

    corpus, draft = [f"{sentence(i)} {CLAUSE}" for i in range(8)], CLAUSE.replace(old, new)
    mined = drifts(mine([*corpus, draft]).drifts)
    nlp = pipeline()
    nlp.get_pipe("dupex").fit(corpus)
    doc = nlp(draft)
    spans = doc.spans["dupex_variants"]
    assert sorted((s.id_, s._.dupex["kind"], s.start_char) for s in spans) == mined != []


def test_fitted_sections_keep_their_ids(sample_sections):
    result = pipeline().get_pipe("dupex").fit(sample_sections).result
    assert result.to_rows("occurrences") == mine(sample_sections).to_rows("occurrences")


def test_a_fitted_model_is_never_silently_misused(fitted, texts, tmp_path):
    fitted.to_disk(tmp_path)
    with pytest.warns(UserWarning, match="other settings"):
        spacy.load(tmp_path, config={"components.dupex.min_length": 20})
    with pytest.warns(UserWarning, match="mined afresh"):
        mine(texts, fitted)
    with pytest.warns(UserWarning, match="run dupex_placeholders"):
        fitted(DRAFT, disable=["dupex_placeholders"])


def test_a_fitted_pipeline_streams_and_never_changes(fitted, texts):
    dupex = fitted.get_pipe("dupex")
    before, result = dupex.to_bytes(), dupex.result
    endless = (f"{n} {max(texts, key=len)}" for n in count())
    assert all(doc.spans["dupex"] for doc in islice(fitted.pipe(endless), 3))
    fitted.add_pipe("entity_ruler").add_patterns([{"label": "ORG", "pattern": "the Board"}])
    fitted.initialize()
    assert (dupex.to_bytes(), dupex.result) == (before, result)


def test_a_bare_initialize_fits_nothing(texts):
    nlp = pipeline()
    nlp.initialize()
    assert any(doc.spans["dupex"] for doc in nlp.pipe(texts))


@pytest.mark.parametrize("corpus", [[], "one text", [None]])
def test_fit_needs_a_corpus(corpus):
    with pytest.raises(InputError, match="fit"):
        pipeline().get_pipe("dupex").fit(corpus)


def test_a_corpus_without_duplicates_fits_and_marks_nothing():
    nlp = pipeline()
    nlp.get_pipe("dupex").fit(["", "Nothing repeats."])
    assert len(nlp(f"{STANDARD} {STANDARD}").spans["dupex"]) == 0


def test_the_model_survives_disk_bytes_and_pickle(fitted, texts, tmp_path):
    fitted.add_pipe("entity_ruler").add_patterns([{"label": "ORG", "pattern": "the Board"}])
    fitted.to_disk(tmp_path)
    fresh = spacy.util.load_model_from_config(fitted.config)
    copies = (
        spacy.load(tmp_path),
        fresh.from_bytes(fitted.to_bytes()),
        pickle.loads(pickle.dumps(fitted)),
    )
    for copy in copies:
        assert marks(map(copy, [*texts, DRAFT])) == marks(map(fitted, [*texts, DRAFT]))


def test_an_unfitted_pipeline_still_mines_after_loading(texts, tmp_path):
    pipeline().to_disk(tmp_path)
    assert marks(spacy.load(tmp_path).pipe(texts)) == marks(pipeline().pipe(texts))


def test_assemble_package_and_apply(fitted, texts, tmp_path):
    corpus = ROOT / "corpus" / "sample.jsonl"
    command = ["assemble", ROOT / "configs" / "fitted.cfg", tmp_path / "model"]
    subprocess.run([sys.executable, "-m", "spacy", *command, "--paths.corpus", corpus], check=True)
    (tmp_path / "packages").mkdir()
    package(tmp_path / "model", tmp_path / "packages", name="code", version="1", create_sdist=False)
    (packaged,) = (tmp_path / "packages").glob("*/en_code/en_code-1")
    meta = json.loads((packaged.parents[1] / "meta.json").read_text())
    assert any(need.replace("-", "_").startswith("dupex_spacy") for need in meta["requirements"])
    apply(corpus, tmp_path / "out.spacy", str(packaged), "text", batch_size=1, n_process=2)
    docs = DocBin().from_disk(tmp_path / "out.spacy").get_docs(fitted.vocab)
    assert marks(docs) == marks(fitted.pipe(texts))


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda text: text[: len(text) // 2], "damaged"),
        (lambda text: text.replace("notice", "notise", 1), "damaged"),
        (lambda text: "[]", "damaged"),
        (lambda text: text.replace('"format_version":1', '"format_version":2'), "upgrade"),
    ],
)
def test_a_damaged_or_newer_model_is_refused(fitted, tmp_path, damage, cause):
    fitted.to_disk(tmp_path)
    file = tmp_path / "dupex" / "model.json"
    file.write_text(damage(file.read_text()))
    with pytest.raises(InputError, match=rf"model\.json.*{cause}"):
        spacy.load(tmp_path)


def test_a_stored_model_of_format_1_opens():
    nlp = pipeline()
    nlp.get_pipe("dupex").from_disk(Path(__file__).with_name("format_1"))
    docs = [nlp(STANDARD.replace(" and ", word)) for word in (" and ", " or ", " nor ")]
    assert [span.text for span in docs[0].spans["dupex"]] == [STANDARD[:-1]]
    assert [[s.text for s in doc.spans["dupex_variants"]] for doc in docs] == [[], ["or"], ["nor"]]


NOTICE_IN = (
    "The Tenant shall give the Landlord written notice within {} after any change of address."
)
SLIPPED = {
    "provisons": "Each party is subject to the provisons of this lease at all times.",
    "the": "The keys are kept in the the office of the agent during the day.",
    "3 days": NOTICE_IN.format("3 days"),
    "Annual Rent": LEASE.replace("Annual Base Rent or", "Annual Rent or"),
}


def test_new_text_is_judged_by_the_fitted_usage_in_any_batch(tmp_path):
    nlp = pipeline()
    nlp.get_pipe("dupex").fit([LEASE, *[NOTICE_IN.format("30 days")] * 6])
    nlp.to_disk(tmp_path)
    nlp, texts = spacy.load(tmp_path), [*SLIPPED.values(), NOTICE_IN.format("thirty (30) days"), ""]
    docs = list(nlp.pipe(texts))
    assert [[s.text for s in doc.spans["dupex_variants"]] for doc in docs] == [
        *([own] for own in SLIPPED),
        [],
        [],
    ]
    assert marks(map(nlp, texts)) == marks(docs)
    (figures,) = docs[2].spans["dupex_variants"].attrs["variants"].values()
    assert figures["reason"] == "In this wording, “3 days” stands once; “30 days” stands 6 times."


@pytest.mark.parametrize("earlier", [[], ["sentencizer"]])
def test_fit_runs_no_tokenizer_where_no_component_needs_a_doc(earlier):
    nlp, words = pipeline(), []
    for name in earlier:
        nlp.add_pipe(name, first=True)
    # spaCy takes time that grows with the square of a blank's length.
    nlp.tokenizer.token_match = words.append
    words.clear()
    form = "The applicant shall sign here: " + "_" * 500
    assert nlp.get_pipe("dupex").fit([form] * 3).result.phrases[0].count == 3
    assert words == []


def test_new_text_is_marked_alike_alone_and_in_a_batch(fitted, texts):
    # The first would vouch for the cut word of the second, if the batch were one corpus.
    drafts = ["A quayside stands.", "The quay-\nside " + STANDARD[2:], ""]
    drafts += [text.replace(" the ", " each ", 2).replace(" shall ", " ", 1) for text in texts]
    alone = marks(map(fitted, drafts))
    assert marks(fitted.pipe(drafts)) == alone
    assert all(any(own[key][1] for own in alone) for key in alone[0])
