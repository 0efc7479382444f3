"""Invented text, and short ways to mine and judge it."""

from dupex_spacy.document.placeholders import Finder
from dupex_spacy.document.tokens.recipe import Recipe
from dupex_spacy.gate.baseline import baseline_of
from dupex_spacy.gate.verdict import judge
from dupex_spacy.run import mine_sections
from dupex_spacy.section import Section

RECIPE = Recipe(finder=Finder())

COSTS = "Each party shall bear its own costs of negotiating and signing this agreement"
WAIVER = "No waiver is effective unless it is in writing and signed by the waiving party"
NOTICE = (
    "The registrar may revoke a mooring permit after written notice and an opportunity for a "
    "hearing before the harbor board of the district"
)
FEE = "The tenant shall pay $500 to the harbor fund by January 5, 2031 without any deduction"
PROSE = [
    "Lanterns hang above the eastern quay.",
    "A ferry leaves whenever twelve passengers have boarded.",
    "Nets dry on wooden racks behind the chapel.",
    "Pilots wear orange jackets during storms.",
    "Gulls must never be fed near the auction hall.",
    "Ice is sold by weight at the northern gate.",
]


def spread(wording, count):
    """Sections that hold the wording after a sentence of their own."""
    return [f"{PROSE[i]} {wording}." for i in range(count)]


def mined(texts, recipe=RECIPE):
    return mine_sections([Section(id=f"s{i}", text=t) for i, t in enumerate(texts)], recipe)


def judged(before, now, ignored=None, recipe=RECIPE):
    return judge(mined(now, recipe), baseline_of(mined(before, recipe)), ignored)


def sections_of(occurrences):
    return [occurrence.section for occurrence in occurrences]
