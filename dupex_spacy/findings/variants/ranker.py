"""The trained trees that say how likely a suspect is a slip."""

import json
from collections.abc import Mapping
from functools import cache
from importlib.resources import files
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .forest import summed
from .suspects import Features, Suspects

RANKER_FILE = "ranker.json"
# The forest that has learnt from planted slips whether an edit undoes one.
EDITS = "edits"
# Editors note about one slip in eight, so the odds of a slip are that much above those of a note.
_UNNOTED = np.log(8)


class Ranker:
    """One forest for each check, as plain data: see `benchmarks/ranker`."""

    def __init__(self, forests: Mapping[str, Any]) -> None:
        self._forests: dict[str, tuple[Any, ...]] = {
            name: (
                forest["names"],
                forest["base"],
                np.array(forest["features"], np.int32),
                np.array(forest["thresholds"], np.float32),
                np.array(forest["leaves"], np.float32),
            )
            for name, forest in forests.items()
        }

    def log_odds(self, forest: str, features: Features) -> NDArray[np.float64]:
        """Of each row, by one forest."""
        names, base, *trees = self._forests[forest]
        return base + summed(table_of(features, names), *trees)

    def features_of(self, suspects: Suspects) -> Features:
        """All that the forest of their check sees."""
        features = suspects.features or {}
        if suspects.edits is None:
            return features
        return {**features, EDITS: self.log_odds(EDITS, features)}

    def scores(self, suspects: Suspects) -> NDArray[np.float64]:
        """The chance of a slip for each: by its forest, but no less than its check has set."""
        scores = np.zeros(len(suspects.starts)) + suspects.least
        if suspects.features is None or not len(scores):
            return scores
        log_odds = self.log_odds(suspects.check, self.features_of(suspects)) + _UNNOTED
        return np.maximum(scores, 1 / (1 + np.exp(-log_odds)))


def table_of(features: Features, names: list[str]) -> NDArray[np.float32]:
    """A row for each suspect."""
    return np.stack([features[name] for name in names], 1, dtype=np.float32, casting="unsafe")


@cache
def shipped_ranker() -> Ranker:
    """The one that comes with the package."""
    return Ranker(json.loads((files(__package__) / RANKER_FILE).read_bytes()))
