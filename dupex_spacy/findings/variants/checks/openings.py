"""An item that opens in another case than its siblings."""

from ....prose import counted
from ..outline import Outline, endings_before
from ..suspects import Charge, Suspects, columns, surroundings
from ..text import Sort, Text
from .capitals import are_names, capital_odds


def openings(text: Text, outline: Outline) -> Suspects:
    """Such as "(c) The" among "(a) the" and "(b) any"."""
    words = outline.positions + 1
    is_content, is_upper = text.sorts[words] == Sort.CONTENT, text.capital[words]
    # A name has its capital anywhere, and so says nothing.
    is_name = are_names(text, text.keys[words]) | text.capital[text.near(words, 1)] & is_content
    tells = (text.sorts[words] <= Sort.NEGATION) & ~text.shouted[words] & ~(is_upper & is_name)
    tells &= ~(is_content & text.words.capital_nouns)
    # In "paragraph (1A) or (1B) applies", the second number may be no item.
    joint, before = (text.sorts[text.near(words, step)] for step in (-2, -3))
    tells &= text.after_line[words - 1] | (joint != Sort.OPERATOR) | (before != Sort.PLACEHOLDER)
    telling, capital, rows = set(words[tells].tolist()), text.capital.data, []
    is_mixed = (outline.count(tells & is_upper) > 0) & (outline.count(tells & ~is_upper) > 0)
    for own in outline.lists(is_mixed):
        firsts = [
            at + 1 for at in own.positions if at + 1 in telling and not _is_brand(text, at + 1)
        ]
        upper = sum(capital[at] for at in firsts)
        for at in firsts:
            same = upper if capital[at] else len(firsts) - upper
            is_first = at - 1 == own.positions[0]
            # Of two items, the second departs. Within a line, only the first opens the sentence.
            is_odd = 2 * same < len(firsts) or (len(firsts) == 2 and not is_first)
            # A heading has its capital.
            is_odd &= not capital[at] or text.in_prose[at] or len(firsts) > 3
            if is_odd and (text.after_line[at - 1] or (len(firsts) > 3 and not is_first)):
                rows.append((at, same, len(firsts) - same, is_first))
    table = columns("start same others is_first", rows)
    starts = table.pop("start")
    features = {
        **table,
        "lead": endings_before(text, starts - 1)[1],
        **surroundings(text, starts, starts + 1),
        "capital": text.capital[starts],
        "sort": text.sorts[starts],
        "name_odds": capital_odds(text, text.keys[starts]),
        "opens_line": text.after_line[starts - 1],
    }

    def charge(row: int) -> Charge:
        word, count = text.spelt(starts[row], starts[row] + 1), int(table["others"][row])
        cases = ["a capital", "a small letter"][:: 1 if word[0].isupper() else -1]
        others = counted(count, "other item opens", "other items open")
        reason = f"This item opens with {cases[0]}; {others} with {cases[1]}."
        return Charge(
            word[0].swapcase() + word[1:], "capital", reason, usual_count=count, found=word
        )

    # Three siblings that agree settle it.
    is_clear = (table["same"] == 1) & (table["others"] >= 3) & text.after_line[starts - 1]
    return Suspects("openings", starts, starts + 1, charge, features, 0.4 * is_clear)


def _is_brand(text: Text, at: int) -> bool:
    """A name such as "eBay" keeps its small letter."""
    if text.capital[at] or text.sorts[at] != Sort.CONTENT:
        return False
    return text.is_unknown(text.wording(at, at + 1)[0])
