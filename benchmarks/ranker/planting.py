"""Slips of the pen, planted at random, from which the ranker learns which edit is the right one."""

import random
import re
from collections import Counter, defaultdict
from dataclasses import replace
from typing import NamedTuple

SPACING = 1500  # characters between two plants, on average
WORD = re.compile(r"(?<= )([^\W\d_]+)([,.;]?)(?=\s)")
# The shares are roughly those among the slips that the Code's editors have noted.
KINDS = {"typo": 18, "ending": 22, "alike": 8, "drop": 20, "add": 14, "swap": 8, "mark": 10}


class Plant(NamedTuple):
    """A range of the edited section, and the token that stood there."""

    section: int
    start: int
    end: int
    usual: str


class Planter:
    """Draws wrong words from the text itself, so that it serves any language."""

    def __init__(self, sections, words, seed):
        self.rng, self.words = random.Random(seed), words
        self.counts = Counter(m[1].lower() for s in sections for m in WORD.finditer(s.text))
        self.small = [word for word in self.counts if word in words.function_words]
        self.weights = [self.counts[word] ** 0.8 for word in self.small]
        self.stems, self.shorter = defaultdict(list), defaultdict(list)
        for word in self.counts:
            for stem in stems_of(word):
                self.stems[stem].append(word)
            for form in shorter_forms(word):
                self.shorter[form].append(word)

    def plant(self, sections):
        """The edited sections, and the plants."""
        edited, plants = [], []
        for index, section in enumerate(sections):
            text, done, result = section.text, 0, ""
            while edit := self.next_edit(text, done + 80 + self.rng.randrange(2 * SPACING)):
                start, end, new, usual = edit
                result += text[done:start]
                plants.append(Plant(index, len(result), len(result) + len(new), usual.lower()))
                result, done = result + new, end
            edited.append(replace(section, text=result + text[done:]))
        return edited, plants

    def next_edit(self, text, start):
        (kind,) = self.rng.choices(list(KINDS), list(KINDS.values()))
        for match in WORD.finditer(text, start):
            if self.rng.random() < 0.3 and (edit := self.edit(kind, match)):
                return edit
        return None

    def edit(self, kind, match):
        """A range, what replaces it, and the token that undoes that; or None."""
        rng, (start, end), word, mark = self.rng, match.span(1), match[1], match[2]
        lower, is_small = word.lower(), word in self.words.function_words
        (small,) = rng.choices(self.small, self.weights)
        if kind == "drop":
            return (start, end + 1, "", word) if is_small and not mark else None
        if kind == "add":
            return start, start, f"{small} ", ""
        if kind == "mark":
            if mark:
                new = rng.choice(["", "", ".", ";"] if mark == "," else ["", ","])
                return end, end + 1, new, mark
            return (end, end, rng.choice(",,,.;"), "") if rng.random() < 0.2 else None
        if kind == "swap":
            others = [small] * is_small
        elif kind == "typo":
            others = [self.typo(lower)] * (len(word) > 4)
        elif kind == "ending":
            others = [other for stem in stems_of(lower) for other in self.stems[stem]]
            others = [
                o for o in others for _ in range(1 + 4 * (o.rstrip("s") == lower.rstrip("s")))
            ]
        else:
            others = [other for form in shorter_forms(lower) for other in self.shorter[form]]
            others = [other for other in others if self.counts[other] > 2 and len(other) > 1]
        if not (others := [other for other in others if other != lower]):
            return None
        new = rng.choice(others)
        return start, end, new.capitalize() if word[0].isupper() else new, word

    def typo(self, word):
        at = self.rng.randrange(1, len(word) - 1) if len(word) > 2 else 0
        head, letter, rest = word[:at], word[at], word[at + 1 :]
        other = self.rng.choice("aeiou" if letter in "aeiou" else word)
        forms = ["", "", letter * 2, other, other + letter]
        return self.rng.choice(
            [*(head + f + rest for f in forms), head + rest[:1] + letter + rest[1:]]
        )


def stems_of(word):
    return [word[:length] for length in range(max(len(word) - 3, 4), len(word) + 1)]


def shorter_forms(word):
    return [word, *(word[:at] + word[at + 1 :] for at in range(len(word)))]
