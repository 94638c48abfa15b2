"""Whether a column that gives no input may be carried through, in a table of designs or a file of rows."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from difflib import SequenceMatcher
from typing import NamedTuple

from designcheck.compiler.plan import Plan, Step
from designcheck.data.columns.headers import alias_key, key_of, split_heading
from designcheck.data.columns.sheet import Chunk, Sheet
from designcheck.data.columns.signal_units import is_clock, split_units
from designcheck.errors import InputError, Problem, Problems, error_context, input_error
from designcheck.specs.columns.cells import as_cells
from designcheck.specs.columns.matching import alias_named, aliases_of, inputs_by_name
from designcheck.specs.columns.table_options import KEYS, Advice
from designcheck.units.numerals import folded, split_figure, tidy
from designcheck.units.quantities import typed_unit
from designcheck.units.spelling import is_common_unit, parse_unit
from designcheck.units.unit import Unit

_CLOSE = 0.8
_CELLS_SAMPLED = 200
# Whatever the rule set, a column in one of these may be a load under another name.
_LOAD_UNITS = ("N", "N*m", "MPa")
_LATEX_MARKS = re.compile(r"[\\{}_,]")


class Carried(NamedTuple):
    """The headings of the columns that are not read, and warnings of those that hold lengths."""

    headings: tuple[str, ...] = ()
    warnings: tuple[Problem, ...] = ()


def carried_columns(
    sheet: Sheet,
    chunk: Chunk,
    read: Collection[int],
    plans: Sequence[Plan],
    carry: Iterable[str],
    columns: Mapping[str, Step] | None = None,
    advice: Advice = KEYS,
) -> Carried:
    """Refuse each column outside `read` that could turn a verdict, unless `carry` names it.

    `chunk` is the sheet's first. `columns` are those of the rows that it gives; a table of designs has none.
    """
    steps = inputs_by_name(plans) | dict(columns or {})
    results = {folded(name) for plan in plans for name in plan.steps} - set(map(folded, steps))
    how = advice.carry
    settled, problems = set(map(key_of, carry)), Problems()
    headings, warnings = [], []
    for position, heading in enumerate(sheet.headings):
        if position in read:
            continue
        headings.append(heading)
        if key_of(heading) in settled:
            continue
        cells = as_cells(chunk.columns[position][:_CELLS_SAMPLED])
        words = [cell for cell in cells if cell.strip()] if isinstance(cells, list) else []
        unit = _unit_of(heading, words)
        with problems.collecting(), error_context(f"the column `{heading}`", sheet.place):
            if key_of(heading) not in results:
                _refuse_if_near(heading, unit, steps, columns or steps, advice)
            _refuse_if_load_or_choice(unit, words, steps.values(), how)
            _refuse_if_temperature(unit, steps, columns or steps, advice)
            if _measures(unit, parse_unit("mm")):
                cause = f"the column `{heading}` holds lengths, but is not read"
                warnings.append(Problem(cause, f"If it is an input, rename it. If not, {how}.", sheet.place))
    problems.raise_any()
    return Carried(tuple(headings), tuple(warnings))


def _unit_of(heading: str, cells: Sequence[str]) -> str:
    """The heading's, wherever in it that stands, or else that of the first cell."""
    unit = split_heading(heading)[1] or next(iter(split_units(heading)[1]), "")
    if cells and not unit:
        with suppress(InputError):
            unit = split_figure(tidy(cells[0][:200]))[1]
            # A part number such as 6205 N is no force.
            unit = unit if all(cell.rstrip().endswith(unit) for cell in cells) else ""
    return unit


def _refuse_if_near(
    heading: str, unit: str, steps: Mapping[str, Step], readable: Collection[str], advice: Advice
) -> None:
    qualified = ":" in key_of(heading)
    meant = likely_meant(
        heading, {name: step for name, step in steps.items() if qualified or ":" not in name}
    )
    unreadable = {name: step for name, step in steps.items() if name not in readable}
    meant = meant or alias_named(heading, unreadable, aliases_of(unreadable))
    # A bare `SF` may be what is required or what was reached, so it is neither read nor passed over.
    meant = meant or aliases_of(steps).get(f"required{alias_key(heading)}")
    meant, how = meant or _by_symbol(heading, unit, steps, readable), advice.carry
    if meant and meant in readable:
        own = steps[meant].unit
        suffix = "" if own.is_plain else f" [{split_heading(heading)[1] or own.text}]"
        raise input_error(
            "it is not an input, but is close to one", f"Did you mean `{meant}{suffix}`? If not, {how}."
        )
    if meant:
        hint = f"{advice.elsewhere.format(meant)}; or, if it does not count, {how}."
        raise input_error(f"it is not read, since these rows have no `{meant}`", hint)


def _by_symbol(heading: str, unit: str, steps: Mapping[str, Step], readable: Collection[str]) -> str | None:
    """The input whose symbol the heading is. A bare letter could be anything, and `Nr` counts rows."""
    written = _LATEX_MARKS.sub("", split_heading(heading)[0])
    if not written or (not unit and (len(written) == 1 or is_clock(written))):
        return None
    symbols = {
        name: _LATEX_MARKS.sub("", step.doc.symbol)
        for name, step in steps.items()
        if ":" not in name and (not unit or fits_unit(unit, step))
    }
    alike = [name for name, symbol in symbols.items() if folded(symbol) == folded(written)]
    return max(alike, key=lambda name: (name in readable, symbols[name] == written), default=None)


def _refuse_if_temperature(
    unit: str, steps: Mapping[str, Step], readable: Collection[str], advice: Advice
) -> None:
    if _measures(unit, parse_unit("degC")):
        for name, step in steps.items():
            if fits_unit(unit, step) and not step.difference:
                hint = f"Head it `{name} [{unit}]`" if name in readable else advice.elsewhere.format(name)
                raise input_error(
                    "it holds temperatures, but is not read",
                    f"{hint}; or, if it does not count, {advice.carry}.",
                )


def _refuse_if_load_or_choice(unit: str, cells: Sequence[str], steps: Iterable[Step], how: str) -> None:
    steps = list(steps)
    loads = [step.unit for step in steps if step.input.load and not step.unit.is_plain]
    for load in dict.fromkeys((*map(parse_unit, _LOAD_UNITS), *loads)):
        if _measures(unit, load):
            hint = f"Head it with the name of the input that it gives; or, if it is none, {how}."
            raise input_error(f"it holds {load.kind}, but is not read", hint)
    counts = Counter(map(folded, cells))
    for step in steps:
        if step.choices and 2 * _count_choices(counts, step) > len(cells):
            name = step.name.rpartition(".")[2]
            raise input_error(
                f"it holds choices of `{name}`, but is not read", f"Head it `{name}`, or {how}."
            )


def _count_choices(counts: Mapping[str, int], step: Step) -> int:
    """A number is left out, since a column of part numbers may hold 304."""
    words = {folded(word) for word in (*step.choices, *(alias for alias, _ in step.input.aliases))}
    return sum(count for cell, count in counts.items() if not cell.isdecimal() and cell in words)


def _converts(unit: str, wanted: Unit) -> bool:
    try:
        return bool(typed_unit(unit, wanted))
    except InputError:
        return False


def _measures(unit: str, wanted: Unit) -> bool:
    return is_common_unit(unit) and _converts(unit, wanted)


def fits_unit(unit: str, step: Step) -> bool:
    return step.kind == "number" and _converts(unit, step.unit)


def _has_unit_run_on(key: str, name: str, step: Step) -> bool:
    rest = key.removeprefix(name).lstrip(",/") if key.startswith(name) else ""
    return any(
        is_common_unit(text) and fits_unit(text, step) for text in (rest, rest.removeprefix("in")) if text
    )


def likely_meant(heading: str, steps: Mapping[str, Step]) -> str | None:
    """The input that a heading was probably meant to be: a slip, a short form, or with its unit run on."""
    name, unit = split_heading(heading)
    key, scores = folded(name), {}
    for candidate, step in steps.items():
        other = folded(candidate)
        measures = bool(unit) and fits_unit(unit, step)
        if len(key) < 3 or (unit and not measures and is_common_unit(unit)):
            continue
        spellings = [other, *map(alias_key, step.input.headings)]
        run_on = any(_has_unit_run_on(key.replace(".", ""), spelling, step) for spelling in spellings)
        ratio = SequenceMatcher(None, key, other).ratio()
        jumbled = key[0] == other[0] and sorted(key) == sorted(other)
        slip = len(key) == len(other) > 3 and sum(map(str.__ne__, key, other)) == 1
        if ratio >= _CLOSE or run_on or jumbled or slip or (measures and (key in other or other in key)):
            scores[candidate] = ratio
    return max(scores, key=scores.__getitem__, default=None)
