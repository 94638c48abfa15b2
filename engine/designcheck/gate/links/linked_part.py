"""A spec in one case, as other specs see it, and the variables that read its inputs and values."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from designcheck.compiler.plan import Step
from designcheck.errors import Place, Problem
from designcheck.evaluation.arrays import FALSE, Data, Mask, anywhere
from designcheck.evaluation.evaluation import RESTS_ON, Evaluation, ignore_float_errors
from designcheck.evaluation.links.following import followed
from designcheck.evaluation.links.variables import Key, Valuation, Variable, Worked
from designcheck.evaluation.outputs.templates import diagnostic_phrase
from designcheck.evaluation.program import Program
from designcheck.evaluation.rows.row_names import identities
from designcheck.evaluation.rows.row_scope import whole
from designcheck.evaluation.scope import Diagnostic
from designcheck.results.phrases import phrase_text
from designcheck.specs.binding import BoundInputs
from designcheck.specs.inputs.given import Given, Source
from designcheck.specs.links.meanings import Meaning
from designcheck.specs.rows.row_cells import cell_as_given, has_cell


class Part:
    """A spec in one case, with the values of all its formulas. `given` has the inputs of each program.

    `file` identifies the spec in a `Key`, and `place` is where its case is written. `taken` are the names of
    its parameters, which stand for no input of its rule sets.
    """

    def __init__(
        self,
        file: str,
        place: Place,
        programs: tuple[Program, ...],
        given: BoundInputs,
        taken: frozenset[str],
    ) -> None:
        self.file, self.place, self.programs, self.given, self.taken = file, place, programs, given, taken
        self._nominal: dict[int, Evaluation] = {}

    def __getstate__(self) -> dict[str, object]:
        return self.__dict__ | {"_nominal": {}}  # an evaluation holds functions, which cannot be pickled

    def inputs(self, index: int, valuation: Valuation) -> dict[str, Given]:
        """Return the inputs of one rule set as they are in the valuation."""
        given, steps = followed(self.given[index], valuation), self.programs[index].steps
        for (file, name, case, _), data in valuation.changed.items():
            if file != self.file or name in self.taken or not (name in steps or steps.column_of(name)):
                continue
            if name in given or has_cell(name, given):
                old = given[name] if name in given else cell_as_given(name, given)
                if old.formula:  # `followed` has given it the new value
                    continue
                if old.source.case == case:
                    given[name] = old.moved_to(data)
            elif case is None and steps[name].input.settable and "." not in name:
                given[name] = Given(data, place=self.place, source=Source(varied=True))
        return given

    def evaluation(self, index: int, valuation: Valuation) -> Evaluation:
        """Return an evaluation of one rule set, in which nothing is computed until it is asked for."""

        def evaluate() -> Evaluation:
            given = self.inputs(index, valuation)
            return Evaluation(self.programs[index], given, self.place, valuation.size, judged=False)

        if valuation.changed:
            return valuation.once((self, index), evaluate)
        if index not in self._nominal:
            self._nominal[index] = evaluate()
        return self._nominal[index]


class Address(NamedTuple):
    """Where a value is in a part: its rule set, its step, and the identity of its row if it has one."""

    part: Part
    rule_set: int
    step: Step
    row: int | None = None


class LinkedValue(Variable):
    """An input or a value of a linked spec, as its rule set computes it.

    `operands` are the linked spec's inputs that it may rest on. `stated` is the value's own input, if any.
    """

    def __init__(
        self,
        key: Key,
        address: Address,
        given: Given,
        meaning: Meaning,
        operands: Mapping[str, Variable],
        stated: Variable | None,
    ) -> None:
        self.address, self.stated = address, stated
        words = address.part.programs[address.rule_set].plan.words
        super().__init__(key, address.step, words, given, meaning, operands)

    @property
    def shown(self) -> Variable:
        """The linked spec's input, if the value is one that it states."""
        return self.stated or self

    @property
    def is_irregular(self) -> bool:
        """Whether it is computed by a user's own rule files, whose formulas may have any shape."""
        part, index, step, _ = self.address
        return step.role == "formula" and bool(part.programs[index].plan.house_files)

    def is_changed_by(self, key: Key) -> bool:
        # A search may vary an input that the file does not state, and so is no operand.
        return key.file == self.address.part.file and key.name not in self.address.part.taken

    def compute(self, valuation: Valuation) -> Worked:
        part, index, step, _ = self.address
        evaluation = part.evaluation(index, valuation)
        data, diagnostics = self._read(evaluation)
        doubts: dict[str, Mask] = {}
        lacking = FALSE
        for diagnostic, where in diagnostics.items():
            if diagnostic.kind in ("missing", "absent"):
                lacking = lacking | where
            elif anywhere(where):
                doubts[self._reason(evaluation, diagnostic)] = where
        if not anywhere(lacking):
            return Worked(data, doubts)
        needed = [one.name for one in diagnostics if one.kind == "missing"]
        why = f"it needs `{needed[0]}`" if needed and needed[0] != step.name else "it is not given"
        cause = f"`{self.key.name}` has no value in {part.place.file}, since "
        # The formula that reads it adds its own place.
        return Worked(
            data, doubts, {Problem(cause + (why if needed else "it does not apply there")): lacking}
        )

    def _reason(self, evaluation: Evaluation, diagnostic: Diagnostic) -> str:
        if diagnostic.detail.startswith(RESTS_ON):  # it began in a file further down
            return diagnostic.detail.removeprefix(RESTS_ON)
        shown = (
            diagnostic
            if evaluation.scope.rank == 0 and self.address.row is None
            else diagnostic._replace(shown=())
        )
        return f"{self.address.part.place.file}, where {phrase_text(diagnostic_phrase(evaluation, shown))}"

    def _read(self, evaluation: Evaluation) -> tuple[Data, dict[Diagnostic, Mask]]:
        _, _, step, identity = self.address
        if identity is None:
            is_step = step.name in evaluation.plan.steps
            trace = evaluation.trace(step.name) if is_step or not step.tree else evaluation.compute(step.tree)
            return trace.data, trace.diagnostics
        rows = evaluation.trace(step.per_row[0])
        absent = Diagnostic("absent", step.name)
        if not (rows.data and rows.data.length):
            return np.float64("nan"), {absent: np.True_}
        with ignore_float_errors():
            scope = whole(evaluation.scope, rows.data)
            trace = scope.get(step.name)
        shape = (rows.data.length, evaluation.scope.size)[: scope.rank]
        # Derived rows may have another order in each part, so the row is found by its identity.
        is_row = identities(rows.data) == identity
        is_row = np.broadcast_to((is_row if scope.rank > 1 else is_row[:, 0]) & scope.present, shape)
        position = is_row.argmax(axis=0)[None]

        def pick(data: Data) -> Data:
            return np.take_along_axis(np.broadcast_to(data, shape), position, axis=0)[0]

        diagnostics = rows.diagnostics | {one: pick(where) for one, where in trace.diagnostics.items()}
        diagnostics[absent] = diagnostics.get(absent, FALSE) | ~is_row.any(axis=0)
        return pick(trace.data), {one: where for one, where in diagnostics.items() if anywhere(where)}
