"""What a worker does with files. Paths keep the names that the user gave them."""

import os
import socket
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

from ..errors import InputError
from ..readers import WARNINGS_LOCK, Options, input_files, read_file
from ..section import Section


@dataclass(frozen=True)
class File:
    """A file under the user's name for it, and where the workers find it."""

    name: str
    path: str
    size: int


@dataclass
class Notes:
    """What a task has to tell the user, who does not see the workers' logs."""

    warnings: list[str] = field(default_factory=list)
    error: str | None = None

    @contextmanager
    def taking(self) -> Iterator[None]:
        """Note the warnings and the `InputError` of a block."""
        with WARNINGS_LOCK, warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", UserWarning)
            try:
                yield
            except InputError as error:
                self.error = str(error)
        self.warnings += [str(w.message) for w in caught if w.category is UserWarning]

    def tell(self) -> None:
        """Warn and fail as the task would have on this machine."""
        for message in self.warnings:
            warnings.warn(message, stacklevel=2)
        if self.error:
            raise InputError(self.error)


@dataclass
class Batch:
    """Consecutive sections. They stay on the cluster until the result needs them."""

    sections: list[Section] = field(default_factory=list)
    notes: Notes = field(default_factory=Notes)


def list_files(paths: list[str], folder: str, options: Options) -> tuple[list[File], Notes]:
    """Expand the paths. A relative one starts at the client's folder, or else at the worker's."""
    # The "." tells this prefix from the start of a path that was given in full.
    prefix = os.path.join(folder, os.curdir, "")
    located = [prefix + p if _is_under(prefix, p) else p for p in paths]
    files, notes = [], Notes()
    with notes.taking():
        for path in input_files(located, text_field=options.text_field):
            name = path.removeprefix(prefix)
            if os.path.isfile(path):
                files.append(File(name, path, os.path.getsize(path)))
            elif options.skip_bad:
                warnings.warn(f"skipped: {_unseen(name)}", stacklevel=1)
            else:
                raise _unseen(name)
    notes.warnings = [message.replace(prefix, "") for message in notes.warnings]
    notes.error = notes.error and notes.error.replace(prefix, "")
    return files, notes


def read_files(files: list[File], options: Options, is_alone: bool) -> Batch:
    """The sections of these files, with ids that may yet repeat."""
    batch = Batch()
    options = replace(options, faults=[])
    with batch.notes.taking():
        for file in files:
            # Another worker has seen it, so the file is not bad, and to skip it would be chance.
            if not os.path.isfile(file.path):
                raise _unseen(file.name)
            with options.skipping(is_alone=is_alone):
                batch.sections += read_file(file.name, file.path, options)
    batch.notes.warnings += [f"skipped: {fault}" for fault in options.faults]
    return batch


def _is_under(prefix: str, path: str) -> bool:
    return not os.path.isabs(path) and os.path.exists(prefix + path)


def _unseen(name: str) -> InputError:
    return InputError(
        f"{name} is not a file that the worker on {socket.gethostname()} can see; "
        "check the path, and give every worker the files under that same path"
    )
