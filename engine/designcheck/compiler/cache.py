"""Stores plans on disk, so that a check does not have to compile its rules again.

A cache file that is damaged or cannot be written is never an error. The rules are then compiled afresh.
"""

import hashlib
import io
import os
import pickle
from contextlib import suppress
from fractions import Fraction
from functools import cache, lru_cache
from itertools import chain
from pathlib import Path
from typing import Any

from designcheck.compiler import plan as plan_module
from designcheck.compiler.plan import Plan
from designcheck.errors import NOWHERE, InputError, Place, input_error
from designcheck.files.output import write_whole
from designcheck.files.project import DataPath
from designcheck.files.text import content_digest, file_digest, read_bytes
from designcheck.language.composition.library import Library
from designcheck.language.lookup_tables import TableFile
from designcheck.language.syntax import tree

# A program that calls `check` many times gets the same plan again, as long as its files are unchanged.
KEPT_PLANS = 16
_Tables = tuple[tuple[str, DataPath], ...]
_DATA_TYPES = {
    (kind.__module__, kind.__name__): kind
    for kind in (*vars(plan_module).values(), *vars(tree).values(), Fraction, float, DataPath)
    if isinstance(kind, type) and issubclass(kind, tuple | Fraction | float | plan_module.Steps)
}


class _DataOnly(pickle.Unpickler):
    """An unpickler that builds only the plan's record types, so that a cache file cannot run code."""

    def find_class(self, module: str, name: str) -> Any:
        return _DATA_TYPES[module, name]


def cache_folder() -> Path:
    if chosen := os.environ.get("DESIGNCHECK_CACHE_DIR"):
        return Path(chosen)
    import platformdirs

    return platformdirs.user_cache_path("designcheck", appauthor=False)


@cache
def _code_digest(*folders: str) -> bytes:
    """Return a hash of the source code in these folders, so that a changed engine uses no old plan."""
    package = Path(__file__).parents[1]
    listings = chain([next(os.walk(package))], *(os.walk(package / folder) for folder in folders))
    files = [
        (place, name) for place, _, names in listings for name in names if name.endswith((".py", ".json"))
    ]
    return hashlib.sha256(b"".join(Path(*file).read_bytes() for file in sorted(files))).digest()


def load_plan(path: Path, library: Library, scratch: Path | None = None) -> Plan:
    """Return the plan of a rule file. It comes from the cache if none of its source files has changed.

    A plan that holds rows from the settings' data files is stored apart, so that other projects can keep
    theirs. One that is made from files in the temporary folder `scratch` is not stored.
    """
    tables = library.project.tables
    for settings in dict.fromkeys([tables, ()]):
        plan = _stored_plan(_cache_file(path, settings), library.for_rule_set(path))
        if plan and (settings or not _takes_rows(plan, tables)):
            return plan
    plan = compile_plan(path, library)
    files = [*(source.path for source in plan.sources), *(file.data.path for file in plan.data_files)]
    if not (scratch and any(Path(file).is_relative_to(scratch) for file in files)):
        stored = _cache_file(path, tables if _takes_rows(plan, tables) else ())
        with suppress(OSError, InputError):
            stored.parent.mkdir(parents=True, exist_ok=True)
            content = pickle.dumps((_deduplicated(plan), _reader_digest(plan)), pickle.HIGHEST_PROTOCOL)
            write_whole(stored, _checksum(stored, content) + content)
    return plan


def _deduplicated(plan: Plan) -> Plan:
    """Return a copy of the plan in which equal records are one object, which is stored and loaded once.

    Instances and functions repeat many trees, so this halves the time to load a large plan.
    """
    by_content: dict[tuple[object, ...], Any] = {}
    by_id: dict[int, Any] = {}

    def shared(part: Any) -> Any:
        if isinstance(part, tuple):
            if id(part) not in by_id:
                # Records of two types may be equal as tuples, so the key has the type too.
                fields = [shared(field) for field in part]
                copy = tuple.__new__(type(part), fields)
                by_id[id(part)] = by_content.setdefault((type(part), *map(id, fields)), copy)
            return by_id[id(part)]
        if isinstance(part, str):
            return by_content.setdefault((type(part), part), part)
        if isinstance(part, float):  # Unlike `==`, the text tells 0.0 from -0.0.
            return by_content.setdefault((float, part.hex()), part)
        return type(part)({key: shared(one) for key, one in part.items()}) if isinstance(part, dict) else part

    copy: Plan = shared(plan)
    return copy


def _takes_rows(plan: Plan, tables: _Tables) -> bool:
    """Return whether the settings name a data file for a table of the plan, or of one of its instances."""
    return any(name == own.rpartition(".")[2] for name, _ in tables for own in plan.tables)


def _cache_file(path: Path, tables: _Tables) -> Path:
    compiler = _code_digest("compiler", "files", "language", "units")
    key = hashlib.sha256(compiler + os.fsencode(path) + ascii(tables).encode()).hexdigest()[:32]
    return cache_folder() / f"{path.stem[:40]}-{key}.plan"


def _reader_digest(plan: Plan) -> bytes:
    """Return a hash of the code that read the plan's data files. Most plans have none, and save that time."""
    return _code_digest("data", "specs/columns") if plan.data_files else b""


def _checksum(stored: Path, content: bytes) -> bytes:
    return hashlib.sha256(os.fsencode(stored.name) + content).digest()


def _stored_plan(stored: Path, library: Library) -> Plan | None:
    # A damaged file can raise any exception, and the answer is always to compile again.
    with suppress(Exception):
        content = read_bytes(stored, 2**30)
        if _checksum(stored, content[32:]) == content[:32]:
            plan, reader = _unpickled(content[32:])
            if reader == _reader_digest(plan) and _is_current(plan, library):
                return plan
    return None


@lru_cache(maxsize=KEPT_PLANS)
def _unpickled(content: bytes) -> tuple[Plan, bytes]:
    loaded: tuple[Plan, bytes] = _DataOnly(io.BytesIO(content)).load()
    return loaded


def compile_plan(path: Path, library: Library) -> Plan:
    """Compile a rule file without the cache. The compiler is imported here because it is slow to load."""
    from designcheck.compiler.build import build_plan
    from designcheck.language.composition.rule_set import RuleSet

    try:
        return build_plan(RuleSet(path, library.for_rule_set(path)))
    except RecursionError:
        raise input_error("the formulas are nested too deeply", "Simplify them.", Place(str(path))) from None


def _is_current(plan: Plan, library: Library) -> bool:
    """Tell whether the plan's files are unchanged, and each include still leads to the same file."""
    # Start with the outermost file, so that `library.find` has approved each included path before it is read.
    rules = all(
        content_digest(read_bytes(Path(source.path))) == source.digest
        and all(str(library.find(name, Path(source.path).parent)) == found for name, found in source.includes)
        for source in reversed(plan.sources)
    )
    return rules and all(_is_unchanged(file, library) for file in plan.data_files)


def _is_unchanged(file: TableFile, library: Library) -> bool:
    """Tell whether a data file is unchanged, and the rule file that names it still leads to it."""
    path = Path(file.data.path)
    if file.named_in and path != library.project.admit(file.name, Path(file.named_in).parent, NOWHERE):
        return False
    return file_digest(path) == file.digest
