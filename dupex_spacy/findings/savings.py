"""The words that a short term would save."""

from collections.abc import Sequence


def words_saved(
    forms: Sequence[tuple[int, int]], term: int = 2, definition: int | None = None
) -> int:
    """For the words and the count of each form of a wording, net of the definition.

    Unless given, that is the first form and the term, with three more words: "The term ... means".
    """
    cost = forms[0][0] + term + 3 if definition is None else definition
    return sum((words - term) * count for words, count in forms) - cost
