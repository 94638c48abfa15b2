"""Dates as people write them. One that could mean two days is refused with both."""

import datetime
import re

from designcheck.errors import InputError, input_error
from designcheck.units.numerals import tidy

_MONTHS = [
    "january", "february", "march", "april", "may", "june",
    "july", "august", "september", "october", "november", "december",
]  # fmt: skip
_EXTRAS = re.compile(
    r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*|(?<=\d)(st|nd|rd|th)\b|\b(of|the)\b"
    r"|[t ]\d{1,2}:\d\d(:\d\d(\.\d+)?)? ?([ap]m)? ?(z|utc|[+-]\d\d?(:?\d\d)?)?$"
)
_SEPARATORS = re.compile(r"[ ,./年月日-]+")
_COMPACT = re.compile(r"(\d{4})(\d\d)(\d\d)|(\d\d?)([a-z]+)(\d{4})")


def _not_a_date(text: str, why: str = "is not a date") -> InputError:
    return input_error(f"`{text}` {why}", "Write it as year-month-day, like 2027-06-30.")


def _month(word: str) -> str:
    named = [number for number, name in enumerate(_MONTHS, 1) if len(word) > 2 and name.startswith(word)]
    return str(named[0]) if named else word


def parse_date(text: str) -> datetime.date:
    body = _EXTRAS.sub(" ", tidy(text[:100]).casefold()).strip()
    compact = _COMPACT.fullmatch(body)
    parts = list(filter(None, compact.groups() if compact else _SEPARATORS.split(body)))
    if len(parts) != 3 or not all(re.fullmatch(r"[0-9]{1,4}", _month(part)) for part in parts):
        raise _not_a_date(text)
    first, second, third = parts
    if len(first) == 4 and first.isdecimal():
        orders = [(first, second, third)]
    elif len(third) == 4:
        orders = [(third, second, first), (third, first, second)]
    else:
        raise _not_a_date(text, "has no year of four digits")
    dates = {_date(*order) for order in orders}
    readings = sorted(date for date in dates if date)
    if len(readings) == 2:
        raise input_error(
            f"`{text}` could mean {readings[0]} or {readings[1]}", "Write the one that you mean."
        )
    if not readings:
        raise _not_a_date(text)
    # The years of the Solar Hijri, Islamic and Buddhist calendars.
    if readings[0].year < 1900 or 2540 < readings[0].year < 2620:
        raise _not_a_date(text, "does not look like a date of the Gregorian calendar")
    return readings[0]


def _date(year: str, month: str, day: str) -> datetime.date | None:
    try:
        return datetime.date(int(year), int(_month(month)), int(day))
    except ValueError:
        return None
