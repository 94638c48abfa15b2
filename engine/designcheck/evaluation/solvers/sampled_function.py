"""A formula as a function of one name, for roots, integrals and maxima to sample."""

import numpy as np

from designcheck.evaluation.arrays import NAN, Data, Mask, choose
from designcheck.evaluation.scope import Code, Diagnostic, Scope, Trace, Variation

_PIECE = 2**15
# The values at all points, for all elements, that are kept at once.
_KEPT = 2**19


class Curve:
    """The body as a function of the variable. Points lie along a leading axis.

    With `watching`, `branches` tells whether a comparison has come out differently from point to point.
    """

    def __init__(self, trace: Trace, body: Code, variable: str) -> None:
        self.trace = trace
        self.body = body
        self.variable = variable
        self.along = trace.scope.along
        self.smooth = trace.name in trace.scope.program.smooth
        self.watching = self.branches = False

    def __call__(
        self, points: Data, kinds: tuple[str, ...] | None = (), variation: Variation = "searched"
    ) -> Data:
        """Diagnostics of the kinds in `kinds`, or of all kinds if it is None, pass to the result."""
        scope, values = self.trace.scope, []
        self.make_room(len(points))
        first: list[Data] = []
        length = max(1, _PIECE // scope.size)
        for start in range(0, len(points), length):
            part = points[start : start + length]
            below = scope.varied({self.variable: part}, len(part), variation)
            if self.watching:
                below.outcomes = []
            inner = below.run(self.body, self.trace.name)
            if self.watching:
                self._watch(below, first)
            if kinds != ():
                self.trace.adopt(inner, kinds)
            values.append(
                np.broadcast_arrays(choose(inner.where("nan", "unsolved"), NAN, inner.data), part)[0]
            )
        if len(values) == 1:
            return values[0]
        shape = np.broadcast_shapes(*(value.shape[1:] for value in values))
        return np.concatenate([np.broadcast_to(value, (len(value), *shape)) for value in values])

    def make_room(self, points: int) -> None:
        self.trace.scope.make_room(points * self.trace.scope.size / _KEPT)

    def _watch(self, scope: Scope, first: list[Data]) -> None:
        """Compare the outcomes at these points with those at the `first` point of all."""
        outcomes = [
            np.moveaxis(outcome, -scope.rank, 0)
            for outcome in scope.outcomes or ()
            if np.ndim(outcome) >= scope.rank
        ]
        if not first:
            first += (outcome[0] for outcome in outcomes)
        self.branches = (
            self.branches
            or [outcome.shape[1:] for outcome in outcomes] != [start.shape for start in first]
            or any((outcome != start).any() for outcome, start in zip(outcomes, first, strict=True))
        )

    def sections(self) -> Data:
        """Where to cut a bracket: finely for one part, where calls cost most, and coarsely for many."""
        return self.along(np.linspace(0, 1, 33 if self.trace.scope.size < 64 else 5))

    def unsolved(self, where: Mask, why: str) -> None:
        self.trace.flag(Diagnostic("unsolved", self.trace.name, why), where)
