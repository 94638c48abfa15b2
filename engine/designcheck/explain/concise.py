"""The pass that shortens calculations for a report, and the headings under which the report shows them.

It writes a formula as an engineer would: with no terms that are zero, no factors that are 1, no helper
values and no second name for the same value.
"""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from designcheck.compiler.plan import Heading, Plan, Step
from designcheck.evaluation.evaluation import Evaluation
from designcheck.explain import walk as w
from designcheck.explain.calculation import Calculation, Term, in_order
from designcheck.explain.contexts import Context, row_name
from designcheck.explain.derivation import Derivation, Writer
from designcheck.explain.tidying import Tidier
from designcheck.explain.walk import Definition, Node
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree
from designcheck.language.syntax.unparse import unparse
from designcheck.results.phrases import Phrase
from designcheck.units.unit import Unit

# Both count nodes. A longer helper keeps its own line, and a longer sum shows one number for each row.
_LONGEST_HELPER, _LONGEST_SUM = 30, 50
# A value below `_TINY`, or a term below `_ROUNDING` times the largest of its sum, may be a rounding error.
_TINY, _ROUNDING = 1e-9, 1e-13
_MOST_ROWS_SEARCHED, _MOST_ROWS_COMPARED = 40, 3
_SIMPLE_TERMS = (t.Name, t.Number, t.Word, t.Operation)


class ConciseDerivation(Derivation):
    """A derivation whose calculations are shortened by `ConciseWriter`."""

    def __init__(self, evaluation: Evaluation) -> None:
        super().__init__(evaluation)
        self._first_rows: dict[tuple[str, str], Calculation] = {}
        self._first_with_working: dict[tuple[Tree, Tree | None, Unit], Calculation] = {}

    def writer(self, calculation: Calculation) -> Writer:
        return ConciseWriter(self, calculation)

    def _fill_in(self, calculation: Calculation, definition: Definition) -> None:
        super()._fill_in(calculation, definition)
        own, step = calculation, definition.step
        if step.rows:
            named = (one for part in own.parts for one in (part.parts if is_alias(part.formula) else [part]))
            own.parts = [
                one for one in named if not (isinstance(one.trace.data, float) and one.trace.data == 0)
            ]
        is_arithmetic = isinstance(own.numbers, t.Operation) and not is_alias(own.formula)
        if own.formula and own.parts and is_arithmetic and step.name not in self.evaluation.plan.outline.kept:
            # A step with the same working as an earlier one is written as equal to it, as in `τ_m = τ_a`.
            first = self._first_with_working.setdefault((own.formula, own.numbers, step.unit), own)
            if first is not own and first.context.label == own.context.label:
                own.formula, own.numbers, own.parts = t.Name(first.subject.name), None, [first]

    def is_first_row(self, calculation: Calculation) -> bool:
        """Tell whether a per-row formula should be written out for this calculation's row.

        The first row that is passed in for each formula gets True, and is remembered. The other rows get
        False, since a table shows them. A calculation that does not belong to a row always gets True.
        """
        step = calculation.subject
        if not (isinstance(step, Step) and t.rows_of(step.name) in step.per_row and calculation.formula):
            return True
        key = step.name, unparse(calculation.formula) if step.role == "column" else ""
        return self._first_rows.setdefault(key, calculation) is calculation

    def under_headings(self, checks: Sequence[Calculation]) -> Iterator[tuple[int, Calculation]]:
        """Yield the checks and all that they depend on, each with the number of its heading."""
        needed, seen = list(in_order(checks, set())), set[Calculation]()
        for number, heading in enumerate(headings_of(self.evaluation.plan)):
            results = [
                *self.find_named(needed, heading.names),
                *(one for one in checks if one.subject.name in heading.names),
            ]
            yield from ((number, calculation) for calculation in in_order(results, seen))

    def find_named(self, needed: Sequence[Calculation], names: Sequence[str]) -> list[Calculation]:
        """Return the calculations in `needed` for the names under a heading, in the order of the names.

        A name that is only another name for a value gives the calculation of that value.
        """
        wanted, found = set(needed), []
        for name in (name for name in names if name in self.steps):
            outer = self.root if self.steps[name].per_row else None
            named = [
                one
                for one in self._calculations.values()
                if one.subject.name == name and one.context.outer is outer
            ]
            targets = (
                one
                for own in named
                for one in (own.parts if own not in wanted and is_alias(own.formula) else [own])
            )
            own = [one for one in targets if one in wanted]
            found += own if own and self.steps[name].role != "column" else self._example_rows(name)
        return found

    def _example_rows(self, name: str) -> list[Calculation]:
        """Return calculations that show how the per-row value `name` is found, for a heading that lists it.

        For a formula, one row serves as the example. Each cell of a column may have its own formula, so all
        its rows are returned, or none if the set has more than `_MOST_ROWS_SEARCHED`. Rows in which the value
        is zero are left out.
        """
        step, rows = self.steps[name], t.rows_of(name)
        data = self.evaluation.trace(rows).data if step.kind == "number" and step.per_row == (rows,) else None
        if not (data and data.length) or (step.role == "column" and data.length > _MOST_ROWS_SEARCHED):
            return []
        if step.role == "column":
            cells = (self.of_value(name, self.root.in_row(rows, row)) for row in range(data.length))
            return [cell for cell in cells if is_printed(cell) and abs(cell.trace.data) > _TINY]
        total = w.Aggregation(self.walk, t.Aggregate("sum", rows, (t.Name(name, step.per_row),)), self.root)
        own = self.of_value(name, self.root.in_row(rows, self.worked_row(total)))
        return [own] if own.trace.data != 0 else []


class ConciseWriter(Writer):
    """Fills in a shortened calculation, whose `parts` are only those that its formula or reasons name."""

    def __init__(self, derivation: Derivation, calculation: Calculation) -> None:
        super().__init__(derivation, calculation)
        self._outline = self.evaluation.plan.outline
        self._tidier = Tidier(self._constant_value)
        # Inside a sum or an integral, a term that is zero in one row or at one point may not be zero at the
        # next, so it must stay. Names that are computed deeper than `_fixed_depth` vary in that way.
        self._fixed_depth = math.inf
        self._varying = set(self._outline.kept)
        # A per-row formula is shown for one row, but it too must be true for all of them.
        if self._belongs_to_rows(calculation.subject.name) and calculation.context.outer:
            self._fixed_depth = (calculation.formula_context.outer or calculation.context.outer).depth

    def _belongs_to_rows(self, name: str) -> bool:
        """Tell whether the name is a column or a formula of a set of rows, such as `loads.moment`.

        The name of a value inside an instance also has a dot, but gives False.
        """
        rows = self.steps.get(t.rows_of(name))
        return bool(rows and rows.rows)

    def _constant_value(self, term: Term) -> float:
        """Return the term's value, or NaN if it contains a name that must stay in the formula."""
        if self._varying.intersection(t.names_in(term.formula)):
            return math.nan
        numbers = term.numbers
        return (
            numbers.value if isinstance(numbers, t.Number) else float(self.evaluation.compute(numbers).data)
        )

    def fill_in(self, formula: Node, valid: Node | None, source: str) -> None:
        own, step = self.calculation, self.calculation.subject
        if isinstance(step, Step) and step.name in self._outline.result_only:
            own.formula = own.numbers = self._literal(own.trace.data, step.kind, step.unit)
            own.remarks, own.sources = [("Worked in the full report",)], list(filter(None, [source]))
            return
        super().fill_in(formula, valid, source)
        if isinstance(step, Step) and isinstance(own.formula, t.Name):
            name = own.formula.name
            helper = name in self._outline.helpers and self.derivation.of_value(name, formula.context)
            if helper and helper.formula:
                own.formula, own.numbers = self._inline(helper)
        named = t.names_in(own.formula, *own.reasons)
        own.parts = [part for part in own.parts if part.subject.name in named]

    def write(self, node: Node) -> Term:
        term, tree = super().write(node), node.tree
        if isinstance(tree, t.Call) and tree.function == "eigenvalue":
            remark = "eig(k, …) is the k-th greatest eigenvalue of the symmetric matrix"
            self.calculation.remarks.append((remark,))
        return self._tidier.tidy(term) if isinstance(tree, t.Operation | t.Call) else term

    def _reference(self, node: w.Reference) -> Term:
        """Write a name that a formula reads, or replace it so that the report needs no line for it.

        If `a` is defined as just `b`, then `b` is written. A name that the rule file lists under `helpers` is
        replaced by its formula, if that is short.
        """
        part, step = self.derivation.of_definition(node.definition), node.definition.step
        varies = node.context.owner_of(step).depth > self._fixed_depth
        has_warning = any(diagnostic.name == step.name for diagnostic in part.trace.diagnostics)
        may_hide = step.role == "formula" and step.kind == "number" and step.name not in self._outline.kept
        if may_hide and not has_warning and step.tree and part.formula:
            keeps_symbol = varies or part.trace.origin == "default" or self._belongs_to_rows(step.name)
            if is_alias(part.formula) and part.numbers and not keeps_symbol:
                self.calculation.parts += part.parts
                return Term(part.formula, part.numbers)
            if step.name in self._outline.helpers and _size(part.formula) <= _LONGEST_HELPER:
                # The helper's own calculation may have dropped terms that are zero only in this row.
                return self.write(node.walk.node(step.tree, node.context)) if varies else self._inline(part)
        if varies and not self._is_zero_in_every_row(node):
            self._varying.add(step.name)
        term = super()._reference(node)
        return term._replace(numbers=t.Number(0.0, "", step.unit)) if self._is_rounding_error(part) else term

    def _is_zero_in_every_row(self, node: w.Reference) -> bool:
        name, outer = node.tree, node.definition.context.outer
        if not (outer and outer.depth <= self._fixed_depth and len(name.rows) == 1 and node.value == 0):
            return False
        in_all = t.Aggregate("all", name.rows[0], (t.Comparison(("==",), (name, t.Number(0.0))),))
        return bool(outer.compute(in_all).data)

    def _is_rounding_error(self, part: Calculation) -> bool:
        """Tell whether a value would be zero in exact arithmetic, as `F * cos(90°)` would."""
        tiny = isinstance(part.trace.data, float) and 0 < abs(part.trace.data) < _TINY
        return bool(tiny and part.numbers and self._tidier.is_zero(Term(part.numbers, part.numbers)))

    def _inline(self, helper: Calculation) -> Term:
        """Return the formula to write in place of a name that the rule file lists under `helpers`.

        The helper's dependencies, reasons and remarks are added to the calculation that is being written.
        """
        assert helper.formula
        own = self.calculation
        own.parts += helper.parts
        own.reasons += helper.reasons
        own.remarks += helper.remarks
        numbers = helper.numbers or self._value(self.derivation.walk.node(helper.formula, helper.context))
        return Term(helper.formula, numbers)

    def _note_range(self, valid: Node | None) -> None:
        """Leave the valid range out. If a value is outside it, a remark says so."""

    def _statements(self, condition: Node) -> list[Tree]:
        """Return the reasons for a branch, without those that would tell a report's reader nothing.

        A flag that is an input, a choice and a simple limit such as `d <= 51 mm` are kept. A comparison with
        zero or between longer expressions is dropped, for example.
        """
        tree, helpers = condition.tree, self._outline.helpers
        if isinstance(tree, t.Comparison) and set(t.names_in(tree)).intersection(helpers):
            return []
        match tree:
            case t.Name(name) | t.Among(t.Name(name)) if name in helpers:
                return []
            case t.Name(name) if self.steps[name].role == "formula":
                # A computed flag is explained by its own reasons.
                flag = self.derivation.of_value(name, condition.context)
                self.calculation.parts += flag.parts
                return list(flag.reasons)
            case t.Comparison(_, terms) if not all(isinstance(term, _SIMPLE_TERMS) for term in terms):
                return []
            case t.Comparison(operators, terms) if not any(isinstance(term, t.Word) for term in terms):
                bounds = [term.value for term in condition.terms if not t.names_in(term.tree)]
                if operators[0] in ("==", "!=") or any(abs(bound) in (0, math.inf) for bound in bounds):
                    return []
            case t.Among(term) if not isinstance(term, t.Name):
                return []
            case t.Lookup() | t.Aggregate() | t.Cases() | t.Window():
                return []
        return super()._statements(condition)

    def _table_entry(self, node: w.TableEntry) -> Term:
        """Write a table lookup.

        Its remark starts with `Table:` and not with the table's name, which means something only inside the
        rule file.
        """
        numbers, remarks = super()._table_entry(node).numbers, self.calculation.remarks
        remarks[-1] = ("Table: ", *remarks[-1][1:])
        return Term(node.tree._replace(keys=tuple(self.write(key).formula for key in node.terms)), numbers)

    @contextmanager
    def _varying_inside(self, context: Context) -> Iterator[None]:
        """Within this block, do not simplify away names that are computed in contexts deeper than `context`.

        Inside a sum or an integral, a term that is 0 in the row or at the point shown may not be 0 elsewhere.
        """
        depth, varying = self._fixed_depth, set(self._varying)
        self._fixed_depth = min(depth, context.depth)
        yield
        self._fixed_depth = depth
        if depth == math.inf:
            self._varying = varying

    def _numeric(self, node: w.NumericResult) -> Term:
        with self._varying_inside(node.context):
            return super()._numeric(node)

    def _aggregate(self, node: w.Aggregation) -> Term:
        with self._varying_inside(node.context):
            formula, numbers = super()._aggregate(node)
        match formula:
            case t.Aggregate("at_max", _, (term, score)) if not t.names_in(score):
                formula = term  # a condition picks the row, and a remark names that row
        if isinstance(numbers, t.Call) and numbers.function == node.tree.function:
            numbers = self._tidier.tidy(Term(numbers, numbers)).numbers
        return Term(formula, numbers)

    def _row_remark(self, row: Context) -> Phrase:
        name = row_name(row.rows, row.row) if row.rows else ""
        return (f"At {name}",) if name else (f"In row {row.row + 1}",)

    def _combine_rows(self, node: w.Aggregation, terms: list[Tree]) -> Tree:
        """Leave out the rows that add nothing to a sum. If the rest is long, give one number for each row.

        Of many formulas under `min` or `max`, only the one that gives the result is kept.
        """
        if node.tree.function == "mean":
            return super()._combine_rows(node, terms)
        values = [float(self.evaluation.compute(term).data) for term in terms]
        rows = list(zip(terms, values, strict=True))
        if node.tree.function == "sum":
            least = _ROUNDING * max((abs(value) for value in values if math.isfinite(value)), default=0)
            rows = [(term, value) for term, value in rows if not abs(value) <= least]
        elif len(rows) > _MOST_ROWS_COMPARED and any(_size(term) > 1 for term in terms):
            rows = [row for row in rows if math.isclose(row[1], node.value)][:1] or rows
        total = self._value(node)
        if isinstance(total, t.Number) and sum(_size(term) for term, _ in rows) > _LONGEST_SUM:
            return super()._combine_rows(node, [total._replace(value=value) for _, value in rows])
        return super()._combine_rows(node, [term for term, _ in rows])


def _size(tree: Tree) -> int:
    return sum(1 for _ in t.walk(tree))


def is_alias(formula: Tree | None) -> bool:
    """Tell whether a formula is just another name, with or without a minus sign."""
    match formula:
        case t.Name() | t.Operation(_, (t.Name(),)):
            return True
    return False


def headings_of(plan: Plan) -> list[Heading]:
    """Return the rule file's report headings, and then a heading for each check that is under none."""
    placed = {name for heading in plan.outline.headings for name in heading.names}
    own = [Heading(check.title, (name,)) for name, check in plan.checks.items() if name not in placed]
    return [*plan.outline.headings, *own]


def is_printed(calculation: Calculation) -> bool:
    """Tell whether a calculation gets its own line in a concise report.

    Flags and choices do not, since they appear as reasons. Nor do constant defaults, which are assumptions.
    """
    subject, formula = calculation.subject, calculation.formula
    if formula is None or not isinstance(subject, Step):
        return formula is not None
    is_trivial = not t.names_in(formula) or is_alias(formula)
    return subject.kind == "number" and not (
        is_trivial and (calculation.trace.origin == "default" or subject.role == "column")
    )
