id: shaft/din-743
title: One section of a steel shaft to DIN 743:2012
about: >
  Checks a round steel section, with one notch or none, for an endless life and for yield at the peak load, by
  parts 1 to 3 of the standard. A hard surface is also checked for cracking, by a lower bound that is this
  project's own. The standard itself was not seen. Each formula agrees in at least two of four public
  implementations, unless its source says otherwise. They differ on the yield limit at a press fit, where the
  safer is taken, and on whether the limits of a ring groove and the factor for two keyseats come before the size
  effect, as they do here. The speed of 6000 rpm and the strength of 1300 MPa rest on one source. No printed
  example has a round groove, a press fit, a spline or a bore.
include: [shaft/din-743-safety, shaft/din-743-cracking, shaft/din-743-drawing]
not_covered:
  - A finite life and load spectra (part 4 of the standard).
  - Transverse shear, buckling, corrosion, welds and residual stress.
  - Undercuts, threads and notches that overlap; thrust on a retaining ring.
  - >
    A stiff hub on a spline; a key under rotating bending with little torque, which can be 1.3 times weaker. Each of
    these two warnings rests on one source.

inputs:
  temperature:
    symbol: \vartheta
    unit: degC
    about: Working temperature
    kind: condition
    ordinary: [-20 degC, 50 degC]
    plausible: [-273 degC, 2000 degC]
    default: 20 degC  # no mutate: it only has to lie within the range
    above: -273.15 degC
  required_safety:
    symbol: S_{min}
    headings: [required SF, required FoS]
    about: Required safety factor in fatigue
    kind: requirement
    default: 1.5
    at_least: 1.2
  required_yield_safety:
    symbol: S_{F,min}
    about: Required safety factor against yield and cracking
    kind: requirement
    default: required_safety
    at_least: 1.2

formulas:
  within_temperature: {about: Temperature within the range, is: -40 degC <= temperature <= 150 degC}
  within_size: {about: Size within the range, is: diameter >= 3 mm and stock_size <= 500 mm}
  within_bore: {about: Bore small enough for the notch, is: not described or bore <= diameter / 2}
  within_hole:
    {about: Cross hole within the range, is: not given(hole_diameter) or (hole_diameter <= 0.3 * diameter and bore == 0)}
  in_range: {about: Section within the range, is: within_temperature and within_size and within_bore and within_hole}

checks:
  fatigue:
    title: Fatigue
    require: fatigue_safety >= required_safety
    valid: not off_the_fit or fatigue_safety >= required_safety
    unknown: >
      The notch is too sharp or too shallow for the standard's fit, so a deeper one stands in. That gives a safety
      factor of only {fatigue_safety}. Enlarge `notch_radius`, or give `notch_factor` in place of the notch's sizes
    also_valid:
      - &temperature
        valid: within_temperature
        unknown: DIN 743 is for a `temperature` from -40 °C to 150 °C
      - &size
        valid: within_size
        unknown: The method is for a `diameter` from 3 mm, and a `stock_size` up to 500 mm
      - &tube
        valid: within_bore
        unknown: The notch factors hold for a `bore` up to half the diameter. Give `notch_factor` in place of the notch
      - &hole
        valid: within_hole
        unknown: A cross hole is covered in a shaft with no `bore`, up to a `hole_diameter` of 0.3 times the diameter
      - &soft_bar
        valid: not may_be_soft_bar
        unknown: >
          The strengths of this steel are for a hardened core, but its bar is sold soft and is far weaker. If the part
          was hardened and only this place is soft, write `hardened_core: true`. If not, give both strengths
      - &sharp
        valid: axial_within_six and within_six and shear_within_six
        unknown: The stress concentration factor is above 6, where the method ends. Enlarge `notch_radius`
      - valid: not given(speed) or speed <= 6000 rpm
        unknown: The method is for a `speed` up to 6000 rpm
    message: Safety factor {fatigue_safety}, needs {required_safety}
    advice: Enlarge the diameter or the notch radius, or use a smoother or a hardened surface.
    source: DIN 743
    concerns: [diameter]
  yield:
    title: Yield at the peak load
    require: yield_safety >= required_yield_safety
    valid: not off_the_fit or yield_safety >= required_yield_safety
    unknown: >
      The notch is too sharp or too shallow for the standard's fit, so it earns no rise of the yield limit. That gives
      a safety factor of only {yield_safety}. Enlarge `diameter`
    also_valid: [*temperature, *size, *tube, *hole, *soft_bar]
    message: Safety factor {yield_safety}, needs {required_yield_safety}
    advice: Enlarge the diameter, use a stronger steel, or limit the peak load.
    source: DIN 743
    concerns: [diameter]
  cracking:
    title: Cracking at the peak load
    when: may_crack
    skipped: the surface is not hard, and the tensile strength is at most 1300 MPa
    require: shown_crack_safety >= required_yield_safety
    valid: shown_crack_safety >= required_yield_safety
    unknown: >
      The lower bound does not show a safety factor of {required_yield_safety} at a local stress of {crack_stress}.
      Give `crack_strength` from tests, or lower the stress. Above a tensile strength of 1300 MPa it has no default
    also_valid: [*temperature, *size, *tube, *hole, *sharp]
    message: Safety factor at least {crack_safety}, needs {required_yield_safety}
    advice: Enlarge the diameter or the notch radius, or limit the peak load.
    source: This project's own lower bound, from ISO 6336-3
    concerns: [crack_strength, diameter]

notes:
  - when: >
      not given(rotating) and fatigue_safety < required_safety
      and at(fatigue_safety, rotating = false) >= required_safety
    message: >
      The shaft is assumed to rotate, which reverses its bending stress. For a lever or a fixed axle, write
      `rotating: false`. The fatigue check would then pass.

report:
  results:
    [peak_stress, stress_amplitude, shear_stress_amplitude, notch_factor, shear_notch_factor, endurance_limit]
  inputs:
    Loads: [rotating, peak_is_rare]
    Material: [stock_size, treated_throughout, hardening_factor]
  headings:
    Material: [material, stock_size, hard_surface, hardened_core, temperature, ultimate_strength, yield_strength]
    Loads: [rotating, peak_factor]
    Nominal stresses:
      [diameter, bore, axial_stress_amplitude, axial_nominal_mean, stress_amplitude, nominal_mean,
       shear_stress_amplitude, shear_nominal_mean]
    Notch:
      [notch, shoulder_diameter, groove_diameter, groove_width, hole_diameter, notch_radius, axial_notch_factor,
       notch_factor, shear_notch_factor]
    Yield: [yield]
    Fatigue: [roughness_rz, hardening_factor, overload_case, fatigue]
    Cracking: [crack_strength, cracking]
  helpers: [within_temperature, within_size, within_bore, within_hole, in_range]
  references:
    DIN 743: DIN 743:2012, Calculation of load capacity of shafts and axles, parts 1 to 3.
    DIN 743-3: DIN 743, part 3, on the strengths of materials.

laws:
  exceptions:
    - law: negligible-load
      inputs:
        [bending_moment, moment_max, moment_min, moment_amplitude, moment_mean, axial_max, axial_min,
         axial_force_amplitude, torque_max, torque_min, torque_amplitude]
      checks: [fatigue]
      when: mean_stress > 0
      because: >
        The standard gives each load that alternates a share, and that share includes the mean stress of all the loads
    - law: negligible-load
      inputs: [axial_force, axial_force_mean]
      checks: [fatigue]
      when: axial_nominal_mean < 0
      because: Under any compressive force, the yield limit in bending counts as no more than the axial one
    - law: feature
      inputs: [shoulder_diameter, groove_diameter, notch]
      checks: [yield, fatigue]
      when: max(axial_yield_rise, yield_rise) > 1
      because: &constraint The stress in a sharp notch has three axes, so the standard raises the yield limit there
    - law: feature
      inputs: [shoulder_diameter, groove_diameter, hole_diameter, notch]
      when: given(any of notch_factor, axial_notch_factor, shear_notch_factor)
      because: A given notch factor already stands for a notch, and describing that notch replaces a safe estimate
    - law: feature
      inputs: [notch]
      checks: [fatigue]
      when: splined
      because: The notch factor of a spline includes the roughness, and in a weak steel it can be less than that alone
    - {law: worse-size, inputs: [notch_radius], checks: [yield, fatigue], when: "max(axial_yield_rise, yield_rise) > 1",
       because: *constraint}
    - {law: one-load, inputs: [moment_min], when: abs(moment_min) <= abs(moment_max), checks: [fatigue],
       because: &narrows Raising the smaller extreme of a cycle lowers its amplitude or its mean}
    - {law: one-load, inputs: [moment_max], when: abs(moment_max) <= abs(moment_min), checks: [fatigue], because: *narrows}
    - {law: one-load, inputs: [axial_min], when: abs(axial_min) <= abs(axial_max), checks: [fatigue], because: *narrows}
    - {law: one-load, inputs: [axial_max], when: abs(axial_max) <= abs(axial_min), checks: [fatigue], because: *narrows}
    - {law: one-load, inputs: [torque_min], when: abs(torque_min) <= abs(torque_max), checks: [fatigue], because: *narrows}
    - {law: one-load, inputs: [torque_max], when: abs(torque_max) <= abs(torque_min), checks: [fatigue], because: *narrows}
  features:
    - [shoulder_diameter, notch_radius]
    - [groove_diameter, notch_radius]
    - [notch, groove_diameter, groove_width, notch_radius]
  sizes:
    - {input: notch_radius, worse: smaller, when: "given(any of shoulder_diameter, groove_diameter)"}
    - {input: roughness_rz, worse: larger}
  rewordings:
    - name: the torque's extremes as an amplitude and a mean
      when: given(torque_max)
      with: {torque_amplitude: (torque_max - torque_min) / 2, torque_mean: (torque_max + torque_min) / 2}
      remove: [torque_max, torque_min]
    - name: bent and twisted the other way
      with:
        {bending_moment: -bending_moment, moment_max: -moment_min, moment_min: -moment_max, torque: -torque,
         torque_max: -torque_min, torque_min: -torque_max}
      when: not given(any of power, moment_amplitude, torque_amplitude)

examples:
  - name: a rotating shaft at a shoulder
    inputs: &shoulder
      {material: C45 QT, diameter: 40 mm, shoulder_diameter: 48 mm, notch_radius: 2 mm, roughness_rz: 6.3 um,
       bending_moment: 320 N*m, torque: 400 N*m, peak_factor: 2}
    values:
      {ultimate_strength: 613.16 MPa, yield_strength: 410.51 MPa, axial_stress_concentration: 2.1676,
       stress_concentration: 1.9841, shear_stress_concentration: 1.4875, axial_stress_gradient: 1.3002 1/mm,
       stress_gradient: 1.3002 1/mm, shear_stress_gradient: 0.575 1/mm, axial_notch_factor: 1.8991,
       notch_factor: 1.7383, shear_notch_factor: 1.3597, axial_surface_factor: 0.91444, surface_factor: 0.91444,
       shear_surface_factor: 0.9508, axial_endurance_limit: 123.08 MPa, endurance_limit: 149.51 MPa,
       shear_endurance_limit: 116.24 MPa, axial_yield_limit: 451.56 MPa, yield_limit: 517.24 MPa,
       shear_yield_limit: 284.41 MPa, fatigue_safety: 2.5521, yield_safety: 3.3542}
    findings: {fatigue: pass, yield: pass, cracking: skipped}
  - name: a shoulder in bending and torsion
    published: DIN 743 Beiblatt 1 (2024), example 5.2
    source: >
      As the tests of OttoElle/Shaft-Calculator quote it. Its stresses, 500 ± 50 and 100 ± 30 MPa, are turned into
      loads.
    inputs:
      {material: 34CrMo4 QT, diameter: 42 mm, shoulder_diameter: 50 mm, notch_radius: 5 mm, roughness_rz: 5 um,
       rotating: false, moment_max: 4000.5 N*m, moment_min: 3273.1 N*m, torque_max: 1891.1 N*m,
       torque_min: 1018.3 N*m, peak_factor: 1, overload_case: 1, required_safety: 1.2}
    values: {fatigue_safety: 2.62, yield_safety: 1.40}
    findings: {fatigue: pass, yield: pass}
  - name: a keyseat in rotating bending
    published: DIN 743 Beiblatt 1 (2024), example 5.3
    source: As the tests of OttoElle/Shaft-Calculator quote it.
    inputs:
      {material: 42CrMo4 QT, diameter: 50 mm, notch: keyseat, bending_moment: 1200 N*m, torque: 3000 N*m,
       peak_factor: 1.5, overload_case: 1, required_safety: 1.2}
    values: {fatigue_safety: 1.27, yield_safety: 2.57}
    findings: {fatigue: pass, yield: pass}
  - name: an axle with a ring groove
    published: DIN 743 Beiblatt 1 (2024), example 5.4
    source: As the tests of OttoElle/Shaft-Calculator quote it.
    inputs:
      {material: E335, diameter: 76.5 mm, notch: ring-groove, groove_diameter: 80 mm, groove_width: 2.65 mm,
       notch_radius: 0.25 mm, roughness_rz: 25 um, rotating: false, moment_max: 10500 N*m, moment_min: 5500 N*m,
       peak_factor: 1, required_safety: 1.2}
    values: {fatigue_safety: 1.19, yield_safety: 1.66}
    findings: {fatigue: fail, yield: pass}
  - name: a cross hole
    published: Course problem MEL1 2022W
    source: As the tests of hanslhansl/din743 give it.
    inputs:
      {material: E335, stock_size: 80 mm, diameter: 50 mm, hole_diameter: 4 mm, roughness_rz: 25 um,
       bending_moment: 1088.8 N*m, torque: 596.83 N*m, peak_factor: 2}
    values: {fatigue_safety: 1.105, yield_safety: 1.607}
    findings: {fatigue: fail, yield: pass}
  - name: a plain bar at rest, with every load alternating about a compression
    inputs: &plain
      {material: S235, diameter: 30 mm, roughness_rz: 0.5 um, rotating: false, moment_max: 250 N*m,
       moment_min: 150 N*m, torque_max: 120 N*m, torque_min: 40 N*m, axial_max: -5 kN, axial_min: -20 kN,
       peak_factor: 1.5}
    values:
      {ultimate_strength: 360 MPa, yield_strength: 235 MPa, surface_factor: 1, axial_allowed_amplitude: 23.229 MPa,
       allowed_amplitude: 38.347 MPa, shear_allowed_amplitude: 19.378 MPa, fatigue_safety: 0.97516,
       yield_safety: 1.4017}
    findings: {fatigue: fail, yield: fail}
  - name: a mean stress above the yield limit leaves no amplitude
    inputs: {<<: *plain, overload_case: 1, diameter: 18 mm}
    values: {allowed_amplitude: 0 MPa, fatigue_safety: 0}
    findings: {fatigue: fail, yield: fail}
  - name: a hollow, case-hardened shaft with a round groove
    inputs: &groove
      {material: 16MnCr5, hard_surface: true, hardening_factor: 1.2, diameter: 40 mm, bore: 20 mm,
       groove_diameter: 46 mm, notch_radius: 2 mm, roughness_rz: 6.3 um, bending_moment: 220 N*m,
       torque_max: 400 N*m, torque_min: 0 N*m, axial_max: 12 kN, axial_min: 2 kN, peak_factor: 2}
    values:
      {ultimate_strength: 811.96 MPa, yield_strength: 564.31 MPa, axial_stress_concentration: 2.789,
       stress_concentration: 2.4648, shear_stress_concentration: 1.7641, axial_stress_gradient: 1.1449 1/mm,
       stress_gradient: 1.1449 1/mm, shear_stress_gradient: 0.5 1/mm, axial_notch_factor: 2.2983,
       notch_factor: 2.0311, shear_notch_factor: 1.5459, yield_limit: 564.31 MPa, fatigue_safety: 3.4099,
       crack_stress: 302.56 MPa, crack_strength: 1560 MPa}
    findings: {fatigue: pass, yield: pass, cracking: pass}
  - name: that shaft, if the hardening may not reach the groove
    inputs: {<<: *groove, treated_throughout: false}
    values: {notch_factor: 2.2807, total_factor: 2.6875}
  - name: that shaft, hardened but soft at the groove
    inputs: {<<: *groove, material: 16MnCr5 case-hardened, hard_surface: false, stock_size: 150 mm}
    values:
      {ultimate_strength: 600 MPa, yield_strength: 417 MPa, axial_yield_limit: 458.7 MPa, yield_limit: 504.57 MPa,
       shear_yield_limit: 240.76 MPa}
    findings: {yield: pass, cracking: skipped}
  - name: a case-hardening steel that may be soft bar
    inputs: {<<: *groove, material: 20MnCr5, hard_surface: false, stock_size: 140 mm}
    values: {ultimate_strength: 736.53 MPa, yield_strength: 521.71 MPa}
    findings: {fatigue: unknown, yield: unknown}
  - name: a sharp, deep shoulder on a case-hardened pinion shaft
    inputs:
      {<<: *shoulder, material: 18CrNiMo7-6, hard_surface: true, shoulder_diameter: 90 mm, notch_radius: 0.72 mm,
       stock_size: 320 mm}
    values:
      {ultimate_strength: 804 MPa, yield_strength: 569.5 MPa, axial_stress_concentration: 3.7193,
       stress_concentration: 3.1124, shear_stress_concentration: 2.1671, notch_factor: 2.2942}
    findings: {fatigue: pass, cracking: pass}
  - name: a large, deep shoulder with a wide fillet, case-hardened
    inputs:
      {<<: *shoulder, material: 18CrNiMo7-6, hard_surface: true, diameter: 200 mm, shoulder_diameter: 300 mm,
       notch_radius: 40 mm, hardening_factor: 1.1, stock_size: 275 mm}
    values:
      {ultimate_strength: 814.61 MPa, yield_strength: 577.02 MPa, stress_gradient: 0.0575 1/mm,
       axial_stress_concentration: 1.5556, stress_concentration: 1.4423, shear_stress_concentration: 1.2354,
       crack_strength: 1123.3 MPa}
    findings: {fatigue: pass}
  - name: a nitrided shoulder at a jam
    inputs:
      {<<: *shoulder, material: 31CrMoV9, hard_surface: true, stock_size: 280 mm, notch_radius: 1 mm,
       peak_factor: 6}
    values:
      {ultimate_strength: 897.15 MPa, yield_strength: 717.72 MPa, crack_stress: 871.19 MPa, crack_safety: 0.94698}
    findings: {yield: pass, cracking: unknown}
  - name: a nitrided bar with no notch, from the largest stock
    inputs:
      {<<: *plain, material: 31CrMoV9, hard_surface: true, stock_size: 500 mm, temperature: 150 degC,
       speed: 6000 rpm, roughness_rz: 200 um}
    values: {ultimate_strength: 890 MPa, yield_strength: 712 MPa, crack_stress: 189.98 MPa, crack_strength: 635 MPa}
    findings: {fatigue: pass, cracking: pass}
  - name: a shallow shoulder with a wide fillet, off the fit
    inputs:
      {<<: *shoulder, material: S275, shoulder_diameter: 40.4 mm, notch_radius: 1.2 mm, bending_moment: 900 N*m}
    values:
      {ultimate_strength: 410 MPa, yield_strength: 267.76 MPa, axial_stress_concentration: 1.6969,
       stress_concentration: 1.3728, shear_stress_concentration: 1.225, yield_limit: 321.31 MPa}
    findings: {fatigue: unknown, yield: unknown}
  - name: a sharp shoulder whose factor is just below 6, in the cold
    inputs:
      {<<: *shoulder, material: S355, diameter: 60 mm, shoulder_diameter: 90 mm, notch_radius: 0.21 mm,
       temperature: -40 degC}
    values: {ultimate_strength: 470 MPa, yield_strength: 313.55 MPa, stress_concentration: 5.9284}
    findings: {fatigue: pass}
  - name: a sharper shoulder, whose factor is above 6
    inputs: {<<: *shoulder, material: E295, diameter: 60 mm, shoulder_diameter: 90 mm, notch_radius: 0.19 mm}
    values: {ultimate_strength: 470 MPa, yield_strength: 260.55 MPa, stress_concentration: 6.1848}
    findings: {fatigue: unknown, yield: pass}
  - name: a mild shoulder in large stock
    inputs: {<<: *shoulder, material: E360, notch_radius: 5.2 mm, stock_size: 300 mm}
    values:
      {ultimate_strength: 596.3 MPa, yield_strength: 270 MPa, axial_stress_concentration: 1.6666,
       stress_concentration: 1.5295, axial_yield_limit: 283.5 MPa, yield_limit: 340.2 MPa}
  - name: a structural steel in stock just below 300 mm
    inputs: {<<: *shoulder, material: S355, stock_size: 275 mm}
    values: {ultimate_strength: 422.51 MPa, yield_strength: 268.77 MPa}
  - name: a tempered steel in stock just below 300 mm
    inputs: {<<: *shoulder, stock_size: 275 mm}
    values: {ultimate_strength: 475.19 MPa, yield_strength: 284.21 MPa}
  - name: a gentle shoulder, whose support outweighs its concentration
    inputs:
      {<<: *shoulder, material: S235, diameter: 10 mm, shoulder_diameter: 11 mm, notch_radius: 8 mm,
       overload_case: 1}
    values: {stress_concentration: 1.035, notch_factor: 1, yield_limit: 282 MPa, shear_allowed_amplitude: 0 MPa}
  - name: a sharp round groove
    inputs: {<<: *groove, material: C35 QT, hard_surface: false, notch_radius: 0.85 mm, stock_size: 300 mm}
    values:
      {ultimate_strength: 422.1 MPa, yield_strength: 245.1 MPa, stress_concentration: 3.3332,
       yield_limit: 310.05 MPa}
  - name: the widest cross hole, induction-hardened
    inputs: {<<: *plain, material: C60 QT, hard_surface: true, hole_diameter: 9 mm}
    values:
      {ultimate_strength: 789.67 MPa, yield_strength: 526.16 MPa, axial_stress_concentration: 2.7,
       stress_concentration: 1.8864, shear_stress_concentration: 1.4068, axial_stress_gradient: 0.51111 1/mm,
       stress_gradient: 0.57778 1/mm, shear_stress_gradient: 0.32222 1/mm, yield_safety: 1.4392,
       crack_stress: 857.43 MPa}
    findings: {yield: fail}
  - name: two keyseats in a large shaft
    inputs: {<<: *plain, material: 34CrNiMo6 QT, hard_surface: true, diameter: 160 mm, notch: two-keyseats}
    values:
      {ultimate_strength: 888 MPa, yield_strength: 660 MPa, axial_notch_factor: 3.466, notch_factor: 3.466,
       shear_notch_factor: 2.0155, size_factor: 0.8, crack_stress: 8.4995 MPa}
  - name: a press fit on the smallest shaft, of a weak steel
    inputs:
      {<<: *plain, steel_group: structural, reference_ultimate_strength: 330 MPa, reference_yield_strength: 185 MPa,
       diameter: 3 mm, notch: press-fit}
    values:
      {axial_notch_factor: 1.7678, notch_factor: 1.7678, shear_notch_factor: 1.1738, size_factor: 1,
       specimen_diameter: 40 mm}
    findings: {fatigue: fail}
  - name: straight splines in the strongest steel that was tested
    inputs: &spline
      {ultimate_strength: 1200 MPa, yield_strength: 1000 MPa, diameter: 240 mm, notch: straight-spline,
       torque_max: 9 kN*m, torque_min: 0 N*m, peak_factor: 2}
    values:
      {axial_notch_factor: 1.3953, notch_factor: 1.3953, shear_notch_factor: 1.8866, specimen_diameter: 29 mm,
       fatigue_safety: 86.224}
    findings: {fatigue: pass}
  - name: a serration earns no hardening factor
    inputs: {<<: *spline, notch: serration, hardening_factor: 1.05}
    values: {axial_notch_factor: 1.573, notch_factor: 1.573, shear_notch_factor: 1.8866, specimen_diameter: 29 mm}
    findings: {fatigue: unknown}
  - name: hardened involute splines
    inputs: {<<: *spline, notch: involute-spline, hard_surface: true, diameter: 8 mm}
    values:
      {axial_notch_factor: 1.3892, notch_factor: 1.3892, shear_notch_factor: 1.5938, specimen_diameter: 29 mm,
       crack_stress: 570730 MPa}
  - name: a narrow, sharp ring groove in a strong steel
    inputs: &ring
      {ultimate_strength: 1000 MPa, yield_strength: 820 MPa, diameter: 60 mm, notch: ring-groove,
       groove_diameter: 66 mm, groove_width: 2 mm, notch_radius: 0.2 mm, roughness_rz: 6.3 um,
       bending_moment: 500 N*m, peak_factor: 2}
    values:
      {axial_notch_factor: 4.1216, notch_factor: 4.1216, shear_notch_factor: 2.5487, axial_surface_factor: 1.0964,
       surface_factor: 1.0964, shear_surface_factor: 1.0501, yield_limit: 1131.6 MPa}
  - name: a ring groove with a wide radius, in a strong steel
    inputs: {<<: *ring, groove_diameter: 62 mm, groove_width: 1.35 mm, notch_radius: 0.3 mm}
    values: {axial_notch_factor: 3.1944, notch_factor: 2.9124, shear_notch_factor: 2.3831}
  - name: a wide ring groove in a weak steel
    inputs:
      {<<: *ring, ultimate_strength: 330 MPa, yield_strength: 180 MPa, groove_diameter: 62 mm, groove_width: 1.6 mm,
       notch_radius: 0.1 mm}
    values: {axial_notch_factor: 2.6266, notch_factor: 2.39, shear_notch_factor: 2.4199}
  - name: a very strong steel has no cracking strength by default
    inputs: &strong
      {ultimate_strength: 1350 MPa, yield_strength: 1200 MPa, diameter: 260 mm, notch_factor: 1.05,
       roughness_rz: 4 um, bending_moment: 90 kN*m, hardening_factor: 1.05, peak_factor: 2}
    values: {axial_notch_factor: 1.05, notch_factor: 1.05, shear_notch_factor: 1.05, crack_stress: 219.06 MPa}
    findings: {fatigue: unknown, yield: pass, cracking: unknown}
  - name: the strongest steel, with a tested cracking strength
    inputs: {<<: *strong, ultimate_strength: 2000 MPa, hardening_factor: 1, crack_strength: 1500 MPa}
    findings: {fatigue: pass, cracking: pass}
  - name: a steady torque does not fatigue a keyseat
    inputs: {material: C45 QT, diameter: 40 mm, notch: keyseat, torque: 400 N*m, peak_factor: 2}
    findings: {fatigue: pass, yield: pass, unused-input: pass}
  - name: two notches at one section
    inputs: {<<: *groove, notch: keyseat}
    error: two notches
  - name: a peak that comes often is not covered
    inputs: {<<: *shoulder, peak_is_rare: false}
    findings: {yield: unknown}
