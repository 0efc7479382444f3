"""How many planted one-word edits are flagged as variants, at the right place.

Passages are found on the raw words, so the choice owes nothing to our tokens or sentences.
"""

import argparse
import random
import re
from collections import Counter, defaultdict
from dataclasses import replace
from pathlib import Path

from dupex_spacy import mine, read

PASSAGE_WORDS = 13
LEAST_COPIES = 6
EDITS_A_ROUND = 100
CORPORA = {
    "Title 15": "usc-2019/title-15.jsonl.gz",
    "Title 20": "usc-2019/title-20.jsonl.gz",
    "Title 49": "usc-2019/title-49.jsonl.gz",
    "contracts": "contracts",
}


def frequent_passages(sections):
    """Each passage of 13 words that stands six times, with its section and word index."""
    words = [section.text.split() for section in sections]
    places = defaultdict(list)
    for i, split in enumerate(words):
        for j in range(len(split) - PASSAGE_WORDS + 1):
            places[" ".join(split[j : j + PASSAGE_WORDS])].append((i, j))
    return [copies for copies in places.values() if len(copies) >= LEAST_COPIES]


def choose_edits(sections, passages, rng):
    """One edit for each of some passages. No edit touches a copy of another chosen passage."""
    fillers = [word for section in sections for word in re.findall(r" ([a-z]+) ", section.text)]
    used, edits = set(), []
    for places in rng.sample(passages, len(passages)):
        covered = [(i, j + k) for i, j in places for k in range(PASSAGE_WORDS)]
        if used.intersection(covered) or len(set(covered)) < len(covered):
            continue
        (i, j), k = rng.choice(places), rng.randrange(PASSAGE_WORDS)
        word = list(re.finditer(r"\S+", sections[i].text))[j + k]
        filler, how = rng.choice(fillers), rng.choice(["changed", "added", "dropped"])
        if not word[0].isalpha() or filler == word[0].lower():
            continue
        new = {"changed": filler, "added": f"{filler} {word[0]}", "dropped": ""}[how]
        where = "first or last word" if k in (0, PASSAGE_WORDS - 1) else "inner word"
        used.update(covered)
        edits.append((i, word.start(), word.end(), new, where))
        if len(edits) == EDITS_A_ROUND:
            break
    return sorted(edits)


def plant(sections, edits):
    """The edited sections, and where each edit then stands."""
    sections, shifts, planted = list(sections), Counter(), []
    for i, start, end, new, where in edits:
        text, at = sections[i].text, start + shifts[i]
        sections[i] = replace(sections[i], text=text[:at] + new + text[end + shifts[i] :])
        shifts[i] += len(new) - (end - start)
        planted.append((i, at, at + len(new), where))
    return sections, planted


def missed(sections, planted):
    marks = defaultdict(list)
    for variant in mine(sections).variants:
        for place in variant.occurrences:
            marks[place.index].append(place)
    return [
        (i, start, end, where)
        for i, start, end, where in planted
        if not any(mark.start <= end + 1 and start - 1 <= mark.end for mark in marks[i])
    ]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--seeds", type=int, nargs="+", default=[1, 2, 3, 4, 5])
    parser.add_argument("--show", action="store_true", help="print each miss")
    args = parser.parse_args()
    print("| Corpus | All edits | Inner word | First or last word |\n|---|---|---|---|")
    for name, path in CORPORA.items():
        original = read(args.data / path)
        passages = frequent_passages(original)
        tried, lost = Counter(), Counter()
        for seed in args.seeds:
            edits = choose_edits(original, passages, random.Random(seed))
            sections, planted = plant(original, edits)
            tried.update(where for *_, where in planted)
            for i, start, end, where in missed(sections, planted):
                lost[where] += 1
                if args.show:
                    text = sections[i].text
                    around = text[max(start - 70, 0) : start], text[end : end + 70]
                    print(where, repr(f"{around[0]}<{text[start:end]}>{around[1]}"))
        counts = [(tried.total(), lost.total())]
        counts += [(tried[where], lost[where]) for where in ("inner word", "first or last word")]
        cells = [f"{n - m} of {n} ({1 - m / max(n, 1):.0%})" for n, m in counts]
        print(f"| {name} | {' | '.join(cells)} |")


if __name__ == "__main__":
    main()
