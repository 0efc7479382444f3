"""Speed on one title, side by side in one run: medians of wall time, and their ratios."""

import argparse
import os
import pickle
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median
from subprocess import PIPE

import spacy
from sksequitur import Parser

from dupex_spacy import mine_tokens, read
from dupex_spacy.document.placeholders import Finder
from dupex_spacy.document.tokens.recipe import Recipe
from dupex_spacy.settings import Settings

AFRESH = """
import pickle, sys
from benchmarks import speed
name, arguments = pickle.load(sys.stdin.buffer)
pickle.dump(getattr(speed, name)(*arguments), sys.stdout.buffer)
"""


def token_lists(sections):
    tokens = Recipe(Settings(boundaries="section"), Finder()).tokens(sections)
    parts = zip(tokens.bounds[:-1], tokens.bounds[1:], strict=True)
    return [list(tokens.words(tokens.symbols[start:end].tolist())) for start, end in parts]


def sequitur(sequences):
    parser = Parser()
    for sequence in sequences:
        parser.feed(sequence)


def piped(texts, *components):
    nlp = spacy.blank("en")
    for name in components:
        nlp.add_pipe(name)
    return seconds(list, nlp.pipe(texts))


def marked(folder, texts):
    return seconds(list, spacy.load(folder).pipe(texts))


def fit(texts, folder):
    nlp = spacy.blank("en")
    nlp.add_pipe("dupex_placeholders")
    nlp.add_pipe("dupex").fit(texts)
    nlp.to_disk(folder)


def afresh(job, *arguments):
    """In a program of its own, with cold caches."""
    given = pickle.dumps((job.__name__, arguments))
    done = subprocess.run([sys.executable, "-c", AFRESH], input=given, stdout=PIPE, check=True)
    return pickle.loads(done.stdout)


def command(path, *flags):
    with tempfile.TemporaryDirectory() as folder:
        arguments = ["mine", path, "-o", Path(folder) / "result.json", *flags]
        subprocess.run([sys.executable, "-m", "dupex_spacy", *arguments], check=True)


def seconds(job, *arguments):
    """The time by the clock, and the CPU time of all threads and child processes."""
    start, cpu = time.perf_counter(), sum(os.times()[:4])
    job(*arguments)
    return time.perf_counter() - start, sum(os.times()[:4]) - cpu


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--runs", type=int, default=5)
    args = parser.parse_args()
    path = args.data / "usc-2019" / "title-15.jsonl.gz"
    sections = read(path)
    texts, sequences = [section.text for section in sections], token_lists(sections)
    # A fitted pipeline knows the sections of its corpus by heart, but not with a space added.
    drafts = [f"{text} " for text in texts]
    with tempfile.TemporaryDirectory() as folder:
        afresh(fit, texts, folder)
        jobs = {
            "scikit-sequitur": (seconds, sequitur, sequences),
            "paper search": (seconds, mine_tokens, sequences, "paper"),
            "deep search": (seconds, mine_tokens, sequences, "deep"),
            "spaCy's tokenizer": (afresh, piped, texts),
            "nlp.pipe": (afresh, piped, texts, "dupex_placeholders", "dupex"),
            "nlp.pipe, fitted": (afresh, marked, folder, texts),
            "nlp.pipe, fitted, drafts": (afresh, marked, folder, drafts),
            "dupex mine": (seconds, command, path),
            "dupex mine --no-clones": (seconds, command, path, "--no-clones"),
        }
        runs = [{name: job(*rest) for name, (job, *rest) in jobs.items()} for _ in range(args.runs)]
    print(f"{sum(map(len, sequences)):,} tokens; Sequitur from {Parser.__module__}")
    for which, title in enumerate(("By the clock", "CPU time")):
        print(title)
        times = {name: median(run[name][which] for run in runs) for name in runs[0]}
        for name, taken in times.items():
            if name.endswith("search"):
                beside = f"{times['scikit-sequitur'] / taken:.1f} times as fast as scikit-sequitur"
            else:
                beside = "{:.2f} of the tokenizer's time".format(taken / times["spaCy's tokenizer"])
            print(f"  {name:26}{taken:6.2f} s  {beside}")


if __name__ == "__main__":
    main()
