"""An invented lease, and what must hold for any redline."""

from benchmarks.compare import misplaced, words_in

CLAUSES = [
    "Rent. The Tenant shall pay a rent of $900 on the first day of each month to the Landlord.",
    "Repairs. The Landlord shall keep the roof, the walls and the drains in good repair.",
    "Pets. No animal may be kept on the premises unless the Landlord has agreed in writing.",
    "Keys. Every key is to be handed back before noon on the day when this lease ends.",
    "Garden. The hedges are to be trimmed twice a year, and the lawn mown weekly in summer.",
    "Notices. A notice counts as served two days after it was posted to the address above.",
]
PARKING = "Parking. One car can stand in the yard, provided that it blocks neither gate nor path."


def lease(clauses=CLAUSES):
    return "\n".join(f"{number}. {clause}" for number, clause in enumerate(clauses, 1))


def letters(text):
    return "".join(words_in(text))


def assert_sound(redline):
    """Each word is in one place, and the edits turn each first passage into its second."""
    assert misplaced(redline) == 0
    assert 0 <= redline.similarity <= 1
    for pair in redline.pairs:
        text, done, parts = pair.first.source.text, pair.first.start, []
        for edit in pair.edits:
            assert done <= edit.usual_start <= edit.usual_end <= pair.first.end
            assert pair.second.start <= edit.start <= edit.end <= pair.second.end
            assert pair.second.source.text[edit.start : edit.end] == edit.found
            parts += [text[done : edit.usual_start], edit.found]
            done = edit.usual_end
        assert letters(" ".join([*parts, text[done : pair.first.end]])) == letters(pair.second.text)
    shown = redline.in_order()
    assert len(shown) == len(redline.pairs + redline.only_first + redline.only_second)
