"""The one shape of all that a reader is shown, and what reports know about each kind."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256
from itertools import compress
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol, TypeVar

from ..progress import Progress
from .corpus import Corpus, Occurrence

Row = dict[str, Any]
F = TypeVar("F", bound="Finding")

PLACE_COLUMNS = "section file line page start end"


def stable_id(letter: str, text: str) -> str:
    """An id that depends on the text alone. It opens with its kind's letter, so is no number."""
    return letter + sha256(text.encode()).hexdigest()[:12]


class Split(NamedTuple):
    """A passage around some words, each part with the spaces that it has in the source."""

    before: str
    words: str
    after: str


class Contrast(NamedTuple):
    """A place as it stands, and what stands there at so many others, if there are any."""

    found: Split
    usual: Split | None
    usual_count: int
    usual_place: Occurrence | None


class Origin(Protocol):
    """What a finding asks of the `Result` that holds it."""

    corpus: Corpus
    group: str | None

    @property
    def folded(self) -> Mapping[str, Sequence[Any]]: ...
    @property
    def clone_of(self) -> Mapping[str, str]: ...
    @property
    def shortened(self) -> set[str]: ...
    def classes_of(self, phrase: Any) -> tuple[str, ...]: ...


class Finding:
    """An id, a rank, figures, places and a line of description. All else here has a default."""

    # Set by the result: 1 for the first of its kind.
    rank = 0
    result: Origin
    # A subclass may instead name its attributes that are figures, and the one that ranks it.
    figure_names = ranked_by = ""

    def __init__(self, id: str, description: str, figures: Row, places: list[Occurrence]) -> None:
        self.id, self.description, self.figures, self.occurrences = id, description, figures, places

    if TYPE_CHECKING:

        @cached_property
        def id(self) -> str: ...
        @cached_property
        def description(self) -> str: ...
        @cached_property
        def occurrences(self) -> list[Occurrence]: ...

    @cached_property
    def figures(self) -> Row:
        """Plain data, by name."""
        return {name: getattr(self, name) for name in self.figure_names.split()}

    @property
    def related(self) -> list[Occurrence]:
        """Places that it is measured against, and that need no change."""
        return []

    @property
    def is_folded(self) -> bool:
        """Whether a larger finding says all that it does. Lists for people then leave it out."""
        return False

    @property
    def is_minor(self) -> bool:
        """Whether it is unlikely to lead to an edit. It is then listed, but not put forward."""
        return False

    @property
    def weight(self) -> float:
        """Where the lists of several groups become one, the heaviest comes first."""
        return getattr(self, self.ranked_by) if self.ranked_by else -self.rank

    @property
    def parts(self) -> Sequence["Finding"]:
        """The finding as each group has it."""
        return [self]

    def only(self: F, chosen: Iterable[bool]) -> F:
        """The same finding with some of its places."""
        return self._picked(list(compress(range(len(self.occurrences)), chosen)))

    def each_place(self: F) -> Iterator[F]:
        """The same finding, once for each place."""
        return (self._picked([index]) for index in range(len(self.occurrences)))

    def _picked(self: F, indexes: list[int]) -> F:
        part = copy(self)
        part.occurrences = [self.occurrences[index] for index in indexes]
        return part

    def record(self) -> Row:
        """What JSON holds beside the figures."""
        return {"occurrences": [place.record() for place in self.occurrences]}

    def rows(self) -> Iterator[Row]:
        """The rows of a table: one for each place."""
        shared = {"id": self.id, "description": self.description, **self.figures}
        for place in self.occurrences:
            section = place.source
            where = {"line": section.line_at(place.start), "page": section.page_at(place.start)}
            yield shared | {"file": section.file, **where} | place.record()

    @property
    def headline(self) -> str:
        """What a summary sets in bold."""
        return self.description

    @property
    def facts(self) -> list[str]:
        """What a summary says below that."""
        return [f"{name.replace('_', ' ')} {value}" for name, value in self.figures.items()]

    @property
    def notes(self) -> list[tuple[str, str]]:
        """Further lines of a summary, each with what leads it."""
        return []

    @property
    def contrast(self) -> Contrast | None:
        """Two wordings that a summary shows one above the other."""
        return None


def tally(wordings: Sequence[tuple[str, int]]) -> list[tuple[str, str]]:
    """Notes that give the count of each wording."""
    digits = len(f"{max(count for _, count in wordings):,}")
    return [(f"{count:{digits},} × ", text) for text, count in wordings]


class Check(NamedTuple):
    """What a code host says about a kind: a SARIF rule."""

    id: str
    level: str
    finds: str
    advice: str
    # What a related place is.
    relation: str = "Another copy"


@dataclass(frozen=True, eq=False)
class Kind:
    """A kind of finding. Its name is that of its list in a result, in JSON and for `--table`."""

    name: str
    title: str
    # Takes a `Result`, and gives the findings, the best first.
    find: Callable[[Any, Progress], Iterable[Finding]]
    # A kind with these two is marked in the text: it has spans and SARIF, and fails the gate.
    label: str = ""
    check: Check | None = None
    # Without a model it can be found while the search runs.
    needs_model: bool = True
    # How many a summary shows.
    shown: int = 5
    # The columns of its table; by default, all.
    columns: str | None = None
    # Makes one finding of those that several groups have under one id.
    pool: Callable[[list[Any]], Finding] | None = None
