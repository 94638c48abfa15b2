"""Records for a spec's inputs after parsing: numbers in SI units, flags, choices as codes, and rows."""

import hashlib
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, Protocol, Self

from designcheck.data.columns.record import DataFile
from designcheck.errors import NOWHERE, Place, Problem
from designcheck.files.yaml_document import Node


class Rows:
    """A set of rows, such as the loads on a shaft or the samples of a history, stored by column.

    - `name`: the name of the set, such as `loads`.
    - `columns`: an array for each column, by its full name such as `loads.force`. The first axis is the row.
    - `present`: a mask of the rows that count, or None if all do. It may differ between candidates.
    - `places`, `labels`: where each row is written, and its name. They are empty if not known.
    - `file`, `digest`, `records`: for rows from files, their paths, a hash, and how each was read.
    - `recordings`: for a history of several recordings, the length of each and how often it occurs.
    - `carried`, `warnings`: the headings of the file's unread columns, and any warnings about them.
    """

    def __init__(
        self,
        columns: dict[str, Any],
        present: Any = None,
        *,
        places: Sequence[Place] = (),
        labels: tuple[str, ...] = (),
        file: str = "",
        digest: str = "",
    ) -> None:
        self.name = next(iter(columns)).rpartition(".")[0]
        self.columns = columns
        self.present = present
        self.places = places
        self.labels = labels
        self.file = file
        self.digest = digest
        self.records: tuple[DataFile, ...] = ()
        self.recordings: tuple[tuple[int, float], ...] = ()
        self.carried: tuple[str, ...] = ()
        self.warnings: tuple[Problem, ...] = ()
        self.length = len(next(iter(columns.values())))
        # For each column, the rows whose cell is an input of its own, with the name of that input.
        self.cells: dict[str, dict[int, str]] = {}
        # For listed rows, the text of each cell, by its row and column.
        self.texts: dict[tuple[int, str], str] = {}
        # A cache of a history's counted cycles, by whether the history repeats.
        self.cycle_counts: dict[bool, Any] = {}

    def fingerprint(self) -> str:
        """Return a hash of the values in all the columns."""
        return hashlib.sha256(b"".join(cells.tobytes() for cells in self.columns.values())).hexdigest()


class Source(NamedTuple):
    """Where the value of an input came from.

    - `case`: the case that gave it, or None for the spec's `inputs`.
    - `addressed`: true if it was written for one rule set, as `rule/set:name`.
    - `varied`: true if a table's column, a sweep or a sizing search supplied it.
    - `replaces`: the spec's own value that a varied input replaces, if there is one.
    - `of_a_model`: true for a load at one point of a finite-element model. It counts as a given load even if
      it is zero, since some points of a model have no stress.
    """

    case: str | None = None
    addressed: bool = False
    varied: bool = False
    replaces: float | None = None
    of_a_model: bool = False


class Computed(Protocol):
    """What an evaluation needs to know of an input's formula. See `evaluation/links/following.py`."""

    @property
    def doubts(self) -> Mapping[str, Any]:
        """Each reason not to trust the value, with the mask of the candidates that it applies to."""

    @property
    def systems(self) -> frozenset[bool]:
        """For each number that the value was made from, whether it was typed in US units."""

    def take(self, elements: Any) -> Self: ...


class Given(NamedTuple):
    """The parsed value of one input.

    - `data`: the value in SI units, or `Rows`. If several candidate designs are checked at once, it may be an
      array with an element for each.
    - `text`, `place`: the value as it was typed, and where.
    - `limits`: the lower and upper limit of its tolerance, or None.
    - `relative`: true if the tolerance was written as a percentage of the value.
    - `zero`: the value from which that percentage counts, such as 273.15 K for a temperature in °C.
    - `us_units`: a mask of the candidates that were typed in US units, or None if `text` shows the unit.
    - `formula`: how the value follows from others, if `text` is a formula.
    - `unresolved`: that formula as it was read, until its value has been computed.
    """

    data: Any
    text: str = ""
    place: Place = NOWHERE
    limits: tuple[Any, Any] | None = None
    relative: bool = False
    source: Source = Source()
    us_units: Any = None
    formula: Computed | None = None
    unresolved: Node | None = None
    zero: float = 0.0

    def take(self, elements: Any) -> "Given":
        """Return this input for only the candidates with these indices."""
        taken = self._replace(formula=self.formula.take(elements)) if self.formula else self
        if not getattr(self.data, "ndim", 0):
            return taken
        return taken._replace(
            data=self.data[elements], us_units=None if self.us_units is None else self.us_units[elements]
        )

    def moved_to(self, data: Any) -> "Given":
        """Return this input with the nominal value `data`, and the same absolute or relative tolerance."""
        if self.limits is None:
            return self._replace(data=data)
        size = self.data - self.zero
        scale = abs((data - self.zero) / size) if self.relative and size else 1.0
        low, high = (data + (end - self.data) * scale for end in self.limits)
        return self._replace(data=data, limits=(low, high))
