"""Writes a commented starter spec from one of a rule set's examples, for `designcheck new`."""

import json
import os
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from designcheck import shipped
from designcheck.authoring.examples import examples_of, run_example
from designcheck.authoring.reference import default_text
from designcheck.compiler.plan import Plan, Step
from designcheck.errors import Place, input_error
from designcheck.evaluation.program import Program
from designcheck.files.project import Project
from designcheck.files.text import one_line
from designcheck.gate.workspace import Workspace
from designcheck.language.model import Example
from designcheck.language.syntax import tree as t
from designcheck.results.status import WAIVED

# Text that YAML reads correctly without quotes.
_SAFE = re.compile(r"[\w./(+][\w .*/^%()+±°-]*|-[\d.][\w .*/^%]*")
_COMMENT_COLUMN = 36
_MOST_CHOICES = 8


def flow_yaml(value: Any) -> str:
    """Return a value as YAML on one line, such as `{length: 70 mm}`. Text is quoted only where it must be."""
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{flow_yaml(key)}: {flow_yaml(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(flow_yaml, value))}]"
    text = str(value)
    return text if _SAFE.fullmatch(text) and text.lower() != "null" else json.dumps(text, ensure_ascii=False)


def _commented(code: str, step: Step) -> str:
    """Return a line of YAML with a comment that describes the input, and lists its choices if few."""
    choices = f": {', '.join(step.choices)}" if 0 < len(step.choices) <= _MOST_CHOICES else ""
    comment = one_line(step.doc.about.strip().rstrip(".") + choices).lstrip(": ")
    return f"{code:<{_COMMENT_COLUMN}} # {comment}" if comment else code


def _input_lines(step: Step, value: Any) -> Iterator[str]:
    if isinstance(value, list) and isinstance(value[0], Mapping):
        yield _commented(f"  {step.name}:", step)
        yield from (f"    - {flow_yaml(row)}" for row in value)
    else:
        yield _commented(f"  {step.name}: {flow_yaml(value)}", step)


def _placeholder(step: Step) -> str:
    """Return the default of an input if that is a constant, and otherwise dots and a unit, as in `... mm`."""
    if step.role == "input" and isinstance(step.tree, t.Number | t.Word | t.Truth):
        return default_text(step.tree)
    return f"... {step.unit.text}".strip()


def _grouped_lines(plan: Plan, inputs: Mapping[str, Any]) -> Iterator[str]:
    """Yield the given inputs in their groups, and then the other inputs as comments, in the same groups."""
    group_of = {name: title for title, names in plan.outline.inputs for name in names}
    for title, _ in plan.outline.inputs:
        # One cell, such as `steps.seat.diameter`, goes with its rows.
        if given := [
            name for name in inputs if group_of.get(name, group_of.get(name.partition(".")[0])) == title
        ]:
            yield f"  # {title}"
            yield from (line for name in given for line in _input_lines(plan.steps[name], inputs[name]))
    opening = ["", "  # Other inputs that you can give, with their defaults."]
    for title, names in plan.outline.inputs:
        steps = [plan.steps[name] for name in names if name not in inputs and plan.steps[name].input.settable]
        for computed, heading in ((False, title), (True, f"{title}, computed unless you give them")):
            if own := [step for step in steps if (step.role == "formula") == computed]:
                yield from (*opening, "", f"  # {heading}")
                yield from (_commented(f"  # {step.name}: {_placeholder(step)}", step) for step in own)
                opening = []


def starter_spec(plan: Plan, reference: str, inputs: Mapping[str, Any], schema: str) -> str:
    """Return the text of a spec with these inputs. The rule set's other inputs are listed as comments.

    `reference` is the id or path to write under `rules`, and `schema` is the address of the spec's schema.
    """
    lines = [
        f"# yaml-language-server: $schema={schema}",
        f"# {one_line(plan.title)}. These values are an example. Replace them with your own.",
        "component: New component",
        f"rules: {flow_yaml(reference)}",
        "inputs:" if inputs else "inputs: {}",
        *_grouped_lines(plan, inputs),
        "",
        "# cases:                             # Each case changes some inputs, and is checked separately",
        "#   normal: {}",
    ]
    return "\n".join(lines) + "\n"


def starter_for(program: Program, workspace: Workspace, home: Path, folder: Path = Path()) -> str:
    """Return a starter spec from the rule set's first example that passes, or else its first that runs.

    `home` is the folder where the spec will be saved. The settings of `folder` decide whether the spec can
    name the rule set by its id, or needs its path.
    """
    plan, path = program.plan, Path(program.plan.sources[-1].path)
    if not plan.checks:
        raise input_error(
            f"`{plan.id}` has no checks, so a spec cannot use it alone", "Name a rule set that includes it."
        )
    example = _example_to_start_from(program, workspace.config(path.parent).project)
    if not example:
        raise input_error(
            f"`{plan.id}` has no working example to start from",
            "Add one to its `examples`.",
            Place(str(path)),
        )
    by_id = workspace.library(folder).paths.get(plan.id) == path
    reference = plan.id if by_id else _path_from(home, path)
    schema = shipped.SCHEMAS / (
        f"specs/{plan.id}.json" if path.is_relative_to(shipped.RULES) else "spec.json"
    )
    return starter_spec(plan, reference, example.inputs, schema.as_uri())


def _example_to_start_from(program: Program, project: Project) -> Example | None:
    first_that_runs = None
    for example in examples_of(program.plan):
        if evaluation := run_example(program, example, project).evaluation:
            if all(verdict.status <= WAIVED for verdict in evaluation.verdicts.values()):
                return example
            first_that_runs = first_that_runs or example
    return first_that_runs


def _path_from(folder: Path, path: Path) -> str:
    """Return the path relative to the folder, in the form that a spec needs."""
    try:
        return f"./{Path(os.path.relpath(path, folder)).as_posix()}"
    except ValueError:  # on Windows, there is no relative path to another drive
        return path.as_posix()
