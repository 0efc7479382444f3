import json
from pathlib import Path

import pytest

from dupex_spacy.findings.result import Comparison
from dupex_spacy.gate.reports import verdict_sarif
from dupex_spacy.readers import read
from dupex_spacy.reports import sarif
from dupex_spacy.reports.formats import Options
from dupex_spacy.run import mine_sections
from dupex_spacy.section import Section
from tests.cases import case
from tests.gate.texts import COSTS, FEE, NOTICE, RECIPE, WAIVER, judged, mined, spread
from tests.readers.samples import zipped
from tests.reports.rendering import render_sarif


def results(outcome, **options):
    """Those for phrases and variants."""
    log = json.loads(render_sarif(outcome, **options))
    (run,) = log["runs"]
    assert log["version"] == "2.1.0"
    rules = run["tool"]["driver"]["rules"]
    assert all(rules[result["ruleIndex"]]["id"] == result["ruleId"] for result in run["results"])
    return [result for result in run["results"] if result["ruleId"] != "copied-passage"]


def places(result):
    return [p["physicalLocation"] for p in result["locations"] + result["relatedLocations"]]


@pytest.fixture
def from_files(tmp_path, monkeypatch):
    (tmp_path / "work").mkdir()
    monkeypatch.chdir(tmp_path / "work")

    def run(files):
        for name, text in files.items():
            Path(name).write_bytes(text if isinstance(text, bytes) else text.encode())
        return results(mine_sections(read(*files), RECIPE))

    return run


def test_lines_are_those_of_the_file(from_files):
    wrapped = COSTS.replace("costs ", "costs\n")
    (result,) = from_files({"a.txt": f"{COSTS}.", "b.md": f"# Costs\n\nOne.\n\n{wrapped}.\n"})
    assert [place["region"] for place in places(result)] == [
        {"startLine": 1, "endLine": 1},
        {"startLine": 5, "endLine": 6},
    ]
    assert result["relatedLocations"][0]["id"] == 1
    assert "](1)" in result["message"]["text"]


def test_a_windows_line_end_counts_once(from_files):
    (result,) = from_files(case("offsets fall outside")["input"])
    assert [place["region"]["startLine"] for place in places(result)] == [2, 1]


def test_uris_are_encoded_and_relative_to_the_working_folder(from_files, tmp_path):
    names = ["Miete ü #1 50%.txt", str(tmp_path / "work" / "b.txt"), "../c d.txt"]
    (result,) = from_files(dict.fromkeys(names, f"{COSTS}."))
    assert sorted((place["artifactLocation"] for place in places(result)), key=str) == [
        {"uri": "Miete%20%C3%BC%20%231%2050%25.txt", "uriBaseId": "SRCROOT"},
        {"uri": "b.txt", "uriBaseId": "SRCROOT"},
        {"uri": (tmp_path / "c d.txt").as_uri()},
    ]


def test_fingerprints_outlast_renaming_and_moving(from_files):
    old = from_files({"a.txt": f"{COSTS}.", "b.txt": f"{COSTS}."})
    new = from_files({"x.txt": f"Preamble.\n\n{COSTS}.", "y.txt": f"\n\n{COSTS}."})
    assert old[0]["partialFingerprints"] == new[0]["partialFingerprints"]


def test_text_is_never_a_link_a_placeholder_or_a_control_sequence():
    wording = FEE.replace("harbor fund", "[fund](2) {0} \x1b")
    texts = [f"{wording.replace('500', str(amount))}." for amount in range(3)]
    message = results(mined(texts))[0]["message"]["text"]
    assert r"pay {{money}} to the \[fund\](2) {{0}} \\x1b by" in message


def test_a_section_without_a_file_or_lines_gets_what_is_known():
    sections = [
        Section(id="given", text=f"{COSTS}."),
        Section(id="scan", text=f"{COSTS}.", file="scan.pdf", pages=((0, 7),)),
    ]
    (result,) = results(mine_sections(sections, RECIPE))
    (given,), (scan,) = result["locations"], result["relatedLocations"]
    assert given["physicalLocation"]["artifactLocation"]["uri"] == "text"
    assert given["logicalLocations"][0]["name"] == "given"
    assert (scan["physicalLocation"]["region"]["startLine"], scan["properties"]["page"]) == (1, 7)
    assert "It is in given." in result["message"]["text"]


def test_a_variant_points_at_the_usual_wording():
    outcome = mined([*spread(NOTICE, 5), f"{NOTICE.replace('notice and', 'notice or')}."])
    (result,) = [result for result in results(outcome) if result["level"] == "warning"]
    assert result["message"]["text"].startswith('"or" stands for the usual "and" in')
    assert result["locations"][0]["logicalLocations"][0]["name"] == "s5"
    assert result["relatedLocations"]


def test_groups_share_one_result_for_a_wording_and_top_shortens():
    groups = {"a": mined(spread(COSTS, 3)), "b": mined(spread(f"{COSTS}. {WAIVER}", 3))}
    outcome = Comparison("file", groups)
    assert [result["properties"]["count"] for result in results(outcome)] == [6, 3]
    assert len(results(outcome, top=1)) == 1


def test_a_long_list_of_places_is_cut_and_says_so():
    (result,) = results(mined([f"{COSTS}."] * 150))
    assert len(result["relatedLocations"]) == 99
    assert "Of 149 other places, 99 are listed" in result["message"]["text"]


def test_nothing_found_is_an_empty_list():
    assert results(mined(["One sentence."])) == []


def test_a_place_in_an_archive_points_at_the_archive(from_files):
    (result,) = from_files({"a.zip": zipped({"x.txt": f"\n\n{COSTS}.", "y.txt": f"{COSTS}."})})
    assert {(p["artifactLocation"]["uri"], p["region"]["startLine"]) for p in places(result)} == {
        ("a.zip", 1)
    }
    assert result["locations"][0]["properties"]["line"] == 3
    assert "It is in a.zip/x.txt" in result["message"]["text"]


def test_github_can_tell_all_results_apart():
    slips = [f"{NOTICE.replace('notice and', 'notice or')}."] * 2
    found = results(mined([*spread(NOTICE, 5), *slips, *spread(COSTS, 2)]))
    hashes = {result["partialFingerprints"]["primaryLocationLineHash"] for result in found}
    assert len(hashes) == len(found) > 2


def test_each_rule_keeps_its_best_results_within_the_limit(monkeypatch):
    texts = [*spread(NOTICE, 5), *spread(COSTS, 3), *spread(WAIVER, 3)]
    outcome = mined([*texts, f"{NOTICE.replace('notice and', 'notice or')}."])
    (whole,) = json.loads(render_sarif(outcome))["runs"]
    firsts = list({result["ruleId"]: result for result in whole["results"][::-1]}.values())
    monkeypatch.setattr(sarif, "_MOST_RESULTS", len(firsts))
    with pytest.warns(UserWarning, match=f"first {len(firsts)} of {len(whole['results'])} results"):
        (run,) = json.loads(render_sarif(outcome))["runs"]
    assert run["results"] == firsts[::-1]
    assert run["invocations"][0]["toolExecutionNotifications"]


def test_a_file_that_would_be_too_large_lists_fewer_places(monkeypatch):
    monkeypatch.setattr(sarif, "_MOST_PACKED_BYTES", 100)
    (result,) = results(mined([f"{COSTS}."] * 150))
    assert len(result["relatedLocations"]) == 1


def test_many_copies_do_not_each_list_all_others(monkeypatch):
    verdict = judged([NOTICE], [f"Rule{i} stands{i}. {COSTS}." for i in range(50)])

    def listed():
        (run,) = json.loads(verdict_sarif(verdict, Options()))["runs"]
        return {len(result["relatedLocations"]) for result in run["results"]}

    assert listed() == {49}
    monkeypatch.setattr(sarif, "_MOST_RELATED_IN_ALL", 50 * 48)
    assert listed() == {20}
