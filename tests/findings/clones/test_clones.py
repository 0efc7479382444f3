import json
import pickle

import pytest
import spacy
from hypothesis import given, settings
from hypothesis import strategies as st
from spacy.tokens import Doc

from benchmarks.clones import clones_of, pairs_found
from dupex_spacy import Clone, Section, mine, read
from dupex_spacy.matching.edits import summarised
from tests.cases import case
from tests.components.pipelines import marked, pipeline
from tests.findings.clones.prose import applied, letters, sentence, sentences
from tests.gate.texts import judged
from tests.reports.rendering import render_csv, render_json, render_sarif, render_text

LEASE = (
    "The Tenant shall pay $1,500 to the Landlord within thirty (30) days of a demand under "
    "section 4(b), and shall keep the roof, the walls and the drains of the house in good repair."
)


def texts_of(clone):
    return [copy.text for copy in clone.copies]


def edits_of(copy, reference=LEASE):
    (clone,) = mine([reference, copy]).clones
    return clone.copies[1].edits


def test_the_largest_passage_is_one_group_between_the_edges_of_sentences():
    passage = sentences(1, 2, 3)
    (clone,) = mine([f"{sentence(10 + i)} {passage} {sentence(20 + i)}" for i in range(4)]).clones
    assert isinstance(clone, Clone) and texts_of(clone) == [passage] * 4
    assert (clone.words, clone.similarity, clone.edits) == (90, 1, 0)


def test_copies_within_one_text():
    (clone,) = mine([sentences(1, 2, 3, 4, 5, 1, 2, 6)]).clones
    assert texts_of(clone) == [sentences(1, 2)] * 2


@pytest.mark.parametrize("count", [2, 3, 50])
def test_a_passage_over_and_over_is_no_ladder(count):
    (clone,) = mine([sentences(*[1, 2] * count)]).clones
    assert texts_of(clone) == [sentences(1, 2)] * count


def test_the_reference_is_the_most_typical_copy():
    odd = LEASE.replace("shall keep", "may keep")
    (clone,) = mine([odd, LEASE, LEASE]).clones
    assert [(copy.section, len(copy.edits)) for copy in clone.copies] == [
        ("1", 0),
        ("0", 1),
        ("2", 0),
    ]


def test_what_is_short_or_loosely_alike_is_no_clone():
    words = sentence(1, 40).split()
    loose = " ".join(words[:20] + sentence(2, 22).lower().split())
    assert not mine([sentence(1, 40), loose]).clones
    assert not mine([sentence(1, 8)] * 3).clones
    assert not mine([]).clones and not mine(["", "..."]).clones


def test_a_clause_of_two_like_texts_that_also_stands_in_a_third():
    whole = sentences(*range(1, 9))
    outer, inner = mine([whole, whole, sentences(20, 4, 21)]).clones
    assert (texts_of(outer), texts_of(inner)) == ([whole] * 2, [sentence(4)] * 3)


def test_a_larger_clone_with_most_of_the_copies_stands_there_with_one():
    whole = sentences(*range(1, 9))
    outer, inner = mine([*[whole] * 5, sentences(20, 4, 21)]).clones
    assert (outer.count, [copy.section for copy in inner.copies]) == (5, ["0", "5"])
    assert (outer.within, inner.within) == ([], [outer.id])
    assert f"also in other copies of {outer.id}" in inner.facts


def test_a_clause_of_several_forms_keeps_all_its_copies():
    forms = [sentences(*range(10 * i, 10 * i + 4), 99, 10 * i + 5) for i in range(3)]
    counts = [clone.count for clone in mine(forms * 4).clones]
    assert sorted(counts) == [4, 4, 4, 12]


def test_near_copies_are_one_finding_through_moves_and_long_insertions():
    seeds = list(range(60))
    other = [*seeds[:5], *seeds[7:30], *range(100, 108), *seeds[30:50], 5, 6, *seeds[50:]]
    (clone,) = mine([sentences(*seeds), sentences(*other)]).clones
    assert texts_of(clone) == [sentences(*seeds), sentences(*other)]


def test_so_are_files_of_many_sections():
    def file(name, order, party):
        texts = (
            f"The {party} agrees. {sentences(10 * i, 10 * i + 1)} So says the {party} today, "
            f"tomorrow and always."
            for i in order
        )
        return [Section(id=f"{name} § {i}", text=t, file=name) for i, t in enumerate(texts)]

    third = Section(id="c", text=sentences(*range(200, 210)), file="c")
    (clone,) = mine([*file("a", [0, 1, 2], "Board"), *file("b", [0, 2, 1], "Fund"), third]).clones
    assert [[copy.source.file for copy in own] for own in clone.passages] == [["a", "b"]] * 3
    assert clone.notes[0][1] == "“Fund” for “Board” throughout (6 times), in b"


def test_a_clause_in_very_many_texts_is_one_group():
    texts = [
        f"{sentence(i)} {LEASE.replace('1,500', str(i))} {sentence(i + 1000)}"
        for i in range(1, 700)
    ]
    (clone,) = clones_of([Section(id=str(i), text=text) for i, text in enumerate(texts)])
    assert clone.count == len(texts)


def test_a_further_item_is_an_edit_of_the_list():
    items = "The master shall (a) keep a log of every voyage; (b) report each grounding to the port"
    ending, item = edits_of(f"{items}; (c) carry spare anchors.", f"{items}.")
    assert (ending.usual, ending.found, ending.meaning) == (".", ";", False)
    assert (item.usual, item.found, item.meaning) == ("", "(c) carry spare anchors.", True)


@pytest.mark.parametrize(
    ("old", "new", "kind", "is_meaning"),
    [
        ("shall keep", "may keep", "modal", True),
        ("shall keep", "will keep", "modal", True),
        ("shall keep", "shall not keep", "negation", True),
        ("walls and", "walls or", "logical operator", True),
        ("$1,500", "$2,500", "number", True),
        ("$1,500", "€1,500", "number", True),
        ("$1,500", "$15.00", "number", True),
        ("thirty (30) days", "sixty (60) days", "number", True),
        ("thirty (30) days", "30 days", "number", False),
        ("4(b)", "4(c)", "number", True),
        ("Landlord", "Agent", "agent or name", True),
        ("walls and", "walls, and", "punctuation", True),
        ("good repair", "the state that a careful owner would maintain", "other", True),
    ],
)
def test_an_edit_has_its_kind(old, new, kind, is_meaning):
    (edit,) = edits_of(LEASE.replace(old, new))
    assert (edit.kind, edit.meaning) == (kind, is_meaning)


@pytest.mark.parametrize(
    ("old", "new", "edits"),
    [
        ("of a demand", "of notice (b)", [("a demand", "notice (b)")]),
        ("a demand", "the time in section 9(a)(7)", [("a demand", "the time in section 9(a)(7)")]),
        ("house", "house (as in Annex 2(c))", [("", "(as in Annex 2(c))")]),
    ],
)
def test_an_edit_keeps_its_brackets_whole(old, new, edits):
    assert [(edit.usual, edit.found) for edit in edits_of(LEASE.replace(old, new))] == edits


def test_an_insertion_follows_the_bracket_of_a_reference():
    (edit,) = edits_of(LEASE.replace("4(b)", "4(b) as now amended"))
    assert LEASE[: edit.usual_start].endswith("4(b)")


def test_an_edit_does_not_run_into_the_next_item():
    first, second = (
        f"{LEASE[:-1]} {end}.\n({n}) {sentence(1)}" for end, n in (("now", 5), ("too", 6))
    )
    assert [(e.usual, e.found) for e in edits_of(second, first)] == [("now", "too"), ("5", "6")]


def test_a_value_is_shown_whole():
    (edit,) = edits_of(LEASE.replace("$1,500", "$2,500"))
    assert (edit.usual, edit.found) == ("$1,500", "$2,500")


def test_layout_and_typography_are_no_edits():
    reference = f'(a) {LEASE[:-1]}, "fit" for the officer\'s third-party use.'
    copy = reference.replace('"fit"', "“ﬁt”").replace("'", "’").replace("d-p", "d‑\np")
    copy = copy.replace("demand", "de-\nmand").replace("the roof", "the\n  roof")
    (clone,) = mine([reference, copy]).clones
    assert (clone.edits, clone.similarity) == (0, 1)


@pytest.mark.parametrize("mark", ["\N{GREEK QUESTION MARK}", "\N{FULLWIDTH SEMICOLON}"])
def test_nor_is_a_semicolon_of_another_script(mark):
    assert not edits_of(LEASE.replace("),", f"){mark}"), LEASE.replace("),", ");"))


def test_a_renaming_is_said_once():
    text = " ".join(f"Then the Board {sentence(i).lower()}" for i in range(4))
    edits = edits_of(text.replace("Board", "Corporation").replace("end2x", "end2x not"), text)
    assert [edit.renaming for edit in edits] == [True, True, True, False, True]
    assert summarised(edits) == ["adds “not”", "“Corporation” for “Board” throughout (4 times)"]


def test_a_number_is_no_name():
    text = " ".join(f"Under 9 {sentence(i).lower()}" for i in range(4))
    assert [e.renaming for e in edits_of(text.replace("r 9", "r Annex"), text)] == [False] * 4


def test_changes_of_meaning_raise_the_rank_and_a_table_sinks():
    plain, drifted = sentence(1, 35), sentence(2, 30).replace(" ", " shall ", 1)
    table = " ".join(f"Crane{i} Hoist Fee Monthly" for i in range(20))
    texts = [table, table, plain, plain, drifted, drifted.replace("shall", "may")]
    assert [clone.copies[0].section for clone in mine(texts).clones][:2] == ["4", "2"]


PIECES = [*LEASE.split(), "(a)", "\n", ";", "3.5%", "May 1, 2030", "Not", "re-\n", "é", "—", "1/2"]


@settings(max_examples=300)
@given(
    st.lists(
        st.tuples(
            st.integers(0, 200), st.integers(0, 3), st.lists(st.sampled_from(PIECES), max_size=4)
        ),
        max_size=9,
    )
)
def test_the_edits_always_turn_the_reference_into_the_copy(changes):
    text = f"{LEASE} {sentence(1)} (b) {sentence(2)} {LEASE.replace('Tenant', 'Guest')[:90]}."
    words = text.split(" ")
    for at, length, new in changes:
        words[at % len(words) : at % len(words) + length] = new
    clones = clones_of([Section(id="a", text=text), Section(id="b", text=" ".join(words))])
    assert clones
    for reference, *copies in (clone.copies for clone in clones):
        for copy in copies:
            assert letters(applied(reference, copy.edits)) == letters(copy.text)
            assert all(copy.source.text[e.start : e.end] == e.found for e in copy.edits)
            assert all(copy.start <= e.start <= e.end <= copy.end for e in copy.edits)


def test_so_they_do_on_real_text_and_alike_sections_are_found(mined_title_15):
    clones = mined_title_15.clones
    for reference, *copies in (clone.copies for clone in clones):
        assert all(letters(applied(reference, c.edits)) == letters(c.text) for c in copies)
    found, pairs = pairs_found(mined_title_15.sections, clones, 100)
    assert found >= 0.95 * pairs > 20


def test_two_forms_are_one_finding(data):
    forms = read(data / "docx" / "yc-safe-cap.docx", data / "docx" / "yc-safe-discount.docx")
    first = mine(forms).clones[0]
    assert first.words > 2500 and first.headline.startswith("Near copies")


def test_the_reports_fold_the_phrases_that_stand_only_inside():
    other = "the northern harbor master gives written consent"
    texts = [f"{sentences(1, 2)[:-1]} if {other}."] * 3 + [f"If {other}."] * 2
    result = mine(texts)
    (clone,), report = result.clones, json.loads(render_json(result))
    inside = [phrase["id"] for phrase in report["phrases"] if phrase["clone"] == clone.id]
    assert 0 < len(inside) < len(result.phrases) and report["clones"][0]["phrases"] == inside
    listed = render_text(result).partition("Duplicated phrases")[2]
    assert [p.id in listed for p in result.phrases] == [p.id not in inside for p in result.phrases]


def test_json_csv_and_sarif():
    result = pickle.loads(
        pickle.dumps(mine([LEASE, LEASE, LEASE.replace("shall keep", "may keep")]))
    )
    (clone,) = json.loads(render_json(result))["clones"]
    reference, _, copy = clone["copies"]
    assert (reference["edits"], reference["citation"], copy["end"]) == ([], "0", len(LEASE) - 2)
    (edit,) = copy["edits"]
    assert LEASE[edit["usual_start"] : edit["usual_end"]] == edit["usual"] == "shall"
    assert "“may” for “shall”" in render_csv(result, table="clones").splitlines()[3]
    assert json.loads(render_sarif(result))["runs"][0]["results"][0]["ruleId"] == "copied-passage"


@pytest.mark.parametrize("options", [{}, {"boundaries": "section"}])
def test_spans(options):
    docs = list(pipeline(**options).pipe([f"{sentence(i)} {LEASE}" for i in range(2)]))
    assert [(s.label_, s.text) for s in docs[1].spans["dupex_clones"]] == [("CLONE", LEASE)]
    assert not marked(next(pipeline(clones=False).pipe([LEASE] * 2)), "dupex_clones")


def test_a_fitted_pipeline_marks_a_new_copy(tmp_path):
    nlp = pipeline()
    (clone,) = nlp.get_pipe("dupex").fit([LEASE, LEASE]).result.clones
    nlp.to_disk(tmp_path)
    copy = LEASE.replace("Tenant", "new Guest").replace("good repair", "order")
    doc = spacy.load(tmp_path)(f"{sentence(1)} {copy} {sentence(2)} {LEASE[:60]}.")
    assert [(span.id_, span.text) for span in doc.spans["dupex_clones"]] == [(clone.id, copy)]


@pytest.mark.parametrize("reference", [LEASE, f"(a) {LEASE[:-1]};\n(b) {sentence(7)}"])
def test_and_lists_the_edits_that_mining_finds(reference, tmp_path):
    def copies(doc):
        return [(span.text, span._.dupex["copy"]) for span in doc.spans["dupex_clones"]]

    corpus = [f"{sentence(i)}\n{reference}" for i in range(3)]
    edited = (
        reference.replace("$1,500", "$.50").replace("shall keep", "keep").replace(", the", " the")
    )
    text = f"{sentence(8)}\n{edited}\n{sentence(9)}\n{reference}"
    *_, mined = pipeline().pipe([*corpus, text])
    nlp = pipeline()
    nlp.get_pipe("dupex").fit(corpus)
    nlp.to_disk(tmp_path)
    doc = spacy.load(tmp_path)(text)
    (_, first), (_, second) = copies(Doc(doc.vocab).from_bytes(doc.to_bytes()))
    assert copies(doc) == copies(mined)
    assert [(e["usual"], text[e["start"] : e["end"]], e["meaning"]) for e in first["edits"]] == [
        ("$1,500", "$.50", True),
        ("shall", "", True),
        (",", "", True),
    ]
    assert (second["edits"], second["similarity"]) == ([], 1)
    assert json.loads(json.dumps(first)) == first


def test_a_copy_with_a_longer_edit_is_in_a_clone_and_fails_the_gate():
    row = case("a longer edit")["input"]
    copies = [row["text"]] * row["copies"]
    (clone,) = mine([*copies, row["edited"]]).clones
    assert [(e.usual, e.found) for e in clone.copies[-1].edits] == [("shall", "is not required to")]
    assert judged(copies, [*copies, row["edited"]]).new
    verdict = judged([*copies, row["text"]], [*copies, row["edited"]])
    (edit,) = verdict.gained[-1].findings
    assert (verdict.new, edit.occurrences[0].section) == (1, "s5")


@pytest.mark.parametrize("edited", [0, 1])
def test_the_gate_cites_the_edited_one_of_two_copies(edited):
    now = [LEASE, LEASE]
    now[edited] = LEASE.replace("the roof, the", "every gutter, chimney, fence and all outer")
    (edit,) = judged([LEASE] * 2, now).gained[-1].findings
    assert edit.occurrences[0].section == f"s{edited}"


def test_the_gate_passes_old_edits_and_other_values():
    old = [
        LEASE,
        LEASE,
        LEASE.replace("the roof, the", "every gutter, chimney, fence and all outer"),
    ]
    assert not judged(old, [text.replace("1,500", f"{i}00") for i, text in enumerate(old, 1)]).new
    assert not judged(old, [*old[:2], old[2].replace("chimney", "flue")]).new


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Landlord", "Harbour Trust"),
        ("(a) Acme", "(a) Birch"),
        ("(a) Acme", "(c) Acme"),
        ("section 4(b)", "sections 12(c)(1) and 13(d)(2) of this title"),
        ("May 1, 2030", "3 June 2031"),
        ("$1,500", "€2.5 million"),
    ],
)
def test_the_gate_passes_these_changes_of_meaning_or_of_form(old, new):
    text = f"{LEASE[:-1]} until May 1, 2030, if (a) Acme pays and (b) no guest objects."
    assert edits_of(text.replace(old, new), text)
    assert not judged([text, text], [text, text.replace(old, new)]).new


def test_sections_with_the_same_words_have_the_same_text_in_clones(data):
    sections = read(data / "usc-2019" / "title-36.jsonl.gz")
    covered = [set() for _ in sections]
    for copy in (copy for clone in clones_of(sections) for copy in clone.occurrences):
        covered[copy.index].update(range(copy.start, copy.end))
    first = {}
    assert all(
        first.setdefault(s.text, own) == own for s, own in zip(sections, covered, strict=True)
    )
    assert len(first) < len(sections)
