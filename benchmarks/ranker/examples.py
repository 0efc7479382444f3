"""Tables of suspects to learn from, in corpora of every size, with and without a language."""

from collections import defaultdict
from itertools import pairwise

import numpy as np

from dupex_spacy import read
from dupex_spacy.document.placeholders import Finder
from dupex_spacy.document.tokens import Tokens, concatenate, renamed
from dupex_spacy.document.tokens.recipe import Recipe
from dupex_spacy.findings.corpus import Corpus
from dupex_spacy.findings.variants.checks.edit_features import edit_features
from dupex_spacy.findings.variants.checks.words import proposed_edits
from dupex_spacy.findings.variants.drifts.features import drift_features
from dupex_spacy.findings.variants.drifts.find import find_drifts
from dupex_spacy.findings.variants.drifts.judging import is_artefact, slip_features
from dupex_spacy.findings.variants.find import text_of
from dupex_spacy.findings.variants.slips import all_suspects, usage_of
from dupex_spacy.findings.variants.usage.usage import keys_of, usage_of_language
from dupex_spacy.lang import NEUTRAL, lexicon
from dupex_spacy.settings import Settings

from .notes import FOLD_OF, FOLDS, SEED, hits, noted_ranges, places_of
from .planting import Planter

PART = 25_000  # tokens: a long contract
# A suspect so close to a slip, in characters, that it says nothing either way.
CLOSE = 25
NO_LANGUAGE = usage_of_language(NEUTRAL)
# The other two laws and every second contract are left for reading.
GERMAN = ("bgb", "gg")
# The checks that find enough noted slips to learn from.
NOTED = str.split("words doubles brackets capitals endings openings numbering references drifts")


def corpus_of(sections, language="en"):
    return Corpus(sections, Recipe(Settings(lang=language), Finder(language)).tokens(sections))


def whole_code(titles):
    """One corpus, and the positions of each title in it."""
    sections = [section for corpus in titles.values() for section in corpus.sections]
    edges = np.cumsum([0, *(len(corpus.tokens.symbols) for corpus in titles.values())]).tolist()
    outlines = [outline for corpus in titles.values() for outline in corpus.outlines]
    tokens = concatenate([corpus.tokens for corpus in titles.values()])
    corpus = Corpus(sections, tokens, outlines=outlines)
    return corpus, {t: range(*ends) for t, ends in zip(titles, pairwise(edges), strict=True)}


def parts_of(corpus, size=PART):
    """The index of each part's first section, and the part."""
    tokens = corpus.tokens
    cuts = tokens.bounds.searchsorted(np.arange(0, len(tokens.symbols), size))
    for low, high in pairwise(np.unique([*cuts, len(corpus.sections)]).tolist()):
        span = slice(tokens.bounds[low], tokens.bounds[high])
        used = np.unique(tokens.symbols[span])[1:]
        names = np.zeros(len(tokens.vocabulary), np.int32)
        names[used] = np.arange(len(used))
        arrays = renamed(tokens.symbols[span], names), tokens.starts[span], tokens.ends[span]
        bounds = tokens.bounds[low : high + 1] - span.start
        part = Tokens(list(tokens.words(used)), *arrays, bounds, tokens.language)
        yield low, Corpus(corpus.sections[low:high], part, outlines=corpus.outlines[low:high])


def judged(corpus, language, code="en"):
    text = text_of(corpus, code)
    return text.judge_by(usage_of(text), language, is_counted=True)


class Table:
    """The features of many suspects, whether each is a slip, and its fold."""

    def __init__(self):
        self.parts = []

    def add(self, features, is_slip, is_close, fold):
        kept = np.array(is_slip, bool) | ~np.array(is_close, bool)
        named = {**features, "is_slip": is_slip, "fold": np.full(len(kept), fold)}
        self.parts.append({name: np.asarray(c, np.float32)[kept] for name, c in named.items()})

    def columns(self):
        return {name: np.concatenate([p[name] for p in self.parts]) for name in self.parts[0]}


def suspects_of(text, drifts):
    """Those of each check that has any: its name, their starts and stops, and their features."""
    yield from (suspects[:4] for suspects in all_suspects(text) if len(suspects.starts))
    every = drifts
    if drifts := [v for v in drifts if v.position in text.judged and not is_artefact(text, v)]:
        starts = np.array([v.position for v in drifts])
        stops = starts + [len(v.found.split()) for v in drifts]
        features = drift_features(text, drifts, every)
        yield "differences", starts, stops, features
        rows, features = slip_features(text, drifts, features)
        if len(rows):
            yield "drifts", starts[rows], stops[rows], features


def noted_texts(data, titles, languages):
    """The odd titles, each alone, in parts and in the Code; and German law, which has no notes.

    Each text comes with its drifts and its fold.
    """

    def alone(corpus, language, fold, code="en"):
        return judged(corpus, language, code), find_drifts(corpus, Settings(lang=code)), fold

    for title, fold in FOLD_OF.items():
        yield alone(titles[title], languages[fold], fold)
        for i, (_, part) in enumerate(parts_of(titles[title])):
            yield alone(part, languages[fold] if i % 3 else NO_LANGUAGE, fold)
    for fold, name in enumerate(GERMAN):
        yield alone(corpus_of(read(data / "de" / f"{name}.md"), "de"), NO_LANGUAGE, fold, "de")
    # With the titles of a fold side by side, one pass judges them all.
    code, positions = whole_code({title: titles[title] for title in [*FOLD_OF, *titles]})
    text, drifts, _ = alone(code, NO_LANGUAGE, None)
    for fold, names in enumerate(FOLDS):
        text.judged = range(positions[names[0]].start, positions[names[-1]].stop)
        yield text.judge_by(text.usage, languages[fold], is_counted=True), drifts, fold


def noted_examples(data, titles, languages):
    """For each check that learns from notes, its suspects."""
    tables = defaultdict(Table)
    ranges = noted_ranges(data, [s for title in FOLD_OF for s in titles[title].sections])
    for text, drifts, fold in noted_texts(data, titles, languages):
        for check, starts, stops, features in suspects_of(text, drifts):
            if check in NOTED:
                places = places_of(text, starts, stops)
                places = [(text.corpus.sections[i].id, a, b) for i, a, b in places]
                is_slip = [bool(hits(ranges, *place)) for place in places]
                is_close = [bool(hits(ranges, id, a - CLOSE, a + CLOSE)) for id, a, _ in places]
                tables[check].add(features, is_slip, is_close, fold)
    return {check: tables[check].columns() for check in NOTED}


def planted_examples(data, titles, languages):
    """The edits that are proposed in text with plants. One that undoes a plant is a slip."""
    table = Table()

    def planted(sections, seed, code="en"):
        sections, plants = Planter(sections, lexicon(code), f"{SEED} {seed}").plant(sections)
        by_section = defaultdict(list)
        for plant in plants:
            by_section[plant.section].append(plant)
        return corpus_of(sections, code), by_section

    def add(text, plants, first, fold):
        edits, is_slip, is_close = proposed_edits(text), [], []
        starts = edits["position"].astype(np.int64)
        places = places_of(text, starts, starts + edits["found_length"])
        for (index, start, end), edit in zip(places, edits, strict=True):
            near = [
                p for p in plants[first + index] if p.start - CLOSE < end and start < p.end + CLOSE
            ]
            is_close.append(bool(near))
            is_slip.append(any(undoes(edit, start, end, plant) for plant in near))
        table.add(edit_features(text, edits), is_slip, is_close, fold)

    for title, fold in FOLD_OF.items():
        corpus, plants = planted(titles[title].sections, title)
        add(judged(corpus, languages[fold]), plants, 0, fold)
        for i, (first, part) in enumerate(parts_of(corpus)):
            if i % 2:
                add(judged(part, languages[fold] if i % 3 else NO_LANGUAGE), plants, first, fold)
    contracts = read(data / "contracts")[::2]
    for fold in range(len(FOLDS)):
        corpus, plants = planted(contracts, fold)
        for first, part in parts_of(corpus, 1) if fold else [(0, corpus)]:
            add(judged(part, languages[fold]), plants, first, fold)
        for name in GERMAN:
            corpus, plants = planted(read(data / "de" / f"{name}.md"), fold, "de")
            for first, part in parts_of(corpus) if fold % 2 else [(0, corpus)]:
                add(judged(part, NO_LANGUAGE, "de"), plants, first, fold)
    return table.columns()


def undoes(edit, start, end, plant):
    usual = edit["usual"][0] == (keys_of([plant.usual])[0] if plant.usual else 0)
    is_like = bool(edit["found_length"]) == (plant.end > plant.start)
    return usual and is_like and start <= plant.end and plant.start <= end
