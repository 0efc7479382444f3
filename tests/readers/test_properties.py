import csv
import gzip
import io
import json
import textwrap
from contextlib import suppress
from html import escape

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dupex_spacy.errors import InputError
from dupex_spacy.readers import to_record, unique_ids
from dupex_spacy.section import Section
from tests.readers import samples
from tests.readers.samples import akoma_ntoso, column, docx, paragraph, pdf, zipped

WORDS = st.sampled_from(["the", "tenant", "shall", "pay", "rent", "&", "tidy,", "30", "days"])
SENTENCES = st.lists(WORDS, min_size=3, max_size=40).map(lambda w: f"Each {' '.join(w)} now.")
PARAGRAPHS = st.lists(SENTENCES, min_size=1, max_size=6)


def table(texts, delimiter=","):
    buffer = io.StringIO()
    csv.writer(buffer, delimiter=delimiter).writerows([("id", "text"), *enumerate(texts)])
    return buffer.getvalue()


def marked(texts, width=40):
    return "\n".join(f"<p>{textwrap.fill(escape(text), width)}</p>" for text in texts)


WRITERS = {
    "a.txt": "\n\n".join,
    "a.txt.gz": lambda texts: gzip.compress("\n".join(texts).encode(), mtime=0),
    "a.zip": lambda texts: zipped({"a.txt": "\n".join(texts)}),
    "a.md": lambda texts: "# Lease\n\n" + "\n\n".join(textwrap.fill(text, 40) for text in texts),
    "a.html": lambda texts: f"<h1>Lease</h1>\n{marked(texts)}",
    "a.xml": lambda texts: akoma_ntoso(f"<section><num>1</num>{marked(texts)}</section>"),
    "a.jsonl": lambda texts: "\n".join(json.dumps({"text": text}) for text in texts),
    "a.json": lambda texts: json.dumps([{"text": text} for text in texts], indent=1),
    "a.csv": table,
    "a.tsv": lambda texts: table(texts, "\t"),
    "a.docx": lambda texts: docx("".join(paragraph(escape(text)) for text in texts)),
    "a.tar.gz": lambda texts: samples.tarred({"a.txt": "\n".join(texts)}),
    "a.tar": lambda texts: samples.tarred({"a.txt": "\n".join(texts)}, "w"),
    "a.rtf": lambda texts: samples.rtf("\\par\n".join(texts)),
    "a.odt": lambda texts: samples.odt(marked(texts)),
    "a.xlsx": lambda texts: samples.xlsx({"A": [["text"], *([text] for text in texts)]}),
    "a.parquet": lambda texts: samples.parquet({"text": texts}),
    "filing.txt": lambda texts: samples.filing(("EX-10", marked(texts))),
    "clml.xml": lambda texts: f"<Legislation><P1>{marked(texts)}</P1></Legislation>",
    "formex.xml": lambda texts: f"<ACT><ARTICLE>{marked(texts)}</ARTICLE></ACT>",
    "register.xml": lambda texts: f"<RULE><SUPLINF>{marked(texts)}</SUPLINF></RULE>",
    "canada.xml": lambda texts: f"<Statute><Section>{marked(texts)}</Section></Statute>",
    "gii.xml": lambda t: f"<dokumente><norm><textdaten>{marked(t)}</textdaten></norm></dokumente>",
    "a.pdf": lambda texts: pdf([column([line for t in texts for line in textwrap.wrap(t, 60)])]),
}


@pytest.mark.parametrize("name", WRITERS)
@settings(max_examples=25)
@given(texts=PARAGRAPHS)
def test_every_format_gives_the_same_words_and_prints_back(sections, name, texts):
    found = sections(name, WRITERS[name](texts))
    assert " ".join(section.text for section in found).split() == " ".join(texts).split()
    assert sections("b.jsonl", "\n".join(json.dumps(to_record(s)) for s in found)) == found


@pytest.mark.parametrize(
    "name", ["a.txt", "a.md", "a.html", "a.xml", "a.csv", "a.json", "filing.txt", "clml.xml"]
)
@settings(max_examples=25)
@given(
    texts=PARAGRAPHS,
    line_end=st.sampled_from(["\n", "\r\n", "\r"]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
)
def test_each_word_is_on_the_line_that_is_named(sections, name, texts, line_end, encoding):
    lines = WRITERS[name](texts).splitlines()
    for section in sections(name, line_end.join(lines).encode(encoding)):
        start = 0
        for word in section.text.split():
            start = section.text.index(word, start)
            assert word in lines[section.line_at(start) - 1]
            start += len(word)


@settings(max_examples=50)
@given(
    texts=st.lists(st.text("ab ,;\t|\"'\né", max_size=20).map("x{}x".format), min_size=1),
    delimiter=st.sampled_from(",;\t"),
)
def test_any_cell_survives(sections, texts, delimiter):
    assert [section.text for section in sections("a.csv", table(texts, delimiter))] == texts


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("name", WRITERS)
@settings(max_examples=60)
@given(place=st.floats(0, 1), cut=st.integers(0, 2000), junk=st.binary(max_size=6))
def test_damage_gives_sections_or_an_input_error(sections, name, place, cut, junk):
    content = WRITERS[name](["Each tenant shall pay the rent.", "Each owner shall mend the roof."])
    content = content.encode() if isinstance(content, str) else content
    at = int(place * len(content))
    with suppress(InputError):
        found = sections(name, content[:at] + junk + content[at + cut :])
        assert json.dumps([to_record(s) for s in found], ensure_ascii=False).encode()


@given(st.lists(st.sampled_from(["a", "b", "a #2", "a #3", "a #2 #2"])))
def test_ids_become_unique_and_first_uses_stay(ids):
    new = [section.id for section in unique_ids(Section(id=each, text="") for each in ids)]
    assert len(set(new)) == len(ids)
    assert all(new[ids.index(each)] == each for each in ids)
