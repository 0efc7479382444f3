import gzip
import json
from dataclasses import replace
from pathlib import Path

import pytest

from dupex_spacy.document.placeholders import Finder
from dupex_spacy.errors import InputError
from dupex_spacy.findings.variants.slips import CHECKS
from dupex_spacy.gate.baseline import baseline_of, load_baseline
from dupex_spacy.gate.verdict import judge
from dupex_spacy.settings import Settings
from tests.findings.variants.lease import LEASE
from tests.gate.texts import COSTS, NOTICE, PROSE, RECIPE, mined, sections_of, spread

STORED = Path(__file__).with_name("baseline-v1.json")
TEXTS = [*spread(NOTICE, 4), f"{NOTICE.replace('notice and', 'notice or')}.", *[f"{COSTS}."] * 2]


def written(texts):
    return baseline_of(mined(texts)).text()


def test_a_stored_baseline_of_version_1_still_judges():
    baseline = load_baseline(str(STORED))
    baseline.require(RECIPE, STORED.name)
    same = judge(mined(TEXTS), baseline)
    assert (same.new, same.resolved) == (0, 0)
    (gain,) = judge(mined([*TEXTS, f"{PROSE[5]} {COSTS}."]), baseline).gained[1].findings
    assert (gain.before, sections_of(gain.occurrences)) == (2, ["s7"])
    assert len(judge(mined(TEXTS[:4]), baseline).lost[1].findings) == 1


@pytest.mark.parametrize(
    "packed", [bytes, gzip.compress, lambda data: b"\xef\xbb\xbf" + data.replace(b"\n", b"\r\n")]
)
def test_it_reads_what_it_wrote(tmp_path, packed):
    result = mined([*TEXTS, *['Zoë "quotes" \\ odd \x9b signs 😀 here.'] * 2])
    baseline = baseline_of(result, {"5e" * 16: 2})
    (tmp_path / "b").write_bytes(packed(baseline.text().encode()))
    assert load_baseline(str(tmp_path / "b")) == baseline


def test_a_check_that_it_does_not_name_fails_nothing(tmp_path):
    record = json.loads(written([LEASE]))
    slipped = mined([LEASE.replace("ten (10) days", "ten (12) days")])
    for checks, new in ((record["checks"], 1), (["doubles"], 0)):
        (tmp_path / "b").write_text(json.dumps(record | {"checks": checks}))
        assert judge(slipped, load_baseline(str(tmp_path / "b"))).new == new


def test_the_checks_of_an_older_one_have_kept_their_names():
    assert set(load_baseline(str(STORED)).checks) <= set(CHECKS)


def test_it_is_sorted_and_the_same_in_any_order():
    text = written(TEXTS)
    record = json.loads(text)
    assert text == written(TEXTS[::-1])
    assert record["repeats"][COSTS.lower()] == 2
    assert all(list(record[key]) == sorted(record[key]) for key in list(record)[4:])


def test_an_unrelated_edit_changes_few_lines():
    old, new = written(TEXTS), written([TEXTS[0].replace("eastern", "western"), *TEXTS[1:]])
    assert 0 < len(set(old.splitlines()) ^ set(new.splitlines())) <= 4


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda text: text[: len(text) // 2], "damaged or no baseline \\(line"),
        (lambda text: "", "damaged"),
        (lambda text: "[" * 100_000, "damaged"),
        (lambda text: "[1]", "not a baseline"),
        (lambda text: '{"format_version": 1, "summary": {}}', "not a baseline"),
        (lambda text: text.replace('"repeats"', '<<<<<<< ours\n"repeats"'), "merge conflict"),
        (lambda text: text.replace('"format_version": 1', '"format_version": 2'), "upgrade"),
        (lambda text: text.replace('": 2,', '": "2",'), 'damaged in its "repeats"'),
        (lambda text: text.replace('"and", ', ""), 'damaged in its "variants"'),
        (lambda text: text.replace('"clauses"', '"other"'), 'damaged in its "clauses"'),
    ],
)
def test_a_bad_file_is_refused_by_name(tmp_path, damage, words):
    path = tmp_path / "bad.json"
    path.write_text(damage(STORED.read_text(encoding="utf-8")), encoding="utf-8")
    with pytest.raises(InputError, match=f"bad.json .*{words}"):
        load_baseline(str(path))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"settings": Settings(min_length=8)}, "min_length 5, not 8"),
        ({"settings": Settings(variants=False)}, "variants true, not false"),
        ({"finder": None}, "placeholders"),
        ({"finder": Finder(patterns=[{"label": "FORM", "regex": "Form 1"}])}, "Form 1"),
        ({"ent_labels": frozenset({"ORG"})}, "ORG"),
    ],
)
def test_other_settings_are_named(change, words):
    with pytest.raises(InputError, match=words):
        load_baseline(str(STORED)).require(replace(RECIPE, **change), "b.json")
