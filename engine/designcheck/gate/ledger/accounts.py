"""The ledger: it reports every input that a spec or a table gives and that no check uses.

Each such input gets one of these outcomes:

- `superseded`: the spec also gives a value that would have been computed from it.
- `disregarded`: the rule set gives a reason to leave it out.
- `harmless`: it demands nothing of the part, like a load of zero.
- `idle`: nothing explains why it is unused, so the part cannot pass.
- `masked`: a table or a search varies it, but the spec supersedes it. That is an error.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import reduce
from operator import or_
from typing import NamedTuple

import numpy as np

from designcheck.compiler.plan import Plan
from designcheck.errors import Problem, listed
from designcheck.evaluation.arrays import FALSE, TRUE, Mask, anywhere, either
from designcheck.evaluation.evaluation import Evaluation
from designcheck.files.yaml_document import place_of
from designcheck.gate.ledger.stated import Stated
from designcheck.gate.ledger.usage import UnreadCells, Usage
from designcheck.language.kinds import MUST_COUNT
from designcheck.language.syntax.tree import rows_of
from designcheck.results.records import Outcome
from designcheck.specs.inputs.given import Source
from designcheck.specs.inputs.routing import route
from designcheck.specs.spec import Spec

# The name of the finding for an `idle` input.
UNUSED_INPUT = "unused-input"


class Entry(NamedTuple):
    """An input that one rule set did not use in one case. `where` is the mask of the parts concerned."""

    case: str | None
    rule_set: int
    name: str
    outcome: Outcome
    where: Mask
    problem: Problem
    # True for a choice, such as a material, whose other properties are still used.
    partly: bool = False


class _Unread(NamedTuple):
    """An input that one rule set did not read in one case, before the other cases are taken into account.

    `shared` is true where the input is a load or a feature, and this rule set has a load in common with
    another rule set of the spec. If the input is a condition of the part, such as its temperature, `owner` is
    the id of the rule set that says so, and `shared` is also false where the value is ordinary.
    """

    case: str | None
    rule_set: int
    usage: Usage
    stated: Stated
    where: Mask
    shared: Mask
    owner: str = ""

    @property
    def key(self) -> tuple[int, str, Source]:
        return self.rule_set, self.stated.name, self.stated.given.source


class Ledger:
    """Collects which inputs the checks read. Call `add` for every case of a spec, and then `entries`."""

    def __init__(self) -> None:
        self._read: dict[tuple[str, Source], dict[int, Mask]] = {}
        self._unread: list[_Unread] = []
        self._overridden: list[Entry] = []
        self._partly_read: list[tuple[_Unread, UnreadCells]] = []
        self._cells_never_read: dict[tuple[int, str, Source], Mask] = {}

    def add(self, case: str | None, evaluations: Sequence[Evaluation]) -> None:
        """Record one case, given its evaluation by each of the spec's rule sets."""
        usages = [Usage(evaluation) for evaluation in evaluations]
        for index, usage in enumerate(usages):
            others = [other for other in usages if other is not usage]
            shared = {other: _share_a_load(usage, other) for other in others}
            conditions = {one.stated.name: one for one in _unread_conditions(case, index, usage, shared)}
            self._unread += conditions.values()
            for stated in usage.stated.values():
                read = usage.read(stated.name)
                by_rule_set = self._read.setdefault((stated.name, stated.given.source), {})
                by_rule_set[index] = either(by_rule_set.get(index, FALSE), read)
                if read is not TRUE and stated.name not in conditions and anywhere(unread := ~read):
                    sharing = _any(shared.values()) if stated.is_load_or_feature else FALSE
                    self._unread.append(_Unread(case, index, usage, stated, unread, sharing))
                if stated.step.role == "column":
                    self._add_cells(_Unread(case, index, usage, stated, read, FALSE))
            for other, sharing in shared.items():
                for stated in _inputs_unknown_to(usage, other) if anywhere(sharing) else ():
                    where = sharing & other.read(stated.name)
                    self._unread.append(_Unread(case, index, usage, stated, where, sharing))
            self._overridden += _partly_overridden(case, index, usage)

    def _add_cells(self, column: _Unread) -> None:
        if anywhere(column.where):
            cells = column.usage.unread_cells(column.stated)
            never = self._cells_never_read.get(column.key, TRUE)
            self._cells_never_read[column.key] = never & ((cells.all if cells else FALSE) | ~column.where)
            if cells and anywhere(cells.required):
                self._partly_read.append((column, cells))

    def entries(self) -> list[Entry]:
        """Return an entry for each input that is not used, in each case and rule set."""
        found = [(unread, entry) for unread in self._unread for entry in self._entries_of_input(unread)]
        found += [
            (column, entry)
            for column, cells in self._partly_read
            for entry in self._entries_of_cells(column, cells)
        ]
        # A base input that is superseded in one case is not `idle` in the others. The same goes for a load
        # that one case disregards, since a load need not act in every case. Other reasons do not carry over.
        excused: dict[tuple[int, str, Source], Mask] = {}
        for unread, entry in found:
            of_a_load = unread.stated.step.input.load
            if entry.outcome == "superseded" or (entry.outcome == "disregarded" and of_a_load):
                excused[unread.key] = excused.get(unread.key, FALSE) | entry.where
        entries = [
            entry._replace(where=entry.where & ~excused.get(unread.key, FALSE))
            if entry.outcome == "idle"
            else entry
            for unread, entry in found
        ]
        return [entry for entry in (*entries, *self._overridden) if anywhere(entry.where)]

    def _entries_of_input(self, unread: _Unread) -> Iterator[Entry]:
        read = self._read.get((unread.stated.name, unread.stated.given.source), {})
        # It is usually enough that one rule set reads an input. But rule sets that share a load check the
        # same part, so each of them must read all the loads and features of that part.
        left = unread.where & ~read.get(unread.rule_set, FALSE) & (unread.shared | ~_any(read.values()))
        return self._explain(unread, left)

    def _entries_of_cells(self, column: _Unread, unread: UnreadCells) -> Iterator[Entry]:
        """Yield the entries for the cells of a column that no check reads.

        A cell from the spec's `inputs` counts as used if any case reads it. A cell that a case sets must be
        read in that case.
        """
        cells = unread.required & (self._cells_never_read[column.key] | unread.set_by_case) & column.where
        return self._explain(column, cells.any(axis=0), cells)

    def _explain(self, unread: _Unread, left: Mask, cells: Mask | None = None) -> Iterator[Entry]:
        """Yield entries that explain an unread input, trying each kind of reason in turn.

        `left` is the mask of the parts that still need a reason. If the input is a column, `cells` are those
        of its cells that are unread.
        """
        rows = [] if cells is None else np.flatnonzero(cells.reshape(len(cells), -1).any(axis=1)).tolist()
        usage, stated = unread.usage, unread.stated
        name, place = stated.name, stated.given.place
        if rows and rows[0] < len(places := usage.evaluation.trace(rows_of(name)).data.places):
            place = places[rows[0]]

        def entry(outcome: Outcome, where: Mask, cause: str, hint: str = "") -> Entry:
            return Entry(unread.case, unread.rule_set, name, outcome, where, Problem(cause, hint, place))

        if not anywhere(left):
            return
        for other, overrides in usage.overriding(stated):
            if _masks(usage, other, stated):
                yield _masked_entry(unread.case, unread.rule_set, stated, [other], left & overrides)
            yield entry("superseded", left & overrides, f"the spec gives `{other}` itself")
            left = left & ~overrides
        for because, holds in usage.disregarding(stated, cells):
            yield entry("disregarded", left & holds, because)
            left = left & ~holds
        if not anywhere(left):
            return
        if unread.owner and stated.given.source.addressed:
            yield entry("disregarded", left, f"The spec gives it only to `{unread.owner}`")
            return
        if unread.owner:
            yield entry("idle", left & unread.shared, *usage.why_condition_unread(stated, unread.owner))
            left = left & ~unread.shared
        if stated.step.input.kind in MUST_COUNT:
            matters = stated.matters()
            why = usage.why_cells_unread(stated, rows) if rows else usage.why_unread(stated)
            yield entry("idle", left & matters, *why)
            left = left & ~matters
        if name in usage.evaluation.given and anywhere(left) and not usage.feeds_an_output(name):
            yield entry("harmless", left, "nothing uses it")


def overridden_by_addressed(
    spec: Spec, plans: Sequence[Plan], cases: Iterable[str | None]
) -> Iterator[Entry]:
    """Yield an entry for each plain input that is overridden in every rule set that would take it.

    A spec can address a value to one rule set, as in `fatigue/member:torque`. That overrides a plain `torque`
    for this rule set. If all the rule sets have their own, the plain `torque` has no effect.
    """
    for case in cases:
        for inputs in (spec.inputs, spec.cases.get(case or "", ())):
            if not any(":" in key for key in inputs):
                continue
            for key in [key for key in inputs if any(f"{plan.id}:{key}" in inputs for plan in plans)]:
                addressed = {index: f"{plans[index].id}:{key}" for index, _ in route(key, plans)}
                if all(name in inputs for name in addressed.values()):
                    problem = Problem(f"the spec gives {listed(addressed.values())}", "", place_of(key))
                    yield Entry(case, min(addressed), str(key), "superseded", TRUE, problem)


def _any(masks: Iterable[Mask]) -> Mask:
    return reduce(or_, masks, FALSE)


def _share_a_load(one: Usage, other: Usage) -> Mask:
    return _any(
        stated.matters()
        for name, stated in one.stated.items()
        if stated.step.input.load and name in other.stated
    )


def _unread_conditions(
    case: str | None, index: int, usage: Usage, shared: Mapping[Usage, Mask]
) -> Iterator[_Unread]:
    """Yield the conditions that the other rule sets of the part are given, and that this one does not read.

    `shared` tells for each other rule set where it has a load in common with this one. A condition counts
    even if that rule set does not read it either: a speed that a shaft can ignore still loosens its hub.
    """
    for other, sharing in shared.items():
        for name, theirs in other.stated.items() if anywhere(sharing) else ():
            own = usage.stated.get(name)
            if theirs.step.input.kind != "condition" or (own and own.step.input.kind in MUST_COUNT):
                continue
            if own and own.given.source != theirs.given.source:
                continue  # the spec gives each rule set a value of its own
            demands = sharing & theirs.is_unusual()
            if anywhere(demands & (unread := ~usage.read(name))):
                where = unread if own else demands
                yield _Unread(case, index, usage, own or theirs, where, demands, other.evaluation.plan.id)


def _inputs_unknown_to(usage: Usage, other: Usage) -> Iterator[Stated]:
    """Yield the loads and features that the other rule set is given, but this one has no input for."""
    steps = usage.evaluation.plan.steps
    addressed = any(own.given.source.addressed and own.step.input.load for own in usage.stated.values())
    for name, stated in other.stated.items():
        takes = (name in steps or steps.column_of(name)) and (
            steps[name].input.settable or steps[name].input.locked
        )
        # If the spec addresses separate loads to each rule set, it has divided them on purpose.
        divided = addressed and stated.given.source.addressed
        if stated.is_load_or_feature and name in other.evaluation.given and not takes and not divided:
            yield stated


def _masks(usage: Usage, other: str, stated: Stated) -> bool:
    """Return whether a fixed value, `other`, hides the effect of an input that a table or a search varies.

    The caller knows that `other` overrides `stated`. For example, a sweep over `surface` changes nothing if
    the spec gives `surface_factor`.
    """
    return stated.given.source.varied and not usage.stated[other].given.source.varied


def _masked_entry(
    case: str | None, rule_set: int, stated: Stated, others: Sequence[str], where: Mask
) -> Entry:
    own = stated.given.source.replaces
    cause = f"`{stated.name}` varies, but the spec's own {listed(others)} would mask it"
    problem = Problem(cause, "Take that out of the spec, or vary it too.", stated.given.place)
    return Entry(case, rule_set, stated.name, "masked", where & (stated.given.data != own), problem)


def _partly_overridden(case: str | None, rule_set: int, usage: Usage) -> Iterator[Entry]:
    """Yield an entry for each choice, such as a material, some of whose properties the spec overrides."""
    for stated, others in usage.overridden_choices():
        read = usage.read(stated.name)
        if masking := [other for other in others if _masks(usage, other, stated)]:
            yield _masked_entry(case, rule_set, stated, masking, read & _any(map(usage.read, masking)))
        elif direct := [other for other in others if stated.name in usage.stated[other].step.links.reads]:
            problem = Problem(f"the spec gives {listed(direct)} itself", "", stated.given.place)
            yield Entry(case, rule_set, stated.name, "superseded", read, problem, partly=True)
