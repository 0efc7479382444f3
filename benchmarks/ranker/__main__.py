"""Write the ranker, the usage of English and their manifest, and those of each fold to `out`."""

import argparse
import json
from pathlib import Path

from threadpoolctl import threadpool_limits

from dupex_spacy import read
from dupex_spacy.findings.variants.find import text_of
from dupex_spacy.findings.variants.ranker import RANKER_FILE
from dupex_spacy.findings.variants.usage.usage import LANGUAGE_FILE

from .examples import corpus_of, noted_examples, planted_examples
from .forests import trained_rankers
from .language import Code
from .manifest import MANIFEST, PACKAGE, RANKER, USAGE, manifest
from .notes import FOLDS

OUT = Path("out/ranker")


def read_titles(data):
    paths = sorted((data / "usc-2019").glob("title-*"))
    return {path.name[6:8]: corpus_of(read(path)) for path in paths}


def languages_of(titles):
    """For each fold the usage without its titles, and last that of all."""
    code = Code({title: text_of(corpus, "en") for title, corpus in titles.items()})
    return [code.usage([title for title in titles if title not in fold]) for fold in [*FOLDS, []]]


def write(rankers, languages):
    folders = [OUT / f"fold-{fold}" for fold in range(len(FOLDS))]
    paths = [(folder / RANKER_FILE, folder / LANGUAGE_FILE) for folder in folders]
    paths.append((PACKAGE / RANKER, PACKAGE / USAGE))
    for (ranker_path, usage_path), forests, usage in zip(paths, rankers, languages, strict=True):
        ranker_path.parent.mkdir(parents=True, exist_ok=True)
        lines = (f'"{name}":{json.dumps(f, separators=(",", ":"))}' for name, f in forests.items())
        ranker_path.write_bytes(("{\n" + ",\n".join(lines) + "\n}\n").encode())
        usage_path.write_bytes(usage.to_bytes())


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    data = parser.parse_args().data
    # Sums over several threads round otherwise from machine to machine, and so move word classes.
    with threadpool_limits(1):
        titles = read_titles(data)
        languages = languages_of(titles)
        planted = planted_examples(data, titles, languages)
        noted = noted_examples(data, titles, languages)
        rankers = trained_rankers(planted, noted)
    write(rankers, languages)
    MANIFEST.write_text(json.dumps(manifest(data, rankers[-1]), indent=1) + "\n")


if __name__ == "__main__":
    main()
