"""The `dupex` command."""

import gc
import os
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from ..cores import offering
from ..errors import InputError
from . import console
from .parser import parse

__all__ = ["main"]

_BAD_INPUT = 2
# As a shell reports it: 128 and the number of the signal.
_INTERRUPTED = 130
# Without --workers, the most that it takes of those that it may. More would cost only memory.
_CORES = 4
_OBJECTS_PER_COLLECTION = 200_000


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command and return its exit status."""
    try:
        with warnings.catch_warnings(), _rare_collections(is_whole_process=argv is None):
            warnings.showwarning = console.show_warning
            args = parse(argv)
            if argv is None and not getattr(args, "pipeline", None):
                # NumPy's threads would find no work, and spin on the core that a fork needs.
                os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
            with offering(getattr(args, "workers", None) or _CORES):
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


@contextmanager
def _rare_collections(is_whole_process: bool) -> Iterator[None]:
    """A run builds many objects that live to its end; scanning them for cycles frees nothing."""
    thresholds, was_on = gc.get_threshold(), gc.isenabled()
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    try:
        yield
    finally:
        # The system frees them at once, and the interpreter one by one.
        if is_whole_process:
            gc.freeze()
        gc.set_threshold(*thresholds)
        if was_on:
            gc.enable()
