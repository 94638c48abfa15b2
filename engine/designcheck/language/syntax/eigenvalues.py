"""The eigenvalues of symmetric 3 × 3 matrices, in closed form.

Less their mean and scaled, they are 2 cos(θ + 2πk/3). The usual arc cosine for 3θ loses half the digits where
two of them coincide, as under a stress along one axis. So sin 3θ is found too, from a sum of squares.
"""

from typing import Any

import numpy as np

# Rounding leaves this share of the entries in an eigenvalue that is zero.
_NOISE = 4e-15


def _dot(first: list[Any], second: list[Any]) -> Any:
    """The sum of the products of the nine entries, over 6."""
    xx, yy, zz, xy, yz, zx = (one * other for one, other in zip(first, second, strict=True))
    return (xx + yy + zz + 2 * (xy + yz + zx)) / 6


def _triple_angle(matrix: list[Any]) -> Any:
    """3θ of such a matrix B. B² − 2I is B cos 3θ, plus a rest of size sin 3θ at right angles to B."""
    xx, yy, zz, xy, yz, zx = matrix
    square = [
        xx * xx + xy * xy + zx * zx - 2,
        yy * yy + xy * xy + yz * yz - 2,
        zz * zz + yz * yz + zx * zx - 2,
        zx * yz - zz * xy,
        xy * zx - xx * yz,
        xy * yz - yy * zx,
    ]
    cosine = _dot(square, matrix)
    rest = [whole - cosine * entry for whole, entry in zip(square, matrix, strict=True)]
    return np.arctan2(np.sqrt(_dot(rest, rest)), cosine)


def eigenvalue(rank: Any, xx: Any, yy: Any, zz: Any, xy: Any, yz: Any, zx: Any) -> Any:
    """The `rank`th greatest. NaN if there is no such rank, or an entry is not finite."""
    mean = (xx + yy + zz) / 3
    # From differences, so that the diagonal sums to zero however large its mean is.
    first, second, third = (xx - yy) / 3, (yy - zz) / 3, (zz - xx) / 3
    deviator = [first - third, second - first, third - second, xy, yz, zx]
    size = np.sqrt(_dot(deviator, deviator))
    scale = 1 / np.maximum(size, np.finfo(float).tiny)
    angle = _triple_angle([entry * scale for entry in deviator]) / 3
    turn = np.select([rank == 1, rank == 2, rank == 3], [0, -2 * np.pi / 3, 2 * np.pi / 3], np.nan)
    value = mean + 2 * size * np.cos(angle + turn)
    return np.where(abs(value) < _NOISE * size, 0, value)[()]
