"""One bolt to VDI 2230. The compressed body is integrated numerically, and not by the closed forms."""

from itertools import accumulate, pairwise
from math import hypot, inf, log, pi, sqrt
from types import SimpleNamespace

from scipy.integrate import quad

from calculations.units import GPa, MPa, celsius, mm, um

_PITCHES = {3: 0.5, 4: 0.7, 5: 0.8, 6: 1, 8: 1.25, 10: 1.5, 12: 1.75, 14: 2, 16: 2, 18: 2.5, 20: 2.5, 24: 3}
_PITCHES |= {27: 3, 39: 4, 42: 4.5, 45: 4.5, 48: 5, 52: 5, 56: 5.5, 60: 5.5, 64: 6}
_HEADS = {3: (4.6, 3.4), 4: (5.9, 4.5), 5: (6.9, 5.5), 6: (8.9, 6.6), 8: (11.6, 9), 10: (14.6, 11)}
_HEADS |= {12: (16.6, 13.5), 16: (22.5, 17.5)}
_STRENGTHS = {"4.6": (240, 400), "5.6": (300, 500), "10.9": (940, 1040), "12.9": (1100, 1220)}
_STRENGTHS |= {"50": (210, 500), "70": (450, 700), "80": (600, 800)}
# Below a roughness in µm: the settling of a face and of an interface, without a shear force and with one.
_SETTLING = {10: ((2.5, 1.5), (3, 2)), 40: ((3, 2), (4.5, 2.5)), inf: ((4, 3), (6.5, 3.5))}
_HOT_YIELD = {20: 1, 50: 0.966, 100: 0.909, 150: 0.842, 200: 0.774, 250: 0.709, 300: 0.651, 350: 0.603}


def area(diameter):
    return pi * diameter**2 / 4


def inertia(diameter):
    return pi * diameter**4 / 64


def _bolt(thread, grade="", **given):
    size, _, fine = thread[1:].partition("x")
    size, stainless = int(size), str(grade).startswith("A") or given.get("stainless", False)
    d, pitch = size * mm, float(fine or _PITCHES[size]) * mm
    d2, d3 = d - 0.649519 * pitch, d - 1.226869 * pitch
    face, hole = _HEADS.get(size, (1.38 * size, 1.1 * size))
    if "yield_strength" in given:
        strengths = given["yield_strength"], given["ultimate_strength"]
    else:
        by_class = {**_STRENGTHS, "8.8": (640, 800) if size <= 16 else (660, 830)}
        strengths = [figure * MPa for figure in by_class[str(grade).split("-")[-1]]]
    return SimpleNamespace(
        d=d,
        pitch=pitch,
        d2=d2,
        d3=d3,
        dt=(d2 + d3) / 2,
        shank=given.get("shank_diameter", d),
        face=given.get("head_diameter", face * mm),
        hole=given.get("hole_diameter", hole * mm),
        stainless=stainless,
        modulus=(200 if stainless else 205) * GPa,
        expansion=16.5e-6 if stainless else 11e-6,
        rp=strengths[0],
        rm=strengths[1],
    )


def _cone(bolt, grip, joint_diameter, **given):
    seated = given.get("seat_diameter", inf) <= 1.5 * bolt.face
    start = (bolt.face + given["seat_diameter"]) / 2 if seated else bolt.face
    y, twice = sorted((1, joint_diameter / start, 5))[1], seated or "engagement_length" not in given
    if twice:
        slope = 0.362 + 0.032 * log(grip / start / 2) + 0.153 * log(y)
    else:
        slope = 0.348 + 0.013 * log(grip / start) + 0.193 * log(y)
    length = sorted((0, (joint_diameter - start) / 2 / slope, grip / 2 if twice else grip))[1]
    return SimpleNamespace(start=start, slope=slope, twice=twice, length=length)


def _springs(section, bolt, layers, shank_length, joint_diameter, **given):
    """The compliances of the bolt, its nut and the parts. `section` is `area`, or `inertia` for bending."""
    faces = [0, *accumulate(layer["thickness"] for layer in layers)]
    grip, d, tapped = faces[-1], bolt.d, "engagement_length" in given
    nut = (0.33 / given["tapped_modulus"] if tapped else 0.4 / bolt.modulus) * d / section(d)
    head = 0.4 * d if given.get("head") == "socket" else 0.5 * d
    lengths = (head, d), (shank_length, bolt.shank), (grip - shank_length, bolt.d3), (d / 2, bolt.d3)
    whole = nut + sum(length / (bolt.modulus * section(across)) for length, across in lengths)

    cone = _cone(bolt, grip, joint_diameter, **given)

    def slice_at(z):
        across = min(joint_diameter, cone.start + 2 * cone.slope * (min(z, grip - z) if cone.twice else z))
        return 1 / (section(across) - section(bolt.hole))

    parts = sum(
        quad(slice_at, top, bottom, epsrel=1e-6, limit=200)[0] / layer["elastic_modulus"]
        for layer, (top, bottom) in zip(layers, pairwise(faces), strict=True)
    )
    return whole, nut, parts


def _hot_yield(degrees):
    for (low, cool), (high, warm) in pairwise(_HOT_YIELD.items()):
        if low <= degrees <= high:
            return cool + (warm - cool) * (degrees - low) / (high - low)
    return 1


def _kern(bolt, layers, joint_diameter, **given):
    thicknesses = sorted((layer["thickness"] for layer in layers), reverse=True)
    if "engagement_length" in given:
        width = min(joint_diameter, 2 * bolt.face, bolt.face + thicknesses[0])
    else:
        width = min(joint_diameter, bolt.face + (thicknesses[1] if layers[1:] else thicknesses[0] / 2))
    ring = (inertia(width) - inertia(bolt.hole)) / (width / 2) / (area(width) - area(bolt.hole))
    return min(width / 6, ring)


def vdi_2230(thread_friction, force_max=0, force_min=None, shear_force=0, load_offset=0, **given):
    bolt, layers, tapped = _bolt(**given), given["layers"], "engagement_length" in given
    d, pitch, stress_area = bolt.d, bolt.pitch, area(bolt.dt)
    head_diameter, hole_diameter, yield_strength, ultimate_strength = bolt.face, bolt.hole, bolt.rp, bolt.rm
    diameter, class_covers_size = d, d <= (24 if bolt.stainless else 39) * mm
    head_is_listed = round(d / mm) in _HEADS
    of_bolt, of_nut, of_parts = _springs(area, bolt, **given)
    bolt_stiffness, member_stiffness, in_series = 1 / of_bolt, 1 / of_parts, of_bolt + of_parts
    cone = _cone(bolt, sum(layer["thickness"] for layer in layers), **given)
    cone_slope, cone_length = cone.slope, cone.length
    joint_constant = (of_parts + of_nut * tapped) / in_series
    adding = given.get("introduction_factor", 1) * joint_constant
    relieving = 1 - given.get("introduction_factor", 0) * joint_constant

    weakest = min(bolt.shank, bolt.dt)
    twist_per_force = (pitch / (2 * pi) + 0.5775 * bolt.d2 * thread_friction) / (pi * weakest**3 / 16)
    # The section is taken as fully plastic, which lowers the torsional stress to three quarters.
    allowed_preload = 0.9 * bolt.rp / hypot(1 / area(weakest), sqrt(3) * 0.75 * twist_per_force)
    under_head = given.get("head_friction", thread_friction) * (bolt.face + bolt.hole) / 4
    lever = 0.16 * pitch + 0.58 * bolt.d2 * thread_friction + under_head
    tightening_torque = given.get("tightening_torque") or given.get("max_preload", allowed_preload) * lever
    max_preload, preload_limit = tightening_torque / lever, 1.03 * allowed_preload
    min_preload = max_preload / given.get("tightening_factor", 2)

    roughness_rz = given.get("roughness_rz", 25 * um)
    face, interface = next(row for top, row in _SETTLING.items() if roughness_rz < top * um)[shear_force != 0]
    steel = 3 + face + len(layers) * interface if tapped else 3 + 2 * face + (len(layers) - 1) * interface
    settling = given.get("settling", steel * um)
    settling_loss = settling / in_series
    warming = celsius(given["temperature"]) - 20 if "temperature" in given else 0
    growth = sum(each["thickness"] * (each.get("expansion", 0) - bolt.expansion) for each in layers) * warming
    thermal_force = growth / in_series
    modulus_loss = min_preload * max(warming, 0) / 3000
    cold, hot = 0, thermal_force - modulus_loss
    lowest = min_preload - settling_loss + min(cold, hot)

    opening_force = bending_share = 0
    if load_offset:
        opening_force = max(force_max, -(force_min or 0)) * load_offset / _kern(bolt, **given)
        bent_bolt, _, bent_parts = _springs(inertia, bolt, **given)
        bending_share = bent_parts / (bent_bolt + bent_parts)
    grip_needed = abs(shear_force) / (given.get("shear_planes", 1) * given.get("slip_factor", 1))
    clamp_needed = max(given.get("required_clamp_force", 0) + opening_force, grip_needed)
    required_preload = clamp_needed + relieving * force_max + min_preload - lowest
    residual_clamp_force = max(0, lowest - relieving * force_max)
    slip_safety = residual_clamp_force / grip_needed if shear_force else inf

    bolt_force = max(force_max, max_preload + max(thermal_force, 0) + adding * force_max)
    working_stress = hypot(bolt_force / area(weakest), sqrt(3) * max_preload * twist_per_force / 2)
    yield_safety = given.get("yield_temperature_factor", _hot_yield(20 + warming)) * bolt.rp / working_stress
    if force_min is not None:
        upper, lower = (max(0, pull, lowest + adding * pull) for pull in (force_max, force_min))
        moment = bending_share * (force_max - force_min) * load_offset
        stress_amplitude = ((upper - lower) / stress_area + moment * bolt.dt / 2 / inertia(bolt.dt)) / 2
        built_in = 0.85 * (150 / (d / mm) + 45) * MPa * min(1, (39 * mm / d) ** 0.25)
        endurance_limit = given.get("endurance_limit", built_in)
        fatigue_safety = endurance_limit / stress_amplitude if stress_amplitude else inf

    washer = min(given.get("washer_thickness", 0), 0.3 * d) * given.get("wide_hard_washers", True)
    bearing_area = area(min(given["joint_diameter"], bolt.face + 1.6 * washer)) - area(bolt.hole)
    head_pressure = max(max_preload, bolt_force - settling_loss, force_max) / bearing_area
    if tapped:
        in_hole = 0.875 * d * given["tapped_shear_strength"]
        on_bolt = 0.75 * (d - 1.082532 * pitch) * 0.6 * bolt.rm
        to_carry = min(1.2 * bolt.rm * stress_area, 2 * bolt_force)
        required_engagement = to_carry / (0.897 * 0.8 * pi * min(in_hole, on_bolt)) + 2 * pitch
    required_yield_safety, required_fatigue_safety, required_slip_safety = 1, 1.2, 1.2
    return locals()
