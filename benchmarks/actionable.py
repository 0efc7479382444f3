"""How many of the first ten phrases, families and refactorings lead to an edit (model-labelled).

A label is "yes" only if the edit can be named, keeps the meaning, and is one that a drafter who
revises the document would make. A doubt is a "no".

- Phrase: use a term that is defined; define one for a name, list or description that stands three
  times in one document; state a whole rule once for three places; or bring a stray wording into
  line. Not a customary formula, a stem, a fragment, a short name, or what only
  separate documents share.
- Family: two of its wordings say the same and could change places, in one document or title.
- Refactoring: it can be pasted in, and is worth it.

Phrases that are folded into a clone are left out. "Above the line" is what the page puts forward.
"""

import argparse
import csv
from collections import Counter
from itertools import chain
from pathlib import Path

import spacy

from dupex_spacy import mine, read
from dupex_spacy.findings.kinds import FAMILIES, PHRASES, REFACTORINGS
from dupex_spacy.prose import flat, head
from dupex_spacy.reports.leading import leading

LABELS = Path(__file__).with_name("actionable_labels.csv")
GERMAN = "more-formats/de-gii.xml"
CORPORA = {
    "Titles": [f"usc-2019/title-{number}.jsonl.gz" for number in ("33", "38", "46")],
    "Contracts": [f"contracts/{number}*" for number in ("044", "058", "082", "092", "100", "104")],
    "Other laws": ["more-formats/ca-justice-laws.xml", "akn/za-cpt-fire.xml", GERMAN],
}
KINDS, FIRST = (PHRASES, FAMILIES, REFACTORINGS), 10


def unlabelled(finding):
    place = finding.occurrences[-1]
    text, files = place.source.text, {copy.source.file for copy in finding.occurrences}
    around = text[max(place.start - 40, 0) : place.start], text[place.end : place.end + 30]
    counts = [len(part.occurrences) for part in getattr(finding, "wordings", [finding])]
    said = f"{finding.id} {counts} in {len(files)}: {head(finding.headline, 260)}"
    return f"  no label: {said} // {flat('…'.join(around))}"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    data = parser.parse_args().data
    with open(LABELS, encoding="utf-8") as file:
        labels = {(row["corpus"], row["id"]): row["edit"] for row in csv.DictReader(file)}
    edits, listed = Counter(), Counter()
    for sort, name in ((sort, name) for sort, names in CORPORA.items() for name in names):
        nlp = spacy.blank("de") if name == GERMAN else None
        result, cells = mine(read(*sorted(data.glob(name))), nlp), []
        for which in KINDS:
            kind, found = which.name, [f for f in result.findings(which) if not f.is_folded]
            lists = {kind: found[:FIRST], f"{kind} above the line": leading(which, found)[:FIRST]}
            for finding in dict.fromkeys(chain(*lists.values())):
                if (name, finding.id) not in labels:
                    print(unlabelled(finding))
            for key, first in lists.items():
                count = sum(labels.get((name, finding.id)) == "yes" for finding in first)
                for group in ("All", sort):
                    listed[group, key] += len(first)
                    edits[group, key] += count
                cells.append(f"{count} of {len(first)}" + f" {kind}" * (key == kind))
        print(f"{name}:", ", ".join(map("{} ({})".format, cells[::2], cells[1::2])))
    for group, key in sorted(listed):
        yes, count = edits[group, key], listed[group, key]
        print(f"{group}: {yes} of {count} {key} ({yes / max(count, 1):.0%})")


if __name__ == "__main__":
    main()
