"""Looks up single unit names, such as `mm` or `ksi`.

The pint library defines all of them, but it is slow to import. So the common units are generated from it into
`table.json`, and pint is imported only for a rare one.
"""

import json
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from designcheck.units.unit import Unit

TABLE = Path(__file__).with_name("table.json")

_COMMON = """
    nm um mm cm dm m km in ft yd thou N daN kN MN kgf lbf ozf kip Pa hPa kPa MPa GPa bar mbar atm psi ksi
    Mpsi mg g kg tonne slug J kJ MJ mJ W kW MW hp Hz kHz ms s min h day year deg rad mrad K degC degF % L
    degR mN mW Mg
"""
# Names that pint lacks, or defines differently from mechanical engineers: its `mil` is an angle.
_OWN_DEFINITIONS = {
    "lbm": "pound",
    "ozm": "ounce",
    "mil": "thou",
    "kpsi": "ksi",
    "Msi": "Mpsi",
    "PS": "metric_horsepower",
    "rev": "dimensionless",
    "rpm": "1/minute",
    "rps": "1/second",
    "cycle": "dimensionless",
}
_COUNTS_REVOLUTIONS = {"rev", "rpm", "rps"}
_BASES = ("[mass]", "[length]", "[time]", "[temperature]", "[current]", "[substance]", "[luminosity]")


@cache
def _pint() -> Any:
    import pint

    return pint.UnitRegistry()


def _ask_pint(name: str) -> Unit | None:
    """Return pint's definition of a unit. Return None if it has none, or the unit is not linear, like dB."""
    registry = _pint()
    try:
        unit = registry.Unit(_OWN_DEFINITIONS.get(name, name))
        zero = registry.Quantity(0.0, unit).to_base_units()
        one = (registry.Quantity(1.0, unit) - registry.Quantity(0.0, unit)).to_base_units()
    except Exception:  # pint raises many unrelated types for a word that it does not know
        return None
    if set(unit.dimensionality) - set(_BASES) or (zero.magnitude and not one.check("[temperature]")):
        return None
    return Unit(
        name,
        float(f"{one.magnitude:.15g}"),
        tuple(int(unit.dimensionality.get(base, 0)) for base in _BASES),
        float(f"{zero.magnitude:.15g}"),
        dict(one.unit_items()).get("radian", 0),
        name in _COUNTS_REVOLUTIONS,
    )


def table_text() -> str:
    """Generate the content of `table.json` from pint."""
    units = [_ask_pint(name) for name in [*_COMMON.split(), *_OWN_DEFINITIONS]]
    return "[\n" + ",\n".join(json.dumps(unit) for unit in units) + "\n]\n"


@cache
def common_units() -> dict[str, Unit]:
    """Return the units of `table.json`, by name."""
    rows = json.loads(TABLE.read_bytes())
    return {name: Unit(name, factor, tuple(exponents), *rest) for name, factor, exponents, *rest in rows}


@lru_cache(maxsize=1024)
def rare_unit(name: str) -> Unit | None:
    """Look up a unit name in pint, which is slow the first time. Return None if the name is unknown."""
    # pint's parser evaluates arithmetic, so it is given nothing but one word.
    return _ask_pint(name) if name.replace("_", "").isalpha() and len(name) < 40 else None
