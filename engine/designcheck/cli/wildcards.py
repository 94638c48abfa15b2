"""Expands wildcards such as `specs/*.yaml`, since the shells of Windows leave that to the program."""

import glob
import os
from collections.abc import Iterable
from pathlib import Path


def expanded(paths: Iterable[str | Path]) -> list[str]:
    """Replace each pattern with the paths that match it.

    A pattern that matches nothing is kept, so that it is later refused as a missing file.
    """
    return [match for path in map(str, paths) for match in _matches(path) or [path]]


def _matches(path: str) -> list[str]:
    if ("*" not in path and "?" not in path) or os.path.lexists(path):
        return []
    pattern = path.replace("\\", "/").replace("[", "[[]")  # Brackets are common in names on Windows.
    return sorted(glob.glob(pattern, recursive=True))  # noqa: PTH207 (Path.glob takes no absolute pattern)
