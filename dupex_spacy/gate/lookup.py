"""Find what an entry of the ignore list means in a corpus."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from hashlib import sha256
from itertools import groupby

import numpy as np

from ..document.tokens import BREAK, is_word, tokenise
from ..document.tokens.recipe import Recipe
from ..findings.corpus import Corpus, Occurrence
from ..findings.phrases.trimming import trimmed
from ..lang import lexicon
from ..section import Section
from .hashes import Hashes

Wording = tuple[str, ...]

_WRITTEN_PLACEHOLDER = re.compile(r"\{(\w[\w-]*)\}")
# The tokens hashed in the hunt for an id. Past them, only wordings up to `_LONGEST` are tried.
_MOST_HASHES, _LONGEST = 10_000_000, 250


class Lookup:
    """Reads pasted text as the tokens of a corpus, and finds where they stand."""

    def __init__(self, corpus: Corpus, recipe: Recipe) -> None:
        self._corpus = corpus
        self._recipe = recipe
        # Pasting loses line ends, and with them some sentence breaks, so breaks are skipped.
        self._positions = np.flatnonzero(corpus.tokens.symbols != BREAK)
        self._unbroken = corpus.tokens.symbols[self._positions]

    def places(self, wording: Wording) -> list[Occurrence]:
        """Where the wording stands, in one sentence or across several."""
        rarest = min(range(len(wording)), key=lambda i: self._corpus.count(wording[i]))
        found = self._positions.searchsorted(self._corpus.find([wording[rarest]])) - rarest
        found = found[(found >= 0) & (found + len(wording) <= len(self._unbroken))]
        for offset, token in enumerate(wording):
            found = found[
                self._unbroken[found + offset] == self._corpus.tokens.symbol_of.get(token)
            ]
        firsts, lasts = self._positions[found], self._positions[found + len(wording) - 1]
        inside = self._corpus.tokens.sections_of(firsts) == self._corpus.tokens.sections_of(lasts)
        return list(
            map(self._corpus.between, firsts[inside].tolist(), (lasts[inside] + 1).tolist())
        )

    def sentences(self, text: str) -> list[Wording]:
        """The sentences of pasted text, or of a phrase's `text`, without stray edges."""
        found = self._trimmed(self._tokenised(text))
        if all(map(self.places, found)):
            return found
        # Out of its context, a placeholder may be missed or cut otherwise.
        for reading in (text.split(), self._as_in_corpus(text)):
            if (whole := self._trimmed([reading])) and self.places(whole[0]):
                return whole + found
        return found

    def wordings_of(self, ids: set[str]) -> dict[str, Wording]:
        """The repeated wordings with these phrase ids, whether or not the search chose them."""
        wanted = {bytes.fromhex(name[1:]): name for name in ids}
        vocabulary, symbols = self._corpus.tokens.vocabulary, self._corpus.tokens.symbols.tolist()
        spaced = [f" {token}".encode() for token in vocabulary]
        found = {}
        for start, known, end in self._distinct_repeats():
            state = sha256(b"".join([spaced[s] for s in symbols[start:known]])[1:])
            for last in range(known, end):
                state.update(spaced[symbols[last]])
                if name := wanted.get(state.digest()[:6]):
                    found[name] = self._corpus.tokens.words(symbols[start : last + 1])
            if len(found) == len(ids):
                break
        return found

    def _distinct_repeats(self) -> Iterator[tuple[int, int, int]]:
        """Triples (start, known, end): each repeat is once a start and a last token in between."""
        order, shared = Hashes(self._corpus.tokens.symbols).neighbours()
        shortest = max(self._recipe.settings.min_length - 1, 1)
        known = np.maximum(shared[:-1], shortest)
        ends = shared[1:]
        if np.maximum(ends - known, 0).sum() > _MOST_HASHES:
            ends = np.minimum(ends, _LONGEST)
        starts, new = order[:-1], ends > known
        return zip(*((starts + n)[new].tolist() for n in (0, known, ends)), strict=True)

    def _tokenised(self, text: str) -> list[Wording]:
        written = [(*m.span(), m[1].upper()) for m in _WRITTEN_PLACEHOLDER.finditer(text)]
        found = self._recipe.placeholders(Section(id="", text=text))
        found = [r for r in found if not any(r[0] < e and s < r[1] for s, e, _ in written)]
        settings = replace(self._recipe.settings, boundaries="sentence")
        tokens = tokenise([(text, sorted(written + found))], settings)
        runs = groupby(tokens.symbols.tolist(), lambda symbol: symbol == BREAK)
        return [tokens.words(run) for _, run in runs]

    def _as_in_corpus(self, text: str) -> Wording:
        """The tokens at the first place that has these very characters."""
        words = text.split()
        pattern = re.compile(r"(?<!\w)" + r"\s+".join(map(re.escape, words)) + r"(?!\w)", re.I)
        tokens, longest = self._corpus.tokens, max(words, key=len).lower()
        for index, lowered in enumerate(self._lowered):
            if longest in lowered and (match := pattern.search(self._corpus.sections[index].text)):
                positions = self._corpus.positions_of(self._corpus.occurrence(index, *match.span()))
                return tokens.words(tokens.symbols[slice(*positions)].tolist())
        return ()

    @cached_property
    def _lowered(self) -> list[str]:
        return [section.text.lower() for section in self._corpus.sections]

    def _trimmed(self, sentences: Sequence[Sequence[str]]) -> list[Wording]:
        words = lexicon(self._recipe.settings.language)
        kept = (tuple(sentence[trimmed(sentence, words)]) for sentence in sentences)
        return [wording for wording in kept if any(map(is_word, wording))]
