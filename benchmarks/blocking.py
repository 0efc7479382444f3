"""How many of the pairs that exact Ward puts together are also together when it runs in blocks."""

import argparse
from itertools import combinations
from pathlib import Path
from unittest.mock import patch

import numpy as np
from scipy.cluster.hierarchy import linkage
from scipy.spatial.distance import squareform

from dupex_spacy import mine, read
from dupex_spacy.findings.phrases.families import clustering, find

TITLES = ("07", "12", "15", "16", "20", "22", "29", "49")


def exact_merges(phrases):
    vectors = clustering.term_vectors(phrases)
    cosines = squareform((vectors @ vectors.T).toarray(), checks=False)
    names = list(range(len(phrases)))
    for left, right, distance, _ in linkage(np.sqrt(np.maximum(2 - 2 * cosines, 0)), "ward"):
        if distance <= clustering.CUT:
            names.append(names[int(left)])
            yield names[int(left)], names[int(right)], distance


def pairs_of(phrases, ward_merges):
    """The pairs in one cluster, and those in one family."""
    clusters = {}

    def watched(tokens):
        merges = list(ward_merges(tokens))
        for one, other, _ in merges:
            clusters[one] = clusters.pop(one, [one]) + clusters.pop(other, [other])
        return merges

    with patch.object(find, "ward_merges", watched):
        families = [[p.id for p in family.phrases] for family in find.find_families(phrases, "en")]
    return [
        {pair for group in groups for pair in combinations(sorted(group), 2)}
        for groups in (clusters.values(), families)
    ]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    data = parser.parse_args().data
    for title in TITLES:
        phrases = mine(read(data / "usc-2019" / f"title-{title}.jsonl.gz")).phrases
        both = zip(
            pairs_of(phrases, exact_merges), pairs_of(phrases, clustering.ward_merges), strict=True
        )
        kept = [f"{len(a & b):,} of {len(a):,} ({len(a & b) / len(a):.1%})" for a, b in both]
        print(
            f"Title {title}, {len(phrases):,} phrases: {kept[0]} in clusters, {kept[1]} in families"
        )


if __name__ == "__main__":
    main()
