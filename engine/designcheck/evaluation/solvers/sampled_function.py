"""Evaluates a formula at many values of one variable, for the solvers of roots, integrals and maxima."""

import numpy as np

from designcheck.evaluation.arrays import NAN, Data, Mask, choose
from designcheck.evaluation.scope import Code, Diagnostic, Scope, Trace, Variation

# The number of values (points times elements) that one child scope computes.
_PIECE = 2**15
# The number of values that a solver should hold at once.
_MAX_HELD_VALUES = 2**19


class SampledFunction:
    """The expression `body` as a function of `variable`. Call it with points along a new axis 0.

    While `watch_branches` is set, each call also records the outcomes of comparisons. `has_branches` becomes
    true if an outcome differs between points, which means that the formula may have a jump or a kink.
    """

    def __init__(self, trace: Trace, body: Code, variable: str) -> None:
        self.trace = trace
        self.body = body
        self.variable = variable
        self.along = trace.scope.along
        self.smooth = trace.name in trace.scope.program.smooth
        self.watch_branches = self.has_branches = False

    def __call__(
        self, points: Data, kinds: tuple[str, ...] | None = (), variation: Variation = "searched"
    ) -> Data:
        """Return the values at the points.

        The trace inherits the diagnostics of the given `kinds`, or all diagnostics if `kinds` is None. With
        the default, it inherits neither diagnostics nor dependencies, which suits trial points.
        """
        scope, values = self.trace.scope, []
        self.announce_growth(len(points))
        first: list[Data] = []
        length = max(1, _PIECE // scope.size)
        for start in range(0, len(points), length):
            part = points[start : start + length]
            below = scope.varied({self.variable: part}, len(part), variation)
            if self.watch_branches:
                below.outcomes = []
            inner = below.run(self.body, self.trace.name)
            if self.watch_branches:
                self._detect_branches(below, first)
            if kinds != ():
                self.trace.adopt(inner, kinds)
            values.append(
                np.broadcast_arrays(choose(inner.where("nan", "unsolved"), NAN, inner.data), part)[0]
            )
        if len(values) == 1:
            return values[0]
        shape = np.broadcast_shapes(*(value.shape[1:] for value in values))
        return np.concatenate([np.broadcast_to(value, (len(value), *shape)) for value in values])

    def announce_growth(self, points: int) -> None:
        """Announce that values at this many points will be held at once (see `Scope.announce_growth`)."""
        self.trace.scope.announce_growth(points * self.trace.scope.size / _MAX_HELD_VALUES)

    def _detect_branches(self, scope: Scope, first: list[Data]) -> None:
        """Set `has_branches` if any comparison in the formula has different outcomes at different points.

        The points may be evaluated in several scopes. `first` keeps the outcomes at the first point of all,
        and those in this scope are compared with them.
        """
        outcomes = [
            np.moveaxis(outcome, -scope.rank, 0)
            for outcome in scope.outcomes or ()
            if np.ndim(outcome) >= scope.rank
        ]
        if not first:
            first += (outcome[0] for outcome in outcomes)
        self.has_branches = (
            self.has_branches
            or [outcome.shape[1:] for outcome in outcomes] != [start.shape for start in first]
            or any((outcome != start).any() for outcome, start in zip(outcomes, first, strict=True))
        )

    def sections(self) -> Data:
        """Return the fractions, from 0 to 1, at which a search divides its interval in each round.

        With few elements, the number of calls decides the time, so there are many sections. With many
        elements, the number of points decides it, so there are few.
        """
        return self.along(np.linspace(0, 1, 33 if self.trace.scope.size < 64 else 5))

    def unsolved(self, where: Mask, why: str) -> None:
        """Flag the elements for which the solver failed. `why` becomes part of the message."""
        self.trace.flag(Diagnostic("unsolved", self.trace.name, why), where)
