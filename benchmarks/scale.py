"""Time and memory of `dupex mine` to JSON, as the corpus grows to the whole Code."""

import argparse
import re
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from pathlib import Path

import psutil


def memory_of(process):
    """The bytes of a process and its forks together, with each shared page counted once."""
    total = 0
    for own in (process, *process.children(recursive=True)):
        with suppress(psutil.Error):
            memory = own.memory_full_info()
            total += getattr(memory, "pss", memory.rss)
    return total


def measure(paths):
    """The tokens, the seconds and the peak memory in GiB of one run in its own process."""
    with tempfile.TemporaryDirectory() as folder:
        output, peak = Path(folder) / "result.json", 0
        start = time.perf_counter()
        run = subprocess.Popen([sys.executable, "-m", "dupex_spacy", "mine", *paths, "-o", output])
        with ThreadPoolExecutor(1) as pool:
            end = pool.submit(lambda: (run.wait(), time.perf_counter()))
            while not wait([end], timeout=0.5).done:
                with suppress(psutil.Error):
                    peak = max(peak, memory_of(psutil.Process(run.pid)))
        status, stop = end.result()
        if status:
            raise SystemExit("dupex mine failed")
        with open(output, encoding="utf-8") as file:
            tokens = int(re.search(r'"tokens": *(\d+)', file.read(10_000))[1])
    return tokens, stop - start, peak / 2**30


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    titles = sorted((parser.parse_args().data / "usc-2019").glob("title-*.jsonl.gz"))
    title_15 = [path for path in titles if "15" in path.name]
    base = sorted((measure(title_15) for _ in range(3)), key=lambda run: run[1])[1]
    rows = {
        "Title 15": base,
        "Titles 1 to 31": measure([p for p in titles if p.name < "title-32"]),
        "All titles": measure(titles),
    }
    print(
        "| Corpus | Tokens | Seconds | Time for each token | Peak memory |\n|---|--:|--:|--:|--:|"
    )
    for name, (tokens, seconds, memory) in rows.items():
        ratio = seconds / tokens / (base[1] / base[0])
        print(f"| {name} | {tokens:,} | {seconds:.1f} | {ratio:.2f} | {memory:.2f} GiB |")


if __name__ == "__main__":
    main()
