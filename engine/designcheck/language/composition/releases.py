"""What the built-in rule files defined in each release.

A user's rule file does not say which release it was written for. These records tell which built-in names its
author could have seen. `tools/record_release.py` writes one file for each release into `release_records/`,
and that file is never changed afterwards. A warm check reads them only if a user's file has a built-in id.
"""

import json
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

RECORDS = Path(__file__).with_name("release_records")


class TableRecord(NamedTuple):
    """The layout of a table. `rows` holds the cells of the key columns, once for each different key."""

    columns: Sequence[str]
    keys: Sequence[str]
    band: str
    rows: Sequence[Sequence[str]]


class FileRecord(NamedTuple):
    """What one rule file defines. Only `inputs` also covers the files that it includes or uses."""

    id: str
    include: Sequence[str] = ()
    # The names in each namespace: values, tables, functions, checks and diagrams.
    names: Mapping[str, Sequence[str]] = {}
    # The values that a spec may give, including those that come from included files and from instances.
    inputs: Sequence[str] = ()
    # The choices of a value: a list of words, or the `table.column` that holds them.
    choices: Mapping[str, Sequence[str] | str] = {}
    tables: Mapping[str, TableRecord] = {}


class Release(NamedTuple):
    """The built-in rule files of one release, by id."""

    version: str
    files: Mapping[str, FileRecord]
    # False for a release whose rule language did not have `use`.
    has_instances: bool = True
    # False for a release that let a user's row replace any row of the tables that were new in it.
    protects_rows: bool = True

    def with_includes(self, ids: Iterable[str]) -> list[FileRecord]:
        """Return those of the files that this release has, each after all the files that it includes."""
        found: dict[str, FileRecord] = {}

        def add(name: str) -> None:
            if name in self.files and name not in found:
                for included in self.files[name].include:
                    add(included)
                found[name] = self.files[name]

        for name in ids:
            add(name)
        return list(found.values())

    def defines(self, rule_file: str, namespace: str, name: str) -> bool:
        """Return whether the rule file, or a file that it includes, defines the name."""
        return any(name in file.names.get(namespace, ()) for file in self.with_includes([rule_file]))

    def has_input(self, rule_file: str, name: str) -> bool:
        """Return whether a spec may give the name to the rule set."""
        return rule_file in self.files and name in self.files[rule_file].inputs

    def tables(self, ids: Iterable[str]) -> dict[str, TableRecord]:
        """Return the tables of these rule files and of the files that they include."""
        return {name: table for file in self.with_includes(ids) for name, table in file.tables.items()}

    def choices(self, ids: Sequence[str]) -> dict[str, list[str]]:
        """Return the choices of each value in these rule files and in the files that they include."""
        tables = self.tables(ids)
        choices = {name: words for file in self.with_includes(ids) for name, words in file.choices.items()}
        return {
            name: _key_column(words, tables) if isinstance(words, str) else list(words)
            for name, words in choices.items()
        }


def _key_column(reference: str, tables: Mapping[str, TableRecord]) -> list[str]:
    """Return the words in a `table.column`. Only key columns are recorded, so any other column has none."""
    name, _, column = reference.partition(".")
    table = tables.get(name)
    if not table or column not in table.keys:
        return []
    return list(dict.fromkeys(row[table.keys.index(column)] for row in table.rows))


@cache
def past_releases() -> tuple[Release, ...]:
    """Return the recorded releases, oldest first."""
    return tuple(map(_read_release, sorted(RECORDS.glob("*.jsonl"))))


def is_reserved_id(rule_file: str) -> bool:
    """Return whether a user's rule file is forbidden this id, because the first release already had it.

    Ids that were built in later are not reserved, since a user may have chosen them before that.
    """
    return rule_file in past_releases()[0].files


def _read_release(path: Path) -> Release:
    """Read a record. Its first line describes the release, and each further line describes one rule file."""
    header, *files = map(json.loads, path.read_bytes().splitlines())
    return Release(files={file["id"]: _file_record(file) for file in files}, **header)


def _file_record(fields: dict[str, Any]) -> FileRecord:
    tables = {name: TableRecord(**table) for name, table in fields.get("tables", {}).items()}
    return FileRecord(**fields)._replace(tables=tables)
