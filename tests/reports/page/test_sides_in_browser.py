"""Clones and redlines, side by side."""

from dupex_spacy import Section, compare, mine
from dupex_spacy.reports.page import copies, selection
from tests.findings.redline.leases import CLAUSES, PARKING, lease
from tests.reports.page.pages import bundles_of, data_of
from tests.reports.rendering import render_html

CURRENT, MARKUP = ".edit[aria-current]", "</script><img src=x onerror=console.log(1)>"
BASE = lease().replace("Rent.", f"Rent 😀𠮷 {MARKUP}.")
EDITED = (
    BASE.replace("Landlord", "Council").replace("roof", "tiles").replace("No animal", "An animal")
)


def leases(*texts):
    return mine([Section(id=f"§ {i}", text=text) for i, text in enumerate(texts, 1)])


def side(page, nth):
    return "".join(page.locator(f".sides .cell:nth-child({nth})").all_text_contents())


def test_a_clone_opens_side_by_side_and_steps_from_edit_to_edit(visit, expect):
    page = visit(leases(BASE, BASE, EDITED.replace("\n", "\n\n"), BASE))
    assert "4 copies" in page.inner_text("#clones .cards")
    page.click("#clones [data-row]")
    expect(page.locator(".heads a")).to_have_text(["§ 1(1)", "§ 3(1)"])
    assert (side(page, 1), side(page, 2)) == (BASE, EDITED.replace("\n", "\n\n"))
    assert page.inner_text(".renamings").count("Council") == 1
    page.keyboard.press("n")
    expect(page.locator(CURRENT)).to_have_text(["roof", "tiles"])
    page.click("[data-step=n]")
    expect(page.locator(f"{CURRENT}.meaning")).to_have_text(["No", "An"])
    for key, words in (("p", ["roof", "tiles"]), ("m", ["No", "An"]), ("n", ["roof", "tiles"])):
        page.keyboard.press(key)
        expect(page.locator(CURRENT)).to_have_text(words)
    page.keyboard.press("ArrowRight")
    expect(page.locator(".heads a")).to_have_text(["§ 1(1)", "§ 2(1)"])
    assert page.url.endswith("&copy=2") and not page.locator("img, .sides .edit").count()


def test_folded_phrases_stand_under_their_clone_and_can_be_found(visit, expect):
    result = leases(*[BASE] * 4)
    phrase = result.folded[result.clones[0].id][0]
    page, link = visit(result), f"a[href='#phrase={phrase.id}']"
    assert not page.locator(f"#phrases {link}").count()
    page.fill("#phrases [name=search]", phrase.id)
    expect(page.locator(f"#phrases {link}[data-row]")).to_be_visible()
    page.click("#clones summary")
    page.click(f"#clones {link}")
    expect(page.locator(".text mark.current")).to_have_text(phrase.occurrences[0].text)
    assert visit(result, "#section=§ 2").wait_for_selector(".text a.repeat")


def test_a_part_of_a_clone_leads_to_the_whole(visit):
    result = leases(*[BASE] * 4, " ".join(CLAUSES[1:3]))
    whole, part = result.clones
    page = visit(result, f"#clone={part.id}")
    page.click("#reader >> text=also in other copies")
    assert page.url.endswith(f"#clone={whole.id}")


def test_steps_lead_through_the_passages_of_whole_files(visit, expect):
    texts = [" ".join(CLAUSES[i : i + 2]) for i in (0, 2, 4)]
    edited = [text.replace("roof", "tiles").replace("lawn", "grass") for text in texts]
    files = {"a.txt": texts, "b.txt": edited}
    result = mine(
        Section(id=f"{file}, § {i}", text=text, file=file)
        for file, own in files.items()
        for i, text in enumerate(own)
    )
    page = visit(result, f"#clone={result.clones[0].id}")
    for words in (["roof", "tiles"], ["lawn", "grass"]):
        page.click("[data-step=n]")
        expect(page.locator(CURRENT)).to_have_text(words)
    assert page.url.endswith("&passage=3")
    page.select_option("#reader select", index=1)
    expect(page.locator(".sides .cell")).to_have_text([texts[1]] * 2)


def test_many_long_copies_keep_to_the_room(monkeypatch, visit, expect):
    monkeypatch.setattr(selection, "CLONE_TEXT", 2000)
    monkeypatch.setattr(copies, "LONGEST", 300)
    result = leases(*[BASE] * 60, EDITED)
    report = data_of(html := render_html(result))["reports"][0]
    (held,) = report["clones"][0]["passages"]
    assert 2 < len(held) < 7 and all(end - start < 320 for (_, start, end, *_), *_ in held)
    assert "61 copies of its passages" in " ".join(report["omitted"]) and bundles_of(html)
    page = visit(result, f"#clone={result.clones[0].id}")
    expect(page.locator(".heads a").last).to_have_text("§ 61(1)")
    assert "only its beginning" in page.inner_text(".subject")


def test_a_redline_puts_meaning_first_and_holds_both_documents(visit, expect):
    filler = "\n".join(f"Schedule item {i} lists one chair and one lamp." for i in range(40))
    first, *rest = EDITED.splitlines()
    second = "\n".join([*rest, filler, PARKING, first])
    page = visit(compare(f"{BASE}\n{filler}", second))
    expect(page.locator("#meaning .edit")).to_have_text(["No", "An", "roof", "tiles"])
    page.click("#meaning a")
    expect(page.locator(CURRENT).first).to_be_in_viewport()
    expect(page.locator(".only ins")).to_have_text(PARKING)
    assert page.locator(".labels .tag").all_inner_texts() == ["Moved"]
    page.keyboard.press("n")
    expect(page.locator(CURRENT)).to_have_text(PARKING)
    assert "item 20" not in side(page, 1)
    page.click("text=Show all text")
    assert side(page, 1) == f"{BASE}{filler}".replace("\n", "")
    assert not page.locator("img").count()


def test_a_redline_in_the_dark_on_a_phone_and_on_paper(visit):
    page = visit(compare(BASE, EDITED))
    fill = "getComputedStyle(document.querySelector('.sides ins.meaning')).backgroundColor"
    light = page.evaluate(fill)
    page.click("#theme")
    assert page.evaluate(fill) != light
    page.set_viewport_size({"width": 340, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 340
    page.emulate_media(media="print")
    assert page.evaluate(fill) == light and page.is_hidden(".steps")


def test_a_redline_of_nothing(visit):
    assert "Neither has any words" in visit(compare("", "")).inner_text("main")
    assert visit(compare("", PARKING)).inner_text(".only ins") == PARKING
