"""The paper's encoding and search in plain Python: slow, and short enough to check by eye."""

from collections import Counter
from itertools import pairwise
from math import comb, log2


def universal_code(n):
    bits, term = log2(2.865064), log2(n)
    while term > 0:
        bits, term = bits + term, log2(term)
    return bits


def composition_index(total, parts):
    return log2(comb(total - 1, parts - 1)) if 1 <= parts <= total else 0


def description_length(cover, unused=()):
    """L(P) + L(S | P) for a cover: a list of sequences of token tuples."""
    usage = Counter(piece for sequence in cover for piece in sequence)
    frequency = Counter(token for sequence in cover for piece in sequence for token in piece)
    size = frequency.total()
    if size == 0:
        return 0
    patterns = {piece for piece in [*usage, *unused] if len(piece) > 1}
    pattern_usage = sum(usage[pattern] for pattern in patterns)
    data = universal_code(size) - sum(u * log2(u / usage.total()) for u in usage.values())
    model = (
        universal_code(len(frequency))
        + composition_index(size, len(frequency))
        + universal_code(len(patterns) + 1)
        + universal_code(pattern_usage + 1)
        + composition_index(pattern_usage, len(patterns))
    )
    for pattern in patterns:
        model += universal_code(len(pattern)) - sum(log2(frequency[t] / size) for t in pattern)
    return model + data


def merged(sequence, pair):
    result, i = [], 0
    while i < len(sequence):
        found = tuple(sequence[i : i + 2]) == pair
        result.append(pair[0] + pair[1] if found else sequence[i])
        i += 1 + found
    return result


def pruned(cover, pattern, parts):
    used = {piece for sequence in cover for piece in sequence}

    def fall_back(piece):
        if len(piece) == 1 or (piece != pattern and piece in used):
            return [piece]
        return [each for part in parts[piece] for each in fall_back(part)]

    without = [[each for piece in sequence for each in fall_back(piece)] for sequence in cover]
    return without if description_length(without) < description_length(cover) else cover


def search(sequences, max_failures):
    """The final cover, and the bits after each step."""
    cover = [[(token,) for token in sequence] for sequence in sequences]
    # The paper leaves ties open: tokens go by alphabet, then patterns as they were first tried.
    order = {(token,): i for i, token in enumerate(sorted({t for s in sequences for t in s}))}
    trace, parts, rejected, failures = [description_length(cover)], {}, Counter(), 0
    while max_failures is None or failures < max_failures:
        counts = Counter(pair for sequence in cover for pair in pairwise(sequence))
        candidates = [pair for pair in counts if counts[pair] > rejected[pair]]
        if not candidates:
            break
        pair = min(
            candidates, key=lambda p: (-len(p[0] + p[1]) * counts[p], order[p[0]], order[p[1]])
        )
        order.setdefault(pair[0] + pair[1], len(order))
        trial = [merged(sequence, pair) for sequence in cover]
        if description_length(trial, unused=pair) >= trace[-1]:
            rejected[pair] = counts[pair]
            failures += 1
            continue
        cover, parts[pair[0] + pair[1]] = trial, pair
        for part in dict.fromkeys(pair):
            cover = pruned(cover, part, parts)
        trace.append(description_length(cover))
    return cover, trace
