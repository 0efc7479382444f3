import gc
import gzip
import json
from itertools import pairwise
from pathlib import Path

import pytest

from tests.cases import case

JSON = ("--format", "json")
CONFIGS = Path(__file__).parents[2] / "configs"


def test_the_summary_names_the_phrase_and_its_lines(dupex, deeds):
    run = dupex("mine", deeds, "--no-clones")
    assert (run.status, run.err) == (0, "")
    assert "Each party shall bear its own costs" in run.out
    assert f"{Path('deeds/lease.txt')} (line 3)" in run.out


def test_no_duplicates_is_a_result(dupex):
    Path("a.txt").write_text("The tenant pays the rent.")
    run = dupex("mine", "a.txt")
    assert run.status == 0
    assert "No duplicated phrases" in run.out
    report = dupex("mine", "a.txt", *JSON).json()
    assert report["phrases"] == report["families"] == report["variants"] == []


def test_offsets_count_the_text_that_read_prints(dupex, sample):
    lines = dupex("read", sample).out.splitlines()
    texts = {record["id"]: record["text"] for record in map(json.loads, lines)}
    report = dupex("mine", sample, *JSON).json()
    assert report["phrases"] and report["variants"]
    for finding in report["phrases"] + report["variants"]:
        for place in finding["occurrences"]:
            assert texts[place["section"]][place["start"] : place["end"]] == place["text"]


def test_offsets_stay_inside_the_source(dupex):
    for name, text in case("offsets fall outside")["input"].items():
        Path(name).write_bytes(text.encode())
    lines = dupex("read", "a.txt", "b.txt").out.splitlines()
    texts = {record["id"]: record["text"] for record in map(json.loads, lines)}
    (phrase,) = dupex("mine", "a.txt", "b.txt", *JSON).json()["phrases"]
    assert [place["section"] for place in phrase["occurrences"]] == ["a.txt", "b.txt"]
    for place in phrase["occurrences"]:
        assert texts[place["section"]][place["start"] : place["end"]] == place["text"]
        assert place["text"] in Path(place["section"]).read_text(encoding="utf-8")
    assert "a.txt, § 1 (line 2)" in dupex("mine", "a.txt", "b.txt").out


def test_a_text_of_over_a_million_characters_loses_no_copy(dupex):
    sentence = "The holder shall file a return with the registrar each year"
    assert sentence in case("over a million characters")["input"]["generate"]
    Path("a.txt").write_text("".join(f"Section {i}. {sentence}.\n" for i in range(1, 20_001)))
    best = dupex("mine", "a.txt", *JSON).json()["phrases"][0]
    assert sentence.lower() in best["text"]
    assert best["count"] == len(best["occurrences"]) == 20_000


@pytest.mark.parametrize("flags", [(), ("--boundaries", "section")])
def test_a_run_of_equal_lines_gives_no_ladder(dupex, flags):
    assert "[Reserved]" in case("Self-repeating text")["input"]["generate"]
    Path("a.txt").write_text("".join(f"({i}) [Reserved].\n" for i in range(1, 201)))
    phrases = dupex("mine", "a.txt", *JSON, *flags).json()["phrases"]
    assert len(phrases) <= 1
    places = [place for phrase in phrases for place in phrase["occurrences"]]
    assert all(one["end"] <= other["start"] for one, other in pairwise(places))


def test_flags_become_settings(dupex, sample):
    flags = "--search paper --max-failures none --boundaries section --min-length 7 --lang de"
    report = dupex("mine", sample, *JSON, *flags.split(), "--no-variants").json()
    assert report["settings"] == {
        "search": "paper",
        "max_failures": None,
        "boundaries": "section",
        "min_length": 7,
        "variants": False,
        "clones": True,
        "lang": "de",
        "placeholders": True,
        "ent_labels": [],
        "pipeline": None,
        "ignore": None,
    }
    assert min(phrase["length"] for phrase in report["phrases"]) >= 7
    assert report["variants"] == []


def test_no_placeholders_takes_the_text_literally(dupex, sample):
    def has_placeholders(*flags):
        return any("{" in p["text"] for p in dupex("mine", sample, *JSON, *flags).json()["phrases"])

    assert has_placeholders()
    assert not has_placeholders("--no-placeholders")


def test_flags_override_a_config(dupex, sample):
    config = ("--config", CONFIGS / "paper.cfg")
    settings = dupex("mine", sample, *JSON, *config, "--min-length", 9).json()["settings"]
    assert (settings["search"], settings["min_length"]) == ("paper", 9)


def test_a_saved_pipeline_turns_entities_into_placeholders(dupex):
    import spacy

    names = ["Acme Mills", "Borealis", "Cobalt Freight Lines", "Dune Works"]
    nlp = spacy.blank("en")
    nlp.add_pipe("entity_ruler").add_patterns([{"label": "ORG", "pattern": n} for n in names])
    nlp.to_disk("parties")
    clauses = [f"The buyer shall give notice to {n} before the goods are shipped." for n in names]
    Path("a.txt").write_text("\n\n".join(clauses))
    report = dupex("mine", "a.txt", *JSON, "--pipeline", "parties", "--ent-labels", "ORG").json()
    assert "notice to {org} before" in report["phrases"][0]["text"]


def test_an_ignore_list_leaves_boilerplate_out_of_every_group(dupex, sample):
    best = dupex("mine", sample, *JSON, "--by", "chapter").json()["phrases"][0]
    Path("keep.txt").write_text(best["id"] + "\n")
    report = dupex("mine", sample, *JSON, "--by", "chapter", "--ignore", "keep.txt").json()
    assert report["phrases"]
    assert best["id"] not in [phrase["id"] for phrase in report["phrases"]]


@pytest.mark.parametrize("flags", [(), ("--by", "chapter")])
def test_workers_do_not_change_the_result(dupex, sample, flags):
    alone = dupex("mine", sample, *JSON, *flags).json()
    assert dupex("mine", sample, *JSON, *flags, "--workers", 2).json() == alone


def test_groups_on_a_cluster_give_the_same_report(dupex, sample):
    distributed = pytest.importorskip("distributed")
    words = ("mine", sample, *JSON, "--by", "chapter", "--min-length", 6)
    with distributed.LocalCluster(
        n_workers=1,
        processes=False,
        protocol="tcp://",
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
    ) as cluster:
        report = dupex(*words, "--scheduler", cluster.scheduler_address).json()
    assert report == dupex(*words).json()


def test_inputs_may_stand_on_both_sides_of_a_flag(dupex, deeds):
    report = dupex("mine", "deeds/lease.txt", *JSON, "deeds/loan.txt").json()
    assert report["summary"]["sections"] == 2


def test_reading_flags_reach_the_readers(dupex):
    Path("a.csv").write_bytes("no,clause,note\nA,Gebühr,x\n".encode("cp850"))
    flags = "--text-field clause --id-field no --encoding cp850"
    record = dupex("read", "a.csv", *flags.split()).json()
    assert (record["id"], record["text"]) == ("A", "Gebühr")


def test_what_read_writes_can_be_mined(dupex, sample):
    assert dupex("read", sample, "-o", "code.jsonl.gz") == (0, "", "")
    assert len(gzip.decompress(Path("code.jsonl.gz").read_bytes()).splitlines()) == 40
    assert dupex("mine", "code.jsonl.gz", *JSON).json() == dupex("mine", sample, *JSON).json()


@pytest.mark.parametrize(
    ("name", "opening"),
    [
        ("r.txt", "3 sections"),
        ("r", "3 sections"),
        ("r.JSON", '{\n  "format_version": 1'),
        ("r.csv", "\ufeffrank,id"),
        ("r.html", "<!doctype html>"),
    ],
)
def test_the_extension_chooses_the_format(dupex, deeds, name, opening):
    assert dupex("mine", deeds, "-o", name) == (0, "", "")
    assert Path(name).read_text(encoding="utf-8").lower().startswith(opening)


@pytest.mark.parametrize("words", ["r.sarif", "r.sarif.json", "r.json --format sarif"])
def test_sarif_by_name_or_by_flag(dupex, deeds, words):
    assert dupex("mine", deeds, "-o", *words.split()).status == 0
    assert json.loads(Path(words.split()[0]).read_bytes())["version"] == "2.1.0"


def test_a_real_title_opens_with_real_boilerplate(dupex, data):
    run = dupex("mine", data / "usc-2019" / "title-17.jsonl.gz")
    assert (run.status, run.err) == (0, "")
    assert "Worth a look" in run.out
    assert "embodied in a primary transmission" in run.out
    assert max(map(len, run.out.splitlines())) <= 100


def test_a_caller_gets_its_garbage_collector_back(dupex, deeds):
    before = gc.get_threshold(), gc.get_freeze_count()
    assert dupex("mine", deeds).status == 0
    assert gc.isenabled()
    assert (gc.get_threshold(), gc.get_freeze_count()) == before
