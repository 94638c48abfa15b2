"""Flags a value that is implausible, and a varied value that is outside the bounds of its input."""

from collections.abc import Callable, Iterator, Mapping

import numpy as np

from designcheck.compiler.plan import Bound, Step
from designcheck.evaluation.arrays import Data, Mask, anywhere
from designcheck.evaluation.logic import COMPARE, at_most
from designcheck.evaluation.scope import Code, Diagnostic, Trace, Variation
from designcheck.language.syntax.tree import Tree
from designcheck.language.syntax.unparse import unparse


def limits_of(step: Step, variation: Variation, link: Callable[[Tree], Code]) -> Iterator[Code]:
    """Yield the functions that check a varied name against the limits of its input.

    A value that `at` sets must meet all the limits. A root or an integral moves continuously, so it may touch
    a strict bound and need not be a whole number.
    """
    for bound in step.input.bounds:
        if not bound.solved:
            operator = bound.operator if variation == "set" else f"{bound.operator[0]}="
            yield _check_bound(step.name, bound._replace(operator=operator), link(bound.limit))
    if step.input.whole and variation == "set":
        outside = Diagnostic("range", step.name, "its bounds: a whole number")
        yield lambda trace: trace.flag(outside, COMPARE["!="](trace.data, np.round(trace.data)))
    if variation != "swept" and (plausible := plausibility(step, {})):
        yield plausible


def _check_bound(name: str, bound: Bound, limit: Code) -> Code:
    """Return a function that flags the elements that break a bound.

    The bound is not tested where its own value is missing, absent or out of range.
    """
    diagnostic = Diagnostic("range", name, f"its bounds: {bound.text}")

    def code(trace: Trace) -> None:
        found = trace.scope.run(limit)
        broken = ~COMPARE[bound.operator](trace.data, found.data) & (trace.data == trace.data)
        trace.flag(diagnostic, broken & ~found.where("missing", "absent", "range"))

    return code


def plausibility(step: Step, steps: Mapping[str, Step]) -> Code | None:
    """Return a function that flags a given value, or given rows, outside the `plausible` range.

    Such a value usually has the wrong unit. Return None if the step has no such range.
    """
    parts = [steps[column] for column in step.rows.columns] if step.rows else [step]
    bounded = [(part.name, *part.input.plausible) for part in parts if part.input.plausible]
    if not bounded:
        return None

    def code(trace: Trace) -> None:
        for name, low, high in bounded:
            data = trace.data.columns[name] if step.rows else trace.data
            if anywhere(outside := _outside(data, low.value, high.value)):
                detail = f"what is plausible, {unparse(low)} to {unparse(high)}, so check its unit"
                diagnostic = Diagnostic("range", name, detail, () if step.rows else (name,))
                trace.flag(diagnostic, outside.any(axis=0) if step.rows else outside)

    return code


def _outside(data: Data, low: float, high: float) -> Mask:
    """Return the mask of values outside `low` to `high`. NaN does not count as outside."""
    if not anywhere((data < low) | (data > high)):
        return np.False_
    return ~(at_most(np.float64(low), data) & at_most(data, np.float64(high))) & (data == data)
