"""How many copied passages are found: sections that are alike, planted clauses, and at scale."""

import argparse
import random
import re
import time
from collections import Counter
from pathlib import Path

import numpy as np
from rapidfuzz import process
from rapidfuzz.distance import Indel

from dupex_spacy import Section, read
from dupex_spacy.document.placeholders import Finder
from dupex_spacy.document.tokens.recipe import Recipe
from dupex_spacy.findings.clones.find import find_clones
from dupex_spacy.findings.corpus import Corpus
from dupex_spacy.processes import collector_paused
from dupex_spacy.progress import silent

WORD = re.compile(r"[^\W_]+")
RECIPE = Recipe(finder=Finder())


@collector_paused()
def clones_of(sections):
    return find_clones(Corpus(sections, RECIPE.tokens(sections)), RECIPE, silent)


def alike_sections(sections, least_words):
    """Every pair that has 80% of its words in common, by comparing all with all."""
    letters = {}
    texts = {
        index: "".join(letters.setdefault(word, chr(len(letters) + 1)) for word in words)
        for index, section in enumerate(sections)
        if len(words := WORD.findall(section.text.lower())) >= least_words
    }
    indexes, own = list(texts), list(texts.values())
    scores = process.cdist(own, own, scorer=Indel.normalized_similarity, score_cutoff=0.8)
    return [(indexes[a], indexes[b]) for a, b in np.argwhere(np.triu(scores, 1))]


def pairs_found(sections, clones, least_words):
    """A pair is found if two clones with a copy in each section cover 70% of both."""
    sizes = {}
    for clone in clones:
        for copy in clone.occurrences:
            own = sizes.setdefault(copy.index, Counter())
            own[clone.id] = max(own[clone.id], len(copy.text) / len(sections[copy.index].text))
    pairs, found = alike_sections(sections, least_words), 0
    for pair in pairs:
        one, other = (sizes.get(index, Counter()) for index in pair)
        found += sum(share for _, share in (one & other).most_common(2)) >= 0.7
    return found, len(pairs)


def overlap(sections, clones):
    """Of the text that is in a clone, the share that is in several."""
    depths = [np.zeros(len(section.text), np.int16) for section in sections]
    for copy in (copy for clone in clones for copy in clone.occurrences):
        depths[copy.index][copy.start : copy.end] += 1
    depth = np.concatenate(depths)
    return np.count_nonzero(depth > 1) / max(np.count_nonzero(depth), 1)


def planted(contracts, rng, count=100):
    """Copy sentences from one contract to another, edit one word in eight and add a limb."""
    texts = [contract.text for contract in contracts]
    sentence = re.compile(r"(?<=[a-z]{3}\. )[A-Z][^.\n]{250,900}[a-z]{3}\.(?= [A-Z]|\s*\n)")
    clauses = [(i, match[0]) for i, text in enumerate(texts) for match in sentence.finditer(text)]
    vocabulary = WORD.findall(" ".join(texts).lower())
    plants, insertions = [], {}
    for source, clause in rng.sample(clauses, count):
        words = clause[:-1].split()
        for at in rng.sample(range(1, len(words) - 1), len(words) // 8):
            words[at] = rng.choice(
                [rng.choice(vocabulary), "", f"{words[at]} {rng.choice(vocabulary)}"]
            )
        limb = ", provided that " + " ".join(rng.choice(clauses)[1].split()[1:13]).strip(",;:")
        at = rng.choice([len(words), rng.randrange(5, len(words))])
        edited = " ".join(filter(None, [*words[:at], limb, *words[at:]])).replace(" ,", ",") + "."
        target = rng.choice([i for i in range(len(texts)) if i != source])
        ends = [match.end() for match in re.finditer(r"[a-z]{3}\.(?=\s+[A-Z0-9(])", texts[target])]
        insertions.setdefault(target, {})[rng.choice(ends or [0])] = edited
        plants.append((source, clause, target, edited))
    for target, own in insertions.items():
        for at in sorted(own, reverse=True):
            texts[target] = f"{texts[target][:at]} {own[at]} {texts[target][at:]}"
    plants = [p for p in plants if p[1] in texts[p[0]] and p[3] in texts[p[2]]]
    return [Section(id=str(i), text=text) for i, text in enumerate(texts)], plants


def holds(clone, section, index, clause):
    """Whether a copy has 90% of the clause, and is at most half as long again."""
    start = section.text.index(clause)
    return any(
        min(copy.end, start + len(clause)) - max(copy.start, start) >= 0.9 * len(clause)
        and len(copy.text) <= 1.5 * len(clause)
        for copy in clone.occurrences
        if copy.index == index
    )


def planted_found(contracts, seed):
    sections, plants = planted(contracts, random.Random(seed))
    clones = clones_of(sections)
    found = sum(
        any(holds(c, sections[a], a, one) and holds(c, sections[b], b, other) for c in clones)
        for a, one, b, other in plants
    )
    return found, len(plants)


def filled_in(contract, count):
    """Copies of one contract, each with other numbers and another name in every 200 words."""
    rng, words = random.Random(0), contract.text.split(" ")
    for index in range(count):
        own = [
            re.sub(r"\d", lambda _: str(rng.randrange(10)), w) if w[:1] == "$" else w for w in words
        ]
        own[100::200] = [f"Party{rng.randrange(count)}" for _ in own[100::200]]
        yield Section(id=str(index), text=" ".join(own))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--titles", nargs="*", default=["15", "12", "20", "49"])
    parser.add_argument("--copies", nargs="*", type=int, default=[500, 5000])
    args = parser.parse_args()
    for title in args.titles:
        sections = read(args.data / "usc-2019" / f"title-{title}.jsonl.gz")
        clones = clones_of(sections)
        counts = [f"{a} of {b}" for a, b in (pairs_found(sections, clones, n) for n in (100, 25))]
        print(f"Title {title}: {counts[0]} pairs of 100 words or more; {counts[1]} of 25 or more")
        print(f"  {len(clones):,} clones; {overlap(sections, clones):.0%} of their text in several")
    contracts = read(args.data / "contracts")
    found, total = np.sum([planted_found(contracts, seed) for seed in range(5)], axis=0)
    print(f"Planted clauses found whole: {found} of {total}")
    form = min(contracts, key=lambda contract: abs(len(contract.text) - 10_000))
    for count in args.copies:
        sections = list(filled_in(form, count))
        corpus, start = Corpus(sections, RECIPE.tokens(sections)), time.process_time()
        with collector_paused():
            headings = sum(len(outline.headings) for outline in corpus.outlines)
            outlined = time.process_time()
            clones = find_clones(corpus, RECIPE, silent)
        print(
            f"{count:,} copies: {len(clones)} clones, the first with {clones[0].count:,} copies; "
            f"CPU: {time.process_time() - outlined:.2f} s, after {outlined - start:.2f} s for the "
            f"outlines with their {headings:,} headings, which all findings share"
        )


if __name__ == "__main__":
    main()
