import multiprocessing
from concurrent.futures import ProcessPoolExecutor

import pytest
import spacy

from dupex_spacy import InputError, mine, processes, to_docs
from tests.cases import case
from tests.components.pipelines import NOTICES, marks, pipeline


@pytest.fixture(params=["fork", "spawn"])
def start_method(request, monkeypatch):
    if request.param not in multiprocessing.get_all_start_methods():
        pytest.skip(f"this system has no {request.param}")
    monkeypatch.setattr(spacy.language, "mp", multiprocessing.get_context(request.param))


def test_a_fitted_pipeline_marks_alike_in_workers(start_method, fitted, texts):
    texts = texts + case("spawned worker")["input"]["texts"]
    docs = list(fitted.pipe(to_docs(texts, fitted), n_process=2, batch_size=4))
    assert marks(docs) == marks(fitted.pipe(to_docs(texts, fitted)))
    assert docs[9].user_data["dupex"]["id"] == "9"
    assert docs[9].spans["dupex"][0]._.dupex["count"] > 1


def test_an_unfitted_pipeline_refuses_to_mine_batches_whatever_its_error_handler(texts):
    nlp = pipeline()
    nlp.set_error_handler(spacy.util.ignore_error)
    with pytest.raises(InputError, match=r"fit\(\).*dupex_spacy\.mine"):
        list(nlp.pipe(texts, n_process=2))
    assert len(list(nlp.pipe(texts[:2], n_process=2, disable=["dupex"]))) == 2


def test_so_does_the_worker_if_spacy_gave_no_notice(texts, monkeypatch):
    monkeypatch.setattr(spacy.Language, "_has_gpu_model", lambda *_: False)
    with pytest.raises(ValueError, match=r"fit\(\).*dupex_spacy\.mine"):
        list(pipeline().pipe(texts, n_process=2))


def test_mine_runs_the_ner_in_workers_and_mines_once(ner_folder):
    nlp = pipeline(spacy.load(ner_folder), {"ent_labels": ["ORG"]})
    (phrase,) = mine(NOTICES * 20, nlp, n_process=2).phrases
    assert phrase.count == 100


def test_workers_change_no_result(sample_sections, monkeypatch):
    monkeypatch.setattr(processes, "TASK_SIZE", 2000)
    one, two = (mine(sample_sections, n_process=n) for n in (1, 2))
    for what in ("occurrences", "variants"):
        assert one.to_rows(what) == two.to_rows(what)
    one, two = (mine(sample_sections, n_process=n, by="chapter").groups for n in (1, 2))
    assert len(one) == 5
    assert [(n, r.to_rows()) for n, r in one.items()] == [(n, r.to_rows()) for n, r in two.items()]


def mined_marks(texts):
    return marks(pipeline().pipe(texts))


def test_a_users_own_pool_may_mine(texts):
    with ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as pool:
        assert pool.submit(mined_marks, texts).result() == mined_marks(texts)
