"""Gradient-boosted trees from scikit-learn, as plain data."""

import numpy as np
from sklearn.ensemble import HistGradientBoostingClassifier

from dupex_spacy.findings.variants.ranker import EDITS, Ranker, table_of

from .notes import FOLDS

SHARED = {
    "l2_regularization": 10,
    "early_stopping": False,
    "random_state": 0,
    "max_leaf_nodes": None,
}
LARGE = {
    "max_iter": 250,
    "max_depth": 6,
    "learning_rate": 0.13,
    "min_samples_leaf": 40,
    "max_features": 0.3,
}
SMALL = {
    "max_iter": 100,
    "max_depth": 3,
    "learning_rate": 0.06,
    "min_samples_leaf": 25,
    "max_features": 0.4,
}
# Notes are few, so for an edit they only correct what planted slips have taught.
AFTER_EDITS = [
    EDITS,
    *[
        "found_sort",
        "usual_sort",
        "found_length",
        "usual_length",
        "found_listed",
        "distance",
        "same_stem",
        "letters",
        "found_copies",
        "in_prose",
        "capital",
        "found_language_word",
        "found_own_word",
        "corpus_size",
        "usual_wide",
        "sort_before",
        "sort_after",
        "saved",
        "usual_bits",
        "has_language",
        "capital_nouns",
    ],
]


def trained_rankers(planted, noted):
    """For each fold the forests that have not seen it, and last those that have seen all."""
    folds = [*range(len(FOLDS)), -1]
    names = [name for name in planted if name not in ("is_slip", "fold")]
    rankers = [{EDITS: fitted(planted, names, fold, LARGE)} for fold in folds]
    for check, table in noted.items():
        names = [name for name in table if name not in ("is_slip", "fold")]
        if "saved" in table:
            table[EDITS] = np.zeros(len(table["fold"]), np.float32)
            for fold, forests in enumerate(rankers[:-1]):
                own = table["fold"] == fold
                rows = {name: column[own] for name, column in table.items()}
                table[EDITS][own] = Ranker({EDITS: forests[EDITS]}).log_odds(EDITS, rows)
            names = [*AFTER_EDITS, *(name for name in names if name.startswith("drift"))]
        for fold, forests in zip(folds, rankers, strict=True):
            forests[check] = fitted(table, names, fold, SMALL | {"max_depth": 3 + (EDITS in names)})
    return rankers


def fitted(table, names, fold, options):
    own = table["fold"] != fold
    rising = [int(name == EDITS) for name in names]
    model = HistGradientBoostingClassifier(**SHARED, **options, monotonic_cst=rising)
    return as_data(model.fit(table_of(table, names)[own], table["is_slip"][own]), names)


def as_data(model, names):
    """Each tree made full, with an early leaf repeated below itself."""
    inner = 2**model.max_depth - 1
    forest = {"names": names, "base": round(model._baseline_prediction.item(), 4)}
    forest |= {"features": [], "thresholds": [], "leaves": []}
    for (tree,) in model._predictors:
        nodes = [tree.nodes[0]]
        for node in (nodes[i] for i in range(inner)):
            nodes += [
                node if node["is_leaf"] else tree.nodes[node[side]] for side in ("left", "right")
            ]
        forest["features"].append([int(node["feature_idx"]) for node in nodes[:inner]])
        forest["thresholds"].append(
            [float(f"{node['num_threshold']:.6g}") for node in nodes[:inner]]
        )
        forest["leaves"].append([round(float(node["value"]), 4) for node in nodes[inner:]])
    return forest
