"""The finder: built-in rules, the user's rules and entities, over one text."""

import warnings
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from ...characters import Normalised, normalise
from ...errors import InputError
from ...lang import NEUTRAL, has_placeholders
from ...section import Range
from ...settings import TOKEN_RULES, Settings
from .built_in import built_in
from .precedence import disjoint, resolve
from .unwrap import unwrap
from .user import user_rules

LABELS = ("DATE", "ENUM", "MONEY", "PERCENTAGE", "PERIOD", "REFERENCE", "TERM")


class Finder:
    """Finds the placeholders of one language.

    `labels` selects among the built-in rules' matches; `patterns` adds rules with any label.
    """

    def __init__(
        self,
        lang: str = "en",
        *,
        labels: Iterable[str] = LABELS,
        patterns: Iterable[Mapping[str, str]] = (),
    ) -> None:
        if not isinstance(lang, str):
            raise InputError(f"lang should be a language code such as 'en' or 'de', not {lang!r}")
        self._labels = _checked(labels)
        self._user_rules = user_rules(patterns)
        code = Settings(lang=lang).language
        self._language = code if has_placeholders(code) else NEUTRAL
        if self._language == NEUTRAL and self._labels:
            warnings.warn(
                f"there are no placeholder rules for the language {lang!r}, so only digits, signs "
                "and item numbers are replaced; add rules of your own with `patterns`",
                stacklevel=2,
            )

    def __setstate__(self, state: dict[str, Any]) -> None:
        # A pickle may name the rules, and not their language.
        if name := state.pop("_rule_file", None):
            state["_language"] = {"english": "en", "german": "de"}.get(name, NEUTRAL)
        vars(self).update(state)

    def settings(self) -> dict[str, list[Any]]:
        """The labels and the user's rules, as plain data."""
        rules = [[rule.label, rule.source] for rule in self._user_rules]
        return {"placeholders": sorted(self._labels), "patterns": rules}

    def __call__(
        self, text: str, entities: Sequence[Range] = (), token_rules: int = TOKEN_RULES
    ) -> list[Range]:
        """The placeholders, sorted and never overlapping, with offsets into `text`."""
        plain = normalise(text)
        flat = unwrap(plain.text)
        found = built_in(flat.text, self._language, token_rules) if self._labels else []
        if len(self._labels) < len(LABELS):
            # Every rule has run, so that the "(b)" of an unwanted "subsection (b)" is no ENUM.
            found = [item for item in found if item[2] in self._labels]
        found = _restored(found, flat, plain)
        if not self._user_rules and not entities:
            return found
        by_user: list[Range] = []
        for rule in self._user_rules:
            by_user += rule.find(text)
            if plain.text != text:
                by_user += _restored(list(rule.find(plain.text)), plain)
            if flat.text != plain.text:
                by_user += _restored(list(rule.find(flat.text)), flat, plain)
        return resolve(disjoint(by_user), found, disjoint(entities))


def _checked(labels: Iterable[str]) -> frozenset[str]:
    choices = ", ".join(LABELS)
    if isinstance(labels, str) or not isinstance(labels, Iterable):
        raise InputError(f"labels should be a list, not {labels!r}; choose from {choices}")
    labels = list(labels)
    for label in labels:
        if label not in LABELS:
            raise InputError(f"{label!r} is not a placeholder label; choose from {choices}")
    return frozenset(labels)


def _restored(ranges: list[Range], *steps: Normalised) -> list[Range]:
    """Map ranges back through each step that changed the text, the latest first."""
    for step in steps:
        if step.shifted:
            ranges = disjoint(
                (step.original_start(start), step.original_end(end), label)
                for start, end, label in ranges
            )
    return ranges
