"""Span groups that keep exact character offsets, since an edge can fall inside a spaCy token."""

from collections.abc import Iterator, Sequence
from typing import Any

from spacy.tokens import Doc, Span, SpanGroup

from ..errors import InputError
from ..section import Range

# The value of `attrs["dupex"]` tells what a group holds, whatever its key: these, or a kind.
PLACEHOLDERS = "placeholders"


def key_of(role: str, spans_key: str = "dupex") -> str:
    """Where a group with this role stands in `doc.spans`."""
    return spans_key if role == "phrases" else f"{spans_key}_{role}"


def checked_key(spans_key: Any) -> str:
    """The setting `spans_key`, if it is one."""
    if not isinstance(spans_key, str) or not spans_key:
        raise InputError(f"spans_key should be a name, not {spans_key!r}")
    return spans_key


def set_group(
    doc: Doc, key: str, role: str, ranges: Sequence[Range], label: str = "", **attrs: Any
) -> None:
    """Store the ranges as spans. A range names its label, or, with `label` given, an id."""
    if key in doc.spans and doc.spans[key].attrs.get("dupex", role) != role:
        raise InputError(
            f"both components write to doc.spans[{key!r}]; give each its own spans_key"
        )
    ranges = sorted(ranges)
    spans = []
    if ranges:
        starts = doc.to_array("IDX").astype("int64")
        firsts = starts.searchsorted([start for start, _, _ in ranges], "right") - 1
        lasts = starts.searchsorted([end for _, end, _ in ranges])
        for first, last, (_, _, name) in zip(firsts.tolist(), lasts.tolist(), ranges, strict=True):
            if label:
                spans.append(Span(doc, first, last, label, kb_id=name, span_id=name))
            else:
                spans.append(Span(doc, first, last, name))
    attrs = {"dupex": role, "offsets": [[start, end] for start, end, _ in ranges], **attrs}
    doc.spans[key] = SpanGroup(doc, name=key, attrs=attrs, spans=spans)


def groups_of(doc: Doc, role: str) -> list[SpanGroup]:
    """The groups with this role. Some routes lose `attrs`; the usual key then tells."""
    return [
        group
        for key, group in doc.spans.items()
        if group.attrs.get("dupex", role if key == key_of(role) else None) == role
    ]


def ranges_of(doc: Doc, role: str) -> list[Range]:
    """The ranges that `set_group` stored, with any changes that others made to the spans."""
    return sorted(found for group in groups_of(doc, role) for found in _ranges(group))


def _ranges(group: SpanGroup) -> Iterator[Range]:
    # Spans and offsets run in step, so each span takes the next offsets that it was made from.
    offsets, at = group.attrs.get("offsets", ()), 0
    for span in sorted(group, key=lambda span: span.start):
        start, end = span.start_char, span.end_char
        while at < len(offsets) and offsets[at][0] < start:
            at += 1
        if at < len(offsets) and _made_from(span, *offsets[at]):
            start, end = offsets[at]
            at += 1
        yield start, end, span.kb_id_ or span.label_


def _made_from(span: Span, start: int, end: int) -> bool:
    if start == span.start_char and end == span.end_char:
        return True
    return (
        len(span) > 0 and start < span[0].idx + len(span[0]) and span[-1].idx < end <= span.end_char
    )
