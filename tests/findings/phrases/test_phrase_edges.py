import pytest

from dupex_spacy import Section
from dupex_spacy.findings.finding import stable_id
from dupex_spacy.gate.ignore import load_ignore_list
from tests.findings.drafts import draft, mined

WORDS = [a + b + "k" for a in "bdfgl" for b in "aeiou"]
TERMS = (
    "The term “heavy inland cargo carrying barge” means a lighter. "
    "A “heavy, flat, or open cargo barge” includes any Inland Scow."
)
LOG = "pilots keep a true log in ink"


def phrases(frame, *more):
    """Each text has another word, or with {W} another name, wherever the frame has a brace."""
    return mined([*(frame.format(w=w, W=w.title()) for w in WORDS), *more]).phrases


@pytest.mark.parametrize(
    ("frame", "wording"),
    [
        (f"{{w}} of the {LOG} for the {{w}}.", f"the {LOG}"),
        (f"{{w}} {LOG} and non-{{w}} pens.", LOG),
        (f"{{w}}-class {LOG}, {{w}}.", LOG),
        (f"{{w}} {LOG} for the Office of Inland {{W}}.", LOG),
        (f"{{w}} the {{W}} Harbor Board {LOG}, {{w}}.", LOG),
        (f"{{w}} {LOG} under the applicable {{w}}.", LOG),
        (f"{{w}} {LOG} (if the {{w}}).", LOG),
        (f"{{w}} {LOG} that they are entitled to.", f"{LOG} that they are entitled to"),
    ],
)
def test_a_phrase_ends_where_a_drafter_would_cut(frame, wording):
    assert [phrase.wording for phrase in phrases(frame)] == [wording]


@pytest.mark.parametrize(
    ("frame", "reason"),
    [
        (f"All {{w}} the {LOG} {{w}}.", None),
        (
            f"All {{w}}, river {LOG} and must show it to each warden who is then on duty, {{w}}.",
            None,
        ),
        ("All {w} the river tug or major sea tug {w}.", None),
        ("All {w} U.S. Inland Harbors and Coastal Protection {w}.", None),
        ("All {w} the river tugs or heavy sea barges {w}.", "short"),
        (f"The {{w}} {LOG} {{w}}.", "part of a clause"),
        ("All {w} the river tug, the sea barge, the timber raft, or {w}.", "part of a list"),
        (f"All {{w}} the {LOG} on pain of imprisonment, {{w}}.", "formula"),
        (f"Add “(4) All {{w}} the {LOG} {{w}}.”", "quotation"),
        (f"1. Fees\nA {{w}}.\nIN WITNESS WHEREOF {{w}} the {LOG} {{w}}.", "signature block"),
        (
            "The {w} in accordance with the terms and conditions of this Agreement {w}.",
            "stock wording",
        ),
        ("The {w} a heavy inland cargo carrying barge {w}.", "defined term"),
        ("The {w} a heavy, flat, or open cargo barge {w}.", "defined term"),
        ("Fee {w} Tug Hire for towing heavy river barges upstream {W} is due.", "table"),
        ("The {w} the Secretary of Inland Harbors {w}.", "name"),
        ("The {w} the Deep River Tug Safety Act {w}.", "name"),
        ("The {w} river pilots must keep true logs in ink {w}.", "part of a clause"),
        ("Rules For Tugs, Barges And River Rafts\nThe {w} is due.", "heading"),
        ("The {w} By: Harbor Master Name: Port Office {w}.", "signature block"),
        ("The {w} tug 4 | 7 | 9 | barge 3 | 5 | raft 8 | 2 | pier {w}.", "table"),
        (
            f"(a) {LOG} {{w}};\n(b) {LOG} {{w}}s;\n(c) {LOG} x{{w}}.",
            "parallel clauses",
        ),
    ],
)
def test_what_nobody_would_change_saves_nothing(frame, reason):
    first, *_ = phrases(frame, TERMS)
    assert (first.stays, first.words_saved > 0) == (reason, reason is None)


@pytest.mark.parametrize("as_id", [True, False])
def test_an_entry_with_the_old_edges_hides_the_phrase(tmp_path, as_id):
    old = f"{LOG} for the"
    texts = [f"{w} {LOG} {'for the' if i % 3 else 'at'} {w}." for i, w in enumerate(WORDS)]
    result = mined([Section(id=text, text=text) for text in texts])
    assert [phrase.text for phrase in result.phrases] == [LOG]
    (tmp_path / "ignore.txt").write_text(stable_id("p", old) if as_id else old)
    assert load_ignore_list(tmp_path / "ignore.txt").apply(result).phrases == []


def test_a_phrase_in_an_annex_stays_and_a_rare_one_is_minor():
    sections = [Section(id=f"a.md, Schedule {w}", text=f"All {w} the {LOG} {w}.") for w in WORDS]
    assert mined(sections).phrases[0].stays == "annex"
    texts = [section.text for section in sections]
    assert [mined(own).phrases[0].is_minor for own in (texts, texts[:4])] == [False, True]


def test_only_copies_in_one_document_can_share_a_term():
    def first(files):
        texts = (f"All {w} the {LOG} {w}." for w in WORDS)
        sections = [Section(id=t, text=t, file=str(i % files)) for i, t in enumerate(texts)]
        return mined(sections).phrases[0]

    assert [first(files).words_saved for files in (1, 5, 25)] == [25 * 5 - 12, 5 * (5 * 5 - 12), 0]
    assert first(25).stays == "separate instruments"


def test_a_phrase_that_a_refactoring_replaces_is_not_minor():
    result = mined(draft(("Office of Locks, Weirs, and Inland Canals", 6)))
    (phrase,) = result.phrases
    assert result.refactorings and phrase.words_saved < 20 and not phrase.is_minor
