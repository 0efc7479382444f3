"""What it costs for a label to take a place in the tree. The next item of an open list is free.

To pass over a label costs its weight: about 3 within a sentence, and 12 where it opens a paragraph.
"""

from libc.math cimport log2

from .leads cimport COLON
from .numbers cimport (
    ANNEX, BEHIND, DEFINITION, GROUP, ITEM, NUMERAL, RECITALS, SAME, SIGNATURES, TITLED,
    is_prefix, skipped,
)

cdef enum:
    DEEPEST = 12
    LONGEST_DEFINITION = 800
    # So far into a section, its first number may be any.
    OPENING = 200

# To open a list, to do so as the siblings did, and to end it after one item.
cdef float FIRST_ITEM = 1, AS_BEFORE = 0.4, ONLY_ITEM = 1.5
# To open one where another has ended, in the same style or not; to open one in its middle.
cdef float AGAIN = 2.5, OTHER_LIST = 3.5, HEADLESS = 2
# To leave out a number, to repeat one, and to go back.
cdef float GAP = 3.5, TWICE = 4.5, BACK = 9
# Further costs, for what is seldom done, and for what the format's own lists contradict.
cdef float UNUSUAL = 2, IN_ITSELF = 3, AGAINST_FORMAT = 9


cdef float beside(Level* levels, Level* old, Label new, Reading* reading) noexcept:
    """The cost of being the next in this level's list."""
    cdef bint is_other = reading.style != old.reading.style
    cdef bint is_stated = new.list_id and new.list_id == (<Label>old.label).list_id
    if is_stated and new.depth == (<Label>old.label).depth:
        return 0.1 * is_other
    if new.kind >= ANNEX or old.kind >= ANNEX:
        if new.kind != old.kind:
            return NEVER
        return ONLY_ITEM * (new.kind == ANNEX and reading == old.reading) + 0.1 * is_other
    if is_other and not may_follow(old, new, reading) or is_prefix(old.reading, reading):
        return NEVER
    # The level above says where 4.7 belongs, and 5.1 does not belong there.
    cdef Reading* outer = levels[old.above].reading
    if old.above and is_prefix(outer, old.reading) and not is_prefix(outer, reading):
        return NEVER
    cdef int count = skipped(old.reading, reading)
    # The third of "(i) (ii) (ii) (iv)" is one slip, and leaves no gap as well.
    if count == 1 and old.previous >= 0 and levels[old.previous].reading == old.reading:
        count = 0
    cdef float cost = TWICE if count == SAME else BACK if count == BEHIND else gap(count, new)
    cost += AGAINST_FORMAT * is_stated + UNUSUAL * (is_other and reading.size == old.reading.size)
    if old.is_inline:
        return cost + AGAIN * ((<Label>old.label).sentence != new.sentence)
    if not new.opens_line and new.lead < COLON and reading.size == 1:
        return cost + (AGAIN if (<Label>old.label).opens_line else FIRST_ITEM)
    return cost


cdef inline bint may_follow(Level* old, Label new, Reading* reading) noexcept:
    """ "5.1" may follow "4.", but "Section 2" does not follow "Article 1"."""
    cdef bint are_titles = new.kind == old.kind == TITLED and reading.size == old.reading.size
    return reading.series and reading.series == old.reading.series and not are_titles


cdef inline float gap(int count, Label new) noexcept:
    """The sections of a law go on from 114 to 201, but a list seldom skips far."""
    return GAP + 1.5 * log2(count if new.kind == ITEM else min(count, 3)) if count > 0 else 0


cdef float below(
    Level* levels, Level* parent, Level* closed, Label new, Reading* reading, bint is_document
) noexcept:
    """The cost of opening a list below a level, in place of any that is `closed` there."""
    if new.kind == ANNEX:
        # Early and before any provision, it is the title of the whole, or only named.
        is_late = closed != NULL or not (new.is_early or new.start < LONGEST_RECITAL)
        return FIRST_ITEM if is_late and not parent.depth else NEVER
    if new.kind > DEFINITION:
        return marking(parent, closed, new)
    if parent.depth and not may_hold(parent, closed, new):
        return NEVER
    if new.kind == DEFINITION:
        return NEVER if parent.kind == DEFINITION else FIRST_ITEM + AGAIN * (closed != NULL)
    if parent.depth and is_prefix(parent.reading, reading):
        is_again = closed != NULL and closed.reading.size > 1
        return gap(skipped(parent.reading, reading), new) + AGAIN * is_again
    cdef bint is_habit = parent.habit != NULL and parent.habit.style == reading.style
    cdef float cost = AS_BEFORE if is_habit else FIRST_ITEM
    cost += order(parent, new, reading, is_habit)
    # The sections of a chapter go on from those of the last.
    cdef bint may_go_on = is_habit and TITLED <= parent.kind <= ANNEX
    cdef int count = skipped(NULL, reading)
    if count and not (may_go_on and not skipped(parent.habit, reading)):
        is_start = not parent.depth and closed == NULL and opens_text(new, is_document)
        cost += HEADLESS + (0 if is_start else gap(count, new))
    # Recitals have letters more often than clauses do.
    if parent.in_recitals or (closed and closed.kind == RECITALS):
        cost += UNUSUAL * ((reading.series == NUMERAL) == parent.in_recitals)
    if closed:
        cost += replacing(closed, new, reading, is_document and parent.kind == ANNEX)
        cost += UNUSUAL * new.is_joined
    return cost if is_habit and not new.list_id else cost + repeating(levels, parent, new, reading)


cdef inline bint may_hold(Level* parent, Level* closed, Label new) noexcept:
    # Nothing but the distance tells where these end.
    if parent.kind == RECITALS or parent.kind == DEFINITION:
        reach = LONGEST_RECITAL if parent.kind == RECITALS else LONGEST_DEFINITION
        return closed != NULL or new.start < (<Label>parent.label).start + reach
    if parent.is_inline and not new.is_joined:
        return not new.opens_line and (<Label>parent.label).sentence == new.sentence
    return parent.depth < DEEPEST and parent.kind < RECITALS


cdef inline bint opens_text(Label new, bint is_document) noexcept:
    """An excerpt may begin anywhere in a list."""
    cdef bint is_first = new.start < (OPENING if new.opens_sentence else 9)
    return new.opens_line and (is_first or new.is_whole or (new.kind != ITEM and is_document))


cdef inline float order(Level* parent, Label new, Reading* reading, bint is_habit) noexcept:
    """Parts hold sections, these hold numbers, and these letters. "4.2" says its whole path."""
    if new.kind == ITEM and not reading.is_decimal:
        if reading.series != NUMERAL or is_habit or TITLED <= parent.kind != DEFINITION:
            return 0
        is_led = new.lead == COLON or (parent.kind == ITEM and parent.reading.series)
        return AS_BEFORE if is_led else UNUSUAL
    if parent.kind == ITEM:
        is_open = not parent.reading.is_decimal and (new.kind == ITEM or parent.reading.series)
        return UNUSUAL + IN_ITSELF if is_open and new.kind != GROUP else NEVER
    if parent.kind == TITLED and new.kind != TITLED:
        return UNUSUAL + IN_ITSELF
    return NEVER if parent.kind >= DEFINITION else 0


cdef inline float replacing(Level* closed, Label new, Reading* reading, bint is_top) noexcept:
    """The cost of a second list in one place."""
    cdef bint was_numeric = closed.reading.series == NUMERAL, is_numeric = reading.series == NUMERAL
    if closed.kind > DEFINITION or closed.reading.style == reading.style:
        return AGAIN * (closed.kind <= DEFINITION)
    if new.kind == GROUP and closed.kind != ANNEX:
        return FIRST_ITEM
    if closed.kind == ANNEX or (closed.depth == 1 and was_numeric and not is_numeric):
        return AGAIN + OTHER_LIST
    # A contract's clauses follow its parties, recitals and definitions.
    return 0 if is_top and is_numeric and new.opens_sentence and not was_numeric else OTHER_LIST


cdef inline float repeating(Level* levels, Level* level, Label new, Reading* reading) noexcept:
    """The cost of standing below one's own style, or below a deeper level of one's own list."""
    while level.depth and level.kind != DEFINITION:
        if new.list_id and (<Label>level.label).list_id == new.list_id:
            return AGAINST_FORMAT * ((<Label>level.label).depth >= new.depth)
        if level.reading.style == reading.style:
            is_apart = new.opens_line or new.opens_sentence or level.is_inline
            return IN_ITSELF if is_apart else AS_BEFORE
        level = &levels[level.above]
    return 0


cdef inline float marking(Level* parent, Level* closed, Label new) noexcept:
    """Recitals, clauses and signatures follow each other in a whole text or an annex."""
    if parent.kind != ANNEX:
        return NEVER
    cdef bint is_late = closed != NULL and closed.reading.series == NUMERAL
    return AGAIN * (is_late and closed.kind < DEFINITION and new.kind != SIGNATURES)


cdef float closing(Level* level, Label new) noexcept:
    """The cost of ending this level's list, before a label or at the end of the text."""
    cdef bint is_only = level.previous < 0 and level.kind == ITEM and level.reading.size == 1
    cdef float cost = ONLY_ITEM * is_only
    if new is None:
        return cost
    if new.list_id and new.list_id == (<Label>level.label).list_id:
        cost += AGAINST_FORMAT * ((<Label>level.label).depth < new.depth)
    if level.kind == RECITALS and new.start > (<Label>level.label).start + 3 * LONGEST_RECITAL:
        cost += BACK
    if new.kind == ITEM:
        cost += AGAINST_FORMAT * (<Label>level.label).is_whole
        # What lies within a sentence seldom ends a paragraph's list.
        cost += not (new.opens_line or new.opens_sentence or new.lead >= COLON or level.is_inline)
    return cost
