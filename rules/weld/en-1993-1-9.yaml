id: weld/en-1993-1-9
title: Fatigue of a detail to EN 1993-1-9, under direct stress
about: >
  Sums the damage of a spectrum of nominal stress on the curve of a detail category. The curve is in stress
  ranges, so the amplitudes of the blocks are doubled. Mean stresses are ignored.
standard: EN 1993-1-9:2005, direct stress
include: [fatigue/blocks, report/references]
not_covered:
  - >
    Any other clause, including shear stress, size effects, the limit on the stress range, and the members
    themselves.
  - The choice of the detail category, and any partial factor on the loads.
  - Metals other than steel, sea water and other corrosion, and service at high temperature.

inputs:
  detail_category:
    symbol: \Delta\sigma_C
    unit: MPa
    about: Detail category. The stress range that the detail survives for 2·10⁶ cycles.
    kind: property
    plausible: [10 MPa, 250 MPa]
    above: 0 MPa
  fatigue_partial_factor:
    symbol: \gamma_{Mf}
    about: Partial factor for fatigue strength
    kind: requirement
    at_least: 1
    hint: Take it from the national annex, since it depends on the consequence of failure and on inspection.

variables:
  stress_range: {symbol: \Delta\sigma, unit: MPa, about: Stress range of a cycle}

formulas:
  design_category:
    symbol: \Delta\sigma_{C,d}
    unit: MPa
    about: Design strength at 2·10⁶ cycles
    is: detail_category / fatigue_partial_factor
  knee_range:
    symbol: \Delta\sigma_D
    unit: MPa
    about: Constant-amplitude limit, at 5·10⁶ cycles
    is: design_category * (2 / 5) ** (1 / 3)
    source: EN 1993-1-9:2005
  cutoff_range:
    symbol: \Delta\sigma_L
    unit: MPa
    about: Cut-off limit, at 10⁸ cycles
    is: knee_range * (5 / 100) ** (1 / 5)
    source: EN 1993-1-9:2005
  blocks.range: {symbol: \Delta\sigma_i, unit: MPa, about: Stress range, is: 2 * blocks.amplitude}
  reaches_knee:
    about: Constant-amplitude limit reached. True if any stress range reaches that limit.
    is: any(blocks.range >= knee_range and blocks.cycles > 0)
  range_life:
    symbol: N_R
    about: Cycles to failure at a stress range
    cases:
      - {when: stress_range >= knee_range, is: 2e6 * (design_category / stress_range)**3}
      - {when: stress_range >= cutoff_range and reaches_knee, is: 5e6 * (knee_range / stress_range)**5}
      - {otherwise: inf}
    source: EN 1993-1-9:2005
  blocks.life:
    symbol: N_i
    about: Cycles to failure
    is: at(range_life, stress_range = blocks.range)
  total_damage:
    {symbol: D_t, about: Total damage. It covers all the required passes., is: damage * required_repeats}

checks:
  damage:
    title: Cumulative damage
    require: total_damage <= 1
    valid: total_damage > 1 or all(blocks.range <= 1000 MPa or blocks.cycles == 0)
    unknown: >
      A stress range is above 1000 MPa, which is this project's own limit. A structural steel would yield, so
      the curve does not hold. Check the stresses and their unit
    message: Damage {total_damage}, allowed 1
    advice: Lower the stress range, or choose a detail of a higher category. A stronger steel does not help.
    source: EN 1993-1-9:2005
    concerns: [detail_category]

disregards:
  - inputs: [blocks.mean]
    because: The detail categories allow for residual stress up to yield, so a mean stress does not count

diagrams:
  spectrum:
    title: The spectrum against the detail's curve
    x: {label: Cycles, log: true}
    y: {label: Stress range, unit: MPa, log: true}
    layers:
      - line: Design curve
        style: strong
        through: [[1e4, design_category * 200 ** (1 / 3)], [5e6, knee_range], [1e8, cutoff_range], [1e9, cutoff_range]]
      - curve: Cycles at or above each range, in all passes
        vary: stress_range
        from: min(cutoff_range, max(blocks.range)) / 2
        to: max(blocks.range)
        x: required_repeats * sum(if(blocks.range >= stress_range, blocks.cycles, 0))
        y: stress_range
      - {point: Blocks, when: given(blocks), x: required_repeats * blocks.cycles, y: blocks.range}

report:
  results: [design_category, total_damage]
  inputs:
    Geometry: [detail_category]
  headings:
    Fatigue strength curve: [detail_category, design_category, knee_range, cutoff_range]
    Damage: [blocks, history, required_repeats, damage]

examples:
  - name: A crane girder's stiffener
    inputs:
      detail_category: 80 MPa
      fatigue_partial_factor: 1.35
      blocks:
        - {amplitude: 45 MPa, cycles: 2000}
        - {amplitude: 18 MPa, cycles: 50000}
      required_repeats: 25
    values: {knee_range: 43.663 MPa, cutoff_range: 23.983 MPa, damage: 0.0073135}
    findings: {damage: pass}
  - name: Every range under the knee
    inputs:
      detail_category: 71 MPa
      fatigue_partial_factor: 1
      blocks:
        - {amplitude: 25 MPa, mean: 100 MPa, cycles: 1e9}
    values: {damage: 0}
    findings: {damage: pass}
  - name: A counted history
    inputs:
      {detail_category: 56 MPa, fatigue_partial_factor: 1.15,
       history: [0 MPa, 90 MPa, 40 MPa, 70 MPa, -10 MPa], required_repeats: 3e5}
    values: {damage: 4.4119e-06}
    findings: {damage: fail}
  - name: Detail category 71
    inputs:
      detail_category: 71 MPa
      fatigue_partial_factor: 1
      blocks:
        - {amplitude: 50 MPa, cycles: 715822}
        - {amplitude: 20 MPa, cycles: 2000000}
        - {amplitude: 10 MPa, cycles: 1000000000}
    values: {damage: 1.1045}
    findings: {damage: fail}
  - name: A range at which any structural steel yields
    inputs:
      detail_category: 71 MPa
      fatigue_partial_factor: 1
      blocks:
        - {amplitude: 520 MPa, cycles: 10}
    values: {damage: 0.015714}
    findings: {damage: unknown}
  - name: Four blocks with a partial factor
    published: The program fatpack 0.7.8, TriLinearEnduranceCurve
    inputs:
      detail_category: 71 MPa
      fatigue_partial_factor: 1.35
      blocks:
        - {amplitude: 40.0 MPa, cycles: 50000}
        - {amplitude: 22.5 MPa, cycles: 800000}
        - {amplitude: 15.0 MPa, cycles: 5000000}
        - {amplitude: 7.5 MPa, cycles: 100000000}
    values: {damage: 0.616668}
  - name: A random history
    published: The program fatpack 0.7.8, its rainflow count and curve
    inputs:
      detail_category: 71 MPa
      fatigue_partial_factor: 1
      history:
        [13.8 MPa, 32.9 MPa, 13.2 MPa, -52.1 MPa, 36.2 MPa, 17.9 MPa, -21.5 MPa, 23.2 MPa, 14.6 MPa, 11.8 MPa,
         1.1 MPa, 21.9 MPa, -29.5 MPa, -6.5 MPa, -19.3 MPa, 24.0 MPa, 1.6 MPa, -11.7 MPa, -31.3 MPa, -10.3 MPa,
         0.3 MPa, -11.0 MPa, 51.8 MPa, 40.3 MPa, -108.4 MPa, -75.6 MPa, -7.0 MPa, -16.9 MPa, 8.5 MPa, 8.7 MPa,
         84.7 MPa, -44.5 MPa, -15.1 MPa, 81.7 MPa, 25.9 MPa, 26.5 MPa, -20.6 MPa, -65.9 MPa, 6.7 MPa, 4.4 MPa,
         -49.1 MPa, -27.3 MPa, -2.9 MPa, -37.8 MPa, -3.9 MPa, 3.8 MPa, 1.4 MPa, -20.3 MPa, 23.7 MPa, 35.6 MPa,
         12.8 MPa, -32.7 MPa, 29.3 MPa, -20.1 MPa, 35.2 MPa, -42.9 MPa, 36.6 MPa, -0.8 MPa, -49.9 MPa, -12.6 MPa,
         2.2 MPa, 10.9 MPa, -39.3 MPa, -44.3 MPa, 8.0 MPa, -18.7 MPa, 9.4 MPa, 30.4 MPa, -66.0 MPa, 10.2 MPa,
         49.0 MPa, -11.9 MPa, -32.4 MPa, 30.1 MPa, 10.1 MPa, 35.8 MPa, -13.8 MPa, -59.3 MPa, -4.4 MPa, -17.8 MPa,
         31.0 MPa, 7.7 MPa, -65.2 MPa, -47.8 MPa, 35.4 MPa, 27.2 MPa, -25.6 MPa, -0.0 MPa, 17.8 MPa, 18.7 MPa,
         35.0 MPa, 10.3 MPa, -3.8 MPa, -10.4 MPa, 42.2 MPa, -90.0 MPa, -5.5 MPa, 1.3 MPa, -57.0 MPa, 13.3 MPa,
         -26.1 MPa, 34.5 MPa, -5.0 MPa, 26.8 MPa, 48.8 MPa, 15.3 MPa, -35.0 MPa, -60.6 MPa, 70.1 MPa, -4.5 MPa,
         -27.5 MPa, 5.8 MPa, -7.7 MPa, 34.1 MPa, 1.4 MPa, 0.5 MPa, -28.6 MPa, 18.8 MPa, -41.4 MPa, 26.6 MPa]
    values: {damage: 3.38639e-05}
  - name: Almost all of the life is used
    inputs: {detail_category: 71 MPa, fatigue_partial_factor: 1, blocks: [{amplitude: 35.5 MPa, cycles: 1.9e6}]}
    values: {damage: 0.95}
    findings: {damage: pass}
  - name: A range beyond the curve fails if the life is used up anyway
    inputs: {detail_category: 71 MPa, fatigue_partial_factor: 1, blocks: [{amplitude: 520 MPa, cycles: 670}]}
    values: {damage: 1.0529}
    findings: {damage: fail}
