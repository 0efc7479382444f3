"""A space too few or too many: "ofthe", "agree ment"."""

import numpy as np

from ..reasons import against_the_rest
from ..suspects import Suspects, by_rule
from ..text import Sort, Text
from ..usage.usage import keys_of

# The odd spelling stands at most so often, and the right one at least so often.
_RARE, _USUAL = 2, 8
_LONGEST = 24  # letters


def spacing(text: Text) -> Suspects:
    """Only where no dictionary has a word, and its language does not join words at will."""
    if text.words.capital_nouns:
        return by_rule("spacing", [])
    keys, vocabulary = text.symbol_keys[:-1], text.tokens.vocabulary
    is_rare = (text.own.count(keys) <= _RARE) & (text.language.count(keys) == 0)
    rare = np.flatnonzero(is_rare & (text.symbol_sorts[:-1] == Sort.CONTENT)).tolist()
    unknown = [w for s in rare if len(w := vocabulary[s]) <= _LONGEST and not text.is_listed(w)]
    at = text.only_judged(text.all_of(unknown))
    found = []
    for position in at[text.in_prose[at] & ~text.capital[at]].tolist():
        (word,) = text.wording(position, position + 1)
        options = [(position, position + 1, [word[:i], word[i:]]) for i in range(1, len(word))]
        options = [own for own in options if not all(map(text.words.is_content, own[2]))]
        for start in (position - 1, position):
            if text.sorts[start : start + 2].max(initial=0) <= Sort.LETTER and start >= 0:
                options.append((start, start + 2, ["".join(text.wording(start, start + 2))]))
        counts = [_count(text, usual) for *_, usual in options]
        if counts and max(counts) >= _USUAL:
            start, stop, usual = options[counts.index(max(counts))]
            charge = against_the_rest(text, start, stop, usual, "spelling", alone=True)
            if charge and "\N{SOFT HYPHEN}" not in text.spelt(start, stop):
                # A broken word explains its parts better than any word like one of them.
                found.append((start, stop, 0.55 if usual[1:] else 0.9, charge))
    return by_rule("spacing", found)


def _count(text: Text, words: list[str]) -> int:
    keys = keys_of(words)[:, None]
    return int(text.own.count(*keys)[0] + text.language.count(*keys)[0])
