"""Loads the rule sets and the load cases of specs."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from designcheck.compiler.cache import KEPT_PLANS, load_plan
from designcheck.compiler.plan import Plan
from designcheck.errors import InputError, Place, Problem, Problems, did_you_mean, input_error
from designcheck.evaluation.links.variables import Valuation
from designcheck.evaluation.program import Program
from designcheck.files.project import DataPath
from designcheck.files.text import shown_path
from designcheck.files.yaml_document import place_of
from designcheck.language.composition.library import Library, id_of
from designcheck.language.lookup_tables import DataColumn, FileRows, Table
from designcheck.specs.binding import BoundInputs, bind
from designcheck.specs.config import Config
from designcheck.specs.finder import SpecFinder
from designcheck.specs.finder import SpecSource as SpecSource
from designcheck.specs.inputs.ambiguity import refuse_thousands_points
from designcheck.specs.spec import Spec

if TYPE_CHECKING:
    from designcheck.gate.links.linked_spec import LinkedSpec
    from designcheck.gate.links.loader import Loader

_recent_programs: dict[Path, Program] = {}


class LoadCase(NamedTuple):
    """One case of a spec. A spec without cases has a single one, whose name is None.

    `given` and `base` have one item for each of the `programs`. `given` holds the inputs of this case, and
    `base` holds the spec's `inputs` before the case changes them.

    For a spec with formulas, `linked` has its links, and `unread` its parameters and links that nothing
    reads. `valuation` holds the candidates of a search or a table, if there are any.
    """

    name: str | None
    place: Place
    programs: tuple[Program, ...]
    given: BoundInputs
    base: BoundInputs
    linked: "LinkedSpec | None" = None
    unread: Mapping[str, Problem] = {}
    valuation: Valuation | None = None

    def blamed(self, problems: Iterable[Problem]) -> InputError:
        """Return an error in which each of the problems begins with the name of this case."""
        prefix = "" if self.name is None else f"case `{self.name}`: "
        return InputError(*(problem._replace(cause=prefix + problem.cause) for problem in problems))


def as_checked(spec: Spec, cases: Sequence[LoadCase]) -> Spec:
    """Return the spec with the cases that its links bring, and with a hash that covers those links."""
    return cases[0].linked.as_checked if cases and cases[0].linked else spec


def require_case(spec: Spec, name: str | None) -> None:
    """Refuse the name of a case that the spec does not have. None stands for all its cases."""
    if name is not None and name not in spec.cases:
        raise input_error(f"there is no case `{name}`", did_you_mean(name, spec.cases), spec.place)


def _read_lookup_rows(data: DataPath, table: Table, columns: Sequence[DataColumn]) -> FileRows:
    # Imported here, because a cached plan already holds these rows.
    from designcheck.specs.columns.lookup_rows import read_lookup_rows

    return read_lookup_rows(data, table, columns)


def _program_of(path: Path, plan: Plan) -> Program:
    """Return a program for the plan. That of an earlier run is reused, since its steps are linked already."""
    program = _recent_programs.get(path)
    if program is None or program.plan is not plan:
        if len(_recent_programs) >= KEPT_PLANS:
            _recent_programs.clear()
        program = _recent_programs[path] = Program(plan)
    return program


class Workspace(SpecFinder):
    """Holds what the specs of one run share: settings, rule libraries and compiled rule sets.

    `scratch` is a temporary folder. Plans that are made from files in it are not written to the cache.
    """

    def __init__(self, allow_outside: bool = False, scratch: Path | None = None) -> None:
        super().__init__(allow_outside)
        self.scratch = scratch
        self._libraries: dict[Config, Library] = {}
        self._programs: dict[tuple[Library, Path], Program | InputError] = {}

    def files_read(self) -> list[Path]:
        """Return every spec, data, rule and settings file read so far, so that no output overwrites one."""
        plans = [program.plan for program in self._programs.values() if isinstance(program, Program)]
        return [
            *map(Path, self._input_files),
            *(path for _, path in self._programs),
            *(Path(source.path) for plan in plans for source in plan.sources),
            *(Path(file.data.path) for plan in plans for file in plan.data_files),
            *{config.file for config in self._configs.values() if config.file},
        ]

    def misspelt_tables(self) -> Iterator[Problem]:
        """Warn of each name under `[tables]` that no loaded rule set has, if one has nearly that name."""
        for config, library in self._libraries.items():
            if not (config.project.tables and config.file):
                continue
            programs = (one for (own, _), one in self._programs.items() if own is library)
            plans = (one.plan for one in programs if isinstance(one, Program))
            known = {name.rpartition(".")[2] for plan in plans for name in plan.tables}
            for name in sorted(dict(config.project.tables).keys() - known):
                from difflib import get_close_matches

                for close in get_close_matches(name.casefold(), known, n=1, cutoff=0.85):
                    cause = f"no rule set of these specs has a table `{name}`, so its file is not read"
                    yield Problem(cause, f"Did you mean `{close}`?", Place(shown_path(config.file)))

    def library(self, folder: Path = Path()) -> Library:
        config = self.config(folder)
        if config not in self._libraries:
            self._libraries[config] = Library(config.project, _read_lookup_rows)
        return self._libraries[config]

    def program(self, reference: str, folder: Path = Path()) -> Program:
        """Load a rule set by its id, or by a path relative to the folder."""
        library = self.library(folder)
        return self._program(library, library.named(reference, folder))

    def _program(self, library: Library, path: Path) -> Program:
        key = library, path
        if key not in self._programs:
            try:
                self._programs[key] = _program_of(path, load_plan(path, library, self.scratch))
            except InputError as error:
                self._programs[key] = error
        program = self._programs[key]
        if isinstance(program, InputError):
            raise InputError(*program.problems)
        return program

    def named_rule_set(self, name: str) -> Program:
        """Load a rule set that the command line names. Such a file may be outside the project."""
        path = Path(name)
        return self.program(f"./{path.name}", path.parent) if path.is_file() else self.program(name)

    def programs(self, spec: Spec) -> tuple[Program, ...]:
        """Load the rule sets that the spec names, or those that the settings put in their place."""
        library = self.library(spec.folder)
        programs: dict[str, Program] = {}
        named: set[str] = set()
        for reference in spec.rules:
            path = library.named(reference, spec.folder)
            program = self._program(library, replacing := library.replacing(path))
            name = program.plan.id if replacing == path else str(path)
            if name in named or programs.setdefault(program.plan.id, program) is not program:
                raise input_error(f"`{program.plan.id}` is named twice", "Name it once.", reference.place)
            named.add(name)
        return tuple(programs.values())

    def replaced(self, spec: Spec) -> dict[str, str]:
        """Return the spec's rule sets that the settings replace, as in `{"house/shaft": "shaft/stepped"}`.

        Each key is the id of the rule set that is used, and its value is the id that the spec names.
        """
        library = self.library(spec.folder)
        if not library.replacements:
            return {}
        paths = [library.named(reference, spec.folder) for reference in spec.rules]
        return {
            id_of(library.replacing(path)): id_of(path) for path in paths if library.replacing(path) != path
        }

    def chosen_cases(self, spec: Spec, name: str | None) -> list[LoadCase]:
        """Load the case with this name, or all cases if the name is None."""
        cases = self.load_cases(spec, self.programs(spec))
        require_case(as_checked(spec, cases), name)
        return [case for case in cases if name in (None, case.name)]

    @cached_property
    def _loader(self) -> "Loader":
        # Imported here, because a spec without formulas should not wait for their parser.
        from designcheck.gate.links.loader import Loader

        return Loader(self)

    def depth_of_links(self, spec: Spec) -> int:
        """Return the length of the spec's longest chain of links, or 0 if one of them has an error."""
        with suppress(InputError):
            return self._loader.depth(spec)
        return 0

    def _linked_cases(
        self, spec: Spec, programs: tuple[Program, ...], problems: Problems | None
    ) -> list[LoadCase]:
        linked = self._loader.load(spec, programs)
        if problems is None or not linked.sheets:
            linked.problems.raise_any()
        else:
            problems += linked.problems
        base = (linked.base if linked.needs_base else next(iter(linked.sheets.values())).part).given
        return [
            LoadCase(
                name,
                sheet.part.place,
                programs,
                sheet.part.given,
                base,
                linked,
                self._loader.unread(linked, name),
            )
            for name, sheet in linked.sheets.items()
        ]

    def load_cases(
        self, spec: Spec, programs: tuple[Program, ...], problems: Problems | None = None
    ) -> list[LoadCase]:
        """Read the inputs of each case, for the spec's rule sets.

        An invalid case raises `InputError`. If `problems` is given, the error is added to it instead, and the
        other cases are returned.
        """
        if spec.is_linked:
            return self._linked_cases(spec, programs, problems)
        locate = partial(self.locate, spec)
        plans, found = [program.plan for program in programs], Problems() if problems is None else problems

        refuse_thousands_points([spec.inputs, *spec.cases.values()])
        base = bind(spec.inputs, plans, locate)
        cases = [] if spec.cases else [LoadCase(None, spec.place, programs, base, base)]
        for name, inputs in spec.cases.items():
            case = LoadCase(str(name), place_of(name), programs, base, base)
            try:
                cases.append(case._replace(given=bind(inputs, plans, locate, base, str(name))))
            except InputError as error:
                found.extend(case.blamed(error.problems).problems)
        if problems is None:
            found.raise_any()
        return cases
