"""Time and memory of `dupex mine` to JSON, as the corpus grows to the whole Code."""

import argparse
import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path


def measure(paths, workers):
    """The tokens, the seconds and the peak memory in GiB of one run in its own process."""
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder) / "result.json"
        command = ["-m", "dupex_spacy", "mine", *paths, "-o", output, "--workers", str(workers)]
        start = time.perf_counter()
        _, status, usage = os.wait4(subprocess.Popen([sys.executable, *command]).pid, 0)
        seconds = time.perf_counter() - start
        if status:
            raise SystemExit("dupex mine failed")
        with open(output, encoding="utf-8") as file:
            tokens = int(re.search(r'"tokens": *(\d+)', file.read(10_000))[1])
    return tokens, seconds, usage.ru_maxrss / 2**20


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    titles = sorted((parser.parse_args().data / "usc-2019").glob("title-*.jsonl.gz"))
    title_15 = [path for path in titles if "15" in path.name]
    base = sorted((measure(title_15, 1) for _ in range(3)), key=lambda run: run[1])[1]
    rows = {
        "Title 15": base,
        "Titles 1 to 31": measure([p for p in titles if p.name < "title-32"], 1),
        "All titles": measure(titles, 1),
        "All titles, 2 workers": measure(titles, 2),
    }
    print(
        "| Corpus | Tokens | Seconds | Time for each token | Peak memory |\n|---|--:|--:|--:|--:|"
    )
    for name, (tokens, seconds, memory) in rows.items():
        ratio = seconds / tokens / (base[1] / base[0])
        print(f"| {name} | {tokens:,} | {seconds:.1f} | {ratio:.2f} | {memory:.2f} GiB |")


if __name__ == "__main__":
    main()
