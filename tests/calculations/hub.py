"""Keys; and press fits, from the displacements and principal stresses of two thick cylinders."""

from math import hypot, pi, sqrt

import numpy as np

from calculations.handbook import metal
from calculations.units import MPa, celsius, inch, mm, um

_METRIC_KEYS = {8: (2, 2, 1.2), 30: (8, 7, 4), 38: (10, 8, 5), 44: (12, 8, 5), 50: (14, 9, 5.5)}
_INCH_KEYS = {7 / 16: 3 / 32, 1.75: 3 / 8}
_OTHER_SHAFTS = {
    "Ti-6Al-4V": {"material_class": "titanium", "yield_strength": 828 * MPa},
    "EN-GJS-500-7": {"material_class": "ductile-iron", "yield_strength": 320 * MPa},
}
# By fit and diameter, in µm: the hole's upper deviation, and the shaft's lower and upper ones.
_DEVIATIONS = {
    ("H7/u6", 40): (25, 60, 76),
    ("H7/s6", 20): (21, 35, 48),
    ("H8/p5", 3.2): (18, 12, 17),
    ("H6/t7", 65): (19, 66, 96),
    ("H8/v8", 100): (54, 146, 200),
    ("H7/x6", 18): (18, 45, 56),
    ("H8/y7", 250): (72, 520, 566),
    ("H8/z8", 500): (97, 1250, 1347),
}
_EXPANSIONS = {"steel": 11e-6, "ductile-iron": 10e-6, "aluminium": 23e-6}
_HOT_YIELD = [20, 50, 100, 150, 200, 250, 300], [1, 0.966, 0.909, 0.842, 0.774, 0.709, 0.651]


def _shaft(diameter, material, **given):
    if material == "C45 QT":
        return metal(**{"yield_strength": (430 if 16 * mm < diameter <= 40 * mm else 370) * MPa} | given)
    if material in _OTHER_SHAFTS:
        return metal(**_OTHER_SHAFTS[material] | given)
    return metal(material, **given)


def key(diameter, torque, key_length, key_yield_strength, hub_yield_strength, key_ends="round", **given):
    if "key_width" in given:
        width, height, depth = given["key_width"], given["key_height"], given["keyseat_depth"]
    elif given.get("key_standard") == "inch":
        width = height = next(size for top, size in _INCH_KEYS.items() if diameter <= top * inch) * inch
        depth = height / 2
    else:
        sizes = next(sizes for top, sizes in _METRIC_KEYS.items() if diameter <= top * mm)
        width, height, depth = (size * mm for size in sizes)
    length = min(key_length - width if key_ends == "round" else key_length, 1.5 * diameter)
    shaft = _shaft(diameter, **given)
    shaft_yield = shaft.yield_strength or shaft.ultimate_strength
    force = abs(torque) / (diameter / 2) / (1.5 if given.get("key_count") == 2 else 1)
    shear, pressure = (
        force / (width * length),
        max(force / (depth * length), force / ((height - depth) * length)),
    )
    return {
        "yield_strength": shaft_yield,
        "least_yield_strength": min(key_yield_strength, hub_yield_strength, shaft_yield),
        "key_width": width,
        "bearing_length": length,
        "shear_stress": shear,
        "key_pressure": pressure,
        "shear_safety": 0.577 * key_yield_strength / shear,
        "pressure_safety": min(key_yield_strength, hub_yield_strength, shaft_yield) / pressure,
        "required_safety": given.get("required_safety", 1.5),
    }


def _interferences(diameter, fit=None, interference=None, **_):
    if not fit:
        return interference, interference
    hole, lower, upper = _DEVIATIONS[fit, round(diameter / mm, 1)]
    return (lower - hole) * um, upper * um


def _spinning_hoop(density, poisson, speed, inner, outer, radius):
    """The hoop stress at a radius of a free, spinning disc."""
    ring = inner**2 + outer**2 + (inner * outer / radius) ** 2
    return density * (2 * pi * speed) ** 2 / 8 * ((3 + poisson) * ring - (1 + 3 * poisson) * radius**2)


def press_fit(diameter, hub_diameter, length, friction, bore=0, torque=0, axial_force=0, speed=0, **given):
    shaft = _shaft(diameter, **given)
    hub_modulus = given.get("hub_elastic_modulus", shaft.elastic_modulus)
    hub_poisson = given.get("hub_poisson_ratio", shaft.poisson_ratio)
    inner, radius, outer = bore / 2, diameter / 2, hub_diameter / 2
    # The hoop stresses at the fit, and the radial displacements there, under a unit pressure.
    hub_hoop = radius**2 / (outer**2 - radius**2) * (1 + outer**2 / radius**2)
    shaft_hoop = -(radius**2) / (radius**2 - inner**2) * (1 + inner**2 / radius**2)
    growth = radius * (hub_hoop + hub_poisson) / hub_modulus
    shrinkage = -radius * (shaft_hoop + shaft.poisson_ratio) / shaft.elastic_modulus

    def lame(interference):
        return max(0, interference / 2 / (growth + shrinkage))

    min_interference, max_interference = _interferences(diameter, **given)
    smoothing = 0.4 * (given.get("shaft_roughness", 0) + given.get("hub_roughness", 0))
    shaft_heat = celsius(given.get("temperature", 293.15))
    hub_heat = celsius(given.get("hub_temperature", shaft_heat + 273.15))
    expansion = _EXPANSIONS.get(shaft.material_class, 0)
    hub_expansion = given.get("hub_expansion", expansion)
    thermal_loss = diameter * (hub_expansion * (hub_heat - 20) - expansion * (shaft_heat - 20))
    density = {"aluminium": 2700, "titanium": 4430}.get(shaft.material_class, 7850)
    hub_density = given.get("hub_density", 8900 if "hub_elastic_modulus" in given else density)
    hub_spin = _spinning_hoop(hub_density, hub_poisson, speed, radius, outer, radius)
    shaft_spin = _spinning_hoop(density, shaft.poisson_ratio, speed, inner, radius, radius)
    spin_loss = diameter * (hub_spin / hub_modulus - shaft_spin / shaft.elastic_modulus)

    # Each state is a loss of interference and a centrifugal stress: cold or warm, at rest or running.
    states = [
        (heat + spin, stress)
        for heat in (0, thermal_loss)
        for spin, stress in ((0, 0), (spin_loss, hub_spin))
    ]
    softening = min(1, 1 - (max(shaft_heat, hub_heat) - 20) / 3000)
    loosest = min(min_interference - loss for loss, _ in states)
    pressure = softening * lame(loosest - smoothing)
    tight = [(lame(max_interference - smoothing - loss), stress) for loss, stress in states]
    max_pressure = max(p for p, _ in tight)
    bores = [(p * hub_hoop + stress, -p) for p, stress in tight]
    hub_stress = max(sqrt(((one - two) ** 2 + one**2 + two**2) / 2) for one, two in bores)
    hub_yield_temperature_factor = np.interp(hub_heat, *_HOT_YIELD)
    hub_safety = hub_stress and hub_yield_temperature_factor * given["hub_yield_strength"] / hub_stress

    hoop = 2 * max_pressure * radius**2 / (radius**2 - inner**2) if bore else max_pressure
    axial = abs(axial_force) / (pi * (radius**2 - inner**2))
    shear = torque * radius / (pi / 2 * (radius**4 - inner**4))
    shaft_stress = hypot(hoop + axial, sqrt(3) * shear)
    yield_temperature_factor = np.interp(shaft_heat, *_HOT_YIELD)
    shaft_safety = yield_temperature_factor * shaft.yield_strength / shaft_stress

    area, carried = 2 * pi * radius * length, hypot(torque / radius, axial_force)
    slip_force = friction * pressure * area
    slip_safety = slip_force / carried
    rough_slip_safety = friction * softening * lame(loosest - 8 * um) * area / carried
    press_force = given.get("press_friction", friction) * area * lame(max_interference - smoothing)
    joining_temperature = hub_expansion and 293.15 + (max_interference / diameter + 0.001) / hub_expansion
    max_temperature = 273.15 + (300 if shaft.material_class == "steel" and hub_modulus >= 190e9 else 120)
    required_safety, required_yield_safety = 1.5, 1.2
    return locals()
