"""Span groups that keep exact character offsets, since an edge can fall inside a spaCy token."""

import struct
from bisect import bisect_left, bisect_right
from collections.abc import Container, Iterator, Sequence
from typing import Any

import srsly
from spacy.tokens import Doc, Span, SpanGroup

from ..errors import InputError
from ..section import Range
from .text import text_of

# The value of `attrs["dupex"]` tells what a group holds, whatever its key: these, or a kind.
PLACEHOLDERS = "placeholders"
# A stored span: id, kb_id, label, two tokens and two characters.
_STORED = struct.Struct(">QQQllll")


class Group(SpanGroup):
    """Its spans follow their text if the Doc is retokenized. spaCy's keep their token numbers."""

    # How many tokens the Doc had when the spans were last right, and a hash of their offsets.
    tokens: tuple[int, int]
    # What its spans were made from, until one is replaced. That is much faster to read.
    ranges: Sequence[Range] | None = None
    # The Doc's text, where the next component will need it.
    text: str | None = None

    def __getitem__(self, i: int) -> Span:
        if len(self.doc) != self.tokens[0]:
            self._follow()
        return super().__getitem__(i)

    def __setitem__(self, i: int, span: Span) -> None:
        self.ranges = None
        super().__setitem__(i, span)  # type: ignore[misc]

    def __delitem__(self, i: int) -> None:
        self.ranges = None
        super().__delitem__(i)  # type: ignore[misc]

    def __iter__(self) -> Iterator[Span]:
        self._follow()
        return map(super().__getitem__, range(len(self)))

    def to_bytes(self) -> bytes:
        self._follow()
        return super().to_bytes()

    def from_bytes(self, bytes_data: bytes) -> SpanGroup:
        self.ranges = None
        return super().from_bytes(bytes_data)

    def _follow(self) -> None:
        if len(self) and (tokens := _fingerprint(starts := starts_of(self.doc))) != self.tokens:
            for i, span in enumerate(_realigned(self, starts)):
                super().__setitem__(i, span)  # type: ignore[misc]
            self.tokens = tokens


def key_of(role: str, spans_key: str = "dupex") -> str:
    """Where a group with this role stands in `doc.spans`."""
    return spans_key if role == "phrases" else f"{spans_key}_{role}"


def checked_key(spans_key: Any) -> str:
    """The setting `spans_key`, if it is one."""
    if not isinstance(spans_key, str) or not spans_key:
        raise InputError(f"spans_key should be a name, not {spans_key!r}")
    return spans_key


def check_free(doc: Doc, key: str, role: str, labels: Container[str]) -> None:
    """Refuse to overwrite the spans of others. Ours that lost their `attrs` have these labels."""
    if key not in doc.spans:
        return
    group = doc.spans[key]
    if group.attrs.get("dupex", role) != role:
        raise InputError(
            f"both components write to doc.spans[{key!r}]; give each its own spans_key"
        )
    if "dupex" not in group.attrs and not all(span.label_ in labels for span in group):
        raise InputError(
            f"doc.spans[{key!r}] holds spans that dupex did not make, and would be overwritten; "
            "give its component another spans_key, or delete that group first"
        )


def starts_of(doc: Doc) -> memoryview:
    """The offset of each token."""
    return doc.to_array("IDX").data


def set_group(
    doc: Doc,
    starts: memoryview,
    key: str,
    role: str,
    ranges: Sequence[Range],
    label: str = "",
    **attrs: Any,
) -> Group:
    """Store sorted ranges as spans. A range names its label, or, with `label` given, an id."""
    # A span is made four times as fast from hashes as from strings.
    add, spans = doc.vocab.strings.add, []
    shared = label and add(label)
    for start, end, name in ranges:
        first, stop, hashed = bisect_right(starts, start) - 1, bisect_left(starts, end), add(name)
        if shared:
            spans.append(Span(doc, first, stop, shared, kb_id=hashed, span_id=hashed))
        else:
            spans.append(Span(doc, first, stop, hashed))
    attrs = {"dupex": role, "offsets": [[start, end] for start, end, _ in ranges], **attrs}
    doc.spans[key] = group = Group(doc, name=key, attrs=attrs, spans=spans)
    group.tokens, group.ranges = _fingerprint(starts), ranges
    return group


def groups_of(doc: Doc, role: str) -> list[SpanGroup]:
    """The groups with this role. Some routes lose `attrs`; the usual key then tells."""
    return [
        group
        for key, group in doc.spans.items()
        if group.attrs.get("dupex", role if key == key_of(role) else None) == role
    ]


def known_text(doc: Doc) -> str:
    """The Doc's text, which an earlier component may have left."""
    for group in doc.spans.values():
        if isinstance(group, Group) and group.text is not None:
            text, group.text = group.text, None
            return text
    return text_of(doc)


def ranges_of(doc: Doc, role: str) -> list[Range]:
    """The ranges that `set_group` stored, with any changes that others made to the spans."""
    return sorted(found for group in groups_of(doc, role) for found in _ranges(group, role))


def _ranges(group: SpanGroup, role: str) -> list[Range]:
    if isinstance(group, Group) and group.ranges is not None and len(group.ranges) == len(group):
        return list(group.ranges)
    offsets = group.attrs.get("offsets", ())
    try:
        ranges, exact = _paired(list(group), offsets, role)
    except IndexError:
        ranges, exact = [], False
    if exact or isinstance(group, Group):
        return ranges
    # A group that was stored is spaCy's own, and its Doc may have been retokenized since.
    return _paired(_realigned(group, starts_of(group.doc)), offsets, role)[0]


def _paired(spans: list[Span], offsets: Any, role: str) -> tuple[list[Range], bool]:
    """Each span with the next offsets that it was made from, and whether all have such."""
    ranges, at, paired = [], 0, 0
    for span in sorted(spans, key=lambda span: span.start):
        start, end = span.start_char, span.end_char
        while at < len(offsets) and offsets[at][0] < start:
            at += 1
        if at < len(offsets) and _made_from(span, *offsets[at]):
            start, end = offsets[at]
            at, paired = at + 1, paired + 1
        # An entity linker may give a placeholder a `kb_id`.
        ranges.append((start, end, (role != PLACEHOLDERS and span.kb_id_) or span.label_))
    return ranges, paired == len(spans)


def _made_from(span: Span, start: int, end: int) -> bool:
    if start == span.start_char and end == span.end_char:
        return True
    return (
        len(span) > 0 and start < span[0].idx + len(span[0]) and span[-1].idx < end <= span.end_char
    )


def _fingerprint(starts: memoryview) -> tuple[int, int]:
    return len(starts), hash(starts.tobytes())


def _realigned(group: SpanGroup, starts: memoryview) -> list[Span]:
    """The spans by their characters, which stay right, and which only the stored form tells."""
    rows = list(map(_STORED.unpack, srsly.msgpack_loads(SpanGroup.to_bytes(group))["spans"]))
    edges, offsets = [row[-2:] for row in rows], group.attrs.get("offsets", ())
    if len(offsets) == len(edges) and all(
        low <= start and end <= high
        for (low, high), (start, end) in zip(edges, offsets, strict=True)
    ):
        edges = offsets
    spans = []
    for (name, kb_id, label, *_), (start, end) in zip(rows, edges, strict=True):
        first, stop = bisect_right(starts, start) - 1, bisect_left(starts, end)
        spans.append(Span(group.doc, first, max(first, stop), label, kb_id=kb_id, span_id=name))
    return spans
