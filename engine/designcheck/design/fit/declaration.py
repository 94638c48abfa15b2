"""Reads the `fit` section of a rule file, and checks its names and dimensions against the rule set."""

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from designcheck.compiler.plan import Plan, Step
from designcheck.errors import did_you_mean, error_context, input_error
from designcheck.evaluation.program import Program
from designcheck.files.text import read_bytes
from designcheck.files.yaml_document import place_of
from designcheck.gate.workspace import Workspace
from designcheck.language import model as m
from designcheck.language.composition.library import SUFFIXES
from designcheck.language.rule_file import parse_rule_file
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.parser import Vocabulary, parse
from designcheck.language.syntax.tree import Tree
from designcheck.language.typecheck import Checker


class FitModel(NamedTuple):
    """The compiled `fit` section of a rule file.

    `constants` has the formula for each constant's first guess. `shift` is the constant that moves the mean
    curve to the design curve. `safe_side` is -1 if the design curve lies below the mean curve, as for a life,
    and 1 if it lies above. `x`, `y` and `by` are the columns to plot.
    """

    program: Program
    source: str
    measured: Step
    predicted: Tree
    runout: Step | None
    constants: dict[str, Tree]
    inputs: dict[str, Tree]
    shift: str
    safe_side: int
    x: Step
    y: Step
    by: Step | None

    @property
    def rows(self) -> str:
        """The name of the set of rows that holds the tests."""
        return t.rows_of(self.measured.name)


def load_model(name: str, workspace: Workspace) -> FitModel:
    """Load the model with this id or path."""
    models = workspace.library().fit_models()
    if name in models or name.lower().endswith(SUFFIXES):
        program = workspace.named_rule_set(name)
        path = program.plan.sources[-1].path
        file = parse_rule_file(read_bytes(Path(path)), path)
        if file.fit:
            with error_context("`fit`", place_of(file.fit.measured)):
                return _compile_fit(file.fit, program, file.source)
    raise input_error(f"`{name}` is not a model to fit", did_you_mean(name, models))


def _compile_fit(fit: m.Fit, program: Program, source: str) -> FitModel:
    plan = program.plan
    checker = Checker({name: step.type for name, step in plan.steps.items()}, plan.tables)
    columns = {name: step for name, step in plan.steps.items() if step.role == "column"}
    measured = _one_of(fit.measured, columns, "a column")
    rows = t.rows_of(measured.name)
    columns = {name: step for name, step in columns.items() if t.rows_of(name) == rows}
    numbers = {name: step for name, step in columns.items() if step.kind == "number"}
    flags = {name: step for name, step in columns.items() if step.kind == "flag"}
    predicted = parse(fit.predicted, Vocabulary(plan.steps), per_row=[rows])
    checker.common(t.Name(measured.name), predicted, kind="number")
    if t.open_rows(predicted) != {rows}:
        hint = f"Write it with the columns of `{rows}`."
        raise input_error("`predicted` must have a value for each test", hint, place_of(fit.predicted))
    constants, inputs = (_parse_values(texts, plan, checker) for texts in (fit.constants, fit.inputs))
    for name in fit.constants:
        if plan.steps[name].kind != "number" or name in inputs:
            hint = "List a number under `constants` or under `inputs`, and anything else under `inputs`."
            raise input_error(f"`{name}` cannot be fitted", hint, place_of(name))
    x, y = (_one_of(name, numbers, "a column of numbers") for name in (fit.plot.x, fit.plot.y))
    if [x.name, y.name].count(measured.name) != 1:
        raise input_error("one axis of `plot` must be the measured column", f"Plot `{measured.name}`.")
    return FitModel(
        program=program,
        source=source,
        measured=measured,
        predicted=predicted,
        runout=_one_of(fit.runout, flags, "a column of flags") if fit.runout else None,
        constants=constants,
        inputs=inputs,
        shift=_one_of(fit.shift, {name: plan.steps[name] for name in constants}, "a constant").name,
        safe_side=-1 if fit.safe_side == "lower" else 1,
        x=x,
        y=y,
        by=_one_of(fit.plot.by, numbers, "a column of numbers") if fit.plot.by else None,
    )


def _one_of(name: str, steps: Mapping[str, Step], what: str) -> Step:
    """Return the step with this name. `what` describes the steps for the error, such as "a column"."""
    if name not in steps:
        raise input_error(f"`{name}` is not {what}", did_you_mean(name, steps), place_of(name))
    return steps[name]


def _parse_values(texts: Mapping[str, str], plan: Plan, checker: Checker) -> dict[str, Tree]:
    """Parse the formulas under `constants` or `inputs`. Each must give one value for an input."""
    settable = {name: step for name, step in plan.steps.items() if step.input.settable and not step.rows}
    trees = {}
    for name, text in texts.items():
        step = _one_of(name, settable, "an input")
        tree = t.Word(str(text)) if text in step.choices else parse(text, Vocabulary(plan.steps))
        with error_context(f"`{name}`", place_of(text)):
            checker.common(t.Name(step.name), tree)
            if t.open_rows(tree):
                raise input_error("it has a value for each test", "Reduce it with `min`, `max` or `mean`.")
        trees[step.name] = tree
    return trees
