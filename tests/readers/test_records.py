import gzip
import json
import subprocess
import sys

import pytest

from dupex_spacy.errors import InputError
from dupex_spacy.readers import read, to_record

RECORDS = [{"id": "a", "text": "Pay the rent."}, {"id": "b", "text": "Mend the roof."}]
LINES = "".join(json.dumps(record) + "\n" for record in RECORDS)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.jsonl", LINES),
        ("a.JSONL.gz", gzip.compress(LINES.encode(), mtime=0)),
        ("a.json", LINES),
        ("a.json", json.dumps(RECORDS, indent=1)),
        ("a.json", json.dumps({"version": 2, "sections": RECORDS})),
        (
            "a.json",
            json.dumps({"chapters": [{"n": i, "sections": [r]} for i, r in enumerate(RECORDS)]}),
        ),
        ("a.json", json.dumps(RECORDS[0] | {"children": RECORDS[1:]}, indent=1)),
        ("a.jsonl", json.dumps(RECORDS[0] | {"subsections": RECORDS[1:]})),
        ("a.json", json.dumps({key: [r[key] for r in RECORDS] for key in ("id", "text")})),
        ("a.json", json.dumps({k: dict(enumerate(r[k] for r in RECORDS)) for k in ("id", "text")})),
        (
            "a.jsonl",
            "\n".join(json.dumps({"id": r["id"], "data": {"text": r["text"]}}) for r in RECORDS),
        ),
        ("a.csv", "id,text\na,Pay the rent.\nb,Mend the roof.\n"),
        ("a.csv", "Leases, 2024\n\nID;Text\n;\na;Pay the rent.\n\nb;Mend the roof.\n"),
        ("a.csv", "sep=|\r\nid|wording\r\na|Pay the rent.\r\nb|Mend the roof.\r\n"),
        ("a.csv", "id,Terms\na,Pay the rent.\nb,Mend the roof.\n"),
        ("a.tsv", "id\ttext\na\tPay the rent.\nb\tMend the roof.\n".encode("utf-16")),
    ],
)
def test_shapes_of_a_table(sections, name, content):
    assert [{"id": s.id, "text": s.text} for s in sections(name, content)] == RECORDS


def test_other_fields_are_metadata_and_levels(sections):
    record = {"id": "x", "title": 9, "chapter": "2", "heading": "Fees", "text": "Pay."}
    (section,) = sections("a.jsonl", "\n" + json.dumps(record))
    assert section.hierarchy == (("title", "9"), ("chapter", "2"))
    assert section.metadata == {"title": 9, "chapter": "2"}
    assert (section.heading, section.line_at()) == ("Fees", 2)


def test_two_prose_columns_need_the_option(sections):
    table = "key,old,new\nk,Pay the rent now.,Pay the rent soon.\n"
    with pytest.raises(InputError, match=r"'old', 'new'.*--text-field"):
        sections("a.csv", table)
    (section,) = sections("a.csv", table, text_field="new", id_field="key")
    assert (section.id, section.text) == ("k", "Pay the rent soon.")


def test_a_long_cell_and_its_lines(sections):
    cell = "word " * 60_000 + "\nlast"
    (section,) = sections("a.csv", f'note,text\n"one\ntwo","{cell}"\n')
    assert section.text == cell
    assert (section.line_at(), section.line_at(len(cell) - 1)) == (3, 4)


def test_tabs_without_quoting(text):
    assert text("a.tsv", 'id\ttext\na\t"Rent" means money.\n') == '"Rent" means money.'


def test_a_table_without_a_header_loses_no_row(sections):
    rows = [f"The {who} shall keep the garden tidy at all times." for who in ("tenant", "owner")]
    assert [s.text for s in sections("a.csv", "\n".join(rows))] == rows


def test_repeated_ids_are_made_unique(sections):
    assert [s.id for s in sections("a.jsonl", LINES * 2)] == ["a", "b", "a #2", "b #2"]


def test_printed_sections_read_back(sections):
    found = sections("a.md", "# Part 1\n## § 2 Fees\nPay\nthe fee.\n\nPay it soon.")
    assert sections("b.jsonl", "\n".join(json.dumps(to_record(s)) for s in found)) == found


def test_a_docbin_keeps_its_entities(sections):
    from spacy.tokens import Doc, DocBin
    from spacy.vocab import Vocab

    doc = Doc(Vocab(), ["Acme", "pays"], [True, False], ents=["B-ORG", "O"], user_data={"id": "x"})
    packed = DocBin(docs=[doc], store_user_data=True).to_bytes()
    (section,) = sections("a.spacy", packed)
    assert (section.id, section.text, section.entities) == ("x", "Acme pays", ((0, 4, "ORG"),))
    assert sections("b.jsonl", json.dumps(to_record(section))) == [section]
    assert sections("c.spacy", DocBin(docs=[doc]).to_bytes())[0].id == "c.spacy:1"
    with pytest.raises(InputError, match="cut-off"):
        sections("d.spacy", packed[:-9])


def test_text_and_json_load_no_heavy_library(write):
    files = [write("a.jsonl.gz", gzip.compress(LINES.encode())), write("a.txt", "Pay.")]
    assert len(read(files)) == 3
    code = f"import sys, dupex_spacy.readers as r; r.read({files}); print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"spacy", "lxml", "numpy"} & set(modules)


def test_parts_that_repeat_a_record_and_notes_on_it_are_no_sections(text):
    record = {"text": "Pay. Go.", "paragraphs": [{"text": "Pay."}], "notes": [{"text": "Why?"}]}
    assert text("a.jsonl", json.dumps(record)) == "Pay. Go."


def test_a_subsection_has_its_own_line(sections):
    tree = json.dumps(RECORDS[0] | {"children": RECORDS[1:]}, indent=1)
    assert [section.line_at() for section in sections("a.json", tree)] == [3, 7]


def test_a_section_number_stands_in_for_an_id(sections):
    first, second = sections("a.csv", "Section,Text\n4.10,Pay.\nLast words,Go.\n")
    assert (first.id, first.metadata, second.id) == (
        "a.csv, § 4.10",
        {"Section": "4.10"},
        "a.csv:2",
    )


def test_a_row_that_ends_before_its_text(sections):
    with pytest.raises(InputError, match=r"line 3: .*cut off"):
        sections("a.csv", "id,text\na,Pay.\nb")


@pytest.mark.parametrize(
    ("field", "expected"),
    [
        ("<p>Pay <b>it</b>.</p><p>Go &amp; stay.</p>", "Pay it.\nGo & stay."),
        ("&lt;p&gt;Pay.&lt;/p&gt;", "Pay."),
        ("<para><num>(a)</num>Pay <Name of Buyer>.</para>", "(a) Pay <Name of Buyer>."),
        ("See &sect; 4 of R&D.", "See § 4 of R&D."),
        ("Pay  <Name of Buyer> if a < b.", "Pay  <Name of Buyer> if a < b."),
    ],
)
def test_markup_in_a_field(text, field, expected):
    assert text("a.csv", f"id,text\n1,{field}") == expected


def test_labels_beside_prose(text):
    row = "Late fees,The buyer shall pay interest on each sum that is late."
    assert text("a.csv", f"content,Standard\n{row}").startswith("The buyer")
    with pytest.warns(UserWarning, match="only labels in 'text'.*prose in 'Standard'"):
        assert text("a.csv", f"text,Standard\n{row}") == "Late fees"
