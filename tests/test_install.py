"""Each way of installing gives a package that does the main job outside the checkout."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

pytestmark = pytest.mark.install
ROOT = Path(__file__).parent.parent
PIPE = """
import sys, spacy
nlp = spacy.blank("en")
nlp.add_pipe("dupex_placeholders")
nlp.add_pipe("dupex")
docs = list(nlp.pipe(f"The owner shall pay ${n} to the harbor master." for n in range(5)))
print(len(docs[0].spans["dupex"]), sys.modules["dupex_spacy"].__file__)
"""


def run(*command, cwd):
    return subprocess.run(command, cwd=cwd, check=True, stdout=subprocess.PIPE, text=True).stdout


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
    sample = ROOT / "corpus" / "sample.jsonl"
    assert json.loads(run(dupex, "mine", sample, "--format", "json", cwd=tmp_path))["variants"]
    assert "<html" in run(dupex, "mine", sample, "--format", "html", cwd=tmp_path)
    assert run(python, "-c", PIPE, cwd=tmp_path).startswith(f"1 {tmp_path}")
