"""Loads what `size` and `sweep` work on, a spec or a folder of them, and finds the names that they vary."""

import math
import os
from collections.abc import Sequence
from pathlib import Path

from designcheck.compiler.plan import Step
from designcheck.design.machine import Machine, files_of, follow_link, split_file
from designcheck.errors import Problems, did_you_mean, input_error
from designcheck.evaluation.links.following import formulas_of
from designcheck.gate.loaded_spec import LoadedSpec, load_spec, load_spec_to_vary, refuse_table
from designcheck.gate.run import Options
from designcheck.gate.selection import Selection
from designcheck.gate.tables.batch import Batch
from designcheck.gate.workspace import Workspace
from designcheck.specs.inputs.routing import route
from designcheck.specs.rows.row_cells import cell_as_given, has_cell

Subject = Batch | Machine


def load_subject(
    path: Path, workspace: Workspace, options: Options, case: str | None, values: Sequence[str] = ()
) -> Subject:
    """Load a spec, or all the specs in a folder. `values` are to be reported beside the verdicts."""
    if not os.path.isdir(path):  # noqa: PTH112 (`Path.is_dir` raises on an invalid name)
        loaded = load_spec_to_vary(path, workspace, *options[:3], case)
        return Batch(loaded, values={key: _name_in(loaded, key) for key in values})
    parts = _load_parts(path, workspace, options, case)
    if len(parts) == 1 and not parts[0].spec.links:
        return load_subject(Path(parts[0].spec.place.file or ""), workspace, options, case, values)
    return Machine(path, parts, [_find_value(key, parts, path) for key in dict.fromkeys(values)])


def _load_parts(folder: Path, workspace: Workspace, options: Options, case: str | None) -> list[LoadedSpec]:
    """Load the specs of a folder. A part that lacks the chosen case is checked in all its own."""
    selection, problems, parts = Selection(options.select, options.ignore), Problems(), []
    for spec in workspace.specs([folder], problems):
        with problems.collecting():
            refuse_table(spec)
            parts.append(load_spec(spec, workspace, selection, options.strict))
    problems.raise_any()
    selection.require_matched()
    cases = [name for part in parts for name in part.spec.cases]
    if case is not None and case not in cases:
        raise input_error(f"there is no case `{case}`", did_you_mean(case, dict.fromkeys(cases)))
    selected = [part for part in parts if any(map(part.is_selected, range(len(part.plans))))]
    return [part._replace(only_case=case if case in part.spec.cases else None) for part in selected or parts]


def _name_in(part: LoadedSpec, key: str) -> str:
    """Return a name such as `drive.yaml:power` as the part's own formulas would write it: `drive.power`."""
    files = {file: spec.place.file or "" for file, (spec, _, _) in files_of([part]).items()}
    if key.rpartition(":")[0] in (plan.id for plan in part.plans):
        return key
    file, name = split_file(key, files, part.spec.folder)
    linked = part.cases[0].linked
    if not (file and linked and file != linked.file):
        return name
    _require_parameter(part, file, name)
    return linked.prefixes[file] + name


def _require_parameter(part: LoadedSpec, file: str, name: str) -> None:
    """Refuse any name of a linked file but a parameter, since only the part itself is judged."""
    spec, plans, _ = files_of([part])[file]
    if name not in spec.parameters:
        if any(name in plan.steps or plan.steps.column_of(name) for plan in plans):
            hint = f"Name a folder that holds that file too, and write `{spec.place.file}:{name}`."
        else:
            hint = did_you_mean(name, spec.parameters)
        raise input_error(f"`{name}` is not a parameter of {spec.place.file}", hint)


def _find_value(key: str, parts: Sequence[LoadedSpec], folder: Path) -> tuple[str, int, str]:
    """Return a key such as `shaft.yaml:mass`, the number of a part that knows it, and its name there."""
    files = {file: spec.place.file or "" for file, (spec, _, _) in files_of(parts).items()}
    file, name = split_file(key, files, folder)
    if file is None and len(parts) > 1:
        linked = follow_link(key, parts)
        hint = f"Write `{files[linked[0]]}:{linked[1]}`." if linked else f"Write it as in `shaft.yaml:{key}`."
        raise input_error(f"it is unclear which part's `{key}` is meant", hint)
    if file is None:
        return key, 0, key
    # The part of that file comes first, and then those that link to it.
    for number, part in sorted(enumerate(parts), key=lambda pair: pair[1].spec.place.file != files[file]):
        if file in files_of([part]):
            return key, number, _name_in(part, f"{file}:{name}")
    raise AssertionError(key)


def find_inputs(key: str, subject: Subject) -> list[tuple[int, Step]]:
    """Return the steps that a varied name stands for, each with the number of its plan in `input_plans`."""
    if isinstance(subject, Batch) and (linked := follow_link(key, [subject.loaded])):
        _require_parameter(subject.loaded, *linked)
    name = subject.input_key(key) if isinstance(subject, Machine) else _name_in(subject.loaded, key)
    plans = subject.input_plans
    own = name.rpartition(":")[2]
    chosen = [index for index, plan in enumerate(plans) if name in (own, f"{plan.id}:{own}")]
    for index in chosen:
        # A parameter hides an input of the same name that the spec does not state.
        if not plans[index].sources and own in plans[index].steps:
            step = plans[index].steps[own]
            is_load = _feeds_only_loads(step, subject)
            return [(index, step._replace(input=step.input._replace(kind="load" if is_load else None)))]
    found = route(name, plans)
    if (
        isinstance(subject, Machine)
        and len({plans[index].words for index, step in found if step.choices}) > 1
    ):
        raise input_error(
            f"`{key}` is a choice of several rule sets", "Vary it in its own spec, not in a folder."
        )
    return found


def refuse_overridden_catalogue(subject: Subject, index: int, name: str) -> None:
    """Refuse to vary a designation while the spec states a number that the catalogue would give.

    That number would hold for every candidate, so a weak one could pass on the rating of a strong one.
    """
    plan = subject.input_plans[index]
    step = plan.steps.get(name) or plan.steps.column_of(name)
    if not (step and step.input.listed_in):
        return
    if isinstance(subject, Machine):
        file = os.path.realpath(subject.folder / plan.id)
        batches = [one for one in subject.batches if os.path.realpath(one.spec.place.file or "") == file]
    else:
        batches = [subject]
    table, row = plan.tables[step.input.listed_in.table], name.removesuffix(name.rpartition(".")[2])
    columns = (column for column in table.units if any(one[column] is not None for one in table.rows))
    for own in (row + column for column in columns):
        if (stated := plan.steps.get(own) or plan.steps.column_of(own)) and stated.kind == "number":
            for given in (given for batch in batches for case in batch.cases for given in case.given):
                if own in given or (has_cell(own, given) and not math.isnan(cell_as_given(own, given).data)):
                    cause = f"`{own}` is given, so it would hold for every `{name}`"
                    raise input_error(cause, "Remove it.", cell_as_given(own, given).place)


def _feeds_only_loads(parameter: Step, subject: Subject) -> bool:
    """Return whether a parameter counts as a load, for which a search looks for the greatest value."""
    batches = subject.batches if isinstance(subject, Machine) else [subject]
    key = parameter.defined_in, parameter.name.rpartition(".")[2]
    fed = [
        formula.variable.step.input.load
        for batch in batches
        for case in batch.loaded.cases
        for given in case.given
        for formula in formulas_of(given).values()
        if any(one.key[:2] == key and one.is_parameter for one in formula.variable.closure)
    ]
    return bool(fed) and all(fed)
