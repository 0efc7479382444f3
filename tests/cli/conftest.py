import json
import os
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import pytest

from dupex_spacy.cli import main

ROOT = Path(__file__).parents[2]
CLAUSE = "Each party shall bear its own costs of negotiating and signing this agreement"


class Run(NamedTuple):
    status: int
    out: str
    err: str

    def json(self):
        assert self.status == 0, self.err
        return json.loads(self.out)

    def error(self):
        """The one line of a refused run."""
        assert (self.status, self.out) == (2, "")
        (line,) = self.err.splitlines()
        assert line.startswith("dupex: error: ")
        assert "unexpected" not in line
        return line


@pytest.fixture
def dupex(capsys, tmp_path, monkeypatch):
    """Runs the command in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(*words):
        status = main([str(word) for word in words])
        return Run(status, *capsys.readouterr())

    return run


@pytest.fixture
def start(tmp_path):
    """Starts the command as a process of its own, in the same folder."""
    started = []

    def run(*words, env=(), python=(), **streams):
        command = [sys.executable, *python, "-m", "dupex_spacy", *map(str, words)]
        streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
        env = os.environ | {"PYTHONPATH": str(ROOT)} | dict(env)
        started.append(subprocess.Popen(command, cwd=tmp_path, env=env, **streams))
        return started[-1]

    yield run
    for process in started:
        with process:
            process.kill()


@pytest.fixture
def sample():
    return ROOT / "corpus" / "sample.jsonl"


@pytest.fixture
def deeds(tmp_path):
    """A folder of three files that share one clause."""
    (tmp_path / "deeds").mkdir()
    for name in ("lease", "loan", "sale"):
        text = f"Terms of {name}\n\n{CLAUSE}.\n"
        (tmp_path / "deeds" / f"{name}.txt").write_text(text, encoding="utf-8")
    return "deeds"
