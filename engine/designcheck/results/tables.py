"""What a result keeps of a spec's `table`."""

from typing import Any, NamedTuple

from designcheck.data.columns.record import DataFile
from designcheck.data.models.node_columns import Spot
from designcheck.results.status import Status

MESH_NOTE = "A peak at a sharp corner or a point load depends on the mesh, and grows as that is refined."


class RowCounts(NamedTuple):
    """Of the nodes or rows that a finding stands for: how many there are, and how many have each status in
    any step. `worst` is the one that it tells of."""

    total: int
    fail: int
    unknown: int
    warn: int
    waived: int
    worst: Spot


class HotSpot(NamedTuple):
    spot: Spot
    check: str
    case: str | None
    status: Status
    utilization: float
    point: tuple[float, ...]


class CheckedTable(NamedTuple):
    """`shown` is the row whose values the result holds. `noun` is `node`, `element` or `row`.

    `cloud` has a row of coordinates and utilization for the worst node in each small part of the model.
    """

    file: DataFile
    digest: str
    noun: str
    shown: Spot
    hot_spots: tuple[HotSpot, ...]
    cloud: Any


def place_text(spot: Spot) -> str:
    """What follows a row's name or its finding, such as `, at (5, 0, 0), in step 2`."""
    parts = [
        spot.detail,
        spot.position and f"at ({', '.join(spot.position)})",
        spot.step and f"in {spot.step}",
    ]
    return "".join(f", {part}" for part in parts if part)


def spot_text(spot: Spot) -> str:
    return spot.name + place_text(spot)


def counts_text(counts: RowCounts, noun: str) -> str:
    """Such as `3 of 113 nodes fail, and 1 is unknown`."""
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
