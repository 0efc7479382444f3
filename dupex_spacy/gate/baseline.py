"""The baseline: facts about a text, and the file that keeps them."""

import gzip
import json
import zlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..document.tokens.recipe import Recipe
from ..errors import InputError
from ..findings.kinds import VARIANTS
from ..findings.result import Result
from ..findings.variants.slips import CHECKS
from ..lang import lexicon
from ..reports.escaping import json_line
from ..stored import envelope, token_rules_of
from .clauses import clause_lines
from .drifts import Wordings, recorded_drifts
from .others import counts_of, other_kinds
from .shingles import repeated_wordings
from .slips import slips_of

# Rises with each release that reads or checks some text otherwise. The first two wrote none.
REVISION = 1
# What a baseline knows that names no checks.
_FORMER_CHECKS = [
    *("articles", "brackets", "capitals", "definitions", "doubles", "endings", "formulas"),
    *("habits", "numbering", "openings", "recased terms", "references", "reworded terms"),
    *("second thoughts", "spacing", "values", "words", "words and digits"),
]
_REMEDY = "restore it, or write it anew with --update"


@dataclass(frozen=True)
class Baseline:
    """What a text repeats. Nothing here depends on the names or the order of its sections."""

    settings: dict[str, Any]
    # How often each wording stands.
    repeats: dict[str, int]
    variants: dict[Wordings, int]
    clauses: list[str]
    # For each further kind, and for the variants that are no drifts, how
    # many places each id has.
    findings: dict[str, dict[str, int]]
    # How many files have each digest.
    inputs: dict[str, int]
    token_rules: int
    revision: int = REVISION
    # The checks for slips that its release had.
    checks: tuple[str, ...] = tuple(sorted(CHECKS))

    @property
    def is_older(self) -> bool:
        """Whether its release may have found other things in the same files."""
        return self.revision != REVISION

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
        found = [_block(f'"{kind}": {{', _members(ids), "}") for kind, ids in self.findings.items()]
        head = envelope("baseline", self.token_rules) | {"revision": self.revision}
        parts = [
            *(f'"{key}": {json_line(value)}' for key, value in head.items()),
            _block('"settings": {', _members(self.settings), "}"),
            _block('"checks": [', map(json_line, self.checks), "]"),
            _block('"inputs": {', _members(self.inputs), "}"),
            _block('"repeats": {', _members(self.repeats), "}"),
            _block('"variants": [', map(json_line, variants), "]"),
            _block('"clauses": [', map(json_line, self.clauses), "]"),
            _block('"findings": {', found, "}"),
        ]
        return _block("{", parts, "}") + "\n"


def baseline_of(result: Result, inputs: Mapping[str, int] | None = None) -> Baseline:
    """The facts about a mined text, and the `input_counts` of the files that hold it."""
    tokens = result.corpus.tokens
    repeats = repeated_wordings(tokens, lexicon(result.settings.language))
    others = {kind.name: counts_of(result, kind) for kind in other_kinds()}
    others[VARIANTS.name] = {slip.id: slip.count for slip in slips_of(result)}
    facts = repeats, recorded_drifts(result), clause_lines(tokens), others, dict(inputs or {})
    return Baseline(settings_of(result.recipe), *facts, result.settings.token_rules)


def settings_of(recipe: Recipe) -> dict[str, Any]:
    """All that decides a result, as plain data."""
    settings = recipe.settings
    failures = settings.max_failures if settings.search == "paper" else None
    chosen = settings.chosen() | {"lang": settings.language, "max_failures": failures}
    return chosen | recipe.placeholder_settings()


def load_baseline(path: str) -> Baseline:
    """Read a baseline, packed or not."""
    record = _record(path)
    token_rules = token_rules_of(record, "baseline", path)
    if not token_rules or "summary" in record:
        raise InputError(f"{path} is not a baseline; write one with `dupex check --update`")
    record = {"findings": {}, "inputs": {}, "revision": 0, "checks": _FORMER_CHECKS} | record
    tests = {
        "settings": lambda part: isinstance(part, dict) and part,
        "revision": lambda part: type(part) is int,
        "inputs": _are_counts,
        "repeats": _are_counts,
        "variants": lambda part: isinstance(part, list) and all(map(_is_variant, part)),
        "clauses": _are_strings,
        "checks": _are_strings,
        "findings": lambda part: isinstance(part, dict) and all(map(_are_counts, part.values())),
    }
    for key, is_sound in tests.items():
        if not is_sound(record.get(key)):
            raise InputError(f'{path} is damaged in its "{key}"; {_REMEDY}')
    variants = {tuple(row[:-1]): row[-1] for row in record["variants"]}
    facts = record["repeats"], variants, record["clauses"], record["findings"], record["inputs"]
    return Baseline(
        record["settings"], *facts, token_rules, record["revision"], (*record["checks"],)
    )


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


def _are_counts(part: Any) -> bool:
    return isinstance(part, dict) and all(map(_is_count, part.values()))


def _are_strings(part: Any) -> bool:
    return isinstance(part, list) and all(isinstance(item, str) for item in part)


def _is_variant(row: Any) -> bool:
    return isinstance(row, list) and [*map(type, row[:-1])] == [str] * 4 and _is_count(row[-1])


def _members(mapping: dict[str, Any]) -> Iterable[str]:
    return (f"{json_line(key)}: {json_line(mapping[key])}" for key in sorted(mapping))


def _block(opening: str, lines: Iterable[str], closing: str) -> str:
    return "\n".join(filter(None, [opening, ",\n".join(lines), closing]))
