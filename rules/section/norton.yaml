# No check uses these curves, because they are up to 57 % low for a sharp fillet.
# They stay because a user's rule file may read their names. The including file defines `shoulder_ratio`.
id: section/norton
title: Norton's curves for a shoulder in torsion
part: true

tables:
  torsion_curves:
    about: The curves A·(r/d)^b for a shoulder in torsion, by D/d. No built-in check uses them.
    source: Norton, Machine Design
    band: ratio
    columns: {ratio: number, previous: number, A: number, b: number}
    rows:
      - [1.09, null, 0.90337, -0.12692]  # no mutate: no check reads it
      - [1.2, 1.09, 0.83425, -0.21649]  # no mutate: no check reads it
      - [1.33, 1.2, 0.84897, -0.23161]  # no mutate: no check reads it
      - [2, 1.33, 0.86331, -0.23865]  # no mutate: no check reads it

functions:
  torsion_curve:
    source: Norton, Machine Design
    of: [ratio]
    is: torsion_curves[ratio].A * (notch_radius / diameter) ** torsion_curves[ratio].b

formulas:
  curve_ratio_below:
    symbol: \rho_1
    about: Diameter ratio of Norton's next lower curve. No built-in check uses it.
    when: given(shoulder_diameter) and shoulder_sharpness > 4 and shoulder_ratio > 1.09  # no mutate: no check reads it
    is: torsion_curves[shoulder_ratio].previous
  curve_ratio_above:
    symbol: \rho_2
    about: Diameter ratio of Norton's next higher curve. No built-in check uses it.
    when: known(curve_ratio_below)
    is: torsion_curves[shoulder_ratio].ratio

report:
  helpers: [curve_ratio_below, curve_ratio_above]
