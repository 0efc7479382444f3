"""The flags that several commands share."""

import argparse
from typing import Any

from ..cores import allowed_cores
from ..settings import BOUNDARIES, DEFAULTS, SEARCHES


def add_input_arguments(parser: argparse.ArgumentParser) -> None:
    """The inputs, and how to read them."""
    parser.add_argument(
        "inputs", nargs="+", metavar="INPUT", help="a file, folder or archive; - is standard input"
    )
    add_reading_arguments(parser)


def add_reading_arguments(parser: argparse.ArgumentParser) -> None:
    """How to read the inputs."""
    add = parser.add_argument_group("reading").add_argument
    add("--text-field", metavar="NAME", help="the field of JSON or CSV records that holds the text")
    add("--id-field", metavar="NAME", help="the field that holds the section's id")
    add("--encoding", metavar="NAME", help="for files that do not state theirs, such as cp1252")
    add("--skip-bad", action="store_true", help="leave out files that cannot be read; list them")


def add_mining_arguments(parser: argparse.ArgumentParser) -> None:
    """The settings, the pipeline, the workers and the ignore list."""
    add = parser.add_argument_group("mining").add_argument

    def setting(flag: str, purpose: str, **options: Any) -> None:
        # A setting that is not given stays out of the namespace, so that a config's value holds.
        default = getattr(DEFAULTS, flag[2:].replace("-", "_"))
        add(flag, default=argparse.SUPPRESS, help=f"{purpose} (default: {default})", **options)

    setting("--search", "paper is the published search", choices=SEARCHES)
    setting("--max-failures", "when the paper's search stops, or none", metavar="N", type=_limit)
    setting("--boundaries", "what a phrase never crosses", choices=BOUNDARIES)
    setting("--min-length", "the shortest phrase, in tokens", metavar="N", type=positive)
    setting("--lang", "the language of the text, such as de", metavar="L")
    for name, what in (("variants", "slips and drifted wording"), ("clones", "copied passages")):
        off = {"dest": name, "action": "store_false", "default": argparse.SUPPRESS}
        add(f"--no-{name}", help=f"do not look for {what}", **off)  # type: ignore[arg-type]
    add("--no-placeholders", action="store_true", help="take dates, sums and references literally")
    add("--config", metavar="FILE", help="take the pipeline and its settings from a spaCy config")
    add("--pipeline", metavar="NAME", help="first run this installed or saved spaCy pipeline")
    add(
        "--ent-labels",
        metavar="A,B",
        type=_labels,
        action="extend",
        help="entities that become placeholders too, such as ORG,PERSON",
    )
    add("--ignore", metavar="FILE", help="leave out the boilerplate that this file lists")
    add(
        "--workers", metavar="N", type=_workers, help="processes to use; 1 leaves other cores alone"
    )


def positive(text: str) -> int:
    """The value of a flag that takes a count."""
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"should be a whole number of 1 or more, not {text!r}")
    return int(text)


def _workers(text: str) -> int:
    """More processes than cores would only cost memory."""
    return min(positive(text), allowed_cores())


def _limit(text: str) -> int | None:
    return None if text.lower() in ("none", "null") else positive(text)


def _labels(text: str) -> list[str]:
    return text.replace(",", " ").split()
