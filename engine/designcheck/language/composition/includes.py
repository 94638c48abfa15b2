"""Reads a rule file together with all the files that it includes."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from designcheck import limits
from designcheck.errors import input_error
from designcheck.files.text import content_digest, read_bytes
from designcheck.files.yaml_document import place_of
from designcheck.language import model as m
from designcheck.language.composition.library import Library, is_built_in
from designcheck.language.composition.releases import is_reserved_id
from designcheck.language.rule_file import parse_rule_file


class Loaded(NamedTuple):
    """A parsed rule file. `includes` pairs each entry of its `include` with the path of that file."""

    file: m.RuleFile
    digest: str
    includes: tuple[tuple[str, str], ...]


class Loader:
    """Reads the files of a rule set and of its instances. Each file is parsed only once."""

    def __init__(self, library: Library) -> None:
        self.library = library
        self.loaded: dict[Path, Loaded] = {}
        # For each file, all the files that it includes, directly or through others.
        self.included: dict[Path, dict[Path, None]] = {}

    def files(self, path: Path) -> dict[Path, m.RuleFile]:
        """Return the rule file and all that it includes. Each file comes after the files that it includes."""
        self._load(path, ())
        files = {one: self.loaded[one].file for one in (*self.included[path], path)}
        _require_distinct_ids(files)
        return files

    def instance_path(self, instance: m.Instance) -> Path:
        """Return the path of the rule file that an instance applies."""
        return self.library.find(instance.rules, Path(place_of(instance.rules).file or "").parent)

    def _load(self, path: Path, chain: tuple[Path, ...]) -> None:
        """Load a file and its includes. `chain` holds the files that are waiting for it, outermost first."""
        if path in self.loaded:
            return
        content = read_bytes(path)
        file = parse_rule_file(content, str(path))
        includes = list(self._load_includes(file, (*chain, path)))
        self.included[path] = {one: None for _, other in includes for one in (*self.included[other], other)}
        found = tuple((str(reference), str(other)) for reference, other in includes)
        self.loaded[path] = Loaded(file, content_digest(content), found)

    def _load_includes(self, file: m.RuleFile, chain: tuple[Path, ...]) -> Iterator[tuple[str, Path]]:
        for reference in file.include:
            other = self.library.find(reference, chain[-1].parent)
            if other in chain:
                cycle = " -> ".join(link.name for link in (*chain[chain.index(other) :], other))
                raise input_error(f"the includes form a cycle: {cycle}", "Remove one.", place_of(reference))
            if len(chain) > limits.INCLUDE_DEPTH:
                cause = f"includes are nested deeper than the limit of {limits.INCLUDE_DEPTH}"
                raise input_error(cause, "Include the files side by side.", place_of(reference))
            self._load(other, chain)
            yield reference, other


def _require_distinct_ids(files: dict[Path, m.RuleFile]) -> None:
    """Raise InputError if two files have the same id.

    A user's file may share the id of a built-in file that the first release did not have, because the user
    may have chosen that id first.
    """
    seen: set[tuple[str, bool]] = set()
    for path, file in files.items():
        built_in = is_built_in(path)
        if (file.id, built_in) in seen or ((file.id, not built_in) in seen and is_reserved_id(file.id)):
            cause = f"the id `{file.id}` already belongs to another rule set"
            hint = "Give this one an id of its own, such as `house/shaft`."
            raise input_error(cause, hint, place_of(file.id))
        seen.add((file.id, built_in))
