import textwrap

import pytest

from tests.readers.samples import column, docx, odt, paragraph, pdf
from tests.readers.test_pdf import PROSE

LINES = textwrap.wrap(PROSE, 24)
NUMBERINGS = {"plain": "{}".format, "with the page": "7.{}".format}
WRITERS = {
    "a.txt": lambda rows: "\n".join(f"{n:>5}  {line}" for n, line in rows),
    "pre.html": lambda rows: "<pre>" + "\n".join(f"{n}  {line}" for n, line in rows) + "</pre>",
    "breaks.html": lambda rows: "<br>".join(f"{n}&nbsp; {line}" for n, line in rows),
    "spans.html": lambda rows: "".join(f'<span class="lineNum">{n}</span>{t} ' for n, t in rows),
    "cells.html": lambda rows: "<table>" + "".join(f"<tr><td>{n}<td>{t}" for n, t in rows),
    "right.html": lambda rows: "<table>" + "".join(f"<tr><td>{t}<td>{n}" for n, t in rows),
    "a.docx": lambda rows: docx(
        "".join(
            f"<w:tr><w:tc>{paragraph(n)}</w:tc><w:tc>{paragraph(t)}</w:tc></w:tr>" for n, t in rows
        )
    ),
    "a.odt": lambda rows: odt("".join(f"<p>{n}<tab/>{line}</p>" for n, line in rows)),
    "left.pdf": lambda rows: pdf([column([n for n, _ in rows], x=30) + column(LINES)]),
    "worded.pdf": lambda rows: pdf([column([f"line {n}" for n, _ in rows], x=9) + column(LINES)]),
    "right.pdf": lambda rows: pdf([column(LINES) + column([n for n, _ in rows], x=400)]),
}


@pytest.mark.parametrize("name", WRITERS)
@pytest.mark.parametrize("numbering", NUMBERINGS)
def test_line_numbers_stay_out_of_sentences(text, name, numbering):
    rows = [(NUMBERINGS[numbering](n), line) for n, line in enumerate(LINES, 1)]
    assert text(name, WRITERS[name](rows)) == PROSE


@pytest.mark.parametrize("form", ["{0:>3} {1}", "{1:30} {0}"])
def test_a_number_on_every_fifth_line(text, form):
    lines = [form.format("" if n % 5 else n, line) for n, line in enumerate(LINES, 1)]
    assert text("a.txt", "\n".join(lines)) == PROSE


@pytest.mark.parametrize("name", ["a.txt", "cells.html", "a.docx", "a.odt"])
def test_numbered_clauses_keep_their_numbers(text, name):
    rows = [(f"7.{n}", f"the keeper shall mend rope {n};") for n in range(1, 25)]
    assert text(name, WRITERS[name](rows)).split() == " ".join(map(" ".join, rows)).split()


@pytest.mark.parametrize("name", ["a.txt", "a.md", "a.docx"])
def test_the_marks_of_a_consolidated_text(text, name):
    lines = ["▼M1", "Keep ►C2 a register ◄ of loads.", "▼B"]
    content = docx("".join(map(paragraph, lines))) if name == "a.docx" else "\n\n".join(lines)
    assert text(name, content).strip() == "Keep a register of loads."


def test_numbered_lines_amid_other_text(sections):
    table = WRITERS["cells.html"](list(enumerate(LINES, 1)))
    page = f"<h1>Bill</h1>{f'<p>{PROSE}</p>' * 20}<h2>Text</h2>{table}"
    assert [(s.heading, s.text) for s in sections("a.html", page)][1:] == [("Text", PROSE)]


def test_the_marks_of_revised_british_law(text):
    assert text("a.txt", "Keep [F12a register].") == "Keep [a register]."
