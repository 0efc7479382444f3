import re
import textwrap
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from dupex_spacy.errors import InputError
from dupex_spacy.readers import read
from dupex_spacy.readers.pdf import document
from tests.cases import case
from tests.readers.samples import column, pdf

PROSE = (
    "The keeper of a ferry shall carry every traveller who pays the toll and shall not leave "
    "the bank while a cart is being loaded or a horse is loose on the deck, and the council may "
    "withdraw the licence of a keeper who has twice been warned in writing within one season "
    "of any failure to keep the landing clear of mud, ropes and other things that may cause harm."
)
IMAGE = "q 500 0 0 700 50 50 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q"


@pytest.mark.parametrize("kind", ["line numbers, footers", "Running headers"])
def test_page_furniture(text, kind):
    pages = [column(page.splitlines()) for page in case(kind)["input"].split("\f")]
    assert text("a.pdf", pdf(pages)) == case(kind)["expected"]["text"]


def test_pleading_paper_with_a_stamp(text):
    numbers = column([f"{n:2}" for n in range(1, 29)], x=30)
    stamp = [(590, 300, "Filed by the clerk", 8, True)]
    assert text("a.pdf", pdf([numbers + column(textwrap.wrap(PROSE, 60)) + stamp])) == PROSE


def test_a_numbered_list_keeps_its_numbers(text):
    lines = [f"{n} The keeper shall mend rope {n}." for n in range(1, 7)]
    assert text("a.pdf", pdf([column(lines)])).split() == " ".join(lines).split()


@pytest.mark.parametrize("order", ["by column", "right first", "by row"])
@pytest.mark.parametrize("count", [2, 3])
def test_columns_in_whatever_order_they_are_drawn(text, order, count):
    lines = textwrap.wrap(PROSE, 24)
    height = -(-len(lines) // count)
    page = [(50 + 170 * (i // height), 700 - 12 * (i % height), t) for i, t in enumerate(lines)]
    keys = {"by column": lambda p: p[0], "right first": lambda p: -p[0], "by row": lambda p: -p[1]}
    title = [(100, 740, "AN ACT ABOUT FERRIES AND THEIR KEEPERS")]
    assert text("a.pdf", pdf([sorted(page, key=keys[order]) + title])) == f"{title[0][2]}\n{PROSE}"


def test_a_wrapped_cell_stays_whole(text):
    page = column(["Late", "payment"]) + column(["Interest runs from", "the due date."], x=200)
    assert text("a.pdf", pdf([page])).split() == [
        "Late",
        "payment",
        "Interest",
        "runs",
        "from",
        "the",
        "due",
        "date.",
    ]


def test_real_hyphens_are_kept(text):
    lines = ["A co-owner may sub-", "mit to a third-", "party or a co-", "owner any pre-"]
    lines += ["and post-sale non-", "Federal claim in 30-", "day periods."]
    assert text("a.pdf", pdf([column(lines)])) == (
        "A co-owner may submit to a third-party or a co-owner any pre- and post-sale "
        "non-Federal claim in 30-day periods."
    )


def test_a_footnote_waits_for_the_end_of_the_sentence(text):
    lines = textwrap.wrap(PROSE, 60)
    pages = [[*column(lines[:3]), (72, 90, "1 See the map.", 7)], column([*lines[3:], "It ends."])]
    assert text("a.pdf", pdf(pages)) == f"{PROSE}\n1 See the map.\nIt ends."


def test_sections_and_their_pages(sections):
    pages = [["SEC. 1. FEES.", "The keeper of a ferry shall pay the"], ["fee.", "SEC. 2. Go home."]]
    first, second = sections("a.pdf", pdf([column(lines) for lines in pages]))
    assert (first.id, first.heading) == ("a.pdf, § 1", "FEES")
    assert (first.page_at(), first.page_at(len(first.text) - 1), second.page_at()) == (1, 2, 2)


def test_scans(text):
    with pytest.raises(InputError, match="run OCR"):
        text("a.pdf", pdf([f"{IMAGE} BT /F 9 Tf 9 9 Td (Scanned copy) Tj ET"]))
    with pytest.warns(UserWarning, match="only images on page 2; run OCR"):
        assert text("a.pdf", pdf([column(["Pay."]), IMAGE])) == "Pay."


def test_a_sentence_is_furniture_only_in_the_margin(text):
    notice, clause = "Printed copies may be out of date.", "Each party bears its own costs."
    bodies = [[clause, f"The {who} shall sign."] for who in ("keeper", "council", "clerk")]
    pages = [[*column(body), (72, 30, notice)] for body in bodies]
    assert text("a.pdf", pdf(pages)).split() == " ".join(map(" ".join, bodies)).split()


def test_a_header_that_changes_but_counts_the_pages(text):
    topics = ["Tolls", "Horses", "Ropes"]
    pages = [[(72, 750, f"{t} {n}"), (72, 700, f"Mind the {t}.")] for n, t in enumerate(topics, 41)]
    assert text("a.pdf", pdf(pages)).split() == " ".join(f"Mind the {t}." for t in topics).split()


def test_a_heading_at_the_top_of_each_page_stays(sections):
    pages = [
        [(72, 720, f"Article {n}"), (72, 680, f"Mend rope {c}.")] for n, c in enumerate("abc", 1)
    ]
    assert [s.id for s in sections("a.pdf", pdf(pages))] == [f"a.pdf, Article {n}" for n in "123"]


def test_an_upright_watermark(text):
    lines = textwrap.wrap(PROSE, 60)
    pages = [[*column(lines[i : i + 2]), (150, 400, "COPY", 70)] for i in range(0, len(lines), 2)]
    assert text("a.pdf", pdf(pages)).split() == PROSE.split()


@pytest.mark.parametrize("has_credit", [True, False])
def test_small_type_is_a_note_only_below_a_section_of_a_code(text, has_credit):
    lines = [
        ("\xa71. Tolls", 12),
        ("The keeper shall post the tolls.", 10),
        *[("(May 4, 1951, ch. 7, 65 Stat. 9.)", 10)] * has_credit,
        ("The word tolls was put for fares.", 9),
        ("\xa72. Ropes", 12),
        ("The keeper shall mend these:", 10),
        ("the bow rope and the stern rope.", 9),
    ]
    found = text("a.pdf", pdf([[(72, 700 - 14 * i, *line) for i, line in enumerate(lines)]]))
    assert ("fares" not in found) == has_credit
    assert "post the tolls" in found and "stern rope" in found


def test_a_sentence_in_the_margin_of_both_pages(text):
    lines = textwrap.wrap(PROSE, 60)
    header = (72, 760, "This paper is not an offer to anyone.")
    pages = [[header, *column(part, top=700)] for part in (lines[:3], lines[3:])]
    assert text("a.pdf", pdf(pages)).split() == PROSE.split()


@pytest.mark.parametrize("has_form", [True, False])
def test_an_entry_takes_the_place_of_its_blank(text, has_form):
    field = "<</Subtype/Widget/FT/Tx/T(a)/V({})/F {}/Rect[96 717 150 731]>>".format
    form = "/AcroForm<</Fields[]>>" * has_form
    page = column(["Pay _________, or go."])
    content = pdf([page], annotations=field("ten", 4) + field("unseen", 2), catalog=form)
    assert text("a.pdf", content) == "Pay ten, or go."


def test_a_strike_out_made_in_a_viewer(text):
    note = "<</Subtype/StrikeOut/Rect[96 718 114 728]>>"
    assert text("a.pdf", pdf([column(["You may must pay."])], annotations=note)) == "You must pay."


def test_a_border_strikes_nothing_and_white_text_shows_only_on_colour(text):
    words = "BT /F 10 Tf 72 {} Td ({}) Tj ET\n".format
    page = words(700, "Pay.") + "20 702.5 570 0.5 re f 60 670 100 20 re f 1 g\n"
    assert text("a.pdf", pdf([page + words(676, "Go.") + words(650, "No.")])).split() == [
        "Pay.",
        "Go.",
    ]


@pytest.mark.parametrize("shift", [-29, 1, 3, 13])
def test_shifted_codes_are_not_mined_in_silence(text, shift):
    def shifted(letter):
        return chr(ord(letter) + shift if shift < 0 else (ord(letter) - 97 + shift) % 26 + 97)

    lines = textwrap.wrap(PROSE, 60)
    garbled = [re.sub("[a-z]", lambda match: shifted(match[0]), line) for line in lines]
    with pytest.raises(InputError, match="OCR"):
        text("a.pdf", pdf([column(garbled)]))
    with pytest.warns(UserWarning, match="on page 3; if it is garbled"):
        text("a.pdf", pdf([column(lines), column(lines[::-1]), column(garbled)]))


def test_list_numbers_that_are_drawn_first(text):
    items = ["mend the ropes;", "post the tolls; and", "sweep the deck."]
    page = column(["(a)", "(b)", "(c)"]) + column(items, x=110)
    assert text("a.pdf", pdf([page])).split("\n") == [
        f"({n}) {t}" for n, t in zip("abc", items, strict=True)
    ]


@pytest.mark.parametrize("has_pages", [True, False])
def test_contents_do_not_put_the_body_in_a_schedule(sections, has_pages):
    heads = ["1. Tolls", "2. Ropes", "Schedule 1"]
    contents = [(72, 700 - 30 * i, line) for i, line in enumerate(["Contents", *heads])]
    contents += [(500, 670 - 30 * i, "2") for i in range(3 * has_pages)]
    body = [line for head in heads for line in (head, "The keeper shall see to it.")]
    found = sections("a.pdf", pdf([contents, [(72, 700 - 30 * i, t) for i, t in enumerate(body)]]))
    assert [s.id for s in found] == ["a.pdf, § 1", "a.pdf, § 2", "a.pdf, Schedule 1"]


def test_threads_take_turns(write, monkeypatch):
    inside, most = [], []
    read_page = document._page

    def watched(*arguments):
        inside.append(None)
        time.sleep(0.001)
        most.append(len(inside))
        page = read_page(*arguments)
        inside.pop()
        return page

    monkeypatch.setattr(document, "_page", watched)
    name = write("a.pdf", pdf([column(textwrap.wrap(PROSE, 60))]))
    with ThreadPoolExecutor(8) as pool:
        assert {found[0].text for found in pool.map(read, [name] * 32)} == {PROSE}
    assert max(most) == 1


@pytest.mark.parametrize(
    "turn", ["1 0 0 1 0 0", "0 1 -1 0 612 0", "-1 0 0 -1 612 792", "0 -1 1 0 0 792"]
)
@pytest.mark.parametrize(
    "rule", ["96 502.7 18 .6 re f", "18 0 0 .6 96 502.7 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI"]
)
def test_a_rule_strikes_in_any_direction(text, turn, rule):
    page = f"{turn} cm BT /F 10 Tf 72 500 Td (You may must pay.) Tj ET {rule}"
    assert text("a.pdf", pdf([page])) == "You must pay."


def letter_by_letter(line, y):
    """As some browsers print. "|" is a space that was squeezed to almost nothing."""
    x, stream = 72.0, ""
    for letter in line:
        stream += "" if letter in " |" else f"BT /F 10 Tf {x} {y} Td ({letter}) Tj ET\n"
        x += 0.3 if letter == "|" else 6
    return stream


def test_a_squeezed_space_is_one_where_the_document_mostly_has_it(text):
    lines = ["Ask the owner, pay the owner,", "tell the|owner, and theowner", "may be or may|be go"]
    lines += ["as the owner maybe maybe says."]
    page = "".join(letter_by_letter(line, 700 - 12 * i) for i, line in enumerate(lines))
    assert text("a.pdf", pdf([page])) == (
        "Ask the owner, pay the owner, tell the owner, and theowner may be or maybe go "
        "as the owner maybe maybe says."
    )


def test_a_layer_that_is_switched_off_gets_a_warning(text):
    layers = "/OCProperties<</OCGs[3 0 R]/D<</OFF[3 0 R]>>>>"
    with pytest.warns(UserWarning, match="layer that is switched off"):
        assert text("a.pdf", pdf([column(["Pay now."])], catalog=layers)) == "Pay now."


def test_a_symbol_without_a_meaning_gets_a_warning(text):
    page = (
        "BT /F 10 Tf 72 700 Td (Pay ) Tj /Span<</ActualText<FEFFF0A3>>> BDC (x) Tj EMC ( 4.) Tj ET"
    )
    with pytest.warns(UserWarning, match="symbols whose font"):
        text("a.pdf", pdf([page]))
