import json
import zipfile
from dataclasses import replace
from pathlib import Path

import pytest

from dupex_spacy.readers import text as text_reader
from tests.gate.texts import COSTS, NOTICE, WAIVER, spread


@pytest.fixture
def check(dupex, deeds):
    """Checks the three deeds against their own baseline."""
    assert dupex("check", deeds, "--baseline", "base.json", "--update")[:2] == (0, "")
    return lambda *words: dupex("check", deeds, "--baseline", "base.json", *words)


def add(name, text):
    Path("deeds", name).write_text(text, encoding="utf-8")


def test_renamed_files_pass_and_give_the_same_baseline(check):
    written = Path("base.json").read_bytes()
    Path("deeds/lease.txt").rename("deeds/zz.txt")
    assert check() == (0, "Passed: nothing is new.\n", "")
    assert check("--update").status == 0
    assert Path("base.json").read_bytes() == written


def test_a_new_copy_fails_with_its_line_until_it_is_accepted(check):
    add("gift.txt", f"A gift.\n\nIt is small.\n\n{COSTS}.\n")
    written = Path("base.json").read_bytes()
    status, out, _ = check()
    assert (status, Path("base.json").read_bytes()) == (1, written)
    assert "stands 4 times, up from 3" in out
    assert "new in deeds/gift.txt (line 5)" in out
    assert (check("--update").status, check().status) == (0, 0)


def test_what_was_resolved_is_told(check):
    Path("deeds/sale.txt").unlink()
    status, out, _ = check()
    assert status == 0
    assert "stood 3 times, now twice" in out


def test_a_variant_is_shown_with_both_wordings(check):
    add("port.txt", "\n\n".join(spread(NOTICE, 5)))
    check("--update")
    add("port.txt", "\n\n".join(spread(NOTICE, 5)).replace("notice and", "notice or", 1))
    status, out, _ = check()
    assert status == 1
    assert "notice [and|or] an" in out
    (new,) = json.loads(check("--format", "json").out)["new"]
    assert (new["type"], new["found"], new["occurrences"][0]["text"]) == ("variant", "or", "or")


def test_json_and_sarif_hold_only_what_is_new(check):
    add("gift.txt", f"A gift.\n\n{COSTS}.\n")
    assert (check("-o", "new.json").status, check("-o", "new.sarif").status) == (1, 1)
    record = json.loads(Path("new.json").read_text(encoding="utf-8"))
    assert record["summary"] == {"passed": False, "new": 1, "resolved": 0, "unsure": 0}
    (new,) = record["new"]
    assert [new[key] for key in ("type", "before", "now")] == ["copy", 3, 4]
    (result,) = json.loads(Path("new.sarif").read_text(encoding="utf-8"))["runs"][0]["results"]
    place = result["locations"][0]["physicalLocation"]
    assert (place["artifactLocation"]["uri"], place["region"]["startLine"]) == ("deeds/gift.txt", 3)
    assert (result["level"], len(result["relatedLocations"])) == ("error", 3)


def test_the_baseline_and_the_ignore_list_may_lie_among_the_inputs(dupex, deeds):
    add("keep.txt", WAIVER)
    add("one.txt", f"{WAIVER}.")
    words = ("check", deeds, "--baseline", "deeds/base.txt", "--ignore", "deeds/keep.txt")
    assert [dupex(*words, "--update").status for _ in range(2)] == [0, 0]
    assert WAIVER.lower() not in Path("deeds/base.txt").read_text(encoding="utf-8")
    add("two.txt", f"{WAIVER}.")
    assert dupex(*words) == (0, "Passed: nothing is new.\n", "")


def test_control_characters_stay_text(check):
    for name in ("a.txt", "b.txt"):
        add(name, f"{WAIVER.replace('writing', chr(27) + '[2J writing')}.")
    status, out, _ = check()
    assert (status, "\x1b" in out) == (1, False)


def test_faults_exit_with_2_and_overwrite_nothing(check, dupex):
    assert "min_length 5, not 9" in check("--min-length", 9).error()
    assert "would be overwritten" in check("-o", "base.json").error()
    assert "no html" in check("-o", "new.html").error()
    assert "--baseline" in dupex("check", "deeds").error()
    assert "write it with --update" in dupex("check", "deeds", "--baseline", "no.json").error()
    lease = "deeds/lease.txt"
    assert "is an input" in dupex("check", lease, "--baseline", lease, "--update").error()
    assert "is an input" in dupex("check", "deeds", "--baseline", lease, "--update").error()


def make_older(**changes):
    record = json.loads(Path("base.json").read_text("utf-8"))
    del record["revision"], record["inputs"], record["checks"]
    Path("base.json").write_text(json.dumps(record | changes), "utf-8")


@pytest.mark.parametrize(
    ("name", "token_rules", "is_told"),
    [("gift.html", 1, True), ("gift.html", 2, False), ("gift.txt", 1, False)],
)
def test_an_earlier_release_may_have_read_a_file_otherwise(check, name, token_rules, is_told):
    make_older(token_rules=token_rules)
    add(name, f"{COSTS}.")
    status, _, err = check()
    assert (status, "an unchanged file can show as new" in err) == (1, is_told)


def test_what_may_be_a_corrected_reading_passes_with_one_line(check):
    page = "Stray goats are sold quickly.\n\nSheep rest.\n\nStray goats {}are sold quickly."
    add("goats.md", page.format("7 "))
    check("--update")
    make_older()
    add("goats.md", page.format(""))
    status, _, err = check()
    (line,) = err.splitlines()
    assert status == 0 and "1 finding" in line and "goats.md" in line and "--update" in line


@pytest.fixture
def later_reader(check, monkeypatch):
    """It finds much more in each file, and some of that in all."""
    read = text_reader.read_sections

    def read_more(source):
        return [replace(s, text=f"{s.text}\n\n{NOTICE}. Ten (12) days.") for s in read(source)]

    monkeypatch.setattr(text_reader, "read_sections", read_more)


def test_an_unchanged_file_never_fails_and_its_twin_does(check, later_reader):
    Path("deeds/lease.txt").rename("deeds/zz.txt")
    assert check() == (0, "Passed: nothing is new.\n", "")
    add("twin.txt", Path("deeds/zz.txt").read_text("utf-8"))
    new = json.loads(check("--format", "json").out)["new"]
    cited = {place["section"] for finding in new for place in finding["occurrences"]}
    assert {Path(name).name for name in cited} == {"twin.txt", "zz.txt"}


def test_the_members_of_an_archive_count_one_by_one(check, dupex, later_reader):
    def packed(*names):
        with zipfile.ZipFile("deeds.zip", "w") as archive:
            for number, name in enumerate(names):
                archive.write(name, f"{number}{name.suffix}")
        return dupex("check", "deeds.zip", "--baseline", "base.json").status

    names = sorted(Path("deeds").iterdir())
    assert (packed(*names), packed(*names, names[0])) == (0, 1)


def test_another_field_of_an_unchanged_table_is_another_text(dupex):
    rows = [{"old": text, "new": f"{text} {COSTS}."} for text in spread(WAIVER, 2)]
    Path("both.json").write_text(json.dumps(rows), "utf-8")
    words = "check", "both.json", "--baseline", "base.json", "--text-field"
    assert (dupex(*words, "old", "--update").status, dupex(*words, "new").status) == (0, 1)
