"""The library leaves its host's memory allocator alone. Only the command line tunes it."""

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
TUNE = "from designcheck.evaluation.allocator import keep_freed_memory; keep_freed_memory()"
DETAIL = {"detail_category": "71 MPa", "fatigue_partial_factor": 1, "history_repeats": False}


def table(rows):
    return f"designcheck.check_table({shaft()}, {{'diameter [mm]': np.full({rows}, 40.0)}})"


def history(samples):
    inputs = f"{DETAIL} | {{'history': {{'values': np.sin(np.arange({samples})), 'unit': 'MPa'}}}}"
    return f"designcheck.check({{'component': 'Detail', 'rules': 'weld/en-1993-1-9', 'inputs': {inputs}}})"


def mebibytes_kept(work, **environment):
    script = SCRIPT.format(work=work, count=8)
    return int(subprocess.check_output([sys.executable, "-c", script], env=os.environ | environment))


def test_the_library_does_not_tune_the_allocator():
    work = f"designcheck.check({shaft()}); {table(1000)}; {table(40_000)}; {history(100_000)}"
    assert mebibytes_kept(work) < 25


def test_the_command_line_keeps_more_freed_memory_than_a_million_rows_need():
    assert mebibytes_kept(TUNE) > 120


@pytest.mark.parametrize(
    "environment",
    [{"MALLOC_TRIM_THRESHOLD_": "65536"}, {"GLIBC_TUNABLES": "glibc.malloc.trim_threshold=65536"}],
)
def test_the_settings_of_the_host_win(environment):
    assert mebibytes_kept(TUNE, **environment) < 5


def test_a_second_long_table_reuses_the_memory_of_the_first():
    script = f"""
import numpy as np, resource, designcheck

spec, rows = designcheck.compile_spec({shaft()}), {{'diameter [mm]': np.linspace(20, 60, 500_000)}}
faults = []
for _ in range(5):
    before = resource.getrusage(resource.RUSAGE_SELF).ru_minflt
    designcheck.check_table(spec, rows)
    faults.append(resource.getrusage(resource.RUSAGE_SELF).ru_minflt - before)
print(min(faults))
"""
    assert int(subprocess.check_output([sys.executable, "-c", script])) < 200
