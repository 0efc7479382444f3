"""What speaks for an edit of up to three tokens. No feature names a word."""

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import OSA, Postfix, Prefix

from ....document.tokens import Sort, sort_of
from ..suspects import Features, surroundings
from ..text import Text
from ..usage.counts import CLASS_KEY, MOST, hashed
from ..usage.measures import MEASURES, measured
from .pairs import Edits, Pairs

_NEARBY = 60  # tokens


def edit_features(text: Text, edits: Edits) -> Features:
    """The bits and counts of both wordings, how alike they are, and where they stand."""
    starts = edits["position"].astype(np.int64)
    stops = starts + edits["found_length"]
    nearby = text.near(starts[:, None], [-_NEARBY, _NEARBY]).astype(np.int32)
    table = measured(text.padded_keys, text.usage.counts, text.language.counts, edits, nearby)
    measures = dict(zip(MEASURES, table.T, strict=True))
    found = np.where(stops > starts, text.keys[starts], 0)
    classes = [
        text.language.counts.values(hashed(CLASS_KEY, keys))
        for keys in (found, edits["usual"][:, 0])
    ]
    neighbours = {"before": text.keys[starts - 1], "after": text.keys[stops]}
    return {
        **measures,
        **_savings(measures),
        **surroundings(text, starts, stops),
        **_likeness(text, edits),
        **_completion(text, edits),
        **{name: edits[name] for name in ("found_length", "usual_length", "found_copies")},
        **{
            f"count_{name}": text.usage.count(keys) + text.language.count(keys)
            for name, keys in neighbours.items()
        },
        "same_class": classes[0] == classes[1],
        "capital": text.capital[starts].astype(int) + text.shouted[starts],
        "spaces": 2 * text.after_space[starts] + text.after_space[stops],
        "second_before": text.sorts[text.near(starts, -2)],
        "second_after": text.sorts[text.near(stops, 1)],
    }


def _savings(measures: dict[str, NDArray[np.float32]]) -> Features:
    """The bits that an edit saves: in all, and by its fit with the context alone."""
    savings = {"saved": measures["found_bits"] - measures["usual_bits"]}
    for by in ("corpus", "language", "class"):
        found, usual = (measures[f"{side}_{by}_bits"] for side in ("found", "usual"))
        found_alone, usual_alone = (measures[f"{side}_{by}_alone"] for side in ("found", "usual"))
        savings[f"saved_{by}"] = found - usual
        savings[f"found_{by}_fit"] = found_alone - found
        savings[f"usual_{by}_fit"] = usual_alone - usual
        savings[f"fit_{by}"] = usual_alone - usual - found_alone + found
    return savings


def _completion(text: Text, edits: Edits) -> Features:
    """How surely the language puts the usual word after the two before, as in "with respect to"."""
    two = text.keys[text.near(edits["position"], [[-2], [-1]])]
    alone = text.language.counts.values(hashed(two[1]))
    whole = text.language.count(*two, edits["usual"][:, 0])
    return {
        "completion": whole / (text.language.count(*two) + 1),
        "places_per_follower": (alone & MOST) / ((alone >> MOST.bit_length()) + 1),
    }


def _likeness(text: Text, edits: Edits) -> Features:
    """How the first found and usual tokens compare."""
    pairs, words = Pairs(text, edits), text.words
    sorts = pairs.each(lambda word: sort_of(word, words) if word else Sort.NONE)
    (old, new), listed = pairs.each(len).astype(int), pairs.each(text.is_listed)
    common_start = pairs.between(Prefix.similarity)
    stems = pairs.each(lambda word: hash(words.stem(word)))
    return {
        "found_sort": sorts[0],
        "usual_sort": sorts[1],
        "letters": old,
        "more_letters": new - old,
        "distance": pairs.between(OSA.distance),
        "odd_end": old - common_start,
        "odd_start": old - pairs.between(Postfix.similarity),
        "look_alike": pairs.look_alike,
        "other_initial": (old * new > 0) & (common_start == 0),
        "same_stem": stems[0] == stems[1],
        "found_listed": listed[0],
        "usual_listed": listed[1],
    }
