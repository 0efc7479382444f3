import gzip
import shutil
import zipfile
from pathlib import Path

import pytest

from dupex_spacy import InputError, Phrase, Result, Variant, mine, write
from dupex_spacy.cli import main

SAMPLE = Path(__file__).parents[2] / "corpus" / "sample.jsonl"


@pytest.fixture(scope="module")
def result():
    return mine([SAMPLE])


def test_the_types_are_exported(result):
    assert isinstance(result, Result)
    assert isinstance(result.phrases[0], Phrase) and isinstance(result.variants[0], Variant)


@pytest.mark.parametrize("extension", ["txt", "json", "csv", "html", "sarif"])
def test_it_writes_what_the_command_writes(result, tmp_path, extension):
    ours, theirs = tmp_path / f"a.{extension}", tmp_path / f"b.{extension}"
    write(result, ours)
    assert main(["mine", str(SAMPLE), "-o", str(theirs)]) == 0
    assert ours.read_bytes() == theirs.read_bytes()


def test_a_format_overrides_the_extension_and_groups_are_written_too(tmp_path):
    write(mine([SAMPLE], by="chapter"), str(tmp_path / "report.out.gz"), format="json")
    assert b'"by": "chapter"' in gzip.decompress((tmp_path / "report.out.gz").read_bytes())


@pytest.mark.parametrize(
    ("name", "format", "message"),
    [("a.xlsx", None, "extension"), ("a.txt", "xml", "no format"), ("b/a.txt", None, "folder")],
)
def test_a_bad_target_is_refused(result, tmp_path, name, format, message):
    with pytest.raises(InputError, match=message):
        write(result, tmp_path / name, format=format)
    assert not list(tmp_path.iterdir())


def test_an_input_is_never_overwritten(tmp_path):
    path = Path(shutil.copy(SAMPLE, tmp_path))
    with pytest.raises(InputError, match="is an input"):
        write(mine([path]), path, format="json")
    with pytest.raises(InputError, match="not a list"):
        write([], tmp_path / "a.json")


def test_nor_is_an_archive_or_the_output_of_read(tmp_path):
    archive, printed = tmp_path / "law.zip", tmp_path / "read.jsonl"
    with zipfile.ZipFile(archive, "w") as packed:
        packed.write(SAMPLE, "law.jsonl")
    assert main(["read", str(SAMPLE), "-o", str(printed)]) == 0
    for path in (archive, printed):
        with pytest.raises(InputError, match="is an input"):
            write(mine([path]), path, format="json")
