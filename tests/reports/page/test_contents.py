"""What a page holds, read without a browser."""

import re
from dataclasses import replace
from importlib.resources import files

import lxml.html
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dupex_spacy import Section, compare, mine, read
from dupex_spacy.document.tokens.recipe import Recipe
from dupex_spacy.findings.kinds import PHRASES
from dupex_spacy.findings.phrases.families.family import Family
from dupex_spacy.reports.formats import Options, redline_writer
from dupex_spacy.reports.page import excerpts, selection
from dupex_spacy.reports.page.names import Names
from dupex_spacy.reports.page.spelling import template_runs
from dupex_spacy.run import mine_sections
from dupex_spacy.settings import Settings
from tests.findings.clones.prose import sentence
from tests.reports.page.pages import bundles_of, clauses, data_of, plain, quoted
from tests.reports.rendering import render_html


def report_of(result, **options):
    return data_of(render_html(result, **options))["reports"][0]


def assert_faithful(html, result):
    phrases = {phrase.id: phrase for phrase in result.phrases}
    for name, copies in quoted(html).items():
        assert len(copies) > 1
        remaining = (o.text for o in phrases[name].occurrences)
        assert all(copy in remaining for copy in copies)


def test_every_copy_is_on_the_page_in_the_wording_of_the_source(sample):
    html = render_html(sample)
    assert quoted(html) == {p.id: [o.text for o in p.occurrences] for p in sample.phrases}
    wordings = [plain(row["wording"]) for row in data_of(html)["reports"][0]["phrases"]]
    assert wordings == [phrase.wording for phrase in sample.phrases]
    assert html == render_html(sample)


def test_every_style_and_script_is_in_a_page(sample):
    html = render_html(sample) + redline_writer("html")(compare("", ""), Options())
    for folder in ("styles", "scripts"):
        for path in files("dupex_spacy.reports.page").joinpath(folder).iterdir():
            assert path.read_text("utf-8") in html, path.name


def test_markup_adds_no_element():
    markup = "</script></title></noscript><!--<b>"
    sections = [
        replace(s, text=s.text.replace("wick", markup), hierarchy=(("act", markup),))
        for s in clauses(id=markup + "{i}", heading=markup)
    ]

    def tags(html):
        return [element.tag for element in lxml.html.fromstring(html).iter() if element.tag != "li"]

    html = render_html(mine(sections))
    assert tags(html) == tags(render_html(mine(clauses())))
    assert markup not in html
    assert data_of(html)["reports"][0]["sections"][0]["heading"] == markup


def test_half_a_surrogate_pair_can_be_written():
    sections = clauses(before="\udc80 ", file="bad\udcff.txt")
    html = render_html(mine(sections)).encode().decode()
    assert bundles_of(html)[0][0]["pieces"] == [[0, sections[0].text]]


def test_a_full_page_keeps_to_its_room_and_says_what_is_left_out(monkeypatch, sample):
    monkeypatch.setattr(selection, "ROOM", {"phrases": 10, "variants": 1})
    monkeypatch.setattr(selection, "COPIES", 30)
    monkeypatch.setattr(selection, "CLONE_TEXT", 1000)
    monkeypatch.setattr(excerpts, "CHARACTERS", 7000)
    html = render_html(sample)
    assert_faithful(html, sample)
    report = data_of(html)["reports"][0]
    copies = [len(phrase["places"]) for phrase in report["phrases"]]
    assert len(copies) == 10 and sum(copies) <= 30 and copies[0] > copies[-1]
    pieces = [text for bundle in bundles_of(html) for s in bundle for _, text in s["pieces"]]
    assert 6000 < sum(map(len, pieces)) < 7500
    said = " ".join(report["omitted"])
    assert f"10 of {len(sample.phrases)} phrases" in said
    assert f"1 of {len(sample.variants)} wordings" in said
    assert f"it can open {sum(copies)}" in said and "cut down" in said
    assert report["summary"]["phrases"] == len(sample.phrases)


def test_every_chapter_of_the_overview_has_a_section_however_little_is_held(sample):
    report = report_of(sample, top=1)
    named = {part["label"] for part in report["division"]["parts"]}
    assert len(named) == 5 and named == {section["trail"] for section in report["sections"]}


@settings(max_examples=25)
@given(
    st.lists(
        st.text("aB 5$½ﬁİß…😀\u0301\u00ad\u200b\r\n[|]{}\\<-", max_size=6), min_size=3, max_size=3
    )
)
def test_odd_characters_keep_their_place(odd):
    texts = [
        s.text.replace("wick", odd[0]).replace("dusk", odd[1 + i % 2])
        for i, s in enumerate(clauses(12))
    ]
    result = mine(texts)
    html = render_html(result)
    assert quoted(html) == {p.id: [o.text for o in p.occurrences] for p in result.phrases}
    wordings = [plain(row["wording"]) for row in data_of(html)["reports"][0]["phrases"]]
    assert wordings == [phrase.wording for phrase in result.phrases]


def test_groups_share_the_room_fairly(monkeypatch, sample):
    small = mine(clauses())
    monkeypatch.setitem(selection.ROOM, "phrases", 8 + len(small.phrases))
    large, whole = selection.select([sample, small], None)
    assert len(large.findings[PHRASES]) == 8
    assert (whole.findings[PHRASES], whole.omissions()) == (small.phrases, [])


def test_a_file_is_cited_by_its_line_and_without_its_folder(tmp_path):
    for i, section in enumerate(clauses()):
        (tmp_path / f"lease-{i}.txt").write_text(section.text, encoding="utf-8")
    html = render_html(mine(read(tmp_path)))
    page = data_of(html)
    assert page["unit"] == "file" and str(tmp_path) not in html
    assert page["reports"][0]["sections"][0]["label"] == "lease-0.txt"
    assert page["reports"][0]["phrases"][0]["places"][0][3] == " (line 2)"


@pytest.mark.parametrize(
    ("fields", "title"),
    [
        ([{"hierarchy": (("title", "9"), ("chapter", c))} for c in "12"], "Title 9"),
        ([{"hierarchy": (("title", "Canal Act"),)}], "Canal Act"),
        ([{"file": "deals/lease.docx"}] * 2, "lease.docx"),
        ([{"file": f"old/deals/{n}.txt"} for n in "abc"], "3 files in “deals”"),
        ([{}], "Untitled text"),
    ],
)
def test_title(fields, title):
    assert Names([Section(id="", text="", **own) for own in fields]).title() == title


def test_a_drift_is_shown_beside_running_text_and_not_a_heading():
    sections = clauses()
    sections[0] = replace(sections[0], text=sections[0].text.upper())
    variant = report_of(mine(sections))["variants"][0]
    assert (variant["usual"][1], variant["found"][1]) == ("shall", "may")
    assert ["$6,000", "sum of money"] in variant["found"][2]


def test_a_drift_is_never_cut_inside_a_value(sample):
    rows = report_of(sample)["variants"]
    runs = [run for row in rows for side in (0, 2) for run in row["found"][side]]
    periods = [run[0] for run in runs if not isinstance(run, str) and run[1] == "period"]
    assert periods and all(len(period.split()) > 1 for period in periods)


def test_a_template_has_the_capitals_spaces_and_signs_of_the_source():
    texts = [
        "The Harbour-Master [or a|b] keeps the Tide Book",
        "The Pilot, too, keeps the Tide Book",
    ]
    phrases = [mine([text] * 9).phrases[0] for text in texts]
    template = r"the [harbour - master \[ or a \| b \]|pilot [, too ,]] keeps the tide book"
    runs = template_runs(Family(template, phrases, [(0, p.length) for p in phrases], []).runs)
    assert plain(runs) == "The [Harbour-Master [or a|b]|Pilot[, too,]] keeps the Tide Book"
    assert len(runs[1]["options"]) == 2


def test_the_curve_of_the_paper_search_is_thinned_and_keeps_its_ends(sample):
    result = mine_sections(sample.sections, Recipe(Settings(search="paper", variants=False)))
    method = report_of(result)["method"]
    assert method["curve"][0] == [0, 0] and len(method["curve"]) <= 80
    end = [len(result.model.trace) - 1, result.model.compression]
    assert method["curve"][-1] == pytest.approx(end, abs=1e-5)
    assert sum(count for _, count in method["lengths"]) == len(result.phrases)
    assert "10,000 tries" in dict(method["facts"])["Search"]


def test_title_15_is_whole_and_under_15_megabytes(data):
    result = mine(read(data / "usc-2019" / "title-15.jsonl.gz"))
    html = render_html(result)
    report = data_of(html)["reports"][0]
    assert len(html.encode()) < 15_000_000
    assert report["omitted"] == []
    for row, family in zip(report["families"], result.families, strict=True):
        assert not re.search(r"\{[a-z]+\}|  ", plain(row["template"])), family.template


def test_no_row_repeats_the_path_or_the_heading_of_its_section():
    fields = {
        "file": "deals/lease.md",
        "id": "deals/lease.md, Rule {i}",
        "heading": "Rule {i} Dues",
    }
    html = render_html(mine(clauses(**fields)))
    row = data_of(html)["reports"][0]["sections"][0]
    assert (row["label"], row["heading"]) == ("Rule 0", "Dues")
    assert "deals" not in html


def test_long_identical_sections_cost_in_proportion_without_sentences():
    def sizes(count):
        # A doubled word is a drift whose copies agree as far as the section goes.
        text = " ".join(f"{sentence(i, 60)} Pay{i} the the toll{i} now{i}." for i in range(count))
        sections = [Section(id=str(number), text=text) for number in range(4)]
        result = mine_sections(sections, Recipe(Settings(boundaries="section")))
        quoted = sum(len(drift.template) for drift in result.drifts)
        return len(render_html(result)), quoted

    (small_page, small_quoted), (page, quoted) = sizes(40), sizes(160)
    assert page < 4 * small_page
    assert 0 < quoted < 6 * small_quoted
