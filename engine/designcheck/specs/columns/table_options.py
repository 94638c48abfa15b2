"""What a user says of a table's columns, on the command line or under a spec's `table`."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from designcheck.data.columns.headers import key_of
from designcheck.errors import NOWHERE, Place, input_error
from designcheck.files.yaml_document import Fields, Items, Node, Text, as_fields, as_text

TABLE_KEYS = ("file", "sheet", "unit", "map", "carry")


class Advice(NamedTuple):
    """How each option is written where the user is, for hints."""

    unit: str
    map: str
    carry: str
    elsewhere: str = "Give `{}` in the spec, with a case for each value"


FLAGS = Advice("pass `--unit {}`", "pass `--map COLUMN=INPUT`", "pass `--carry` with its name")
KEYWORDS = Advice('pass `unit="{}"`', "pass `map={column: input}`", "name it in `carry`")
KEYS = Advice(
    "write `unit: {}` beside `file`",
    "write `map: {COLUMN: INPUT}` beside `file`",
    "name it in `carry`, beside `file`",
)


class TableOptions(NamedTuple):
    """`unit` is for columns that have none, `map` gives columns their inputs, and `carry` names the rest."""

    unit: str = ""
    map: Mapping[str, str] = {}
    carry: Sequence[str] = ()
    advice: Advice = FLAGS

    def carries(self, heading: str) -> bool:
        """`S` stands for all of `S:0` to `S:5`."""
        key = key_of(heading)
        return any(key_of(name) in (key, key.partition(":")[0] or key) for name in self.carry)


class SpecTable(NamedTuple):
    """A file of which every row is checked with the spec's inputs."""

    file: Text
    sheet: str | None
    options: TableOptions
    place: Place = NOWHERE


def read_spec_table(node: Node) -> SpecTable:
    fields = as_fields(node, "`table`", TABLE_KEYS)
    if "file" not in fields:
        raise input_error(
            "`table` lacks `file`", "Write it as `table: {file: model.frd, unit: MPa}`.", node.place
        )
    carry, mapped = fields.get("carry", Items()), as_fields(fields.get("map", Fields()), "`map`")
    options = TableOptions(
        unit=str(as_text(fields["unit"], "`unit`")) if "unit" in fields else "",
        map={str(column): str(as_text(name, f"`{column}` in `map`")) for column, name in mapped.items()},
        carry=[str(as_text(name, "`carry`")) for name in (carry if isinstance(carry, Items) else [carry])],
        advice=KEYS,
    )
    sheet = str(as_text(fields["sheet"], "`sheet`")) if "sheet" in fields else None
    return SpecTable(as_text(fields["file"], "`file`"), sheet, options, node.place)


def read_map(pairs: Sequence[str]) -> dict[str, str]:
    """From `COLUMN=INPUT`. A column's own name may hold `=`."""
    mapped: dict[str, str] = {}
    for pair in pairs:
        column, _, name = (part.strip() for part in pair.rpartition("="))
        if not (column and name) or column in mapped:
            hint = "Give each column once, as in `--map Sxy=shear_xy`."
            raise input_error(f"`--map {pair}` is not understood", hint)
        mapped[column] = name
    return mapped
