"""`span._.dupex`. Every import of the package runs this module, so it loads nothing."""

import sys
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from spacy.tokens import Span

_NAME = "dupex"


def finding_of(span: "Span") -> dict[str, Any] | None:
    """The id and figures of the finding that a span marks. Its group holds them, so they travel."""
    name = span.id_ or span.kb_id_
    for group in span.doc.spans.values():
        role = group.attrs.get("dupex")
        if isinstance(role, str) and (figures := group.attrs.get(role, {}).get(name)):
            if "copies" not in group.attrs:
                return {"id": name, **figures}
            start, end, copies = span.start_char, span.end_char, group.attrs["copies"].get(name, ())
            inside = (copy for copy in copies if start <= copy["start"] and copy["end"] <= end)
            return {"id": name, **figures, "copy": next(inside, None)}
    from ..findings.kinds import marked_kinds

    # `Doc.from_docs` drops the figures.
    return {"id": name} if name and span.label_ in (k.label for k in marked_kinds()) else None


def register() -> bool:
    """Set the extension, if spaCy is loaded."""
    span = getattr(sys.modules.get("spacy.tokens"), "Span", None)
    if span is not None and not span.has_extension(_NAME):
        span.set_extension(_NAME, getter=finding_of)
    return span is not None


def register_with_spacy() -> None:
    """Now, or when spaCy is imported. To import it here would cost each command a second."""
    if not register():
        sys.meta_path.insert(0, _Lookout())


class _Lookout:
    """Finds no module, but is asked at each import, and spaCy has many after that of `Span`."""

    is_done = False

    def find_spec(self, name: str, *_: Any, **__: Any) -> None:
        self.is_done = self.is_done or (name.startswith("spacy.") and register())
