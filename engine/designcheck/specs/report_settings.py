"""Reads the `[report]` table of the settings: the company, its logo, the paper size and who signs."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from designcheck.errors import InputError, did_you_mean

PAPERS = ("a4", "letter")


class ReportSettings(NamedTuple):
    company: str = ""
    logo: Path | None = None
    paper: str = "a4"
    prepared_by: str = ""
    checked_by: str = ""
    approved_by: str = ""


def read_report_settings(
    table: object,
    error_for: Callable[[str, str, str], InputError],
    paths: Callable[[str, object], tuple[Path, ...]],
) -> ReportSettings:
    """Validate the `[report]` table and return its settings.

    `error_for(key, cause, hint)` makes an error at the line of a key. `paths(key, value)` resolves a path and
    checks that it is inside the project.
    """
    if not isinstance(table, dict):
        raise error_for("report", "is not a table", "Write `[report]`, with its settings on the lines below.")
    for key, value in table.items():
        if key not in ReportSettings._fields:
            raise error_for(key, "is not a setting of reports", did_you_mean(key, ReportSettings._fields))
        if not isinstance(value, str):
            raise error_for(key, "is not text", f'Write `{key} = "..."`.')
    paper = table.get("paper", "a4").lower().removeprefix("us-")
    if paper not in PAPERS:
        raise error_for("paper", "is not a size of paper", 'Write "a4" or "letter".')
    logo = paths("logo", table["logo"])[0] if "logo" in table else None
    return ReportSettings(**table)._replace(paper=paper, logo=logo)
