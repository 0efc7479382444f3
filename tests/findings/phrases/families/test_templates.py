import pytest
from hypothesis import given
from hypothesis import strategies as st

from dupex_spacy.findings.phrases.families.alignment import align
from dupex_spacy.findings.phrases.families.templates import Notation, is_readable
from tests.findings.notation import spells

TOKENS = ["fee", "toll", "or", "the", ",", "[", "]", "|", "\\", "{date}", "{", "{a|b}"]


def readable_alignment(wordings):
    parts = align(wordings, 100, inner=2)
    return parts if is_readable(parts) else None


def template(members, aligner=readable_alignment):
    notation = Notation(token for member in members for token in member)
    parts = aligner([notation.wording(member) for member in members])
    return parts and notation.template(parts)


@pytest.mark.parametrize(
    ("members", "expected"),
    [
        (["keep a log and file it", "keep a log or file it"], "keep a log [and|or] file it"),
        (
            ["a flag or other sort of sign", "a flag or other sign"],
            "a flag or other [sort of] sign",
        ),
        (
            ["a toll is due at once", "a fee is due at once", "a is due at once"],
            "a [toll|fee|] is due at once",
        ),
        (
            [
                f"boats that are run for hire by {who}"
                for who in ("old sea pilots", "sea pilots", "clubs")
            ],
            "boats that are run for hire by [[old] sea pilots|clubs]",
        ),
        (["see [ {date} ] a | b", "see [ {date} ] a \\ b"], r"see \[ {date} \] a [\||\\] b"),
    ],
)
def test_the_notation_is_the_papers(members, expected):
    assert template([member.split() for member in members]) == expected


@pytest.mark.parametrize(
    "members",
    [
        ["the owner pays the master in full", "in full the master pays the owner"],
        ["a b c d e", "a b c d e f g h i j k"],
        ["a b 1 c d 1 e f 1 g h 1 i j", "a b 2 c d 2 e f 2 g h 2 i j"],
        [f"the master shall keep the {thing}" for thing in "abcdefg"],
    ],
    ids=["another order", "less than half shared", "many slots", "many choices"],
)
def test_an_unreadable_template_is_refused(members):
    assert template([member.split() for member in members]) is None


@st.composite
def edited_copies(draw):
    words = st.sampled_from(TOKENS)
    base = draw(st.lists(words, min_size=1, max_size=16))
    members = set()
    for _ in range(draw(st.integers(2, 6))):
        member = list(base)
        for _ in range(draw(st.integers(0, 3))):
            at = draw(st.integers(0, len(member)))
            member[at : at + draw(st.integers(0, 2))] = draw(st.lists(words, max_size=4))
        members.add(tuple(member or base))
    return sorted(members)


@given(edited_copies())
def test_a_template_spells_every_member(members):
    written = template(members, lambda wordings: align(wordings, 100, inner=2))
    assert all(spells(written, member) for member in members)
    assert not spells(written, [*members[0], "stranger"])


def test_the_reader_of_templates_tells_optional_from_required():
    assert spells("a [b] c", "ac")
    assert spells("a [b|x|] c", "ac")
    assert not spells("a [b|x] c", "ac")
    assert not spells(r"a \[ b \] c", "abc")
