"""An item that opens in another case than its siblings."""

import numpy as np

from ....document.tokens import Sort
from ....prose import counted
from ....section import Role
from ...corpus import Positions
from ..lists import Lists, endings_before
from ..suspects import Explanation, Suspects, surroundings
from ..text import Flags, Text
from .capitals import are_names, capital_odds

_SEVERAL = 3  # items


def openings(text: Text, lists: Lists) -> Suspects:
    """Such as "(c) The" among "(a) the" and "(b) any"."""
    words = lists.positions + 1
    tells, is_upper = _tell_their_case(text, words), text.capital[words]
    telling, upper = (lists.count(tells), lists.count(tells & is_upper))
    same = np.where(is_upper, upper, telling - upper)
    # Of two items, the second departs. Within a line, only the first opens the sentence.
    is_odd = tells & ((2 * same < telling) | (telling == 2) & (same == 1) & ~lists.is_first)
    is_odd &= text.after_line[words - 1] | (telling > _SEVERAL) & ~lists.is_first
    # A heading has its capital.
    is_odd &= ~(is_upper & text.has_role(Role.HEADING)[words])
    starts, others = words[is_odd], (telling - same)[is_odd]
    features = {
        **surroundings(text, starts, starts + 1),
        "same": same[is_odd],
        "others": others,
        "is_first": lists.is_first[is_odd],
        "lead": endings_before(text, starts - 1)[1],
        "capital": text.capital[starts],
        "sort": text.sorts[starts],
        "name_odds": capital_odds(text, text.keys[starts]),
        "opens_line": text.after_line[starts - 1],
    }

    def explain(row: int) -> Explanation:
        word, count = text.spelt(starts[row], starts[row] + 1), others.item(row)
        cases = ["a capital", "a small letter"][:: 1 if word[0].isupper() else -1]
        siblings = counted(count, "other item opens", "other items open")
        reason = f"This item opens with {cases[0]}; {siblings} with {cases[1]}."
        usual = word[0].swapcase() + word[1:]
        return Explanation(usual, "capital", reason, usual_count=count, found=word)

    return Suspects("openings", starts, starts + 1, features, explain)


def _tell_their_case(text: Text, words: Positions) -> Flags:
    """A name has its capital anywhere, and one such as "eBay" keeps its small letter."""
    is_content, is_upper = text.sorts[words] == Sort.CONTENT, text.capital[words]
    is_name = are_names(text, text.keys[words]) | text.capital[text.near(words, 1)] & is_content
    is_name = is_name & is_upper | is_content & text.words.capital_nouns
    is_new = is_content & ~is_upper & (text.language.count(text.keys[words]) == 0)
    new = text.tokens.words(text.symbols[words[is_new]])
    is_name[is_new] |= ~np.fromiter(map(text.is_listed, new), bool)
    return (text.sorts[words] <= Sort.NEGATION) & ~text.shouted[words] & ~is_name
