"""The result as JSON, with one record on each line."""

from collections.abc import Iterable, Iterator
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from ..findings.comparison import Comparison
from ..findings.corpus import Occurrence
from ..findings.phrases.phrase import Phrase
from ..findings.result import Result
from ..findings.variants.variant import Variant
from . import pooled
from .escaping import json_line
from .figures import results_of, section_shares, totals
from .pooled import Group

if TYPE_CHECKING:
    from ..findings.families.find import Family
    from ..findings.missed import MissedPattern
    from ..findings.refactorings.propose import Refactoring

# Keys may be added under one version. It rises if a key goes or changes its meaning.
FORMAT_VERSION = 1

Record = dict[str, Any]


def render_json(
    outcome: Result | Comparison, *, top: int | None = None, patterns: bool = False
) -> str:
    """The whole result, or the first `top` entries of each ranked list."""
    return "".join(json_pieces(outcome, top=top, patterns=patterns, settings={}))


def json_pieces(
    outcome: Result | Comparison, *, top: int | None, patterns: bool, settings: Record
) -> Iterator[str]:
    """The same in pieces, so that a million occurrences need not be held as text at once.

    `settings` are those of the run that the result does not hold.
    """
    settings = asdict(results_of(outcome)[0]._settings) | settings
    head = {"summary": _summary(outcome), "settings": settings}
    yield f'{{\n  "format_version": {FORMAT_VERSION}'
    for key, value in head.items():
        yield f',\n  "{key}": {json_line(value)}'
    if isinstance(outcome, Comparison):
        yield f',\n  "by": {json_line(outcome.field)}'
        yield from _array("groups", (_group(group, top) for group in pooled.groups_of(outcome)))
    yield from _array("phrases", map(_pooled_phrase, pooled.phrases(outcome)[:top]))
    yield from _array("families", (_family(*row) for row in pooled.families(outcome)[:top]))
    yield from _array("variants", (_variant(*row) for row in pooled.variants(outcome)[:top]))
    proposals = pooled.refactorings(outcome)[:top]
    yield from _array("refactorings", (_refactoring(*row) for row in proposals))
    yield from _array("missed_patterns", map(_missed, pooled.missed_patterns(outcome)[:top]))
    yield from _array("sections", _sections(outcome))
    if patterns:
        rows = pooled.patterns(outcome)[:top]
        yield from _array("patterns", ({"text": text, "usage": usage} for text, usage in rows))
    yield "\n}\n"


def _array(key: str, records: Iterable[Record]) -> Iterator[str]:
    yield f',\n  "{key}": ['
    separator = ""
    for record in records:
        yield f"{separator}\n    {json_line(record)}"
        separator = ","
    yield "\n  ]" if separator else "]"


def _summary(outcome: Result | Comparison) -> Record:
    figures = totals(outcome)
    results = results_of(outcome)
    return {
        **asdict(figures),
        "compression": figures.compression,
        "phrases": len({phrase.text for result in results for phrase in result.phrases}),
        "variants": sum(len(result.variants) for result in results),
    }


def _group(group: Group, top: int | None) -> Record:
    return {
        "name": group.name,
        "summary": _summary(group.result),
        "phrases": [_phrase(phrase) for phrase in group.result.phrases[:top]],
    }


def _phrase(phrase: Phrase) -> Record:
    return {
        "id": phrase.id,
        "text": phrase.text,
        "wording": phrase.wording,
        "length": phrase.length,
        "count": phrase.count,
        "total": phrase.total,
        "words_saved": phrase.words_saved,
        "classes": list(phrase.classes),
    }


def _pooled_phrase(pool: list[tuple[Group, Phrase]]) -> Record:
    (group, first), *others = pool
    record = _phrase(first)
    for _, phrase in others:
        for key in ("count", "total", "words_saved"):
            record[key] += getattr(phrase, key)
        record["classes"] += [name for name in phrase.classes if name not in record["classes"]]
    if group.name is not None:
        record["groups"] = [group.name for group, _ in pool]
    record["occurrences"] = _places(o for _, phrase in pool for o in phrase.occurrences)
    return record


def _family(group: Group, family: "Family") -> Record:
    return {
        "template": family.template,
        "phrases": [phrase.id for phrase in family.phrases],
        "counts": [phrase.count for phrase in family.phrases],
        "count": family.count,
        "words_saved": family.words_saved,
        **_membership(group),
    }


def _variant(group: Group, variant: Variant) -> Record:
    return {
        "id": variant.id,
        "kind": variant.kind,
        "template": variant.template,
        "usual": variant.usual,
        "found": variant.found,
        "usual_count": variant.usual_count,
        "count": variant.count,
        "bits": round(variant.bits, 2),
        **_membership(group),
        "occurrences": _places(variant.occurrences),
        "usual_occurrences": _places(variant.usual_occurrences),
    }


def _refactoring(group: Group, refactoring: "Refactoring") -> Record:
    return {
        "kind": refactoring.kind,
        "term": refactoring.term,
        "proposal": refactoring.proposal,
        "phrases": [phrase.id for phrase in refactoring.phrases],
        "spellings": [{"text": text, "count": count} for text, count in refactoring.spellings],
        "count": refactoring.count,
        "words_saved": refactoring.words_saved,
        "scope": refactoring.scope,
        **_membership(group),
    }


def _missed(missed: "MissedPattern") -> Record:
    (example,) = _places([missed.example])
    return {"text": missed.text, "count": missed.count, "regex": missed.regex, "example": example}


def _sections(outcome: Result | Comparison) -> Iterator[Record]:
    for group in pooled.groups_of(outcome):
        for section, share in zip(group.result.sections, section_shares(group.result), strict=True):
            yield {
                "id": section.id,
                "heading": section.heading,
                "file": section.file,
                "line": section.line_at(),
                "page": section.page_at(),
                "words": share.words,
                "words_in_phrases": share.words_in_phrases,
                **_membership(group),
            }


def _membership(group: Group) -> Record:
    return {} if group.name is None else {"group": group.name}


def _places(occurrences: Iterable[Occurrence]) -> list[Record]:
    return [
        {"section": o.section, "start": o.start, "end": o.end, "text": o.text} for o in occurrences
    ]
