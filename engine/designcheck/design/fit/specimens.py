"""Reads a file of test results as a laboratory wrote it, with its own headings and words for a run-out."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from designcheck.compiler.plan import Step
from designcheck.data.columns.file_part import FilePart
from designcheck.data.columns.headers import Expected, key_of, split_heading
from designcheck.data.columns.sheet import Chunk, Sheet
from designcheck.data.reader import read_table
from designcheck.design.fit.declaration import FitModel
from designcheck.errors import Problem, input_error
from designcheck.specs.columns.cells import Cells, as_cells, has_own_units
from designcheck.specs.columns.matching import aliases_of, mapped_headings, match_headings, unit_from_option
from designcheck.specs.columns.table_options import FLAGS, TableOptions
from designcheck.specs.inputs.given import Rows
from designcheck.specs.rows.row_columns import givable_columns
from designcheck.specs.rows.row_files import rows_of_sheet
from designcheck.units.numerals import folded

# The words for a test that was stopped before the specimen failed, and for one that was not. They are
# compared without case, spaces, hyphens and a closing full stop.
_RUNOUT_WORDS = (
    "runouts?|ranout|(right)?censored|unbroken|unfailed|notbroken|notfailed|no(failure|fracture|break|crack)"
    "|didnot(fail|break)|surviv(ed|or|al)|suspen(ded|sion)|stopped|discontinued|intact"
    "|durchl(ä|ae|a)ufer|(kein|ohne)bruch|nonrompu"
)
_RUNOUT = re.compile(f"{_RUNOUT_WORDS}|r[./]?o|dnf|dl|x|>|→")
_FAILURE = re.compile(
    "fail(ed|ures?)?|fractured?|broken?|break|ruptured?|crack(ed)?|uncensored|bruch|gebrochen|ausfall|rompu"
)
_LOWER_LIMIT = re.compile(r"\s*(?:>=?|≥)\s*(.+)")
_MENTIONS_RUNOUT = re.compile(f"{_RUNOUT_WORDS}|censor|surviv|suspen|durchl")
_YES, _NO = {"yes", "y", "true", "1", "x"}, {"no", "n", "false", "0"}
_ADVICE = FLAGS._replace(
    elsewhere="If it is one of those, pass `--map COLUMN=INPUT`. If not, choose a model that reads it, "
    "or make one fit for each of its values"
)


def read_tests(model: FitModel, path: Path, part: FilePart, options: TableOptions) -> Rows:
    """Read the tests in a file as the rows of the model."""
    plan = model.program.plan
    steps = givable_columns(plan.steps[model.rows], plan)
    names = frozenset([*map(folded, steps), *aliases_of(steps), *map(key_of, options.map)])
    sheet = read_table(path, Expected(names), part)
    if (first := next(sheet.chunks, None)) is None:
        raise input_error("the table has no rows", "Add one test in each row.", sheet.place)
    mapped = mapped_headings(sheet, options.map, steps)
    headings = [mapped.get(position, heading) for position, heading in enumerate(sheet.headings)]
    chunks = [first, *sheet.chunks]
    unread, needs_unit, positions = [], False, dict[str, int]()
    for position, name in enumerate(match_headings(headings, steps)):
        heading, cells = sheet.headings[position], as_cells(first.columns[position])
        if options.carries(heading) and position not in mapped:
            continue
        if name is None:
            unread.append((heading, cells))
            continue
        positions[steps[name].name] = position
        if model.runout and steps[name].name == model.runout.name:
            chunks = list(_with_flags(chunks, position, heading))
        elif _lacks_unit(headings[position], cells, steps[name]):
            headings[position] += f" [{_require_unit(sheet, heading, steps[name], options.unit)}]"
            needs_unit = True
    measured = positions.get(model.measured.name)
    if model.runout and measured is not None and any(_limits(one, measured) for one in chunks):
        if (flags := positions.get(model.runout.name, len(headings))) == len(headings):
            headings.append(model.runout.name.partition(".")[2])
        chunks = [_with_limits_as_runouts(chunk, measured, flags) for chunk in chunks]
    renamed = sheet._replace(headings=headings, chunks=iter(chunks))
    tests = rows_of_sheet(path, renamed, plan.steps[model.rows], plan, options.carry, _ADVICE)
    if model.runout and not tests.columns[model.runout.name].any():
        _refuse_unread_runouts(sheet, unread, model.runout.name.partition(".")[2])
    if options.unit and not needs_unit:
        unused = Problem(f"no column needs `--unit {options.unit}`", "Leave it out.", sheet.place)
        tests.warnings = (*tests.warnings, unused)
    return tests


def _lacks_unit(heading: str, cells: Cells, step: Step) -> bool:
    needs_one = step.kind == "number" and not step.unit.is_plain
    return needs_one and not split_heading(heading)[1] and not has_own_units(cells)


def _require_unit(sheet: Sheet, heading: str, step: Step, unit: str) -> str:
    """Return the unit of `--unit` for a column that states none. Raise an error if it does not fit."""
    if unit_from_option(sheet, heading, step, unit):
        return unit
    own, name = step.unit.text, step.name.partition(".")[2]
    hint = f"Give it the heading `{heading} [{own}]`; or, if that is its unit, pass `--unit {own}`."
    if unit:
        hint = f'{unit} does not measure it. Pass `--map "{heading}={name} [{own}]"`, with its own unit.'
    raise input_error(f"the column `{heading}` has no unit", hint, sheet.place)


def _word(cell: str | float) -> str:
    return folded(cell).strip(".") if isinstance(cell, str) else f"{cell:g}"


def _with_flags(chunks: Iterable[Chunk], position: int, heading: str) -> Iterator[Chunk]:
    """Yield the chunks with "yes" for each run-out in the column at `position`, and "no" for each failure."""
    # Under a heading such as `Fracture`, "yes" marks a failure.
    marks_failures = bool(_FAILURE.search(key_of(heading)) and not _MENTIONS_RUNOUT.search(key_of(heading)))

    def flag(cell: str | float) -> str:
        word = _word(cell)
        if marks_failures and word in _YES | _NO | {"", "nan"}:
            return "no" if word in _YES else "yes" if word in _NO else "(blank)"
        if word in ("", "nan"):
            return ""
        return "yes" if _RUNOUT.fullmatch(word) else "no" if _FAILURE.fullmatch(word) else word

    for chunk in chunks:
        columns = list(chunk.columns)
        columns[position] = list(map(flag, as_cells(columns[position])))
        yield chunk._replace(columns=columns)


def _limits(chunk: Chunk, position: int) -> dict[int, str]:
    """Return, by row, the number of each cell that is a lower limit, such as `>2000000`."""
    cells = as_cells(chunk.columns[position])
    found = map(_LOWER_LIMIT.fullmatch, cells if isinstance(cells, list) else ())
    return {index: limit[1] for index, limit in enumerate(found) if limit}


def _with_limits_as_runouts(chunk: Chunk, measured: int, flags: int) -> Chunk:
    """Turn each lower limit in the column `measured` into its number, and a "yes" in the column `flags`.

    That column is added if the chunk lacks it.
    """
    columns, errors = list(chunk.columns), dict(chunk.errors)
    if flags == len(columns):
        columns.append([""] * len(chunk.numbers))
    if limits := _limits(chunk, measured):
        columns[measured] = list(as_cells(columns[measured]))
    for index, number in limits.items():
        if columns[flags][index] not in {"", *_YES}:
            errors[index] = (
                f"`{columns[measured][index]}` marks a run-out, but the column of run-outs does not"
            )
        columns[measured][index], columns[flags][index] = number, "yes"
    return chunk._replace(columns=columns, errors=errors)


def _refuse_unread_runouts(sheet: Sheet, unread: list[tuple[str, Cells]], runout: str) -> None:
    """Refuse an unread column that may mark run-outs. Counted as failures, they would bias the fit.

    It may if its heading or a cell has a word such as "run-out", or if it holds a mix of yes and no.
    """
    for heading, cells in unread:
        words = set(map(_word, cells))
        named = any(map(_MENTIONS_RUNOUT.search, {folded(heading), *words}))
        marks = all(
            one in _YES | _NO | {""} or _RUNOUT.fullmatch(one) or _FAILURE.fullmatch(one) for one in words
        )
        if named or (marks and len(words) > 1):
            hint = f'If it does, pass `--map "{heading}={runout}"`. If not, name it in `--carry`.'
            raise input_error(f"the column `{heading}` may mark run-outs, but is not read", hint, sheet.place)
