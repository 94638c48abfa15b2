"""The pydantic model of `--format json`, built from the records.

The model gives `schemas/result.json`, and validates a saved result. A check does not import this module,
because pydantic is slow to load.
"""

import datetime
import inspect
from functools import cache
from types import UnionType
from typing import Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel, Field, create_model

from designcheck.json_keys import AnyFloat
from designcheck.results.json_format import RunDocument
from designcheck.results.json_members import Member, is_record, members_of
from designcheck.results.records import RowSummary
from designcheck.results.tables import CheckedTable

# The released schema has these names for these records.
_TITLES: dict[type, str] = {RunDocument: "Run", RowSummary: "Rows", CheckedTable: "Table"}


@cache
def model_of(record: type) -> type[BaseModel]:
    """Return the model of a record's JSON. The first paragraph of the record's docstring describes it."""
    fields: dict[str, Any] = {member.name: _field(member) for member in members_of(record)}
    about = " ".join(inspect.cleandoc(record.__doc__ or "").partition("\n\n")[0].split())
    is_generated = about.startswith(f"{record.__name__}(")  # Python's docstring for a record that has none
    title = _TITLES.get(record, record.__name__)
    return create_model(title, __doc__=None if is_generated else about, **fields)


def _field(member: Member) -> tuple[Any, Any]:
    json_type, about = _json_type(member.annotation), member.key.about or None
    if not (member.key.omit_empty or member.key.added_later):
        return json_type, Field(description=about)
    empty = None if member.allows_none else (get_origin(json_type) or json_type)()
    return json_type, Field(empty, description=about)


def _json_type(annotation: Any) -> Any:
    """Return the type that a value has in JSON. For example, `tuple[str, ...]` becomes `list[str]`."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if annotation == AnyFloat:
        return float | Literal["inf", "-inf"] | None
    if annotation is datetime.date:
        return str
    if is_record(annotation):
        return model_of(annotation)
    if origin is tuple and arguments[-1] is ...:
        origin, arguments = list, arguments[:1]
    if origin in (Union, UnionType, tuple, list, dict):
        generic: Any = Union if origin is UnionType else origin
        return generic[tuple(map(_json_type, arguments))]
    return annotation


Run = model_of(RunDocument)
