"""Everything that one run found."""

from collections.abc import Iterable
from copy import copy
from functools import cached_property

from ..errors import InputError
from ..mining.model import Model
from ..settings import Settings
from .corpus import Corpus
from .families.find import Family, find_families
from .missed import MissedPattern, missed_patterns
from .phrases.phrase import Phrase
from .refactorings.classes import classify
from .refactorings.propose import Refactoring, propose_refactorings
from .rows import Row, html_table, occurrence_rows, phrase_rows, variant_rows
from .variants.variant import Variant

# Rows of each table in a notebook.
_SHOWN = 20


class Result:
    """The phrases, families, variants and model of one corpus. It holds text, never a Doc."""

    def __init__(
        self,
        corpus: Corpus,
        settings: Settings,
        model: Model,
        phrases: list[Phrase],
        variants: list[Variant],
    ) -> None:
        self.sections = corpus.sections
        self.model = model
        self.phrases = phrases
        self.variants = variants
        self._corpus = corpus
        self._settings = settings
        for phrase in phrases:
            phrase._classify = self._classes_of

    @cached_property
    def families(self) -> list[Family]:
        """Similar phrases, with a template that spells each of them."""
        return find_families(self.phrases)

    @cached_property
    def refactorings(self) -> list[Refactoring]:
        """Definitions and acronyms that would save words."""
        return propose_refactorings(self.phrases, self._corpus, self._settings.language)

    @cached_property
    def missed_patterns(self) -> list[MissedPattern]:
        """Frequent wordings with digits that no placeholder rule caught."""
        return missed_patterns(self._corpus, self._settings.language)

    def to_rows(self, what: str = "phrases") -> list[Row]:
        """The "phrases", "occurrences" or "variants" as dicts, ready for `pandas.DataFrame`."""
        if what == "phrases":
            rows = zip(phrase_rows(self.phrases), self.phrases, strict=True)
            return [row | {"classes": list(phrase.classes)} for row, phrase in rows]
        if what == "occurrences":
            return occurrence_rows(self.phrases)
        if what == "variants":
            return variant_rows(self.variants)
        raise InputError(f"there are rows of 'phrases', 'occurrences' and 'variants', not {what!r}")

    def _repr_html_(self) -> str:
        phrases, variants = self.phrases[:_SHOWN], self.variants[:_SHOWN]
        html = html_table(
            f"The best {len(phrases)} of {len(self.phrases):,} phrases",
            phrase_rows(phrases),
            ("wording", "count", "total", "words_saved", "id"),
        )
        if variants:
            html += html_table(
                f"Worth a look: the first {len(variants)} of {len(self.variants):,} variants",
                variant_rows(variants)[:_SHOWN],
                ("template", "kind", "usual_count", "count", "section"),
            )
        return html

    def __repr__(self) -> str:
        return (
            f"<Result: {len(self.sections):,} sections, {len(self.phrases):,} phrases, "
            f"{len(self.variants):,} variants, {self.model.compression:.1%} compression>"
        )

    def _keeping(self, phrases: Iterable[Phrase], variants: Iterable[Variant]) -> "Result":
        kept = [copy(phrase) for phrase in phrases]
        return Result(self._corpus, self._settings, self.model, kept, list(variants))

    @cached_property
    def _classes(self) -> dict[str, tuple[str, ...]]:
        return classify(self.phrases, self.families, self._corpus, self._settings.language)

    def _classes_of(self, phrase: Phrase) -> tuple[str, ...]:
        return self._classes[phrase.id]
