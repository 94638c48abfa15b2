"""The library leaves its host's memory allocator alone, unless it has a long calculation to do."""

import os
import platform
import subprocess
import sys

import pytest

from support import shaft

pytestmark = pytest.mark.skipif(platform.libc_ver()[0] != "glibc", reason="only glibc is tuned")

# The script prints how many MiB stay in memory after a host has filled blocks of 20 MiB and freed them.
SCRIPT = """
import numpy as np, resource, designcheck

def resident_mebibytes():
    with open("/proc/self/statm") as file:
        return int(file.read().split()[1]) * resource.getpagesize() // 2**20

{work}
before = resident_mebibytes()
arrays = [np.ones(20 * 2**20, np.uint8) for _ in range({count})]
del arrays
print(resident_mebibytes() - before)
"""
DETAIL = {"detail_category": "71 MPa", "fatigue_partial_factor": 1, "history_repeats": False}


def table(rows):
    return f"designcheck.check_table({shaft()}, {{'diameter [mm]': np.full({rows}, 40.0)}})"


def history(samples):
    inputs = f"{DETAIL} | {{'history': {{'values': np.sin(np.arange({samples})), 'unit': 'MPa'}}}}"
    return f"designcheck.check({{'component': 'Detail', 'rules': 'weld/en-1993-1-9', 'inputs': {inputs}}})"


def mebibytes_kept(work, count=8, **environment):
    script = SCRIPT.format(work=work, count=count)
    return int(subprocess.check_output([sys.executable, "-c", script], env=os.environ | environment))


def test_importing_and_small_checks_leave_the_allocator_alone():
    # One block is enough to show any raised threshold: an untuned glibc returns it at once.
    work = f"designcheck.check({shaft()}); {table(10)}; {history(100)}"
    assert mebibytes_kept(work, count=1) < 5


@pytest.mark.parametrize("work", [table(1000), history(100_000)], ids=["table", "history"])
def test_a_long_calculation_keeps_more_freed_memory_than_a_million_rows_need(work):
    assert mebibytes_kept(work) > 120


@pytest.mark.parametrize(
    "environment",
    [{"MALLOC_TRIM_THRESHOLD_": "65536"}, {"GLIBC_TUNABLES": "glibc.malloc.trim_threshold=65536"}],
)
def test_the_settings_of_the_host_win(environment):
    assert mebibytes_kept(table(1000), **environment) < 5
