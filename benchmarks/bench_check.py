"""How long `designcheck check` takes to start and to run, against importing sympy."""

import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from harness import DESIGNCHECK, IMPORT_SYMPY, ROOT, Figure, best_times, command, slowest

SHAFT = ROOT / "specs" / "conveyor-shaft.yaml"
SPECS = sorted(SHAFT.parent.glob("*.yaml"))
ONE_OF_MANY = """\
component: Shaft {number}
rules: fatigue/member
inputs:
  material: AISI 1050 CD
  surface: machined
  diameter: {diameter:.2f} mm
  shoulder_diameter: 54 mm
  notch_radius: 3 mm
  bending_moment: {moment} N*m
  torque: 180 N*m
  reliability: 99 %
"""
DRIVE = "parameters: {power: 13.85 kW, speed: 735 rpm}\n"


def write_shafts(scratch: Path, count: int) -> Path:
    (folder := scratch / f"{count}-shafts").mkdir(exist_ok=True)
    for number in range(count):
        text = ONE_OF_MANY.format(number=number, diameter=34 + number / 100, moment=200 + number % 200)
        (folder / f"shaft-{number}.yaml").write_text(text, encoding="utf-8")
    return folder


def write_linked_shafts(scratch: Path, count: int) -> Path:
    """Write the shafts of `write_shafts`, but with their torque from one shared file."""
    (folder := scratch / f"{count}-linked-shafts").mkdir(exist_ok=True)
    (folder / "drive.yaml").write_text(DRIVE, encoding="utf-8")
    for plain in write_shafts(scratch, count).iterdir():
        text = plain.read_text(encoding="utf-8").replace("180 N*m", "= drive.power / (2 * pi * drive.speed)")
        (folder / plain.name).write_text(f"{text}links: {{drive: drive.yaml}}\n", encoding="utf-8")
    return folder


def against_sympy(*arguments: str | Path, repeats: int = 5) -> float:
    own, sympy = best_times(
        partial(command, *DESIGNCHECK, *arguments), partial(command, *IMPORT_SYMPY), repeats=repeats
    )
    return own / sympy


def cold_check(spec: Path, scratch: Path) -> None:
    command(*DESIGNCHECK, "check", spec, environment={"DESIGNCHECK_CACHE_DIR": tempfile.mkdtemp(dir=scratch)})


def cold_against_sympy(spec: Path, scratch: Path) -> float:
    own, sympy = best_times(partial(cold_check, spec, scratch), partial(command, *IMPORT_SYMPY))
    return own / sympy


def measure(scratch: Path) -> Iterator[Figure]:
    command(*DESIGNCHECK, "check", *SPECS)
    yield Figure("Warm check of a shaft, over `import sympy`", against_sympy("check", SHAFT), 1)
    spec = slowest(SPECS, partial(command, *DESIGNCHECK, "check"))
    yield Figure(
        f"Warm check of the slowest example, `{spec.name}`, over `import sympy`",
        against_sympy("check", spec),
        1.2,
    )
    yield Figure(
        "Check of a shaft with an empty cache, over `import sympy`", cold_against_sympy(SHAFT, scratch), 2
    )
    spec = slowest(SPECS, partial(cold_check, scratch=scratch))
    yield Figure(
        f"The slowest check with an empty cache, `{spec.name}`, over `import sympy`",
        cold_against_sympy(spec, scratch),
        6,
    )
    many = write_shafts(scratch, 1000)
    for form in ("text", "json"):
        ratio = against_sympy("check", many, "--format", form, repeats=2)
        yield Figure(f"Check of 1 000 spec files as {form}, over `import sympy`", ratio, 8)
    checks = (
        partial(command, *DESIGNCHECK, "check", one) for one in (write_linked_shafts(scratch, 1000), many)
    )
    linked, plain = best_times(*checks, repeats=3)
    yield Figure(
        "Check of 1 000 specs that share one `drive.yaml`, over 1 000 plain ones", linked / plain, 1.5
    )
