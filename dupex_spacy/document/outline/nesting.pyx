"""The likeliest tree for a text's labels, by a beam search.

Each label is passed over, or takes a place beside or below an open one, and each has its cost. So
what follows a label decides as much as what went before it.
"""

cimport cython
from libcpp.vector cimport vector

from .costs cimport NEVER, Level, below, beside, closing
from .leads cimport COLON
from .numbers cimport (
    ANNEX, DEFINITION, GROUP, ITEM, NUMERAL, RECITALS, SIGNATURES, Reading, are_siblings, is_prefix,
)

from ...section import Role

cdef enum:
    # So many stacks are kept, if they cost no more than so much above the best.
    BEAM = 10
    MARGIN = 15

cdef dict names = {
    GROUP: "group",
    ANNEX: "annex",
    DEFINITION: "definition",
    RECITALS: "recitals",
    SIGNATURES: Role.SIGNATURES,
}


cdef struct Stack:
    Level top
    # Where that is stored, or -1 while it is only on offer.
    int index
    float cost


@cython.final
@cython.no_gc
cdef class Provision:
    """A numbered part of a text, an item in a sentence, a definition, recitals or signatures."""

    def __repr__(self):
        return f"<Provision {self.label or self.name} {self.start}-{self.end}>"


cdef list nested(list labels, bint is_document):
    """A provision for each label that counts. Their ends are yet to be found."""
    cdef Search search = Search(is_document)
    cdef int i
    for i in range(len(labels)):
        search.advance(labels[i], i)
    return search.provisions()


@cython.final
cdef class Search:
    # The first level is the whole text.
    cdef vector[Level] levels
    cdef vector[Stack] stacks, offers
    cdef bint is_document

    def __init__(self, bint is_document):
        self.is_document = is_document
        self.levels.resize(1)
        self.levels[0].kind = ANNEX
        self.stacks.push_back(Stack(self.levels[0], 0, 0))

    cdef void advance(self, Label new, int index) noexcept:
        cdef Stack stack
        cdef size_t i
        cdef bint is_again
        cdef Reading* first = &new.readings.each[0]
        self.offers.clear()
        for stack in self.stacks:
            # An annex's title may head each of its pages.
            is_again = new.kind == ANNEX and self.at_depth(stack.index, 1).reading == first
            self.offer(Stack(stack.top, stack.index, stack.cost + new.weight / (1 + is_again)))
            for i in range(new.readings.each.size()):
                self.place(stack, new, index, &new.readings.each[i])
        self.stacks.clear()
        for stack in self.offers:
            stack.cost -= self.offers[0].cost
            if stack.cost > MARGIN:
                break
            if stack.index < 0:
                stack.index = self.levels.size()
                self.levels.push_back(stack.top)
            self.stacks.push_back(stack)

    cdef inline Level* at_depth(self, int index, int depth) noexcept:
        while self.levels[index].depth > depth:
            index = self.levels[index].above
        return &self.levels[index]

    cdef inline bint is_dear(self, float cost) noexcept:
        if self.offers.size() == BEAM:
            return cost >= self.offers.back().cost
        return cost >= NEVER or (not self.offers.empty() and cost > self.offers[0].cost + MARGIN)

    cdef void offer(self, Stack new) noexcept:
        """Keep the cheapest few, in order, and of two that are alike the cheaper."""
        cdef size_t i
        for i in range(self.offers.size()):
            if self.offers[i].top.key == new.top.key:
                if self.offers[i].cost <= new.cost:
                    return
                self.offers.erase(self.offers.begin() + i)
                break
        i = self.offers.size()
        while i and self.offers[i - 1].cost > new.cost:
            i -= 1
        self.offers.insert(self.offers.begin() + i, new)
        self.offers.resize(min(self.offers.size(), <size_t>BEAM))

    cdef void place(self, Stack stack, Label new, int index, Reading* reading) noexcept:
        """Offer each place below and beside the open levels, from the innermost outwards."""
        cdef int at = stack.index
        cdef float cost = stack.cost, total
        cdef Level* levels = self.levels.data()
        cdef Level* closed = NULL
        while not self.is_dear(cost):
            total = cost + below(levels, &levels[at], closed, new, reading, self.is_document)
            if not self.is_dear(total):
                self.offer(Stack(self.level(stack.index, at, -1, new, index, reading), -1, total))
            if not at:
                return
            total = cost + beside(levels, &levels[at], new, reading)
            if not self.is_dear(total):
                top = self.level(stack.index, levels[at].above, at, new, index, reading)
                self.offer(Stack(top, -1, total))
            cost += closing(&levels[at], new)
            # A list within an earlier sentence leaves its place free.
            is_over = new.opens_line or (<Label>levels[at].label).sentence != new.sentence
            if not (levels[at].is_inline and is_over):
                closed = &levels[at]
            at = levels[at].above

    cdef Level level(
        self, int before, int above, int previous, Label new, int index, Reading* reading
    ) noexcept:
        cdef Level* parent = &self.levels[above]
        cdef Level* inner
        cdef Reading* habit = NULL
        cdef bint is_apart = new.opens_sentence and (new.lead >= COLON or reading.series)
        cdef bint is_inline = new.kind == ITEM and not new.opens_line and not is_apart
        if previous >= 0:
            inner, habit = self.at_depth(before, parent.depth + 2), self.levels[previous].habit
            habit = inner.reading if inner.above == previous and not inner.is_inline else habit
            is_inline &= self.levels[previous].is_inline
        elif new.kind == GROUP:
            # The sections before a first chapter go on in it.
            habit = self.at_depth(before, parent.depth + 1).reading
        # Of two stacks with one key, the dearer can never catch up.
        cdef int past = 1 if previous < 0 else 2 * (self.levels[previous].reading == reading)
        return Level(
            above, previous, before, parent.depth + 1, index, <void*>new, new.kind, reading, habit,
            is_inline, parent.in_recitals or new.kind == RECITALS,
            (parent.key * 1000003 + index + 1) * 8191 + reading.style * 3 + past,
        )

    cdef list provisions(self):
        """Those of the cheapest stack, once all its lists are ended."""
        cdef Stack stack
        cdef int at, best = 0
        cdef float least = NEVER
        cdef list order = []
        cdef dict found = {}
        for stack in self.stacks:
            at = stack.index
            while at:
                stack.cost += closing(&self.levels[at], None)
                at = self.levels[at].above
            if stack.cost < least:
                best, least = stack.index, stack.cost
        while best:
            order.append(best)
            best = self.levels[best].before
        for at in reversed(order):
            found[at] = self.provision(&self.levels[at], found)
        return list(found.values())

    cdef Provision provision(self, Level* level, dict found):
        cdef Label label = <Label>level.label
        cdef Provision new = Provision.__new__(Provision)
        cdef Reading* reading = level.reading
        new.label, new.name, new.kind = label.text, names.get(label.kind, ""), label.kind
        new.start, new.text_start, new.lead = label.start, label.end, label.lead
        new.opens_line, new.opens_sentence = label.opens_line, label.opens_sentence
        new.parent, new.depth = found.get(level.above), level.depth
        new.rank, new.is_numeric = reading.number[reading.size - 1], reading.series == NUMERAL
        new.is_cited, new.is_whole, new.is_last = not level.is_inline, label.is_whole, True
        new.holds_parent = level.above and is_prefix(self.levels[level.above].reading, reading)
        if level.previous >= 0 and are_siblings(self.levels[level.previous].reading, reading):
            new.previous = found[level.previous]
            new.previous.is_last = False
        return new
