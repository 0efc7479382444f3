"""Invented sentences that share nothing but small words."""

import random
import re

SMALL = ["the", "of", "to", "in", "any", "for", "by", "a", "with", "that", "on", "such"]


def sentence(seed, words=30):
    rng = random.Random(seed)
    own = [
        "".join(rng.choices("bcdfglmnprstv", k=3)) + "ament" if i % 2 == 0 else rng.choice(SMALL)
        for i in range(words - 1)
    ]
    return " ".join([*own, f"end{seed}x"]).capitalize() + "."


def sentences(*seeds):
    return " ".join(map(sentence, seeds))


def letters(text):
    return "".join(re.findall(r"[^\W_]", text)).lower()


def applied(reference, edits):
    """The text of a place after these edits."""
    text, done, pieces = reference.source.text, reference.start, []
    for edit in edits:
        assert done <= edit.usual_start <= edit.usual_end <= reference.end
        assert text[edit.usual_start : edit.usual_end] == edit.usual
        pieces += [text[done : edit.usual_start], edit.found]
        done = edit.usual_end
    return "".join(pieces) + text[done : reference.end]
