# Repeated definitions, groups, a linear solve over rows, a sum over the cases, and statements for the laws.
format: 1
id: house/lugs
title: Lugs that share one pull
repeat:
  - {SIDE: left}
  - {SIDE: right}
groups:
  sizes: [width, thickness]
inputs:
  pull: {symbol: F, unit: N, about: Pull, kind: load, at_least: 0 N}
  lifts: {about: Number of lifts, kind: requirement, above: 0}
  SIDE_gap: {unit: mm, about: Gap on the SIDE, default: 1 mm, at_least: 0 mm}
rows:
  lugs:
    columns:
      width: {unit: mm, above: 0 mm}
      thickness: {unit: mm, above: 0 mm}
  plates:
    settable: false
    columns: {width: {unit: mm}, thickness: {unit: mm}}
    table:
      - {for_each: lugs, copy: [sizes]}
formulas:
  lugs.area: {unit: mm^2, is: lugs.width * lugs.thickness}
  lugs.force:
    unit: N
    is: solve(if(row_number(lugs) == this(lugs.number), 1, 0), pull * lugs.area / sum(lugs.area))
  lugs.number: {is: row_number(lugs)}
  stress: {unit: MPa, is: max(lugs.force / lugs.area)}
  play: {unit: mm, is: left_gap + right_gap}
  damage: {is: lifts * (stress / (100 MPa))**3 / 1e6}
  total_damage: {over_cases: {may_differ: [pull, lifts]}, is: damage}
checks:
  strength: {require: stress <= 160 MPa}
  life: {require: damage <= 1}
  combined-life: {require: total_damage <= 1}
  play: {require: play <= min(plates.thickness) / 2}
laws:
  rewordings:
    - {name: lugs in another order, shuffle: [lugs]}
examples:
  - name: Two lugs
    inputs: {pull: 60 kN, lifts: 100000, lugs: [{width: 40 mm, thickness: 10 mm}, {width: 20 mm, thickness: 10 mm}]}
    values: {stress: 100 MPa, damage: 0.1, play: 2 mm}
    findings: {strength: pass, life: pass, play: pass}
