"""`designcheck report`."""

from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING

from designcheck.cli.options import (
    AllowOutside,
    Flag,
    Ignore,
    Samples,
    Seed,
    Select,
    Spread,
    Strict,
    Units,
)
from designcheck.cli.terminal import progress, show, show_problems
from designcheck.cli.wildcards import expanded
from designcheck.errors import Place, input_error, require_extra
from designcheck.files.output import refuse_overwrite, replacing
from designcheck.files.text import shown_path
from designcheck.gate.run import Options, run_checks
from designcheck.gate.verdict.sampling import MonteCarlo
from designcheck.gate.workspace import Workspace
from designcheck.reports.wording import tally

if TYPE_CHECKING:
    from designcheck.reports.calculation.blocks import Document

_LIBRARIES = {".html": "jinja2", ".htm": "jinja2", ".pdf": "typst"}


def report(
    *paths: Path,
    output: list[Path],
    title: str | None = None,
    full: Flag = False,
    units: Units = None,
    strict: Strict = None,
    select: Select = (),
    ignore: Ignore = (),
    samples: Samples = None,
    seed: Seed = 0,
    distribution: Spread = "uniform",
    allow_outside: AllowOutside = False,
) -> int:
    """Write a calculation report that a reviewer can check by hand and sign.

    The exit status is the same as that of `check`. A part that fails still gets its report.

    Parameters
    ----------
    paths
        Spec files, or folders to search. By default, those that the settings name, or the working folder.
    output
        The file to write, ending in .html or .pdf. Repeat it for both.
    title
        The report's title.
    full
        Show every step of every case, for an audit.
    """
    for path in output:
        if path.suffix.lower() not in _LIBRARIES:
            raise input_error(
                "a report is HTML or PDF", "End its name in .html or .pdf.", Place(shown_path(path))
            )
        require_extra("report", "latex2mathml", _LIBRARIES[path.suffix.lower()])
    from designcheck.reports.calculation.contents import Style, document_of

    workspace = Workspace(allow_outside)
    study = None if samples is None else MonteCarlo(samples, seed, distribution)
    run = run_checks(expanded(paths), workspace, Options(strict, select, ignore, study))
    show_problems(run.errors)
    show_problems(run.warnings, "warning")
    if not run.results:
        return run.exit_status
    for path in output:
        refuse_overwrite(path, *workspace.files_read())
    settings = workspace.config(Path(run.results[0].file or ".").parent).report
    style = Style(units or workspace.display_units(), title, full, settings)
    with ExitStack() as files:
        drafts = [files.enter_context(replacing(path)) for path in output]
        with progress("Working through the components") as advance:
            document = document_of(run, style, advance)
        for path, draft in zip(output, drafts, strict=True):
            draft.write_bytes(_render(document, path))
    written = f"; written to {', '.join(map(str, output))}"
    show([[(tally(run), "bold green" if run else "bold red"), (written, "")]])
    return run.exit_status


def _render(document: "Document", path: Path) -> bytes:
    if path.suffix.lower() == ".pdf":
        from designcheck.reports.calculation.pdf import pdf_of

        return pdf_of(document)
    from designcheck.reports.calculation.html import html_of

    return html_of(document).encode("utf-8", "replace")
