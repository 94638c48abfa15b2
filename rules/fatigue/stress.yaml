id: fatigue/stress
title: Fatigue and yield from the nominal stresses at a point
about: >
  For a point whose nominal stresses are known over one cycle. It estimates the endurance limit and the
  S-N line, applies the notch factors, and checks fatigue by a mean-stress criterion and yield by Langer's line.
include: [fatigue/point, fatigue/shoulder-fit]

inputs:
  bending_stress_amplitude:
    symbol: \sigma_{b,a}
    unit: MPa
    about: Nominal bending stress amplitude. Half of its range.
    kind: load
    at_least: 0 MPa
    optional: true
    excludes: [bending_stress_max, bending_stress_min]
  bending_stress_mean:
    symbol: \sigma_{b,m}
    unit: MPa
    about: Mean nominal bending stress
    kind: load
    default: 0 MPa
    needs: [bending_stress_amplitude]
    excludes: [bending_stress_max, bending_stress_min]
  axial_stress_amplitude:
    symbol: \sigma_{x,a}
    unit: MPa
    about: Nominal axial stress amplitude. Half of its range.
    kind: load
    at_least: 0 MPa
    optional: true
    excludes: [axial_stress_max, axial_stress_min]
  axial_stress_mean:
    symbol: \sigma_{x,m}
    unit: MPa
    about: Mean nominal axial stress
    kind: load
    default: 0 MPa
    needs: [axial_stress_amplitude]
    excludes: [axial_stress_max, axial_stress_min]
  shear_stress_amplitude:
    symbol: \tau_{n,a}
    unit: MPa
    about: Nominal shear stress amplitude. Half of its range.
    kind: load
    at_least: 0 MPa
    optional: true
    excludes: [shear_stress_max, shear_stress_min]
  shear_stress_mean:
    symbol: \tau_{n,m}
    unit: MPa
    about: Mean nominal shear stress
    kind: load
    default: 0 MPa
    needs: [shear_stress_amplitude]
    excludes: [shear_stress_max, shear_stress_min]

  section:
    override: >-
      With the stresses given, the shape affects only the size factor, so rolled sections are allowed too.
    choices: [round, rectangle, i-beam, channel]
  rotating:
    override: Given stresses are reversed only if the spec itself says that the part rotates.
    about: >
      Rotating. True if the part turns while the load keeps its direction. If the spec gives true, the bending
      stress is fully reversed.
  bending_axis:
    about: Bending axis of an I-beam or channel
    kind: property
    choices: [strong, weak]
    optional: true
  flange_thickness:
    symbol: t_f
    unit: mm
    about: Flange thickness of an I-beam or channel
    kind: property
    plausible: [0.01 mm, 10 m]
    above: 0 mm
    below: height / 2
    optional: true
  centroid_offset:
    symbol: x_c
    unit: mm
    about: Centroid offset of a channel. It is measured from the back of the web.
    kind: property
    plausible: [0.01 mm, 10 m]
    above: 0 mm
    below: width
    optional: true

functions:
  fails_if_turning:
    of: [safety, least]
    is: passes_only_now(safety, at(safety, rotating = true), least)

formulas:
  bending_stress_max:
    symbol: \sigma_{b,max}
    unit: MPa
    about: Maximum nominal bending stress
    kind: load
    settable: true
    needs: [bending_stress_min]
    cases: [{when: given(bending_stress_amplitude), is: bending_stress_mean + bending_stress_amplitude}, {assume: 0 MPa}]
  bending_stress_min:
    symbol: \sigma_{b,min}
    unit: MPa
    about: Minimum nominal bending stress
    kind: load
    settable: true
    needs: [bending_stress_max]
    at_most: bending_stress_max
    cases: [{when: given(bending_stress_amplitude), is: bending_stress_mean - bending_stress_amplitude}, {assume: 0 MPa}]
  axial_stress_max:
    symbol: \sigma_{x,max}
    unit: MPa
    about: Maximum nominal axial stress
    kind: load
    settable: true
    needs: [axial_stress_min]
    cases: [{when: given(axial_stress_amplitude), is: axial_stress_mean + axial_stress_amplitude}, {assume: 0 MPa}]
  axial_stress_min:
    symbol: \sigma_{x,min}
    unit: MPa
    about: Minimum nominal axial stress
    kind: load
    settable: true
    needs: [axial_stress_max]
    at_most: axial_stress_max
    cases: [{when: given(axial_stress_amplitude), is: axial_stress_mean - axial_stress_amplitude}, {assume: 0 MPa}]
  shear_stress_max:
    symbol: \tau_{max}
    unit: MPa
    about: Maximum nominal shear stress
    kind: load
    settable: true
    needs: [shear_stress_min]
    cases: [{when: given(shear_stress_amplitude), is: shear_stress_mean + shear_stress_amplitude}, {assume: 0 MPa}]
  shear_stress_min:
    symbol: \tau_{min}
    unit: MPa
    about: Minimum nominal shear stress
    kind: load
    settable: true
    needs: [shear_stress_max]
    at_most: shear_stress_max
    cases: [{when: given(shear_stress_amplitude), is: shear_stress_mean - shear_stress_amplitude}, {assume: 0 MPa}]

  reversed_bending:
    symbol: \hat{\sigma}_b
    unit: MPa
    about: Rotating bending stress. The largest nominal bending stress, which reverses in each revolution.
    when: given(rotating) and rotating
    is: max(abs(bending_stress_max), abs(bending_stress_min))
  bending_amplitude:
    override: Rotation reverses the bending.
    cases:
      - when: given(rotating) and rotating
        is: notched_amplitude(notch_factor, reversed_bending, -reversed_bending)
  bending_mean:
    override: Rotation reverses the bending.
    cases:
      - {when: given(rotating) and rotating, is: 0 MPa}
  may_be_turning:
    about: >
      Possibly a turning shaft. The spec does not say whether the round part rotates, and its bending stress is
      steady, or keeps its sign beside a steady shear stress.
    is: >
      not given(rotating) and section == 'round' and carries_bending
      and (bending_stress_max == bending_stress_min
      or (bending_stress_max * bending_stress_min >= 0 and carries_shear and shear_stress_max == shear_stress_min))
    source: This project's own choice
  like_a_tie_rod:
    about: Loaded like a tie rod. The axial stress cycles, and there is no shear stress.
    is: not carries_shear and axial_stress_max != axial_stress_min
  stressed_area:
    symbol: A_{95}
    unit: mm^2
    about: Area above 95 % of the peak stress
    when: section in ['i-beam', 'channel']
    cases:
      - when: bending_axis == 'strong'
        is: 0.05 * width * height
        valid: flange_thickness > 0.025 * height
      - when: section == 'i-beam'
        is: 0.10 * width * flange_thickness
      - otherwise: 0.052 * centroid_offset * height + 0.1 * flange_thickness * (width - centroid_offset)
    valid_for: >
      since the flange must be thicker than 2.5 % of the `height`. Give `effective_diameter` or `size_factor`
    source: Shigley 9e, Table 6-3
  effective_diameter:
    override: Adds the rolled sections. A round section counts in full unless the spec says that it does not rotate.
    cases:
      - {when: section == 'round' and not given(rotating), is: diameter}
      - when: section in ['i-beam', 'channel']
        is: sqrt(stressed_area / 0.0766)

checks:
  fatigue:
    override: Steady bending is fully reversed if the part turns.
    also_valid:
      - valid: not may_be_turning or like_a_tie_rod or not fails_if_turning(fatigue_safety, required_safety)
        unknown: >
          The bending stress does not reverse as given, but it does if this round part turns, and the check then
          fails. Write `rotating: true` or `rotating: false`
  yield:
    override: Steady bending is fully reversed if the part turns.
    also_valid:
      - valid: not may_be_turning or like_a_tie_rod or not fails_if_turning(yield_safety, required_yield_safety)
        unknown: >
          The bending stress does not reverse as given, but it does if this round part turns, and the check then
          fails. Write `rotating: true` or `rotating: false`

notes:
  - when: given(rotating) and rotating and bending_stress_max != -bending_stress_min
    message: The part rotates, so its bending stress is taken as fully reversed at {reversed_bending}.
  - when: >
      may_be_turning and like_a_tie_rod
      and (fails_if_turning(fatigue_safety, required_safety) or fails_if_turning(yield_safety, required_yield_safety))
    message: >
      The bending stress is taken as steady. If the part turns under it, a check fails. Write `rotating: true` or
      `rotating: false`.
  - when: given(hole_diameter)
    message: The axial stresses are taken as those on the net area beside the hole.

repeat:
  - {EXTREME: bending_stress_min, OTHER: bending_stress_max}
  - {EXTREME: bending_stress_max, OTHER: bending_stress_min}
  - {EXTREME: axial_stress_min, OTHER: axial_stress_max}
  - {EXTREME: axial_stress_max, OTHER: axial_stress_min}
  - {EXTREME: shear_stress_min, OTHER: shear_stress_max}
  - {EXTREME: shear_stress_max, OTHER: shear_stress_min}

laws:
  exceptions:
    - law: negligible-load
      inputs:
        [bending_stress_max, bending_stress_min, bending_stress_amplitude, bending_stress_mean,
         axial_stress_max, axial_stress_min, axial_stress_amplitude, axial_stress_mean,
         shear_stress_max, shear_stress_min, shear_stress_amplitude, shear_stress_mean]
      when: loading in ['axial', 'torsion']
      because: >
        The handbook has its own load and size factors for pure axial load and pure torsion. Any second load
        makes the loading combined
    - law: negligible-load
      inputs: [shear_stress_max, shear_stress_min, shear_stress_amplitude, shear_stress_mean]
      when: (shear_mean == 0 and axial_mean < 0) or (not carries_shear and section == 'round' and not rotating)
      because: >
        Beside a shear stress, the handbook takes a compressive mean as tensile, and a round section at its full size
    - law: one-load
      inputs: [EXTREME]
      when: eases_cycle(EXTREME, OTHER)
      because: Raising the smaller extreme of a cycle lowers its amplitude or its mean
    - &offset
      law: one-load
      inputs: [axial_stress_min, axial_stress_mean]
      checks: [fatigue]
      when: axial_mean < 0 < max(bending_mean, residual_stress)
      because: A mean axial stress offsets other stresses of the opposite sign, and a notch raises it
    - {<<: *offset, checks: [yield], when: brittle and (axial_mean < 0 or compressive_limit < static_limit)}
    - {<<: *offset, law: all-loads, when: axial_mean < 0 < residual_stress}
  rewordings:
    - name: bending and shear of the other sign
      when: given(bending_stress_max) and given(shear_stress_max)
      with:
        {bending_stress_max: -bending_stress_min, bending_stress_min: -bending_stress_max,
         shear_stress_max: -shear_stress_min, shear_stress_min: -shear_stress_max}
    - name: the axial extremes as an amplitude and a mean
      when: given(axial_stress_max)
      with:
        axial_stress_amplitude: (axial_stress_max - axial_stress_min) / 2
        axial_stress_mean: (axial_stress_max + axial_stress_min) / 2
      remove: [axial_stress_max, axial_stress_min]

report:
  inputs:
    Geometry: [section, bending_axis]
    Loads: [rotating]
  helpers: [may_be_turning, like_a_tie_rod]

examples:
  - name: Bending about a tensile mean
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 30 mm, rotating: false, stress_concentration: 1.6,
       notch_radius: 2 mm, bending_stress_max: 140 MPa, bending_stress_min: 20 MPa}
    values:
      {effective_diameter: 11.1 mm, endurance_limit: 246.74 MPa, notch_factor: 1.4798, fatigue_safety: 1.8256,
       yield_safety: 2.5582, transition_slope: 0.13826}
    findings: {fatigue: pass, yield: pass}
  - name: Gerber's parabola with a finite life
    inputs:
      {ultimate_strength: 700 MPa, yield_strength: 560 MPa, endurance_limit: 220 MPa, criterion: gerber,
       required_life: 2e6, axial_stress_max: 420 MPa, axial_stress_min: -60 MPa}
    values: {fatigue_strength: 220 MPa, fatigue_safety: 0.87071, reversed_stress: 256.99 MPa, life: 336270}
    findings: {fatigue: fail, yield: fail}
  - name: Soderberg's line below 1000 cycles
    inputs:
      {ultimate_strength: 700 MPa, yield_strength: 560 MPa, endurance_limit: 220 MPa, criterion: soderberg,
       required_life: 200, axial_stress_max: 420 MPa, axial_stress_min: -60 MPa}
    values: {fatigue_strength: 613.32 MPa, fatigue_safety: 1.403, reversed_stress: 353.68 MPa}
    findings: {fatigue: fail, yield: fail}
  - name: The ASME ellipse with a mean that ignores the notch
    inputs:
      {ultimate_strength: 700 MPa, yield_strength: 560 MPa, endurance_limit: 220 MPa, criterion: asme-elliptic,
       notch_factor: 1.8, notch_on_mean: false, axial_stress_max: 200 MPa, axial_stress_min: 100 MPa,
       shear_stress_max: 40 MPa, shear_stress_min: 10 MPa}
    values:
      {stress_amplitude: 115.75 MPa, mean_stress: 156.12 MPa, fatigue_safety: 1.6794,
       reversed_stress: 120.53 MPa, yield_safety: 2.1743}
    findings: {fatigue: pass, yield: pass}
  - name: Morrow's line
    inputs:
      {ultimate_strength: 700 MPa, yield_strength: 560 MPa, endurance_limit: 220 MPa, criterion: morrow,
       bending_stress_max: 300 MPa, bending_stress_min: 100 MPa}
    values: {fatigue_safety: 1.5481, reversed_stress: 123.67 MPa}
    findings: {fatigue: pass, yield: pass}
  - name: Grey iron with a notch
    inputs:
      {material: ASTM A48 class 30, surface: polished, stress_concentration: 2.2, notch_radius: 3 mm,
       axial_stress_max: 50 MPa, axial_stress_min: 0 MPa}
    values:
      {endurance_limit: 82.048 MPa, notch_factor: 1.24, shear_notch_factor: 1.24, fatigue_safety: 1.633,
       reversed_stress: 41.518 MPa, yield_safety: 3.4474}
    findings: {fatigue: pass, yield: pass}
  - name: Aluminium has no flat part
    inputs:
      {material: 7075-T6, endurance_limit: 130 MPa, fatigue_fraction: 0.8, required_life: 1e9,
       stress_concentration: 1.3, notch_radius: 2 mm, bending_stress_max: 60 MPa, bending_stress_min: -60 MPa}
    values: {notch_factor: 1.3, fatigue_strength: 121.71 MPa, life: 1.0812e11}
    findings: {fatigue: pass, yield: pass}
  - name: An I-beam about its strong axis
    inputs:
      {material: ASTM A36, surface: hot-rolled, section: i-beam, bending_axis: strong, height: 200 mm,
       width: 100 mm, flange_thickness: 8.5 mm, bending_stress_max: 60 MPa, bending_stress_min: -60 MPa}
    values: {effective_diameter: 114.26 mm, size_factor: 0.71761, fatigue_safety: 1.8692}
    findings: {fatigue: pass, yield: pass}
  - name: An I-beam about its weak axis
    inputs:
      {material: ASTM A36, surface: hot-rolled, surface_data: revised, section: i-beam, bending_axis: weak,
       height: 200 mm, width: 100 mm, flange_thickness: 8.5 mm, bending_stress_max: 60 MPa,
       bending_stress_min: -60 MPa}
    values: {effective_diameter: 33.312 mm, surface_factor: 0.78568, fatigue_safety: 2.2317}
    findings: {fatigue: pass, yield: pass}
  - name: A channel about its weak axis
    inputs:
      {material: ASTM A36, surface: hot-rolled, section: channel, bending_axis: weak, height: 100 mm,
       width: 50 mm, flange_thickness: 8.5 mm, centroid_offset: 15.5 mm, bending_stress_max: 60 MPa,
       bending_stress_min: -60 MPa}
    values: {effective_diameter: 37.882 mm, fatigue_safety: 2.1893}
    findings: {fatigue: pass, yield: pass}
  - name: Too hot for the method
    inputs:
      {ultimate_strength: 700 MPa, yield_strength: 560 MPa, surface: ground, diameter: 20 mm,
       temperature: 450 degC, bending_stress_max: 50 MPa, bending_stress_min: -50 MPa}
    values: {temperature_factor: 0.843}
    findings: {fatigue: unknown, yield: unknown}
  - name: Strength at finite life
    source: A problem from university lecture notes
    inputs:
      {ultimate_strength: 385 MPa, yield_strength: 300 MPa, endurance_limit: 112 MPa, fatigue_fraction: 0.8,
       required_life: 70000, bending_stress_max: 166 MPa, bending_stress_min: -166 MPa}
    values: {fatigue_strength: 165.33 MPa, life: 68088, fatigue_safety: 0.99595}
    findings: {fatigue: fail, yield: pass}
  - name: Hot part
    source: A problem from university lecture notes
    inputs:
      {ultimate_strength: 480 MPa, yield_strength: 300 MPa, specimen_endurance_limit: 270 MPa,
       surface: polished, size_factor: 1, temperature: 225 degC, bending_stress_max: 100 MPa,
       bending_stress_min: -100 MPa}
    values: {temperature_factor: 1.01, endurance_limit: 272.7 MPa}
    findings: {fatigue: pass, yield: pass}
  - name: Notched specimen
    source: A problem from university lecture notes
    inputs:
      {ultimate_strength: 760 MPa, yield_strength: 600 MPa, endurance_limit: 380 MPa, notch_factor: 1.6,
       bending_stress_max: 200 MPa, bending_stress_min: -200 MPa}
    values: {stress_amplitude: 320 MPa, fatigue_safety: 1.1875}
    findings: {fatigue: fail, yield: pass}
  - name: Goodman Langer
    source: A problem from university lecture notes
    inputs:
      {ultimate_strength: 500 MPa, yield_strength: 400 MPa, endurance_limit: 200 MPa,
       bending_stress_max: 150 MPa, bending_stress_min: 50 MPa}
    values:
      {goodman_safety: 2.2222, yield_safety: 2.6667, safety: 2.2222, gerber_safety: 2.7712,
       soderberg_safety: 2, morrow_safety: 2.7149, smith_dolan_safety: 1.8443, life: inf}
    findings: {fatigue: pass, yield: pass}
  - name: ASME Langer yield governs
    source: A problem from university lecture notes
    inputs:
      {ultimate_strength: 500 MPa, yield_strength: 400 MPa, endurance_limit: 200 MPa,
       bending_stress_max: 150 MPa, bending_stress_min: 50 MPa, criterion: asme-elliptic,
       required_safety: 2.75}
    values: {safety: 2.6667, fatigue_safety: 2.8284}
    findings: {fatigue: pass, yield: fail}
  - name: Steady torsion reversed bending
    source: A problem from university lecture notes
    inputs:
      {ultimate_strength: 551 MPa, yield_strength: 413 MPa, endurance_limit: 276 MPa,
       bending_stress_max: 172 MPa, bending_stress_min: -172 MPa, shear_stress_max: 103 MPa,
       shear_stress_min: 103 MPa, required_safety: 1}
    values: {mean_stress: 178.4 MPa, goodman_safety: 1.056, asme_elliptic_safety: 1.3188, yield_safety: 1.1786}
    findings: {fatigue: pass, yield: pass}
  - name: Life with estimated fraction
    source: A problem from university lecture notes
    inputs:
      {ultimate_strength: 780 MPa, yield_strength: 650 MPa, surface: polished, size_factor: 1,
       bending_stress_max: 480 MPa, bending_stress_min: -480 MPa}
    values: {endurance_limit: 390 MPa, fatigue_fraction: 0.82799, life: 58211}
    findings: {fatigue: fail, yield: fail}
  - name: Low cycle
    inputs:
      {ultimate_strength: 780 MPa, yield_strength: 720 MPa, endurance_limit: 390 MPa, fatigue_fraction: 0.805,
       bending_stress_max: 700 MPa, bending_stress_min: -700 MPa}
    values: {life: 31.379}
    findings: {fatigue: fail, yield: fail}
  - name: Residual stress from welding
    source: A problem from university lecture notes
    inputs:
      {ultimate_strength: 1400 MPa, yield_strength: 1200 MPa, endurance_limit: 700 MPa,
       axial_stress_max: 600 MPa, axial_stress_min: 0 MPa, residual_stress: 700 MPa, required_safety: 1}
    values: {mean_stress: 1000 MPa, reversed_stress: 1050 MPa, fatigue_safety: 0.875}
    findings: {fatigue: fail, yield: pass}
  - name: Compressive mean
    inputs:
      {ultimate_strength: 600 MPa, yield_strength: 450 MPa, endurance_limit: 200 MPa,
       axial_stress_max: -100 MPa, axial_stress_min: -300 MPa}
    values: {fatigue_safety: 2, gerber_safety: 2, yield_safety: 1.5}
    findings: {fatigue: pass, yield: pass}
  - name: Mean above ultimate
    inputs:
      {ultimate_strength: 600 MPa, yield_strength: 450 MPa, endurance_limit: 200 MPa,
       axial_stress_max: 700 MPa, axial_stress_min: 600 MPa}
    values: {yield_safety: 0.64286, life: 0}
    findings: {fatigue: fail, yield: fail}
  - name: Half of a pair
    inputs: {material: ASTM A36, endurance_limit: 150 MPa, axial_stress_max: 50 MPa}
    error: without `axial_stress_min`
  - name: Steady bending on a part that is said to rotate
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 30 mm, rotating: true, bending_stress_max: 300 MPa,
       bending_stress_min: 300 MPa}
    values: {stress_amplitude: 300 MPa, mean_stress: 0 MPa, fatigue_safety: 0.73945}
    findings: {fatigue: fail, yield: pass}
  - name: Hot steel yields
    inputs:
      {material: ASTM A36, surface: polished, temperature: 300 degC, axial_stress_max: 145 MPa,
       axial_stress_min: 140 MPa}
    values: {yield_temperature_factor: 0.651, yield_safety: 1.1224}
    findings: {fatigue: pass, yield: fail}
  - name: Hot steel in torsion by Morrow's line
    inputs:
      {material: AISI 1045 CD, surface: forged, size_factor: 0.9, temperature: 350 degC, criterion: morrow,
       shear_stress_max: 80 MPa, shear_stress_min: 20 MPa}
    values: {surface_factor: 0.44589, fatigue_safety: 1.9696, yield_safety: 2.305}
    findings: {fatigue: pass, yield: pass}
  - name: Warm steel gains no static strength
    inputs:
      {material: AISI 1045 CD, surface: polished, size_factor: 1, temperature: 150 degC,
       shear_stress_max: 150 MPa, shear_stress_min: 100 MPa}
    values: {fatigue_safety: 2.3399, yield_safety: 1.7166}
    findings: {fatigue: pass, yield: pass}
  - name: A temperature factor with no temperature
    inputs:
      {material: AISI 1045 CD, surface: polished, temperature_factor: 0.9, axial_stress_max: 200 MPa,
       axial_stress_min: 100 MPa}
    values: {implied_yield_ratio: 0.566, yield_safety: 2.65}
    findings: {fatigue: pass, yield: unknown}
  - name: A temperature factor above 1 raises no static strength
    inputs:
      {material: AISI 1045 CD, surface: polished, temperature_factor: 1.02, axial_stress_max: 200 MPa,
       axial_stress_min: 100 MPa}
    values: {implied_yield_ratio: 0.774, fatigue_safety: 2.3743}
    findings: {fatigue: pass, yield: pass}
  - name: Aluminium above 50 °C
    inputs:
      {material: 7075-T6, endurance_limit: 130 MPa, fatigue_fraction: 0.8, required_life: 1e6,
       bending_stress_max: 60 MPa, bending_stress_min: -60 MPa, temperature: 52 degC}
    findings: {fatigue: unknown, yield: unknown}
  - name: Hot aluminium with both of its factors
    inputs:
      {material: 7075-T6, endurance_limit: 130 MPa, fatigue_fraction: 0.8, required_life: 1e6,
       bending_stress_max: 60 MPa, bending_stress_min: -60 MPa, temperature: 150 degC, temperature_factor: 0.6,
       yield_temperature_factor: 0.5}
    values: {fatigue_safety: 3.0702, yield_safety: 4.3667}
    findings: {fatigue: pass, yield: pass}
  - name: A brittle steel of unknown compressive strength
    inputs:
      {ultimate_strength: 1900 MPa, elongation: 3 %, surface: polished, stress_concentration: 1.5,
       notch_radius: 1 mm, axial_stress_max: -200 MPa, axial_stress_min: -600 MPa}
    values: {endurance_limit: 595 MPa, notch_sensitivity: 1, shear_notch_sensitivity: 1, yield_safety: 2.1111}
    findings: {fatigue: pass, yield: pass}
  - name: Iron that bends about a compressive mean
    inputs:
      {material: ASTM A48 class 30, surface: polished, size_factor: 1, bending_stress_max: 90 MPa,
       bending_stress_min: 30 MPa, axial_stress_max: -20 MPa, axial_stress_min: -40 MPa}
    values: {yield_safety: 3.0534, fatigue_safety: 1.505}
    findings: {fatigue: pass, yield: pass}
  - name: A soft steel with a large radius
    inputs:
      {ultimate_strength: 300 MPa, yield_strength: 170 MPa, surface: ground, surface_data: revised,
       diameter: 5 mm, stress_concentration: 1.5, notch_radius: 8 mm, bending_stress_max: 50 MPa,
       bending_stress_min: -50 MPa}
    values:
      {size_factor: 1, fatigue_fraction: 0.9, notch_sensitivity: 0.75841, shear_notch_sensitivity: 0.80699,
       fatigue_safety: 2.0484}
    findings: {fatigue: pass, yield: pass}
  - name: A soft steel whose surface fit passes 1
    inputs:
      {ultimate_strength: 280 MPa, yield_strength: 170 MPa, surface: hot-rolled, size_factor: 1,
       residual_stress: 30 MPa, shear_stress_max: 20 MPa, shear_stress_min: -20 MPa}
    values: {surface_factor: 1, load_factor: 1, mean_stress: 30 MPa, fatigue_safety: 2.8202}
    findings: {fatigue: pass, yield: pass}
  - name: Life of a polished specimen
    published: Shigley 11e solutions manual, chapter 6
    tolerance: 1 %
    inputs:
      {ultimate_strength: 120 ksi, yield_strength: 100 ksi, surface: polished, size_factor: 1,
       fatigue_fraction: 0.82, bending_stress_max: 70 ksi, bending_stress_min: -70 ksi}
    values: {sn_exponent: -0.0716, life: 117000}
  - name: The endurance limit stops at 700 MPa
    published: Shigley 11e solutions manual, chapter 6
    tolerance: 1 %
    inputs:
      {ultimate_strength: 1600 MPa, yield_strength: 1400 MPa, surface: polished, size_factor: 1,
       fatigue_fraction: 0.77, bending_stress_max: 900 MPa, bending_stress_min: -900 MPa}
    values: {endurance_limit: 700 MPa, sn_exponent: -0.081838}
  - name: Strength at 500 cycles
    published: Shigley 8e solutions manual, problem 6-4
    tolerance: 1 %
    inputs:
      {ultimate_strength: 66.2 ksi, yield_strength: 60 ksi, surface: polished, size_factor: 1,
       fatigue_fraction: 0.8949, required_life: 500, bending_stress_max: 30 ksi, bending_stress_min: -30 ksi}
    values: {fatigue_strength: 412.996 MPa}
  - name: Strength at 200 000 cycles
    published: Juvinall solutions, problem 8.19
    tolerance: 1 %
    inputs:
      {ultimate_strength: 1200 MPa, yield_strength: 950 MPa, surface_factor: 0.86, size_factor: 0.9,
       fatigue_fraction: 0.9, required_life: 200000, bending_stress_max: 300 MPa, bending_stress_min: -300 MPa}
    values: {endurance_limit: 464.4 MPa, fatigue_strength: 565.5 MPa}
  - name: Each stress as an amplitude and a mean
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 30 mm, bending_stress_amplitude: 50 MPa,
       bending_stress_mean: 30 MPa, axial_stress_amplitude: 10 MPa, axial_stress_mean: 40 MPa,
       shear_stress_amplitude: 15 MPa, shear_stress_mean: 20 MPa}
    values: {stress_amplitude: 67.007 MPa, mean_stress: 78.102 MPa, fatigue_safety: 2.3473}
    findings: {fatigue: pass}
  - name: A normal endurance limit under torsion
    inputs:
      {endurance_limit: 40 ksi, yield_strength: 60 ksi, ultimate_strength: 80 ksi, endurance_kind: normal,
       shear_stress_amplitude: 20 ksi}
    values: {fatigue_safety: 1.154}
    findings: {fatigue: fail}
  - name: A shear endurance limit under bending
    inputs:
      {endurance_limit: 20 ksi, yield_strength: 60 ksi, ultimate_strength: 80 ksi, endurance_kind: shear,
       bending_stress_amplitude: 20 ksi}
    values: {fatigue_safety: 1.7331}
    findings: {fatigue: pass}
  - name: Grey iron by Soderberg's line
    inputs:
      {material: ASTM A48 class 30, surface: polished, criterion: soderberg, axial_stress_max: 50 MPa,
       axial_stress_min: 0 MPa}
    values: {fatigue_safety: 2.3715}
    findings: {fatigue: pass}
  - name: Steady bending on a shaft that may turn
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 30 mm, bending_stress_max: 200 MPa,
       bending_stress_min: 200 MPa, shear_stress_max: 40 MPa, shear_stress_min: 40 MPa}
    values: {fatigue_safety: 2.9765}
    findings: {fatigue: unknown, yield: pass}
  - name: Bending that keeps its sign beside a steady torque
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 30 mm, bending_stress_max: 250 MPa,
       bending_stress_min: 200 MPa, shear_stress_max: 100 MPa, shear_stress_min: 100 MPa}
    findings: {fatigue: unknown, yield: unknown}
  - name: Bending that keeps its sign, with no torque
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 30 mm, bending_stress_max: 250 MPa,
       bending_stress_min: 200 MPa}
    findings: {fatigue: pass, yield: pass}
  - name: A tie rod that sags
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 30 mm, bending_stress_max: 120 MPa,
       bending_stress_min: 120 MPa, axial_stress_max: 100 MPa, axial_stress_min: 0 MPa}
    values: {fatigue_safety: 1.8691}
    findings: {fatigue: pass}
  - name: An ordinary shear limit
    inputs:
      {material: AISI 1045 CD, endurance_limit: 185 MPa, shear_stress_amplitude: 100 MPa}
    findings: {fatigue: pass}
  - name: Too high for a shear limit
    inputs:
      {material: AISI 1045 CD, endurance_limit: 195 MPa, shear_stress_amplitude: 100 MPa}
    findings: {fatigue: unknown}
  - name: One endurance limit for torsion and for bending
    inputs: {material: AISI 1045 CD, endurance_limit: 185 MPa, shear_stress_amplitude: 100 MPa}
    cases:
      torsion: {}
      bending: {shear_stress_amplitude: null, bending_stress_amplitude: 100 MPa}
    findings: {fatigue: unknown}
  # The ends of the method, and the rows of its tables.
  - name: The coldest that the method covers
    inputs: &shaft
      {material: AISI 1045 CD, surface: machined, diameter: 46.5 mm, bending_stress_amplitude: 10 MPa,
       temperature: -40 degC}
    values: {size_factor: 0.82225}
    findings: {fatigue: pass}
  - name: Just above room temperature
    inputs: {<<: *shaft, temperature: 22 degC, surface_data: revised}
    values: {temperature_factor: 1.0007, yield_temperature_factor: 0.99773, surface_factor: 0.75061}
  - name: A shaft at 75 °C
    inputs: {<<: *shaft, temperature: 75 degC, surface: cold-drawn, surface_data: revised}
    values: {temperature_factor: 1.015, yield_temperature_factor: 0.9375, surface_factor: 0.75061}
  - name: A shaft at 125 °C
    inputs: {<<: *shaft, temperature: 125 degC, surface: forged, surface_data: revised}
    values: {temperature_factor: 1.0225, yield_temperature_factor: 0.8755, surface_factor: 0.41464}
  - name: A shaft at 225 °C
    inputs: {<<: *shaft, temperature: 225 degC, surface: polished, surface_data: revised}
    values: {temperature_factor: 1.01, yield_temperature_factor: 0.7415, surface_factor: 1}
  - name: A shaft at 300 °C
    inputs: {<<: *shaft, temperature: 300 degC}
    values: {temperature_factor: 0.975, yield_temperature_factor: 0.651}
  - name: A shaft at 525 °C
    inputs: {<<: *shaft, temperature: 525 degC}
    values: {temperature_factor: 0.72}
  - name: A shaft at 600 °C
    inputs: {<<: *shaft, temperature: 600 degC}
    values: {temperature_factor: 0.549}
  - name: The largest shaft that the size factor covers
    inputs: {<<: *shaft, diameter: 254 mm}
    findings: {fatigue: pass}
  - name: The largest shaft by the older size factor
    inputs: {<<: *shaft, diameter: 250 mm, size_model: shigley-mitchell}
    findings: {fatigue: pass}
  - name: Just under 1000 cycles
    inputs: {<<: *shaft, required_life: 920}
    values: {fatigue_strength: 540.44 MPa}
  - name: Cast iron just above its range of temperature
    inputs:
      {<<: *shaft, material: ASTM A48 class 30, yield_strength: 150 MPa, criterion: soderberg,
       bending_stress_mean: 2 MPa, temperature: 52 degC}
    findings: {fatigue: unknown}
  - name: A metal that is not stiff enough to be steel
    inputs:
      {ultimate_strength: 500 MPa, yield_strength: 400 MPa, elastic_modulus: 145 GPa, surface: machined,
       axial_stress_amplitude: 10 MPa}
    findings: {fatigue: unknown}
  - name: Heat implied by a factor of 0.96
    inputs: {material: AISI 1045 CD, surface: machined, axial_stress_amplitude: 10 MPa, temperature_factor: 0.96}
    values: {implied_yield_ratio: 0.6285}
  - name: Heat implied by a factor of 0.99
    inputs: {material: AISI 1045 CD, surface: machined, axial_stress_amplitude: 10 MPa, temperature_factor: 0.99}
    values: {implied_yield_ratio: 0.6858}
  - name: Heat implied by a factor of 1.025
    inputs: {material: AISI 1045 CD, surface: machined, axial_stress_amplitude: 10 MPa, temperature_factor: 1.025}
    values: {implied_yield_ratio: 0.842}
  - name: A flange that is too thin
    inputs:
      {material: ASTM A36, surface: hot-rolled, section: i-beam, bending_axis: strong, height: 200 mm,
       width: 100 mm, flange_thickness: 4.8 mm, bending_stress_amplitude: 10 MPa}
    findings: {fatigue: unknown}
  - name: The widest hole that the fit covers
    inputs:
      {material: AISI 1045 CD, surface: machined, section: rectangle, width: 10 mm, hole_diameter: 9 mm,
       axial_stress_amplitude: 10 MPa}
    findings: {fatigue: pass}
  - name: A shaft under all three stresses
    inputs: &combined
      {material: AISI 1045 CD, surface: machined, diameter: 20 mm, bending_stress_amplitude: 5 MPa,
       axial_stress_amplitude: 5 MPa, shear_stress_amplitude: 5 MPa}
    values: {stress_amplitude: 13.908 MPa}
    findings: {fatigue: pass}
  - name: A sharp shoulder at the radius that its estimate assumes
    inputs: {<<: *combined, notch: sharp-shoulder, notch_radius: 0.4 mm}
    values: {stress_concentration: 2.7, axial_concentration: 3, shear_concentration: 2.2}
    findings: {unused-input: pass}
  - name: A rounded shoulder at the radius that its estimate assumes
    inputs: {<<: *combined, notch: rounded-shoulder, notch_radius: 2 mm}
    values: {stress_concentration: 1.7, axial_concentration: 1.9, shear_concentration: 1.5}
    findings: {unused-input: pass}
  - name: A groove for a retaining ring
    inputs: {<<: *combined, notch: ring-groove}
    values: {stress_concentration: 5, axial_concentration: 5, shear_concentration: 3}
  - name: A tall shoulder with a wide fillet
    inputs: {<<: *combined, shoulder_diameter: 60 mm, notch_radius: 10.5 mm}
    values: {stress_concentration: 1.1978, axial_concentration: 1.3437, shear_concentration: 1.107}
  - name: A tall shoulder at the sharp end of the charts
    inputs: {<<: *combined, shoulder_diameter: 60 mm, notch_radius: 1 mm}
    values: {stress_concentration: 2.393, axial_concentration: 2.5011, shear_concentration: 1.8987}
    findings: {fatigue: pass}
  - name: A deep and wide groove
    inputs: {<<: *combined, groove_diameter: 60 mm, notch_radius: 10.5 mm}
    values: {stress_concentration: 1.285, axial_concentration: 1.3716, shear_concentration: 1.1606}
  - name: A deep groove at the sharp end of the charts
    inputs: {<<: *combined, groove_diameter: 60 mm, notch_radius: 0.4 mm}
    values: {stress_concentration: 3.9491, axial_concentration: 5.0487, shear_concentration: 2.6813}
    findings: {fatigue: pass}
  - name: The shallowest groove that all three fits cover
    inputs: {<<: *combined, groove_diameter: 22 mm, notch_radius: 4 mm}
    findings: {fatigue: pass}
  - name: The shallowest groove under axial load
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 20 mm, axial_stress_amplitude: 5 MPa,
       groove_diameter: 21 mm, notch_radius: 5 mm}
    findings: {fatigue: pass}
