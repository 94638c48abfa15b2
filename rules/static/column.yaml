id: static/column
title: A member in compression as a column
part: true
include: [section/member, static/heat]

inputs:
  braced: {about: Braced against buckling, kind: property, default: false}
  effective_length:
    symbol: l_e
    unit: mm
    about: >
      Effective length. The length of a pin-ended column that buckles at the same force. For a flat bar in
      bending, it is the length between the supports that stop it from tipping.
    kind: property
    plausible: [0.01 mm, 1000 m]
    above: 0 mm
    optional: true
    hint: "The member is in compression. Give it, or write `braced: true` if the member cannot buckle."

functions:
  euler_formula: {of: [ratio], is: area * pi**2 * elastic_modulus / ratio**2}
  round_gyration: {of: [outer, inner], is: sqrt(outer**2 + inner**2) / 4}
  flat_gyration: {of: [side], is: side / sqrt(12)}

formulas:
  may_be_brittle:
    about: Ductility unknown. True under a theory of fracture, if the spec does not say whether the part is brittle.
    is: >
      theory in ['max-normal', 'brittle-coulomb-mohr', 'modified-mohr']
      and not given(any of material, elongation) and not brittle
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

constraints:
  - when: section != 'given' and given(gyration_radius)
    require: within_shape(gyration_radius, if(section == 'round', round_gyration(diameter, bore), flat_gyration(long_side)))
    message: "`gyration_radius` ({gyration_radius}) is more than a {section} section of these sizes has"
    mend: "Check it and its unit. For another shape, write `section: given`."
    concerns: [gyration_radius]

checks:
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
    also_valid:
      - valid: not may_be_brittle or buckling_safety < required_safety or at(buckling_safety, brittle = true) >= required_safety
        unknown: >
          The column passes only if its material is ductile, but the `theory` is one for brittle fracture. Give
          `elongation`, which is below 5 % for a brittle material
    message: Buckling safety factor {buckling_safety}, needs {required_safety}
    advice: Brace the member, fix its ends, or use a wider section such as a tube.
    source: Shigley 9e, chapter 4
    concerns: [effective_length]

notes:
  - when: may_buckle and peak_moment != 0
    message: >
      The column's deflection multiplies its bending stress by {bending_amplification}, at {required_safety}
      times the axial force. The Euler load in that plane is {euler_force}.

laws:
  sizes:
    - {input: effective_length, worse: larger, when: may_buckle}
