cimport cython
from libc.stdint cimport int32_t, int64_t
from libcpp.string cimport string
from libcpp.unordered_map cimport unordered_map
from libcpp.vector cimport vector


# All that the description length needs to know about a model and its cover.
cdef struct Totals:
    int64_t pieces
    int64_t patterns
    int64_t pattern_pieces
    double usage_entropy  # the sum of u log u over the usages
    double pattern_bits  # the sum of L(p) over the patterns


cdef struct Code:
    int64_t usage
    int64_t proposed
    int64_t start  # in `spellings`
    int32_t length
    bint touched
    double spelling_bits


@cython.final
cdef class CodeTable:
    cdef readonly int32_t token_count
    cdef readonly double bits
    cdef int32_t trial
    cdef double fixed_bits
    cdef Totals totals
    cdef vector[Code] codes
    cdef vector[int32_t] spellings, touched
    cdef unordered_map[string, int32_t] by_spelling

    cdef int append_tokens(self, int32_t code, vector[int32_t]& tokens) except -1 nogil
    cdef int32_t code_for(self, const int32_t* tokens, int32_t length) except -1 nogil
    cdef int32_t trial_code(self, int32_t length, double spelling_bits) noexcept nogil
    cdef double pattern_cost(self, int32_t code) noexcept nogil
    cdef double code_length(self, int32_t code) noexcept nogil
    cdef void propose(self, int32_t code, int64_t change) noexcept nogil
    cdef double gain(self, bint unused_still_pay) noexcept nogil
    cdef void commit(self) noexcept nogil
    cdef void discard(self) noexcept nogil
    cdef Totals proposed_totals(self, bint unused_still_pay) noexcept nogil


cdef double universal_code(int64_t n) noexcept nogil
