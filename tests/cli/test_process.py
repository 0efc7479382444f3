"""What only a process of its own shows: pipes, terminals, signals and imports."""

import json
import os
import signal
import subprocess
from contextlib import suppress

import pytest

pty = pytest.importorskip("pty", reason="needs POSIX terminals and signals")


def shown(terminal, until=None):
    """What the terminal receives, up to these bytes or until the process closes it."""
    received = b""
    with suppress(OSError):
        while not (until and until in received) and (chunk := os.read(terminal, 1 << 16)):
            received += chunk
    return received.decode()


@pytest.fixture
def on_terminal(start):
    terminal, device = pty.openpty()

    def run(*words, streams=("stderr",), **options):
        process = start(*words, **dict.fromkeys(streams, device), **options)
        os.close(device)
        return process, terminal

    yield run
    os.close(terminal)


def test_a_terminal_shows_each_stage_and_is_left_clean(on_terminal, sample):
    process, terminal = on_terminal("mine", sample, "-o", "report.json")
    text = shown(terminal)
    assert process.wait() == 0
    stages = ["reading", "placeholders", "searching", "phrases", "families", "writing"]
    assert sorted(stages, key=text.index) == stages
    *_, last, wiped, rest = text.split("\r")
    assert (wiped, rest) == (" " * len(last.rstrip()), "")


@pytest.mark.parametrize(("no_color", "styled"), [("", True), ("1", False)])
def test_a_terminal_gets_its_width_and_bold_type(on_terminal, sample, no_color, styled):
    env = {"TERM": "xterm", "NO_COLOR": no_color, "COLUMNS": "64"}
    _, terminal = on_terminal("mine", sample, streams=["stdout"], env=env)
    text = shown(terminal)
    assert ("\x1b[1m" in text) == styled
    assert styled or 50 < max(map(len, text.splitlines())) < 64


def test_ctrl_c_ends_the_run_with_one_line_and_no_file(on_terminal, tmp_path):
    # The run waits for standard input, so it cannot finish before the signal.
    process, terminal = on_terminal(
        *["mine", "-", "-o", "report.json"],
        stdin=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    shown(terminal, until=b"reading")
    process.send_signal(signal.SIGINT)
    assert process.wait(30) == 130
    assert shown(terminal).strip() == "dupex: interrupted"
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("words", ["mine", "mine --format json", "read"])
def test_a_closed_pipe_is_no_fault(start, sample, words):
    process = start(*words.split(), sample)
    process.stdout.close()
    assert process.stderr.read() == b""
    assert process.wait() == 0


def test_an_ascii_terminal_gets_stand_ins(start, sample):
    out, err = start("mine", sample, env={"PYTHONIOENCODING": "ascii"}).communicate()
    assert err == b""
    assert "in s. 204" in out.decode("ascii")
    assert b"?" not in out


def test_data_is_utf_8_in_any_locale(start):
    process = start("read", "-", stdin=subprocess.PIPE, env={"PYTHONIOENCODING": "ascii"})
    out, _ = process.communicate("§ 1 Gebühr für 租金".encode())
    assert json.loads(out)["text"] == "§ 1 Gebühr für 租金"


def test_mining_to_json_loads_no_heavy_library(start, sample):
    _, err = start("mine", sample, "-o", "r.json", python=["-X", "importtime"]).communicate()
    loaded = {line.split("|")[-1].strip() for line in err.decode().splitlines()}
    assert "numpy" in loaded
    assert not loaded & {"spacy", "jinja2", "lxml", "distributed", "pypdfium2"}
