"""Finds which given inputs the checks of one evaluation read, and why they do not read the others."""

from collections.abc import Container, Iterator, Sequence
from functools import cached_property, reduce
from operator import or_
from typing import NamedTuple

import numpy as np

from designcheck.compiler.plan import Step
from designcheck.errors import listed
from designcheck.evaluation.arrays import FALSE, TRUE, Mask, anywhere
from designcheck.evaluation.evaluation import Evaluation, ignore_float_errors
from designcheck.evaluation.outputs.private_names import formula_text, name_text
from designcheck.evaluation.outputs.summary import Summary
from designcheck.evaluation.program import Program
from designcheck.evaluation.rows.row_names import name_of
from designcheck.evaluation.rows.row_scope import whole
from designcheck.evaluation.scope import Trace, with_dependencies
from designcheck.gate.ledger.cells_read import CellsRead, followed_rows, in_source
from designcheck.gate.ledger.stated import Stated
from designcheck.gate.skipped_checks import why_skipped
from designcheck.gate.tolerances.worst_case import at_point, corners_of, toleranced
from designcheck.gate.validation.replaced_formulas import (
    Replaced,
    formulas_of_instances,
    replaced_formulas,
    trace_of,
)
from designcheck.language.kinds import MUST_COUNT
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree
from designcheck.results.status import SKIPPED
from designcheck.specs.rows.row_cells import EMPTIED

_MOST_NAMED = 3


class UnreadCells(NamedTuple):
    """Masks of a column's cells, indexed by row and part."""

    # The cells that no check reads.
    all: Mask
    # Those of them that demand something of the part, and so should have been read.
    required: Mask
    # The cells that the case sets itself, whether they are read or not.
    set_by_case: Mask


class Usage:
    """Answers the ledger's questions about one evaluation. `stated` holds its given inputs and columns."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self.steps = evaluation.plan.steps
        self.stated = {
            name: Stated(name, given, evaluation.program)
            for name, given in evaluation.given.items()
            if (given.text != EMPTIED or given.source.varied) and not self.steps[name].over_cases
        }
        self.stated |= {column.name: column for column in self._columns()}

    def _columns(self) -> list[Stated]:
        """Return the given columns that a check must read. A series is left out, since it is read whole."""
        columns = []
        for rows in self.stated.values():
            if rows.step.rows and not rows.step.rows.series and rows.name in self.evaluation.used:
                cells = self.evaluation.trace(rows.name).data.columns
                columns += [
                    Stated(name, rows.given._replace(data=cells[name]), rows.program)
                    for name in rows.step.rows.columns
                    if self.steps[name].input.kind in MUST_COUNT and name in rows.given.data.columns
                ]
        return [column for column in columns if anywhere(column.matters())]

    def read(self, name: str) -> Mask:
        """Return the mask of the parts in which a check depends on an input or a column."""
        is_column = name in self.steps and self.steps[name].role == "column"
        used = self._used_columns if is_column else self.evaluation.used
        return used.get(name, FALSE)

    @cached_property
    def _used_columns(self) -> dict[str, Mask]:
        used, found = self.evaluation.used, dict[str, Mask]()
        for trace in with_dependencies(verdict.trace for verdict in self.evaluation.all_verdicts.values()):
            for name in trace.inner:
                found[name] = found.get(name, FALSE) | used.get(trace.name, TRUE)
        return found

    def unread_cells(self, column: Stated) -> UnreadCells | None:
        """Return the unread cells of a column that is read, or None if it is read in every row."""
        program, name = self.evaluation.program, t.rows_of(column.name)
        if name not in program.once(program.plan, followed_rows):
            return None
        if (read := self._cells_read.of(column.name)) is TRUE:
            return None
        rows = self.evaluation.trace(name).data
        scope, set_by_case = whole(self.evaluation.scope, rows), np.zeros(rows.length, bool)
        for row, cell in rows.cells.get(column.name, {}).items():
            set_by_case[row] = self.evaluation.given[cell].source.case is not None
        unread = scope.spread(~read)
        required = scope.pick(column.cells_that_matter()) & scope.present
        return UnreadCells(unread, unread & required, scope.pick(set_by_case))

    @cached_property
    def _cells_read(self) -> CellsRead:
        return CellsRead(self.evaluation)

    def why_cells_unread(self, stated: Stated, rows: Sequence[int]) -> tuple[str, str]:
        """Return the cause and the hint for a column whose cells in these rows are not read."""
        own = self.evaluation.trace(t.rows_of(stated.name)).data
        names = listed([name_of(own, row) for row in rows[:_MOST_NAMED]])
        more = f", and {len(rows) - _MOST_NAMED} more" if len(rows) > _MOST_NAMED else ""
        cause = f"`{stated.name}` is given in {names}{more}, but no check reads it there"
        return cause, stated.step.input.if_unused or "Give the cells with which it counts, or remove it."

    def feeds_an_output(self, name: str) -> bool:
        """Return whether a value that is only reported, and not checked, depends on the input."""
        return name in self._summary.output_dependencies

    @cached_property
    def _summary(self) -> Summary:
        return Summary(self.evaluation)

    @cached_property
    def _replaced(self) -> dict[str, Replaced]:
        return replaced_formulas(self.evaluation, self.stated)

    def overriding(self, stated: Stated, path: tuple[str, ...] = ()) -> Iterator[tuple[str, Mask]]:
        """Yield each given value whose formula would have read the input, and where that value is used.

        For example, a given `surface_factor` overrides `surface`. A requirement is overridden only by a value
        that reads it directly, since a value further up says nothing about whether the requirement is met.
        Nor is a case's own requirement overridden by a value that the case only inherits.
        `path` holds the names that led here, because two values may each be calculated from the other.
        """
        own_requirement = not path and stated.step.input.kind == "requirement" and stated.given.source.case
        path = (*path, stated.name)
        # A value that a check reads comes first, because it is why the others are not read.
        for name in sorted(self._replaced, key=lambda name: name not in self.evaluation.used):
            if name in path or (own_requirement and self.stated[name].given.source.case is None):
                continue
            trace, below = self._replaced[name]
            direct = any(read.name == stated.name for read in trace.reads)
            if direct or (stated.name in below and stated.step.input.kind != "requirement"):
                above = (where for _, where in self.overriding(self.stated[name], path))
                yield name, reduce(or_, above, self.read(name))

    def overridden_choices(self) -> Iterator[tuple[Stated, list[str]]]:
        """Yield each choice that looks up properties, with those of its properties that the spec gives."""
        computed = {
            name for name, _ in self.evaluation.program.once(self.evaluation.plan, formulas_of_instances)
        }
        properties = [
            name
            for name, stated in self.stated.items()
            if (stated.step.role == "formula" or name in computed)
            and stated.step.input.kind == "property"
            and name in self.evaluation.used
        ]
        for stated in self.stated.values() if properties else ():
            if stated.step.choices and stated.step.input.kind == "property":
                replaced = ((name, *self._replaced[name]) for name in properties if name in self._replaced)
                yield (
                    stated,
                    [name for name, trace, below in replaced if stated.name in below and _has_value(trace)],
                )

    def disregarding(self, stated: Stated, cells: Mask | None = None) -> Iterator[tuple[str, Mask]]:
        """Yield each of the rule set's reasons to leave an input out, and where that reason holds.

        For a column, `cells` are those that need a reason. By default they are all that are not read.
        """
        name, column = stated.name, self.steps.column_of(stated.name)
        for inputs, when, because, in_some_row in self.evaluation.plan.disregards:
            if not (name in inputs or (column and column.name in inputs)):
                continue
            if in_some_row and cells is None and stated.step.role == "column":
                cells = unread.required if (unread := self.unread_cells(stated)) else None
            if in_some_row and cells is not None:
                yield because, self._holds_throughout(in_some_row, name, cells)
            else:
                yield because, self._holds_throughout(when, name) if when else TRUE

    def _holds(self, reason: Tree, name: str, cells: Mask | None) -> Mask:
        """Return where a reason is true. With `cells` of the column `name`, it must be in each of their rows.

        The reason is then an `any` over the rows of an instance, which may be derived from the column's rows.
        """
        holds = _is_certainly_true(trace_of(self.evaluation, reason))
        if cells is None or not anywhere(holds):
            return holds
        assert isinstance(reason, t.Aggregate)
        rows, program = self.evaluation.trace(reason.rows).data, self.evaluation.program
        scope = whole(self.evaluation.scope, rows)
        with ignore_float_errors():
            by_row = _is_certainly_true(scope.run(program.once(reason.terms[0], Program.link)))
        excused = in_source(
            self.evaluation.scope, rows, scope.spread(by_row & scope.present), t.rows_of(name)
        )
        return holds & (excused | ~cells).all(axis=0)

    def _holds_throughout(self, reason: Tree, name: str, cells: Mask | None = None) -> Mask:
        """Return the mask of the parts in which a `disregards` condition excuses the unread input `name`.

        The condition, `reason`, must be true at the nominal inputs. At each corner of the tolerances it must
        be true as well, unless a check reads the input there.
        """
        own, trace = self.evaluation, trace_of(self.evaluation, reason)
        holds = self._holds(reason, name, cells)
        read = {one.name: own.given[one.name] for one in with_dependencies([trace]) if one.name in own.given}
        for corner in corners_of(read) if toleranced(read) and anywhere(holds) else ():
            size = own.scope.size if own.scope.rank else None
            there = Usage(Evaluation(own.program, at_point(own.given, corner), own.place, size))
            holds = holds & (
                there._holds(reason, name, cells) | (there.read(name) if name in self.stated else FALSE)
            )
        return holds

    def why_condition_unread(self, stated: Stated, owner: str) -> tuple[str, str]:
        """Return the cause and the hint for a condition of the part, which the rule set `owner` takes."""
        name, own = stated.name, self.evaluation.plan.id
        lack = "no check of it reads" if name in self.stated else "it has no input"
        cause = f"`{own}` checks this part too, but {lack} `{name}`, so it checks without it"
        hint = f"If it does not matter to `{own}`, write `{owner}:{name}` in place of `{name}`."
        return cause, " ".join(filter(None, (stated.step.input.if_unused, hint)))

    def why_unread(self, stated: Stated) -> tuple[str, str]:
        """Return why no check reads an input, and a hint on how to make it count."""
        name, plan = stated.name, self.evaluation.plan
        if name not in self.stated:
            cause = (
                f"`{plan.id}` takes loads of this part, but has no input `{name}`, so it checks without it"
            )
            return cause, "Check it in a spec of its own, with all the loads in its own terms."
        hint = stated.step.input.if_unused or self.steps[name.partition(".")[0]].input.if_unused
        why = next(self._skipped_checks(stated.step), "") or next(self._branches_not_taken(stated.step), "")
        cause = f"`{name}` is given, but no check reads it" + (f": {why}" if why else "")
        return cause, hint or "Give the inputs with which it counts, or remove it."

    def _would_read(self, tree: Tree, step: Step, excluded: Container[str] = ()) -> list[str]:
        """Return the names that a formula would read on its way to the input, if it were evaluated.

        Values that are already in use are not followed, because they evidently do not read the input.
        """
        names = list(t.names_in(tree))
        for name in names:
            links = self.steps[name].links
            if (
                name not in self.evaluation.used
                and name not in excluded
                and links.depends_on & step.links.bit
            ):
                names += [read for read in links.reads if read not in names]
        return names

    def _skipped_checks(self, step: Step) -> Iterator[str]:
        checks, verdicts = self.evaluation.plan.checks, self.evaluation.all_verdicts
        skipped = {
            name: check for name, check in checks.items() if anywhere(verdicts[name].status == SKIPPED)
        }
        # A check that runs may pass over some values, such as those of a method that the spec did not choose.
        # A skipped check would pass over them too, so it is not to blame for what only they read.
        passed_over = {
            read
            for name in checks
            if name not in skipped
            for read in self._would_read(checks[name].require, step)
        }
        for name, check in skipped.items():
            if check.when and step.name in self._would_read(check.require, step, passed_over):
                reason = why_skipped(self.evaluation, check, subject="it ")
                yield f"`{name}` is skipped, since {reason}"

    def _branches_not_taken(self, step: Step) -> Iterator[str]:
        for name, other in self.steps.items():
            if name in self.evaluation.used and isinstance(other.tree, t.Cases):
                for branch in other.tree.branches:
                    if (
                        branch.when
                        and step.name in self._would_read(branch.value, step)
                        and not anywhere(trace_of(self.evaluation, branch.when).data)
                    ):
                        plan = self.evaluation.plan
                        yield f"{name_text(plan, name)} would, if {formula_text(plan, branch.when)}"


def _is_certainly_true(condition: Trace) -> Mask:
    return condition.data & ~condition.where()


def _has_value(trace: Trace) -> bool:
    return anywhere(~trace.where("missing", "absent"))
