"""SARIF 2.1.0, which code hosts and editors show beside the text."""

import os
import re
from collections import Counter
from collections.abc import Sequence
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path
from typing import Any
from urllib.parse import quote

from ..findings.comparison import Comparison
from ..findings.corpus import Occurrence
from ..findings.phrases.phrase import Phrase
from ..findings.result import Result
from ..findings.variants.variant import Variant
from ..section import Section
from . import pooled
from .escaping import json_line, one_line
from .screen import counted, head, tail, times
from .wording import difference, shared_wording

Record = dict[str, Any]
Place = tuple[Section, Occurrence]

DUPLICATE, VARIANT = "duplicated-phrase", "drifted-wording"
_SCHEMA = (
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
)
# For each rule: its name, its level, what it finds and what to do.
_RULES = {
    DUPLICATE: (
        "DuplicatedPhrase",
        "note",
        "A wording stands more than once.",
        "Define it once and refer to the definition, or add its id to the ignore list.",
    ),
    VARIANT: (
        "DriftedWording",
        "warning",
        "A passage repeats another but for a few words.",
        "Use the usual wording, or add the id to the ignore list if the difference is meant.",
    ),
}
_BASE_ID = "SRCROOT"
_MOST_RELATED = 100
_QUOTED, _CONTEXT = 300, 60


def render_sarif(outcome: Result | Comparison, *, top: int | None = None) -> str:
    """A result for each phrase, and one for each place of a variant."""
    log = Log()
    for pool in pooled.phrases(outcome)[:top]:
        places = [place for g, p in pool for place in places_in(g.result, p.occurrences)]
        phrase = pool[0][1]
        message = f"{quoted(phrase)} has {len(places):,} copies."
        facts = {"count": len(places), "wordsSaved": sum(p.words_saved for _, p in pool)}
        log.add(DUPLICATE, phrase.id, message, places[0], places[1:], properties=facts)
    for group, variant in pooled.variants(outcome)[:top]:
        log.add_variant(group.result, variant)
    return str(log)


def places_in(result: Result, occurrences: Sequence[Occurrence]) -> list[Place]:
    """Each occurrence with its section."""
    return [(result.sections[occurrence.index], occurrence) for occurrence in occurrences]


def quoted(phrase: Phrase) -> str:
    """The phrase for a message."""
    return f'"{head(one_line(shared_wording(phrase)), _QUOTED)}"'


class Log:
    """One run. `shared` are members that each result has, such as its level."""

    def __init__(self, **shared: str) -> None:
        self._shared = shared
        self._results: list[Record] = []
        self._seen: Counter[str] = Counter()
        self._artifacts: dict[str, Record] = {}

    def add(
        self,
        rule: str,
        name: str,
        message: str,
        place: Place,
        related: Sequence[Place],
        *,
        relation: str = "Another copy",
        properties: Record | None = None,
    ) -> None:
        """A result at `place`. Its fingerprint is the finding's id, which no move changes."""
        self._seen[name] += 1
        ordinal = f":{self._seen[name]}" if self._seen[name] > 1 else ""
        text = _escaped(message)
        if related:
            text += f" {relation} is in [{_escaped(related[0][0].id)}](1)."
        if len(related) > _MOST_RELATED:
            text += f" Of {counted(len(related), 'other place')}, {_MOST_RELATED} are listed."
        others = [
            {"id": number, **self._location(other), "message": {"text": f"{relation}."}}
            for number, other in enumerate(related[:_MOST_RELATED], 1)
        ]
        self._results.append(
            {
                "ruleId": rule,
                "ruleIndex": list(_RULES).index(rule),
                "level": _RULES[rule][1],
                **self._shared,
                "message": {"text": f"{text} Its id is {name}."},
                "locations": [self._location(place)],
                "relatedLocations": others,
                "partialFingerprints": {"dupexId/v1": name + ordinal},
                "properties": {"id": name, **(properties or {})},
            }
        )

    def add_variant(self, result: Result, variant: Variant) -> None:
        """A result for each place, related to those of the usual wording."""
        corpus, examples = result._corpus, variant.usual_occurrences
        usual = difference(corpus, variant.usual_passages[0], examples[0], variant.usual).words
        facts = {"kind": variant.kind, "template": variant.template}
        places = places_in(result, variant.occurrences)
        for place, passage in zip(places, variant.passages, strict=True):
            before, found, after = difference(corpus, passage, place[1], variant.found)
            context = f"{tail(before, _CONTEXT)}{found}{head(after, _CONTEXT)}"
            message = (
                f'{_change(usual, found)} in "{context}". '
                f"The usual wording stands {times(variant.usual_count)}."
            )
            related = places_in(result, examples)
            self.add(
                VARIANT, variant.id, message, place, related, relation="A copy", properties=facts
            )

    def __str__(self) -> str:
        run = {"tool": {"driver": _driver()}, "results": []}
        frame = json_line({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]})
        # A result on each line can be searched and compared.
        opening, _, closing = frame.rpartition("[]")
        results = ",\n".join(map(json_line, self._results))
        return f"{opening}[\n{results}\n]{closing}\n"

    def _location(self, place: Place) -> Record:
        section, occurrence = place
        location: Record = {}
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
        if page := section.page_at(occurrence.start):
            location["properties"]["page"] = page
        return location


def _change(usual: str, found: str) -> str:
    if usual and found:
        return f'"{found}" stands for the usual "{usual}"'
    return f'"{found}" is added' if found else f'"{usual}" is missing'


def _escaped(text: str) -> str:
    """Braces would be read as placeholders, and square brackets as links."""
    return re.sub(r"[\\\[\]]", r"\\\g<0>", one_line(text)).replace("{", "{{").replace("}", "}}")


def _artifact(file: str) -> Record:
    """A file under the working folder is relative to it, as a code host expects."""
    path, root = Path(os.path.abspath(file)), Path.cwd()
    if not path.is_relative_to(root):
        return {"uri": path.as_uri()}
    return {"uri": quote(os.fsencode(path.relative_to(root).as_posix())), "uriBaseId": _BASE_ID}


def _driver() -> Record:
    rules = [
        {
            "id": rule,
            "name": name,
            "shortDescription": {"text": finds},
            "fullDescription": {"text": f"{finds} {advice}"},
            "help": {"text": advice},
            "defaultConfiguration": {"level": level},
        }
        for rule, (name, level, finds, advice) in _RULES.items()
    ]
    try:
        return {"name": "dupex", "version": version("dupex_spacy"), "rules": rules}
    except PackageNotFoundError:
        return {"name": "dupex", "rules": rules}
