"""From the paths that a user gives to the files that are opened."""

import os
import sys
import tempfile
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import PurePath
from typing import IO, Any

from ..errors import InputError
from .formats import is_hidden, is_readable, side_tables, warn_skipped
from .memory import check_memory
from .source import MAX_BYTES, Options

Inputs = str | os.PathLike[str] | Iterable["Inputs"]


def input_files(inputs: Inputs, *, text_field: str | None = None) -> list[str]:
    """The files that `read` opens: folders expanded in sorted order, and each file once."""
    files: dict[object, str] = {}
    unknown: list[str] = []
    tables: list[str] = []
    for path in _paths(inputs):
        is_folder = path != "-" and os.path.isdir(path)
        found = _folder_files(path, unknown) if is_folder else [path]
        textless = side_tables(found, partial(open, mode="rb"), Options(text_field))
        tables += textless
        for file in found:
            if file not in textless:
                files.setdefault(_identity(file), file)
    warn_skipped(*([f for f in names if _identity(f) not in files] for names in (unknown, tables)))
    return list(files.values())


def load(path: str) -> bytes:
    """The bytes of a file, or of standard input for "-"."""
    try:
        if path == "-":
            return _load_stream(getattr(sys.stdin, "buffer", sys.stdin), "standard input")
        _check_size(os.path.getsize(path), path)
        with open(path, "rb") as file:
            return file.read() if os.path.isfile(path) else _load_stream(file, path)
    except FileNotFoundError:
        raise InputError(f"{path} does not exist") from None
    except OSError as error:
        raise InputError(f"{path} cannot be opened: {error.strerror or error}") from None


def load_beside(path: str, relative: str) -> bytes | None:
    """A file that another one refers to, such as a style sheet."""
    other = os.path.join(os.path.dirname(path), relative)
    try:
        return load(other) if path != "-" and os.path.isfile(other) else None
    except (InputError, ValueError):
        return None


def _load_stream(stream: IO[Any], name: str) -> bytes:
    """A pipe has no size to check, so it waits on disk until it has proved small enough."""
    with tempfile.SpooledTemporaryFile(1 << 25) as spool:
        while chunk := stream.read(1 << 20):
            spool.write(chunk.encode() if isinstance(chunk, str) else chunk)
            _check_size(spool.tell(), name)
        spool.seek(0)
        return spool.read()


def _check_size(size: int, name: str) -> None:
    if size > MAX_BYTES:
        raise InputError(f"{name} is larger than the limit of {MAX_BYTES:,} bytes; split it")
    check_memory(name, size)


def _paths(inputs: Inputs) -> Iterator[str]:
    if isinstance(inputs, str | bytes | os.PathLike):
        yield os.fsdecode(inputs)
    else:
        for each in inputs:
            yield from _paths(each)


def _identity(path: str) -> object:
    """The same for every name and link of one file."""
    try:
        status = os.stat(path)
    except OSError:
        return path
    return (status.st_dev, status.st_ino) if status.st_ino else os.path.realpath(path)


def _folder_files(folder: str, skipped: list[str]) -> list[str]:
    def refuse(error: OSError) -> None:
        raise InputError(f"{error.filename} cannot be opened: {error.strerror}")

    files = []
    seen = {_identity(folder)}
    for parent, folders, names in os.walk(folder, onerror=refuse, followlinks=True):
        for name in sorted(folders):
            identity = _identity(os.path.join(parent, name))
            if is_hidden(name) or identity in seen:
                folders.remove(name)
            else:
                seen.add(identity)
        folders.sort()
        for name in sorted(names):
            path = os.path.join(parent, name)
            if is_readable(name) and os.path.isfile(path):
                files.append(path)
            elif not is_hidden(name):
                skipped.append(path)
    if not files:
        raise InputError(f"{folder} holds no file of a kind that can be read")
    return sorted(files, key=lambda path: PurePath(path).parts)
