import csv

import pytest
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.boundaries import LABELS, LAYOUTS, draw_sample, errors, moved, texts, wrap
from dupex_spacy.characters import normalise
from dupex_spacy.document.tokens.sentences import sentence_starts

# "|" marks each place where a sentence or heading begins.
SENTENCES = [
    "",
    "The fee is due. |It is not refunded. |Is it owed? |Yes.",
    'It is called the "Fund." |Money in it lapses.',
    "See 15 U.S.C. 78o and Pub. L. No. 99-5, div. A, 100 Stat. 12. |Both apply.",
    "It is void under 33 U.S.C. 1251 et seq. and 40 C.F.R. Part 2.",
    "It is void (33 U.S.C. 1251 et seq.). |Fees are kept.",
    "Acme, Inc. (the Seller) and Acme Ltd. Holdings agree to Amendment No. 2.",
    "Notice goes to Acme, Inc. |The Buyer pays for it.",
    "Notice goes to Acme, Inc. |4.2 Fees. |Buyer pays.",
    "The answer is yes or no. |Silence is neither.",
    "The rate is 4.2 percent under Section 4.2. |Interest is simple.",
    "The U.S. Treasury pays X. Y. Holdings, e.g. Fund II, by 5 p.m. Monday.",
    "The form is in Exhibit A. |Buyer signs it.",
    "It lapses under Section 5. |Buyer is told.",
    "It ends. |2. Buyer pays. |A. Seller ships. |iv. Both sign.",
    '"pier" includes a quay. |"small vessel" means a boat. |The term "berth" means a place.',
    "SEC. 2. SHORT TITLE. |This Act has none.",
    "(b) RECORDS.-|The corporation shall keep records.",
    "(b) RECORDS.-|(1) IN GENERAL.-|Books are kept.",
    "1.1 Term. |This Agreement runs for a year.",
    "4.2 Late Fees: |Buyer shall pay them.",
    "4. FEES |4.1 Amount |The Buyer shall pay.",
    "4. Use Of The Marks. |Buyer may use them.",
    "They agree as follows: |1. Term. |It runs for a year.",
    "Buyer shall: a. Pay the fee; b. Keep the books; and c. Report.",
]
LINES = [
    "(a) In general\n|The Secretary shall act.",
    "(a) Loans\n|(1) Terms; limits\n|Loans made under this section bear interest at 5 percent.",
    "(a) Cases in which a fee may be charged\n|The Board decides.",
    "(a) Sums accounted for\n|The Board shall account for all sums that it receives.",
    "(a) Fees, costs, etc.\n|Subsection (b) applies.",
    "In this Act:\n|(1) Director\n|The term means the head of the Office.",
    "GENERAL TERMS\n|Buyer shall pay each invoice within thirty days.",
    "It ends.\n\n|ARTICLE IV\n\n|PAYMENT\n\n|Buyer shall pay.",
    "# Fees\n\n|Buyer pays.\n\n|## What is due\n\n|Everything is.",
    "## tools\n|tools are free.\n\n|## Fees.\n\n|_Note_: they are due.",
    "_Late fees._ |They are due to the office at Dock Road\n#200 in cash.",
    "(c) Limits on the harbor charges\n|Charges at a pier are capped, as\nare all other charges.",
    "(c) Loans made to the eligible\nIsland councils bear no interest.",
    "(h) Change or repeal of a rule\n|The Board may repeal any rule\nthat it has made.",
    "NO PROMISE IS GIVEN OF FITNESS FOR\nA GIVEN USE.",
    "Duties of the Seller\n\n|(a) to ship; and\n\n(b) to insure.",
    "The Board shall-\n(1) do x;\n(2) do y; and\n(3) do z.\n|(b) It may rest.",
    "The Board shall-\n\n(1) do x;\n\n(2) do y; or\n\n(3) do z.",
    "It lists:\n(1) The name;\n(2) The address; and\n(3) The fee.",
    "It lists:\n\n1. the name,\n\n2. the address, and\n\n3. the fee.",
    "It lists-\n(1) the name\n(2) the address\n(3) the fee.",
    "(a) Each agent of the United\nStates shall report to the\nSecretary within sixty\n(60) Days.",
    "The Seller shall ship to the United\n\n\nStates at its own cost.",
    "The Seller shall ship the\n\n12\n\n\nProducts at its own\n\ncost.",
    "The fee is set in Section\n5. |Buyer pays it under Pub.\nL. 99-5.",
]
GERMAN = [
    "Es gilt § 5 Abs. 2 Nr. 3 des Gesetzes. |Die Frist läuft.",
    "Die Frist beginnt am 1. Januar 2020. |Sie endet mit dem 18. Lebensjahr.",
    "Das gilt z. B. Dritten gegenüber bzw. Erben (BGBl. I S. 42). |Näheres folgt.",
    "Es gilt Absatz 2. |Der Rest entfällt.",
    "§ 7 Sitz\n\n|(1) Der Verein hat einen festen\nSitz im Inland.",
    "Das liegt vor. |Es haftet in der Regel der Halter\n\n1.  für Tiere,\n\n2.  für Boote.",
    "(1) Wer\n\n1.  ein Boot führt oder\n\n2.  ein Floß baut,\n\nzahlt eine Gebühr.",
    "Ein Bußgeld zahlt, wer\n\n1.  Abfall ablädt oder\n\n2.  Lärm macht.",
    "§ 2 Pflichten des Mieters\n\n|1. Der Mieter zahlt. |2. Er putzt.",
    "Erfasst sind\n\n1.  Vereine,\n\n2.  Stiftungen und\n\n3.  Gesellschaften.",
]


def marked(text, lang="en"):
    starts = sentence_starts(text, lang)
    return "|".join(text[a:b] for a, b in zip([0, *starts], [*starts, None], strict=True))


@pytest.mark.parametrize("expected", SENTENCES + LINES)
@pytest.mark.parametrize("line_end", ["\n", " \n"])
@pytest.mark.parametrize("space", [" ", "  "])
def test_english(expected, line_end, space):
    expected = expected.replace(" ", space).replace("\n", line_end)
    assert marked(expected.replace("|", "")) == expected


@pytest.mark.parametrize("expected", GERMAN)
def test_german(expected):
    assert marked(expected.replace("|", ""), "de") == expected


@pytest.mark.parametrize("expected", SENTENCES)
def test_wrapping_at_any_width_keeps_the_sentences(expected):
    for width in range(20, 80):
        assert marked(wrap(expected.replace("|", ""), width)).replace("\n", " ") == expected


def test_a_language_without_word_lists_still_has_sentences():
    assert marked("Le prix est dû. Évitez le retard.", "fr") == "Le prix est dû. |Évitez le retard."


PIECES = [*'. . \n \n-:;"()#*?', "The", "A", "1", "4.2", "(a)", "Inc", "No", "and", "is", "FEES"]


@given(st.lists(st.sampled_from(PIECES), max_size=40).map("".join) | st.text(), st.booleans())
def test_offsets_rise_and_point_at_text(raw, german):
    text = normalise(raw).text
    starts = sentence_starts(text, "de" if german else "en")
    assert starts == sorted(set(starts))
    assert all(0 < start < len(text) and text[start] not in " \n" for start in starts)


@pytest.mark.parametrize("unit", ["\n", " ", ".", ":", "(a)", "A. ", "1.", "and\n", "; \n"])
def test_a_long_run_holds_no_sentence(unit):
    assert sentence_starts("it is " + unit * 50_000) == []


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layout_moves_few_boundaries_in_real_text(data, layout):
    statutes = texts(data / "usc-2019/title-15.jsonl.gz")[::10]
    contracts = [texts(path)[0] for path in sorted(data.glob("contracts/*.txt"))[::6]]
    limit = 0.02 if layout.startswith("wrapped") else 0.005
    assert moved(statutes, LAYOUTS[layout]) < limit
    assert moved(contracts, LAYOUTS[layout]) < limit


def test_the_labelled_places_are_the_random_sample(data):
    with LABELS.open(encoding="utf-8", newline="") as lines:
        _, *rows = csv.reader(lines)
    assert [row[:-1] for row in rows] == [list(map(str, place)) for place in draw_sample(data)]


def test_few_labelled_places_are_wrong(data):
    counts = errors(data, sentence_starts).values()
    assert sum(count["false"] + count["missed"] for count in counts) <= 20
