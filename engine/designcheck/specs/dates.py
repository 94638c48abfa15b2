"""Parses a date in any usual notation. An ambiguous date, such as `03/04/2027`, is refused."""

import datetime
import re

from designcheck.errors import InputError, input_error
from designcheck.units.numerals import tidy

_MONTHS = [
    "january", "february", "march", "april", "may", "june",
    "july", "august", "september", "october", "november", "december",
]  # fmt: skip
# Parts that are ignored: a weekday, the `th` of `30th`, the words `of` and `the`, and a time of day.
_EXTRAS = re.compile(
    r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*|(?<=\d)(st|nd|rd|th)\b|\b(of|the)\b"
    r"|[t ]\d{1,2}:\d\d(:\d\d(\.\d+)?)? ?([ap]m)? ?(z|utc|[+-]\d\d?(:?\d\d)?)?$"
)
_SEPARATORS = re.compile(r"[ ,./年月日-]+")
# A date without separators: `20270630` or `30jun2027`.
_COMPACT = re.compile(r"(\d{4})(\d\d)(\d\d)|(\d\d?)([a-z]+)(\d{4})")


def _date_error(text: str, why: str = "is not a date") -> InputError:
    return input_error(f"`{text}` {why}", "Write it as year-month-day, like 2027-06-30.")


def _month_number(word: str) -> str:
    """Return the number, as text, of a month's English name or abbreviation.

    Other text is returned unchanged.
    """
    named = [number for number, name in enumerate(_MONTHS, 1) if len(word) > 2 and name.startswith(word)]
    return str(named[0]) if named else word


def parse_date(text: str) -> datetime.date:
    """Parse a date such as `2027-06-30`, `30.06.2027` or `June 30th, 2027`.

    The year must have four digits.
    """
    body = _EXTRAS.sub(" ", tidy(text[:100]).casefold()).strip()
    compact = _COMPACT.fullmatch(body)
    parts = list(filter(None, compact.groups() if compact else _SEPARATORS.split(body)))
    if len(parts) != 3 or not all(re.fullmatch(r"[0-9]{1,4}", _month_number(part)) for part in parts):
        raise _date_error(text)
    first, second, third = parts
    if len(first) == 4 and first.isdecimal():
        orders = [(first, second, third)]
    elif len(third) == 4:
        orders = [(third, second, first), (third, first, second)]
    else:
        raise _date_error(text, "has no year of four digits")
    dates = {_date_or_none(*order) for order in orders}
    candidates = sorted(date for date in dates if date)
    if len(candidates) == 2:
        raise input_error(
            f"`{text}` could mean {candidates[0]} or {candidates[1]}", "Write the one that you mean."
        )
    if not candidates:
        raise _date_error(text)
    # These are the present years of the Solar Hijri, Islamic and Buddhist calendars.
    if candidates[0].year < 1900 or 2540 < candidates[0].year < 2620:
        raise _date_error(text, "does not look like a date of the Gregorian calendar")
    return candidates[0]


def _date_or_none(year: str, month: str, day: str) -> datetime.date | None:
    try:
        return datetime.date(int(year), int(_month_number(month)), int(day))
    except ValueError:
        return None
