"""The command line as a whole."""

import argparse
from collections.abc import Sequence
from typing import Any, NoReturn

from ..errors import InputError
from . import check, compare, mine, read

_COMMANDS = {
    "mine": (mine, "find duplicated phrases, and copies whose wording has drifted"),
    "compare": (compare, "show every edit between two documents"),
    "read": (read, "print the sections as the miner sees them, as JSON Lines"),
    "check": (check, "fail on duplication that the baseline lacks"),
}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}; see `{self.prog} --help`")


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: Any, **__: Any) -> None:
        from importlib.metadata import version

        print(f"dupex {version('dupex_spacy')}")
        parser.exit()


def parse(argv: Sequence[str] | None) -> argparse.Namespace:
    """The arguments, with the function of the chosen command as `run`."""
    args, rest = _parser().parse_known_args(argv)
    if unknown := [word for word in rest if word.startswith("-") and word != "-"]:
        raise InputError(f"there is no option {unknown[0]}; see `dupex {args.command} --help`")
    # A shell variable that is not set must not pass for a flag that was left out.
    if empty := [name for name, value in vars(args).items() if value in ("", [])]:
        raise InputError(f"--{empty[0].replace('_', '-')} is empty; give it a value")
    # argparse takes only one run of inputs, but they may stand on both sides of a flag.
    args.inputs += rest
    return args


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="dupex",
        description="Find duplicated and drifted wording in laws and contracts.",
        epilog="To begin: dupex mine contracts/ -o report.html",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    commands = parser.add_subparsers(
        prog="dupex", title="commands", metavar="COMMAND", required=True
    )
    for name, (module, purpose) in _COMMANDS.items():
        command = commands.add_parser(
            name,
            usage=f"%(prog)s {getattr(module, 'USAGE', 'INPUT...')} [options]",
            help=purpose,
            description=f"{purpose[0].upper()}{purpose[1:]}.",
            allow_abbrev=False,
        )
        module.add_arguments(command)
        command.set_defaults(command=name, run=module.run)
    return parser
