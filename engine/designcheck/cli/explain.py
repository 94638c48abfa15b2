"""`designcheck explain`."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from pathlib import Path

from designcheck.cli.options import AllowOutside, Case, Texts, Units, names_in
from designcheck.cli.terminal import show
from designcheck.compiler.plan import Plan
from designcheck.data.models.node_columns import Spot
from designcheck.errors import Problems, did_you_mean, input_error, listed
from designcheck.evaluation.arrays import TRUE
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.links.following import formulas_of
from designcheck.evaluation.outputs.named_values import named_values
from designcheck.evaluation.outputs.summary import evaluation_of, exists
from designcheck.evaluation.scope import Trace, with_dependencies
from designcheck.explain.derivation import Derivation
from designcheck.gate.selection import Selection
from designcheck.gate.tables.spec_table import ScannedTable
from designcheck.gate.validation.input_errors import rule_set_errors
from designcheck.gate.verdict.case_sums import with_sums
from designcheck.gate.verdict.judge import audit_link
from designcheck.gate.verdict.linked import with_trust
from designcheck.gate.verdict.outcomes import RuleSetOutcome, judge_rule_set
from designcheck.gate.verdict.waivers import Waivers
from designcheck.gate.verdict.wording.findings import findings_of
from designcheck.gate.verdict.wording.results import require_reportable
from designcheck.gate.workspace import LoadCase, Workspace, as_checked
from designcheck.reports.terminal.explanation import Explanation, influence_lines
from designcheck.reports.terminal.findings import finding_lines
from designcheck.reports.terminal.lines import Line
from designcheck.reports.terminal.named_values import named_value_lines
from designcheck.results.records import Finding, severity
from designcheck.results.tables import spot_text
from designcheck.specs.inputs.routing import split_qualified
from designcheck.specs.spec import Spec
from designcheck.units.display import System


def explain(
    spec: Path,
    name: str,
    /,
    *,
    case: Case = None,
    depth: int | None = None,
    formula: Texts = (),
    units: Units = None,
    allow_outside: AllowOutside = False,
) -> int:
    """Show how a value or a check was calculated, and which inputs move a check most.

    Parameters
    ----------
    spec
        A spec file.
    name
        A value, a parameter or a check. Write `CHECK@PLACE` for the finding at one place, `check:NAME` if a
        value has the same name, and `RULE/SET:NAME` to choose one of several rule sets.
    depth
        Stop this many levels down.
    formula
        Write it as one formula in these inputs, as in `--formula diameter,torque`.
    """
    workspace = Workspace(allow_outside)
    part = workspace.one_spec(spec)
    cases, units = _cases(workspace, part, case), units or workspace.display_units()
    plans = [program.plan for program in cases[0].programs]
    chosen, short, place, only_checks = _parse_name(name, plans)
    found = [index for index in chosen if short in _names(plans[index], only_checks)]
    if not found:
        if only_checks or not (blocks := list(_parameter_blocks(short, cases, part, units))):
            names = [one for index in chosen for one in _names(plans[index], only_checks)]
            cause = f"there is no {'check' if only_checks else 'value or check'} `{short}`"
            raise input_error(cause, did_you_mean(short, names))
        _show_blocks(blocks)
        return 0
    blocks = []
    table = ScannedTable(part, workspace, Selection((), ()), None) if part.table else None
    for one, index in product(cases, found):
        worst, spot = table.worst_case(one.name, index, short, place) if table else (one, None)
        evaluation = _evaluate(worst, index)
        if formula:
            subject = f"check:{short}@{place}".removesuffix("@") if only_checks else short
            lines = _formula_lines(evaluation, subject, formula)
        elif only_checks or short not in _values(plans[index]):
            outcome = judge_rule_set(evaluation)
            require_reportable(outcome)
            waivers = Waivers(as_checked(part, cases), plans)
            outcome = waivers.apply(outcome, one.name, {spot.name: TRUE} if spot else {})
            lines = _check_lines(_finding(outcome, short, place, spot), units, depth)
        else:
            lines = _value_lines(evaluation, short, units, depth, len(cases) * len(found) == 1)
        blocks.append([_heading(part, one, plans[index].id if len(plans) > 1 else "", spot), *lines])
    _show_blocks(blocks)
    return 0


def _cases(workspace: Workspace, part: Spec, name: str | None) -> list[LoadCase]:
    """Return the case of this name, or all of them, with any sums over all the cases among their inputs."""
    cases = workspace.chosen_cases(part, name)
    if any(step.over_cases for program in cases[0].programs for step in program.steps.values()):
        every = cases if name is None else workspace.load_cases(part, cases[0].programs, Problems())
        return [one for one in with_sums(every) if name in (None, one.name)]
    return cases


def _parse_name(text: str, plans: list[Plan]) -> tuple[list[int], str, str, bool]:
    """Split a text such as `check:shaft/stepped:fatigue@pinion`.

    Return the numbers of the plans to look in, the bare name, the place, and whether only a check is meant.
    """
    text, _, place = text.partition("@")
    *prefixes, name = text.split(":")
    chosen, name = split_qualified(":".join([*(word for word in prefixes if word != "check"), name]), plans)
    return chosen, name, place, "check" in prefixes or bool(place)


def _heading(part: Spec, case: LoadCase, rule_set: str = "", spot: Spot | None = None) -> Line:
    tags = ["" if case.name is None else f"[{case.name}]", rule_set, f"at {spot_text(spot)}" if spot else ""]
    return [
        (f"{part.place.file}  ", "dim"),
        (part.component, "bold"),
        ("".join(f"  {tag}" for tag in tags if tag), "cyan"),
    ]


def _show_blocks(blocks: list[list[Line]]) -> None:
    """Print the blocks of lines, with an empty line between them."""
    first, *others = blocks
    show([*first, *(line for block in others for line in ([], *block))])


def _parameter_blocks(
    name: str, cases: list[LoadCase], part: Spec, units: System | None
) -> Iterator[list[Line]]:
    """Yield the lines for each case in which `name` is a parameter or a linked value."""
    for case in cases if part.is_linked else ():
        values = {
            key: one
            for index in range(len(case.programs))
            for key, one in named_values(_evaluate(case, index)).items()
        }
        if name in values:
            yield [_heading(part, case), *named_value_lines([name], values, units)]


def _spec_formula_lines(evaluation: Evaluation, trace: Trace, units: System | None) -> Iterator[Line]:
    """Yield the spec's own formulas on which a value or a check rests."""
    read = {one.name for one in with_dependencies([trace])}
    if names := [name for name in formulas_of(evaluation.given) if name in read]:
        yield from ([], [("From the spec's formulas", "bold")])
        yield from named_value_lines(names, named_values(evaluation), units)


def _values(plan: Plan) -> list[str]:
    """List the names that have one value for the whole part."""
    return [step.name for step in plan.free_of_variables() if not step.per_row]


def _names(plan: Plan, only_checks: bool) -> list[str]:
    return [*plan.checks, *([] if only_checks else _values(plan))]


def _evaluate(case: LoadCase, index: int) -> Evaluation:
    case, of_links = with_trust(case, audit_link)
    evaluation = Evaluation(case.programs[index], case.given[index], case.place)
    if errors := of_links or rule_set_errors(evaluation):
        raise case.blamed(error.problem for error in errors)
    return evaluation


def _value_lines(
    evaluation: Evaluation, name: str, units: System | None, depth: int | None, alone: bool
) -> Iterator[Line]:
    """Yield the lines that show how a value was calculated, or one line that says why it has no value.

    `alone` means that no other case or rule set is being explained. Having no value is then an error.
    """
    if not exists(trace := evaluation.trace(name)):
        lacking = list(
            dict.fromkeys(diagnostic.name for diagnostic in trace.diagnostics if diagnostic.kind == "missing")
        )
        why = f"it lacks {listed(lacking)}" if lacking else "it does not apply to this part"
        if alone:
            raise input_error(
                f"`{name}` has no value: {why}", "Add the inputs that it needs.", evaluation.place
            )
        yield [(name, "bold"), (f" has no value: {why}", "")]
    else:
        derivation = Derivation(evaluation)
        yield from Explanation(derivation, derivation.of_value(name), units, depth).lines()
    yield from _spec_formula_lines(evaluation, trace, units)


def _formula_lines(evaluation: Evaluation, name: str, inputs: tuple[str, ...]) -> Iterator[Line]:
    from designcheck.explain.formula import Formula
    from designcheck.reports.terminal.formula import formula_lines

    return formula_lines(Formula(evaluation, name, names_in(inputs)))


def _finding(outcome: RuleSetOutcome, name: str, place: str, spot: Spot | None) -> Finding:
    """Return the check's finding at `place`, or its worst one if `place` is empty.

    For a spec with a `table`, `outcome` is that of one row. The finding is then named after `spot`, which
    says where that row is.
    """
    findings = {finding.at or "": finding for finding in findings_of(outcome, name)}
    if spot:
        return replace(findings[""], at=spot.name)
    if place and place not in findings:
        raise input_error(
            f"`{name}` has no finding at `{place}`", did_you_mean(place, filter(None, findings))
        )
    return findings[place] if place else max(findings.values(), key=severity)


def _check_lines(finding: Finding, units: System | None, depth: int | None) -> Iterator[Line]:
    from designcheck.explain.sensitivity import influences

    name, evaluation = finding.check, evaluation_of(finding)
    yield from finding_lines(finding, units)
    if finding.status != "skipped":
        derivation = Derivation(evaluation)
        yield []
        yield from Explanation(derivation, derivation.of_check(name, finding._row), units, depth).lines()
        yield from influence_lines(influences(derivation, name, finding._row))
    yield from _spec_formula_lines(evaluation, evaluation.verdicts[name].trace, units)
