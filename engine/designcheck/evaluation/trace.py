"""A value with its story: what it read, which branches it took, and where it cannot be trusted.

Every datum is a NumPy scalar or an array, and a mask says to which of its elements something applies.
"""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

import numpy as np

from designcheck.language.tree import Branch

if TYPE_CHECKING:
    from designcheck.evaluation.scope import Scope

Data = Any
Mask = Any
Origin = Literal["given", "default", "computed"]

TRUE, FALSE, NAN = np.True_, np.False_, np.float64("nan")
TOLERANCE = 1e-9


def anywhere(mask: Mask) -> bool:
    return bool(mask.any() if type(mask) is np.ndarray else mask)


def both(first: Mask, second: Mask) -> Mask:
    return second if first is TRUE else first if second is TRUE else first & second


def choose(mask: Mask, chosen: Data, other: Data) -> Data:
    return np.where(mask, chosen, other) if type(mask) is np.ndarray else chosen if mask else other


class Flaw(NamedTuple):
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

    `gaps` counts the inputs that every element lacks; only then may a formula give up early.
    `inner` holds the formulas that were evaluated per row or with a name varied, and their branches.
    """

    __slots__ = (
        "branches",
        "data",
        "depth",
        "flaws",
        "gaps",
        "inner",
        "mask",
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
        self.flaws: dict[Flaw, Mask] = {}
        self.reads: dict[Trace, Mask] = {}
        self.branches: tuple[Branch, ...] = ()
        self.inner: dict[str, dict[str, Branch]] | None = None
        self.gaps = 0

    def finish(self, data: Data) -> "Trace":
        self.data = data
        del self.scope  # without this cycle, arrays are freed as soon as their scope is
        return self

    def flag(self, flaw: Flaw, where: Mask = TRUE) -> None:
        where = both(self.mask, where)
        if where is TRUE and flaw.kind == "missing":
            self.gaps += 1
        if where is TRUE or anywhere(where):
            self.flaws[flaw] = where | self.flaws[flaw] if flaw in self.flaws else where

    def read(self, other: "Trace") -> Data:
        mask = self.mask
        self.reads[other] = mask if mask is TRUE or other not in self.reads else mask | self.reads[other]
        if other.flaws:
            for flaw, where in other.flaws.items():
                self.flag(flaw, where)
        return other.data

    def where(self, *kinds: str) -> Mask:
        """Where the value has a flaw of these kinds, or of any kind."""
        found = FALSE
        for flaw, mask in self.flaws.items():
            if not kinds or flaw.kind in kinds:
                if mask is TRUE:
                    return TRUE
                found = mask if found is FALSE else found | mask
        return found

    def adopt(self, other: "Trace", kinds: Iterable[str] | None = None) -> None:
        """Take over the flaws and the story of an evaluation in a scope below this one."""
        for flaw, where in other.flaws.items():
            if kinds is None or flaw.kind in kinds:
                while np.ndim(where) > self.scope.rank:
                    where = where.any(axis=0)
                self.flag(flaw._replace(shown=()), where)
        inner = self.inner = self.inner or {}
        pending, seen = [other], {other}
        while pending:
            trace = pending.pop()
            for name, branches in (trace.inner or {}).items():
                inner.setdefault(name, {}).update(branches)
            inner.setdefault(trace.name, {}).update((branch.label, branch) for branch in trace.branches)
            for read in [read for read in trace.reads if read not in seen]:
                seen.add(read)
                if read.depth > self.depth:
                    pending.append(read)
                else:
                    self.reads[read] = self.mask | self.reads.get(read, FALSE)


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
