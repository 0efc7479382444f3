"""Rich Text, OpenDocument, Word 97, Excel and Parquet."""

import datetime
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from dupex_spacy.errors import InputError
from dupex_spacy.readers import libreoffice, read
from dupex_spacy.readers.records.number_formats import formatted
from tests.readers.samples import odt, parquet, rtf, xlsx

needs_libreoffice = pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (r"Caf\'e9 \'93A\'94 {\f2\'c4\'e0}", "Café “A” Да"),
        (r"\u8364?5 {\uc2\u8805\'3e\'3d}6 \uc0\u-10187\u-9216 !", "€5 ≥6 \U0001d400!"),
        ("Pa\r\ny \\{it\\}\\~now\\\nGo\\-ing\\tab on", "Pay {it} now\nGoing on"),
        (r"{\header Draft}{\*\new Unseen}{\pict\bin3 }{\}Pay{\*\annotation Why?}.", "Pay."),
        (r"Pay $500{\up 1} now{\filetbl{\file a.doc}}.", "Pay $500 now."),
        (r"Fee\cell Ten\row Go.", "Fee\nTen\nGo."),
        (r"Pay {\deleted ten\par }{\revised five}.", "Pay five."),
        (
            r"See {\field{\*\fldinst REF a}{\fldrslt 4}}{\field{\*\fldinst TOC}{\fldrslt A}}.",
            "See 4.",
        ),
        (r"Pay{\super\chftn{\footnote\plain\chftn Note.}} now.\par Go.", "Pay now.\nNote.\nGo."),
        (r"\intbl Fee\cell Ten\cell\row\pard{\listtext (a)\tab}go.\par", "Fee\nTen\n(a) go."),
        (
            r"You {\field{\*\fldinst FORMDROPDOWN{\*\formfield{\fftype2\ffres1"
            r"{\*\ffl may}{\*\ffl must}}}}{\fldrslt}} pay.",
            "You must pay.",
        ),
    ],
)
def test_rich_text(text, body, expected):
    assert text("a.rtf", rtf(body)) == expected


def test_a_font_table_without_groups(text):
    fonts = r"{\fonttbl\f0\fcharset0 Helvetica;\f1\fcharset2 Symbol;\f2\fcharset204 Arial;}"
    body = r"\f0 Caf\'e9 \f1\'b3\f2 5 \'c4\'e0"
    assert text("a.rtf", rf"{{\rtf1\ansi\ansicpg1253{fonts}{body}}}") == "Café ≥5 Да"


def test_rich_text_lists_and_headings(sections):
    head = (
        r"{\stylesheet{\s1 heading 1;}}{\*\listtable{\list"
        r"{\listlevel\levelnfc1\levelstartat4{\leveltext\'09Article \'00;}}"
        r"{\listlevel\levelnfc4\levelstartat1{\leveltext\'03(\'01);}}\listid7}}"
        r"{\*\listoverridetable{\listoverride\listid7\ls1}}"
    )
    body = r"\pard\s1\ls1 Fees\par\pard\ls1\ilvl1 pay it.\par" * 2
    assert [(s.id, s.text) for s in sections("a.doc", rtf(body, head))] == [
        ("a.doc, Article IV", "Article IV Fees\n(a) pay it."),
        ("a.doc, Article V", "Article V Fees\n(a) pay it."),
    ]


def test_open_document_lists(text):
    style = (
        '<list-style name="L"><list-level-style-number level="1" num-format="1" num-suffix="."/>'
        '<list-level-style-number level="2" num-format="a" display-levels="2"/></list-style>'
    )
    item = "<list-item><p>go</p></list-item>"
    body = (
        f'<list style-name="L" id="x">{item}<list-item><list>{item * 2}</list></list-item></list>'
    )
    body += '<list style-name="L"><list-item start-value="7"><p>go</p><p>on</p></list-item></list>'
    body += f'<list style-name="L" continue-numbering="true">{item}</list>'
    body += f'<list style-name="L" continue-list="x">{item}</list>'
    assert text("a.odt", odt(body, style)).split("\n") == [
        *("1. go", "1.a go", "1.b go", "7. go", "on", "8. go", "2. go")
    ]


def test_open_document_keeps_only_the_wording(sections):
    style = '<outline-style><outline-level-style level="1" num-format="1"/></outline-style>'
    body = """<tracked-changes><deletion><p>Old</p></deletion></tracked-changes>
    <table-of-content><p>Fees 1</p></table-of-content><h outline-level="1">Fees</h>
    <p>Pay<s c="3"/>it<note><note-citation>1</note-citation><note-body><p>Note.</p></note-body>
    </note> <annotation><p>Why?</p></annotation>now.</p>
    <section display="none"><p>Unseen.</p></section>"""
    (section,) = sections("a.odt", odt(body, style))
    assert (section.id, section.text) == ("a.odt, § 1", "1 Fees\nPay it now.\nNote.")


@needs_libreoffice
def test_word_97_reads_as_its_source_and_needs_libreoffice(write, monkeypatch, tmp_path):
    write("a.rtf", rtf(r"Article 1\par The hirer {\strike may} shall pay.\par"))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(["soffice", profile, "--convert-to", "doc", "a.rtf"], check=True)
    assert [(s.id, s.text) for s in read("a.doc")] == [
        ("a.doc, Article 1", "Article 1\nThe hirer shall pay.")
    ]
    with pytest.raises(InputError, match="damaged"):
        read(write("b.doc", Path("a.doc").read_bytes()[:4000]))
    monkeypatch.setattr(libreoffice, "_PROGRAMS", ())
    with pytest.raises(InputError, match=r"needs LibreOffice.*save as \.docx"):
        read("a.doc")


def test_a_workbook(sections):
    styles = "<cellXfs><xf/><xf numFmtId='2'/><xf numFmtId='14'/></cellXfs>"
    row = ['<c s="1"><v>4.1</v></c>', '<c t="s"><v>0</v></c>', '<c r="E3" s="2"><v>45292</v></c>']
    header = ["No.", "Text", '<c r="E2" t="str"><v>Signed</v></c>']
    strings = "<si><t>Pay._x000D_\nGo.</t><rPh><t>x</t></rPh></si>"
    book = xlsx({"A": [["Our clauses"], header, row]}, styles=styles, sharedStrings=strings)
    (section,) = sections("a.xlsx", book)
    assert (section.id, section.text, section.line_at(6)) == ("a.xlsx, § 4.10", "Pay.\nGo.", 3)
    assert section.metadata["Signed"] == "2024-01-01"


@pytest.mark.parametrize(
    ("stored", "pattern", "shown"),
    [
        ("7", '"C-"000', "C-007"),
        ("4.25", "0.0#", "4.25"),
        ("4.25", "0.0", "4.3"),
        ("4.0999999999999996", "General", "4.1"),
        ("-1234.5", "[$€-407]#,##0.00_);[Red](#,##0.00)", "(1,234.50)"),
        ("1234.5", "[$€-407]#,##0.00_);[Red](#,##0.00)", "€1,234.50"),
        ("-0.125", "0.0%", "-12.5%"),
        ("3", '0 "days"', "3 days"),
        ("12345", "0.00E+00", "12345"),
        ("0.75", "h:mm AM/PM", "18:00:00"),
        ("59", "[$-409]d\\ mmm\\ yyyy;@", "1900-02-28"),
        ("1e300", "0.00", "1e300"),
    ],
)
def test_a_number_reads_as_its_format_shows_it(stored, pattern, shown):
    assert formatted(stored, pattern, is_1904=False) == shown


def test_escapes_in_a_cell(text):
    book = xlsx({"A": [["text"], ["Buyer_x2019_s _xD835__xDC00_ _x005F_x0041_"]]})
    assert text("a.xlsx", book) == "Buyer’s \U0001d400 _x0041_"


def test_sheets_that_are_not_read_are_named(sections):
    table = [["text"], ["Pay."]]
    book = xlsx({"A": table, "B": table, "C": [["n", "m"], ["1", "2"]], "D": table}, hidden="D")
    with pytest.warns(UserWarning, match="'D' is hidden; 'C' has no clear text"):
        assert [s.id for s in sections("a.xlsx", book)] == ["a.xlsx, A:1", "a.xlsx, B:1"]


@pytest.mark.parametrize(
    "options",
    [{}, {"compression": "zstd", "row_group_size": 1}, {"use_dictionary": False, "version": "1.0"}],
)
def test_parquet_however_it_was_saved(sections, options):
    columns = {"id": [7, 8], "text": ["Pay.", None], "day": [datetime.date(2024, 1, 2)] * 2}
    columns |= {"score": [float("nan"), 1.5], "tags": [["a"], []]}
    first, second = sections("a.parquet", parquet(columns, **options))
    assert (first.id, first.text, second.text) == ("7", "Pay.", "")
    assert first.metadata == {"day": "2024-01-02", "score": None, "tags": ["a"]}


def test_encrypted_parquet(text):
    with pytest.raises(InputError, match="is encrypted"):
        text("a.parquet", b"PARE" + bytes(50) + b"PARE")


def test_parquet_names_its_extra(text, monkeypatch):
    content = parquet({"text": ["Pay."]})
    monkeypatch.setitem(sys.modules, "pyarrow", None)
    with pytest.raises(InputError, match=r"dupex_spacy\[parquet\]"):
        text("a.parquet", content)


def test_a_cover_sheet_is_not_the_table(sections):
    book = xlsx({"Read me": [["Note"], ["Exported on a Monday"]], "A": [["text"], ["Pay."]]})
    with pytest.warns(UserWarning, match="'Read me' has no clear text"):
        assert [s.id for s in sections("a.xlsx", book)] == ["a.xlsx:1"]
