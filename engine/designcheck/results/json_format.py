"""Writes a run, or another record, as strict JSON. The keys come from the records (`json_members.py`)."""

import datetime
import json
import math
from collections.abc import Callable
from functools import cache
from operator import attrgetter
from types import NoneType, UnionType
from typing import Annotated, Any, Final, Literal, NamedTuple, Union, get_args, get_origin

from designcheck._version import __version__
from designcheck.data.columns.record import DataFile
from designcheck.json_keys import AnyFloat, Key
from designcheck.results.json_members import is_record, members_of
from designcheck.results.records import Run

SCHEMA_VERSION: Final = 1

_Converter = Callable[[Any], Any]


class RunDocument(NamedTuple):
    """What `designcheck check --format json` prints. Later releases may add keys."""

    schema_version: Literal[1]
    engine_version: str
    run: Annotated[Run, Key(inline=True)]


def run_document(run: Run) -> dict[str, Any]:
    return record_document(RunDocument(SCHEMA_VERSION, __version__, run))


def data_file_document(file: DataFile) -> dict[str, Any]:
    return record_document(file)


def record_document(record: Any) -> dict[str, Any]:
    """Return a record as the plain dicts, lists and values that `dumps` accepts."""
    record_type: type = type(record)
    return _record_converter(record_type)(record)


def json_text(run: Run, _system: object = None) -> str:
    """Return the run as JSON text. The system of units is ignored: each value has the unit of its rule."""
    return dumps(run_document(run))


def dumps(document: object) -> str:
    return json.dumps(document, allow_nan=False, check_circular=False) + "\n"


def strict_number(value: Any) -> Any:
    """Replace an infinity with "inf" or "-inf", and a NaN with None, since JSON has neither."""
    if isinstance(value, float) and not math.isfinite(value):
        return None if math.isnan(value) else "inf" if value > 0 else "-inf"
    return value


@cache
def _record_converter(record_type: type) -> Callable[[Any], dict[str, Any]]:
    """Return the function that converts records of one type. Their annotations are read only once."""
    members = [
        (one.name, attrgetter(one.path), _converter(one.annotation), one.key.omit_empty, one.allows_none)
        for one in members_of(record_type)
    ]

    def convert_record(record: Any) -> dict[str, Any]:
        document = {}
        for name, read, convert, omit_empty, allows_none in members:
            value = read(record)
            if omit_empty and (value is None if allows_none else not value):
                continue
            document[name] = value if convert is None or value is None else convert(value)
        return document

    return convert_record


def _converter(annotation: Any) -> _Converter | None:
    """Return the function that converts values of a type for JSON, or None if they need no conversion."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if annotation == AnyFloat or (origin is Union and AnyFloat in arguments):
        return strict_number
    if origin in (Union, UnionType):
        return _converter(next(argument for argument in arguments if argument is not NoneType))
    if origin in (tuple, list):
        convert_item = _converter(arguments[0])
        return (lambda items: list(map(convert_item, items))) if convert_item else list
    if origin is dict:
        convert = _converter(arguments[1])
        return (lambda items: {name: convert(item) for name, item in items.items()}) if convert else dict
    if annotation is datetime.date:
        return datetime.date.isoformat
    return _record_converter(annotation) if is_record(annotation) else None
