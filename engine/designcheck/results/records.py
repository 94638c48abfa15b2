"""What a run gives back. Fields that start with an underscore are for the engine's own reports."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Literal, NamedTuple, Protocol

from designcheck.data.columns.record import DataFile
from designcheck.errors import Problem
from designcheck.results.phrases import Phrase, say
from designcheck.results.status import STATUSES, Status
from designcheck.results.tables import CheckedTable, RowCounts
from designcheck.specs.waivers import Waiver

Origin = Literal["given", "default", "computed"]
Outcome = Literal["superseded", "disregarded", "harmless", "idle", "masked"]


class Value(NamedTuple):
    """`value` is in `unit`, the unit that its rule declares."""

    value: float | str | bool
    unit: str
    origin: Origin
    extrapolated: bool = False


class RowSummary(NamedTuple):
    """A set of rows: all of a short one; of a long one, the first few and each column's range."""

    total: int
    labels: tuple[str, ...]
    units: dict[str, str]
    values: dict[str, list[float | str | bool]]
    ranges: dict[str, tuple[float, float]]
    file: str
    digest: str
    given: tuple[str, ...]


class Unused(NamedTuple):
    """An input that is stated but does not count, or not wholly. An `idle` one stops the pass."""

    input: str
    outcome: Outcome
    reason: str


class Requirement(NamedTuple):
    """Something that the part is held to. A `limit` is a constant of a check, in SI, and `text` as written.

    `eases` tells, of a given input with no default, whether the part would do worse without it.
    """

    stricter: Literal["higher", "lower"]
    limit: float | None = None
    text: str | None = None
    eases: bool | None = None


class Sampling(NamedTuple):
    """How many random parts within the tolerances fail, with a 95 % Wilson interval for their share."""

    samples: int
    seed: int
    distribution: str
    failures: int
    probability: float
    interval: tuple[float, float]
    failures_by_check: dict[str, int]


class ValueSource(Protocol):
    """Computes a result's values when they are first asked for, since a verdict needs few of them."""

    def values(self) -> dict[str, Value]: ...

    def rows(self) -> dict[str, RowSummary]: ...

    def files(self) -> dict[str, DataFile]: ...

    def requirements(self) -> dict[str, Requirement]: ...

    def advisory(self) -> list[str]: ...


@dataclass(frozen=True, kw_only=True)
class Finding:
    """One check's outcome. `line` and `column` are those of `input`, the one that it most concerns.

    `corner` gives the toleranced inputs at their worst for this check. Under a waiver, `unwaived` is the
    status that the finding would have had. `rows` counts the rows of a spec's `table`. `_peak` is the
    greatest utilization among its points and rows that do not pass; NaN if one of them has none.
    """

    check: str
    title: str
    status: Status
    utilization: float | None
    source: str
    advice: str
    caveat: str
    clause: str
    input: str | None
    line: int | None
    column: int | None
    at: str | None = None
    corner: dict[str, Value] = field(default_factory=dict)
    rows: RowCounts | None = None
    waiver: Waiver | None = None
    unwaived: Status | None = None
    _phrase: Phrase = field(repr=False)
    _evaluation: object = field(repr=False, compare=False)
    _row: int | None = field(default=None, repr=False, compare=False)
    _peak: float = field(default=0.0, repr=False, compare=False)

    @property
    def name(self) -> str:
        """`check`, or `check@place`."""
        return f"{self.check}@{self.at}" if self.at else self.check

    @property
    def message(self) -> str:
        return say(self._phrase)

    def blocks(self, strict: bool = False) -> bool:
        """Whether the finding fails the gate."""
        return self.status in ("fail", "unknown") or (strict and self.status == "warn")


def severity(finding: Finding) -> tuple[int, float]:
    """A sort key that rises from the best finding to the worst."""
    return STATUSES.index(finding.status), finding.utilization or 0.0


@dataclass(frozen=True, kw_only=True)
class Result:
    """One rule set's findings for one case of one spec.

    `inputs` are as typed. `assumed` names the defaults that a check rests on. `ledger` accounts
    for the inputs that no check used.
    """

    component: str
    file: str | None
    line: int | None
    case: str | None
    rule_set: str
    meta: dict[str, str]
    spec_hash: str
    rule_set_hash: str
    strict: bool
    inputs: dict[str, str]
    findings: tuple[Finding, ...]
    assumed: tuple[str, ...]
    sampling: Sampling | None = None
    ledger: tuple[Unused, ...] = ()
    table: CheckedTable | None = field(default=None, repr=False, compare=False)
    _notes: tuple[Phrase, ...] = field(repr=False)
    _replaces: str | None = field(default=None, repr=False)
    _waivers: tuple[Waiver, ...] = field(default=(), repr=False)
    _summary: ValueSource = field(repr=False, compare=False)

    @cached_property
    def values(self) -> dict[str, Value]:
        return self._summary.values()

    @cached_property
    def rows(self) -> dict[str, RowSummary]:
        return self._summary.rows()

    @property
    def files(self) -> dict[str, DataFile]:
        """What was understood of each data file, by the input that it gave."""
        return self._summary.files() | ({"table": self.table.file} if self.table else {})

    @property
    def notes(self) -> tuple[str, ...]:
        return tuple(map(say, self._notes))

    @property
    def status(self) -> Literal["pass", "fail"]:
        return "fail" if any(finding.blocks(self.strict) for finding in self.findings) else "pass"

    def __bool__(self) -> bool:
        return self.status == "pass"

    def __getitem__(self, check: str) -> Finding:
        """The worst finding of a check, or with `check@place` the one at that place."""
        if found := [finding for finding in self.findings if check in (finding.check, finding.name)]:
            return max(found, key=severity)
        raise KeyError(check)


@dataclass(frozen=True, kw_only=True)
class Run:
    """Everything that one call checked. `warnings` tell of waivers that are expired, exceeded or unused."""

    results: tuple[Result, ...] = ()
    errors: tuple[Problem, ...] = ()
    warnings: tuple[Problem, ...] = ()
    _files_read: Callable[[], list[Path]] = field(default=list, repr=False, compare=False)

    @property
    def status(self) -> Literal["pass", "fail", "error"]:
        if self.errors or not self.results:
            return "error"
        return "pass" if all(self.results) else "fail"

    @property
    def exit_status(self) -> int:
        return ("pass", "fail", "error").index(self.status)

    def __bool__(self) -> bool:
        return self.status == "pass"


def count_statuses(run: Run) -> dict[Status, int]:
    statuses = [finding.status for result in run.results for finding in result.findings]
    return {status: statuses.count(status) for status in reversed(STATUSES)}
