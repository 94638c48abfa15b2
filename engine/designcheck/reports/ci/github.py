"""Writes a run as GitHub workflow commands, which appear as annotations on a pull request.

The worst findings come first, since GitHub shows only ten annotations of each level for a step.
"""

from collections.abc import Iterator

from designcheck.errors import Place
from designcheck.files.project import repository_path
from designcheck.files.text import one_line
from designcheck.reports import wording
from designcheck.results.records import Run
from designcheck.units.display import System


def _escaped(text: str) -> str:
    return one_line(text).replace("%", "%25")


def _annotation(level: str, place: Place, title: str, *lines: str) -> str:
    file = place.file and repository_path(place.file)
    properties = ",".join(
        f"{key}={_escaped(str(value)).replace(':', '%3A').replace(',', '%2C')}"
        for key, value in {"file": file, "line": place.line, "col": place.column, "title": title}.items()
        if value
    )
    return f"::{level} {properties}::{'%0A'.join(map(_escaped, lines))}"


def _lines(run: Run, system: System | None) -> Iterator[str]:
    yield from (_annotation("error", problem.place, "Wrong input", problem.message) for problem in run.errors)
    for result, finding in wording.findings_worst_first(run):
        if finding.status not in ("pass", "skipped"):
            level = "error" if finding.blocks(result.strict) else "notice" if finding.waiver else "warning"
            title = f"{wording.subject(result)}: {finding.name} ({finding.status})"
            place = Place(result.file, finding.line, finding.column)
            yield _annotation(
                level, place, title, wording.full_message(finding, system), *wording.details(finding, system)
            )
    yield from (_annotation("warning", problem.place, "Warning", problem.message) for problem in run.warnings)
    yield wording.tally(run)


def github_text(run: Run, system: System | None = None) -> str:
    return "".join(f"{line}\n" for line in _lines(run, system))
