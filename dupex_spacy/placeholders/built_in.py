"""Run a language's rules over a text."""

from collections.abc import Iterable
from functools import cache
from importlib import import_module

from .. import lang
from ..section import Range
from .items import counted
from .triggers import Triggers


class BuiltIn:
    """The rules that a language has in one version of the token rules."""

    def __init__(self, language: str, version: int) -> None:
        given = import_module(f"{lang.__name__}.{language}.placeholders").PLACEHOLDERS
        if version < given.since:
            given = import_module(f"{lang.__name__}.{lang.NEUTRAL}.placeholders").PLACEHOLDERS
        self._rules = [r for r in given.rules if r.since <= version <= (r.until or version)]
        self._triggers = Triggers([rule.triggers.split() for rule in self._rules])
        self._given = given

    def find(self, text: str) -> list[Range]:
        """The placeholders of a normalised, unwrapped text."""
        return self._link_references(text, counted(text, self._triggers.scan(text, self._rules)))

    def _link_references(self, text: str, found: Iterable[Range]) -> list[Range]:
        """Make one range of "section 5" and "title 7" where only a link stands between them."""
        linked: list[Range] = []
        for item in found:
            if item[2] == "REFERENCE" and linked and linked[-1][2] == "REFERENCE":
                link = self._given.match_link(text, linked[-1][1])
                if link and link.end() == item[0]:
                    item = (linked.pop()[0], item[1], "REFERENCE")
            linked.append(item)
        return linked


built_in = cache(BuiltIn)
