"""What holds for any text."""

import gzip
import json
import re
import textwrap
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dupex_spacy.document.placeholders import LABELS, Finder
from tests.document.placeholders.marked import sentences, unmarked

TEXTS = {
    "en": [unmarked(line) for line in sentences("english.txt")],
    "de": [unmarked(line) for line in sentences("german.txt")],
}
FRAGMENTS = sorted({word for texts in TEXTS.values() for word in " ".join(texts).split()})
languages = st.sampled_from(list(TEXTS))
jumbles = st.lists(
    st.sampled_from(FRAGMENTS) | st.sampled_from(["\n", "\n\n", "\u00ad"]) | st.text(max_size=3),
    max_size=40,
).map(" ".join)


def spelled(lang, text):
    """Each placeholder as its label and its letters and digits."""
    return [(label, re.sub(r"\W", "", text[start:end])) for start, end, label in Finder(lang)(text)]


@given(languages, jumbles, st.lists(st.tuples(st.integers(0, 200), st.integers(1, 20))))
def test_ranges_are_sorted_disjoint_and_inside_the_text(lang, text, places):
    entities = [(start, start + size, "ORG") for start, size in places if start + size <= len(text)]
    found = Finder(lang, patterns=[{"label": "WORD", "regex": "the|der"}])(text, entities)
    assert all(0 <= start < end <= len(text) for start, end, _ in found)
    assert all(first[1] <= second[0] for first, second in pairwise(found))
    assert {label for _, _, label in found} <= {*LABELS, "ORG", "WORD"}


@given(languages, jumbles)
def test_no_range_begins_or_ends_with_white_space(lang, text):
    found = [text[start:end] for start, end, _ in Finder(lang)(text)]
    assert found == [piece.strip() for piece in found]


@given(languages, jumbles, st.sets(st.sampled_from(LABELS)))
def test_fewer_labels_give_a_subset(lang, text, labels):
    expected = [item for item in Finder(lang)(text) if item[2] in labels]
    assert Finder(lang, labels=labels)(text) == expected


@pytest.mark.parametrize("lang", TEXTS)
@given(
    data=st.data(),
    quotes=st.sampled_from(["“”", "„“", "«»", "‘’", "''"]),
    dash=st.sampled_from("-‐‑–—"),
    random=st.randoms(use_true_random=True),
)
def test_typography_changes_nothing(lang, data, quotes, dash, random):
    text = data.draw(st.sampled_from(TEXTS[lang]))
    changed = re.sub(r'"([^"]*)"', rf"{quotes[0]}\1{quotes[1]}", text).replace("-", dash)
    gaps = [" ", "  ", "\t", "\u00a0", "\u202f", "\n", "\r\n", "\r", " \n    "]
    changed = re.sub(" ", lambda _: random.choice(gaps), changed)
    assert spelled(lang, changed) == spelled(lang, text)


def test_hard_wraps_change_nothing_in_a_real_title(data):
    with gzip.open(data / "usc-2019" / "title-35.jsonl.gz", "rt", encoding="utf-8") as lines:
        texts = [json.loads(line)["text"] for line in lines]
    for text in texts:
        wrapped = [textwrap.fill(line, 40, break_long_words=False) for line in text.split("\n")]
        assert spelled("en", "\r\n".join(wrapped)) == spelled("en", text)
