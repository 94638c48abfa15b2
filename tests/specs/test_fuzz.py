"""No text makes a parser raise anything but `InputError`. FUZZ_EXAMPLES=20000 runs these at length."""

import os
import tempfile
from contextlib import suppress
from pathlib import Path

from hypothesis import given, settings
from hypothesis import strategies as st

import designcheck
from designcheck import InputError
from designcheck.language.syntax.parser import parse
from designcheck.language.syntax.unparse import unparse
from designcheck.reports.terminal.findings import run_text
from designcheck.specs.dates import parse_date
from designcheck.units.quantities import parse_toleranced
from designcheck.units.spelling import parse_unit
from support import ROOT, SPECS, spec, write

fuzzing = settings(max_examples=int(os.environ.get("FUZZ_EXAMPLES", 150)))
QUANTITY = (
    "0 1 12 200 1e308 1e-320 . , / - + ± +/- ^ * ( ) [ ] ² ⁻ ½ √ ° % ' \" × 10 .. to mm in "
    "ft N kg lb Pa C rpm rad deg sq per dB ۴ e June"
)
EXPRESSION = (
    "a b k r r.x v t[a].y 0 1 2.5 1e308 2mm 20degC inf pi 'p' true + - * / ** ( ) , = < <= "
    "== and or not in [ ] required "
    "if( min( sqrt( log( sum( at_max( given( known( at( root( integral( fold( count( eigenvalue("
)
YAML = (
    ": - [ ] { } , # &a *a <<: null ~ ! | > ? \" ' --- \n"
    " \t \\ud800 \0 0 -1 1e308 ±9 inf nan mm rules: cases: waivers: file: min: x"
)


def jumbles(words, most=12):
    tokens = st.sampled_from([*words.split(" "), " ", " ", " "]) | st.text(max_size=2)
    return st.lists(tokens, max_size=most).map("".join)


def mutations(texts):
    @st.composite
    def mutated(draw):
        text = draw(st.sampled_from(texts))
        for _ in range(draw(st.integers(1, 3))):
            start = draw(st.integers(0, len(text)))
            text = (
                text[:start]
                + draw(jumbles(f"{YAML} {QUANTITY}", 3))
                + text[start + draw(st.integers(0, 12)) :]
            )
        return text

    return mutated()


def formulas():
    leaves = st.sampled_from(
        ["a", "b", "v", "r.x", "0", "2", "-1", "1e308", "inf", "2 mm", "t[a].y", "k", "given(a)"]
    )
    shapes = (
        "({} + {})|({} * {})|({} / {})|({} ** {})|min({}, {})|sqrt({})|log({})|-{}|sum({})|"
        "max({})|at_max({}, {})|known({})"
        "|({} < {})|({} and {})|if({} > 1, {}, 1)|at({}, v = {})|root({}, v, 0, {})|integral({}, v, 1, {})"
        "|maximum({}, v, 0, {})|fold({}, v = {})"
    )
    return st.recursive(
        leaves,
        lambda inner: st.builds(str.format, st.sampled_from(shapes.split("|")), inner, inner),
        max_leaves=6,
    )


def finishes(source):
    """A run ends with findings that can be printed, or with a problem that has a cause."""
    try:
        run = designcheck.check(source)
    except InputError as error:
        return all(problem.cause for problem in error.problems)
    return bool(run_text(run) and run.to_dict())


@fuzzing
@given(
    jumbles(QUANTITY) | st.text(), st.sampled_from(["mm", "N*m", "degC", "Hz", "%", "", "deg", "MPa*m^0.5"])
)
def test_quantities_and_dates(text, unit):
    with suppress(InputError):
        assert abs(parse_toleranced(text, parse_unit(unit)).nominal) < float("inf")
    with suppress(InputError):
        assert parse_date(text).year >= 1900


@fuzzing
@given(jumbles(EXPRESSION) | formulas() | st.text())
def test_an_expression_is_refused_or_reads_back_the_same(text):
    names = ["a", "b", "k", "r", "r.x", "v"]
    with suppress(InputError):
        written = unparse(parse(text, names))
        assert unparse(parse(written, names)) == written


@settings(fuzzing, max_examples=fuzzing.max_examples // 3)
@given(formulas())
def test_formulas_from_the_parser_to_the_findings(text):
    rules = {
        "id": "own",
        "title": "Own",
        "inputs": {"a": {}, "b": {"default": 0}, "k": {"choices": ["p"], "default": "p"}},
        "variables": {"v": {}},
        "rows": {"r": {"columns": {"x": {}}}},
        "tables": {"t": {"band": "x", "columns": {"x": "number", "y": "number"}, "rows": [[1, 2], [5, 3]]}},
        "formulas": {"f": {"is": text}},
        "checks": {"ok": {"require": "f <= a"}},
    }
    with tempfile.TemporaryDirectory() as scratch:
        write(Path(scratch, "own.yaml"), rules)
        assert finishes(
            write(Path(scratch, "part.yaml"), spec("./own.yaml", {"a": 3, "r": [{"x": 0}, {"x": 2}]}))
        )


@fuzzing
@given(mutations([path.read_text(encoding="utf-8") for path in SPECS]) | jumbles(YAML, 20))
def test_specs(text):
    with tempfile.TemporaryDirectory() as scratch:
        (path := Path(scratch, "part.yaml")).write_bytes(text.encode("utf-8", "surrogatepass"))
        assert finishes(path)


@fuzzing
@given(mutations([(ROOT / "specs" / "data" / "crane-year.csv").read_text()]))
def test_tables(text):
    inputs = {"detail_category": "71 MPa", "fatigue_partial_factor": 1, "blocks": {"file": "blocks.csv"}}
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, "blocks.csv").write_bytes(text.encode("utf-8", "surrogatepass"))
        assert finishes(write(Path(scratch, "part.yaml"), spec("weld/en-1993-1-9", inputs)))
