"""A toy kind of finding: words in capitals."""

import re

from dupex_spacy.findings.finding import Check, Finding, Kind, stable_id


def find_shouts(result, progress):
    places = {}
    for index, section in enumerate(result.sections):
        for word in re.finditer(r"\b[A-Z]{4,}\b", section.text):
            places.setdefault(word[0], []).append(result.corpus.occurrence(index, *word.span()))
    for word, own in sorted(places.items(), key=lambda item: -len(item[1])):
        yield Finding(stable_id("s", word), f"{word} is shouted.", {"letters": len(word)}, own)


SHOUTS = Kind(
    "shouts",
    "Words in capitals",
    find_shouts,
    label="SHOUT",
    check=Check("shouted-word", "note", "A word is in capitals.", "Write it in small letters."),
)
TEXTS = ["The tenant shall NEVER sublet.", "Pets are NEVER allowed.", "Pay in CASH only."]
NEVER = stable_id("s", "NEVER")
