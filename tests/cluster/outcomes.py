from pathlib import Path

from dupex_spacy.document.placeholders import Finder
from dupex_spacy.document.tokens.recipe import Recipe
from dupex_spacy.findings.result import Comparison

SAMPLE = Path(__file__).parents[2] / "corpus" / "sample.jsonl"
RECIPE = Recipe(finder=Finder())


def plain(outcome):
    """All that a user can see of an outcome, as values that compare."""
    if isinstance(outcome, Comparison):
        return outcome.field, [(name, plain(result)) for name, result in outcome.groups.items()]
    return (
        list(outcome.sections),
        list(outcome.model.trace),
        outcome.model.patterns,
        [(p.id, p.total, p.words_saved, p.occurrences) for p in outcome.phrases],
        [(c.id, c.copies) for c in outcome.clones],
        [(v.template, v.usual_count, v.occurrences) for v in outcome.variants],
    )
