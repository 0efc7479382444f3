"""The `dupex` command."""

import os
import warnings
from collections.abc import Sequence

from ..errors import InputError
from . import console
from .parser import make_parser

__all__ = ["main"]

_BAD_INPUT = 2
# As a shell reports it: 128 and the number of the signal.
_INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command and return its exit status."""
    try:
        with warnings.catch_warnings():
            warnings.showwarning = console.show_warning
            args = make_parser().parse_args(argv)
            return args.run(args)
    except SystemExit as done:
        return int(done.code or 0)
    except KeyboardInterrupt:
        console.say("interrupted")
        return _INTERRUPTED
    except InputError as error:
        console.say(f"error: {error}")
    except MemoryError:
        console.say("error: out of memory; mine fewer files at once, or each group alone with --by")
    except Exception as error:
        if os.environ.get("DUPEX_TRACEBACK"):
            raise
        console.say(
            f"error: unexpected {type(error).__name__}: {error}; "
            "set DUPEX_TRACEBACK=1 to see where it arose"
        )
    return _BAD_INPUT
