"""What a cell or a row looks like. Samples are told from the lines round them by this alone."""

import re
from enum import IntEnum
from typing import NamedTuple

from designcheck.data.columns.headers import Row
from designcheck.data.columns.signal_units import is_unit
from designcheck.units.numerals import tidy

_PLAIN = r"[-+]? ?(?:\d+(?:\.\d*|,\d+)?|[.,]\d+)(?:[eEdD][-+]?\d+)?"
_NUMBER = re.compile(rf"'?(?:{_PLAIN}|[-+]?[1-9]\d{{0,2}}(?:[ ',.]\d{{3}})+(?:[.,]\d+)?)")
_QUANTITY = re.compile(rf"{_PLAIN} ?(.+)")
_SPOILT = re.compile(
    r"[-+]?(nan|inf|infinity|null|none|n/?a|over(load|flow|range)?|under(flow|range)|ovl|ol|invalid|missing)"
    r"|#(?-i:[A-Z/0_]+[!?]|N/A)|#{4,20}|\*{4,20}|=[^=]+|[-+<>]?[.,]?\d[\d.,]*[^\s\d,;|]{1,4}[\d.,]*|[<>]\d+",
    re.IGNORECASE,
)
DATE = r"\d{1,4}[-./](?:\d{1,2}|[A-Za-z]{3})[-./]\d{1,4}"
TIME = r"\d{1,3}:\d\d(?::\d\d)?(?:[.,:]\d+)?(?: ?[AP]M|Z|[-+]\d\d:?\d\d)?"
_STAMP = re.compile(rf"{DATE}|(?:(?:{DATE}|(?:\w{{3}},? ){{1,2}}[\w ,]{{1,12}})[ T_-])?{TIME}(?: \d{{4}})?")
COMMENT = re.compile(r"\s*(?:[#%!]+|//)\s*")
_STATISTIC = re.compile(
    r"\W*(min|max|mean|av(e|g)|med|st(d|\.? ?dev|andard)|sd\b|rms|range|peak|p-?p\b|var|count|sum|total"
    r"|gesamt|kurt|skew|crest|mittel|moy|n\b|samples|points|statisti)",
    re.IGNORECASE,
)
_INSTANT = re.compile(r"(start|begin|initial|preload|rest|end|final)( state| load)?|\d.*", re.IGNORECASE)


class Kind(IntEnum):
    """A `FIGURE` is meant as a number, but is no bare one: `40 MPa`, `NaN`, `#REF!`, `4o`."""

    EMPTY, NUMBER, FIGURE, STAMP, WORD = range(5)


NUMERIC = (Kind.NUMBER, Kind.FIGURE)


def kind_of(cell: str) -> Kind:
    text = tidy(cell[:80])
    if not text:
        return Kind.EMPTY
    if _NUMBER.fullmatch(text):
        return Kind.NUMBER
    if _STAMP.fullmatch(text):
        return Kind.STAMP
    if _SPOILT.fullmatch(text) or ((quantity := _QUANTITY.fullmatch(text)) and is_unit(quantity[1])):
        return Kind.FIGURE
    return Kind.WORD


def is_comment(row: Row) -> bool:
    return bool(row and COMMENT.match(row[0])) and kind_of(row[0]) is Kind.WORD


def is_statistic(row: Row) -> bool:
    return any(_STATISTIC.match(cell) for cell in row if kind_of(cell) is Kind.WORD)


class Shape(NamedTuple):
    """The kinds of a row's cells, up to its last. Every figure counts as a number.

    Settings and statistics have their label in the column of the time, which is most often the first.
    """

    kinds: tuple[Kind, ...]
    label: int = 0

    @classmethod
    def of(cls, row: Row) -> "Shape":
        kinds = [Kind.NUMBER if kind is Kind.FIGURE else kind for kind in map(kind_of, row)]
        while kinds and kinds[-1] is Kind.EMPTY:
            kinds.pop()
        return cls(tuple(kinds))

    @property
    def numeric(self) -> list[int]:
        return [position for position, kind in enumerate(self.kinds) if kind is Kind.NUMBER]

    @property
    def labelled(self) -> bool:
        return self.kinds[0] is Kind.WORD

    def with_labels(self) -> "Shape":
        return Shape((Kind.WORD, *self.kinds[1:]))

    def figures_in(self, row: Row) -> bool:
        return any(
            kind is Kind.NUMBER and kind_of(cell) in NUMERIC
            for kind, cell in zip(self.kinds, row, strict=False)
        )

    def fits(self, row: Row) -> bool:
        """Whether the row is a sample, sound or spoilt. A word in place of the time marks one that is not."""
        if 0 < self.label < len(row) and kind_of(row[self.label]) is Kind.WORD:
            return False
        first = kind_of(row[0]) if row else Kind.EMPTY
        # Oscilloscopes write their settings beside the first samples, in columns of their own.
        if self.labelled or first is Kind.EMPTY or self.kinds[:2] == (Kind.EMPTY, Kind.EMPTY):
            return self.figures_in(row)
        if first is Kind.WORD:
            return bool(_INSTANT.fullmatch(row[0].strip())) and self.figures_in(row)
        return first in NUMERIC or first is self.kinds[0] or self.figures_in(row)
