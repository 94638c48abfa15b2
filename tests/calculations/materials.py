"""Materials: what follows from a name, a class or a hardness."""

from math import inf

from calculations.handbook import metal
from calculations.units import GPa, MPa, ksi, mm


def _grade(material_class, ultimate, yields=None, elongation=None, **more):
    strengths = {"ultimate_strength": ultimate * MPa, "yield_strength": yields and yields * MPa}
    return {"material_class": material_class, "elongation": elongation, **strengths, **more}


def _iron(ultimate, compressive, endurance, **more):
    strengths = {"compressive_strength": compressive * ksi, "specimen_endurance_limit": endurance * ksi}
    return _grade("cast-iron", ultimate * ksi / MPa, **strengths, **more)


_GRADES = {
    "A48 class 20": _iron(22, 83, 10, elastic_modulus=80 * GPa),
    "ASTM A48 class 25": _iron(26, 97, 11.5, elastic_modulus=98 * GPa),
    "ASTM A48 class 30": _iron(31, 109, 14),
    "Al 6061 T6": _grade("aluminium", 260, 240, 0.08, stock_size=200 * mm),
    "SS316L": _grade("stainless", 483, 170),
    "X2CrNiMo17-12-2": _grade("stainless", 500, 200, 0.40),
    "1.4404 plate": _grade("stainless", 520, 220, 0.45),
    "Ti6Al4V": _grade("titanium", 895, 828, 0.10),
    "EN-GJS-500-7": _grade("ductile-iron", 500, 320, 0.07),
}
# Up to a diameter or thickness in mm: the tensile and yield strengths, and perhaps the elongation.
_S355 = {16: (470, 355), 40: (470, 345), 63: (470, 335), 80: (470, 325), 100: (470, 315), 150: (450, 295)}
_42CRMO4 = {
    16: (1100, 900, 0.10),
    40: (1000, 750, 0.11),
    100: (900, 650, 0.12),
    160: (800, 550, 0.13),
    250: (750, 500, 0.14),
}


def _like_s355(ultimate, yields):
    """Return the bands of a steel that loses as many MPa with size as S355 does."""
    return {end: (ultimate + own - 470, yields + own_yield - 355) for end, (own, own_yield) in _S355.items()}


def _tempered(*typical):
    """Return the bands of a steel whose heavy bars are no better than those of 42CrMo4."""
    return {40: typical} | {end: tuple(map(min, typical, _42CRMO4[end])) for end in (100, 160, 250)}


_BANDS = {
    "S355": _S355,
    "S420": {16: (520, 420), 63: (500, 390)},
    "S460": {16: (540, 460), 63: (530, 430)},
    "E295": _like_s355(470, 295),
    "E335": _like_s355(570, 335),
    "E360": _like_s355(670, 360),
    "42CrMo4 QT": _42CRMO4,
    "16MnCr5 case-hardened": {11: (1030, 735, 0.08), 30: (740, 490, 0.09), 63: (640, 440, 0.10)},
    "AISI 4140 QT 425": _tempered(1248, 1138, 0.13),
    "AISI 4140 QT 540": _tempered(951, 834, 0.18),
    "AISI 4140 QT 650": _tempered(758, 655, 0.22),
    "AISI 4340 QT 540": _tempered(1172, 1096),
    "AISI 4340 QT 650": _tempered(931, 820),
    "ASTM A36": {203.2: (400, 250), inf: (400, 220)},
    "6061-T6": {200: (260, 240, 0.08)},
    "6082-T6": {150: (290, 250), 200: (280, 240)},
}
# Flat stock of tempered steel has the same bands, with these limits.
_FLAT_LIMITS = (8, 20, 60, 100, 160)


def _stock_size(section="round", **given):
    if "stock_size" in given:
        return given["stock_size"]
    if section == "rectangle":
        return min(given["width"], given["height"])
    return max(given.get(f"{notch}diameter", 0) for notch in ("", "shoulder_", "groove_"))


def _listed(material, **given):
    if material in _GRADES:
        return _GRADES[material]
    if material not in _BANDS or (material == "ASTM A36" and "stock_size" not in given):
        listed = vars(metal(material))
        return {name: value for name, value in listed.items() if "strength" in name or "class" in name}
    bands = _BANDS[material]
    if material == "42CrMo4 QT" and given.get("section") == "rectangle":
        bands = dict(zip(_FLAT_LIMITS, bands.values(), strict=True))
    size = _stock_size(**given) or min(bands) * mm
    cells = next(cells for end, cells in bands.items() if size <= end * mm * (1 + 1e-9))
    return _grade("aluminium" if material.endswith("T6") else "steel", *cells, stock_size=size)


def materials(material=None, brinell_hardness=None, **given):
    found = _listed(material, **given) | given
    typed = not (material or "material_class" in given or "yield_strength" in given)
    if typed and given.get("compressive_strength", 0) >= 2 * given.get("ultimate_strength", inf):
        found["material_class"] = "cast-iron"
    kind = found["material_class"]
    if brinell_hardness and not found["ultimate_strength"]:
        found["ultimate_strength"] = (
            3.41 * brinell_hardness if kind == "steel" else 1.58 * brinell_hardness - 86
        ) * MPa
    brittle = kind == "cast-iron" or (found.get("elongation") or 1) < 0.05
    found["yield_or_ultimate"] = found["yield_strength"] or (found["ultimate_strength"] if brittle else None)
    return vars(metal(material_class=kind)) | {"brittle": brittle} | found
