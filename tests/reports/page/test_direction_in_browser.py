"""Right-to-left text, judged by where Chromium puts its words."""

import warnings

import pytest

from dupex_spacy import Section, compare, mine

HEBREW = (
    'ACME בע"מ תשלם למשכיר {} שקלים בתוך שלושים ימים מיום קבלת ההודעה בכתב, ותחזיר את המפתחות '
    "למשרד הנמל לפני תום תקופת השכירות כשהמחסן נקי ופנוי מכל חפץ."
)
ARABIC = (
    "يلتزم المستأجر بدفع مبلغ {} دينار إلى إدارة الميناء خلال ثلاثين يوما من تاريخ استلام الإشعار "
    "المكتوب، ويعيد المفاتيح إلى المكتب قبل نهاية مدة الإيجار كاملة."
)
# The left edge of the first place of some words within an element.
LEFT = """(element, words) => {
  const nodes = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  while (!nodes.nextNode().data.includes(words));
  const [range, at] = [new Range(), nodes.currentNode.data.indexOf(words)];
  range.setStart(nodes.currentNode, at);
  range.setEnd(nodes.currentNode, at + words.length);
  return range.getClientRects()[0].left;
}"""


def leases(clause, name, old, new):
    """Six sections that hold the clause; the last has another word."""
    texts = [f"{name}{i} {name}{i}{name}.\n\n{clause.format(500)}" for i in range(6)]
    texts[-1] = texts[-1].replace(old, new)
    return [Section(id=f"{name} {i + 1}", text=text) for i, text in enumerate(texts)]


def mined(sections):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return mine(sections)


def from_the_left(element, *words):
    return sorted(words, key=lambda own: element.evaluate(LEFT, own))


@pytest.mark.parametrize(
    ("clause", "name", "old", "new"),
    [(HEBREW, "סעיף", "לפני", "אחרי"), (ARABIC, "المادة", "قبل", "بعد")],
    ids=["hebrew", "arabic"],
)
def test_every_passage_of_a_report_runs_from_the_right(visit, expect, clause, name, old, new):
    tab = visit(mined(leases(clause, name, old, new)))
    card = tab.locator("#clones .cards > li").first
    for passage in tab.locator("main .wording:visible").all():
        expect(passage).to_have_css("direction", "rtl")
    first, *_, fourth = clause.split()[:4]
    assert from_the_left(card.locator(".wording").first, first, fourth) == [fourth, first]
    # The page's own sentences keep their order, and a name keeps its number.
    said = card.locator(".said")
    assert from_the_left(said, name, "6", new, "for", old) == ["6", name, new, "for", old]

    card.locator("a.wording").first.click()
    expect(tab.locator("#reader .cell:has(ins)")).to_have_css("direction", "rtl")
    tab.keyboard.press("Escape")
    tab.locator("#sections tbody a").first.click()
    expect(tab.locator("#reader .text")).to_have_css("direction", "rtl")


def test_each_passage_of_a_redline_has_its_own_direction(visit, expect):
    english = "The tenant shall pay {} shekels to the harbor office before the keys are returned."
    first, second = (f"{HEBREW.format(sum)}\n\n{english.format(sum)}" for sum in (500, 750))
    tab = visit(compare(first, second))
    hebrew, other = tab.locator(".cell:has(ins)").all()
    expect(hebrew).to_have_css("direction", "rtl")
    expect(other).to_have_css("direction", "ltr")
    assert from_the_left(hebrew, "ACME", "750") == ["750", "ACME"]
    expect(tab.locator("#meaning .wording").first).to_have_css("direction", "rtl")


def test_the_mark_of_a_hebrew_abbreviation_is_no_open_quotation():
    (variant,) = mined(leases(HEBREW, "סעיף", "לפני", "אחרי")).variants
    assert (variant.usual, variant.found) == ("לפני", "אחרי")
