"""Numbers as people type them: `1e5`, `40,5`, `20 000`, `1 1/2`, `۴۰`."""

import math
import re
import unicodedata

from designcheck.errors import input_error

_SIGNS = str.maketrans(
    {"−": "-", "–": "-", "⁄": "/", "٫": ".", "٬": "'", "’": "'", "٪": "%", "，": ",", "．": "."}
)
_SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_FRACTION = re.compile(r"(?:(\d+)[ -])?(\d+)/(\d+)(?![\d.,])")
_DECIMAL = re.compile(
    r"(?P<digits>\d{1,3}(?:[ '_]\d{3})+(?!\d)(?:[.,]\d+)?|\d+(?:[.,]\d+)*\.?|[.,]\d+)"
    r"(?:[eE](?P<exponent>[+-]?\d+)"
    r"|(?P<times> ?[x×*·] ?10)?(?:\^|\*\*|(?=[⁻⁰¹²³⁴-⁹]))(?P<power>-?\d+|⁻?[⁰¹²³⁴-⁹]+))?"
)


def tidy(text: str) -> str:
    """The text with ASCII digits, signs and spaces, and `½` as `1/2`."""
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


def _decimal(digits: str) -> str:
    """The digits with a decimal point and no separators."""
    if re.search("[ '_]", digits):
        return re.sub("[ '_]", "", digits).replace(",", ".")
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        whole, point = digits.replace(",", ""), digits.replace(",", ".").rstrip("0").rstrip(".")
        raise input_error(f"`{digits}` could mean {whole} or {point}", f"Write {whole} or {point}.")
    if re.fullmatch(r"\d*[.,]?\d*", digits):
        return digits.replace(",", ".")
    for group, point in (",.", ".,"):
        # In threes; or in twos before the last three, as in India.
        groups = rf"[1-9]\d{{0,2}}(?:[{group}]\d{{3}})+|[1-9]\d?(?:,\d\d)+,\d{{3}}"
        if re.fullmatch(rf"(?:{groups})(?:[{point}]\d+)?", digits) and group in digits:
            return digits.replace(group, "").replace(",", ".")
    raise input_error(f"`{digits}` is not a number", "Write it with one decimal point, as in 1200.5.")


def split_figure(text: str) -> tuple[float, str]:
    """The number at the start of tidy text, and what follows it."""
    sign = -1.0 if text.startswith("-") else 1.0
    body = text[1:].lstrip() if text.startswith(("-", "+")) else text
    if (found := _FRACTION.match(body)) and int(found[3]):
        if found[1] and int(found[2]) >= int(found[3]):
            raise input_error(f"`{found[0]}` is not a whole number and a fraction", "Write it as a decimal.")
        figure = int(found[1] or 0) + int(found[2]) / int(found[3])
    elif found := _DECIMAL.match(body):
        digits, power = _decimal(found["digits"]), (found["power"] or "").translate(_SUPERSCRIPTS)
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
    return _SEPARATORS.sub("", unicodedata.normalize("NFKC", tidy(word))).casefold()
