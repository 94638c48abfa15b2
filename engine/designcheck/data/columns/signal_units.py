"""The units that recorders write, and where in a heading they write them."""

import re

from designcheck.data.columns.headers import plain_heading
from designcheck.units.numerals import tidy
from designcheck.units.registry import rare_unit
from designcheck.units.spelling import is_common_unit

# Recorders' spellings, as units that `units/` knows.
_REWRITES = [
    (re.compile(rf"(?<![^\W\d])(?:{pattern})(?![^\W\d])", re.IGNORECASE), plain)
    for pattern, plain in {
        r"(?:[µμu]|micro)[- ]?(?:[εϵɛe]|eps|str|strains?|def)|[µμu](?-i:S)|ppm": "(um/m)",
        r"(?:m|milli)[- ]?(?:[εϵɛ]|strains?)|‰": "(mm/m)",
        r"% ?strain|pct|percent": "%",
        r"[εϵɛ]|strains?": "(m/m)",
        r"[µμu]in/in": "um/m",
        r"volts?": "V",
        r"millivolts?": "mV",
        r"counts": "count",
        r"newtons?": "N",
        r"kilonewtons?": "kN",
        r"pascals?": "Pa",
        r"megapascals?": "MPa",
    }.items()
]
_ELECTRICAL = re.compile(r"[µμum]?V(/V)?|mA|count|digits?|bits?|LSB")
# What a history may be in. These are safe to pick out of free text, where `N` may be north and `bar` a bar.
_MEASURED = (
    r"(?:(?i:[kmg]pa|[km]?psi|ksi|k?n/[cm]?m\^?[2²]|kgf?/[cm]m\^?[2²]|lbf|kips?|kn|microstrain|[µμu]strain)"
    r"|Pa|MN|[kM]?N[-·*. ]?m|[µμu][εe]|[µμu]m/m|mm/m|mV(?:/V)?|[Vv]olts)"
)
_RUN_ON = re.compile(rf"(?:^|[-\s_,/.:])({_MEASURED}|%|pct|percent)$")
_BRACKETS = re.compile(r"\[[^\[\]]*\]|\((?:[^()]|\([^()]*\))*\)|<[^<>]*>|\{[^{}]*\}")
_LOAD = re.compile(rf"{_MEASURED}|N|V|strain")
_IN_TEXT = re.compile(rf"(?:\bin |[\[(]|^|(?i:\bunits?):? )({_MEASURED})(?![\w/])(?![\])]? ?[:=,] ?[-+]?\d)")
_CLOCK = re.compile(
    r"(t|x[_ ]?value|(elapsed|test|running|run|relative|total)?[_ ]?time.*|tout|date.*|datum|zeit.*|temps"
    r"|tiempo|tempo|record|index|sample|scan|number|no\.?|nr\.?)",
    re.IGNORECASE,
)


def is_clock(name: str) -> bool:
    """Whether a column of this name counts time or samples."""
    return bool(_CLOCK.fullmatch(name))


def plain_spelling(unit: str) -> str:
    for pattern, plain in _REWRITES:
        unit = pattern.sub(plain, unit)
    return unit


def is_unit(text: str) -> bool:
    if not 0 < len(text) < 30 or re.fullmatch(r"[A-Z]\d", text):  # `G2` is a gauge, not a square gram
        return False
    plain = plain_spelling(text)
    return bool(_ELECTRICAL.fullmatch(plain)) or is_common_unit(plain)


def is_measured_unit(text: str) -> bool:
    return bool(re.fullmatch(_MEASURED, text))


def _is_remark(group: str) -> bool:
    """`(filtered)`, `(2)` and `[Ch 1]` belong to the name. `[foo]` and `(t/foo)` are units, if unknown."""
    text = group[1:-1].strip()
    if is_unit(text) or text == "-" or re.search("[?\ufffd]", text):
        return False
    if re.fullmatch(r"([A-Za-z]+[ _]?)?\d*", text) and not text.isalpha():
        return True
    if group[0] == "[" and re.fullmatch("[A-Za-z]{4,}", text):
        return not rare_unit(text.lower())
    return group[0] != "[" and bool(re.search("[A-Za-z0-9]", text)) and not re.search(r"\w/\w{1,4}\b", text)


def split_units(heading: str) -> tuple[str, list[str]]:
    """A channel's name, and every unit stated with it: in brackets of any kind, or as in `Toe_ksi`."""
    name = plain_heading(heading)
    groups = [group for group in _BRACKETS.findall(name) if not _is_remark(group)]
    # Before a unit, the `(L)` of `Stress (L) [MPa]` is a side and no litre.
    groups = [one for one in groups[:-1] if one[0] != "(" or _LOAD.fullmatch(one[1:-1])] + groups[-1:]
    for group in groups:
        name = name.replace(group, "")
    units = [group[1:-1].strip() for group in groups]
    if run_on := _RUN_ON.search(name := name.strip()):
        units.append(run_on[1])
    return name, list(dict.fromkeys(units))


def stem(heading: str) -> str:
    """A channel's name, less remarks and units."""
    return (
        _RUN_ON.sub("", _BRACKETS.sub("", plain_heading(heading)).strip()).rstrip(" ,/.").removesuffix(" in")
    )


def units_in_text(line: str) -> list[str]:
    """The units in a title such as `All values in ksi`. That of a setting, `Preload (kN): 5`, is not one."""
    return _IN_TEXT.findall(tidy(line[:1000]))
