"""The usage of a fitted corpus, and the slips that it shows in new text."""

from base64 import b64decode, b64encode
from dataclasses import replace
from functools import cached_property
from typing import Any

from ..findings.corpus import Corpus
from ..findings.result import Result
from ..findings.variants.find import text_of
from ..findings.variants.ranker import shipped_ranker
from ..findings.variants.slips import find_slips, usage_of
from ..findings.variants.usage.usage import Usage, usage_of_language
from ..findings.variants.variant import Variant
from .marks import KnownMarks, stored_marks


def stored_slips(result: Result) -> dict[str, Any]:
    """As plain data: the usage, and where the variants stand in each section."""
    usage = usage_of(text_of(result.corpus, result.settings.language))
    places = (variant.occurrences for variant in result.variants)
    return {
        "usage": b64encode(usage.to_bytes()).decode(),
        "variants": [(variant.id, variant.figures) for variant in result.variants],
        "sections": stored_marks(result.sections, places),
    }


class Slips:
    """Judges each section alone, by the fitted corpus and the language."""

    def __init__(self, stored: dict[str, Any], language: str) -> None:
        self._stored, self._language = stored, language
        self.known = KnownMarks(stored["sections"], stored["variants"])

    @cached_property
    def _usage(self) -> Usage:
        return Usage.from_bytes(b64decode(self._stored["usage"]))

    def find(self, corpus: Corpus) -> list[list[Variant]]:
        """Those of each section. Many are judged at once only because that is faster."""
        found: list[list[Variant]] = [[] for _ in corpus.sections]
        if corpus.tokens.count:
            text = text_of(replace(corpus, cuts=range(len(found))), self._language)
            text.judge_by(self._usage, usage_of_language(self._language), is_counted=False)
            for slip in find_slips(text, shipped_ranker()):
                found[slip.occurrences[0].index].append(slip)
        return found
