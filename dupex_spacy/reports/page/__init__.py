"""One self-contained HTML page, for a reader who works on the text."""

from ...findings.comparison import Comparison
from ...findings.result import Result
from .contents import page_contents
from .document import document

__all__ = ["render_html"]


def render_html(outcome: Result | Comparison, *, top: int | None = None) -> str:
    """The page, with the first `top` of each kind of finding, or as many as it has room for."""
    return document(*page_contents(outcome, top))
