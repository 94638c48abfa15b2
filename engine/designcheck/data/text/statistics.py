"""Recognises a row such as `Max stress, 120`, and compares its numbers with the rows above it."""

import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from typing import Any

import numpy as np
from numpy.typing import NDArray

from designcheck.data.columns.signal_units import bare_name
from designcheck.errors import InputError
from designcheck.units.numerals import split_number, tidy

TOTAL = "(grand |sub)?totals?|sum|summe|gesamt|somme"
# The values that each statistic may have. Programs define some in several ways.
_STATISTICS: dict[str, Callable[[NDArray[np.float64]], Iterable[Any]]] = {
    "min(imum|imal)?|lowest|valley": lambda x: [x.min()],
    "max(imum|imal)?|highest": lambda x: [x.max()],
    "peak|abs(olute)? max(imum)?|max abs|spitze(n)?": lambda x: [x.max(), abs(x).max(), x[abs(x).argmax()]],
    "mean|av(erage|e|g)|mittel|durchschnitt|moyenne|media": lambda x: [x.mean()],
    "median": lambda x: [np.median(x)],
    "s ?d|std|st(d|andard)? ?(dev(iation)?|abw(eichung)?)|[ée]cart type": lambda x: np.sqrt(_variances(x)),
    "var(iance|ianz)?": lambda x: _variances(x),
    "rms|effektiv": lambda x: [np.sqrt(np.mean(x**2))],
    "range|span(nweite)?|p ?p|p(ea)?k (to )?p(ea)?k": lambda x: [np.ptp(x)],
    "count|n|anzahl|((number|no) of )?(samples|points|values|rows)": lambda x: [len(x)],
    "crest( factor)?": lambda x: abs(x).max() / np.array([np.sqrt(np.mean(x**2)), x.std()]),
    "skew(ness)?": lambda x: _moments(x, "skew"),
    "kurt(osis)?": lambda x: [*(excess := _moments(x, "kurtosis")), *np.add(excess, 3)],
    TOTAL: lambda x: [x.sum()],
}
# A word that may follow the name of a statistic, as in `Max stress` and `Mittelwert`.
_QUANTITY = "( ?(values?|wert|stress|strain|load|force|moment|torque|cycles|spannung|kraft))?"
_LABEL = re.compile("|".join(f"(?P<s{at}>{name}){_QUANTITY}" for at, name in enumerate(_STATISTICS)))
# A label and a number in one cell, such as `Max = 120` or `Landing, 300 MPa`.
LABEL_AND_NUMBER = re.compile(r"(\D{1,60}?)[\s:=,;|]{1,20}([-+]?[.,]?\d[\d.,eE+-]{0,40})( ?[^\s\d]{1,5})?\s*")
# A statistic may have been calculated before the samples were rounded. It may differ by this share of them.
ROUNDING = 0.002
# It may be rounded itself, but by no more than this share. `Peak, 2` is not the peak of samples up to 1.6.
_COARSEST = 0.05
_DIGITS = re.compile(r"\d*(?:[.,](\d+))?(?:[eE]([-+]?\d{1,2}))?(?<=\d)")


def _variances(samples: NDArray[np.float64]) -> list[Any]:
    return [samples.var(), samples.var() * len(samples) / max(len(samples) - 1, 1)]


def _moments(samples: NDArray[np.float64], name: str) -> list[float]:
    from scipy import stats

    return [getattr(stats, name)(samples, bias=bias) for bias in (True, False)]


def statistic_named(label: str, headings: Iterable[str] = ()) -> str | None:
    """Return the statistic that a label names, or None. The label may end with one of the headings."""
    words = " ".join(re.split(r"[\W_]+", bare_name(label).lower())).strip()
    texts = (words, *(words.removesuffix(f" {bare_name(heading).lower()}") for heading in headings))
    found = next(filter(None, map(_LABEL.fullmatch, texts)), None)
    return found and next(name for at, name in enumerate(_STATISTICS) if found[f"s{at}"])


def figures_of(cells: Sequence[str]) -> NDArray[np.float64]:
    """Return the number at the start of each cell, or NaN. A single comma is taken for a decimal mark."""

    def figure(cell: str) -> float:
        with suppress(ValueError):
            return float(cell.replace(",", "."))
        with suppress(InputError):
            return split_number(tidy(cell[:200]))[0]
        return np.nan

    with suppress(ValueError):
        return np.array(cells, float)
    return np.array(list(map(figure, cells)), float)


def agrees(statistic: str, cell: str, samples: NDArray[np.float64]) -> bool:
    """Return whether the cell holds that statistic of the samples, to the digits that it shows."""
    samples, (stated,) = samples[np.isfinite(samples)], figures_of([cell])
    if not (len(samples) and np.isfinite(stated)):
        return False
    decimals, exponent = found.groups("") if (found := _DIGITS.search(cell)) else ("", "")
    last_digit, size = 10.0 ** (int(exponent or 0) - len(decimals)), max(abs(stated), abs(samples).max())
    with np.errstate(all="ignore"):
        allowed = min(last_digit / 2, _COARSEST * size) + ROUNDING * size
        return any(abs(stated - value) <= allowed for value in _STATISTICS[statistic](samples))
