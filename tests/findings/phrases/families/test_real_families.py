"""Families, classes and refactorings of real titles."""

import numpy as np
from scipy.cluster.hierarchy import is_monotonic, is_valid_linkage

from dupex_spacy import read
from tests.findings.drafts import mined
from tests.findings.notation import spells


def described(result):
    return (
        [(f.pattern, [p.id for p in f.phrases], f.linkage) for f in result.families],
        {p.id: p.classes for p in result.phrases},
        [
            (r.proposal, r.spellings, r.words_saved, r.scope, [p.id for p in r.phrases])
            for r in result.refactorings
        ],
    )


def test_the_order_of_the_sections_does_not_matter(data):
    sections = list(read(data / "usc-2019" / "title-17.jsonl.gz"))
    assert described(mined(sections)) == described(mined(sections[::-1]))


def test_every_family_of_a_real_title_is_sound(mined_title_15):
    families = mined_title_15.families
    members = [phrase for family in families for phrase in family.phrases]
    assert len(members) == len(set(members)) > 500
    for family in families:
        for phrase, stretch in zip(family.phrases, family.stretches, strict=True):
            assert spells(family.pattern, phrase.tokens[slice(*stretch)])
        linkage = np.array(family.linkage, dtype=float)
        assert len(linkage) == len(family.phrases) - 1
        assert is_valid_linkage(linkage)
        assert is_monotonic(linkage)
    templates = [family.template for family in families]
    assert "stamp, tag, label, or other [means of] identification" in templates


def test_each_kind_of_refactoring_comes_out_of_title_15(mined_title_15):
    found = mined_title_15.refactorings
    by_term = {(own.term, own.scope): own for own in found}
    assert len({own.id for own in found}) == len(found)
    assert by_term["covered entities", "15 U.S.C. § 638"].kind == "definition"
    assert by_term["appropriate committees", "title 15, chapter 111"].count > 5
    assert by_term["Board", "title 15, chapter 2B"].kind == "defined term"
