"""The command line as a whole."""

import argparse
from typing import Any, NoReturn

from ..errors import InputError
from . import mine, read

_COMMANDS = {
    "mine": (mine, "find duplicated phrases, and copies whose wording has drifted"),
    "read": (read, "print the sections as the miner sees them, as JSON Lines"),
}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}; see `{self.prog} --help`")


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: Any, **__: Any) -> None:
        from importlib.metadata import version

        print(f"dupex {version('dupex_spacy')}")
        parser.exit()


def make_parser() -> argparse.ArgumentParser:
    """A parser whose result has `run`, the function of the chosen command."""
    parser = _Parser(
        prog="dupex",
        description="Find duplicated and drifted wording in laws and contracts.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name, (module, purpose) in _COMMANDS.items():
        command = commands.add_parser(
            name,
            help=purpose,
            description=f"{purpose[0].upper()}{purpose[1:]}.",
            allow_abbrev=False,
        )
        module.add_arguments(command)
        command.set_defaults(run=module.run)
    return parser
