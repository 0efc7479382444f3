"""What a fitted pipeline knows, and its stored form."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, field, fields
from functools import cached_property
from hashlib import sha256
from itertools import repeat
from typing import Any

from ..document.tokens import Tokens, renamed
from ..errors import InputError
from ..findings.variants.variant import Variant
from ..mining.model import Symbols
from ..settings import TOKEN_RULES, Settings
from ..stored import envelope, token_rules_of

# The fields of a stored variant, and those that the first release did not have.
_VARIANT = ("kind", "before", "usual", "found", "after", "usual_count", "opens", "closes")
_LATER = ("is_even", "category", "reason", "score")


@dataclass(frozen=True)
class FittedModel:
    """The standard wording of a corpus. Every wording is its tokens, joined by spaces."""

    settings: Settings
    # The corpus's tokens and boundaries, and how often each token of a wording below stood.
    size: int
    boundaries: int
    frequencies: dict[str, int]
    # Each phrase with its total, in the order of marking.
    phrases: list[tuple[str, int]]
    # What new text is compared with, and how often each stood.
    passages: list[tuple[str, int]]
    # The drifts that were shown, the strongest first.
    variants: list[Variant]
    # Departures that the corpus makes and that were no variants there, so are none in new text:
    # the passage's index, the offset and number of the tokens that it loses, and the found words.
    accepted: list[tuple[int, int, int, str]]
    # By the index of a passage, the offsets of the tokens that are written as names.
    names: dict[str, list[int]] = field(default_factory=dict)
    # What became a placeholder, if known. The first release stored neither this nor the names.
    placeholders: dict[str, list[Any]] | None = None
    # See `stored_passages`; None where there are none.
    clones: dict[str, Any] | None = None
    # See `stored_slips`; None where there are no variants, and in the first release.
    slips: dict[str, Any] | None = None
    # Of each phrase, its wording, count and words saved. The first release stored none.
    figures: list[tuple[str, int, int]] | None = None
    # The indexes of the passages that open a sentence, and of those that close one, where known.
    sentence_edges: Sequence[list[int]] = ([], [])

    @cached_property
    def _symbol_of(self) -> dict[str, int]:
        return {token: symbol for symbol, token in enumerate(self.frequencies)}

    def symbols(self, wording: str) -> list[int]:
        """The symbols of one of its wordings."""
        return list(map(self._symbol_of.__getitem__, wording.split()))

    def translated(self, tokens: Tokens) -> Symbols:
        """A text in its symbols. All tokens that it lacks share one that matches nothing."""
        unknown = repeat(len(self.frequencies))
        return renamed(tokens.symbols, list(map(self._symbol_of.get, tokens.vocabulary, unknown)))


def dumps(fitted: FittedModel | None) -> bytes:
    """Versioned JSON. None is a pipeline that has not been fitted."""
    model = fitted and {f.name: getattr(fitted, f.name) for f in fields(fitted)} | {
        "settings": fitted.settings.chosen(),
        "variants": [[getattr(v, name) for name in _VARIANT + _LATER] for v in fitted.variants],
    }
    stored = envelope("model", fitted.settings.token_rules if fitted else TOKEN_RULES)
    stored |= {"sha256": _checksum(model), "model": model}
    return json.dumps(stored, separators=(",", ":")).encode()


def loads(data: bytes, name: str) -> FittedModel | None:
    """The reverse of `dumps`. `name` says in an error where the data came from."""
    try:
        stored = json.loads(data)
        token_rules = token_rules_of(stored, "model", name)
        if not token_rules or stored["sha256"] != _checksum(stored["model"]):
            raise ValueError("the content is not what was saved")
        return stored["model"] and _model(token_rules, **stored["model"])
    except InputError:
        raise
    except (ValueError, KeyError, TypeError, RecursionError) as error:
        raise InputError(
            f"{name} is damaged, or is no dupex model; restore it, or fit the pipeline again"
        ) from error


def _model(rules: int, settings: Any, variants: Any, **rest: Any) -> FittedModel:
    known = [Variant(**dict(zip(_VARIANT + _LATER, row, strict=False))) for row in variants]
    rest |= {name: list(map(tuple, rest[name])) for name in ("phrases", "passages", "accepted")}
    return FittedModel(Settings(**settings, token_rules=rules), variants=known, **rest)


def _checksum(model: Any) -> str:
    return sha256(json.dumps(model, sort_keys=True).encode()).hexdigest()
