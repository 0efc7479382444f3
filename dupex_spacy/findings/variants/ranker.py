"""The one stage that turns the features of suspects into scores."""

import json
from collections.abc import Mapping
from functools import cache
from importlib.resources import files
from typing import Any

import numpy as np
from numpy.typing import NDArray

from .forest import summed
from .suspects import Features
from .weights import WEIGHTS

RANKER_FILE = "ranker.json"
# The forest that has learnt from planted slips whether an edit undoes one. Its verdict is a
# feature of other forests.
EDITS = "edits"
_TREES = [("features", np.int32), ("thresholds", np.float32), ("leaves", np.float32)]


class Ranker:
    """A forest for each check that has noted slips to learn from: see `benchmarks/ranker`."""

    def __init__(self, forests: Mapping[str, Any]) -> None:
        self._forests: dict[str, tuple[Any, ...]] = {
            name: (forest["names"], forest["base"], *(np.array(forest[k], t) for k, t in _TREES))
            for name, forest in forests.items()
        }

    def scores(self, check: str, features: Features, count: int) -> NDArray[np.float64]:
        """The logistic function of the check's base, its weighted features and its forest.

        A score lies between 0 and 1, and serves to rank. It is not a probability.
        """
        points = np.zeros(count)
        if count:
            points += WEIGHTS[check][0] + weighted(check, features)
            points += self.log_odds(check, features) if check in self._forests else 0
        return 1 / (1 + np.exp(-points))

    def log_odds(self, forest: str, features: Features) -> NDArray[np.float64]:
        """Of each row, by one forest."""
        names, base, *trees = self._forests[forest]
        if EDITS in names:
            features = {**features, EDITS: self.log_odds(EDITS, features)}
        return base + summed(table_of(features, names), *trees)


def weighted(check: str, features: Features) -> NDArray[np.float64] | float:
    """What the weights of a check add to each row."""
    return sum(weight * features[name].astype(float) for name, weight in WEIGHTS[check][1].items())


def table_of(features: Features, names: list[str]) -> NDArray[np.float32]:
    """A row for each suspect."""
    return np.stack([features[name] for name in names], 1, dtype=np.float32, casting="unsafe")


@cache
def shipped_ranker() -> Ranker:
    """The one that comes with the package."""
    return Ranker(json.loads((files(__package__) / RANKER_FILE).read_bytes()))
