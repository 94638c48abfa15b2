"""The record of one step's working."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from designcheck.compiler.plan import Check, Step
from designcheck.evaluation.arrays import Data
from designcheck.evaluation.evaluation import Evaluation, ignore_float_errors
from designcheck.evaluation.outputs.phrases import datum
from designcheck.evaluation.rows.row_scope import one_row
from designcheck.evaluation.scope import Scope, Trace
from designcheck.language.syntax.tree import Tree
from designcheck.results.phrases import Phrase
from designcheck.specs.inputs.given import Rows


class Setting(NamedTuple):
    """A scope, with the words that tell it from the part's own: a row, or names that were set anew."""

    scope: Scope
    label: Phrase = ()
    outer: "Setting | None" = None
    names: frozenset[str] = frozenset()
    row: int = 0


def varied(evaluation: Evaluation, setting: Setting, values: Mapping[str, Data]) -> Setting:
    said = [(", ", f"{name} = ", datum(evaluation, name, data, 5)) for name, data in values.items()]
    label = tuple(part for parts in said for part in parts)[1:]
    with ignore_float_errors():
        return Setting(setting.scope.varied(values), _after(setting, label), setting, frozenset(values))


def row_label(rows: Rows, row: int) -> str:
    """Its name, unless that is only its number."""
    label = rows.labels[row] if rows.labels else ""
    return "" if label == f"row {row + 1} of {rows.name}" else label


def in_row(setting: Setting, name: str, row: int) -> Setting:
    rows = setting.scope.get(name).data
    own = row_label(rows, row)
    label = f"{name}, row {row + 1}" + (f" ({own})" if own else "")
    scope = one_row(setting.scope, rows, row, borrows=False)
    return Setting(scope, _after(setting, (label,)), setting, frozenset(rows.columns), row)


def _after(setting: Setting, label: Phrase) -> Phrase:
    return (*setting.label, "; ", *label) if setting.label else label


@dataclass(eq=False)
class Calculation:
    """One step or check. `formula` has no branches left. In `numbers`, each value is a number with no text.

    `reasons` say why that branch was taken, and `parts` are the calculations that this one rests on.
    The formula of a cell is `written_in` the row that its own was made from.
    """

    subject: Step | Check
    trace: Trace
    setting: Setting
    written_in: Setting | None = None
    formula: Tree | None = None
    numbers: Tree | None = None
    reasons: list[str] = field(default_factory=list)
    remarks: list[Phrase] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)
    parts: list["Calculation"] = field(default_factory=list)


def in_order(
    calculations: Iterable[Calculation], seen: set[Calculation], wanted: Callable[[Calculation], bool] = bool
) -> Iterator[Calculation]:
    """Each once, after all that it rests on. One that is not `wanted` is passed over with its parts."""
    pending: list[tuple[Calculation | None, Iterator[Calculation]]] = [(None, iter(calculations))]
    while pending:
        whole, parts = pending[-1]
        if part := next((part for part in parts if part not in seen and wanted(part)), None):
            seen.add(part)
            pending.append((part, iter(part.parts)))
        else:
            pending.pop()
            if whole:
                yield whole
