"""From files to sections: the wording of the law, without markup or page furniture."""

import warnings
from dataclasses import replace
from functools import partial

from ..errors import InputError
from ..section import Section
from .files import Inputs, input_files, load, load_beside
from .formats import is_readable, read_source
from .ids import numbered_apart, unique_ids
from .noting import WARNINGS_LOCK, noting_warnings
from .records.printed import to_record
from .source import Options, Source

__all__ = [
    "WARNINGS_LOCK",
    "Options",
    "Source",
    "input_files",
    "is_readable",
    "numbered_apart",
    "read",
    "read_file",
    "to_record",
    "unique_ids",
]


def read_file(name: str, path: str, options: Options) -> list[Section]:
    """The sections of one file, under the user's name for it. Their ids may yet repeat."""
    try:
        sections = read_source(Source(name, load(path), options, partial(load_beside, path)))
    except MemoryError:
        sections = None  # the error holds on to what was read
    if sections is None:
        raise InputError(f"{name} needs more memory than there is; split it")
    return [replace(section, read_from=path) for section in sections]


@noting_warnings
def read(
    *inputs: Inputs,
    text_field: str | None = None,
    id_field: str | None = None,
    encoding: str | None = None,
    skip_bad: bool = False,
) -> list[Section]:
    """Read files, folders and archives as sections with unique ids. "-" is standard input.

    `text_field` and `id_field` name the fields of JSON and CSV records. `encoding` is for files
    that do not state their own. A file that cannot be read raises `InputError`, or with
    `skip_bad` is left out and named in a warning, as a blank file among others always is.
    """
    options = Options(text_field, id_field, encoding, skip_bad)
    sections: list[Section] = []
    paths = input_files(inputs, text_field=text_field)
    for path in paths:
        with options.skipping(is_alone=len(paths) == 1):
            sections += read_file(path, path, options)
    if options.faults and not sections and not skip_bad:
        raise InputError(f"no file has any text: {options.faults[0]}")
    for fault in options.faults:
        warnings.warn(f"skipped: {fault}", stacklevel=2)
    return unique_ids(sections)
