"""Test sentences that mark their placeholders inline: "within ⟦PERIOD 30 days⟧"."""

import re
from pathlib import Path

_MARK = re.compile(r"⟦[A-Z]+ |⟧")


def sentences(name):
    """The lines of a file beside this one, in which "⏎" stands for a line end."""
    lines = Path(__file__).with_name(name).read_text(encoding="utf-8").splitlines()
    return [line.replace("⏎", "\n") for line in lines if line and not line.startswith("# ")]


def unmarked(sentence):
    return _MARK.sub("", sentence)


def marked(text, ranges):
    for start, end, label in reversed(ranges):
        text = f"{text[:start]}⟦{label} {text[start:end]}⟧{text[end:]}"
    return text
