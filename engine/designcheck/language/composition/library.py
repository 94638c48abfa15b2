"""Finds a rule file from its name or its path."""

import re
from functools import cache
from pathlib import Path

from designcheck import shipped
from designcheck.errors import Place, did_you_mean, input_error
from designcheck.files.project import Project
from designcheck.files.text import decode, read_bytes, shown_path
from designcheck.files.yaml_document import place_of
from designcheck.language.composition.releases import is_reserved_id

SUFFIXES = (".yaml", ".yml", ".json")
_ID = re.compile(r"""^["']?id["']?[ \t]*:[ \t]*["']?([^\s"'#]+)""", re.MULTILINE)
_PART = re.compile(r"^part[ \t]*:[ \t]*true", re.MULTILINE)
_FIT = re.compile(r"^fit[ \t]*:", re.MULTILINE)


@cache
def _built_in() -> dict[str, Path]:
    paths = sorted(shipped.RULES.rglob("*.yaml"))
    return {path.relative_to(shipped.RULES).with_suffix("").as_posix(): path for path in paths}


def is_built_in(path: Path) -> bool:
    return path.is_relative_to(shipped.RULES)


def _text(path: Path) -> str:
    return decode(read_bytes(path), shown_path(path))


def id_of(path: Path) -> str:
    found = _ID.search(_text(path))
    return found[1] if found else ""


def is_rule_set(path: Path) -> bool:
    """Whether the file is a rule file, and not one that is only for including or for fitting."""
    text = _text(path)
    return bool(_ID.search(text)) and not _PART.search(text) and not _FIT.search(text)


class Library:
    """The built-in rule files and those of a project's rule folders, by id."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self.paths = dict(_built_in())
        for folder in project.rule_folders:
            for path in sorted(folder.rglob("*.y*ml")):
                self._add(project.admit(path.name, path.parent, Place(shown_path(path))))
        self.replacements = {self._by_id(old): self._by_id(new) for old, new in project.replacements}
        for _, new in project.replacements:
            if self._by_id(new) in self.replacements:
                cause = f"`{new}` replaces a rule set, and is itself replaced"
                raise input_error(cause, "Name the last one of the chain.", place_of(new))

    def _add(self, path: Path) -> None:
        found = _ID.search(_text(path))
        if not found or (other := self.paths.setdefault(found[1], path)) == path:
            return
        if not is_built_in(other) or is_reserved_id(found[1]):
            cause = f"the id `{found[1]}` already belongs to {shown_path(other)}"
            raise input_error(cause, "Give this rule set an id of its own.", Place(shown_path(path)))
        self.paths[found[1]] = path  # the project may have had the id first

    def rule_sets(self) -> list[str]:
        """The ids that a spec can name."""
        return sorted(name for name, path in self.paths.items() if is_rule_set(path))

    def fit_models(self) -> list[str]:
        return sorted(name for name, path in self.paths.items() if _FIT.search(_text(path)))

    def find(self, reference: str, folder: Path) -> Path:
        """What a rule file in the folder includes. The project's own may build on a set that they replace."""
        if is_built_in(folder):
            return _built_in().get(reference) or self.named(reference, folder)
        path = self.named(reference, folder)
        return path if any(map(folder.is_relative_to, self.project.rule_folders)) else self.replacing(path)

    def replacing(self, path: Path) -> Path:
        """The file that the settings put in place of this one or of a copy of it; or else this one."""
        return self.replacements.get(self.paths.get(id_of(path), path), path) if self.replacements else path

    def named(self, reference: str, folder: Path) -> Path:
        """`folder` is that of the file which holds the reference."""
        is_path = reference.lower().endswith(SUFFIXES) or reference.startswith((".", "/"))
        if is_path and reference not in self.paths:
            return self.project.admit(reference, folder, place_of(reference))
        return self._by_id(reference)

    def _by_id(self, reference: str) -> Path:
        if path := self.paths.get(reference) or self.paths.get(reference.strip().lower()):
            return path
        hint = did_you_mean(reference, self.rule_sets())
        raise input_error(f"there is no rule set `{reference}`", hint, place_of(reference))
