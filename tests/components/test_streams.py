import pytest

from dupex_spacy.components import dupex, placeholders
from tests.components.pipelines import NOTICES, marks, pipeline


def test_the_size_of_the_batches_changes_no_mark(fitted, texts, monkeypatch):
    drafts = [text.replace(" the ", " each ", 1) for text in texts] + texts
    whole = marks(pipeline().pipe(texts)), marks(fitted.pipe(drafts))
    monkeypatch.setattr(dupex, "_BATCH_TOKENS", 600)
    monkeypatch.setattr(placeholders, "_BATCH_TOKENS", 200)
    assert (marks(pipeline().pipe(texts)), marks(fitted.pipe(drafts))) == whole


def test_the_docs_before_an_error_in_the_stream_are_not_lost(fitted):
    docs = []
    with pytest.raises(ValueError, match="E1041"):
        docs.extend(fitted.pipe([*NOTICES, None]))
    assert [doc.text for doc in docs] == NOTICES


def test_nothing_is_read_ahead_of_a_small_batch(fitted):
    texts = iter(NOTICES)
    next(fitted.pipe(texts, batch_size=1))
    assert list(texts) == NOTICES[1:]
