"""The usage of English law: the short wordings that several titles of the Code share."""

import numpy as np
from sklearn.cluster import KMeans
from sklearn.decomposition import TruncatedSVD

from dupex_spacy.document.tokens import concatenate, renamed
from dupex_spacy.findings.variants.checks.capitals import case_tallies
from dupex_spacy.findings.variants.checks.words import may_fill
from dupex_spacy.findings.variants.usage.counts import (
    CLASS_KEY,
    EDGE_KEY,
    MOST,
    Counts,
    count_ngrams,
    hashed,
)
from dupex_spacy.findings.variants.usage.usage import Usage, keys_of
from dupex_spacy.mining.suffixes import SuffixIndex

from .notes import SEED

# In so many titles must a word stand, a longer wording, a slot's filler, and a word in its case.
WORD, WORDING, FILLER, CASE = 2, 3, 5, 5
LEAST_COUNT = 3  # of a word, and of a sequence of classes
# The commonest tokens are classes of their own. The others are clustered by their neighbours.
SINGLE_CLASSES, CLUSTERS, NEIGHBOURS = 100, 120, 600
FIRST_CLASS_KEY = 1000


class Code:
    """The texts of all titles, and what each holds."""

    def __init__(self, texts):
        self.tokens = concatenate([text.tokens for text in texts.values()])
        self.symbols, self.entries, self.cases = {}, {}, {}
        self.may_fill = np.zeros(len(self.tokens.vocabulary) + 1, np.uint8)
        for title, text in texts.items():
            names = np.array([self.tokens.symbol_of[word] for word in text.tokens.vocabulary])
            self.symbols[title] = renamed(text.symbols, names)
            self.may_fill[names + 1] = may_fill(text.symbol_sorts[:-1])
            self.cases[title] = np.unique(case_tallies(text), return_counts=True)
        self.keys = np.append(np.uint32(EDGE_KEY), keys_of(self.tokens.vocabulary))
        self.entries = {title: self.counted([title])[0] for title in texts}
        self.classes = word_classes(self.tokens.symbols + 1, self.known(texts))

    def joined(self, titles):
        return np.concatenate([self.symbols[title] for title in titles])

    def counted(self, titles):
        index = SuffixIndex(self.joined(titles))
        return count_ngrams(index, self.keys, self.may_fill, order=3).entries()

    def known(self, titles):
        """For each symbol after a BREAK, whether it counts as a word of the language."""
        size = len(self.keys)
        counts = np.array([np.bincount(self.symbols[t] + 1, minlength=size) for t in titles])
        is_known = (np.count_nonzero(counts, axis=0) >= WORD) & (counts.sum(axis=0) >= LEAST_COUNT)
        return is_known & (np.arange(size) > 0)

    def usage(self, titles):
        """What these titles share."""
        symbols, known = self.joined(titles), np.flatnonzero(self.known(titles))
        counts = Counts(len(symbols))
        keys, values = self.counted(titles)
        seen, spread = np.unique(
            np.concatenate([self.entries[t] for t in titles]), return_counts=True
        )
        at = seen.searchsorted(keys).clip(max=len(seen) - 1)
        spread, is_slot = spread[at] * (seen[at] == keys), np.isin(values, self.keys[known])
        kept = (spread >= np.where(is_slot, FILLER, WORDING)) | np.isin(
            keys, hashed(self.keys[known])
        )
        counts.update(keys[kept], np.where(is_slot, values, rounded(values))[kept])

        class_keys = FIRST_CLASS_KEY + np.arange(self.classes.max() + 1, dtype=np.uint32)
        class_keys[0] = CLASS_KEY
        index = SuffixIndex(renamed(symbols, self.classes[1:]))
        with_edge = np.append(np.uint32(EDGE_KEY), class_keys)
        keys, values = count_ngrams(
            index, with_edge, np.zeros(len(with_edge), np.uint8), 3
        ).entries()
        kept = values & MOST >= LEAST_COUNT
        counts.update(keys[kept], rounded(values[kept]))
        counts.update(hashed(CLASS_KEY, self.keys[known]), class_keys[self.classes[known]])

        keys, numbers = (np.concatenate([self.cases[t][i] for t in titles]) for i in range(2))
        keys, rows, spread = np.unique(keys, return_inverse=True, return_counts=True)
        numbers = rounded(np.bincount(rows, numbers).astype(np.uint32)) & MOST
        counts.update(keys[spread >= CASE], numbers[spread >= CASE])
        return Usage(counts, [self.tokens.vocabulary[symbol - 1] for symbol in known])


def rounded(values):
    """Both halves of each value to within a quarter, so that they pack well."""

    def near(numbers, most):
        steps = np.round(np.log2(np.maximum(numbers, 1)) * 1.5) / 1.5
        return np.minimum(np.round(2**steps), most).astype(np.uint32)

    bits = MOST.bit_length()
    return near(values & MOST, MOST) | near(values >> bits, 2 ** (32 - bits) - 1) << bits


def word_classes(symbols, is_known):
    """Words with like neighbours share a class. Unknown words have class 0."""
    counts = np.bincount(symbols, minlength=len(is_known))
    ranks = np.argsort(np.argsort(-counts, kind="stable"))
    neighbours, width = np.minimum(ranks, NEIGHBOURS).astype(np.int32)[symbols], NEIGHBOURS + 1
    sides = (symbols[1:], neighbours[:-1]), (symbols[:-1], neighbours[1:])
    tables = [np.bincount(a * np.int64(width) + b, minlength=len(counts) * width) for a, b in sides]
    rest = is_known & (ranks >= SINGLE_CLASSES)
    shares = np.hstack([table.reshape(-1, width)[rest] for table in tables]) / counts[rest, None]
    vectors = TruncatedSVD(64, random_state=SEED).fit_transform(np.sqrt(shares, dtype=np.float32))
    vectors /= np.linalg.norm(vectors, axis=1, keepdims=True)
    clusters = KMeans(CLUSTERS, n_init=2, random_state=SEED)
    classes = np.where(is_known, 1 + CLUSTERS + ranks, 0)
    classes[rest] = 1 + clusters.fit_predict(vectors, sample_weight=np.sqrt(counts[rest]))
    return classes
