"""Groups of bolts to two codes, bolt by bolt. A vector is a pair: along x, then along y."""

from fractions import Fraction
from itertools import combinations
from math import dist, exp, hypot, inf, pi, sqrt

import numpy as np
from scipy.optimize import brentq

from calculations.units import MPa, inch, kip, kN, ksi, mm

_COARSE = {12: 1.75, 14: 2, 16: 2, 18: 2.5, 20: 2.5, 22: 2.5, 24: 3, 27: 3, 30: 3.5, 36: 4}
_PLIES = {"S275": (410 * MPa, 265 * MPa), "S355": (470 * MPa, 355 * MPa), "ASTM A36": (400 * MPa, 250 * MPa)}


def _thread(thread):
    """The size in mm or in inches, the diameter and the stress area."""
    if thread.startswith("M"):
        size = int(thread[1:])
        return size, size * mm, pi / 4 * ((size - 0.938194 * _COARSE[size]) * mm) ** 2
    text, _, count = thread.partition("-")
    size = float(sum(map(Fraction, text.split())))
    return size, size * inch, pi / 4 * ((size - 0.974279 / int(count)) * inch) ** 2


class _Group:
    def __init__(self, bolts=None, count_x=1, count_y=1, **given):
        def vector(name, default=(0, 0, 0)):
            return np.array(
                [given.get(f"{name}_{axis}", one) for axis, one in zip("xyz", default, strict=True)]
            )

        self.counts, self.edges = (count_x, count_y), vector("edge")[:2]
        if bolts:
            points = np.array([(bolt["x"], bolt["y"]) for bolt in bolts])
            nearest = min(dist(*pair) for pair in combinations(points, 2))
            self.pitches = [nearest if span else inf for span in np.ptp(points, axis=0)]
        else:
            points = np.array(list(np.ndindex(self.counts))) - (np.array(self.counts) - 1) / 2
            points *= vector("pitch")[:2]
            self.pitches = [pitch or inf for pitch in vector("pitch")[:2]]
        n, centroid, force = len(points), points.mean(axis=0), vector("force")
        self.points, self.spans, self.listed = points - centroid, np.ptp(points, axis=0), bool(bolts)
        moment = vector("moment") + np.cross(vector("load", (*centroid, 0)) - (*centroid, 0), force)
        self.force, self.total, self.moment = force[:2], hypot(*force[:2]), moment[2]
        self.inertia = self.points.T @ self.points
        turn = self.moment and self.moment / np.trace(self.inertia)
        self.forces = [self.force / n + turn * np.array([-y, x]) for x, y in self.points]
        self.shear = max(hypot(*force) for force in self.forces)
        self.tilt = max(self.points @ np.linalg.pinv(self.inertia, 1e-9) @ (-moment[1], moment[0]))
        self.pull = max(force[2], 0) / n + self.tilt
        self.tension = self.pull + given.get("prying_force", self.tilt / 2)
        is_pulled = self.total and self.total / n >= self.shear / 10
        self.length = np.ptp(self.points @ self.force) / self.total if is_pulled else 0
        self.axis = next((axis for axis in (0, 1) if force[axis] and not force[1 - axis]), None)


def _strengths(material=None, ultimate_strength=None, yield_strength=None, **_):
    return _PLIES[material] if material else (ultimate_strength, yield_strength)


def _plate(group, hole, uneven, tension, shear, block, plate_width, plate_axis, **_):
    along = "xy".index(plate_axis)
    across = 1 - along
    pull, cut = abs(group.force[along]), abs(group.force[across])
    row = sorted(set(group.points[:, across]))
    net = plate_width - hole * len(row)
    plate_tension_resistance, plate_shear_resistance = tension(plate_width, net), shear(plate_width, net)
    plate_moment = max(abs(group.moment), cut * group.spans[along] / 2)
    plate_moment_resistance = tension(plate_width**2 / 4, plate_width**2 / 4 - hole * sum(map(abs, row)))
    direct = pull / plate_tension_resistance + plate_moment / plate_moment_resistance
    net_section_ratio = hypot(direct, cut / plate_shear_resistance)

    gross = group.edges + group.spans
    clear = gross - (np.array(group.counts) - 0.5) * hole
    block_shear_resistance = block(gross[across], clear[across], uneven(group.counts[along]) * clear[along])
    share, sides = 0.5 if group.moment else 1, (2 * gross[along], 2 * clear[along])
    corner = block(gross[along], clear[along], share * clear[across])
    middle_block_resistance = block(*sides, share * (group.spans[across] - (len(row) - 1) * hole))
    side_blocks_resistance = block(*sides, share * (2 * group.edges[across] - hole))
    paths = {1: [], 2: [middle_block_resistance, side_blocks_resistance]}
    block_tension_resistance = min([corner, *paths.get(len(row), [middle_block_resistance])])
    block_shear_ratio = hypot(pull / block_tension_resistance, cut / block_shear_resistance)
    return locals()


def en_1993_1_8(thread, grade, thickness, shear_planes=1, threads_in_shear=True, slip_factor=0, **given):
    (_, d, area), group, fub = _thread(thread), _Group(**given), int(float(grade)) * 100 * MPa
    ultimate_strength, fy = fu, _ = _strengths(**given)
    bolt_shear, bolt_tension, joint_length = group.shear, group.tension, group.length
    tilt_tension, pried_tension = group.tilt, 1.5 * group.pull

    clearances = {11: (1, 2), 12: (1, 3), 14: (1, 3), 16: (2, 4), 20: (2, 4), 24: (2, 6), 27: (3, 8)}
    normal, oversize_clearance = (gap * mm for gap in clearances[14 if thread == "5/8-11" else round(d / mm)])
    hole_diameter = hole = given.get("hole_diameter", d + normal)
    gap = hole - d - 0.1 * mm
    kv = 0.85 if gap > normal and str(grade) not in ("4.6", "5.6") else 1
    kb, ks = (0.8, 0.85) if gap > (2 * mm if thread in ("M12", "M14", "5/8-11") else normal) else (1, 1)

    long_joint_factor = min(1, max(0.75, 1 - (group.length / d - 15) / 200))
    alpha = 0.6 if str(grade) in ("4.6", "5.6", "8.8") else 0.5
    sheared = alpha * area if threads_in_shear else 0.6 * pi * d**2 / 4
    shear_resistance = kv * shear_planes * fub * sheared * long_joint_factor / 1.25
    tension_resistance = 0.9 * fub * area / 1.25
    interaction = bolt_shear / shear_resistance + bolt_tension / tension_resistance / 1.4

    in_line = (
        min(group.spans) >= hole and np.linalg.eigvalsh(group.inertia)[0] <= len(group.points) * hole**2 / 4
    )
    sideways = np.ptp(group.points @ (-group.force[1], group.force[0])) >= hole * group.total

    def bearing(along, across):
        alpha_b = min(1, fub / fu, group.edges[along] / 3 / hole, group.pitches[along] / 3 / hole - 0.25)
        k1 = min(2.5, 2.8 * group.edges[across] / hole - 1.7, 1.4 * group.pitches[across] / hole - 1.7)
        tilts = group.spans[along] < hole or (in_line and (group.moment or sideways))
        factor = min(1.5 if shear_planes == 1 and tilts else inf, k1 * alpha_b)
        return kb * min(1, 0.32 * thickness / mm + 0.6) * factor * fu * d * thickness / 1.25

    bearing_resistance_x, bearing_resistance_y = bearing(0, 1), bearing(1, 0)
    bearing_ratio = max(hypot(x / bearing(0, 1), y / bearing(1, 0)) for x, y in group.forces)
    punching_resistance = 0.6 * pi * 1.4 * d * given.get("outer_thickness", thickness) * fu / 1.25
    slip_resistance = ks * shear_planes * slip_factor * (0.7 * fub * area - 0.8 * bolt_tension) / 1.25
    min_edge = 1.2 * hole
    min_pitch_x, min_pitch_y = ((2.2 if group.axis == i and not group.moment else 2.4) * hole for i in (0, 1))
    if "plate_width" not in given:
        return locals()
    return locals() | _plate(
        group,
        hole,
        uneven=lambda _: 0.5,
        tension=lambda gross, net: thickness * min(fy * (net if slip_factor else gross), 0.72 * fu * net),
        shear=lambda gross, net: thickness * min(fy * gross, 0.8 * fu * net) / sqrt(3),
        block=lambda _, net, torn: thickness * (0.8 * fu * torn + fy * net / sqrt(3)),
        **given,
    )


def _metric(*forces):
    return {size: force * kN for size, force in zip((16, 20, 22, 24, 27, 30, 36), forces, strict=True)}


_STRESSES = {"A307": (45, 27, 27), "group-a": (90, 54, 68), "group-b": (113, 68, 84)}
_GROUPS = {"A325": "group-a", "A325M": "group-a", "A490M": "group-b"}
_PRETENSIONS = {
    "group-a": {0.75: 28 * kip} | _metric(91, 142, 176, 205, 267, 326, 475),
    "group-b": {1: 64 * kip} | _metric(114, 179, 221, 257, 334, 408, 595),
}
# By size: the standard and the oversize hole, and the least edge distance at each.
_HOLES = {
    9 / 16: (5 / 8, 11 / 16, 0, 0),
    5 / 8: (11 / 16, 13 / 16, 7 / 8, 15 / 16),
    3 / 4: (13 / 16, 15 / 16, 1, 17 / 16),
    13 / 16: (7 / 8, 1, 0, 0),
    7 / 8: (15 / 16, 17 / 16, 9 / 8, 19 / 16),
    1: (9 / 8, 5 / 4, 5 / 4, 11 / 8),
    5 / 4: (11 / 8, 25 / 16, 13 / 8, 7 / 4),
    16: (18, 20, 22, 24),
    20: (22, 24, 26, 28),
    22: (24, 28, 28, 30),
    24: (27, 30, 30, 33),
    27: (30, 35, 34, 37),
    30: (33, 38, 38, 41),
    36: (39, 44, 46, 49),
}


def _instantaneous_centre(group):
    """The centre's distance, and the load at which the bolts' forces and their moments both balance it."""
    across, along = group.points[:, 1 - group.axis], group.points[:, group.axis]

    def loads(centre):
        radii = np.hypot(across + centre, along)
        forces = np.array([(1 - exp(-3.4 * radius / max(radii))) ** 0.55 for radius in radii])
        return sum(forces * (across + centre) / radii), sum(forces * radii) / (arm + centre)

    arm = abs(group.moment) / group.total
    centre = brentq(lambda centre: np.subtract(*loads(centre)), 1e-9, 10)
    return centre, loads(centre)[0]


def _summed(group, strength, clear, hole, end_rows):
    """The strength of all the bolts of a grid along the force, or 0 where they may not be added."""
    along = group.axis
    if (
        group.listed
        or along is None
        or len(group.points) == 1
        or (group.moment and group.counts[1 - along] > 1)
    ):
        return 0
    rows = sorted(set(group.points[:, along]))
    ends, total = [rows[0], rows[-1]][:end_rows], 0
    for point, force in zip(group.points, group.forces, strict=True):
        used = abs(force[1 - along]) / strength(clear[1 - along])
        if used > 1:
            return 0
        gap = clear[along] if point[along] in ends else group.pitches[along] - hole
        total += strength(gap) * sqrt(1 - used**2)
    return total


def aisc_360(method, grade, thickness, shear_planes=1, threads_in_shear=True, **given):
    size = _thread(given["thread"])[0] if "thread" in given else round(given["diameter"] / inch, 4)
    unit, grade, lrfd = mm if size > 2 else inch, _GROUPS.get(grade, grade), method == "lrfd"
    d, group, phi, (fu, fy) = size * unit, _Group(**given), 0.75 if lrfd else 0.5, _strengths(**given)
    bolt_shear, bolt_tension, joint_length, area = group.shear, group.tension, group.length, pi * d**2 / 4
    if given.get("shear_method") and group.axis is not None:
        centre_distance, group_coefficient = _instantaneous_centre(group)
        bolt_shear = min(bolt_shear, group.total / group_coefficient)

    table_size = min(size, 36 if unit == mm else 1.5) * unit
    standard, largest, edge, oversize_edge = (length * unit for length in _HOLES[size])
    hole_diameter = hole = given.get("hole_diameter", standard)
    oversize, oversize_clearance = hole > standard + 0.1 * mm, largest - d
    min_edge, min_pitch = oversize_edge if oversize else edge, (2 + 2 / 3) * d

    fnt, threaded, plain = (stress * ksi for stress in _STRESSES[grade])
    long = round(group.length / unit, 6) > (950 if unit == mm else 38)
    fnv = (threaded if threads_in_shear else plain) * (0.833 if long else 1)
    shear_resistance = phi * fnv * area * shear_planes
    frv = bolt_shear / (area * shear_planes)
    tension_resistance = phi * area * max(0, min(fnt, 1.3 * fnt - fnt * frv / (phi * fnv)))

    def bearing(gap):
        return phi * thickness * fu * min(2.4 * d, 1.2 * gap)

    def strength(gap):
        return min(shear_resistance, bearing(gap))

    clear = [min(group.edges[axis] - hole / 2, group.pitches[axis] - hole) for axis in (0, 1)]
    loaded = [clear[axis] for axis in (0, 1) if any(force[axis] for force in group.forces)]
    summed_strength = _summed(group, strength, clear, hole, given.get("end_rows", 2))
    bearing_resistance = max(bearing(min(loaded)), summed_strength * bolt_shear / group.total)
    if preload := _PRETENSIONS.get(grade, {}).get(size):
        clamp, omega = 1.13 * preload, 1 if lrfd else 1.5
        friction = given.get("slip_factor", 0) * (0.85 if oversize else 1)
        slip_resistance = friction * clamp * shear_planes * (1 - omega * bolt_tension / clamp) / omega
    if "plate_width" not in given:
        return locals()
    return locals() | _plate(
        group,
        hole + (2 * mm if unit == mm else inch / 16),
        uneven=lambda count: 1 if count == 1 else 0.5,
        tension=lambda gross, net: thickness * min(fy * gross * (0.9 if lrfd else 1 / 1.67), phi * fu * net),
        shear=lambda gross, net: 0.6 * thickness * min(fy * gross / (1 if lrfd else 1.5), phi * fu * net),
        block=lambda gross, net, torn: phi * thickness * (0.6 * min(fy * gross, fu * net) + fu * torn),
        **given,
    )
