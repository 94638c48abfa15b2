"""Picks the reader for a file. A new format is a module with `read(path, expected) -> Sheet`, listed here."""

import re
from importlib import import_module
from pathlib import Path
from typing import NamedTuple

from designcheck.data.columns.headers import Expected
from designcheck.data.columns.sheet import Sheet
from designcheck.data.text.pages import without_repeated_headers
from designcheck.errors import Place, input_error
from designcheck.files.text import reading, shown_path

_SIGNATURE_BYTES = 4096


class Format(NamedTuple):
    """`signature` is a pattern for the start of a file, which is trusted over its name."""

    name: str
    module: str
    signature: bytes


# The first that matches is taken. A module is imported only when a file needs it.
_FORMATS = (
    Format("workbook", "workbook", rb"PK\x03\x04"),
    Format("Parquet", "parquet", rb"PAR1"),
    Format("npy", "recordings.npy", rb"\x93NUMPY"),
    Format("TDMS", "recordings.tdms", rb"TDSm"),
    Format("MDF", "recordings.mdf", rb"(MDF     |UnFinMF )\d\.\d"),
    Format("RPC III", "recordings.rpc3", rb"FORMAT[\0 ]{26}(BINARY|ASCII)"),
    Format("MATLAB", "recordings.matlab", rb".{124}(\0[\1\2]IM|[\1\2]\0MI)"),
    # Version 4 has no mark: a type, rows, columns, whether it is complex, and the length of a name.
    Format("MATLAB", "recordings.matlab", rb"[\0-\x34]\0\0\0.{8}[\0\1]\0\0\0[\2-\x40]\0\0\0[A-Za-z]\w*\0"),
    Format("CalculiX results", "models.frd", rb" {4}1C[^\n]*\n {4}(1[UP]|2C)"),
    Format("VTK grid", "models.vtu", rb"(\xef\xbb\xbf)?\s*(<[?!][^>]*>\s*)*<VTKFile"),
    Format(
        "Ansys listing",
        "models.ansys",
        rb".*(\* POST1 [A-Z ]+ LISTING|PRINT \w+ +(NODAL|ELEMENT) SOLUTION PER)",
    ),
    Format("Abaqus report", "models.abaqus", rb".*Field Output [Rr]eport.*\n *Loc 1 *:"),
    Format("COMSOL data", "models.comsol", rb"(\xef\xbb\xbf)?% Model[,:].*\n% (Dimension|Nodes)[,:]"),
    Format("text", "text.delimited", rb""),
)


def read_table(path: Path, expected: Expected, sheet: str | None = None) -> Sheet:
    """No chunk is empty."""
    place = Place(shown_path(path))
    with reading(path):
        with path.open("rb") as file:
            start = file.read(_SIGNATURE_BYTES)
        kind = next(kind for kind in _FORMATS if re.match(kind.signature, start, re.DOTALL))
        if sheet is not None and kind.module != "workbook":
            raise input_error("a `sheet` is named, but this is not a workbook", "Leave it out.", place)
        module = import_module(f"designcheck.data.{kind.module}")
        table: Sheet = module.read(path, expected._replace(sheet=sheet))
    if not table.headings:
        raise input_error("the table is empty", "Give it a header and rows.", place)
    chunks = (chunk for chunk in table.chunks if len(chunk.numbers))
    if kind.module == "text.delimited" and not expected.history:
        rest = without_repeated_headers(table._replace(chunks=chunks))
        chunks = (chunk for chunk in rest if len(chunk.numbers))
    return table._replace(chunks=chunks, layout=table.layout._replace(format=kind.name))
