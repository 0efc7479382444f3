"""What the summary, the page and the Word comments put forward."""

from string import ascii_lowercase

from dupex_spacy import Section, mine
from dupex_spacy.findings.kinds import CLONES, PHRASES, REFACTORINGS, VARIANTS
from dupex_spacy.reports.leading import leading
from dupex_spacy.reports.page.agenda import first_things
from dupex_spacy.reports.word.remarks import remarks_on
from tests.findings.drafts import draft, mined
from tests.reports.rendering import render_text

INDEMNITY = (
    "The {0} shall hold the {1} harmless from each claim that a third person brings against the "
    "{1} because a tug of the {0} was unsound or badly manned, and shall pay the costs of the "
    "defence within {2} days after it is asked to do so in writing."
)
OFFICE = "Office of Locks, Weirs, and Inland Canals"


def leading_clones(*fillings):
    result = mine([INDEMNITY.format(*own) for own in fillings])
    assert result.clones
    return len(leading(CLONES, result.clones))


def test_a_clause_that_is_mirrored_or_fills_a_schedule_does_not_lead():
    assert leading_clones(("Owner", "Hirer", 30), ("Hirer", "Owner", 30)) == 0
    assert leading_clones(("Owner", "Hirer", 30), ("Hirer", "Owner", 60)) == 1
    assert leading_clones(*(("Owner", "Hirer", days) for days in range(10, 18))) == 0


def test_a_long_list_of_slips_is_cut_and_its_first_ten_are_of_several_kinds():
    names = [a + b + "k" for a in ascii_lowercase[:10] for b in "aeiou"]
    texts = [f"The {name} shall sail,, {name}s may stay." for name in names]
    result = mine([*texts, "A pilot shall keep the the log."])
    assert sum(not variant.is_minor for variant in result.variants) > 40
    above = leading(VARIANTS, result.variants)
    assert len(above) == 40
    kinds = {variant.id: variant.kind for variant in result.variants}
    assert len({kinds[name] for _, name in first_things({VARIANTS: result.variants})[:3]}) > 1


def test_the_summary_shows_minor_phrases_only_where_there_are_no_others():
    rare = [(f"{name} tug tows {name} rafts past {name} piers", 3) for name in "abcde"]
    assert "(the first 3 of 5; none is likely to need an edit)" in render_text(mined(draft(*rare)))
    result = mined(draft((OFFICE, 20), *rare))
    assert "Duplicated phrases (the first 1 of 6)" in render_text(result)
    assert "Duplicated phrases (6)" in render_text(result, top=10)


def test_a_minor_phrase_is_called_so_and_claims_no_saving():
    texts = draft(("slow tug tows long rafts past old piers", 4))
    result = mined([Section(id=str(i), text=text, file="a.docx") for i, text in enumerate(texts)])
    assert result.phrases[0].words_saved
    assert "; minor;" in render_text(result, top=5) and "could go" not in render_text(result, top=5)
    ((_, lines),) = remarks_on(result, result.sections, None)
    assert lines[0] == "This wording has 4 copies. It is unlikely to need an edit."


def test_a_long_proviso_leads_with_three_copies():
    proviso = (
        "delay for any cause, whether within or beyond the control of the port, such as a strike, "
        "a flood tide, thick fog, drifting ice or a broken lock gate at the upper weir"
    )
    for count, is_minor in ((2, True), (3, False)):
        assert (
            mined([f"X{n}x: the {proviso}." for n in range(count)]).phrases[0].is_minor == is_minor
        )


def test_a_defined_term_that_goes_unused_leads_however_little_it_saves():
    result = mined(
        ['Ask the Harbor Review Board (the "Board").', "So the Harbor Review Board may."]
    )
    (found,) = leading(REFACTORINGS, result.refactorings)
    assert found.words_saved == 2


def test_a_phrase_for_which_a_term_is_proposed_gets_no_second_comment():
    texts = draft((OFFICE, 20))
    result = mined([Section(id=str(i), text=text, file="a.docx") for i, text in enumerate(texts)])
    assert leading(PHRASES, result.phrases)
    ((_, lines),) = remarks_on(result, result.sections, None)
    assert lines[-1].endswith(result.refactorings[0].id)
