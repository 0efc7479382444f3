"""What a rule is, and how a language's rules run over a text.

Rules see normalised, unwrapped text: one " " between words, and "\\n" only between paragraphs.
They ignore case outside `cased`. A rule that fails must have read a bounded number of tokens,
which keeps time linear.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property

import regex

from ..section import Range
from .items import counted
from .triggers import Triggers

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
    # Space-separated: keys of `Triggers`, such as "section", "zwei*", "a)", "5" and "§".
    triggers: str
    pattern: str
    # Where the range ends, for a rule that may have matched too much.
    end: Callable[[Match], int] | None = None

    @cached_property
    def match(self) -> Callable[[str, int], Match | None]:
        return regex.compile(f"(?:{self.pattern}){_TOKEN_EDGE}", regex.I | regex.V0).match


class Language:
    """Rules, of which the first to match at a place wins, and the words that link references."""

    def __init__(self, rules: list[Rule], *, link: str) -> None:
        self._rules = rules
        self._link = link
        self._triggers = Triggers([rule.triggers.split() for rule in rules])

    def find(self, text: str) -> list[Range]:
        """The placeholders of a normalised, unwrapped text."""
        found = self._triggers.scan(text, self._rules)
        return self._link_references(text, counted(text, found, DOUBTFUL))

    @cached_property
    def _is_link(self) -> Callable[[str, int], Match | None]:
        return regex.compile(self._link, regex.I | regex.V0).match

    def _link_references(self, text: str, found: Iterable[Range]) -> list[Range]:
        """Make one range of "section 5" and "title 7" where only a link stands between them."""
        linked: list[Range] = []
        for item in found:
            if item[2] == "REFERENCE" and linked and linked[-1][2] == "REFERENCE":
                link = self._is_link(text, linked[-1][1])
                if link and link.end() == item[0]:
                    item = (linked.pop()[0], item[1], "REFERENCE")
            linked.append(item)
        return linked
