"""An item's number that stands twice or skips one, and an only item."""

import numpy as np

from ..lists import Lists
from ..suspects import Explanation, Suspects, surroundings
from ..text import Text

# In a document with more such places among its items, the lists were not understood.
_FEW, _SHARE = 3, 0.01
_REACH = 1000  # tokens


def numbering(text: Text, lists: Lists) -> Suspects:
    """Such as "(d)" after "(d)" or after "(b)"."""
    at, labels, is_first = lists.positions, np.array(lists.labels, str), lists.is_first
    steps = np.where(is_first, lists.ranks, lists.ranks - np.roll(lists.ranks, 1))
    index = np.arange(len(at)) - lists.bounds[:-1].repeat(lists.sizes)
    sizes, sections = lists.sizes.repeat(lists.sizes), text.tokens.sections_of(at)
    before, letters = np.where(is_first, at, np.roll(at, 1)), np.char.str_len(labels)
    is_bracketed = np.char.startswith(labels, "(")
    is_twice = ~is_first & (labels == np.roll(labels, 1))
    skips = ~is_first & (steps > 1) & (np.roll(steps, 1) != 0)
    # An only item in a section without a list may be all that was cut out of one.
    is_alone = (sizes == 1) & (steps == 1) & is_bracketed & np.isin(sections, sections[sizes > 1])
    # Each sentence may count for itself.
    is_anew = is_bracketed & ~text.after_line[at] & (text.sentences(at)[0] > before)
    rows = np.flatnonzero((is_twice | skips | is_alone) & ~is_anew)
    starts, documents = at[rows], text.documents_of(at)
    in_document = np.bincount(documents[rows])[documents[rows]]
    # The number that is missed may stand in no list, or open one in a later sentence.
    loose = np.setdiff1d(text.all_of(["{enum}"]), at[~is_first | (steps == 1)])
    ends = np.where(is_alone, text.near(at, _REACH), at)
    is_found = loose.searchsorted(ends) > loose.searchsorted(before, "right")
    features = {
        **surroundings(text, starts, starts + 1),
        "step": steps[rows],
        "index": index[rows],
        "from_last": (sizes - index)[rows],
        "odd": lists.count(steps != 1)[rows],
        "opens_line": text.after_line[starts],
        "last_opens_line": text.after_line[before[rows]],
        "distance": starts - before[rows],
        "rank": lists.ranks[rows],
        "letters": letters[rows],
        "joined_labels": text.letters(starts) - letters[rows],
        "in_section": np.bincount(sections[rows])[sections[rows]],
        "loose_item_near": (is_found & ~is_twice)[rows],
        "alone_in_line": is_alone[rows] & ~text.after_line[starts],
        "lists_misread": in_document > _FEW + _SHARE * np.bincount(documents)[documents[rows]],
    }

    def explain(row: int) -> Explanation:
        item = rows[row]
        label, reason = lists.labels[item], f"Item {labels[item]} has no second item after it"
        if is_twice[item]:
            reason = f"Two items are numbered {label}"
        elif skips[item]:
            reason = f"Item {label} follows item {labels[item - 1]}"
        return Explanation("", "list item", reason.removesuffix(".") + ".", found=label)

    return Suspects("numbering", starts, starts + 1, features, explain)
