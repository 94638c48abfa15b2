"""Judges the parts of a machine together, for candidates that change a parameter or an input of one file."""

import os
import re
from collections.abc import Container, Iterable, Mapping, Sequence
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from designcheck.compiler.plan import Plan
from designcheck.errors import did_you_mean, input_error, listed
from designcheck.evaluation.arrays import Data
from designcheck.evaluation.links.variables import US_UNITS, Key, Valuation
from designcheck.gate.loaded_spec import LoadedSpec
from designcheck.gate.tables.batch import Batch
from designcheck.gate.tables.batch_result import ERROR, BatchResult
from designcheck.gate.tables.candidates import Candidates
from designcheck.specs.links.meanings import plan_of_parameters
from designcheck.specs.spec import Spec


class Machine:
    """Several specs, all of which must pass. A search uses it as it uses a `Batch` of one spec.

    `input_plans` has a plan for the parameters of each file, and one for each of its rule sets. The id of
    each is the file's path from the folder, so `drive.yaml:power` is found as `rule/set:name` would be.
    `values` pairs each value to report with the number of its part and its name there.
    """

    def __init__(
        self, folder: Path, parts: Sequence[LoadedSpec], values: Sequence[tuple[str, int, str]] = ()
    ) -> None:
        self.folder, self.strict = folder, all(part.strict for part in parts)
        self.batches = [
            Batch(part, values={key: name for key, own, name in values if own == number})
            for number, part in enumerate(parts)
        ]
        outputs = {one.name: one for batch in self.batches for one in batch.outputs}
        self.outputs = [outputs[key] for key, _, _ in values]
        self.criteria = [
            one._replace(part=batch.spec.component, file=batch.spec.place.file)
            for batch in self.batches
            for one in batch.criteria
        ]
        self.has_row_checks = any(batch.has_row_checks for batch in self.batches)
        self.input_plans: list[Plan] = []
        # For each of `input_plans`: its file and spec, and its number among that spec's rule sets.
        self._owners: list[tuple[str, Spec, int | None]] = []
        for file, (spec, plans, parameters) in files_of(parts).items():
            name = os.path.relpath(file, os.path.realpath(folder)).replace(os.sep, "/")
            self.input_plans += [plan._replace(id=name) for plan in (*plans, parameters)]
            self._owners += [(file, spec, number) for number in (*range(len(plans)), None)]
        self.piece = min(batch.common_piece for batch in self.batches)

    @property
    def title(self) -> tuple[str, str]:
        return self.folder.as_posix(), f"{len(self.batches)} part{'s' * (len(self.batches) != 1)}"

    def judge(
        self, candidates: Candidates, size: int, blockers: bool = False, only: Container[int] | None = None
    ) -> BatchResult:
        """Judge `size` candidates in every part, and return the worst finding of each.

        Without `blockers`, the result's `blocked` has a single row, for all the checks together.
        `only` has the numbers of the parts to judge, if not all of them are needed.
        """
        values = [key for batch in self.batches for key in batch.value_keys]
        blocked = len(self.criteria) + 1 if blockers else 1
        judged = BatchResult.empty(size, 0, blocked, self.has_row_checks, values)
        for start in range(0, size, self.piece):
            piece = slice(start, min(size, start + self.piece))
            self._judge_piece(
                {key: data[piece] for key, data in candidates.items()}, judged.view(piece), only
            )
        judged.clear(judged.status == ERROR)
        return judged

    def _valuation(self, candidates: Candidates) -> Valuation:
        changed: dict[Key, Data] = {}
        for (index, name), data in candidates.items():
            file, spec, _ = self._owners[index]
            cases = spec.cases_replaced(name.removeprefix(US_UNITS))
            changed |= {Key(file, name, case): data for case in cases}
        return Valuation(changed)

    def _own_inputs(self, candidates: Candidates, batch: Batch) -> Candidates:
        """Return those of the candidates that are inputs of one part, with the keys that its batch uses."""
        return {
            (rule_set, name): data
            for (index, name), data in candidates.items()
            if (rule_set := self._owners[index][2]) is not None
            and self._owners[index][0] == _file_of(batch.spec)
        }

    def why_unknown(self, candidate: Candidates, number: int, at: str) -> str:
        """Return the message of an unknown criterion for one candidate, whose values are scalars."""
        batch, own = [(batch, own) for batch in self.batches for own in range(len(batch.criteria))][number]
        return batch.why_unknown(self._own_inputs(candidate, batch), own, at, self._valuation(candidate))

    def _judge_piece(self, candidates: Candidates, judged: BatchResult, only: Container[int] | None) -> None:
        valuation = self._valuation(candidates)
        firsts = np.cumsum([0, *(len(batch.criteria) for batch in self.batches)]).tolist()
        # A part comes after those that it links to, and so finds them judged already.
        order = sorted(
            enumerate(self.batches), key=lambda pair: pair[1].linked.depth if pair[1].linked else 0
        )
        for number, batch in (pair for pair in order if only is None or pair[0] in only):
            own = self._own_inputs(candidates, batch)
            found = batch.judge(own, len(judged.status), blockers=True, machine=valuation)
            judged.include(found, firsts[number], batch.spec.component)

    def parts_of(self, criteria: NDArray[np.bool_]) -> set[int] | None:
        """Return the numbers of the parts that block a candidate, given its column of `blocked`.

        Return None if it has an error, which may be that of any part.
        """
        owners = [number for number, batch in enumerate(self.batches) for _ in batch.criteria]
        return None if criteria[-1] else {owners[index] for index in np.flatnonzero(criteria)}

    def require_used(self, names: Iterable[str]) -> None:
        """Refuse a varied name on which no check of any part has rested in any candidate so far."""
        used = {name for batch in self.batches for _, name in batch.used}
        used |= {key.name for batch in self.batches for key in batch.reached}
        if unused := [name for name in names if name not in used]:
            raise input_error(
                f"no check of these parts depends on `{unused[0]}`", "Vary a value that counts."
            )

    def files_with(self, name: str) -> list[str]:
        """Return the files that have a parameter of this name, or else those that take it as an input."""
        owners = list(zip(self._owners, self.input_plans, strict=True))
        having = [plan.id for (_, spec, number), plan in owners if number is None and name in spec.parameters]
        steps = ((plan.id, plan.steps.get(name) or plan.steps.column_of(name)) for plan in self.input_plans)
        taking = (file for file, step in steps if step and (step.input.settable or step.role == "column"))
        return having or list(dict.fromkeys(taking))

    def input_key(self, key: str) -> str:
        """Return a name such as `parts/drive.yaml:power` with its file spelled as in `input_plans`."""
        ids = {file: plan.id for (file, _, _), plan in zip(self._owners, self.input_plans, strict=True)}
        file, name = split_file(key, ids, self.folder)
        if file is None:
            having = self.files_with(name)
            if not having and (linked := follow_link(name, [batch.loaded for batch in self.batches])):
                hint = f"Write `{ids[linked[0]]}:{linked[1]}`."
                raise input_error(f"for a folder, `{name}` must name a file in place of the link", hint)
            if len(having) != 1:
                hint = (
                    f"Write {listed((f'{one}:{name}' for one in having[:3]), 'or')}."
                    if having
                    else "Write it as in `drive.yaml:power`."
                )
                raise input_error(f"it is unclear which file's `{name}` is meant", hint)
            return f"{having[0]}:{name}"
        return f"{ids[file]}:{name}"


def _file_of(spec: Spec) -> str:
    return os.path.realpath(spec.place.file or "")


def files_of(parts: Sequence[LoadedSpec]) -> dict[str, tuple[Spec, list[Plan], Plan]]:
    """Return the spec, rule sets and parameters of each part and linked file, if it is alone in its file."""
    found = {}
    paths = [_file_of(part.spec) for part in parts]
    for part, path in zip(parts, paths, strict=True):
        linked = part.cases[0].linked
        for one in linked.closure if linked else ():
            steps = one.parameter_steps.values()
            found[one.file] = (
                one.spec,
                [program.plan for program in one.programs],
                plan_of_parameters("", steps),
            )
        found.setdefault(path, (part.spec, part.plans, plan_of_parameters("", ())))
    return {file: own for file, own in found.items() if paths.count(file) < 2}


def follow_link(key: str, parts: Iterable[LoadedSpec]) -> tuple[str, str] | None:
    """Split `shaft.speed` into the linked file and the name there. Return None if it starts with no link."""
    found = [
        (file, key.removeprefix(prefix))
        for part in parts
        if (linked := part.cases[0].linked)
        for file, prefix in linked.prefixes.items()
        if prefix and key.startswith(prefix) and ":" not in key
    ]
    return min(found, key=lambda pair: len(pair[1]), default=None)


def split_file(key: str, files: Mapping[str, str], folder: Path) -> tuple[str | None, str]:
    """Split `drive.yaml:power` into one of `files` and the name. The file is None if the key names none.

    `files` has the name to show for each real path. A path starts at `folder`, or at the working folder.
    """
    found = re.fullmatch(r"(.+?\.(?:ya?ml|json))\s*:\s*(.+)", key, re.IGNORECASE)
    if not found:
        return None, key
    paths = [os.path.realpath(start / found[1]) for start in (folder, Path())]
    named = [path for path in paths if path in files][:1]
    named = named or [file for file in files if Path(file).name == found[1]]
    if len(named) != 1:
        cause = f"`{found[1]}` is not one file among these specs and their links"
        raise input_error(cause, did_you_mean(found[1], files.values()))
    return named[0], found[2]
