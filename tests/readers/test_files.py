import gzip
import os
import sys
import tracemalloc

import pytest

from dupex_spacy.errors import InputError
from dupex_spacy.readers import archives, files, input_files, read
from tests.readers.samples import akoma_ntoso, docx, paragraph, pdf, zipped

LAUGHS = "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(9))
ENCRYPTED = f"/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<{'1' * 64}>/U<{'2' * 64}>>>/ID[<00><00>]"
PAGE = [(72, 700, "Pay the rent.")]
BAD = [
    ("a.txt", b"", "is empty"),
    ("a.txt", " \n", "holds no text"),
    ("a.txt", bytes(range(256)), "is binary"),
    ("a.jsonl", '{"text": "Pay."}\n{"text": "Pa', "line 2: malformed or cut-off JSON"),
    ("a.jsonl", '{"text": "Pay."}\n{"id": 2}', "line 2: no field 'text'"),
    ("a.json", "[" * 100_000, "nested too deeply"),
    ("a.csv", 'id,text\na,Pay.\nb,"Pay the', "line 3: malformed or cut-off CSV"),
    ("a.csv", "id,text\na,Pay, then go.\nb,Go.", "line 2: 3 cells"),
    ("a.xml", "<bill>\n<section><text>Pay", "line 2: malformed or cut-off XML"),
    ("a.xml", "<catalog/>", "unknown kind"),
    ("a.xml", akoma_ntoso("<p>" * 300 + "</p>" * 300), "nest more than 250"),
    ("a.xml", f'<!DOCTYPE bill [<!ENTITY e0 "ha ha">{LAUGHS}]><bill>&e9;</bill>', "entities exp"),
    ("a.xml", "<bill><section><text>&party;</text></section></bill>", "&party; is not defined"),
    ("a.html", "<div>" * 300 + "Pay.", "nest more than 250"),
    ("a.html", "<div>" * 5000 + "Pay.", "nest more than 250|cannot be parsed"),
    ("a.html", "<p>Pay.</p><p cla", "cut off"),
    ("a.md", "> " * 200 + "Pay.", "nest more than 100"),
    ("a.txt.gz", gzip.compress(b"Pay the rent.")[:-6], "cut-off gzip"),
    ("a.gz", gzip.compress(gzip.compress(gzip.compress(gzip.compress(b"Pay.")))), "3 deep"),
    ("a.zip", zipped({"a.png": "x"}), "holds no file"),
    ("a.docx", docx(paragraph("Pay."))[:-30], "damaged or cut off"),
    ("a.docx", b"\xd0\xcf\x11\xe0" + bytes(99), "encrypted"),
    ("a.pdf", pdf([PAGE])[:-60], "cut off"),
    ("a.pdf", pdf([PAGE], ENCRYPTED), "encrypted"),
    ("a.pdf", pdf([[]]), "run OCR"),
    ("a.spacy", b"no DocBin", "not a DocBin"),
]


@pytest.mark.parametrize(("name", "content", "cause"), BAD, ids=[row[2] for row in BAD])
def test_bad_input_gets_one_line(sections, name, content, cause):
    with pytest.raises(InputError, match=cause) as error:
        sections(name, content)
    assert str(error.value).startswith(name)
    assert "\n" not in str(error.value)


def test_bad_files_can_be_skipped(write):
    write("a.zip", zipped({"bad.xml": "<bill>", "good.txt": "Pay."}))
    with pytest.warns(UserWarning) as caught:
        assert [s.id for s in read("a.zip", "gone.txt", skip_bad=True)] == ["a.zip/good.txt"]
    assert ["bad.xml" in str(caught[0].message), "gone.txt" in str(caught[1].message)] == [True] * 2


def test_external_entities_are_never_loaded(write, text):
    write("other.txt", "from another file")
    write("bill.dtd", '<!ENTITY sect "from another file">')
    bill = "<bill><section><text>See &sect; 4.</text></section></bill>"
    assert text("a.xml", f'<!DOCTYPE bill SYSTEM "bill.dtd">{bill}') == "See § 4."
    with pytest.raises(InputError, match="external entity"):
        text("a.xml", f'<!DOCTYPE bill [<!ENTITY sect SYSTEM "other.txt">]>{bill}')


def test_a_folder_names_what_it_skips_in_one_warning(write):
    for name in ("d/b.txt", "d/a/c.md", "d/.hidden.txt", "d/logo.png"):
        write(name, "Pay.")
    write("d/index.csv", "file,pages,remark\nb.txt,3,signed by both parties\n")
    with pytest.warns(UserWarning, match=r"logo\.png.*--text-field.*index\.csv") as caught:
        assert input_files(["d"]) == [os.path.join("d", "a", "c.md"), os.path.join("d", "b.txt")]
    assert len(caught) == 1
    with pytest.warns(UserWarning, match=r"logo\.png$"):
        assert read("d", text_field="remark")[-1].text == "signed by both parties"


def test_a_file_given_twice_is_read_once(write, tmp_path):
    write("d/a.txt", "Pay.")
    assert [s.id for s in read("d/a.txt", tmp_path / "d" / "a.txt", "d")] == ["d/a.txt"]


def test_a_file_past_the_limit_is_not_loaded(write, monkeypatch):
    monkeypatch.setattr(files, "MAX_BYTES", 10)
    with pytest.raises(InputError, match="larger than the limit"):
        read(write("a.txt", "Pay the rent today."))


@pytest.mark.parametrize("name", ["a.zip", "a.txt.gz"])
def test_a_bomb_is_refused_in_little_memory(write, monkeypatch, name):
    monkeypatch.setattr(archives, "MAX_BYTES", 30_000_000)
    monkeypatch.setattr(archives, "_KEPT_ON_FIRST_PASS", 1 << 20)
    content = b"a" * 40_000_000
    write(name, zipped({"a.txt": content}) if name == "a.zip" else gzip.compress(content, 1))
    tracemalloc.start()
    with pytest.raises(InputError, match="unpacks to more than"):
        read(name)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 10_000_000


def test_a_missing_extra_names_the_install_command(text, monkeypatch):
    monkeypatch.setitem(sys.modules, "pypdfium2", None)
    with pytest.raises(InputError, match=r'pip install "dupex_spacy\[pdf\]"'):
        text("a.pdf", pdf([PAGE]))


def test_nesting_up_to_the_limit_reads(text):
    def nested(tag, content):
        return f"<{tag}>" * 240 + content + f"</{tag}>" * 240

    assert text("a.xml", akoma_ntoso(nested("part", "<section>Pay.</section>"))) == "Pay."
    assert text("a.xml", akoma_ntoso(f"<section>{nested('point', 'Pay.')}</section>")) == "Pay."
    assert text("a.html", f"<h1>{nested('span', 'Fees')}</h1>{nested('ul', 'Pay.')}") == "Pay."
    assert text("a.docx", docx(nested("w:p", paragraph("Pay.")))) == "Pay."


def test_a_member_packed_from_a_folder_above_is_not_hidden(text):
    assert text("a.zip", zipped({"../a.txt": "Pay.", "b.txt": "Go."})) == "Pay.\nGo."
