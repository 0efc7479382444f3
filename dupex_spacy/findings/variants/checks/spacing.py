"""A space too few or too many: "ofthe", "agree ment"."""

from collections.abc import Iterator

import numpy as np

from ....document.tokens import Sort
from ..reasons import against_the_rest
from ..suspects import Suspect, Suspects, gathered
from ..text import Text

# The odd spelling stands at most so often, and the right one at least so often.
_RARE, _USUAL = 2, 8
_LONGEST = 24  # letters


def spacing(text: Text) -> Suspects:
    """Only where no dictionary has a word, and its language does not join words at will."""
    return gathered("spacing", () if text.words.capital_nouns else _respaced(text))


def _respaced(text: Text) -> Iterator[Suspect]:
    keys, vocabulary = text.symbol_keys[:-1], text.tokens.vocabulary
    is_rare = (text.usage.count(keys) <= _RARE) & (text.language.count(keys) == 0)
    rare = np.flatnonzero(is_rare & (text.symbol_sorts[:-1] == Sort.CONTENT)).tolist()
    unknown = [w for s in rare if len(w := vocabulary[s]) <= _LONGEST and not text.is_listed(w)]
    at = text.only_judged(text.all_of(unknown))
    for position in at[text.in_prose[at] & ~text.capital[at]].tolist():
        (word,) = text.wording(position, position + 1)
        options = [(position, position + 1, [word[:i], word[i:]]) for i in range(1, len(word))]
        options = [option for option in options if not all(map(text.words.is_content, option[2]))]
        for start in (position - 1, position):
            if text.sorts[start : start + 2].max(initial=0) <= Sort.LETTER and start >= 0:
                options.append((start, start + 2, ["".join(text.wording(start, start + 2))]))
        counts = [text.usage.count_of(w) + text.language.count_of(w) for *_, w in options]
        # A soft hyphen, which the token lacks, parts two words to their writer.
        if max(counts, default=0) >= _USUAL and text.letters(position) == len(word):
            start, stop, usual = options[counts.index(max(counts))]
            explanation = against_the_rest(text, start, stop, usual, "spelling", alone=True)
            yield Suspect(start, stop, {"broken_word": stop - start > 1}, explanation)
