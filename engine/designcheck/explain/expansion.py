"""The pass that turns a derivation tree into one sympy expression in some of the part's inputs.

Whatever does not depend on those inputs becomes a number.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np
import sympy

from designcheck import limits
from designcheck.errors import InputError, input_error
from designcheck.evaluation.arrays import Data
from designcheck.evaluation.scope import with_dependencies
from designcheck.evaluation.stack import with_stack_space
from designcheck.explain import walk as w
from designcheck.explain.closed_forms import closed_form, eigenvalues, evaluate, number, term_count
from designcheck.explain.contexts import Context
from designcheck.explain.walk import Definition, Node, Walk
from designcheck.language.syntax import tree as t

NO_FORMULA_HINT = "Ask for a value that comes before it, or use `sweep` for a table of it."
_NUMERICS = {"root": "a root", "integral": "an integral", "maximum": "a search", "argmax": "a search"}


class Expansion:
    """Expands nodes into sympy expressions, in SI units.

    `inputs` maps the name of each symbolic input to its expression. `cells` does the same for cells of
    given rows, by column and row number. `point` holds each symbol's value for this part.
    """

    def __init__(
        self,
        walk: Walk,
        inputs: Mapping[str, Any],
        cells: Mapping[tuple[str, int], Any],
        point: Mapping[Any, Data],
    ) -> None:
        self.walk, self.cells, self.point = walk, cells, point
        self.steps = walk.evaluation.plan.steps
        self._expressions = {walk.definition(name): expression for name, expression in inputs.items()}
        names = {*inputs, *(t.rows_of(column) for column, _ in cells)}
        self._symbolic = {walk.root: sum(self.steps[name].links.bit for name in names)}
        self._sizes: dict[Any, int] = {}
        self._current_name = ""

    def expand(self, node: Node) -> Any:
        if isinstance(node, w.Reference):
            return self._expand_definition(node.definition)
        expression = self._expand_construct(node) if self._may_vary(node) else None
        return expression if expression is not None and expression.free_symbols else number(node.value)

    def _symbolic_steps(self, context: Context) -> int:
        """Return the steps that stand for a sympy symbol in this context, or are set to a formula of one.

        The result is an integer in which each such step's `links.bit` is set.
        """
        if context not in self._symbolic:
            assert context.outer
            bound = self.walk.bindings.get(context, {})
            own = (self.steps[name].links.bit for name in bound if self.expand(bound[name]).free_symbols)
            self._symbolic[context] = sum(own) | self._symbolic_steps(context.outer)
        return self._symbolic[context]

    def _may_vary(self, node: Node) -> bool:
        """Tell whether the node could depend on a symbolic input, even through a branch not taken."""
        symbolic = self._symbolic_steps(node.context)
        return any(self.steps[name].links.depends_on & symbolic for name in t.names_in(node.tree))

    def _varies(self, node: Node) -> bool:
        """Tell whether the node depends on a symbolic input through the branches that this part took.

        A column counts if any of its branches depends on one, whether or not that branch was taken.
        """
        symbolic, traces = self._symbolic_steps(node.context), with_dependencies([node.trace])
        read = {trace.name for trace in traces}
        within = read.union(*(trace.inner for trace in traces))
        return any(
            (step.role == "column" and step.links.depends_on & symbolic)
            or (step.name in read and step.links.bit & symbolic)
            for step in (self.steps[name] for name in within & self.steps.keys())
        )

    def _expand_definition(self, definition: Definition) -> Any:
        if definition not in self._expressions:
            outer, self._current_name = self._current_name, definition.step.name
            self._expressions[definition] = self._limit_size(with_stack_space(self._expand_step, definition))
            self._current_name = outer
        return self._expressions[definition]

    def _expand_step(self, definition: Definition) -> Any:
        step, context = definition.step, definition.context
        if step.kind == "number" and step.links.depends_on & self._symbolic_steps(context):
            if context.rows and (step.name, context.row) in self.cells:
                return self.cells[step.name, context.row]
            if node := definition.binding or definition.formula:
                return self.expand(node)
        return number(definition.trace.data)

    def _expand_construct(self, node: Node) -> Any:
        """Return the sympy expression for a node that is not a name, or None if its value should be used.

        None is for a node such as a flag, a count or `floor(x)`, which a small change of the inputs leaves
        the same. It is also for arithmetic that is not finite, such as a division by zero.
        """
        match node:
            case w.OverRows():
                return self._expand_rows(node)
            case w.TableEntry():
                return self._interpolate(node)
            case w.NumericResult() if self._varies(node):
                raise self._refusal(f"is found by {_NUMERICS[node.tree.function]}, in numbers")
            case Node(tree=t.Call()) if not np.isfinite(node.value):
                return None
            case Node(chosen=Node() as chosen):
                return self.expand(chosen)
            case Node(tree=t.Call(function)) if function not in ("floor", "ceil", "sign"):
                return self._expand_call(node, function)
            case Node(tree=t.Operation(operator)):
                terms = [self.expand(term) for term in node.terms]
                return closed_form(node, terms) if len(terms) == 1 or _is_finite(operator, *terms) else None
        return None

    def _expand_call(self, node: Node, function: str) -> Any:
        terms = [self.expand(term) for term in node.terms]
        if not any(term.free_symbols for term in terms):
            return None
        if function == "abs" and node.value == 0:
            return sympy.Abs(terms[0])
        if function == "eigenvalue":
            return min(eigenvalues(terms[1:]), key=lambda one: abs(evaluate(one, self.point) - node.value))
        if function in ("sqrt", "hypot"):
            return self._square_root(terms[0] if function == "sqrt" else sympy.Add(*(x**2 for x in terms)))
        return closed_form(node, terms)

    def _square_root(self, square: Any) -> Any:
        """Take squared factors out of the root. Sympy does that only where it knows their sign."""
        outside, inside = [], []
        for factor in sympy.Mul.make_args(square):
            base, exponent = factor.as_base_exp()
            if exponent.is_even and (sign := np.sign(evaluate(base, self.point))) in (-1, 1):
                outside.append((int(sign) * base) ** (exponent // 2))
            else:
                inside.append(factor)
        return sympy.Mul(*outside) * sympy.sqrt(sympy.Mul(*inside))

    def _interpolate(self, node: w.TableEntry) -> Any:
        """Return the straight line between the two rows of an interpolated table that the part lies on."""
        index, (low, high, _, outside) = node.index, node.position
        if not index.table.interpolated or outside:
            return None
        rows = [low, max(high, low + 1)]  # exactly on the first row, use the line to the second
        start, end = index.columns[index.table.axis][rows]
        first, last = index.columns[node.tree.column][rows]
        if not end > start:
            return None
        distance = self.expand(node.terms[-1]) - number(start)
        return number(first) + number((last - first) / (end - start)) * distance

    def _expand_rows(self, node: w.OverRows) -> Any:
        function = "fold" if isinstance(node.tree, t.Fold) else node.tree.function
        if function == "solve" and self._varies(node):
            raise self._refusal("is found by solving a system of equations, in numbers")
        if function in ("count", "any", "all", "first", "row_number", "solve"):
            return None
        # Too many rows cannot be written out. That is no error if they do not depend on a symbol.
        if node.row_count > limits.FORMULA_ROWS:
            if self._varies(node):
                raise self._refusal(f"runs over more rows than the limit of {limits.FORMULA_ROWS}")
            return None
        if isinstance(node, w.Folding):
            # Each state reads the one before it, so going in order keeps the recursion shallow.
            return [self._limit_size(self.expand(state)) for state in node.states][-1]
        if chosen := node.chosen:
            return self.expand(chosen)
        assert isinstance(node, w.Aggregation | w.Neighbourhood)
        terms = [self.expand(term) for term in node.summands]
        return sympy.Add(*terms) / len(terms) if function == "mean" else sympy.Add(*terms)

    def _limit_size(self, expression: Any) -> Any:
        if term_count(expression, self._sizes) > limits.FORMULA_TERMS:
            raise self._refusal(f"written out passes the limit of {limits.FORMULA_TERMS} terms")
        return expression

    def _refusal(self, why: str) -> InputError:
        cause = f"there is no formula to write, since `{self._current_name}` {why}"
        return input_error(cause, NO_FORMULA_HINT)


def _is_finite(operator: str, left: Any, right: Any) -> bool:
    """Return False for x / 0, 0 ** x or an infinite operand, where sympy and floating point can disagree."""
    by_zero = (operator == "/" and right == 0) or (operator == "**" and left == 0)
    return not (by_zero or {left, right} & {sympy.oo, -sympy.oo})
