id: fracture/paris
title: Paris's law, for measured rates of crack growth
source: Shigley 9e, chapter 6, Paris's law
include: [fracture/crack]

rows:
  tests:
    about: Growth tests. One row for each measured growth rate.
    kind: data
    columns:
      stress_intensity_range:
        {unit: MPa*m^0.5, about: Stress intensity range, headings: [ΔK, dK, delta K], above: 0 MPa*m^0.5}
      growth_rate: {unit: mm, about: Crack growth per cycle, headings: [da/dN], above: 0 mm}

fit:
  measured: tests.growth_rate
  predicted: at(growth_rate, stress_intensity_range = tests.stress_intensity_range)
  constants: {paris_rate: 1e-11 m, paris_exponent: 3}
  shift: paris_rate
  safe_side: higher
  inputs: {paris_reference: 1 MPa*m^0.5, tested_intensity_max: max(tests.stress_intensity_range)}
  plot: {x: tests.stress_intensity_range, y: tests.growth_rate}
