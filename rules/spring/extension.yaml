id: spring/extension
title: Helical extension springs with hooks
about: >
  Checks a close-wound spring at three places, for static load and fatigue: the body, the top of a hook in
  bending, and the bend where the hook leaves the body in torsion. It also checks that a spring maker can wind
  in the initial tension.
include: [spring/coil, spring/extension-drawing]
source: Shigley 9e, chapter 10 and Table 10-7
not_covered:
  - Surge, and ends other than hooks of one turn.
  - >
    Whether shot peening reaches the hooks and the inside of a close-wound body. `peened` applies to all of
    them.

inputs:
  initial_tension:
    symbol: F_i
    unit: N
    about: Initial tension. The force at which the coils begin to separate.
    headings: [init. tension, initial force, IT]
    kind: property
    plausible: [0 N, 1 MN]
    at_least: 0 N
  length_min:
    symbol: L_{min}
    unit: mm
    about: Shortest working length. It is measured inside the hooks. It replaces `force_min`.
    kind: load
    plausible: [0.01 mm, 10 m]
    at_least: free_length
    excludes: [force_min, deflection_min, force_amplitude]
    optional: true
  length_max:
    symbol: L_{max}
    unit: mm
    about: Longest working length. It is measured inside the hooks. It replaces `force_max`.
    kind: load
    plausible: [0.01 mm, 10 m]
    above: free_length
    excludes: [force_max, deflection_max, force_amplitude]
    optional: true
  hook_radius:
    symbol: r_1
    unit: mm
    about: Mean radius of the hook
    kind: property
    plausible: [0.01 mm, 10 m]
    default: mean_diameter / 2
    above: wire_diameter / 2
  bend_radius:
    symbol: r_2
    unit: mm
    about: Mean radius of the bend. The bend is where the hook leaves the body.
    kind: property
    plausible: [0.01 mm, 10 m]
    above: wire_diameter / 2

tables:
  hook_shares:
    about: The allowable stresses in a hook, as shares of the tensile strength
    source: Shigley 9e, Table 10-7
    keys: [metal]
    columns: {metal: word, bending: number, torsion: number}
    rows: [[steel, 0.75, 0.40], [stainless, 0.55, 0.30], [bronze, 0.55, 0.30]]

formulas:
  body_coils:
    symbol: N_b
    about: Body coils
    kind: property
    plausible: [0.5, 10000]
    settable: true
    above: 0
    hint: Give it, or `spring_rate`.
    is: if(given(spring_rate), rate_of_one_coil / spring_rate - shear_modulus / elastic_modulus, required)
    source: Shigley 9e, chapter 10
  active_coils:
    symbol: N_a
    about: Active coils. They include an allowance for the flexibility of the hooks.
    is: body_coils + shear_modulus / elastic_modulus
    source: Shigley 9e, chapter 10
  free_length:
    symbol: L_0
    unit: mm
    about: Free length. It is measured inside the hooks.
    kind: property
    plausible: [0.01 mm, 10 m]
    settable: true
    above: body_coils * wire_diameter
    is: (2 * spring_index - 1 + body_coils) * wire_diameter
    source: Shigley 9e, chapter 10
  opening_force: {symbol: F_0, unit: N, about: Force at the free length, is: initial_tension}
  cycled:
    override: The shortest working length gives the minimum force.
    cases:
      - {when: given(length_min), is: true}
  force_max:
    override: The force must separate the coils. The longest working length gives the maximum force.
    above: initial_tension
    cases:
      - {when: given(length_max), is: initial_tension + working_rate * (length_max - free_length)}
  force_min:
    override: The shortest working length gives the minimum force.
    cases:
      - {when: given(length_min), is: initial_tension + working_rate * (length_min - free_length)}
  extension:
    symbol: y
    unit: mm
    about: Extension at the maximum force
    is: (force_max - initial_tension) / working_rate
  shear_stress:
    symbol: \tau
    unit: MPa
    about: Stress in the body
    is: curvature_factor * nominal_stress(force_max)
  body_safety: {symbol: n_b, about: Safety factor of the body, is: allowable_shear / shear_stress}

  hook_index: {symbol: c_1, about: Index of the hook, is: 2 * hook_radius / wire_diameter}
  bend_index: {symbol: c_2, about: Index of the bend, is: 2 * bend_radius / wire_diameter}
  hook_bending_stress:
    symbol: \sigma_A
    unit: MPa
    about: >
      Stress at the top of the hook. It adds bending and tension. A hook wider than the coil has a longer
      lever arm.
    is: >
      2 * nominal_stress(force_max) * max(1, 2 * hook_radius / mean_diameter)
      * (4 * hook_index**2 - hook_index - 1) / (4 * hook_index * (hook_index - 1))
      + 4 * force_max / (pi * wire_diameter**2)
    source: Shigley 9e, chapter 10
  hook_torsion_stress:
    symbol: \tau_B
    unit: MPa
    about: Torsional stress at the bend
    is: nominal_stress(force_max) * (4 * bend_index - 1) / (4 * bend_index - 4)
    source: Shigley 9e, chapter 10
  hook_bending_safety:
    symbol: n_A
    about: Safety factor of the hook in bending
    is: hook_shares[wires[wire].metal].bending * ultimate_strength / hook_bending_stress
  hook_torsion_safety:
    symbol: n_B
    about: Safety factor of the hook in torsion
    is: hook_shares[wires[wire].metal].torsion * ultimate_strength / hook_torsion_stress

  initial_stress:
    symbol: \tau_i
    unit: MPa
    about: Nominal stress at the initial tension
    is: nominal_stress(initial_tension)
  usual_initial_stress:
    symbol: \tau_{i0}
    unit: MPa
    about: Preferred initial stress. The middle of the range that a spring maker can wind in.
    is: 33.5 ksi / exp(0.105 * spring_index)
    source: Shigley 9e, chapter 10
  initial_stress_spread:
    symbol: \Delta\tau_i
    unit: MPa
    about: Half-range of the preferred initial stress
    is: (4 - (spring_index - 3) / 6.5) * (1 ksi)
    source: Shigley 9e, chapter 10

  # Each stress is in proportion to the force.
  hook_torsion_fatigue_safety:
    symbol: n_{fB}
    about: Fatigue safety factor of the hook in torsion
    is: >
      by_criterion(hook_torsion_stress * force_amplitude / force_max, hook_torsion_stress * mean_force / force_max,
      shear_endurance_limit, shear_strength)
    source: Shigley 9e, chapter 10
  bending_endurance_limit:
    symbol: S_e
    unit: MPa
    about: Endurance limit in bending
    is: shear_endurance_limit / 0.577
    source: Shigley 9e, chapter 10
  hook_bending_fatigue_safety:
    symbol: n_{fA}
    about: Fatigue safety factor of the hook in bending
    is: >
      by_criterion(hook_bending_stress * force_amplitude / force_max, hook_bending_stress * mean_force / force_max,
      bending_endurance_limit, ultimate_strength)
    source: Shigley 9e, chapter 10

constraints:
  - when: given(spring_rate)
    require: body_coils > 0
    message: "`spring_rate` ({spring_rate}) is so high that it leaves no coil in the body"
    mend: Check its unit, and the diameters of the wire and the coil.
    concerns: [spring_rate]
  - when: given(force_amplitude)
    require: force_max > initial_tension
    message: the maximum force ({force_max}) must be above `initial_tension` ({initial_tension})
    mend: A smaller force does not separate the coils. Check `force_mean` and `force_amplitude`.
    concerns: [force_mean]

checks:
  body:
    title: Stress in the body
    require: body_safety >= required_safety
    # No stress depends on the rate, but a rate that contradicts the coils means that some size is wrong.
    valid: not given(spring_rate) or working_rate > 0
    unknown: The given `spring_rate` is not that of these coils
    message: Safety factor {body_safety} at {shear_stress}, needs {required_safety}
    advice: Use thicker or stronger wire, or a smaller coil.
    concerns: [wire_diameter]
  hook-bending:
    title: Hook in bending
    require: hook_bending_safety >= required_safety
    message: Safety factor {hook_bending_safety} at {hook_bending_stress}, needs {required_safety}
    advice: Use thicker wire, or taper the last coils to a smaller hook.
    concerns: [hook_radius, wire_diameter]
  hook-torsion:
    title: Hook in torsion
    require: hook_torsion_safety >= required_safety
    message: Safety factor {hook_torsion_safety} at {hook_torsion_stress}, needs {required_safety}
    advice: Use a larger bend radius or thicker wire.
    concerns: [bend_radius]
  initial-tension:
    title: Initial tension
    advisory: true
    require: >
      usual_initial_stress - initial_stress_spread <= initial_stress <= usual_initial_stress + initial_stress_spread
    message: Initial stress {initial_stress}, usually {usual_initial_stress} ± {initial_stress_spread}
    advice: >
      Bring the initial stress into the usual range, in which a spring maker can control the initial tension.
    source: Shigley 9e, chapter 10
    concerns: [initial_tension]
  body-fatigue: &fatigue
    title: Fatigue of the body
    when: cycled
    skipped: no `force_min` is given, so the load counts as static
    require: fatigue_safety >= required_safety
    message: Fatigue safety factor {fatigue_safety} ({criterion}), needs {required_safety}
    advice: Use thicker wire, or narrow the range of the force.
    source: Shigley 9e, chapter 10, with Zimmerli's data
    concerns: [wire_diameter]
  hook-bending-fatigue:
    <<: *fatigue
    title: Fatigue of the hook in bending
    require: hook_bending_fatigue_safety >= required_safety
    message: Fatigue safety factor {hook_bending_fatigue_safety} ({criterion}), needs {required_safety}
  hook-torsion-fatigue:
    <<: *fatigue
    title: Fatigue of the hook in torsion
    require: hook_torsion_fatigue_safety >= required_safety
    message: Fatigue safety factor {hook_torsion_fatigue_safety} ({criterion}), needs {required_safety}
    advice: Use a larger bend radius or thicker wire, or narrow the range of the force.
    concerns: [bend_radius]

diagrams:
  force-length:
    title: Force against length
    x: {label: Length inside the hooks, unit: mm}
    y: {label: Force, unit: N, from: 0}
    layers:
      - line: Spring
        style: strong
        through: [[free_length, 0], [free_length, initial_tension], [free_length + extension, force_max]]
      - point: Minimum force
        x: free_length + max(force_min - initial_tension, 0) / working_rate
        y: force_min
      - {point: Maximum force, x: free_length + extension, y: force_max, check: body}

laws:
  exceptions:
    - law: one-load
      inputs: [force_min, deflection_min, length_min]
      checks: [body-fatigue, hook-bending-fatigue, hook-torsion-fatigue]
      because: A higher minimum force narrows the cycle
  sizes:
    - {input: bend_radius, worse: smaller}
  rewordings:
    - name: the maximum force as a working length
      when: given(force_max) and known(extension) and not given(spring_rate)
      with: {length_max: free_length + extension}
      remove: [force_max]

report:
  results: [spring_rate, force_max, extension, free_length, shear_stress]
  inputs:
    Geometry: [body_coils, spring_rate, initial_tension]
  headings:
    Geometry: [body_coils, hook_radius, bend_radius, hook_index, bend_index]
    Body:
      [length_min, length_max, deflection_min, deflection_max, force_mean, force_min, force_max, initial_tension,
       body, initial-tension]
    Hooks: [hook-bending, hook-torsion]
    Fatigue: [body-fatigue, hook-bending-fatigue, hook-torsion-fatigue]

examples:
  - name: A return spring that cycles
    inputs:
      {wire: music, wire_diameter: 1.6 mm, outer_diameter: 14 mm, body_coils: 20, bend_radius: 4 mm,
       initial_tension: 13 N, force_min: 25 N, force_max: 55 N}
    values:
      {spring_rate: 1.72 N/mm, extension: 24.418 mm, shear_endurance_limit: 331.9 MPa, fatigue_safety: 1.4705,
       hook_bending_fatigue_safety: 1.2535, hook_torsion_fatigue_safety: 1.4742, usual_initial_stress: 102.37 MPa,
       initial_stress_spread: 22.541 MPa}
    findings:
      {body: pass, hook-bending: pass, hook-torsion: pass, initial-tension: pass, body-fatigue: pass,
       hook-bending-fatigue: pass, hook-torsion-fatigue: pass}
  - name: An overloaded stainless spring
    inputs:
      {wire: stainless-302, wire_diameter: 1.2 mm, mean_diameter: 10 mm, body_coils: 15, bend_radius: 1.5 mm,
       initial_tension: 2 N, force_min: 5 N, force_max: 45 N, criterion: gerber}
    values:
      {body_safety: 0.81585, hook_bending_safety: 0.66823, hook_torsion_safety: 0.54828,
       fatigue_safety: 0.71939, hook_bending_fatigue_safety: 0.63649, hook_torsion_fatigue_safety: 0.56404}
    findings:
      {body: fail, hook-bending: fail, hook-torsion: fail, initial-tension: warn, body-fatigue: fail,
       hook-bending-fatigue: fail, hook-torsion-fatigue: fail}
  - name: Extension with hooks
    source: The problem is from Shigley 9e, example 10-6
    inputs:
      {wire: hard-drawn, wire_diameter: 0.035 in, outer_diameter: 0.248 in, body_coils: 12.17,
       hook_radius: 0.106 in, bend_radius: 0.089 in, initial_tension: 1.19 lbf, force_max: 5.25 lbf,
       curvature: bergstrasser}
    values:
      {active_coils: 12.574, spring_rate: 3.1368 N/mm, free_length: 20.751 mm, initial_stress: 103.8 MPa,
       body_safety: 1.4517, hook_bending_safety: 1.2641, hook_torsion_safety: 1.3457}
    findings: {body: pass, hook-bending: pass, hook-torsion: pass, initial-tension: pass}
  - name: A hook wider than the coil
    inputs:
      {wire: music, wire_diameter: 1.6 mm, outer_diameter: 14 mm, body_coils: 20, bend_radius: 4 mm,
       initial_tension: 13 N, force_max: 75 N, hook_radius: 14 mm}
    values: {hook_bending_stress: 2764.9 MPa, hook_bending_safety: 0.56025}
    findings: {body: pass, hook-bending: fail}
  - name: A short bronze spring
    inputs:
      {wire: phosphor-bronze, wire_diameter: 1 mm, mean_diameter: 6 mm, body_coils: 3, hook_radius: 1.2 mm,
       bend_radius: 2 mm, initial_tension: 7 N, force_max: 10 N}
    values: {free_length: 14 mm, body_safety: 1.6698, hook_bending_safety: 1.0934, hook_torsion_safety: 1.4341}
  - name: A spring by its rate and its working lengths
    inputs: &rated
      {wire: DM, wire_diameter: 1.6 mm, outer_diameter: 14 mm, spring_rate: 1.7 N/mm, bend_radius: 4 mm,
       initial_tension: 13 N, free_length: 58 mm, length_min: 65 mm, length_max: 78 mm}
    values: {body_coils: 20.203, force_min: 24.9 N, force_max: 47 N, hook_bending_fatigue_safety: 1.4996}
    findings: {body: pass, body-fatigue: pass}
  - name: A rate that contradicts the coils
    inputs:
      {wire: music, wire_diameter: 1.6 mm, outer_diameter: 14 mm, body_coils: 20, spring_rate: 3.7 N/mm,
       bend_radius: 4 mm, initial_tension: 13 N, force_max: 45 N}
    findings: {body: unknown}
  - name: A working length below the free length
    inputs: {<<: *rated, length_min: 57 mm}
    error: "`length_min`"
  - name: A spring by its deflections
    inputs:
      {wire: music, wire_diameter: 1.6 mm, outer_diameter: 14 mm, body_coils: 20, bend_radius: 4 mm,
       initial_tension: 13 N, deflection_min: 0 mm, deflection_max: 15 mm}
    values: {force_min: 13 N, force_max: 38.8 N, extension: 15 mm}
    findings: {body: pass, body-fatigue: pass}
  - name: A hard-drawn spring that cycles
    published: The program me-toolbox (OmriStein), stored output of HelicalExtensionSpring_example.ipynb
    tolerance: 1 %
    inputs:
      {wire: hard-drawn, ultimate_strength: 1823.3 MPa, shear_modulus: 80 GPa, elastic_modulus: 197.9 GPa,
       wire_diameter: 0.88 mm, mean_diameter: 5.41 mm, body_coils: 11.54, hook_radius: 2.69 mm,
       bend_radius: 2.672 mm, initial_tension: 5.29 N, force_max: 22.24 N, force_min: 6.67 N, criterion: gerber}
    values:
      {free_length: 20.09 mm, body_safety: 1.46, hook_bending_safety: 1.29, hook_torsion_safety: 1.41,
       fatigue_safety: 1.19, hook_bending_fatigue_safety: 1.05, hook_torsion_fatigue_safety: 1.29}
