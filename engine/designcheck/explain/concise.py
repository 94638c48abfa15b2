"""The calculations that a report shows by default, and the order in which it shows them."""

from collections.abc import Iterable, Iterator, Sequence

from designcheck.compiler.plan import Heading, Plan, Step
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.rows.row_scope import RowScope, open_scope
from designcheck.explain.calculation import Calculation, Setting, in_order, in_row
from designcheck.explain.concise_writer import TINY, ConciseWriter, is_alias
from designcheck.explain.derivation import Derivation
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree
from designcheck.language.syntax.unparse import unparse
from designcheck.units.unit import Unit

_ROWS_SEARCHED = 40


class ConciseDerivation(Derivation):
    writer = ConciseWriter

    def __init__(self, evaluation: Evaluation) -> None:
        super().__init__(evaluation)
        self._row_settings: dict[tuple[str, int], Setting] = {}
        self._worked: dict[tuple[str, str], Calculation] = {}
        self._first: dict[tuple[Tree, Tree | None, Unit], Calculation] = {}

    def of_value(self, name: str, setting: Setting | None = None) -> Calculation:
        """A step that comes to the same working as an earlier one just says so, and keeps its own symbol."""
        step = self.steps[name]
        own = super().of_value(name, self._plainest(step, setting or self.root))
        if step.rows:
            named = (one for part in own.parts for one in (part.parts if is_alias(part.formula) else [part]))
            own.parts = [
                one for one in named if not (isinstance(one.trace.data, float) and one.trace.data == 0)
            ]
        worked = isinstance(own.numbers, t.Operation) and not is_alias(own.formula)
        if own.formula and own.parts and worked and name not in self.evaluation.plan.outline.kept:
            first = self._first.setdefault((own.formula, own.numbers, step.unit), own)
            if first is not own and first.setting.label == own.setting.label:
                own.formula, own.numbers, own.parts = t.Name(first.subject.name), None, [first]
        return own

    def _plainest(self, step: Step, setting: Setting) -> Setting:
        """A row's value is worked once, for that row, whichever other rows or trial values led to it."""
        row = open_scope(setting.scope, step.per_row[0]) if len(step.per_row) == 1 else None
        if row is None or setting.outer is self.root:
            return setting
        own: Setting | None = setting
        while own:
            if not isinstance(own.scope, RowScope) and step.links.rests_on & own.scope.changed:
                return setting
            own = own.outer
        return self._row(row.rows.name, row.part)

    def _row(self, rows: str, row: int) -> Setting:
        if (rows, row) not in self._row_settings:
            self._row_settings[rows, row] = in_row(self.root, rows, row)
        return self._row_settings[rows, row]

    def is_first_row(self, calculation: Calculation) -> bool:
        """A formula for each row is worked for one. The others are in the set's table."""
        step = calculation.subject
        if not (isinstance(step, Step) and t.rows_of(step.name) in step.per_row and calculation.formula):
            return True
        key = step.name, unparse(calculation.formula) if step.role == "column" else ""
        return self._worked.setdefault(key, calculation) is calculation

    def under_headings(self, checks: Sequence[Calculation]) -> Iterator[tuple[int, Calculation]]:
        """All that the checks rest on, each with the number of the heading that it falls under."""
        needed, seen = list(in_order(checks, set())), set[Calculation]()
        for number, heading in enumerate(headings_of(self.evaluation.plan)):
            ends = [
                *self.among(needed, heading.names),
                *(one for one in checks if one.subject.name in heading.names),
            ]
            yield from ((number, calculation) for calculation in in_order(ends, seen))

    def among(self, needed: Sequence[Calculation], names: Sequence[str]) -> list[Calculation]:
        """Those that stand for the names, in that order. An alias is stood for by what it names."""
        wanted, found = set(needed), []
        for name in (name for name in names if name in self.steps):
            outer = self.root if self.steps[name].per_row else None
            named = [
                one for one in self._done.values() if one.subject.name == name and one.setting.outer is outer
            ]
            targets = (
                one
                for own in named
                for one in (own.parts if own not in wanted and is_alias(own.formula) else [own])
            )
            own = [one for one in targets if one in wanted]
            found += own if own and self.steps[name].role != "column" else self._for_a_row(name)
        return found

    def _for_a_row(self, name: str) -> list[Calculation]:
        """A formula for each row may be needed only by rows that are not worked. It is still shown.

        So is each formula that fills a column.
        """
        step, rows = self.steps[name], t.rows_of(name)
        data = self.evaluation.trace(rows).data if step.kind == "number" and step.per_row == (rows,) else None
        if not (data and data.length) or (step.role == "column" and data.length > _ROWS_SEARCHED):
            return []
        if step.role == "column":
            cells = (self.of_value(name, self._row(rows, row)) for row in range(data.length))
            return [cell for cell in cells if is_printed(cell) and abs(cell.trace.data) > TINY]
        row = self.leading_row(t.Aggregate("sum", rows, (t.Name(name, step.per_row),)), self.root)
        own = self.of_value(name, self._row(rows, row))
        return [own] if own.trace.data != 0 else []


def headings_of(plan: Plan) -> list[Heading]:
    """A check that is under no heading gets its own."""
    placed = {name for heading in plan.outline.headings for name in heading.names}
    own = [Heading(check.title, (name,)) for name, check in plan.checks.items() if name not in placed]
    return [*plan.outline.headings, *own]


def gathered(calculations: Iterable[Calculation]) -> list[Calculation]:
    """Still in order, but with those of one row or one trial value together, after what they read outside."""
    done: list[Calculation] = []
    inner: list[Calculation] = []
    for calculation in calculations:
        if calculation.setting.outer:
            inner.append(calculation)
            continue
        if any(part in inner for part in calculation.parts):
            done, inner = done + inner, []
        done.append(calculation)
    return done + inner


def is_printed(calculation: Calculation) -> bool:
    """Flags and choices show as reasons, and plain defaults among the assumptions."""
    subject, formula = calculation.subject, calculation.formula
    if formula is None or not isinstance(subject, Step):
        return formula is not None
    plain = not t.names_in(formula) or is_alias(formula)
    return subject.kind == "number" and not (
        plain and (calculation.trace.origin == "default" or subject.role == "column")
    )
