from dataclasses import replace

import pytest

from dupex_spacy.errors import InputError
from dupex_spacy.findings.finding import stable_id
from dupex_spacy.findings.result import Comparison
from dupex_spacy.gate.ignore import load_ignore_list
from dupex_spacy.run import mine_sections
from dupex_spacy.section import Section
from tests.gate.texts import COSTS, FEE, NOTICE, PROSE, RECIPE, WAIVER, judged, mined, spread

pytestmark = pytest.mark.filterwarnings("error")

DRIFTED = NOTICE.replace("notice and", "notice or")
BOTH = [f"{text} {WAIVER}." for text in spread(FEE, 4)]


@pytest.fixture
def listing(tmp_path):
    def load(text, encoding="utf-8"):
        (tmp_path / "keep.txt").write_text(text, encoding=encoding)
        return load_ignore_list(tmp_path / "keep.txt")

    return load


def left(ignored, texts):
    return [phrase.wording for phrase in ignored.apply(mined(texts)).phrases]


@pytest.mark.parametrize(
    "entry",
    [
        FEE,
        f"(c) {FEE.upper()}.",
        FEE.replace("$500", "$1,000,000").replace("January 5, 2031", "30 June 2040"),
        FEE.replace("$500", "{money}").replace("January 5, 2031", "{date}"),
        FEE.replace("January ", "January\n"),
        f"# Required by the lender\n\n  {FEE}.\r\n",
    ],
)
def test_a_wording_may_be_pasted_in_any_form(listing, entry):
    assert left(listing(entry), BOTH) == [WAIVER]


def test_an_id_or_the_text_of_a_phrase_will_do(listing):
    (phrase,) = [phrase for phrase in mined(BOTH).phrases if phrase.wording == FEE]
    for entry in (phrase.id, f"{phrase.id}  the fee clause", phrase.text):
        assert left(listing(entry, "utf-16"), BOTH) == [WAIVER]


def test_an_entry_may_have_several_sentences(listing):
    assert left(listing(f"{FEE}. {WAIVER}."), BOTH) == []


@pytest.mark.parametrize("entry", [f"{COSTS}, and {WAIVER}", None])
def test_it_holds_when_the_search_cuts_the_wording_in_two(listing, entry):
    whole = f"{COSTS}, and {WAIVER}"
    texts = [*spread(whole, 2), *[f"{COSTS}."] * 6, *[f"{WAIVER}."] * 6]
    result = mined(texts)
    assert {phrase.count for phrase in result.phrases} == {8}
    name = stable_id("p", whole.lower().replace(",", " ,"))
    kept = listing(entry or name).apply(result)
    assert all(place.index > 1 for phrase in kept.phrases for place in phrase.occurrences)
    assert {phrase.count for phrase in kept.phrases} == {6}


def test_a_longer_duplicate_that_contains_an_entry_stays(listing):
    longer = f"{COSTS} except postage"
    assert left(listing(COSTS), spread(longer, 4)) == [longer]
    assert judged(PROSE, spread(longer, 2), listing(COSTS)).new == 1


def test_a_part_of_an_entry_stays_where_it_stands_alone(listing):
    longer = f"{COSTS} except postage stamps and couriers hired abroad"
    assert left(listing(longer), [f"{longer}."] * 4 + spread(COSTS, 5)) == [COSTS]


def test_a_small_word_more_does_not_bring_it_back(listing):
    assert left(listing(COSTS.removeprefix("Each ")), spread(COSTS, 4)) == []


def test_one_of_several_copies_may_be_pasted_with_its_own_ending(listing):
    assert left(listing(f"{COSTS} in Ruritania."), spread(COSTS, 4)) == []


def test_an_entity_in_pasted_text_is_read_as_in_the_corpus(listing):
    recipe = replace(RECIPE, ent_labels=frozenset({"ORG"}))
    sections = [
        Section(id=name, text=f"{name} agrees: {COSTS}.", entities=((0, 4, "ORG"),))
        for name in ("Acme", "Bolt", "Crux")
    ]
    result = mine_sections(sections, recipe)
    assert result.phrases
    assert not listing(sections[1].text).apply(result).phrases


def test_drift_from_listed_wording_stays_until_it_is_listed_itself(listing):
    result = mined([*spread(NOTICE, 5), f"{DRIFTED}."])
    (variant,) = listing(NOTICE).apply(result).variants
    for entry in (variant.id, DRIFTED, variant.template):
        assert not listing(entry).apply(result).variants


def test_the_gate_leaves_out_what_is_listed(listing):
    before, now = spread(COSTS, 2), spread(COSTS, 3)
    (gain,) = judged(before, now).gained[1].findings
    for entry in (COSTS, gain.phrase.id):
        assert judged(before, now, listing(entry)).new == 0
        assert judged(now, before, listing(entry)).resolved == 0
    assert judged(before, [*now, *[f"{WAIVER}."] * 2], listing(COSTS)).new == 1


def test_each_entry_that_matches_nothing_is_named(listing):
    ignored = listing(f"{FEE}\nWhales may not be ridden\np0123456789ab\nv0123456789ab\n***")
    with pytest.warns(UserWarning, match="matches nothing") as caught:
        assert left(ignored, BOTH) == [WAIVER]
    assert [str(w.message).split("keep.txt, ")[1][:6] for w in caught] == [
        f"line {number}" for number in (2, 3, 4, 5)
    ]


def test_one_group_with_a_match_is_enough(listing):
    groups = {"a": mined(spread(COSTS, 3)), "b": mined(spread(WAIVER, 3))}
    kept = listing(COSTS).apply(Comparison("file", groups))
    assert [len(result.phrases) for result in kept.groups.values()] == [0, 1]


def test_a_missing_or_binary_file_is_refused(tmp_path, listing):
    with pytest.raises(InputError, match=r"absent\.txt cannot be read"):
        load_ignore_list(tmp_path / "absent.txt")
    with pytest.raises(InputError, match="binary"):
        listing("\0\0\0\1")


def test_the_id_of_a_clone_hides_it_and_its_phrases_but_not_its_drift(listing):
    result = mined([*[f"{NOTICE}."] * 5, NOTICE.replace(" and ", " or ") + "."])
    kept = listing(result.clones[0].id).apply(result)
    assert result.phrases and not kept.clones and not kept.phrases
    assert [variant.found for variant in kept.variants] == ["or"]


def test_a_clone_of_listed_wording_is_hidden(listing):
    result = mined(spread(NOTICE, 3))
    assert result.clones and not listing(NOTICE).apply(result).clones
