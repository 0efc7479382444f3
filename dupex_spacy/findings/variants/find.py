"""Drifts and slips as one list, the likeliest slip first."""

from collections.abc import Callable, Iterable, Sequence

from ...processes import VERY_LARGE, WORTH_A_CORE, in_background
from ...progress import Progress
from ...settings import Settings
from ..corpus import Corpus
from ..taken import Taken
from .drifts.judging import judged_drifts
from .drifts.merging import merged
from .ranker import Ranker, shipped_ranker
from .slips import find_slips, usage_of
from .text import Text
from .usage.usage import usage_of_language
from .variant import Variant


def find_variants(
    corpus: Corpus,
    find_drifts: Callable[[Progress], Sequence[Variant]],
    settings: Settings,
    progress: Progress,
    drafted: int | None = None,
) -> list[Variant]:
    """Those of a corpus, or of its first `drafted` sections."""
    # What was stored under the first rules knows drifts alone.
    if settings.token_rules < 2 or not settings.variants or not corpus.tokens.count:
        drifts = find_drifts(progress)
        if drafted is not None:
            drifts = [v.only(place.index < drafted for place in v.occurrences) for v in drifts]
        return [drift for drift in drifts if drift.occurrences]
    with in_background(find_drifts, WORTH_A_CORE <= corpus.tokens.count < VERY_LARGE) as wait:
        progress("looking for slips", 0, None)
        text = text_of(corpus, settings.language, drafted)
        text.judge_by(usage_of(text), usage_of_language(settings.language), is_counted=True)
        slips = list(find_slips(text, shipped_ranker()))
        return variants_in(text, wait(progress), slips, shipped_ranker())


def text_of(corpus: Corpus, language: str, drafted: int | None = None) -> Text:
    """A corpus, of which only the first `drafted` sections are judged."""
    size = len(corpus.sections) if drafted is None else drafted
    return Text(corpus, language, range(corpus.tokens.bounds[size]))


def variants_in(
    text: Text, drifts: Sequence[Variant], found: Iterable[Variant], ranker: Ranker
) -> list[Variant]:
    """The judged drifts and the slips, each place in the best variant that has it."""
    judged = sorted(judged_drifts(text, drifts, ranker), key=lambda v: -v.score)
    at_place = {_key(v): v for v in judged}
    slips, reasons = [], {}
    for slip in sorted(found, key=lambda v: -v.score):
        # Where both see the same edit, the drift has the better example.
        if (drift := at_place.get(_key(slip))) is None:
            slips.append(slip)
        elif slip.score > drift.score and slip.category == "slip":
            drift.score, drift.category, drift.is_even = slip.score, slip.category, False
            reasons[drift.id] = slip.reason
    judged = list(merged(sorted(judged, key=lambda v: -v.score)))
    for drift in judged:
        drift.reason = reasons.get(drift.id, drift.reason)
    return ranked([*judged, *slips], text.corpus)


def ranked(variants: Iterable[Variant], corpus: Corpus) -> list[Variant]:
    """The best first. No place is in two variants, and no id stands twice."""
    taken, kept = Taken(len(corpus.tokens.symbols)), dict[str, Variant]()
    # A habit that was counted throughout says more than the copies that show it.
    for v in sorted(
        variants, key=lambda v: (-v.weight + (v.is_drift and v.category == "style"), v.near)
    ):
        # Of "and or", either word may be the stray one.
        start, end = corpus.positions_of(v.occurrences[0])
        is_stray = not (v.is_drift or v.usual) and v.usual_count and v.count == 1
        if is_stray and not taken.is_free(max(start - 1, 0), end + 1):
            continue
        free = free_part(v, taken, corpus)
        if free.occurrences and (first := kept.setdefault(v.id, free)) is not free:
            first.occurrences += free.occurrences
            first.passages += free.passages
    return sorted(kept.values(), key=lambda v: -v.weight)


def free_part(variant: Variant, taken: Taken, corpus: Corpus) -> Variant:
    """The variant with those of its places that it could take."""
    ranges = map(corpus.positions_of, variant.occurrences)
    return variant.only([bool(taken.claim([start], end - start)) for start, end in ranges])


def _key(variant: Variant) -> tuple[int, int, str, str]:
    place = variant.occurrences[0]
    return place.index, place.start, variant.usual, variant.found
