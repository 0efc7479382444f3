"""Seeded damage inside a file's markup, which bytes changed at random seldom reach."""

import io
import random
import re
import zipfile

import pytest

from dupex_spacy.errors import InputError
from dupex_spacy.readers import Options, Source
from dupex_spacy.readers.formats import read_source
from tests.readers.samples import zipped
from tests.readers.test_dialects import EXPECTED
from tests.readers.test_faults import FOLDER, ROWS
from tests.readers.test_looks import EQUATIONS, SENTENCES, WRITERS

FILES = {
    **{row["file"]: (FOLDER / row["file"]).read_bytes() for row in ROWS},
    **{f"looks-{name}": write(" ".join(SENTENCES)) for name, write in WRITERS.items()},
    **{f"equation-{name}": content for name, content in EQUATIONS.items()},
    **{f"dialect-{i}.xml": xml for i, xml in enumerate(EXPECTED)},
}
PIECE = re.compile(rb'\d+|<[^<>]*/>|(?<=>)[^<>]+(?=<)| [\w:-]+="[^"]*"|\\\w+|[{}]')
JUNK = (b"", b"0", b"-1", b"999999999", b"9" * 5000, "²".encode(), b" \x01=1")


def damaged(content, rng):
    if content.startswith(b"PK"):
        archive = zipfile.ZipFile(io.BytesIO(content))
        members = {name: archive.read(name) for name in archive.namelist()}
        name = rng.choice(sorted(members))
        return zipped(members | {name: damaged(members[name], rng)})
    piece = rng.choice(list(PIECE.finditer(content)))
    return content[: piece.start()] + rng.choice([*JUNK, piece[0] * 2]) + content[piece.end() :]


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("name", FILES)
def test_damage_gives_sections_or_one_line(name):
    content = FILES[name].encode() if isinstance(FILES[name], str) else FILES[name]
    rng = random.Random(name)
    for _ in range(60):
        try:
            sections = read_source(Source(name, damaged(content, rng), Options()))
            assert sum(len(section.text) for section in sections) < 50_000
        except InputError as error:
            assert str(error).startswith(name) and "\n" not in str(error)
