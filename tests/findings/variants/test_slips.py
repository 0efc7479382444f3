"""The slips that no long passage shows, in one short contract."""

import random

import pytest
import spacy
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.ranker.examples import NO_LANGUAGE, corpus_of, judged
from dupex_spacy import Section, mine
from dupex_spacy.findings.variants.checks.references import references
from tests.findings.variants.lease import LEASE, variants_with

SLIPS = [
    ("the provisions of", "the provisons of", "provisons", "spelling", "“provisions”"),
    ("accordance with its", "accordance its", "accordance its", "small word", "accordance with"),
    ("end of the term", "end ofthe term", "ofthe", "spelling", "“of the”"),
    ("the building", "the buil ding", "buil ding", "spelling", "“building”"),
    ("the building", "the building on a annual basis", "a", "small word", "“annual” takes “an”"),
    ("means a sale", "means an sale", "an", "small word", "“sale” takes “a”"),
    ("in the presence", "in the the presence", "the", "doubled words", "twice in a row"),
    ("in the presence", "in the in the presence", "in the", "doubled words", "twice in a row"),
    ("means a sale", "means shall mean a sale", "shall mean", "doubled words", "two wordings"),
    ("the building,", "the building,,", ",", "punctuation", "Two marks"),
    ("the yard)", "the yard", "(including the yard clean and in good repair", "bracket", "never"),
    ("(including the", "including the", ")", "bracket", "closes nothing"),
    ("damage;", "damage.", "damage.", "list item", "4 other items end with a semicolon"),
    ("(c) allow", "(c) Allow", "Allow", "capital", "other items open with a small letter"),
    ("(e) remove", "(d) remove", "(d)", "list item", "Two items are numbered (d)"),
    ("ten (10) days", "ten (12) days", "ten (12) days", "number", "say 10, and the digits 12"),
    ("ten (10) days", "two (3) visits", "two (3)", "number", "say 2, and the digits 3"),
    ("Commencement Date;", "Commencement date;", "Commencement date", "defined term", "stands"),
    ("Annual Base Rent or", "Annual Rent or", "Annual Rent", "defined term", "not defined"),
    ("Annual Base Rent or", "Base Annual Rent or", "Base Annual Rent", "defined term", "3 times"),
    ("Base Rent or", "Base Net Rent or", "Annual Base Net Rent", "defined term", "not defined"),
    ("Base Rent or", "Basic Rent or", "Annual Basic Rent", "defined term", "not defined"),
    (
        "other tenants.",
        'other tenants. "Commencement Date" means the first day of the month after this day.',
        '"Commencement Date"',
        "defined term",
        "defined a second time; the first definition is in",
    ),
    ("that could", "that would", "would reasonably be expected", "formula", "stands twice"),
    ("use reasonable efforts", "use best efforts", "efforts", "formula", "compete"),
]


def test_a_clean_contract_has_no_variants():
    assert mine([LEASE]).variants == []


@pytest.mark.parametrize(("old", "new", "marked", "kind", "reason"), SLIPS)
def test_each_slip_is_shown_once_with_its_reason(old, new, marked, kind, reason):
    (variant,) = variants_with(old, new)
    assert (variant.kind, variant.count) == (kind, 1)
    assert marked in variant.occurrences[0].text
    assert reason in variant.reason
    assert variant.reason in variant.description
    assert variant.category == ("meaning" if kind == "formula" else "slip")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("may end this", "may agree from time to time to end this"),
        ("the building", "our and our agents' building"),
        ("the building", "the building of Acme S.A., Inc."),
        ("the building", "the building in in-fill land"),
        ("the building", "the building of a sublicensee"),
        ("the building", "the building that is recognised by the town"),
        ("the building", 'the building with a 12" pipe'),
        ("4. Transfer. The Tenant shall", "4. Transfer by You   You shall"),
        ("the building", "the building on the 4\n\nth\n\nth\n\nof May"),
        ("with its terms", "with Regulation (EU) No 182/2011"),
        ("ten (10) days", "one hundred and twenty (120) days"),
        ("ten (10) days", "two and one-half percent (2.5%) of a year"),
        ("ten (10) days", "One Thousand Five Hundred Dollars ($1,500.00) worth of days"),
        ("vermin; and", "vermin; and\n(e1) sweep the yard; and"),
        ("other tenants.", 'other tenants. "Annual Base Rent" has the meaning given in clause 1.'),
    ],
)
def test_what_is_right_is_left_alone(old, new):
    assert [v.reason for v in variants_with(old, new) if v.kind != "list item"] == []


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("the building", "the building in the p r o c e s s of its work"),
        ("the building", "the building in February, May, August or at any time that it may"),
        ("other tenants.", "other tenants. Here is a list of them, and there is no other."),
        ("the building", "the building (each of (a) and (b) being a duty)"),
        ("the building", "the non-smoking building and its non\N{SOFT HYPHEN}smoking yard"),
        ("the building", "the building that is described on Exhibit A"),
        ("the building", "the building or the path from Site A to Site B"),
        ("the building", "the building against an order, any order or an Order in Council"),
        ("cause damage;", "cause “damage,”"),
        ("other tenants.", "other tenants. No person may lay or keep a mooring in the yard."),
        ("4. Transfer. The Tenant shall", "4. Transfer by Tenant Tenant shall"),
        ("other tenants.", "other tenants. It has signed this lease on this __ day of ____, 20__."),
        ("Control the Landlord", "Control or any other change of control the Landlord"),
        ("the building", 'the building, that is the " Mill", the "Barn " and the"Shed"'),
        ("the building", "the building by a unit that is an FTC office, for an hour"),
        ("the building", "the building and any tool, such as a bot or a crane, which is not his"),
        ("the building", "the building of the Town Health Service service unit"),
        ("the building", "the building as set out in parts i, ii and iv above"),
        (
            "other tenants.",
            "other tenants. This lease, dated this 19th day of May, 2001, binds both.",
        ),
        ("Annual Base Rent or any", "Annual Base and the Extra Rent or any"),
        ("other tenants.", "other tenants, and so ends the new clause.”."),
        ("the building", "the building by its thirty-second (:30) signals"),
        ("the building", "the building up to RMB 5,000 (RMB FIVE THOUSAND) or 50 (fifty) days"),
        (
            "any Change of Control in",
            "any Change of Control that is due to Tenant to Tenant's agent in",
        ),
    ],
)
def test_what_only_looks_like_a_slip_is_left_alone(old, new):
    assert [v.reason for v in variants_with(old, new)] == []


@pytest.mark.parametrize(
    ("cited", "is_shown"),
    [
        ("section 4 and 5", True),
        ("section 4(1) and (2)", False),
        ("the Port Regulations 2018", False),
    ],
)
def test_a_reference_is_queried_only_if_its_word_does_not_fit(cited, is_shown):
    forms = [f"sections {n} and {n + 1}" for n in range(40)] + ["regulation 3", "section 9"] * 20
    texts = [f"The toll under {form} shall be paid to the keeper at the gate." for form in forms]
    texts.append(f"A fine under {cited} goes to the town in which it was imposed.")
    corpus = corpus_of([Section(id=str(i), text=text) for i, text in enumerate(texts)])
    text = judged(corpus, NO_LANGUAGE)
    assert bool(len(references(text).starts)) == is_shown


@pytest.mark.parametrize(
    "written",
    ["(Termiantion)", "notice of termiantion - if any -", "the Tenant'termiantion", "termiantion"],
)
def test_a_misspelling_is_shown_whatever_marks_stand_beside_it(written):
    usual = ["Each party may give notice of termination of the lease to the other party."] * 3
    result = mine([*usual, f"The keys are due on the day that is named under {written} at noon."])
    assert [(v.found, v.usual) for v in result.variants] == [("termiantion", "termination")]


def test_the_corpus_counts_are_given_in_the_reason():
    things = ["harbor", "river", "bridge", "road", "canal", "airport", "railway"]
    texts = [
        f"Each {a} is subject to the provisions of any {b} order." for a in things for b in things
    ]
    result = mine([*texts, "A ferry is licensed under the provisons of this title alone."])
    assert result.variants[0].reason == "“provisons” stands once; “provisions” stands 49 times."
    assert result.variants[0].usual_occurrences[0].text == "provisions"


NOTICE = "The Tenant shall give the Landlord written notice within {} after any change of address."


def test_an_odd_value_shows_where_the_other_copies_agree():
    periods = ["30 days"] * 5 + ["thirty (30) days", "3 days"]
    (variant,) = mine([NOTICE.format(period) for period in periods]).variants
    assert (variant.usual, variant.found, variant.usual_count) == ("30 days", "3 days", 6)
    assert (variant.kind, variant.category, variant.occurrences[0].section) == (
        "number",
        "meaning",
        "6",
    )
    assert variant.reason == "In this wording, “3 days” stands once; “30 days” stands 6 times."


def test_a_slot_that_always_differs_is_free():
    assert (
        mine([NOTICE.format(f"{days} days") for days in (3, 5, 10, 10, 10, 20, 60)]).variants == []
    )


def test_two_contracts_may_each_define_a_term():
    sections = [Section(id=name, text=LEASE, file=name) for name in ("a.txt", "b.txt")]
    assert mine(sections).variants == []
    assert mine([LEASE, LEASE]).variants == []


def test_each_habit_of_style_stands_once_below_the_rest():
    things = ["harbor", "river", "bridge", "road", "canal"]
    texts = [
        f"Each non-profit body shall keep its {thing} open to all of the public."
        for thing in things
    ]
    texts += [
        "A nonprofit school pays no toll on the way.",
        "No tax is due from any nonprofit club.",
    ]
    texts += [
        f"The toll under section {n} shall be paid to the keeper at the gate." for n in (1, 2)
    ]
    texts += ["A fine under § 9 goes to the the town in which it was imposed."]
    slip, *habits = mine(texts).variants
    assert (slip.kind, {habit.category for habit in habits}) == ("doubled words", {"style"})
    assert {habit.reason: habit.count for habit in habits} == {
        "“non-profit” stands 5 times, “nonprofit” twice.": 2,
        "“section” stands twice, “§” once.": 1,
    }


def test_german_needs_no_counts_of_its_language():
    nlp = spacy.blank("de")
    things = ["Mieter", "Käufer", "Pächter", "Erbe", "Bürge", "Makler"]
    texts = [
        f"Der {a} haftet nach den Vorschriften über den {b} für die Kosten."
        for a in things
        for b in things
    ]
    odd = "Wer die die Sache hat, wird nach den Vorschrifen über Leihe von von der Haftung frei."
    slips = [v for v in mine([*texts, odd], nlp).variants if v.occurrences[0].index == len(texts)]
    assert {v.occurrences[0].text for v in slips} == {"Vorschrifen", "von"}


PIECES = [
    *LEASE.split(),
    *[
        "(",
        ")",
        '"',
        ",",
        ";",
        ".",
        ":",
        "-",
        "—",
        "§",
        "5",
        "(a)",
        "(b)",
        "(i)",
        "1.",
        "$40",
        "\n",
        "\n\n",
        "*",
        "[",
        "]",
    ],
]


@settings(max_examples=150)
@given(st.integers(0, 2**32))
def test_any_text_gives_places_that_are_true_and_apart(seed):
    rng = random.Random(seed)
    pieces = rng.sample(PIECES[-21:], 8) * 20 + rng.sample(PIECES, rng.choice([3, 200]))
    texts = [
        rng.choice([" ", " ", ""]).join(rng.choices(pieces, k=rng.randrange(40))) for _ in range(4)
    ]
    start = rng.randrange(len(LEASE))
    texts.insert(rng.randrange(5), LEASE[start : start + rng.randrange(900)])
    variants, marked = mine(texts).variants, set()
    assert len({v.id for v in variants}) == len(variants)
    assert [v.weight for v in variants] == sorted((v.weight for v in variants), reverse=True)
    for v in variants:
        assert v.reason and v.description and v.category in ("slip", "meaning", "style")
        for place, passage in zip(v.occurrences, v.passages, strict=True):
            assert passage.start <= place.start < place.end <= passage.end
            assert place.text == texts[place.index][place.start : place.end]
            offsets = {(place.index, offset) for offset in range(place.start, place.end)}
            assert not offsets & marked
            marked |= offsets


def test_an_ending_that_list_after_list_has_is_a_habit():
    lists = [
        f"The {who} shall:\n(a) {a} the gate;\n(b) {b} it;\n(c) {a} the van, and\n(d) leave."
        for who, a, b in zip(
            ["owner", "tenant", "guard", "driver", "agent", "cleaner"],
            ["lock", "open", "paint", "mend", "wash", "check"],
            ["sweep", "light", "watch", "drain", "fence", "clear"],
            strict=True,
        )
    ]
    (habit,) = [v for v in mine(lists).variants if v.kind == "list item"]
    assert (habit.category, habit.count) == ("style", 6)


def test_a_list_that_ends_in_many_ways_is_one_finding():
    mixed = (
        LEASE.replace("repair;", "repair,").replace("Date;", "Date.").replace("Tenant;", "Tenant,")
    )
    (variant,) = mine([mixed]).variants
    assert variant.reason.startswith("The items of this list end in different ways: 2 with a")


def test_a_name_may_open_an_item_with_a_small_letter():
    duties = ["The host shall run the site.", "ebix shall pay the fee.", "Each party shall report."]
    text = "\n".join(
        f"5.{n} {words}" for n, words in enumerate([*duties, "No fee is returned."], 1)
    )
    assert mine([text]).variants == []
    assert [v.kind for v in mine([text.replace("ebix", "buyers")]).variants] == ["capital"]


def test_an_amount_may_hold_the_full_stop_of_its_item():
    ends = ["the rent.", "the deposit.", "25 percent.", "the fee.", "the toll."]
    items = (f"({n}) The Tenant shall pay no more than {words}" for n, words in enumerate(ends, 1))
    assert [v.reason for v in mine(["\n".join(items)]).variants if v.kind == "list item"] == []


def test_a_few_copies_do_not_make_another_preposition_wrong():
    texts = ["A controller must respect the rights of data subjects in good time."] * 7
    texts.append("Such rules shall expressly confer enforceable rights on data subjects.")
    assert mine(texts).variants == []
