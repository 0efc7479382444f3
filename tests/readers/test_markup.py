import pytest

from tests.readers.samples import filing

POLICY = """---
title: Policy
---
# Policy

- [Fees](#fees)
- [End](#end)

## 1. Fees {#fees}

Pay **the** [fee](https://example.com) &amp; tax[^1]
to <Name of Owner>.<!-- check -->

3. by card;
4. by ~~cheque~~ cash.

| Item | Price |
|---|---|
| Key | Ten |

End
---
    (a) *Either* party may end it.
"""


def test_markdown(sections):
    fees, end = sections("a.md", POLICY)
    assert fees.text.split("\n") == [
        *("Pay the fee & tax to <Name of Owner>.", "3. by card;", "4. by cash."),
        *("Item", "Price", "Key", "Ten"),
    ]
    assert (fees.id, fees.heading) == ("a.md, § 1", "1. Fees")
    assert fees.hierarchy == (("heading1", "Policy"),)
    assert [fees.line_at(fees.text.index(word)) for word in ("Pay", "to <", "Key")] == [11, 12, 19]
    assert (end.id, end.text, end.line_at()) == ("a.md, End", "(a) Either party may end it.", 23)


def test_a_rule_at_the_top_is_not_front_matter(text):
    assert text("a.md", "---\n\nPay the rent.\n\n---\n\nGo.") == "Pay the rent.\nGo."


def test_a_gazette_record_is_front_matter(text):
    law = (
        "# G\n\nAusfertigungsdatum\n:   1999-01-01\n\nFundstelle\n:   Blatt 1\n\n## § 1\n\nEs gilt."
    )
    assert text("a.md", law) == "Es gilt."


def test_html_keeps_only_the_wording(text):
    page = """<html><head><title>Site</title><style>p {}</style></head><body class="menu">
    <header>Site</header><nav>Home</nav><div class="breadcrumb">Laws</div>
    <h1>Fees</h1><script>go()</script><p hidden>Unseen</p>
    <p>Pay<br>the <b>f</b>ee<sup><a href="#fn1">1</a></sup>.</p><p class="source-credit">1999</p>
    <!-- field-start:notes --><h4>Amendments</h4><p>Added.</p><!-- field-end:notes -->
    <table><tr><td><p>(a)</p></td><td><p>by card;</p></td></tr></table>
    <ol type="i" start="4"><li><p>in cash.</ol><aside>Related</aside><footer>Contact</footer>
    </body></html><p>Or later.</p>"""
    assert text("a.html", page) == "Pay\nthe fee.\n(a) by card;\niv. in cash.\nOr later."


def test_headings_of_one_level_nest_by_kind(sections):
    heads = ["Part I", "Chapter 1", "§ 1 Fees", "§ 2 Tax", "Chapter 2", "§ 3 End", "Annex A", "§ 1"]
    page = "".join(f"<h3>{head}</h3>" + "<p>Pay.</p>" * ("§" in head) for head in heads)
    assert [(s.id, dict(s.hierarchy)) for s in sections("a.htm", page)] == [
        ("a.htm, § 1", {"part": "I", "chapter": "1"}),
        ("a.htm, § 2", {"part": "I", "chapter": "1"}),
        ("a.htm, § 3", {"part": "I", "chapter": "2"}),
        ("a.htm, Annex A, § 1", {"annex": "A"}),
    ]


def test_headings_marked_by_class(sections):
    page = '<p class="oj-ti-art">Article 7</p><p class="oj-sti-art">Fees</p><p>Pay.</p>'
    (section,) = sections("a.html", page)
    assert (section.id, section.heading) == ("a.html, Article 7", "Article 7 Fees")


def test_headings_known_only_by_wording_stay_in_the_text(sections):
    page = "<p>ARTICLE 1</p><p>Fees</p><p>Section 4 applies here.</p><p>ARTICLE 2</p><p>Go now.</p>"
    first, second = sections("a.html", page)
    assert (first.heading, first.text) == ("Fees", "ARTICLE 1\nFees\nSection 4 applies here.")
    assert second.id == "a.html, Article 2"


def test_lines_far_down_a_page(sections):
    page = "<p>Pay.</p>" + "\n" * 70_000 + "<script>\n</script><h1>End</h1>\n<p>Go.</p>"
    assert sections("a.html", page)[1].line_at() == 70_003


def test_a_page_that_never_closes_is_suspect(text):
    with pytest.warns(UserWarning, match="may be cut off"):
        assert text("a.html", "<html><body><p>Pay the") == "Pay the"


def test_a_list_that_repeats_its_number_counts_up(text):
    items = "1. Pay.\n   1. Now.\n   1. Here.\n1. Go.\n\nThen:\n\n1. Stop.\n5. Wait."
    assert text("a.md", items).split() == (
        [
            "1.",
            "Pay.",
            "1.",
            "Now.",
            "2.",
            "Here.",
            "2.",
            "Go.",
            "Then:",
            "1.",
            "Stop.",
            "5.",
            "Wait.",
        ]
    )


def test_markdown_extensions_go_and_blanks_stay(sections):
    page = "# Fees {#a:b .c}\n\n[TOC]\n\n::: note\nPay\\\n[it].\n:::\n\n[Buyer]: ___\n\n[it]: /a"
    (section,) = sections("a.md", page)
    assert (section.heading, section.text) == ("Fees", "Pay\nit.\n[Buyer]: ___")


@pytest.mark.parametrize("name", ["a.htm", "a.txt"])
@pytest.mark.parametrize(
    "page_break", ['<hr style="page-break-after:always">', '<p style="break-before: page"></p>']
)
def test_a_filing_loses_its_page_furniture(text, name, page_break):
    pages = ["The buyer shall pay the", "price. The seller ships the", "goods by", "sea."]
    body = page_break.join(
        f"<p>Supply Terms, Execution Version</p><p>{page}</p><p>{number}</p>"
        for number, page in enumerate(pages, 1)
    )
    filing = f"<DOCUMENT>\n<TYPE>EX-10\n<FILENAME>a.htm\n<TEXT>\n<html><body>{body}</body></html>"
    assert text(name, filing) == " ".join(pages)


def test_what_word_processors_export_beside_the_wording(text):
    page = """<p class=MsoToc1>1. Fees 2</p>
    <p>The buyer of the goods <span style="text-decoration: line-through">may</span> shall pay the
    whole price of them.<sup><a href="#cmnt1">[a]</a></sup></p>
    <div><p><a href="#cmnt_ref1">[a]</a>Why?</p><p>Ask.</p></div>
    <div style="mso-element:comment-list"><p>Check.</p></div><p class=MsoFooter>Draft 3</p>"""
    assert text("a.htm", page) == "The buyer of the goods shall pay the whole price of them."


def test_every_main_part_is_read(text):
    assert text("a.html", "<p>Site</p><main>Pay.</main><main>Go.</main>") == "Pay.\nGo."


@pytest.mark.parametrize("stop", [".", ""])
def test_numbered_headings_in_sentence_case(sections, stop):
    titles = ["Late payment", "Ending the lease early", "Where notices arrive"]
    heads = [f"<p>{number}{stop} {title}</p>" for number, title in enumerate(titles, 1)]
    prose = "<p>The tenant shall write to the owner.</p>"
    assert len(sections("a.html", prose.join([*heads, ""]))) == 3
    assert len(sections("list.html", prose + "".join(heads) + prose)) == 1


@pytest.mark.parametrize(
    "line",
    [
        '<font>Section 1</font><font style="padding-left: 9pt">rent</font> is due.',
        '<span style="display:inline-block; width:1in">Section 1</span>rent is due.',
        'Section 1<span style="margin: 0 1em"></span>rent is due.',
        '<div style="display:flex"><span>Section 1</span><span>rent is due.</span></div>',
        'Section 1 <div style="display:inline">re</div><span style="display:inline-block">nt</span>'
        " is due.",
    ],
)
def test_words_that_are_spaced_by_style(text, line):
    assert text("a.html", line) == "Section 1 rent is due."


@pytest.mark.parametrize(
    "panel",
    [
        '<a data-bs-target="#p"></a><p id="p" style="display: none">Go.</p>',
        '<p role="tabpanel" hidden>Go.</p>',
        '<style>.b {display: none} .open .b {display: block}</style><p class="b">Go.</p>',
        "<button>More</button><div hidden>Go.</div>",
        "<details><p>Go.</p></details>",
    ],
)
def test_panels_that_open_on_a_click(text, panel):
    assert text("a.html", f"<p>Pay.</p><p hidden>No.</p>{panel}") == "Pay.\nGo."


def test_fields_within_a_sentence(text):
    choice = "<select><option>may<option selected>must</select>"
    assert (
        text("a.html", f"<p>You {choice} pay <input value=ten>.</p>{choice}") == "You must pay ten."
    )


@pytest.mark.parametrize("word", ["Section ", ""])
def test_bold_paragraphs_below_a_single_heading(sections, word):
    page = "".join(f"<p><b>{word}{n}. Fees.</b> The buyer shall pay.</p>" for n in (1, 2))
    found = sections("a.html", f"<h1>Terms</h1>{page}")
    assert [(s.id, s.heading) for s in found] == [
        (f"a.html, {word or '§ '}{n}", "Fees") for n in "12"
    ]
    assert found[1].text == f"{word}2. Fees. The buyer shall pay."


def test_a_clause_that_is_set_as_a_heading_is_not_lost(text):
    clause = "1.1 Fees. The buyer shall pay the price within thirty days."
    assert clause in text("a.html", f"<h2>{clause}</h2><h2>1.2 Tax</h2><p>Pay.</p>")


def test_a_submission_gives_its_exhibits(sections):
    picture, plain = ("GRAPHIC", "begin 644 a.jpg\nM_]C"), ("EX-10.2", "<TABLE>\nGo.\n</TABLE>")
    first, second = sections("a.txt", filing(("EX-10.1", "<P>Pay.</P>"), picture, plain))
    assert (first.id, first.text, first.file, first.line_at()) == (
        "a.txt, EX-10.1",
        "Pay.",
        "a.txt",
        5,
    )
    assert (second.id, second.text.strip()) == ("a.txt, EX-10.2", "Go.")


@pytest.mark.parametrize("item", ["{}. the Keeper of Ferry {},", "{}. Keeper {}"])
def test_a_list_that_stands_twice_is_no_table_of_contents(text, item):
    items = "".join(f"<p>{item.format(n, letter)}</p>" for n, letter in enumerate("ABCDEFG", 1))
    page = f"<p>These must sign:</p>{items}" + "<p>The buyer shall pay.</p>" * 40 + items
    assert text("a.html", page).count("Keeper") == 14


@pytest.mark.parametrize(
    ("page", "expected"),
    [
        ("<p>The <q>Goods</q> go.<noframes>Old</noframes><video>None</video>", "The “Goods” go."),
        ("<xmp>Pay.</xmp><listing>Go.</listing>", "Pay.\nGo."),
        ('<p>Pay <i style="clip: rect(1px, 1px, 1px, 1px)">Footnote</i>now.', "Pay now."),
        ('<p><span class="wb-invisible">Marginal note:</span>Pay ten.', "Pay ten."),
        (" " * 200 + "<p>Pay \4ten\5.", "Pay ten."),
        ('<p>Pay in years<a href="#ftn2">i</a>.', "Pay in years."),
        ("<p>Pay <input type=checkbox checked> now <input type=radio> late.", "Pay ☒ now ☐ late."),
        ('<ul style="list-style-type: lower-alpha"><li>pay</ul>', "a. pay"),
        ('<ol style="list-style: disc"><li>pay</ol>', "pay"),
    ],
)
def test_html_reads_as_a_browser_shows_it(text, page, expected):
    assert text("a.html", page) == expected


def test_a_number_that_an_export_ran_into_its_heading(sections):
    page = "<h1>\nArticle IIIncome</h1><p>Pay.</p><h1><a>Article III</a>Term</h1><p>Go.</p>"
    assert [(s.id, s.heading) for s in sections("a.html", page)] == [
        ("a.html, Article II", "Article II Income"),
        ("a.html, Article III", "Article III Term"),
    ]
