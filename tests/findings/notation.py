"""A reader of templates that shares no code with their writer."""

import re

_PIECE = re.compile(r"[\[\]|]|(?:\\.|[^ \[\]|\\])+", re.DOTALL)


def spells(template, tokens):
    """Whether the template has these tokens among its readings."""
    pieces = _PIECE.findall(template)[::-1]
    sequence = _sequence(pieces)
    assert not pieces, f"a bracket or a bar is left over in {template!r}"
    return len(tokens) in _ends(sequence, tuple(tokens), {0})


def _sequence(pieces):
    items = []
    while pieces and pieces[-1] not in ("|", "]"):
        piece = pieces.pop()
        if piece != "[":
            items.append(re.sub(r"\\(.)", r"\1", piece))
            continue
        choices = [_sequence(pieces)]
        while pieces.pop() == "|":
            choices.append(_sequence(pieces))
        items.append(choices if len(choices) > 1 else [*choices, []])
    return items


def _ends(sequence, tokens, starts):
    for item in sequence:
        if isinstance(item, str):
            starts = {at + 1 for at in starts if tokens[at : at + 1] == (item,)}
        else:
            starts = {end for choice in item for end in _ends(choice, tokens, starts)}
    return starts
