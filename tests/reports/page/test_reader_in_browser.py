from dataclasses import replace

import pytest

from dupex_spacy import mine
from dupex_spacy.document.tokens.recipe import Recipe
from dupex_spacy.reports.page import excerpts
from dupex_spacy.run import mine_groups
from tests.findings.shouts import TEXTS
from tests.reports.page.pages import clauses

MARK, TEXT, POSITION = ".text mark.current", "#reader .text", "[data-slot=position]"
MARKUP = "</script><!--<script><img src=x onerror=console.log(1)>&amp;\"'{{{{7*7}}}}"


@pytest.fixture
def fine(sample):
    (phrase,) = [p for p in sample.phrases if "imprisonment" in p.tokens]
    return phrase


def test_follow_an_occurrence_and_step_through_the_copies(visit, sample, fine, expect):
    page = visit(sample)
    page.fill("#phrases [name=search]", "imprisonment")
    page.click("#phrases [data-row]")
    assert page.locator(f"{MARK} .value").first.inner_text() == "$5,000"
    for nth, copy in enumerate(fine.occurrences, 1):
        expect(page.locator(POSITION)).to_have_text(f"Copy {nth} of {fine.count}")
        expect(page.locator(MARK)).to_have_text(copy.text)
        assert page.text_content(TEXT) == sample.sections[copy.index].text
        assert page.inner_text("#reader h3").startswith(copy.section)
        page.click("[data-slot=next]")
    expect(page.locator(POSITION)).to_have_text(f"Copy 1 of {fine.count}")
    expect(page.locator(".places .note").nth(1)).to_contain_text("$2,500")
    page.go_back()
    expect(page.locator("#reader")).to_be_hidden()
    assert page.input_value("#phrases [name=search]") == "imprisonment"


def test_copies_are_told_apart_by_the_values_that_differ(visit, expect):
    sections = [replace(s, text=s.text.replace("at dusk", "within 3 days")) for s in clauses()]
    page = visit(mine(sections))
    page.fill("#phrases [name=search]", "lamp")
    page.click("#phrases [data-row]")
    expect(page.locator(f"{MARK} .value")).to_have_text(["3 days", "$1,000"])
    expect(page.locator(".places .note").nth(1)).to_have_text("$2,000")


def test_a_shared_link_opens_the_same_copy(visit, sample, fine, expect):
    page = visit(sample, f"#phrase={fine.id}")
    page.locator(".places a").nth(2).click()
    page.click("[data-slot=share]")
    expect(page.locator("[data-slot=copied]")).to_have_text("Link copied")
    fragment = "#" + page.evaluate("navigator.clipboard.readText()").partition("#")[2]
    assert fragment == f"#phrase={fine.id}&copy=3"
    expect(visit(sample, fragment).locator(MARK)).to_have_text(fine.occurrences[2].text)


def test_a_stale_link_is_explained(visit, sample, fine, expect):
    page = visit(sample, f"#phrase={fine.id}&copy=99")
    expect(page.locator(POSITION)).to_contain_text("Copy 1 of")
    for fragment in ("#phrase=p0", "#variant=", "#section=%E0%A4&view=constructor"):
        expect(visit(sample, fragment).locator("#reader-title")).to_have_text("Not in this report")


def test_the_keyboard_alone(visit, sample, expect):
    page = visit(sample)
    press = page.keyboard.press
    press("/")
    page.keyboard.type("shall")
    first, second = [p for p in sample.phrases if "shall" in p.tokens][:2]
    for key in ("Enter", "j", "j", "k", "Enter"):
        press(key)
    expect(page.locator(MARK)).to_have_text(second.occurrences[0].text)
    for key, copy in (("ArrowRight", 1), ("ArrowLeft", 0), ("ArrowLeft", -1)):
        press(key)
        expect(page.locator(MARK)).to_have_text(second.occurrences[copy].text)
    press("Escape")
    expect(page.locator("#phrases [data-row]").nth(1)).to_be_focused()
    press("k")
    press("Enter")
    expect(page.locator(MARK)).to_have_text(first.occurrences[0].text)


def test_a_drift_opens_beside_the_usual_wording(visit, expect):
    page = visit(mine(clauses()))
    page.click("#drift [data-row]")
    expect(page.locator(f"{MARK} .difference")).to_have_text("may")
    assert page.inner_text("#reader h3") == "§ 6"
    page.keyboard.press("ArrowRight")
    expect(page.locator(f"{MARK} .usual-words")).to_have_text("shall")


def test_a_section_opens_with_its_findings_marked(visit, sample, expect):
    page = visit(sample)
    page.fill("#sections [name=search]", "302")
    page.click("#sections [data-row]")
    (section,) = [s for s in sample.sections if s.id == "§ 302"]
    assert page.text_content(TEXT) == section.text
    page.click(f"{TEXT} a.drifted:text-is('or')")
    expect(page.locator("#reader .side mark")).to_have_text(["or", "and"])


def test_text_beyond_the_bmp_shifts_no_mark(visit, expect):
    sections = clauses(before="𝔄𝔅 😀 𠮷\r\n")
    result = mine([replace(s, text=s.text.replace("lamp", "𠮷😀 lamp")) for s in sections])
    phrase = result.phrases[0]
    page = visit(result, f"#phrase={phrase.id}&copy=2")
    assert "😀" in phrase.wording
    assert page.text_content(MARK) == phrase.occurrences[1].text
    assert page.text_content(f"{MARK} .value") == "$2,000"
    page = visit(result, f"#variant={result.variants[0].id}")
    expect(page.locator(f"{MARK} .difference")).to_have_text("may")


def test_markup_stays_text(visit, expect):
    markup = MARKUP.format()
    fields = {"id": MARKUP + "{i}", "heading": MARKUP, "file": MARKUP}
    sections = [
        replace(s, text=s.text.replace("wick", markup), metadata={markup: markup})
        for s in clauses(**fields)
    ]
    page = visit(mine(sections))
    assert markup[2:] in page.inner_text("h1") and page.inner_text("h1") in page.title()
    assert markup in page.inner_text("#clones [data-row]")
    page.fill("#phrases [name=search]", "lamp")
    assert markup in page.inner_text("#phrases [data-row]")
    assert markup in page.inner_text("#sections .heading")
    page.click("#sections [data-row]")
    assert page.text_content(TEXT) == sections[0].text
    assert not page.locator("img").count()

    page = visit(mine_groups(sections, markup, Recipe()))
    assert page.inner_text("#groups h2") == f"Compared by {markup}"
    page.click("a.group")
    expect(page.locator(".group-title")).to_contain_text(markup[2:])
    assert not page.locator("img").count()


def padded(size):
    def filler(i, side):
        return " ".join(f"{side}{i}x{n}" for n in range(size)) + ".\n"

    return [
        replace(s, text=filler(i, "a") + s.text + "\n" + filler(i, "b"))
        for i, s in enumerate(clauses())
    ]


def test_a_long_section_opens_at_the_copy_and_can_be_read_whole(visit, expect):
    sections = padded(4000)
    result = mine(sections)
    page = visit(result, f"#phrase={result.phrases[0].id}")
    expect(page.locator(MARK)).to_be_in_viewport()
    assert len(page.text_content(TEXT)) < len(sections[0].text)
    page.click("text=Show earlier text")
    page.click("text=Show later text")
    assert page.text_content(TEXT) == sections[0].text


def test_an_excerpt_shows_where_text_is_left_out(visit, expect, monkeypatch):
    monkeypatch.setattr(excerpts, "CHARACTERS", 2000)
    result = mine(padded(200))
    phrase = result.phrases[0]
    page = visit(result, f"#phrase={phrase.id}")
    expect(page.locator(MARK)).to_have_text(phrase.occurrences[0].text)
    assert page.locator(".left-out").count() == 2
    assert "cut down" in page.inner_text("#overview .notice")


def test_a_kind_with_no_view_of_its_own_is_listed_and_opens(visit, expect, shouts):
    page = visit(mine(TEXTS))
    expect(page.locator("nav.contents")).to_contain_text("Words in capitals")
    page.locator("#shouts").get_by_role("link", name="NEVER is shouted.").click()
    page.keyboard.press("ArrowRight")
    expect(page.locator("#reader .text")).to_have_text(TEXTS[1])
    expect(page.locator("#reader .text mark")).to_have_text("NEVER")
