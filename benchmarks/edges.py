"""How many of the first 25 phrases dangle, or cut a name or a compound.

The check reads the characters around each copy, and shares no word list with the package.
A phrase is faulty if most of its copies are.
"""

import argparse
import re
from pathlib import Path

from dupex_spacy import mine, read

CORPORA = [
    *("usc-2019/title-15.jsonl.gz", "usc-2019/title-21.jsonl.gz", "contracts"),
    *("docx/cp-psa.docx", "docx/cp-csa-ai.docx", "html/gdpr.html"),
]
FIRST = 25
OPENS_BADLY = re.compile(r"(?i)(of|and|or|than|s)\b")
ENDS_BADLY = re.compile(
    r"(?i)\b(the|an?|any|such|each|other|this|that|its|which|who|of|in|on|at|to|by|for|from|with"
    r"|under|as|than|and|or|if|not|is|are|be|has|have|shall|may|must|will)$"
)
CAPITALISED = r"\b[A-Z][a-z]+"
LINK = r" (?:(?:of|on|for) (?:the )?)?"


def cuts(before, after):
    """Whether a cut between these texts falls in a compound or a name."""
    if re.search(r"\w[-’']?\Z", before) and re.match(r"[-’']?\w", after):
        return True
    joined = f"{before}|{after}"
    within = (
        rf"(?<![.:;—)] ){CAPITALISED}(?:\|{LINK}|{LINK}\||( of| on| for)\| (the )?){CAPITALISED}"
    )
    return bool(re.search(within, joined))


def fault_of(place):
    text = place.source.text
    ends_clause = re.match(r"\s*[.,;:\n]", text[place.end :])
    if OPENS_BADLY.match(place.text) or (ENDS_BADLY.search(place.text) and not ends_clause):
        return "dangles"
    edges = ((text[max(at - 40, 0) : at], text[at : at + 40]) for at in (place.start, place.end))
    return "cuts" if any(cuts(*edge) for edge in edges) else ""


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    data = parser.parse_args().data
    for name in CORPORA:
        phrases, faulty = mine(read(data / name)).phrases[:FIRST], []
        for phrase in phrases:
            faults = list(filter(None, map(fault_of, phrase.occurrences)))
            if 2 * len(faults) > phrase.count:
                faulty.append(f"  {faults[0]}: {phrase.wording[:60]} ... {phrase.wording[-40:]}")
        print(f"{name}: {len(faulty)} of {len(phrases)}", *faulty, sep="\n")


if __name__ == "__main__":
    main()
