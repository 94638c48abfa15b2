# The including file defines `notch_radius`.
id: section/groove
title: Stress concentration at a U-groove in a shaft
part: true
include: [section/shape]

inputs:
  groove_diameter:
    symbol: D_g
    unit: mm
    about: Diameter beside the groove. `diameter` is then the diameter at the root of the U-groove.
    kind: feature
    plausible: [0.01 mm, 10 m]
    above: diameter
    optional: true
    needs: [notch_radius]

tables:
  groove_fits:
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
      - [axial, 2, 0.890, 2.208, -0.094, -0.923, -6.678, 1.638, 2.893, 6.448, -2.516, -1.912, -1.944, 0.963]
      - [axial, 50, 1.037, 1.967, 0.002, -2.679, -2.980, -0.053, 3.090, 2.124, 0.165, -0.424, -1.153, -0.106]
      - [bending, 2, 0.594, 2.958, -0.520, 0.422, -10.545, 2.692, 0.501, 14.375, -4.486, -0.613, -6.573, 2.177]
      - [bending, 50, 0.965, 1.926, 0, -2.773, -4.414, -0.017, 4.785, 4.681, 0.096, -1.995, -2.241, -0.074]
      - [torsion, 2, 0.966, 1.056, -0.022, -0.192, -4.037, 0.674, 0.808, 5.321, -1.231, -0.567, -2.364, 0.566]
      - [torsion, 50, 1.089, 0.924, 0.018, -1.504, -2.141, -0.047, 2.486, 2.289, 0.091, -1.056, -1.104, -0.059]

functions:
  groove_fit:
    source: Pilkey, Peterson's Stress Concentration Factors
    of: [load, x]
    let:
      c1: groove_fits[load, x].p1 + groove_fits[load, x].q1 * sqrt(x) + groove_fits[load, x].s1 * x
      c2: groove_fits[load, x].p2 + groove_fits[load, x].q2 * sqrt(x) + groove_fits[load, x].s2 * x
      c3: groove_fits[load, x].p3 + groove_fits[load, x].q3 * sqrt(x) + groove_fits[load, x].s3 * x
      c4: groove_fits[load, x].p4 + groove_fits[load, x].q4 * sqrt(x) + groove_fits[load, x].s4 * x
    is: c1 + c2 * groove_step + c3 * groove_step**2 + c4 * groove_step**3

formulas:
  groove_step:
    symbol: u_g
    about: Relative step. The difference of the two diameters, divided by the larger.
    when: given(groove_diameter)
    is: (groove_diameter - diameter) / groove_diameter
  groove_sharpness:
    symbol: x_g
    about: Ratio of groove depth to root radius
    when: given(groove_diameter)
    is: (groove_diameter - diameter) / (2 * notch_radius)

constraints:
  - when: given(groove_diameter)
    require: section == 'round'
    message: "`groove_diameter` is for a round section"
    mend: Give `stress_concentration` instead.
    concerns: [groove_diameter]
