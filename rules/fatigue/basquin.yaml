id: fatigue/basquin
title: Basquin's line, for fully reversed tests
source: Basquin's law, by least squares as in ASTM E739; the likelihood of run-outs is this project's own
include: [fatigue/spectrum]

rows:
  tests:
    about: Fatigue tests. One row for each specimen.
    kind: data
    columns:
      amplitude: {unit: MPa, about: Stress amplitude, headings: [Sa, stress amplitude], above: 0 MPa}
      cycles:
        about: Cycles. The cycles to failure, or to the end of the test for a run-out.
        headings: [N, Nf, life, fatigue life, cycles to failure, number of cycles]
        above: 0
      runout:
        about: Run-out. True if the test was stopped before the specimen broke.
        headings: [censored]
        default: false
      stress_ratio:
        about: Stress ratio. The minimum stress of the cycle divided by the maximum.
        headings: [R, ratio, load ratio]
        default: -1

constraints:
  - require: tests.stress_ratio == -1
    message: Basquin's line is for fully reversed tests, whose `stress_ratio` is -1
    mend: >
      Fit `fatigue/equivalent-stress` instead. If all the tests have the same stress ratio, add
      `--set curve_c=0`.

fit:
  measured: tests.cycles
  runout: tests.runout
  predicted: at(cycle_life, reversed_stress = tests.amplitude)
  constants: {slope: 5, reference_amplitude: mean(tests.amplitude)}
  shift: reference_amplitude
  safe_side: lower
  inputs: {reference_cycles: 1e6, tested_stress_max: max(tests.amplitude), sn_model: basquin}
  plot: {x: tests.cycles, y: tests.amplitude}
