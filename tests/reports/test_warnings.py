"""Whoever is sent a report never saw the terminal."""

import json

import lxml.html
import pytest

from dupex_spacy import compare, mine, read, write
from dupex_spacy.cli import main
from tests.findings.redline.leases import lease


@pytest.fixture
def folder(tmp_path):
    (folder := tmp_path / "secret" / "deal").mkdir(parents=True)
    (folder / "cut.html").write_text(f"<html><body><p>{lease()}</p>", encoding="utf-8")
    (folder.parent / "<b>.json").write_text("{", encoding="utf-8")
    return folder


def shown(path):
    page = lxml.html.fromstring(path.read_text(encoding="utf-8"))
    return [item.text for item in page.xpath("//*[contains(@class, 'warnings')]//li")]


@pytest.mark.parametrize("flags", [[], ["--by", "file"]])
def test_the_json_and_the_page_repeat_what_the_terminal_said(folder, tmp_path, capsys, flags):
    command = ["mine", str(folder.parent), "--skip-bad", *flags, "-o"]
    assert main([*command, str(tmp_path / "out.json")]) == 0
    lines = capsys.readouterr().err.splitlines()
    said = [line.removeprefix("dupex: warning: ") for line in lines if "warning" in line]
    assert len(said) == 2 and json.loads((tmp_path / "out.json").read_bytes())["warnings"] == said
    page = tmp_path / "out.html"
    assert main([*command, str(page)]) == 0
    cut, skipped = shown(page)
    assert cut.startswith("cut.html") and "<b>.json" in skipped
    assert "secret" not in page.read_text(encoding="utf-8")


def test_sections_carry_their_warnings_to_a_later_result(folder, recwarn):
    sections = read(folder)
    assert mine(sections).warnings == [str(warning.message) for warning in recwarn] != []
    assert mine([lease()]).warnings == []


def test_a_redline_has_those_of_both(folder, tmp_path):
    with pytest.warns(UserWarning, match="cut off"):
        redline = compare(lease(), folder / "cut.html")
    for name in ("out.json", "out.html"):
        write(redline, tmp_path / name)
    (text,) = json.loads((tmp_path / "out.json").read_bytes())["warnings"]
    assert shown(tmp_path / "out.html") == [text.removeprefix(f"{folder}/")]
