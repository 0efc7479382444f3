"""The user's own rules."""

from collections.abc import Iterable, Iterator, Mapping

import regex

from ...errors import InputError
from ...section import Range

_EXAMPLE = '{"label": "FORM", "regex": "Form [0-9]+"}'
_WORD_BEFORE = regex.compile(r"(?r)\w*")
_WORD_AFTER = regex.compile(r"\w*")
_INSIDE_WORD = regex.compile(r"\B\w")


class UserRule:
    """One entry of `patterns`."""

    def __init__(self, entry: object) -> None:
        if not isinstance(entry, Mapping) or set(entry) != {"label", "regex"}:
            raise InputError(f"the pattern {entry!r} should look like {_EXAMPLE}")
        label, source = entry["label"], entry["regex"]
        if not isinstance(label, str) or not regex.fullmatch(r"\w[\w-]*", label):
            raise InputError(f"the label {label!r} of a pattern should be one word, such as FORM")
        if not isinstance(source, str) or not source:
            raise InputError(f"the regex of the pattern {label} should be a string, not {source!r}")
        try:
            self._pattern = regex.compile(source)
        except (regex.error, ValueError, OverflowError) as error:
            raise InputError(f"the regex {source!r} of {label} is not valid: {error}") from None
        self.label = label

    @property
    def source(self) -> str:
        """The regex as the user wrote it."""
        return self._pattern.pattern

    def find(self, text: str) -> Iterator[Range]:
        """The matches, without white space at their edges and widened to whole tokens."""
        done = 0
        for match in self._pattern.finditer(text):
            found = text[max(match.start(), done) : match.end()].lstrip()
            start = match.end() - len(found)
            end = start + len(found.rstrip())
            if start == end:
                continue
            if _INSIDE_WORD.match(text, start) and (word := _WORD_BEFORE.match(text, 0, start)):
                start = word.start()
            if _INSIDE_WORD.match(text, end) and (word := _WORD_AFTER.match(text, end)):
                end = word.end()
            done = end
            yield start, end, self.label


def user_rules(patterns: Iterable[object]) -> list[UserRule]:
    """Check and compile the `patterns` setting."""
    if isinstance(patterns, str | Mapping) or not isinstance(patterns, Iterable):
        raise InputError(f"patterns should be a list, such as [{_EXAMPLE}]")
    return [UserRule(entry) for entry in patterns]
