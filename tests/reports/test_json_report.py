import json
from pathlib import Path

import pytest

from dupex_spacy import Section, mine, read
from dupex_spacy.document.placeholders import Finder
from dupex_spacy.document.tokens.recipe import Recipe
from dupex_spacy.run import mine_groups
from tests.reports.rendering import render_json

SAMPLE = Path(__file__).parents[2] / "corpus" / "sample.jsonl"
# An input and the result that format version 1 gave for it. Never regenerate these.
STORED = Path(__file__).with_name("format_1")
LISTS = ("phrases", "families", "variants", "refactorings", "patterns")


@pytest.fixture(scope="module")
def result():
    return mine(read(SAMPLE))


def shape(value, path=""):
    """Each key, by its path, with the type of its value."""
    if isinstance(value, dict):
        return {entry for key, item in value.items() for entry in shape(item, f"{path}.{key}")}
    if isinstance(value, list):
        return {entry for item in value for entry in shape(item, f"{path}[]")}
    return set() if value is None else {(path, type(value).__name__)}


def test_output_keeps_the_keys_and_ids_of_format_1():
    stored = json.loads((STORED / "result.json").read_bytes())
    outcome = mine_groups(read(STORED / "input.jsonl"), "act", Recipe(finder=Finder()))
    report = json.loads(render_json(outcome, patterns=True))
    assert report["format_version"] == stored["format_version"] == 1
    assert all(stored[key] for key in LISTS)
    assert shape(stored) - shape(report) == set()
    ids = {phrase["text"]: phrase["id"] for phrase in stored["phrases"]}
    shared = [phrase for phrase in report["phrases"] if phrase["text"] in ids]
    assert shared and all(phrase["id"] == ids[phrase["text"]] for phrase in shared)


def test_it_holds_everything_in_the_order_of_the_result(result):
    report = json.loads(render_json(result))
    assert [p["id"] for p in report["phrases"]] == [p.id for p in result.phrases]
    assert [v["template"] for v in report["variants"]] == [v.template for v in result.variants]
    assert [f["template"] for f in report["families"]] == [f.template for f in result.families]
    assert [r["term"] for r in report["refactorings"]] == [r.term for r in result.refactorings]
    assert all(p["count"] == len(p["occurrences"]) <= p["total"] for p in report["phrases"])
    assert report["summary"]["compression"] == result.model.compression
    assert "patterns" not in report


def test_patterns_are_those_of_the_model(result):
    patterns = json.loads(render_json(result, patterns=True))["patterns"]
    assert patterns == [
        {"text": " ".join(p.tokens), "usage": p.usage} for p in result.model.patterns
    ]


def test_top_cuts_each_list_but_not_the_summary(result):
    report = json.loads(render_json(result, top=1, patterns=True))
    assert [len(report[key]) for key in LISTS] == [1] * len(LISTS)
    assert report["summary"]["phrases"] == len(result.phrases)


def test_groups_add_up_to_the_top_level():
    outcome = mine_groups(read(SAMPLE), "chapter", Recipe(finder=Finder()))
    report = json.loads(render_json(outcome))
    groups = report["groups"]
    assert (report["by"], [group["name"] for group in groups]) == ("chapter", list(outcome.groups))
    for key in ("sections", "tokens", "bits_after"):
        assert report["summary"][key] == pytest.approx(sum(g["summary"][key] for g in groups))
    assert any(len(phrase["groups"]) > 1 for phrase in report["phrases"])
    for phrase in report["phrases"]:
        counts = [p["count"] for g in groups for p in g["phrases"] if p["id"] == phrase["id"]]
        assert phrase["count"] == sum(counts) == len(phrase["occurrences"])
    saved = [phrase["words_saved"] for phrase in report["phrases"]]
    assert saved == sorted(saved, reverse=True)


def test_control_characters_are_escaped_and_survive():
    name = "§ \x1b[2J\x9b\x7f\u202e\u2028\udc80"
    text = render_json(mine([Section(id=name, text="The rent is due.")]))
    assert "§" in text
    assert text.replace("\n", "").isprintable()
    assert json.loads(text)["sections"][0]["id"] == name
