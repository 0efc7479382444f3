"""From the records of a JSON or CSV file to sections: which field is which."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import takewhile
from typing import Any

from ...section import Anchors, Section
from ..source import Source
from .markup import without_markup
from .printed import from_record

Record = dict[str, Any]

# Each by falling preference.
ID_NAMES = ("id", "identifier", "citation", "section_id", "doc_id", "document_id", "clause_id")
_NUMBER_NAMES = ("section", "article", "clause", "section_number", "number", "num", "no.", "no")
_HEADING_NAMES = ("heading", "caption", "catchline", "header")
_LEVELS = ("title", "subtitle", "book", "division", "chapter", "subchapter", "part", "subpart")
_RECORDS_SAMPLED = 1000
# In words, as a rule.
_LONGEST_LABEL = 6
_LEVEL_NUMBER = re.compile(r"(?i:title\s+)?(\d[\w.-]*|[IVXLC]+|[A-Z])")


@lru_cache(maxsize=1024)
def plain_name(name: str) -> str:
    """A field's name apart from its case and spacing: "Full Text" is "full_text"."""
    return re.sub(r"[\s_-]+", "_", name.strip("\ufeff \t\xa0").lower())


def find_field(names: Iterable[str], wanted: Sequence[str]) -> str | None:
    names = list(names)
    plain = {plain_name(name): name for name in reversed(names)}
    for name in wanted:
        if name in names:
            return name
        if plain_name(name) in plain:
            return plain[plain_name(name)]
    return None


def to_sections(
    source: Source, records: Sequence[tuple[int, Record]], *, spans_lines: bool = False
) -> list[Section]:
    """One section for each record, which comes with the line of the file where it begins.

    With `spans_lines`, a line end in a value is a line end in the file.
    """
    if not records:
        raise source.blank("holds no records")
    names = list(dict.fromkeys(name for _, record in records for name in record))
    text_field = _text_field(source, names, [record for _, record in records])
    # Where "Provision" was passed over for a field of prose, it names that prose.
    is_usual = find_field([text_field], source.options.text_names)
    labels = _HEADING_NAMES if is_usual else (*_HEADING_NAMES, "provision")
    id_field = _named(source, names, source.options.id_field, "--id-field")
    id_field = id_field or find_field(names, ID_NAMES)
    heading_field = find_field([name for name in names if name != text_field], labels)
    levels = [(level, name) for level in _LEVELS if (name := find_field(names, [level]))]
    number_field = find_field([name for name in names if name != text_field], _NUMBER_NAMES)
    sections = []
    for number, (line, record) in enumerate(records, 1):
        if (text_field, id_field) == ("text", "id") and (printed := from_record(record)):
            sections.append(printed)
            continue
        written = _text(source, record, text_field, line)
        text = without_markup(source, written)
        is_as_written = spans_lines and text == written
        fields = {k: v for k, v in record.items() if k not in (text_field, id_field, heading_field)}
        heading = _string(record.get(heading_field or ""))
        hierarchy = [(level, v) for level, name in levels if (v := _string(fields.get(name)))]
        # "title" is a level of a code in some files, and the heading in most others.
        level, name = hierarchy[0] if hierarchy else ("", "")
        if level == "title" and not heading_field and not _LEVEL_NUMBER.fullmatch(name):
            heading = hierarchy.pop(0)[1]
        sections.append(
            Section(
                id=_string(record.get(id_field or ""))
                or _cited(source, number_field, record)
                or f"{source.name}:{number}",
                text=text,
                heading=heading,
                file=source.name,
                hierarchy=tuple(hierarchy),
                metadata=fields,
                lines=_cell_lines(record, text_field, line) if is_as_written else ((0, line),),
            )
        )
    return sections


def _cited(source: Source, field: str | None, record: Record) -> str:
    """ "clauses.csv, § 4.1", for a record that has no id but a section's number."""
    number = _string(record.get(field or ""))
    if not field or not re.fullmatch(r"\d[\w.()–-]{0,20}", number):
        return ""
    return f"{source.name}, {'Article' if plain_name(field) == 'article' else '§'} {number}"


def _cell_lines(record: Record, field: str, line: int) -> Anchors:
    line += sum(record[name].count("\n") for name in takewhile(field.__ne__, record))
    starts = [0, *(match.end() for match in re.finditer("\n", record[field]))]
    return tuple((start, line + i) for i, start in enumerate(starts))


def _text_field(source: Source, names: list[str], records: list[Record]) -> str:
    """The field that the user named, or one with a usual name, or the only one with prose."""
    if named := _named(source, names, source.options.text_field, "--text-field"):
        return named
    sample = records[:: len(records) // _RECORDS_SAMPLED + 1]
    words = {
        name: sum(len(value.split()) for r in sample if isinstance(value := r.get(name), str))
        for name in names
    }
    prose = max(words, key=words.__getitem__, default="")
    usual = [found for name in source.options.text_names if (found := find_field(names, [name]))]
    for name in usual:
        values = [value for record in sample if (value := record.get(name))]
        is_dwarfed = words[prose] > max(3 * words[name], _LONGEST_LABEL * len(sample))
        if not is_dwarfed or not all(map(_is_label, values)):
            return name
    if usual and plain_name(usual[0]) == "text" and prose not in usual:
        source.warn(
            f"has only labels in {usual[0]!r}, which was read, and prose in {prose!r}; "
            "choose one with --text-field"
        )
        return usual[0]
    most = max(words.values(), default=0)
    candidates = [name for name in names if words[name] * 3 > most]
    if len(candidates) == 1 and (most >= 3 * len(sample) or len(names) == 1):
        return candidates[0]
    raise source.error(f"has no clear text field among {_listed(names)}; name it with --text-field")


def _is_label(value: Any) -> bool:
    return isinstance(value, str) and len(value.split()) <= 2 * _LONGEST_LABEL


def _named(source: Source, names: list[str], wanted: str | None, option: str) -> str | None:
    found = find_field(names, [wanted]) if wanted else None
    if wanted and not found:
        raise source.error(f"has no field {wanted!r} for {option}; it has {_listed(names)}")
    return found


def _listed(names: list[str]) -> str:
    shown = ", ".join(repr(name[:40]) for name in names[:12]) or "no fields"
    return shown + (" and more" if len(names) > 12 else "")


def _text(source: Source, record: Record, field: str, line: int) -> str:
    if field not in record:
        raise source.error(f"no field {field!r}; add it, or name another with --text-field", line)
    text = record[field]
    if isinstance(text, str):
        return text
    if text is None:
        return ""
    if isinstance(text, list) and all(isinstance(paragraph, str) for paragraph in text):
        return "\n\n".join(text)
    raise source.error(f"the field {field!r} is not text; name another with --text-field", line)


def _string(value: Any) -> str:
    return "" if value is None else str(value).strip()
