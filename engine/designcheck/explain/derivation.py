"""The pass that puts the numbers in: it turns the derivation tree into a calculation for each value."""

from collections.abc import Iterable, Iterator
from functools import cached_property, reduce

import numpy as np

from designcheck.compiler.plan import Step
from designcheck.evaluation.arrays import Data
from designcheck.evaluation.checks import judge_in_scope
from designcheck.evaluation.evaluation import Evaluation, ignore_float_errors
from designcheck.evaluation.outputs.method_texts import as_worded
from designcheck.evaluation.outputs.summary import exists
from designcheck.evaluation.outputs.templates import diagnostic_phrase
from designcheck.evaluation.stack import with_stack_space
from designcheck.explain import walk as w
from designcheck.explain.calculation import Calculation, Term, in_order
from designcheck.explain.contexts import Context
from designcheck.explain.walk import Definition, Node, Walk
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.expansions import contract_aggregate
from designcheck.language.syntax.tree import Tree
from designcheck.language.syntax.unparse import unparse
from designcheck.language.typecheck import Checker, Type
from designcheck.results.phrases import Figure, Phrase
from designcheck.units import dimensions
from designcheck.units.spelling import parse_unit
from designcheck.units.unit import PLAIN, Unit

# An aggregate over more rows than this shows only its result, and not a term for each row.
_MOST_ROWS_WRITTEN = 8
_OPPOSITES = {"<=": ">", ">=": "<", "<": ">=", ">": "<=", "==": "!=", "!=": "=="}
_METHODS = {
    "root": "The root is found numerically",
    "integral": "The integral is found numerically",
    "maximum": "The maximum is found numerically",
    "argmax": "The maximum is found numerically",
}
_CONDITIONS = (t.Comparison, t.Logic, t.Among, t.Given, t.Known)


class Derivation:
    """The calculations behind one part's values and checks, each made when it is first asked for."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation, self.steps = evaluation, evaluation.plan.steps
        self.walk = Walk(evaluation)
        self.root = self.walk.root
        # Keyed by label, so that two `at`s which set the same values share their calculations.
        self._calculations: dict[tuple[str, Phrase], Calculation] = {}
        self._worked_rows: dict[tuple[str, Phrase], int] = {}

    def writer(self, calculation: Calculation) -> "Writer":
        return Writer(self, calculation)

    def of_value(self, name: str, context: Context | None = None) -> Calculation:
        return self.of_definition(self.walk.definition(name, context))

    def of_definition(self, definition: Definition) -> Calculation:
        step, context = definition.step, definition.context
        if (key := (step.name, context.label)) not in self._calculations:
            # It is stored before it is filled in, since a formula's range may name the value itself.
            self._calculations[key] = Calculation(step, definition.trace, context, context)
            with_stack_space(self._fill_in, self._calculations[key], definition)
        return self._calculations[key]

    def _fill_in(self, calculation: Calculation, definition: Definition) -> None:
        step, trace = definition.step, definition.trace
        if step.rows and trace.origin != "given":
            calculation.parts += (self.of_value(read.name, definition.context) for read in trace.reads)
        elif exists(trace) and (formula := definition.formula):
            calculation.formula_context = formula.context
            # A cell that holds a constant needs no working.
            if step.role != "column" or t.names_in(formula.tree):
                self.writer(calculation).fill_in(formula, definition.valid, step.doc.source)

    def of_check(self, name: str, row: int | None = None) -> Calculation:
        """Return a check's calculation. A check on a set of rows is worked for `row`, or else the worst."""
        check, verdict = self.evaluation.plan.checks[name], self.evaluation.verdicts[name]
        context = self.root
        if verdict.by_row:
            context = self.root.in_row(check.rows, int(verdict.worst_row()) if row is None else row)
            with ignore_float_errors():
                verdict = judge_in_scope(self.evaluation.program, context.scope, check)
        calculation = Calculation(check, verdict.trace, context, context)
        if verdict.status and (context is not self.root or not check.rows):
            valid = self.walk.node(check.valid, context) if check.valid else None
            source = as_worded(self.evaluation, check, context.scope).source
            self.writer(calculation).fill_in(self.walk.node(check.require, context), valid, source)
        return calculation

    def of_checks_in_order(self, names: Iterable[str]) -> Iterator[Calculation]:
        """Yield all that the checks depend on, in the order of the rule files, and then the checks."""
        checks = [self.of_check(name) for name in names]
        values = [one for one in in_order(checks, set()) if one.context is self.root and one not in checks]
        values.sort(key=lambda one: self.steps[one.subject.name].links.bit)
        return in_order([*values, *checks], set())

    def worked_row(self, node: w.Aggregation) -> int:
        """Return the number of the row that is shown as the example for an aggregate such as `sum`.

        `min`, `max` and `at_max` show the row that they pick. All other aggregates over one set show the same
        row, so that the reader can follow one row from start to end.
        """
        key = node.tree.rows, node.context.label
        if key not in self._worked_rows:
            self._worked_rows[key] = node.leading_row
        return node.leading_row if node.picks_one_row else self._worked_rows[key]

    @cached_property
    def _types(self) -> dict[str, Type]:
        return {name: step.type for name, step in self.steps.items()}

    def type_of(self, tree: Tree) -> Type:
        return Checker(self._types, self.evaluation.plan.tables).type_of(tree)


class Writer:
    """Fills in one calculation from the derivation tree of its formula."""

    def __init__(self, derivation: Derivation, calculation: Calculation) -> None:
        self.derivation, self.calculation = derivation, calculation
        self.evaluation, self.steps = derivation.evaluation, derivation.steps
        self._condition_parts: list[Calculation] = []

    def fill_in(self, formula: Node, valid: Node | None, source: str) -> None:
        own = self.calculation
        own.formula, own.numbers = self.write(formula)
        self._note_range(valid)
        own.remarks += [
            diagnostic_phrase(self.evaluation.within(own.context.scope), diagnostic)
            for diagnostic in own.trace.diagnostics
            if diagnostic.name == own.trace.name
        ]
        own.sources = list(dict.fromkeys(own.sources or filter(None, [source])))
        own.reasons, own.remarks = list(dict.fromkeys(own.reasons)), list(dict.fromkeys(own.remarks))
        own.parts = [part for part in dict.fromkeys(own.parts + self._condition_parts) if part is not own]

    def write(self, node: Node) -> Term:
        """Return the node as a formula and as numbers, and note its parts, reasons, remarks and sources."""
        tree, is_check = node.tree, not isinstance(self.calculation.subject, Step)
        match node:
            case w.Reference():
                return self._reference(node)
            case w.Branching():
                return self.write(self._note_branch(node))
            case w.TableEntry():
                return self._table_entry(node)
            case w.Aggregation():
                return self._aggregate(node)
            case w.NumericResult():
                return self._numeric(node)
            case w.Rebinding():
                values = tuple(self.write(value).formula for value in node.values.values())
                body = self.write(node.chosen)
                return Term(node.tree._replace(body=body.formula, values=values), body.numbers)
            case w.Neighbourhood() if node.tree.function == "running_sum":
                return Term(node.tree._replace(terms=(self.write(node.terms[0]).formula,)), self._value(node))
            case w.Neighbourhood() | w.OuterRow():
                return Term(tree, self._value(node))
            case w.Solution():
                return self._solution(node)
            case w.Folding():
                self.write(node.start)
                self.calculation.remarks.append((f"Row by row through {node.tree.rows}, in order",))
                return Term(tree, self._value(node))
            case w.Junction() if is_check:
                return self._requirements(node)
        if isinstance(tree, _CONDITIONS) and not is_check:
            self.calculation.reasons += self._reasons(node)
            return Term(self._value(node), self._value(node))
        if isinstance(tree, t.Known) or not node.terms:
            return Term(tree, tree)
        formulas, numbers = map(iter, zip(*map(self.write, node.terms), strict=True))
        return Term(t.rebuilt(tree, lambda _: next(formulas)), t.rebuilt(tree, lambda _: next(numbers)))

    def _value(self, node: Node) -> Tree:
        """Return the node's value as a literal, in its step's unit or the usual unit of its dimension."""
        tree = node.tree
        if isinstance(tree, t.Name) or (isinstance(tree, t.Numeric) and tree.function in ("root", "argmax")):
            step = self.steps[tree.name if isinstance(tree, t.Name) else tree.variable]
            return self._literal(node.value, step.kind, step.unit)
        found = self.derivation.type_of(tree)
        unit, dimension = self.calculation.subject.unit or PLAIN, found.dimension or dimensions.NUMBER
        if unit.is_plain or unit.dimension != dimension:
            unit = parse_unit(dimensions.usual_unit(dimension))
        return self._literal(node.value, found.kind, unit)

    def _literal(self, data: Data, kind: str, unit: Unit) -> Tree:
        if kind == "choice":
            return t.Word(self.evaluation.program.words[int(data)] if data == data else "")
        return t.Truth(bool(data)) if kind == "flag" else t.Number(float(data), "", unit)

    def _reference(self, node: w.Reference) -> Term:
        self.calculation.parts.append(self.derivation.of_definition(node.definition))
        return Term(node.tree, self._value(node))

    def _requirements(self, node: w.Junction) -> Term:
        """Write the terms that decide a check, without those that only ask whether an input is given."""
        operator = node.tree.operator
        deciding = [node.decisive] if operator == "or" and node.decisive else node.terms
        terms = [self.write(term) for term in deciding]
        terms = [term for term in terms if t.names_in(term.formula)] or terms
        if len(terms) == 1 and operator != "not":
            return terms[0]
        formulas, numbers = zip(*terms, strict=True)
        return Term(t.Logic(operator, formulas), t.Logic(operator, numbers))

    def _note_branch(self, node: w.Branching) -> Node:
        """Return the branch that was taken, and add the reasons for taking it to the calculation.

        The reason is the branch's own condition. For `otherwise`, it is that each earlier condition is false.
        """
        reasons = [self._reasons(condition) for condition in node.tested]
        for of_condition in reasons[-1:] if node.branch.when else reasons:
            self.calculation.reasons += of_condition
        self.calculation.sources += filter(None, [node.branch.source])
        self._note_range(node.valid)
        return node.chosen

    def _note_range(self, valid: Node | None) -> None:
        """Add the values that decide whether a formula is within its valid range to the parts."""
        if valid:
            self._reasons(valid)

    def _reasons(self, condition: Node) -> list[Tree]:
        """Return the true statements that decide a condition, such as `d > 51 mm`.

        The values that the condition reads are set aside, so that `parts` lists them after the formula's own.
        """
        parts = self.calculation.parts
        count, reasons = len(parts), self._statements(condition)
        self._condition_parts += parts[count:]
        del parts[count:]
        return reasons

    def _statements(self, condition: Node) -> list[Tree]:
        """Return true statements that decide a condition: `d > 51 mm` if `d <= 51 mm` is false."""
        tree = condition.tree
        if isinstance(condition, w.Junction):
            statements: list[Tree] = []
            for term in condition.terms:
                statements += (of_term := self._statements(term))
                if term is condition.decisive:
                    return of_term
            return statements
        if isinstance(condition, w.Branching):
            return self._statements(self._note_branch(condition))
        if isinstance(tree, t.Given | t.Known | t.Truth):
            return []  # the list of inputs already shows what the spec gives
        if isinstance(tree, t.Comparison | t.Among):
            formulas, numbers = zip(*map(self.write, condition.terms), strict=True)
            if isinstance(numbers[0], t.Word):
                is_constant = isinstance(formulas[0], t.Word)
                return [] if is_constant else [t.Comparison(("==",), (formulas[0], numbers[0]))]
            assert isinstance(tree, t.Comparison)
            if not t.names_in(*formulas):
                return []
            if condition.value:
                return [t.Comparison(tree.operators, formulas)]
            if len(formulas) == 2:
                return [t.Comparison((_OPPOSITES[tree.operators[0]],), formulas)]
        else:
            self.write(condition)
        return [tree if condition.value else t.Logic("not", (tree,))]

    def _table_entry(self, node: w.TableEntry) -> Term:
        for key in node.terms:
            self.write(key)
        table = node.index.table
        self.calculation.remarks.append((f"Table {table.name}: ", *_place_in_table(node)))
        self.calculation.sources += filter(None, [table.source_of(node.position.high)])
        unit = table.units[node.tree.column]
        return Term(node.tree, t.Number(float(node.value), "", unit) if unit else self._value(node))

    def _aggregate(self, node: w.Aggregation) -> Term:
        own, tree, value = self.calculation, node.tree, self._value(node)
        own.parts.append(self.derivation.of_definition(node.rows))
        if not (tree.terms and node.row_count):
            return Term(tree, value)
        in_row = node.terms_in_row(self.derivation.worked_row(node))
        if tree.function in ("any", "all", "first"):
            self._reasons(in_row[0])
            return Term(tree, value)
        is_shorthand = contract_aggregate(tree) != tree
        write_last = self._row_test if is_shorthand else self.write
        formulas, numbers = zip(*map(self.write, in_row[:-1]), write_last(in_row[-1]), strict=True)
        formula = tree._replace(terms=formulas)
        if tree.function == "at_max":
            own.remarks.append(self._row_remark(in_row[0].context))
            return Term(formula, numbers[0])
        if node.row_count > _MOST_ROWS_WRITTEN:
            own.remarks.append((f"Over {node.row_count} rows",))
            return Term(formula, value)
        return Term(formula, self._combine_rows(node, self._numbers_by_row(node)))

    def _solution(self, node: w.Solution) -> Term:
        """Write a `solve`. A remark gives the equation of the current row in numbers."""
        own_row = node.context.open_row(node.tree.rows).row
        terms = self.write(node.coefficient(own_row)).formula, self.write(node.right_side).formula
        equation: Phrase = ("One equation for each row",)
        if node.row_count <= _MOST_ROWS_WRITTEN:
            for index, row in enumerate(node.row_numbers):
                joint = " + " if index else ". In this row: "
                equation += (joint, self._figure(node.coefficient(row)), f" × X{index + 1}")
            equation += (" = ", self._figure(node.right_side))
        self.calculation.remarks.append(equation)
        return Term(node.tree._replace(terms=terms), self._value(node))

    def _figure(self, node: Node) -> Figure:
        # The name inside `at` has the unit that the rule file chose.
        number = self._value(node.chosen if isinstance(node, w.Rebinding) else node)
        assert isinstance(number, t.Number)
        return Figure(number.value, number.unit, 4)

    def _row_test(self, node: Node) -> Term:
        """Write the `if(condition, 1, 0)` inside a `count` or an `in_row`, without reducing it to one branch.

        The printer can then turn it back into what the author wrote. With only the branch that one row took,
        a `count` would be printed as `sum(1)`.
        """
        assert isinstance(node, w.Branching)
        self._reasons(node.tested[0])
        return Term(node.tree, node.chosen.tree)

    def _row_remark(self, row: Context) -> Phrase:
        """Say which row `at_max` picked."""
        return ("In ", *row.label)

    def _numbers_by_row(self, node: w.Aggregation) -> list[Tree]:
        """Return an aggregate's term for each row, with numbers in place of names.

        A temporary writer does this, so that the values of every row do not become dependencies to show.
        """
        own = self.calculation
        scratch = self.derivation.writer(Calculation(own.subject, own.trace, node.context, node.context))
        return [scratch.write(term).numbers for term in node.summands]

    def _combine_rows(self, node: w.Aggregation, terms: list[Tree]) -> Tree:
        """Join the rows' terms by the aggregate's function, as in `3 N + 5 N` or `max(3 N, 5 N)`."""
        function = node.tree.function
        if function in ("min", "max"):
            return t.Call(function, tuple(terms)) if len(terms) > 1 else terms[0]
        total = reduce(lambda left, right: t.Operation("+", (left, right)), terms or [t.Number(0.0, "0")])
        count = t.Number(float(len(terms)), str(len(terms)))
        return total if function == "sum" else t.Operation("/", (total, count))

    def _numeric(self, node: w.NumericResult) -> Term:
        low, high = (self.write(limit).formula for limit in node.limits)
        tree, remarks = node.tree._replace(low=low, high=high), self.calculation.remarks
        if node.body is None and tree.fallback:
            remarks.append((f"There is no root in the range, so it is {unparse(tree.fallback)}",))
        else:
            remarks.append((_METHODS[tree.function],))
        if node.body:
            tree = tree._replace(body=self.write(node.body).formula)
        return Term(tree, self._value(node))


def _place_in_table(node: w.TableEntry) -> Phrase:
    """Say which entry of a table was read, as in `42CrMo4 QT, up to 100 mm`."""
    table, column = node.index.table, node.tree.column
    low, high, unit = table.rows[node.position.low], table.rows[node.position.high], table.units[column]
    keys = ", ".join(str(high[key]) for key in table.keys)
    axis_unit = table.units.get(table.axis)
    if not axis_unit:
        return (keys,)
    start, end = (Figure(float(row[table.axis] or 0), axis_unit, 6) for row in (low, high))
    keys += ", " if table.keys else ""
    if table.interpolated and unit and low is not high:
        first, last = (Figure(float(row[column] or 0), unit, 6) for row in (low, high))
        return (keys, "between ", first, " at ", start, " and ", last, " at ", end)
    if end.value == np.inf:
        same_keys = (row for row in table.rows if all(row[key] == high[key] for key in table.keys))
        limits = [float(row[table.axis] or 0) for row in same_keys if row is not high]
        return (
            (keys, "above ", Figure(max(limits), axis_unit, 6))
            if limits
            else (keys.removesuffix(", ") or "for any size",)
        )
    return (keys, "at " if table.interpolated else "up to ", end)
