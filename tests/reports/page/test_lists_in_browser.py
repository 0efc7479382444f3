import re
from dataclasses import replace

from dupex_spacy import mine, read
from dupex_spacy.document.placeholders import Finder
from dupex_spacy.document.tokens.recipe import Recipe
from dupex_spacy.findings.kinds import VARIANTS
from dupex_spacy.reports.figures import totals
from dupex_spacy.reports.page import selection
from dupex_spacy.run import mine_groups
from tests.reports.page.pages import SAMPLE, clauses

ROWS = "#phrases [data-row]"


def listed(page):
    """The ids of all phrases that the list's controls let through."""
    while page.is_visible("#phrases [data-slot=more]"):
        page.click("#phrases [data-slot=more]")
    links = page.eval_on_selector_all(ROWS, "links => links.map(link => link.hash)")
    return [link.rpartition("=")[2] for link in links]


def ids(phrases):
    found = [phrase.id for phrase in phrases]
    assert found
    return found


def unfolded(result):
    """The phrases that are listed while no filter is set."""
    folded = {phrase.id for phrases in result.folded.values() for phrase in phrases}
    return [phrase for phrase in result.phrases if phrase.id not in folded]


def test_the_page_answers_six_questions_in_order(visit, sample):
    page = visit(sample)
    assert page.inner_text("h1") == "Fictional Waterways Code"
    words = ["worth doing", "drifted", "copied", "duplicates", "repetitive", "found"]
    headings = page.locator("main h2").all_inner_texts()
    assert all(word in heading for word, heading in zip(words, headings, strict=True))
    sums = totals(sample)
    assert f"{sums.words_in_phrases / sums.words:.1%}" in page.inner_text("#overview .lead")
    assert page.locator("#method .chart").count() == 2
    assert page.locator("#method .dendrogram li").count() > 1
    assert not page.locator(".warnings, #overview .notice").count()
    assert not re.search(r"[Ee]rror|token|MDL|\{\w+\}|undefined|NaN", page.inner_text("main"))


def test_search(visit, sample):
    page = visit(sample)
    search = page.locator("#phrases [name=search]")
    search.fill("COMMISSIONER shall")
    both = [p for p in sample.phrases if {"commissioner", "shall"} <= set(p.tokens)]
    assert listed(page) == ids(both)
    search.fill("“Commissioner shall”")
    assert listed(page) == ids(p for p in both if "commissioner shall" in p.text)
    search.fill("$2,500")
    assert "imprisonment" in page.inner_text(ROWS)
    search.fill("(zebra* [")
    assert page.inner_text("#phrases [role=status]").startswith("0 of")
    page.click("#phrases [data-slot=clear]")
    assert listed(page) == ids(unfolded(sample))


def test_filters_combine_and_the_list_sorts(visit, sample):
    page = visit(sample)
    page.fill("#phrases [name=count]", "4")
    frequent = [p for p in sample.phrases if p.count >= 4]
    assert listed(page) == ids(frequent)
    page.select_option("#phrases [name=class]", "term chain")
    chains = [p for p in frequent if "term chain" in p.classes]
    assert listed(page) == ids(chains)
    page.fill("#phrases [name=length]", "20")
    long = [p for p in chains if sum(len(t) > 1 or t.isalnum() for t in p.tokens) >= 20]
    assert listed(page) == ids(long) != ids(chains)
    page.select_option("#phrases [name=sort]", "count")
    assert listed(page) == ids(sorted(long, key=lambda p: -p.count))


def test_filter_by_section_takes_whole_numbers(visit, sample):
    page = visit(sample)
    page.fill("#phrases [name=where]", "§ 207")
    own = [p for p in sample.phrases if any(o.section == "§ 207" for o in p.occurrences)]
    assert listed(page) == ids(own)
    page.fill("#phrases [name=where]", "§ 20")
    assert listed(page) == []


def test_a_drift_shows_both_wordings_with_counts_and_citations(visit, sample):
    page = visit(sample)
    page.select_option("#drift [name=kind]", "logical operator")
    page.fill("#drift [name=search]", "written notice")
    card = page.locator("#drift .cards > li").first
    assert card.locator("mark").all_inner_texts() == ["or", "and"]
    assert "6 times" in card.locator(".usual .note").inner_text()
    assert card.locator(".found .note").inner_text() == "Once, in § 302(a)"


def test_a_drift_has_its_category_and_reason(visit, sample):
    page = visit(sample)
    for category in {variant.category for variant in sample.variants}:
        first = next(variant for variant in sample.variants if variant.category == category)
        page.select_option("#drift [name=category]", category)
        card = page.locator("#drift .cards > li").first
        assert card.locator(".reason").inner_text() == first.reason
        assert card.locator(f".tag.{category}").count() == 1


def test_a_slip_with_no_usual_wording_stands_alone(visit, expect):
    result = mine(["The keeper shall light the lamp (and trim the wick at dusk. It then burns."])
    (variant,) = result.variants
    page = visit(result)
    expect(page.locator("#drift .side .name")).to_have_text(["Found"])
    page.click("#drift [data-row]")
    expect(page.locator("#reader .reason")).to_have_text(variant.reason)
    expect(page.locator("#reader .difference")).to_have_text(variant.occurrences[0].text)


def test_a_chapter_leads_to_its_sections(visit, sample, expect):
    page = visit(sample)
    page.click(".ranking a:has-text('Chapter 3')")
    expect(page.locator("#sections [role=status]")).to_contain_text("match")
    labels = page.locator("#sections [data-row]").all_inner_texts()
    assert labels and all(label.startswith("§ 3") for label in labels)


def test_families_and_short_terms_lead_to_their_phrases(visit, sample, expect):
    page = visit(sample)
    assert sample.refactorings[0].proposal in page.inner_text("#refactorings")
    page.click("#families summary")
    members = page.locator("#families details[open] a")
    assert sorted(members.all_inner_texts()) == sorted(
        p.wording for p in sample.families[0].phrases
    )
    members.first.click()
    expect(page.locator(".text mark.current")).to_be_visible()


def test_each_pair_of_alternatives_has_its_bar(visit):
    clause = "The {} shall inspect every lock gate along the canal and report on its state."
    names = ["warden", "surveyor", "engineer"]
    result = mine([clause.format(name) for name in names for _ in range(200)])
    page = visit(result)
    assert page.locator("#families .choice").first.inner_text().count("|") == 2


def test_dark_narrow_and_print(visit, sample):
    page = visit(sample)

    def paper():
        return page.evaluate("getComputedStyle(document.body).backgroundColor")

    light = paper()
    page.emulate_media(color_scheme="dark")
    assert paper() != light
    page.emulate_media(media="print")
    assert paper() == "rgb(255, 255, 255)"
    assert page.is_hidden("nav") and page.is_hidden("#phrases form") and page.is_visible(ROWS)
    page.emulate_media(media="screen")
    page.click("#theme")
    assert paper() == light
    page.set_viewport_size({"width": 340, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 340


def test_an_empty_result_says_so(visit):
    for texts in ([], [""], ["Nothing here stands twice."]):
        text = visit(mine(texts)).inner_text("main")
        assert "No duplicated wording was found" in text
        assert not re.search("undefined|NaN|null|Show more", text)


def test_what_is_left_out_is_said(visit, sample):
    page = visit(sample, top=3)
    assert f"3 of {len(sample.phrases)} phrases" in page.inner_text("#overview .notice")
    assert any(phrase.is_folded for phrase in sample.phrases[:3])
    assert listed(page) == ids(unfolded(sample)[:3])


def by_chapter():
    return mine_groups(list(read(SAMPLE)), "chapter", Recipe(finder=Finder()))


def test_groups_are_compared_and_each_has_its_report(visit, expect):
    comparison = by_chapter()
    ranked = sorted(comparison.groups.values(), key=lambda result: -result.model.compression)
    page = visit(comparison)
    shares = page.locator("#groups td:last-child").all_inner_texts()
    assert shares == [f"{result.model.compression:.1%}" for result in ranked]

    page.click("#groups .top a")
    expect(page.locator(".text mark.current")).to_have_text(
        ranked[0].phrases[0].occurrences[0].text
    )
    link = page.url
    page.keyboard.press("Escape")
    page.locator("#groups a.group").nth(1).click()
    expect(page.locator(".group-title")).to_contain_text(ranked[1].sections[0].hierarchy[1][1])
    assert listed(page) == ids(unfolded(ranked[1]))
    page.click("#all-groups")
    expect(page.locator("#groups")).to_be_visible()

    page = visit(comparison, "#" + link.partition("#")[2])
    page.keyboard.press("Escape")
    assert listed(page) == ids(unfolded(ranked[0]))


def test_a_comparison_of_too_many_groups_says_so(visit, monkeypatch):
    monkeypatch.setattr(selection, "GROUPS", 2)
    page = visit(by_chapter())
    assert page.locator("#groups a.group").count() == 2
    assert "2 most repetitive of the 5 groups" in page.inner_text(".notice")


def test_of_two_lone_wordings_neither_is_called_usual(visit):
    result = mine(clauses())
    even = result.without_findings()
    even.keep(VARIANTS, [replace(result.variants[0], usual_count=1, is_even=True)])
    page = visit(even)
    assert page.locator("#drift .side .name").all_inner_texts() == ["Found", "Other"]
