"""The likeliest tree for a text's labels, by a beam search.

Each label is passed over, at the cost of its weight, or takes a place beside or below an open one,
at the cost of that step. So what follows a label decides as much as what went before it.
"""

cimport cython
from libc.math cimport log2
from libcpp.vector cimport vector

from .labels cimport COLON, Label
from .numbers cimport (
    ANNEX, BEHIND, DEFINITION, GROUP, ITEM, NUMERAL, OPERATIVE, RECITALS, SAME, SIGNATURES, TITLED, Kind,
    Reading, is_prefix, skipped,
)

cdef enum:
    BEAM = 12
    DEEPEST = 12

# The cost of a step. The next item of an open list is free.
cdef float FIRST_ITEM = 1, AS_BEFORE = 0.4, ONLY_ITEM = 1.5, AGAIN = 2.5, OTHER_LIST = 3.5
cdef float GAP = 3.5, TWICE = 4.5, BACK = 9, HEADLESS = 2
# Further costs: a style below itself; another style, or another layout, than the siblings have.
cdef float IN_ITSELF = 2.5, OTHER_STYLE = 2, OTHER_LAYOUT = 2.5, UNUSUAL = 2, AGAINST_FORMAT = 9
cdef float NEVER = 1000, MARGIN = 16


cdef struct Level:
    # Indexes of the level above, of the sibling before, and of the last that was opened before it.
    int above, previous, before
    int label, start, depth
    Reading* reading
    Kind kind
    # It lies within a sentence; its list and depth, if stated; the style below its siblings.
    bint is_inline, opens_line, in_recitals
    int sentence, list_id, list_depth
    Reading* habit
    # The same for two stacks with the same labels, read alike.
    size_t key


cdef struct State:
    Level level
    # Where the level is stored, or -1 while it is only on offer.
    int index
    float cost


@cython.final
@cython.no_gc
cdef class Provision:
    """A numbered part of a text, an item within a sentence, a definition, recitals or signatures."""

    def __repr__(self):
        return f"<Provision {self.label or self.name} {self.start}-{self.end}>"


cdef list nested(list labels, bint is_document):
    """A provision for each label that counts. Their ends are yet to be found."""
    cdef Search search = Search()
    cdef int i
    search.is_document = is_document
    for i in range(len(labels)):
        search.advance(labels[i], i)
    return search.best(labels)


@cython.final
cdef class Search:
    # The first level is the whole text.
    cdef vector[Level] levels
    cdef vector[State] states, offers
    cdef float least
    cdef bint is_document

    def __init__(self):
        self.levels.resize(1)
        self.levels[0].kind, self.levels[0].previous = ANNEX, -1
        self.states.push_back(State(self.levels[0], 0, 0))

    cdef void advance(self, Label new, int number) noexcept:
        cdef State state
        cdef size_t i
        self.offers.clear()
        self.least = 1e30
        for state in self.states:
            # An annex's title may head each of its pages.
            is_again = new.kind == ANNEX and self.outermost(state.index).reading == &new.readings.each[0]
            self.offer(State(state.level, state.index, state.cost + new.weight / (1 + is_again)))
            for i in range(new.readings.each.size()):
                self.place(state, new, number, &new.readings.each[i])
        self.states.clear()
        for state in self.offers:
            if state.cost <= self.least + MARGIN:
                if state.index < 0:
                    state.index = self.levels.size()
                    self.levels.push_back(state.level)
                state.cost -= self.least
                self.states.push_back(state)

    cdef Level* outermost(self, int index) noexcept:
        while self.levels[index].depth > 1:
            index = self.levels[index].above
        return &self.levels[index]

    cdef void offer(self, State new) noexcept:
        """Keep the cheapest few, in order, and of two with one stack the cheaper."""
        cdef size_t i
        if new.cost > self.least + MARGIN:
            return
        self.least = min(self.least, new.cost)
        for i in range(self.offers.size()):
            if self.offers[i].level.key == new.level.key:
                if self.offers[i].cost <= new.cost:
                    return
                self.offers.erase(self.offers.begin() + i)
                break
        i = 0
        while i < self.offers.size() and self.offers[i].cost <= new.cost:
            i += 1
        self.offers.insert(self.offers.begin() + i, new)
        if self.offers.size() > BEAM:
            self.offers.pop_back()

    cdef void place(self, State state, Label new, int number, Reading* reading) noexcept:
        """Offer each place below and beside the open levels, from the innermost outwards."""
        cdef int index = state.index
        cdef float cost = state.cost, step
        cdef Level* level
        cdef Level* closed = NULL
        while True:
            level = &self.levels[index]
            if (step := self.below(level, closed, new, reading)) < NEVER:
                self.open(state, index, -1, new, number, reading, cost + step)
            if not index:
                return
            if (step := self.beside(level, new, reading)) < NEVER:
                self.open(state, level.above, index, new, number, reading, cost + step)
            cost += closing(level, new)
            # A list within a sentence leaves its place free.
            if not level.is_inline or level.sentence == new.sentence and not new.opens_line:
                closed = level
            index = level.above

    cdef void open(
        self, State state, int above, int previous, Label new, int number, Reading* reading, float cost
    ) noexcept:
        cdef Level* parent = &self.levels[above]
        cdef Level* sibling = &self.levels[previous] if previous >= 0 else NULL
        cdef int inner = state.index
        cdef Reading* habit = sibling.habit if sibling else NULL
        cdef bint is_inline = new.kind == ITEM and not new.opens_line and not (
            new.opens_sentence and (new.lead >= COLON or reading.series)
        )
        while sibling and self.levels[inner].depth > sibling.depth:
            if self.levels[inner].above == previous and not self.levels[inner].is_inline:
                habit = self.levels[inner].reading
            inner = self.levels[inner].above
        # The sections before a first chapter go on in it.
        while new.kind == GROUP and not sibling and self.levels[inner].depth > parent.depth:
            habit, inner = self.levels[inner].reading, self.levels[inner].above
        if sibling:
            is_inline &= sibling.is_inline
        cdef size_t key = (parent.key * 1000003 + number + 1) * 8191 + reading.style * 2 + (previous < 0)
        self.offer(State(
            Level(
                above, previous, state.index, number, new.start, parent.depth + 1, reading, new.kind, is_inline,
                new.opens_line, parent.in_recitals or new.kind == RECITALS, new.sentence, new.list_id, new.depth, habit, key,
            ),
            -1, cost,
        ))

    cdef float beside(self, Level* old, Label new, Reading* reading) noexcept:
        """The cost of being the next in this level's list."""
        cdef Level* parent = &self.levels[old.above]
        cdef float cost = 0
        if new.list_id and new.list_id == old.list_id:
            if new.depth == old.list_depth:
                return 0.1 * (reading.style != old.reading.style)
            cost += AGAINST_FORMAT
        if new.kind >= ANNEX or old.kind >= ANNEX:
            cost += ONLY_ITEM * (new.kind == ANNEX and reading == old.reading)
            return cost + 0.1 * (reading.style != old.reading.style) if new.kind == old.kind else NEVER
        if reading.style != old.reading.style:
            if not reading.series or reading.series != old.reading.series:
                return NEVER
            # "5.1" may follow "4.", but "Section 2" does not follow "Article 1".
            if reading.size == old.reading.size:
                if new.kind == old.kind == TITLED:
                    return NEVER
                cost += OTHER_STYLE
        # The level above says where 4.7 belongs, and 5.1 does not belong there.
        if is_prefix(old.reading, reading) or (
            old.above and is_prefix(parent.reading, old.reading) and not is_prefix(parent.reading, reading)
        ):
            return NEVER
        if old.is_inline:
            cost += OTHER_LAYOUT * (old.sentence != new.sentence)
        elif not new.opens_line and new.lead < COLON and reading.size == 1:
            cost += OTHER_LAYOUT if old.opens_line else 1
        cdef int count = skipped(old.reading, reading)
        return cost + (TWICE if count == SAME else BACK if count == BEHIND else gap(count, new))

    cdef float below(self, Level* parent, Level* closed, Label new, Reading* reading) noexcept:
        """The cost of opening a list below a level, in place of any that is `closed` there."""
        cdef bint is_root = parent.depth == 0
        cdef float cost
        if new.kind == ANNEX:
            # Before any provision, it is the title of the whole.
            return FIRST_ITEM if is_root and closed != NULL else NEVER
        if new.kind > DEFINITION:
            return self.marking(parent, closed, new)
        if parent.depth == DEEPEST or parent.kind == SIGNATURES or parent.kind == OPERATIVE:
            return NEVER
        if parent.kind == RECITALS and closed == NULL and new.start > parent.start + LONGEST_RECITAL:
            return NEVER
        if parent.is_inline and (new.opens_line or parent.sentence != new.sentence) and not new.is_joined:
            return NEVER
        if new.kind == DEFINITION:
            return NEVER if parent.kind == DEFINITION else FIRST_ITEM + AGAIN * (closed != NULL)
        if not is_root and is_prefix(parent.reading, reading):
            return gap(skipped(parent.reading, reading), new) + AGAIN * (closed != NULL and closed.reading.size > 1)
        cdef int count = skipped(NULL, reading)
        # A text may be an excerpt.
        cdef bint is_start = is_root and closed == NULL and new.opens_line
        cdef bint is_habit = parent.habit != NULL and parent.habit.style == reading.style
        cost = AS_BEFORE if is_habit else FIRST_ITEM
        # The sections of a chapter go on from those of the last.
        if is_habit and parent.kind != ITEM and not skipped(parent.habit, reading):
            count = 0
        if count > 0:
            cost += HEADLESS + (0 if is_start and (new.start < (200 if new.opens_sentence else 9) or new.is_whole or new.kind != ITEM and self.is_document) else gap(count, new))
        if new.kind != ITEM or reading.size > 1:
            # These say their whole path, or nearly.
            if parent.kind == ITEM and parent.reading.size > 1:
                return NEVER
            if parent.kind == ITEM and (new.kind == ITEM or parent.reading.series) or parent.kind == TITLED and new.kind != TITLED:
                cost += UNUSUAL + IN_ITSELF
            elif parent.kind == ITEM or parent.kind >= DEFINITION:
                return NEVER
        elif reading.series == NUMERAL and parent.kind == ITEM and not is_habit:
            cost += AS_BEFORE if new.lead == COLON or parent.reading.series else UNUSUAL
        # Recitals have letters more often than clauses do.
        if parent.in_recitals or (closed != NULL and closed.kind == RECITALS):
            cost += UNUSUAL * ((reading.series == NUMERAL) == parent.in_recitals)
        if closed != NULL and closed.kind <= DEFINITION:
            # A contract's clauses follow its lists of parties and recitals.
            is_body = self.is_document and is_root and reading.series == NUMERAL != closed.reading.series
            is_body &= closed.kind == ITEM
            cost += AGAIN * (closed.kind == ANNEX or (is_root and closed.reading.series == NUMERAL != reading.series))
            cost += AGAIN if closed.reading.style == reading.style else 0 if is_body and new.opens_sentence else OTHER_LIST
        if new.is_joined and closed != NULL:
            cost += UNUSUAL
        return cost + (0 if is_habit and not new.list_id else self.repeating(parent, new, reading))

    cdef float repeating(self, Level* level, Label new, Reading* reading) noexcept:
        """The cost of standing below one's own style, or below a deeper level of one's own list."""
        while level.depth and level.kind != DEFINITION:
            if new.list_id and level.list_id == new.list_id:
                return AGAINST_FORMAT * (level.list_depth >= new.depth)
            if level.reading.style == reading.style:
                return IN_ITSELF if new.opens_line or level.is_inline or new.opens_sentence else AS_BEFORE
            level = &self.levels[level.above]
        return 0

    cdef float marking(self, Level* parent, Level* closed, Label new) noexcept:
        """Recitals, clauses and signatures follow each other in a whole text or an annex."""
        if parent.kind != ANNEX:
            return NEVER
        if closed == NULL or closed.kind > DEFINITION or new.kind == SIGNATURES:
            return 0
        # Numbered clauses have no recitals after them.
        return 0 if closed.kind == DEFINITION or closed.reading.series != NUMERAL else AGAIN

    cdef list best(self, list labels):
        cdef State state
        cdef Level* level
        cdef Label label
        cdef Provision new, last
        cdef int index, best = 0
        cdef float cost, least = 1e30
        for state in self.states:
            cost, index = state.cost, state.index
            while index:
                cost += closing(&self.levels[index], None)
                index = self.levels[index].above
            if cost < least:
                best, least = state.index, cost
        cdef list order = []
        while best:
            order.append(best)
            best = self.levels[best].before
        cdef dict found = {}
        for index in reversed(order):
            level = &self.levels[index]
            label, new = labels[level.label], Provision.__new__(Provision)
            new.label, new.start, new.text_start = label.text, label.start, label.end
            new.kind, new.lead, new.sentence = label.kind, label.lead, label.sentence
            new.opens_line, new.opens_sentence = label.opens_line, label.opens_sentence
            new.parent, new.depth = found.get(level.above), level.depth
            new.rank, new.is_cited = level.reading.number[level.reading.size - 1], not level.is_inline
            new.is_numeric, new.is_last = level.reading.series == NUMERAL, True
            new.is_joined, new.is_whole = label.is_joined, label.is_whole
            new.holds_parent = level.above and is_prefix(self.levels[level.above].reading, level.reading)
            if level.previous >= 0 and are_siblings(self.levels[level.previous].reading, level.reading):
                new.previous = last = found[level.previous]
                last.is_last = False
            found[index] = new
        return list(found.values())


cdef inline float gap(int count, Label new) noexcept:
    """The sections of a law go on from 114 to 201, but a list seldom skips far."""
    return GAP + 1.5 * log2(count if new.kind == ITEM else min(count, 3)) if count > 0 else 0


cdef float closing(Level* level, Label new) noexcept:
    """The cost of ending this level's list."""
    cdef float cost = ONLY_ITEM * (level.previous < 0 and level.kind == ITEM and level.reading.size == 1)
    if new is None:
        return cost
    if new.list_id and new.list_id == level.list_id and level.list_depth < new.depth:
        cost += AGAINST_FORMAT
    # What lies within a sentence seldom ends a paragraph's list.
    if not new.opens_line and new.lead < COLON and not level.is_inline and new.kind == ITEM and not new.opens_sentence:
        cost += 1
    return cost


cdef bint are_siblings(Reading* last, Reading* new) noexcept:
    """5.1 goes on from 4.7, but in a list of its own."""
    cdef int i
    for i in range(new.size - 1):
        if last.number[i] != new.number[i]:
            return False
    return last.size == new.size and (last.style == new.style or last.number[0] < new.number[0])
