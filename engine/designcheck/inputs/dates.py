"""Dates as people write them."""

import datetime

from designcheck.errors import refusal


def parse_date(text: str) -> datetime.date:
    try:
        return datetime.date.fromisoformat(text.strip())
    except ValueError:
        raise refusal(f"`{text}` is not a date", "Write it as year-month-day, like 2027-06-30.") from None
