"""The command as a process: past its limits, interrupted, and without its extras."""

import os
import re
import signal
import subprocess
import sys
import zipfile

import openpyxl
import pytest

import designcheck
from designcheck import limits
from support import COMMAND, ROOT, SPECS, shaft, spec, write

resource = pytest.importorskip("resource")


def own(body, **inputs):
    return {
        "own.yaml": f"id: own\ntitle: Own\ninputs: {{a: {{}}}}\n{body}",
        "part.yaml": spec("./own.yaml", {"a": 1} | inputs),
    }


def formula(text):
    return own(f"formulas: {{f: {{is: '{text}'}}}}\nchecks: {{ok: {{require: f > 0}}}}")


def chain(count, first, link):
    return "\n".join([first, *(link.format(this=number + 1, last=number) for number in range(count))])


MANY = {f"x{number}": {} for number in range(limits.TOLERANCED_INPUTS + 1)}
PAST_A_LIMIT = {
    "file size": lambda: {"part.yaml": "# " + "x" * limits.FILE_BYTES},
    "nesting": lambda: {"part.yaml": "[" * 100_000},
    "aliases": lambda: {"part.yaml": chain(40, "k0: &k0 [x]", "k{this}: &k{this} [*k{last}, *k{last}]")},
    "merges": lambda: {
        "part.yaml": chain(40, "k0: &k0 {x: 1}", "k{this}: &k{this} {{<<: [*k{last}, *k{last}]}}")
    },
    "quantity": lambda: {"part.yaml": shaft(diameter="1" * 10**6 + " mm")},
    "expression size": lambda: formula("+".join(["a"] * 10**5)),
    "expression depth": lambda: formula("(" * 900 + "a" + ")" * 900),
    "exponent": lambda: formula("a * 10 ** 10 ** 10"),
    "functions": lambda: own(
        chain(40, "functions:\n  g0: {of: [x], is: x}", "  g{this}: {{of: [x], is: g{last}(x) + g{last}(x)}}")
    ),
    "formula depth": lambda: own(chain(600, "formulas:\n  f0: {is: a}", "  f{this}: {{is: f{last} + 1}}")),
    "numerics": lambda: formula("integral(integral(integral(a, a, 0, a), a, 0, a), a, 0, 1)"),
    "includes": lambda: (
        own("include: [./0.yaml]")
        | {f"{n}.yaml": f"id: r{n}\ntitle: R\ninclude: [./{n + 1}.yaml]" for n in range(30)}
    ),
    "cases": lambda: {"part.yaml": shaft() | {"cases": {f"c{n}": {} for n in range(limits.CASES + 1)}}},
    "corners": lambda: {
        "own.yaml": {"id": "own", "title": "Own", "inputs": MANY, "checks": {"ok": {"require": "x0 > 0"}}},
        "part.yaml": spec("./own.yaml", dict.fromkeys(MANY, "2 ± 1")),
    },
}


def capped(*arguments):
    """The cap is on CPU time, so that a busy machine does not reach it."""

    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (2**30, 2**30))
        resource.setrlimit(resource.RLIMIT_CPU, (20, 20))

    return subprocess.run([*COMMAND, *arguments], preexec_fn=cap, capture_output=True, text=True)


@pytest.mark.parametrize("limit", PAST_A_LIMIT)
def test_past_a_limit_is_a_clear_refusal(folder, limit):
    for name, content in PAST_A_LIMIT[limit]().items():
        write(name, content)
    done = capped("check", "part.yaml")
    assert done.returncode == 2 and "limit of" in done.stderr and "Traceback" not in done.stderr


def test_a_small_workbook_that_spans_a_whole_sheet_is_refused(folder):
    book = openpyxl.Workbook()
    book.active["A1"], book.active["XFD1000000"] = "diameter [mm]", 1
    book.save("rows.xlsx")
    write("part.yaml", shaft())
    assert zipfile.is_zipfile("rows.xlsx") and "limit of" in capped("table", "part.yaml", "rows.xlsx").stderr


def test_the_docs_state_every_limit():
    page = (ROOT / "docs" / "reference" / "limits.md").read_text(encoding="utf-8")
    stated = {
        int(figure.replace(" ", "")) * {"": 1, "MiB": 2**20, "GiB": 2**30}[unit]
        for figure, unit in re.findall(r"\| ([\d ]+\d|\d) ?(MiB|GiB|)", page)
    }
    assert {value for name, value in vars(limits).items() if name.isupper()} <= stated


def test_a_closed_pipe_ends_quietly_and_is_no_pass():
    read, written = os.pipe()
    os.close(read)
    done = subprocess.run([*COMMAND, "check", SPECS[0]], stdout=written, stderr=subprocess.PIPE)
    os.close(written)
    assert (done.returncode, done.stderr) == (141, b"")


def test_ctrl_c_ends_quietly_and_leaves_the_earlier_output(folder):
    write("part.yaml", shaft()), write("rows.csv", "diameter [mm]\n40\n"), write("out.parquet", "earlier")
    script = """
import os, signal
from designcheck.__main__ import main
from designcheck.gate.tables.tally import Tally
signal.signal(signal.SIGINT, signal.default_int_handler)
Tally.add = lambda *_: signal.raise_signal(signal.SIGINT)
main()
"""
    arguments = ["table", "part.yaml", "rows.csv", "--output", "out.parquet"]
    done = subprocess.run([sys.executable, "-c", script, *arguments], capture_output=True)
    assert (done.returncode, done.stdout, done.stderr) == (128 + signal.SIGINT, b"", b"")
    assert (folder / "out.parquet").read_text() == "earlier" and len(list(folder.iterdir())) == 3


@pytest.mark.parametrize(
    ("module", "arguments", "extra"),
    [
        ("polars", ["table", "part.yaml", "rows.csv", "--output", "out.csv"], "tables"),
        ("typst", ["report", "part.yaml", "--output", "out.pdf"], "report"),
        ("matplotlib", ["sweep", "part.yaml", "--vary", "surface", "--plot", "out.png"], "report"),
    ],
)
def test_a_command_that_lacks_its_extra_says_how_to_install_it(
    cli, folder, monkeypatch, module, arguments, extra
):
    monkeypatch.setitem(sys.modules, module, None)
    done = cli(*arguments)
    assert done.status == 2 and f'pip install ".[{extra}]"' in done.err


@pytest.mark.parametrize(
    "command",
    [
        "",
        "check",
        "explain",
        "report",
        "diff",
        "size",
        "sweep",
        "table",
        "new",
        "rules",
        "rules list",
        "rules show",
        "rules graph",
        "rules test",
    ],
)
def test_every_command_has_help(cli, command):
    done = cli(*command.split(), "--help")
    assert done.status == 0 and f"Usage: designcheck {command}".strip() in done.out
    assert command or "Check specs against their rule sets" in done.out


@pytest.mark.parametrize(
    "arguments", [[], ["chek"], ["check", "--formt", "json"], ["check", "--format", "xml"], ["rules"]]
)
def test_a_call_that_checks_nothing_exits_2(cli, folder, arguments):
    assert cli(*arguments).status == 2


def test_the_version_and_the_public_names(cli):
    assert cli("--version").out.strip() == f"designcheck {designcheck.__version__}"
    assert all(hasattr(designcheck, name) for name in designcheck.__all__)
