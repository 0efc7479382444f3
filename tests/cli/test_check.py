import json
from pathlib import Path

import pytest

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
    assert record["summary"] == {"passed": False, "new": 1, "resolved": 0}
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


@pytest.mark.parametrize(("name", "is_told"), [("gift.html", True), ("gift.txt", False)])
def test_a_baseline_of_the_first_release_may_have_read_a_file_otherwise(check, name, is_told):
    record = json.loads(Path("base.json").read_text("utf-8"))
    Path("base.json").write_text(json.dumps(record | {"token_rules": 1}), "utf-8")
    add(name, f"{COSTS}.")
    status, _, err = check()
    assert (status, "an unchanged file can show as new" in err) == (1, is_told)
