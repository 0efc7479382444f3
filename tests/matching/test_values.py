import pytest

from dupex_spacy.lang import lexicon
from dupex_spacy.matching.values import value_of

ENGLISH = lexicon("en")


@pytest.mark.parametrize(
    "texts",
    [
        ["thirty (30) days", "30 days", "Thirty days", "30-day"],
        ["one hundred and eighty days", "180 days", "one hundred eighty (180) days"],
        [
            "$2,500,000",
            "$2.5 million",
            "two million five hundred thousand dollars",
            "$2,500,000.00",
        ],
        ["twenty-five percent", "25%", "25 per centum"],
        ["May 1, 2030", "1 May 2030", "the 1st of May, 2030"],
    ],
)
def test_one_value_in_several_spellings(texts):
    assert len({value_of(text, ENGLISH) for text in texts}) == 1


def test_other_values():
    texts = ["30 days", "3 days", "30 business days", "30 months", "ten (12) days", "10 days"]
    texts += ["1.5%", "15%", "0.125%", "125%", "$500", "€500"]
    assert len({value_of(text, ENGLISH) for text in texts}) == len(texts)
