"""A reference whose word does not fit its number: "section 5 and 6", "subsection (3)"."""

import re
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ....document.tokens import Sort
from ....prose import times
from ...corpus import Positions
from ..lists import Lists
from ..suspects import Explanation, Suspects, surroundings
from ..text import Text
from ..usage.counts import hashed
from ..usage.usage import Keys, keys_of

_REFERENCE = re.compile(
    r"(?P<word>[^\W\d]{4,})\s+(?P<first>\((?:[a-z\d]\w*|[A-Z]|[IVX]+)\)|\d)(?:\S*[^\s,])?"
    r"(?:(?:,\s+[(\d]\S*[^\s,])*,?\s+(?P<joint>[^\W\d]+)\s+[(\d]\S*)?"
    r"(?:\s+\w+\s+\w+\s+(?P<whole>[^\W\d]+))?"
)
_RANGE = re.compile(r"\)[-–,]\(|\b\d+[-–]\d")
# As in "Regulations 2018".
_TITLE = re.compile(r"[A-Z]\w+s\s+(?:19|20)\d\d")
# "Section 43(1) to (4)" is one section.
_ONE_WHOLE = re.compile(r"\w+ \d\S*\),?(?: \(\S+)* \w+ \(")
_FORM = keys_of(["form of a reference"])[0]
_VIEWS = ("style", "joint", "whole")
# A form is rare below this share, and it takes so many of other forms to tell.
_RARE, _USUAL = 0.2, 5


class _Form(NamedTuple):
    """Such as "sections", "(a)", "and", "title" for "sections (b) and (c) of this title"."""

    word: str
    style: str
    joint: str
    whole: str
    is_one_whole: bool


def reference_tallies(text: Text) -> Keys:
    """What `Usage` counts for this check."""
    return np.concatenate(_views(text, _forms(text)[1]))


def references(text: Text, lists: Lists) -> Suspects:
    """Those of a rare form, and those to an item that their section does not have."""
    at, forms, numbers = _forms(text)
    sections, after = text.tokens.sections_of(at), text.sorts[at + 1]
    owners = text.tokens.sections_of(lists.positions).tolist()
    labels = set(zip(owners, lists.labels, strict=True))
    words, styles, joints, wholes, one_whole = np.array(forms, object).reshape(-1, 5).T
    is_plural = np.array([text.words.stem(word) != word for word in words], bool)
    is_lost = np.array([pair not in labels for pair in zip(sections, numbers, strict=True)], bool)
    # What it is a part of may be named after an aside.
    is_lost &= (styles != "1") & ~text.is_among(at + 1, "(")
    views = [(text.usage.counts[keys] - text.is_counted).clip(0) for keys in _views(text, forms)]
    counts, totals = np.array(views[:3]), np.array([*views[3:5], np.minimum(views[3], views[5])])
    shares = (counts + 0.5) / (totals + 1)
    # A list may go on after a dash or a caption, and a word's number shows only by its "s".
    goes_on = np.isin(after, (Sort.DASH, Sort.HYPHEN, Sort.BRACKET, Sort.COMMA)) & (joints == "")
    shares[1, goes_on | one_whole.astype(bool) & ~is_plural | text.words.has_cases] = 1
    shares[2, wholes == ""] = 1
    is_rare, oddest = shares.min(axis=0) < _RARE, (shares.argmin(axis=0), np.arange(len(at)))
    same, others = counts[oddest], (totals - counts)[oddest]
    table = {
        **dict(zip(_VIEWS, counts, strict=True)),
        **{f"{view}_share": row for view, row in zip(_VIEWS, shares, strict=True)},
        "words": totals[0],
        "is_lost": is_lost,
        "bracketed": styles != "1",
        "is_alone": text.usage.count(*text.keys[[at, at + 1]])
        / (text.usage.count(text.keys[at]) + 1),
        "items": np.bincount([s for s, _ in labels], minlength=len(text.documents))[sections],
        "plural": is_plural,
        "has_joint": joints != "",
        "has_whole": wholes != "",
        "part_of_itself": wholes == words,
        "few_others": is_rare & (others < _USUAL),
    }
    is_odd = (is_rare | is_lost) & text.in_prose[at] & np.isin(at, text.only_judged(at))
    kept, starts = np.flatnonzero(is_odd), at[is_odd]
    features = {name: column[kept] for name, column in table.items()}

    def explain(row: int) -> Explanation:
        i, spelt = kept[row], text.spelt(starts[row], starts[row] + 1)
        if not is_rare[i]:
            reason = f"“{spelt}” refers to an item that this section does not have."
            return Explanation("", "reference", reason, found=spelt)
        (word, style, joint, whole, _), view = forms[i], oddest[0][i]
        odd = (
            f"“{word}” before a number like {style}",
            f"“{word}” before " + (f"numbers with “{joint}”" if joint else "a single number"),
            f"“{word}” as part of “this {whole}”",
        )[view]
        reason = f"{odd} stands {times(same[i] + 1)}; another form stands {times(others[i])}."
        # All places of one form are one finding.
        form = f"{word} {(style, joint, whole)[view]}".strip()
        return Explanation("", "reference", reason, context=(0, 0), found=form)

    features |= surroundings(text, starts, starts + 1)
    return Suspects("references", starts, starts + 1, features, explain)


def _forms(text: Text) -> tuple[Positions, list[_Form], list[str]]:
    """The references that open with a word: their positions, forms and first numbers."""
    at = text.all_of(["{reference}"])
    parsed = list(map(_parsed, text.spellings(at)))
    known = list(filter(None, parsed))
    return at[np.array(list(map(bool, parsed)), bool)], [f for f, _ in known], [n for _, n in known]


@lru_cache(maxsize=1 << 16)
def _parsed(spelt: str) -> tuple[_Form, str] | None:
    if not (parts := _REFERENCE.fullmatch(spelt)) or _TITLE.fullmatch(spelt):
        return None
    word, first, joint, whole = parts.groups("")
    joint = joint or "–" * bool(_RANGE.search(spelt))
    letters = "(A)" if first.isupper() else "(a)"
    style = "1" if first.isdigit() else "(1)" if first[1].isdigit() else letters
    return _Form(
        word.lower(), style, joint.lower(), whole.lower(), bool(_ONE_WHOLE.match(spelt))
    ), first


def _views(text: Text, forms: list[_Form]) -> list[Keys]:
    """A word with its style, its number with the joint, it with its whole; and three totals."""
    distinct = {form: i for i, form in enumerate(dict.fromkeys(forms))}
    keys = keys_of(part for form in distinct for part in (text.words.stem(form.word), *form[:4]))
    stem, word, style, joint, whole = keys.reshape(-1, 5)[[distinct[form] for form in forms]].T
    pairs = (stem, style), (stem != word, joint), (stem, whole), (stem,), (joint,), (whole,)
    return [hashed(_FORM, view, *pair) for view, pair in enumerate(pairs)]
