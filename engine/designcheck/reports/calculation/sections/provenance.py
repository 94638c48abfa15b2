"""The last section, which lists the files, hashes and commit from which the report can be made again."""

from collections.abc import Iterator
from pathlib import Path

from designcheck import shipped
from designcheck._version import __version__
from designcheck.evaluation.outputs.summary import evaluation_of
from designcheck.files.git import commit_of
from designcheck.files.project import repository_root
from designcheck.files.text import shown_path
from designcheck.language.composition.library import is_built_in
from designcheck.reports.calculation import blocks as b
from designcheck.reports.calculation.blocks import Block
from designcheck.results.records import Run
from designcheck.specs.inputs.given import Rows

_CAUTION = (
    "The rule sets' tables and clauses were checked against public transcriptions. Verify them against the "
    "governing edition before you certify with this report."
)


def _project_files(run: Run) -> list[Path]:
    """List the files for which the report states the git commit, and whether they have uncommitted changes.

    Built-in rule files are left out, since designcheck's version identifies them. They are included only if
    the specs are in designcheck's own repository.
    """
    files = run._files_read()
    own = [path for path in files if not is_built_in(path)]
    folders = {path.resolve().parent for path in own}
    return files if any(repository_root(folder) == shipped.RULES.parent for folder in folders) else own


def provenance_blocks(run: Run, date: str) -> Iterator[Block]:
    specs = {result.file or "": result.spec_hash for result in run.results}
    rows = [("Written", f"{date}, by designcheck {__version__}", "")]
    rows += [("Git commit", state, commit) for commit, state in commit_of(_project_files(run))]
    rows += [("Spec", file, digest) for file, digest in specs.items()]
    links = (link for result in run.results for link in result.links if link.file not in specs)
    rows += dict.fromkeys(("Linked file", link.file, link.digest) for link in links)
    rows += dict.fromkeys(("Rule set", result.rule_set, result.rule_set_hash) for result in run.results)
    given = (one.data for result in run.results for one in evaluation_of(result).given.values())
    rows += dict.fromkeys(
        ("Data", one.file, one.digest) for one in given if isinstance(one, Rows) and one.file
    )
    tables = (result.table for result in run.results if result.table)
    rows += dict.fromkeys(("Data", table.file.file, table.digest) for table in tables)
    lookups = (file for result in run.results for file in result._table_files)
    rows += dict.fromkeys(("Data", shown_path(Path(one.data.path)), one.digest) for one in lookups)
    yield b.heading(2, "Provenance", anchor="provenance")
    cells = ([b.text(kind), b.own_text(name), b.text(digest, "code")] for kind, name, digest in rows)
    yield from b.table([("", 0), ("", 1), ("", 0)], cells, ruled=False)
    yield b.paragraph(b.text(f"Files are named by their SHA-256 hashes. {_CAUTION}", "quiet"))
