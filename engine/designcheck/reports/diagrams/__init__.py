"""Draws the diagrams and drawings that rule files declare, as SVG.

The SVG is written directly, since a plotting library is too slow to redraw on each key in the workbench.
"""
