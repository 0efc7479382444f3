"""All copies of a usual and of a found wording, and the whole context that they share."""

from libc.stdint cimport int32_t
from libcpp.algorithm cimport sort
from libcpp.vector cimport vector

from ....mining.suffixes cimport Interval, SuffixIndex
from ....matching.evidence cimport BREAK, context_bits, insideness, shared_side

cdef enum:
    USUAL_EXAMPLES = 3
    # Tokens on a side. Without sentences, each drift could else quote its whole section.
    MOST_CONTEXT = 1000


cdef class Copies:
    """A position here is that of the first differing token, or the one after an omission."""

    cdef readonly list usual_examples, found
    cdef readonly int32_t usual_count, usual_length, found_length, left, right
    cdef public float context_bits, insideness


cdef class CopyFinder:
    """Works on symbols that begin and end with a BREAK."""

    cdef SuffixIndex index
    cdef const int32_t* text
    cdef const float[::1] bits
    cdef float log_size
    # Many variants can depart from one very frequent wording, so each is looked at once.
    cdef dict usual_wordings

    def __init__(self, SuffixIndex index, const float[::1] token_bits, float log_size):
        self.index, self.bits, self.log_size = index, token_bits, log_size
        self.text = &index.symbols[0]
        self.usual_wordings = {}

    def find(
        self, int32_t position, int32_t length, int32_t usual_position, int32_t usual_length,
        int32_t left, int32_t right,
    ):
        """The copies of both wordings that share at least this much context."""
        cdef Copies copies = Copies()
        cdef vector[int32_t] found = self.places(position, length, left, right)
        cdef int32_t most_left, most_right
        usual = self.usual(usual_position, usual_length, left, right)
        copies.usual_count, copies.usual_examples, most_left, most_right = usual
        copies.found, copies.found_length, copies.usual_length = found, length, usual_length
        copies.left = self.reach(found, usual_position - 1, -1, -1, left, most_left)
        copies.right = self.reach(found, usual_position + usual_length, length, 1, right, most_right)

        cdef const int32_t* before = self.text + position - 1
        cdef const int32_t* after = self.text + position + length
        cdef float left_bits = shared_side(before, before, -1, copies.left, &self.bits[1]).bits
        cdef float right_bits = shared_side(after, after, 1, copies.right, &self.bits[1]).bits
        copies.insideness = insideness(left_bits, right_bits)
        copies.context_bits = context_bits(left_bits, right_bits, 0, self.log_size)
        return copies

    cdef tuple usual(self, int32_t position, int32_t length, int32_t left, int32_t right):
        """The count of a usual wording, its first places, and how far all of them agree."""
        cdef Interval ranks = self.ranks(position, length, left, right)
        cdef vector[int32_t] places
        key = (ranks.low, ranks.high, length, left, right, self.text[position - left] == BREAK)
        if key not in self.usual_wordings:
            places = self.places(position, length, left, right)
            self.usual_wordings[key] = (
                places.size(),
                [places[i] for i in range(min(places.size(), <size_t>USUAL_EXAMPLES))],
                self.reach(places, position - 1, -1, -1, left, MOST_CONTEXT),
                self.reach(places, position + length, length, 1, right, MOST_CONTEXT),
            )
        return self.usual_wordings[key]

    cdef Interval ranks(self, int32_t position, int32_t length, int32_t left, int32_t right):
        # The index has no patterns that begin with a BREAK.
        left -= self.text[position - left] == BREAK
        return self.index.locate(self.text + position - left, left + length + right)

    cdef vector[int32_t] places(self, int32_t position, int32_t length, int32_t left, int32_t right):
        """Where the tokens at this position stand with the same context, in rising order."""
        cdef Interval ranks = self.ranks(position, length, left, right)
        cdef int32_t rank, start, opens = self.text[position - left] == BREAK
        cdef vector[int32_t] found
        for rank in range(ranks.low, ranks.high):
            start = self.index.order[rank]
            if not opens or self.text[start - 1] == BREAK:
                found.push_back(start + left - opens)
        sort(found.begin(), found.end())
        return found

    cdef int32_t reach(
        self, vector[int32_t]& places, int32_t model, int32_t offset, int32_t step, int32_t known,
        int32_t most,
    ) noexcept:
        """For how many tokens all places, from `offset` on, agree with the text from `model` on."""
        cdef int32_t place
        while known < most and self.text[model + step * (known - 1)] != BREAK:
            for place in places:
                if self.text[place + offset + step * known] != self.text[model + step * known]:
                    return known
            known += 1
        return known
