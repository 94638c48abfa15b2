"""Reads a project's settings from `designcheck.toml`, or from `[tool.designcheck]` in `pyproject.toml`."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple, get_args

from designcheck.errors import InputError, Place, did_you_mean, input_error
from designcheck.files.project import (
    SETTINGS_FILES,
    DataPath,
    Project,
    project_root,
    repository_root,
    unfetched_submodules,
)
from designcheck.files.text import decode, read_bytes, shown_path
from designcheck.files.yaml_document import placed_text
from designcheck.specs.columns.table_options import FILE_KEYS
from designcheck.specs.report_settings import ReportSettings, read_report_settings
from designcheck.units.display import System

_KEYS = ("rules", "specs", "units", "strict", "replace", "tables", "report")


class Config(NamedTuple):
    """A project's settings.

    - `project`: the folders that specs may read from, and the rule sets that are replaced.
    - `specs`: the files and folders to check when the command line names none.
    - `units`: the system of units to show results in, or None for the units that the rules declare.
    - `strict`: true if a warning fails the run.
    - `file`: the file that the settings came from, or None if there is none.
    """

    project: Project
    specs: tuple[Path, ...] = ()
    units: System | None = None
    strict: bool = False
    report: ReportSettings = ReportSettings()
    file: Path | None = None


def find_config(folder: Path, allow_outside: bool = False) -> Config:
    """Return the nearest settings from `folder` upwards, within its repository, or else the defaults."""
    folder = folder.resolve()
    for path in _settings_files(folder):
        if config := _SettingsFile(path, allow_outside).config():
            return config
    return Config(Project(None if allow_outside else project_root(folder)))


def _settings_files(folder: Path) -> Iterator[Path]:
    """Yield the files that may hold settings, from `folder` up to the top of its repository."""
    for parent in (folder, *folder.parents):
        yield from (path for name in SETTINGS_FILES if (path := parent / name).is_file())
        if (parent / ".git").exists():
            break


class _SettingsFile:
    """Parses and validates one settings file."""

    def __init__(self, path: Path, allow_outside: bool) -> None:
        self.path = path
        self.allow_outside = allow_outside
        if path.is_symlink() and not allow_outside:
            parent = path.parent
            Project(repository_root(parent) or parent).admit(path.name, parent, Place(shown_path(path)))
        self.text = decode(read_bytes(path), shown_path(path))

    def config(self) -> Config | None:
        """Return the file's settings, or None for a `pyproject.toml` that has none for designcheck."""
        own_file = self.path.name == "designcheck.toml"
        if not own_file and not re.search(
            r"^\s*(\[\s*)?(tool\s*\.\s*)?\W?designcheck\b", self.text, re.MULTILINE
        ):
            return None
        document = self._parse_toml()
        tool = document.get("tool")
        settings = tool.get("designcheck") if isinstance(tool, dict) else None
        if own_file and (settings is None or len(document) > 1):
            settings = document
        return self._validate(settings) if isinstance(settings, dict) else None

    def _parse_toml(self) -> dict[str, Any]:
        import tomllib

        try:
            return tomllib.loads(self.text)
        except (tomllib.TOMLDecodeError, RecursionError) as error:
            where = re.search(r"line (\d+), column (\d+)", str(error))
            place = Place(shown_path(self.path), *map(int, where.groups() if where else ()))
            raise input_error(f"this is not valid TOML: {error}", 'Write `key = "value"`.', place) from None

    def _place(self, key: str) -> Place:
        """Find the line that sets a key. The text is searched, because tomllib reports no positions."""
        found = re.search(rf"""^[ \t]*["']?{re.escape(key)}["']?[ \t]*=""", self.text, re.MULTILINE)
        return Place(shown_path(self.path), self.text.count("\n", 0, found.start()) + 1 if found else 1, 1)

    def _error(self, key: str, cause: str, hint: str) -> InputError:
        return input_error(f"`{key}` {cause}", hint, self._place(key))

    def _validate(self, settings: dict[str, Any]) -> Config:
        for key in settings:
            if key not in _KEYS:
                raise self._error(key, "is not a setting", did_you_mean(key, _KEYS))
        if settings.get("units", "si") not in get_args(System):
            raise self._error("units", "is not a system of units", 'Write "si" or "us".')
        if not isinstance(settings.get("strict", False), bool):
            raise self._error(
                "strict", "is neither true nor false", "Write `true` or `false`, without quotes."
            )
        folders = self._paths("rules", settings.get("rules", []))
        if files := [folder for folder in folders if not folder.is_dir()]:
            raise self._error(
                "rules", f"names {shown_path(files[0])}, which is not a folder", "Name its folder."
            )
        for folder in folders:
            if not any(folder.iterdir()) and folder in unfetched_submodules(
                repository_root(folder) or folder
            ):
                cause = f"names the submodule `{shown_path(folder)}`, which was never fetched"
                raise self._error("rules", cause, "Run `git submodule update --init --recursive`.")
        replacements = self._replacements(settings.get("replace", {}))
        tables = tuple(self._tables(settings.get("tables", {})))
        project = Project(None if self.allow_outside else self.path.parent, folders, replacements, tables)
        if settings.get("replace") != {}:
            project = self._with_outer_replacements(project)
        specs = self._paths("specs", settings.get("specs", []))
        report = read_report_settings(settings.get("report", {}), self._error, self._paths)
        units, strict = settings.get("units"), settings.get("strict", False)
        return Config(project, specs, units, strict, report, self.path)

    def _with_outer_replacements(self, project: Project) -> Project:
        """Add the `replace` of the settings further up, and the rule folders that it needs.

        Otherwise a settings file that only chooses the units would switch off the house rules below it.
        """
        further_up = [path for path in _settings_files(self.path.parent) if path.parent != self.path.parent]
        # Errors in settings that replace nothing do not concern this folder, so those are not parsed.
        if not any(b"replace" in read_bytes(path) for path in further_up):
            return project
        outer = find_config(self.path.parent.parent, self.allow_outside).project
        own = dict(project.replacements)
        if not (kept := tuple(pair for pair in outer.replacements if pair[0] not in own)):
            return project
        folders = tuple(dict.fromkeys([*project.rule_folders, *outer.rule_folders]))
        return project._replace(rule_folders=folders, replacements=project.replacements + kept)

    def _replacements(self, value: object) -> tuple[tuple[str, str], ...]:
        if not (isinstance(value, dict) and all(isinstance(name, str) for name in value.values())):
            hint = 'Write `replace = {"fatigue/member" = "house/shaft"}`.'
            raise self._error("replace", "is not a table of rule sets", hint)
        inline = self._place("replace")
        places = {old: max(inline, self._place(old)) for old in value}
        return tuple(
            (placed_text(old, places[old]), placed_text(new, places[old])) for old, new in value.items()
        )

    def _tables(self, value: object) -> Iterator[tuple[str, DataPath]]:
        """Yield each table's name with each of the data files that `[tables]` names for it."""
        hint = 'Under `[tables]`, write a line such as `bearing_catalogue = "bearings.csv"`.'
        if not isinstance(value, dict):
            raise self._error("tables", "is not a table of data files", hint)
        parent = self.path.parent
        repository = Project(None if self.allow_outside else repository_root(parent) or parent)
        for table, files in value.items():
            place = max(self._place("tables"), self._place(table))
            for file in files if isinstance(files, list) else [files]:
                keys = file if isinstance(file, dict) else {"file": file}
                for key in keys.keys() - FILE_KEYS:
                    raise input_error(f"`{table}` has no key `{key}`", did_you_mean(key, FILE_KEYS), place)
                if not isinstance(keys.get("file"), str):
                    raise input_error(f"`{table}` does not name a file", hint, place)
                options = {key: str(text) for key, text in keys.items() if key != "file"}
                yield table, DataPath(str(repository.admit(keys["file"], parent, place)), **options)

    def _paths(self, key: str, value: object) -> tuple[Path, ...]:
        """Resolve the path or list of paths under `key`. Each must exist and be inside the repository."""
        names: list[Any] = value if isinstance(value, list) else [value]
        if not all(isinstance(name, str) and "\0" not in name for name in names):
            raise self._error(key, "is not a list of paths", f'Write `{key} = ["{key}"]`.')
        parent = self.path.parent
        # The settings may be as untrusted as a spec, so their paths may not leave the repository.
        top = repository_root(parent) or parent
        paths = tuple((parent / name).resolve() for name in names)
        for name, path in zip(names, paths, strict=True):
            if not (self.allow_outside or path.is_relative_to(top)):
                hint = "Move it into the project, or pass --allow-outside."
                raise self._error(key, f"names `{name}`, which lies outside the project", hint)
            if not path.exists():
                raise self._error(
                    key, f"names `{name}`, which does not exist", "Give the path from this file."
                )
        return paths
