"""Tables of suspects to learn from, in corpora of every size, with and without a language."""

from collections import defaultdict
from itertools import pairwise

import numpy as np

from dupex_spacy import read
from dupex_spacy.document.placeholders import Finder
from dupex_spacy.document.tokens import Tokens, concatenate, renamed
from dupex_spacy.document.tokens.recipe import Recipe
from dupex_spacy.findings.corpus import Corpus
from dupex_spacy.findings.variants.checks.words import odd_words
from dupex_spacy.findings.variants.drifts.find import find_drifts
from dupex_spacy.findings.variants.drifts.judging import drift_suspects
from dupex_spacy.findings.variants.find import text_of
from dupex_spacy.findings.variants.slips import all_suspects, usage_of
from dupex_spacy.findings.variants.usage.usage import keys_of, usage_of_language
from dupex_spacy.lang import NEUTRAL, lexicon
from dupex_spacy.settings import Settings

from .notes import FOLD_OF, FOLDS, hits, noted_ranges, places_of
from .planting import Planter

PART = 25_000  # tokens: a long contract
# A suspect so close to a slip, in characters, that it says nothing either way.
CLOSE = 25
NO_LANGUAGE = usage_of_language(NEUTRAL)
# The other two laws and every second contract are left for reading.
GERMAN = ("bgb", "gg")


def corpus_of(sections, language="en"):
    return Corpus(sections, Recipe(Settings(lang=language), Finder(language)).tokens(sections))


def whole_code(titles):
    """One corpus, and the positions of each title in it."""
    sections = [section for corpus in titles.values() for section in corpus.sections]
    edges = np.cumsum([0, *(len(corpus.tokens.symbols) for corpus in titles.values())]).tolist()
    corpus = Corpus(sections, concatenate([corpus.tokens for corpus in titles.values()]))
    return corpus, {t: range(*own) for t, own in zip(titles, pairwise(edges), strict=True)}


def parts_of(corpus, size=PART):
    """The index of each part's first section, and the part."""
    tokens = corpus.tokens
    cuts = tokens.bounds.searchsorted(np.arange(0, len(tokens.symbols), size))
    for low, high in pairwise(np.unique([*cuts, len(corpus.sections)]).tolist()):
        own = slice(tokens.bounds[low], tokens.bounds[high])
        used = np.unique(tokens.symbols[own])[1:]
        names = np.zeros(len(tokens.vocabulary), np.int32)
        names[used] = np.arange(len(used))
        arrays = renamed(tokens.symbols[own], names), tokens.starts[own], tokens.ends[own]
        bounds = tokens.bounds[low : high + 1] - own.start
        part = Tokens(list(tokens.words(used)), *arrays, bounds, tokens.language)
        yield low, Corpus(corpus.sections[low:high], part)


def judged(corpus, language, code="en"):
    text = text_of(corpus, code)
    return text.judge_by(usage_of(text), language, is_counted=True)


class Table:
    """The features of many suspects, whether each is a slip, and its fold."""

    def __init__(self):
        self.parts = []

    def add(self, suspects, is_slip, is_close, fold):
        kept = np.array(is_slip, bool) | ~np.array(is_close, bool)
        columns = {**suspects.features, "is_slip": is_slip, "fold": np.full(len(kept), fold)}
        self.parts.append(
            {name: np.asarray(own, np.float32)[kept] for name, own in columns.items()}
        )

    def columns(self):
        return {name: np.concatenate([own[name] for own in self.parts]) for name in self.parts[0]}


def noted_examples(data, titles, languages):
    """For each check, its suspects in the odd titles: each alone, in parts, and in the Code."""
    tables = defaultdict(Table)
    code, positions = whole_code(titles)
    ranges = noted_ranges(data, code.sections)

    def add(text, fold, drifts=None):
        if drifts is None:
            drifts = find_drifts(text.corpus, Settings(lang=text.language_code))
        drifts = [drift for drift in drifts if text.is_judged(drift.occurrences[0])]
        for suspects in (*all_suspects(text), drift_suspects(text, drifts)):
            if suspects.features is not None and len(suspects.starts):
                places = [
                    (text.corpus.sections[i].id, a, b) for i, a, b in places_of(text, suspects)
                ]
                is_slip = [bool(hits(ranges, *place)) for place in places]
                is_close = [
                    id in ranges and bool(hits(ranges, id, a - CLOSE, a + CLOSE))
                    for id, a, _ in places
                ]
                tables[suspects.check].add(suspects, is_slip, is_close, fold)

    for title, fold in FOLD_OF.items():
        add(judged(titles[title], languages[fold]), fold)
        for i, (_, part) in enumerate(parts_of(titles[title])):
            add(judged(part, languages[fold] if i % 3 else NO_LANGUAGE), fold)
    for fold, name in enumerate(GERMAN):
        add(judged(corpus_of(read(data / "de" / f"{name}.md"), "de"), NO_LANGUAGE, "de"), fold)
    text, drifts = judged(code, NO_LANGUAGE), find_drifts(code, Settings())
    for title, fold in FOLD_OF.items():
        text.judged = positions[title]
        add(text.judge_by(text.own, languages[fold], is_counted=True), fold, drifts)
    return {check: table.columns() for check, table in tables.items()}


def planted_examples(data, titles, languages):
    """The edits that are proposed in text with plants. One that undoes a plant is a slip."""
    table = Table()

    def planted(sections, seed, code="en"):
        sections, plants = Planter(sections, lexicon(code), seed).plant(sections)
        by_section = defaultdict(list)
        for plant in plants:
            by_section[plant.section].append(plant)
        return corpus_of(sections, code), by_section

    def add(text, plants, first, fold):
        suspects, is_slip, is_close = odd_words(text), [], []
        for (index, start, end), edit in zip(
            places_of(text, suspects), suspects.edits, strict=True
        ):
            near = [
                p for p in plants[first + index] if p.start - CLOSE < end and start < p.end + CLOSE
            ]
            is_close.append(bool(near))
            is_slip.append(any(undoes(edit, start, end, plant) for plant in near))
        table.add(suspects, is_slip, is_close, fold)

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
