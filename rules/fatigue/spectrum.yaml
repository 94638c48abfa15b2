id: fatigue/spectrum
title: Fatigue under loads of varying amplitude
about: >
  Sums the damage of a load spectrum, given as blocks or rainflow-counted from a history. Give local stresses,
  or nominal ones with a `notch_factor`. It also finds the constant-amplitude test that does the same damage,
  and the remaining life.
include: [fatigue/sn-line, fatigue/blocks, fatigue/curves, fatigue/remaining-life, fatigue/shared-life]
not_covered:
  - The order of the loads, except in Manson's remaining life; multiaxial stress; plasticity at a notch.
  - Surface finish, size and scatter, if a measured line or curve is given. It is used with no correction.

inputs:
  sn_model:
    about: S-N model. The estimated S-N line, a measured Basquin line, or an equivalent-stress curve.
    kind: option
    choices: [estimate, basquin, equivalent-stress]
    default: estimate
  loading:
    about: Type of loading. Under torsion, the stresses and strengths are those in shear.
    kind: property
    choices: [bending, axial, torsion, combined]
    default: bending
  notch_factor:
    symbol: K_f
    about: Fatigue notch factor. It multiplies every stress, so give it only if the stresses are nominal.
    kind: feature
    plausible: [1, 100]
    default: 1
    at_least: 1
  below_endurance:
    about: >
      Rule for cycles below the endurance limit. With `haibach` they do damage once any cycle exceeds the
      limit. With `ignore`, Miner's original rule, they do none.
    kind: option
    choices: [haibach, ignore]
    default: haibach
  compressive_mean:
    about: >
      Rule for a compressive mean stress. With `ignore` it is left as it is, and with `mirror` it counts as
      tensile.
    kind: option
    choices: [ignore, mirror]
    default: ignore
  reference_amplitude:
    symbol: S_{ref}
    unit: MPa
    about: Reference amplitude. The fully reversed amplitude at one point of Basquin's line.
    kind: data
    plausible: [1 MPa, 7 GPa]
    if_unused: "Write `sn_model: basquin`."
    above: 0 MPa
    optional: true
  reference_cycles:
    symbol: "N_{ref}"
    about: Reference life in cycles. The life at the reference amplitude.
    kind: data
    plausible: [1, 1e12]
    if_unused: "Write `sn_model: basquin`."
    above: 0
    optional: true
  slope:
    symbol: k
    about: Exponent of Basquin's line. The life is proportional to the stress to the power −k.
    kind: data
    plausible: [1, 100]
    if_unused: "Write `sn_model: basquin`."
    above: 0
    optional: true
  tested_stress_max:
    symbol: S_{tested}
    unit: MPa
    about: Highest tested stress. The maximum stress in the tests that the line or curve was fitted to.
    kind: data
    plausible: [1 MPa, 7 GPa]
    if_unused: >
      It applies only to a fitted curve. Write `sn_model: basquin` or `sn_model: equivalent-stress`.
    above: 0 MPa
    optional: true
  required_safety:
    symbol: n_d
    headings: [required SF, required FoS]
    about: Required safety factor on stress. The damage check multiplies every stress by it.
    kind: requirement
    default: 1.5
    at_least: 1
  required_yield_safety:
    symbol: n_{dy}
    about: Required safety factor against yield
    kind: requirement
    default: required_safety
    at_least: 1
  allowed_damage:
    symbol: "D_{all}"
    about: Allowable damage
    kind: requirement
    stricter: lower
    plausible: [0.001, 10]
    default: 1
    above: 0
  test_amplitude:
    symbol: S_{a,t}
    unit: MPa
    about: Amplitude of the equivalent test
    kind: option
    above: 0 MPa
    optional: true
  test_mean:
    symbol: S_{m,t}
    unit: MPa
    about: Mean stress of the equivalent test
    kind: option
    default: 0 MPa
    needs: [test_amplitude]

tables:
  curve_conditions:
    about: >
      The metal and the highest temperature for each published curve. The curves are for normal stress at room
      temperature, but steel keeps its fatigue strength up to 250 °C.
    source: This project's own limits
    keys: [curve]
    columns: {curve: word, material_class: word, hottest: degC}
    rows:
      - [2024-T3 sheet, aluminium, 50]
      - [6061-T6, aluminium, 50]
      - [7075-T6 sheet, aluminium, 50]
      - [4130 sheet, steel, 250]
      - [4130 bar, steel, 250]

variables:
  stress_amplitude: {symbol: \sigma_a, unit: MPa, about: Amplitude of a cycle}
  mean_stress: {symbol: \sigma_m, unit: MPa, about: Mean stress of a cycle}

functions:
  counted_mean:
    about: >
      The mean stress as it is used. Its sign is dropped in torsion, and with `compressive_mean: mirror`.
    of: [mean]
    is: if(loading == 'torsion' or compressive_mean == 'mirror', abs(mean), mean)
  of_block:
    about: Evaluates a value with the amplitude and the mean stress of one block
    of: [quantity]
    is: >
      at(quantity, stress_amplitude = stress_factor * notch_factor * blocks.amplitude,
      mean_stress = stress_factor * notch_factor * counted_mean(blocks.mean))

formulas:
  material_class:
    override: A published curve is for one class of metal.
    cases:
      - when: >
          not given(material) and given(curve) and sn_model == 'equivalent-stress'
          and known(curve_conditions[curve].material_class)
        is: curve_conditions[curve].material_class
  carries_shear: {about: Shear stress acts, is: "loading in ['torsion', 'combined']"}
  stress_factor:
    symbol: \gamma
    about: Stress multiplier. It is 1, except in the design damage, where it is the required safety factor.
    is: 1
  blocks.reversed_stress:
    symbol: S_{rev}
    unit: MPa
    about: Equivalent fully reversed amplitude. It does the same damage as the actual cycle.
    when: sn_model != 'equivalent-stress'
    is: of_block(reversed_stress)
  small_cycles_count:
    about: Cycles below the endurance limit do damage
    when: sn_model == 'estimate'
    is: has_endurance_limit and below_endurance == 'haibach' and any(blocks.reversed_stress > working_endurance_limit)
  cycle_life:
    symbol: N_c
    about: Cycles to failure at one stress level
    cases:
      - when: sn_model == 'basquin'
        is: reference_cycles * (reversed_stress / reference_amplitude) ** -slope
        source: Basquin's law
      - when: sn_model == 'equivalent-stress' and known(curve_conditions[curve].hottest) and not given(curve_a)
        is: curve_life
        valid: >
          loading != 'torsion' and temperature <= curve_conditions[curve].hottest
          and material_class == curve_conditions[curve].material_class
      - when: sn_model == 'equivalent-stress'
        is: curve_life
      - when: small_cycles_count and reversed_stress <= working_endurance_limit
        is: endurance_cycles * (reversed_stress / working_endurance_limit) ** (2 / sn_exponent + 1)
        source: Haibach's extension of the line, with the exponent 2k − 1
      - otherwise: life
    valid_for: >
      since a named `curve` holds only for normal stress in the metal that was tested, up to 50 °C in
      aluminium and 250 °C in steel
  blocks.life: {symbol: N_i, about: Cycles to failure, is: of_block(cycle_life)}
  curve_stress_max:
    symbol: S_{top}
    unit: MPa
    about: >
      Highest stress read on the fitted curve. The maximum stress of a cycle or, on Basquin's line, its
      equivalent fully reversed amplitude if that is higher.
    when: given(tested_stress_max) and sn_model != 'estimate'
    is: >
      if(count(blocks) == 0, 0, max(if(blocks.cycles == 0, 0,
      max(of_block(cycle_peak), if(sn_model == 'basquin', blocks.reversed_stress, 0)))))
  design_damage:
    symbol: D_d
    about: Design damage per pass. Every stress is multiplied by the required safety factor.
    is: at(damage, stress_factor = required_safety)
    valid: not given(tested_stress_max) or sn_model == 'estimate' or curve_stress_max <= tested_stress_max
    valid_for: >
      since a stress is above `tested_stress_max`. Lower the stress, or fit the curve to tests at higher
      stresses
  total_damage:
    symbol: D_t
    about: Total design damage. It covers all the required passes.
    is: design_damage * required_repeats
  life_used:
    symbol: U
    about: Share of the life used. The total design damage divided by the allowable damage.
    is: total_damage / allowed_damage
  total_life_used:
    override: It names the inputs of a spectrum.
    over_cases:
      may_differ:
        [loading, rotating, history_repeats, required_repeats, allowed_damage, temperature, temperature_factor,
         yield_temperature_factor, required_safety, reliability]
      once_for: [blocks, history]
      up_to: 1
  peak_stress:
    symbol: \sigma_{max}
    unit: MPa
    about: Peak stress. The largest stress in tension or compression.
    cases:
      - {when: given(history), is: notch_factor * max(abs(history.stress))}
      - {otherwise: notch_factor * max(abs(blocks.mean) + blocks.amplitude)}
  yield_safety:
    symbol: n_y
    about: >
      Safety factor against static failure. A ductile part fails by yield, and a brittle part by fracture.
    cases:
      - when: not brittle or carries_shear
        is: static_limit / peak_stress
      - when: given(history)
        is: fracture_safety_of(max(history.stress), -min(history.stress)) / notch_factor
      - otherwise: >
          fracture_safety_of(max(blocks.amplitude + blocks.mean), max(blocks.amplitude - blocks.mean)) / notch_factor

  test_life:
    symbol: N_t
    about: >
      Cycles to failure in the test. The test has no larger cycles, so an amplitude below the endurance limit
      does no damage.
    when: given(test_amplitude)
    is: >
      at(cycle_life, stress_amplitude = notch_factor * test_amplitude,
      mean_stress = notch_factor * counted_mean(test_mean), small_cycles_count = false)
  equivalent_cycles:
    symbol: n_{eq}
    about: Equivalent test cycles. They do the same damage as one pass.
    when: given(test_amplitude)
    is: if(damage == 0, 0, damage * test_life)
    source: Taherian and Barati, Modares Mechanical Engineering 17(11), 2018
  test_peak:
    symbol: S_{max,t}
    unit: MPa
    about: Peak stress in the test
    is: notch_factor * (abs(test_mean) + test_amplitude)

checks:
  damage:
    title: Cumulative damage
    require: total_damage <= allowed_damage
    valid: free_of_creep(temperature)
    unknown: &creep The temperature ({temperature}) is outside the method's range of −40 °C to 400 °C
    also_valid:
      - valid: not (heat_is_implied and criterion in ['soderberg', 'asme-elliptic'])
        unknown: &implied_heat >
          `temperature_factor` implies a hot part, whose yield strength is not known. Give `temperature` or
          `yield_temperature_factor`
      - valid: not (limit_in_doubt and total_damage <= allowed_damage < with_normal_limit(total_damage))
        unknown: >
          `endurance_limit` is compared with a shear stress, but is high for a shear limit, or also serves a case
          that is not pure torsion. As a normal stress it would fail. Write `endurance_kind: normal` or
          `endurance_kind: shear`
    message: Damage {total_damage} at {required_safety} times the stress, allowed {allowed_damage}
    advice: >
      Lower the stress of the cycles that do the most damage. The life rises steeply as the stress falls.
    source: Shigley 9e, chapter 6, Miner's rule
  yield:
    title: Yield
    require: yield_safety >= required_yield_safety
    valid: free_of_creep(temperature)
    unknown: *creep
    also_valid:
      - valid: bears_implied_heat(yield_safety, required_yield_safety)
        unknown: *implied_heat
    message: Yield safety factor {yield_safety}, needs {required_yield_safety}
    advice: Lower the largest stress, or use a material with a higher yield strength.
    source: Shigley 9e, chapter 6
    concerns: [blocks, history]
  test-yield:
    title: Yield in the equivalent test
    advisory: true
    when: given(test_amplitude)
    skipped: no `test_amplitude` is given
    require: test_peak <= static_limit
    valid: free_of_creep(temperature)
    unknown: *creep
    message: Peak stress in the test {test_peak}, allowed {static_limit}
    advice: Lower the test's amplitude or mean, and run it for longer.
    source: Taherian and Barati, Modares Mechanical Engineering 17(11), 2018
    concerns: [test_amplitude]

notes:
  - when: notch_factor != 1
    message: The stresses are taken as nominal, so each is multiplied by the notch factor, {notch_factor}.
  - when: >
      limit_may_be_normal and not limit_in_doubt and total_damage <= allowed_damage < with_normal_limit(total_damage)
    message: >
      `endurance_limit` is taken as a shear stress. If it is a normal stress, as from a bending test, the damage
      check fails. Write `endurance_kind: shear` or `endurance_kind: normal`.

disregards:
  - inputs: [width, height]
    when: sn_model != 'estimate'
    because: No size factor is applied to a measured curve
  - inputs: [curve]
    when: sn_model == 'equivalent-stress'
    because: The spec gives every constant of the curve itself

diagrams:
  spectrum:
    title: The spectrum against the S-N line
    when: sn_model != 'equivalent-stress'
    x: {label: Cycles, log: true, to: 1e10}
    y: {label: Fully reversed amplitude, unit: MPa, log: true}
    layers:
      - curve: S-N line
        style: strong
        vary: stress_amplitude
        from: peak_stress / 10
        to: 3 * peak_stress
        x: at(cycle_life, mean_stress = 0)
        y: stress_amplitude
      - line: Endurance limit
        style: dashed
        when: sn_model == 'estimate' and has_endurance_limit
        through: [[endurance_cycles, working_endurance_limit], [1e10, working_endurance_limit]]
      - curve: Cycles at or above each amplitude, in all passes
        vary: amplitude_level
        from: peak_stress / 10
        to: min(max(blocks.reversed_stress), 3 * peak_stress)
        x: required_repeats * sum(if(blocks.reversed_stress >= amplitude_level, blocks.cycles, 0))
        y: amplitude_level
      - {point: Blocks, when: given(blocks), x: required_repeats * blocks.cycles, y: blocks.reversed_stress}
  spectrum-on-curve:
    title: The spectrum against the equivalent-stress curve
    when: sn_model == 'equivalent-stress'
    x: {label: Cycles, log: true, to: 1e10}
    y: {label: Maximum stress of a cycle, unit: MPa, log: true}
    layers:
      - curve: Curve for fully reversed cycles
        style: strong
        vary: stress_amplitude
        from: peak_stress / 4
        to: 1.5 * peak_stress
        x: at(cycle_life, mean_stress = 0)
        y: stress_amplitude
      - {point: "Blocks, in all passes", x: required_repeats * blocks.cycles, y: of_block(cycle_peak)}
      - {point: Life of each block, x: blocks.life, y: of_block(cycle_peak)}

laws:
  exceptions:
    - law: one-load
      inputs: [blocks.mean]
      when: blocks.mean < 0 and (brittle or sn_model == 'equivalent-stress')
      because: A compressive mean lowers the peak tension, which is what a brittle part or a fitted curve feels
  rewordings:
    - {name: the blocks in another order, shuffle: [blocks]}

report:
  results:
    [damage, repeats_to_failure, peak_stress, endurance_limit, remaining_cycles_miner,
     remaining_cycles_manson, test_life, equivalent_cycles]
  inputs:
    Loads: [loading, history_repeats, next_amplitude]
  headings:
    S-N line: [sn_model]
    Damage: [blocks, history, notch_factor, required_repeats, required_safety, damage]
    Yield: [required_yield_safety, yield]
    All cases together: []
    Equivalent test: [test_amplitude, test_mean, test-yield]
  helpers: [carries_shear]

examples:
  - name: Three blocks on a machined part
    inputs:
      material: AISI 1045 CD
      surface: machined
      diameter: 25 mm
      blocks:
        - {amplitude: 240 MPa, mean: 40 MPa, cycles: 200}
        - {amplitude: 180 MPa, mean: 40 MPa, cycles: 5000}
        - {amplitude: 100 MPa, cycles: 200000}
      required_repeats: 2
    values: {endurance_limit: 226.21 MPa, cycle_count: 205200, damage: 0.00098201, design_damage: 0.063467}
    findings: {damage: pass, yield: pass}
  - name: Torsion by Miner's original rule
    inputs:
      material: AISI 1045 CD
      surface: machined
      diameter: 25 mm
      loading: torsion
      below_endurance: ignore
      blocks:
        - {amplitude: 200 MPa, mean: -60 MPa, cycles: 100}
        - {amplitude: 80 MPa, cycles: 1e8}
      test_amplitude: 320 MPa
      required_safety: 1.2
    values: {damage: 0.0047843, design_damage: 0.021397, test_life: 2325.6, equivalent_cycles: 11.126}
    findings: {damage: pass, yield: fail, test-yield: warn}
  - name: A curve of one's own with a high mean
    inputs:
      ultimate_strength: 68 ksi
      yield_strength: 50 ksi
      sn_model: equivalent-stress
      curve_a: 11.1
      curve_b: 3.97
      curve_c: 0.56
      curve_d: 15.8
      curve_ratio_min: -1
      curve_ratio_max: 0.5
      blocks:
        - {amplitude: 5 ksi, mean: 35 ksi, cycles: 1000}
        - {amplitude: 5 ksi, cycles: 1e6}
      test_amplitude: 25 ksi
    values: {damage: 0.00012179, design_damage: 0.0027719, equivalent_cycles: 85.457}
    findings: {damage: pass, yield: fail, test-yield: pass}
  - name: Life that is used up
    inputs:
      ultimate_strength: 620 MPa
      yield_strength: 500 MPa
      endurance_limit: 276 MPa
      fatigue_fraction: 0.8
      blocks:
        - {amplitude: 413 MPa, cycles: 9000}
        - {amplitude: 100 MPa, cycles: 10}
      next_amplitude: 100 MPa
      required_safety: 1
    values: {remaining_cycles_miner: 0, remaining_cycles_manson: 0}
    findings: {damage: fail, yield: pass}
  - name: Little damage and a small next amplitude
    inputs:
      ultimate_strength: 620 MPa
      yield_strength: 500 MPa
      endurance_limit: 276 MPa
      fatigue_fraction: 0.8
      blocks:
        - {amplitude: 300 MPa, cycles: 1000}
      next_amplitude: 200 MPa
    values: {damaged_endurance_manson: 275.93 MPa, remaining_cycles_manson: inf}
    findings: {damage: pass, yield: pass}
  - name: A next amplitude in the low-cycle range
    inputs:
      ultimate_strength: 620 MPa
      yield_strength: 500 MPa
      endurance_limit: 276 MPa
      fatigue_fraction: 0.8
      blocks:
        - {amplitude: 300 MPa, cycles: 1e5}
      next_amplitude: 550 MPa
    values: {remaining_cycles_miner: 29.899}
    findings: {damage: fail, yield: pass}
  - name: A flat history
    inputs: {material: AISI 1045 CD, endurance_limit: 200 MPa, history: [400 MPa, 400 MPa, 400 MPa]}
    values: {cycle_count: 0, damage: 0, yield_safety: 1.325}
    findings: {damage: pass, yield: fail}
  - name: Miner and Manson three levels
    source: A problem from university lecture notes
    inputs:
      ultimate_strength: 76 ksi
      yield_strength: 60 ksi
      endurance_limit: 30 ksi
      fatigue_fraction: 0.9
      blocks:
        - {amplitude: 48 ksi, cycles: 4000}
        - {amplitude: 38 ksi, cycles: 60000}
      next_amplitude: 32 ksi
      required_safety: 1
    values: {remaining_cycles_miner: 209220, remaining_cycles_manson: 95790, damage: 0.64065}
    findings: {damage: pass, yield: pass}
  - name: Damaged endurance limit
    source: A problem from university lecture notes
    inputs:
      ultimate_strength: 620 MPa
      yield_strength: 500 MPa
      endurance_limit: 276 MPa
      fatigue_fraction: 0.8
      blocks:
        - {amplitude: 413 MPa, cycles: 3000}
      next_amplitude: 255 MPa
      required_safety: 1
    values:
      {damage: 0.34664, damaged_endurance_miner: 266.21 MPa, damaged_endurance_manson: 238.98 MPa,
       remaining_cycles_miner: inf, remaining_cycles_manson: 541320}
    findings: {damage: pass, yield: pass}
  - name: Small cycles after large ones
    inputs:
      ultimate_strength: 620 MPa
      yield_strength: 500 MPa
      endurance_limit: 276 MPa
      fatigue_fraction: 0.8
      blocks:
        - {amplitude: 413 MPa, cycles: 3000}
        - {amplitude: 250 MPa, cycles: 10000000}
      required_safety: 1
    values: {damage: 1.4187}
    findings: {damage: fail, yield: pass}
  - name: Equivalent test 7075
    source: Taherian and Barati, the spectrum of table 1 and the life 226 012 of table 4
    inputs:
      ultimate_strength: 82 ksi
      yield_strength: 76 ksi
      sn_model: equivalent-stress
      curve: 7075-T6 sheet
      blocks:
        - {amplitude: 30 ksi, mean: 0 ksi, cycles: 300}
        - {amplitude: 36 ksi, mean: 4 ksi, cycles: 250}
        - {amplitude: 35 ksi, mean: 8.75 ksi, cycles: 300}
      test_amplitude: 30 ksi
      test_mean: 2 ksi
      required_repeats: 50
    values:
      {test_life: 226080, design_damage: 0.10373, damage: 0.0098755, repeats_to_failure: 101.26,
       equivalent_cycles: 2232.6}
    findings: {damage: fail, yield: pass}
  - name: Equivalent test 4130
    source: Taherian and Barati, the spectrum of table 2 and the life 1 579 631 of table 5
    inputs:
      ultimate_strength: 117 ksi
      yield_strength: 99 ksi
      sn_model: equivalent-stress
      curve: 4130 sheet
      blocks:
        - {amplitude: 60 ksi, mean: 0 ksi, cycles: 500}
        - {amplitude: 64 ksi, mean: 16 ksi, cycles: 350}
        - {amplitude: 52 ksi, mean: 28 ksi, cycles: 300}
      test_amplitude: 50 ksi
      test_mean: 15 ksi
      required_safety: 1
    values: {test_life: 1579700, damage: 0.012281, equivalent_cycles: 19400}
    findings: {damage: pass, yield: pass}
  - name: Stress ratio outside the curve
    source: Taherian and Barati, table 5
    inputs:
      ultimate_strength: 117 ksi
      yield_strength: 99 ksi
      sn_model: equivalent-stress
      curve: 4130 sheet
      blocks:
        - {amplitude: 50 ksi, mean: 10 ksi, cycles: 1}
    values: {repeats_to_failure: 3207700}
    findings: {damage: unknown, yield: pass}
  - name: Basquin with Soderberg
    inputs:
      ultimate_strength: 82 ksi
      yield_strength: 76 ksi
      sn_model: basquin
      reference_amplitude: 30 ksi
      reference_cycles: 273604
      slope: 5.8
      criterion: soderberg
      compressive_mean: mirror
      blocks:
        - {amplitude: 30 ksi, cycles: 300}
        - {amplitude: 36 ksi, mean: -4 ksi, cycles: 250}
      test_amplitude: 25 ksi
      test_mean: 25 ksi
    values: {damage: 0.0046961, equivalent_cycles: 365.85}
    findings: {damage: pass, yield: pass}
  - name: Rainflow once
    source: The counting example of ASTM E1049, scaled by 50 MPa
    inputs:
      {ultimate_strength: 900 MPa, yield_strength: 700 MPa, sn_model: basquin, reference_amplitude: 100 MPa,
       reference_cycles: 1000000, slope: 3,
       history: [-100 MPa, 50 MPa, -150 MPa, 250 MPa, -50 MPa, 150 MPa, -200 MPa, 200 MPa, -100 MPa],
       history_repeats: false}
    values: {cycle_count: 4, damage: 1.8847e-05}
    findings: {damage: pass, yield: pass}
  - name: Rainflow repeating with plateaus
    inputs:
      {ultimate_strength: 900 MPa, yield_strength: 700 MPa, sn_model: basquin, reference_amplitude: 100 MPa,
       reference_cycles: 1000000, slope: 3,
       history: [0 MPa, 100 MPa, 100 MPa, -50 MPa, 60 MPa, 60 MPa, -100 MPa, 0 MPa]}
    values: {cycle_count: 2, damage: 1.1692e-06}
    findings: {damage: pass, yield: pass}
  - name: No blocks
    inputs: {material: AISI 1045 CD, endurance_limit: 200 MPa, blocks: []}
    error: it is empty
  - name: Iron under blocks in compression
    inputs:
      material: ASTM A48 class 30
      endurance_limit: 90 MPa
      fatigue_fraction: 0.9
      blocks:
        - {amplitude: 50 MPa, mean: -200 MPa, cycles: 1000}
        - {amplitude: 30 MPa, cycles: 1000}
    values: {yield_safety: 3.0061}
    findings: {damage: pass, yield: pass}
  - name: Iron under a history
    inputs:
      {material: ASTM A48 class 30, endurance_limit: 90 MPa, fatigue_fraction: 0.9, history: [10 MPa, -100 MPa,
       -20 MPa, -60 MPa]}
    values: {yield_safety: 7.5153}
    findings: {damage: pass, yield: pass}
  - name: A published curve of another metal
    inputs:
      material: AISI 1045 CD
      sn_model: equivalent-stress
      curve: 7075-T6 sheet
      blocks:
        - {amplitude: 100 MPa, cycles: 1000}
    findings: {damage: unknown, yield: pass}
  - name: The curve of 2024-T3 sheet, within and above its stress ratios
    inputs:
      ultimate_strength: 68 ksi
      yield_strength: 50 ksi
      sn_model: equivalent-stress
      curve: 2024-T3 sheet
      required_safety: 1
      blocks:
        - {amplitude: 25 ksi, mean: 5 ksi, cycles: 1000}
      test_amplitude: 4 ksi
      test_mean: 30 ksi
    values: {damage: 0.0024498, test_life: 4.8033e7}
    findings: {damage: pass}
  - name: The curve of 6061-T6, within and above its stress ratios
    inputs:
      ultimate_strength: 45 ksi
      yield_strength: 40 ksi
      sn_model: equivalent-stress
      curve: 6061-T6
      required_safety: 1
      blocks:
        - {amplitude: 20 ksi, mean: 4 ksi, cycles: 1000}
      test_amplitude: 5 ksi
      test_mean: 25 ksi
    values: {damage: 0.0018904, test_life: 1.0263e8}
    findings: {damage: pass}
  - name: The curve of 4130 bar, within and above its stress ratios
    inputs:
      ultimate_strength: 150 ksi
      yield_strength: 140 ksi
      sn_model: equivalent-stress
      curve: 4130 bar
      required_safety: 1
      blocks:
        - {amplitude: 75 ksi, mean: 5 ksi, cycles: 1000}
      test_amplitude: 30 ksi
      test_mean: 105 ksi
    values: {damage: 0.0024129, test_life: 6.7065e7}
    findings: {damage: pass}
  - name: Aluminium has life left at any amplitude, but never for ever
    inputs:
      material: 7075-T6
      endurance_limit: 130 MPa
      fatigue_fraction: 0.8
      required_safety: 1
      blocks:
        - {amplitude: 250 MPa, cycles: 2e5}
      next_amplitude: 100 MPa
    values:
      {damage: 0.39001, damaged_endurance_miner: 124.04 MPa, damaged_endurance_manson: 116.78 MPa,
       remaining_cycles_miner: 4.8253e9, remaining_cycles_manson: 2.2477e9}
    findings: {damage: pass, yield: pass}
  - name: Miner's original rule beside pyLife
    published: pyLife 2.3.1 WoehlerCurve, run on the same line
    inputs:
      ultimate_strength: 700 MPa
      yield_strength: 630.0 MPa
      endurance_limit: 250 MPa
      fatigue_fraction: 0.85
      below_endurance: ignore
      blocks:
        - {amplitude: 350 MPa, cycles: 2000}
        - {amplitude: 230 MPa, cycles: 1000000}
        - {amplitude: 150 MPa, cycles: 100000000}
    values: {damage: 0.0291849}
  - name: Haibach's extension beside pyLife
    published: pyLife 2.3.1 WoehlerCurve, run on the same line
    inputs:
      ultimate_strength: 1000 MPa
      yield_strength: 900.0 MPa
      endurance_limit: 300 MPa
      fatigue_fraction: 0.8
      below_endurance: haibach
      blocks:
        - {amplitude: 320 MPa, cycles: 10000}
        - {amplitude: 280 MPa, cycles: 500000}
        - {amplitude: 200 MPa, cycles: 20000000}
        - {amplitude: 100 MPa, cycles: 1000000000}
    values: {damage: 0.318301}
  - name: The life of the paper's test on 7075-T6
    published: Taherian and Barati, Modares Mechanical Engineering 17(11), 2018, table 4
    inputs:
      ultimate_strength: 82 ksi
      yield_strength: 76 ksi
      sn_model: equivalent-stress
      curve: 7075-T6 sheet
      blocks:
        - {amplitude: 30 ksi, cycles: 300}
      test_amplitude: 30 ksi
      test_mean: 2 ksi
    values: {test_life: 226012}
  - name: The life of the paper's test on 4130
    published: Taherian and Barati, Modares Mechanical Engineering 17(11), 2018, table 5
    inputs:
      ultimate_strength: 117 ksi
      yield_strength: 99 ksi
      sn_model: equivalent-stress
      curve: 4130 sheet
      blocks:
        - {amplitude: 60 ksi, cycles: 500}
      test_amplitude: 50 ksi
      test_mean: 15 ksi
    values: {test_life: 1579631}
  - name: At the greatest stress that was tested
    inputs:
      {ultimate_strength: 900 MPa, yield_strength: 700 MPa, sn_model: basquin, reference_amplitude: 180 MPa,
       reference_cycles: 1000000, slope: 6, tested_stress_max: 300 MPa,
       blocks: [{amplitude: 300 MPa, cycles: 100}]}
    findings: {damage: pass}
  - name: Above the greatest stress that was tested
    inputs:
      {ultimate_strength: 900 MPa, yield_strength: 700 MPa, sn_model: basquin, reference_amplitude: 180 MPa,
       reference_cycles: 1000000, slope: 6, tested_stress_max: 300 MPa,
       blocks: [{amplitude: 305 MPa, mean: -50 MPa, cycles: 100}]}
    findings: {damage: unknown}
  - name: A peak above those that were tested
    inputs:
      {ultimate_strength: 82 ksi, yield_strength: 76 ksi, sn_model: equivalent-stress, curve: 7075-T6 sheet,
       tested_stress_max: 30 ksi, blocks: [{amplitude: 20 ksi, mean: 11 ksi, cycles: 100}]}
    findings: {damage: unknown}
  - name: Nominal stresses at a notch
    inputs:
      {material: AISI 1045 CD, endurance_limit: 200 MPa, notch_factor: 1.8, blocks: [{amplitude: 130 MPa,
       mean: 20 MPa, cycles: 50000}, {amplitude: 90 MPa, cycles: 400000}], test_amplitude: 150 MPa,
       test_mean: 160 MPa, next_amplitude: 140 MPa}
    values: {damage: 0.25096, yield_safety: 1.963, test_life: 1759.8, remaining_cycles_miner: 1.4987e+05}
    findings: {damage: fail, test-yield: warn}
  - name: Two spectra that use up one life
    inputs:
      {material: AISI 1045 CD, endurance_limit: 200 MPa, cases_add_up: true,
       blocks: [{amplitude: 200 MPa, cycles: 40000}]}
    cases:
      road: {}
      field: {blocks: [{amplitude: 220 MPa, cycles: 20000}]}
    findings: {damage: pass, combined-damage: fail}
  - name: A bending limit for a spectrum in torsion
    inputs:
      {material: AISI 1045 CD, endurance_limit: 220 MPa, loading: torsion, blocks: [{amplitude: 120 MPa,
       cycles: 1e6}]}
    findings: {damage: unknown}
  # Each published curve at its lowest stress ratio and its highest temperature.
  - name: 2024-T3 sheet at 50 °C
    inputs: &on_a_curve
      {ultimate_strength: 200 ksi, yield_strength: 190 ksi, sn_model: equivalent-stress, curve: 2024-T3 sheet,
       temperature: 50 degC, blocks: [{amplitude: 20 ksi, cycles: 10}]}
    findings: {damage: pass}
  - name: 6061-T6 at 50 °C
    inputs: {<<: *on_a_curve, curve: 6061-T6, temperature: 50 degC, blocks: [{amplitude: 20 ksi, cycles: 10}]}
    findings: {damage: pass}
  - name: 7075-T6 sheet at 50 °C
    inputs: {<<: *on_a_curve, curve: 7075-T6 sheet, temperature: 50 degC, blocks: [{amplitude: 20 ksi, cycles: 10}]}
    findings: {damage: pass}
  - name: 4130 sheet at 250 °C
    inputs: {<<: *on_a_curve, curve: 4130 sheet, temperature: 250 degC, blocks: [{amplitude: 60 ksi, cycles: 10}]}
    findings: {damage: pass}
  - name: 4130 bar at 250 °C
    inputs: {<<: *on_a_curve, curve: 4130 bar, temperature: 250 degC, blocks: [{amplitude: 70 ksi, cycles: 10}]}
    findings: {damage: pass}
  - name: 7075-T6 sheet above its highest stress ratio
    inputs: {<<: *on_a_curve, curve: 7075-T6 sheet, blocks: [{amplitude: 5 ksi, mean: 45 ksi, cycles: 1000}]}
    values: {damage: 0.0023096}
