"""The summary that a person reads in a terminal."""

from ..analysis.comparison import Comparison
from ..analysis.result import Result
from . import pooled
from .inert import one_line


def render_text(outcome: Result | Comparison, *, top: int | None = None) -> str:
    """The best phrases."""
    rows = pooled.phrases(outcome)[: top or 10]
    return "".join(f"{p.count:6}  {one_line(p.wording)}\n" for (_, p), *_ in rows)
