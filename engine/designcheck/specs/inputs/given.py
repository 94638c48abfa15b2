"""What a spec gives, once it is read: SI numbers, flags, choices as codes, and rows."""

import hashlib
from typing import Any, NamedTuple

from designcheck.data.columns.record import DataFile
from designcheck.errors import NOWHERE, Place, Problem


class Rows:
    """Columns by full name, each with its rows along the first axis.

    `present` marks the rows that each element has, where elements differ. `places` and `labels` are those
    of the rows in a spec, and `file`, `digest` and `record` tell of the file that they came from. `carried`
    are the headings of its columns that were not read, and `warnings` tell of those.
    """

    def __init__(
        self,
        columns: dict[str, Any],
        present: Any = None,
        *,
        places: tuple[Place, ...] = (),
        labels: tuple[str, ...] = (),
        file: str = "",
        digest: str = "",
    ) -> None:
        self.columns = columns
        self.present = present
        self.places = places
        self.labels = labels
        self.file = file
        self.digest = digest
        self.record: DataFile | None = None
        self.carried: tuple[str, ...] = ()
        self.warnings: tuple[Problem, ...] = ()
        self.length = len(next(iter(columns.values())))
        # By column, the rows whose cells are inputs of their own, with those inputs' names.
        self.cells: dict[str, dict[int, str]] = {}
        self.cycle_counts: dict[bool, Any] = {}

    @property
    def name(self) -> str:
        return next(iter(self.columns)).rpartition(".")[0]

    def fingerprint(self) -> str:
        return hashlib.sha256(b"".join(cells.tobytes() for cells in self.columns.values())).hexdigest()


class Source(NamedTuple):
    """Who stated an input: the spec's base or a `case`, perhaps `addressed` to one rule set.

    One that a table or a search has `varied` stands in place of the value that it `replaces`, if any. A load
    `of_a_model` is that at one of its points, and may be zero.
    """

    case: str | None = None
    addressed: bool = False
    varied: bool = False
    replaces: float | None = None
    of_a_model: bool = False


class Given(NamedTuple):
    """`data` may be an array, with an element per candidate. `limits` are the ends of a tolerance, and
    `relative` tells that it was written as a share of the value.

    `us_units` tells which candidates were typed in US units, where `text` does not.
    """

    data: Any
    text: str = ""
    place: Place = NOWHERE
    limits: tuple[Any, Any] | None = None
    relative: bool = False
    source: Source = Source()
    us_units: Any = None

    def take(self, elements: Any) -> "Given":
        """Some of the candidates, by their indices."""
        if not getattr(self.data, "ndim", 0):
            return self
        return self._replace(
            data=self.data[elements], us_units=None if self.us_units is None else self.us_units[elements]
        )

    def moved_to(self, data: Any) -> "Given":
        """Another nominal value, with the same tolerance about it."""
        if self.limits is None:
            return self._replace(data=data)
        scale = abs(data / self.data) if self.relative and self.data else 1.0
        low, high = (data + (end - self.data) * scale for end in self.limits)
        return self._replace(data=data, limits=(low, high))
