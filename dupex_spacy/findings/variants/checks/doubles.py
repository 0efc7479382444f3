"""A word, a mark or a few words that stand twice in a row."""

import numpy as np

from ....document.tokens import Sort
from ....lang import sentence_words
from ...corpus import Positions
from ..suspects import Explanation, Features, Suspects, surroundings
from ..text import Text

_LONGEST = 4  # tokens


def doubles(text: Text) -> Suspects:
    """Such as "the the", ",," and "in the in the". The place is the second copy."""
    sorts, keys = text.sorts, text.keys
    found = [_marks(text), *(_repeats(text, length) for length in range(1, _LONGEST + 1))]
    starts = np.concatenate(found)
    lengths = np.repeat([1, *range(1, _LONGEST + 1)], list(map(len, found)))
    firsts, stops, joint = starts - lengths, starts + lengths, (keys[starts - 1], keys[starts])
    joints = text.usage.count(*joint) - text.is_counted
    features = {
        **surroundings(text, firsts, stops),
        **_doubts(text, firsts, starts, stops),
        "length": lengths,
        "first_sort": sorts[starts - 1],
        "sort": sorts[starts],
        "same": keys[firsts] == keys[starts],
        "first_capital": text.capital[firsts],
        "capital": text.capital[starts],
        "corpus_joint": joints,
        "corpus_share": joints / (text.usage.count(joint[0]) + 1),
        "language_joint": text.language.count(*joint),
    }

    def explain(row: int) -> Explanation:
        if sorts[starts[row]] > Sort.SIGN:
            marks = text.spelt(firsts[row], stops[row])
            return Explanation("", "punctuation", f"Two marks meet: “{marks}”.")
        words = text.spelt(starts[row], stops[row])
        return Explanation("", "doubled words", f"“{words}” stands twice in a row.")

    return Suspects("doubles", starts, stops, features, explain)


def _marks(text: Text) -> Positions:
    """Just two marks that close something, of which the first is no part of an abbreviation."""
    is_mark = (text.sorts >= Sort.COLON) & (text.sorts <= Sort.STOP)
    at = text.only_judged(np.flatnonzero(is_mark[:-1] & is_mark[1:]) + 1)
    at = at[~is_mark[at + 1] & ~is_mark[at - 2] & ~text.after_line[at]]
    word, stop, known = text.keys[at - 2], text.keys[at - 1], sentence_words(text.language_code)
    stopped = text.usage.count(word, stop) + text.language.count(word, stop)
    is_short = 2 * stopped > text.usage.count(word) + text.language.count(word)
    is_short |= text.is_among(at - 2, known.abbreviations | known.also_final)
    is_short |= text.letters(at - 2) == 1
    return at[~(is_short & (text.sorts[at - 1] == Sort.STOP) & (stop != text.keys[at]))]


def _repeats(text: Text, length: int) -> Positions:
    """Whole words, unlike "in in-demand work", that their language does not double at will."""
    symbols, sorts = text.symbols, text.sorts
    same = (symbols[length:] == symbols[:-length]) & (sorts[length:] <= Sort.NEGATION)
    at = np.flatnonzero(same[: max(len(same) - length + 1, 0)])
    for offset in range(1, length):
        at = at[same[at + offset]]
    at = text.only_judged(at + length)
    at = at[(length == 1) | (symbols[at] != symbols[at + 1])]
    is_part = np.isin(sorts[at + length], (Sort.HYPHEN, Sort.QUOTE))
    is_part &= ~text.after_space[at + length]
    is_part |= np.isin(sorts[at - length - 1], (Sort.HYPHEN, Sort.STOP))
    return at[~is_part & ~text.is_among(at - 1, text.words.doubled)]


def _doubts(text: Text, firsts: Positions, starts: Positions, stops: Positions) -> Features:
    """What may make both copies right."""
    sorts, capital, line = text.sorts, text.capital, text.after_line
    is_word, is_long = sorts[starts] < Sort.SIGN, stops - starts > 1
    is_apart = line[starts] | (text.tokens.starts[starts] - text.tokens.ends[starts - 1] > 1)
    is_letter = text.letters(text.near(starts, [[0], [-2], [1]])) == 1
    seam = text.keys[text.near(starts, [[-2], [-1], [0]])]
    is_joined = (sorts[starts] == Sort.OPERATOR) | (sorts[starts - 1] == Sort.OPERATOR)
    in_title = ~text.in_prose[firsts] | capital[text.near(firsts, -2)]
    opens_text = capital[starts] & (in_title | is_long | is_apart | ~capital[firsts])
    return {
        "blank_after_colon": (sorts[firsts] == Sort.COLON) & text.after_space[starts],
        "line_to_itself": line[starts] & (line[stops] | line[firsts]),
        "after_heading": opens_text | (text.shouted[starts] != text.shouted[firsts]),
        "after_name": capital[firsts] & capital[firsts - 1] & (sorts[firsts] == Sort.CONTENT),
        "single_letter": is_word & is_letter[0] & (capital[starts] | is_letter[1:].any(axis=0)),
        "seam_reads_well": is_long & (is_joined | (text.language.count(*seam) > 0)),
    }


def second_thoughts(text: Text) -> Suspects:
    """A wording that was changed and not struck out: "means shall mean", "shall will"."""
    words, verbs = text.words, sentence_words(text.language_code).defining_verbs
    at = text.only_judged(text.all_of(words.modals))
    at = at[text.in_prose[at] & ~text.capital[at]]
    is_restated = np.zeros(len(at), bool)
    for verb in verbs:
        is_restated |= text.is_among(at - 1, [verb]) & text.is_among(at + 1, [words.stem(verb)])
    # "The will shall" has a noun, and a language with cases lines its verbs up.
    is_pair = (text.sorts[at + 1] == Sort.MODAL) & (text.symbols[at] != text.symbols[at + 1])
    is_pair &= ~text.is_among(at - 1, words.small_words) & (not words.has_cases)
    starts, stops = (at + is_pair)[is_restated | is_pair], at[is_restated | is_pair] + 2

    def explain(row: int) -> Explanation:
        both = text.spelt(starts[row] - 1, stops[row])
        reason = f"“{both}” holds two wordings, of which one should go."
        return Explanation("", "doubled words", reason)

    return Suspects("second thoughts", starts, stops, {}, explain)
