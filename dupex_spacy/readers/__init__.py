"""From files to sections: the wording of the law, without markup or page furniture."""

import warnings
from dataclasses import replace

from ..section import Section
from .files import Inputs, input_files, load
from .formats import is_readable, read_source
from .ids import numbered_apart, unique_ids
from .records.printed import to_record
from .source import Options, Source

__all__ = [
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
    sections = read_source(Source(name, load(path), options))
    return [replace(section, read_from=path) for section in sections]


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
    `skip_bad` is left out and named in a warning.
    """
    options = Options(text_field, id_field, encoding, skip_bad)
    sections: list[Section] = []
    for path in input_files(inputs, text_field=text_field):
        with options.skipping():
            sections += read_file(path, path, options)
    for fault in options.faults:
        warnings.warn(f"skipped: {fault}", stacklevel=2)
    return unique_ids(sections)
