"""SARIF 2.1.0, which code hosts and editors show beside the text."""

import os
import re
from collections import Counter
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path
from urllib.parse import quote

from ..findings.corpus import Occurrence
from ..findings.finding import Check, Finding, Row
from ..findings.kinds import KINDS
from ..findings.result import Outcome
from ..prose import counted
from .escaping import json_line, one_line
from .formats import Options

_SCHEMA = (
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
)
_BASE_ID = "SRCROOT"
_MOST_RELATED = 100


def render_sarif(outcome: Outcome, options: Options) -> str:
    """A result for each finding, or for each place of one that is measured against others."""
    log = Log()
    for kind in KINDS:
        if kind.check:
            for finding in outcome.findings(kind)[: options.top]:
                for part in finding.each_place() if finding.related else [finding]:
                    log.add(kind.check, part, finding.figures)
    return str(log)


class Log:
    """One run. `shared` are members that each result has, such as its level."""

    def __init__(self, **shared: str) -> None:
        self._shared = shared
        self._checks = [kind.check for kind in KINDS if kind.check]
        self._results: list[Row] = []
        self._seen: Counter[str] = Counter()
        self._artifacts: dict[str, Row] = {}

    def add(self, check: Check, finding: Finding, figures: Row) -> None:
        """A result at the finding's first place. Its fingerprint is the id, whatever moves."""
        name, (place, *copies) = finding.id, finding.occurrences
        related = finding.related or copies
        self._seen[name] += 1
        ordinal = f":{self._seen[name]}" if self._seen[name] > 1 else ""
        text = _escaped(finding.description)
        if related:
            text += f" {check.relation} is in [{_escaped(related[0].citation)}](1)."
        if len(related) > _MOST_RELATED:
            text += f" Of {counted(len(related), 'other place')}, {_MOST_RELATED} are listed."
        others = [
            {"id": number, **self._location(other), "message": _relation(check, other)}
            for number, other in enumerate(related[:_MOST_RELATED], 1)
        ]
        self._results.append(
            {
                "ruleId": check.id,
                "ruleIndex": self._checks.index(check),
                "level": check.level,
                **self._shared,
                "message": {"text": f"{text} Its id is {name}."},
                "locations": [self._location(place)],
                "relatedLocations": others,
                "partialFingerprints": {"dupexId/v1": name + ordinal},
                "properties": {"id": name, **{_camel(key): n for key, n in figures.items()}},
            }
        )

    def __str__(self) -> str:
        run = {"tool": {"driver": _driver(self._checks)}, "results": []}
        frame = json_line({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]})
        # A result on each line can be searched and compared.
        opening, _, closing = frame.rpartition("[]")
        results = ",\n".join(map(json_line, self._results))
        return f"{opening}[\n{results}\n]{closing}\n"

    def _location(self, occurrence: Occurrence) -> Row:
        section = occurrence.source
        location: Row = {}
        if section.file and section.file != "-":
            if section.file not in self._artifacts:
                self._artifacts[section.file] = _artifact(section.file)
            physical = {"artifactLocation": self._artifacts[section.file]}
            if first := section.line_at(occurrence.start):
                last = section.line_at(max(occurrence.end - 1, occurrence.start)) or first
                physical["region"] = {"startLine": first, "endLine": max(first, last)}
            location["physicalLocation"] = physical
        location["logicalLocations"] = [{"name": section.id, "kind": "section"}]
        # These count the characters of the section's text, which a region's offsets may not.
        location["properties"] = {"start": occurrence.start, "end": occurrence.end}
        location["message"] = {"text": _escaped(occurrence.citation)}
        if page := section.page_at(occurrence.start):
            location["properties"]["page"] = page
        return location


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
        }
        for rule, level, finds, advice, _ in checks
    ]
    try:
        return {"name": "dupex", "version": version("dupex_spacy"), "rules": rules}
    except PackageNotFoundError:
        return {"name": "dupex", "rules": rules}
