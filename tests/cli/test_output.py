import os
import stat
from pathlib import Path

import pytest

from dupex_spacy.errors import InputError
from dupex_spacy.reports.files import write_file

posix = pytest.mark.skipif(os.name != "posix", reason="needs links, modes and named pipes")


@pytest.mark.parametrize("command", ["mine", "read"])
@pytest.mark.parametrize("source", ["deeds", "deeds/loan.txt"])
def test_an_input_is_never_overwritten(dupex, deeds, command, source):
    before = Path("deeds/loan.txt").read_bytes()
    assert "is an input" in dupex(command, source, "-o", "./deeds/../deeds/loan.txt").error()
    assert Path("deeds/loan.txt").read_bytes() == before


@posix
@pytest.mark.parametrize("link", [os.link, os.symlink])
def test_nor_is_it_under_another_name(dupex, deeds, link):
    link("deeds/loan.txt", "report.txt")
    assert "is an input" in dupex("mine", deeds, "-o", "report.txt").error()


def test_nor_behind_standard_input(dupex, deeds, monkeypatch):
    with open("deeds/loan.txt") as file:
        monkeypatch.setattr("sys.stdin", file)
        assert "is an input" in dupex("mine", "-", "-o", "deeds/loan.txt").error()


@pytest.mark.parametrize("flag", ["--ignore", "--config"])
def test_nor_is_a_file_that_a_flag_names(dupex, deeds, flag):
    Path("own.txt").write_text("# mine\n")
    assert "is an input" in dupex("mine", deeds, flag, "own.txt", "-o", "own.txt").error()


@pytest.mark.parametrize("target", ["absent/r.json", "deeds", "new/", "deeds/loan.txt/r.json"])
def test_a_bad_target_is_refused_before_any_input_is_read(dupex, deeds, target):
    Path("cut.jsonl").write_text('{"text": "The rent')
    assert target in dupex("mine", "cut.jsonl", "-o", target).error()


def test_a_name_that_is_too_long_is_refused_as_early(dupex):
    assert "cannot be written" in dupex("mine", "absent.txt", "-o", "r" * 300 + ".json").error()


def test_a_report_among_the_inputs_gets_a_warning(dupex, deeds):
    run = dupex("mine", deeds, "-o", "deeds/report.txt")
    assert run.status == 0
    assert "the next run will read it" in run.err


@pytest.mark.parametrize(
    ("fault", "raised"),
    [
        (OSError(28, "No space left on device"), InputError),
        (KeyboardInterrupt(), KeyboardInterrupt),
    ],
)
def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path, fault, raised):
    def pieces():
        yield "half of the new"
        raise fault

    target = tmp_path / "report.txt"
    target.write_text("old")
    with pytest.raises(raised):
        write_file(str(target), pieces())
    assert target.read_text() == "old"
    assert list(tmp_path.iterdir()) == [target]


@posix
def test_a_replaced_file_keeps_its_mode_and_the_link_to_it(tmp_path):
    target, link = tmp_path / "report.txt", tmp_path / "latest.txt"
    target.write_text("old")
    target.chmod(0o640)
    link.symlink_to(target)
    write_file(str(link), "new")
    assert link.is_symlink()
    assert target.read_text() == "new"
    assert stat.S_IMODE(target.stat().st_mode) == 0o640


@posix
def test_a_named_pipe_is_written_to_and_not_replaced(dupex, deeds):
    os.mkfifo("pipe")
    with open(os.open("pipe", os.O_RDONLY | os.O_NONBLOCK)) as reader:
        assert dupex("mine", deeds, "-o", "pipe").status == 0
        assert reader.read().startswith("3 sections")
    assert Path("pipe").is_fifo()
