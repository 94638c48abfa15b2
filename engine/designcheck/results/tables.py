"""The records that a result keeps about a spec's `table`, and the text that describes them."""

from typing import Annotated, Any, NamedTuple

from designcheck.data.columns.record import DataFile
from designcheck.data.models.node_columns import Spot
from designcheck.json_keys import NOT_IN_JSON, AnyFloat, Key
from designcheck.results.status import Status

MESH_NOTE = "A peak at a sharp corner or a point load depends on the mesh, and grows as the mesh is refined."


class RowCounts(NamedTuple):
    """How many nodes or rows a finding covers, and how many of them have each status in any load step."""

    total: int
    fail: int
    unknown: int
    warn: int
    waived: int
    worst: Annotated[Spot, Key("The row that the finding describes.")]


class HotSpot(NamedTuple):
    """A node or row of a spec's `table` at which the utilization peaks.

    `point` holds its coordinates as numbers, if the table has any.
    """

    spot: Annotated[Spot, Key(inline=True)]
    check: str
    case: str | None
    status: Status
    utilization: AnyFloat
    point: Annotated[tuple[float, ...], NOT_IN_JSON]


class CheckedTable(NamedTuple):
    """A spec's `table`, after all its rows have been checked.

    `noun` is what a row is called: `node`, `element` or `row`. `cloud` is an array for drawing the model. The
    model is divided into small boxes, and the array has the coordinates and the utilization of the worst node
    in each box.
    """

    file: Annotated[DataFile, NOT_IN_JSON]
    digest: Annotated[str, Key(name="hash")]
    noun: Annotated[str, NOT_IN_JSON]
    shown: Annotated[Spot, Key("The row whose inputs and values the result holds.")]
    hot_spots: tuple[HotSpot, ...]
    cloud: Annotated[Any, NOT_IN_JSON]

    @property
    def _file(self) -> Annotated[str, Key(before="digest")]:
        return self.file.file

    @property
    def _count(self) -> Annotated[int, Key("The number of rows.", before="shown")]:
        return self.file.rows


def place_text(spot: Spot) -> str:
    """Return the text that follows a row's name or finding, such as `, at (5, 0, 0), in step 2`."""
    parts = [
        spot.detail,
        spot.position and f"at ({', '.join(spot.position)})",
        spot.step and f"in {spot.step}",
    ]
    return "".join(f", {part}" for part in parts if part)


def spot_text(spot: Spot) -> str:
    return spot.name + place_text(spot)


def counts_text(counts: RowCounts, noun: str) -> str:
    """Return the counts in words, such as `3 of 113 nodes fail, and 1 is unknown`."""
    verbs = {
        ("fails", "fail"): counts.fail,
        ("is unknown", "are unknown"): counts.unknown,
        ("gives a warning", "give a warning"): counts.warn,
        ("is waived", "are waived"): counts.waived,
    }
    found = [(count, forms[count != 1]) for forms, count in verbs.items() if count]
    whole = f"{counts.total} {noun}{'' if counts.total == 1 else 's'}"
    if not found:
        return f"the worst of {whole}"
    (count, verb), *others = found
    return ", and ".join([f"{count} of {whole} {verb}", *(f"{count} {verb}" for count, verb in others)])
