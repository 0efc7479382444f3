"""What ten times the input costs, for each step of each command, on inputs of several shapes.

A ratio near 10 is linear, and one near 100 quadratic. Times are CPU time.
"""

import argparse
import os
import random
import re
import tempfile
import time
import warnings
import zipfile
from dataclasses import replace
from functools import partial
from pathlib import Path
from xml.sax.saxutils import escape

from dupex_spacy import compare, read, write
from dupex_spacy.api import recipe_in
from dupex_spacy.findings.kinds import KINDS
from dupex_spacy.gate.baseline import baseline_of
from dupex_spacy.gate.reports import verdict_json, verdict_sarif, verdict_text
from dupex_spacy.gate.verdict import judge
from dupex_spacy.processes import collector_paused
from dupex_spacy.reports.formats import Options
from dupex_spacy.run import against_bank, mine_groups, mine_sections

# Shorter times are mostly noise, and give no ratio.
LEAST = 0.3
W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"


def law(data, size):
    """Sections of Title 15 with about so many characters."""
    texts = [section.text for section in read(data / "usc-2019" / "title-15.jsonl.gz")]
    texts = [text for text in texts if len(text) < 20_000]
    random.Random(0).shuffle(texts)
    return [text for text in texts if (size := size - len(text)) > 0]


def filled_in(form, count):
    """Each copy has its own names for the six commonest capitalised words, and its own figures."""
    words = re.findall(r"(?<=[a-z] )[A-Z][a-z]{3,}", form)
    names = sorted(set(words), key=lambda word: (-words.count(word), word))[:6]
    blank, rng = re.compile(rf"\b(?:{'|'.join(names)}|\d{{2,}})\b"), random.Random(0)

    def value(old):
        letters = "".join(rng.choice("bdklmnrst") + rng.choice("aeiou") for _ in range(3))
        return str(rng.randrange(10, 100)) if old.isdigit() else letters.title()

    copies = ({old: value(old) for old in blank.findall(form)} for _ in range(count))
    return [blank.sub(lambda match, own=own: own[match[0]], form) for own in copies]


def contract(data):
    return next((data / "contracts").glob("102-*")).read_text(encoding="utf-8")


def sentences(texts):
    return [line for text in texts for line in text.splitlines() if len(line) > 80]


# From the data folder and a scale, the text of each file.
SHAPES = {
    "sections": lambda data, scale: law(data, 200_000 * scale),
    "copies": lambda data, scale: filled_in(contract(data), 30 * scale),
    "copies-in-one": lambda data, scale: ["\n\n".join(filled_in(contract(data), 15 * scale))],
    "one-section": lambda data, scale: ["\n".join(law(data, 200_000 * scale))],
    "one-line": lambda data, scale: [" ".join(" ".join(law(data, 200_000 * scale)).split())],
    "tiny-files": lambda data, scale: sentences(law(data, 200_000 * scale)),
    "one-clause": lambda data, scale: filled_in(contract(data)[3000:3400], 400 * scale),
    "identical": lambda data, scale: ["\n".join(law(data, 30_000 * scale))] * 4,
}


def edited(texts):
    """A later version: one word in 200 is gone, and the last tenth of the files come first."""
    rng = random.Random(1)
    texts = [re.sub(r"\w+ ", lambda m: m[0] * (rng.random() > 0.005), text) for text in texts]
    cut = len(texts) - len(texts) // 10
    return texts[cut:] + texts[:cut]


def written(texts, folder):
    folder.mkdir()
    for number, text in enumerate(texts):
        (folder / f"{number:05}.txt").write_text(text, encoding="utf-8")
    return folder


def word_file(texts, path):
    lines = (escape(re.sub(r"[\0-\x1f]", " ", line)) for t in texts for line in t.splitlines())
    body = "".join(f"<w:p><w:r><w:t>{line}</w:t></w:r></w:p>" for line in lines)
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(
            "word/document.xml", f'<w:document xmlns:w="{W}"><w:body>{body}</w:body></w:document>'
        )
    return path


def cpu_time():
    """With that of the forks that have ended, which do much of a large run."""
    times = os.times()
    return time.process_time() + times.children_user + times.children_system


class Steps(dict):
    """The seconds that each step took, and the megabytes that it wrote."""

    def __init__(self, folder):
        self.folder = folder

    def timed(self, name, job, *arguments):
        start = cpu_time()
        with collector_paused():
            outcome = job(*arguments)
            self[name] = cpu_time() - start
        return outcome

    def reported(self, name, outcome, *formats):
        for format in formats:
            path = self.folder / f"report.{format}"
            self.timed(f"{name} to .{format}", write, outcome, path)
            self[f"{name} to .{format}, MB"] = path.stat().st_size / 1e6

    def mined(self, name, job, *arguments):
        outcome = self.timed(name, job, *arguments)
        self.timed(f"{name}: other kinds", lambda: list(map(outcome.findings, KINDS)))
        return outcome

    def checked(self, name, result, baseline):
        verdict = self.timed(name, judge, result, baseline)
        writers = (verdict_text, verdict_json, verdict_sarif)
        size = self.timed(f"{name}: reports", lambda: [len(w(verdict, Options())) for w in writers])
        self[f"{name}: reports, MB"] = sum(size) / 1e6


def measured(texts, recipe, folder):
    steps, mine = Steps(folder), partial(mine_sections, recipe=recipe)
    old = steps.timed("read", read, written(texts, folder / "old"))
    new = read(written(edited(texts), folder / "new"))
    result = steps.mined("mine", mine, old)
    steps.timed("clones alone", result.without_findings().findings, KINDS[0])
    steps.reported("mine", result, "json", "txt", "csv", "html", "sarif")

    baseline = steps.timed("check --update", baseline_of, result)
    steps["check --update, MB"] = len(baseline.text()) / 1e6
    later = steps.timed("mine, edited", mine, new)
    steps.checked("check, edited", later, baseline)
    first = mine([replace(old[0], text=old[0].text[:20_000])])
    steps.checked("check, all new", result, baseline_of(first))
    steps.checked("check, all gone", first, baseline)

    steps.timed("--against, a large bank", against_bank, first, new, recipe)
    judged = steps.timed("--against, both large", against_bank, result, new, recipe)
    steps.reported("--against", judged, "json", "html")
    if len(old) > 1:
        groups = steps.mined("--by file", mine_groups, old[: len(old) // 10 + 2], "file", recipe)
        steps.reported("--by file", groups, "json", "txt", "html")
    steps.reported("compare", steps.timed("compare", compare, old, new), "json", "txt", "html")
    draft = steps.timed("read Word", read, word_file(texts, folder / "draft.docx"))
    steps.reported("mine Word", steps.mined("mine Word", mine, draft), "docx")
    return steps


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("shapes", nargs="*", metavar="SHAPE", help=f"of {', '.join(SHAPES)}")
    parser.add_argument("--boundaries", choices=("sentence", "section"), default="sentence")
    args = parser.parse_args()
    warnings.simplefilter("ignore")
    recipe = recipe_in("en")
    recipe = replace(recipe, settings=replace(recipe.settings, boundaries=args.boundaries))

    def run(texts):
        with tempfile.TemporaryDirectory() as folder:
            return measured(texts, recipe, Path(folder))

    run(law(args.data, 30_000))  # imports and compiles all
    for shape in args.shapes or SHAPES:
        inputs = [SHAPES[shape](args.data, scale) for scale in (1, 10)]
        small, large = map(run, inputs)
        print(f"{shape}: {len(inputs[1]):,} files, {sum(map(len, inputs[1])) / 1e6:.1f} MB")
        for name in (name for name in large if large[name] >= LEAST):
            ratio = large[name] / small[name]
            print(f"  {name:32}{small[name]:7.2f}{large[name]:7.2f}{ratio:7.1f} times", flush=True)


if __name__ == "__main__":
    main()
