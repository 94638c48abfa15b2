# The including file defines the nominal stresses: `bending_stress_max` and `_min`, and the axial and shear pairs.
id: fatigue/point
title: Fatigue and first-cycle yield at a point under a constant-amplitude cycle
part: true
include: [fatigue/sn-line, fatigue/notches, fatigue/failure-lines, fatigue/shared-life]
not_covered:
  - Stresses that are out of phase, or that have different frequencies.
  - The cycle from one load case to another. Give its maximum and its minimum in one case.
  - Loads of varying amplitude, which `fatigue/spectrum` checks; and welds, cracks and buckling.

inputs:
  residual_stress:
    symbol: \sigma_r
    unit: MPa
    about: Residual stress. Tension is positive.
    kind: property
    plausible: [-3 GPa, 3 GPa]
    default: 0 MPa
  notch_on_mean:
    about: Notch factor applied to the mean stress. Write false if the notch root yields.
    kind: option
    default: true
  required_life:
    symbol: N_{req}
    about: Required life in cycles. If it is left out, the life must be infinite.
    kind: requirement
    at_least: 1
    optional: true
    hint: Aluminium has no endurance limit, so give the number of cycles that the part must last.
  required_safety:
    symbol: n_d
    headings: [required SF, required FoS]
    about: Required safety factor in fatigue
    kind: requirement
    default: 1.5
    at_least: 1
  required_yield_safety:
    symbol: n_{dy}
    about: Required safety factor against first-cycle yield
    kind: requirement
    default: required_safety
    at_least: 1

functions:
  # A notch factor is read only if its stress acts, so the range of its fit cannot affect other checks.
  notched_amplitude:
    about: The stress amplitude at a notch, from its factor and the nominal extremes of the cycle
    of: [factor, high, low]
    is: if(high == low, 0, factor * (high - low) / 2)
  notched_mean:
    about: The mean stress at a notch, from its factor and the nominal extremes of the cycle
    of: [factor, high, low]
    is: if(high == -low, 0, if(notch_on_mean, factor, 1) * (high + low) / 2)
  eases_cycle:
    about: >
      True if moving one extreme of a cycle away from zero may help, which the laws must know. It narrows a cycle
      that keeps its sign. Otherwise it lowers the mean, which can count for more than the amplitude.
    of: [own, other]
    is: >
      abs(own) <= abs(other)
      and (own * other > 0 or loading == 'combined' or fatigue_strength > working_yield_strength)
  von_mises:
    of: [normal, shear]
    is: sqrt(normal**2 + 3 * shear**2)
  if_mean_is_tensile:
    about: >
      Uses a criterion's safety factor only for a tensile mean stress. A compressive mean counts as zero, and
      gives no benefit.
    of: [factor]
    is: if(mean_stress <= 0, fatigue_strength / stress_amplitude, factor)

formulas:
  carries_bending:
    about: Bending stress acts
    is: bending_stress_max != 0 or bending_stress_min != 0
  carries_axial: {about: Axial stress acts, is: axial_stress_max != 0 or axial_stress_min != 0}
  carries_shear: {about: Shear stress acts, is: shear_stress_max != 0 or shear_stress_min != 0}
  loading:
    about: Type of loading. It is `combined` if more than one kind of stress acts.
    cases:
      - {when: not (carries_axial or carries_shear), is: "'bending'"}
      - {when: not (carries_bending or carries_shear), is: "'axial'"}
      - {when: not (carries_bending or carries_axial) and residual_stress == 0, is: "'torsion'"}
      - {otherwise: "'combined'"}
    valid: not given(hole_diameter) or loading == 'axial'
    valid_for: since a bar with a hole is covered only under axial load

  bending_amplitude:
    symbol: \sigma_{ba}
    unit: MPa
    about: Bending stress amplitude at the notch
    is: notched_amplitude(notch_factor, bending_stress_max, bending_stress_min)
  axial_amplitude:
    symbol: \sigma_{xa}
    unit: MPa
    about: Axial stress amplitude at the notch
    is: notched_amplitude(axial_notch_factor, axial_stress_max, axial_stress_min)
  shear_amplitude:
    symbol: \tau_a
    unit: MPa
    about: Shear stress amplitude at the notch
    is: notched_amplitude(shear_notch_factor, shear_stress_max, shear_stress_min)
  bending_mean:
    symbol: \sigma_{bm}
    unit: MPa
    about: Mean bending stress at the notch. It is taken on the side that is in tension.
    is: abs(notched_mean(notch_factor, bending_stress_max, bending_stress_min))
  axial_mean:
    symbol: \sigma_{xm}
    unit: MPa
    about: Mean axial stress at the notch
    is: notched_mean(axial_notch_factor, axial_stress_max, axial_stress_min)
  shear_mean:
    symbol: \tau_m
    unit: MPa
    about: Mean shear stress at the notch. Its sign is ignored.
    is: abs(notched_mean(shear_notch_factor, shear_stress_max, shear_stress_min))

  stress_amplitude:
    symbol: \sigma_a
    unit: MPa
    about: Equivalent stress amplitude. It is a shear stress under pure torsion.
    select: loading
    options:
      bending: bending_amplitude
      axial: axial_amplitude
      torsion: shear_amplitude
      combined: von_mises(bending_amplitude + axial_amplitude / 0.85, shear_amplitude)
    source: Shigley 9e, chapter 6
  mean_stress:
    symbol: \sigma_m
    unit: MPa
    about: Equivalent mean stress. It is a shear stress under pure torsion.
    cases:
      - when: loading == 'torsion'
        is: shear_mean
      - when: shear_mean == 0
        is: bending_mean + axial_mean + residual_stress
      - otherwise: von_mises(bending_mean + axial_mean, shear_mean) + residual_stress
    source: Shigley 9e, chapter 6

  has_required_life: {about: Finite life required, is: given(required_life)}
  design_life:
    symbol: N_d
    about: Design life in cycles
    is: required_life
  finite_life_strength:
    symbol: S_N'
    unit: MPa
    about: Fatigue strength at the required life. It is read from the S-N line.
    cases:
      - when: has_endurance_limit and design_life >= endurance_cycles
        is: working_endurance_limit
      - when: design_life >= 1000
        is: low_cycle_strength * (design_life / 1000) ** sn_exponent
      - otherwise: working_ultimate_strength * design_life ** (log10(fatigue_fraction) / 3)
    source: Shigley 9e, chapter 6
  fatigue_strength:
    symbol: S_f
    unit: MPa
    about: Fatigue strength. The fully reversed stress amplitude that the part can carry.
    cases:
      - {when: has_required_life or not has_endurance_limit, is: finite_life_strength}
      - {otherwise: working_endurance_limit}
    source: Shigley 9e, chapter 6

  goodman_safety:
    symbol: n_{Go}
    about: Fatigue safety factor by the modified Goodman line
    is: if_mean_is_tensile(straight_line(stress_amplitude, mean_stress, fatigue_strength, working_ultimate_strength))
    source: Shigley 9e, chapter 6
  gerber_safety:
    symbol: n_{Ge}
    about: Fatigue safety factor by Gerber's parabola
    is: if_mean_is_tensile(parabola(stress_amplitude, mean_stress, fatigue_strength, working_ultimate_strength))
    source: Shigley 9e, chapter 6
  soderberg_safety:
    symbol: n_{So}
    about: Fatigue safety factor by Soderberg's line
    is: if_mean_is_tensile(straight_line(stress_amplitude, mean_stress, fatigue_strength, working_yield_strength))
    source: Shigley 9e, chapter 6
  asme_elliptic_safety:
    symbol: n_{AS}
    about: Fatigue safety factor by the ASME ellipse
    is: if_mean_is_tensile(ellipse(stress_amplitude, mean_stress, fatigue_strength, working_yield_strength))
    source: Shigley 9e, chapter 6
  morrow_safety:
    symbol: n_{Mo}
    about: Fatigue safety factor by Morrow's line
    is: if_mean_is_tensile(straight_line(stress_amplitude, mean_stress, fatigue_strength, working_fracture_strength))
    source: Shigley 9e, chapter 6
  smith_dolan_safety:
    symbol: n_{SD}
    about: Fatigue safety factor by Smith and Dolan's curve
    is: if_mean_is_tensile(smith_dolan(stress_amplitude, mean_stress, fatigue_strength, working_ultimate_strength))
    source: Shigley 9e, chapter 6
  fatigue_safety:
    symbol: n_f
    about: Fatigue safety factor
    select: criterion
    options:
      goodman: goodman_safety
      gerber: gerber_safety
      soderberg: soderberg_safety
      asme-elliptic: asme_elliptic_safety
      morrow: morrow_safety
      smith-dolan: smith_dolan_safety
  life_used:
    symbol: U
    about: >
      Share of the life used. The design life divided by the life with both stresses multiplied by the required
      safety factor.
    when: has_required_life
    is: >
      design_life / at(life, stress_amplitude = required_safety * stress_amplitude,
      mean_stress = required_safety * mean_stress)
    source: This project's own choice
  total_life_used:
    override: It names the inputs of a constant-amplitude cycle.
    over_cases:
      may_differ:
        [rotating, required_life, temperature, temperature_factor, yield_temperature_factor, required_safety, reliability]
      once_for: [required_life]
      up_to: 1

  peak_stress:
    symbol: \sigma_{max}
    unit: MPa
    about: Peak stress. The amplitude plus the mean, in tension or compression, without the residual stress.
    cases:
      - when: loading == 'torsion'
        is: shear_amplitude + shear_mean
      - when: carries_shear
        is: >
          von_mises(bending_amplitude + axial_amplitude, shear_amplitude)
          + von_mises(bending_mean + abs(axial_mean), shear_mean)
      - otherwise: bending_amplitude + axial_amplitude + bending_mean + abs(axial_mean)
    source: Shigley 9e, chapter 6
  swing_stress:
    symbol: \sigma_s
    unit: MPa
    about: Largest departure from the mean axial stress. Both amplitudes plus the mean bending stress.
    when: brittle and not carries_shear
    is: bending_amplitude + axial_amplitude + bending_mean
  yield_safety:
    symbol: n_y
    about: >
      Safety factor against first-cycle failure. A ductile part fails by yield, and a brittle part by
      fracture.
    cases:
      - when: brittle and not carries_shear
        is: fracture_safety_of(swing_stress + axial_mean, swing_stress - axial_mean)
      - otherwise: static_limit / peak_stress
    source: Shigley 9e, chapter 6, Langer's line
  safety:
    symbol: n_{min}
    about: Governing safety factor. The smaller of the factors against fatigue and yield.
    is: min(fatigue_safety, yield_safety)
  governing_line:
    about: Governing failure mode. The limit that the load line reaches first.
    is: if(fatigue_safety <= yield_safety, 'fatigue', 'yield')
  transition_slope:
    symbol: r_{crit}
    about: >
      Critical slope of the load line. The ratio of amplitude to mean where the Goodman and Langer lines meet.
      Below it, yield governs.
    when: not brittle
    is: >
      fatigue_strength * (working_ultimate_strength - working_yield_strength)
      / (working_ultimate_strength * (working_yield_strength - fatigue_strength))
    source: Shigley 9e, chapter 6

checks:
  fatigue:
    title: Fatigue
    require: fatigue_safety >= required_safety
    valid: free_of_creep(temperature)
    unknown: &creep The temperature ({temperature}) is outside the method's range of −40 °C to 400 °C
    also_valid:
      - valid: criterion not in ['soderberg', 'asme-elliptic'] or bears_implied_heat(fatigue_safety, required_safety)
        unknown: &implied_heat >
          `temperature_factor` implies a hot part, whose yield strength is not known. Give `temperature` or
          `yield_temperature_factor`
      - valid: >
          not (limit_in_doubt and passes_only_now(fatigue_safety, with_normal_limit(fatigue_safety), required_safety))
        unknown: >
          `endurance_limit` is compared with a shear stress, but is high for a shear limit, or also serves a case
          that is not pure torsion. As a normal stress it would fail. Write `endurance_kind: normal` or
          `endurance_kind: shear`
    message: Fatigue safety factor {fatigue_safety} ({criterion}), needs {required_safety}
    advice: Use a larger section, a larger fillet radius, a finer surface or a stronger material.
    source: Shigley 9e, chapter 6, stress-life method
    concerns: [diameter, height, notch_radius]
  yield:
    title: First-cycle yield
    require: yield_safety >= required_yield_safety
    valid: free_of_creep(temperature)
    unknown: *creep
    also_valid:
      - valid: bears_implied_heat(yield_safety, required_yield_safety)
        unknown: *implied_heat
    message: Yield safety factor {yield_safety}, needs {required_yield_safety}
    advice: Lower the peak load, enlarge the section, or use a material with a higher yield strength.
    source: Shigley 9e, chapter 6, Langer's line
    concerns: [diameter, height, yield_strength]

notes:
  - when: governing_line == 'yield'
    message: First-cycle yield governs, not fatigue.
  - when: >
      given(any of axial_concentration, axial_notch_factor, shear_concentration, shear_notch_factor)
      and not (notch_described or given(any of stress_concentration, notch_factor))
      and (carries_bending
      or carries_axial and not given(any of axial_concentration, axial_notch_factor)
      or carries_shear and not given(any of shear_concentration, shear_notch_factor))
    message: >
      The notch has a factor for only some kinds of stress, so the others are taken as unnotched. Give
      `stress_concentration`, which applies to them.
  - when: >
      limit_may_be_normal and not limit_in_doubt
      and passes_only_now(fatigue_safety, with_normal_limit(fatigue_safety), required_safety)
    message: >
      `endurance_limit` is taken as a shear stress. If it is a normal stress, as from a bending test, the fatigue
      check fails. Write `endurance_kind: shear` or `endurance_kind: normal`.

laws:
  exceptions:
    - &offset
      law: worse-size
      inputs: [stress_concentration, notch_factor, notch_radius]
      checks: [fatigue]
      when: axial_mean < 0 < max(bending_mean, residual_stress)
      because: A mean axial stress offsets other stresses of the opposite sign, and a notch raises it
    - {<<: *offset, law: feature, inputs: [notch, notch_radius]}

disregards:
  - inputs: [stress_concentration, notch_factor]
    when: >
      bending_stress_max == bending_stress_min and not (carries_bending and notch_on_mean)
      and not (given(hole_diameter) and notch_factor > axial_notch_factor)
    because: There is no bending stress for this factor to raise
  - inputs: [axial_concentration, axial_notch_factor]
    when: axial_stress_max == axial_stress_min and not (carries_axial and notch_on_mean)
    because: There is no axial stress for this factor to raise
  - inputs: [shear_concentration, shear_notch_factor]
    when: shear_stress_max == shear_stress_min and not (carries_shear and notch_on_mean)
    because: There is no shear stress for this factor to raise
  - inputs: [notch, shoulder_diameter, groove_diameter, hole_diameter, notch_radius]
    when: stress_amplitude == 0 and not notch_on_mean
    because: The stress is steady, and the notch factor is not applied to the mean stress

diagrams:
  haigh:
    title: Haigh diagram
    x: {label: Mean stress, unit: MPa}
    y: {label: Stress amplitude, unit: MPa, from: 0}
    layers:
      - region: Safe, with the required factors
        vary: mean_stress
        from: if(mean_stress < 0, -compressive_limit * required_safety / required_yield_safety, 0)
        to: min(working_ultimate_strength, static_limit * required_safety / required_yield_safety)
        x: mean_stress / required_safety
        y: >
          min(fatigue_strength * mean_correction / required_safety,
          static_limit / required_yield_safety - mean_stress / required_safety,
          compressive_limit / required_yield_safety + mean_stress / required_safety)
      - &criterion
        curve: Chosen criterion
        style: strong
        vary: mean_stress
        from: if(mean_stress < 0, -compressive_limit, 0)
        to: working_ultimate_strength
        x: mean_stress
        y: fatigue_strength * max(0, mean_correction)
      - <<: *criterion
        curve: Goodman
        style: faint
        when: criterion != 'goodman'
        y: fatigue_strength * at(mean_correction, criterion = 'goodman')
      - <<: *criterion
        curve: Gerber
        style: faint
        when: criterion != 'gerber'
        y: fatigue_strength * at(mean_correction, criterion = 'gerber')
      - <<: *criterion
        curve: Soderberg
        style: faint
        when: criterion != 'soderberg'
        to: working_yield_strength
        y: fatigue_strength * at(mean_correction, criterion = 'soderberg')
      - <<: *criterion
        curve: ASME elliptic
        style: faint
        when: criterion != 'asme-elliptic'
        to: working_yield_strength
        y: fatigue_strength * at(mean_correction, criterion = 'asme-elliptic')
      - line: Langer's yield line
        style: dashed
        through:
          - ["if(mean_stress < 0, -compressive_limit, 0)", "if(mean_stress < 0, 0, static_limit)"]
          - - if(mean_stress < 0, (static_limit - compressive_limit) / 2, 0)
            - if(mean_stress < 0, (static_limit + compressive_limit) / 2, static_limit)
          - [static_limit, 0]
      - line: Load line
        through: [[0, 0], ["max(1, safety) * mean_stress", "max(1, safety) * stress_amplitude"]]
      - {point: Working point, x: mean_stress, y: stress_amplitude, check: fatigue}
  sn-line:
    title: S-N line
    x: {label: Cycles, log: true}
    y: {label: Fully reversed amplitude, unit: MPa, log: true}
    layers:
      - curve: S-N line
        style: strong
        vary: design_life
        from: 1
        to: 1e9
        x: design_life
        y: finite_life_strength
      - point: Working point
        x: if(has_required_life, design_life, if(0 < life < 1e9, life, 1e9))
        y: reversed_stress
        check: fatigue

report:
  results: [stress_amplitude, mean_stress, endurance_limit, life]
  headings:
    Endurance limit: []
    S-N line: [required_life, fatigue_strength]
    Notch:
      [notch, shoulder_diameter, groove_diameter, hole_diameter, notch_radius, stress_concentration,
       axial_concentration, shear_concentration, notch_factor, axial_notch_factor, shear_notch_factor]
    Stresses:
      [bending_amplitude, axial_amplitude, shear_amplitude, bending_mean, axial_mean, shear_mean, stress_amplitude,
       mean_stress]
    Fatigue: [criterion, required_safety, fatigue]
    Yield: [required_yield_safety, yield]
    All cases together: []
  kept: [notch_sensitivity, shear_notch_sensitivity]
  helpers: [sensitivity_basis, loading, carries_bending, carries_axial, carries_shear, safety, has_required_life]
