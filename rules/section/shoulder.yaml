# The including file defines `notch_radius`.
id: section/shoulder
title: Stress concentration at the fillet of a stepped shaft
part: true
include: [section/shape]

inputs:
  shoulder_diameter:
    symbol: D
    unit: mm
    about: Shoulder diameter. The larger of the two diameters at a shoulder.
    kind: feature
    plausible: [0.01 mm, 10 m]
    above: diameter
    optional: true
    needs: [notch_radius]

tables:
  shoulder_fits:
    about: >
      The stress concentration factor is a cubic in the relative step u. Each of its coefficients is p + q·√x
      + s·x, where x is the notch depth divided by the radius.
    source: Pilkey, Peterson's Stress Concentration Factors
    keys: [load]
    band: x
    columns:
      {load: word, x: number,
       p1: number, q1: number, s1: number, p2: number, q2: number, s2: number,
       p3: number, q3: number, s3: number, p4: number, q4: number, s4: number}
    rows:
      - [axial, 2, 0.926, 1.157, -0.099, 0.012, -3.036, 0.961, -0.302, 3.977, -1.744, 0.365, -2.098, 0.878]
      - [axial, 20, 1.200, 0.860, -0.022, -1.805, -0.346, -0.038, 2.198, -0.486, 0.165, -0.593, -0.028, -0.106]
      - [bending, 2, 0.947, 1.206, -0.131, 0.022, -3.405, 0.915, 0.869, 1.777, -0.555, -0.810, 0.422, -0.260]
      - [bending, 20, 1.232, 0.832, -0.008, -3.813, 0.968, -0.260, 7.423, -4.868, 0.869, -3.839, 3.070, -0.600]
      - [torsion, 4, 0.905, 0.783, -0.075, -0.437, -1.969, 0.553, 1.557, 1.073, -0.578, -1.061, 0.171, 0.086]
  torsion_curves:
    about: The curves A·(r/d)^b for a shoulder in torsion, by D/d. `previous` is the D/d of the row before.
    source: Norton, Machine Design
    band: ratio
    columns: {ratio: number, previous: number, A: number, b: number}
    rows:
      - [1.09, null, 0.90337, -0.12692]
      - [1.2, 1.09, 0.83425, -0.21649]
      - [1.33, 1.2, 0.84897, -0.23161]
      - [2, 1.33, 0.86331, -0.23865]

functions:
  shoulder_fit:
    source: Pilkey, Peterson's Stress Concentration Factors
    of: [load, x]
    let:
      c1: shoulder_fits[load, x].p1 + shoulder_fits[load, x].q1 * sqrt(x) + shoulder_fits[load, x].s1 * x
      c2: shoulder_fits[load, x].p2 + shoulder_fits[load, x].q2 * sqrt(x) + shoulder_fits[load, x].s2 * x
      c3: shoulder_fits[load, x].p3 + shoulder_fits[load, x].q3 * sqrt(x) + shoulder_fits[load, x].s3 * x
      c4: shoulder_fits[load, x].p4 + shoulder_fits[load, x].q4 * sqrt(x) + shoulder_fits[load, x].s4 * x
    is: c1 + c2 * shoulder_step + c3 * shoulder_step**2 + c4 * shoulder_step**3
  torsion_curve:
    source: Norton, Machine Design
    of: [ratio]
    is: torsion_curves[ratio].A * (notch_radius / diameter) ** torsion_curves[ratio].b

formulas:
  shoulder_step:
    symbol: u
    about: Relative step. The difference of the two diameters, divided by the larger.
    when: given(shoulder_diameter)
    is: (shoulder_diameter - diameter) / shoulder_diameter
  shoulder_sharpness:
    symbol: x
    about: Ratio of shoulder height to fillet radius
    when: given(shoulder_diameter)
    is: (shoulder_diameter - diameter) / (2 * notch_radius)
  shoulder_ratio:
    symbol: \rho_D
    about: Diameter ratio. The larger diameter divided by the smaller.
    when: given(shoulder_diameter) and shoulder_sharpness > 4
    is: shoulder_diameter / diameter
  curve_ratio_below:
    symbol: \rho_1
    about: Diameter ratio of the next lower torsion curve
    when: shoulder_ratio > 1.09
    is: torsion_curves[shoulder_ratio].previous
  curve_ratio_above:
    symbol: \rho_2
    about: Diameter ratio of the next higher torsion curve
    when: shoulder_ratio > 1.09
    is: torsion_curves[shoulder_ratio].ratio
  sharp_shear_concentration:
    symbol: K_{N}
    about: >
      Torsion factor of a sharp fillet. The stress concentration factor from Norton's curves, interpolated in
      the diameter ratio.
    cases:
      - when: shoulder_ratio <= 1.09
        is: torsion_curve(shoulder_ratio)
      - otherwise: >
          torsion_curve(curve_ratio_below)
          + (torsion_curve(curve_ratio_above) - torsion_curve(curve_ratio_below))
          * min(1, (shoulder_ratio - curve_ratio_below) / (curve_ratio_above - curve_ratio_below))
    source: Norton, Machine Design

constraints:
  - when: given(shoulder_diameter)
    require: section == 'round'
    message: "`shoulder_diameter` is for a round section"
    mend: Give `stress_concentration` instead.
    concerns: [shoulder_diameter]
