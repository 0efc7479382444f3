"""A verdict as text, JSON and SARIF."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict
from typing import Any, TypeVar

from ..findings.corpus import Occurrence
from ..findings.variants.variant import Variant
from ..reports import sarif
from ..reports.citations import citations, short_forms
from ..reports.escaping import json_line
from ..reports.screen import BOLD, DIM, Screen, counted, head, tail, times
from ..reports.wording import difference, shared_wording
from .copies import Gain, Loss
from .verdict import Verdict

Record = dict[str, Any]
_Item = TypeVar("_Item")

# How much of each list a person is shown where they do not say.
_NEW, _RESOLVED = 50, 10
_MOST_LINES, _CONTEXT = 4, 40


def verdict_text(
    verdict: Verdict, *, top: int | None = None, width: int = 100, styled: bool = False
) -> str:
    """The outcome, what is new with its citations, and what was resolved."""
    screen = Screen(width, styled)
    screen.paragraph(_headline(verdict), style=BOLD)
    for title, gains in (("New duplicates", verdict.duplicates), ("More copies", verdict.copies)):
        for lead, indent, gain in _numbered(screen, title, gains, top or _NEW):
            screen.paragraph(shared_wording(gain.phrase), lead, BOLD, _MOST_LINES)
            screen.paragraph(f"{_counts(gain)}; id {gain.phrase.id}", indent, DIM)
            label = "new in" if _is_certain(gain) else "new in one or more of"
            screen.paragraph(f"{label} {'; '.join(_cited(verdict, gain.new))}", indent)
            if gain.old:
                screen.listing(_cited(verdict, gain.old), indent, "also in ")
    for lead, indent, variant in _numbered(screen, "New variants", verdict.variants, top or _NEW):
        screen.paragraph(_contrast(verdict, variant), lead, BOLD)
        facts = f"{variant.kind}; [usual|found]; the usual stands {times(variant.usual_count)}"
        screen.paragraph(f"{facts}; id {variant.id}", indent, DIM)
        screen.paragraph(f"new in {'; '.join(_cited(verdict, variant.occurrences))}", indent)
        screen.listing(_cited(verdict, variant.usual_occurrences), indent, "usual as in ")
    for title, losses in (
        ("Resolved duplicates", verdict.resolved_duplicates),
        ("Resolved variants", verdict.resolved_variants),
    ):
        for lead, indent, loss in _numbered(screen, title, losses, top or _RESOLVED):
            screen.paragraph(loss.text, lead, most=_MOST_LINES)
            now = f"now {times(loss.now)}" if loss.now else "now gone"
            screen.paragraph(f"stood {times(loss.before)}, {now}", indent, DIM)
    if verdict.new or verdict.resolved:
        screen.gap()
        screen.paragraph(_advice(verdict), style=DIM)
    return str(screen)


def verdict_json(verdict: Verdict, *, top: int | None = None) -> str:
    """One list of what is new and one of what was resolved."""
    new = [_gain("duplicate", gain) for gain in verdict.duplicates[:top]]
    new += [_gain("copy", gain) for gain in verdict.copies[:top]]
    new += map(_variant, verdict.variants[:top])
    resolved = [_loss("duplicate", loss) for loss in verdict.resolved_duplicates[:top]]
    resolved += [_loss("variant", loss) for loss in verdict.resolved_variants[:top]]
    summary = {"passed": not verdict.new, "new": verdict.new, "resolved": verdict.resolved}
    record = {"format_version": 1, "summary": summary, "new": new, "resolved": resolved}
    return json_line(record) + "\n"


def verdict_sarif(verdict: Verdict, *, top: int | None = None) -> str:
    """An error at each new place."""
    log = sarif.Log(level="error", baselineState="new")
    for gain in (*verdict.duplicates[:top], *verdict.copies[:top]):
        new, old = (sarif.places_in(verdict.result, places) for places in (gain.new, gain.old))
        opening = "New duplicate" if gain.before < 2 else "One more copy"
        message = f"{opening}: {sarif.quoted(gain.phrase)} {_counts(gain)}."
        for i, place in enumerate(new):
            log.add(sarif.DUPLICATE, gain.phrase.id, message, place, old + new[:i] + new[i + 1 :])
    for variant in verdict.variants[:top]:
        log.add_variant(verdict.result, variant)
    return str(log)


def _headline(verdict: Verdict) -> str:
    parts = [
        verdict.duplicates and counted(len(verdict.duplicates), "new duplicate"),
        verdict.copies and f"{counted(len(verdict.copies), 'known duplicate')} with more copies",
        verdict.variants and counted(len(verdict.variants), "new variant"),
    ]
    found = ", ".join(part for part in parts if isinstance(part, str))
    resolved = f" {verdict.resolved:,} resolved." if verdict.resolved else ""
    return f"Failed: {found}.{resolved}" if found else f"Passed: nothing is new.{resolved}"


def _advice(verdict: Verdict) -> str:
    if not verdict.new:
        return "Run with --update, so that what was resolved cannot come back unnoticed."
    return "Reword what is new, list it in an --ignore file, or accept all of it with --update."


def _numbered(
    screen: Screen, title: str, items: Sequence[_Item], limit: int
) -> Iterator[tuple[str, str, _Item]]:
    if len(items) > limit:
        screen.heading(title, f"the first {limit:,} of {len(items):,}; for more, add --top N")
    elif items:
        screen.heading(title, f"{len(items):,}")
    for rank, item in enumerate(items[:limit], 1):
        if rank > 1:
            screen.gap()
        yield f"{rank:2}. ", " " * len(f"{rank:2}. "), item


def _counts(gain: Gain) -> str:
    now = f"stands {times(gain.phrase.total)}"
    return now if gain.before < 2 else f"{now}, up from {gain.before:,}"


def _is_certain(gain: Gain) -> bool:
    """Whether each cited place is a copy that counts as new, or the first of a new duplicate."""
    return gain.before < 2 or len(gain.new) <= gain.phrase.total - gain.before


def _cited(verdict: Verdict, occurrences: Sequence[Occurrence]) -> list[str]:
    return short_forms(citations(verdict.result.sections, occurrences))


def _contrast(verdict: Verdict, v: Variant) -> str:
    corpus = verdict.result._corpus
    before, found, after = difference(corpus, v.passages[0], v.occurrences[0], v.found)
    usual = difference(corpus, v.usual_passages[0], v.usual_occurrences[0], v.usual).words
    return f"{tail(before, _CONTEXT)} [{usual}|{found}] {head(after, _CONTEXT)}"


def _gain(kind: str, gain: Gain) -> Record:
    return {
        "type": kind,
        "id": gain.phrase.id,
        "text": gain.phrase.text,
        "before": gain.before if gain.before > 1 else None,
        "now": gain.phrase.total,
        "occurrences": _places(gain.new),
        "other_occurrences": _places(gain.old),
    }


def _variant(variant: Variant) -> Record:
    return {
        "type": "variant",
        "id": variant.id,
        "text": variant.template,
        **{key: getattr(variant, key) for key in ("kind", "usual", "found", "usual_count")},
        "occurrences": _places(variant.occurrences),
        "other_occurrences": _places(variant.usual_occurrences),
    }


def _loss(kind: str, loss: Loss) -> Record:
    return {"type": kind, **asdict(loss)}


def _places(occurrences: Sequence[Occurrence]) -> list[Record]:
    keys = ("section", "start", "end", "text")
    return [{key: getattr(occurrence, key) for key in keys} for occurrence in occurrences]
