import random

import pytest

from dupex_spacy.findings.phrases.families import clustering
from dupex_spacy.findings.phrases.families.clustering import CUT, ward_merges


def clusters(phrases):
    members = {i: {i} for i in range(len(phrases))}
    for first, second, distance in ward_merges(phrases):
        assert 0 <= distance <= CUT
        members[first] |= members.pop(second)
    return sorted(map(sorted, members.values()))


def triples(count):
    """Threes of phrases that differ in one word, with no word shared between two threes."""
    rng = random.Random(0)
    phrases = []
    for number in range(count):
        base = [f"w{number}x{i}" for i in range(rng.randint(6, 12))]
        for copy in range(3):
            phrases.append([*base[:3], f"v{number}x{copy}", *base[3:]])
    return phrases


def test_the_distance_is_that_of_unit_vectors():
    ((_, _, distance),) = ward_merges([["a", "b", "c", "c"], ["c", ",", "c", "b", "a"]])
    assert distance == pytest.approx(0, abs=1e-6)
    assert list(ward_merges([["a", "b"], ["c", "d"]])) == []


@pytest.mark.parametrize("count", [1, 4, 150])
@pytest.mark.parametrize("exact", [0, 3000])
def test_the_cut_decides_the_number_of_clusters(monkeypatch, count, exact):
    monkeypatch.setattr(clustering, "EXACT", exact)
    assert clusters(triples(count)) == [[i, i + 1, i + 2] for i in range(0, 3 * count, 3)]


def test_no_block_outgrows_its_limit_when_all_phrases_are_alike(monkeypatch):
    sizes = []
    ward = clustering._ward
    monkeypatch.setattr(clustering, "_ward", lambda v, b: sizes.append(len(b)) or ward(v, b))
    phrases = [[*"abcdefghijklmnopqrst", f"w{i}"] for i in range(clustering.EXACT + 1)]
    assert len(list(ward_merges(phrases))) > len(phrases) / 2
    assert max(sizes) <= clustering._BLOCK


@pytest.mark.parametrize("exact", [0, 3000])
def test_phrases_without_words_stay_alone(monkeypatch, exact):
    monkeypatch.setattr(clustering, "EXACT", exact)
    assert clusters([["$", "%"], ["$", "$"]]) == [[0], [1]]
