"""Line up wordings on the runs that all of them share.

A wording is a string with one character for each token, so that `str.find` does the searching.
"""

from collections.abc import Sequence

# A shared run, or a slot with what each wording has in that place.
Part = str | tuple[str, ...]


def align(wordings: Sequence[str], slots: int, inner: int = 1) -> list[Part] | None:
    """The shared runs and the slots between them, or None if that takes more than `slots` slots.

    The longest shared run is fixed first, then what lies on either side of it. A run of fewer than
    `inner` tokens between two slots is taken for chance, and the two become one.
    """
    parts: list[Part] = []
    pending: list[Part] = [tuple(wordings)]
    while pending:
        part = pending.pop()
        if isinstance(part, str):
            parts.append(part)
        elif any(part):
            split = _split(part, inner)
            if split:
                pending += reversed(split)
            else:
                parts.append(part)
                slots -= 1
            # At least one slot lies between two runs.
            if slots < len(pending) // 2 - 1 or slots < 0:
                return None
    return parts


def _split(wordings: tuple[str, ...], inner: int) -> tuple[Part, str, Part] | None:
    shortest = min(wordings, key=len)
    run = longest_shared_run(shortest, wordings) if shortest else ""
    if not run:
        return None
    size = len(run)
    if all(wording.startswith(run) for wording in wordings):
        return (), run, tuple([wording[size:] for wording in wordings])
    if all(wording.endswith(run) for wording in wordings):
        return tuple([wording[:-size] for wording in wordings]), run, ()
    if size < inner:
        return _split_edge(wordings)
    before, _, after = zip(*[wording.partition(run) for wording in wordings], strict=True)
    return before, run, after


def _split_edge(wordings: tuple[str, ...]) -> tuple[Part, str, Part] | None:
    if len({wording[0] for wording in wordings}) == 1:
        return (), wordings[0][0], tuple(wording[1:] for wording in wordings)
    if len({wording[-1] for wording in wordings}) == 1:
        return tuple(wording[:-1] for wording in wordings), wordings[0][-1], ()
    return None


def longest_shared_run(first: str, wordings: Sequence[str]) -> str:
    """The longest part of `first` that stands in every wording; of equals, the earliest.

    A run of up to a hundredth of `first` is passed over, which keeps the time linear.
    """
    best, start, size, step = "", 0, len(first) // 100, 1
    while start + size < len(first):
        end = start + size + step
        run = first[start:end]
        for wording in wordings:
            if run not in wording:
                break
        else:
            best, size, step = run, len(run), step * 2
            continue
        if step > 1:
            step = 1
        # If the second half is missing, so is every longer run that holds it.
        elif size > 3 and first[end - size // 2 : end] not in wording:
            start = end - size // 2 + 1
        else:
            start += 1
    return best
