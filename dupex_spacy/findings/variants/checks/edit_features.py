"""What speaks for an edit of up to three tokens. No feature names a word."""

from typing import Any

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import OSA, Postfix, Prefix

from ..suspects import Features, surroundings
from ..text import Sort, Text, sort_of
from ..usage.counts import CLASS_KEY, hashed
from ..usage.edits import MEASURES

Edits = NDArray[Any]
_NEARBY = 60  # tokens


def edit_features(text: Text, edits: Edits) -> Features:
    """The bits and counts of both wordings, how alike they are, and where they stand."""
    starts = edits["position"].astype(np.int64)
    stops = starts + edits["found_length"]
    nearby = text.near(starts[:, None], [-_NEARBY, _NEARBY]).astype(np.int32)
    measures = dict(zip(MEASURES, text.editor.measure(edits, nearby).T, strict=True))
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
        **{name: edits[name] for name in ("found_length", "usual_length", "found_copies")},
        **{
            f"count_{name}": text.own.count(keys) + text.language.count(keys)
            for name, keys in neighbours.items()
        },
        "same_class": classes[0] == classes[1],
        "capital": text.capital[starts].astype(int) + text.shouted[starts],
        "spaces": 2 * text.after_space[starts] + text.after_space[stops],
        "second_before": text.sorts[text.near(starts, -2)],
        "second_after": text.sorts[text.near(stops, 1)],
    }


def pairs_of(text: Text, edits: Edits) -> tuple[list[str], list[str], NDArray[np.intp]]:
    """The distinct pairs of a first found and a first usual token, and each edit's pair."""
    found = np.where(edits["found_length"] > 0, text.symbols[edits["position"]] + 1, 0)
    pairs, rows = np.unique(
        found.astype(np.int64) << 32 | edits["usual"][:, 0], return_inverse=True
    )
    spelt = ["", *text.tokens.vocabulary]
    usual = list(map(text.word_of, (pairs & 0xFFFFFFFF).tolist()))
    return [spelt[symbol] for symbol in (pairs >> 32).tolist()], usual, rows


def _savings(measures: dict[str, NDArray[np.float32]]) -> Features:
    """The bits that an edit saves: in all, and by its fit with the context alone."""
    savings = {"saved": measures["found_bits"] - measures["usual_bits"]}
    for by in ("own", "language", "class"):
        found, usual = (measures[f"{side}_{by}_bits"] for side in ("found", "usual"))
        found_alone, usual_alone = (measures[f"{side}_{by}_alone"] for side in ("found", "usual"))
        savings[f"saved_{by}"] = found - usual
        savings[f"found_{by}_fit"] = found_alone - found
        savings[f"usual_{by}_fit"] = usual_alone - usual
        savings[f"fit_{by}"] = usual_alone - usual - found_alone + found
    return savings


def _likeness(text: Text, edits: Edits) -> Features:
    """How the first found and usual tokens compare."""
    found, usual, rows = pairs_of(text, edits)
    words = text.words
    table = [
        (
            sort_of(old, words) if old else Sort.NONE,
            sort_of(new, words) if new else Sort.NONE,
            len(old),
            len(new) - len(old),
            OSA.distance(old, new),
            len(old) - Prefix.similarity(old, new),
            len(old) - Postfix.similarity(old, new),
            words.stem(old) == words.stem(new),
            text.is_listed(old),
            text.is_listed(new),
        )
        for old, new in zip(found, usual, strict=True)
    ]
    names = [
        "found_sort",
        "usual_sort",
        "letters",
        "more_letters",
        "distance",
        "odd_end",
        "odd_start",
        "same_stem",
        "found_listed",
        "usual_listed",
    ]
    columns = np.array(table, np.float32).reshape(len(table), len(names))[rows].T
    return dict(zip(names, columns, strict=True))
