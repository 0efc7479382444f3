"""Find dates, amounts, references and the like in a string, as labelled ranges of characters."""

from .finder import LABELS, Finder

__all__ = ["LABELS", "Finder"]
