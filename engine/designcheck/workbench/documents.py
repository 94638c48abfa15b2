"""What the report has to show of a draft: its figures, a finding's working, and the PDF."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from designcheck.errors import InputError, Problem, Problems, require_extra
from designcheck.evaluation.outputs.summary import evaluation_of
from designcheck.files.text import content_digest
from designcheck.gate.run import Options, run_specs
from designcheck.gate.workspace import Workspace
from designcheck.reports.calculation.blocks import Document
from designcheck.reports.calculation.document import Style, document_of
from designcheck.reports.calculation.html import html_of
from designcheck.reports.calculation.references import References
from designcheck.reports.calculation.working import Working
from designcheck.reports.diagrams.figures import Figure, figures_of
from designcheck.reports.diagrams.node_map import node_map
from designcheck.results.components import CaseFinding
from designcheck.units.display import System
from designcheck.workbench.draft import Draft
from designcheck.workbench.findings import governing_of, id_of

Json = dict[str, Any]
_STYLE = re.compile(r"<(td|i|b) style=")


def figures(draft: Draft, case: str | None, system: System | None) -> Json:
    """Of that case; or, if it has no result, of the governing one."""
    results = draft.run.results
    governing = governing_of(draft.run)
    if governing and (case is None or all(result.case != case for result in results)):
        case = governing.result.case
    drawn = {one.svg: one for result in results if result.case == case for one in figures_of(result, system)}
    return {"case": case, "figures": [figure._asdict() for figure in (*_maps(draft), *drawn.values())]}


def _maps(draft: Draft) -> Iterator[Figure]:
    """Where a model's nodes are used most."""
    table = draft.run.results[0].table if draft.run.results else None
    if table and len(table.cloud) > 1:
        yield Figure(
            "nodes",
            "The greatest utilization along each line of sight",
            node_map(table.cloud, []),
            True,
            True,
        )


def working(draft: Draft, wanted: Sequence[str | None], system: System | None) -> str:
    """As the report's HTML. `wanted` is the rule set, the case, the check and the place."""
    for result in draft.run.results:
        for finding in result.findings:
            if id_of(CaseFinding(result, finding)) == tuple(wanted):
                references = References()
                references.learn(evaluation_of(result).plan.outline.references)
                steps = list(Working(system, references).of_finding(CaseFinding(result, finding)))
                page = html_of(Document("", "", "", 0, "a4", None, [*steps, *references.blocks()]))
                # The content security policy allows no `style` attribute, so the page's script sets them.
                return _STYLE.sub(r"<\1 data-style=", page.partition("<main>")[2].rpartition("</main>")[0])
    return ""


def pdf(draft: Draft, saved: bytes | None, system: System | None) -> bytes:
    """`saved` is the file, if it holds just this text. Otherwise the report says so, and names no commit."""
    require_extra("workbench", "typst")
    from designcheck.reports.calculation.pdf import pdf_of

    if draft.spec is None or draft.run.errors:
        raise InputError(Problem("there is no report while the spec has errors"), *draft.run.errors)
    # A workspace of its own, so that the provenance rests on this part's files and no other's.
    workspace = Workspace()
    spec = draft.spec if saved is None else draft.spec._replace(digest=content_digest(saved))
    run = run_specs([spec], workspace, Options(), Problems())
    run = replace(run, _files_read=lambda: [] if saved is None else [draft.path, *workspace.files_read()])
    title = None if saved else f"Unsaved draft: {spec.component}"
    style = Style(system, title, False, workspace.config(spec.folder).report)
    return pdf_of(document_of(run, style, lambda _: None))
