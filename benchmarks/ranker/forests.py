"""Gradient-boosted trees from scikit-learn, as plain data."""

import numpy as np
from sklearn.ensemble import HistGradientBoostingClassifier

from dupex_spacy.findings.variants.ranker import EDITS, Ranker, table_of, weighted

from .notes import FOLDS, SEED

SHARED = {
    "l2_regularization": 10,
    "early_stopping": False,
    "random_state": SEED,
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
OF_AN_EDIT = str.split(
    f"""{EDITS} found_sort usual_sort found_length usual_length found_listed distance same_stem
    letters found_copies in_prose capital found_language_word found_corpus_word corpus_size
    usual_wide sort_before sort_after saved usual_bits has_language capital_nouns other_initial"""
)
OF_A_DRIFT = str.split(
    "bits context_bits openness usual_count count opens closes drift_kind left right pairs"
)
CHOSEN = {"words": OF_AN_EDIT, "drifts": [*OF_AN_EDIT, *OF_A_DRIFT]}
# A row that the weights lower by so much would only teach a forest to doubt its likes.
RULED_OUT = -3
# Each fold is left out in turn, and last none.
LEFT_OUT = [*range(len(FOLDS)), -1]


def edit_forests(planted):
    """For each of `LEFT_OUT`, the forest that tells whether an edit undoes a slip."""
    return [fitted(planted, feature_names(planted), fold, LARGE) for fold in LEFT_OUT]


def check_forests(check, table, edits):
    """The same for a check with notes. A row's verdict on its edit is from outside its fold."""
    is_open = np.broadcast_to(weighted(check, table) > RULED_OUT, len(table["fold"]))
    table = {name: column[is_open] for name, column in table.items()}
    names, options = CHOSEN.get(check, feature_names(table)), SMALL
    if EDITS in names:
        table, options = {**table, EDITS: np.zeros(len(table["fold"]))}, SMALL | {"max_depth": 4}
        for fold, forest in enumerate(edits[:-1]):
            rows = table["fold"] == fold
            features = {name: column[rows] for name, column in table.items()}
            table[EDITS][rows] = Ranker({EDITS: forest}).log_odds(EDITS, features)
    return [fitted(table, names, fold, options) for fold in LEFT_OUT]


def trained_rankers(planted, noted):
    """For each of `LEFT_OUT`, all forests by their names."""
    forests = {EDITS: edit_forests(planted)}
    forests |= {check: check_forests(check, noted[check], forests[EDITS]) for check in noted}
    return [dict(zip(forests, each, strict=True)) for each in zip(*forests.values(), strict=True)]


def feature_names(table):
    return [name for name in table if name not in ("is_slip", "fold")]


def fitted(table, names, fold, options):
    rows = table["fold"] != fold
    rising = [int(name == EDITS) for name in names]
    model = HistGradientBoostingClassifier(**SHARED, **options, monotonic_cst=rising)
    return as_data(model.fit(table_of(table, names)[rows], table["is_slip"][rows]), names)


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
