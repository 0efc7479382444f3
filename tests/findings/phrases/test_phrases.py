import pickle
import random
from itertools import pairwise

import pytest

from dupex_spacy import InputError, mine
from dupex_spacy.document.placeholders import Finder
from dupex_spacy.document.tokens.recipe import Recipe
from dupex_spacy.findings.phrases.phrase import saving
from dupex_spacy.findings.phrases.trimming import trimmed
from dupex_spacy.lang import lexicon
from dupex_spacy.run import mine_sections
from dupex_spacy.section import Section
from dupex_spacy.settings import Settings

ENGLISH = lexicon("en")


def mined(texts, **settings):
    sections = [Section(id=str(i), text=text) for i, text in enumerate(texts)]
    return mine_sections(sections, Recipe(Settings(**settings), Finder()))


@pytest.mark.parametrize(
    ("pattern", "phrase"),
    [
        (". — {enum} the fee is due ; {enum}", "the fee is due"),
        (") the fee is due (", "the fee is due"),
        ("( as defined in {reference} ) ,", "( as defined in {reference} )"),
        ("the fee is due ( if", "the fee is due"),
        ("any ) the fee is due", "the fee is due"),
        ("( the fee is due", "the fee is due"),
        ("the fee ( if any ) )", "the fee ( if any )"),
        ("; and {enum} the fee is due ; or", "the fee is due"),
        ("' s fee is due", "fee is due"),
        ('the " fee " .', 'the " fee "'),
        ('" the fee is due', "the fee is due"),
        ("§ 5 applies at 5 %", "§ 5 applies at 5 %"),
        ("] . {enum} [ reserved ] . {enum} [ reserved ] . {enum} [", "[ reserved ]"),
        (". . . . . .", ""),
    ],
)
def test_edges_are_trimmed(pattern, phrase):
    tokens = tuple(pattern.split())
    assert " ".join(tokens[trimmed(tokens, ENGLISH)]) == phrase


def test_words_saved_count_only_what_a_term_could_replace():
    assert saving(["in", "the", "case", "of", "a"], 500, ENGLISH) == 0
    wording = ["of", "the", "well", "-", "kept", "harbor", "wall", "of", "{reference}"]
    assert saving(wording, 20, ENGLISH) == 20 * (3 - 2) - (3 + 5)


def test_occurrences_are_exact_and_never_overlap(sample_sections):
    result = mine(sample_sections)
    texts = {section.id: section.text for section in sample_sections}
    places = [place for phrase in result.phrases for place in phrase.occurrences]
    assert all(texts[p.section][p.start : p.end] == p.text for p in places)
    places.sort(key=lambda place: (place.index, place.start))
    assert all(a.index < b.index or a.end <= b.start for a, b in pairwise(places))
    assert all(2 <= p.count <= p.total and p.length >= 5 for p in result.phrases)
    assert len({phrase.id for phrase in result.phrases}) == len(result.phrases) > 20
    saved = [phrase.words_saved for phrase in result.phrases]
    assert saved == sorted(saved, reverse=True)


@pytest.mark.parametrize("search", ["deep", "paper"])
def test_the_order_of_the_sections_changes_no_phrase(sample_sections, search):
    texts = [section.text for section in sample_sections]
    found = [
        [(p.id, p.count, p.total) for p in mined(each, search=search).phrases]
        for each in (texts, random.Random(0).sample(texts, len(texts)))
    ]
    assert found[0] == found[1]


def test_a_phrase_keeps_its_id_and_shows_its_source_wording():
    texts = [f"The Harbor Master\nshall refund ${n}0 within {n} days." for n in range(2, 6)]
    (phrase,) = mine(texts).phrases
    assert phrase.text == "the harbor master shall refund {money} within {period}"
    assert phrase.wording == "The Harbor Master shall refund $20 within 2 days"
    assert phrase.id == "p66889f169a98"


def test_total_counts_the_places_inside_longer_phrases():
    short = "rules of the river harbor board"
    long = f"Every master of a vessel must obey the {short} while moored at any public quay."
    fillers = ["Read", "Print", "Amend", "Repeal", "Post", "Keep", "Cite", "Sell", "Lend", "Copy"]
    others = [f"{word} {short} {word.lower()}ing." for word in fillers]
    counts = {p.text: (p.count, p.total) for p in mine([long] * 5 + others).phrases}
    assert counts[short] == (10, 15)


def test_no_phrase_crosses_a_boundary():
    texts = [
        "Fees for mooring a boat\nThe owner pays the fee in full. The Board keeps a true record."
    ]
    by_sentence = {phrase.text for phrase in mined(texts * 4).phrases}
    assert by_sentence == {
        "fees for mooring a boat",
        "the owner pays the fee in full",
        "the board keeps a true record",
    }
    (whole,) = mined(texts * 4, boundaries="section").phrases
    assert (whole.length, whole.count) == (19, 4)


@pytest.mark.parametrize("search", ["deep", "paper"])
@pytest.mark.parametrize("boundaries", ["sentence", "section"])
@pytest.mark.parametrize("line", ["[Reserved].", "This item is left blank on purpose."])
def test_a_run_of_equal_lines_is_no_ladder(search, boundaries, line):
    text = "".join(f"({i}) {line}\n" for i in range(1, 201))
    result = mined([text], search=search, boundaries=boundaries)
    assert [phrase.count for phrase in result.phrases] == ([200] if " " in line else [])


def test_a_result_pickles_and_turns_into_rows(sample_sections):
    result = mine(sample_sections)
    copy = pickle.loads(pickle.dumps(result))
    for what in ("phrases", "occurrences", "variants"):
        assert copy.to_rows(what) == result.to_rows(what) != []
    with pytest.raises(InputError, match="'phrases'"):
        result.to_rows("sentences")


def test_the_notebook_table_escapes_the_text():
    html = mine(["The <script>alert(1)</script> tag is only text here."] * 3)._repr_html_()
    assert "&lt;script&gt;" in html
    assert "<script" not in html


def test_a_frequent_number_that_no_rule_caught_comes_with_a_rule():
    texts = [f"File Form {n}0 with the clerk of 1934." for n in range(1, 15)]
    (missed,) = [m for m in mine(texts).missed_patterns if m.text == "form #"]
    finder = Finder(patterns=[{"label": "FORM", "regex": missed.regex}])
    assert (missed.count, finder(texts[0])[0]) == (14, (5, 12, "FORM"))


def test_the_papers_opening_example_is_found(opening_example):
    texts = [phrase.text for phrase in mine(opening_example).phrases]
    for wording in (
        "shall make use of the mails or any means or instrumentality of interstate commerce",
        "by means of any manipulative , deceptive , or other fraudulent device or contrivance",
    ):
        assert any(wording in text for text in texts)


def test_one_drifted_copy_does_not_cut_a_clause_in_two(sample_sections):
    clause = "{money} or by imprisonment for not more than {period} , or both"
    assert any(phrase.text.endswith(clause) for phrase in mine(sample_sections).phrases)


def test_a_small_word_at_the_edge_makes_no_second_phrase():
    wording = "necessary for safe navigation upon inland waters"
    names = [f"{a}{b}x" for a in "bcdfghjklmnp" for b in "aeiou"]
    texts = [f"{n} {'as the ' * (i % 2)}{wording} {n}y" for i, n in enumerate(names)]
    texts += [f"{a} {b} {c}" for a, b, c in zip(names, names[7:], names[20:], strict=False)]
    result = mine(texts)
    assert [(phrase.text, phrase.count) for phrase in result.phrases] == [(wording, 60)]
