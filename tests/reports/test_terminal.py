import re
from pathlib import Path

import pytest

from dupex_spacy import Section, mine, read
from dupex_spacy.document.placeholders import Finder
from dupex_spacy.document.tokens.recipe import Recipe
from dupex_spacy.findings.citations import citations, shared_path, short_forms
from dupex_spacy.findings.corpus import Corpus
from dupex_spacy.run import mine_groups, mine_sections
from tests.reports.rendering import render_text

SAMPLE = Path(__file__).parents[2] / "corpus" / "sample.jsonl"


@pytest.fixture(scope="module")
def result():
    return mine(read(SAMPLE))


def test_the_summary_has_every_kind_of_finding(result):
    text = render_text(result)
    titles = [
        "Most repetitive",
        "Copied passages",
        "Duplicated phrases",
        "Worth a look",
        "Families",
        "Ways to shorten",
    ]
    assert sorted(titles, key=text.index) == titles
    assert result.clones[0].id in text
    assert next(phrase.id for phrase in result.phrases if not phrase.is_folded) in text
    assert "error" not in text.lower()
    assert "chapter 3. Ferries" in text


@pytest.mark.parametrize(
    ("found", "usual"),
    [
        ("notice [or] an opportunity", "elsewhere [and] 6 times"),
        ("may [ ] sell,", "elsewhere [not] "),
    ],
)
def test_the_usual_words_stand_below_the_found_ones(result, found, usual):
    lines = render_text(result, top=100).splitlines()
    (i,) = [i for i, line in enumerate(lines) if found in line]
    assert usual in lines[i + 1]
    assert lines[i].index("[") == lines[i + 1].index("[")


@pytest.mark.parametrize("width", [50, 80, 100])
def test_no_line_is_wider_than_the_terminal(result, width):
    comparison = mine_groups(read(SAMPLE), "chapter", Recipe(finder=Finder()))
    for outcome in (result, comparison):
        text = render_text(outcome, top=100, patterns=True, width=width)
        assert [line for line in text.splitlines() if len(line) >= width] == []


def test_the_usual_words_are_not_taken_from_a_heading_in_capitals():
    clause = "Each holder of a {} licence shall file a return with the registrar of deeds."
    texts = [
        clause.format("ferry").upper(),
        *[clause.format("ferry")] * 7,
        clause.format("ferries"),
    ]
    assert "elsewhere [ferry] 8 times" in render_text(mine(texts))


def test_top_says_what_it_leaves_out(result):
    text = render_text(result, top=2)
    assert f"the first 2 of {len(result.phrases) - len(result.clone_of)}" in text
    assert " 3. " not in text.partition("Duplicated phrases")[2]
    assert "--top" in text and "--top" not in render_text(result, top=1000)


def test_styles_add_nothing_but_type(result):
    assert re.sub(r"\x1b\[\dm", "", render_text(result, styled=True)) == render_text(result)


def test_groups_are_compared_by_compression():
    comparison = mine_groups(read(SAMPLE), "chapter", Recipe(finder=Finder()))
    shown = re.findall(r"^chapter.* ([\d.]+)% +\d+% +[\d,]+$", render_text(comparison), re.M)
    shares = sorted((r.model.compression for r in comparison.groups.values()), reverse=True)
    assert shown == [f"{100 * share:.1f}" for share in shares]


def test_a_placeholder_shows_only_where_the_copies_differ():
    clause = "The Tenant shall pay ${} to the Landlord within 30 days after each written demand."
    (phrase,) = mine([clause.format(amount) for amount in (5, 70, 900)]).phrases
    assert "Tenant shall pay {money} to the Landlord within 30 days" in phrase.headline


def test_numbers_that_the_rules_missed_get_a_hint():
    found = mine([f"The holder shall file Form {1000 + i} with the registrar." for i in range(30)])
    assert 'form #: 30 times, as in "Form 1000"' in render_text(found)
    assert "Hint" not in render_text(mine_sections(found.sections, Recipe()))


def test_text_ids_and_groups_cannot_steer_the_terminal():
    bad = "\x1b]0;x\x07\x9b2J\u202e\x08"
    clause = f"The holder shall {bad} file a return {{}} the registrar of deeds in each year."
    sections = [
        Section(id=f"{bad}{i}", text=clause.format("with" if i else "to"), metadata={bad: bad})
        for i in range(9)
    ]
    for outcome in (mine(sections), mine_groups(sections, bad, Recipe())):
        text = render_text(outcome, patterns=True)
        assert "Worth a look" in text and "\\x1b]0;x" in text
        assert text.replace("\n", "").isprintable()


def test_a_citation_gives_what_a_reader_needs_to_find_the_place():
    anchors = ((0, 1), (10, 4))
    sections = [
        Section(id="§ 1", text="", file="code.xml", lines=anchors),
        Section(id="a.txt", text="", file="a.txt", lines=anchors),
        Section(id="§ 2", text="", file="act.pdf", pages=anchors),
    ]
    starts = [(2, 12), (0, 0), (0, 12), (1, 0), (1, 12), (1, 15)]
    corpus = Corpus(sections, Recipe().tokens(sections))
    places = [corpus.occurrence(i, start, start + 1) for i, start in starts]
    assert citations(places) == ["a.txt (lines 1, 4)", "§ 1 (twice)", "§ 2 (page 4)"]


def test_a_code_is_named_once_for_a_run_of_its_sections():
    places = ["9 W.C. § 1", "9 W.C. § 2", "7 W.C. § 3", "9 W.C. § 4"]
    assert short_forms(places) == ["9 W.C. § 1", "§ 2", "7 W.C. § 3", "9 W.C. § 4"]


def test_the_folder_of_many_files_is_named_once():
    files = [Section(id=f"a/b/deed{i}.txt", text="", file=f"a/b/deed{i}.txt") for i in range(9)]
    assert (shared_path(files), shared_path(files[:2])) == ("a/b/", "")


def test_so_is_the_file_of_many_sections():
    one = [Section(id=f"a/act.pdf, § 1/{i}", text="", file="a/act.pdf") for i in range(2)]
    other = Section(id="a/bill.pdf, § 1", text="", file="a/bill.pdf")
    assert (shared_path(one), shared_path([*one, other])) == ("a/act.pdf, ", "a/")


def test_a_scope_is_named_without_the_path():
    name = "the Harbor Dredging and Mooring Review Board"
    text = " ".join(
        f"{verb} {name} {time}."
        for verb, time in zip(
            ("Ask", "Tell", "Pay", "Warn", "Meet", "Sue"),
            ("now", "soon", "today", "often", "first", "last"),
            strict=True,
        )
    )
    file = "/home/deeds/act.md"
    sections = [
        Section(id=f"{file}, § {n}", text=each, file=file, hierarchy=(("part", "1"),))
        for n, each in enumerate((text, "Go home."), 1)
    ]
    summary = render_text(mine(sections))
    assert "all in § 1;" in summary and summary.count(file) == 1
