"""One self-contained HTML page, for a reader who works on the text."""

from ...findings.result import Outcome
from ..formats import Options
from .contents import page_contents
from .document import document

__all__ = ["render_html"]


def render_html(outcome: Outcome, options: Options) -> str:
    """The page, with the first `top` of each kind of finding, or as many as it has room for."""
    return document(*page_contents(outcome, options.top))
