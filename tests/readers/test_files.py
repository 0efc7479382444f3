import gzip
import os
import sys
import tarfile
import tracemalloc

import pytest

from dupex_spacy.cli import main
from dupex_spacy.errors import InputError
from dupex_spacy.readers import archives, files, input_files, memory, read
from tests.cases import case
from tests.readers.samples import (
    akoma_ntoso,
    docx,
    filing,
    odt,
    paragraph,
    parquet,
    pdf,
    rtf,
    tarred,
    xlsx,
    zipped,
)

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
    ("a.html", "<div>" * 5000 + "Pay.", "nest more than 250"),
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
    ("a.docx", docx('<w:r><w:fldChar w:fldCharType="begin"/></w:r>' * 300), "fields that nest"),
    ("a.tar", tarred({"a.txt": "Pay.", "b.txt": "Go."}, "w")[:1100], "cut-off tar"),
    ("a.rtf", rtf("Pay.")[:-1], "cut off"),
    ("a.rtf", rtf("{" * 300 + "Pay." + "}" * 300), "nest more than 250"),
    ("a.rtf", rtf(r"Pay.} Go.\par"), "goes on after"),
    ("a.rtf", "Pay.", "is not a .rtf"),
    ("a.odt", odt("<p>" * 300 + "</p>" * 300), "nest more than 250"),
    ("a.odt", odt("", **{"META-INF/manifest.xml": "<encryption-data/>"}), "encrypted"),
    ("a.doc", b"\xd0\xcf\x11\xe0" + bytes(2000), "damaged"),
    ("a.xlsx", xlsx({"A": [["text"], ['<c t="s"><v>7</v></c>']]}), "line 2: a cell's text"),
    ("a.parquet", parquet({"text": ["Pay."]})[:-9], "cut off"),
    ("a.txt", filing(("EX-10", "Pay the rent."))[:-40], "cut-off EDGAR"),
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


BIG = "x" * 40_000
USED_IN_ATTRIBUTES = {
    "often in one": (f'<!ENTITY e "{BIG}">', f'<text id="{"&e;" * 9000}"/>'),
    "once in many": (f'<!ENTITY e "{BIG}">', '<text id="&e;"/>' * 9000),
    "as a default": (f'<!ATTLIST text id CDATA "{BIG}">', "<text/>" * 9000),
    "nested in a default": (f'<!ENTITY e0 "ha">{LAUGHS}<!ATTLIST text id CDATA "&e9;">', ""),
}


@pytest.mark.parametrize("use", USED_IN_ATTRIBUTES)
def test_attributes_count_towards_the_limit_on_entities(write, use):
    write("a.xml", "<!DOCTYPE bill [{}]><bill>{}</bill>".format(*USED_IN_ATTRIBUTES[use]))
    tracemalloc.start()
    with pytest.raises(InputError, match=r"entities expand|amplification"):
        read("a.xml")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 50_000_000


def test_a_text_stored_once_for_many_rows_counts_for_each(write, monkeypatch):
    monkeypatch.setattr(archives, "MAX_BYTES", 1_000_000)
    for name, content in {
        "a.parquet": parquet({"text": [BIG] * 100}),
        "a.xlsx": xlsx(
            {"A": [["text"], *[['<c t="s"><v>0</v></c>']] * 100]},
            sharedStrings=f"<si><t>{BIG}</t></si>",
        ),
    }.items():
        with pytest.raises(InputError, match="unpacks to more than"):
            read(write(name, content))


def test_a_file_that_memory_cannot_hold_is_refused(write, monkeypatch):
    monkeypatch.setattr(memory, "_memory", lambda: 200_000_000)
    with pytest.raises(InputError, match=r"0\.2 GB of memory"):
        read(write("a.txt.gz", gzip.compress(b"a " * 10_000_000, 1)))


def test_markdown_nests_as_deep_as_stated(text):
    def nested(depth):
        return "".join(f"{'  ' * level}- Pay.\n" for level in range(depth))

    assert text("a.md", nested(100)).count("Pay.") == 100
    with pytest.raises(InputError, match="line 101: blocks nest more than 100"):
        text("a.md", nested(101))


def test_tags_that_old_pages_leave_open(sections):
    page = "<font\nsize=2><b>Pay.<br>" * 5000 + "<font style='display:none'>No.</font>Go."
    (section,) = sections("a.html", page)
    assert section.text.split() == ["Pay."] * 5000 + ["Go."]
    assert section.line_at(len(section.text) - 1) == 5001


def test_a_blank_file_among_others_only_warns(write, capsys):
    files = case("One blank file")["input"]
    for name, content in files.items():
        write(f"d/{name}", content)
    assert main(["mine", "d"]) == 0
    assert "c.txt" in capsys.readouterr().err
    with pytest.warns(UserWarning, match=r"a\.zip/c\.txt"):
        assert len(read(write("a.zip", zipped(files)))) == 2
    with pytest.raises(InputError, match="no file has any text"):
        read("d/c.txt", write("e.md", ""))


def test_a_tar_file_reads_as_a_folder(sections):
    members = {"./d/b.txt": "Go.", "./d/a.md": "Pay.", "./d/._a.md": "x"}
    for name in ("a.tar.gz", "a.tgz"):
        found = sections(name, tarred(members))
        assert [(s.id, s.text) for s in found] == [
            (f"{name}/d/a.md", "Pay."),
            (f"{name}/d/b.txt", "Go."),
        ]


def test_a_tar_file_reads_as_it_would_be_unpacked(sections):
    link = tarfile.TarInfo("b.txt")
    link.type, link.linkname = tarfile.LNKTYPE, "a.txt"
    first, update = (tarred({"a.txt": text}, "w")[:1024] for text in ("Old.", "New."))
    found = sections("a.tar", first + update + link.tobuf() + bytes(1024))
    assert [(s.id, s.text) for s in found] == [("a.tar/a.txt", "New."), ("a.tar/b.txt", "New.")]


def test_a_tar_file_of_the_oldest_format(text):
    data = bytearray(tarred({"a.txt": "Pay."}, "w"))
    data[257:265], data[148:156] = bytes(8), b" " * 8
    data[148:155] = b"%06o\0" % sum(data[:512])
    assert text("a.tar", bytes(data)) == "Pay."


def test_a_filing_in_plain_text(text):
    exhibit = "The hirer shall pay the\n<PAGE>   2\nrent for:\n- - the crane."
    assert text("a.txt", filing(("EX-10", exhibit))) == (
        "The hirer shall pay the\nrent for:\n- the crane.\n"
    )
    with pytest.raises(InputError, match="cut-off EDGAR"):
        text("b.txt", "<SUBMISSION>\n<DOCUMENT>\n<TYPE>8-K\n<TEXT>\nThe hirer sh")
