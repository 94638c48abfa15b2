"""Chooses the separator, the decimal mark and the byte order mark of a CSV file that is written."""

from itertools import chain, islice
from typing import NamedTuple

from designcheck.data.columns.sheet import Sheet
from designcheck.specs.columns.cells import decimal_mark


class Dialect(NamedTuple):
    """The format of a CSV file. Excel reads a file as UTF-8 only if it starts with a byte order mark."""

    separator: str = ","
    decimal_comma: bool = False
    byte_order_mark: bool = False


PLAIN_CSV, EXCEL_CSV = Dialect(), Dialect(byte_order_mark=True)


def excel_dialect(sheet: Sheet) -> tuple[Dialect, Sheet]:
    """Return a CSV format with the sheet's own separator and decimal mark, so the user's Excel can open it.

    Finding the decimal mark consumes the sheet's first chunk. So a new sheet is returned too, which still
    yields all the chunks.
    """
    first = list(islice(sheet.chunks, 1))
    mark = decimal_mark(first[0].columns if first else (), sheet.semicolons)
    separator = ";" if sheet.semicolons else sheet.layout.separator
    dialect = EXCEL_CSV._replace(
        separator=separator if separator in (";", "\t", "|") else ",",
        decimal_comma=mark == "comma" or (mark == "either" and sheet.semicolons),
    )
    return dialect, sheet._replace(chunks=chain(first, sheet.chunks))
