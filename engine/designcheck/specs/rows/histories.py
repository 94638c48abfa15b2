"""Reads a load history from a file or an array: one channel, or the sum of several scaled channels."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from designcheck.compiler.plan import Plan, Step
from designcheck.data.columns.column_names import find_column
from designcheck.data.columns.headers import Expected, key_of
from designcheck.data.columns.in_memory import in_memory
from designcheck.data.columns.record import data_file
from designcheck.data.columns.sheet import Chunk, Sheet, chunks_at
from designcheck.data.columns.signal_units import split_units
from designcheck.errors import error_context, input_error
from designcheck.files.yaml_document import Fields, Node, Samples, as_fields, as_items, as_text
from designcheck.specs.columns.cells import (
    Mark,
    as_cells,
    decimal_mark,
    has_own_units,
    parse_bare_numbers,
    read_cells,
)
from designcheck.specs.inputs.given import Rows
from designcheck.specs.rows.data_files import (
    count_rows,
    open_file,
    refuse_first_error,
    rows_from_file,
    value_range,
)
from designcheck.specs.rows.row_columns import Locate, columns_of
from designcheck.specs.rows.scaling import Scaling, scaling_of
from designcheck.units.quantities import parse_quantity
from designcheck.units.unit import PLAIN

_CHANNEL_KEYS = ("column", "unit", "scale", "offset")
_KEYS = ("file", "sheet", "values", "channels", *_CHANNEL_KEYS)
# How many cells of each other column are examined to find the decimal mark.
_CELLS_FOR_MARK = 50
# A file without names that has more columns than this, and far fewer rows, may have a channel in each row.
_FEW_COLUMNS = 10


class _Channel(NamedTuple):
    """One column that is added into the history. `scale` is its scale as typed in the spec, or None."""

    position: int
    scaling: Scaling
    scale: str | None


def _channel_keys(fields: Fields) -> dict[str, str]:
    return {key: as_text(fields[key], f"`{key}`") for key in _CHANNEL_KEYS if key in fields}


def _requested_channels(fields: Fields) -> list[dict[str, str]]:
    """Return the keys (`column`, `unit`, `scale`, `offset`) that the spec gives for each channel.

    A `unit` next to `channels` applies to the channels that have none. An `offset` at the top level is left
    out, because it applies to the sum.
    """
    own = _channel_keys(fields)
    if "channels" not in fields:
        return [{key: text for key, text in own.items() if key != "offset"}]
    if "column" in own or "scale" in own or "values" in fields:
        raise input_error(
            "`channels` cannot be combined with `column`, `scale` or `values`", "Put them in each channel."
        )
    items = as_items(fields["channels"], "`channels`")
    channels = [_channel_keys(as_fields(item, "a channel", _CHANNEL_KEYS)) for item in items]
    if not channels or any("column" not in channel for channel in channels):
        raise input_error("each of `channels` needs a `column`", "Write `{column: Fx, scale: 2 MPa/kN}`.")
    return [{"unit": own["unit"], **channel} if "unit" in own else channel for channel in channels]


def _sheet_of_values(node: Node) -> Sheet:
    """Return a sheet with one column, from the list or array under the key `values`."""
    if isinstance(node, Samples):
        return in_memory({"values": node.array})
    items = as_items(node, "`values`")
    return in_memory({"values": [item if isinstance(item, str) else "" for item in items]})


def _find_channel(sheet: Sheet, keys: dict[str, str], step: Step) -> _Channel:
    """Find a channel's column in the sheet, and work out its unit and scale factor."""
    position = find_column(sheet, keys.get("column"), step.name.partition(".")[2])
    heading, scale = sheet.headings[position], keys.get("scale")
    if step.kind != "number":
        return _Channel(position, Scaling(None), None)
    with error_context(f"the column `{heading or position + 1}`", sheet.place):
        return _Channel(position, scaling_of(heading, keys.get("unit"), scale, step), scale)


def read_history(node: Fields, series: Step, plan: Plan, locate: Locate) -> Rows:
    """Read a history that is given as a mapping, such as `{file: run.csv, column: Toe, scale: 2 MPa/kN}`."""
    fields = as_fields(node, "a reference to a file", _KEYS)
    if ("file" in fields) == ("values" in fields):
        raise input_error("it needs a `file`", "Give a list, or `{file: data.csv}`.")
    ((short, step),) = columns_of(series, plan).items()
    requested = _requested_channels(fields)
    offsets = [keys["offset"] for keys in (_channel_keys(fields), *requested) if "offset" in keys]
    if step.kind != "number" and (offsets or "channels" in fields or "scale" in fields):
        raise input_error("only numbers can be scaled or summed", "Give just the `column`.")
    with error_context("`offset`", node.place):
        offset = sum(parse_quantity(text, step.unit, difference=True) for text in offsets)
    names = frozenset(key_of(keys.get("column", short)) for keys in requested)
    if "values" in fields:
        path, sheet = None, _sheet_of_values(fields["values"])
    else:
        path, sheet = open_file(fields, Expected(names, history=step.kind == "number"), locate)
    channels = [_find_channel(sheet, keys, step) for keys in requested]
    ranges: dict[int, tuple[float, float]] = {}
    parts = list(_sum_channels(sheet, channels, step, plan, ranges))
    samples = parts[0] if len(parts) == 1 else np.concatenate([np.empty(0, bool), *parts])
    with np.errstate(over="ignore"):
        samples = samples + offset if offset else samples
    if (offset or any(channel.scale for channel in channels)) and not np.isfinite(samples).all():
        raise input_error("after scaling, a sample is too large a number", "Check the `scale`.")
    if not any(sheet.headings) and len(sheet.headings) > max(2 * len(samples), _FEW_COLUMNS):
        cause = f"with {len(samples)} rows of {len(sheet.headings)} numbers, each row may be a channel"
        raise input_error(cause, "Save each channel as a column, or give the columns names.", sheet.place)
    if path is None:
        return Rows({step.name: samples})
    facts = {
        one.position: {
            "numbers": len(samples),
            "range": ranges.get(one.position),
            "read_as": _describe_channel(short, one, keys, offsets),
        }
        for one, keys in zip(channels, requested, strict=True)
    }
    return rows_from_file(path, {step.name: samples}, data_file(sheet, len(samples), facts))


def _describe_channel(short: str, channel: _Channel, keys: dict[str, str], offsets: Sequence[str]) -> str:
    """Describe how a channel was read, such as "stress, in kN, times 2 MPa/kN"."""
    steps = [("in", keys.get("unit")), ("times", channel.scale), *(("plus", offset) for offset in offsets)]
    return ", ".join([short, *(f"{word} {text}" for word, text in steps if text)])


def _chunks_with_mark(sheet: Sheet, positions: Sequence[int], step: Step) -> Iterator[tuple[Chunk, Mark]]:
    """Yield each chunk with only the columns at `positions`, together with its decimal mark.

    If those columns do not show the mark, the first cells of the other columns are used too.
    """
    if sheet.typed:
        for chunk in chunks_at(sheet, positions):
            typed = list(map(as_cells, chunk.columns))
            yield chunk._replace(columns=typed), decimal_mark(typed, False)
        return
    for chunk in sheet.chunks:
        cells = [chunk.columns[position] for position in positions]
        if sheet.in_doubt.intersection(positions):
            yield chunk._replace(columns=cells), "either"
            continue
        firsts = [column[:_CELLS_FOR_MARK] for column in chunk.columns]
        if step.kind == "number" and decimal_mark(firsts, sheet.semicolons) in ("unknown", "point"):
            # Converting plain numbers here saves searching the whole column for a comma.
            cells = [
                own if (figures := parse_bare_numbers(own, "point")) is None else figures for own in cells
            ]
        if (mark := decimal_mark(cells, sheet.semicolons)) not in ("point", "comma"):
            mark = decimal_mark([*cells, *firsts], sheet.semicolons)
        yield chunk._replace(columns=cells), mark


def _sum_channels(
    sheet: Sheet, channels: Sequence[_Channel], step: Step, plan: Plan, ranges: dict[int, tuple[float, float]]
) -> Iterator[NDArray[Any]]:
    """Yield the samples of each chunk in SI units: the sum of the channels, each times its scale.

    `ranges` is filled with the least and greatest value of each column, in the column's own unit.
    """
    count = 0
    for chunk, mark in _chunks_with_mark(sheet, [channel.position for channel in channels], step):
        if not len(chunk.numbers):
            continue
        terms, errors = [], list(chunk.errors.items())
        for channel, own in zip(channels, chunk.columns, strict=True):
            if not count and step.kind == "number":
                _require_one_unit(sheet, channel, has_own_units(own), step)
            column = step._replace(unit=PLAIN) if channel.scale else step
            data, bad = read_cells(own, column, plan, channel.scaling.unit, mark)
            terms.append(data)
            errors += [(int(indices[0]), cause) for indices, cause in bad]
        refuse_first_error(errors, chunk, sheet)
        count = count_rows(count, chunk)
        for channel, data in zip(channels, terms, strict=True) if step.kind == "number" else ():
            ends = [*value_range(data, channel.scaling.unit or step.unit), *ranges.get(channel.position, ())]
            ranges[channel.position] = min(ends), max(ends)
        if len(channels) == 1 and not channels[0].scale:
            yield terms[0]
        else:
            with np.errstate(over="ignore", invalid="ignore"):
                total = np.sum(
                    [one.scaling.factor * data for one, data in zip(channels, terms, strict=True)], 0
                )
            yield total


def _require_one_unit(sheet: Sheet, channel: _Channel, in_cells: bool, step: Step) -> None:
    """Raise an error if a channel has no unit, or has both a `scale` and units in its cells."""
    name = split_units(sheet.headings[channel.position])[0] or step.name.partition(".")[2]
    if channel.scale and in_cells:
        cause = f"the column `{name}` has a `scale`, and units in its cells"
        raise input_error(cause, "Put the unit in the heading.", sheet.place)
    if not (channel.scaling.unit or in_cells):
        hint = f"Give it the heading `{name} [{step.unit.text}]`, or give `unit` in the spec."
        raise input_error(f"the column `{name}` has no unit", hint, sheet.place)
