"""A history from a file or an array: one channel, or the sum of several, each with its scale."""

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
    plain_figures,
    read_cells,
)
from designcheck.specs.inputs.given import Rows
from designcheck.specs.rows.data_files import counted, open_file, refuse_first, rows_from
from designcheck.specs.rows.row_columns import Locate, columns_of
from designcheck.specs.rows.scaling import Scaling, scaling_of
from designcheck.units.quantities import parse_quantity
from designcheck.units.unit import PLAIN

_CHANNEL_KEYS = ("column", "unit", "scale", "offset")
_KEYS = ("file", "sheet", "values", "channels", *_CHANNEL_KEYS)
_CELLS_FOR_MARK, _FEW_COLUMNS = 50, 10


class _Channel(NamedTuple):
    position: int
    scaling: Scaling
    scale: str | None


def _texts(fields: Fields) -> dict[str, str]:
    return {key: as_text(fields[key], f"`{key}`") for key in _CHANNEL_KEYS if key in fields}


def _asked_for(fields: Fields) -> list[dict[str, str]]:
    """Each channel's keys. A `unit` beside `channels` holds for those that have none."""
    own = _texts(fields)
    if "channels" not in fields:
        return [{key: text for key, text in own.items() if key != "offset"}]
    if "column" in own or "scale" in own or "values" in fields:
        raise input_error("`channels` stands with `column`, `scale` or `values`", "Put them in each channel.")
    items = as_items(fields["channels"], "`channels`")
    channels = [_texts(as_fields(item, "a channel", _CHANNEL_KEYS)) for item in items]
    if not channels or any("column" not in channel for channel in channels):
        raise input_error("each of `channels` needs a `column`", "Write `{column: Fx, scale: 2 MPa/kN}`.")
    return [{"unit": own["unit"], **channel} if "unit" in own else channel for channel in channels]


def _listed(node: Node) -> Sheet:
    if isinstance(node, Samples):
        return in_memory({"values": node.array})
    items = as_items(node, "`values`")
    return in_memory({"values": [item if isinstance(item, str) else "" for item in items]})


def _channel(sheet: Sheet, keys: dict[str, str], step: Step) -> _Channel:
    position = find_column(sheet, keys.get("column"), step.name.partition(".")[2])
    heading, scale = sheet.headings[position], keys.get("scale")
    if step.kind != "number":
        return _Channel(position, Scaling(None), None)
    with error_context(f"the column `{heading or position + 1}`", sheet.place):
        return _Channel(position, scaling_of(heading, keys.get("unit"), scale, step), scale)


def read_history(node: Fields, series: Step, plan: Plan, locate: Locate) -> Rows:
    fields = as_fields(node, "a reference to a file", _KEYS)
    if ("file" in fields) == ("values" in fields):
        raise input_error("it needs a `file`", "Give a list, or `{file: data.csv}`.")
    ((short, step),) = columns_of(series, plan).items()
    asked = _asked_for(fields)
    offsets = [keys["offset"] for keys in (_texts(fields), *asked) if "offset" in keys]
    if step.kind != "number" and (offsets or "channels" in fields or "scale" in fields):
        raise input_error("only numbers can be scaled or summed", "Give just the `column`.")
    with error_context("`offset`", node.place):
        offset = sum(parse_quantity(text, step.unit, difference=True) for text in offsets)
    names = frozenset(key_of(keys.get("column", short)) for keys in asked)
    if "values" in fields:
        path, sheet = None, _listed(fields["values"])
    else:
        path, sheet = open_file(fields, Expected(names, history=step.kind == "number"), locate)
    channels = [_channel(sheet, keys, step) for keys in asked]
    ranges: dict[int, tuple[float, float]] = {}
    parts = list(_sums(sheet, channels, step, plan, ranges))
    samples = parts[0] if len(parts) == 1 else np.concatenate([np.empty(0, bool), *parts])
    with np.errstate(over="ignore"):
        samples = samples + offset if offset else samples
    if (offset or any(channel.scale for channel in channels)) and not np.isfinite(samples).all():
        raise input_error("scaled, it is too large a number", "Check the `scale`.")
    if not any(sheet.headings) and len(sheet.headings) > max(2 * len(samples), _FEW_COLUMNS):
        cause = f"with {len(samples)} rows of {len(sheet.headings)} numbers, each row may be a channel"
        raise input_error(cause, "Save each channel as a column, or give the columns names.", sheet.place)
    if path is None:
        return Rows({step.name: samples})
    facts = {
        one.position: {
            "numbers": len(samples),
            "range": ranges.get(one.position),
            "read_as": _wording(short, one, keys, offsets),
        }
        for one, keys in zip(channels, asked, strict=True)
    }
    return rows_from(path, {step.name: samples}, data_file(sheet, len(samples), facts))


def _wording(short: str, channel: _Channel, keys: dict[str, str], offsets: Sequence[str]) -> str:
    steps = [("in", keys.get("unit")), ("times", channel.scale), *(("plus", offset) for offset in offsets)]
    return ", ".join([short, *(f"{word} {text}" for word, text in steps if text)])


def _chunks(sheet: Sheet, positions: Sequence[int], step: Step) -> Iterator[tuple[Chunk, Mark]]:
    """The channels' cells, and their decimal mark, which the other columns show where they do not."""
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
            # A column that reads as plain numbers has no comma, which saves searching it for one.
            cells = [own if (figures := plain_figures(own, "point")) is None else figures for own in cells]
        if (mark := decimal_mark(cells, sheet.semicolons)) not in ("point", "comma"):
            mark = decimal_mark([*cells, *firsts], sheet.semicolons)
        yield chunk._replace(columns=cells), mark


def _sums(
    sheet: Sheet, channels: Sequence[_Channel], step: Step, plan: Plan, ranges: dict[int, tuple[float, float]]
) -> Iterator[NDArray[Any]]:
    """Each chunk's samples. `ranges` is filled in on the way, in each column's own unit."""
    count = 0
    for chunk, mark in _chunks(sheet, [channel.position for channel in channels], step):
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
        refuse_first(errors, chunk, sheet)
        count = counted(count, chunk)
        for channel, data in zip(channels, terms, strict=True) if step.kind == "number" else ():
            unit = channel.scaling.unit or step.unit
            ends = [float(f"{unit.from_si(end):.12g}") for end in (data.min(), data.max())]
            ends += ranges.get(channel.position, ())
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
    name = split_units(sheet.headings[channel.position])[0] or step.name.partition(".")[2]
    if channel.scale and in_cells:
        cause = f"the column `{name}` has a `scale`, and units in its cells"
        raise input_error(cause, "Put the unit in the heading.", sheet.place)
    if not (channel.scaling.unit or in_cells):
        hint = f"Head it `{name} [{step.unit.text}]`, or give `unit` in the spec."
        raise input_error(f"the column `{name}` has no unit", hint, sheet.place)
