"""Names to values, on demand and once each, so that a branch not taken costs and needs nothing."""

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING

import numpy as np

from designcheck.compiler.plan import Step
from designcheck.evaluation.trace import FALSE, NAN, TRUE, Data, Flaw, Mask, Trace, anywhere
from designcheck.language.tree import ASSUMED

if TYPE_CHECKING:
    from designcheck.evaluation.program import Program

Code = Callable[[Trace], Data]


class Scope:
    """The values of one evaluation, or of a variation on it.

    A scope below another sets some names anew and recomputes only what rests on them. Rows and numerics
    each add a leading axis, so `rank` axes hold `size` elements, and all that is above broadcasts.
    """

    __slots__ = ("changed", "depth", "given", "parent", "program", "rank", "size", "traces")

    def __init__(self, program: "Program", given: Mapping[str, Data], size: int | None = None) -> None:
        self.program = program
        self.given = given
        self.rank = 0 if size is None else 1
        self.size = size or 1
        self.depth = 0
        self.changed = 0
        self.parent: Scope | None = None
        self.traces: dict[str, Trace] = {}

    def below(self, values: Mapping[str, Data], length: int | None = None) -> "Scope":
        """A scope in which the names have these values; with `length`, along a new leading axis."""
        scope = Scope(self.program, self.given)
        scope.parent, scope.depth = self, self.depth + 1
        scope.rank, scope.size = self.rank + (length is not None), self.size * (length or 1)
        for name, data in values.items():
            scope.changed |= self.program.steps[name].bit
            scope.traces[name] = Trace(name, scope).finish(data)
        return scope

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
            if self.parent and (name in self.given or not step.rests_on & self.changed):
                trace = self.parent.get(name)
            else:
                trace = self._compute(step)
            self.traces[name] = trace
        return trace

    def _compute(self, step: Step) -> Trace:
        trace = Trace(step.name, self)
        value, when, valid = self.program.code(step)
        if step.name in self.given:
            trace.origin, trace.data = "given", self.given[step.name]
            if step.role == "formula":
                return trace.finish(trace.data)
        elif value is None:
            trace.flag(Flaw("missing", step.name))
            return trace.finish(_nothing(step))
        else:
            if when and not _applies(trace, when):
                return trace.finish(_nothing(step))
            trace.data = value(trace)
            if step.role == "input" or (trace.branches and trace.branches[0].label == ASSUMED):
                trace.origin = "default"
            if step.role == "formula" and step.settable and trace.flaws:
                trace.flaws = {_offering(flaw, step): where for flaw, where in trace.flaws.items()}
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
    if not trace.gaps:
        trace.flag(Flaw("absent", trace.name), np.logical_not(holds))
    trace.mask = holds
    return anywhere(holds) and not trace.gaps


def _offering(flaw: Flaw, step: Step) -> Flaw:
    """A value that lacks an input can be given in its place."""
    lacks_other = flaw.kind == "missing" and not flaw.detail and flaw.name != step.name
    return flaw._replace(detail=step.name) if lacks_other else flaw
