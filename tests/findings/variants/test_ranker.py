"""The one stage that scores, and the manifest of what it was trained by."""

import json

import numpy as np
import pytest

from benchmarks.ranker import manifest
from benchmarks.ranker.examples import NOTED, corpus_of, judged, suspects_of
from benchmarks.ranker.forests import CHOSEN
from dupex_spacy import Section, mine
from dupex_spacy.findings.variants.checks.edit_features import edit_features
from dupex_spacy.findings.variants.checks.words import proposed_edits
from dupex_spacy.findings.variants.drifts.find import find_drifts
from dupex_spacy.findings.variants.ranker import EDITS, Ranker, shipped_ranker
from dupex_spacy.findings.variants.slips import CHECKS, all_suspects
from dupex_spacy.findings.variants.usage.usage import usage_of_language
from dupex_spacy.findings.variants.weights import LEAST_SCORE, WEIGHTS
from dupex_spacy.settings import Settings
from tests.findings.variants.lease import LEASE
from tests.findings.variants.test_slips import NOTICE, SLIPS

RETRAIN = "run python -m benchmarks.ranker DATA_FOLDER"


@pytest.fixture(scope="module")
def recorded():
    return json.loads(manifest.MANIFEST.read_bytes())


@pytest.fixture(scope="module")
def texts():
    """Between them they have a suspect of every check."""
    slips = [new.join(LEASE.rsplit(old, 1)) for old, new, *_ in SLIPS]
    notices = [NOTICE.format(period) for period in ["30 days"] * 6 + ["3 days"]]
    notices += [NOTICE.format("30 days").replace("shall", "may"), "A non-profit is a nonprofit."]
    notices += ["The Landlord may raise the rent under subsection (z) once in each year."]
    corpora = [
        [Section(id=str(i), text=t) for i, t in enumerate(c)] for c in [*zip(slips), notices]
    ]
    return [judged(corpus_of(sections), usage_of_language("en")) for sections in corpora]


def test_the_shipped_files_are_those_that_the_script_wrote(recorded):
    assert manifest.file_digests() == recorded["files"], RETRAIN
    assert manifest.script_digests() == recorded["script"], RETRAIN
    assert manifest.codes() == recorded["codes"], RETRAIN


def test_the_data_are_those_that_the_script_read(recorded, data):
    assert manifest.data_digests(data) == recorded["data"]


def test_the_checks_give_the_features_that_the_forests_have_learnt(recorded, texts):
    given = {EDITS: set(edit_features(texts[0], proposed_edits(texts[0])))}
    for text in texts:
        given |= {s.check: set(s.features) for s in all_suspects(text) if s.features}
        given |= {
            c: set(f) for c, _, _, f in suspects_of(text, find_drifts(text.corpus, Settings()))
        }
    learnt = {forest: set(names.split()) for forest, names in recorded["features"].items()}
    assert learnt.keys() == {EDITS, *NOTED}
    for forest, names in learnt.items():
        seen = (
            (given[forest] | {EDITS}) & set(CHOSEN[forest]) if forest in CHOSEN else given[forest]
        )
        assert seen == names, f"{forest}: {RETRAIN}"
    assert given.keys() - {EDITS} == WEIGHTS.keys()
    assert all(weights.keys() <= given[check] for check, (_, weights) in WEIGHTS.items())


def test_every_suspect_can_be_explained_however_low_it_scores(texts):
    for text in texts:
        assert {suspects.check for suspects in all_suspects(text)} == set(CHECKS)
        for suspects in all_suspects(text):
            assert all(suspects.explain(row).reason for row in range(len(suspects.starts)))


def test_a_score_is_the_logistic_function_of_the_base_the_weights_and_the_forest():
    (base, weights), capital = WEIGHTS["articles"], np.array([False, True])
    stump = {"names": ["capital"], "base": -1, "features": [[0]], "thresholds": [[0.5]]}
    forests = {"articles": stump | {"leaves": [[0.25, 2]]}}
    for ranker, by_forest in ((Ranker({}), 0), (Ranker(forests), np.array([-0.75, 1]))):
        scores = ranker.scores("articles", {"capital": capital}, 2)
        points = base + weights["capital"] * capital + by_forest
        assert np.allclose(np.log(scores / (1 - scores)), points)


def test_a_weight_alone_decides_what_is_shown(monkeypatch):
    text = LEASE.replace("may end this", "may agree from time to time to end this")
    assert mine([text]).variants == []
    monkeypatch.setitem(WEIGHTS["doubles"][1], "seam_reads_well", 6)
    (variant,) = mine([text]).variants
    assert (variant.check, variant.found, variant.score > LEAST_SCORE) == (
        "doubles",
        "time to",
        True,
    )


def test_no_suspects_get_no_scores():
    assert [len(shipped_ranker().scores(check, {}, 0)) for check in WEIGHTS] == [0] * len(WEIGHTS)
