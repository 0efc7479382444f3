"""What the page opens on, where it says to stop, and what it can be narrowed to."""

import re

from dupex_spacy import Section, mine
from dupex_spacy.findings.kinds import PHRASES
from dupex_spacy.reports.leading import leading
from dupex_spacy.reports.page.sentences import Sentences
from tests.findings.clones.prose import sentences
from tests.findings.drafts import draft, mined
from tests.reports.page.pages import CLAUSE, clauses, data_of
from tests.reports.rendering import render_html, render_text


def test_the_page_opens_on_ten_things_of_several_kinds(visit, sample, expect):
    page = visit(sample)
    first = data_of(render_html(sample))["reports"][0]["first"]
    assert page.locator("main section").first.get_attribute("id") == "agenda"
    assert page.locator(".agenda > li").count() == len(first) == 10
    assert first[0] == ["variants", sample.variants[0].id]
    assert len({kind for kind, _ in first}) >= 3
    page.keyboard.press("j")
    page.keyboard.press("Enter")
    expect(page.locator("#reader")).to_be_visible()
    assert page.url.endswith(sample.variants[0].id)


def test_no_two_of_them_are_about_the_same_words():
    result = mine([sentences(1, 2)] * 6)
    assert result.phrases
    assert data_of(render_html(result))["reports"][0]["first"] == [["clones", result.clones[0].id]]


def test_a_clause_that_all_files_have_word_for_word_asks_for_nothing():
    result = mine(Section(id=name, file=name, text=sentences(1, 2)) for name in "abc")
    assert result.clones and not data_of(render_html(result))["reports"][0]["first"]


def test_no_minor_phrase_stands_above_the_line(visit):
    rule = "slow tug tows long rafts past old piers near wide green fields"
    result = mined(
        draft((rule, 9), ("Office of Locks, Weirs, and Inland Canals", 14)), clones=False
    )
    assert [phrase.is_minor for phrase in result.phrases] == [True, False]
    page = visit(result)
    assert "Office of Locks" in page.inner_text("#phrases tr:has(~ .stop)")
    assert rule in page.inner_text("#phrases .stop")


def test_a_line_says_where_to_stop_while_a_list_is_ranked(visit, sample):
    page, above = visit(sample), leading(PHRASES, sample.phrases)
    assert "Where to stop" in page.inner_text("#agenda .stopping")
    assert f"you can stop after {len(above)}" in page.inner_text("#phrases [role=status]")
    while not page.locator("#phrases .stop").count():
        page.click("#phrases [data-slot=more]")
    assert page.locator("#phrases tr:has(~ .stop)").count() == len(above)
    page.select_option("#phrases [name=sort]", "count")
    assert not page.locator("#phrases .stop").count()


def test_only_what_the_proposals_save_is_claimed(visit, sample):
    saved = [own.words_saved for own in sample.refactorings]
    text = visit(sample).inner_text("main")
    claimed = {int(n.replace(",", "")) for n in re.findall(r"saves? ([\d,]+) word", text)}
    assert sum(saved) in claimed <= {sum(saved), *saved} and "could go" not in text
    assert f"would save {sum(saved):,} words" in render_text(sample)


def test_bits_tokens_and_braces_stay_in_the_method(visit, sample):
    text = "".join(visit(sample).locator("main section:not(#method)").all_inner_texts())
    assert not re.search(r"\b(bits?|tokens?)\b|[{}]", text)


def test_a_difference_is_shown_in_its_whole_sentence(visit, expect):
    tail = ", whatever the tide, the wind or the weather on the open water may then happen to be"
    sections = clauses()
    sections[-1] = Section(id="last", text=sections[-1].text.replace("sails", f"sails{tail}"))
    page = visit(mine(sections))
    whole = CLAUSE.format("$6,000").replace("shall", "may") + f"{tail}."
    expect(page.locator("#drift .found .wording").first).to_have_text(whole)


def test_a_sentence_ends_with_its_item_and_is_cut_where_too_long():
    filler = "and so on " * 60
    text = f"One. The master shall\n(a) keep a log;\n(b) {filler}sound the horn {filler}again. Two."
    corpus = mine([text]).corpus

    def around(words):
        start = text.index(words)
        own = Sentences(corpus).around(corpus.occurrence(0, start, start + len(words)))
        return text[own.start : own.end], own.is_cut_before, own.is_cut_after

    assert around("a log") == ("(a) keep a log;", False, False)
    assert around("Two") == ("Two.", False, False)
    long, *cuts = around("the horn")
    assert cuts == [True, True] and len(long) < 300 and f" {long} " in text


def test_the_page_narrows_to_what_differs_between_files(visit, expect):
    same, drifted, inner = sentences(1, 2), sentences(3, 4), sentences(5, 6)
    files = {
        "a.txt": [same, drifted, inner, inner.replace(" ", " not ", 1), sentences(*range(10, 20))],
        "b.txt": [same, drifted.replace(" ", " never ", 1), sentences(*range(20, 30))],
    }
    result = mine(
        Section(id=f"{file}, § {i}", text=text, file=file)
        for file, own in files.items()
        for i, text in enumerate(own)
    )
    page, cards = visit(result), "#clones .cards > li"
    expect(page.locator(cards)).to_have_count(3)
    page.check(".narrowing input")
    expect(page.locator(cards)).to_have_count(1)
    assert "never" in page.inner_text(cards) and "“not”" not in page.inner_text("#agenda")
    assert page.is_hidden("#phrases") and page.is_hidden("[data-view=phrases]")
    page.uncheck(".narrowing input")
    expect(page.locator(cards)).to_have_count(3)
    assert not visit(mine(clauses())).locator(".narrowing").count()
