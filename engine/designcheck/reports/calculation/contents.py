"""Puts a report's sections in order, as one document from which both the HTML and the PDF are written."""

import datetime
import os
import time
from collections.abc import Callable, Iterator
from typing import NamedTuple

from designcheck._version import __version__
from designcheck.errors import input_error
from designcheck.evaluation.outputs.summary import evaluation_of
from designcheck.files.text import one_line
from designcheck.reports import wording
from designcheck.reports.calculation import blocks as b
from designcheck.reports.calculation.blocks import Block, Document
from designcheck.reports.calculation.references import References
from designcheck.reports.calculation.sections import machine, overview
from designcheck.reports.calculation.sections.assumed import assumption_blocks
from designcheck.reports.calculation.sections.audit import Audit
from designcheck.reports.calculation.sections.clauses import clause_blocks
from designcheck.reports.calculation.sections.given import file_blocks, input_blocks
from designcheck.reports.calculation.sections.hot_spots import hot_spot_blocks
from designcheck.reports.calculation.sections.letterhead import letterhead, read_logo, signatures
from designcheck.reports.calculation.sections.provenance import provenance_blocks
from designcheck.reports.calculation.sections.working import Working
from designcheck.results.components import Component
from designcheck.results.records import Run
from designcheck.specs.report_settings import ReportSettings
from designcheck.units.display import System


class Style(NamedTuple):
    """A report's options. With `full`, every step of every case is shown."""

    system: System | None = None
    title: str | None = None
    full: bool = False
    settings: ReportSettings = ReportSettings()


def _stamp() -> int:
    """Return the report's time. SOURCE_DATE_EPOCH overrides the clock, for reproducible files."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH", "").strip()
    if epoch and not (epoch.isascii() and epoch.isdecimal() and len(epoch) < 12):
        raise input_error(
            "SOURCE_DATE_EPOCH is not a number of seconds", "Set it as `date +%s` prints it, or unset it."
        )
    return int(epoch or time.time())


def _calculation_blocks(
    component: Component, style: Style, references: References, shown: set[str | None]
) -> Iterator[Block]:
    for result in component.results:
        references.learn(evaluation_of(result).plan.outline.references)
    yield from hot_spot_blocks(component)
    yield from clause_blocks(component, style.system)
    yield b.heading(3, "Given")
    if not style.full:  # a full report lists the inputs under each case
        yield from input_blocks(component, style.system, shown)
    yield from file_blocks(component)
    yield from assumption_blocks(component, style.system)
    yield from (Audit if style.full else Working)(style.system, references).blocks(component)
    yield from overview.not_covered_blocks(component)


def document_of(run: Run, style: Style, advance: Callable[[float], None]) -> Document:
    """Build the report of a run. `advance` is called after each component with the share that is done."""
    components, references, settings = machine.in_reading_order(run), References(), style.settings
    stamp = _stamp()
    date = datetime.datetime.fromtimestamp(stamp, datetime.UTC).date().isoformat()
    package = len(components) > 1 or bool(run.errors)
    blocks = [letterhead(style.title or "Calculation report", date, settings)]
    shown = machine.files_shown(run) if package else set()
    if package:
        blocks += [*overview.package_blocks(run, components), signatures(settings)]
        blocks += machine.link_blocks(run, style.system)
    for number, component in enumerate(components, 1):
        blocks += overview.component_blocks(component, number if package else 0, style.system)
        if not package:
            blocks += [*overview.warning_blocks(run), signatures(settings)]
        blocks += _calculation_blocks(component, style, references, shown)
        advance(number / len(components))
    blocks += [*references.blocks(), *provenance_blocks(run, date)]
    subject = components[0].name if len(components) == 1 else wording.plural(len(components), "component")
    return Document(
        title=one_line(style.title or subject),
        verdict=overview.verdict_text(run),
        footer=one_line(" · ".join(filter(None, (settings.company, f"designcheck {__version__}", date)))),
        stamp=stamp,
        paper=settings.paper,
        logo=read_logo(settings.logo) if settings.logo else None,
        blocks=blocks,
    )
