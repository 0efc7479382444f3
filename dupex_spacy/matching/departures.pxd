from libc.stdint cimport int32_t
from libcpp.vector cimport vector


cdef packed struct Departure:
    int32_t position, found_length, usual_position, usual_length, left, right
    float evidence, openness


cdef object departure_array(vector[Departure]& departures)
