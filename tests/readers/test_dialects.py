import pytest

from tests.readers.samples import akoma_ntoso

CLML = """<Legislation><Metadata><title>Ferries Act 2030</title></Metadata>
<Contents><ContentsItem>Tolls</ContentsItem></Contents><Body><Part><Number>Part 1</Number>
<P1group><Title>Tolls</Title><P1 id="regulation-4"><Pnumber>4</Pnumber><P1para><P2>
<Pnumber><CommentaryRef/>1</Pnumber><P2para><Text>Pay <Repeal>ten</Repeal><Addition>five</Addition>
<Character Name="EmDash"/></Text><OrderedList Type="roman" Decoration="parens"><ListItem>
<Text>now.</Text></ListItem></OrderedList></P2para></P2></P1para></P1></P1group>
<P1><Pnumber>5</Pnumber><Text>. . . . .</Text></P1></Part></Body>
<Schedules><Schedule><Number>SCHEDULE 1</Number><Reference>Section 4</Reference><ScheduleBody><P1>
<Pnumber>2</Pnumber><Text>Go.</Text></P1></ScheduleBody></Schedule></Schedules></Legislation>"""
FORMEX = """<CONS.ACT><CONS.DOC><TITLE><TI><P>Directive 2030/7/EU of today</P></TI></TITLE>
<DIVISION><TITLE><TI><P>CHAPTER I</P></TI><STI><P>Money</P></STI></TITLE><ARTICLE>
<TI.ART>Article 4</TI.ART><STI.ART>Tolls</STI.ART><PARAG><NO.PARAG>1.</NO.PARAG><ALINEA>Pay
<?CLG.MDFO ID="O1" ACTION="DELETED"?>twice <?CLG.MDFC IDREF="O1"?>per <QUOT.START CODE="2018"/>m<HT
TYPE="SUP">2</HT><QUOT.END CODE="2019"/><NOTE><P>Note</P></NOTE>.</ALINEA></PARAG></ARTICLE>
</DIVISION><CONS.ANNEX><TITLE><TI><P>ANNEX II</P></TI></TITLE><CONTENTS><P>Go.</P></CONTENTS>
</CONS.ANNEX></CONS.DOC></CONS.ACT>"""
RULE = """<RULE><SUPLINF><HD SOURCE="HD1">I. Reasons</HD><P>See the<E T="03">Ferry Act</E>of
10<SU>2</SU><FTREF/>May and<PRTPAGE P="2"/>after.</P><FTNT><P>Note</P></FTNT><REGTEXT>
<SECTION><SECTNO>§ 3.1</SECTNO><SUBJECT>Tolls.</SUBJECT><STARS/><P>Pay.</P></SECTION></REGTEXT>
</SUPLINF><FRDOC>[FR Doc. 2030-{} Filed]</FRDOC></RULE>"""
GII = """<dokumente><norm><metadaten><jurabk>FährG</jurabk></metadaten></norm><norm><metadaten>
<gliederungseinheit><gliederungskennzahl>010</gliederungskennzahl>
<gliederungsbez>Teil 1</gliederungsbez></gliederungseinheit></metadaten></norm><norm><metadaten>
<enbez>§ 4</enbez><titel>Geld</titel></metadaten><textdaten><text><P><SUP class="Rec">1</SUP>Es gilt
<DL><DT>1.</DT><DD><LA>dies.</LA></DD></DL></P></text><fussnoten><P>Note</P></fussnoten></textdaten>
</norm><norm><metadaten><enbez>§ 5</enbez></metadaten><textdaten><text><P>(weggefallen)</P></text>
</textdaten></norm></dokumente>"""
CANADA = """<Statute><Identification><ShortTitle>Ferries Act</ShortTitle></Identification><Body>
<Heading level="1"><Label>PART 1</Label><TitleText>Money</TitleText></Heading><Section>
<MarginalNote>Tolls</MarginalNote><Label>4</Label><Subsection><Label>(1)</Label>
<Text><Repealed>[Repealed]</Repealed></Text></Subsection>
<Subsection><MarginalNote>When</MarginalNote>
<Label>(2)</Label><Text>Pay.</Text></Subsection><HistoricalNote>2030, c. 1</HistoricalNote>
</Section></Body></Statute>"""
EXPECTED = {
    CLML: [
        ("Ferries Act 2030 Regulation 4", "Tolls", {"part": "1"}, "(1) Pay five —\n(i) now."),
        ("Ferries Act 2030 Schedule 1, Paragraph 2", "", {"schedule": "1"}, "Go."),
    ],
    FORMEX: [
        ("Directive 2030/7/EU Article 4", "Tolls", {"chapter": "I"}, "1. Pay per ‘m²’."),
        ("Directive 2030/7/EU Annex II", "", {}, "Go."),
    ],
    f"<FEDREG>{RULE.format(1)}{RULE.format(2)}</FEDREG>": [
        row
        for number in (1, 2)
        for row in (
            (
                f"FR Doc. 2030-{number} I. Reasons",
                "I. Reasons",
                {},
                "See the Ferry Act of 10 May and after.",
            ),
            (f"FR Doc. 2030-{number} § 3.1", "Tolls", {"heading": "Amendment"}, "Pay."),
        )
    ],
    GII: [("FährG § 4", "Geld", {"teil": "1"}, "Es gilt\n1. dies.")],
    CANADA: [("Ferries Act § 4", "Tolls", {"part": "1"}, "(2) Pay.")],
}


@pytest.mark.parametrize("xml", EXPECTED, ids=lambda xml: xml[1:7])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_each_dialect_gives_sections_with_their_own_ids(sections, xml, encoding):
    found = sections("a.xml", xml.encode(encoding))
    assert [(s.id, s.heading, dict(s.hierarchy), s.text) for s in found] == EXPECTED[xml]


def test_a_printed_line_may_end_between_words(text):
    words = "<p>A third-party fee.</p><p>The third-<eol/>party<eol/>fee, in 5<eop/>days.</p>"
    found = text("a.xml", akoma_ntoso(f"<section>{words}<p>A party pays.</p></section>"))
    assert found.split("\n")[1] == "The third-party fee, in 5 days."


@pytest.mark.parametrize(
    ("xml", "expected"),
    [
        (
            akoma_ntoso("<section>A pur-<eol/>\n chase by the<eol/>buyer.</section>"),
            "A purchase by the buyer.",
        ),
        (
            "<pLaw><section>Pay<page>2</page>now the pur-<line>3</line>chase.</section></pLaw>",
            "Pay now the purchase.",
        ),
        ('<SECTION><P>A cafe<AC T="1"/>.</P><EFTNT>Note</EFTNT></SECTION>', "A cafe\u0301."),
        (
            '<Legislation><P1>Pay <Repeal RetainText="1">ten</Repeal>.</P1></Legislation>',
            "Pay ten.",
        ),
    ],
)
def test_marks_within_a_sentence(text, xml, expected):
    assert text("a.xml", xml) == expected


@pytest.mark.parametrize(
    ("markup", "expected"),
    [
        (
            '<ACT><ARTICLE><FORMULA><EXPR>A</EXPR><OP.CMP TYPE="EQV"/><EXPR><EXPR TYPE="BRACKET">B'
            '<OP.MATH TYPE="PLUS"/>Rate</EXPR><EXPONENT>4</EXPONENT><OP.MATH TYPE="MULT"/>'
            "<ROOT><EXPR>D</EXPR></ROOT></EXPR></FORMULA></ARTICLE></ACT>",
            "A ≡ (B + Rate)⁴ × √(D)",
        ),
        (
            "<ACT><ARTICLE><DLIST><DLIST.ITEM><MARGIN>Boats</MARGIN><PREFIX>(a)</PREFIX><TERM>ferry"
            "</TERM><DEFINITION>means a boat.</DEFINITION></DLIST.ITEM></DLIST></ARTICLE></ACT>",
            "(a) ferry means a boat.",
        ),
        (
            "<Statute><Body><Section><Text>Paid on<Leader/>day.</Text><ImageGroup><AlternateText>"
            'A map</AlternateText></ImageGroup></Section></Body><Schedule id="NifProvs"><Section>'
            "<Text>Not yet.</Text></Section></Schedule></Statute>",
            "Paid on day.",
        ),
        (
            akoma_ntoso(
                '<section><p>Pay the<eol breakAt="3" breakWith="-"/>purchase price of a'
                '<eol breakAt="2"/>ferry<fillIn/>now.</p></section>'
            ),
            "Pay the purchase price of a ferry now.",
        ),
    ],
    ids=["formula", "definitions", "blanks", "mark before a broken word"],
)
def test_rarer_elements(text, markup, expected):
    assert text("a.xml", markup) == expected
