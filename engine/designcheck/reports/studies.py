"""What `table`, `size` and `sweep` print."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from designcheck.errors import listed
from designcheck.inputs.tables.headers import split_heading
from designcheck.reports.frames import as_array
from designcheck.reports.json_format import SCHEMA_VERSION, strict_number
from designcheck.reports.region import region_lines
from designcheck.reports.text import STATUS_LABELS, STATUS_STYLES, Line, aligned, bar
from designcheck.reports.wording import COUNTED, percent, plural
from designcheck.studies.batch import ROW_STATUSES, Batch, Criterion
from designcheck.studies.sizing import Sized, Sizing, passing_figure
from designcheck.studies.sweep import Sweep, Swept
from designcheck.studies.table import Designs, Tally, Words, heading_of
from designcheck.units.display import System, quantity_text, rounded, shown_unit, unit_label


def _title(batch: Batch) -> Line:
    return [(f"{batch.spec.place.file}  ", "dim"), (batch.spec.component, "bold")]


def _named(criterion: Criterion) -> str:
    return criterion.name + ("" if criterion.case is None else f" [{criterion.case}]")


def table_lines(designs: Designs, tally: Tally, output: Path | None) -> Iterator[Line]:
    yield _title(designs.batch)
    rows = []
    for status, utilization, row, label, criterion, cause in (*tally.errors, *tally.worst):
        name = ROW_STATUSES[status]
        style, ratio = STATUS_STYLES.get(name, "bold red"), utilization if utilization >= 0 else None
        verdict = [(cause, "")]
        if criterion >= 0:
            verdict = [
                (_named(designs.batch.criteria[criterion]), ""),
                (percent(ratio), style),
                (bar(ratio), style),
                (cause, "dim"),
            ]
        rows.append(
            [(STATUS_LABELS.get(name, "ERROR"), style), (f"row {row}", "bold"), (label[:40], ""), *verdict]
        )
    yield from aligned(rows)
    if unused := designs.unused():
        yield [("  note: ", "cyan"), (f"no check used {listed(unused)}", "")]
    if carried := designs.carried():
        yield [("  not inputs, only carried through: ", "cyan"), (", ".join(carried), "dim")]
    counts = [
        f"{count} {COUNTED[status]}" if status in COUNTED else plural(count, "error")
        for status, count in reversed(list(zip(ROW_STATUSES, tally.counts.tolist(), strict=True)))
        if count
    ]
    style = "bold red" if tally.counts[designs.batch.least_blocking :].any() else "bold green"
    yield []
    yield [
        (f"{', '.join(counts)} in {plural(int(tally.counts.sum()), 'row')}", style),
        (f"; written to {output}" * bool(output), ""),
    ]


def size_lines(sizing: Sizing, sized: Sized, system: System | None) -> Iterator[Line]:
    yield _title(sizing.batch)
    unit, name = shown_unit(sized.varied.step.unit, system), sized.varied.name
    if sized.value is None:
        yield [(f"  No value of {name} passes.", "bold red")]
        for criterion, cause, low, high, everywhere in sized.blockers:
            span = " to ".join(dict.fromkeys(quantity_text(end, unit) for end in (low, high)))
            where = "blocks every value" if everywhere and criterion else f"blocks within {span}"
            yield [
                (f"  {_named(criterion) if criterion else 'an error'} ", "bold"),
                (where + f": {cause}" * bool(cause), ""),
            ]
        return
    figure = rounded(passing_figure(sized.value, unit, 4, sizing.passes), 15)
    extreme = "greatest" if sized.greatest else "least"
    yield [
        (f"  {name} = {figure} {unit_label(unit.text)}".rstrip(), "bold green"),
        (f"  the {extreme} that passes", ""),
    ]
    governing = _named(sized.governing) if sized.governing else "the next value is impossible"
    yield [("  governing: ", "cyan"), (governing + f": {sized.cause}" * bool(sized.cause), "")]
    if sized.at_end:
        yield [
            ("  note: ", "cyan"),
            (f"this is the end of the range, with {percent(sized.utilization)} used; widen it", ""),
        ]


def size_document(sizing: Sizing, sized: Sized) -> dict[str, Any]:
    unit = sized.varied.step.reported_unit
    blocking = [
        {
            "check": criterion and criterion.name,
            "case": criterion and criterion.case,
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
        "case": sized.governing and sized.governing.case,
        "cause": sized.cause,
        "utilization": sized.utilization and strict_number(round(sized.utilization, 7)),
        "at_end_of_range": sized.at_end,
        "blocking": blocking,
    }


def sweep_lines(study: Sweep, swept: Swept, top: int, system: System | None) -> Iterator[Line]:
    yield _title(study.batch)
    steps = {one.name: one.step for one in study.batch.wanted}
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


def sweep_document(study: Sweep, swept: Swept, top: int) -> dict[str, Any]:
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
