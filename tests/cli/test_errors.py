from pathlib import Path

import pytest


@pytest.mark.parametrize("command", ["mine", "read"])
@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("missing.txt", None),
        ("empty.txt", b""),
        ("cut.jsonl", b'{"id": "a", "text": "The rent'),
        ("cut.jsonl.gz", b"\x1f\x8b\x08\x00"),
        ("picture.txt", bytes(range(256)) * 4),
    ],
)
def test_a_bad_file_gets_one_line_that_names_it(dupex, command, name, content):
    if content is not None:
        Path(name).write_bytes(content)
    assert name in dupex(command, name).error()


@pytest.mark.parametrize(
    ("words", "named"),
    [
        ("", "COMMAND"),
        ("dig deeds", "dig"),
        ("mine", "INPUT"),
        ("mine deeds --deep", "--deep; see `dupex mine --help`"),
        ("mine deeds --top 0", "--top"),
        ("mine deeds --top ten", "'ten'"),
        ("mine deeds --workers -1", "--workers"),
        ("mine deeds --max-failures never", "--max-failures"),
        ("mine deeds --search wide", "paper"),
        ("mine deeds --encoding morse", "morse"),
        ("mine deeds --by colour", "file"),
        ("mine deeds -o report.xlsx", "--format"),
        ("mine deeds --table variants --format json", "--format csv"),
        ("mine deeds --table groups", "--by"),
        ("mine deeds --ent-labels ORG", "--pipeline"),
        ("mine deeds --ent-labels ORG --no-placeholders", "contradict"),
        ("mine deeds --ignore absent.txt", "absent.txt"),
        ("mine deeds --config absent.cfg", "absent.cfg"),
        ("mine deeds --pipeline absent_pipeline", "absent_pipeline"),
    ],
)
def test_bad_usage_gets_one_line(dupex, deeds, words, named):
    assert named in dupex(*words.split()).error()


@pytest.mark.parametrize("flag", ["--config", "--ignore", "--ent-labels", "--output"])
def test_an_empty_value_is_refused(dupex, deeds, flag):
    assert f"{flag} is empty" in dupex("mine", deeds, flag, "").error()


@pytest.mark.parametrize("words", ["--help", "mine --help", "read --help", "check --help"])
def test_help_is_no_error(dupex, words):
    run = dupex(*words.split())
    assert (run.status, run.err) == (0, "")
    assert run.out.startswith("usage: dupex")


def test_skipped_files_are_named_once(dupex, deeds):
    Path("deeds/seal.png").write_bytes(b"\x89PNG")
    Path("deeds/cut.jsonl").write_text('{"text": "The rent')
    run = dupex("mine", deeds, "--skip-bad", "-o", "report.json")
    assert run.status == 0
    assert run.err.count("seal.png") == run.err.count("cut.jsonl") == 1
    assert all(line.startswith("dupex: warning: ") for line in run.err.splitlines())


def test_skipping_every_file_is_an_error(dupex):
    Path("cut.jsonl").write_text('{"text": "The rent')
    run = dupex("mine", "cut.jsonl", "--skip-bad")
    assert run.status == 2
    assert "cut.jsonl" in run.err.splitlines()[-1]


@pytest.mark.parametrize("words", ["--max-failures 5", "--patterns --table variants"])
def test_a_flag_without_effect_gets_a_warning(dupex, deeds, words):
    run = dupex("mine", deeds, *words.split())
    assert run.status == 0
    assert f"warning: {words.split()[0]} has no effect" in run.err


def test_a_file_name_cannot_steer_the_terminal(dupex, deeds):
    assert "\\x1b[2J" in dupex("mine", "a\x1b[2J\nb.txt").error()
    warning = dupex("mine", deeds, "b\x9b1m.txt", "--skip-bad").err
    assert "\\x9b1m" in warning
    assert warning.rstrip("\n").isprintable()


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        (MemoryError(), "out of memory"),
        (KeyError("x"), "DUPEX_TRACEBACK"),
    ],
)
def test_no_fault_ends_in_a_traceback(dupex, deeds, monkeypatch, fault, words):
    def fail(*args):
        raise fault

    monkeypatch.delenv("DUPEX_TRACEBACK", raising=False)
    monkeypatch.setattr("dupex_spacy.api.mine_sections", fail)
    run = dupex("mine", deeds)
    assert run.status == 2
    (line,) = run.err.splitlines()
    assert words in line
