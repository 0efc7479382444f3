"""What a user can choose about a run, and the defaults."""

from dataclasses import asdict, dataclass
from typing import Any

from .errors import InputError

SEARCHES = ("deep", "paper")
BOUNDARIES = ("sentence", "sents", "section")
# The settings that turn a kind of finding on or off.
SWITCHES = ("variants", "clones")
# Rises with each change to how text becomes tokens. Stored files name theirs, and keep it.
TOKEN_RULES = 2


@dataclass(frozen=True, kw_only=True)
class Settings:
    """The settings of the `dupex` component, and the language of the text."""

    search: str = "deep"
    max_failures: int | None = 10_000
    boundaries: str = "sentence"
    min_length: int = 5
    variants: bool = True
    clones: bool = True
    lang: str = "en"
    token_rules: int = TOKEN_RULES

    def __post_init__(self) -> None:
        _check_choice("search", self.search, SEARCHES)
        _check_choice("boundaries", self.boundaries, BOUNDARIES)
        _check_number("min_length", self.min_length)
        if self.max_failures is not None:
            _check_number("max_failures", self.max_failures)
        for name in SWITCHES:
            if not isinstance(value := getattr(self, name), bool):
                raise InputError(f"{name} should be true or false, not {value!r}")

    @property
    def language(self) -> str:
        """The language without its region: "en" for "en-GB"."""
        return self.lang.replace("_", "-").split("-")[0].lower()

    def chosen(self) -> dict[str, Any]:
        """Those that a user chooses, as plain data."""
        return {name: value for name, value in asdict(self).items() if name != "token_rules"}

    def __setstate__(self, state: dict[str, Any] | list[Any]) -> None:
        # A pickle of the first release lists the values.
        names = ("search", "max_failures", "boundaries", "min_length", "variants", "lang")
        vars(self).update(state if isinstance(state, dict) else zip(names, state, strict=True))


def _check_choice(name: str, value: Any, choices: tuple[str, ...]) -> None:
    if value not in choices:
        raise InputError(f"{name} should be {' or '.join(map(repr, choices))}, not {value!r}")


def _check_number(name: str, value: Any) -> None:
    if isinstance(value, bool) or not hasattr(value, "__index__") or value < 1:
        raise InputError(f"{name} should be a whole number of 1 or more, not {value!r}")


DEFAULTS = Settings()
