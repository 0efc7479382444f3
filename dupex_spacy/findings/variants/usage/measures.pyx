"""What speaks for an edit: the bits and counts of both wordings, by each table."""

from libc.math cimport log2
from libc.stdint cimport int32_t, uint32_t

import numpy as np

from .counts cimport CLASS, EDGE, Counts, extended, get
from .model cimport (
    Edit, Grams, Window, bits_of, chance, chance_alone, count_of, frame_found, frame_usual, look_up,
    touches,
)

_EACH = "bits alone word rarest_pair commonest_pair rarest_triple commonest_triple expected".split()
MEASURES = [
    *[f"{side}_{by}_{name}" for side in ("found", "usual") for by in ("corpus", "language", "class")
      for name in _EACH],
    "found_bits", "usual_bits", "usual_left", "usual_right", "usual_wide", "found_wide",
    "found_nearby", "usual_nearby",
]


def measured(
    const uint32_t[::1] keys, Counts corpus, Counts language, const Edit[::1] edits,
    const int32_t[:, ::1] nearby,
):
    """The `MEASURES` of each edit. The last two count within its range in `nearby`."""
    table = np.zeros((edits.shape[0], len(MEASURES)), np.float32)
    cdef float[:, ::1] rows = table
    cdef Py_ssize_t i
    with nogil:
        for i in range(edits.shape[0]):
            measure_one(&keys[1], corpus, language, &edits[i], &nearby[i, 0], &rows[i, 0])
    return table


cdef void measure_one(
    const uint32_t* text, Counts corpus, Counts language, const Edit* edit, const int32_t* nearby,
    float* row,
) noexcept nogil:
    cdef Window found, usual
    cdef int32_t at
    cdef float both = edit.found_copies + edit.usual_copies, alone
    frame_found(text, &found, edit)
    frame_usual(text, &usual, edit)
    row = measure_side(corpus, language, &found, edit.found_copies, both, row)
    row = measure_side(corpus, language, &usual, edit.usual_copies, both, row)
    row[0] = bits_of(corpus, language, &found, edit.found_copies, both, &alone)
    row[1] = bits_of(corpus, language, &usual, edit.usual_copies, both, &alone)
    row[2] = count_of(corpus, &usual, 0, usual.stop + 1)
    row[3] = count_of(corpus, &usual, usual.first - 1, usual.length)
    row[4] = count_of(corpus, &usual, 0, usual.length)
    row[5] = count_of(corpus, &found, 0, found.length)
    for at in range(nearby[0], nearby[1]):
        row[6] += edit.found_length > 0 and text[at] == text[edit.position]
        row[7] += text[at] == edit.usual[0]


cdef float* measure_side(
    Counts corpus, Counts language, const Window* window, float inside, float outside, float* row
) noexcept nogil:
    cdef Window classes = window[0]
    cdef int32_t at
    describe(corpus, window, inside, outside, row)
    if language.size:
        for at in range(window.length):
            if window.keys[at] != EDGE:
                classes.keys[at] = get(language, extended(extended(0, CLASS), window.keys[at])) or CLASS
        describe(language, window, 0, 0, row + 8)
        describe(language, &classes, 0, 0, row + 16)
    return row + 24


cdef void describe(
    Counts counts, const Window* window, float inside, float outside, float* row
) noexcept nogil:
    """One table's measures of one wording."""
    cdef Grams grams
    cdef int32_t at, n
    cdef float count, size = counts.size
    look_up(&grams, counts, window, inside, outside)
    row[2] = row[3] = row[5] = size
    for at in range(window.first, window.length):
        row[0] -= log2(chance(&grams, at, size))
        row[1] -= log2(chance_alone(&grams, at, size))
        if at < window.stop:
            row[2] = min(row[2], grams.count[at][1])
        for n in range(2, min(at + 1, 3) + 1):
            if touches(window, at, n):
                count = grams.count[at][n]
                row[2 * n - 1], row[2 * n] = min(row[2 * n - 1], count), max(row[2 * n], count)
        # How much oftener a pair would stand if its tokens met by chance.
        if touches(window, at, 2):
            count = grams.count[at - 1][1] * grams.count[at][1] / size
            row[7] = max(row[7], count / (grams.count[at][2] + <float>0.5))
