id: section/hole
title: A round hole in the middle of a flat bar
part: true
include: [section/shape]

inputs:
  hole_diameter:
    symbol: d_h
    unit: mm
    about: >
      Hole diameter. The hole goes through the `height` of a rectangle, in the middle of its `width`. Only
      axial load is covered.
    kind: feature
    plausible: [0.01 mm, 10 m]
    above: 0 mm
    below: width
    optional: true

formulas:
  hole_ratio:
    symbol: x_h
    about: Ratio of hole diameter to width
    when: given(hole_diameter)
    is: hole_diameter / width
  hole_concentration:
    symbol: K_h
    about: Stress concentration factor at the hole. It applies to the axial stress on the net area.
    is: 3 - 3.140 * hole_ratio + 3.667 * hole_ratio**2 - 1.527 * hole_ratio**3
    valid: hole_ratio <= 0.9
    valid_for: which ends at a `hole_diameter` of 0.9 times the `width`
    source: Pilkey, Peterson's Stress Concentration Factors

constraints:
  - when: given(hole_diameter)
    require: section == 'rectangle'
    message: "`hole_diameter` is for a hole across a flat bar"
    mend: >
      Write `section: rectangle`. For a tube, give `bore`. For a hole across a shaft, give
      `stress_concentration`.
    concerns: [hole_diameter]
