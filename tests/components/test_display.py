import re
import sys
from types import SimpleNamespace

import lxml.html
import pytest
import spacy
from spacy import displacy
from spacy.tokens import Doc, Span

from dupex_spacy import render
from dupex_spacy.components.colours import LABEL_COLOURS
from tests.cases import case
from tests.components.pipelines import pipeline


@pytest.fixture(scope="module")
def drifted(texts):
    docs = pipeline().pipe(texts)
    return next(doc for doc in docs if "notice or an opportunity" in doc.text)


def rows_by_word(html):
    """For each marked word, the colour of the bar on each row."""
    return {
        word.text.strip(): {
            re.search(r"top: (\d+)", bar.get("style"))[1]: bar.get("style").split(";")[0]
            for bar in word
        }
        for word in lxml.html.fromstring(html).xpath("//div[@class='spans']/span")
    }


def test_displacy_shows_the_spans_in_our_colours(drifted):
    html = displacy.render(drifted, style="span", options={"spans_key": "dupex"})
    assert LABEL_COLOURS["DUPEX"] in html
    assert drifted.spans["dupex"][0].id_ in html


def test_render_shows_all_kinds_and_keeps_the_lines(drifted):
    html = render(drifted)
    ids = {span.id_ for span in [*drifted.spans["dupex"], *drifted.spans["dupex_clones"]]}
    assert all(name in html for name in [*ids, "ENUM", "usually “and”"])
    assert len(set(re.findall(r"hsl\(.*?\)", html))) == len(ids) > 1
    assert html.count('class="spans"') == len(drifted.text.splitlines())


def test_everything_is_escaped():
    nlp = pipeline()
    doc = nlp("<script>alert(1)</script> & <b>bold</b> is only text here. " * 3)
    doc.spans["dupex_placeholders"].append(Span(doc, 0, 1, "<img src=x>"))
    page = lxml.html.fromstring(render(doc, page=True))
    assert not page.xpath("//script | //b | //img")
    assert "<img src=x>" in page.text_content()


def test_partly_overlapping_spans_keep_their_rows():
    given = case("displaCy")["input"]
    doc = Doc(spacy.blank("en").vocab, words=given["tokens"])
    spans = [Span(doc, *span) for span in given["spans"]]
    doc.spans["dupex"], doc.spans["dupex_placeholders"] = spans[::2], spans[1:2]
    rows = rows_by_word(render(doc))
    assert len(rows["days"]) == len(set(rows["days"].values())) == 3
    assert all(own.items() <= rows["days"].items() for own in rows.values())


def test_a_notebook_shows_the_html(drifted, monkeypatch):
    shown = []
    monkeypatch.setitem(sys.modules, "IPython", SimpleNamespace())
    monkeypatch.setitem(
        sys.modules, "IPython.display", SimpleNamespace(HTML=str, display=shown.append)
    )
    assert render(drifted, jupyter=True) is None
    assert render(drifted, jupyter=False) in shown[0]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("text", ["", "No marks."])
def test_a_doc_without_marks_renders_quietly(text):
    assert text.strip(".") in render(spacy.blank("en")(text))


def test_each_line_runs_in_the_direction_of_its_script():
    hebrew = "השוכר ישלם את דמי השכירות בתחילת כל חודש."
    page = lxml.html.fromstring(render(pipeline()(f"{hebrew}\nA note.\n12\n{hebrew}"), page=True))
    lines = [line.get("style").split()[-1] for line in page.xpath("//div[@class='spans']")]
    assert lines == ["rtl", "ltr", "rtl", "rtl"]
    assert "direction: rtl" in page.body.get("style")
