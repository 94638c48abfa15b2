"""Rolling bearings, with a duty cycle summed as damage where the rules average its load."""

from math import exp, inf, log, sqrt

from numpy import interp

from calculations.units import mm, rpm

_RELATIVE_THRUST = [0.172, 0.345, 0.689, 1.03, 1.38, 2.07, 3.45, 5.17, 6.89]
_E = [0.19, 0.22, 0.26, 0.28, 0.30, 0.34, 0.38, 0.42, 0.44]
_Y = [2.30, 1.99, 1.71, 1.55, 1.45, 1.31, 1.15, 1.04, 1.00]
# X, X0 and the least Y
_TYPES = {
    "deep-groove-ball": (0.56, 0.6, 1),
    "angular-contact": (None, 0.5, 0.57),
    "self-aligning": (0.65, 1, 1.5),
    "tapered-roller": (0.4, 0.5, 0.4),
    "spherical-roller": (0.67, 1, 2),
    "cylindrical-roller-nj": (0.92, 1, 0),
    "cylindrical-roller-nup": (0.92, 1, 0),
}
_CENTISTOKE = 1e-6
_LISTED = {
    "made-up ball": {"type": "deep-groove-ball", "dynamic_rating": 30e3, "static_rating": 20e3}
    | {"static_factor": 14, "fatigue_load_limit": 800, "mean_diameter": 60 * mm},
    "made-up pair": {"type": "tapered-roller", "dynamic_rating": 100e3, "static_rating": 130e3}
    | {"thrust_limit": 0.4, "radial_factor": 0.67, "thrust_factor": 2.5}
    | {"low_thrust_factor": 1.7, "static_thrust_factor": 1.6},
}


def _ball_factors(static_rating, axial_force=0, static_factor=13, **_):
    place = static_factor * abs(axial_force) / static_rating
    return [float(interp(place, _RELATIVE_THRUST, column)) for column in (_E, _Y)]


def _loads(type, radial_force=0, axial_force=0, paired=False, **given):
    """The equivalent dynamic and static loads in one operating condition."""
    radial, axial = radial_force, abs(axial_force)
    if type == "thrust-ball" or not axial:
        return radial + axial, radial + axial
    e, y, y0 = 0.2, 0.6, 0
    if type == "deep-groove-ball":
        e, y, y0 = *_ball_factors(axial_force=axial, **given), 0.5
    e, x, y = (
        given.get("thrust_limit", e),
        given.get("radial_factor", _TYPES[type][0]),
        given.get("thrust_factor", y),
    )
    static = (1 if paired else _TYPES[type][1]) * radial + given.get("static_thrust_factor", y0) * axial
    two_rows = paired or type in ("self-aligning", "spherical-roller")
    light = radial + given.get("low_thrust_factor", two_rows * (x + y * e - 1) / e) * axial
    return light if axial <= e * radial else max(radial, x * radial + y * axial), max(radial, static)


def _viscosity(viscosity_grade, oil_temperature, **given):
    hot = given.get("viscosity_100", 0.55 * viscosity_grade**0.65 * _CENTISTOKE) / _CENTISTOKE
    slope = log(log(hot + 0.7) / log(viscosity_grade + 0.7)) / log(373.15 / 313.15)
    return (exp(log(viscosity_grade + 0.7) * (oil_temperature / 313.15) ** slope) - 0.7) * _CENTISTOKE


def _lubrication(type, load, speed, contamination_factor, fatigue_load_limit, **given):
    ratio, found = given.get("viscosity_ratio"), {}
    if ratio is None:
        n, size = speed / rpm, sqrt(given["mean_diameter"] / mm)
        found["viscosity"] = given.get("viscosity") or _viscosity(**given)
        ratio = found["viscosity"] / _CENTISTOKE / (45_000 / n**0.83 if n < 1000 else 4500 / sqrt(n)) * size
    film = min(ratio, 4) ** -(0.054381 if ratio < 0.4 else 0.19087 if ratio < 1 else 0.071739)
    z = min(5, contamination_factor * fatigue_load_limit / load) / (3 if type == "thrust-ball" else 1)
    if "roller" in type:
        base, power = 1 - (1.5859 - (1.3993 if ratio < 0.4 else 1.2348) * film) * z**0.4, 9.185
    else:
        base, power = 1 - (2.5671 - (2.2649 if ratio < 0.4 else 1.9987) * film) ** 0.83 * z ** (1 / 3), 9.3
    return found | {"viscosity_ratio": ratio, "life_factor": min(50, 0.1 / base**power if base > 0 else inf)}


def _least_loads(type, loads, radial_force=0, axial_force=0, **given):
    y = _TYPES.get(type, [1])[-1]
    bounds = 0.35 * radial_force + y * axial_force, 0.5 * radial_force + 0.45 * y * axial_force
    return [max(radial_force, 0.99 * load) for load in (loads if "thrust_factor" in given else bounds)]


def rolling(duty=None, reliability=0.9, **given):
    given = _LISTED.get(given.get("designation"), {}) | given
    parts = [given | part for part in duty or [{"share": 1}]]
    loads, rollers = [_loads(**part) for part in parts], "roller" in given["type"]
    least = [_least_loads(loads=own, **part) for own, part in zip(loads, parts, strict=True)]
    static_load = given.get("static_load", max(static for _, static in loads))
    flanges = [min(part.get("radial_force", 0) / 2, given.get("permissible_thrust", inf)) for part in parts]
    found = {
        "static_load": static_load,
        "least_static_load": max(static for _, static in least),
        "least_equivalent_load": least[0][0],
        "static_safety": given["static_rating"] / static_load if static_load else inf,
        "required_static_safety": 3 if given["type"] == "needle-roller" else 1.5 if rollers else 1,
        "flange_ratio": max(
            part.get("axial_force", 0) / (own or inf) for part, own in zip(parts, flanges, strict=True)
        ),
    }
    if given["type"] == "deep-groove-ball":
        found["thrust_limit"], found["thrust_factor"] = _ball_factors(**parts[0])
    turns_a_second = sum(part["share"] * part["speed"] for part in parts)
    if not turns_a_second:
        return found
    rating, exponent, basic, modified = given["dynamic_rating"], 10 / 3 if rollers else 3, 0, 0
    for part, (load, _) in zip(parts, loads, strict=True):
        load = given.get("equivalent_load", load)
        oiled = part["speed"] and "contamination_factor" in given and "life_factor" not in given
        found |= _lubrication(load=load, **part) if oiled else {"life_factor": given.get("life_factor", 1)}
        damage_a_second = part["share"] * part["speed"] / (1e6 * (rating / load) ** exponent)
        basic, modified = basic + damage_a_second, modified + damage_a_second / found["life_factor"]
    a1 = 0.05 + 0.95 * (log(1 / reliability) / log(1 / 0.9)) ** (1 / 1.5)
    return found | {
        "equivalent_load": rating / (turns_a_second / basic / 1e6) ** (1 / exponent),
        "minimum_load": rating / (50 if rollers else 100),
        "rating_life": turns_a_second / basic,
        "reliability_factor": a1,
        "life_factor": basic / modified,
        "life_hours": a1 / modified,
    }
