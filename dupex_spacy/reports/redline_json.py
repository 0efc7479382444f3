"""A redline as JSON, with one record on each line."""

from collections.abc import Iterator

from ..findings.redline.redline import Redline
from ..section import warnings_of
from ..stored import envelope
from .formats import Options
from .json_report import array, opening


def render_json(redline: Redline, options: Options) -> Iterator[str]:
    """Its pairs, and the places that stand in only one document."""
    head = envelope("redline", redline.settings.token_rules)
    words = dict(zip(("first", "second"), (d.words for d in redline.documents), strict=True))
    yield opening(head | {"similarity": round(redline.similarity, 4), "words": words})
    yield from array("warnings", warnings_of(redline.sections))
    yield from array("pairs", (pair.record() for pair in redline.pairs))
    yield from array("only_first", (place.record() for place in redline.only_first))
    yield from array("only_second", (place.record() for place in redline.only_second))
    yield "\n}\n"
