from .labels cimport Label
from .numbers cimport Kind, Reading

cdef enum:
    NEVER = 1000
    LONGEST_RECITAL = 3000


cdef struct Level:
    # Indexes of the level above, of the sibling before, and of the last that was opened before it.
    int above, previous, before
    int depth
    # Its label, by index and in itself, and how that is read. The whole text has none.
    int index
    void* label
    Kind kind
    Reading* reading
    # The last item below its earlier siblings, which shows how they are divided.
    Reading* habit
    # It lies within a sentence; it lies in the recitals.
    bint is_inline, in_recitals
    # The same for two stacks with the same labels, read alike.
    size_t key


cdef float beside(Level* levels, Level* old, Label new, Reading* reading) noexcept
cdef float below(
    Level* levels, Level* parent, Level* closed, Label new, Reading* reading, bint is_document
) noexcept
cdef float closing(Level* level, Label new) noexcept
