"""What each hand-set weight of the variants does: the suspects that cross the line without it.

The texts are contracts, Word files, the GDPR and German law, which no notes cover. So read what
`--show` prints, and drop a weight that moves nothing, or as many slips as noise.
"""

import argparse
from collections import defaultdict
from pathlib import Path

import numpy as np

from benchmarks.ranker.examples import corpus_of, judged, suspects_of
from dupex_spacy import read
from dupex_spacy.findings.variants.drifts.find import find_drifts
from dupex_spacy.findings.variants.ranker import shipped_ranker
from dupex_spacy.findings.variants.usage.usage import usage_of_language
from dupex_spacy.findings.variants.weights import LEAST_DRIFT, LEAST_SCORE, WEIGHTS
from dupex_spacy.settings import Settings

TEXTS = {"contracts/*": "en", "docx/*": "en", "html/gdpr*": "en", "terms/*": "en", "de/*": "de"}


def moved_in(path, language):
    """The check, the feature, the score without its weight, and the place in its context."""
    corpus = corpus_of(read(path), language)
    text = judged(corpus, usage_of_language(language), language)
    drifts = find_drifts(corpus, Settings(lang=language))
    for check, starts, stops, features in suspects_of(text, drifts):
        least = LEAST_DRIFT if check in ("drifts", "differences") else LEAST_SCORE
        scores = shipped_ranker().scores(check, features, len(starts))
        for name, weight in WEIGHTS[check][1].items():
            without = scores / (scores + (1 - scores) * np.exp(weight * features[name]))
            for row in np.flatnonzero((scores >= least) != (without >= least)):
                start, stop = starts[row], stops[row]
                first, last = text.sentence(start)
                parts = (max(start - 8, first), start), (start, stop), (stop, min(stop + 6, last))
                yield (
                    check,
                    name,
                    without[row],
                    "{} «{}» {}".format(*(text.spelt(*p) for p in parts)),
                )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--show", type=int, default=0, help="print so many places of each")
    args, moved = parser.parse_args(), defaultdict(list)
    for pattern, language in TEXTS.items():
        for path in sorted(args.data.glob(pattern)):
            for check, name, score, place in moved_in(path, language):
                moved[check, name].append(f"    {score:.2f} {place}")
    for check, (_, weights) in WEIGHTS.items():
        for name, weight in weights.items():
            places = sorted(moved[check, name], reverse=True)
            print(f"{check}: {name} ({weight:+}) {'adds' if weight > 0 else 'hides'} {len(places)}")
            print(*places[: args.show], sep="\n", end="\n" * bool(places[: args.show]))


if __name__ == "__main__":
    main()
