"""A copy of a Word file, with the leading findings as comments."""

import warnings
from collections.abc import Sequence

from ...errors import InputError
from ...findings.result import Outcome
from ...prose import counted, head
from ...readers import Options as ReadOptions
from ...readers import Source
from ...readers.files import load
from ...readers.package import Package
from ..formats import Options
from .anchors import Anchors, source_maps
from .comments import Comments
from .parts import Parts
from .remarks import remarks_on

# Word opens no file with more.
_MOST_COMMENTS = 32_767
_QUOTED = 120


def render_docx(outcome: Outcome, options: Options) -> list[bytes]:
    """The one Word file among the inputs. Only its main part and its comments change."""
    path = word_file([section.read_from or section.file or "" for section in outcome.sections])
    sections = [s for s in outcome.sections if path == (s.read_from or s.file)]
    source = Source(path, load(path), ReadOptions())
    parts = Parts(Package(source))
    anchors, comments = Anchors(parts, source_maps(source, sections)), Comments(parts)
    remarks = list(remarks_on(outcome, sections, options.top))
    if len(remarks) > (room := _MOST_COMMENTS - len(comments)):
        raise InputError(
            f"Word opens no file with {counted(len(remarks), 'more comment')}, "
            f"only with {room:,}; lower --top"
        )
    # Word shows them in the order of the text, and so should their part.
    order = {id(section): i for i, section in enumerate(sections)}
    ranges = []
    for place, lines in sorted(remarks, key=lambda r: (order[id(r.place.source)], r.place.start)):
        start, end = anchors.around(place)
        if not (start.is_exact and end.is_exact):
            lines = [f"On “{head(place.text, _QUOTED)}”:", *lines]
        ranges.append((start, end, comments.add(lines)))
    comments.mark(ranges)
    if ranges and parts.is_signed:
        warnings.warn(f"the signature of {path} does not hold for the copy", stacklevel=1)
    return [parts.packed()]


def word_file(paths: Sequence[str]) -> str:
    """The file that gets the comments."""
    files = list(dict.fromkeys(path for path in paths if path.lower().endswith(".docx")))
    if not files:
        raise InputError(
            "comments go into a copy of a Word file, and no input is a .docx file of its own; "
            "save or unpack it as one, or write a .html report"
        )
    if len(files) > 1:
        raise InputError(
            f"comments go into one Word file, but {len(files):,} were given; "
            f"mine {files[0]} alone, and name the others with --against"
        )
    return files[0]
