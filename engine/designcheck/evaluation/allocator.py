"""Stops the C allocator and Python from returning memory to the system in the middle of a calculation."""

import ctypes
import os
import sys
from collections.abc import Callable
from typing import Any, TypeVar

_T = TypeVar("_T")
# The numbers of two parameters of `mallopt`, from glibc's malloc.h.
_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD = -1, -3
# Blocks up to this size come from the heap, where they can be reused. glibc allows no greater value.
_HEAP_BLOCK_BYTES = 32 * 2**20
# A table of a million rows needs about 100 MiB.
_KEPT_BYTES = 256 * 2**20


def keep_freed_memory() -> None:
    """Make glibc keep up to 256 MiB of freed memory for reuse, for the rest of the process.

    Each traced piece of a table frees all its arrays. By default glibc returns them to the system, and the
    next piece must fault every page in again, which can double the time.

    The setting affects the whole process. So only the command line calls this function, and the library never
    does. It does nothing without glibc, or if the environment tunes the allocator.
    """
    if sys.platform != "linux" or _is_tuned_by_environment():
        return
    mallopt = getattr(ctypes.CDLL(None), "mallopt", None)
    if mallopt and mallopt(_M_MMAP_THRESHOLD, _HEAP_BLOCK_BYTES):
        mallopt(_M_TRIM_THRESHOLD, _KEPT_BYTES)


def free_a_large_block() -> None:
    """Allocate and free one large block, so that glibc reuses the memory of the arrays that follow.

    glibc adapts to the largest block that a program has freed, and then keeps up to twice as much. This
    changes no setting, and the block's pages are never touched.
    """
    import numpy as np  # the command line imports this module before it sets NumPy's number of threads

    np.empty(_HEAP_BLOCK_BYTES - 2**20, np.uint8)


def with_room_for_frames(function: Callable[..., _T], *arguments: Any) -> _T:
    """Call the function, with one block of memory for the frames of all the calls that it makes.

    CPython keeps frames in blocks of 16 KiB, and returns a block to the system as soon as it is empty. An
    evaluation crosses those borders hundreds of times. This function claims a frame of just over 512 KiB, for
    which CPython takes a block of 1 MiB. The rest of that block holds the deeper frames.
    """
    return function(*arguments)


with_room_for_frames.__code__ = with_room_for_frames.__code__.replace(co_stacksize=2**16)


def _is_tuned_by_environment() -> bool:
    variables = ("MALLOC_TRIM_THRESHOLD_", "MALLOC_MMAP_THRESHOLD_")
    return any(map(os.getenv, variables)) or "glibc.malloc." in os.getenv("GLIBC_TUNABLES", "")
