"""How many of the slips that the Code's editors have noted stand among the first places.

Each title is scored by the ranker and the usage of its fold, which `benchmarks.ranker` writes.
"""

import argparse
import json
from pathlib import Path

from benchmarks.ranker.__main__ import OUT, read_titles
from benchmarks.ranker.examples import judged, whole_code
from benchmarks.ranker.notes import FOLD_OF, FOLDS, hits, noted_ranges
from dupex_spacy.findings.variants.drifts.find import find_drifts
from dupex_spacy.findings.variants.find import variants_in
from dupex_spacy.findings.variants.ranker import RANKER_FILE, Ranker
from dupex_spacy.findings.variants.slips import find_slips
from dupex_spacy.findings.variants.usage.usage import LANGUAGE_FILE, Usage
from dupex_spacy.processes import collector_paused
from dupex_spacy.settings import Settings

ALONE = ("05", "07", "15", "19", "21", "25", "29", "31", "33", "43", "49")


def fold_models():
    for folder in (OUT / f"fold-{fold}" for fold in range(len(FOLDS))):
        if not folder.is_dir():
            raise SystemExit(f"{folder} is missing; run python -m benchmarks.ranker first")
        usage = Usage.from_bytes((folder / LANGUAGE_FILE).read_bytes())
        yield Ranker(json.loads((folder / RANKER_FILE).read_bytes())), usage


def slips_among(places, ranges):
    return len({slip for p in places for slip in hits(ranges, p.section, p.start, p.end)})


def each_alone(titles, models, ranges):
    lists = []
    for title in ALONE:
        ranker, usage = models[FOLD_OF[title]]
        drifts = find_drifts(titles[title], Settings())
        text = judged(titles[title], usage)
        variants = variants_in(text, drifts, find_slips(text, ranker), ranker)
        lists.append([place for variant in variants for place in variant.occurrences])
    for first in (20, 200):
        count = sum(slips_among(places[:first], ranges) for places in lists)
        print(
            f"| {len(ALONE)} titles, each alone: the first {first} of each | {count} |", flush=True
        )


def as_one(code, positions, models, ranges):
    text, drifts, weighed = judged(code, models[0][1]), find_drifts(code, Settings()), []
    for fold, (ranker, usage) in zip(FOLDS, models, strict=True):
        with collector_paused():
            text.judge_by(text.usage, usage, is_counted=True)
            variants = variants_in(text, drifts, find_slips(text, ranker), ranker)
        for variant in variants:
            for place in variant.occurrences:
                if any(code.tokens.bounds.item(place.index) in positions[t] for t in fold):
                    weighed.append((variant.weight, place))
    places = [place for _, place in sorted(weighed, key=lambda pair: -pair[0])]
    for first in (100, 1000, len(places)):
        count = slips_among(places[:first], ranges)
        print(f"| The whole Code as one corpus: the first {first:,} in odd titles | {count} |")


def report(data, titles):
    models, (code, positions) = list(fold_models()), whole_code(titles)
    ranges = noted_ranges(data, code.sections)
    print(f"| Places | Noted slips, of {sum(map(len, ranges.values())):,} |\n|---|--:|")
    each_alone(titles, models, ranges)
    as_one(code, positions, models, ranges)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    data = parser.parse_args().data
    report(data, read_titles(data))


if __name__ == "__main__":
    main()
