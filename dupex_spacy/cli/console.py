"""Standard error: progress, warnings and errors."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from threading import RLock
from typing import Any

from ..progress import Progress, silent
from ..reports.escaping import one_line
from .streams import columns, encodable, is_terminal

_REDRAW_SECONDS = 0.1
_BAR = 20


class _StatusLine:
    """One line that is drawn over and over. Carriage returns do it, so any terminal will do."""

    def __init__(self) -> None:
        self._lock = RLock()
        self._shown = 0

    def show(self, text: str) -> None:
        with self._lock:
            text = text[: columns(sys.stderr) - 1]
            _write(f"\r{text.ljust(self._shown)}")
            self._shown = len(text)

    def clear(self, then: str = "") -> None:
        with self._lock:
            _write(f"\r{' ' * self._shown}\r{then}" if self._shown else then)
            self._shown = 0


_status = _StatusLine()
clear_status = _status.clear


class _Display:
    """Draws each new stage at once, and the steps within a stage ten times a second."""

    def __init__(self) -> None:
        self._start = self._drawn = time.monotonic()
        self._stage = ""

    def __call__(self, stage: str, done: int, total: int | None) -> None:
        now = time.monotonic()
        if stage == self._stage and total and now - self._drawn < _REDRAW_SECONDS:
            return
        self._stage, self._drawn = stage, now
        minutes, seconds = divmod(int(now - self._start), 60)
        _status.show(f"{minutes}:{seconds:02}  {one_line(stage)}{_extent(done, total)}")


def _extent(done: int, total: int | None) -> str:
    if not total:
        return f" {done:,}" if done else ""
    share = min(done / total, 1)
    return f"  [{'#' * int(_BAR * share):{_BAR}}] {share:.0%}"


@contextmanager
def progress_display() -> Iterator[Progress]:
    """Progress on a terminal, wiped at the end of the block. A log file gets none."""
    try:
        yield _Display() if is_terminal(sys.stderr) else silent
    finally:
        _status.clear()


def say(message: str) -> None:
    """Write one line, however many the message has."""
    _status.clear(then=f"dupex: {one_line(message)}\n")


def show_warning(message: Warning | str, *_: Any, **__: Any) -> None:
    """Stands in for `warnings.showwarning`, which would print a line of source code."""
    say(f"warning: {message}")


def _write(text: str) -> None:
    # With standard error closed there is nobody left to tell.
    with suppress(OSError, ValueError):
        if text and sys.stderr is not None:
            sys.stderr.write(encodable(text, sys.stderr))
            sys.stderr.flush()
