"""Names to values, on demand and once each, so that a branch not taken costs and needs nothing.

Each value comes as a trace: what it read, which branches it took, and where it cannot be trusted.
"""

from collections.abc import Callable, Iterable, Mapping
from heapq import heappop, heappush
from typing import Any, Literal, NamedTuple, Protocol, Self

import numpy as np

from designcheck.compiler.plan import Step, Steps
from designcheck.evaluation.arrays import FALSE, NAN, TRUE, Data, Mask, anywhere, both
from designcheck.evaluation.stack import with_room
from designcheck.language.syntax.tree import ASSUMED, Branch
from designcheck.results.records import Origin

# How a name comes by another value: `at` sets it, a root solves for it, an integral or a maximum sweeps it,
# and on the way to any of those it is searched.
Variation = Literal["set", "solved", "swept", "searched"]
# A chain of formulas that is shorter than this fits on any stack.
_SHORT_CHAIN = 12
_NO_BRANCHES: dict[str, Branch] = {}


class Diagnostic(NamedTuple):
    """Why a value cannot be trusted.

    `missing`: the spec lacks `name`, and `detail` is a value that it could give instead.
    `absent`: `name` does not exist for this part. `range`: `name` is outside the range in `detail`.
    `nan`: `name` met something that is not a number. `unsolved`: the numerics of `name` failed.
    `shown` are the names whose values explain it.
    """

    kind: Literal["missing", "absent", "range", "nan", "unsolved"]
    name: str
    detail: str = ""
    shown: tuple[str, ...] = ()


class Trace:
    """One name's evaluation in one scope. While it runs, `mask` marks the elements on the current branch.

    `missing` counts the inputs that every element lacks; only then may a formula give up early.
    `inner` holds the formulas that were evaluated per row or with a name varied, and their branches.
    """

    __slots__ = (
        "branches",
        "data",
        "depth",
        "diagnostics",
        "inner",
        "mask",
        "missing",
        "name",
        "origin",
        "reads",
        "scope",
    )

    def __init__(self, name: str, scope: "Scope", mask: Mask = TRUE) -> None:
        self.name = name
        self.scope = scope
        self.depth = scope.depth
        self.mask = mask
        self.data: Data = NAN
        self.origin: Origin = "computed"
        self.diagnostics: dict[Diagnostic, Mask] = {}
        self.reads: dict[Trace, Mask] = {}
        self.branches: tuple[Branch, ...] = ()
        self.inner: dict[str, dict[str, Branch]] | None = None
        self.missing = 0

    def finish(self, data: Data) -> "Trace":
        self.data = data
        del self.scope  # without this cycle, arrays are freed as soon as their scope is
        return self

    def flag(self, diagnostic: Diagnostic, where: Mask = TRUE) -> None:
        where = both(self.mask, where)
        if where is TRUE and diagnostic.kind == "missing":
            self.missing += 1
        if where is TRUE or anywhere(where):
            self.diagnostics[diagnostic] = (
                where | self.diagnostics[diagnostic] if diagnostic in self.diagnostics else where
            )

    def read(self, other: "Trace") -> Data:
        self._note_read(other, self.mask)
        if other.diagnostics:
            for diagnostic, where in other.diagnostics.items():
                self.flag(diagnostic, where)
        return other.data

    def where(self, *kinds: str) -> Mask:
        """Where the value has a diagnostic of these kinds, or of any kind."""
        found = FALSE
        for diagnostic, mask in self.diagnostics.items():
            if not kinds or diagnostic.kind in kinds:
                if mask is TRUE:
                    return TRUE
                found = mask if found is FALSE else found | mask
        return found

    def adopt(self, other: "Trace", kinds: Iterable[str] | None = None) -> None:
        """Take over the diagnostics and the story of an evaluation in a scope below this one."""
        for diagnostic, where in other.diagnostics.items():
            if kinds is None or diagnostic.kind in kinds:
                self.flag(diagnostic._replace(shown=()), self._reduced(where))
        inner = self.inner = self.inner or {}
        # Highest in the graph first, so that each trace is met once, with all the elements that read it.
        steps, masks = self.scope.program.steps, {other: TRUE}
        pending = [(0, 0, other)]
        while pending:
            trace = heappop(pending)[2]
            mask = masks.pop(trace)
            for name, branches in trace.inner.items() if trace.inner else ():
                if name not in inner or branches:
                    inner[name] = inner.get(name, _NO_BRANCHES) | branches
            if trace.branches or trace.name not in inner:
                own = {branch.label: branch for branch in trace.branches}
                inner[trace.name] = inner.get(trace.name, _NO_BRANCHES) | own
            for read, where in trace.reads.items():
                if (where := both(mask, where)) is not TRUE and not anywhere(where):
                    continue
                if read.depth <= self.depth:
                    self._note_read(read, both(self.mask, self._reduced(where)))
                elif read not in masks:
                    masks[read] = where
                    heappush(pending, (-steps[read.name].links.height, id(read), read))
                elif masks[read] is not TRUE:
                    masks[read] = where if where is TRUE else masks[read] | where

    def _reduced(self, where: Mask) -> Mask:
        """A mask of a scope below, as one of this scope."""
        extra = where.ndim - self.scope.rank
        return where.any(axis=tuple(range(extra))) if extra > 0 else where

    def _note_read(self, other: "Trace", mask: Mask) -> None:
        self.reads[other] = mask if mask is TRUE or other not in self.reads else mask | self.reads[other]


def reached(roots: Iterable[Trace]) -> list[Trace]:
    """The traces and all that they rest on, nearest first."""
    found = list(roots)
    seen = set(found)
    for trace in found:
        for read in trace.reads:
            if read not in seen:
                seen.add(read)
                found.append(read)
    return found


Code = Callable[[Trace], Data]


class StepCode(NamedTuple):
    value: Code | None
    when: Code | None
    valid: Code | None
    plausible: Code | None


class Linker(Protocol):
    """What a scope needs of a program."""

    steps: Steps
    whole_rows: frozenset[str]
    smooth: frozenset[str]

    def code(self, step: Step) -> StepCode: ...

    def limits(self, name: str, variation: Variation) -> list[Code]: ...


class Scope:
    """The values of one evaluation, or of a variation on it.

    A scope below another sets some names anew and recomputes only what rests on them. Rows and numerics
    each add a leading axis, so `rank` axes hold `size` elements, and all that is above broadcasts.
    `changed` is the set of names that it sets, and `fixed` adds those that the scopes above it set.
    `kept` holds what was computed for all the rows of each set.
    Within an integral, `outcomes` gathers those of the comparisons that are made.
    """

    __slots__ = (
        "changed",
        "depth",
        "fixed",
        "given",
        "kept",
        "outcomes",
        "parent",
        "program",
        "rank",
        "size",
        "traces",
        "us_units",
    )

    def __init__(
        self,
        program: Linker,
        given: Mapping[str, Data],
        size: int | None = None,
        us_units: Mapping[str, Mask] | None = None,
    ) -> None:
        self.program = program
        self.given = given
        self.us_units = us_units or {}
        self.rank = 0 if size is None else 1
        self.size = size or 1
        self.depth = self.changed = self.fixed = 0
        self.parent: Scope | None = None
        self.outcomes: list[Data] | None = None
        self.traces: dict[str, Trace] = {}
        self.kept: dict[str, Any] = {}

    def below(self, values: Mapping[str, Data], length: int | None = None) -> "Scope":
        """A scope in which the names have these values; with `length`, along a new leading axis."""
        return Scope.under(self, values, length)

    @classmethod
    def under(cls, parent: "Scope", values: Mapping[str, Data], length: int | None) -> Self:
        scope = cls(parent.program, parent.given, None, parent.us_units)
        scope.parent, scope.depth, scope.outcomes = parent, parent.depth + 1, parent.outcomes
        scope.rank, scope.size = parent.rank + (length is not None), parent.size * (length or 1)
        for name, data in values.items():
            scope.changed |= parent.program.steps[name].links.bit
            scope.traces[name] = Trace(name, scope).finish(data)
        scope.fixed = parent.fixed | scope.changed
        return scope

    def varied(
        self, values: Mapping[str, Data], length: int | None = None, variation: Variation = "set"
    ) -> "Scope":
        """As `below`, and the values count as typed: they are given, and their limits hold."""
        scope = self.below(values, length)
        scope.given = {**self.given, **values}
        if variation != "searched":
            checked = [scope._within_limits(name, data, variation) for name, data in values.items()]
            if any(trace.diagnostics or trace.reads for trace in checked):
                # What the limits have read may rest on the names, and must inherit their diagnostics.
                scope.traces = {trace.name: trace for trace in checked}
        return scope

    def _within_limits(self, name: str, data: Data, variation: Variation) -> Trace:
        trace = Trace(name, self)
        trace.data = data
        for limit in self.program.limits(name, variation):
            limit(trace)
        trace.reads.pop(self.traces[name], None)
        return trace.finish(data)

    def make_room(self, times: float) -> None:
        """Tell the scope at the top that what follows needs `times` the room that suits it."""
        if self.parent:
            self.parent.make_room(times)

    def along(self, data: Data) -> Data:
        """An array whose first axis is new, shaped to broadcast against the values of this scope."""
        return data.reshape(data.shape[:1] + (1,) * (self.rank + 1 - data.ndim) + data.shape[1:])

    def run(self, code: Code, name: str = "", mask: Mask = TRUE) -> Trace:
        trace = Trace(name, self, mask)
        return trace.finish(code(trace))

    def get(self, name: str) -> Trace:
        trace = self.traces.get(name)
        if trace is None:
            step = self.program.steps[name]
            links = step.links
            if self.parent and (
                name in self.given or links.bit & self.fixed or not links.rests_on & self.changed
            ):
                trace = self.traces[name] = self.parent.get(name)
                if links.limited_by & self.changed and name in self.given:
                    trace = self._with_moved_limits(trace)
            else:
                trace = with_room(self._compute, step) if links.height > _SHORT_CHAIN else self._compute(step)
            self.traces[name] = trace
        return trace

    def _with_moved_limits(self, given: Trace) -> Trace:
        """A given value whose limits rest on a name that this scope varies."""
        trace = self._within_limits(given.name, given.data, "swept")
        if not trace.diagnostics:
            return given
        trace.origin, trace.reads[given] = given.origin, TRUE
        trace.diagnostics = given.diagnostics | trace.diagnostics
        return trace

    def _compute(self, step: Step) -> Trace:
        trace = Trace(step.name, self)
        value, when, valid, plausible = self.program.code(step)
        if step.name in self.given:
            trace.origin, trace.data = "given", self.given[step.name]
            if plausible:
                plausible(trace)
            if step.role == "formula":
                return trace.finish(trace.data)
        elif value is None:
            trace.flag(Diagnostic("missing", step.name))
            return trace.finish(_nothing(step))
        else:
            if when and not _applies(trace, when):
                return trace.finish(_nothing(step))
            trace.data = value(trace)
            if step.role == "input" or (trace.branches and trace.branches[0].label == ASSUMED):
                trace.origin = "default"
            if step.role == "formula" and step.input.settable and trace.diagnostics:
                trace.diagnostics = {
                    _offering(diagnostic, step): where for diagnostic, where in trace.diagnostics.items()
                }
        if valid:
            # The range may speak of the value itself.
            self.traces[step.name] = draft = Trace(step.name, self).finish(trace.data)
            valid(trace)
            trace.reads.pop(draft, None)
        return trace.finish(trace.data)


def _nothing(step: Step) -> Data:
    return FALSE if step.kind == "flag" else None if step.kind == "rows" else NAN


def _applies(trace: Trace, when: Code) -> bool:
    holds = when(trace)
    if not trace.missing:
        trace.flag(Diagnostic("absent", trace.name), np.logical_not(holds))
    trace.mask = holds
    return anywhere(holds) and not trace.missing


def _offering(diagnostic: Diagnostic, step: Step) -> Diagnostic:
    """A value that lacks an input can be given in its place."""
    lacks_other = diagnostic.kind == "missing" and not diagnostic.detail and diagnostic.name != step.name
    return diagnostic._replace(detail=step.name) if lacks_other else diagnostic
