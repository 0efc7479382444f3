"""How many of the first ten phrases, families and refactorings lead to an edit (model-labelled).

A finding leads to an edit if a drafter who may revise the text would define a term for it, state it
once, or settle on one of its wordings. Phrases that are folded into a clone are left out.
"""

import argparse
import csv
from collections import Counter
from pathlib import Path

import spacy

from dupex_spacy import mine, read
from dupex_spacy.prose import flat, head

LABELS = Path(__file__).with_name("actionable_labels.csv")
# No rule was developed on these.
CORPORA = [
    *("usc-2019/title-19.jsonl.gz", "usc-2019/title-30.jsonl.gz", "uslm/113publ67-uslm.xml"),
    *("contracts/06[046]*", "ecfr/ecfr-title1.xml", "akn/za-cpt-wastewater.xml"),
    *("html/dc-t28-ch38.html", "de/gg.md"),
]
KINDS, FIRST = ("phrases", "families", "refactorings"), 10


def unlabelled(finding):
    place = finding.occurrences[-1]
    text, files = place.source.text, {own.source.file for own in finding.occurrences}
    around = text[max(place.start - 40, 0) : place.start], text[place.end : place.end + 30]
    counts = [len(own.occurrences) for own in getattr(finding, "wordings", [finding])]
    said = f"{finding.id} {counts} in {len(files)}: {head(finding.headline, 260)}"
    return f"  no label: {said} // {flat('…'.join(around))}"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    data = parser.parse_args().data
    with open(LABELS, encoding="utf-8") as file:
        labels = {(row["corpus"], row["id"]): row["edit"] for row in csv.DictReader(file)}
    edits, listed = Counter(), Counter()
    for name in CORPORA:
        nlp = spacy.blank("de") if name.startswith("de/") else None
        result, cells = mine(read(*sorted(data.glob(name))), nlp), []
        for kind in KINDS:
            found = [finding for finding in getattr(result, kind) if not finding.is_folded][:FIRST]
            verdicts = [labels.get((name, finding.id)) for finding in found]
            for finding in (f for f, verdict in zip(found, verdicts, strict=True) if not verdict):
                print(unlabelled(finding))
            for finding, verdict in zip(found, verdicts, strict=True):
                for key in [kind, *[f"{kind} that are not minor"] * (not finding.is_minor)]:
                    listed[key] += 1
                    edits[key] += verdict == "yes"
            cells.append(f"{verdicts.count('yes')} of {len(found)} {kind}")
        print(f"{name}: {', '.join(cells)}")
    for kind in sorted(listed):
        print(f"All: {edits[kind]} of {listed[kind]} {kind} ({edits[kind] / listed[kind]:.0%})")


if __name__ == "__main__":
    main()
