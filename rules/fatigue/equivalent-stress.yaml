id: fatigue/equivalent-stress
title: The equivalent-stress curve, for tests at several stress ratios
source: Taherian and Barati, Modares Mechanical Engineering 17(11), 2018
include: [fatigue/spectrum]

rows:
  tests:
    about: Fatigue tests. One row for each specimen.
    kind: data
    columns:
      stress_max: {unit: MPa, about: Maximum stress of the cycle, headings: [Smax, max stress], above: 0 MPa}
      stress_ratio:
        about: Stress ratio. The minimum stress of the cycle divided by the maximum.
        headings: [R, ratio, load ratio]
        below: 1
      cycles:
        about: Cycles. The cycles to failure, or to the end of the test for a run-out.
        headings: [N, Nf, life, fatigue life, cycles to failure, number of cycles]
        above: 0
      runout:
        about: Run-out. True if the test was stopped before the specimen broke.
        headings: [censored]
        default: false

fit:
  measured: tests.cycles
  runout: tests.runout
  predicted: at(curve_life, cycle_peak = tests.stress_max, cycle_ratio = tests.stress_ratio)
  constants:
    curve_a: 12
    curve_b: 4
    curve_c: 0.5
    curve_d: min(tests.stress_max * (1 - tests.stress_ratio) ** curve_c) / (4 ksi)
  shift: curve_a
  safe_side: lower
  inputs:
    curve_ratio_min: min(tests.stress_ratio)
    curve_ratio_max: max(tests.stress_ratio)
    tested_stress_max: max(tests.stress_max)
    sn_model: equivalent-stress
  plot: {x: tests.cycles, y: tests.stress_max, by: tests.stress_ratio}
