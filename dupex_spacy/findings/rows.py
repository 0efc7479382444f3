"""A result as rows of plain data, for a data frame or a notebook."""

from collections.abc import Iterable
from html import escape
from typing import Any

from .phrases.phrase import Phrase
from .variants.variant import Variant

Row = dict[str, Any]


def phrase_rows(phrases: Iterable[Phrase]) -> list[Row]:
    """One row for each phrase."""
    names = ("id", "text", "wording", "length", "count", "total", "words_saved")
    return [{name: getattr(phrase, name) for name in names} for phrase in phrases]


def occurrence_rows(phrases: Iterable[Phrase]) -> list[Row]:
    """One row for each marked occurrence."""
    return [
        {"id": phrase.id, "section": o.section, "start": o.start, "end": o.end, "text": o.text}
        for phrase in phrases
        for o in phrase.occurrences
    ]


def variant_rows(variants: Iterable[Variant]) -> list[Row]:
    """One row for each place of a variant."""
    names = ("id", "kind", "template", "usual", "found", "usual_count", "count")
    return [
        {name: getattr(variant, name) for name in names}
        | {"section": place.section, "start": place.start, "end": place.end}
        for variant in variants
        for place in variant.occurrences
    ]


def html_table(caption: str, rows: list[Row], columns: tuple[str, ...]) -> str:
    """The rows as a table in which all text is escaped."""

    def line(tag: str, values: Iterable[Any]) -> str:
        cells = (f'<{tag} style="text-align: left">{escape(str(v))}</{tag}>' for v in values)
        return f"<tr>{''.join(cells)}</tr>"

    body = "".join(line("td", (row[column] for column in columns)) for row in rows)
    # The class keeps MathJax from reading "$5 or $6" as a formula.
    return (
        f'<table class="tex2jax_ignore"><caption>{escape(caption)}</caption>'
        f"<thead>{line('th', columns)}</thead><tbody>{body}</tbody></table>"
    )
