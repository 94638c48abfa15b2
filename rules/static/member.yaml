id: static/member
title: Static strength and buckling of a bar, shaft or strut
about: >
  For a round, rectangular or catalogue section under axial force, bending, shear and torque. It checks the
  stress on both faces and at the neutral axis, and checks the member as a column. It screens a thin tube for
  local buckling, and a deep flat bar for lateral buckling. A load with a maximum and a minimum is checked at
  the worse of the two. A notch concentrates stress only in a brittle material.
include: [section/member, section/concentration, static/theories, static/column, static/screens, section/drawing]
not_covered:
  - Torsional buckling and deflection. For an eccentric load, give its moment as `bending_moment`.
  - "For a section from a catalogue: local and lateral buckling, warping, and the point where the web meets a flange."

inputs:
  shear_force: {symbol: V, unit: N, about: Transverse shear force, kind: load, default: 0 N}
  shear_area:
    symbol: A_v
    unit: mm^2
    about: >
      Shear area. For a catalogue section, the shear force divided by this area is the peak shear stress. It
      is often the area of the web.
    kind: property
    plausible: [1e-4 mm^2, 100 m^2]
    above: 0 mm^2
    at_most: area
    optional: true

rows:
  points:
    about: Checked points of the section
    settable: false
    columns:
      place: {about: Location, choices: [stretched-face, squeezed-face, neutral-axis]}
      axial: {symbol: "\\sigma_{nx}", unit: MPa, about: Nominal stress from the axial force}
      bending: {symbol: "\\sigma_{nb}", unit: MPa, about: Nominal stress from bending}
      shear: {symbol: \tau_n, unit: MPa, about: Nominal shear stress}
    table:
      - {place: "'stretched-face'", axial: axial_stress_from(axial_max), bending: amplified_stress, shear: torsion_stress}
      - {place: "'squeezed-face'", axial: axial_stress_from(axial_min), bending: -amplified_stress, shear: torsion_stress}
      - {place: "'neutral-axis'", axial: axial_stress_from(axial_max), bending: 0, shear: torsion_stress + transverse_stress}
      - when: axial_min != axial_max
        place: "'neutral-axis'"
        axial: axial_stress_from(axial_min)
        bending: 0
        shear: torsion_stress + transverse_stress

functions:
  concentrated:
    about: >
      Applies a stress concentration factor to a stress in a brittle material. Otherwise the factor is not
      read, so the range of its fit cannot affect the check.
    of: [factor, stress]
    is: if(brittle and stress != 0, factor * stress, stress)

formulas:
  axial_stress:
    symbol: \sigma_x
    unit: MPa
    about: Nominal axial stress. Tension is positive. If the force cycles, its larger extreme is used.
    is: axial_stress_from(if(abs(axial_max) >= abs(axial_min), axial_max, axial_min))
  bending_stress:
    symbol: \sigma_b
    unit: MPa
    about: Nominal bending stress
    is: stress_from(peak_moment, bending_modulus)
    source: Shigley 9e, chapter 3
  torsion_stress:
    symbol: \tau_t
    unit: MPa
    about: Nominal torsion stress
    is: stress_from(max(abs(torque_max), abs(torque_min)), torsion_modulus)
    source: Shigley 9e, chapter 3
  transverse_stress:
    symbol: \tau_v
    unit: MPa
    about: Transverse shear stress at the neutral axis
    select: section
    options:
      round: 4 / 3 * (diameter**2 + diameter * bore + bore**2) / (diameter**2 + bore**2) * abs(shear_force) / area
      rectangle: 3 / 2 * abs(shear_force) / area
      given: stress_from(abs(shear_force), shear_area)
    source: Shigley 9e, chapter 3
  amplified_stress:
    symbol: \sigma_{b,c}
    unit: MPa
    about: Amplified bending stress. It includes the bending that the deflection of a column adds.
    is: if(may_buckle and peak_moment != 0, bending_amplification * bending_stress, bending_stress)

  points.normal: {symbol: \sigma_n, unit: MPa, about: Nominal normal stress, is: points.axial + points.bending}
  points.centre:
    symbol: \sigma_c
    unit: MPa
    about: Centre of Mohr's circle
    is: (concentrated(axial_concentration, points.axial) + concentrated(stress_concentration, points.bending)) / 2
  points.radius:
    symbol: \tau_r
    unit: MPa
    about: Radius of Mohr's circle
    is: hypot(points.centre, concentrated(shear_concentration, points.shear))
    source: Shigley 9e, chapter 3
  # Above the Euler load the bending is infinite. The `if` keeps the other stress from being inf − inf.
  points.greatest:
    symbol: \sigma_A
    unit: MPa
    about: Maximum principal stress
    is: if(points.centre > -inf, points.centre + points.radius, 0)
  points.least:
    symbol: \sigma_B
    unit: MPa
    about: Minimum principal stress
    is: if(points.centre < inf, points.centre - points.radius, 0)
  points.usage:
    symbol: u
    about: Reciprocal of the safety factor
    is: by_theory(points.greatest, 0 MPa, points.least)
    valid: covers_yield(points.usage, distortion_stress(points.greatest, 0 MPa, points.least))
    valid_for: >
      since a theory of fracture does not hold for a ductile part that yields first. Choose a `theory` of
      yield
    source: Shigley 9e, chapter 5
  static_safety:
    symbol: n_s
    about: Static safety factor. The lowest of all the checked points.
    is: 1 / max(points.usage)
    valid: not given(hole_diameter) or (peak_moment == 0 and torsion_stress == 0 and shear_force == 0)
    valid_for: since a bar with a hole is covered only under axial load
  critical_point: {about: Critical point, is: "at_max(points.place, points.usage)"}
  principal_1:
    symbol: \sigma_1
    unit: MPa
    about: Maximum principal stress at the critical point
    is: at_max(points.greatest, points.usage)
  principal_2:
    symbol: \sigma_2
    unit: MPa
    about: Middle principal stress. It is zero, since the surface is free.
    is: 0 MPa
  principal_3:
    symbol: \sigma_3
    unit: MPa
    about: Minimum principal stress at the critical point
    is: at_max(points.least, points.usage)


checks:
  strength:
    override: Names the critical point, and allows for the temperature.
    valid: bears_heat(static_safety, at(static_safety, required_safety = hot_required_safety))
    unknown: >
      The strengths are those at room temperature, and may not hold at {temperature}. Give this rule set the
      hot strengths and modulus, and give the temperature only to the other rule sets, as in
      `fatigue/member:temperature`
    also_valid:
      - valid: not may_be_brittle or static_safety < required_safety or at(static_safety, brittle = true) >= required_safety
        unknown: >
          The part passes only if its material is ductile, but the `theory` is one for brittle fracture. Give
          `elongation`, which is below 5 % for a brittle material
    message: Safety factor {static_safety} ({theory}, {critical_point}), needs {required_safety}
    source: Shigley 9e, chapters 3 and 5
    concerns: [diameter, height]

notes:
  - when: >
      brittle and given(any of axial_concentration, shear_concentration)
      and not (notch_described or given(stress_concentration))
      and (peak_moment != 0
      or axial_stress != 0 and not given(axial_concentration)
      or torsion_stress + transverse_stress != 0 and not given(shear_concentration))
    message: >
      The notch has a factor for only some kinds of stress, so the others are taken as unnotched. Give
      `stress_concentration`, which applies to them.
  - when: >
      brittle and given(shoulder_diameter) and not given(shoulder_fit)
      and at(static_safety, shoulder_fit = 'tipton') < required_safety <= static_safety
    message: >
      The strength check passes with the handbook's charts for the shoulder, but would fail with Tipton's fits,
      which are closer to finite-element results. Write `shoulder_fit: tipton` or `shoulder_fit: handbook`.

disregards:
  - inputs:
      [notch, shoulder_diameter, groove_diameter, notch_radius, stress_concentration, axial_concentration,
       shear_concentration, notch_factor, axial_notch_factor, shear_notch_factor]
    when: not brittle
    because: Under a static load, a ductile part yields at a notch and loses no strength
  - inputs: [notch_factor, axial_notch_factor, shear_notch_factor]
    when: notch_described or given(stress_concentration)
    because: A static load uses the full stress concentration factor, which is known
  - inputs: [notch_radius]
    when: >
      not given(notch) and
      (given(hole_diameter) or given(stress_concentration) or given(axial_concentration) or given(shear_concentration))
    because: A static load uses the full stress concentration factor, for any radius
  - inputs: [stress_concentration]
    when: peak_moment == 0
    because: There is no bending stress for this factor to raise
  - inputs: [axial_concentration, axial_notch_factor]
    when: axial_max == 0 and axial_min == 0
    because: There is no axial stress for this factor to raise
  - inputs: [shear_concentration, shear_notch_factor]
    when: torque_max == 0 and torque_min == 0 and shear_force == 0
    because: There is no shear stress for this factor to raise

laws:
  exceptions:
    - law: one-load
      inputs: [axial_force, axial_max, axial_min, axial_force_mean]
      checks: [strength]
      when: theory not in ['von-mises', 'tresca'] and bending_stress + torsion_stress + transverse_stress > 0
      because: >
        If the strengths in tension and compression differ, an axial force can relieve the side that the other
        loads would break first
  rewordings:
    - name: the moment, torque and shear reversed
      with: {bending_moment: -bending_moment, torque: -torque, shear_force: -shear_force}
      when: not given(any of power, torque_max, torque_amplitude, moment_max, moment_amplitude)

report:
  results: [von_mises_stress, max_shear, critical_force]
  inputs:
    Geometry: [braced]
  headings:
    Section: []
    Notch:
      [notch, shoulder_diameter, groove_diameter, notch_radius, stress_concentration, axial_concentration,
       shear_concentration]
    Stresses: [shear_force, axial_stress, bending_stress, torsion_stress, transverse_stress]
    Strength: [theory, required_safety, temperature, strength]
    Buckling: [effective_length, buckling, local-buckling, lateral-buckling]
  helpers: [points.centre, points.radius, may_buckle, may_be_brittle]

examples:
  - name: A shaft in bending and torsion
    inputs:
      {material: AISI 1045 CD, diameter: 30 mm, bending_moment: 400 N*m, torque: 300 N*m, shear_force: 2 kN}
    values:
      {bending_stress: 150.9 MPa, torsion_stress: 56.588 MPa, transverse_stress: 3.7726 MPa,
       static_safety: 2.9454}
    findings: {strength: pass}
  - name: A short rectangular strut
    inputs:
      {material: AISI 1020 HR, section: rectangle, width: 40 mm, height: 25 mm, axial_force: -80 kN,
       shear_force: 3 kN, effective_length: 500 mm}
    values:
      {axial_stress: -80 MPa, transverse_stress: 4.5 MPa, static_safety: 2.6126, critical_force: 184100 N}
    findings: {strength: pass, buckling: pass}
  - name: A notched iron rod whose lesser extreme governs
    inputs:
      {material: ASTM A48 class 30, diameter: 30 mm, axial_max: 40 kN, axial_min: -90 kN,
       stress_concentration: 1.8, torque: 100 N*m, effective_length: 300 mm}
    values: {axial_stress: -127.32 MPa, static_safety: 1.906, critical_force: 369420 N}
    findings: {strength: pass, buckling: pass}
  - name: Short tube governed by shear
    inputs:
      {material: AISI 1020 HR, diameter: 40 mm, bore: 32 mm, shear_force: 15 kN, bending_moment: 150 N*m,
       torque: 200 N*m, axial_force: -5 kN, braced: true}
    values:
      {bending_stress: 40.436 MPa, torsion_stress: 26.957 MPa, transverse_stress: 65.775 MPa,
       static_safety: 1.3044}
    findings: {strength: fail, buckling: skipped}
  - name: Slender strut
    inputs: {material: AISI 1018 CD, diameter: 20 mm, axial_force: -10 kN, effective_length: 1200 mm}
    values: {static_safety: 11.624, critical_force: 11143 N}
    findings: {strength: pass, buckling: fail}
  - name: A strut with no length
    inputs: {material: AISI 1020 HR, diameter: 20 mm, axial_force: -5 kN}
    error: "`effective_length` is missing"
  - name: A strut that also bends
    inputs:
      {material: AISI 1018 CD, diameter: 30 mm, effective_length: 1550 mm, bending_moment: 500 N*m,
       axial_force: -12 kN}
    values: {euler_force: 33811 N, bending_amplification: 2.427, static_safety: 0.77932, principal_2: 0 MPa}
    findings: {strength: fail, buckling: pass}
  - name: A bent strut past Euler's force at the required factor
    inputs:
      {material: AISI 1018 CD, diameter: 30 mm, effective_length: 1550 mm, bending_moment: 500 N*m,
       axial_force: -24 kN}
    values: {bending_amplification: inf, static_safety: 0}
    findings: {strength: fail, buckling: fail}
  - name: A flat strut bent about its strong axis
    inputs:
      {material: 42CrMo4 QT, section: rectangle, width: 25 mm, height: 60 mm, effective_length: 1500 mm,
       axial_force: -40 kN, bending_moment: 3 kN*m, torque: 500 N*m}
    values:
      {yield_strength: 650 MPa, euler_force: 4.086e5 N, bending_amplification: 1.2132, critical_force: 70938 N,
       static_safety: 2.2977}
    findings: {strength: pass, buckling: pass}
  - name: A column from a catalogue
    inputs:
      {material: ASTM A36, section: given, area: 5890 mm^2, gyration_radius: 51 mm, effective_length: 4 m,
       axial_force: -600 kN}
    values: {critical_force: 1.1954e6 N, static_safety: 2.4542}
    findings: {strength: pass, buckling: pass}
  - name: A beam from a catalogue
    inputs:
      {material: ASTM A36, section: given, bending_modulus: 194000 mm^3, torsion_modulus: 8200 mm^3,
       shear_area: 1000 mm^2, bending_moment: 15 kN*m, torque: 100 N*m, shear_force: 60 kN}
    values: {bending_stress: 77.32 MPa, transverse_stress: 60 MPa, static_safety: 1.9993}
    findings: {strength: pass}
  - name: A shoulder in a brittle part
    inputs:
      {material: ASTM A48 class 30, diameter: 40 mm, shoulder_diameter: 60 mm, notch_radius: 1 mm,
       bending_moment: 600 N*m, axial_force: 20 kN, torque: 200 N*m}
    values: {stress_concentration: 2.7408, static_safety: 0.69037}
    findings: {strength: fail}
  - name: A ductile bar loses only the area of its hole
    inputs:
      {material: S355, section: rectangle, width: 60 mm, height: 20 mm, hole_diameter: 22 mm,
       axial_force: 150 kN}
    values: {net_area: 760 mm^2, static_safety: 1.748}
    findings: {strength: pass}
  - name: A bar with a hole that also bends
    inputs:
      {material: ASTM A36, section: rectangle, width: 60 mm, height: 20 mm, hole_diameter: 22 mm,
       bending_moment: 100 N*m}
    findings: {strength: unknown}
  - name: Stock thicker than the last band
    inputs: {material: S355, diameter: 160 mm, bending_moment: 10 kN*m}
    findings: {strength: unknown}
  - name: Typed strengths of grey iron keep the notch
    inputs:
      {ultimate_strength: 31 ksi, compressive_strength: 109 ksi, diameter: 1 in, bending_moment: 1500 lbf*in,
       stress_concentration: 1.68}
    values: {static_safety: 1.2077}
    findings: {strength: fail}
  - name: A notched part that may be brittle
    inputs: &unsure
      {ultimate_strength: 600 MPa, compressive_strength: 900 MPa, theory: modified-mohr, diameter: 20 mm,
       bending_moment: 250 N*m, stress_concentration: 1.7}
    values: {static_safety: 1.885}
    findings: {strength: unknown}
  - name: The same part with its elongation
    inputs: {<<: *unsure, elongation: 12 %}
    findings: {strength: pass}
  - name: The same part with a notch that is harmless either way
    inputs: {<<: *unsure, stress_concentration: 1.2}
    findings: {strength: pass}
  - name: A column that would be crushed sooner if it is brittle
    inputs:
      {ultimate_strength: 600 MPa, yield_strength: 500 MPa, compressive_strength: 400 MPa, theory: max-normal,
       diameter: 20 mm, effective_length: 300 mm, axial_force: -75 kN}
    findings: {strength: pass, buckling: unknown}
  - name: A thin tube that crumples
    inputs: &tube
      {yield_strength: 355 MPa, diameter: 600 mm, bore: 598 mm, axial_force: -380 kN, effective_length: 2 m}
    values: {local_buckling_stress: 169.13 MPa, local_buckling_usage: 1.7909}
    findings: {strength: pass, buckling: pass, local-buckling: unknown}
  - name: A thin tube under every load
    inputs:
      {yield_strength: 355 MPa, diameter: 220 mm, bore: 216 mm, axial_force: -40 kN, bending_moment: 8 kN*m,
       torque: 3 kN*m, shear_force: 20 kN, effective_length: 6 m}
    values: {local_buckling_stress: 308.18 MPa, local_bending_strength: 621 MPa, local_buckling_usage: 0.92691}
    findings: {local-buckling: pass}
  - name: A pull steadies a thin tube in bending
    inputs: {<<: *tube, axial_force: 50 kN, bending_moment: 20 kN*m, braced: true}
    values: {local_buckling_usage: 0.39484}
    findings: {local-buckling: pass}
  - name: A tube that is only just thin
    inputs: {yield_strength: 355 MPa, diameter: 130 mm, bore: 126 mm, torque: 1 kN*m}
    findings: {local-buckling: pass}
  - name: A thin tube with no yield strength
    inputs:
      {ultimate_strength: 400 MPa, compressive_strength: 600 MPa, theory: max-normal, diameter: 600 mm, bore: 598 mm,
       axial_force: -380 kN, braced: true}
    findings: {strength: pass, local-buckling: unknown}
  - name: A tube that is not quite thin
    inputs: {yield_strength: 355 MPa, diameter: 126 mm, bore: 122 mm, torque: 1 kN*m}
    findings: {local-buckling: skipped}
  - name: A deep flat bar that tips over
    inputs: &flat
      {yield_strength: 355 MPa, section: rectangle, width: 8 mm, height: 120 mm, bending_moment: 3 kN*m,
       effective_length: 2 m}
    values: {lateral_buckling_stress: 104.88 MPa}
    findings: {strength: pass, lateral-buckling: unknown}
  - name: The same bar braced
    inputs: {<<: *flat, braced: true}
    findings: {lateral-buckling: skipped}
  - name: A deep flat bar that is also a strut
    inputs: &flat_strut {<<: *flat, bending_moment: 850 N*m, axial_force: -950 N}
    values: {lateral_buckling_usage: 0.94582}
    findings: {lateral-buckling: pass}
  - name: The same strut when it is hot
    inputs: {<<: *flat_strut, temperature: 100 degC}
    findings: {strength: pass, lateral-buckling: unknown}
  - name: A flat lever of no stated length
    inputs: {yield_strength: 355 MPa, section: rectangle, width: 10 mm, height: 100 mm, bending_moment: 3 kN*m}
    values: {lateral_buckling_stress: 393.3 MPa}
    findings: {lateral-buckling: pass}
  - name: A round Euler column
    published: Shigley 9e, page 187, example 4-17
    tolerance: 1 %
    inputs:
      {yield_strength: 500 MPa, elastic_modulus: 207 GPa, axial_force: -22 kN, effective_length: 1.5 m,
       diameter: 37.48 mm}
    values: {critical_force: 88000 N, transition_slenderness: 90.4}
  - name: A slender round column
    published: Faires, solutions to problem 334
    tolerance: 1 %
    inputs:
      {yield_strength: 48 ksi, elastic_modulus: 30000 ksi, axial_force: -10 kip, diameter: 1.507 in,
       effective_length: 50 in}
    values: {buckling_safety: 3}
  - name: A column near the transition
    published: Faires, solutions to problem 334
    tolerance: 1 %
    inputs:
      {yield_strength: 150 ksi, elastic_modulus: 30000 ksi, axial_force: -10 kip, diameter: 1.0657 in,
       effective_length: 25 in}
    values: {buckling_safety: 3, transition_slenderness: 62.83}
  - name: A slender hot-rolled rod
    published: Mott 6e, problem 6-1
    tolerance: 1 %
    inputs: {material: AISI 1040 HR, diameter: 0.75 in, effective_length: 32 in, axial_force: -1000 lbf}
    values: {critical_force: 19972.5 N, transition_slenderness: 119}
  - name: An eccentric load on a tube from its properties
    published: eCourses, Mechanics, section 9.3, the case study of the secant formula (ecoursesbook.com)
    inputs:
      {yield_strength: 36 ksi, elastic_modulus: 29000 ksi, section: given, area: 4.515 in^2,
       gyration_radius: 2.035 in, bending_modulus: 6.233 in^3, effective_length: 720 in, axial_force: -5 kip,
       bending_moment: 15 kip*in, required_safety: 1}
    values: {bending_amplification: 2.175}
  - name: A hole of half the width in cast iron
    published: A textbook's chart, as read for example 5.1 in FOSSEE/Scilab-TBC-Uploads, book 764
    inputs:
      {material_class: cast-iron, ultimate_strength: 200 MPa, compressive_strength: 720 MPa, section: rectangle,
       width: 30 mm, height: 9 mm, hole_diameter: 15 mm, axial_force: 5 kN}
    values: {axial_concentration: 2.16}
  - name: A short tube as a column
    inputs:
      {material: AISI 1018 CD, diameter: 40 mm, bore: 32 mm, effective_length: 900 mm, axial_force: -50 kN}
    values: {gyration_radius: 12.806 mm, critical_force: 1.2995e5 N}
    findings: {strength: pass, buckling: pass}
  - name: A square bar in torsion
    inputs: {material: AISI 1018 CD, section: rectangle, width: 20 mm, height: 20 mm, torque: 150 N*m}
    values: {torsion_stress: 90 MPa, static_safety: 2.3736}
    findings: {strength: pass}
  - name: A warm tie rod needs no margin
    inputs: &tie_rod {material: AISI 1018 CD, diameter: 20 mm, axial_force: 77 kN, temperature: 50 degC}
    findings: {strength: pass}
  - name: A little warmer, it lacks the margin
    inputs: {<<: *tie_rod, temperature: 52 degC}
    findings: {strength: unknown}
  - name: With less load it has the margin
    inputs: {<<: *tie_rod, temperature: 52 degC, axial_force: 40 kN}
    findings: {strength: pass}
  - name: The hottest that the method covers
    inputs: {<<: *tie_rod, temperature: 400 degC, axial_force: 40 kN}
    findings: {strength: pass}
  - name: A torsion modulus that is all the section has
    inputs: {material: AISI 1018 CD, diameter: 20 mm, torsion_modulus: 1570 mm^3, torque: 50 N*m}
    findings: {strength: pass}
