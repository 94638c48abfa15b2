"""A stepped shaft, by equilibrium of vectors, and by unit loads summed over thin slices."""

from itertools import accumulate, pairwise
from math import copysign, cos, inf, isclose, pi, radians, sin, sqrt, tan

import numpy as np

from calculations.bearing import rolling
from calculations.din_743 import din_743 as din_743  # the examples of `shaft/din-743` look for it here
from calculations.fatigue import member
from calculations.handbook import metal
from calculations.units import celsius, mm

_X = np.array([1.0, 0, 0])
_PULL = {"chain": 1, "v-belt": 1.5, "flat-belt": 2}
_SLOPES = {"deep-groove-ball": 0.001, "self-aligning": 0.026, "cylindrical-roller": 0.0008, "support": inf}
_SLICES = 1200
_NUDGE = 1e-9


def _with_torques(speed, rotation="positive", **given):
    """The loads, gears and pulleys, each with its torque."""
    sets = {name: [dict(row) for row in given.get(name, ())] for name in ("loads", "gears", "pulleys")}
    rows = [row for rows in sets.values() for row in rows]
    for row in rows:
        if "power" in row:
            row["torque"] = row["power"] / (2 * pi * speed) * (1 if rotation == "positive" else -1)
    left_over = sum(row.setdefault("torque", 0) for row in rows)
    for row in rows:
        row["torque"] -= left_over * row.get("balance", False)
    return sets


def _tooth_force(row, drive, out):
    """The force on a gear's tooth, from the tangential one. `out` points to the mating gear."""
    pressure, kind, along = row.get("pressure_angle", radians(20)), row.get("kind", ""), _X
    around = np.cross(_X, out)
    if kind.startswith("worm"):
        lead, friction = abs(row["lead_angle"]), row["friction"]
        shares = [
            cos(pressure) * sin(lead) + friction * cos(lead),
            cos(pressure) * cos(lead) - friction * sin(lead),
        ]
        own, other = shares if kind == "worm" else shares[::-1]
        apart, thrust = sin(pressure) / own, copysign(other / own, row["lead_angle"])
    else:
        apart, thrust = tan(pressure) / cos(row.get("helix_angle", 0)), tan(row.get("helix_angle", 0))
    if kind == "bevel":
        cone = row["cone_angle"] * (1 if row["apex"] == "right" else -1)
        out, along = cos(cone) * out + sin(cone) * _X, cos(cone) * _X - sin(cone) * out
    return drive * (around - thrust * along) - abs(drive) * apart * out


def _actions(parts, drives=1, taut=False, working=1):
    """Each row, with its force and its bending couple about the point of the axis where it sits."""
    for row in parts["loads"]:
        share = working if row["torque"] else 1
        force = np.array([row.get(name, 0) for name in ("axial", "vertical", "horizontal")], float)
        yield row, share * force, share * np.array([0, row.get("moment_y", 0), row.get("moment_z", 0)])
    for row in parts["gears"]:
        out, arm = np.array([0, cos(row["mesh_angle"]), sin(row["mesh_angle"])]), row["pitch_diameter"] / 2
        force = _tooth_force(row, drives * row["torque"] / arm, out)
        yield row, force, np.cross(arm * out, force) * [0, 1, 1]
    for row in parts["pulleys"]:
        torque = row["torque"] * (1 if taut and row.get("drive") != "chain" else drives)
        pull = (row.get("pull_factor") or _PULL[row["drive"]]) * abs(torque) / (row["diameter"] / 2)
        yield row, pull * np.array([0, cos(row["pull_angle"]), sin(row["pull_angle"])]), np.zeros(3)


def _shear_shape(outer, inner):
    """The first moment of half the section, times the area, over the second moment and the walls."""
    first, second = (outer**3 - inner**3) / 12, pi * (outer**4 - inner**4) / 64
    return first * pi * (outer**2 - inner**2) / 4 / (second * (outer - inner))


class _Shaft:
    """The shaft cut into thin slices, on its bearings."""

    def __init__(self, steps, bearings, density=7850, gravity=True, inclination=0, **given):
        self.steps, self.ends = steps, list(accumulate((step["length"] for step in steps), initial=0))
        self.bearings, self.given, self.parts = bearings, given, _with_torques(**given)
        self.pins = sorted(row["at"] for row in bearings if row["type"] != "thrust-ball")
        self.rows = [row for rows in self.parts.values() for row in rows]
        marks = sorted({round(x, 9) for x in [*self.ends, *(row["at"] for row in (*bearings, *self.rows))]})
        pieces = [np.linspace(a, b, 2 + int(_SLICES * (b - a) / marks[-1]))[1:] for a, b in pairwise(marks)]
        self.edges = np.concatenate([[0], *pieces])
        self.x, self.dx = (self.edges[1:] + self.edges[:-1]) / 2, np.diff(self.edges)
        outer, inner = np.array([self.section(x) for x in self.x]).T
        material, area = metal(**given), pi * (outer**2 - inner**2) / 4
        heat = 0 if "elastic_modulus" in given else max(0, celsius(given.get("temperature", 0)) - 20)
        modulus, self.poisson = material.elastic_modulus * (1 - heat / 2400), material.poisson_ratio
        self.rigidity, self.masses = modulus * pi * (outer**4 - inner**4) / 64, density * area * self.dx
        self.bending = self.dx / self.rigidity
        self.shearing = self.dx * _shear_shape(outer, inner) * 2 * (1 + self.poisson) / (modulus * area)
        self.down = -9.80665 * gravity * np.array([sin(inclination), cos(inclination), 0]).round(12)
        self.inner = np.array([self.unit_moment(x) for x in self.pins[1:-1]]).reshape(-1, len(self.x))
        self.stiffness = np.linalg.inv((self.inner * self.bending) @ self.inner.T)
        self.misaligned = [_State(self, [], lift) for lift in np.eye(len(self.inner))]

    def section(self, x):
        spans = zip(self.steps, pairwise(self.ends), strict=True)
        on = [step for step, (a, b) in spans if a - _NUDGE < x < b + _NUDGE]
        return min((step["diameter"], step.get("bore", 0)) for step in on)

    def unit_moment(self, x, ramp=lambda arm: np.maximum(arm, 0)):
        """The moment from a unit force at x, on the outer pins. Another `ramp` gives the shear force."""
        a, b = self.pins[0], self.pins[-1]
        return ramp(self.x - x) - (ramp(self.x - a) * (b - x) + ramp(self.x - b) * (x - a)) / (b - a)

    def flexibilities(self, x):
        """The deflections at x in bending and in shear, under a unit force there, on all the pins."""
        held = -self.stiffness @ (self.inner @ (self.unit_moment(x) * self.bending))
        forces = [(x, 1), *zip(self.pins[1:-1], held, strict=True)]
        shear = sum(force * self.unit_moment(at, lambda arm: 1.0 * (arm > 0)) for at, force in forces)
        return (self.unit_moment(x) + held @ self.inner) ** 2 @ self.bending, shear**2 @ self.shearing

    def state(self, share=1, **shares):
        acting = [
            (row["at"], share * force + row.get("mass", 0) * self.down, share * couple + row["torque"] * _X)
            for row, force, couple in _actions(self.parts, **shares)
        ]
        weights = [(x, mass * self.down, np.zeros(3)) for x, mass in zip(self.x, self.masses, strict=True)]
        return _State(self, acting + weights, np.zeros(len(self.inner)))

    def allowance(self, measure):
        return sum(measure(state) for state in self.misaligned)

    def buckling_load(self):
        loads = []
        for a, b in pairwise(self.pins):
            start, end = 0 if a == self.pins[0] else a, self.ends[-1] if b == self.pins[-1] else b
            w, inside = np.interp(self.x, [a, b], [0, 1]), (start < self.x) & (self.x < end)
            loads.append(
                1 / (inside * (w**2 * (end - self.x) + (1 - w) ** 2 * (self.x - start)) @ self.bending)
            )
        return min(loads)


class _State:
    """The shaft under some forces and couples. `lift` says which inner pin is out of line."""

    def __init__(self, shaft, acting, lift):
        self.shaft, self.acting = shaft, [(0, np.zeros(3), np.zeros(3)), *acting]
        self.thrust = sum(force[0] for _, force, _ in self.acting)
        self._rest_on_outer_pins(np.zeros((len(lift), 3)))
        gaps = np.outer(lift, [0, shaft.given.get("alignment_error", 0), 0])
        gaps -= (shaft.inner * shaft.bending) @ self.curvatures
        self._rest_on_outer_pins(shaft.stiffness @ gaps)

    def _rest_on_outer_pins(self, inner):
        pins = self.shaft.pins
        self.radial = dict(zip(pins[1:-1], inner, strict=True))
        self._put(self.radial)
        for pin, other in ((pins[0], pins[-1]), (pins[-1], pins[0])):
            self.radial[pin] = np.cross(_X, self.left_of(inf, other)[1]) / (pin - other)
        self._put(self.radial)
        order = np.argsort(self.at)
        before = np.searchsorted(self.at[order], self.shaft.x) - 1
        about_origin = np.cross(np.outer(self.at, _X), self.forces) + self.couples
        forces, moments = (np.cumsum(one[order], axis=0)[before] for one in (self.forces, about_origin))
        moments -= np.cross(np.outer(self.shaft.x, _X), forces)
        self.torques, self.curvatures = moments[:, 0], np.cross(_X, moments)

    def _put(self, reactions):
        acting = [*self.acting, *((at, force, np.zeros(3)) for at, force in reactions.items())]
        self.at, self.forces, self.couples = map(np.array, zip(*acting, strict=True))

    def left_of(self, x, about):
        chosen = self.at < x
        arms = np.outer(self.at[chosen] - about, _X)
        return self.forces[chosen].sum(0), (np.cross(arms, self.forces[chosen]) + self.couples[chosen]).sum(0)

    def reaction(self, x):
        def size(state):
            return np.linalg.norm(state.radial.get(x, 0))

        return size(self) + self.shaft.allowance(size)

    def axial_reactions(self):
        bearings, given = self.shaft.bearings, self.shaft.given
        if "arrangement" not in given:
            taking = ("both", "right" if self.thrust > 0 else "left")
            return [
                -self.thrust * (row.get("locating", False) and row.get("takes", "both") in taking)
                for row in bearings
            ]
        one, two = sorted(bearings, key=lambda row: row["at"], reverse=given["arrangement"] == "o")
        s1, s2 = (
            given.get("induced_factor", 0.5) * self.reaction(row["at"]) / row["thrust_factor"]
            for row in (one, two)
        )
        first = max(s1, s2 - self.thrust)
        return [first if row is one else -(first + self.thrust) for row in bearings]

    def compression(self, x):
        held = zip(self.shaft.bearings, self.axial_reactions(), strict=True)
        return self.left_of(x, x)[0][0] + sum(force for row, force in held if row["at"] < x)

    def bend(self, x, slope=False):
        unit = self.shaft.unit_moment(x)
        if slope:
            unit = (self.shaft.unit_moment(x + _NUDGE) - unit) / _NUDGE

        def size(state):
            return np.linalg.norm((unit * self.shaft.bending) @ state.curvatures)

        return size(self) + self.shaft.allowance(size)


def _stations(shaft, notches=(), keys=(), **_):
    for x, pair in zip(shaft.ends[1:], pairwise(shaft.steps), strict=False):
        for step, other in (pair, pair[::-1]):
            sizes, height = (
                {"diameter": step["diameter"], "bore": step.get("bore", 0)},
                other["diameter"] - step["diameter"],
            )
            radius = step.get("fillet", min(0.2 * mm, height / 40))
            yield (
                x,
                sizes
                | ({"shoulder_diameter": other["diameter"], "notch_radius": radius} if height > 0 else {}),
            )
            if height > 0 and "fillet" not in step:
                yield x, sizes | {"notch": "sharp-shoulder"}
    for row in notches:
        notch = {name: cell for name, cell in row.items() if name not in ("name", "at", "root_diameter")}
        if "root_diameter" in row:
            notch |= {"diameter": row["root_diameter"], "groove_diameter": shaft.section(row["at"])[0]}
        yield row["at"], notch
    for row in keys:
        two = {"notch_factor": 2.461, "axial_notch_factor": 2.461, "shear_notch_factor": 3.45}
        notch = two if row.get("key_count") == 2 else {"notch": "keyseat"}
        yield from ((row["at"] + share * row["key_length"], notch) for share in (-0.5, 0, 0.5))
    for row in shaft.rows:
        seated = row.get("integral") or any(isclose(other["at"], row["at"]) for other in (*keys, *notches))
        yield row["at"], {"notch": "keyseat"} if row["torque"] and not seated else {}
    middles = [(a + b) / 2 for a, b in pairwise(shaft.pins)]
    yield from ((x, {}) for x in (*(row["at"] for row in shaft.bearings), *middles))


def _cycle(shaft, states, x, face, turning):
    """The amplitude and the mean of the moment, the shear force and the axial force, and then the torque."""
    found = []
    for which in (1, 0):
        one, two = (state.left_of(face, x)[which][1:] for state in states)
        extra = shaft.allowance(lambda state, which=which: np.hypot(*state.left_of(face, x)[which][1:]))
        greater, amplitude, mean = map(
            np.linalg.norm, (max(one, two, key=np.linalg.norm), one - two, one + two)
        )
        found += [greater + extra, 0] if turning else [amplitude / 2, mean / 2 + extra]
    one, two = (state.compression(face) for state in states)
    return [*found, abs(one - two) / 2, abs(one + two) / 2, abs(states[0].left_of(face, x)[1][0])]


def _safeties(shaft, states, speed, torque_ratio=1, required_hours=0, **given):
    """The least safety factors in fatigue and yield, at the surface and then at the neutral axis."""
    shared = {name: value for name, value in given.items() if not isinstance(value, list)} | {
        "rotating": speed > 0
    }
    if "required_life" in given:
        shared["required_life"] = max(given["required_life"], speed * required_hours)
    least = np.full((2, 2), inf)
    for x, notch in _stations(shaft, **given):
        faces = [_cycle(shaft, states, x, x + side, speed > 0) for side in (-_NUDGE, _NUDGE)]
        ma, mm_, va, vm, na, nm, torque = np.max(faces, axis=0).round(7)
        outer, inner = notch.get("diameter", shaft.section(x)[0]), notch.get("bore", shaft.section(x)[1])
        arm = _shear_shape(outer, inner) * (outer**4 - inner**4) / (4 * outer * (outer**2 - inner**2))
        ta, tm = torque * (1 - torque_ratio) / 2, torque * (1 + torque_ratio) / 2
        looks = (notch, ma, mm_, ta, tm), ({}, 0, 0, ta + arm * va, tm + arm * vm)
        for look, (own, ma, mm_, ta, tm) in enumerate(looks):
            loads = {
                "moment_max": mm_ + ma,
                "moment_min": mm_ - ma,
                "torque_max": tm + ta,
                "torque_min": tm - ta,
            }
            loads |= {"axial_max": nm + na, "axial_min": nm - na}
            if any(loads.values()):
                found = member(**shared | {"diameter": outer, "bore": inner} | own | loads)
                least[look] = np.minimum(least[look], [found["fatigue_safety"], found["yield_safety"]])
    return least


def _utilization(shaft, given, **shares):
    """The highest utilization of the stations, bearings and gears, with the drives' forces at a share."""
    state = shaft.state(**shares)
    found = list(given.get("required_safety", 1.5) / _safeties(shaft, (shaft.state(), state), **given)[0])
    for row, axial in zip(shaft.bearings, state.axial_reactions(), strict=True):
        found.append(state.bend(row["at"], slope=True) / _SLOPES[row["type"]])
        if "static_rating" in row:
            loads = {"radial_force": state.reaction(row["at"]), "axial_force": abs(axial)}
            bearing = rolling(**row, **loads, speed=given["speed"] * ("dynamic_rating" in row))
            found.append(bearing["required_static_safety"] / bearing["static_safety"])
            found.append(given.get("required_hours", 0) / bearing.get("life_hours", inf))
    for row in shaft.parts["gears"]:
        found.append(state.bend(row["at"]) / ((0.254 if row.get("module", 0) > 2.54 * mm else 0.076) * mm))
    return max(found)


def _other_torques(shaft, given):
    ratio = given.get("torque_ratio", 1)
    if ratio == 1 or any(row["type"] not in _SLOPES for row in shaft.bearings):
        return {}
    states = {
        "low_torque": {"drives": max(ratio, 0)},
        "idle": {"drives": max(ratio, 0), "working": max(ratio, 0)},
    }
    states |= {"reversed": {"drives": ratio}} if ratio < 0 else {}
    belts = {False, bool(shaft.parts["pulleys"])}
    return {
        f"{name}_utilization": max(_utilization(shaft, given, taut=taut, **shares) for taut in belts)
        for name, shares in states.items()
    }


def stepped(**given):
    shaft = _Shaft(**given)
    full = shaft.state()
    ratio = 1 if given["speed"] else given.get("load_ratio", given.get("torque_ratio", 1))
    states = full, shaft.state(ratio)
    (fatigue, yields), _ = _safeties(shaft, states, **given)
    euler = pi**2 * shaft.rigidity.min() / (2 * shaft.ends[-1]) ** 2
    cuts = [x + side for x in shaft.edges[:: _SLICES // 40] for side in (-_NUDGE, _NUDGE)]
    cuts += [row["at"] + side for row in (*shaft.bearings, *shaft.rows) for side in (-_NUDGE, _NUDGE)]
    bowing = 1 / (
        1 - max(one.compression(x) for one in states for x in cuts) / max(euler, shaft.buckling_load())
    )
    masses = [
        *((row["at"], row.get("mass", 0)) for row in shaft.rows),
        *zip(shaft.x, shaft.masses, strict=True),
    ]
    bending, shear = sum(mass * np.array(shaft.flexibilities(x)) for x, mass in masses)
    found = {
        "reaction_1": full.reaction(shaft.bearings[0]["at"]),
        "reaction_2": full.reaction(shaft.bearings[1]["at"]),
        "thrust": full.thrust,
        "max_deflection": max(state.bend(x) for state in states[: 1 + (ratio != 1)] for x in shaft.edges),
        "twist": np.ptp(np.append(0, np.cumsum(full.torques * shaft.bending * (1 + shaft.poisson)))),
        "critical_speed": 1 / (2 * pi * sqrt(bending)),
        "softened_critical_speed": 1 / (2 * pi * sqrt((bending + shear) * abs(bowing))),
        "required_critical_speed": 2 * given["speed"],
        "fatigue_safety": fatigue,
        "yield_safety": yields,
        "euler_load": euler,
        "buckling_load": shaft.buckling_load(),
        "bowing_factor": bowing,
        "allowed_gear_slope": 0.0005,
        "warming": celsius(given.get("temperature", 293.15)) - 20,
    }
    return {name: float(value) for name, value in (found | _other_torques(shaft, given)).items()}
