"""An article that does not suit the sound of the next word: "a annual", "an lease"."""

from ....lang import grammar
from ..reasons import count_of, examples, places_of
from ..suspects import Charge, Suspects, by_rule
from ..text import Sort, Text
from ..usage.usage import keys_of

_SCORE = 0.9


def articles(text: Text) -> Suspects:
    """Spelling does not always tell the sound, so the counts of the language must agree."""
    rules, found = grammar(text.language_code), []
    for article, other in zip(rules.indefinite, reversed(rules.indefinite), strict=True):
        at = text.only_judged(text.all_of([article]))
        at = at[text.after_space[at] & text.after_space[at + 1] & ~text.after_line[at + 1]]
        at = at[text.in_prose[at] & ~text.capital[at] & (text.sorts[at + 1] == Sort.CONTENT)]
        own, others = (text.language.count(k, text.keys[at + 1]) for k in keys_of([article, other]))
        for position in at[(own == 0) & (others > 0)].tolist():
            word = text.spelt(position + 1, position + 2)
            if rules.indefinite_for(word) == other:
                found.append((position, position + 1, _SCORE, _charge(text, position, other, word)))
    return by_rule("articles", found)


def _charge(text: Text, position: int, usual: str, word: str) -> Charge:
    wording = (usual, *text.wording(position + 1, position + 2))
    places = examples(places_of(text, wording), 1)
    reason = f"“{word}” takes “{usual}”."
    return Charge(usual, "small word", reason, "slip", (0, 1), count_of(text, wording), places)
