import random
from itertools import pairwise

import pytest

from dupex_spacy import Phrase, Section
from dupex_spacy.document.placeholders import Finder
from dupex_spacy.document.tokens.recipe import Recipe
from dupex_spacy.findings.corpus import Corpus
from dupex_spacy.findings.phrases.families.find import find_families
from tests.findings.drafts import draft, mined

LOG = "keep a true log of each voyage"


def families(*wordings):
    """Wordings with falling counts. Each is a phrase, whatever the search would make of them."""
    uses = [wording for i, wording in enumerate(wordings) for _ in range(12 - 2 * i)]
    sections = [Section(id=str(n), text=text) for n, text in enumerate(uses)]
    corpus, places = Corpus(sections, Recipe(finder=Finder()).tokens(sections)), {}
    for start, end in pairwise(corpus.tokens.bounds.tolist()):
        tokens = corpus.tokens.words(corpus.tokens.symbols[start : end - 1].tolist())
        places.setdefault(tokens, []).append(start)
    phrases = [Phrase(tokens, len(own), len(own), own, corpus) for tokens, own in places.items()]
    return find_families(phrases, "en")


def templates(*wordings):
    return [family.template for family in families(*wordings)]


def test_a_family_has_its_template_members_and_sums():
    (family,) = families(
        f"the master shall {LOG}", "no toll is due on a holiday", f"the owner shall {LOG}"
    )
    assert family.template == f"the [master|owner] shall {LOG}"
    assert [phrase.count for phrase in family.phrases] == [12, 8]
    assert (family.count, family.words_saved) == (20, sum(p.words_saved for p in family.phrases))


def test_a_template_has_the_spelling_of_the_source():
    frame = "the Harbor Master’s deep-sea tug [sic], within 30 days{} and for ${}, shall sail"
    texts = [frame.format(comma, price) for comma, price in ((",", 5), ("", 6))]
    spelt = (
        r"the Harbor Master’s deep-sea tug \[sic\], within 30 days[,] and for {money}, shall sail"
    )
    assert templates(*texts) == [spelt]


def test_a_cluster_is_split_where_its_template_would_be_unreadable():
    frames = (
        "the owner {} pay the master within the harbor",
        "within the harbor the master {} pay the owner",
    )
    found = templates(*(frame.format(modal) for modal in ("shall", "may") for frame in frames))
    assert sorted(found) == [frame.format("[shall|may]") for frame in frames]


def test_neighbouring_words_stay_out_of_the_template():
    (family,) = families(f"sea pilots shall {LOG}", f"in fog, sea pilots must {LOG} to sea")
    assert family.template == f"sea pilots [shall|must] {LOG}"
    assert [(text, len(places)) for text, places in family.wordings] == [
        (f"sea pilots shall {LOG}", 12),
        (f"sea pilots must {LOG}", 10),
    ]
    assert {place.text for place in family.occurrences} == {text for text, _ in family.wordings}


@pytest.mark.parametrize(
    "wordings",
    [
        (f"pilots shall {LOG}", f"in thick fog all pilots shall {LOG}"),
        (f"{LOG} in black ink", f"{LOG} and show it to a warden"),
        ("paint a river tug or sea barge", "paint a river tug, sea barge or raft"),
        ("pilots shall paint a river tug red", "pilots shall paint the river tugs red"),
        ("one phrase has no family",),
        ("the duties of the river warden", "the wages of the river warden"),
        ("the river pilots and the harbor masters", "the river pilots and of the harbor masters"),
    ],
    ids=["reach", "neighbours", "a longer list", "grammar", "alone", "another thing", "of again"],
)
def test_what_is_no_choice_makes_no_family(wordings):
    assert templates(*wordings) == []


def test_a_habit_of_wording_goes_before_a_difference_that_is_meant():
    found = families(
        *(
            f"a port may charge {boat} a toll for each night at its quay"
            for boat in ("tugs", "rafts")
        ),
        *(
            f"pilots shall {LOG} {under} the rules of the river"
            for under in ("under", "pursuant to")
        ),
    )
    assert [family.is_minor for family in found] == [False, True]
    assert "[under|pursuant to]" in found[0].template


@pytest.mark.parametrize(
    ("frame", "choices", "is_minor"),
    [
        ("pilots shall post the {} of the river", ("log book", "logbook"), False),
        ("the log {} in the rules of the river", ("described", "specified"), False),
        ("the log {} in the rules of the river", ("described", "deemed"), True),
        ("pilots shall paint {} river tug red", ("the", "such"), False),
        ("pilots shall paint {} river tug red", ("any", "such"), True),
        ("pilots shall paint tugs, rafts{} and barges red", (",", ""), False),
        ("pilots shall paint their rafts{} and barges red", (",", ""), True),
    ],
)
def test_only_wordings_that_say_the_same_are_put_forward(frame, choices, is_minor):
    (family,) = families(*(frame.format(choice) for choice in choices))
    assert family.is_minor == is_minor


def test_a_comma_that_closes_an_aside_is_no_habit():
    plain, closed = (f"by order of{comma} the river warden on duty" for comma in ("", ","))
    found = [
        mined([*draft((plain, 6)), *(f"Tugs{n} sail{sign} x{n} {closed} y{n}." for n in range(4))])
        for sign in ("", ",")
    ]
    assert [result.families[0].is_minor for result in found] == [False, True]


def test_two_contracts_need_not_agree():
    texts = draft(*((f"pilots shall {LOG} {by} the river rules", 12) for by in ("under", "by")))
    for files, is_minor in (("a" * 12 + "b" * 12, True), ("ab" * 12, False)):
        sections = [Section(id=t, text=t, file=f) for t, f in zip(texts, files, strict=True)]
        assert mined(sections).families[0].is_minor == is_minor


def test_a_second_wording_may_hold_a_shorter_phrase():
    usual, short = (
        "fit or proper for the tide {} for the wind and waves",
        "tide and for the wind and waves",
    )
    found = mined(draft((usual.format("or"), 30), (short, 20), (usual.format("and"), 2))).families
    assert f"the {usual.format('[or|and]')}" in [family.template for family in found]


def test_a_name_that_is_turned_round_is_a_choice():
    name = "Committee on Locks, Weirs, and Canals"
    assert templates(f"the {name} of the Assembly", f"the Assembly {name}") == [
        f"the [Assembly] {name} [of the Assembly]"
    ]


def test_phrases_of_many_thousand_tokens_are_aligned():
    rng = random.Random(0)
    words = [f"w{rng.randrange(500)}x" for _ in range(12_000)]
    edited = " ".join([*words[:9000], "not", *words[9000:]])
    assert templates(" ".join(words), edited) == [edited.replace("not", "[not]")]


def test_a_second_wording_that_stands_twice_is_found():
    name = "Office of Locks, Weirs{} and Canals"
    (family,) = mined(draft((name.format(","), 9), (name.format(""), 2))).families
    assert family.template == f"the {name.format('[,]')}"
    assert [phrase.count for phrase in family.phrases] == [9, 2]
