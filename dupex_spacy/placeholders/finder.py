"""The name under which released pickles hold a finder."""

from ..document.placeholders.finder import Finder as Finder
