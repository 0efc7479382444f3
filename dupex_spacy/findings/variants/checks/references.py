"""A reference whose word does not fit its number: "section 5 and 6", "subsection (3)"."""

import re
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ....prose import times
from ...corpus import Positions
from ..outline import Outline
from ..suspects import Charge, Suspects, surroundings
from ..text import Sort, Text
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
# A form is rare below this share, beside so many of other forms. One that stands often needs half.
_RARE, _USUAL, _OFTEN = 0.2, 5, 20


class _Form(NamedTuple):
    """Such as "sections", "(a)", "and", "title" for "sections (b) and (c) of this title"."""

    word: str
    style: str
    joint: str
    whole: str


def reference_tallies(text: Text) -> Keys:
    """What `Usage` counts for this check."""
    return np.concatenate(_views(text, _forms(text)[1]))


def references(text: Text, outline: Outline) -> Suspects:
    """Those of a rare form, and those to an item that their section does not have."""
    at, forms, numbers = _forms(text)
    sections = text.tokens.sections_of(at)
    owners = text.tokens.sections_of(outline.positions).tolist()
    labels = set(zip(owners, outline.labels, strict=True))
    is_lost = np.array(
        [own not in labels for own in zip(sections.tolist(), numbers, strict=True)], bool
    )
    is_bracketed = np.array([form.style != "1" for form in forms], bool)
    views = ((text.own.counts[keys] - text.is_counted).clip(0) for keys in _views(text, forms))
    style, joint, whole, words, joints, wholes = views
    counts, totals = (
        np.array([style, joint, whole]),
        np.array([words, joints, np.minimum(wholes, words)]),
    )
    shares = (counts + 0.5) / (totals + 1)
    # A list may go on after a dash or a caption, and a word's number shows only by its "s".
    goes_on = np.isin(text.sorts[at + 1], (Sort.DASH, Sort.HYPHEN, Sort.BRACKET, Sort.COMMA))
    is_single = np.array([not form.joint for form in forms], bool)
    shares[1, (goes_on & is_single) | text.words.has_cases] = 1
    shares[2, np.array([not form.whole for form in forms], bool)] = 1
    table = {
        **dict(zip(("style", "joint", "whole"), counts, strict=True)),
        **dict(zip(("style_share", "joint_share", "whole_share"), shares, strict=True)),
        "words": words,
        "is_lost": is_lost & is_bracketed,
        "bracketed": is_bracketed,
        "is_alone": text.own.count(text.keys[at], text.keys[at + 1])
        / (text.own.count(text.keys[at]) + 1),
        "items": np.bincount([s for s, _ in labels], minlength=len(text.documents))[sections],
    }
    is_odd = ((shares.min(axis=0) < _RARE) | table["is_lost"]) & text.in_prose[at]
    kept = np.flatnonzero(is_odd & np.isin(at, text.only_judged(at)))
    at, forms = at[kept], [forms[i] for i in kept]
    features = {
        **{name: own[kept] for name, own in table.items()},
        **surroundings(text, at, at + 1),
        "plural": [text.words.stem(form.word) != form.word for form in forms],
        "has_joint": [bool(form.joint) for form in forms],
        "has_whole": [bool(form.whole) for form in forms],
        "own_whole": [form.whole == form.word for form in forms],
    }

    def charge(row: int) -> Charge | None:
        i, (word, style, joint, whole) = kept[row], forms[row]
        spelt, view = text.spelt(at[row], at[row] + 1), shares[:, i].argmin()
        reason = f"“{spelt}” refers to an item that this section does not have."
        # A heading's last word may meet the number of the next clause.
        if text.capital[at[row] + 1] and style == "1" and text.sorts[at[row] - 1] == Sort.OPERATOR:
            return None
        if "\n" in text.spellings(at[row : row + 1])[0] and text.sorts[at[row] + 1] == Sort.STOP:
            return None
        if view == 1 and text.words.stem(word) == word and _ONE_WHOLE.match(spelt):
            return None
        if shares[view, i] < _RARE:
            odd = (
                f"“{word}” before a number like {style}",
                f"“{word}” before " + (f"numbers with “{joint}”" if joint else "a single number"),
                f"“{word}” as part of “this {whole}”",
            )[view]
            others = totals[view, i] - counts[view, i]
            if others < _USUAL or (counts[view, i] > _OFTEN and shares[view, i] > _RARE / 2):
                return None
            reason = (
                f"{odd} stands {times(counts[view, i] + 1)}; another form stands {times(others)}."
            )
            # All places of one form are one finding.
            form = f"{word} {(style, joint, whole)[view]}".strip()
            return Charge("", "reference", reason, context=(0, 0), found=form)
        # What it is a part of may be named after an aside.
        goes_on = text.wording(at[row] + 1, at[row] + 2) == ("(",)
        return None if goes_on else Charge("", "reference", reason, found=spelt)

    return Suspects("references", at, at + 1, charge, features)


def _forms(text: Text) -> tuple[Positions, list[_Form], list[str]]:
    """The references that open with a word: their positions, forms and first numbers."""
    at = text.all_of(["{reference}"])
    parsed = list(map(_parsed, text.spellings(at)))
    known = [own for own in parsed if own]
    return at[np.array(list(map(bool, parsed)), bool)], [f for f, _ in known], [n for _, n in known]


@lru_cache(maxsize=1 << 16)
def _parsed(spelt: str) -> tuple[_Form, str] | None:
    if not (parts := _REFERENCE.fullmatch(spelt)) or _TITLE.fullmatch(spelt):
        return None
    word, first, joint, whole = parts.groups("")
    joint = joint or "–" * bool(_RANGE.search(spelt))
    letters = "(A)" if first.isupper() else "(a)"
    style = "1" if first.isdigit() else "(1)" if first[1].isdigit() else letters
    return _Form(word.lower(), style, joint.lower(), whole.lower()), first


def _views(text: Text, forms: list[_Form]) -> list[Keys]:
    """A word with its style, its number with the joint, it with its whole; and three totals."""
    distinct = {form: i for i, form in enumerate(dict.fromkeys(forms))}
    keys = keys_of(part for form in distinct for part in (text.words.stem(form.word), *form))
    stem, word, style, joint, whole = keys.reshape(-1, 5)[[distinct[form] for form in forms]].T
    pairs = (stem, style), (stem != word, joint), (stem, whole), (stem,), (joint,), (whole,)
    return [hashed(_FORM, view, *pair) for view, pair in enumerate(pairs)]
