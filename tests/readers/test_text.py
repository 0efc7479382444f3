import io
import random
import textwrap

import pytest

from dupex_spacy import mine
from dupex_spacy.errors import InputError
from dupex_spacy.readers import read
from tests.cases import case

LEASE = "The café’s rent is €40 — “net” — payable to Müller.\nIt falls due each month.\n"
WORDS = ["tenant", "shall", "keep", "the", "garden", "tidy", "and", "mend", "any", "fence"]


def page(seed):
    return " ".join(random.Random(seed).choices(WORDS, k=180)) + "."


def test_a_file_is_one_section_with_its_own_characters(sections):
    original = case("offsets fall outside")["input"]["a.txt"]
    (section,) = sections("a.txt", original)
    assert (section.id, section.file, section.text) == ("a.txt", "a.txt", original)
    assert section.line_at(original.index("Pay")) == 2


def test_standard_input(monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(LEASE.encode("utf-16"))))
    assert [(s.id, s.text) for s in read("-")] == [("-", LEASE)]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode_encodings(text, encoding):
    assert text("A.TXT", LEASE.encode(encoding)) == LEASE


def test_a_code_page_is_guessed_aloud_or_named(text):
    with pytest.warns(UserWarning, match="cp1252.*--encoding"):
        assert text("a.txt", LEASE.encode("cp1252")) == LEASE
    assert text("a.txt", "Договор".encode("cp1251"), encoding="cp1251") == "Договор"


def test_damaged_utf8_is_not_taken_for_a_code_page(text):
    with pytest.raises(InputError, match=r"a\.txt, line 3: not valid utf-8.*--encoding"):
        text("a.txt", LEASE.encode() + b"\xff")


@pytest.mark.parametrize("kind", ["line numbers, footers", "Running headers"])
def test_text_copied_from_print(sections, kind):
    found = sections("a.txt", case(kind)["input"])
    assert " ".join(found[0].text.split()) == case(kind)["expected"]["text"]
    assert not mine(found).phrases


@pytest.mark.parametrize("width", [60, 10_000])
@pytest.mark.parametrize(
    "footer",
    [
        "\n\n{n}\n\n",
        "\n\n- {n} -\n\n",
        " Page {n} of 5\n",
        "\n\nAcme Lease 2024\n\n",
        "\nAcme Lease, draft\n{n}\n\f",
        " {n}\n\nSource: ACME CORP, 10-K, 3/4/2020\n\n\n\n\n",
        "\n\n* Words were omitted here and filed with the regulator under seal.  {n}\n\n",
        " * Words were omitted here and filed with the regulator under seal.\n\n\n\n\n",
    ],
)
def test_footers_are_left_out_however_the_text_is_wrapped(text, footer, width):
    printed = "".join(page(n) + footer.format(n=n) for n in range(1, 6))
    lines = [line if "\f" in line else textwrap.fill(line, width) for line in printed.split("\n")]
    assert text("a.txt", "\n".join(lines)).split() == " ".join(map(page, range(1, 6))).split()


def test_lines_keep_their_numbers_after_a_footer(sections):
    (section,) = sections("a.txt", "The tenant shall\n\nPage 1 of 2\n\npay rent.\n\nPage 2 of 2\n")
    assert section.text == "The tenant shall\npay rent.\n"
    assert section.line_at(section.text.index("pay")) == 5


@pytest.mark.parametrize(
    "original",
    [
        "".join(f"{page(n)}\n\nNo waiver binds unless it is written.\n\n\n\n\n" for n in range(6)),
        "".join(f"Article {n}\n{page(n)}\n\f" for n in range(1, 7)),
        "".join(f"Each party bears its own costs.\nRule {c} applies.\n\f" for c in "ABCD"),
        "".join(f"{n} The holder shall file a return.\n" for n in range(1, 9)),
        "".join(f"({n}) [Reserved].\n" for n in range(1, 200)),
        "Fees\n\n10\n\n11\n\n12\n\nSee Page 2 of 9 for more.",
    ],
)
def test_real_repetition_is_not_furniture(text, original):
    assert text("a.txt", original) == original


def test_a_million_characters(text):
    original = "".join(f"Section {i}. The holder shall file a return.\n" for i in range(25_000))
    assert text("a.txt", original) == original


def test_form_feeds_outrank_wide_spacing(text):
    clauses = [f"The {who} shall mend the rope. " * 30 for who in ("keeper", "owner", "clerk") * 4]
    pages = ["\n\n\n\n".join(clauses[i : i + 4]) for i in (0, 4, 8)]
    printed = "\f".join(f"Ferry Rules\n\n\n\n{page}\n\n\n\nHarbor Office\n" for page in pages)
    assert text("a.txt", printed).split() == " ".join(clauses).split()


def test_markup_in_a_text_file_is_named(text):
    with pytest.warns(UserWarning, match="holds markup"):
        text("a.txt", "Terms: " + "<b>Pay.</b> " * 9)
