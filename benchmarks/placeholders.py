"""Placeholders: precision and recall on a model-labelled sample, speed, and growth of time.

python -m benchmarks.placeholders DATA_FOLDER [--errors]
"""

import argparse
import csv
import gzip
import html
import json
import random
import re
import time
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path
from typing import NamedTuple

from dupex_spacy.document.placeholders import LABELS, Finder

LABEL_FILE = Path(__file__).with_name("placeholders_labels.csv")
SEED = 0
PASSAGE_LENGTH = 300
# The rules were written on these titles, the first 30 contracts and the first half of the BGB.
SEEN_TITLES = {7, 10, 15, 20, 21, 26, 35, 37, 39, 42, 43}
OTHER_STATUTES = ("akn/uk-2014-c27.xml", "html/gdpr.html", "ecfr/ecfr-title1.xml")
# Most passages hold no amount or date, so some are drawn where a crude cue suggests one.
CUES = {
    "": 40,
    r"[$£€]|dollar|\beuros?\b|\bcents?\b|\bmark\b": 12,
    r"%|per ?cent|prozent|vom hundert|half|thirds|(?:drit|vier|zehn)tel": 12,
    r"\b(?:19|20)\d\d\b": 12,
    r"\b(?:days|months|years|tagen?|wochen|monaten?|jahren?)\b": 12,
    r"[\"“„‘]": 12,
}


class Span(NamedTuple):
    file: str
    section: int
    start: int
    end: int
    label: str = ""


@cache
def texts(path: Path) -> list[str]:
    """The sections of a file, read without the package's readers so that offsets stay put."""
    if path.suffix == ".gz":
        with gzip.open(path, "rt", encoding="utf-8") as lines:
            return [json.loads(line)["text"] for line in lines]
    text = path.read_text(encoding="utf-8")
    if path.suffix in (".xml", ".html"):
        text = re.sub(r"(?s)<(meta|head)>.*?</\1>", "", " ".join(text.split()))
        text = re.sub(r"(?i)</(p|fp|num|heading|head)>", "\n\n", text)
        text = re.sub(r" *\n\s*", "\n\n", html.unescape(re.sub(r"<[^>]*>", "", text)))
    return [text]


def corpora(data: Path) -> dict[str, list[Path]]:
    titles = [
        path
        for path in sorted(data.glob("usc-2019/*.gz"))
        if int(path.name[6:8]) not in SEEN_TITLES
    ]
    return {
        "US Code": random.Random(SEED).sample(titles, 12),
        "UK, EU, CFR": [data / name for name in OTHER_STATUTES],
        "Contracts": sorted(data.glob("contracts/*.txt"))[30:],
        "German": sorted(data.glob("de/*.md")),
    }


def draw_passages(data: Path, paths: list[Path]) -> list[Span]:
    """Cut the files into passages of equal length and draw from them, first with no cue."""
    pool = {
        Span(path.relative_to(data).as_posix(), number, start, start + PASSAGE_LENGTH): passage
        for path in paths
        for number, text in enumerate(texts(path))
        for start in range(len(text) // 2 if path.stem == "bgb" else 0, len(text), PASSAGE_LENGTH)
        if (passage := text[start : start + PASSAGE_LENGTH])
    }
    seen = draw(pool, random.Random(SEED))  # a first draw, whose errors went into the rules
    unseen = {place: passage for place, passage in pool.items() if place not in seen}
    return draw(unseen, random.Random(SEED + 1))


def draw(pool: dict[Span, str], rng: random.Random) -> list[Span]:
    drawn: list[Span] = []
    for cue, size in CUES.items():
        search, taken = re.compile(cue, re.IGNORECASE).search, set(drawn)
        places = [place for place, text in pool.items() if place not in taken and search(text)]
        drawn += rng.sample(places, min(size, len(places)))
    return drawn


def read_labels() -> set[Span]:
    with LABEL_FILE.open(encoding="utf-8", newline="") as file:
        rows = list(csv.reader(file))[1:]
    return {Span(name, int(n), int(start), int(end), label) for name, n, start, end, label in rows}


def starting_in(passages: Iterable[Span], spans: set[Span]) -> set[Span]:
    return {
        span
        for passage in passages
        for span in spans
        if span[:2] == passage[:2] and passage.start <= span.start < passage.end
    }


def found_in(data: Path, passages: Iterable[Span], finder: Finder) -> set[Span]:
    """What the finder marks in the passages when it reads their whole sections."""
    found = set()
    for name, number in {passage[:2] for passage in passages}:
        spans = {Span(name, number, *item) for item in finder(texts(data / name)[number])}
        found |= starting_in([place for place in passages if place[:2] == (name, number)], spans)
    return found


def overlapping(spans: set[Span], others: set[Span]) -> set[Span]:
    return {
        a
        for a in spans
        for b in others
        if (a[:2], a.label) == (b[:2], b.label) and a.start < b.end and b.start < a.end
    }


def score_row(name: str, found: set[Span], wanted: set[Span]) -> str:
    shares = [
        (found & wanted, found),
        (found & wanted, wanted),
        (overlapping(found, wanted), found),
        (overlapping(wanted, found), wanted),
    ]
    cells = [f"{len(part) / len(whole):.3f}" if whole else "-" for part, whole in shares]
    return f"| {name} | {len(wanted)} | {' | '.join(cells)} |"


def print_accuracy(data: Path, *, errors: bool) -> None:
    labelled = read_labels()
    found: set[Span] = set()
    print("| | Labelled | Precision | Recall | Precision, overlap | Recall, overlap |")
    print("|---|---:|---:|---:|---:|---:|")
    for name, paths in corpora(data).items():
        passages = draw_passages(data, paths)
        here = found_in(data, passages, Finder("de" if name == "German" else "en"))
        wanted = starting_in(passages, labelled)
        print(score_row(name, here, wanted))
        found |= here
    for label in LABELS:
        of_label = [{span for span in spans if span.label == label} for spans in (found, labelled)]
        print(score_row(label, *of_label))
    for span in sorted(found ^ labelled) if errors else ():
        text = texts(data / span.file)[span.section]
        before, after = text[max(span.start - 40, 0) : span.start], text[span.end : span.end + 40]
        shown = " ".join(f"{before}⟦{text[span.start : span.end]}⟧{after}".split())
        print("missed" if span in labelled else "wrong ", span.label, span.file, shown)


def seconds(work: Callable[[str], object], inputs: list[str]) -> float:
    """The least processor time of three runs."""
    times = []
    for _ in range(3):
        start = time.process_time()
        for text in inputs:
            work(text)
        times.append(time.process_time() - start)
    return min(times)


def print_speed(data: Path) -> None:
    import spacy

    title = texts(data / "usc-2019/title-15.jsonl.gz")
    ours = seconds(Finder(), title)
    start = time.process_time()
    sum(1 for _ in spacy.blank("en").tokenizer.pipe(title))
    theirs = time.process_time() - start
    print(f"\nTitle 15: {ours:.2f} s, {ours / theirs:.2f} of the time of spaCy's tokenizer")
    units = ["1, ", "1 000 ", "7.", "1(a)", "(a), ", "2019 through ", "one ", '"a", ', "§ 1 "]
    growth = max(
        seconds(finder, [head + unit * 8000]) / seconds(finder, [head + unit * 1000])
        for finder in (Finder("en"), Finder("de"))
        for head in ("", "§§ ", "in ")
        for unit in units
    )
    print(f"A list 8 times as long takes at most {growth:.1f} times as long")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--errors", action="store_true", help="list each error, and skip timing")
    arguments = parser.parse_args()
    print_accuracy(arguments.data, errors=arguments.errors)
    if not arguments.errors:
        print_speed(arguments.data)


if __name__ == "__main__":
    main()
