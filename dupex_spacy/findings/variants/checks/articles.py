"""An article that does not suit the sound of the next word: "a annual", "an lease"."""

from collections.abc import Iterator

from ....document.tokens import Sort
from ....lang import grammar
from ..reasons import count_of, examples, places_of
from ..suspects import Explanation, Suspect, Suspects, gathered
from ..text import Text
from ..usage.usage import keys_of


def articles(text: Text) -> Suspects:
    """Spelling does not always tell the sound, so the counts of the language must agree."""
    both = grammar(text.language_code).indefinite
    pairs = zip(both, reversed(both), strict=True)
    return gathered("articles", (s for found, usual in pairs for s in _wrong(text, found, usual)))


def _wrong(text: Text, found: str, usual: str) -> Iterator[Suspect]:
    at = text.only_judged(text.all_of([found]))
    at = at[text.after_space[at] & text.after_space[at + 1] & ~text.after_line[at + 1]]
    at = at[text.in_prose[at] & (text.sorts[at + 1] == Sort.CONTENT)]
    counts = [text.language.count(key, text.keys[at + 1]) for key in keys_of([found, usual])]
    for start in at[(counts[0] == 0) & (counts[1] > 0)].tolist():
        word = text.spelt(start + 1, start + 2)
        wording = usual, *text.wording(start + 1, start + 2)
        if grammar(text.language_code).indefinite_for(word) == usual:
            uses = count_of(text, wording), examples(places_of(text, wording), 1)
            reason = f"“{word}” takes “{usual}”."
            explanation = Explanation(usual, "small word", reason, "slip", (0, 1), *uses)
            yield Suspect(start, start + 1, {"capital": text.capital[start]}, explanation)
