import pytest

from dupex_spacy.document.tokens import BREAK, Sort, sort_of, sorts_of
from dupex_spacy.lang import lexicon

# The shipped ranker was trained on these numbers.
NUMBERS = """seller 1  of 2  they 3  or 4  shall 5  not 6  ten 7  10 7  b 8  {date} 9  {enum} 10
    % 11  ( 12  " 13  - 14  — 15  : 16  , 17  ; 18  . 19""".split()  # noqa: SIM905


@pytest.mark.parametrize(("token", "number"), list(zip(NUMBERS[::2], NUMBERS[1::2], strict=True)))
def test_each_sort_keeps_its_number(token, number):
    assert sort_of(token, lexicon("en")) == int(number)


def test_symbols_index_the_sorts_of_a_vocabulary():
    sorts = sorts_of(["darf", "nicht"], lexicon("de"))
    assert sorts[[1, 0, BREAK]].tolist() == [Sort.NEGATION, Sort.MODAL, Sort.EDGE]
