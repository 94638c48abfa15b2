"""Checks that each step's formula, limits and conditions agree with what the step declares."""

from collections.abc import Mapping

from designcheck.compiler.plan import RowSource, Step
from designcheck.compiler.steps.graph import trees_of
from designcheck.compiler.steps.parsing import known_names
from designcheck.compiler.steps.row_tables import check_table
from designcheck.errors import error_context, input_error
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree
from designcheck.language.syntax.unparse import unparse
from designcheck.language.typecheck import Checker, Type, constant, hidden_unit_hint, refuse_bare_zero
from designcheck.units import dimensions
from designcheck.units.spelling import parse_unit


def with_checked_type(step: Step, checker: Checker) -> Step:
    """Check the type of a step's formula against its declaration, and return the step.

    A formula that declares no unit may turn out to be a flag or a choice. The returned step then has that
    kind.
    """
    if step.tree is None:
        return step
    found = checker.type_of(step.tree)
    if (
        step.role == "formula"
        and step.kind == "number"
        and not step.unit.text
        and found.kind in ("flag", "choice")
    ):
        return step._replace(kind=found.kind, choices=found.words)
    if step.doc.local:
        return _with_type(step, found)
    wanted = step.type
    refuse_bare_zero(found, wanted)
    scales_clash = {found.scale, wanted.scale} == {"reading", "difference"}
    if found.kind not in (wanted.kind, "any") or found.dimension not in (None, wanted.dimension):
        declared = (
            f"declared in {step.unit.text}, which is {wanted}" if step.unit.text else f"declared as {wanted}"
        )
        usual = dimensions.usual_unit(found.dimension) if found.dimension else ""
        hint = hidden_unit_hint([step.tree]) or (
            f"Correct the formula, or declare `unit: {usual}`."
            if usual
            else "Correct the formula, or give its number a unit."
        )
        raise input_error(
            f"dimension mismatch: it is {declared}, but `{unparse(step.tree)[:120]}` is {found}", hint
        )
    if scales_clash or (step.difference and step.unit.offset):
        raise input_error("it mixes a temperature with a temperature difference", "Put a difference in `K`.")
    known_names(list(found.words), step.choices)
    constant(step.tree)
    return step


def _with_type(step: Step, found: Type) -> Step:
    """Return the step of a `let` name. It declares no unit, so it gets the usual one for its dimension."""
    if found.kind == "rows":
        raise input_error("a local name cannot stand for a set of rows", "Name one of their columns.")
    unit = "degC" if found.scale == "reading" else dimensions.usual_unit(found.dimension or dimensions.NUMBER)
    return step._replace(unit=parse_unit(unit), difference=found.scale == "difference")


def check_limits_and_conditions(step: Step, steps: Mapping[str, Step], checker: Checker) -> None:
    """Check a step's `when`, `valid`, bounds and table. These may read any step, so all must have types."""
    for condition in t.present(step.when, step.valid):
        checker.expect(condition, "flag")
    for bound in step.input.bounds:
        with error_context(f"`{bound.words}`", step.place):
            checker.common(t.Name(step.name), bound.limit, kind="number")
    for key, ends in (("`plausible`", step.input.plausible), ("`ordinary`", step.input.ordinary)):
        if ends:
            with error_context(key, step.place):
                checker.common(t.Name(step.name), *ends, kind="number")
    for rows in step.per_row:
        if rows not in steps or steps[rows].role != "rows":
            raise input_error(f"there are no rows `{rows}`", "Declare them under `rows`, or drop the dot.")
    if not step.binding:
        require_rows(step.per_row, *trees_of(step), *(bound.limit for bound in step.input.bounds))
    if step.rows:
        _check_row_source(step.rows, steps, checker)


def require_rows(own: str | tuple[str, ...], *trees: Tree) -> None:
    """Raise InputError if a tree has a value for each row of any set of rows other than `own`."""
    for rows in sorted(t.open_rows(*trees).difference([own] if isinstance(own, str) else own)):
        hint = (
            f"Reduce it with `sum`, `min` or `max`; or name a formula `{rows}.something` to have it per row."
        )
        raise input_error(f"it has a value for each row of `{rows}`", hint)


def _check_row_source(source: RowSource, steps: Mapping[str, Step], checker: Checker) -> None:
    check_table(source, checker)
    if source.repeats:
        checker.expect(source.repeats, "flag")
        series = steps[source.history].rows
        if not (series and series.series):
            raise input_error(
                f"`{source.history}` is not a series", "Declare it under `rows`, with `series: true`."
            )
        measured = [name for name in source.columns if not name.endswith(".cycles")]
        checker.common(*map(t.Name, (*series.columns, *measured)), kind="number")
