"""Finds what the formulas would have read, where a spec gives their values itself."""

from collections.abc import Collection
from typing import NamedTuple

from designcheck.evaluation.evaluation import Evaluation, ignore_float_errors
from designcheck.evaluation.program import Program
from designcheck.evaluation.scope import Trace, with_dependencies
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree


class Replaced(NamedTuple):
    """A formula that a given value replaces: its trace, and the names that it would read."""

    trace: Trace
    reads: set[str]


def trace_of(evaluation: Evaluation, tree: Tree) -> Trace:
    """Evaluate a tree of the plan. Unlike `Evaluation.compute`, this links each tree only once."""
    with ignore_float_errors():
        return evaluation.scope.run(evaluation.program.once(tree, Program.link))


def replaced_formulas(evaluation: Evaluation, given: Collection[str]) -> dict[str, Replaced]:
    """Return the formula that each of the `given` inputs or columns replaces, if it replaces one."""
    replaced = {}
    for name in given:
        if (step := evaluation.plan.steps[name]).code and step.links.reads and "." not in name:
            trace = trace_of(evaluation, step.code)
            replaced[name] = Replaced(trace, {read.name for read in with_dependencies([trace])})
    for name, formula in evaluation.program.once(evaluation.plan, formulas_of_instances):
        if name in given:
            trace = trace_of(evaluation, formula)
            replaced.setdefault(name, Replaced(trace, set())).reads.update(names_below(trace))
    return replaced


def names_below(trace: Trace) -> set[str]:
    """Return all that a trace has read, including the columns and formulas of rows."""
    return {name for read in with_dependencies([trace]) for name in (read.name, *read.inner)}


def formulas_of_instances(program: Program, _: object) -> list[tuple[str, Tree]]:
    """Return each input that can replace a formula of an instance, with a tree that evaluates the formula."""
    found = []
    for step in program.steps.values():
        if step.binding and (formula := step.binding.fallback):
            for rows in step.per_row:
                formula = t.Aggregate("at_max", rows, (formula, t.Number(0.0)))
            found += [(source, formula) for source in step.binding.sources]
    return found
