"""A long stream, with a fork beside it. The test runner may have threads, so a script runs it."""

import subprocess
import sys

import pytest

from dupex_spacy.components import streams
from tests.components.pipelines import NOTICES

SCRIPT = """
import os, select, signal, warnings
from multiprocessing import active_children
from dupex_spacy import read
from dupex_spacy.components import dupex, placeholders, streams
from tests.components.pipelines import marks, pipeline

texts = [section.text for section in read("corpus/sample.jsonl")]
drafts = [text.replace(" the ", " each ", 1) for text in texts] + texts
nlp, fitted = pipeline(), pipeline()
fitted.get_pipe("dupex").fit(texts)
alone = marks(nlp.pipe(texts)), marks(fitted.pipe(drafts))
streams._WORTH_A_FORK, dupex._BATCH_TOKENS, placeholders._BATCH_TOKENS = 1, 600, 200
streams.spare_cores = lambda: 1
assert (marks(nlp.pipe(texts)), marks(fitted.pipe(drafts))) == alone
assert not active_children()

# Forks that are killed cost no mark, and none keeps a pipe of the user's open.
reading, writing = os.pipe()
stream = fitted.pipe(drafts)
docs = [next(stream) for _ in range(20)]
os.close(writing)
assert select.select([reading], [], [], 10)[0]
forks = active_children()
assert len(forks) == 2
for fork in forks:
    fork.kill()
assert marks([*docs, *stream]) == alone[1]

def broken():
    yield from drafts
    raise LookupError

docs = []
try:
    docs.extend(fitted.pipe(broken()))
except LookupError:
    assert marks(docs) == alone[1] and not active_children()
else:
    raise AssertionError("the stream's error was lost")

with warnings.catch_warnings(record=True) as told:
    list(fitted.pipe([*drafts, "承租人应当按照约定的期限支付租金" * 500]))
assert "no spaces" in str(told[0].message)

stream = fitted.pipe(drafts)
docs = [next(stream) for _ in range(20)]
del stream
assert not active_children()
"""


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux has such forks")
def test_a_fork_changes_no_mark_and_leaves_nothing_behind(request):
    subprocess.run([sys.executable, "-c", SCRIPT], cwd=request.config.rootpath, check=True)


def test_the_docs_before_an_error_in_the_stream_are_not_lost(fitted):
    docs = []
    with pytest.raises(ValueError, match="E1041"):
        docs.extend(fitted.pipe([*NOTICES, None]))
    assert [doc.text for doc in docs] == NOTICES


def test_nothing_is_read_ahead_of_a_small_batch(fitted, monkeypatch):
    monkeypatch.setattr(streams, "_WORTH_A_FORK", 0)
    texts = iter(NOTICES)
    next(fitted.pipe(texts, batch_size=1))
    assert list(texts) == NOTICES[1:]
