"""Run a language's rules over a text."""

from functools import cache
from importlib import import_module

from ... import lang
from ...lang.rules import Placeholders, Rule
from ...section import Range
from .items import counted
from .triggers import Triggers


def built_in(text: str, language: str, token_rules: int) -> list[Range]:
    """The placeholders of a normalised, unwrapped text. Linked references are one."""
    given, rules, triggers = _in_force(language, token_rules)
    found: list[Range] = []
    for item in counted(text, triggers.scan(text, rules)):
        if item[2] == "REFERENCE" and found and found[-1][2] == "REFERENCE":
            link = given.match_link(text, found[-1][1], None, False)
            if link and link.end() == item[0]:
                item = (found.pop()[0], item[1], "REFERENCE")
        found.append(item)
    return found


@cache
def _in_force(language: str, version: int) -> tuple[Placeholders, list[Rule], Triggers]:
    given = import_module(f"{lang.__name__}.{language}.placeholders").PLACEHOLDERS
    if version < given.since and language != lang.NEUTRAL:
        return _in_force(lang.NEUTRAL, version)
    rules = [rule for rule in given.rules if rule.since <= version <= (rule.until or version)]
    return given, rules, Triggers([rule.triggers.split() for rule in rules])
