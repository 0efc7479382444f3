import re

import pytest

from dupex_spacy import Section
from dupex_spacy.document.document import Documents
from dupex_spacy.document.outline import Outline, outlines_of
from dupex_spacy.document.terms import Form
from dupex_spacy.document.terms.definitions import find_definitions
from dupex_spacy.section import Role

# Each term that is found stands between ⟦ and ⟧.
CASES = {
    Form.MEANS: [
        '⟦"Fee"⟧ means the sum of $5.',
        "The term ⟦“vessel”⟧ shall mean a boat.",
        '1.9⟦"Sale,"⟧ ⟦"Sell"⟧ or ⟦"Sold"⟧ mean a transfer.',
        '⟦"Affiliate"⟧ of a party\n\n\nshall mean its owner.',
        '⟦"Control"⟧ (in any form) means the power to direct.',
        "(1) ⟦‘personal data’⟧ means any information;",
        'The term ⟦"pier"⟧—\n(A) means a dock; and',
        'A ⟦"Lot"⟧ is one batch of goods.',
        '⟦"Marks"⟧ - The names of the Seller.',
        "1.4 ⟦Net Sales⟧ shall mean all sums that are billed.",
        "2.1.9. ⟦Point of Exit⟧: means the last valve.",
        "**⟦Account⟧** means your place on the site.",
        '⟦"Term"⟧ shall have the following meaning: one year.',
    ],
    Form.NAMES: [
        'Acme Inc. (hereinafter referred to as ⟦"Seller"⟧) sells.',
        'Acme and Bolt (each a ⟦"Party"⟧ and together the ⟦"Parties"⟧) agree.',
        'Acme LLC (⟦"we,"⟧ ⟦"us"⟧ or ⟦"Franchisor"⟧) grants.',
        'The lease (as it is amended (if at all), the ⟦"Lease"⟧) holds.',
        'Each later year (and, with the first Term, the ⟦"Life"⟧) counts.',
        'Each such day is referred to herein as an ⟦"End Date"⟧.',
        'Each of these shall be an ⟦"Event of Default"⟧:',
        "Acme Limited (the ⟦Company⟧) employs.",
        "Bolt Ltd (hereinafter referred to as ⟦Party B⟧) buys.",
        "Ask the Board of Harbor Pilots (⟦BHP⟧) first.",
    ],
    Form.EXTENDS: ['The term ⟦"vessel"⟧ includes a raft.', '⟦"Costs"⟧ shall not include tax.'],
    Form.POINTS: [
        '⟦"Fee"⟧ has the meaning given in clause 4.',
        '⟦"JRC"⟧ or ⟦"Joint Committee"⟧ is defined in Section 3.',
        '⟦"Levels"⟧ shall mean those levels set forth in Article 9. More follows.',
        'It is changed under Section 9.1 (⟦"Price Changes"⟧).',
    ],
    None: [
        'The goods are sold "AS IS" and "WITH ALL FAULTS".',
        'It holds papers that are marked "Confidential" or "Private".',
        'Flag the address (e.g., "Bad Address") in the list.',
        'See the rules (commonly known as the "Blue Book").',
        'Strike it (and the words, "Big Deal") out.',
        'Substitute "Acme" for "Government" throughout.',
        'It is listed on Exhibit "C" hereto.',
        "It is sent by other means of transport. This means that it is late.",
        'The work is a "work made for hire" under the law.',
        '1.7 "[***]" means [***].',
        "The pipe is 12\" long, and the owners' and users' share is (USD) 5.",
    ],
}
GERMAN = [
    "die Acme GmbH (nachfolgend ⟦„Käufer“⟧ genannt) kauft.",
    "⟦„Werktag“⟧ bezeichnet jeden Tag außer Sonntag.",
    "1. ⟦„Verarbeitung“⟧ jeden Vorgang mit Daten;",
    "Das Wort „und“ wird gestrichen.",
]


def found_in(marked, language="en"):
    text = re.sub("[⟦⟧]", "", marked)
    found = find_definitions(Outline(Section(id="", text=text)), 0, language)
    assert [text[place.start : place.end] for place in found] == re.findall("⟦(.*?)⟧", marked)
    return found


@pytest.mark.parametrize(("form", "marked"), [(f, case) for f in CASES for case in CASES[f]])
def test_a_definition_is_told_from_a_pointer_and_a_mention(form, marked):
    assert {place.form for place in found_in(marked)} == {form} - {None}


@pytest.mark.parametrize("marked", GERMAN)
def test_german_definitions(marked):
    assert len(found_in(marked, "de")) == marked.count("⟦")


def glossary_of(*texts, chapters=None):
    levels = [(("title", "9"), ("chapter", number)) for number in chapters or ""]
    sections = [
        Section(id=str(i), text=text, hierarchy=levels[i] if levels else ())
        for i, text in enumerate(texts)
    ]
    (document,) = Documents(outlines_of(sections), "en", ())
    return document.glossary


@pytest.mark.parametrize(
    ("texts", "counts"),
    [
        (['"Fee" means $5. "Fee" means $6.'], (2, 0, 0)),
        (['It pays $5 (the "Fee").', 'It pays a toll (the "Fee").'], (2, 0, 0)),
        (['"Fee" means the sum in clause 4 (the "Fee").'], (1, 1, 0)),
        (['"Fee" means $5.', '"Fee" does not include tax.'], (1, 1, 0)),
        (['"Fee" means, for Acme, $5. "Fee" means, for Bolt, $6.'], (1, 1, 0)),
        (['Each pays $5 (each a "Fee" and together the "Fees").'], (1, 1, 0)),
        (['Between Acme Tools Inc. ("Fee") and us.', 'ACME TOOLS INC. ("Fee") By:'], (1, 1, 0)),
        (['"Fee" has the meaning given in clause 4.', 'It pays $5 (the "Fee").'], (1, 0, 1)),
        (['"Fee" has the meaning given in the Tolls Act.'], (0, 0, 1)),
        (['The term "Fee" includes a toll.'], (1, 0, 0)),
    ],
)
def test_a_second_limb_is_no_second_definition(texts, counts):
    (term,) = glossary_of(*texts).terms
    assert (len(term.definitions), len(term.limbs), len(term.pointers)) == counts


def test_a_use_has_the_capitals_of_its_term_and_lies_in_no_longer_one():
    texts = [
        '"Product(s)" means goods. "Licensed Product" means a Product of ours. '
        "NET LOSS shall mean less. “the Party” means us.",
        "The Products, a product, the Licensed\nProducts' Net Losses, Productive Parties.",
    ]
    glossary = glossary_of(*texts)
    uses = {
        term.name: [texts[use.section][use.start : use.end] for use in glossary.uses(term)]
        for term in glossary.terms
    }
    assert uses == {
        "Product": ["Product", "Products"],
        "Licensed Product": ["Licensed\nProducts"],
        "NET LOSS": ["Net Losses"],
        "Party": ["Parties"],
    }


def test_a_use_belongs_to_the_narrowest_term_in_whose_scope_it_stands():
    glossary = glossary_of(
        'In this chapter, the term "pier" means a dock.',
        'For purposes of this section, the term "pier" means a wall. A pier is high.',
        "A pier is long.",
        "A pier is wet.",
        chapters="1112",
    )
    assert [sorted(term.scope.sections) for term in glossary.terms] == [[0, 1, 2], [1]]
    assert [[use.section for use in glossary.uses(t)] for t in glossary.terms] == [[2], [1]]
    assert glossary.meanings("Piers", 1, 0) == glossary.terms[::-1]
    assert glossary.meanings("pier", 3, 0) == []


def test_a_lead_holds_for_its_own_list():
    text = """(a) In this chapter:
(1) The term "pier" means a dock. For purposes of this paragraph, the term "dock" means a wall.
(2) For purposes of this paragraph—
(A) the term "buoy" means a float; and
(B) the term "raft" means a log.
(3) The term "quay" means a bank. The term "bank", as used in this paragraph, means a slope.
(b) The term "toll" means a fee."""
    levels = {place.term: place.level for place in glossary_of(text, chapters="1").places}
    inner = dict.fromkeys(("dock", "buoy", "raft", "bank"), "paragraph")
    assert levels == {"pier": "chapter", "quay": "chapter", "toll": None} | inner


def test_a_mention_of_the_section_states_no_scope():
    text = (
        'For purposes of this Act, words mean what is said in this section:\n"Pier" means a dock.'
    )
    assert [place.level for place in glossary_of(text).places] == ["act"]


def test_a_clause_or_an_annex_may_define_a_term_for_itself():
    text = """1. Fees
1.1 "Fee" means a toll. The Fee is due.
2. Repairs
2.1 For purposes of this Section, "Fee" means a wage.
2.2 The Fee is paid weekly.
3. Notices
3.1 A notice names the Fee.
EXHIBIT A
The lodger pays $5 (the "Fee"). The Fee is paid daily."""
    glossary = glossary_of(text)
    assert [len(term.definitions) for term in glossary.terms] == [1, 1, 1]
    after = [[text[use.end :].split(".")[0] for use in glossary.uses(t)] for t in glossary.terms]
    assert after[0][-2:] == [" is due", ""]
    assert after[1:] == [[" is paid weekly"], [" is paid daily"]]


def test_what_an_amendment_quotes_defines_nothing_here():
    quoted = "After section 4 insert—\n“(5) In this section, “pier” means a dock.\n(6) It is wet.”"
    assert [term.name for term in glossary_of(f"{quoted}\n“Quay” means a bank.").terms] == ["Quay"]


def test_a_cover_page_defines_the_labels_that_the_text_uses():
    cells = ["Pilot Period", "Six months", "PROVIDER: Acme", "Print Name", "Fees", "None"]
    text = "\n".join([*cells, 'In the Pilot Period, Provider bills. "Fees" means all Fees.'])
    blocks = tuple((at := text.index(cell), at + len(cell), Role.CELL, "") for cell in cells)
    (document,) = Documents(outlines_of([Section(id="", text=text, blocks=blocks)]), "en", ())
    terms = document.glossary.terms
    assert [(term.name, len(term.definitions)) for term in terms] == [
        *(("Pilot Period", 1), ("PROVIDER", 1), ("Fees", 1))
    ]
