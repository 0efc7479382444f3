"""Struck, hidden and raised text reads the same in every format that can show it."""

import re

import pytest

from tests.readers.samples import akoma_ntoso, docx, odt, pdf, rtf, xlsx

# ^{raised}, ~{struck}, _{underlined} and ?{hidden}.
SENTENCES = {
    "The hirer ~{may} _{shall} pay.": "The hirer shall pay.",
    "Pay the rent~{s} now.": "Pay the rent now.",
    "The hirer shall ?{never }pay.": "The hirer shall pay.",
    "Pay $500^{1} under clause 4^{2}, or go.^{3, 4} Then stop^{*}.": (
        "Pay $500 under clause 4, or go. Then stop."
    ),
    "Pay $10^{2} in 10^{3} days, as in section 10^{4}.": "Pay $10 in 10 days, as in section 10.",
    "Pay 1^{1}/2 times the rate.": "Pay 1 1/2 times the rate.",
    "Pay on the 21^{st} day.": "Pay on the 21st day.",
    "Let 40 m^{2} for 3 x 10^{6} units of 10^{-3}.": "Let 40 m² for 3 x 10⁶ units of 10⁻³.",
    "Send 2^{10} bytes, or 2^{n} if 5^{2} = 25.": "Send 2¹⁰ bytes, or 2^n if 5² = 25.",
    "Pay 1.05^{12} or (1 + Rate/12)^{9} times it.": "Pay 1.05¹² or (1 + Rate/12)⁹ times it.",
    "See clauses 1 and 2^{10}, or Section 1.01^{3}.": "See clauses 1 and 2, or Section 1.01.",
    "Pay on May 2^{10} or in 2^{11} days.": "Pay on May 2 or in 2 days.",
    "Pay P(1+r)^{n} under the Act(^{7}) now.": "Pay P(1+r)^n under the Act now.",
}


def pieces(sentence):
    found = re.findall(r"([\^~_?])\{(.*?)\}|([^\^~_?]+)", sentence)
    return [(sign, marked or plain) for sign, marked, plain in found]


def wrapped(sentence, forms):
    return "".join(forms.get(sign, "{}").format(text) for sign, text in pieces(sentence))


def word_runs(sentence, looks):
    run = '<w:r><w:rPr>{}</w:rPr><w:t xml:space="preserve">{}</w:t></w:r>'.format
    return "".join(run(looks.get(sign, ""), text) for sign, text in pieces(sentence))


WORD = {"^": '<w:vertAlign w:val="superscript"/>', "~": "<w:strike/>", "?": "<w:vanish/>"}
CSS = {
    "^": "position: relative; top: -.4em",
    "~": "text-decoration: red line-through",
    "_": "text-decoration: underline",
    "?": "display: none",
}
ODT = {
    "^": 'text-position="super 58%"',
    "~": 'text-line-through-style="solid"',
    "?": 'display="none"',
}
NAMES = dict(zip("^~_?", "abcd", strict=True))


def word_by_styles(sentence):
    styles = "".join(
        f'<w:style w:styleId="{sign}"><w:basedOn w:val="{sign}2"/></w:style>'
        f'<w:style w:styleId="{sign}2"><w:rPr>{look}</w:rPr></w:style>'
        for sign, look in WORD.items()
    )
    runs = word_runs(sentence, {sign: f'<w:rStyle w:val="{sign}"/>' for sign in WORD})
    return docx(f"<w:p>{runs}</w:p>", styles=styles)


def html_by_sheet(sentence):
    sheet = "".join(f"p > .{NAMES[sign]}, q {{ {look} }}" for sign, look in CSS.items())
    spans = {sign: f'<span class="x {name}">{{}}</span>' for sign, name in NAMES.items()}
    return f"<style>@media screen {{ {sheet} }}</style><p>{wrapped(sentence, spans)}</p>"


def open_document(sentence):
    style = '<style family="text" name="{}"><text-properties {}/></style>'.format
    spans = {sign: f'<span style-name="{sign}">{{}}</span>' for sign in ODT}
    return odt(f"<p>{wrapped(sentence, spans)}</p>", "".join(map(style, ODT, ODT.values())))


def drawn(sentence):
    x, stream = 72, ""
    for sign, text in pieces(sentence):
        size, rise = (6, 4) if sign == "^" else (10, 0)
        shown = text.replace("(", r"\(").replace(")", r"\)")
        mode = 3 if sign == "?" else 0
        stream += f"BT /F {size} Tf {mode} Tr {x} {700 + rise} Td ({shown}) Tj ET\n"
        end = x + 0.6 * size * len(text)
        if height := {"~": 702.6, "_": 698.5}.get(sign):
            stream += f"q 2 0 0 2 0 0 cm {x / 2} {height / 2} m {end / 2} {height / 2} l S Q\n"
        x = end
    return pdf([stream])


def workbook(sentence):
    runs = word_runs(re.sub(r"\?\{.*?\}", "", sentence), WORD).replace("w:", "")
    return xlsx({"A": [["text"], [f'<c t="inlineStr"><is>{runs}</is></c>']]})


TAGS = {"^": "<sup>{}</sup>", "~": "<del>{}</del>", "_": "<u>{}</u>", "?": "<del>{}</del>"}
GROUPS = {"^": r"{{\super {}}}", "~": r"\strike {}\strike0 ", "_": r"{{\ul {}}}", "?": r"{{\v {}}}"}
WRITERS = {
    "direct.docx": lambda sentence: docx(f"<w:p>{word_runs(sentence, WORD)}</w:p>"),
    "styled.docx": word_by_styles,
    "tags.html": lambda sentence: f"<p>{wrapped(sentence, TAGS)}</p>",
    "fonts.html": lambda sentence: wrapped(
        sentence, {sign: f'<font style="{look}">{{}}</font>' for sign, look in CSS.items()}
    ),
    "sheet.html": html_by_sheet,
    "a.md": lambda sentence: wrapped(sentence.replace("*", "†"), TAGS),
    "a.jsonl": lambda sentence: f'{{"text": "<p>{wrapped(sentence, TAGS)}</p>"}}',
    "a.xml": lambda sentence: akoma_ntoso(f"<section><p>{wrapped(sentence, TAGS)}</p></section>"),
    "a.rtf": lambda sentence: rtf(wrapped(sentence, GROUPS)),
    "a.odt": open_document,
    "a.pdf": drawn,
    "a.xlsx": workbook,
}


@pytest.mark.parametrize("name", WRITERS)
@pytest.mark.parametrize("sentence", SENTENCES)
def test_text_reads_as_it_looks(text, name, sentence):
    assert text(name, WRITERS[name](sentence)) == SENTENCES[sentence]


def test_a_sheet_that_was_saved_with_the_page(write, text):
    write("page_files/a.css", ".old { text-decoration-line: line-through }")
    link = '<link rel="stylesheet" href="page_files/a.css?v=2">'
    assert text("a.html", f'{link}<p>You <i class="old">may</i> must pay.</p>') == "You must pay."


@pytest.mark.parametrize(
    ("sheet", "is_struck"),
    [
        (".a {text-decoration: line-through} p .a {text-decoration: none}", False),
        (".a {text-decoration: line-through !important} #b {text-decoration: none}", True),
        ("@media print {.a {display: none}} .a:hover {display: none}", False),
        (".a::after {display: none} .other .a {display: none}", False),
        ("/* .a {display: none} */ ??? {x} span[id=b] {visibility: hidden}", True),
    ],
)
def test_the_cascade_decides(text, sheet, is_struck):
    page = f'<style>{sheet}</style><p>You <span class="a" id="b">may</span> pay.</p>'
    assert text("a.html", page) == ("You pay." if is_struck else "You may pay.")


def test_a_struck_paragraph_goes_however_long_it_is(text):
    page = f'<div class="stricken"><p>{"You may pay. " * 50}</p></div><p>Pay.</p>'
    assert text("a.html", page) == "Pay."


def test_two_styles_that_strike_cancel_out(text):
    styles = "".join(f'<w:style w:styleId="{s}"><w:rPr><w:strike/></w:rPr></w:style>' for s in "PC")
    looks = {"~": '<w:rStyle w:val="C"/>', "_": '<w:strike w:val="0"/>'}
    body = (
        f'<w:p><w:pPr><w:pStyle w:val="P"/></w:pPr>{word_runs("Old ~{Pay }_{now.}", looks)}</w:p>'
    )
    assert text("a.docx", docx(body, styles=styles)) == "Pay now."


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.html", 'Pay <font face="Symbol">&#179;</font>5 <font face="Wingdings">&#254;</font>'),
        ("a.rtf", rtf(r"Pay {\f1\'b3}5 {\field{\*\fldinst SYMBOL 254 \\f Wingdings}{\fldrslt}}")),
        (
            "a.docx",
            docx(
                "<w:p>"
                + word_runs("Pay ^{\uf0b3}5 ", {"^": '<w:rFonts w:ascii="Symbol"/>'})
                + '<w:r><w:sym w:font="Wingdings" w:char="F0FE"/></w:r></w:p>'
            ),
        ),
    ],
    ids=["html", "rtf", "docx"],
)
def test_symbol_fonts(text, name, content):
    assert text(name, content) == "Pay ≥5 ☑"


MATH = (
    "<math><mfrac><mrow><mi>A</mi><mo>+</mo><mi>B</mi></mrow>"
    "<msup><mi>C</mi><mn>2</mn></msup></mfrac></math>"
)
WORD_MATH = (
    "<oMath><f><fPr/><num><r><t>A+B</t></r></num>"
    "<den><sSup><e><r><t>C</t></r></e><sup><r><t>2</t></r></sup></sSup></den></f></oMath>"
)
EQUATIONS = {
    "a.html": f"<p>{MATH}</p>",
    "a.xml": akoma_ntoso(f"<section><foreign>{MATH}</foreign></section>"),
    "a.odt": odt('<p><frame><object href="./E 1"/></frame></p>', **{"E 1/content.xml": MATH}),
    "a.docx": docx(f"<w:p>{WORD_MATH}</w:p>"),
    "a.rtf": rtf(
        r"{\mmath{\*\moMath{\mf{\mfPr}{\mnum{\mr A+B}}{\mden{\msSup{\me{\mr C}}{\msup{\mr 2}}}}}}}"
    ),
}


@pytest.mark.parametrize("name", EQUATIONS)
def test_equations(text, name):
    assert text(name, EQUATIONS[name]) == "(A+B)/C²"
