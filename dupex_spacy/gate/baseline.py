"""The baseline: facts about a text, and the file that keeps them."""

import gzip
import json
import zlib
from collections.abc import Iterable
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..findings.result import Result
from ..lang import lexicon
from ..reports.escaping import json_line
from ..run import Recipe
from .clauses import clause_lines
from .drifts import Drift, recorded_drifts
from .shingles import repeated_wordings

FORMAT_VERSION = 1
_REMEDY = "restore it, or write it anew with --update"


@dataclass(frozen=True)
class Baseline:
    """What a text repeats. Nothing here depends on the names or the order of its sections."""

    settings: dict[str, Any]
    # How often each wording stands.
    repeats: dict[str, int]
    variants: dict[Drift, int]
    clauses: list[str]

    def require(self, recipe: Recipe, name: str) -> None:
        """Refuse a run whose findings could not be compared with these."""
        now = settings_of(recipe)
        differences = [
            f"{key} {json_line(value)}, not {json_line(now.get(key))}"
            for key, value in self.settings.items()
            if value != now.get(key)
        ]
        if differences:
            raise InputError(
                f"{name} was written with other settings ({'; '.join(differences)}); "
                "use the same flags and config, or write it anew with --update"
            )

    def text(self) -> str:
        """JSON with one fact on a line, in sorted order."""
        variants = sorted((*drift, count) for drift, count in self.variants.items())
        parts = [
            f'"format_version": {FORMAT_VERSION}',
            _block('"settings": {', _members(self.settings), "}"),
            _block('"repeats": {', _members(self.repeats), "}"),
            _block('"variants": [', map(json_line, variants), "]"),
            _block('"clauses": [', map(json_line, self.clauses), "]"),
        ]
        return _block("{", parts, "}") + "\n"


def baseline_of(result: Result, recipe: Recipe) -> Baseline:
    """The facts about a mined text."""
    tokens = result._corpus.tokens
    repeats = repeated_wordings(tokens, lexicon(recipe.settings.language))
    return Baseline(settings_of(recipe), repeats, recorded_drifts(result), clause_lines(tokens))


def settings_of(recipe: Recipe) -> dict[str, Any]:
    """All that decides a result, as plain data."""
    settings, finder = recipe.settings, recipe.finder
    return asdict(settings) | {
        "lang": settings.language,
        "max_failures": settings.max_failures if settings.search == "paper" else None,
        "placeholders": sorted(finder._labels) if finder else [],
        "patterns": [[r.label, r._pattern.pattern] for r in finder._user_rules] if finder else [],
        "ent_labels": sorted(recipe.ent_labels) if finder else [],
    }


def load_baseline(path: str) -> Baseline:
    """Read a baseline, packed or not."""
    record = _record(path)
    version = record.get("format_version") if isinstance(record, dict) else None
    if type(version) is int and version > FORMAT_VERSION:
        raise InputError(
            f"{path} has format version {version}, and this release reads {FORMAT_VERSION}; "
            "upgrade dupex_spacy"
        )
    if version != FORMAT_VERSION or "summary" in record:
        raise InputError(f"{path} is not a baseline; write one with `dupex check --update`")
    checks = {
        "settings": lambda part: isinstance(part, dict) and part,
        "repeats": lambda part: isinstance(part, dict) and all(map(_is_count, part.values())),
        "variants": lambda part: isinstance(part, list) and all(map(_is_variant, part)),
        "clauses": lambda part: isinstance(part, list) and all(isinstance(s, str) for s in part),
    }
    for key, is_sound in checks.items():
        if not is_sound(record.get(key)):
            raise InputError(f'{path} is damaged in its "{key}"; {_REMEDY}')
    variants = {Drift(*row[:-1]): row[-1] for row in record["variants"]}
    return Baseline(record["settings"], record["repeats"], variants, record["clauses"])


def looks_like_baseline(path: str) -> bool:
    """Whether there is a file that begins as a baseline does, damaged or not."""
    try:
        with (gzip.open if path.lower().endswith(".gz") else open)(path, "rb") as file:
            return b'"format_version"' in file.read(64)
    except (OSError, EOFError, zlib.error):
        return False


def _record(path: str) -> Any:
    try:
        data = Path(path).read_bytes()
    except FileNotFoundError:
        raise InputError(f"the baseline {path} does not exist; write it with --update") from None
    except OSError as error:
        raise InputError(f"the baseline {path} cannot be read: {error.strerror}") from None
    try:
        return json.loads(gzip.decompress(data) if data.startswith(b"\x1f\x8b") else data)
    except json.JSONDecodeError as error:
        cause = "holds a merge conflict" if b"\n<<<<<<< " in data else "is damaged or no baseline"
        raise InputError(f"{path} {cause} (line {error.lineno}); {_REMEDY}") from None
    except (ValueError, OSError, EOFError, RecursionError, zlib.error):
        raise InputError(f"{path} is damaged or no baseline; {_REMEDY}") from None


def _is_count(value: Any) -> bool:
    return type(value) is int and 0 < value < 2**31


def _is_variant(row: Any) -> bool:
    return isinstance(row, list) and [*map(type, row[:-1])] == [str] * 4 and _is_count(row[-1])


def _members(mapping: dict[str, Any]) -> Iterable[str]:
    return (f"{json_line(key)}: {json_line(mapping[key])}" for key in sorted(mapping))


def _block(opening: str, lines: Iterable[str], closing: str) -> str:
    return "\n".join(filter(None, [opening, ",\n".join(lines), closing]))
