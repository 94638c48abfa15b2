"""Static strength: principal stresses, the six theories, and columns."""

from math import cos, exp, hypot, inf, isinf, pi, sin, sqrt

import numpy as np

from calculations.materials import materials
from calculations.notches import concentrations
from calculations.section import load_pairs, over, properties


def von_mises(s1, s2, s3):
    return sqrt(((s1 - s2) ** 2 + (s2 - s3) ** 2 + (s3 - s1) ** 2) / 2)


def safeties(metal, s1, s2, s3):
    """The factor by each theory that has its strengths, and the chosen one as `static_safety`."""
    sy, syc = metal.get("yield_strength"), metal.get("compressive_yield_strength")
    sut, suc = metal.get("ultimate_strength"), metal.get("compressive_strength")
    t, c, usage = max(s1, 0), max(-s3, 0), {}
    if sy:
        usage |= {"von_mises": von_mises(s1, s2, s3) / sy, "tresca": (s1 - s3) / sy}
    if syc:
        usage["coulomb_mohr"] = s1 / sy - s3 / syc
    if suc:
        usage["max_normal"] = max(t / sut, c / suc)
        usage["brittle_coulomb_mohr"] = t / sut + c / suc
        usage["modified_mohr"] = t / sut if c <= t else t * (suc - sut) / (suc * sut) + c / suc
    found = {f"{name}_safety": 1 / share if share > 0 else inf for name, share in usage.items()}
    usual = "modified-mohr" if metal["brittle"] else "coulomb-mohr" if syc else "von-mises"
    return found | {"static_safety": found[metal.get("theory", usual).replace("-", "_") + "_safety"]}


def stress(stress_x=0, stress_y=0, stress_z=0, shear_xy=0, shear_yz=0, shear_zx=0, plane_angle=0, **given):
    stress_x = given.get("von_mises_stress", stress_x)  # a pull of that size has it
    tensor = np.array(
        [[stress_x, shear_xy, shear_zx], [shear_xy, stress_y, shear_yz], [shear_zx, shear_yz, stress_z]],
        float,
    )
    principal_3, principal_2, principal_1 = map(float, np.linalg.eigvalsh(tensor))
    max_shear = (principal_1 - principal_3) / 2
    von_mises_stress = von_mises(principal_1, principal_2, principal_3)
    normal, along = (np.array([cos(a), sin(a), 0]) for a in (plane_angle, plane_angle + pi / 2))
    plane_normal_stress, plane_shear_stress = normal @ tensor @ normal, along @ tensor @ normal
    metal = materials(**given)
    return metal | locals() | safeties(metal, principal_1, principal_2, principal_3)


def _column(metal, shape, length, force, factor):
    modulus = metal["elastic_modulus"]
    strength = metal["compressive_strength" if metal["brittle"] else "yield_strength"]
    slenderness, transition_slenderness = length / shape.gyration_radius, pi * sqrt(2 * modulus / strength)
    if slenderness >= transition_slenderness:
        critical_force = pi**2 * modulus * shape.least_inertia / length**2
    else:
        critical_force = shape.area * strength * (1 - (slenderness / transition_slenderness) ** 2 / 2)
    buckling_safety, euler_force = critical_force / force, pi**2 * modulus * shape.inertia / length**2
    half_wave = length / 2 * sqrt(factor * force / (modulus * shape.inertia))
    bending_amplification = 1 / cos(half_wave) if half_wave < pi / 2 else inf
    return locals()


def _tube(metal, diameter, bore, axial, bending, shear):
    """The screen for local buckling, with stresses that include the safety factor."""
    modulus, wall = metal["elastic_modulus"], (diameter - bore) / 2
    ratio = (diameter - wall) / (2 * wall)
    shell = 0.605 * (0.099 + 0.901 * exp(-sqrt(ratio) / 16)) * modulus / ratio
    crumples = min(shell, metal["yield_or_ultimate"] * 2 / 3 + 0.038 * modulus * wall / diameter)
    bends, twists = max(crumples, 0.33 * modulus * wall / diameter), 0.6 * modulus * (wall / diameter) ** 1.5
    normal = -axial / crumples + bending / bends if axial < 0 else max(0, bending - axial) / bends
    return {
        "local_buckling_stress": crumples,
        "local_bending_strength": bends,
        "local_buckling_usage": normal + (shear / twists) ** 2,
    }


def member(shear_force=0, effective_length=None, required_safety=1.5, **given):
    metal, shape, notch = materials(**given), properties(**given), concentrations(**given)
    moments, forces, torques = load_pairs(**given)
    axial_stress = over(max(forces, key=abs), shape.net_area)
    bending_stress = over(max(map(abs, moments)), shape.bending_modulus)
    torsion_stress = over(max(map(abs, torques)), shape.torsion_modulus)
    transverse_stress = over(abs(shear_force), shape.shear_area)
    column = (
        _column(metal, shape, effective_length, -forces[1], required_safety)
        if forces[1] < 0 and effective_length
        else {}
    )
    bending = bending_stress and bending_stress * column.get("bending_amplification", 1)
    if isinf(bending):
        return column | {"static_safety": 0}
    if given.get("bore"):
        stresses = (forces[1] / shape.area, bending, torsion_stress + transverse_stress)
        column |= _tube(metal, shape.diameter, shape.bore, *(required_safety * one for one in stresses))
    if shape.height > shape.width:
        length = effective_length or 10 * shape.height
        lateral_buckling_stress = 1.9 * metal["elastic_modulus"] * shape.width**2 / (length * shape.height)
        as_column = required_safety / column.get("buckling_safety", inf)
        lateral_buckling_usage = (required_safety * bending_stress / lateral_buckling_stress) ** 2 + as_column
    kt, kta, kts = notch.values() if metal["brittle"] else (1, 1, 1)
    points = []
    for force in forces:
        for side, shear in (
            (1, torsion_stress),
            (-1, torsion_stress),
            (0, torsion_stress + transverse_stress),
        ):
            centre = (kta * over(force, shape.net_area) + side * kt * bending) / 2
            principals = centre + hypot(centre, kts * shear), 0, centre - hypot(centre, kts * shear)
            points.append((safeties(metal, *principals)["static_safety"], *principals))
    static_safety, principal_1, principal_2, principal_3 = min(points)
    return metal | vars(shape) | notch | column | locals()
