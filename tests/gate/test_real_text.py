import random

import pytest

from benchmarks.gate_edits import Editor, edited, shuffled
from dupex_spacy.gate.baseline import baseline_of
from dupex_spacy.gate.verdict import judge
from dupex_spacy.readers import read
from dupex_spacy.run import mine_sections
from tests.gate.texts import RECIPE


@pytest.fixture(scope="module")
def title(data):
    return mine_sections(read(data / "usc-2019" / "title-35.jsonl.gz"), RECIPE)


@pytest.fixture(scope="module")
def check(title):
    baseline = baseline_of(title)
    return lambda sections: judge(mine_sections(sections, RECIPE), baseline)


@pytest.mark.parametrize("seed", range(3))
def test_ten_unrelated_edits_fail_only_for_a_slip_that_one_of_them_makes(title, check, seed):
    edits = Editor(title, seed).unrelated()
    verdict = check(shuffled(edited(title.sections, edits), random.Random(seed)))
    slips = [variant for variant in verdict.gained[2].findings if not variant.is_drift]
    assert (len(edits), verdict.new) == (10, len(slips))
    texts = edited(title.sections, edits)
    for place in (place for slip in slips for place in slip.occurrences):
        own = (edit for edit in edits if texts[edit.index].text == place.source.text)
        assert any(abs(edit.start - place.start) < 40 for edit in own)
    assert {p.id for p in verdict.result.phrases} != {p.id for p in title.phrases}


def test_ten_copies_inside_new_sentences_are_each_cited(title, check):
    editor = Editor(title, 0)
    wordings = [phrase.wording for phrase in title.phrases if phrase.length >= 15][:10]
    edits = editor.appended([editor.embedded(wording) for wording in wordings])
    verdict = check(edited(title.sections, edits))
    cited = {
        place.index
        for gain in (*verdict.gained[0].findings, *verdict.gained[1].findings)
        for place in gain.occurrences
    }
    assert cited == {edit.index for edit in edits}


def test_correcting_ten_variants_passes(title, check):
    verdict = check(edited(title.sections, Editor(title, 0).corrected()))
    assert verdict.new == 0
    assert len(verdict.lost[1].findings) >= 10
