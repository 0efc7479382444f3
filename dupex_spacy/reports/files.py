"""Write a file in one step, and never over an input."""

import gzip
import os
import shutil
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import BinaryIO

from ..errors import InputError

# Whole or in pieces.
Report = str | Iterable[str] | Iterable[bytes]


def check_target(path: str, inputs: Iterable[str]) -> None:
    """Refuse, before the long run, a file that is an input or cannot be written."""
    if os.path.isdir(path) or not os.path.basename(path):
        raise InputError(f"{path} is not the name of a file; name a file to write")
    if _is_device(path):
        return
    if any(_same_file(path, source) for source in inputs):
        raise InputError(f"{path} is an input and would be overwritten; choose another name")
    if os.path.exists(path) and not os.access(path, os.W_OK):
        raise InputError(f"{path} is read-only; choose another name")
    if not os.path.exists(os.path.dirname(os.path.realpath(path))):
        raise InputError(f"{path} cannot be written: its folder does not exist; create it first")
    # A draft proves that the folder takes a file, and `stat` that it takes this name.
    with writing(path), _draft(path), suppress(FileNotFoundError):
        os.stat(path)


def write_file(path: str, text: Report) -> None:
    """Write UTF-8, packed if the name ends in .gz. A failed run leaves the old file as it was."""
    with writing(path):
        if _is_device(path):
            with suppress(BrokenPipeError), open(path, "ab") as device:
                device.writelines(encoded(text))
            return
        with _draft(path) as draft:
            if path.lower().endswith(".gz"):
                with gzip.GzipFile("", "wb", 6, draft, mtime=0) as packed:
                    packed.writelines(encoded(text))
            else:
                draft.writelines(encoded(text))
            draft.flush()
            os.fsync(draft.fileno())
            draft.close()
            if os.path.exists(path):
                shutil.copymode(path, draft.name)
            os.replace(draft.name, os.path.realpath(path))


def encoded(text: Report) -> Iterator[bytes]:
    """The pieces of a report, with text in UTF-8."""
    for piece in [text] if isinstance(text, str) else text:
        yield piece if isinstance(piece, bytes) else piece.encode("utf-8", "backslashreplace")


def _is_device(path: str) -> bool:
    """A device or a pipe is written to and never replaced, even if it leads to a file."""
    if os.path.abspath(path).startswith(("/dev/std", "/dev/fd/")):
        return True
    return os.path.exists(path) and not os.path.isfile(path)


def _same_file(path: str, source: str) -> bool:
    try:
        status = os.fstat(sys.stdin.fileno()) if source == "-" else os.stat(source)
        return os.path.samestat(os.stat(path), status)
    except (OSError, ValueError):
        return False


@contextmanager
def _draft(path: str) -> Iterator[BinaryIO]:
    """A new hidden file beside the target, removed unless it has taken the target's place."""
    name = os.path.join(os.path.dirname(os.path.realpath(path)), f".dupex-{os.urandom(6).hex()}")
    try:
        with open(name, "xb") as file:
            yield file
    finally:
        with suppress(OSError):
            os.remove(name)


@contextmanager
def writing(name: str) -> Iterator[None]:
    """Turns a failure to write into an error that names the target."""
    try:
        yield
    except OSError as error:
        raise InputError(f"{name} cannot be written: {error.strerror or error}") from None
