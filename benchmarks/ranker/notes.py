"""The slips that the Code's editors have noted in the odd titles, and when a place hits one."""

import csv
from collections import defaultdict

import numpy as np

# Of all that is drawn at random in training.
SEED = 0
LONGEST_PLACE = 80  # characters
# The odd titles that have notes, in four parts of about the same number.
FOLDS = [
    ["15", "43", "19", "03", "09", "27", "39", "51"],
    ["07", "21", "31", "01", "11", "23", "41"],
    ["25", "29", "05", "13", "17", "37", "47"],
    ["33", "49", "35", "45"],
]
FOLD_OF = {title: fold for fold, titles in enumerate(FOLDS) for title in titles}


def noted_ranges(data, sections):
    """By a section's id: from the last word before each footnote's mark to just after the mark."""
    texts, ranges = {section.id: section.text for section in sections}, defaultdict(list)
    with open(data / "slips" / "odd-titles.csv", encoding="utf-8") as file:
        for note in csv.DictReader(file):
            if text := texts.get(note["section"]):
                offset, word = int(note["offset"]), note["before"].split()[-1]
                start = text.rfind(word, 0, offset)
                ranges[note["section"]].append(
                    (offset - len(word) if start < 0 else start, offset + 2)
                )
    return dict(ranges)


def hits(ranges, section, start, end):
    """The slips that a place hits."""
    near = ranges.get(section, ()) if end - start <= LONGEST_PLACE else ()
    return {(section, *slip) for slip in near if start < slip[1] and slip[0] < end}


def places_of(text, starts, stops):
    """The section, start and end of each suspect's place, as a variant would have it."""
    is_gap = starts == stops
    first, last = text.sentences(starts)
    starts = np.maximum(starts - is_gap, first)
    stops = np.minimum(stops + is_gap, last)
    columns = (
        text.tokens.sections_of(starts),
        text.tokens.starts[starts],
        text.tokens.ends[stops - 1],
    )
    return zip(*(column.tolist() for column in columns), strict=True)
