"""The page of a draft that is judged against a bank."""

from dupex_spacy import mine
from tests.findings.precedents import saved
from tests.reports.page.pages import data_of
from tests.reports.rendering import render_html


def judged(folder):
    draft, bank = saved(folder)
    return mine([draft], against=[bank])


def test_the_bank_is_not_counted_and_its_folder_not_disclosed(tmp_path):
    html = render_html(judged(tmp_path))
    (report,) = data_of(html)["reports"]
    assert (report["summary"]["sections"], report["files"], report["bank"]) == (1, 1, 4)
    assert tmp_path.name not in html


def test_the_precedent_stands_beside_the_draft(visit, expect, tmp_path):
    page = visit(judged(tmp_path))
    expect(page.locator("#sections [data-row]")).to_have_text(["draft.txt"])
    page.locator("#clones .cards > li", has_text="10 days").locator("[data-row]").click()
    expect(page.locator(".heads")).to_contain_text("Precedent Bank: shop.txt")
    expect(page.locator(".sides .edit")).to_have_text(["30 days", "10 days"])
    page.locator(".heads a").first.click()
    expect(page.locator("#reader header .note").last).to_contain_text("a precedent")
    expect(page.locator("#reader .text")).to_contain_text("shopaa")
