"""Helical springs, after Shigley's chapter 10."""

from math import exp, inf, isnan, log10, nan, pi, sqrt
from types import SimpleNamespace

from scipy.optimize import brentq

from calculations.units import GPa, MPa, inch, ksi, mm

# To a diameter in mm: A and m. To a diameter in inches: E and G.
# Then the shares as wound and with the set removed.
_WIRES = {
    "music": (
        {inf: (2211, 0.145)},
        {0.032: (203.4, 82.7), 0.063: (200, 81.7), 0.125: (196.5, 81.0), inf: (193, 80.0)},
        (0.45, 0.60),
    ),
    "hard-drawn": (
        {inf: (1783, 0.190)},
        {0.032: (198.6, 80.7), 0.063: (197.9, 80.0), 0.125: (197.2, 79.3), inf: (196.5, 78.6)},
        (0.45, 0.60),
    ),
    "oil-tempered": ({inf: (1855, 0.187)}, {inf: (196.5, 77.2)}, (0.50, 0.65)),
    "chrome-vanadium": ({inf: (2005, 0.168)}, {inf: (203.4, 77.2)}, (0.50, 0.65)),
    "chrome-silicon": ({inf: (1974, 0.108)}, {inf: (203.4, 77.2)}, (0.50, 0.65)),
    "stainless-302": (
        {2.5: (1867, 0.146), 5: (2065, 0.263), inf: (2911, 0.478)},
        {inf: (193, 69.0)},
        (0.35, 0.55),
    ),
    "phosphor-bronze": (
        {0.6: (1000, 0), 2: (913, 0.028), inf: (932, 0.064)},
        {inf: (103.4, 41.4)},
        (0.35, 0.55),
    ),
}
# The strength at 1 mm, and its fall for ten times the diameter.
_EN_WIRES = {"SL": (1712, 660), "SM": (1971, 740), "DM": (1971, 740), "SH": (2218, 820), "DH": (2218, 820)}
# To a life: the share of the tensile strength that a torsion spring bears from zero, plain and peened.
_REPEATED = {
    "music": {1e5: (0.53, 0.62), 1e6: (0.50, 0.60), 1e7: (0.45, 0.45)},
    "stainless-302": {1e5: (0.53, 0.62), 1e6: (0.50, 0.60), 1e7: (0.45, 0.45)},
    "chrome-vanadium": {1e5: (0.55, 0.64), 1e6: (0.53, 0.62)},
}
_SUPPORTS = {"fixed-fixed": 0.5, "fixed-hinged": 0.707, "hinged-hinged": 1, "fixed-free": 2}


def _band(bands, size):
    return next(row for limit, row in bands.items() if size <= limit * (1 + 1e-9))


def wire_of(wire, diameter):
    if wire in _EN_WIRES:
        start, fall = _EN_WIRES[wire]
        return SimpleNamespace(
            ultimate_strength=(start - fall * log10(diameter / mm)) * MPa,
            elastic_modulus=206 * GPa,
            shear_modulus=81.5 * GPa,
            shares=(0.45, 0.60),
        )
    strengths, moduli, shares = _WIRES[wire]
    constant, exponent = _band(strengths, diameter / mm)
    young, shear = _band(moduli, diameter / inch)
    return SimpleNamespace(
        ultimate_strength=constant * MPa / (diameter / mm) ** exponent,
        elastic_modulus=young * GPa,
        shear_modulus=shear * GPa,
        shares=shares,
    )


class _Coil:
    def __init__(self, wire, wire_diameter, criterion="goodman", **given):
        self.wire, self.d = wire_of(wire, wire_diameter), wire_diameter
        self.mean = given.get("mean_diameter") or given["outer_diameter"] - self.d
        self.index = c = self.mean / self.d
        wahl, bergstrasser = (4 * c - 1) / (4 * c - 4) + 0.615 / c, (4 * c + 2) / (4 * c - 3)
        self.curvature = bergstrasser if given.get("curvature") == "bergstrasser" else wahl
        self.stress_per_force = 8 * c / (pi * self.d**2)
        self.criterion = criterion
        self.shear_strength = 0.67 * self.wire.ultimate_strength
        amplitude, mean = (398 * MPa, 534 * MPa) if given.get("peened") else (241 * MPa, 379 * MPa)
        share = mean / self.shear_strength
        self.endurance = amplitude / {"goodman": 1 - share, "gerber": 1 - share**2, "sines": 1}[criterion]

    def load(self, given, rate, travels, initial=0):
        """Find the two forces. `travels` are the deflections at the working lengths, least first."""
        self.forces = []
        for end, sign, travel in zip(("min", "max"), (-1, 1), travels, strict=True):
            deflection = given.get(f"deflection_{end}", travel)
            swing = given.get("force_mean", 0) + sign * given.get("force_amplitude", 0)
            stated = given.get(f"force_{end}", swing)
            self.forces.append(stated if isnan(deflection) else initial + rate * deflection)
        self.ratio = self.forces[0] / self.forces[1]
        self.stress = self.curvature * self.stress_per_force * self.forces[1]
        return self.forces[1]

    def rate(self, coils):
        return self.wire.shear_modulus * self.d / (8 * self.index**3 * coils)

    def fatigue(self, peak, endurance, strength):
        a, m = peak * (1 - self.ratio) / 2 / endurance, peak * (1 + self.ratio) / 2 / strength
        return 1 / {"goodman": a + m, "gerber": (a + sqrt(a**2 + 4 * m**2)) / 2, "sines": a}[self.criterion]

    def values(self):
        return {
            "ultimate_strength": self.wire.ultimate_strength,
            "elastic_modulus": self.wire.elastic_modulus,
            "shear_modulus": self.wire.shear_modulus,
            "curvature_factor": self.curvature,
            "force_min": self.forces[0],
            "force_max": self.forces[1],
            "shear_endurance_limit": self.endurance,
            "fatigue_safety": self.fatigue(self.stress, self.endurance, self.shear_strength),
        }


def compression(ends, support, free_length, set_removed=False, **given):
    coil = _Coil(**given)
    d, young, shear = coil.d, coil.wire.elastic_modulus, coil.wire.shear_modulus
    idle = {"plain": 0, "plain-ground": 1}.get(ends, 2)
    counted = given.get("active_coils") or given.get("total_coils", idle) - idle
    active = counted or coil.rate(1) / given["spring_rate"]
    solid = d * (active + idle + (0 if ends.endswith("ground") else 1))
    rate = given.get("spring_rate", coil.rate(active))
    force = coil.load(given, rate, [free_length - given.get(f"length_{end}", nan) for end in ("max", "min")])
    pitch = d + (free_length - solid) / (active + (1 if ends == "plain-ground" else 0))
    closed = max(d, pitch - force / rate / active)
    swell = (pitch - closed) * (pitch + closed / 5) / (10 * coil.mean)
    per_force = (1 + 0.5 / coil.index if set_removed else coil.curvature) * coil.stress_per_force
    allowed = coil.wire.shares[set_removed] * coil.wire.ultimate_strength
    stable = pi * coil.mean / _SUPPORTS[support] * sqrt(2 * (young - shear) / (2 * shear + young))
    critical = inf
    if free_length >= stable:
        critical = free_length * young / (2 * (young - shear)) * (1 - sqrt(1 - (stable / free_length) ** 2))
    density = given.get("density", 8860 if given["wire"] == "phosphor-bronze" else 7850)
    mass = density * (pi * d**2 / 4) * (pi * coil.mean * active)
    return coil.values() | {
        "spring_rate": rate,
        "solid_length": solid,
        "active_coils": active,
        "coil_rate": coil.rate(active),
        "pitch": pitch,
        "loaded_pitch": closed,
        "swell": swell,
        "loaded_outside": coil.mean + d + swell,
        "allowable_shear": allowed,
        "shear_stress": per_force * force,
        "static_safety": allowed / (per_force * force),
        "solid_force": rate * (free_length - solid),
        "solid_safety": allowed / (per_force * rate * (free_length - solid)),
        "required_travel": force / rate * (1 + 0.1 * (1 - coil.ratio)),
        "stable_length": stable,
        "critical_deflection": critical,
        "mass": mass,
        "natural_frequency": sqrt(rate / mass) / (4 if support == "fixed-free" else 2),
        "required_frequency": 15 * given.get("operating_frequency", 0),
    }


def extension(initial_tension, bend_radius, body_coils=None, hook_radius=None, **given):
    coil = _Coil(**given)
    d, strength, hook = coil.d, coil.wire.ultimate_strength, hook_radius or coil.mean / 2
    hooks = coil.wire.shear_modulus / coil.wire.elastic_modulus
    active = body_coils + hooks if body_coils else coil.rate(1) / given["spring_rate"]
    rate = given.get("spring_rate", coil.rate(active))
    free = given.get("free_length", 2 * (coil.mean - d) + (active - hooks + 1) * d)
    travels = [given.get(f"length_{end}", nan) - free for end in ("min", "max")]
    force = coil.load(given, rate, travels, initial_tension)
    c1, c2 = 2 * hook / d, 2 * bend_radius / d
    moment = force * max(hook, coil.mean / 2)
    bending = (4 * c1**2 - c1 - 1) / (4 * c1 * (c1 - 1)) * moment / (pi * d**3 / 32) + force / (pi * d**2 / 4)
    torsion = (4 * c2 - 1) / (4 * c2 - 4) * coil.stress_per_force * force
    shares = (0.55, 0.30) if given["wire"] in ("stainless-302", "phosphor-bronze") else (0.75, 0.40)
    return coil.values() | {
        "active_coils": active,
        "body_coils": active - hooks,
        "spring_rate": rate,
        "free_length": free,
        "extension": (force - initial_tension) / rate,
        "initial_stress": coil.stress_per_force * initial_tension,
        "usual_initial_stress": 33.5 * ksi * exp(-0.105 * coil.index),
        "initial_stress_spread": (4 - (coil.index - 3) / 6.5) * ksi,
        "body_safety": coil.wire.shares[0] * strength / coil.stress,
        "hook_bending_stress": bending,
        "hook_bending_safety": shares[0] * strength / bending,
        "hook_torsion_safety": shares[1] * strength / torsion,
        "hook_bending_fatigue_safety": coil.fatigue(bending, coil.endurance / 0.577, strength),
        "hook_torsion_fatigue_safety": coil.fatigue(torsion, coil.endurance, coil.shear_strength),
    }


def torsion(wire, wire_diameter, body_coils, leg_1, leg_2, moment_max, moment_min=None, **given):
    d = wire_diameter
    D = given.get("mean_diameter") or given["outer_diameter"] - d
    material = wire_of(wire, d)
    ultimate_strength, modulus = material.ultimate_strength, material.elastic_modulus
    index = D / d
    curvature_factor = (4 * index**2 - index - 1) / (4 * index**2 - 4 * index)
    per_moment = curvature_factor / (pi * d**3 / 32)
    bending_stress = per_moment * moment_max
    soft, alloyed = wire in ("stainless-302", "phosphor-bronze"), wire.startswith(("oil", "chrome"))
    allowable_fraction = 0.61 if soft else 0.87 if alloyed else 0.78
    static_safety = allowable_fraction * ultimate_strength / bending_stress

    # The body bends under the whole moment, and each leg as a cantilever. The handbook allows for friction by
    # writing 10.8 for 64 / 2π.
    rigidity = modulus * pi * d**4 / 64 * (64 / (2 * pi)) / 10.8
    body_angle = moment_max * pi * D * body_coils / rigidity
    angle = body_angle + moment_max * (leg_1 + leg_2) / (3 * rigidity)
    spring_rate, active_coils = moment_max / angle, body_coils * angle / body_angle
    wound = body_coils + body_angle / (2 * pi)
    loaded_inside, loaded_length = D * body_coils / wound - d, d * (wound + 1)
    largest_rod, required_safety = 0.9 * loaded_inside, 1.2

    is_listed = given.get("required_life", inf) <= max(_REPEATED.get(wire, [0]))
    if moment_min is not None and (is_listed or "repeated_fraction" in given):
        repeated_fraction = given.get("repeated_fraction")
        if repeated_fraction is None:
            repeated_fraction = _band(_REPEATED[wire], given["required_life"])[given.get("peened", False)]
        power = 2 if given.get("criterion") == "gerber" else 1
        half = repeated_fraction / 2
        endurance_limit = half * ultimate_strength / (1 - half**power)
        x = per_moment * (moment_max - moment_min) / 2 / endurance_limit
        y = per_moment * (moment_max + moment_min) / 2 / ultimate_strength
        fatigue_safety = brentq(lambda n: n * x + (n * y) ** power - 1, 0, 1e3)
    return locals()
