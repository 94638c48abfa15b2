"""Welds by allowable stress, after Shigley's chapter 9."""

from math import hypot, inf, sqrt
from statistics import NormalDist

from calculations.units import MPa
from calculations.weld.group import Group
from calculations.weld.metals import base_metal, least_leg, weld_metal
from calculations.weld.plates import attached_part, plate_force

LEAST_LEGS = {
    "metric": {6: 3, 12: 5, 18: 6, 32: 8, 50: 10, 100: 12, inf: 16},
    "inch": {1 / 4: 1 / 8, 1 / 2: 3 / 16, 3 / 4: 1 / 4, 1.5: 5 / 16, 2.25: 3 / 8, 6: 1 / 2, inf: 5 / 8},
}
_DETAILS = {"reinforced-butt": 1.2, "transverse-toe": 1.5, "parallel-end": 2.7, "t-butt": 2.0}


def fillet(leg, thickness_1, thickness_2, size_table="metric", weld_sides=2, **given):
    group = Group(**given)
    found, base, weld = group.values(), base_metal(**given), weld_metal(given["electrode"])
    force, (thinner, thicker) = found["peak_line_force"], sorted([thickness_1, thickness_2])
    stress, least = force / (0.707 * leg), min(thinner, least_leg(LEAST_LEGS, size_table, thicker))
    allowed, base_allowed = 0.30 * weld.nominal, 0.40 * base.yield_strength
    found |= {
        "ultimate_strength": base.ultimate_strength,
        "shear_stress": stress,
        "allowable_shear": allowed,
        "base_shear_stress": force / leg,
        "plate_shear_stress": plate_force(group, 2 / 3, weld_sides, **given) * weld_sides / thinner,
        "allowable_plate_stress": 0.60 * base.yield_strength,
        "allowable_base_shear": base_allowed,
        "min_leg": least,
        "max_leg": max(0.7 * thinner, least),
        "required_leg": max(least, leg * stress / allowed, force / base_allowed),
    }
    found |= attached_part(group, False, thickness_1=thinner, thickness_2=thicker, **given)
    return found | _fatigue(stress, 0.59, 0.67, given)


def butt(throat, weld_length, normal_force=0, shear_force=0, bending_moment=0, bearing_force=0, **given):
    base, weld, area = base_metal(**given), weld_metal(given["electrode"]), throat * weld_length
    normal, shear = (abs(normal_force) + 6 * abs(bending_moment) / throat) / area, abs(shear_force) / area
    base_strength = base.yield_strength or base.ultimate_strength
    weaker = min(base_strength, weld.yield_strength)
    allowed_shear = min(0.30 * weld.nominal, 0.40 * base_strength)
    found = {
        "class_strength": weld.nominal,
        "electrode_strength": weld.ultimate_strength,
        "joint_yield_strength": weaker,
        "normal_stress": normal,
        "shear_stress": shear,
        "bearing_stress": bearing_force / area,
        "allowable_normal": 0.60 * weaker,
        "allowable_shear": allowed_shear,
        "allowable_bearing": 0.90 * weaker,
        "interaction": hypot(normal / (0.60 * weaker), shear / allowed_shear),
    }
    return found | _fatigue(hypot(normal, sqrt(3) * shear), 0.85, 1, given)


def _fatigue(stress, load_factor, static_share, given):
    if "load_ratio" not in given:
        return {}
    strength = min(base_metal(**given).ultimate_strength, weld_metal(given["electrode"]).ultimate_strength)
    forged = 272 * (strength / MPa) ** -0.995
    reliable = 1 - 0.08 * NormalDist().inv_cdf(given.get("reliability", 0.5))
    endurance = forged * load_factor * reliable * strength / 2
    peak, ratio = _DETAILS[given["weld_detail"]] * stress, given["load_ratio"]
    a, m = peak * (1 - ratio) / 2 / endurance, peak * (1 + ratio) / 2 / (static_share * strength)
    used = (a + sqrt(a**2 + 4 * m**2)) / 2 if given.get("criterion") == "gerber" else a + m
    return {"endurance_limit": endurance, "fatigue_safety": 1 / used}
