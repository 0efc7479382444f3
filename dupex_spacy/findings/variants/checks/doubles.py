"""A word, a mark or a few words that stand twice in a row."""

import numpy as np

from ....lang import sentence_words
from ...corpus import Positions
from ..suspects import Charge, Suspects, by_rule, surroundings
from ..text import Sort, Text

_LONGEST = 4  # tokens


def doubles(text: Text) -> Suspects:
    """Such as "the the", ",," and "in the in the". The place is the second copy."""
    sorts, keys = text.sorts, text.keys
    found = [_marks(text), *(_repeats(text, length) for length in range(1, _LONGEST + 1))]
    starts = np.concatenate(found)
    lengths = np.repeat([1, *range(1, _LONGEST + 1)], list(map(len, found)))
    firsts, stops, joint = starts - lengths, starts + lengths, (keys[starts - 1], keys[starts])
    joints = text.own.count(*joint) - text.is_counted
    features = {
        **surroundings(text, firsts, stops),
        "length": lengths,
        "first_sort": sorts[starts - 1],
        "sort": sorts[starts],
        "same": keys[firsts] == keys[starts],
        "first_capital": text.capital[firsts],
        "capital": text.capital[starts],
        "own_joint": joints,
        "own_share": joints / (text.own.count(joint[0]) + 1),
        "language_joint": text.language.count(*joint),
    }
    # Small words or a whole phrase, twice within a line of prose, are a slip whatever the counts.
    is_plain = text.in_prose[starts] & (text.capital[firsts] >= text.capital[starts])
    is_plain &= (sorts[starts] < Sort.SIGN) & ~text.after_line[starts]
    is_small = (sorts[starts] > Sort.CONTENT) | (sorts[stops - 1] > Sort.CONTENT)

    def charge(row: int) -> Charge:
        words = text.spelt(starts[row], stops[row])
        if sorts[starts[row]] > Sort.SIGN:
            return Charge(
                "", "punctuation", f"Two marks meet: “{text.spelt(firsts[row], stops[row])}”."
            )
        return Charge("", "doubled words", f"“{words}” stands twice in a row.")

    return Suspects(
        "doubles", starts, stops, charge, features, is_plain * np.where(is_small, 0.8, 0.4)
    )


def _marks(text: Text) -> Positions:
    """Two marks that close something, unless they are dots in a row or one ends an abbreviation."""
    is_mark = (text.sorts >= Sort.COLON) & (text.sorts <= Sort.STOP)
    at = text.only_judged(np.flatnonzero(is_mark[:-1] & is_mark[1:]) + 1)
    at = at[~is_mark[at + 1] & ~is_mark[at - 2] & ~text.after_line[at]]
    # A form leaves a blank after its colon.
    at = at[(text.sorts[at - 1] != Sort.COLON) | ~text.after_space[at]]
    before, stop = text.keys[at - 2], text.keys[at - 1]
    stopped = text.own.count(before, stop) + text.language.count(before, stop)
    is_abbreviation = 2 * stopped > text.own.count(before) + text.language.count(before)
    is_abbreviation |= text.tokens.ends[at - 2] - text.tokens.starts[at - 2] == 1
    is_abbreviation |= text.sorts[at - 2] == Sort.NUMBER
    known = sentence_words(text.language_code)
    is_abbreviation |= np.isin(at - 2, text.all_of(known.abbreviations | known.also_final))
    return at[(text.sorts[at - 1] != Sort.STOP) | (stop == text.keys[at]) | ~is_abbreviation]


def _repeats(text: Text, length: int) -> Positions:
    symbols, sorts = text.symbols, text.sorts
    same = (symbols[length:] == symbols[:-length]) & (sorts[length:] <= Sort.NEGATION)
    at = np.flatnonzero(same[: max(len(same) - length + 1, 0)])
    for offset in range(1, length):
        at = at[same[at + offset]]
    at = text.only_judged(at + length)
    # "In in-demand work" has no double, and "the the the" is reported as single words.
    at = at[(sorts[at + length] != Sort.HYPHEN) & (sorts[at - length - 1] != Sort.HYPHEN)]
    at = at[(sorts[at + length] != Sort.QUOTE) | text.after_space[at + length] | ~text.capital[at]]
    # What has a line to itself fell out of a table or a margin.
    at = at[~(text.after_line[at] & (text.after_line[at + length] | text.after_line[at - length]))]
    at = at[text.in_prose[at] | ~text.shouted[at]]
    first, keys = at - length, text.keys
    # A heading's words may open its text, and an initial may be a word.
    is_same = (text.capital[at] <= text.capital[first]) & (text.shouted[at] == text.shouted[first])
    is_same &= (text.capital[at - 1] == text.capital[at + length - 1]) | (length == 1)
    is_close = text.tokens.starts[at] - text.tokens.ends[at - 1] == 1
    is_same &= ~text.capital[at] | (
        (length == 1) & is_close & ~text.after_line[at] & ~text.capital[first - 1]
    )
    # A name may end in the word that follows it: "the Health Service service unit".
    is_name = text.capital[first] & text.capital[first - 1] & (sorts[first] == Sort.CONTENT)
    is_same &= ~is_name | text.capital[at]
    at = at[is_same & (sorts[first - 1] != Sort.STOP)]
    at = at[[not (text.capital[own] and _ends_a_heading(text, own)) for own in at.tolist()]]
    if length == 1:
        # An initial, or a word that is  s p a c e d  out.
        around = text.near(at[:, None], [0, -2, 1])
        own, *beside = (text.tokens.ends[around] - text.tokens.starts[around] == 1).T
        is_letter = own & (text.capital[at] | np.any(beside, axis=0))
        return at[~np.isin(at, text.all_of(text.words.doubled)) & ~is_letter]
    at = at[(symbols[at] != symbols[at + 1]) & (symbols[at - 1] != symbols[at - length - 1])]
    # "From time to time to" and "our and our agents'" are right: their seam is good language.
    is_joined = (sorts[at] == Sort.OPERATOR) | (sorts[at - 1] == Sort.OPERATOR)
    is_seam = text.language.count(keys[at - 2], keys[at - 1], keys[at]) > 0
    return at[~is_joined & ~is_seam & ~np.isin(at - 1, text.all_of(text.words.doubled))]


def _ends_a_heading(text: Text, at: int) -> bool:
    """Whether its sentence is in title case so far: "Duties of Agent Agent shall"."""
    before = slice(text.sentence(at)[0], at)
    is_content = text.sorts[before] == Sort.CONTENT
    return bool(is_content.sum() > 1 and text.capital[before][is_content].all())


def second_thoughts(text: Text) -> Suspects:
    """A wording that was changed and not struck out: "means shall mean", "shall will"."""
    found, stem = [], text.words.stem
    modals = text.only_judged(text.all_of(text.words.modals))
    modals = modals[
        text.in_prose[modals] & ~text.capital[modals] & (text.sorts[modals + 1] <= Sort.MODAL)
    ]
    verbs = sentence_words(text.language_code).defining_verbs
    is_near = np.isin(modals - 1, text.all_of(verbs)) | (text.sorts[modals + 1] == Sort.MODAL)
    for at in modals[is_near & (text.sorts[modals - 1] < Sort.EDGE)].tolist():
        before, modal, after = text.wording(at - 1, at + 2)
        if before in verbs and stem(before) == after:
            start, stop = at, at + 2
        elif (
            after in text.words.modals - {modal}
            and not text.words.capital_nouns
            and before not in text.words.small_words
        ):
            start, stop = at + 1, at + 2
        else:
            continue
        reason = f"“{text.spelt(start - 1, stop)}” holds two wordings, of which one should go."
        found.append((start, stop, 0.8, Charge("", "doubled words", reason)))
    return by_rule("second thoughts", found)
