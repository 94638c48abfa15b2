# The including file defines `active_coils`.
id: spring/coil
title: The coil of a helical spring, and its fatigue
part: true
include: [spring/winding, spring/forces, fatigue/failure-lines, report/references]
not_covered:
  - Temperature, corrosion and relaxation; wire that is not round; conical and variable-pitch springs.
  - The cycle from one load case to another. Give `force_max` and `force_min` in one case.
  - Impact, side loads, and the bending in a steeply pitched coil.
  - >
    A finite fatigue life. Zimmerli's endurance point is for infinite life, and is used for stainless wire
    too.

inputs:
  curvature:
    about: Formula for the curvature factor
    kind: option
    choices: [wahl, bergstrasser]
    default: wahl
  criterion:
    about: Mean-stress criterion. It says how the mean stress lowers the allowable amplitude.
    kind: option
    choices: [goodman, gerber, sines]
    default: goodman

functions:
  nominal_stress:
    about: The torsional stress in the wire, with no correction for curvature
    source: Shigley 9e, chapter 10
    of: [force]
    is: 8 * force * mean_diameter / (pi * wire_diameter**3)
  by_criterion:
    about: The fatigue safety factor along the load line from the origin
    of: [amplitude, mean, endurance, strength]
    select: criterion
    options:
      goodman: straight_line(amplitude, mean, endurance, strength)
      gerber: parabola(amplitude, mean, endurance, strength)
      sines: endurance / amplitude
  allowed_share:
    about: The allowable amplitude at a mean shear stress, divided by that at zero mean stress
    of: [mean]
    select: criterion
    options: {goodman: 1 - mean / shear_strength, gerber: 1 - (mean / shear_strength)**2, sines: 1}

formulas:
  curvature_factor:
    symbol: K
    about: Curvature factor. It also includes the direct shear.
    select: curvature
    options:
      wahl: (4 * spring_index - 1) / (4 * spring_index - 4) + 0.615 / spring_index
      bergstrasser: (4 * spring_index + 2) / (4 * spring_index - 3)
    source: Shigley 9e, chapter 10
  allowable_fraction:
    symbol: k_\tau
    about: Allowable stress fraction. The allowable shear stress divided by the tensile strength.
    kind: property
    settable: true
    above: 0
    at_most: 1
    is: wires[wire].as_wound
  allowable_shear:
    symbol: S_{sy}
    unit: MPa
    about: Allowable shear stress
    is: allowable_fraction * ultimate_strength
  rate_of_one_coil:
    symbol: k_1
    unit: N/mm
    about: Spring rate of one coil
    is: shear_modulus * wire_diameter**4 / (8 * mean_diameter**3)
    source: Shigley 9e, chapter 10
  coil_rate:
    symbol: k_c
    unit: N/mm
    about: Spring rate of the coils. A given `spring_rate` is compared with it.
    when: given(spring_rate)
    is: rate_of_one_coil / active_coils
  spring_rate:
    symbol: k
    unit: N/mm
    about: Spring rate. If the spec gives it and no number of coils, the coils are calculated from it.
    kind: property
    plausible: [1e-6 N/mm, 1e6 N/mm]
    settable: true
    above: 0 N/mm
    is: rate_of_one_coil / active_coils
    source: Shigley 9e, chapter 10
  working_rate:
    symbol: k
    unit: N/mm
    about: >
      Spring rate used. A given rate must be within 10 % of that of the coils, which is this project's own limit.
    is: spring_rate
    valid: not given(spring_rate) or abs(spring_rate - coil_rate) <= 0.1 * coil_rate
    valid_for: >
      since `spring_rate` is more than 10 % from the rate of these coils. Check the sizes and the number of
      coils, or remove `spring_rate`

  shear_amplitude:
    symbol: \tau_a
    unit: MPa
    about: Stress amplitude
    is: curvature_factor * nominal_stress(force_amplitude)
  mean_shear: {symbol: \tau_m, unit: MPa, about: Mean stress, is: curvature_factor * nominal_stress(mean_force)}
  shear_strength:
    symbol: S_{su}
    unit: MPa
    about: Shear strength of the wire
    when: cycled
    is: 0.67 * ultimate_strength
    source: Shigley 9e, chapter 10
  endurance_amplitude:
    symbol: S_{sa}
    unit: MPa
    about: Zimmerli's endurance amplitude. It is for steel wire up to 10 mm.
    when: cycled
    is: if(peened, 398 MPa, 241 MPa)
    valid: wires[wire].metal != 'bronze' and wire_diameter <= 10 mm
    valid_for: which covers only steel wire up to 10 mm. Give `shear_endurance_limit` from tests
    source: Shigley 9e, chapter 10
  endurance_mean:
    symbol: S_{sm}
    unit: MPa
    about: Zimmerli's mean stress. The mean stress at which the endurance amplitude was measured.
    when: cycled
    is: if(peened, 534 MPa, 379 MPa)
    source: Shigley 9e, chapter 10
  shear_endurance_limit:
    symbol: S_{se}
    unit: MPa
    about: Fully reversed endurance limit in shear
    kind: property
    plausible: [1 MPa, 2 GPa]
    settable: true
    above: 0 MPa
    is: endurance_amplitude / allowed_share(endurance_mean)
    valid: endurance_mean < shear_strength
    valid_for: >
      since the wire's shear strength is not above Zimmerli's mean stress. Give `shear_endurance_limit` from
      tests
    source: Shigley 9e, chapter 10
  fatigue_safety:
    symbol: n_f
    about: Fatigue safety factor of the coils
    is: by_criterion(shear_amplitude, mean_shear, shear_endurance_limit, shear_strength)
    source: Shigley 9e, chapters 6 and 10

diagrams:
  goodman:
    title: Goodman diagram of the coils
    when: cycled
    x: {label: Mean shear stress, unit: MPa, from: 0}
    y: {label: Shear amplitude, unit: MPa, from: 0}
    layers:
      - region: Safe, with the required factor
        vary: mean_shear
        from: 0
        to: shear_strength
        x: mean_shear / required_safety
        y: shear_endurance_limit * allowed_share(mean_shear) / required_safety
      - curve: Chosen criterion
        style: strong
        vary: mean_shear
        from: 0
        to: shear_strength
        x: mean_shear
        y: shear_endurance_limit * allowed_share(mean_shear)
      - line: Load line
        through: [[0, 0], ["max(1, fatigue_safety) * mean_shear", "max(1, fatigue_safety) * shear_amplitude"]]
      - {point: Zimmerli's point, when: not given(shear_endurance_limit), x: endurance_mean, y: endurance_amplitude}
      - {point: Working point, x: mean_shear, y: shear_amplitude}

report:
  headings:
    Material: [wire, ultimate_strength, shear_modulus, elastic_modulus, allowable_shear]
    Geometry: [wire_diameter, mean_diameter, outer_diameter, spring_index, curvature_factor]
  helpers: [rate_of_one_coil, working_rate]
