"""Judges many variants of one spec as arrays, and keeps one row of verdicts for each."""

from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from designcheck.compiler.plan import Plan, Step
from designcheck.errors import Problem, Problems, did_you_mean, input_error
from designcheck.evaluation.allocator import free_a_large_block
from designcheck.evaluation.arrays import NAN, anywhere, choose
from designcheck.evaluation.links.following import formulas_of
from designcheck.evaluation.links.variables import Key, Valuation
from designcheck.evaluation.shared_values import MIN_PIECE_SIZE, SharedValues, TooManyCandidates
from designcheck.gate.ledger.accounts import UNUSED_INPUT, Entry
from designcheck.gate.loaded_spec import LoadedSpec
from designcheck.gate.tables.batch_kernel import BatchKernel, Columns, Judging, Kernels, RecordedResult
from designcheck.gate.tables.batch_result import ERROR, BatchResult
from designcheck.gate.tables.candidates import Candidates, VariedSpec
from designcheck.gate.tolerances.worst_case import toleranced
from designcheck.gate.verdict.judge import CaseOutcome, Judge
from designcheck.gate.verdict.outcomes import RuleSetOutcome
from designcheck.gate.verdict.waivers import NamedParts, Waivers
from designcheck.gate.verdict.wording.messages import cause_in_table
from designcheck.gate.verdict.wording.results import ResultBuilder
from designcheck.gate.workspace import LoadCase
from designcheck.results.status import SKIPPED, UNKNOWN
from designcheck.specs.inputs.routing import split_qualified

_Result = BatchResult | RecordedResult
# This many candidates are traced at once, so that the arithmetic outweighs the fixed cost of an evaluation.
_PIECE = 2**17


class Criterion(NamedTuple):
    """One check in one case. If the spec has several rule sets, `name` is like `weld/fillet:min-size`.

    `part` and `file` name the spec, if several are judged together.
    """

    name: str
    case: str | None
    part: str = ""
    file: str | None = None


class OutputValue(NamedTuple):
    """A value to report beside the verdicts. If it is a choice, its data is an index into `words`."""

    name: str
    rule_set: int
    step: Step
    words: Sequence[str] = ()


class Batch:
    """Judges candidates: variants of a spec in which some inputs have other values.

    With `table`, the candidates are the rows of a table, and the spec's waivers apply. Otherwise they are
    trial designs, and no waiver applies. `VariedSpec` says in which cases their values hold.

    `values` are the names of the values to report. If the user wrote other names for them, it maps those to
    the names in the spec.

    Batches of one spec may share `kernels`, so that each is recorded once. `used` and `reached` then omit
    what only an earlier batch has read.
    """

    def __init__(
        self,
        loaded: LoadedSpec,
        table: bool = False,
        values: Sequence[str] | Mapping[str, str] = (),
        kernels: Kernels | None = None,
    ) -> None:
        self.loaded, self.varied = loaded, VariedSpec(loaded, table)
        self._kernels = {} if kernels is None else kernels
        self.spec, self.plans, self.strict = loaded.spec, loaded.plans, loaded.strict
        self.linked = self.varied.linked
        # The plans whose inputs may vary: those of the rule sets, and then one that holds the parameters.
        self.input_plans = self.linked.input_plans if self.linked else self.plans
        self.cases = [case for case in loaded.cases if loaded.is_chosen(case.name)]
        self.has_row_checks = any(check.rows for plan in self.plans for check in plan.checks.values())
        self.waivers = Waivers(self.spec, self.plans)  # this refuses a wrong waiver, even if none will apply
        if not table:
            self.waivers = Waivers(self.spec._replace(waivers=()), self.plans)
        names = values if isinstance(values, Mapping) else {name: name for name in values}
        self.outputs = [self._output_value(name)._replace(name=key) for key, name in names.items()]
        self.value_keys = [(case.name, one.name) for case in self.cases for one in self.outputs]
        # The varied inputs that a check has read in at least one candidate so far.
        self.used: set[tuple[int, str]] = set()
        # The varied variables on which a formula that a check has read may rest.
        self.reached: set[Key] = set()
        # The case, rule set and check of each criterion.
        self.keys = [
            (case.name, plan.id, check)
            for case in self.cases
            for plan in self.plans
            for check in (*plan.checks, UNUSED_INPUT)
        ]
        self._numbers = {key: number for number, key in enumerate(self.keys)}
        qualified = len(self.plans) > 1
        self.criteria = [Criterion(f"{plan}:" * qualified + check, case) for case, plan, check in self.keys]
        self._piece = _PIECE
        if any(toleranced(given) for case in self.cases for given in case.given):
            # The search within tolerances keeps many points for each candidate.
            self._piece = min(program.batch_size for program in self.cases[0].programs)
        if self.linked:  # the linked specs are evaluated for the same candidates
            linked = (program for one in self.linked.closure[1:] for program in one.programs)
            self._piece = min([self._piece, *(program.batch_size for program in linked)])
        self._judge = Judge(loaded, self.waivers, SharedValues(in_pieces=True))

    @property
    def title(self) -> tuple[str, str]:
        return self.spec.place.file or "", self.spec.component

    @property
    def common_piece(self) -> int:
        """How many candidates to judge at once, so that this batch need not split them further."""
        return min(self._piece, *(program.batch_size for program in self.cases[0].programs))

    def _output_value(self, key: str) -> OutputValue:
        if self.linked and key in (steps := self.linked.parameter_plan.steps):
            return OutputValue(key, len(self.plans), steps[key], steps[key].choices)
        output = _value_of_rule_set(key, self.plans)
        return output._replace(words=self.cases[0].programs[output.rule_set].words)

    def judge(
        self,
        candidates: Candidates,
        size: int,
        blockers: bool = False,
        each: bool = False,
        named: NamedParts | None = None,
        machine: Valuation | None = None,
    ) -> BatchResult:
        """Judge `size` candidates, and return the worst finding of each.

        With `each`, the result also keeps the finding of every check in every case. With `blockers`, it
        records which checks stop each candidate from passing. `named` tells which candidates have a name that
        a waiver gives in `at`. `machine` holds the candidates of a search over several specs, which share
        what it has computed.
        """
        values = self.value_keys
        layout = len(self.criteria) * each, (len(self.criteria) + 1) * blockers, self.has_row_checks, values
        if size > MIN_PIECE_SIZE:
            # Page faults in new memory take longer than the formulas of a short rule set.
            free_a_large_block()
        judged = BatchResult.allocated(size, *layout)
        columns: Columns = dict([*candidates.items(), *(named or {}).items()])
        if machine:
            self._trace(columns, judged.reset(), machine)
            return judged
        varied, today = self.varied, self.waivers.today  # a waiver may expire between two uses of a kernel
        key = *columns, None, *values, each, blockers, varied.table, varied.of_a_model, today
        judging = Judging(
            lambda count: BatchResult.empty(count, *layout), self._trace, self._record, len(self.criteria)
        )
        traced = self._kernels.setdefault(key, BatchKernel()).judge(columns, judged, judging)
        return judged._replace(traced=traced)

    def _trace(self, columns: Columns, judged: BatchResult, machine: Valuation | None = None) -> None:
        """Judge the candidates with the tracing evaluator, a piece at a time."""
        start, size = 0, len(judged.status)
        while start < size:
            piece = slice(start, min(size, start + self._piece))
            try:
                self._judge_piece(
                    self._judge,
                    {key: data[piece] for key, data in columns.items()},
                    piece.stop - start,
                    judged.view(piece),
                    machine if machine is None or piece == slice(0, size) else machine.take(piece),
                )
                start = piece.stop
            except TooManyCandidates as error:
                # Try again with fewer. What was recorded already is just recorded a second time.
                self._piece = error.fitting
        if (errors := judged.status == ERROR).any():
            judged.blocked[-1:] = errors
            judged.clear(errors)

    def _record(self, columns: Columns, size: int, result: RecordedResult) -> None:
        self._judge_piece(self._judge._replace(shared_values=SharedValues()), columns, size, result, None)

    def why_unknown(
        self, candidate: Candidates, number: int, at: str, machine: Valuation | None = None
    ) -> str:
        """Return the message of an unknown criterion for one candidate, whose values are scalars.

        The cause in a `BatchResult` is one text for many candidates, and so quotes no value that varies.
        """
        name, rule_set, check = self.keys[number]
        builder = ResultBuilder(self._judge._replace(shared_values=SharedValues()), {}, None)
        messages = (
            _in_case(part.case, Problem(finding.message)).cause
            for part in builder.judge_part(self.varied.cases_with(candidate, machine), {}, Problems())
            if (part.case.name, part.rule_set.nominal.plan.id) == (name, rule_set)
            for finding in part.findings(check)
            if finding.status == "unknown" and at in ("", finding.at)
        )
        return next(messages, "")

    def require_used(self, names: Iterable[str]) -> None:
        """Refuse a varied input that no check has read in any candidate so far."""
        used = {name for _, name in self.used}
        if unused := [name for name in names if name not in used]:
            cause = f"no check depends on `{unused[0]}` with this spec's inputs"
            raise input_error(cause, "Vary an input that counts.", self.spec.place)

    def _judge_piece(
        self, judge: Judge, columns: Columns, size: int, judged: _Result, machine: Valuation | None
    ) -> None:
        candidates = {key: data for key, data in columns.items() if type(key) is tuple}
        named = {key: data for key, data in columns.items() if key not in candidates}
        cases, problems = self.varied.cases_with(candidates, machine), Problems()
        record = partial(self._record_case, candidates, judged)
        entries = judge.run(cases, size, named, record, problems)
        problems.raise_any()
        by_name = {case.name: case for case in cases}
        for entry in entries:
            self._record_entry(by_name[entry.case], entry, judged)

    def _record_case(self, candidates: Candidates, judged: _Result, outcome: CaseOutcome) -> None:
        case, rule_sets = outcome.case, outcome.rule_sets
        for rule_set in rule_sets:
            for check in rule_set.checks:
                self._record_check(case, rule_set, check, judged)
        for where, problem in outcome.all_errors:
            judged.record_error(_in_case(case, problem), where)
        self._record_used(candidates, outcome)
        for output in self.outputs:
            if case.linked and case.valuation and output.rule_set == len(self.plans):
                parameter = case.linked.parameter_in(case.name, output.step)[0]
                judged.record_value((case.name, output.name), case.valuation.of(parameter).data)
                continue
            trace = rule_sets[output.rule_set].nominal.trace(output.step.name)
            data = choose(trace.where("missing", "absent"), NAN, trace.data)
            judged.record_value((case.name, output.name), data)

    def _record_used(self, candidates: Candidates, outcome: CaseOutcome) -> None:
        """Note the varied inputs and parameters that a check has read, directly or through a formula."""
        nominals = [one.nominal for one in outcome.rule_sets]
        self.used.update(
            key for key in candidates if key[0] < len(nominals) and key[1] in nominals[key[0]].used
        )
        if self.linked and (valuation := outcome.case.valuation):
            read = [
                one for own in nominals for name, one in formulas_of(own.given).items() if name in own.used
            ]
            below = [variable for formula in read for variable in formula.variable.closure]
            self.reached.update(
                key for key in valuation.changed if any(one.is_changed_by(key) for one in below)
            )
            self.used.update(
                key
                for key, data in candidates.items()
                if self.reached & self.linked.changes({key: data}, True).keys()
            )

    def _record_check(self, case: LoadCase, outcome: RuleSetOutcome, check: str, judged: _Result) -> None:
        own, criterion = outcome.checks[check], self._numbers[case.name, outcome.nominal.plan.id, check]
        status, utilization, row = own.of_each_part()
        governs = judged.record(criterion, status, utilization, self.strict)
        if own.rows and anywhere(governs):
            judged.record_place(own.rows, row, governs)
        if own.has_diagnostics and anywhere(governs):
            evaluation = outcome.nominal
            if outcome.points:
                point = own.worst.source[row, np.arange(len(governs))] if own.rows else own.worst.source
                evaluation = outcome.points.at_each(point)
            # A NaN is the cause only if there is no other. Each candidate ends up with the first that it has.
            diagnostics = evaluation.verdicts[check].trace.diagnostics.items()
            for diagnostic, where in sorted(diagnostics, key=lambda item: item[0].kind == "nan")[::-1]:
                if anywhere(where := where & governs):
                    problem = Problem(cause_in_table(evaluation, diagnostic))
                    judged.record_cause(_in_case(case, problem), where)

    def _record_entry(self, case: LoadCase, entry: Entry, judged: _Result) -> None:
        if entry.outcome == "masked":
            judged.record_error(_in_case(case, entry.problem), entry.where)
        elif entry.outcome == "idle":
            criterion = self._numbers[case.name, self.plans[entry.rule_set].id, UNUSED_INPUT]
            governs = judged.record(criterion, choose(entry.where, UNKNOWN, SKIPPED), NAN, self.strict)
            judged.record_cause(_in_case(case, entry.problem), governs)


def _value_of_rule_set(key: str, plans: Sequence[Plan]) -> OutputValue:
    """Find the value that a name such as `life` or `fatigue/member:life` stands for."""
    chosen, name = split_qualified(key, plans)
    steps = [
        (index, step)
        for index in chosen
        for step in plans[index].steps.values()
        if step.role in ("input", "formula") and not (step.per_row or step.doc.local)
    ]
    found = [(index, step) for index, step in steps if step.name == name]
    if not found:
        raise input_error(f"there is no value `{name}`", did_you_mean(name, (step.name for _, step in steps)))
    if len(found) > 1:
        hint = f"Name one, as in `{plans[found[0][0]].id}:{name}`."
        raise input_error(f"several rule sets have a value `{name}`", hint)
    return OutputValue(key, *found[0])


def _in_case(case: LoadCase, problem: Problem) -> Problem:
    return case.blamed([problem]).problems[0]
