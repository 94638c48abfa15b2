"""Results of finite-element models, in the layouts of the programs that write them."""

from pathlib import Path

import designcheck
from support import spec

STEEL = {"yield_strength": "300 MPa", "ultimate_strength": "450 MPa", "elongation": "20 %"}
# CalculiX solved this: a cube under 100 MPa, then under -300 MPa, and then its first mode of vibration.
CUBE = Path(__file__).parent / "data" / "files" / "cube.frd"


def model(file, inputs=STEEL, rules="static/stress", **keys):
    """A spec with a table. Steel allows 200 MPa, so a utilization is the von Mises stress over that."""
    own = {key: keys.pop(key) for key in ("unit", "map", "carry") if key in keys}
    return spec(rules, inputs, table={"file": str(file), **own}, **keys)


def strength(content, file="nodes.txt", **keys):
    """The finding for a file with this content."""
    if content is not None:
        Path(file).write_bytes(content if isinstance(content, bytes) else content.encode())
    (result,) = designcheck.check(model(file, **keys)).results
    return result["strength"]


def ansys_page(step, rows, header="SX          SY          SZ          SXY         SYZ         SXZ"):
    return (
        " PRINT S    NODAL SOLUTION PER NODE\n\n  ***** POST1 NODAL STRESS LISTING *****\n\n"
        f"  LOAD STEP=     {step}  SUBSTEP=     1\n   TIME=    1.0000      LOAD CASE=   0\n"
        f"  SHELL NODAL RESULTS ARE AT TOP/BOTTOM FOR MATERIAL   1\n\n    NODE    {header}\n{rows}\n\n"
    )


def ansys_footer(least, greatest):
    """The extremes of SX below a table."""
    return f""" MINIMUM VALUES
 NODE          1           1           1           1           1           1
 VALUE   {least:<12}0.0000      0.0000      0.0000      0.0000      0.0000

 MAXIMUM VALUES
 NODE          2           2           2           2           2           2
 VALUE   {greatest:<12}0.0000      0.0000      0.0000      0.0000      0.0000
"""


ANSYS = (
    ansys_page(1, "       1  0.50000E+002  0.0000  0.0000  0.0000  0.0000  0.0000")
    + "1\n"
    + ansys_page(1, "       2   60.000  0.12345-100  0.0000  0.0000  0.0000  0.0000")
    + ansys_footer(50, 60)
    + ansys_page(
        2,
        "       1  0.10000E+03 0.10000E+03  0.0000  0.0000  0.0000  0.0000\n"
        "       1 -0.25000E+03-0.25000E+03  0.0000  0.0000  0.0000  0.0000\n"
        "       2  0.21000E+03  0.0000  0.0000  0.0000  0.0000  0.0000",
    )
    + ansys_footer(-250, 210)
)


def abaqus_frame(increment, table, part="PLATE-1", least="0.  0.", greatest="0.  0."):
    return f"""\
********************************************************************************
Field Output Report

Source 1
---------

   ODB: plate.odb
   Step: Pressure
   Frame: Increment      {increment}: Step Time =    1.000

Loc 1 : Integration point values at shell general ... : SNEG, (fraction = -1.0)
Loc 2 : Integration point values at shell general ... : SPOS, (fraction =  1.0)

Output sorted by column "Element Label".

Field Output reported at integration points for part: {part}

{table}

  Minimum                 {least}
      At Element                7        7

          Int Pt                1        1
  Maximum                 {greatest}
      At Element                7        7

          Int Pt                1        1
           Total           9.E+03   9.E+03

"""


def abaqus_shell(top):
    return f"""\
   Element Label    Int   S.S11   S.S11   S.S22   S.S22   S.S12   S.S12
                     Pt  @Loc 1  @Loc 2  @Loc 1  @Loc 2  @Loc 1  @Loc 2
-----------------------------------------------------------------------
               7      1     40.    -40.      0.      0.      0.      0.
               7      2     50.    {top}      0.      0.      0.      0."""


ABAQUS = abaqus_frame(1, abaqus_shell("-50.")) + abaqus_frame(2, abaqus_shell("-0.3E+03"))
COMSOL = """\
% Model:              lug.mph
% Dimension:          2
% Nodes:              2
% Length unit:        mm
% X        Y        solid.mises (N/m^2) @ t=0.5 solid.mises (N/m^2) @ 2: F=2 kN, t=1
1          2        1E8                         1.2E8
3          4        1.1E8                       2.2E8
"""
