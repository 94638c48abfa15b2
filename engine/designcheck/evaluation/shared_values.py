"""What many evaluations have in common is computed once: among candidates, cases, and specs of one kind."""

from collections.abc import Mapping, Set

import numpy as np

from designcheck.compiler.plan import Step
from designcheck.evaluation.allocator import keep_freed_memory
from designcheck.evaluation.arrays import Data, Mask
from designcheck.evaluation.scope import Linker, Scope, Trace

# Evaluations of fewer candidates than this cost little more than one of them does.
LEAST_PIECE = 2**9
_MOST_KEPT = 256


class TooManyCandidates(Exception):
    """With their rows or the points of a root, they outgrow the cache. Take `fitting` of them at a time."""

    def __init__(self, fitting: int) -> None:
        self.fitting = fitting


class _Differs(Exception):
    """A formula has read a value that is not common."""


class CommonScope(Scope):
    """The values that, on the branches taken, read none of the names in `differing`.

    It finds those by trying, and adds to `differing` each that reads one. It does not try a step that
    rests on one of the bits in `barred`.
    """

    __slots__ = ("barred", "differing")

    def __init__(
        self, program: Linker, given: Mapping[str, Data], us_units: Mapping[str, Mask], differing: Set[str]
    ) -> None:
        own = {name: None if name in differing else data for name, data in given.items()}
        super().__init__(program, own, None, us_units)
        self.differing, self.barred = set(differing), 0

    def offer(self, step: Step) -> Trace | None:
        try:
            return None if step.name in self.differing else self.get(step.name)
        except _Differs:
            return None

    def _compute(self, step: Step) -> Trace:
        try:
            if step.name in self.differing or step.links.rests_on & self.barred:
                raise _Differs
            return super()._compute(step)
        except _Differs:
            self.differing.add(step.name)
            # A value whose range was still being tested must not be left behind.
            self.traces.pop(step.name, None)
            self.kept.clear()
            raise


class _SharingScope(Scope):
    __slots__ = ("common", "is_piece")
    common: CommonScope
    is_piece: bool

    def _compute(self, step: Step) -> Trace:
        return self.common.offer(step) or super()._compute(step)

    def make_room(self, times: float) -> None:
        if self.is_piece and times > 1 and self.size > LEAST_PIECE:
            raise TooManyCandidates(max(LEAST_PIECE, int(self.size / times)))


class SharedValues:
    """Makes the scopes of one run, or of the pieces of one table. It is not for several threads at once."""

    def __init__(self, in_pieces: bool = False) -> None:
        self.in_pieces = in_pieces
        self._scopes: dict[tuple[object, ...], CommonScope] = {}

    def scope(
        self, program: Linker, given: Mapping[str, Data], size: int | None, us_units: Mapping[str, Mask]
    ) -> Scope:
        if self.in_pieces and size and size >= LEAST_PIECE:
            keep_freed_memory()
        if len(self._scopes) > _MOST_KEPT:
            self._scopes.clear()
        common = (self._of_parts if size is None else self._of_candidates)(program, given, us_units)
        if common is None:
            return Scope(program, given, size, us_units)
        scope = _SharingScope(program, given, size, us_units)
        scope.common, scope.is_piece = common, self.in_pieces
        return scope

    def _of_parts(
        self, program: Linker, given: Mapping[str, Data], us_units: Mapping[str, Mask]
    ) -> CommonScope | None:
        """Parts that give the same names share what is equal in all of them so far. The first has no like."""
        key = program, tuple(given), tuple(us_units.values())
        if (common := self._scopes.get(key)) is None:
            self._scopes[key] = CommonScope(program, given, us_units, set())
            return None
        known = {name for name, data in common.given.items() if data is None}
        differing = {name for name, data in common.given.items() if data is None or data != given[name]}
        if differing != known:
            common = self._scopes[key] = CommonScope(program, given, us_units, differing)
        return common

    def _of_candidates(
        self, program: Linker, given: Mapping[str, Data], us_units: Mapping[str, Mask]
    ) -> CommonScope:
        arrays = {name for name, data in given.items() if type(data) is np.ndarray or "." in name}
        arrays |= {name.partition(".")[0] for name in arrays}
        masks = {name for name, mask in us_units.items() if type(mask) is np.ndarray}
        key = (
            program,
            tuple((name, None if name in arrays else data) for name, data in given.items()),
            tuple(None if name in masks else mask for name, mask in us_units.items()),
        )
        if key not in self._scopes:
            common = self._scopes[key] = CommonScope(program, given, us_units, arrays)
            # Asking for a unit is no read; and trying pays only if more pieces follow.
            for name in masks if self.in_pieces else masks | arrays:
                common.barred |= program.steps[name].links.bit
        return self._scopes[key]
