"""What sharding costs against a single run: bits saved, top phrases kept, and time.

python -m benchmarks.sharding DATA_FOLDER [TITLE...]

A TITLE is a number, or "all" for the whole Code as one corpus. It needs the extra `dask`.
"""

import sys
import time
from pathlib import Path

from distributed import Client, LocalCluster

from dupex_spacy import read
from dupex_spacy.cluster import mine_on_cluster
from dupex_spacy.document.placeholders import Finder
from dupex_spacy.document.tokens.recipe import Recipe
from dupex_spacy.findings.result import Result
from dupex_spacy.run import mine_sections
from dupex_spacy.settings import Settings

TITLES = ("9", "35", "36", "15", "26")
SHARDS = (4, 16)
TOP = 100
# Variants are found in the whole corpus, so shards cannot change them.
RECIPE = Recipe(Settings(variants=False), Finder())


def cpu_seconds(client: Client) -> float:
    """Of the workers and of this process, which is also the scheduler."""
    return time.process_time() + sum(client.run(time.process_time).values())


def top_kept(single: Result, sharded: Result) -> float:
    """The share of the single run's best phrases that the sharded run has, word for word."""
    found = {phrase.id for phrase in sharded.phrases}
    best = single.phrases[:TOP]
    return sum(phrase.id in found for phrase in best) / len(best)


def compare(client: Client, title: str, paths: list[Path]) -> None:
    start = time.process_time()
    single = mine_sections(read(paths), RECIPE)
    alone = time.process_time() - start
    for shards in SHARDS:
        start = cpu_seconds(client)
        sharded = mine_on_cluster(paths, RECIPE, client, shards=shards)
        together = cpu_seconds(client) - start
        print(
            f"| {title} | {single.corpus.tokens.count:,} | {shards} "
            f"| {sharded.model.compression / single.model.compression:.1%} "
            f"| {len(sharded.phrases) / len(single.phrases):.0%} | {top_kept(single, sharded):.0%} "
            f"| {together / alone:.1f} |",
            flush=True,
        )


def main(folder: Path, titles: list[str]) -> None:
    print(f"| Title | Tokens | Shards | Bits saved | Phrases | Top {TOP} kept | CPU time, times |")
    print("|---|" + "---:|" * 6)
    cluster = LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
        silence_logs=40,
    )
    with cluster, Client(cluster) as client:
        # Imports and the compiling of the rules count on neither side.
        warm_up = read(folder / "usc-2019" / "title-01.jsonl.gz")
        mine_sections(warm_up, RECIPE)
        mine_on_cluster(warm_up, RECIPE, client, shards=4)
        for title in titles:
            name = "title-*.jsonl.gz" if title == "all" else f"title-{title:0>2}.jsonl.gz"
            paths = sorted((folder / "usc-2019").glob(name))
            if not paths:
                sys.exit(f"{folder / 'usc-2019'} holds no {name}")
            compare(client, title, paths)


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), sys.argv[2:] or list(TITLES))
