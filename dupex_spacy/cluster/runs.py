"""One run on a cluster: read, plan, then mine groups or shards."""

import os
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

from ..document.tokens.recipe import Recipe
from ..errors import InputError
from ..findings.corpus import Corpus, joined
from ..findings.result import Comparison, Outcome
from ..mining.model import Encoding, Symbols
from ..mining.shards import sharded_search
from ..processes import task_slices
from ..progress import Progress, silent
from ..readers import Options
from ..run import announced, mine_corpus, mine_sections
from ..section import Section
from ..settings import Settings
from . import plan, tasks
from .connection import Cluster, connect
from .reading import Batch, list_files, read_files

if TYPE_CHECKING:
    from distributed import Client, Future


def mine_on_cluster(
    inputs: Sequence[str | os.PathLike[str]] | Sequence[Section],
    recipe: Recipe,
    scheduler: "str | Client",
    *,
    by: str | None = None,
    read_options: dict[str, Any] | None = None,
    progress: Progress = silent,
    shards: int | None = None,
) -> Outcome:
    """Mine paths, which the workers read, or sections, which are sent to them.

    With `by`, each group is mined on its own. Otherwise the input is one corpus, in as many
    shards as its size calls for, or in `shards`. `read_options` are the keywords of `read`.
    """
    sections = [item for item in inputs if isinstance(item, Section)]
    paths = [os.fspath(item) for item in inputs if not isinstance(item, Section)]
    if "-" in paths:
        raise InputError("workers cannot read standard input; save it as a file that they can see")
    options = Options(**read_options or {})
    if shards is not None and (by is not None or shards < 1):
        raise InputError("shards should be 1 or more, and is for one corpus: a group is one task")
    with connect(scheduler, progress) as cluster:
        batches, told = _read(cluster, paths, options) if paths else (_send(cluster, sections), [])
        surveys = cluster.gather(
            [cluster.submit(plan.survey, b, by=by) for b in batches], "reading"
        )
        for survey in surveys:
            survey.notes.tell()
            told += survey.notes.warnings
        shared = cluster.share(recipe)

        def tokenised(entries: Sequence[plan.Entry]) -> list["Future"]:
            picked = (
                cluster.submit(
                    tasks.pick, batches[part[0].batch], ids={e.index: e.id for e in part}
                )
                for part in plan.parts_of(entries)
            )
            return [cluster.submit(tasks.find_tokens, batch, shared) for batch in picked]

        if by is not None:
            groups = plan.groups_of(surveys, by)
            mined = [
                cluster.submit(tasks.mine_parts, shared, *tokenised(entries))
                for entries in groups.values()
            ]
            batches.clear()
            results = cluster.gather(mined, "mining groups")
            return announced(Comparison(by, dict(zip(groups, results, strict=True))), told)
        entries = plan.entries_of(surveys)
        if not entries:
            return mine_sections([], recipe)
        slices = plan.shard_slices([entry.size for entry in entries], shards)
        parts = [tokenised(entries[each]) for each in slices]
        batches.clear()
        if len(parts) == 1:
            whole = cluster.submit(tasks.mine_parts, shared, *parts[0])
            return announced(cluster.gather([whole], "mining")[0], told)
        corpus, encoding = _mine_shards(cluster, parts, shared, recipe.settings)
    return announced(mine_corpus(corpus, recipe, progress, encoding), told)


def _read(cluster: Cluster, paths: list[str], options: Options) -> tuple[list["Future"], list[str]]:
    """The batches, and the warnings that listing the files gave."""
    listed = cluster.submit(list_files, paths=paths, folder=os.getcwd(), options=options)
    ((files, notes),) = cluster.gather([listed], "listing files")
    notes.tell()
    return [
        cluster.submit(read_files, files=files[each], options=options, is_alone=len(files) == 1)
        for each in task_slices([file.size for file in files])
    ], notes.warnings


def _send(cluster: Cluster, sections: list[Section]) -> list["Future"]:
    sizes = [len(section.text) for section in sections]
    return [cluster.share(Batch(sections[each])) for each in task_slices(sizes)]


def _mine_shards(
    cluster: Cluster, shards: list[list["Future"]], recipe: "Future", settings: Settings
) -> tuple[Corpus, Encoding]:
    parts = [part for shard in shards for part in shard]
    vocabularies = [cluster.submit(tasks.vocabulary_of, part) for part in parts]
    vocabulary = cluster.submit(tasks.merge_vocabularies, *vocabularies)
    symbols = [cluster.submit(tasks.shard_symbols, vocabulary, recipe, *shard) for shard in shards]
    corpus = joined(*cluster.gather(parts, "finding placeholders"))

    def each(task: Callable[[Symbols], Any], stage: str) -> list[Any]:
        shared = cluster.share(task)
        return cluster.gather([cluster.submit(tasks.on_shard, shared, s) for s in symbols], stage)

    token_count = len(corpus.tokens.vocabulary)
    return corpus, sharded_search(each, token_count, settings.search, settings.max_failures)
