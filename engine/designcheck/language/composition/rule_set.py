"""Merges a rule file and all the files that it includes into one set of definitions."""

import re
from pathlib import Path
from typing import Any, Generic, NamedTuple, TypeVar

from designcheck.errors import Place, Problems, did_you_mean, input_error
from designcheck.files.yaml_document import place_of, placed_text
from designcheck.language import model as m
from designcheck.language.composition import overrides
from designcheck.language.composition.claims import Claims
from designcheck.language.composition.compatibility import adapt
from designcheck.language.composition.definitions import NAMESPACES
from designcheck.language.composition.includes import Loader
from designcheck.language.composition.library import Library, is_built_in
from designcheck.language.composition.locks import Override, column_lock, require_lock_kept, stops_using
from designcheck.language.composition.renaming import Renames
from designcheck.language.composition.rewriting import Name
from designcheck.language.syntax.parser import RESERVED

_D = TypeVar("_D", bound=m.Definition, covariant=True)
# The attribute of `RuleSet` into which each section of a rule file is merged.
_SECTIONS = {**NAMESPACES, "use": "instances"}
_NAMESPACES = tuple(dict.fromkeys(_SECTIONS.values()))
_VALUE_NAME = re.compile(r"[A-Za-z]\w*(\.[A-Za-z]\w*)?", re.ASCII)
_CHECK_NAME = re.compile(r"\w[\w.-]*", re.ASCII)


class Entry(NamedTuple, Generic[_D]):
    """A definition with its overrides applied, and the file and place where it was last defined."""

    definition: _D
    file: m.RuleFile
    place: Place


class RuleSet:
    """The merged definitions of a rule set, by name.

    Inputs, formulas, variables, rows and columns are all in `values`, since no two of them may have one name.
    `files` holds each file after those that it includes, and `top` is the rule set's own file.
    """

    def __init__(
        self, path: Path, library: Library, claims: Claims | None = None, renames: Renames | None = None
    ) -> None:
        """Load and merge the rule file at `path`. Only `used` passes the last two arguments."""
        self.library = library
        self._claims = claims or Claims(Loader(library))
        loader = self._claims.loader
        files, self._instance_renames = adapt(path, self._claims, renames or {})
        self.files = {one: loader.loaded[one]._replace(file=file) for one, file in files.items()}
        self.values: dict[str, Entry[m.Variable | m.Rows]] = {}
        self.tables: dict[str, Entry[m.Table]] = {}
        self.functions: dict[str, Entry[m.Function]] = {}
        self.checks: dict[str, Entry[m.Check]] = {}
        self.diagrams: dict[str, Entry[m.Diagram]] = {}
        self.instances: dict[str, Entry[m.Instance]] = {}
        self._included = loader.included
        self._overrides: list[tuple[Path, Override]] = []
        self._problems = Problems()
        for loaded in self.files:
            self._merge(loaded)
        self._problems.raise_any()
        self._gather_columns()
        self._enforce_locks()
        self._problems.raise_any()
        self.top = self.files[path].file

    def used(self, path: Path) -> "RuleSet":
        """Return the rule set at `path` for one of the instances, with any clashing inputs renamed."""
        return RuleSet(path, self.library, self._claims, self._instance_renames.get(path))

    def overrides_that_drop(self, value: str, since: Path) -> list[Override]:
        """Return the overrides that stop using a value, in users' files that `since` does not include."""
        later = [override for path, override in self._overrides_unknown_to(since) if not is_built_in(path)]
        definitions = {name: entry.definition for name, entry in self._entries().items()} if later else {}
        return [override for override in later if stops_using(override, ("values", value), definitions)]

    def _merge(self, path: Path) -> None:
        """Add the definitions of one file to those of the files before it."""
        file, earlier = self.files[path].file, len(self._overrides)
        for section, namespace in _SECTIONS.items():
            for name, definition in getattr(file, section).items():
                with self._problems.collecting():
                    _require_valid_name(section, name, place_of(name))
                    self._define(namespace, name, Entry(definition, file, place_of(name)), path)
        for name, rows in file.rows.items():
            for column, definition in rows.columns.items():
                with self._problems.collecting():
                    _require_valid_name("columns", column, place_of(column))
                    self._define(
                        "values", f"{name}.{column}", Entry(definition, file, place_of(column)), path
                    )
        for _, override in self._overrides[earlier:]:
            if override.name[0] == "values" and overrides.supplies_value(override.old, override.new):
                self._count_as_given(override.name[1], override.new, path)

    def _hint_for_instance(self, name: str) -> str:
        """If the name is an input that comes from an instance, say how to change it. Otherwise return ""."""
        for instance, (model, _, _) in self.instances.items():
            path = self._claims.loader.instance_path(model)
            if name not in (*model.with_, *model.without) and name in self.used(path).values:
                return (
                    f"It comes from an instance, so write `like: {instance}.{name}` in place of `override`."
                )
        return ""

    def _define(self, namespace: str, name: str, new: Entry[Any], path: Path) -> None:
        """Add one definition, or apply it to the existing one if it is an override or an extension."""
        entries: dict[str, Entry[Any]] = getattr(self, namespace)
        old, extends = entries.get(name), getattr(new.definition, "extend", False)
        rows = entries.get(name.rpartition(".")[0]) if namespace == "values" else None
        if old is None:
            if new.definition.override or extends:
                cause = f"no included rule set defines `{name}`, so there is nothing to change"
                hint = self._hint_for_instance(name) if namespace == "values" else ""
                raise input_error(cause, hint or did_you_mean(name, entries), new.place)
            entries[str(name)] = new
        elif old.file is new.file:
            raise input_error(f"`{name}` is defined twice in this file", "Rename one.", new.place)
        elif lock := next((one for one in (old, rows) if _is_locked_against(one, new.file)), None):
            raise input_error(f"`{name}` is locked by `{lock.file.id}`", "Remove this definition.", new.place)
        elif extends:
            table = overrides.extended(old.definition, new.definition, new.place)
            entries[name] = (new if table.locked else old)._replace(definition=table)
        elif not new.definition.override or not self._may_override(self._path_of(old.file), new, path):
            hint = f"Rename it; or include `{old.file.id}` in this file and add `override:` with the reason."
            raise input_error(f"`{name}` is already defined by `{old.file.id}`", hint, new.place)
        else:
            merged = overrides.overridden(old.definition, new.definition, old.file)
            entries[name] = new._replace(definition=merged)
            self._overrides.append((path, Override((namespace, name), old.definition, merged, new.place)))

    def _may_override(self, old: Path, new: Entry[Any], path: Path) -> bool:
        # A file may override only what it includes. The exception is for two built-in files that a user
        # includes side by side, and that each add cases to the same formula of a third file.
        side_by_side = is_built_in(old) and is_built_in(path) and overrides.adds_cases(new.definition)
        return old in self._included[path] or side_by_side

    def _path_of(self, file: m.RuleFile) -> Path:
        # Copies of a file share one `id` object. Equal ids are not enough, since a user's file may have the
        # id of a later built-in file.
        return next(path for path, loaded in self.files.items() if loaded.file.id is file.id)

    def _count_as_given(self, name: str, definition: m.Definition, path: Path) -> None:
        """Make the included files treat a value that an override supplies as if the spec had given it."""
        if isinstance(definition, m.Formula):
            self._constrain(path, *overrides.bounds_as_constraints(name, definition))
        values = {name: entry.definition for name, entry in self.values.items()}
        for entries in (getattr(self, namespace) for namespace in _NAMESPACES):
            for other, entry in entries.items():
                if self._path_of(entry.file) in self._included[path]:
                    changed = overrides.counted_as_given(entry.definition, name, values)
                    entries[other] = entry._replace(definition=changed)

    def _constrain(self, path: Path, *constraints: m.Constraint) -> None:
        file = self.files[path].file
        file = file.model_copy(update={"constraints": [*file.constraints, *constraints]})
        self.files[path] = self.files[path]._replace(file=file)

    def _gather_columns(self) -> None:
        """Update the `columns` of each set of rows from the merged definitions.

        An override lists only the columns that it changes, and a column that became a formula is removed.
        """
        for name, entry in self.values.items():
            if isinstance(rows := entry.definition, m.Rows):
                columns = {
                    placed_text(column.partition(".")[2], one.place): one.definition
                    for column, one in self.values.items()
                    if column.startswith(f"{name}.") and isinstance(one.definition, m.Input)
                }
                self.values[name] = entry._replace(definition=rows.model_copy(update={"columns": columns}))

    def _enforce_locks(self) -> None:
        """Refuse overrides that get around a lock, and add a constraint for each locked column."""
        entries = self._entries()
        definitions = {name: entry.definition for name, entry in entries.items()}
        for name, (definition, file, _) in entries.items():
            if not definition.locked:
                continue
            locker = self._path_of(file)
            if "." in name[1] and isinstance(definition, m.Input) and definition.default:
                self._constrain(locker, column_lock(name[1], definition, file.id))
            for _, override in self._overrides_unknown_to(locker):
                with self._problems.collecting():
                    require_lock_kept(name, file.id, override, definitions)

    def _entries(self) -> dict[Name, Entry[Any]]:
        return {
            (namespace, name): entry
            for namespace in _NAMESPACES
            for name, entry in getattr(self, namespace).items()
        }

    def _overrides_unknown_to(self, path: Path) -> list[tuple[Path, Override]]:
        """Return the overrides in all files but the one at `path` and those that it includes."""
        return [one for one in self._overrides if one[0] != path and one[0] not in self._included[path]]


def _is_locked_against(entry: Entry[Any] | None, file: m.RuleFile) -> bool:
    """Return whether another file has locked the entry."""
    return entry is not None and entry.definition.locked and entry.file is not file


def _require_valid_name(section: str, name: str, place: Place) -> None:
    if section in ("checks", "diagrams"):
        if not _CHECK_NAME.fullmatch(name):
            raise input_error(f"`{name}` cannot be a name", "Use letters, digits and `-`.", place)
    elif name in RESERVED or not _VALUE_NAME.fullmatch(name) or ("." in name and section != "formulas"):
        hint = "Use letters, digits and `_`, start with a letter, and avoid the language's own words."
        raise input_error(f"`{name}` cannot be a name", hint, place)
