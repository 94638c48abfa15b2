"""Reading data files: a clean CSV against a bare loop, and each format at ten times a large size."""

import csv
import json
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numpy as np
from harness import DESIGNCHECK, Figure, best_times, command, peak_memory
from numpy.typing import NDArray

Samples = NDArray[np.float64]
ROWS = 10_000_000
# Linear growth gives 10. The margin allows for noise, and for CPU caches that the larger size outgrows.
TARGET = 13
SEGMENT = 1_000


def clean_csv(path: Path, samples: Samples) -> None:
    import polars as pl

    frame = pl.DataFrame({"Time [s]": np.arange(len(samples)) / 100, "Toe [MPa]": samples})
    frame.write_csv(path, float_precision=3)


def spaces(path: Path, samples: Samples) -> None:
    np.savetxt(path, np.c_[np.arange(len(samples)), samples], "%14.3f", header="Time [s]  Toe [MPa]")


def segments(path: Path, samples: Samples) -> None:
    with path.open("w") as file:
        for start in range(0, len(samples), SEGMENT):
            file.write("\nChannels\t1\nY_Unit_Label\tMPa\n***End_of_Header***\nX_Value\tToe\tComment\n")
            part = enumerate(samples[start : start + SEGMENT], start)
            file.writelines(f"{number}\t{sample:.3f}\n" for number, sample in part)


def formulas(path: Path, samples: Samples) -> None:
    import xlsxwriter

    with xlsxwriter.Workbook(path, {"constant_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write(0, 0, "Toe [MPa]")
        for row, sample in enumerate(samples.tolist(), 1):
            sheet.write_formula(row, 0, f"={sample}", None, sample)


def tdms(path: Path, samples: Samples) -> None:
    from nptdms import ChannelObject, TdmsWriter

    with TdmsWriter(path) as file:
        for start in range(0, len(samples), SEGMENT):
            part = samples[start : start + SEGMENT]
            file.write_segment([ChannelObject("rig", "Toe", part, {"unit_string": "MPa"})])


def mdf(path: Path, samples: Samples) -> None:
    from asammdf import MDF, Signal

    with MDF() as file:
        file.append([Signal(samples, np.arange(len(samples)) / 100, "MPa", "Toe")])
        file.save(path, overwrite=True)


def rpc(path: Path, samples: Samples) -> None:
    import rpc3.rpc3

    rpc3.rpc3.progressbar = False
    rpc3.write(str(path), [rpc3.Channel("Toe", "MPa", 0.01, samples)], overwrite=True)


def matlab(path: Path, samples: Samples) -> None:
    from scipy.io import savemat

    savemat(path, {"Toe": samples, "Toe_unit": "MPa"})


FORMATS: list[tuple[str, str, Callable[[Path, Samples], None], int]] = [
    ("space-separated text", ".txt", spaces, 500_000),
    ("text in segments", ".lvm", segments, 300_000),
    ("a workbook of formulas", ".xlsx", formulas, 50_000),
    ("TDMS", ".tdms", tdms, 3_000_000),
    ("MDF", ".mf4", mdf, 3_000_000),
    ("RPC III", ".rsp", rpc, 3_000_000),
    ("MATLAB", ".mat", matlab, 3_000_000),
]


def check_of(path: Path, write: Callable[[Path, Samples], None], count: int) -> tuple[str | Path, ...]:
    write(path, np.random.default_rng(1).normal(30, 50, count))
    history = {"file": path.name, "column": "Toe"}
    inputs = {"detail_category": "71 MPa", "fatigue_partial_factor": 1, "history": history}
    spec = path.with_suffix(".json")
    spec.write_text(json.dumps({"component": "Part", "rules": "weld/en-1993-1-9", "inputs": inputs}))
    return (*DESIGNCHECK, "check", spec)


def bare_loop(path: Path) -> None:
    with path.open(newline="") as file:
        rows = csv.reader(file)
        next(rows)
        np.array([float(row[1]) for row in rows])


def measure(scratch: Path) -> Iterator[Figure]:
    check = check_of(clean := scratch / "clean.csv", clean_csv, ROWS)
    own, bare = best_times(partial(command, *check), partial(bare_loop, clean), repeats=2)
    yield Figure("Check of a clean CSV of 10 million rows, over a bare `csv` loop", own / bare, 1.5)
    floor = peak_memory(*check_of(scratch / "tiny.csv", clean_csv, 10))
    for name, suffix, write, size in FORMATS:
        calls = [check_of(scratch / f"h-{count}{suffix}", write, count) for count in (10, size, 10 * size)]
        base, small, large = best_times(*(partial(command, *call) for call in calls), repeats=2)
        yield Figure(
            f"Time for {10 * size} samples from {name}, over {size}", (large - base) / (small - base), TARGET
        )
        small, large = (peak_memory(*call) for call in calls[1:])
        yield Figure(
            f"Memory for {10 * size} samples from {name}, over {size}",
            (large - floor) / (small - floor),
            TARGET,
        )
