"""SARIF 2.1.0, which code hosts and editors show beside the text."""

import hashlib
import os
import re
import warnings
import zlib
from collections import Counter
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from ..findings.corpus import Occurrence
from ..findings.finding import Check, Finding, Row
from ..findings.kinds import KINDS
from ..findings.result import Outcome
from ..prose import counted
from ..section import Section
from .escaping import json_line, one_line
from .formats import Options

_SCHEMA = (
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
)
_BASE_ID = "SRCROOT"
# GitHub shows no more results than this, nor more than 100 places of one, and takes no larger file.
_MOST_RESULTS = 5000
_MOST_RELATED = 99
# Many copies of one text would each list 99 others, for a file of 100 MB.
_MOST_RELATED_IN_ALL = 100_000
_MOST_PACKED_BYTES = 9_500_000
_BINARY = (".gz", ".xlsx", ".xlsm", ".xls", ".ods", ".parquet")


def render_sarif(outcome: Outcome, options: Options) -> str:
    """A result for each finding, or for each place of one that is measured against others."""
    log = Log()
    for kind in KINDS:
        if kind.check:
            for finding in outcome.findings(kind)[: options.top]:
                for part in finding.each_place() if finding.related else [finding]:
                    log.add(kind.check, part, finding.figures)
    return str(log)


class _Entry(NamedTuple):
    check: Check
    finding: Finding
    figures: Row
    # Its place among the results of its finding, and among those of its rule.
    ordinal: int
    rank: int
    line_hash: str


class Log:
    """One run. `shared` are members that each result has, such as its level."""

    def __init__(self, **shared: str) -> None:
        self._shared = shared
        self._checks = [kind.check for kind in KINDS if kind.check]
        self._entries: list[_Entry] = []
        self._seen: Counter[str] = Counter()
        self._artifacts: dict[str, Row] = {}

    def add(self, check: Check, finding: Finding, figures: Row) -> None:
        """A result at the finding's first place. Its fingerprint is the id, whatever moves."""
        # GitHub adds the file to its fingerprint, so a finding's results count within each file.
        in_file = f"{finding.id} {_file_of(finding.occurrences[0].source)[0]}"
        keys = (finding.id, check.id, in_file)
        self._seen.update(keys)
        ordinal, rank, number = (self._seen[key] for key in keys)
        line_hash = f"{hashlib.sha256(finding.id.encode()).hexdigest()[:16]}:{number}"
        self._entries.append(_Entry(check, finding, figures, ordinal, rank, line_hash))

    def _result(self, entry: _Entry, related: list[Occurrence], count: int) -> Row:
        check, finding, figures, ordinal, *_ = entry
        name, place = finding.id, finding.occurrences[0]
        text = _escaped(finding.description)
        # The first line of a Word file says nothing, so the message names the place.
        if _file_of(place.source)[1] or not place.source.lines:
            text += f" It is in {_escaped(place.citation)}."
        if related:
            text += f" {check.relation} is in [{_escaped(related[0].citation)}](1)."
        if count > len(related):
            text += f" Of {counted(count, 'other place')}, {len(related)} are listed."
        others = [
            {"id": number, **self._location(other), "message": _relation(check, other)}
            for number, other in enumerate(related, 1)
        ]
        return {
            "ruleId": check.id,
            "ruleIndex": self._checks.index(check),
            "level": check.level,
            **self._shared,
            "message": {"text": f"{text} Its id is {name}."},
            "locations": [self._location(place)],
            "relatedLocations": others,
            "partialFingerprints": {
                "dupexId/v1": f"{name}:{ordinal}" if ordinal > 1 else name,
                "primaryLocationLineHash": entry.line_hash,
            },
            "properties": {"id": name, **{_camel(key): n for key, n in figures.items()}},
        }

    def __str__(self) -> str:
        entries = self._shown()
        run: Row = {"tool": {"driver": _driver(self._checks)}}
        if len(entries) < len(self._entries):
            note = (
                f"the SARIF holds the first {len(entries):,} of {len(self._entries):,} results, "
                "since GitHub shows no more; JSON holds all"
            )
            warnings.warn(note, stacklevel=2)
            notes = [{"level": "warning", "message": {"text": note}}]
            run["invocations"] = [
                {"executionSuccessful": True, "toolExecutionNotifications": notes}
            ]
        frame = json_line({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run | {"results": []}]})
        # A result on each line can be searched and compared.
        opening, _, closing = frame.rpartition("[]")
        others = (each.finding.related or each.finding.occurrences[1:] for each in entries)
        related = [(places[:_MOST_RELATED], len(places)) for places in others]
        for most in (_MOST_RELATED, 20, 1):
            if sum(min(count, most) for _, count in related) > _MOST_RELATED_IN_ALL:
                continue
            results = ",\n".join(
                json_line(self._result(each, places[:most], count))
                for each, (places, count) in zip(entries, related, strict=True)
            )
            if len(zlib.compress(results.encode("utf-8", "replace"), 1)) <= _MOST_PACKED_BYTES:
                break
        return f"{opening}[\n{results}\n]{closing}\n"

    def _shown(self) -> list[_Entry]:
        """The rules take turns, so that each keeps its best results however many another has."""
        best = sorted(self._entries, key=lambda entry: entry.rank)[:_MOST_RESULTS]
        kept = set(map(id, best))
        return [entry for entry in self._entries if id(entry) in kept]

    def _location(self, occurrence: Occurrence) -> Row:
        section = occurrence.source
        file, is_packed = _file_of(section)
        if file not in self._artifacts:
            self._artifacts[file] = _artifact(file)
        first = last = 1
        # GitHub wants a line in every file. Where the file itself has none, the first stands in.
        if not is_packed:
            first = section.line_at(occurrence.start) or 1
            last = section.line_at(max(occurrence.end - 1, occurrence.start)) or first
        region = {"startLine": first, "endLine": max(first, last)}
        location: Row = {}
        location["physicalLocation"] = {"artifactLocation": self._artifacts[file], "region": region}
        location["logicalLocations"] = [{"name": section.id, "kind": "section"}]
        # These count the characters of the section's text, which a region's offsets may not.
        location["properties"] = {"start": occurrence.start, "end": occurrence.end}
        location["message"] = {"text": _escaped(occurrence.citation)}
        if is_packed and (line := section.line_at(occurrence.start)):
            location["properties"]["line"] = line
        if page := section.page_at(occurrence.start):
            location["properties"]["page"] = page
        return location


def _file_of(section: Section) -> tuple[str, bool]:
    """The file that a code host can find, and whether the section's lines are not that file's."""
    file, opened = section.file, section.read_from
    if not file or file == "-":
        return "standard-input" if file else "text", False
    if opened and file.startswith(f"{opened}/"):
        return opened, True
    # What `dupex read` printed may name a member too.
    archive = re.match(r"(?i).*?\.(zip|tar|tgz|gz)(?=/)", file)
    if archive and not os.path.isdir(archive[0]):
        return archive[0], True
    return file, file.lower().endswith(_BINARY)


def _relation(check: Check, place: Occurrence) -> Row:
    return {"text": f"{check.relation}, in {_escaped(place.citation)}."}


def _camel(name: str) -> str:
    return re.sub(r"[-_](.)", lambda match: match[1].upper(), name)


def _escaped(text: str) -> str:
    """Braces would be read as placeholders, and square brackets as links."""
    return re.sub(r"[\\\[\]]", r"\\\g<0>", one_line(text)).replace("{", "{{").replace("}", "}}")


def _artifact(file: str) -> Row:
    """A file under the working folder is relative to it, as a code host expects."""
    path, root = Path(os.path.abspath(file)), Path.cwd()
    if not path.is_relative_to(root):
        return {"uri": path.as_uri()}
    return {"uri": quote(os.fsencode(path.relative_to(root).as_posix())), "uriBaseId": _BASE_ID}


def _driver(checks: list[Check]) -> Row:
    rules = [
        {
            "id": rule,
            "name": _camel(f"-{rule}"),
            "shortDescription": {"text": finds},
            "fullDescription": {"text": f"{finds} {advice}"},
            "help": {"text": advice},
            "defaultConfiguration": {"level": level},
            "properties": {"problem.severity": "recommendation" if level == "note" else level},
        }
        for rule, level, finds, advice, _ in checks
    ]
    try:
        return {"name": "dupex", "version": version("dupex_spacy"), "rules": rules}
    except PackageNotFoundError:
        return {"name": "dupex", "rules": rules}
