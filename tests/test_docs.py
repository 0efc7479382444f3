"""The examples in the README and the docs run as they stand, one page at a time."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from benchmarks.comments import commented_words
from dupex_spacy.cli import main

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", ROOT / "corpus" / "README.md", *sorted(ROOT.glob("docs/*.md"))]
BLOCK = re.compile(r"^```(\w+)\n(.*?)^```", re.M | re.S)
TRANSFORMER = "hf_token_pipe"


def blocks(page):
    return BLOCK.findall(page.read_text(encoding="utf-8"))


def commands(block):
    return re.findall(r"^\$ dupex (.*)", block.replace("\\\n", " "), re.M)


def runnable(page):
    return [
        (kind, block)
        for kind, block in blocks(page)
        if (kind == "python" and TRANSFORMER not in block)
        or (kind == "console" and commands(block))
    ]


def name(page):
    return str(page.relative_to(ROOT))


@pytest.fixture(autouse=True)
def checkout(tmp_path, monkeypatch):
    for folder in ("corpus", "configs"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("page", [page for page in PAGES if runnable(page)], ids=name)
def test_the_examples_run(page, capsys):
    names = {"__name__": "__main__"}
    for kind, block in runnable(page):
        if kind == "python":
            exec(compile(block, name(page), "exec"), names)
            continue
        for command in commands(block):
            # Status 1 is the gate's finding, which an example may show.
            allowed = (0, 1) if command.startswith("check") else (0,)
            assert main(shlex.split(command, comments=True)) in allowed, command
        printed = capsys.readouterr().out
        for line in re.findall(r"^(?!\$).*\w.*", block.replace("\\\n", " "), re.M):
            assert line in printed


def test_the_readme_quotes_real_comments():
    table = PAGES[0].read_text(encoding="utf-8").partition("| The comment |")[2].split("\n\n")[0]
    quoted = re.findall(r"^\| (.*) \| (.*) \|$", table, re.M)
    assert main(["mine", "corpus/sample.docx", "-o", "comments.docx"]) == 0
    comments = commented_words("comments.docx")
    assert quoted
    for words, remark in quoted:
        assert any(on == words and remark in " ".join(said) for on, said in comments), remark


@pytest.mark.transformer
def test_the_transformer_example_runs():
    (block,) = [b for _, b in blocks(ROOT / "docs" / "pipeline.md") if TRANSFORMER in b]
    names = {}
    exec(block, names)
    assert "notice to {org} within {period}" in names["dupex"].result.phrases[0].text


@pytest.mark.parametrize("page", PAGES, ids=name)
def test_links_lead_somewhere(page):
    text = BLOCK.sub("", page.read_text(encoding="utf-8"))
    for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]
