"""From the checks' suspects to variants."""

from collections.abc import Iterator, Sequence

import numpy as np

from ...matching.readings import marked_range
from ..corpus import Occurrence
from .checks.amounts import odd_values, usual_values, words_and_digits
from .checks.articles import articles
from .checks.brackets import brackets
from .checks.capitals import capitals, case_tallies
from .checks.definitions import defined_twice, glossaries
from .checks.doubles import doubles, second_thoughts
from .checks.endings import endings
from .checks.formulas import formulas
from .checks.habits import habits
from .checks.numbering import numbering
from .checks.openings import openings
from .checks.references import reference_tallies, references
from .checks.spacing import spacing
from .checks.terms import miswritten_terms
from .checks.words import may_fill, odd_words
from .lists import lists_of
from .ranker import Ranker
from .suspects import Explanation, Suspects
from .text import Text
from .usage.counts import count_ngrams
from .usage.usage import Usage
from .variant import Variant
from .weights import LEAST_SCORE, WEIGHTS

# The tokens of its sentence that a passage shows on either side.
_PASSAGE = 12
# The names of all checks but those of drifts.
CHECKS = tuple(check for check in WEIGHTS if check not in ("drifts", "differences"))


def usage_of(text: Text) -> Usage:
    """All that the checks need to know of a corpus."""
    tallies = np.concatenate([case_tallies(text), reference_tallies(text)])
    keys, numbers = np.unique(tallies, return_counts=True)
    slots, values, spellings = usual_values(text)
    fillers = np.roll(may_fill(text.symbol_sorts), 1).view(np.uint8)
    room = len(keys) + len(slots)
    counts = count_ngrams(text.corpus.index, np.roll(text.symbol_keys, 1), fillers, room=room)
    counts.update(keys, numbers.astype(np.uint32))
    counts.update(slots, values)
    return Usage(counts, [*text.tokens.vocabulary, *dict.fromkeys(spellings)])


def all_suspects(text: Text) -> Iterator[Suspects]:
    """What each check finds."""
    for check in (odd_words, spacing, articles, doubles, second_thoughts, brackets, capitals):
        yield check(text)
    lists = lists_of(text)
    for list_check in (endings, openings, numbering):
        yield list_check(text, lists)
    terms = glossaries(text)
    yield from (defined_twice(text, terms), *miswritten_terms(text, terms))
    for check in (references, odd_values, words_and_digits, formulas, habits):
        yield check(text)


def find_slips(text: Text, ranker: Ranker) -> Iterator[Variant]:
    """A variant for each suspect that scores high enough, with that one place."""
    for check, starts, stops, features, explain in all_suspects(text):
        scores = ranker.scores(check, features, len(starts))
        for row in np.flatnonzero(scores >= LEAST_SCORE).tolist():
            place = starts.item(row), stops.item(row)
            yield _variant(text, *place, explain(row), scores.item(row), check)


def _variant(
    text: Text, start: int, stop: int, why: Explanation, score: float, check: str
) -> Variant:
    first, last = text.sentence(start)
    left, right = max(start - why.context[0], first), min(stop + why.context[1], last)
    variant = Variant(
        " ".join(text.wording(left, start)),
        why.usual,
        " ".join(text.wording(start, stop)) if why.found is None else why.found,
        " ".join(text.wording(stop, right)),
        why.kind,
        why.usual_count,
        opens=left == first,
        closes=right == last,
        category=why.category,
        reason=why.reason[0].upper() + why.reason[1:],
        score=score,
        check=check,
        bits=why.bits,
    )
    variant.corpus = text.corpus
    variant.occurrences, variant.passages = _places(text, [(start, stop)])
    variant.usual_occurrences, variant.usual_passages = _places(text, why.usual_places)
    return variant


def _places(text: Text, ranges: Sequence[tuple[int, int]]) -> Iterator[list[Occurrence]]:
    """The words of each range, and then they with some of their sentence."""
    places = [(*marked_range(start, stop - start), *text.sentence(start)) for start, stop in ranges]
    for more in (0, _PASSAGE):
        yield [
            text.corpus.between(max(a - more, low), min(b + more, high))
            for a, b, low, high in places
        ]
