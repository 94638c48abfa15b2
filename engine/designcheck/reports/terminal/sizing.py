"""Lays out the output of `designcheck size`."""

from collections.abc import Iterator
from typing import Any

from designcheck.design.sizing import Sizing, SizingResult, passing_figure
from designcheck.gate.tables.batch import Criterion
from designcheck.reports.terminal.lines import Line
from designcheck.reports.terminal.table import criterion_text, title_line
from designcheck.reports.wording import percent
from designcheck.results.json_format import SCHEMA_VERSION, strict_number
from designcheck.units.display import System, quantity_text, rounded, shown_unit, unit_label


def size_lines(sizing: Sizing, sized: SizingResult, system: System | None) -> Iterator[Line]:
    yield title_line(sizing.batch)
    unit, name = shown_unit(sized.varied.step.unit, system), sized.varied.name
    if sized.value is None:
        yield [(f"  No value of {name} passes.", "bold red")]
        for criterion, cause, low, high, everywhere in sized.blockers:
            span = " to ".join(dict.fromkeys(quantity_text(end, unit) for end in (low, high)))
            where = "blocks every value" if everywhere and criterion else f"blocks within {span}"
            yield [
                (f"  {criterion_text(criterion) if criterion else 'an error'} ", "bold"),
                (where + f": {cause}" * bool(cause), ""),
            ]
        return
    figure = rounded(passing_figure(sized.value, unit, 4, sizing.passes), 15)
    extreme = "greatest" if sized.greatest else "least"
    yield [
        (f"  {name} = {figure} {unit_label(unit.text)}".rstrip(), "bold green"),
        (f"  the {extreme} that passes", ""),
    ]
    governing = (
        criterion_text(sized.governing, sized.at) if sized.governing else "the next value is impossible"
    )
    yield [("  governing: ", "cyan"), (governing + f": {sized.cause}" * bool(sized.cause), "")]
    if sized.at_end:
        # The value passes, so a check that is above its limit is advisory.
        used = f"{percent(sized.utilization)} used" + " (only a warning)" * ((sized.utilization or 0) > 1)
        yield [("  note: ", "cyan"), (f"this is the end of the range, with {used}; widen it", "")]


def _part_keys(criterion: Criterion | None) -> dict[str, str | None]:
    """Return the keys that name a check's part, if several parts were sized together."""
    return {"component": criterion.part, "file": criterion.file} if criterion and criterion.part else {}


def size_document(sizing: Sizing, sized: SizingResult) -> dict[str, Any]:
    unit = sized.varied.step.reported_unit
    blocking = [
        {
            "check": criterion and criterion.name,
            "case": criterion and criterion.case,
            **_part_keys(criterion),
            "cause": cause,
            "low": unit.from_si(low),
            "high": unit.from_si(high),
            "everywhere": everywhere,
        }
        for criterion, cause, low, high, everywhere in sized.blockers
    ]
    return {
        "schema_version": SCHEMA_VERSION,
        "status": "fail" if sized.value is None else "pass",
        "value": None if sized.value is None else passing_figure(sized.value, unit, 8, sizing.passes),
        "unit": unit.text,
        "governing": sized.governing and sized.governing.name,
        **_part_keys(sized.governing),
        "at": sized.at or None,
        "case": sized.governing and sized.governing.case,
        "cause": sized.cause,
        "utilization": sized.utilization and strict_number(round(sized.utilization, 7)),
        "at_end_of_range": sized.at_end,
        "blocking": blocking,
    }
