"""How many of a title's first 50 variants are worth a drafter's look, by model-labelled verdicts.

A variant is worth a look unless its own sentence or subject matter explains the difference.
"""

import argparse
import csv
from pathlib import Path

from dupex_spacy import mine, read

LABELS = Path(__file__).with_name("top_variants_labels.csv")
TITLES = ("15", "49")
TOP = 50


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    data = parser.parse_args().data
    with open(LABELS, encoding="utf-8") as file:
        labels = {(row["title"], row["id"]): row["worth_a_look"] for row in csv.DictReader(file)}
    for title in TITLES:
        result = mine(read(data / "usc-2019" / f"title-{title}.jsonl.gz"))
        verdicts = []
        for variant in result.variants[:TOP]:
            verdicts.append(labels.get((title, variant.id)))
            if verdicts[-1] is None:
                place = variant.occurrences[0]
                text = result.sections[place.index].text
                around = text[max(place.start - 130, 0) : place.start], text[place.end :][:90]
                counts = f"{variant.usual_count}:{variant.count} [{variant.usual}|{variant.found}]"
                print("no label:", variant.id, counts, repr(f"<{place.text}>".join(around)))
        print(
            f"Title {title}: {verdicts.count('yes')} of {TOP}, of {len(result.variants):,} in all"
        )


if __name__ == "__main__":
    main()
