"""Tells a remark among or below the data from a row whose numbers are missing, by its words."""

import re

from designcheck.data.columns.headers import Row, filled_cells
from designcheck.data.text.shapes import RowShape, count_numbers

# A line that announces a new segment, such as `Run 2` or `--- Block 3 ---`.
SEGMENT = re.compile(r"\W*(segment|block|run|test|event|part|record|sweep|page)\b", re.IGNORECASE)
# A line that closes the data: `End of data`, or a setting such as `Duration: 10 s`.
CLOSING_LINE = re.compile(r"\W*end\b|[-=_*]{3}|.*[:=]", re.IGNORECASE)
RULE = re.compile(r"[-=_*]{3}[-=_*+:\s]*")
# A labelled row with another separator than the file's, such as `Landing;300`.
UNSPLIT_ROW = re.compile(r"[^,;|\t]*[,;|\t] *[-+]?\d[-+\d.,;|\t eE]*")
# The end of such a row if spaces separate it, as in `Max gust 300 1`.
_LAST_TWO_NUMBERS = re.compile(r"\d +[-+]?\d[\d.,eE+-]{0,40}$")
# The start of a footnote: `* estimated`, `a) estimated` or `Source: rig test`.
_FOOTNOTE = re.compile(
    r"[*†‡¹²³]|\(?\w\)|end of (data|table|file)"
    r"|(notes?|sources?|remarks?|anmerkung(en)?|hinweis|quelle) *\d?[:.]",
    re.IGNORECASE,
)
# Three words, or a label with its text. Anything shorter may stand in place of a number: `about 300 MPa`.
_SENTENCE = re.compile(r"[^\W\d] +[^\W\d]+ +[^\W\d]|: *\S")


def is_footnote(row: Row, may_be_name: bool) -> bool:
    """Return whether a line below a table is a footnote.

    `may_be_name` is true if its text could be the name of a row. It then needs the mark of a footnote.
    """
    text = ", ".join(filled_cells(row))[:1000].strip()
    # An error cell or a formula without its value counts as a number too.
    if count_numbers(row, range(len(row))) or RowShape.of(row).numeric:
        return False
    if UNSPLIT_ROW.fullmatch(text) or _LAST_TWO_NUMBERS.search(text):
        return False
    return bool(_FOOTNOTE.match(text) or (not may_be_name and _SENTENCE.search(row[0][:1000])))
