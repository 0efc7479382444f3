"""Sentence boundaries: errors and speed against nupunkt, and how they hold when layout changes.

python -m benchmarks.boundaries DATA_FOLDER
"""

import csv
import gzip
import json
import random
import re
import sys
import textwrap
import time
from collections import Counter
from collections.abc import Callable, Iterable
from functools import cache
from itertools import accumulate
from pathlib import Path

from dupex_spacy.characters import normalise
from dupex_spacy.document.tokens.sentences import sentence_starts

Splitter = Callable[[str], list[int]]
Place = tuple[str, str, str, int, int]  # corpus, kind, file, section number, offset

LABELS = Path(__file__).with_name("boundaries_labels.csv")
KINDS = {
    "full stop": (re.compile(r"""[.?!]["')\]]*(?:\s+|-\s*)(?=\S)"""), 150),
    "line break": (re.compile(r"""(?<![.?!\s])(?<![.?!]["')\]-]) *\n\s*(?=\S)"""), 50),
}
# The rules were written on Title 15, on every other contract, and on these five.
SEEN_CONTRACTS = ("004", "072", "084", "104", "120")


@cache
def texts(path: Path) -> list[str]:
    if path.suffix != ".gz":
        return [normalise(path.read_text(encoding="utf-8")).text]
    with gzip.open(path, "rt", encoding="utf-8") as lines:
        return [normalise(json.loads(line)["text"]).text for line in lines]


def draw_sample(data: Path) -> list[Place]:
    """The places in the label file: drawn evenly from text that the rules were not written on."""
    titles = [path for path in sorted(data.glob("usc-2019/*.gz")) if "title-15" not in path.name]
    contracts = sorted(data.glob("contracts/*.txt"))[1::2]
    rng = random.Random(0)
    corpora = {
        "statutes": rng.sample(titles, 10),
        "contracts": [path for path in contracts if not path.name.startswith(SEEN_CONTRACTS)],
    }
    sample = []
    for corpus, paths in corpora.items():
        for kind, (pattern, size) in KINDS.items():
            places = [
                (corpus, kind, path.relative_to(data).as_posix(), number, found.end())
                for path in paths
                for number, text in enumerate(texts(path))
                for found in pattern.finditer(text)
            ]
            sample += sorted(rng.sample(places, size))
    return sample


def wrap(text: str, width: int) -> str:
    paragraphs = text.split("\n")
    return "\n".join(
        textwrap.fill(paragraph, width, break_long_words=False, break_on_hyphens=False)
        for paragraph in paragraphs
    )


LAYOUTS: dict[str, Callable[[str], str]] = {
    "wrapped at 40": lambda text: wrap(text, 40),
    "wrapped at 72": lambda text: wrap(text, 72),
    "wrapped at 100": lambda text: wrap(text, 100),
    "CRLF": lambda text: normalise(text.replace("\n", "\r\n")).text,
    "double spaces": lambda text: text.replace(" ", "  "),
}


def moved(sections: Iterable[str], layout: Callable[[str], str]) -> float:
    """Boundaries gained or lost under another layout, as a share of those there were."""
    changed = total = 0
    for text in sections:
        before, after = _starts_without_spaces(text), _starts_without_spaces(layout(text))
        changed += len(before ^ after)
        total += len(before)
    return changed / total


def _starts_without_spaces(text: str) -> set[int]:
    starts = sentence_starts(text)
    sentences = (text[start:end] for start, end in zip([0, *starts], starts, strict=False))
    return set(accumulate(len("".join(sentence.split())) for sentence in sentences))


def splitters() -> dict[str, Splitter]:
    try:
        import nupunkt
    except ImportError:
        print("nupunkt is not installed, so it is left out (pip install nupunkt)\n")
        return {"rules": sentence_starts}

    def nupunkt_starts(text: str) -> list[int]:
        spans = nupunkt.sent_spans(text)[1:]
        return [end - len(text[start:end].lstrip()) for start, end in spans]

    nupunkt_starts("This loads the model. Loading is not timed.")
    return {"rules": sentence_starts, "nupunkt": nupunkt_starts}


def errors(data: Path, split: Splitter) -> dict[tuple[str, str], Counter[str]]:
    starts = cache(lambda file, number: set(split(texts(data / file)[number])))
    counts: dict[tuple[str, str], Counter[str]] = {}
    with LABELS.open(encoding="utf-8", newline="") as rows:
        for row in csv.DictReader(rows):
            found = int(row["offset"]) in starts(row["file"], int(row["section"]))
            wanted = row["boundary"] == "1"
            counts.setdefault((row["corpus"], row["kind"]), Counter()).update(
                places=1, boundaries=wanted, false=found and not wanted, missed=wanted and not found
            )
    return counts


def cpu_seconds(split: Splitter, sections: list[str]) -> float:
    began = time.process_time()
    for text in sections:
        split(text)
    return time.process_time() - began


def main(data: Path) -> None:
    corpora = {
        "Title 15": texts(data / "usc-2019/title-15.jsonl.gz"),
        "contracts": [texts(path)[0] for path in sorted(data.glob("contracts/*.txt"))],
    }
    candidates = splitters()
    for name, split in candidates.items():
        for (corpus, kind), count in errors(data, split).items():
            figures = ", ".join(f"{number:d} {what}" for what, number in count.items())
            print(f"{name}: {corpus}, {kind}: {figures}")
    for corpus, sections in corpora.items():
        times = {name: cpu_seconds(split, sections) for name, split in candidates.items()}
        for name, seconds in times.items():
            ratio = seconds / times["rules"]
            print(f"{name}: {corpus}: {seconds:.2f} s of CPU, {ratio:.1f} times the rules")
    for name, layout in LAYOUTS.items():
        for corpus, sections in corpora.items():
            print(f"{name}: {corpus}: {moved(sections, layout):.2%} of boundaries moved")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
