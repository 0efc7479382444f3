from dupex_spacy.readers import Options, Source, to_record
from dupex_spacy.readers.formats import read_source
from dupex_spacy.readers.records.printed import from_record
from tests.readers.samples import akoma_ntoso, zipped

CODE = """<uscDoc xmlns="http://xml.house.gov/schemas/uslm/1.0" identifier="/us/usc/t99">
<meta><docNumber>99</docNumber></meta><main><title><num value="99">Title 99—</num>
<toc><tocItem>Fees</tocItem></toc><chapter><num value="2">CHAPTER 2—</num><heading>FEES</heading>
<section><num value="7a">§ 7a.</num><heading> Fees</heading><subsection><num>(a)</num>
<chapeau>Pay the <term>fee</term><ref class="footnoteRef">1</ref><note>So.</note>—</chapeau>
<paragraph><num>(1)</num><content>by
card.</content></paragraph></subsection><sourceCredit>(1999)</sourceCredit>
<notes><note><section><num>SEC. 1.</num><content>Old.</content></section></note></notes></section>
</chapter></title></main></uscDoc>"""


def test_uslm_in_its_official_zip(sections):
    (section,) = sections("xml_usc99@1-1.zip", zipped({"usc99.xml": CODE}))
    assert (section.id, section.heading) == ("99 U.S.C. § 7a", "Fees")
    assert section.text == "(a) Pay the fee—\n(1) by card."
    assert section.hierarchy == (("title", "99"), ("chapter", "2"))
    assert [section.line_at(section.text.index(word)) for word in ("Pay", "card")] == [5, 7]


def test_a_quoted_section_belongs_to_the_amendment(sections):
    bill = """<bill><form><legis-num>H. R. 12</legis-num></form><legis-body>
    <section changed="deleted"><enum>1.</enum><text>Struck.</text></section>
    <section><enum>2.</enum><header>New fee</header><text>After <quote>tax</quote> add:</text>
    <quoted-block><section><enum>9.</enum><header>Fee</header><text>Pay.</text></section>
    <after-quoted-block>.</after-quoted-block></quoted-block></section></legis-body></bill>"""
    (section,) = sections("a.xml", bill)
    assert section.id == "H.R. 12 § 2"
    assert section.text == "After “tax” add:\n“9. Fee\nPay.”."


def test_accounts_are_named_after_their_agency(sections):
    bill = """<bill><legis-body><title><enum>I</enum>
    <appropriations-intermediate><header>Parks</header></appropriations-intermediate>
    <appropriations-small><header>Salaries</header><text>For pay, $5.</text></appropriations-small>
    </title></legis-body></bill>"""
    assert [s.id for s in sections("a.xml", bill)] == ["a.xml, Title I, Parks, Salaries"]


def test_akoma_ntoso(sections):
    body = """<section><num>Section 1</num><article><num>Article 3</num><heading>Fees</heading>
    <paragraph><num>a</num><content><p>Pay<authorialNote><p>Note</p></authorialNote> now.</p>
    </content></paragraph></article></section><hcontainer name="schedules">
    <hcontainer name="schedule"><num>Schedule 1</num><paragraph><num>1.</num>
    <content><p>Ten.</p></content></paragraph></hcontainer></hcontainer>"""
    article, schedule = sections("a.akn", akoma_ntoso(body))
    assert (article.id, article.text) == ("a.akn, Article 3", "(a) Pay now.")
    assert article.hierarchy == (("section", "1"),)
    assert (schedule.id, schedule.text) == ("a.akn, Schedule 1", "1. Ten.")


def test_both_forms_of_the_cfr_agree(sections):
    annual = """<CFRGRANULE><FDSYS><CFRTITLE>77</CFRTITLE></FDSYS><PART><HD>PART 3—FEES</HD>
    <CONTENTS><SECTNO>3.1</SECTNO></CONTENTS><SECTION><SECTNO>§ 3.1</SECTNO>
    <SUBJECT>Scope.</SUBJECT><P>(a) <E T="03">Pay</E> the <PRTPAGE P="2"/>fee.</P>
    <CITA>[1 FR 2]</CITA></SECTION></PART></CFRGRANULE>"""
    current = """<ECFR><DIV1 N="77" TYPE="TITLE"><DIV5 TYPE="PART"><HEAD>PART 3—FEES</HEAD>
    <AUTH>Law</AUTH><DIV8 TYPE="SECTION"><HEAD>§ 3.1 Scope.</HEAD><P>(a) <I>Pay</I> the fee.</P>
    </DIV8></DIV5></DIV1></ECFR>"""
    for xml in (annual, current):
        (section,) = sections("a.xml", xml)
        assert (section.id, section.heading) == ("77 C.F.R. § 3.1", "Scope")
        assert (section.text, section.hierarchy) == ("(a) Pay the fee.", (("part", "3"),))


def test_a_bill_of_clauses(sections):
    body = "".join(f"<clause><num>{n}</num><content><p>Pay.</p></content></clause>" for n in (1, 2))
    found = sections("a.xml", akoma_ntoso(body))
    assert [section.id for section in found] == ["a.xml, Clause 1", "a.xml, Clause 2"]


def test_markup_says_where_each_provision_holds():
    quoted = "<quotedStructure><paragraph><num>(z)</num><p>So.</p></paragraph></quotedStructure>"
    item = f"<paragraph><num>a</num><p>insert</p>{quoted}</paragraph>"
    inner = (
        f"<subsection><num>(1)</num><p>In it</p>{item}<wrapUp><p>at once.</p></wrapUp></subsection>"
    )
    data = akoma_ntoso(f"<section><num>4</num>{inner}</section>").encode()
    (section,) = read_source(Source("a.xml", data, Options()))
    *starts, end = [(section.text[start:][:3], path) for start, path in section.provisions]
    assert end == ("", "")
    assert starts == [("(1)", "(1)"), ("(a)", "(1) (a)"), ("(z)", "(1) (a)"), ("at ", "(1)")]
    assert from_record(to_record(section)) == section
