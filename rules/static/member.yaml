id: static/member
title: Static strength and buckling of a bar, shaft or strut
about: >
  For a round, rectangular or catalogue section under axial force, bending, shear and torque. It checks the
  stress on both faces and at the neutral axis, and checks the member as a column. A load with a maximum and a
  minimum is checked at the worse of the two. A notch concentrates stress only in a brittle material.
include: [section/member, section/concentration, static/theories, material/hot-yield, section/drawing]
not_covered:
  - >
    Local, torsional and lateral-torsional buckling, and deflection. For an eccentric load, give its moment as
    `bending_moment`.
  - "For a section from a catalogue: warping, and the point where the web meets a flange."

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
  braced: {about: Braced against buckling, kind: property, default: false}
  effective_length:
    symbol: l_e
    unit: mm
    about: Effective length. The length of a pin-ended column that buckles at the same force.
    kind: property
    plausible: [0.01 mm, 1000 m]
    above: 0 mm
    optional: true
    hint: "The member is in compression. Give it, or write `braced: true` if the member cannot buckle."
  temperature:
    symbol: \vartheta
    unit: degC
    about: >
      Working temperature. Above 50 °C, a check passes only if it has enough margin for the loss of strength.
    kind: property
    plausible: [-273 degC, 2000 degC]
    above: -273.15 degC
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
  euler_formula: {of: [ratio], is: area * pi**2 * elastic_modulus / ratio**2}
  round_gyration: {of: [outer, inner], is: sqrt(outer**2 + inner**2) / 4}
  flat_gyration: {of: [side], is: side / sqrt(12)}
  bears_heat:
    about: >
      True if the temperature cannot change the verdict. Strength and stiffness are both taken to fall as the
      yield strength of steel does, which is the same as requiring a higher safety factor.
    source: This project's own limit
    of: [safety, hot_safety]
    is: >
      not given(temperature) or temperature <= 50 degC or safety < required_safety
      or (material_class in ['steel', 'cast-iron'] and temperature <= 400 degC and hot_safety >= hot_required_safety)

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

  may_buckle:
    about: Unbraced and in compression. The member is then checked as a column.
    is: axial_min < 0 and not braced
  gyration_radius:
    symbol: k
    unit: mm
    about: Minimum radius of gyration
    kind: property
    plausible: [0.001 mm, 10 m]
    settable: true
    above: 0 mm
    select: section
    options: {round: "round_gyration(diameter, bore)", rectangle: flat_gyration(short_side), given: required}
  bending_gyration_radius:
    symbol: k_b
    unit: mm
    about: >
      Radius of gyration in the plane of bending. For a catalogue section, the default is the minimum radius
      of gyration.
    kind: property
    plausible: [0.001 mm, 10 m]
    settable: true
    at_least: gyration_radius
    when: may_buckle
    is: if(section == 'rectangle', flat_gyration(height), gyration_radius)
  euler_force:
    symbol: P_e
    unit: N
    about: Euler load in the plane of bending
    is: euler_formula(effective_length / bending_gyration_radius)
    source: Shigley 9e, chapter 4
  bending_amplification:
    symbol: A_b
    about: Moment amplification factor. It is found at the axial force times the required safety factor.
    when: may_buckle
    cases:
      - when: required_safety * abs(axial_min) < euler_force
        is: sec(pi / 2 * sqrt(required_safety * abs(axial_min) / euler_force))
      - otherwise: inf
    source: Shigley 9e, chapter 4, the secant formula
  slenderness: {symbol: s, about: Slenderness ratio, is: effective_length / gyration_radius}
  crushing_strength:
    symbol: S_c
    unit: MPa
    about: Strength of a short column. A short column is crushed before it buckles.
    when: given(effective_length)
    cases:
      - {when: brittle, is: compressive_strength}
      - otherwise: if(given(compressive_yield_strength), min(yield_strength, compressive_yield_strength), yield_strength)
  transition_slenderness:
    symbol: s_1
    about: Transition slenderness. Johnson's parabola meets Euler's curve at this slenderness.
    is: sqrt(2 * pi**2 * elastic_modulus / crushing_strength)
    source: Shigley 9e, chapter 4
  critical_force:
    symbol: P_{cr}
    unit: N
    about: Critical buckling load
    cases:
      - when: slenderness >= transition_slenderness
        is: euler_formula(slenderness)
        source: Shigley 9e, chapter 4, Euler's formula
      - otherwise: area * (crushing_strength - (crushing_strength * slenderness / (2 * pi))**2 / elastic_modulus)
        source: Shigley 9e, chapter 4, Johnson's formula
  buckling_safety:
    symbol: n_b
    about: Safety factor against buckling
    when: axial_min < 0
    is: critical_force / abs(axial_min)
  hot_required_safety:
    symbol: n_{d,hot}
    about: >
      Required safety factor, raised for temperature. A part that reaches it at room temperature has the
      required safety factor when hot.
    when: given(temperature) and 50 degC < temperature <= 400 degC and material_class in ['steel', 'cast-iron']
    is: required_safety / hot_yield[temperature].ratio
    source: This project's own limit

constraints:
  - when: section != 'given' and given(gyration_radius)
    require: within_shape(gyration_radius, if(section == 'round', round_gyration(diameter, bore), flat_gyration(long_side)))
    message: "`gyration_radius` ({gyration_radius}) is more than a {section} section of these sizes has"
    mend: "Check it and its unit. For another shape, write `section: given`."
    concerns: [gyration_radius]

checks:
  strength:
    override: Names the critical point, and allows for the temperature.
    valid: bears_heat(static_safety, at(static_safety, required_safety = hot_required_safety))
    unknown: >
      The strengths are those at room temperature, and may not hold at {temperature}. Give this rule set the
      hot strengths and modulus, and give the temperature only to the other rule sets, as in
      `fatigue/member:temperature`
    message: Safety factor {static_safety} ({theory}, {critical_point}), needs {required_safety}
    source: Shigley 9e, chapters 3 and 5
    concerns: [diameter, height]
  buckling:
    title: Column buckling
    when: may_buckle
    skipped: the member is braced, or not in compression
    require: buckling_safety >= required_safety
    valid: bears_heat(buckling_safety, buckling_safety)
    unknown: >
      The strengths are those at room temperature, and may not hold at {temperature}. Give this rule set the
      hot strengths and modulus, and give the temperature only to the other rule sets, as in
      `fatigue/member:temperature`
    message: Buckling safety factor {buckling_safety}, needs {required_safety}
    advice: Brace the member, fix its ends, or use a wider section such as a tube.
    source: Shigley 9e, chapter 4
    concerns: [effective_length]

notes:
  - when: may_buckle and peak_moment != 0
    message: >
      The column's deflection multiplies its bending stress by {bending_amplification}, at {required_safety}
      times the axial force. The Euler load in that plane is {euler_force}.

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

report:
  headings:
    Section: []
    Notch:
      [notch, shoulder_diameter, groove_diameter, notch_radius, stress_concentration, axial_concentration,
       shear_concentration]
    Stresses: [shear_force, axial_stress, bending_stress, torsion_stress, transverse_stress]
    Strength: [theory, required_safety, temperature, strength]
    Buckling: [effective_length, buckling]
  helpers: [points.centre, points.radius, may_buckle]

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
