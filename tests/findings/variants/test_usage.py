import random
from collections import Counter

import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from sklearn.ensemble import HistGradientBoostingClassifier

from benchmarks.ranker.examples import corpus_of
from benchmarks.ranker.forests import as_data
from dupex_spacy import Section
from dupex_spacy.findings.variants.checks.words import proposed_edits
from dupex_spacy.findings.variants.find import text_of
from dupex_spacy.findings.variants.ranker import Ranker, shipped_ranker
from dupex_spacy.findings.variants.slips import usage_of
from dupex_spacy.findings.variants.usage.spelling import Spellings
from dupex_spacy.findings.variants.usage.usage import Usage, keys_of, usage_of_language


@given(st.integers(0, 2**32))
def test_the_counts_are_those_of_the_text_and_survive_storing(seed):
    rng = random.Random(seed)
    texts = [rng.choices(["ba", "de", "fi", "go"], k=rng.randint(1, 30)) for _ in range(4)]
    corpus = corpus_of([Section(id=str(i), text=" ".join(words)) for i, words in enumerate(texts)])
    usage = Usage.from_bytes(usage_of(text_of(corpus, "en")).to_bytes())
    grams = Counter(
        tuple(t[i : i + n]) for t in texts for n in range(1, 6) for i in range(len(t) - n + 1)
    )
    for gram, count in grams.items():
        assert usage.count_of(gram) == (count if len(gram) <= 3 or count > 1 else 0)
    assert usage.count_of(["ba", "zu"]) == 0


def test_words_look_alike_by_a_letter_or_an_ending():
    words = ["provision", "provisions", "form", "from", "provide", "providing", "harbor"]
    spellings = Spellings(words, keys_of(words), np.arange(len(words)))
    asked = ["provisons", "form", "provided", "quay", "12"]
    word_of = dict(zip(keys_of(words).tolist(), words, strict=True))
    rows = [
        [word_of[key] for key in row if key]
        for row in spellings.like(asked, keys_of(asked)).tolist()
    ]
    assert "provisions" in rows[0]
    assert rows[1:] == [["from"], ["providing", "provide"], [], []]


def test_the_stored_trees_give_what_scikit_learn_gives():
    rows = np.random.default_rng(1).integers(0, 20, (600, 3)).astype(np.float32)
    model = HistGradientBoostingClassifier(max_iter=20, max_depth=4, random_state=0)
    model.fit(rows, rows[:, 0] * rows[:, 2] % 7 > 3)
    ranker = Ranker({"toy": as_data(model, ["a", "b", "c"])})
    odds = ranker.log_odds("toy", dict(zip("abc", rows.T, strict=True)))
    assert np.allclose(odds, model.decision_function(rows), atol=0.01)


def test_the_ranker_scores_an_empty_table():
    names = shipped_ranker()._forests["doubles"][0]
    assert len(shipped_ranker().log_odds("doubles", dict.fromkeys(names, ()))) == 0


def test_a_filler_that_is_no_word_is_not_proposed():
    texts = [f"The {who} pays it to the clerk." for who in ["ab", "ac", "ad", "ae", "af", "ag"] * 9]
    texts.append("The ah pays it the clerk.")
    text = text_of(corpus_of([Section(id=str(i), text=t) for i, t in enumerate(texts)]), "en")
    usage, nothing = usage_of(text), usage_of_language("xx")
    for words, expected in ((usage.words, True), ([w for w in usage.words if w != "to"], False)):
        edits = proposed_edits(text.judge_by(Usage(usage.counts, words), nothing, True))
        assert (keys_of(["to"])[0] in edits["usual"]) == expected
