import pytest

from dupex_spacy.document.quotations import is_quoted


@pytest.mark.parametrize(
    ("before", "expected"),
    [
        ("for “the ", True),
        ("“the pier” and ", False),
        ("für „den ", True),
        ("„den Kai“ und ", False),
    ],
)
def test_a_quotation_lasts_until_its_closing_mark(before, expected):
    assert is_quoted(f"{before}word", len(before)) == expected
