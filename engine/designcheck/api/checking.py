"""The public functions: `check`, `compile_spec` and `check_table`."""

import warnings
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, Protocol, TypeVar, overload

from designcheck.api.results import IncompleteRun, Run, public_run
from designcheck.gate.loaded_spec import LoadedSpec, load_spec_to_vary
from designcheck.gate.run import Options, run_checks
from designcheck.gate.verdict.sampling import Distribution, MonteCarlo
from designcheck.gate.workspace import SpecSource, Workspace
from designcheck.specs.columns.table_options import KEYWORDS, TableOptions

if TYPE_CHECKING:
    from designcheck.gate.tables.batch_kernel import Kernels


class CompiledSpec:
    """A spec with its rule sets compiled and its data files read. `compile_spec` makes one.

    It can be pickled and sent to another process or machine, because it reads no more files.
    """

    def __init__(self, loaded: LoadedSpec) -> None:
        self._loaded = loaded
        self._kernels: Kernels = {}

    def __reduce__(self) -> tuple[type["CompiledSpec"], tuple[LoadedSpec]]:
        # A kernel holds buffers and functions. It is recorded again where it is needed.
        return CompiledSpec, (self._loaded,)


class _HasColumns(Protocol):
    @property
    def columns(self) -> Any: ...


_Frame = TypeVar("_Frame", bound=_HasColumns)


def check(
    spec: SpecSource,
    /,
    *more: SpecSource,
    strict: bool | None = None,
    select: Sequence[str] = (),
    ignore: Sequence[str] = (),
    samples: int | None = None,
    seed: int = 0,
    distribution: Distribution = "uniform",
    allow_outside: bool = False,
) -> Run:
    """Check spec files, folders of them, or mappings, as `designcheck check` does.

    The returned run is true only if every part passes. Wrong input raises `IncompleteRun`, an
    `InputError` that lists every problem and holds the results of the other specs.
    """
    study = None if samples is None else MonteCarlo(samples, seed, distribution)
    run = public_run(
        run_checks([spec, *more], Workspace(allow_outside), Options(strict, select, ignore, study))
    )
    if run.errors:
        error = IncompleteRun(*run.errors)
        error.run = run
        raise error
    return run


def compile_spec(
    spec: SpecSource,
    /,
    *,
    strict: bool | None = None,
    select: Sequence[str] = (),
    ignore: Sequence[str] = (),
    allow_outside: bool = False,
) -> CompiledSpec:
    """Read one spec and compile its rule sets, for `check_table` to use many times or on other machines."""
    return CompiledSpec(load_spec_to_vary(spec, Workspace(allow_outside), strict, select, ignore))


@overload
def check_table(
    spec: SpecSource | CompiledSpec,
    table: Mapping[str, Any],
    *,
    values: Sequence[str] = (),
    carry: Sequence[str] = (),
    unit: str = "",
    map: Mapping[str, str] | None = None,
) -> dict[str, Any]: ...
@overload
def check_table(
    spec: SpecSource | CompiledSpec,
    table: _Frame,
    *,
    values: Sequence[str] = (),
    carry: Sequence[str] = (),
    unit: str = "",
    map: Mapping[str, str] | None = None,
) -> _Frame: ...
def check_table(
    spec: SpecSource | CompiledSpec,
    table: Any,
    *,
    values: Sequence[str] = (),
    carry: Sequence[str] = (),
    unit: str = "",
    map: Mapping[str, str] | None = None,
) -> Any:
    """Check each row of a table as `designcheck table` does.

    The table is a Polars or pandas frame, or a mapping of headings such as `diameter [mm]` to arrays. The
    result is of the same kind. It adds the columns `status`, `utilization`, `governing` and `cause`, `case`
    if the spec has cases, `at` if a check has a finding for each of a part's own rows, and one for each name
    in `values`. A bad row gets the status `error`; a wrong spec or heading raises `InputError`.

    `carry` names columns that look like inputs but should only be copied to the result. `unit` is the unit of
    the columns that state none. `map` says which input a column gives, as in `{"Sxy": "shear_xy"}`.
    """
    from designcheck.data.columns.in_memory import in_memory
    from designcheck.gate.tables.batch import Batch
    from designcheck.gate.tables.design_table import Designs
    from designcheck.gate.tables.verdict_columns import added_columns
    from designcheck.reports.tables.frames import table_with_verdicts

    names, carried = ([one] if isinstance(one, str) else one for one in (values, carry))
    compiled = spec if isinstance(spec, CompiledSpec) else compile_spec(spec)
    batch = Batch(compiled._loaded, table=True, values=names, kernels=compiled._kernels)
    sheet = in_memory(table)
    chunk = next(sheet.chunks)
    designs = Designs(batch, sheet, TableOptions(unit, dict(map or {}), carried, KEYWORDS))
    judged = designs.judge(chunk)
    designs.require_load()
    for warning in designs.carried.warnings:
        warnings.warn(warning.message, stacklevel=2)
    return table_with_verdicts(table, sheet.headings, chunk.columns, added_columns(batch, judged))
