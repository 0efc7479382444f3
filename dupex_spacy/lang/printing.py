"""The words by which a reader tells the text of a file from its layout."""

from dataclasses import dataclass

from .words import Words


@dataclass(frozen=True)
class PrintWords:
    """Words are in lower case. Each string is a verbose pattern.

    A further word changes what files read as, and baselines rest on that. So these lists stay
    apart from the wider ones of the outline.
    """

    # The words of "Page 2 of 9", and a whole line that numbers a page in any other way.
    page: str = ""
    out_of: str = ""
    page_label: str = ""
    # Before the number of a printed line, and in a raised mark before that of a note.
    line: str = ""
    note: str = ""
    # A whole line that a printer or a register adds.
    printers_line: str = ""
    # A notice of redaction or copyright, and the verbs that show a duty to be meant instead.
    legend: str = ""
    duty: str = ""
    # What opens a stamp, and what marks a footer wherever it stands in it.
    stamp: str = ""
    footer: str = ""
    # What a form shows in a field that is not filled in.
    prompt: str = ""
    # No wording of a law: the title of its notes, a list of its dates, and a repealed section.
    notes_title: str = ""
    gazette_record: str = ""
    repealed: Words = frozenset()
    # What may follow the mark that ends an item, and what stands between the ends of a range.
    joint: str = ""
    up_to: str = ""
    # Before a number: in a bill, in any heading, and wherever the number counts and is no amount.
    bill_section: str = ""
    division: str = ""
    counted: str = ""
    # For raised type: what can be squared, what follows a count, and what ends an ordinal.
    length: str = ""
    period: str = ""
    ordinal_ending: str = ""
    # At a line's end, a hyphen belongs after the first of these and before the second.
    first_parts: Words = frozenset()
    last_parts: Words = frozenset()
    # A hyphen before these stands for a part that is left out: "pre- and post-closing".
    after_open_hyphen: Words = frozenset()
    # No word is broken so as to leave one of these.
    never_halves: Words = frozenset()
