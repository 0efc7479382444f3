"""Names that are long enough for an acronym, with all the ways in which each is written."""

import re
from collections import defaultdict
from collections.abc import Iterator

from .names import Names, Stretch
from .wordings import Form, Wording, bag, by_form

_WORDS, _CONTENT_WORDS = 4, 3
# An acronym of more letters is no easier to read than the name.
_LETTERS = 8
# Where a name may stand at the end of another: "Director of the National Institute of ...".
_INNER_NAME = re.compile(rb"(?<=ft)W")


def long_names(names: Names) -> Iterator[Wording]:
    """Forms with the same words are one name: "Senate Committee on X", "Committee on X of the Senate"."""
    corpus, letters = names.shapes.corpus, names.shapes.letters
    whole = [(start, end) for start, end in names.stretches if end - start >= _CONTENT_WORDS]
    inner: list[Stretch] = [
        (match.start(), end)
        for start, end in whole
        for match in _INNER_NAME.finditer(letters, start + 1, end - _CONTENT_WORDS + 1)
    ]
    groups: dict[tuple[str, ...], dict[Form, list[int]]] = defaultdict(dict)
    for stretches in (whole, inner):
        for form, starts in by_form(stretches, corpus).items():
            key = bag(form, letters[starts[0] : starts[0] + len(form)], corpus)
            # The end of a name counts only if it also stands alone.
            if _CONTENT_WORDS <= len(key) <= _LETTERS and (stretches is whole or key in groups):
                groups[key].setdefault(form, []).extend(starts)
    for forms in groups.values():
        usual = max(forms, key=lambda form: (len(forms[form]), form))
        start = forms[usual][0]
        if len(letters[start : start + len(usual)].translate(None, b",-'.")) >= _WORDS:
            yield Wording("acronym", forms)
