"""The library leaves its host's memory allocator alone, unless it evaluates many candidates at once."""

import subprocess
import sys

import designcheck
from support import shaft

SCRIPT = """
import tracemalloc
tracemalloc.start()
import numpy as np, designcheck

def largest_freed_megabytes():
    current, peak = tracemalloc.get_traced_memory()
    return (peak - current) // 2**20

designcheck.check({spec})
designcheck.check_table({spec}, {{"diameter [mm]": np.full(10, 40.0)}})
print(largest_freed_megabytes())
designcheck.check_table({spec}, {{"diameter [mm]": np.full(1000, 40.0)}})
print(largest_freed_megabytes())
"""


def test_only_a_long_table_frees_a_large_block():
    designcheck.check(shaft())  # This fills the cache of plans. Compiling under tracemalloc is slow.
    script = SCRIPT.format(spec=shaft())
    before, after = map(int, subprocess.check_output([sys.executable, "-c", script]).split())
    assert before < 10 and after >= 30
