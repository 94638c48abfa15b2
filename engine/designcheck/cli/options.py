"""Options that several commands share."""

from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

from cyclopts import Parameter

from designcheck.gate.verdict.sampling import Distribution
from designcheck.units.display import System

# An option that is off or empty by default does not say so in the help.
Flag = Annotated[bool, Parameter(show_default=False)]
Texts = Annotated[tuple[str, ...], Parameter(show_default=False)]
Paths = Annotated[tuple[Path, ...], Parameter(show_default=False)]

Units = Annotated[System | None, Parameter(help="Show figures in SI or in US units.")]
Strict = Annotated[
    bool | None,
    Parameter(help="Count a warning as a failure. This overrides the settings.", negative="--no-strict"),
]
AllowOutside = Annotated[Flag, Parameter(help="Let specs read files outside the project.")]
Select = Annotated[
    Texts, Parameter(help="Run only these checks or rule sets: `yield`, `weld/fillet:min-size`, `weld/*`.")
]
Ignore = Annotated[Texts, Parameter(help="Leave out these checks or rule sets.")]
Samples = Annotated[
    int | None,
    Parameter(help="Also estimate the probability of failure, from this many parts within the tolerances."),
]
Seed = Annotated[int, Parameter(help="The seed for `--samples`.")]
Spread = Annotated[
    Distribution,
    Parameter(help="The distribution of the samples. With normal, the limits are at three sigma."),
]
Case = Annotated[str | None, Parameter(help="Use only this case of the spec.")]
Sheet = Annotated[str | None, Parameter(help="The sheet of a workbook that holds the table.")]
RowLines = Annotated[str | None, Parameter(help='Read only these lines of the file, such as "12 to 480".')]
HeaderLine = Annotated[int | None, Parameter(help="The line of the file that holds the header.")]
Excel = Annotated[
    Flag,
    Parameter(
        help="Write CSV for Excel: with a byte order mark, and the input's separator and decimal mark."
    ),
]
Carry = Annotated[
    Texts, Parameter(help="Accept these columns without reading them, although they look like inputs.")
]
ColumnUnit = Annotated[str | None, Parameter(help="The unit of the columns that state none, such as MPa.")]


def names_in(options: Iterable[str]) -> list[str]:
    """Return the names given to an option, which may be repeated or hold a list with commas."""
    return [name.strip() for option in options for name in option.split(",") if name.strip()]
