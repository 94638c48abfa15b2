"""Computes only once the values that the specs of one run have in common.

For example, 1000 shafts may differ only in diameter and load. Their material's strengths and surface factor
are then computed once, in a `CommonScope`, and each shaft's scope takes the traces from there.

A step is common if it reads no input that differs. This is found by trying the step, and stopping with an
exception at the first such read. The plan's static dependencies cannot replace the trial. They include the
branches that are not taken, so they rule out many of the steps that could be shared. They also omit the
bounds that a varied input is checked against.
"""

from collections.abc import Mapping, Set

from designcheck.compiler.plan import Step
from designcheck.evaluation.arrays import Data, Mask
from designcheck.evaluation.scope import Linker, Scope, Trace
from designcheck.results.records import Value

# Below this many candidates, the fixed cost of an evaluation dominates, so smaller pieces gain nothing.
MIN_PIECE_SIZE = 2**10
_MAX_COMMON_SCOPES = 256


class TooManyCandidates(Exception):
    """Asks the caller to evaluate the table again, in pieces of `fitting` candidates.

    Rows and solvers multiply the size of every array. The factor depends on the inputs and on the branches
    taken, so it is known only during the evaluation. Without smaller pieces, a table of shafts needs many
    times the memory.
    """

    def __init__(self, fitting: int) -> None:
        self.fitting = fitting


class _ReadsDifferingInput(Exception):
    """Stops the trial of a step in a `CommonScope`, because the step is not common."""


class CommonScope(Scope):
    """A scope that computes the steps whose values are the same in many evaluations.

    `differing` starts as the inputs that differ between them. A step that turns out to read such a name is
    abandoned and added to `differing`, so it is tried only once. `reported` holds each common value as a
    result gives it, or None if the step has no value.
    """

    __slots__ = ("differing", "reported")

    def __init__(
        self, program: Linker, given: Mapping[str, Data], us_units: Mapping[str, Mask], differing: Set[str]
    ) -> None:
        own = {name: None if name in differing else data for name, data in given.items()}
        super().__init__(program, own, None, us_units)
        self.differing = set(differing)
        self.reported: dict[Trace, Value | None] = {}

    def trace_if_common(self, step: Step) -> Trace | None:
        """Return the trace of the step, or None if it differs between the evaluations."""
        try:
            return None if step.name in self.differing else self.get(step.name)
        except _ReadsDifferingInput:
            return None

    def _compute(self, step: Step) -> Trace:
        try:
            if step.name in self.differing:
                raise _ReadsDifferingInput
            return super()._compute(step)
        except _ReadsDifferingInput:
            self.differing.add(step.name)
            # Remove the draft that is stored while a `valid` condition runs, and any unfinished rows.
            self.traces.pop(step.name, None)
            self.child_caches.clear()
            raise


class _SharingScope(Scope):
    """The top scope of one part. It takes each common step from `common`, and computes the others."""

    __slots__ = ("common",)
    common: CommonScope

    def _compute(self, step: Step) -> Trace:
        return self.common.trace_if_common(step) or super()._compute(step)


def common_scope_of(scope: Scope) -> CommonScope | None:
    return scope.common if isinstance(scope, _SharingScope) else None


class _PieceScope(Scope):
    """The top scope of one piece of a table, which its caller can make smaller."""

    __slots__ = ()

    def announce_growth(self, times: float) -> None:
        if times > 1 and self.size > MIN_PIECE_SIZE:
            raise TooManyCandidates(max(MIN_PIECE_SIZE, int(self.size / times)))


class SharedValues:
    """Creates the top scopes for the specs of one run. Arrays of candidates share nothing.

    With `in_pieces`, an evaluation of candidates may raise `TooManyCandidates`. It is not thread-safe.
    """

    def __init__(self, in_pieces: bool = False) -> None:
        self.in_pieces = in_pieces
        self._scopes: dict[tuple[object, ...], CommonScope] = {}

    def scope(
        self, program: Linker, given: Mapping[str, Data], size: int | None, us_units: Mapping[str, Mask]
    ) -> Scope:
        """Return a scope for these inputs that shares what it can with the earlier scopes."""
        if size is not None:
            return (_PieceScope if self.in_pieces else Scope)(program, given, size, us_units)
        if len(self._scopes) > _MAX_COMMON_SCOPES:
            self._scopes.clear()
        common = self._common_to_parts(program, given, us_units)
        if common is None:
            return Scope(program, given, size, us_units)
        scope = _SharingScope(program, given, size, us_units)
        scope.common = common
        scope.traces.update(common.traces)  # One copy is faster than asking for each trace in turn.
        return scope

    def _common_to_parts(
        self, program: Linker, given: Mapping[str, Data], us_units: Mapping[str, Mask]
    ) -> CommonScope | None:
        """Return the common scope of the single parts that give the same input names.

        An input is common as long as it has had the same value in all those parts. The first part has nothing
        to share with, so it gets None.
        """
        key = program, tuple(given), tuple(us_units.values())
        if (common := self._scopes.get(key)) is None:
            self._scopes[key] = CommonScope(program, given, us_units, set())
            return None
        known = {name for name, data in common.given.items() if data is None}
        differing = {name for name, data in common.given.items() if data is None or data != given[name]}
        if differing != known:
            common = self._scopes[key] = CommonScope(program, given, us_units, differing)
        return common
