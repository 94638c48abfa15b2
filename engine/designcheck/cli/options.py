"""Options that several commands share."""

from typing import Annotated

from cyclopts import Parameter

from designcheck.units.display import System

Units = Annotated[System | None, Parameter(help="Show figures in SI or in US units.")]
Strict = Annotated[bool | None, Parameter(help="Let advisory checks fail the gate.", negative="--no-strict")]
AllowOutside = Annotated[bool, Parameter(help="Let specs read files outside the project.")]
Select = Annotated[
    tuple[str, ...],
    Parameter(
        help="Run only these checks or rule sets: `yield`, `weld/fillet:min-size`, `weld/*`.",
        show_default=False,
    ),
]
Ignore = Annotated[
    tuple[str, ...], Parameter(help="Leave out these checks or rule sets.", show_default=False)
]
