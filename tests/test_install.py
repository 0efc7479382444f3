"""Each way of installing gives a package that does the main job outside the checkout."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from benchmarks.comments import commented_words

pytestmark = pytest.mark.install
ROOT = Path(__file__).parent.parent
PIPE = """
import sys, spacy
nlp = spacy.blank("en")
nlp.add_pipe("dupex_placeholders")
nlp.add_pipe("dupex")
docs = list(nlp.pipe(f"The owner shall pay ${n} to the harbor master." for n in range(5)))
print(docs[0].spans["dupex"][0]._.dupex["count"], sys.modules["dupex_spacy"].__path__[0])
"""


def run(*command, cwd):
    # PYTHONPATH could put the checkout in place of what is installed.
    env = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    return subprocess.check_output(command, cwd=cwd, env=env, text=True)


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """The sdist of the committed files, and the wheel that is built from it."""
    folder = tmp_path_factory.mktemp("built")
    run("git", "clone", "--quiet", ROOT, "clone", cwd=folder)
    run(sys.executable, "-m", "build", "--outdir", folder, "clone", cwd=folder)
    return folder


@pytest.mark.parametrize("source", ["*.whl", "*.tar.gz", "git"])
def test_an_install_does_the_main_job(source, built, tmp_path):
    target = f"git+{ROOT.as_uri()}" if source == "git" else next(built.glob(source))
    run(sys.executable, "-m", "venv", "venv", cwd=tmp_path)
    python, dupex = (tmp_path / "venv" / "bin" / name for name in ("python", "dupex"))
    run(python, "-m", "pip", "install", "--quiet", target, cwd=tmp_path)

    count, package = run(python, "-c", PIPE, cwd=tmp_path).strip().split(" ", 1)
    assert count == "5" and Path(package).is_relative_to(tmp_path)
    committed = run("git", "ls-files", cwd=built / "clone" / "dupex_spacy").splitlines()
    assert [name for name in committed if not Path(package, name).is_file()] == []

    code, draft = (built / "clone" / "corpus" / f"sample.{kind}" for kind in ("jsonl", "docx"))
    mined = json.loads(run(dupex, "mine", code, "--format", "json", cwd=tmp_path))
    assert all(mined[kind] for kind in ("variants", "clones", "phrases", "families"))
    redline = json.loads(run(dupex, "compare", code, draft, "--format", "json", cwd=tmp_path))
    assert redline["similarity"] > 0.9
    for command in (["mine", code], ["compare", code, draft]):
        assert "<html" in run(dupex, *command, "--format", "html", cwd=tmp_path)
    run(dupex, "mine", draft, "-o", "comments.docx", cwd=tmp_path)
    assert "or" in [words for words, _ in commented_words(tmp_path / "comments.docx")]
