"""Rerun the paper's experiments on a folder of titles, write the numbers and draw the figures."""

import sys
from argparse import ArgumentParser
from importlib.util import find_spec
from pathlib import Path

from dupex_spacy import InputError

from .measure import measure
from .tables import summary, write_tables
from .titles import titles_in


def main(argv: list[str] | None = None) -> int:
    parser = ArgumentParser(prog="python -m benchmarks.experiments", description=__doc__)
    parser.add_argument("folder", metavar="FOLDER", help="titles, as JSON Lines or official XML")
    parser.add_argument("-o", "--output", metavar="OUT", type=Path, required=True, help="a folder")
    args = parser.parse_args(argv)
    try:
        print(run(args.folder, args.output), end="")
    except (InputError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print("stopped; the same command resumes the run", file=sys.stderr)
        return 130
    return 0


def run(folder: str, out: Path) -> str:
    """Write everything to `out`, and give the summary."""
    if not (find_spec("matplotlib") and find_spec("sksequitur")):
        raise InputError('the experiments need an extra; run: pip install ".[experiments]"')
    if out.resolve().is_relative_to(Path(folder).resolve()):
        raise InputError(f"{out} lies in {folder} and would be read as input; choose another")
    from .figures import draw_figures

    titles = []
    for name, tokens in titles_in(folder):
        print(f"{name}: {tokens.count:,} tokens", file=sys.stderr)
        titles.append(measure(name, tokens, out / "cache"))
    titles.sort(key=lambda title: title.order)
    write_tables(titles, out)
    draw_figures(titles, out)
    text = summary(titles)
    (out / "summary.md").write_text(text, encoding="utf-8")
    return text


if __name__ == "__main__":
    sys.exit(main())
