"""How a long run tells its caller where it stands."""

from collections.abc import Callable

# Called with the stage, the work done in it, and the work in all where that is known.
Progress = Callable[[str, int, int | None], None]


def silent(stage: str, done: int, total: int | None) -> None:
    """The progress of a caller who does not want any."""
