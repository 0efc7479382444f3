"""What users stored with a release still opens. Each folder is a commit; never write one anew."""

import gzip
import json
import pickle
from pathlib import Path

import pytest
import spacy
from spacy.tokens import DocBin

from dupex_spacy import mine, read, render
from dupex_spacy.cli import main
from tests.components.pipelines import marks

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/sample.jsonl"))

pytestmark = pytest.mark.filterwarnings("error::UserWarning")


@pytest.fixture(params=RELEASES, ids=lambda path: path.name, autouse=True)
def release(request, monkeypatch):
    monkeypatch.chdir(request.param)


def stored_docs():
    return list(DocBin().from_disk("marked.spacy").get_docs(spacy.blank("en").vocab))


def mined(tmp_path, *arguments):
    assert main(["mine", *arguments, "-o", str(tmp_path / "result.json")]) == 0
    return json.loads((tmp_path / "result.json").read_bytes())


def holds(new, old):
    """Whether `new` is `old` but for added keys."""
    if isinstance(old, dict):
        return all(key in new and holds(new[key], value) for key, value in old.items())
    if isinstance(old, list | tuple):
        return len(new) == len(old) and all(map(holds, new, old))
    return new == old


def has_keys_of(new, old):
    """Whether `new` has each key of `old`, and so on in the first record of each list."""
    if isinstance(old, dict):
        return all(key in new and has_keys_of(new[key], value) for key, value in old.items())
    return has_keys_of(new[0], old[0]) if isinstance(old, list) and old and new else True


def stored(name):
    """A file that not every release could write."""
    if not Path(name).exists():
        pytest.skip(f"this release has no {name}")
    return name


def unpickled():
    return pickle.loads(gzip.decompress(Path("pipeline.pickle.gz").read_bytes()))


@pytest.mark.parametrize(
    "load", [lambda: spacy.load("pipeline"), unpickled], ids=["disk", "pickle"]
)
def test_a_fitted_pipeline_gives_its_old_marks(load, tmp_path):
    docs, nlp = stored_docs(), load()
    assert sum(len(doc.spans["dupex_variants"]) for doc in docs) >= 30
    nlp.to_disk(tmp_path)
    for again in (nlp, spacy.load(tmp_path), pickle.loads(pickle.dumps(nlp))):
        assert holds(marks(again.pipe(doc.text for doc in docs)), marks(docs))


def test_a_model_that_kept_no_wording_marks_a_new_copy_and_claims_no_edits():
    stored("redline.json")
    docs = stored_docs()
    span = max((span for doc in docs for span in doc.spans["dupex_clones"]), key=len)
    doc = spacy.load("pipeline")(span.text.replace(" the ", " each ", 1))
    (copy,) = [found for found in doc.spans["dupex_clones"] if found.id_ == span.id_]
    assert (copy.text, copy._.dupex["copy"]) == (doc.text, None)


def test_marked_docs_are_shown_and_mined():
    docs = stored_docs()
    assert "usually “opportunity”" in render(docs[40])
    assert mine(docs).phrases[0].count > 4
    assert [section.text for section in read("marked.spacy")] == [doc.text for doc in docs]


@pytest.mark.parametrize(
    ("text", "baseline"), [("sample.jsonl", "baseline.json"), ("sample.docx", "baseline-docx.json")]
)
def test_a_baseline_passes_on_its_text_and_fails_on_a_new_copy(text, baseline, tmp_path, capsys):
    assert main(["check", text, "--baseline", stored(baseline)]) == 0
    assert capsys.readouterr() == ("Passed: nothing is new.\n", "")
    (tmp_path / "copy.txt").write_text(read("sample.jsonl")[9].text, encoding="utf-8")
    assert main(["check", text, str(tmp_path / "copy.txt"), "--baseline", baseline]) == 1


def test_an_ignore_list_hides_what_it_hid(tmp_path, capsys):
    report = mined(tmp_path, "sample.jsonl", "--ignore", "ignore.txt")
    assert capsys.readouterr().err == ""
    for kind, hidden in json.loads(Path("hidden.json").read_bytes()).items():
        key = "copies" if kind == "clones" else "occurrences"
        shown = [place for finding in report[kind] for place in finding[key]]
        assert hidden and shown
        for _, section, start, end in hidden:
            near = [place for place in shown if place["section"] == section]
            assert not any(start <= place["start"] and place["end"] <= end for place in near)


def test_the_output_of_read_is_read_as_its_source():
    def plain(s):
        return s.id, s.text, s.heading, s.hierarchy, s.metadata

    assert list(map(plain, read("read.jsonl"))) == list(map(plain, read("sample.jsonl")))


def test_a_json_result_has_lost_no_key(tmp_path):
    old = json.loads(gzip.decompress(Path("result.json.gz").read_bytes()))
    new = mined(tmp_path, "sample.jsonl")
    assert new["format_version"] == old["format_version"]
    assert has_keys_of(new, old)
    assert all(new[key] for key, value in old.items() if value)


def test_a_json_redline_has_lost_no_key_and_no_edit(tmp_path):
    def edits(redline):
        return [edit for pair in redline["pairs"] for edit in pair["edits"]]

    old = json.loads(Path(stored("redline.json")).read_bytes())
    assert main(["compare", "first.txt", "second.txt", "-o", str(tmp_path / "new.json")]) == 0
    new = json.loads((tmp_path / "new.json").read_bytes())
    assert new["format_version"] == old["format_version"]
    assert has_keys_of(new, old) and has_keys_of(edits(new), edits(old))
    assert [edit["found"] for edit in edits(new)] == [edit["found"] for edit in edits(old)]


def test_the_output_of_read_on_a_word_file_is_mined_as_that_is():
    def places(name):
        return {p.id: [(o.index, o.start) for o in p.occurrences] for p in mine(read(name)).phrases}

    assert places(stored("read-docx.jsonl")) == places("sample.docx")


def test_a_baseline_does_not_fail_on_a_kind_that_it_does_not_know(tmp_path):
    text = Path("sample.jsonl").read_text(encoding="utf-8")
    edited = text.replace("complete and accurate", "whatever its own auditor thinks proper as", 1)
    (tmp_path / "sample.jsonl").write_text(edited, encoding="utf-8")
    check = ["check", str(tmp_path / "sample.jsonl"), "--baseline"]
    new = str(tmp_path / "new.json")
    assert main(["check", "sample.jsonl", "--baseline", new, "--update"]) == 0
    knows_clones = "clones" in json.loads(Path("baseline.json").read_bytes())["settings"]
    assert (main([*check, "baseline.json"]), main([*check, new])) == (knows_clones, 1)
