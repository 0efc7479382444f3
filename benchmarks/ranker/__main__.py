"""Write the ranker and the usage of English into the package, and those of each fold to `out`."""

import argparse
import json
from importlib.resources import files
from pathlib import Path

from dupex_spacy import read
from dupex_spacy.findings.variants.find import text_of
from dupex_spacy.findings.variants.ranker import RANKER_FILE
from dupex_spacy.findings.variants.usage.usage import LANGUAGE_FILE

from .examples import corpus_of, noted_examples, planted_examples
from .forests import trained_rankers
from .language import Code
from .notes import FOLDS

OUT = Path("out/ranker")


def read_titles(data):
    paths = sorted((data / "usc-2019").glob("title-*"))
    return {path.name[6:8]: corpus_of(read(path)) for path in paths}


def languages_of(titles):
    """For each fold the usage without its titles, and last that of all."""
    code = Code({title: text_of(corpus, "en") for title, corpus in titles.items()})
    return [code.usage([title for title in titles if title not in own]) for own in [*FOLDS, []]]


def write(rankers, languages):
    folders = [OUT / f"fold-{fold}" for fold in range(len(FOLDS))]
    package = Path(str(files("dupex_spacy")))
    places = [
        *((own, own) for own in folders),
        (package / "findings/variants", package / "lang/en"),
    ]
    for (ranker_folder, language_folder), forests, usage in zip(
        places, rankers, languages, strict=True
    ):
        ranker_folder.mkdir(parents=True, exist_ok=True)
        lines = (
            f'"{name}":{json.dumps(own, separators=(",", ":"))}' for name, own in forests.items()
        )
        (ranker_folder / RANKER_FILE).write_text("{\n" + ",\n".join(lines) + "\n}\n")
        (language_folder / LANGUAGE_FILE).write_bytes(usage.to_bytes())


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    data = parser.parse_args().data
    titles = read_titles(data)
    languages = languages_of(titles)
    examples = planted_examples(data, titles, languages), noted_examples(data, titles, languages)
    write(trained_rankers(*examples), languages)


if __name__ == "__main__":
    main()
