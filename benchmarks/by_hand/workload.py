"""A spec, random rows for it, and a function that tells which rows pass."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

STRESSES = ("stress_x", "stress_y", "stress_z", "shear_xy", "shear_yz", "shear_zx")


class Workload(NamedTuple):
    """A spec, the ranges of its random columns, and the same check in hand-written NumPy.

    `by_hand` takes the columns in order, in the units of their headings. It covers only the branches that
    these rows take, and checks no range or input.
    """

    rules: str
    inputs: dict[str, Any]
    ranges: dict[str, tuple[float, float]]
    by_hand: Callable[..., np.ndarray] | None = None

    @property
    def spec(self) -> dict[str, Any]:
        return {"component": "Part", "rules": self.rules, "inputs": self.inputs}

    def rows(self, count: int) -> dict[str, np.ndarray]:
        random = np.random.default_rng(1)
        return {heading: random.uniform(*ends, count) for heading, ends in self.ranges.items()}


# The nodes of a finite-element model, each with six random stresses.
MODEL = Workload(
    "static/stress", {"yield_strength": "355 MPa"}, {f"{name} [MPa]": (-110, 110) for name in STRESSES}
)


def require_same_verdicts(table: dict[str, Any], passes: np.ndarray) -> None:
    """A time counts only if both sides did the same work, on rows of which some pass and some fail."""
    own = (table["status"] == "pass") | (table["status"] == "warn")
    if not (0.05 < own.mean() < 0.95 and (own == passes).all()):
        raise RuntimeError(f"{own.mean():.1%} of the rows pass, and {(own != passes).sum()} verdicts differ")
