import re

from hypothesis import given
from hypothesis import strategies as st

from dupex_spacy.prose import flat
from dupex_spacy.strings import matches_at, unusual_characters

texts = st.text(" \n\t\x00\x1c\x7f\x85\xa0\u2028`~.:aA§—😀")


@given(texts)
def test_each_pass_does_what_the_plain_way_does(text):
    assert flat(text) == " ".join(text.split())
    assert unusual_characters(text) == set(re.findall(r"[^ -_a-~\n]", text))
    pattern = re.compile(r"[.\n][ .]*(?=a|$)")
    found = matches_at(pattern, text, 1, ".\n")
    assert [m.span() for m in found] == [m.span() for m in pattern.finditer(text, 1)]
