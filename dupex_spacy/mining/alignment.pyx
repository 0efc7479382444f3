"""The longest common subsequence of two sequences, by Myers's search from both ends.

Time grows with the length times the number of differences, and memory with the length alone, so two
copies of a whole contract are cheap. rapidfuzz would keep a bit for each pair of their words.
"""

from libc.stdint cimport uint32_t

from ..vectors cimport int_array

cdef enum:
    # Past so many differences from either end, the search settles for the furthest point so far.
    MOST_ROUNDS = 4096


# Two sequences, read forwards or, with a step of -1, backwards from their last items.
cdef struct Pair:
    const int32_t* one
    const int32_t* other
    int32_t size, other_size, step


cdef struct Kept:
    vector[int32_t] items, indexes


cdef struct Point:
    int32_t x, y


def partners(const int32_t[::1] one, const int32_t[::1] other):
    """For each item of `one`, the index of the item of `other` that it is matched with, or -1."""
    cdef vector[int32_t] found
    with nogil:
        match(&one[0], one.shape[0], &other[0], other.shape[0], found)
    return int_array(found)


cdef int32_t match(
    const int32_t* one, int32_t size, const int32_t* other, int32_t other_size,
    vector[int32_t]& partners,
) except -1 nogil:
    """Fill `partners` likewise, and give the number of matches."""
    cdef vector[int32_t] scratch, found
    # An item that the other lacks is a difference on every path, so the search need not see it.
    cdef Kept ones, others
    keep(one, size, other, other_size, ones)
    keep(other, other_size, one, size, others)
    cdef Pair pair = Pair(ones.items.data(), others.items.data(), ones.items.size(), others.items.size(), 1)
    cdef int32_t at, matched
    found.assign(pair.size, UNMATCHED)
    matched = match_within(pair, found.data(), 0, scratch)
    partners.assign(size, UNMATCHED)
    for at in range(pair.size):
        if found[at] != UNMATCHED:
            partners[ones.indexes[at]] = others.indexes[found[at]]
    return matched


cdef int keep(
    const int32_t* one, int32_t size, const int32_t* other, int32_t other_size, Kept& kept
) except -1 nogil:
    """The items of `one` that `other` has too, and a few more whose hashes it has."""
    cdef vector[char] seen
    cdef int32_t at, count = 0
    cdef uint32_t mask = 255
    while mask // 8 < <uint32_t>other_size and mask < 0xFFFFF:
        mask = 2 * mask + 1
    seen.assign(mask + 1, False)
    for at in range(other_size):
        seen[other[at] & mask] = True
    kept.items.resize(size)
    kept.indexes.resize(size)
    for at in range(size):
        kept.items[count], kept.indexes[count] = one[at], at
        count += seen[one[at] & mask]
    kept.items.resize(count)
    return 0


cdef int32_t match_within(
    Pair pair, int32_t* partners, int32_t offset, vector[int32_t]& scratch
) except -1 nogil:
    cdef int32_t rounds, matched = 0
    cdef Point cut
    while True:
        cut = Point(0, 0)
        while cut.x < min(pair.size, pair.other_size) and pair.one[cut.x] == pair.other[cut.x]:
            partners[cut.x] = offset + cut.x
            cut = Point(cut.x + 1, cut.x + 1)
        matched += cut.x
        if cut.x == 0:
            while pair.size and pair.other_size:
                if pair.one[pair.size - 1] != pair.other[pair.other_size - 1]:
                    break
                pair.size, pair.other_size, matched = pair.size - 1, pair.other_size - 1, matched + 1
                partners[pair.size] = offset + pair.other_size
            if pair.size == 0 or pair.other_size == 0:
                return matched
            rounds = min((pair.size + pair.other_size + 1) // 2, <int32_t>MOST_ROUNDS)
            scratch.assign(4 * rounds + 6, -1)
            cut = middle(pair, rounds, scratch.data())
            matched += match_within(
                Pair(pair.one, pair.other, cut.x, cut.y, 1), partners, offset, scratch
            )
        pair = Pair(
            pair.one + cut.x, pair.other + cut.y, pair.size - cut.x, pair.other_size - cut.y, 1
        )
        partners, offset = partners + cut.x, offset + cut.y


cdef Point middle(Pair pair, int32_t rounds, int32_t* scratch) noexcept nogil:
    """A point half way along a shortest path of edits. Diagonal k holds the points with x - y = k."""
    cdef int32_t size = pair.size, other_size = pair.other_size, slant = size - other_size
    cdef int32_t edits, k
    cdef Pair reverse = Pair(pair.one + size - 1, pair.other + other_size - 1, size, other_size, -1)
    # For each diagonal, the furthest x that is reached from the start, and from the end.
    cdef int32_t* ahead = scratch + rounds + 1
    cdef int32_t* behind = ahead + 2 * rounds + 3
    cdef Point best = Point(0, 0)
    ahead[0] = behind[0] = 0
    for edits in range(1, rounds + 1):
        k = advance(pair, edits, ahead, behind, edits - 1 if slant & 1 else -1)
        if k <= edits:
            return Point(ahead[k], ahead[k] - k)
        k = advance(reverse, edits, behind, ahead, -1 if slant & 1 else edits)
        if k <= edits:
            return Point(size - behind[k], other_size - behind[k] + k)
    for k in range(-rounds, rounds + 1):
        if ahead[k] >= 0 and 2 * ahead[k] - k > best.x + best.y:
            best = Point(ahead[k], ahead[k] - k)
    return best


cdef inline int32_t advance(
    Pair pair, int32_t edits, int32_t* reach, const int32_t* opposite, int32_t opposite_edits
) noexcept nogil:
    """Spend one more edit on each diagonal. Gives that on which both searches meet, if they do."""
    cdef int32_t x, facing, k = max(-edits, edits - 2 * pair.other_size)
    while k <= min(edits, 2 * pair.size - edits):
        x = reach[k + 1] if reach[k + 1] - k <= pair.other_size else -1
        if 0 <= reach[k - 1] < pair.size:
            x = max(x, reach[k - 1] + 1)
        if x > reach[k]:
            while x < pair.size and x - k < pair.other_size:
                if pair.one[pair.step * x] != pair.other[pair.step * (x - k)]:
                    break
                x += 1
            reach[k] = x
        facing = pair.size - pair.other_size - k
        if -opposite_edits <= facing <= opposite_edits and min(reach[k], opposite[facing]) >= 0:
            if reach[k] + opposite[facing] >= pair.size:
                return k
        k += 2
    return edits + 1
