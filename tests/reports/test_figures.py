import pytest

from dupex_spacy import Section, mine
from dupex_spacy.findings.result import Comparison
from dupex_spacy.reports.figures import (
    Share,
    division,
    group_shares,
    most_repetitive,
    section_shares,
    totals,
)

# Thirteen words and a comma.
CLAUSE = "Each party shall bear its own costs of negotiating, and signing this agreement"


@pytest.fixture(scope="module")
def result():
    texts = [f"{CLAUSE}.", "", f"Rent is due. {CLAUSE}. {CLAUSE}.", "Keys go back."]
    sections = [
        Section(id=f"§ {i}", text=text, hierarchy=(("chapter", "AABB"[i]),))
        for i, text in enumerate(texts)
    ]
    return mine(sections)


def test_words_are_counted_without_punctuation(result):
    sums = totals(result)
    assert (sums.sections, sums.words, sums.words_in_phrases) == (4, 45, 39)
    assert sums.words_saved == result.phrases[0].words_saved
    assert sums.compression == result.model.compression


def test_each_section_and_chapter_has_its_share(result):
    counts = [(share.words, share.words_in_phrases) for share in section_shares(result)]
    assert counts == [(13, 13), (0, 0), (29, 26), (3, 0)]
    assert division(result.sections) == "chapter"
    assert group_shares(result, "chapter") == [
        Share("chapter A", 13, 13),
        Share("chapter B", 32, 26),
    ]


def test_a_comparison_sums_its_groups(result):
    sums = totals(Comparison("file", {"a": result, "b": result}))
    assert (sums.words, sums.bits_after) == (90, 2 * result.model.bits_after)


def test_files_of_one_section_each_are_no_division():
    assert division([Section(id=name, text="", file=name) for name in "abc"]) is None


def test_a_very_short_part_does_not_head_the_list():
    shares = [Share("short", 8, 8), Share("clean", 900, 0), Share("long", 900, 300)]
    assert [share.name for share in most_repetitive(shares)] == ["long", "short"]


def test_chapters_of_different_documents_are_not_added_up():
    def sections(*places):
        return [
            Section(id=f"{file}{i}", text="", file=file, hierarchy=(("chapter", chapter),))
            for i, (file, chapter) in enumerate(places)
        ]

    assert division(sections("a1", "a1", "a2", "b1", "b2")) == "file"
    assert division(sections("a1", "b1", "c2", "d2")) == "chapter"
