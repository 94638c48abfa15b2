"""Parses numbers as people type them (`1e5`, `40,5`, `20 000`, `1 1/2`, `۴۰`), and normalizes typed text."""

import math
import re
import unicodedata

from designcheck.errors import input_error

_SIGNS = str.maketrans(
    {"−": "-", "–": "-", "⁄": "/", "٫": ".", "٬": "'", "’": "'", "٪": "%", "，": ",", "．": "."}
)
_SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
# `3/8`, `1 1/2` or `1-1/2`.
_FRACTION = re.compile(r"(?:(\d+)[ -])?(\d+)/(\d+)(?![\d.,])")
# Digits with any separators (`20 000`, `1,200.5`, `.5`), then perhaps an exponent (`e5`, `x 10^5`, `×10⁵`).
# Fortran writes `1.5D+02`.
_DECIMAL = re.compile(
    r"(?P<digits>\d{1,3}(?:[ '_]\d{3})+(?!\d)(?:[.,]\d+)?|\d+(?:[.,]\d+)*\.?|[.,]\d+)"
    r"(?:(?:[eED]|d(?=[+-]\d\d))(?P<exponent>[+-]?\d+)"
    r"|(?P<times> ?[x×*·] ?10)?(?:\^|\*\*|(?=[⁻⁰¹²³⁴-⁹]))(?P<power>-?\d+|⁻?[⁰¹²³⁴-⁹]+))?"
)


def tidy(text: str) -> str:
    """Normalize typed text: make digits and signs ASCII, write `½` as `1/2`, and collapse white space."""
    if not text.isascii():
        text = "".join(map(_plain_character, text.translate(_SIGNS)))
    return " ".join(text.split())


def _plain_character(character: str) -> str:
    if character.isdecimal():
        return str(int(character))
    if unicodedata.category(character) == "Cf":  # direction marks and zero-width spaces
        return ""
    if unicodedata.decomposition(character).startswith("<fraction>"):
        return " " + unicodedata.normalize("NFKC", character).translate(_SIGNS)
    return character


def _normalize_digits(digits: str) -> str:
    """Rewrite digits with a decimal point and no thousands separators: `1.200,5` becomes `1200.5`.

    Raise an error for `1,200`, which could mean 1200 or 1.2.
    """
    if re.search("[ '_]", digits):
        return re.sub("[ '_]", "", digits).replace(",", ".")
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        whole, point = digits.replace(",", ""), digits.replace(",", ".").rstrip("0").rstrip(".")
        raise input_error(f"`{digits}` could mean {whole} or {point}", f"Write {whole} or {point}.")
    if re.fullmatch(r"\d*[.,]?\d*", digits):
        return digits.replace(",", ".")
    for group, point in (",.", ".,"):
        # Digits are grouped in threes (1,200,000) or, in India, in twos before the last three (12,00,000).
        groups = rf"[1-9]\d{{0,2}}(?:[{group}]\d{{3}})+|[1-9]\d?(?:,\d\d)+,\d{{3}}"
        if re.fullmatch(rf"(?:{groups})(?:[{point}]\d+)?", digits) and group in digits:
            return digits.replace(group, "").replace(",", ".")
    raise input_error(f"`{digits}` is not a number", "Write it with one decimal point, as in 1200.5.")


def split_number(text: str) -> tuple[float, str]:
    """Split text into its leading number and the rest: `1 1/2 in` gives `(1.5, "in")`.

    The text must have been through `tidy`. Raise an error if it does not start with a clear number.
    """
    sign = -1.0 if text.startswith("-") else 1.0
    body = text[1:].lstrip() if text.startswith(("-", "+")) else text
    if (found := _FRACTION.match(body)) and int(found[3]):
        if found[1] and int(found[2]) >= int(found[3]):
            raise input_error(f"`{found[0]}` is not a whole number and a fraction", "Write it as a decimal.")
        figure = int(found[1] or 0) + int(found[2]) / int(found[3])
    elif found := _DECIMAL.match(body):
        digits, power = _normalize_digits(found["digits"]), (found["power"] or "").translate(_SUPERSCRIPTS)
        if power and not found["times"]:
            if digits != "10":
                raise input_error(f"`{found[0]}` is not a number", "Write a power of ten, as in 2e6.")
            digits = "1"
        figure = float(f"{digits}e{found['exponent'] or power or 0}")
    else:
        raise input_error(
            f"`{text}` does not start with a number", "Write a number and its unit, as in `40 mm`."
        )
    if math.isinf(figure):
        raise input_error(f"`{text}` is too large a number", "Check its exponent.")
    return sign * figure + 0.0, body[found.end() :].strip()


_SEPARATORS = re.compile(r"[\s_‐‑-]+")


def folded(word: str) -> str:
    """Return a key for comparing names, without case, spaces, hyphens or underscores.

    For example, `Yield Strength` and `yield_strength` both give `yieldstrength`.
    """
    return _SEPARATORS.sub("", unicodedata.normalize("NFKC", tidy(word))).casefold()
