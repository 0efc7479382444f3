"""Habits of style on which a corpus is divided. Each is one finding, at the rarer form's places."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import compress

import numpy as np

from ....prose import times
from ...corpus import Positions
from ..reasons import examples, places_of
from ..suspects import Charge, Found, Suspects, by_rule
from ..text import Sort, Text

# A form of a habit: what it is called, the positions of its places, and their length.
Form = tuple[str, Positions, int]


def habits(text: Text) -> Suspects:
    """Hyphens, spellings, the serial comma and "§". A fitted model keeps no count of them."""
    if not text.is_counted:
        return by_rule("habits", [])
    divided = [("spelling", forms) for forms in (*_compounds(text), *_spellings(text))]
    divided += [("punctuation", _serial_commas(text)), ("reference", _section_signs(text))]
    return by_rule("habits", [own for kind, forms in divided for own in _rarer(text, kind, forms)])


def _rarer(text: Text, kind: str, forms: list[Form]) -> Iterator[Found]:
    forms = sorted((form for form in forms if len(form[1])), key=lambda form: -len(form[1]))
    if len(forms) < 2:
        return
    (usual, uses, length), (found, *_) = forms[:2]
    counts = [
        f"{name} {'stands ' * (not i)}{times(len(own))}" for i, (name, own, _) in enumerate(forms)
    ]
    reason = ", ".join(counts) + "."
    places = examples(uses, length)
    charge = Charge(
        usual.strip("“”"), kind, reason, "style", (0, 0), len(uses), places, found.strip("“”")
    )
    # The more one form prevails, the likelier the others are unintended.
    score = 0.25 + 0.2 * (1 - sum(len(own) for _, own, _ in forms[1:]) / (len(uses) + 1)) ** 3
    for _, own, length in forms[1:]:
        yield from (
            (at, at + length, max(score, 0.25), charge) for at in text.only_judged(own).tolist()
        )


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
    for pair, own in groups.items():
        first, second = text.tokens.words(pair)
        joined, apart = places_of(text, [first + second]), places_of(text, [first, second])
        hyphenated = np.array(own)
        if len(joined):
            # A soft hyphen is a hyphen to its writer.
            joined = joined[["\N{SOFT HYPHEN}" not in spelt for spelt in text.spellings(joined)]]
        if len(apart):
            nouns = symbols[hyphenated + 3][sorts[hyphenated + 3] == Sort.CONTENT]
            apart = apart[np.isin(symbols[apart + 2], nouns) & (sorts[apart - 1] != Sort.HYPHEN)]
        if len(joined) or len(apart):
            forms = zip((hyphenated, np.sort(joined), np.sort(apart)), (3, 1, 2), strict=True)
            yield [(_name(text, own, length), own, length) for own, length in forms if len(own)]


def _name(text: Text, places: Positions, length: int) -> str:
    """As the first place spells it that has the fewest capitals."""
    at = places[(text.capital[places] * 1 + text.shouted[places]).argmin()]
    return f"“{text.spelt(at, at + length)}”"


def _spellings(text: Text) -> Iterator[list[Form]]:
    """Such as "authorise" and "authorize". Where they differ as cases do, they cannot be told."""
    is_new = (text.language.count(text.symbol_keys[:-1]) == 0) & (not text.words.has_cases)
    for word in compress(text.tokens.vocabulary, is_new.tolist()):
        for other in filter(text.tokens.symbol_of.__contains__, text.words.respellings(word)):
            places = [np.sort(places_of(text, [own])) for own in (word, other)]
            if all(map(len, places)):
                yield [(_name(text, own, 1), own, 1) for own in places]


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
    names = "a list with a comma before its last item", "a list with no comma before its last item"
    return [(names[0], last[is_list & has_comma], 3), (names[1], last[is_list & ~has_comma], 2)]


def _section_signs(text: Text) -> list[Form]:
    at = text.all_of(["{reference}"])
    at = at[text.in_prose[at]]
    openings = np.array([spelt[:7].lower() for spelt in text.spellings(at)], "U7")
    is_sign = np.char.startswith(openings, "§")
    return [("“§”", at[is_sign], 1), ("“section”", at[openings == "section"], 1)]
