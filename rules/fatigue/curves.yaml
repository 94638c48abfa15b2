# The including file defines `stress_amplitude` and `mean_stress`.
id: fatigue/curves
title: Life from an equivalent-stress curve, whose fit includes the effect of the mean stress
part: true

inputs:
  curve:
    about: Published equivalent-stress curve
    kind: data
    choices_from: stress_curves.curve
    optional: true
    hint: Name a curve, or give `curve_a` to `curve_d` with `curve_ratio_min` and `curve_ratio_max`.
  curve_a:
    symbol: A_1
    about: Curve constant a. The curve is log N = a − b·log(Smax·(1 − R)^c − d), with Smax in ksi.
    kind: data
    plausible: [1, 100]
    optional: true
  curve_b: {symbol: A_2, about: Curve constant b, kind: data, plausible: [0.1, 50], above: 0, optional: true}
  curve_c: {symbol: A_3, about: Curve constant c, kind: data, plausible: [0, 2], at_least: 0, optional: true}
  curve_d:
    symbol: A_4
    about: Curve constant d. Give it in ksi, as a number with no unit.
    kind: data
    plausible: [0, 500]
    at_least: 0
    optional: true
  curve_ratio_min:
    symbol: R_{min}
    about: Lowest tested stress ratio
    kind: data
    at_most: curve_ratio_max
    optional: true
  curve_ratio_max:
    symbol: R_{max}
    about: Highest tested stress ratio
    kind: data
    below: 1
    optional: true

tables:
  stress_curves:
    about: Constants of the published curves. 4130 sheet has a separate fit for fully reversed cycles.
    source: Taherian and Barati, Modares Mechanical Engineering 17(11), 2018
    keys: [curve, fit]
    columns:
      curve: word
      fit: word
      a: number
      b: number
      c: number
      d: number
      least: number
      greatest: number
    rows:
      - [2024-T3 sheet, general, 11.1, 3.97, 0.56, 15.8, -1, 0.5]
      - [6061-T6, general, 20.68, 9.84, 0.63, 0, -1, 0.5]
      - [7075-T6 sheet, general, 14.86, 5.8, 0.49, 0, -1, 0.4]
      - [4130 sheet, reversed, 9.27, 3.57, 0, 41.3, -1, -1]
      - [4130 sheet, general, 9.65, 2.85, 0.41, 61.3, -0.6, 0]
      - [4130 bar, general, 9.31, 2.73, 0.59, 93.4, -1, 0.43]

functions:
  fitted:
    about: The constant that the spec gives, or else that of the named curve
    of: [own, published]
    is: if(known(own) or (given(curve_a) and not given(curve)), own, published)

formulas:
  cycle_peak:
    symbol: S_{max}
    unit: MPa
    about: Maximum stress of the cycle
    is: mean_stress + stress_amplitude
  cycle_ratio:
    symbol: R
    about: Stress ratio. The minimum stress of the cycle divided by the maximum.
    is: (mean_stress - stress_amplitude) / cycle_peak
  curve_fit:
    about: Curve fit used. A curve may have a separate fit for fully reversed cycles.
    cases:
      - {when: "curve == '4130 sheet' and cycle_ratio == -1", is: "'reversed'"}
      - {otherwise: "'general'"}
  curve_ratio:
    symbol: R_c
    about: >
      Stress ratio used on the curve. A cycle above the tested range is read at the highest tested ratio with
      the same maximum stress, which is conservative.
    is: min(cycle_ratio, fitted(curve_ratio_max, stress_curves[curve, curve_fit].greatest))
    valid: cycle_ratio >= fitted(curve_ratio_min, stress_curves[curve, curve_fit].least)
    valid_for: >
      since a cycle's stress ratio is below the lowest that the curve was tested at. Use a curve that covers
      it
  curve_excess:
    symbol: S_x
    about: Equivalent stress above the threshold, in ksi
    is: >
      cycle_peak / (1 ksi) * (1 - curve_ratio) ** fitted(curve_c, stress_curves[curve, curve_fit].c)
      - fitted(curve_d, stress_curves[curve, curve_fit].d)
  curve_life:
    symbol: N_q
    about: Cycles to failure on the equivalent-stress curve
    cases:
      - when: cycle_peak <= 0 or curve_excess <= 0
        is: inf
      - otherwise: >
          10 ** (fitted(curve_a, stress_curves[curve, curve_fit].a)
          - fitted(curve_b, stress_curves[curve, curve_fit].b) * log10(curve_excess))
    source: Taherian and Barati, Modares Mechanical Engineering 17(11), 2018
