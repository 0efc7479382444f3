"""A reference whose word does not fit its number: "section 5 and 6", "subsection (3)"."""

import numpy as np

from ....document.references import Form, form_of
from ....document.tokens import Sort
from ....prose import times
from ...corpus import Positions
from ..suspects import Explanation, Suspects, surroundings
from ..text import Text
from ..usage.counts import hashed
from ..usage.usage import Keys, keys_of

_FORM = keys_of(["form of a reference"])[0]
_VIEWS = ("style", "joint", "whole")
# A form is rare below this share, and it takes so many of other forms to tell.
_RARE, _USUAL = 0.2, 5


def reference_tallies(text: Text) -> Keys:
    """What `Usage` counts for this check."""
    return np.concatenate(_views(text, _forms(text, text.all_of(["{reference}"]))[1]))


def references(text: Text) -> Suspects:
    """Those of a rare form, and those to an item that their section does not have."""
    at, forms, numbers = _forms(text, text.only_judged(text.all_of(["{reference}"])))
    sections, after = text.tokens.sections_of(at), text.sorts[at + 1]
    outlines = text.corpus.outlines
    labels = {i: {item.label for item in outlines[i].provisions} for i in set(sections.tolist())}
    words, styles, joints, wholes, one_whole = np.array(forms, object).reshape(-1, 5).T
    is_plural = np.array([text.words.stem(word) != word for word in words], bool)
    is_lost = np.array([n not in labels[i] for i, n in zip(sections, numbers, strict=True)], bool)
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
    every = text.usage.count_of(["{reference}"])
    table = {
        **dict(zip(_VIEWS, counts, strict=True)),
        **{f"{view}_share": row for view, row in zip(_VIEWS, shares, strict=True)},
        "words": totals[0],
        "is_lost": is_lost,
        "bracketed": styles != "1",
        "is_alone": text.usage.count(*text.keys[[at, at + 1]]) / (every + 1),
        "items": np.array([len(labels[section]) for section in sections]),
        "plural": is_plural,
        "has_joint": joints != "",
        "has_whole": wholes != "",
        "part_of_itself": wholes == words,
        "few_others": is_rare & (others < _USUAL),
    }
    is_odd = (is_rare | is_lost) & text.in_prose[at]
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


def _forms(text: Text, at: Positions) -> tuple[Positions, list[Form], list[str]]:
    """The references that open with a word: their positions, forms and first numbers."""
    parsed = list(map(form_of, text.spellings(at)))
    known = list(filter(None, parsed))
    return at[np.array(list(map(bool, parsed)), bool)], [f for f, _ in known], [n for _, n in known]


def _views(text: Text, forms: list[Form]) -> list[Keys]:
    """A word with its style, its number with the joint, it with its whole; and three totals."""
    distinct = {form: i for i, form in enumerate(dict.fromkeys(forms))}
    keys = keys_of(part for form in distinct for part in (text.words.stem(form.word), *form[:4]))
    stem, word, style, joint, whole = keys.reshape(-1, 5)[[distinct[form] for form in forms]].T
    pairs = (stem, style), (stem != word, joint), (stem, whole), (stem,), (joint,), (whole,)
    return [hashed(_FORM, view, *pair) for view, pair in enumerate(pairs)]
