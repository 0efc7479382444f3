from .words cimport Span

from ..strings cimport Text


# The characters that an edit may take, and those among them that it must.
cdef struct Stretch:
    Text text
    Span whole, core


cdef bint narrow(Stretch* usual, Stretch* found, bint is_heading) except -1
