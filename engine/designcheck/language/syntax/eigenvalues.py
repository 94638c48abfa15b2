"""Computes the eigenvalues of symmetric 3 × 3 matrices in closed form.

After the mean is subtracted and the matrix is scaled, the eigenvalues are 2 cos(θ + 2πk/3). The usual formula
finds 3θ with an arc cosine. That loses half the digits if two eigenvalues are equal, as in a uniaxial stress.
So this module also finds sin 3θ, from a sum of squares, and uses an arc tangent.
"""

from typing import Any

import numpy as np

# An eigenvalue below this fraction of the matrix's size is rounding error, and is set to zero.
_NOISE = 4e-15


def _dot(first: list[Any], second: list[Any]) -> Any:
    """Return the inner product of two symmetric matrices, divided by 6."""
    xx, yy, zz, xy, yz, zx = (one * other for one, other in zip(first, second, strict=True))
    return (xx + yy + zz + 2 * (xy + yz + zx)) / 6


def _triple_angle(matrix: list[Any]) -> Any:
    """Return 3θ for a matrix B with zero trace, scaled so that `_dot(B, B)` is 1.

    B² − 2I is the sum of B cos 3θ and a matrix of size sin 3θ that is orthogonal to B.
    """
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
    """Return the greatest eigenvalue for rank 1, and the least for 3. Any other rank, or a NaN, gives NaN."""
    mean = (xx + yy + zz) / 3
    # Use differences, so that the diagonal sums to zero however large its mean is.
    first, second, third = (xx - yy) / 3, (yy - zz) / 3, (zz - xx) / 3
    deviator = [first - third, second - first, third - second, xy, yz, zx]
    size = np.sqrt(_dot(deviator, deviator))
    scale = 1 / np.maximum(size, np.finfo(float).tiny)
    angle = _triple_angle([entry * scale for entry in deviator]) / 3
    turn = np.select([rank == 1, rank == 2, rank == 3], [0, -2 * np.pi / 3, 2 * np.pi / 3], np.nan)
    value = mean + 2 * size * np.cos(angle + turn)
    return np.where(abs(value) < _NOISE * size, 0, value)[()]
