"""The output formats of `designcheck check`, and which file each one is written to."""

from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from designcheck.errors import did_you_mean, input_error
from designcheck.files.output import refuse_overwrite
from designcheck.results.records import Run
from designcheck.units.display import System

# A writer's module is imported only when its format is asked for, to keep the start fast.
_WRITERS = {
    "text": "reports.terminal.findings:run_text",
    "json": "results.json_format:json_text",
    "junit": "reports.ci.junit:junit_text",
    "sarif": "reports.ci.sarif:sarif_text",
    "github": "reports.ci.github:github_text",
    "markdown": "reports.ci.markdown:markdown_text",
}
_BY_SUFFIX = {".json": "json", ".xml": "junit", ".sarif": "sarif", ".md": "markdown"}


class Target(NamedTuple):
    format: str
    path: Path


def rendered(run: Run, format: str, system: System | None) -> str:
    module, function = _WRITERS[format].split(":")
    text: str = getattr(import_module(f"designcheck.{module}"), function)(run, system)
    return text


def targets(formats: Sequence[str], outputs: Sequence[Path]) -> tuple[list[Target], str]:
    """Return the files to write, and the format to print on the terminal.

    `--format junit=FILE` names a format and its file together. Formats that name no file are paired with
    the `--output` options in order. If there is no such format, an output's suffix decides its format.
    """
    names = list(formats)
    if all("=" in name for name in formats):
        names += [_BY_SUFFIX.get(path.suffix.lower(), "text") for path in outputs]
    parts = [name.partition("=") for name in names]
    for name, _, _ in parts:
        if name not in _WRITERS:
            raise input_error(f"`{name}` is not a format", did_you_mean(name, _WRITERS))
    bare = [name for name, _, file in parts if not file]
    if len(bare) != len(outputs) and (outputs or len(bare) > 1):
        hint = "Give all formats but one a file, as in `--format github --format junit=report.xml`."
        raise input_error("it is unclear where each format should go", hint)
    files = [Target(name, Path(file)) for name, _, file in parts if file]
    files += map(Target, bare, outputs)
    for index, (_, path) in enumerate(files):
        refuse_overwrite(path, *(other for _, other in files[:index]))
    return files, bare[0] if bare and not outputs else "text"
