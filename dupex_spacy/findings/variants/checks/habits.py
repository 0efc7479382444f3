"""Habits of style on which a corpus is divided. Each is one finding, at the rarer form's places."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import compress
from typing import NamedTuple

import numpy as np

from ....document.tokens import Sort
from ....lang import defining
from ....prose import times
from ...corpus import Positions
from ..reasons import examples, places_of
from ..suspects import Explanation, Suspect, Suspects, gathered
from ..text import Text


class Form(NamedTuple):
    """One way of a habit."""

    name: str
    places: Positions
    length: int


def habits(text: Text) -> Suspects:
    """Hyphens, spellings, the serial comma and "§". A fitted model keeps no count of them."""
    if not text.is_counted:
        return gathered("habits", ())
    divided = [("spelling", forms) for forms in (*_compounds(text), *_spellings(text))]
    divided += [("punctuation", _serial_commas(text)), ("reference", _section_signs(text))]
    return gathered("habits", (s for kind, forms in divided for s in _rarer(text, kind, forms)))


def _rarer(text: Text, kind: str, forms: list[Form]) -> Iterator[Suspect]:
    forms = sorted((form for form in forms if len(form.places)), key=lambda f: -len(f.places))
    if len(forms) < 2:
        return
    usual, *others = forms
    uses, places = len(usual.places), examples(usual.places, usual.length)
    counts = ", ".join(f"{form.name} {times(len(form.places))}" for form in others)
    reason = f"{usual.name} stands {times(uses)}, {counts}."
    name, found = (form.name.strip("“”") for form in forms[:2])
    explanation = Explanation(name, kind, reason, "style", (0, 0), uses, places, found)
    features = {"prevalence": max(1 - sum(len(f.places) for f in others) / (uses + 1), 0) ** 3}
    for form in others:
        for at in text.only_judged(form.places).tolist():
            yield Suspect(at, at + form.length, features, explanation)


def _compounds(text: Text) -> Iterator[list[Form]]:
    """Two words with a hyphen, as one, and apart before a word that the hyphenated form has too."""
    sorts, symbols = text.sorts, text.symbols
    at = text.all_of(["-"]) - 1
    is_pair = (sorts[at] <= Sort.NEGATION) & (sorts[at + 2] == Sort.CONTENT)
    at = at[is_pair & ~text.after_space[at + 1] & ~text.after_space[at + 2]]
    at = at[(sorts[at - 1] != Sort.HYPHEN) & (sorts[at + 3] != Sort.HYPHEN)]
    groups: dict[tuple[int, int], list[int]] = defaultdict(list)
    for position in at.tolist():
        groups[symbols.item(position), symbols.item(position + 2)].append(position)
    for pair, places in groups.items():
        first, second = text.tokens.words(pair)
        joined, apart = places_of(text, [first + second]), places_of(text, [first, second])
        hyphenated = np.array(places)
        if len(joined):
            # A soft hyphen, which the token lacks, is a hyphen to its writer.
            joined = joined[text.letters(joined) <= len(first + second)]
        if len(apart):
            nouns = symbols[hyphenated + 3][sorts[hyphenated + 3] == Sort.CONTENT]
            apart = apart[np.isin(symbols[apart + 2], nouns) & (sorts[apart - 1] != Sort.HYPHEN)]
        if len(joined) or len(apart):
            forms = zip((hyphenated, np.sort(joined), np.sort(apart)), (3, 1, 2), strict=True)
            yield [_form(text, places, length) for places, length in forms if len(places)]


def _form(text: Text, places: Positions, length: int) -> Form:
    """Named as the first place spells it that has the fewest capitals."""
    at = places[(text.capital[places] * 1 + text.shouted[places]).argmin()]
    return Form(f"“{text.spelt(at, at + length)}”", places, length)


def _spellings(text: Text) -> Iterator[list[Form]]:
    """Such as "authorise" and "authorize". Where they differ as cases do, they cannot be told."""
    is_new = (text.language.count(text.symbol_keys[:-1]) == 0) & (not text.words.has_cases)
    for word in compress(text.tokens.vocabulary, is_new.tolist()):
        for other in filter(text.tokens.symbol_of.__contains__, text.words.respellings(word)):
            both = [np.sort(places_of(text, [spelling])) for spelling in (word, other)]
            if all(map(len, both)):
                yield [_form(text, places, 1) for places in both]


def _serial_commas(text: Text) -> list[Form]:
    """In lists of three single words, where nothing else could call for the comma."""
    if text.words.capital_nouns:
        return []
    sorts = text.sorts
    at = text.all_of(text.words.operators)
    at = at[(at > 5) & (sorts[at + 1] == Sort.CONTENT)]
    has_comma = sorts[at - 1] == Sort.COMMA
    last = at - 1 - has_comma
    is_list = (sorts[last] == Sort.CONTENT) & (sorts[last - 1] == Sort.COMMA)
    is_list &= (sorts[last - 2] == Sort.CONTENT) & text.in_prose[at]
    # The second comma may stand before an aside instead: "the Buyer, successors and assigns".
    is_list &= has_comma | (sorts[last - 3] == Sort.COMMA)
    return [
        Form("a list with a comma before its last item", last[is_list & has_comma], 3),
        Form("a list with no comma before its last item", last[is_list & ~has_comma], 2),
    ]


def _section_signs(text: Text) -> list[Form]:
    at = text.all_of(["{reference}"])
    at = at[text.in_prose[at]]
    word = defining(text.language_code).section
    openings = np.array([spelt[: len(word)].lower() for spelt in text.spellings(at)], str)
    is_sign = np.char.startswith(openings, "§")
    return [Form("“§”", at[is_sign], 1), Form(f"“{word}”", at[openings == word], 1)]
