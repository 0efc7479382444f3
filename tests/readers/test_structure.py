"""What a format says of its blocks and numbers reaches the citations."""

import json
import re
from dataclasses import replace

import pytest

from dupex_spacy import mine, read
from dupex_spacy.document.outline import outlines_of
from dupex_spacy.readers import to_record
from tests.readers.samples import docx, paragraph, run
from tests.readers.test_word import numbered, numbering

LEVELS = {
    0: ("upperRoman", "Article %1"),
    1: ("decimal", "Section %2."),
    2: ("lowerLetter", "(%3)"),
    3: ("lowerLetter", "(%4)"),
}


def citations(sections):
    """By the last word of each paragraph, how that is cited within its file."""
    return {
        line[0].split()[-1].strip(".;:"): outline.citation(line.end() - 1).partition(", ")[2]
        for outline in outlines_of(sections)
        for line in re.finditer(".+", outline.section.text)
    }


def noted(text, note):
    return f'<w:p>{run(text)}<w:r><w:footnoteReference w:id="{note}"/></w:r></w:p>'


def footnotes(*texts):
    return "".join(
        f'<w:footnote w:id="{i}">{paragraph(text)}</w:footnote>' for i, text in enumerate(texts, 1)
    )


def test_the_depth_that_word_states_overrules_the_look_of_a_number(sections):
    lines = [("Rent", 0), ("He pays for", 1), ("rooms, that is", 2), ("halls;", 3), ("attics;", 3)]
    lines += [("yards.", 2), ("It rises.", 1), ("Term", 0), ("It ends.", 1)]
    body = "".join(numbered(*line) for line in lines)
    cited = citations(sections("a.docx", docx(body, numbering=numbering(LEVELS))))
    assert cited["attics"] == "Article I, Section 1(a)(b)"
    assert cited["yards"] == "Article I, Section 1(b)"
    assert cited["ends"] == "Article II, Section 1"


def test_a_footnote_is_cited_as_one_and_ends_no_item(sections):
    items = [
        f"({letter}) any {thing} that lies in the port;"
        for letter, thing in zip("abcd", "wxyz", strict=True)
    ]
    body = paragraph("1. The master may move—") + noted(items[0], 1) + noted(items[1], 2)
    body += "".join(map(paragraph, [*items[2:], "(e) any raft.", "2. He may sell it."]))
    found = sections(
        "a.docx", docx(body, footnotes=footnotes("(a) See the Act.", "3. Since repealed."))
    )
    cited = citations(found)
    assert (cited["Act"], cited["repealed"]) == (
        "clause 1(a), footnote 1",
        "clause 1(b), footnote 2",
    )
    assert [variant for variant in mine(found).variants if variant.kind == "list item"] == []


def test_a_price_in_a_cell_is_no_clause(sections):
    rows = (("Mooring", "1.00"), ("Towing", "2.00"), ("Pilots", "40.00"))
    cells = ("".join(f"<w:tc>{paragraph(cell)}</w:tc>" for cell in row) for row in rows)
    table = "".join(f"<w:tr>{row}</w:tr>" for row in cells)
    body = paragraph("1.1 The fees are these.") + f"<w:tbl>{table}</w:tbl>" + paragraph("1.2 Pay.")
    assert set(citations(sections("a.docx", docx(body))).values()) == {"clause 1.1", "clause 1.2"}


def test_an_annex_that_is_named_early_holds_nothing(sections):
    lines = ["Works Contract", "Al and Bo agree.", "Annex II", "1. Works", "They begin.", "2. Fees"]
    cited = citations(sections("a.docx", docx("".join(map(paragraph, [*lines, "They are due."])))))
    assert (cited["agree"], cited["due"]) == ("preamble", "§ 2")


def test_an_attachment_that_counts_again_is_named_by_its_title(sections):
    lines = [
        "1. Rent",
        "It is due.",
        "2. Term",
        "It ends.",
        "Pet Terms",
        "1. Dogs",
        "None.",
        "2. Cats",
    ]
    found = sections("a.docx", docx("".join(map(paragraph, [*lines, "One."]))))
    assert [section.id[8:] for section in found] == [
        "§ 1",
        "§ 2",
        "Pet Terms, § 1",
        "Pet Terms, § 2",
    ]


def test_a_markdown_section_keeps_the_heading_above_it(sections):
    text = "## G. Fees\n### 3. Late\nPay.\n## H. Data\n### 3. Use\nKeep.\n"
    text += "## Dogs\n### Limits\nTwo.\n## Cats\n### Limits\nOne.\n"
    ids = [section.id[6:] for section in sections("a.md", text)]
    assert ids == ["§ G.3", "§ H.3", "Dogs, Limits", "Cats, Limits"]


def test_blocks_and_numbers_are_printed_and_read_back(sections):
    body = numbered("Rent", 0) + noted("It is due.", 1)
    found = sections(
        "a.docx", docx(body, numbering=numbering(LEVELS), footnotes=footnotes("In May."))
    )
    again = sections("a.jsonl", "\n".join(json.dumps(to_record(section)) for section in found))
    assert again == found and again[0].blocks and again[0].numbers


@pytest.mark.parametrize("name", ["cp-csa-ai", "cp-pilot", "cp-psa", "uk-longfield-order"])
def test_each_number_that_word_shows_ends_the_citation(data, name):
    for outline in outlines_of(read(data / "docx" / f"{name}.docx")):
        for start, end, *_ in outline.section.numbers:
            shown = re.findall(r"\w+", outline.section.text[start:end])
            is_quoted = (block := outline.block_at(start)) and block[2] == "quotation"
            assert is_quoted or re.findall(r"\w+", outline.citation(start))[-len(shown) :] == shown


def test_what_was_stated_of_a_text_that_has_since_changed_does_no_harm(sections):
    body = numbered("Rent", 0) + noted("It is due.", 1) + paragraph("(a) Pay.")
    (stated,) = sections(
        "a.docx", docx(body, numbering=numbering(LEVELS), footnotes=footnotes("Soon."))
    )
    for text in ("", "Due.", f"The {stated.text}"):
        changed = replace(stated, text=text)
        assert not outlines_of([changed])[0].blocks
        assert mine([changed, stated]).sections
