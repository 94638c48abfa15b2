"""Stops the C allocator from returning memory to the system between the pieces of a long table."""

from functools import cache

# glibc learns only from blocks of at most 32 MiB.
_BLOCK_BYTES = 31 * 2**20


@cache
def keep_freed_memory() -> None:
    """Make glibc keep up to 62 MiB of freed memory for reuse, for the rest of the process.

    Each piece of a table frees all its arrays. By default glibc returns that memory to the system, and the
    next piece must fault every page in again, which can double the time. But once glibc has seen a large
    block freed, it keeps up to twice that size. So this function allocates one block and frees it, without
    using its pages. Freeing any NumPy array of that size has the same effect.

    The effect reaches the whole process. The command line calls this function at its start. The library calls
    it only when it evaluates hundreds of candidates at once, as for a long table, and never on import.
    """
    bytes(_BLOCK_BYTES)
