"""Both searches on every title of the US Code, beside the results that the paper published."""

import argparse
import csv
from pathlib import Path
from statistics import median

from dupex_spacy import read
from dupex_spacy.document.placeholders import Finder
from dupex_spacy.document.tokens.recipe import Recipe
from dupex_spacy.findings.corpus import Corpus
from dupex_spacy.mining.model import Model
from dupex_spacy.run import search
from dupex_spacy.settings import SEARCHES, Settings


def models(path, searches):
    sections = read(path)
    corpus = Corpus(sections, Recipe(Settings(boundaries="section"), Finder()).tokens(sections))
    return {
        name: Model(corpus.tokens.vocabulary, search(corpus, Settings(search=name)))
        for name in searches
    }


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--search", choices=["paper"], help="leave out the deep search")
    args = parser.parse_args()
    folder = args.data / "usc-2019"
    with open(folder / "published.csv", encoding="utf-8") as file:
        published = list(csv.DictReader(file))
    theirs, paper, deep, exact = [], [], [], 0
    print("title published paper deep")
    for row in published:
        path = folder / f"title-{int(row['title']):02}.jsonl.gz"
        found = models(path, [args.search] if args.search else SEARCHES)
        theirs.append(float(row["compression_percent"]))
        paper.append(100 * found["paper"].compression)
        deep += [100 * found["deep"].compression] if "deep" in found else []
        print(row["title"], *(f"{values[-1]:.1f}" for values in (theirs, paper, deep) if values))
        longest = " ".join(found["paper"].patterns[0].tokens)
        exact += longest == row["longest_pattern"]
        if longest != row["longest_pattern"]:
            print(f"    published: {row['longest_pattern']}\n    ours:      {longest}")

    gaps = [abs(ours - other) for ours, other in zip(paper, theirs, strict=True)]
    print(f"\nmedian compression: published {median(theirs):.1f}%, paper {median(paper):.1f}%")
    print(f"within 1.5 points: {sum(gap <= 1.5 for gap in gaps)} of {len(gaps)} titles")
    print(f"difference: median {median(gaps):.2f}, largest {max(gaps):.2f} points")
    print(f"exactly the published longest pattern: {exact} titles")
    if deep:
        leads = [ours - other for ours, other in zip(deep, paper, strict=True)]
        print(f"deep search: median {median(deep):.1f}%")
        print(f"its lead: least {min(leads):.1f}, median {median(leads):.1f} points")


if __name__ == "__main__":
    main()
