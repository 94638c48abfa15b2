"""Describes what programs and scripts can see of designcheck: Python names, flags, JSON keys and rule sets.

As a script, it writes `result.json` and `surface.json` for a release. Run it with that release's engine:

    PYTHONPATH=CHECKOUT/engine python tests/released/surface.py tests/released/VERSION

The folder must hold a `project` on which the commands in `JSON_COMMANDS` can run.
"""

import contextlib
import dataclasses
import inspect
import io
import json
import re
import sys
from pathlib import Path

import designcheck
from designcheck.cli.app import run
from designcheck.gate.workspace import Workspace

JSON_COMMANDS = [
    "check parts missing.yaml --samples 10 --format json",
    "size axle.yaml --vary diameter --between 20mm 60mm --format json",
    "sweep axle.yaml --vary diameter=20,40mm --minimize area --format json",
    "diff ../result.json axle.yaml --format json",
    "fit fatigue/basquin data/tests.csv --format json",
    "inspect data/lap.csv --format json",
]


def parameters(function):
    """Return the parameters as `name=default`, grouped by how they may be passed."""
    found = {}
    for one in inspect.signature(function).parameters.values():
        default = "" if one.default is one.empty else f"={one.default!r}"
        found.setdefault(one.kind.name.lower(), []).append(one.name + default)
    return found


def members(kind):
    fields = [field.name for field in dataclasses.fields(kind)] if dataclasses.is_dataclass(kind) else []
    names = {*dir(kind), *fields, *inspect.get_annotations(kind)} - {*dir(tuple), *dir(Exception)}
    return sorted(name for name in names if not name.startswith("_"))


def python_names():
    public = {name: getattr(designcheck, name) for name in designcheck.__all__ if name != "__version__"}
    return {
        "functions": {name: parameters(one) for name, one in public.items() if inspect.isfunction(one)},
        "classes": {name: members(one) for name, one in public.items() if inspect.isclass(one)},
        "tuples": {name: list(one._fields) for name, one in public.items() if hasattr(one, "_fields")},
    }


def output_of(command):
    with contextlib.redirect_stdout(io.StringIO()) as shown:
        run(command.split())
    return shown.getvalue()


def commands(group=""):
    """Return the commands that the help lists, such as `check` and `rules list`."""
    names = re.findall(r"^│ ([a-z]+) ", output_of(f"{group} --help"), re.MULTILINE)
    return [
        one for name in names for one in (commands(name) if name == "rules" else [f"{group} {name}".strip()])
    ]


def flags(command):
    return sorted(set(re.findall(r"(?<![\w-])--[a-z][a-z-]*[a-z]", output_of(f"{command} --help"))))


def keys(document, path=""):
    """Return the path of every key in a JSON document."""
    if isinstance(document, list):
        return {key for item in document for key in keys(item, path)}
    if not isinstance(document, dict):
        return set()
    return {
        key for name, value in document.items() for key in (f"{path}/{name}", *keys(value, f"{path}/{name}"))
    }


def rule_set(plan):
    """Return the names in a rule set, with their units and choices."""
    steps = {name: step for name, step in plan.steps.items() if not (step.doc.drawing or step.doc.local)}
    inputs = [name for name, step in steps.items() if step.input.settable or step.role == "column"]
    return {
        "inputs": inputs,
        "units": {name: step.reported_unit.text for name, step in steps.items()},
        "choices": {name: list(step.choices) for name, step in steps.items() if step.choices},
        "checks": list(plan.checks),
    }


def write_release(folder):
    workspace = Workspace()
    rule_sets = {name: rule_set(workspace.program(name).plan) for name in workspace.library().rule_sets()}
    with contextlib.chdir(folder / "project"):
        with (folder / "result.json").open("x", encoding="utf-8") as result:
            result.write(output_of("check parts --format json"))
        json_keys = {command: sorted(keys(json.loads(output_of(command)))) for command in JSON_COMMANDS}
    sections = {
        "python": python_names(),
        "flags": {command: flags(command) for command in commands()},
        "json": json_keys,
        "rule_sets": rule_sets,
    }
    with (folder / "surface.json").open("x", encoding="utf-8") as surface:
        surface.write(_one_entry_a_line(sections))


def _one_entry_a_line(sections):
    def entries(section):
        return ",\n".join(f"    {json.dumps(key)}: {json.dumps(value)}" for key, value in section.items())

    parts = (f'  "{name}": {{\n{entries(section)}\n  }}' for name, section in sections.items())
    return "{\n" + ",\n".join(parts) + "\n}\n"


if __name__ == "__main__":
    write_release(Path(sys.argv[1]).resolve())
