import pytest

from dupex_spacy import InputError, compare, write
from tests.findings.redline.leases import CLAUSES, PARKING, lease

FILES = ("old.txt", "new.txt")


@pytest.fixture(autouse=True)
def versions(tmp_path):
    new = lease([*CLAUSES[1:], PARKING + "\x1b[2J", CLAUSES[0]]).replace("Landlord", "Council")
    new = new.replace("shall pay", "may pay").replace("hedges", "bushes")
    for name, text in zip(FILES, (lease(), new), strict=True):
        (tmp_path / name).write_text(text, encoding="utf-8")


def test_the_text_puts_changes_of_meaning_first(dupex):
    status, out, _ = dupex("compare", *FILES)
    parts = ["Changes of meaning", "[-shall-]{+may+}", "“Council” for “Landlord” throughout"]
    parts += ["Only in the second", "Parking", "[-hedges-]{+bushes+}", "Moved", "Numbering"]
    places = [out.index(part) for part in parts]
    assert status == 0 and places == sorted(places)
    assert "{+Council+}" not in out and "\x1b" not in out


def test_a_file_with_itself(dupex):
    assert "The wording is the same." in dupex("compare", "old.txt", "old.txt").out


def test_json(dupex):
    data = dupex("compare", *FILES, "--format", "json").json()
    assert (data["format_version"], data["format"], data["only_first"]) == (1, "redline", [])
    assert data["only_second"][0].keys() >= {"section", "start", "end", "citation"}
    pair = data["pairs"][0]
    assert pair["moved"] and pair["first"]["start"] == 0 and 0 < pair["similarity"] < 1
    assert [edit["found"] for edit in pair["edits"]] == ["7", "may", "Council"]


@pytest.mark.parametrize("name", ["out.txt", "out.json", "out.html"])
def test_write_gives_what_the_command_does(dupex, tmp_path, name):
    old, new = (tmp_path / file for file in FILES)
    assert dupex("compare", old, "-o", name, new).status == 0
    write(compare(old, new), f"own-{name}")
    assert (tmp_path / name).read_bytes() == (tmp_path / f"own-{name}").read_bytes()
    with pytest.raises(InputError, match="is an input"):
        write(compare(old, new), new)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["old.txt"], "two documents"),
        ([*FILES, "old.txt"], "two documents"),
        (["-", "-"], "only one"),
        (["old.txt", "absent.txt"], "absent.txt"),
        ([*FILES, "-o", "new.txt"], "is an input"),
        ([*FILES, "-o", "out.csv"], "choose from text, json, html"),
    ],
)
def test_bad_usage(dupex, words, message):
    assert message in dupex("compare", *words).error()
