import pytest

import designcheck
from designcheck.gate.verdict.sampling import wilson_interval
from support import examples, refused, shaft, spec, write


def test_each_check_is_judged_at_its_own_worst_corner_and_names_it():
    spring = examples("spring/compression")[0]
    toleranced = spring | {
        "wire_diameter": "2.5 ± 0.05 mm",
        "mean_diameter": {"min": "19.8 mm", "max": "20.2 mm"},
    }
    (result,) = designcheck.check(spec("spring/compression", toleranced)).results
    for check, wire in (("stress", 2.45), ("fit", 2.55)):
        corner = spring | {"wire_diameter": f"{wire} mm", "mean_diameter": "20.2 mm"}
        alone = designcheck.check(spec("spring/compression", corner)).results[0]
        assert result[check].utilization == pytest.approx(alone[check].utilization)
        assert [value.value for value in result[check].corner.values()] == pytest.approx([wire, 20.2])


def test_a_nominal_pass_does_not_hide_a_failing_corner(cli, folder):
    assert designcheck.check(shaft(diameter="30 mm"))
    write("shaft.yaml", shaft(diameter="30 mm ± 5 %"))
    done = cli("check", "shaft.yaml")
    assert done.status == 1 and "worst corner: diameter 28.5 mm" in done.out


def test_an_impossible_corner_is_an_error():
    assert "at the corner diameter = -1 mm" in str(refused(designcheck.check, shaft(diameter="40 ± 41 mm")))


@pytest.mark.parametrize(("distribution", "share"), [("uniform", 1 / 3), ("normal", 0.158655)])
def test_the_probability_of_failure(folder, distribution, share):
    write(
        "own.yaml", "id: own\ntitle: Own\ninputs: {size: {unit: mm}}\nchecks: {ok: {require: size >= 9 mm}}"
    )

    def sampled(seed):
        part = spec("./own.yaml", {"size": "10 ± 3 mm"})
        return (
            designcheck.check(part, samples=100_000, seed=seed, distribution=distribution).results[0].sampling
        )

    assert sampled(1) == sampled(1) != sampled(2)
    assert sampled(1).probability == pytest.approx(share, abs=0.005)
    assert distribution in sampled(1).distribution


def test_wilsons_interval():
    assert wilson_interval(10, 100) == pytest.approx((0.05523, 0.17437), abs=1e-5)
    assert wilson_interval(0, 100) == pytest.approx((0, 0.03699), abs=1e-5)


def test_samples_without_a_tolerance_are_refused():
    assert "no input has a tolerance" in str(refused(designcheck.check, shaft(), samples=10))
