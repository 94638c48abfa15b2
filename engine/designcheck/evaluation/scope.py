"""Computes the value of each name on demand, and only once.

A `Scope` holds the values that have been computed so far. Each value comes in a `Trace`, with its
dependencies and with a `Diagnostic` for each reason not to trust it. Since nothing is computed until a
formula reads it, a branch that is not taken costs no time and needs no inputs.
"""

from collections.abc import Callable, Iterable, Mapping
from heapq import heappop, heappush
from typing import Any, Literal, NamedTuple, Protocol, Self

import numpy as np

from designcheck.compiler.plan import Step, Steps
from designcheck.errors import Place
from designcheck.evaluation.arrays import (
    FALSE,
    NAN,
    TRUE,
    Data,
    Mask,
    anywhere,
    both,
    either,
    fingerprint,
    simplest,
)
from designcheck.evaluation.stack import with_stack_space
from designcheck.language.syntax.tree import ASSUMED, Branch
from designcheck.results.records import Origin

# Why a name has another value in a child scope. This decides which limits of the name are checked.
# - set: `at` gives the value.
# - solved: the value is a root that has been found.
# - swept: the value is one of the points of an integral or a maximum.
# - searched: the value is only a trial on the way to an answer, so no limit is checked.
Variation = Literal["set", "solved", "swept", "searched"]
# A chain of formulas up to this length needs little stack, so `with_stack_space` is skipped for speed.
_SHORT_CHAIN = 12
_EMPTY: frozenset[Any] = frozenset()


class Diagnostic(NamedTuple):
    """One reason why a value cannot be trusted. Every formula that reads the value inherits it.

    There are five kinds:

    - `missing`: the spec does not give `name`. `detail` may name a value that the spec could give instead.
    - `absent`: `name` does not exist for this part, for example because its `when` condition is false.
    - `range`: `name` is used outside the range that `detail` describes.
    - `nan`: a comparison or a lookup in the formula of `name` met a NaN.
    - `unsolved`: a root, an integral or a maximum in `name` failed, for the reason in `detail`.

    `shown` lists the names whose values the message prints. For example, a size factor that is valid only up
    to a diameter of 254 mm gives this for a thicker shaft:

        Diagnostic("range", "size_factor", "its range, `diameter <= 254 mm`", shown=("diameter",))
    """

    kind: Literal["missing", "absent", "range", "nan", "unsolved"]
    name: str
    detail: str = ""
    shown: tuple[str, ...] = ()


class Trace:
    """The value of one name in one scope, with a record of how it was computed.

    For `y = if(x > 0, a, b)`, where `x` is `[1, -1]`, `a` is 5 and the spec does not give `b`:

        data         [5, nan]
        reads        {trace of x: TRUE, trace of a: [True, False], trace of b: [False, True]}
        diagnostics  {Diagnostic("missing", "b"): [False, True]}

    So the first element is valid, and only the second one needs `b`. The other attributes are:

    - `origin` tells whether the value was given, is a default, or was computed.
    - `branches` are the labelled branches that at least one element took.
    - `inner` names the formulas that were evaluated in child scopes (for each row, or with a name varied).
      `inner_branches` are the branches that those took, each as its place and its formula's name.
    - `depth` is the depth of the scope that computed the value.
    - `mask` selects the elements that take the current branch, while the formula runs.
    - `missing` counts the times that an input was missing for all elements. Only then may a formula stop
      early.
    """

    __slots__ = (
        "branches",
        "data",
        "depth",
        "diagnostics",
        "inner",
        "inner_branches",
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
        self.inner: frozenset[str] = _EMPTY
        self.inner_branches: frozenset[tuple[Place, str]] = _EMPTY
        self.missing = 0

    def finish(self, data: Data) -> "Trace":
        """Store the value and return the trace. A finished trace has no `scope`."""
        self.data = data
        # The scope refers to its traces. Without a reference back, its arrays are freed as soon as it is.
        del self.scope
        return self

    def flag(self, diagnostic: Diagnostic, where: Mask = TRUE) -> None:
        """Record a diagnostic for the elements in `where` that take the current branch."""
        where = both(self.mask, where)
        if where is TRUE and diagnostic.kind == "missing":
            self.missing += 1
        if where is TRUE or anywhere(where):
            self.diagnostics[diagnostic] = (
                where | self.diagnostics[diagnostic] if diagnostic in self.diagnostics else where
            )

    def read(self, other: "Trace") -> Data:
        """Return the value of `other`. Record it as a dependency, and inherit its diagnostics."""
        self._add_read(other, self.mask)
        if other.diagnostics:
            for diagnostic, where in other.diagnostics.items():
                self.flag(diagnostic, where)
        return other.data

    def where(self, *kinds: str) -> Mask:
        """Return the mask of elements with a diagnostic of these kinds, or of any kind if none is named."""
        found = FALSE
        for diagnostic, mask in self.diagnostics.items():
            if not kinds or diagnostic.kind in kinds:
                if mask is TRUE:
                    return TRUE
                found = mask if found is FALSE else found | mask
        return found

    def adopt(self, other: "Trace", kinds: Iterable[str] | None = None) -> None:
        """Merge in the dependencies and diagnostics of `other`, which was computed in a child scope.

        For example, `sum(loads.moment)` adopts the trace that computed the moments. Dependencies that belong
        to this scope or a parent go into `reads`, and those of the child scope go into `inner`. An element
        gets a diagnostic if any of its rows has it. `kinds` limits which kinds of diagnostics are merged.
        """
        for diagnostic, where in other.diagnostics.items():
            if kinds is None or diagnostic.kind in kinds:
                self.flag(diagnostic._replace(shown=()), self._without_child_axes(where))
        inner, inner_branches = set(self.inner), set(self.inner_branches)
        # Visit each formula before its dependencies. Then a trace is visited once, with its complete mask.
        steps, masks, depth, own = self.scope.program.steps, {other: TRUE}, self.depth, self.reads
        pending = [(0, 0, other)]
        while pending:
            trace = heappop(pending)[2]
            mask = masks.pop(trace)
            inner.add(trace.name)
            if trace.inner:
                inner |= trace.inner
                inner_branches |= trace.inner_branches
            for branch in trace.branches:
                inner_branches.add((branch.place, trace.name))
            for read, where in trace.reads.items():
                is_outer = read.depth <= depth
                known = (own if is_outer else masks).get(read)
                if known is TRUE:
                    continue
                if where is TRUE:  # Most values are read wherever the trace is, and that mask is not empty.
                    where = mask
                elif not anywhere(where := both(mask, where)):
                    continue
                if is_outer:
                    self._add_read(read, both(self.mask, self._without_child_axes(where)))
                elif known is None:
                    masks[read] = where
                    heappush(pending, (-steps[read.name].links.height, id(read), read))
                elif known is not where:
                    masks[read] = simplest(either(known, where))
        self.inner, self.inner_branches = frozenset(inner), frozenset(inner_branches)

    def share_inner(self, other: "Trace") -> None:
        """Add the formulas that `other` evaluated in child scopes to those of this trace."""
        if self.inner:
            self.inner, self.inner_branches = (
                self.inner | other.inner,
                self.inner_branches | other.inner_branches,
            )
        else:
            self.inner, self.inner_branches = other.inner, other.inner_branches

    def _without_child_axes(self, where: Mask) -> Mask:
        """Reduce a child scope's mask to the axes of this scope, with `any`."""
        extra = where.ndim - self.scope.rank
        if extra > 0 and not self.scope.rank:
            return TRUE if anywhere(where) else FALSE
        return where.any(axis=tuple(range(extra))) if extra > 0 else where

    def _add_read(self, other: "Trace", mask: Mask) -> None:
        self.reads[other] = simplest(either(mask, self.reads[other]) if other in self.reads else mask)


def with_dependencies(roots: Iterable[Trace]) -> list[Trace]:
    """Return the roots and all their direct and indirect dependencies, in breadth-first order."""
    found = list(roots)
    seen = set(found)
    for trace in found:
        for read in trace.reads:
            if read not in seen:
                seen.add(read)
                found.append(read)
    return found


# A compiled expression. It returns its value, and records what it reads in the trace that it is given.
Code = Callable[[Trace], Data]


class StepCode(NamedTuple):
    """The runnable parts of one step. A part that the step does not have is None.

    `value` computes the formula or the default, and `when` tells where the step exists. `valid` and
    `plausible` flag the elements that are outside the valid range or the plausible range.
    """

    value: Code | None
    when: Code | None
    valid: Code | None
    plausible: Code | None


class Linker(Protocol):
    """The part of `Program` that a scope uses. It is a protocol because `program.py` imports this module."""

    steps: Steps
    whole_rows: frozenset[str]
    smooth: frozenset[str]

    def code(self, step: Step) -> StepCode: ...

    def limits(self, name: str, variation: Variation) -> list[Code]: ...

    def bits_of(self, names: tuple[str, ...]) -> int: ...


class Scope:
    """Computes and caches the values of names, for one set of inputs.

    A child scope ("below" its parent) gives some names other values. It recomputes only the formulas that
    depend on those names, and takes everything else from its parent. With `area = width * height`:

        top = Scope(program, {"width": np.float64(2), "height": np.float64(3)})
        top.get("area").data      # 6
        child = top.below({"width": np.array([1.0, 5.0])}, length=2)
        child.get("area").data    # [3, 15]
        child.get("height")       # the same trace as top.get("height")

    Sets of rows, `at`, roots and integrals all use child scopes. The attributes are:

    - `given` holds the inputs, and `us_units` tells which of them were typed in US units.
    - `traces` holds the values that are known so far.
    - `rank` is the number of axes (see `arrays.py`), and `size` is the number of elements over all axes.
    - `depth` is the number of parents above this scope.
    - `changed` is the set of names that this scope sets, as the bits of their steps. `fixed` also includes
      the names that its parents set.
    - `child_caches` holds the values that child scopes computed: for all the rows of each set, and in the
      last `at` that set each group of names.
    - `outcomes` collects the results of comparisons while an integral looks for jumps in its formula. At
      other times it is None.
    """

    __slots__ = (
        "changed",
        "child_caches",
        "depth",
        "fixed",
        "given",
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
        self.child_caches: dict[str, Any] = {}

    def below(self, values: Mapping[str, Data], length: int | None = None) -> "Scope":
        """Return a child scope in which the names have these values. `length` adds a new axis 0."""
        return Scope.under(self, values, length)

    @classmethod
    def under(cls, parent: "Scope", values: Mapping[str, Data], length: int | None) -> Self:
        """Create a child scope of this class, as `below` does. Subclasses use it."""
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
        """Return a child scope as `below` does, but treat the values as if the spec had given them.

        So `given(name)` is true for them, and a value outside the bounds of its input gets a diagnostic.
        """
        scope = self.below(values, length)
        scope.given = {**self.given, **values}
        if variation != "searched":
            checked = [scope._check_limits(name, data, variation) for name, data in values.items()]
            if any(trace.diagnostics or trace.reads for trace in checked):
                # Checking the limits may have computed values from these names. Discard those values, so
                # that they are computed again and inherit the diagnostics.
                scope.traces = {trace.name: trace for trace in checked}
        return scope

    def with_values(self, values: Mapping[str, Data]) -> "Scope":
        """Return the child scope for `at`. If the last call set these names alike, its results are reused.

        So `at(moment, load = 0)` and `at(slope, load = 0)` compute what they have in common only once.
        """
        names = " ".join(values)
        key = [fingerprint(data) for data in values.values()]
        earlier = self.child_caches.get(names)
        if earlier and earlier[0] == key:
            scope = self.below(values)
            scope.given, scope.child_caches = {**self.given, **values}, earlier[2]
            # A trace of a parent is asked for again, since it may have been only a draft (see `_compute`).
            scope.traces = {name: one for name, one in earlier[1].items() if one.depth == scope.depth}
        else:
            scope = self.varied(values)
        self.child_caches[names] = key, scope.traces, scope.child_caches
        return scope

    def _check_limits(self, name: str, data: Data, variation: Variation) -> Trace:
        """Return a trace of the value, with a diagnostic for each limit of the name that it breaks."""
        trace = Trace(name, self)
        trace.data = data
        for limit in self.program.limits(name, variation):
            limit(trace)
        trace.reads.pop(self.traces[name], None)
        return trace.finish(data)

    def announce_growth(self, times: float) -> None:
        """Announce that the next arrays will be `times` as large as the size that suits the CPU's cache.

        The call is passed up to the top scope. If that evaluates one piece of a table, it may raise
        `TooManyCandidates`, so that the caller starts again with fewer candidates at once.
        """
        if self.parent and times > 1:
            self.parent.announce_growth(times)

    def along(self, data: Data) -> Data:
        """Reshape an array so that its axis 0 is a new axis in front of this scope's axes.

        For example, in a scope with one axis, the shape `(3,)` becomes `(3, 1)`.
        """
        return data.reshape(data.shape[:1] + (1,) * (self.rank + 1 - data.ndim) + data.shape[1:])

    def run(self, code: Code, name: str = "", mask: Mask = TRUE) -> Trace:
        """Run code in this scope for the elements in `mask`, and return its trace. Nothing is cached."""
        trace = Trace(name, self, mask)
        return trace.finish(code(trace))

    def get(self, name: str) -> Trace:
        """Return the trace of a name. The first call computes it, or takes it from the parent scope."""
        trace = self.traces.get(name)
        if trace is None:
            step = self.program.steps[name]
            links = step.links
            if self.parent and (
                name in self.given or links.bit & self.fixed or not links.depends_on & self.changed
            ):
                trace = self.traces[name] = self.parent.get(name)
                if links.limited_by & self.changed and name in self.given:
                    trace = self._recheck_limits(trace)
            else:
                trace = (
                    with_stack_space(self._compute, step)
                    if links.height > _SHORT_CHAIN
                    else self._compute(step)
                )
            self.traces[name] = trace
        return trace

    def _recheck_limits(self, given: Trace) -> Trace:
        """Check a given value again, because its limits depend on a name that this scope sets."""
        trace = self._check_limits(given.name, given.data, "swept")
        if not trace.diagnostics:
            return given
        trace.origin, trace.reads[given] = given.origin, TRUE
        trace.diagnostics = given.diagnostics | trace.diagnostics
        return trace

    def _compute(self, step: Step) -> Trace:
        """Evaluate one step in this scope: take its given value, or else run its formula or default."""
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
            return trace.finish(_placeholder(step))
        else:
            if when and not _apply_when(trace, when):
                return trace.finish(_placeholder(step))
            trace.data = value(trace)
            if step.role == "input" or (trace.branches and trace.branches[0].label == ASSUMED):
                trace.origin = "default"
            if step.role == "formula" and step.input.settable and trace.diagnostics:
                trace.diagnostics = {
                    _suggest_giving(diagnostic, step): where
                    for diagnostic, where in trace.diagnostics.items()
                }
        if valid:
            # The `valid` condition may read the value itself, so store a draft of it first.
            self.traces[step.name] = draft = Trace(step.name, self).finish(trace.data)
            valid(trace)
            trace.reads.pop(draft, None)
        return trace.finish(trace.data)


def _placeholder(step: Step) -> Data:
    """Return the data that stands in for a value which is missing or absent."""
    return FALSE if step.kind == "flag" else None if step.kind == "rows" else NAN


def _apply_when(trace: Trace, when: Code) -> bool:
    """Limit the trace to the elements where `when` holds, and return whether there are any.

    The other elements are flagged as absent.
    """
    holds = when(trace)
    if not trace.missing:
        trace.flag(Diagnostic("absent", trace.name), np.logical_not(holds))
    trace.mask = holds
    return anywhere(holds) and not trace.missing


def _suggest_giving(diagnostic: Diagnostic, step: Step) -> Diagnostic:
    """Make a `missing` diagnostic also say that the spec could give this step's value directly.

    The missing input would then not be needed. A diagnostic that already has a suggestion is unchanged.
    """
    lacks_other = diagnostic.kind == "missing" and not diagnostic.detail and diagnostic.name != step.name
    return diagnostic._replace(detail=step.name) if lacks_other else diagnostic
