"""How well `compare` marks two documents, how well it grades pairs of bills, and how fast.

python -m benchmarks.compare DATA_FOLDER [marking] [grading] [timing]
"""

import csv
import random
import re
import sys
import time
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from difflib import SequenceMatcher
from itertools import combinations
from pathlib import Path

import numpy as np
from rapidfuzz.distance import Indel

from dupex_spacy import Section, compare, read
from dupex_spacy.characters import normalise
from dupex_spacy.findings.redline.redline import Redline

FORMS = [f"docx/yc-safe-{name}.docx" for name in ("cap", "discount", "mfn")]
PAIRS = [*combinations(FORMS, 2), ("pdf/hr8752-rh.pdf", "billdtd/hr8752-rh.xml")]
WORD = re.compile(r"[^\W_]+")
GRADES, FOLDS, SHUFFLES = 5, 5, 10


def words_in(text: str) -> list[str]:
    return WORD.findall(normalise(text).text.lower())


def misplaced(redline: Redline) -> int:
    """The number of words that are not in exactly one place."""
    places = [place for pair in redline.pairs for place in (pair.first, pair.second)]
    starts = [[word.start() for word in WORD.finditer(s.text)] for s in redline.sections]
    counts = [np.zeros(len(own), int) for own in starts]
    for place in [*places, *redline.only_first, *redline.only_second]:
        own = starts[place.index]
        counts[place.index][bisect_left(own, place.start) : bisect_left(own, place.end)] += 1
    return sum(int((own != 1).sum()) for own in counts)


def marked_and_least(redline: Redline) -> tuple[int, int]:
    """The words in edits and in the only-lists, and those that a minimal word diff marks."""
    texts = [text for edit in redline.edits for text in (edit.usual, edit.found)]
    texts += [place.text for place in (*redline.only_first, *redline.only_second)]
    one, other = (words_in("\n".join(s.text for s in d.sections)) for d in redline.documents)
    return sum(len(words_in(text)) for text in texts), Indel.distance(one, other)


def macro_f1(truth: np.ndarray, guess: np.ndarray) -> float:
    table = np.bincount(truth * GRADES + guess, minlength=GRADES**2).reshape(GRADES, GRADES)
    return float(np.mean(2 * table.diagonal() / np.maximum(table.sum(0) + table.sum(1), 1)))


def cut_offs(scores: np.ndarray, grades: np.ndarray) -> np.ndarray:
    """Those with the highest macro-F1, exactly: a grade's F1 depends on its own two alone."""
    values = np.unique(scores)
    cuts = np.r_[-np.inf, (values[1:] + values[:-1]) / 2, np.inf]
    below = np.array([np.sort(scores[grades == g]).searchsorted(cuts) for g in range(GRADES)])
    guessed = below.sum(0)[None, :] - below.sum(0)[:, None]
    best, choices = np.where(np.isneginf(cuts), 0, -np.inf), []
    for own in below:
        f1 = 2 * (own[None, :] - own[:, None]) / np.maximum(guessed + own[-1], 1)
        totals = np.where(guessed >= 0, best[:, None] + f1, -np.inf)
        best = totals.max(0)
        choices.append(totals.argmax(0))
    chosen = [len(cuts) - 1]
    for choice in choices[:0:-1]:
        chosen.append(choice[chosen[-1]])
    return cuts[chosen[:0:-1]]


def cross_validated(scores: np.ndarray, grades: np.ndarray) -> Iterator[float]:
    """The macro-F1 on held-out folds, for each of several seeded ways to draw them."""
    for seed in range(SHUFFLES):
        folds = np.random.default_rng(seed).permutation(len(grades)) % FOLDS
        guess = np.zeros_like(grades)
        for held in (folds == fold for fold in range(FOLDS)):
            guess[held] = cut_offs(scores[~held], grades[~held]).searchsorted(scores[held])
        yield 100 * macro_f1(grades, guess)


def ratio(one: Sequence[str], other: Sequence[str], autojunk: bool) -> float:
    return SequenceMatcher(None, one, other, autojunk).ratio()


MEASURES: dict[str, Callable[[str, str], float]] = {
    "`compare`": lambda a, b: compare(a, b).similarity,
    "`difflib`, words": lambda a, b: ratio(words_in(a), words_in(b), True),
    "`difflib`, words, no autojunk": lambda a, b: ratio(words_in(a), words_in(b), False),
    "`difflib`, characters": lambda a, b: ratio(a, b, True),
    "`difflib`, characters, no autojunk": lambda a, b: ratio(a, b, False),
}


def marking(data: Path) -> None:
    print(
        "| First | Second | Words misplaced | Marked | Minimal diff | Ratio |",
        "|---" * 6 + "|",
        sep="\n",
    )
    for first, second in PAIRS:
        redline = compare(data / first, data / second)
        marked, least = marked_and_least(redline)
        figures = f"{misplaced(redline)} | {marked:,} | {least:,} | {marked / least:.2f}"
        print(f"| `{first}` | `{second}` | {figures} |")


def grading(data: Path) -> None:
    with open(data / "bill-pairs" / "validation.csv", encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    grades = np.array([int(row["label"]) for row in rows])
    print("| Similarity | Macro-F1 | Lowest and highest |\n|---|---|---|")
    for name, measure in MEASURES.items():
        scores = np.array([measure(row["sec_a_text"], row["sec_b_text"]) for row in rows])
        f1 = list(cross_validated(scores, grades))
        print(f"| {name} | {np.mean(f1):.1f} | {min(f1):.1f}, {max(f1):.1f} |")


def timing(data: Path) -> None:
    title, other = (read(data / "usc-2019" / f"title-{n}.jsonl.gz") for n in (15, 12))
    shuffled: list[Section] = random.Random(0).sample(title, len(title))
    print("| Title 15 against | Words in both | Seconds | Similarity |\n|---|---|---|---|")
    for name, second in (
        ("itself", title),
        ("its sections, shuffled", shuffled),
        ("Title 12", other),
    ):
        start = time.process_time()
        redline = compare(title, second)
        seconds, words = time.process_time() - start, sum(d.words for d in redline.documents)
        print(f"| {name} | {words:,} | {seconds:.1f} | {redline.similarity:.2%} |")


if __name__ == "__main__":
    parts = {part.__name__: part for part in (marking, grading, timing)}
    if len(sys.argv) < 2 or not parts.keys() >= set(sys.argv[2:]):
        sys.exit(__doc__)
    for name in sys.argv[2:] or parts:
        parts[name](Path(sys.argv[1]))
        print()
