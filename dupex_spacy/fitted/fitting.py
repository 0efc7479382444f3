"""From a result to the standard wording that a fitted pipeline keeps."""

from collections import Counter
from dataclasses import replace

import numpy as np

from ..document.tokens import BREAK, Tokens
from ..findings.corpus import Positions
from ..findings.phrases.find import marking_order
from ..findings.phrases.phrase import Phrase
from ..findings.result import Result
from ..findings.variants.drifts.merging import reason_of
from ..findings.variants.drifts.weighing import name_offsets
from ..findings.variants.variant import Variant
from ..lang import lexicon
from .departures import Departures
from .model import FittedModel
from .passages import stored_passages
from .slips import stored_slips

# The most tokens by which a passage reaches past its phrase on either side.
_MARGIN = 12


def fit(result: Result) -> FittedModel:
    """The standard wording of a mined corpus. It gives that corpus the marks that it has now."""
    tokens = result.corpus.tokens
    phrases = sorted(result.phrases, key=lambda phrase: marking_order(phrase.tokens))
    variants = _known_drifts(result)
    passages = _passages(result) if result.settings.variants else []
    places = [(result.corpus.find(text.split()), text.count(" ") + 1) for text, _ in passages]
    used = {token for phrase in phrases for token in phrase.tokens}
    used.update(token for text, _ in passages for token in text.split())
    used.update(token for v in variants for token in f"{v.before} {v.found} {v.after}".split())
    counts = np.bincount(tokens.symbols + 1, minlength=1).tolist()
    came_marked = not result.recipe.finder and any(s.placeholders for s in result.sections)
    model = FittedModel(
        result.settings,
        size=len(tokens.symbols),
        boundaries=counts[0],
        frequencies={token: counts[tokens.symbol_of[token] + 1] for token in sorted(used)},
        phrases=[(phrase.text, phrase.total) for phrase in phrases],
        figures=[(phrase.wording, phrase.count, phrase.words_saved) for phrase in phrases],
        passages=passages,
        variants=variants,
        accepted=[],
        names=_names(places, result),
        sentence_edges=_sentence_edges(places, tokens),
        placeholders=None if came_marked else result.recipe.placeholder_settings(),
        clones=stored_passages(result) if result.clones else None,
        slips=stored_slips(result) if result.settings.variants else None,
    )
    return replace(model, accepted=Departures(model).accepted_in(tokens))


def _known_drifts(result: Result) -> list[Variant]:
    """Each drift whose first place a variant has, without places and judged as that one."""
    shown = {(p.index, p.start): v for v in result.variants if v.is_drift for p in v.occurrences}
    known = []
    for drift in result.drifts:
        if variant := shown.get((drift.occurrences[0].index, drift.occurrences[0].start)):
            bare = drift.at(result.corpus, ())
            bare.category, bare.score = variant.category, variant.score
            bare.reason = reason_of(drift)
            known.append(bare)
    return known


def _passages(result: Result) -> list[tuple[str, int]]:
    """The phrases, also with their usual context, since the search may cut where a copy drifts."""
    passages = []
    for phrase in result.phrases:
        passages.append(_with_context(phrase, result.corpus.tokens))
        if passages[-1][1] < phrase.total:
            passages.append((phrase.text, phrase.total))
    passages += [
        (" ".join(f"{v.before} {v.usual} {v.after}".split()), v.usual_count)
        for v in result.drifts
        if v.usual_count > 1
    ]
    # Of two counts for one wording, the higher comes last and stays.
    return list(dict(sorted(passages)).items())


def _names(places: list[tuple[Positions, int]], result: Result) -> dict[str, list[int]]:
    """The names in the first copy of each passage, by which mining tells a variant's kind."""
    corpus, words = result.corpus, lexicon(result.settings.language)
    names = (name_offsets(corpus, int(starts[0]), length, words) for starts, length in places)
    return {str(index): offsets for index, offsets in enumerate(names) if offsets}


def _sentence_edges(places: list[tuple[Positions, int]], tokens: Tokens) -> list[list[int]]:
    """The passages of which most copies open a sentence, and those of which most close one."""
    sides = [starts - 1 for starts, _ in places], [starts + length for starts, length in places]
    return [
        [i for i, at in enumerate(side) if 2 * np.sum(tokens.symbols[at] == BREAK) > len(at)]
        for side in sides
    ]


def _with_context(phrase: Phrase, tokens: Tokens) -> tuple[str, int]:
    """The phrase, as far extended as most of its marked copies agree, and how many do."""
    symbols, places = tokens.symbols.data, phrase.positions
    edges = {-1: -1, 1: phrase.length}
    for step in edges:
        for _ in range(_MARGIN):
            # Before the first token, the index wraps round to the last BREAK.
            symbol, count = Counter(symbols[p + edges[step]] for p in places).most_common(1)[0]
            if symbol == BREAK or 2 * count <= phrase.count:
                break
            places = [place for place in places if symbols[place + edges[step]] == symbol]
            edges[step] += step
    wording = symbols[places[0] + edges[-1] + 1 : places[0] + edges[1]]
    return " ".join(tokens.words(wording)), len(places)
