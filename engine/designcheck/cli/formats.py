"""Which formats a check writes, and where."""

from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from designcheck.errors import did_you_mean, refusal
from designcheck.evaluation.results import Run
from designcheck.files.output import require_apart
from designcheck.units.display import System

# Each is loaded only when it is asked for.
_WRITERS = {
    "text": "text:run_text",
    "json": "json_format:json_text",
    "junit": "junit:junit_text",
    "sarif": "sarif:sarif_text",
    "github": "github:github_text",
    "markdown": "markdown:markdown_text",
}
_BY_SUFFIX = {".json": "json", ".xml": "junit", ".sarif": "sarif", ".md": "markdown"}


class Target(NamedTuple):
    format: str
    path: Path


def rendered(run: Run, format: str, system: System | None) -> str:
    module, function = _WRITERS[format].split(":")
    text: str = getattr(import_module(f"designcheck.reports.{module}"), function)(run, system)
    return text


def targets(formats: Sequence[str], outputs: Sequence[Path]) -> tuple[list[Target], str]:
    """The files to write, and the terminal's format.

    A file is named as in `--format junit=FILE`; or each bare format takes the `--output` of its turn.
    """
    names = formats or [_BY_SUFFIX.get(path.suffix.lower(), "text") for path in outputs]
    parts = [name.partition("=") for name in names]
    for name, _, _ in parts:
        if name not in _WRITERS:
            raise refusal(f"`{name}` is not a format", did_you_mean(name, _WRITERS))
    bare = [name for name, _, file in parts if not file]
    if len(bare) != len(outputs) and (outputs or len(bare) > 1):
        mend = "Give all formats but one a file, as in `--format github --format junit=report.xml`."
        raise refusal("it is unclear where each format should go", mend)
    files = [Target(name, Path(file)) for name, _, file in parts if file]
    files += map(Target, bare, outputs)
    for index, (_, path) in enumerate(files):
        require_apart(path, *(other for _, other in files[:index]))
    return files, bare[0] if bare and not outputs else "text"
