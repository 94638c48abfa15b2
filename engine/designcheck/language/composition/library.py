"""Finds a rule file by its id or its path.

Files are searched with patterns and are not parsed, so that a warm check need not load the rule file parser.
"""

import re
from copy import copy
from functools import cache
from pathlib import Path

from designcheck import shipped
from designcheck.errors import Place, did_you_mean, input_error
from designcheck.files.project import Project
from designcheck.files.text import decode, read_bytes, shown_path
from designcheck.files.yaml_document import place_of
from designcheck.language.composition.releases import is_reserved_id
from designcheck.language.lookup_tables import RowReader

SUFFIXES = (".yaml", ".yml", ".json")
_ID = re.compile(r"""^["']?id["']?[ \t]*:[ \t]*["']?([^\s"'#]+)""", re.MULTILINE)
_PART = re.compile(r"^part[ \t]*:[ \t]*true", re.MULTILINE)
_FIT = re.compile(r"^fit[ \t]*:", re.MULTILINE)


@cache
def _built_in() -> dict[str, Path]:
    """Return the path of each built-in rule file by its id, such as `shaft/stepped`."""
    # Every check waits for this, and `Path.relative_to` would take several times as long as the search.
    start = len(shipped.RULES.as_posix()) + 1
    return {
        path.as_posix()[start:].removesuffix(".yaml"): path for path in sorted(shipped.RULES.rglob("*.yaml"))
    }


def is_built_in(path: Path) -> bool:
    return path.is_relative_to(shipped.RULES)


def _text(path: Path) -> str:
    return decode(read_bytes(path), shown_path(path))


def id_of(path: Path) -> str:
    """Return the `id` that the file declares, or an empty string if it has none."""
    found = _ID.search(_text(path))
    return found[1] if found else ""


def is_rule_set(path: Path) -> bool:
    """Return whether a spec can name this file. It cannot name a `part`, or a model for `designcheck fit`."""
    text = _text(path)
    return bool(_ID.search(text)) and not _PART.search(text) and not _FIT.search(text)


class Library:
    """The rule files that a project can name by id: the built-in ones, and those in its rule folders.

    `read_rows` reads the data files of lookup tables. It is passed in, because it belongs to a higher layer.
    """

    def __init__(self, project: Project, read_rows: RowReader | None = None) -> None:
        self.project, self.read_rows = project, read_rows
        self.paths = dict(_built_in())
        self._replaces_in_built_ins = True
        for folder in project.rule_folders:
            for path in sorted(folder.rglob("*.y*ml")):
                self._add(project.admit(path.name, path.parent, Place(shown_path(path))))
        self.replacements = {self._by_id(old): self._by_id(new) for old, new in project.replacements}
        for _, new in project.replacements:
            if self._by_id(new) in self.replacements:
                cause = f"`{new}` replaces a rule set, and is itself replaced"
                raise input_error(cause, "Name the last one of the chain.", place_of(new))

    def _add(self, path: Path) -> None:
        """Register one of the project's files under its id, if it has one."""
        found = _ID.search(_text(path))
        if not found or (other := self.paths.setdefault(found[1], path)) == path:
            return
        if not is_built_in(other) or is_reserved_id(found[1]):
            cause = f"the id `{found[1]}` already belongs to {shown_path(other)}"
            raise input_error(cause, "Give this rule set an id of its own.", Place(shown_path(path)))
        self.paths[found[1]] = path  # the project may have used this id before a release took it

    def rule_sets(self) -> list[str]:
        """Return the ids that a spec can name under `rules`."""
        return sorted(name for name, path in self.paths.items() if is_rule_set(path))

    def fit_models(self) -> list[str]:
        """Return the ids of the models that `designcheck fit` can use."""
        return sorted(name for name, path in self.paths.items() if _FIT.search(_text(path)))

    def for_rule_set(self, path: Path) -> "Library":
        """Return the library in which to compile the rule set at `path`.

        A house rule gets the built-in files as they are, since it may be what replaces one of them.
        """
        if not self._is_house_rule(path):
            return self
        library = copy(self)
        library._replaces_in_built_ins = False
        return library

    def _is_house_rule(self, path: Path) -> bool:
        return any(map(path.is_relative_to, self.project.rule_folders))

    def find(self, reference: str, folder: Path) -> Path:
        """Return the file that an `include` or a `use` refers to, when it is written in a file in `folder`.

        A file in the project's rule folders is not affected by the `replace` setting, so that a house rule
        can include the rule set that it replaces. A built-in file is: `fatigue/shaft` includes the house rule
        that replaces `fatigue/member`.
        """
        if is_built_in(folder):
            path = _built_in().get(reference) or self.named(reference, folder)
            house = self.replacements.get(path, path)
            return house if self._replaces_in_built_ins and not is_built_in(house) else path
        path = self.named(reference, folder)
        return path if self._is_house_rule(folder) else self.replacing(path)

    def replacing(self, path: Path) -> Path:
        """Return the file that the `replace` setting puts in place of this one, or this one if there is none.

        The file is recognised by its id, so a copy of a replaced file is replaced too.
        """
        return self.replacements.get(self.paths.get(id_of(path), path), path) if self.replacements else path

    def named(self, reference: str, folder: Path) -> Path:
        """Return the file with this id or path, without applying `replace`. A path starts at `folder`."""
        is_path = reference.lower().endswith(SUFFIXES) or reference.startswith((".", "/"))
        if is_path and reference not in self.paths:
            return self.project.admit(reference, folder, place_of(reference))
        return self._by_id(reference)

    def _by_id(self, reference: str) -> Path:
        if path := self.paths.get(reference) or self.paths.get(reference.strip().lower()):
            return path
        hint = did_you_mean(reference, self.rule_sets())
        raise input_error(f"there is no rule set `{reference}`", hint, place_of(reference))
