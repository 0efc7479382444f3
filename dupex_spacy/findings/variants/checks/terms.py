"""A defined term in another case, or with a word dropped, added, changed or moved."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np
from rapidfuzz.distance import OSA

from ....document.tokens import Sort
from ....lang import grammar
from ....prose import times
from ..reasons import EXAMPLES
from ..suspects import Explanation, Suspect, Suspects, gathered
from ..text import Text
from .definitions import Glossary, Words
from .names import LONGEST_TERM, USED, Names, Place

# A slip stands at most so often.
_RARE = 2
# The uses from which a single word is known as a term.
_WORD_KNOWN = 8
# Of the first uses of a term, this share follows a word that is usual before it.
_SAMPLE, _USUAL = 50, 0.15
_ALIKE = 0.65
_SHARED_HEAD = 5  # tokens


def miswritten_terms(text: Text, glossaries: list[Glossary]) -> Iterator[Suspects]:
    """Document by document."""
    documents = [Names(text, glossary) for glossary in glossaries]
    recased = (s for names in documents for term in names.used_terms for s in _recased(names, term))
    yield gathered("recased terms", recased)
    yield gathered("reworded terms", (s for names in documents for s in _reworded(names)))


def _recased(names: Names, term: Words) -> Iterator[Suspect]:
    """Such as "Effective date", where the document seldom writes so."""
    text, uses = names.text, names.places[term]
    odd = [at for at in _lacking_capitals(names, uses[0]) if _stands_for(names, term, at)]
    for start in odd if len(odd) <= min(_RARE, len(uses) / USED) else ():
        stop, before = start + len(term), text.sorts[start - 1]
        is_first = before in (Sort.EDGE, Sort.ITEM, Sort.STOP)
        is_small = not text.capital[start + is_first : stop].any()
        goes_on = text.wording(stop, stop + 1)[0] in grammar(text.language_code).name_links
        is_new = goes_on or _share(text, uses, start) <= _USUAL
        features = {"all_small": is_small, "all_small_in_new_place": is_small and is_new}
        yield Suspect(start, stop, features, _explained(text, (start, stop), len(odd), uses, ""))


def _lacking_capitals(names: Names, use: Place) -> list[int]:
    """Where the tokens of this use stand in prose, with a small letter for one of its capitals."""
    text, (start, stop), whole = names.text, use, names.whole
    at = np.flatnonzero(text.symbols[whole.start : whole.stop] == text.symbols[start]) + whole.start
    for offset in range(1, stop - start):
        at = at[text.symbols[at + offset] == text.symbols[start + offset]]
    is_lacking = text.capital[start:stop] & ~text.capital[at[:, None] + np.arange(stop - start)]
    is_whole = text.in_prose[at] & (text.sorts[at - 1] != Sort.HYPHEN)
    return list(at[is_lacking.any(axis=1) & is_whole].tolist())


def _stands_for(names: Names, term: Words, at: int) -> bool:
    """Whether the words stand where the term would. One alone is mostly just a word."""
    text, uses = names.text, names.places[term]
    if len(term) > 1:
        return not names.is_defined_at(term, at)
    goes_on = text.sorts[at + 1] in (Sort.CONTENT, Sort.HYPHEN, Sort.PLACEHOLDER)
    is_set = len(uses) >= _WORD_KNOWN and not goes_on and _share(text, uses, at) >= 0.5
    return is_set and not (text.words.capital_nouns or names.is_defined_at(term, at))


def _share(text: Text, uses: list[Place], at: int) -> float:
    """How many of a term's first uses follow the token that this position follows."""
    symbols, first = text.symbols.data, uses[:_SAMPLE]
    return sum(symbols[start - 1] == symbols[at - 1] for start, _ in first) / len(first)


def _reworded(names: Names) -> Iterator[Suspect]:
    """Such as "Net Price" for "Net Sales Price". A name may be like several terms."""
    like: dict[Words, list[Words]] = defaultdict(list)
    for term in names.used_terms:
        for form in _forms(term):
            like[form].append(term)
    for name, places in names.places.items():
        if len(name) < 2 or len(places) > _RARE or names.is_made_of_terms(name):
            continue
        for term in dict.fromkeys(term for form in _forms(name) for term in like.get(form, ())):
            uses = names.places[term]
            for place in places if len(uses) > len(places) and _is_one_edit(name, term) else ():
                why = _explained(names.text, place, len(places), uses, " is not defined, and")
                yield Suspect(*place, _rewording(names, name, term, place), why)


def _forms(words: Words) -> list[Words]:
    """Two names share one if they differ by a word, or in the order of their words."""
    less_one = (words[:i] + words[i + 1 :] for i in range(len(words[:LONGEST_TERM])))
    return [tuple(sorted(words)), words, *filter(None, less_one)]


def _changes(name: Words, term: Words) -> tuple[list[str], list[str]]:
    """The words that the name adds, and those that it loses."""
    return [w for w in name if w not in term], [w for w in term if w not in name]


def _is_one_edit(name: Words, term: Words) -> bool:
    """A word before or after a term only says more of it."""
    added, lost = _changes(name, term)
    if added and lost:
        return name.index(added[0]) == term.index(lost[0])
    return not added or (term[0], term[-1]) == (name[0], name[-1])


def _rewording(names: Names, name: Words, term: Words, place: Place) -> dict[str, float]:
    """How the name departs from the term, and what shows it to name another thing."""
    text, (start, stop) = names.text, place
    added, lost = _changes(name, term)
    swapped = [*added, *lost] if added and lost else []
    is_alike = bool(swapped) and OSA.normalized_similarity(*swapped[:2]) >= _ALIKE
    at_edge = bool(lost) and (term[0], term[-1]) != (name[0], name[-1]) and not is_alike
    is_label = not all(word.isalpha() and len(word) > 2 for word in swapped)
    is_link = not any(len(word) < 2 or text.words.is_content(word) for word in swapped)
    # "The Holding Company and the Merger Application" names two applications.
    reach = _SHARED_HEAD if text.sorts[stop] == Sort.OPERATOR else 1
    around = names.stems(text.wording(start - 1, start) + text.wording(stop, stop + reach))
    rest = tuple(word for word in term if word not in lost)
    rivals = sum(rest in (other[1:], other[:-1]) for other in names.definitions)
    is_in_place = _frame(text, place) in {_frame(text, use) for use in names.places[term]}
    is_long = len(term) > 2 and text.sorts[start - 1] == Sort.SMALL_WORD
    return {
        "reordered": not added and not lost,
        "word_for_word": bool(swapped) and not at_edge,
        "label": is_label and not is_link,
        "known_name": len(name) > 2 and text.language.count_of(text.wording(start, start + 3)) > 0,
        "in_definition": names.is_defined_at(term, start),
        "at_edge": at_edge,
        "at_edge_in_usual_place": at_edge and is_in_place,
        "at_edge_of_short_name": at_edge and not (is_in_place or is_long),
        "at_edge_word_is_near": at_edge and lost[0] in around,
        "at_edge_of_many": at_edge and (rivals > 1 or len(names.places.get(rest, ())) > _RARE),
    }


def _frame(text: Text, place: Place) -> tuple[int, ...]:
    """The two symbols before a place, and the one after it."""
    symbols, (start, stop) = text.symbols.data, place
    return symbols[start - 2], symbols[start - 1], symbols[stop]


def _explained(text: Text, place: Place, count: int, uses: list[Place], fault: str) -> Explanation:
    spelt, usual = text.spelt(*place), text.spelt(*uses[0])
    reason = f"“{spelt}”{fault} stands {times(count)}; "
    reason += f"the defined term “{usual}” stands {times(len(uses))}."
    shown = uses[:EXAMPLES]
    return Explanation(usual, "defined term", reason, "slip", (0, 0), len(uses), shown, spelt)
