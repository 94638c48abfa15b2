"""Many candidates for one spec at once: in every case, throughout its tolerances, by every rule set."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from designcheck.compiler.plan import Step
from designcheck.errors import Problem, did_you_mean, error_context, input_error
from designcheck.evaluation.arrays import NAN, Data, anywhere, choose
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.outputs.phrases import diagnostic_phrase
from designcheck.evaluation.shared_values import SharedValues, TooManyCandidates
from designcheck.gate.compiled_spec import CompiledSpec
from designcheck.gate.ledger.accounts import UNUSED_INPUT, Entry, Ledger
from designcheck.gate.tolerances.row_tracking import place_names
from designcheck.gate.tolerances.worst_case import at_point, points_to_try, toleranced
from designcheck.gate.validation.input_errors import case_errors
from designcheck.gate.verdict.base_case import dropped_base_values
from designcheck.gate.verdict.batch_result import ERROR, BatchResult
from designcheck.gate.verdict.waivers import Waivers
from designcheck.gate.workspace import LoadCase
from designcheck.results.phrases import say
from designcheck.results.status import SKIPPED, UNKNOWN, WARN
from designcheck.specs.binding import BoundInputs
from designcheck.specs.inputs.given import Given, Source
from designcheck.specs.inputs.routing import split_qualified
from designcheck.specs.rows.row_cells import cell_as_given, has_cell

# An array for each input that varies, by the number of its rule set and its name.
Candidates = Mapping[tuple[int, str], Data]
_US_UNITS = "us_units:"
# Candidates that are judged at once: enough for the arithmetic to outweigh the bookkeeping.
_PIECE = 2**17


def us_units_key(rule_set: int, name: str) -> tuple[int, str]:
    """Among the candidates, the key of the mask of those that are typed in US units."""
    return rule_set, _US_UNITS + name


class Criterion(NamedTuple):
    """One check in one case. `name` is qualified where the spec has several rule sets."""

    name: str
    case: str | None


class OutputValue(NamedTuple):
    """A value to report beside the verdicts."""

    name: str
    rule_set: int
    step: Step


class Batch:
    """Rows of a `table` stand for the spec's `inputs`, under its cases and waivers. Other candidates are
    designs: they hold in every case, and earn no waiver. Both keep the tolerance of what they replace."""

    def __init__(self, spec: CompiledSpec, table: bool = False, values: Sequence[str] = ()) -> None:
        self.spec, self.cases, self.plans = spec._spec, spec._cases, spec._plans
        self.checks, self._all_cases = spec._checks, spec._all_cases
        self.table = table
        # The candidates are the points of one model, of which some may carry no load.
        self.of_a_model = False
        self.has_places = any(check.rows for plan in self.plans for check in plan.checks.values())
        self.least_blocking = WARN if spec._strict else UNKNOWN
        self.waivers = Waivers(self.spec, self.plans)
        self.wanted = [self._wanted(name) for name in dict.fromkeys(values)]
        self.used: set[tuple[int, str]] = set()
        self.keys = keys = [
            (case.name, plan.id, check)
            for case in self.cases
            for plan in self.plans
            for check in (*plan.checks, UNUSED_INPUT)
        ]
        self._numbers = {key: number for number, key in enumerate(keys)}
        prefix = len(self.plans) > 1
        self.criteria = [Criterion(f"{plan}:" * prefix + check, case) for case, plan, check in keys]
        # A search within tolerances tries many points for each candidate, and keeps them all.
        searches = any(toleranced(given) for case in self.cases for given in case.given)
        self._piece = min(program.batch_size for program in self.cases[0].programs) if searches else _PIECE
        self._commons = SharedValues(in_pieces=True)

    def _wanted(self, key: str) -> OutputValue:
        chosen, name = split_qualified(key, self.plans)
        steps = [(index, step) for index in chosen for step in self.plans[index].steps.values()]
        single = [
            pair
            for pair in steps
            if pair[1].role in ("input", "formula") and not (pair[1].per_row or pair[1].doc.local)
        ]
        found = [(index, step) for index, step in single if step.name == name]
        if not found:
            raise input_error(
                f"there is no value `{name}`", did_you_mean(name, (step.name for _, step in single))
            )
        if len(found) > 1:
            hint = f"Name one, as in `{self.plans[found[0][0]].id}:{name}`."
            raise input_error(f"several rule sets have a value `{name}`", hint)
        return OutputValue(key, *found[0])

    def judge(
        self,
        candidates: Candidates,
        size: int,
        blockers: bool = False,
        each: bool = False,
        named: Mapping[str, NDArray[np.bool_]] | None = None,
    ) -> BatchResult:
        shape = len(self.criteria) if each else 0, size
        judged = BatchResult(
            status=np.zeros(size, np.int8),
            utilization=np.full(size, np.nan),
            governing=np.full(size, -1, np.int32),
            cause=np.full(size, -1, np.int32),
            causes=[],
            each_status=np.zeros(shape, np.int8),
            each_utilization=np.full(shape, np.nan),
            named=named or {},
            at=np.full(size if self.has_places else 0, "", dtype=object),
            blocked=np.zeros(((len(self.criteria) + 1) * blockers, size), bool),
            values={
                (case.name, one.name): np.full(size, np.nan) for case in self.cases for one in self.wanted
            },
        )
        start = 0
        while start < size:
            part = slice(start, min(size, start + self._piece))
            try:
                self._judge_piece({key: data[part] for key, data in candidates.items()}, judged, part)
                start = part.stop
            except TooManyCandidates as error:
                self._piece = error.fitting  # what is recorded already will only be found again
        if (errors := judged.status == ERROR).any():
            judged.blocked[-1:] = errors
            judged.blank(errors)
        return judged

    def _judge_piece(self, candidates: Candidates, judged: BatchResult, part: slice) -> None:
        size, ledger = part.stop - part.start, Ledger()
        inputs = {
            case.name: self.with_candidates(case.given, case.name, candidates) for case in self._all_cases
        }
        for case in self.cases:
            *others, nominal = self._points(case, inputs[case.name], size)
            evaluations = self._evaluated(case, nominal, size)
            for bound in others:
                self._record(case, self._evaluated(case, bound, size), evaluations, judged, part)
            self._record(case, evaluations, evaluations, judged, part)
            ledger.add(case.name, evaluations)
            self.used.update(key for key in candidates if key[1] in evaluations[key[0]].used)
            for one in self.wanted:
                trace = evaluations[one.rule_set].trace(one.step.name)
                judged.values[case.name, one.name][part] = choose(
                    trace.where("missing", "absent"), np.nan, trace.data
                )
        chosen = {case.name: case for case in self.cases}
        for case in self._all_cases:
            if case.name not in chosen:
                ledger.add(case.name, self._evaluated(case, inputs[case.name], size))
        entries = ledger.entries()
        if self.spec.cases:
            base, waivers = (
                self.with_candidates(case.base, None, candidates),
                self.waivers if self.table else None,
            )
            entries += dropped_base_values(case.programs, base, inputs, waivers, size, self.least_blocking)
        for entry in entries:
            if entry.case in chosen and entry.outcome in ("idle", "masked"):
                self._record_entry(chosen[entry.case], entry, judged, part)

    def _evaluated(self, case: LoadCase, bound: BoundInputs, size: int) -> list[Evaluation]:
        return [
            Evaluation(program, given, case.place, size, checks, self._commons)
            for program, given, checks in zip(case.programs, bound, self.checks, strict=True)
        ]

    def require_used(self, names: Iterable[str]) -> None:
        """Refuse a varied input on which no check has rested in any candidate so far."""
        used = {name for _, name in self.used}
        if idle := [name for name in names if name not in used]:
            cause = f"no check rests on `{idle[0]}` with this spec's inputs"
            raise input_error(cause, "Vary an input that counts.", self.spec.place)

    def overridden(self, case: str | None, index: int, name: str) -> bool:
        """Whether the case has its own say on an input, which a table's rows then leave to it."""
        own = self.spec.cases.get(case or "", ())
        keys = (name, name.partition(".")[0])
        return self.table and any(key in own or f"{self.plans[index].id}:{key}" in own for key in keys)

    def with_candidates(self, inputs: BoundInputs, case: str | None, candidates: Candidates) -> BoundInputs:
        bound = [dict(given) for given in inputs]
        for (index, name), data in candidates.items():
            if name.startswith(_US_UNITS) or self.overridden(case, index, name):
                continue
            old = bound[index].get(name)
            if "." in name and not old:
                if case is None and self.spec.cases and not has_cell(name, bound[index]):
                    continue  # the cases give its rows
                with error_context(f"`{name}`", self.spec.place):
                    old = cell_as_given(name, bound[index])
            addressed, replaces = bool(old and old.source.addressed), float(old.data) if old else None
            source = Source(None, addressed, True, replaces, self.of_a_model)
            moved = (old or Given(data, place=self.spec.place)).moved_to(data)
            bound[index][name] = moved._replace(
                source=source, us_units=candidates.get(us_units_key(index, name))
            )
        return bound

    def _points(self, case: LoadCase, bound: BoundInputs, size: int) -> Iterator[BoundInputs]:
        """The inputs at each point of the tolerances, the nominal last. Rule sets take theirs in step."""
        points = [
            points_to_try(program, given, size, checks, by_row=self.table and self.waivers.name_places)
            for program, given, checks in zip(case.programs, bound, self.checks, strict=True)
        ]
        for number in range(max(map(len, points))):
            yield [
                at_point(given, own[min(number, len(own) - 1)])
                for given, own in zip(bound, points, strict=True)
            ]

    def _record(
        self,
        case: LoadCase,
        evaluations: list[Evaluation],
        nominal: list[Evaluation],
        judged: BatchResult,
        part: slice,
    ) -> None:
        named = {name: rows[part] for name, rows in judged.named.items()}
        for evaluation, own in zip(evaluations, nominal, strict=True):
            rule_set = evaluation.plan.id
            for check, verdict in evaluation.verdicts.items():
                if self.table:
                    verdict = self.waivers.waived(
                        verdict, rule_set, case.name, check, own.verdicts[check], named
                    )
                number = self._numbers[case.name, rule_set, check]
                worse = judged.record(number, verdict.status, verdict.utilization, self.least_blocking, part)
                if verdict.by_row and anywhere(worse):
                    elements = np.flatnonzero(worse)
                    rows = verdict.worst_row()[elements]
                    judged.at[part][elements] = place_names(verdict, rows, elements, own.verdicts[check])
                for diagnostic, where in reversed(verdict.trace.diagnostics.items()):
                    if anywhere(where & worse):
                        problem = Problem(say(diagnostic_phrase(evaluation, diagnostic._replace(shown=()))))
                        judged.blame(_in_case(case, problem), where & worse, part)
        for where, problem in case_errors(evaluations):
            judged.record_error(_in_case(case, problem), where, part)

    def _record_entry(self, case: LoadCase, entry: Entry, judged: BatchResult, part: slice) -> None:
        if entry.outcome == "masked":
            judged.record_error(_in_case(case, entry.problem), entry.where, part)
        else:
            number = self._numbers[case.name, self.plans[entry.rule_set].id, UNUSED_INPUT]
            worse = judged.record(
                number, choose(entry.where, UNKNOWN, SKIPPED), NAN, self.least_blocking, part
            )
            judged.blame(_in_case(case, entry.problem), worse, part)


def _in_case(case: LoadCase, problem: Problem) -> Problem:
    return case.blamed([problem]).problems[0]
