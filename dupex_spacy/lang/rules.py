"""What a placeholder rule is, and the helpers that build its pattern.

Rules see normalised, unwrapped text: one " " between words, and "\\n" only between paragraphs.
They ignore case outside `cased`. A rule that fails must have read a bounded number of tokens,
which keeps time linear.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import regex

Match = regex.Match[str]
# The label of a rule whose matches are ENUMs only if the item before or after them is there too.
DOUBTFUL = "DOUBTFUL"
_TOKEN_EDGE = r"(?!\B\w)"


def either(*parts: str) -> str:
    """The first of these patterns that leads to a match."""
    return f"(?:{'|'.join(parts)})"


def words(choices: str) -> str:
    """One of these space-separated patterns, up to the end of a word."""
    return either(*choices.split()) + r"\b"


def cased(part: str) -> str:
    """A pattern in which case matters."""
    return f"(?-i:{part})"


@dataclass(frozen=True)
class Rule:
    """A pattern that is tried only where one of its triggers stands."""

    # Without a label, the name of the last group that matched is the label.
    label: str | None
    # Space-separated: keys of `Triggers`, such as "section", "zwei*", "a)", "a+day", "5" and "§".
    triggers: str
    pattern: str
    # Where the range ends, for a rule that may have matched too much.
    end: Callable[[Match], int] | None = None
    # The first and last `TOKEN_RULES` that have it. Stored files rerun theirs, so edit no
    # released rule: end it with `until`, and put its successor beside it.
    since: int = 1
    until: int | None = None

    @cached_property
    def match(self) -> Callable[..., Match | None]:
        return regex.compile(f"(?:{self.pattern}){_TOKEN_EDGE}", regex.I | regex.V0).match


@dataclass(frozen=True)
class Placeholders:
    """A language's rules, of which the first to match at a place wins."""

    rules: list[Rule]
    # What makes one range of two references: the " of " in "section 5 of title 7".
    link: str = ", "
    # Under earlier `TOKEN_RULES`, the language had the neutral rules.
    since: int = 1

    @cached_property
    def match_link(self) -> Callable[..., Match | None]:
        return regex.compile(self.link, regex.I | regex.V0).match
