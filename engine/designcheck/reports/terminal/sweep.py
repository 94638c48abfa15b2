"""Lays out the output of `designcheck sweep`."""

from collections.abc import Iterator
from typing import Any

from designcheck.data.columns.headers import split_heading
from designcheck.design.sweep import Sweep, SweepResult
from designcheck.gate.tables.verdict_columns import Words, heading_of
from designcheck.reports.region import (
    region_of,
)
from designcheck.reports.tables.frames import as_array
from designcheck.reports.terminal.lines import Line, aligned
from designcheck.reports.terminal.table import title_line
from designcheck.reports.wording import percent, plural
from designcheck.results.json_format import SCHEMA_VERSION, strict_number
from designcheck.units.display import System, rounded, shown_unit, unit_label

_TERMINAL_CELLS = 48, 16


def sweep_lines(study: Sweep, swept: SweepResult, top: int, system: System | None) -> Iterator[Line]:
    yield title_line(study.batch)
    steps = {one.name: one.step for one in study.batch.outputs}
    steps |= {name: axis.varied.step for axis in study.axes for name in axis.varied.name.split(", ")}
    columns: list[list[tuple[str, str]]] = []
    for heading, column in study.columns(swept.ranked[:top]).items() if len(swept.ranked) else ():
        name, cells = split_heading(heading)[0], as_array(column)
        if not isinstance(column, Words) and name in steps:
            unit = shown_unit(steps[name].unit, system)
            heading, cells = (
                heading_of(name, unit_label(unit.text)),
                unit.from_si(steps[name].reported_unit.to_si(cells)),
            )
        show = str if isinstance(column, Words) else percent if heading == "utilization" else rounded
        columns.append([(heading, "bold"), *((show(cell), "") for cell in cells)])
    yield from aligned(list(map(list, zip(*columns, strict=True))))
    yield []
    yield from region_lines(study, swept, system)
    yield []
    if swept.blocking:
        yield [
            ("  stopped by: ", "cyan"),
            (", ".join(f"{name} {count}" for name, count in swept.blocking.items()), ""),
        ]
    yield [
        (
            f"{len(swept.ranked)} of {plural(swept.passing.size, 'candidate')} passed",
            "bold green" if len(swept.ranked) else "bold red",
        )
    ]


def sweep_document(study: Sweep, swept: SweepResult, top: int) -> dict[str, Any]:
    columns = {
        heading: as_array(column).tolist() for heading, column in study.columns(swept.ranked[:top]).items()
    }
    return {
        "schema_version": SCHEMA_VERSION,
        "status": "pass" if len(swept.ranked) else "fail",
        "candidates": swept.passing.size,
        "passing": len(swept.ranked),
        "stopped_by": swept.blocking,
        "best": [
            dict(zip(columns, map(strict_number, row), strict=True))
            for row in zip(*columns.values(), strict=True)
        ],
    }


def region_lines(study: Sweep, swept: SweepResult, system: System | None) -> Iterator[Line]:
    (x_title, y_title), (x_ticks, y_ticks), passing, _, best = region_of(
        study, swept, system, _TERMINAL_CELLS
    )
    margin, cell = max(map(len, y_ticks)), max(1, min(3, 72 // len(x_ticks)))
    yield from [[(f"  {y_title}", "dim")]] if y_title else []
    for up in reversed(range(len(y_ticks))):
        marks = [
            ("*".center(cell), "bold")
            if (across, up) == best
            else ("█" * cell, "green")
            if passes
            else ("·".center(cell), "dim")
            for across, passes in enumerate(passing[:, up])
        ]
        yield [(f"  {y_ticks[up]:>{margin}} │", "dim"), *marks]
    last = x_ticks[-1].rjust(cell * len(x_ticks) - len(x_ticks[0]) - 1) * (len(x_ticks) > 1)
    yield [(f"  {'':>{margin}}  {x_ticks[0]} {last}  {x_title}    █ passes  * best", "dim")]
