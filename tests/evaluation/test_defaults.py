"""An instance's defaults are assumptions too."""

import pytest

import designcheck
from support import spec, write

PIN = """
    id: test/pin
    title: Pin
    inputs: {size: {}, factor: {default: 2}, limit: {default: 10 * size}}
    checks: {holds: {require: factor * size <= limit}}
"""
FRAME = """
    id: test/frame
    title: Frame
    inputs: {spare_factor: {optional: true}}
    rows: {pins: {columns: {size: {}, factor: {optional: true}}}}
    use:
      pin:
        rules: ./pin.yaml
        for_each: pins
        when: pins.size < 9
        with: {size: pins.size, factor: pins.factor}
      spare: {rules: ./pin.yaml, with: {size: 1, factor: spare_factor, limit: 10}}
"""


@pytest.fixture
def frame(folder):
    write("pin.yaml", PIN)
    write("frame.yaml", FRAME)

    def written(*pins, **inputs):
        rows = [
            dict(zip(("size", "factor"), pin, strict=False), name=name)
            for name, pin in zip("ABCDE", pins, strict=False)
        ]
        return write("part.yaml", spec("./frame.yaml", {"pins": rows, **inputs}))

    return written


@pytest.mark.parametrize(
    ("pins", "inputs", "assumed"),
    [
        ([(1,), (2, 3)], {}, {"pin.factor", "pin.limit", "spare.factor"}),
        ([(1, 3), (2, 3)], {"spare_factor": 1}, {"pin.limit"}),
        ([(1, 3), (9,)], {"spare_factor": 1, "limit": 20}, set()),  # the second is not checked
    ],
)
def test_they_are_listed_where_a_check_depends_on_them(pins, inputs, assumed, frame):
    assert set(designcheck.check(frame(*pins, **inputs)).results[0].assumed) == assumed


@pytest.mark.parametrize(
    ("pins", "said"),
    [
        ([(1,), (2, 3)], "pin.factor 2 at A, pin.limit 10 or 20"),
        ([(1,), (2,), (3,), (4,), (5, 3)], "pin.factor 2 in 4 rows, pin.limit 10 to 50"),
    ],
)
def test_their_values_are_shown_with_the_rows_that_take_them(pins, said, frame, cli):
    assert said in " ".join(cli("check", frame(*pins, spare_factor=1)).out.split())
