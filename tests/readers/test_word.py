import pytest

from dupex_spacy.readers import Options, Source
from dupex_spacy.readers.word import read_sections
from tests.cases import case
from tests.readers.samples import W, docx, paragraph, run, zipped


def numbered(text, level, list_id=1):
    return paragraph(
        text, f'<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{list_id}"/></w:numPr>'
    )


def numbering(levels, more=""):
    definitions = "".join(
        f'<w:lvl w:ilvl="{level}"><w:start w:val="1"/><w:numFmt w:val="{form}"/>'
        f'<w:lvlText w:val="{pattern}"/>{"".join(rest)}</w:lvl>'
        for level, (form, pattern, *rest) in levels.items()
    )
    return (
        f'<w:abstractNum w:abstractNumId="0">{definitions}</w:abstractNum>'
        f'<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>{more}'
    )


def field(code, result):
    begin, middle, end = (
        f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>' for kind in ("begin", "separate", "end")
    )
    return f"{begin}<w:r><w:instrText>{code}</w:instrText></w:r>{middle}{result}{end}"


def test_tracked_changes_read_as_accepted(text):
    row = case("tracked insertions")
    assert text("a.docx", docx(row["input"]["docx_body_xml"])) == row["expected"]["text"]


def test_moved_text_and_deleted_paragraph_marks(text):
    body = f"<w:p><w:moveFrom>{run('Old.')}</w:moveFrom></w:p>"
    body += paragraph("Pay the ", "<w:rPr><w:del/></w:rPr>") + paragraph("rent.")
    body += f"<w:p><w:moveTo>{run('Old.')}</w:moveTo></w:p>"
    assert text("a.docx", docx(body)) == "Pay the rent.\nOld."


def test_automatic_numbers(text):
    row = case("automatic list numbers")
    body = "".join(numbered(words, level) for level, words in row["input"]["docx_paragraphs"])
    file = docx(body, numbering=numbering(row["input"]["docx_numbering"]))
    assert text("a.docx", file).split("\n") == row["expected"]["lines"]


def test_lists_go_on_unless_restarted(text):
    more = '<w:num w:numId="2"><w:abstractNumId w:val="0"/></w:num><w:num w:numId="3">'
    more += '<w:abstractNumId w:val="0"/><w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/>'
    body = "".join(numbered("pay", 0, list_id) for list_id in (1, 2, 3, 3, 0))
    lists = numbering({0: ("lowerRoman", "(%1)")}, f"{more}</w:lvlOverride></w:num>")
    assert (
        text("a.docx", docx(body, numbering=lists)) == "(i) pay\n(ii) pay\n(i) pay\n(ii) pay\npay"
    )


def test_numbers_and_headings_from_styles(sections):
    styles = (
        '<w:style w:styleId="A"><w:name w:val="heading 1"/>'
        '<w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr></w:style>'
        '<w:style w:styleId="B"><w:name w:val="Clause"/><w:basedOn w:val="A"/></w:style>'
    )
    levels = {
        0: ("upperRoman", "Article %1"),
        1: ("decimal", "%1.%2", '<w:isLgl/><w:pStyle w:val="B"/>'),
    }
    body = paragraph("", '<w:pStyle w:val="A"/><w:sectPr/>')
    for style, words in ("A", "Fees"), ("B", "Pay the fee."), ("A", "End"), ("B", "Then go home."):
        body += paragraph(words, f'<w:pStyle w:val="{style}"/>')
    found = sections("a.docx", docx(body, styles=styles, numbering=numbering(levels)))
    assert [(s.id, s.heading, s.text) for s in found] == [
        ("a.docx, Article I", "Fees", "Article I Fees\n1.1 Pay the fee."),
        ("a.docx, Article II", "End", "Article II End\n2.1 Then go home."),
    ]


def test_tables_controls_boxes_and_footnotes_are_read_once(text):
    def row(merge):
        return f"<w:tr><w:tc><w:tcPr><w:vMerge {merge}/></w:tcPr>{paragraph('Cell')}</w:tc></w:tr>"

    box = f"<w:txbxContent>{paragraph('Box')}</w:txbxContent>"
    note = '<w:r><w:footnoteReference w:id="2"/></w:r>'
    body = "<w:tbl>" + row('w:val="restart"') + row("") + "</w:tbl>"
    body += f"<w:p>{run('Pay ')}{note}<w:sdt><w:sdtContent>{run('Acme')}</w:sdtContent></w:sdt>"
    body += f"{note}<w:r><w:Choice>{box}</w:Choice><w:Fallback>{box}</w:Fallback></w:r></w:p>"
    notes = f'<w:footnote w:id="2">{paragraph("Note")}</w:footnote>'
    assert text("a.docx", docx(body, footnotes=notes)) == "Cell\nPay Acme\nNote\nBox"


def test_no_headers_field_codes_or_contents(text):
    entries = f"{run('Fees')}{field('PAGEREF x', run('2'))}</w:p><w:p>{run('End 3')}"
    body = paragraph("Contents") + f"<w:p>{field(' TOC ', entries)}</w:p>"
    body += paragraph("Tax 4", '<w:pStyle w:val="TOC1"/>')
    body += f"<w:p>{run('See clause ')}{field('REF fees', run('4'))}</w:p>"
    assert text("a.docx", docx(body, header1=paragraph("Draft"))) == "See clause 4"


def test_pages_as_word_last_laid_them_out(sections):
    body = paragraph("Pay.") + "<w:p><w:r><w:lastRenderedPageBreak/><w:t>Go.</w:t></w:r></w:p>"
    assert sections("a.docx", docx(body))[0].pages == ((0, 1), (5, 2))
    assert sections("a.docx", docx(paragraph("Pay.")))[0].page_at() is None


def test_a_section_number_below_its_heading(sections):
    title = '<w:pStyle w:val="ClauseTitle"/>'
    (section,) = sections("a.docx", docx(paragraph("Fees", title) + paragraph("4.—(1) Pay it.")))
    assert (section.id, section.heading) == ("a.docx, § 4", "Fees")


def test_struck_text_is_left_out(text):
    struck = "<w:r><w:rPr><w:strike/></w:rPr><w:t>may</w:t></w:r>"
    assert (
        text("a.docx", docx(f"<w:p>{run('You ')}{struck}{run('must pay.')}</w:p>"))
        == "You must pay."
    )


def test_the_source_map_names_the_run_behind_each_piece():
    unread = f"<mc:Fallback xmlns:mc='mc'>{run('Pay')}</mc:Fallback><w:del>{run('x')}</w:del>"
    note = '<w:r><w:footnoteReference w:id="2"/></w:r>'
    runs = f"{run('Pay the ')}{unread}<w:r><w:lastRenderedPageBreak/></w:r>{run('rent.')}{note}"
    data = docx(
        numbered("", 0).replace(run(""), runs) + paragraph("; and"),
        numbering=numbering({0: ("lowerLetter", "(%1)")}),
        footnotes=f'<w:footnote w:id="2">{paragraph("Or so")}</w:footnote>',
    )
    (section,) = read_sections(Source("a.docx", data, Options()))
    assert (section.text, section.pages) == ("(a) Pay the rent.\nOr so; and", ((0, 1), (12, 2)))
    main, notes = "word/document.xml", "word/footnotes.xml"
    pieces = (0, "", 0), (4, main, 0), (12, main, 3), (18, notes, 0), (23, main, 5)
    assert section.source_map == (section.text, pieces)


def lines(text, levels, body):
    return text("a.docx", docx(body, numbering=numbering(levels))).split("\n")


@pytest.mark.parametrize(
    ("form", "last"),
    [
        ("cardinalText", "One hundred twenty-one"),
        ("ordinalText", "One hundred twenty-first"),
        ("ordinal", "121st"),
    ],
)
def test_numbers_in_words(text, form, last):
    assert lines(text, {0: (form, "(%1)")}, numbered("pay", 0) * 121)[-1] == f"({last}) pay"


def test_legal_numbers_keep_a_leading_zero(sections):
    levels = {0: ("cardinalText", "Article %1"), 1: ("decimalZero", "%1.%2", "<w:isLgl/>")}
    body = (numbered("Fees", 0) + numbered("The buyer shall pay.", 1)) * 13
    last = sections("a.docx", docx(body, numbering=numbering(levels)))[-1]
    assert last.id == "a.docx, Article Thirteen"
    assert last.text == "Article Thirteen Fees\n13.01 The buyer shall pay."


def test_a_hidden_paragraph_takes_no_number(text):
    vanish = "<w:rPr><w:vanish/></w:rPr>"
    hidden = numbered("no", 0).replace("</w:pPr><w:r>", f"{vanish}</w:pPr><w:r>{vanish}")
    body = numbered("pay", 0) + hidden + numbered("go", 0)
    assert lines(text, {0: ("decimal", "(%1)")}, body) == ["(1) pay", "(2) go"]


def test_a_field_counts_in_the_list_of_its_paragraph(text):
    levels = {0: ("decimal", "%1.", '<w:suff w:val="nothing"/>'), 1: ("decimal", "(%2)")}
    first = numbered("—", 0).replace("</w:p>", field("LISTNUM", "") + run(" pay") + "</w:p>")
    assert lines(text, levels, first + numbered("go", 1)) == ["1.—(1) pay", "(2) go"]


@pytest.mark.parametrize(
    ("codes", "shown"),
    [
        (["AUTONUM", r"AUTONUM \s :", r"AUTONUM \* ROMAN"], "1. 2: III."),
        (["AUTONUMLGL", r"AUTONUMLGL \e"], "1. 2"),
        ([r"LISTNUM NumberDefault \l 3 \s 1", "LISTNUM", "LISTNUM"], "i) ii) iii)"),
        ([r"LISTNUM LegalDefault \l 1 \s 4", r"LISTNUM LegalDefault \l 2"], "4. 4.1."),
    ],
)
def test_fields_that_count(text, codes, shown):
    fields = "".join(field(code, "") + run(" ") for code in codes)
    assert text("a.docx", docx(f"<w:p>{run('See ')}{fields}</w:p>")) == f"See {shown}"


@pytest.mark.parametrize("style", ['<w:pStyle w:val="heading 1"/>', ""])
def test_headings_that_count_together_are_all_found(sections, style):
    texts = ["Fees", "Late Fees. The buyer shall pay.", "Notices", "The seller shall ship."]
    body = "".join(
        numbered(words, 0).replace("<w:pPr>", f"<w:pPr>{style}") + paragraph("It is so agreed.")
        for words in texts
    )
    found = sections("a.docx", docx(body, numbering=numbering({0: ("decimal", "%1")})))
    assert [s.id for s in found] == [f"a.docx, § {number}" for number in range(1, 5)]


def test_stale_page_marks_give_no_page(sections):
    page = "<w:p><w:r><w:lastRenderedPageBreak/><w:t>Go.</w:t></w:r></w:p>"
    assert sections("a.docx", docx(page * 26 + paragraph("Pay the fee. " * 200)))[0].pages == ()
    parts = {"word/document.xml": f"<w:document {W}>{page}</w:document>"}
    for stated, pages in ((2, ((0, 2),)), (9, ())):
        parts["docProps/app.xml"] = f"<Properties><Pages>{stated}</Pages></Properties>"
        assert sections("a.docx", zipped(parts))[0].pages == pages


def test_the_cells_of_a_row_note_one_end_of_a_page(sections):
    cell = "<w:tc><w:p><w:r><w:lastRenderedPageBreak/><w:t>Go.</w:t></w:r></w:p></w:tc>"
    assert sections("a.docx", docx(f"<w:tr>{cell * 3}</w:tr>"))[0].pages == ((0, 2),)


def test_a_heading_before_a_style_separator_opens_a_section(sections):
    heading = '<w:pStyle w:val="heading 2"/><w:rPr><w:vanish/><w:specVanish/></w:rPr></w:pPr>'
    clause = numbered("Fees", 1).replace("</w:pPr>", heading) + paragraph(". The buyer shall pay.")
    lists = numbering({0: ("decimal", "%1."), 1: ("decimal", "%1.%2")})
    last = sections("a.docx", docx(clause * 3, numbering=lists))[-1]
    assert (last.id, last.text) == ("a.docx, § 1.3", "1.3 Fees. The buyer shall pay.")
