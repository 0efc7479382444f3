"""Keep the warnings of a reading with its sections, since a report's reader sees no terminal."""

import warnings
from collections.abc import Callable
from dataclasses import replace
from functools import wraps
from threading import RLock
from typing import ParamSpec

from ..section import Section

P = ParamSpec("P")

# The warning filters belong to the process, whichever thread reads.
WARNINGS_LOCK = RLock()


def noting_warnings(read: Callable[P, list[Section]]) -> Callable[P, list[Section]]:
    """Each section gets them all, since a file that was skipped has none of its own."""

    @wraps(read)
    def noting(*args: P.args, **keywords: P.kwargs) -> list[Section]:
        caught: list[warnings.WarningMessage] = []
        try:
            with WARNINGS_LOCK, warnings.catch_warnings(record=True) as caught:
                warnings.simplefilter("always", UserWarning)
                sections = read(*args, **keywords)
        finally:
            for each in caught:
                warnings.warn(each.message, each.category, stacklevel=2)
        noted = tuple(str(each.message) for each in caught if each.category is UserWarning)
        return [replace(section, warnings=noted) for section in sections] if noted else sections

    return noting
