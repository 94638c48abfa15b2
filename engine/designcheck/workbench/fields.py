"""Finds the field of the form that belongs to a line and column of the spec's text.

A field is identified by its path of keys and row numbers, such as `("inputs", "steps", 2, "diameter")`.
"""

import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from itertools import chain
from typing import Any

from designcheck.compiler.plan import Plan, Step
from designcheck.errors import InputError, Problem
from designcheck.files.text import shown_path
from designcheck.files.yaml_document import Fields, Items, Node, Text, place_of
from designcheck.specs.inputs.routing import route
from designcheck.specs.rows.row_columns import givable_columns
from designcheck.units.display import System, shown_unit, unit_label
from designcheck.units.numerals import split_number, tidy
from designcheck.units.quantities import typed_unit
from designcheck.units.unit import Unit
from designcheck.workbench.draft import MISSING, Draft

FieldPath = tuple[str | int, ...]
Json = dict[str, Any]
_NAME = re.compile(r"`([^`]+)`")
_CASE = re.compile(r"case `([^`]*)`: ")
_LAST_BRACKETS = re.compile(r" \((?:[^()]|\([^()]*\))*\)\Z")
# An error starts by saying where it is, as in "row 2: ". That part is dropped when it is shown at its field.
_SUBJECT = re.compile(r"((case )?`[^`]*`: |row \d+: )*")


def _nodes(node: Node, path: FieldPath = ()) -> Iterator[tuple[FieldPath, Node]]:
    yield path, node
    if isinstance(node, Fields):
        for key, value in node.items():
            yield from _nodes(value, (*path, str(key)))
    elif isinstance(node, Items):
        for number, item in enumerate(node):
            yield from _nodes(item, (*path, number))


def is_bare(text: str) -> bool:
    """Tell whether the text is a number with no unit after it."""
    with suppress(InputError):
        figure, rest = split_number(tidy(text[:100]))
        return bool(figure) and not rest
    return False


def input_path(path: Sequence[str | int]) -> tuple[str | None, FieldPath]:
    """Split a field's path into its load case, if any, and the path from the input's name onward.

    For example, `("cases", "start-up", "torque")` gives `("start-up", ("torque",))`. The second part is empty
    if the field is not an input.
    """
    if path and path[0] == "cases" and len(path) > 1:
        return str(path[1]), tuple(path[2:])
    return None, tuple(path[1:]) if path and path[0] == "inputs" else ()


def step_at(path: Sequence[str | int], plans: Sequence[Plan]) -> Step | None:
    """Return the rule set's input or column that a field gives, or None if there is none."""
    key, *rest = input_path(path)[1] or [""]
    with suppress(InputError):
        for index, step in route(str(key), plans):
            if not step.rows:
                return step
            columns = givable_columns(step, plans[index])
            if rest and isinstance(rest[0], int):
                return next(iter(columns.values())) if step.rows.series else columns.get(str(rest[-1]))
    return None


def _input_key(path: FieldPath) -> FieldPath:
    """Drop the case and the row number from a path, so that all fields of one input or column are equal."""
    return tuple(key for key in input_path(path)[1] if isinstance(key, str))


def _typed_unit(text: str, step: Step) -> Unit | None:
    """Return the unit that the user typed: after the first number, or last, as in `40 ± 0.1 mm`."""
    with suppress(InputError):
        return typed_unit(split_number(tidy(text[:100]))[1], step.unit, step.difference)
    with suppress(InputError, IndexError):
        words = (text.partition("±")[0] if text.endswith("%") else text).split()
        return typed_unit(words[-1], step.unit, step.difference)
    return None


def once_for_all_cases(problems: Sequence[Problem], cases: Collection[str | None]) -> list[Problem]:
    """Return the problems, with one that every case has given only once, and without the name of a case."""
    alike: dict[Problem, dict[str | None, Problem]] = {}
    for problem in problems:
        found = _CASE.match(problem.cause)
        bare = problem._replace(cause=problem.cause[found.end() :]) if found else problem
        alike.setdefault(bare, {})[found and found[1]] = problem
    return [
        problem
        for bare, by_case in alike.items()
        for problem in ([bare] if len(by_case) > 1 and by_case.keys() >= {*cases} else by_case.values())
    ]


class FieldFinder:
    def __init__(self, draft: Draft) -> None:
        self.draft, self.nodes = draft, dict(_nodes(draft.document))
        self._paths: dict[tuple[int | None, int | None], FieldPath] = {}
        for path, node in self.nodes.items():
            # A block mapping starts where its first key does. There the key is meant, unless it is a row.
            if not isinstance(node, Fields) or (path and isinstance(path[-1], int)):
                self._paths.setdefault(node.place[1:], path)
            for key in node if isinstance(node, Fields) else ():
                self._paths.setdefault(place_of(key)[1:], (*path, str(key)))
        for path, node in self.nodes.items():
            self._paths.setdefault(node.place[1:], path)

    def path_at(self, line: int | None, column: int | None) -> FieldPath:
        return self._paths.get((line, column), ())

    def _path_of(self, problem: Problem) -> FieldPath:
        """Return the field at which to show an error.

        An error about a missing input points at the mapping that should hold it. The input's name is then
        taken from the error's text.
        """
        path = self.path_at(*problem.place[1:])
        is_whole = path in ((), ("component",)) or (len(path) == 2 and path[0] == "cases")
        home = path if path and path != ("component",) else ("inputs",)
        if is_whole or isinstance(self.nodes.get(path), Fields):
            for name in _NAME.findall(_CASE.sub("", problem.cause, count=1)):
                step = step_at((*home, name), self.draft.plans)
                rows = is_whole and any(
                    name in plan.steps and plan.steps[name].rows for plan in self.draft.plans
                )
                if rows or (step and (is_whole or step.name.rpartition(".")[2] == name)):
                    return (*home, name)
        return ("component",) if "`component`" in problem.cause else path if not is_whole else ()

    def placed(self, problem: Problem, level: str) -> Json:
        """Describe an error for the page, with the path of its field."""
        own = problem.place.file == shown_path(self.draft.path)
        path = self._path_of(problem) if own else ()
        subject = _SUBJECT.match(problem.message)
        # At its own field, a missing value needs no advice on how to write it in YAML.
        missing = MISSING.search(problem.cause)
        return {
            "missing": missing and path and _LAST_BRACKETS.sub("", problem.cause),
            "level": level,
            "message": problem.message if own else str(problem),
            "short": problem.message[subject.end() if subject else 0 :],
            "line": problem.place.line if own else None,
            "path": path,
        }

    def unit_at(self, path: FieldPath, system: System | None, earlier: Node | None = None) -> Unit | None:
        """Return the unit to offer for a number that was typed without one.

        The first choice is the unit that the field has, or had in the `earlier` document: someone who types
        30 over `25 kN` does not mean newtons. Next is the unit of the same input in another row or case, and
        last the unit that results are shown in.
        """
        if (step := step_at(path, self.draft.plans)) is None or step.kind != "number":
            return None
        texts = [self.nodes.get(path), earlier and dict(_nodes(earlier)).get(path)]
        alike = (node for other, node in self.nodes.items() if _input_key(other) == _input_key(path))
        units = (_typed_unit(text, step) for text in chain(texts, alike) if isinstance(text, Text))
        return next(filter(None, units), None) or shown_unit(step.unit, system)

    def bare_numbers(self, system: System | None, earlier: Node | None) -> Iterator[Json]:
        """Yield the path of each field whose number lacks a unit, with the unit to suggest for it.

        All fields of one input or column get the same suggestion.
        """
        units: dict[FieldPath, Unit | None] = {}
        for path, node in self.nodes.items():
            if isinstance(node, Text) and is_bare(node):
                if _input_key(path) not in units:
                    units[_input_key(path)] = self.unit_at(path, system, earlier)
                if (unit := units[_input_key(path)]) and not unit.is_plain:
                    yield {"path": path, "unit": unit_label(unit.text)}

    def aliases(self) -> list[list[FieldPath]]:
        """Return each group of fields that share one value through a YAML anchor. The anchor is first."""
        groups: dict[int, list[FieldPath]] = {}
        for path, node in self.nodes.items():
            if isinstance(node, Text):
                groups.setdefault(id(node), []).append(path)
        return [paths for paths in groups.values() if len(paths) > 1]
