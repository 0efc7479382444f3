import random

import numpy as np
import pytest

from dupex_spacy.findings.families.find import find_families
from dupex_spacy.findings.phrases.phrase import Phrase


def phrases(*texts):
    """Phrases with falling counts."""
    return [
        Phrase(tuple(text.split()), 0, len(texts) - i, np.arange(len(texts) - i + 1), None)
        for i, text in enumerate(texts)
    ]


def test_a_family_has_its_template_members_and_sums():
    found = phrases(
        "the master shall keep a log of each voyage",
        "no toll is due on a public holiday",
        "the owner shall keep a log of each voyage",
    )
    (family,) = find_families(found)
    assert family.template == "the [master|owner] shall keep a log of each voyage"
    assert family.phrases == [found[0], found[2]]
    assert (family.count, family.words_saved) == (6, 4)


def test_a_cluster_is_split_where_its_template_would_be_unreadable():
    families = find_families(
        phrases(
            "the owner shall pay the master within the harbor",
            "within the harbor the master shall pay the owner",
            "the owner may pay the master within the harbor",
            "within the harbor the master may pay the owner",
        )
    )
    assert [family.template for family in families] == [
        "the owner [shall|may] pay the master within the harbor",
        "within the harbor the master [shall|may] pay the owner",
    ]


def test_a_difference_in_wording_goes_before_one_in_reach():
    (family,) = find_families(
        phrases(
            "report to the harbor board each spring",
            "and after any loss of cargo also report to the harbor board each spring",
            "report to the harbor board each autumn",
        )
    )
    assert family.template == "report to the harbor board each [spring|autumn]"


def test_phrases_of_many_thousand_tokens_are_aligned():
    rng = random.Random(0)
    words = [f"w{rng.randrange(500)}" for _ in range(30_000)]
    edited = [*words[:9000], "not", *words[9000:]]
    (family,) = find_families(phrases(*map(" ".join, (words, edited, words[::-1]))))
    assert family.template == " ".join([*words[:9000], "[not]", *words[9000:]])


@pytest.mark.parametrize("texts", [[], ["one phrase has no family"]])
def test_fewer_than_two_phrases_make_no_family(texts):
    assert find_families(phrases(*texts)) == []
