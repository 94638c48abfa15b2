"""How far each input moves a check's utilization."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np
import sympy

from designcheck.compiler.plan import Step
from designcheck.compiler.symbolic import to_sympy
from designcheck.evaluation.arrays import Data
from designcheck.evaluation.evaluation import ignore_float_errors
from designcheck.evaluation.scope import Scope
from designcheck.evaluation.stack import with_room
from designcheck.evaluation.verdict import Verdict, judge
from designcheck.explain.calculation import Calculation, in_order
from designcheck.explain.closed_forms import SMOOTH
from designcheck.explain.derivation import Derivation
from designcheck.gate.tolerances.row_tracking import by_identity, present_rows
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree
from designcheck.specs.inputs.given import Rows

_STEP = 1e-3


class Influence(NamedTuple):
    """`effect` is the relative change in utilization for the `nudge`, to first order."""

    name: str
    nudge: str
    effect: float


def _nudge(step: Step, data: Data) -> tuple[str, float]:
    """A share of a temperature means nothing, and 1 % more than 99 % reliability is no small step."""
    if step.unit.offset:
        return "+1 K", 1.0
    return ("+0.1 points", 1e-3) if step.percent else ("+1 %", 0.01 if step.rows else 0.01 * float(data))


class _Gradients:
    """Each formula is differentiated by sympy on the branch that it took, and the chain rule joins them.

    What has no symbolic derivative (a table, rows, a root) is differenced, in steps of `_STEP` nudges.
    """

    def __init__(self, derivation: Derivation, inputs: list[Calculation]) -> None:
        self.derivation, self.evaluation = derivation, derivation.evaluation
        self.nudges = {
            one.subject.name: _nudge(one.subject, one.trace.data)
            for one in inputs
            if isinstance(one.subject, Step)
        }
        self.scopes = [
            [self._moved(name, sign * _STEP * size) for sign in (1, -1)]
            for name, (_, size) in self.nudges.items()
        ]
        self.known = dict(zip(self.nudges, np.diag([size for _, size in self.nudges.values()]), strict=True))

    def _moved(self, name: str, by: float) -> Scope:
        data, steps = self.evaluation.trace(name).data, self.evaluation.plan.steps
        if isinstance(data, Rows):
            scaled = {
                column: cells * (1 + by) if steps[column].input.load else cells
                for column, cells in data.columns.items()
            }
            return self.evaluation.scope.below({name: Rows(scaled, data.present)})
        return self.evaluation.scope.below({name: data + by})

    def differenced(self, value: Callable[[Scope], Data]) -> Data:
        return np.array([(value(above) - value(below)) / (2 * _STEP) for above, below in self.scopes])

    def of_name(self, name: str) -> Data:
        if name not in self.known:
            step, formula = self.evaluation.plan.steps[name], self.derivation.of_value(name).formula
            self.known[name] = (
                with_room(self.of, step.tree) if formula and step.tree else np.zeros(len(self.nudges))
            )
        return self.known[name]

    def of(self, tree: Tree) -> Data:
        leaves: dict[Any, Tree] = {}

        def value(node: Tree) -> Data:
            return self.evaluation.compute(node).data

        def leaf(node: Tree) -> Any:
            match node:
                case t.Cases(branches):
                    return to_sympy(
                        next(one.value for one in branches if one.when is None or value(one.when)), leaf
                    )
                case t.Operation("**", (base, exponent)):
                    return to_sympy(base, leaf) ** to_sympy(exponent, leaf)
                case t.Call(function, terms) if function in SMOOTH:
                    return SMOOTH[function](*(to_sympy(term, leaf) for term in terms))
                case t.Call("abs", (term,)):
                    return int(np.sign(value(term))) * to_sympy(term, leaf)
                case t.Call("min" | "max", terms) if any(value(term) == value(node) for term in terms):
                    return to_sympy(next(term for term in terms if value(term) == value(node)), leaf)
            leaves[symbol := sympy.Symbol(f"x{len(leaves)}")] = node
            return symbol

        expression = to_sympy(tree, leaf)
        point = {symbol: sympy.Float(float(value(node))) for symbol, node in leaves.items()}
        gradient = np.zeros(len(self.nudges))
        for symbol, node in leaves.items():
            inner = self.of_name(node.name) if isinstance(node, t.Name) else self._opaque(node)
            if inner.any():
                slope = expression.diff(symbol).xreplace(point).evalf()
                gradient += inner * (float(slope) if slope.is_real else np.nan)
        return gradient if np.isfinite(gradient).all() else self._opaque(tree)

    def _opaque(self, tree: Tree) -> Data:
        return self.differenced(lambda scope: self.evaluation.compute(tree, scope).data)


def _adjustable(calculation: Calculation) -> Iterator[Calculation]:
    """What is given or assumed, and the looked-up values that a spec could give. A count has no slope."""
    for one in in_order([calculation], set()):
        step = one.subject
        if isinstance(step, Step) and one.setting.outer is None and not step.input.whole:
            looked_up = isinstance(one.formula, t.Lookup) and step.input.settable and step.unit.text
            plain_default = one.trace.origin == "default" and isinstance(one.formula, t.Number)
            if step.rows:
                if step.input.load and one.trace.origin == "given":
                    yield one
            elif (
                step.kind == "number"
                and one.trace.data
                and (one.trace.origin == "given" or plain_default or looked_up)
            ):
                yield one


def influences(derivation: Derivation, check: str, row: int | None = None) -> list[Influence]:
    """The inputs that move a check, or one row of it, the strongest first."""
    evaluation = derivation.evaluation
    rule, verdict = evaluation.plan.checks[check], evaluation.verdicts[check]

    def utilization_of(found: Verdict) -> Data:
        if row is None:
            return found.utilization
        return by_identity(found, present_rows(verdict, 1)[0][row], 1)[1][0, 0]

    utilization = utilization_of(verdict)
    if not 0 < utilization < np.inf:
        return []
    with ignore_float_errors():
        gradients = _Gradients(derivation, list(_adjustable(derivation.of_check(check, row))))
        require = rule.require
        sides = require.terms if isinstance(require, t.Comparison) and len(require.terms) == 2 else ()
        if (
            sides
            and not rule.rows
            and isinstance(require, t.Comparison)
            and all(evaluation.compute(side).data > 0 for side in sides)
        ):
            slopes = gradients.of(t.Operation("/", sides if require.operators[0][0] == "<" else sides[::-1]))
        else:
            slopes = gradients.differenced(
                lambda scope: utilization_of(judge(evaluation.program, scope, rule))
            )
    found = [
        Influence(name, nudge, float(slope / utilization))
        for (name, (nudge, _)), slope in zip(gradients.nudges.items(), slopes, strict=True)
        if np.inf > abs(slope / utilization) >= 5e-6
    ]
    return sorted(found, key=lambda influence: -abs(influence.effect))
