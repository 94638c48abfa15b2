"""Prints a value as one formula, with the range of each input in which the formula holds."""

from collections.abc import Iterator

from sympy.printing.str import StrPrinter

from designcheck.explain.formula import Formula
from designcheck.reports.terminal.lines import Line, aligned
from designcheck.units.display import rounded, unit_label


class _Printer(StrPrinter):  # type: ignore[misc]
    def _print_Float(self, figure: float) -> str:
        return f"{float(figure):.6g}"


def _range(low: float, high: float) -> str:
    if low == high:
        return "holds at this value only"
    ends = {"from": low, "to": high}
    span = [f"{word} {rounded(end, 5)}" for word, end in ends.items() if abs(end) != float("inf")]
    return f"holds {' '.join(span)}".replace("holds to", "holds up to") if span else "holds for any value"


def formula_lines(formula: Formula) -> Iterator[Line]:
    unit = unit_label(formula.unit.text)
    yield [(formula.subject, "bold"), (f" = {_Printer().doprint(formula.expression)}", "cyan")]
    if unit:
        yield [(f"  in {unit}", "dim")]
    ranges = formula.ranges()
    yield from aligned(
        [
            [
                (step.name, "bold"),
                (f"{rounded(formula.point[step.name], 5)} {unit_label(step.reported_unit.text)}".strip(), ""),
                (_range(*ranges[step.name]), "dim"),
            ]
            for step in formula.inputs
        ]
    )
    if len(ranges) > 1:
        yield [("  Each range holds while the other inputs keep their values.", "dim")]
