"""What a fitted pipeline knows, and its stored form."""

import json
from dataclasses import asdict, dataclass
from hashlib import sha256
from typing import Any, NamedTuple

from ..errors import InputError
from ..settings import Settings

FORMAT_VERSION = 1


class KnownVariant(NamedTuple):
    """A variant of the fitted corpus. `opens` and `closes`: its context reaches a boundary."""

    kind: str
    before: str
    usual: str
    found: str
    after: str
    usual_count: int
    opens: bool
    closes: bool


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
    # The likeliest slip first.
    variants: list[KnownVariant]
    # Departures that the corpus makes and that were no variants there, so are none in new text:
    # the passage's index, the offset and number of the tokens that it loses, and the found words.
    accepted: list[tuple[int, int, int, str]]


def dumps(standard: FittedModel | None) -> bytes:
    """Versioned JSON. None is a pipeline that has not been fitted."""
    model = standard and {**vars(standard), "settings": asdict(standard.settings)}
    stored = {"format_version": FORMAT_VERSION, "sha256": _checksum(model), "model": model}
    return json.dumps(stored, separators=(",", ":")).encode()


def loads(data: bytes, name: str) -> FittedModel | None:
    """The reverse of `dumps`. `name` says in an error where the data came from."""
    try:
        stored = json.loads(data)
        version = stored["format_version"]
        if isinstance(version, int) and version > FORMAT_VERSION:
            raise InputError(
                f"{name} has format version {version}, and this dupex_spacy reads up to version "
                f"{FORMAT_VERSION}; upgrade dupex_spacy"
            )
        model = stored["model"]
        if version != FORMAT_VERSION or stored["sha256"] != _checksum(model):
            raise ValueError("the content is not what was saved")
        return None if model is None else _standard(**model)
    except InputError:
        raise
    except (ValueError, KeyError, TypeError, RecursionError) as error:
        raise InputError(
            f"{name} is damaged, or is no dupex model; restore it, or fit the pipeline again"
        ) from error


def _standard(
    settings: Any, phrases: Any, passages: Any, variants: Any, accepted: Any, **plain: Any
) -> FittedModel:
    return FittedModel(
        settings=Settings(**settings),
        phrases=[tuple(phrase) for phrase in phrases],
        passages=[tuple(passage) for passage in passages],
        variants=[KnownVariant(*variant) for variant in variants],
        accepted=[tuple(departure) for departure in accepted],
        **plain,
    )


def _checksum(model: Any) -> str:
    return sha256(json.dumps(model, sort_keys=True).encode()).hexdigest()
