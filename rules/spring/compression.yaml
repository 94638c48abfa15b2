id: spring/compression
title: Helical compression springs
about: >
  Checks a round-wire spring for stress at its working force and when closed solid, for coil clash, buckling,
  fatigue, surge and fit.
include: [spring/coil, spring/compression-drawing]
source: Shigley 9e, chapter 10

inputs:
  ends:
    about: End type. Catalogues say closed for squared, and open for plain.
    headings: [end type, ends type, type of ends, end style]
    kind: property
    choices_from: end_types.ends
    aliases:
      {Open: plain, Open Not Ground: plain, Plain Not Ground: plain,
       Open Ground: plain-ground, Open & Ground: plain-ground, Open and Ground: plain-ground,
       Plain & Ground: plain-ground, Plain and Ground: plain-ground,
       Closed: squared, Closed Not Ground: squared, Closed Unground: squared, Squared Not Ground: squared,
       Closed & Squared: squared, Closed and Squared: squared,
       Closed Ground: squared-ground, Closed & Ground: squared-ground, Closed and Ground: squared-ground,
       Squared & Ground: squared-ground, Squared and Ground: squared-ground, C&G: squared-ground}
  total_coils:
    symbol: N_t
    about: Total coils. The end coils are included.
    headings: [coils total, total number of coils, no. of total coils, total turns, Nt]
    kind: property
    plausible: [0.5, 10000]
    above: 0
    excludes: [active_coils]
    optional: true
  free_length:
    symbol: L_0
    unit: mm
    about: Free length
    headings: [free lgth, free len, free height, length free, overall length, FL, L0, Lo]
    kind: property
    plausible: [0.01 mm, 10 m]
    above: 0 mm
  length_min:
    symbol: L_{min}
    unit: mm
    about: Shortest working length. It replaces `force_max`.
    kind: load
    plausible: [0.01 mm, 10 m]
    above: 0 mm
    below: free_length
    excludes: [force_max, deflection_max, force_amplitude]
    optional: true
  length_max:
    symbol: L_{max}
    unit: mm
    about: Longest working length. It replaces `force_min`.
    kind: load
    plausible: [0.01 mm, 10 m]
    above: 0 mm
    at_most: free_length
    excludes: [force_min, deflection_min, force_amplitude]
    optional: true
  support:
    {about: Support of the two ends, kind: property, choices_from: supports.support}
  guided:
    about: Guided against buckling. True if a rod or a bore guides the spring.
    kind: property
    default: false
  set_removed:
    about: Set removed. True if the spring is pressed solid in manufacture (preset).
    kind: property
    default: false
  required_solid_safety:
    symbol: n_{ds}
    about: Required safety factor at solid length
    kind: requirement
    default: 1
    at_least: 1
  clash_allowance:
    symbol: \xi
    about: >
      Clash allowance. The travel that must remain before the spring is solid, as a share of the working
      stroke.
    kind: requirement
    percent: true
    default: 10 %
    at_least: 0 %
  operating_frequency:
    symbol: f_{op}
    unit: Hz
    about: Operating frequency. The frequency of the load cycle.
    kind: data
    plausible: [1e-9 Hz, 100 kHz]
    above: 0 Hz
    optional: true
  surge_ratio:
    symbol: r_f
    about: >
      Required frequency ratio. The natural frequency must be at least this many times the operating
      frequency.
    kind: requirement
    default: 15
    at_least: 1
  hole_diameter:
    symbol: d_h
    unit: mm
    about: Diameter of the guide bore. The spring works inside it.
    kind: feature
    plausible: [0.01 mm, 10 m]
    above: 0 mm
    optional: true
  rod_diameter:
    symbol: d_r
    unit: mm
    about: Diameter of the guide rod. The spring works around it.
    kind: feature
    plausible: [0.01 mm, 10 m]
    above: 0 mm
    optional: true

tables:
  end_types:
    about: >
      For each end type, the number of inactive coils, and the wire diameters that the solid length has in
      addition to one for each coil
    source: Shigley 9e, Table 10-1
    keys: [ends]
    columns: {ends: word, end_coils: number, extra_wires: number}
    rows: [[plain, 0, 1], [plain-ground, 1, 0], [squared, 2, 1], [squared-ground, 2, 0]]
  supports:
    source: Shigley 9e, Table 10-2
    keys: [support]
    columns: {support: word, alpha: number}
    rows: [[fixed-fixed, 0.5], [fixed-hinged, 0.707], [hinged-hinged, 1], [fixed-free, 2]]

formulas:
  active_coils:
    symbol: N_a
    about: Active coils
    headings: [coils active, number of active coils, no. of active coils, active turns, Na]
    kind: property
    plausible: [0.5, 10000]
    settable: true
    above: 0
    hint: Give it, or `total_coils`, or `spring_rate`.
    cases:
      - {when: given(total_coils), is: "total_coils - end_types[ends].end_coils"}
      - {when: given(spring_rate), is: rate_of_one_coil / spring_rate, source: "Shigley 9e, chapter 10"}
      - {otherwise: required}
  opening_force: {symbol: F_0, unit: N, about: Force at the free length, is: 0 N}
  cycled:
    override: The longest working length gives the minimum force.
    cases:
      - {when: given(length_max), is: true}
  force_max:
    override: The shortest working length gives the maximum force.
    cases:
      - {when: given(length_min), is: working_rate * (free_length - length_min)}
  force_min:
    override: The longest working length gives the minimum force.
    cases:
      - {when: given(length_max), is: working_rate * (free_length - length_max)}
  solid_length:
    symbol: L_s
    unit: mm
    about: Solid length
    is: wire_diameter * (active_coils + end_types[ends].end_coils + end_types[ends].extra_wires)
    source: Shigley 9e, Table 10-1
  pitch:
    symbol: p
    unit: mm
    about: Pitch of the free spring
    select: ends
    options:
      plain: (free_length - wire_diameter) / active_coils
      plain-ground: free_length / (active_coils + 1)
      squared: (free_length - 3 * wire_diameter) / active_coils
      squared-ground: (free_length - 2 * wire_diameter) / active_coils
    source: Shigley 9e, Table 10-1
  allowable_fraction:
    override: Removing the set raises the allowable stress.
    cases:
      - when: set_removed
        is: wires[wire].set_removed
  static_factor:
    symbol: K_s
    about: Static stress factor. If the set is removed, only direct shear counts, and curvature does not.
    cases:
      - {when: set_removed, is: 1 + 0.5 / spring_index}
      - {otherwise: curvature_factor}
    source: Shigley 9e, chapter 10
  shear_stress:
    symbol: \tau
    unit: MPa
    about: Stress at the maximum force
    is: static_factor * nominal_stress(force_max)
  static_safety: {symbol: n_s, about: Safety factor at the maximum force, is: allowable_shear / shear_stress}
  solid_deflection: {symbol: y_s, unit: mm, about: Deflection to solid length, is: free_length - solid_length}
  solid_force: {symbol: F_s, unit: N, about: Force at solid length, is: working_rate * solid_deflection}
  solid_stress:
    symbol: \tau_s
    unit: MPa
    about: Stress at solid length
    is: static_factor * nominal_stress(solid_force)
  solid_safety: {symbol: "n_{sol}", about: Safety factor at solid length, is: allowable_shear / solid_stress}

  deflection: {symbol: y, unit: mm, about: Deflection at the maximum force, is: force_max / working_rate}
  stroke:
    symbol: y_w
    unit: mm
    about: Working stroke
    cases:
      - {when: cycled, is: (force_max - force_min) / working_rate}
      - {otherwise: deflection}
  required_travel:
    symbol: y_{req}
    unit: mm
    about: Required deflection to solid length
    is: deflection + clash_allowance * stroke

  end_condition:
    symbol: \alpha
    about: End-condition constant. The effective length divided by the free length.
    is: supports[support].alpha
  buckling_constant_1:
    symbol: C_1
    about: First elastic constant of buckling
    is: elastic_modulus / (2 * (elastic_modulus - shear_modulus))
    source: Shigley 9e, chapter 10
  buckling_constant_2:
    symbol: C_2
    about: Second elastic constant of buckling
    is: 2 * pi**2 * (elastic_modulus - shear_modulus) / (2 * shear_modulus + elastic_modulus)
    source: Shigley 9e, chapter 10
  slenderness: {symbol: \lambda, about: Effective slenderness, is: end_condition * free_length / mean_diameter}
  stable_length:
    symbol: L_{st}
    unit: mm
    about: Stable free length. A shorter spring never buckles.
    is: mean_diameter * sqrt(buckling_constant_2) / end_condition
    source: Shigley 9e, chapter 10
  critical_deflection:
    symbol: y_{cr}
    unit: mm
    about: Critical deflection. The spring buckles at this deflection.
    cases:
      - when: free_length < stable_length
        is: inf
      - otherwise: free_length * buckling_constant_1 * (1 - sqrt(max(0, 1 - buckling_constant_2 / slenderness**2)))
    source: Shigley 9e, chapter 10

  density:
    symbol: \rho
    unit: kg/m^3
    about: Density of the wire
    kind: property
    plausible: [500 kg/m^3, 25000 kg/m^3]
    settable: true
    above: 0 kg/m^3
    is: if(wires[wire].metal == 'bronze', 8860 kg/m^3, 7850 kg/m^3)
  mass:
    symbol: m
    unit: kg
    about: Mass of the active coils
    is: density * pi**2 * wire_diameter**2 * mean_diameter * active_coils / 4
  natural_frequency:
    symbol: f_n
    unit: Hz
    about: Lowest natural frequency
    cases:
      - {when: support == 'fixed-free', is: sqrt(working_rate / mass) / 4}
      - {otherwise: sqrt(working_rate / mass) / 2}
    source: Shigley 9e, chapter 10
  required_frequency:
    symbol: f_{req}
    unit: Hz
    about: Required natural frequency
    is: surge_ratio * operating_frequency
  coil_outside:
    {symbol: "D_{out}", unit: mm, about: Outside diameter of the coil, is: mean_diameter + wire_diameter}
  loaded_pitch:
    symbol: q
    unit: mm
    about: Pitch at the maximum force
    is: max(wire_diameter, pitch - deflection / active_coils)
  swell:
    symbol: \Delta D
    unit: mm
    about: Swell of the coil. Its diameter grows by this much as the pitch closes.
    is: 0.1 * (pitch**2 - 0.8 * pitch * loaded_pitch - 0.2 * loaded_pitch**2) / mean_diameter
    source: >
      EN 13906-1; its formula is for a solid spring, and was seen in one source only. Using the pitch at the
      maximum force is this project's own choice
  loaded_outside:
    symbol: D_{out,F}
    unit: mm
    about: Outside diameter at the maximum force
    is: coil_outside + swell
  coil_inside:
    {symbol: "D_{in}", unit: mm, about: Inside diameter of the coil, is: mean_diameter - wire_diameter}

constraints:
  - require: active_coils > 0
    message: "`total_coils` ({total_coils}) leaves no active coil between {ends} ends"
    mend: Add coils.
    concerns: [total_coils]
  - require: free_length > solid_length
    message: "`free_length` ({free_length}) must be above the solid length ({solid_length})"
    mend: Lengthen the spring, or use fewer coils or thinner wire.
    concerns: [free_length]
  - when: given(operating_frequency)
    require: cycled
    message: "`operating_frequency` says that the spring cycles, so it needs `force_min`"
    mend: Give `force_min`, which may be 0 N, or the minimum force in another form. Fatigue is then checked.
    concerns: [operating_frequency]

checks:
  stress:
    title: Working stress
    require: static_safety >= required_safety
    message: Safety factor {static_safety} at {shear_stress}, needs {required_safety}
    advice: Use thicker or stronger wire or a smaller coil, or have the set removed.
    source: Shigley 9e, chapter 10 and Table 10-6
    concerns: [wire_diameter]
  solid-stress:
    title: Stress at solid length
    require: solid_safety >= required_solid_safety
    message: Safety factor {solid_safety} when solid, needs {required_solid_safety}
    advice: Shorten the free length or add coils, so that the spring closes before it yields.
    source: Shigley 9e, chapter 10 and Table 10-6
    concerns: [free_length]
  clash:
    title: Coil clash
    require: required_travel <= solid_deflection
    message: Needs {required_travel} of travel, has {solid_deflection} to solid
    advice: Lengthen the spring, or stiffen it with fewer coils.
    concerns: [free_length]
  buckling:
    title: Buckling
    when: not guided
    skipped: the spring is guided
    require: deflection <= critical_deflection
    message: Deflection {deflection}, critical deflection {critical_deflection}
    advice: >
      Use a shorter or wider spring, or hold its ends square. If a rod or a bore runs the whole length of the
      spring, write `guided: true`.
    source: Shigley 9e, chapter 10 and Table 10-2
    concerns: [free_length]
  fatigue:
    title: Fatigue
    when: cycled
    skipped: no `force_min` is given, so the load counts as static
    require: fatigue_safety >= required_safety
    message: Fatigue safety factor {fatigue_safety} ({criterion}), needs {required_safety}
    advice: Shot-peen the spring, use thicker wire, or narrow the range of the force.
    source: Shigley 9e, chapter 10, with Zimmerli's data
    concerns: [wire_diameter]
  surge:
    title: Surge
    when: given(operating_frequency)
    skipped: no `operating_frequency` is given
    require: natural_frequency >= required_frequency
    message: Natural frequency {natural_frequency}, needs {required_frequency}
    advice: Use fewer active coils, a smaller coil or thicker wire.
    concerns: [operating_frequency]
  fit:
    title: Fit in its bore and on its rod
    when: given(hole_diameter) or given(rod_diameter)
    skipped: no `hole_diameter` or `rod_diameter` is given
    require: >
      (not given(hole_diameter) or loaded_outside <= hole_diameter)
      and (not given(rod_diameter) or coil_inside >= rod_diameter)
    message: Outside {loaded_outside} under load (hole {hole_diameter}), inside {coil_inside} (rod {rod_diameter})
    advice: Change the diameter of the coil, the bore or the rod. A coil swells as it is compressed.
    concerns: [hole_diameter, rod_diameter]
  index:
    title: Spring index
    advisory: true
    require: 4 <= spring_index <= 12
    message: Spring index {spring_index}, usually 4 to 12
    advice: >
      Change the wire or coil diameter. A spring with a low index is hard to wind, and one with a high index
      tangles.
    concerns: [mean_diameter, outer_diameter]

diagrams:
  force-length:
    title: Force against length
    x: {label: Length, unit: mm}
    y: {label: Force, unit: N, from: 0}
    layers:
      - {line: Spring, style: strong, through: [[free_length, 0], [solid_length, solid_force]]}
      - {line: Solid, style: dashed, through: [[solid_length, 0], [solid_length, "1.1 * max(solid_force, force_max)"]]}
      - {point: Minimum force, x: free_length - force_min / working_rate, y: force_min}
      - {point: Maximum force, x: free_length - deflection, y: force_max, check: clash}
  stability:
    title: Stability boundary
    when: not guided
    x: {label: Free length / mean diameter, from: 0}
    y: {label: Deflection / free length, from: 0, to: "max(1, 1.1 * deflection / free_length)"}
    layers:
      - region: Stable
        vary: free_length
        from: mean_diameter / 10
        to: max(2.5 * stable_length, 1.3 * free_length)
        x: free_length / mean_diameter
        y: min(1, critical_deflection / free_length)
      - {point: This spring, x: free_length / mean_diameter, y: deflection / free_length, check: buckling}

laws:
  exceptions:
    - law: one-load
      inputs: [force_min, deflection_min]
      checks: [fatigue, clash]
      because: A higher minimum force narrows the cycle and the stroke
    - {law: one-load, inputs: [length_min], because: A longer working length compresses the spring less}
    - {law: all-loads, inputs: [length_min, length_max], because: A longer working length compresses the spring less}
  sizes:
    - {input: hole_diameter, worse: smaller, when: given(hole_diameter)}
    - {input: rod_diameter, worse: larger, when: given(rod_diameter)}
  rewordings:
    - name: the maximum force as a working length
      when: given(force_max) and deflection < free_length
      with: {length_min: free_length - deflection}
      remove: [force_max]
    - name: the coils as a rate
      when: not given(spring_rate)
      with: {spring_rate: working_rate}
      remove: [active_coils, total_coils]

report:
  results: [spring_rate, force_max, deflection, solid_length, shear_stress, natural_frequency]
  inputs:
    Geometry: [ends, total_coils, active_coils, support, guided, spring_rate]
    Loads: [operating_frequency]
  headings:
    Geometry: [total_coils, ends, free_length, active_coils, solid_length, index]
    Rate and travel:
      [spring_rate, length_max, length_min, deflection_min, deflection_max, force_mean, force_min, force_max, clash]
    Static stress: [stress, solid-stress]
    Fatigue: [peened, fatigue]
    Buckling: [support, buckling]
    Surge: [operating_frequency, surge]
    Fit: [hole_diameter, rod_diameter, fit]

examples:
  - name: A cycling spring in a bore
    inputs:
      {wire: music, wire_diameter: 2.5 mm, mean_diameter: 20 mm, active_coils: 8, ends: squared-ground,
       support: fixed-fixed, free_length: 55 mm, force_min: 50 N, force_max: 140 N, hole_diameter: 24 mm}
    values:
      {spring_rate: 6.1798 N/mm, static_safety: 1.6124, solid_safety: 1.2176, fatigue_safety: 1.2615,
       natural_frequency: 282.42 Hz, required_travel: 24.111 mm}
    findings:
      {stress: pass, solid-stress: pass, clash: pass, buckling: pass, fatigue: pass, fit: pass, index: pass}
  - name: An overloaded spring on too thick a rod
    inputs:
      {wire: stainless-302, wire_diameter: 3 mm, outer_diameter: 27 mm, total_coils: 10, ends: plain,
       support: fixed-free, guided: true, free_length: 60 mm, force_min: 0 N, force_max: 260 N,
       criterion: gerber, rod_diameter: 22 mm}
    values:
      {ultimate_strength: 1546.8 MPa, solid_length: 33 mm, pitch: 5.7 mm, shear_endurance_limit: 278.21 MPa,
       fatigue_safety: 0.74801, natural_frequency: 86.889 Hz, stable_length: 32.632 mm}
    findings: {stress: fail, solid-stress: pass, clash: fail, fatigue: fail, fit: fail, index: pass}
  - name: Bronze has no endurance data
    inputs:
      {wire: phosphor-bronze, wire_diameter: 1 mm, mean_diameter: 9 mm, active_coils: 6, ends: squared,
       support: hinged-hinged, free_length: 18 mm, force_min: 2 N, force_max: 6 N, criterion: sines}
    values:
      {pitch: 2.5 mm, mass: 0.0011805 kg, fatigue_safety: 4.5245, solid_length: 9 mm, stable_length: 23.073 mm}
    findings: {stress: pass, solid-stress: pass, clash: pass, buckling: pass, fatigue: unknown, index: pass}
  - name: Wire thicker than its table
    inputs:
      {wire: music, wire_diameter: 8 mm, mean_diameter: 60 mm, active_coils: 6, ends: plain-ground,
       support: fixed-hinged, free_length: 100 mm, force_max: 500 N}
    values: {ultimate_strength: 1635.5 MPa, pitch: 14.286 mm, stable_length: 213.33 mm}
    findings: {stress: unknown, solid-stress: unknown, clash: pass, buckling: pass, index: pass}
  - name: Keyboard key
    source: The problem is from university lecture notes
    inputs:
      {wire: music, wire_diameter: 0.25 mm, mean_diameter: 3.75 mm, active_coils: 11, ends: squared-ground,
       support: fixed-fixed, free_length: 14 mm, force_min: 0.5 N, force_max: 0.7 N, peened: true,
       density: 7600 kg/m^3, operating_frequency: 10 Hz}
    values:
      {curvature_factor: 1.0946, shear_stress: 468.27 MPa, solid_length: 3.25 mm, stable_length: 19.063 mm,
       natural_frequency: 599.98 Hz, ultimate_strength: 2703.3 MPa, spring_rate: 0.069613 N/mm,
       shear_endurance_limit: 564.41 MPa, fatigue_safety: 2.94, solid_safety: 2.43, required_frequency: 150 Hz}
    findings:
      {stress: pass, solid-stress: pass, clash: pass, buckling: pass, index: warn, fatigue: pass, surge: pass}
  - name: Slender spring buckles
    source: The problem is from Shigley 9e, problems 10-3 and 10-4
    inputs:
      {wire: music, wire_diameter: 2.5 mm, outer_diameter: 31 mm, total_coils: 14, ends: plain-ground,
       support: fixed-fixed, free_length: 162.8 mm, force_max: 130 N, curvature: bergstrasser}
    values:
      {spring_rate: 1.3142 N/mm, ultimate_strength: 1935.9 MPa, shear_stress: 674.69 MPa,
       static_safety: 1.2912, solid_force: 167.96 N, stable_length: 143.74 mm, critical_deflection: 73.469 mm}
    findings:
      {stress: pass, solid-stress: fail, clash: pass, buckling: fail, index: pass, fatigue: skipped,
       surge: skipped}
  - name: Valve spring near surge
    inputs:
      {wire: chrome-silicon, wire_diameter: 4 mm, mean_diameter: 28 mm, total_coils: 8, ends: squared-ground,
       support: fixed-fixed, free_length: 62 mm, force_min: 220 N, force_max: 480 N, peened: true,
       set_removed: true, operating_frequency: 3000 rpm}
    values:
      {spring_rate: 18.756 N/mm, pitch: 9 mm, static_safety: 1.928, solid_safety: 1.6447,
       fatigue_safety: 1.5392, natural_frequency: 300.1 Hz}
    findings:
      {stress: pass, solid-stress: pass, clash: pass, buckling: pass, index: pass, fatigue: pass, surge: fail}
  - name: Wire too thick for Zimmerli's data, tightly wound
    inputs:
      {wire: oil-tempered, wire_diameter: 10.5 mm, mean_diameter: 40 mm, active_coils: 6, ends: squared-ground,
       support: fixed-fixed, free_length: 95 mm, force_min: 500 N, force_max: 1500 N}
    values: {static_safety: 3.1694}
    findings: {stress: pass, fatigue: unknown, index: warn}
  - name: A spring that swells in its bore
    inputs:
      {wire: music, wire_diameter: 2 mm, outer_diameter: 25 mm, active_coils: 5, ends: squared-ground,
       support: fixed-fixed, free_length: 50 mm, force_max: 80 N, hole_diameter: 25.2 mm}
    values: {loaded_pitch: 3.1916 mm, loaded_outside: 25.257 mm}
    findings: {fit: fail}
  - name: A steep coil pressed solid
    inputs:
      {wire: SL, wire_diameter: 2 mm, mean_diameter: 8 mm, active_coils: 3, ends: squared-ground,
       support: fixed-fixed, free_length: 19 mm, deflection_max: 9.5 mm}
    values: {loaded_pitch: 2 mm, swell: 0.2025 mm, loaded_outside: 10.202 mm, force_max: 1008.1 N, static_safety: 0.18897}
    findings: {clash: fail, fatigue: skipped}
  - name: A spring by its rate and its working lengths
    inputs:
      {wire: DH, wire_diameter: 2.5 mm, mean_diameter: 20 mm, spring_rate: 6 N/mm, ends: squared-ground,
       support: fixed-fixed, free_length: 60 mm, length_max: 50 mm, length_min: 38 mm, operating_frequency: 5 Hz}
    values:
      {ultimate_strength: 1891.7 MPa, active_coils: 8.29, force_max: 132 N, force_min: 60 N, fatigue_safety: 1.4359}
    findings: {stress: pass, fatigue: pass, surge: pass}
  - name: A catalogue's rate that agrees with the coils
    inputs: &rated
      {wire: SM, wire_diameter: 2.5 mm, mean_diameter: 20 mm, active_coils: 8, spring_rate: 5.62 N/mm,
       ends: squared-ground, support: fixed-fixed, free_length: 55 mm, deflection_min: 10 mm, deflection_max: 18 mm}
    values: {coil_rate: 6.218 N/mm, force_min: 56.2 N, force_max: 101.16 N, solid_force: 168.6 N}
    findings: {stress: pass, clash: pass, fatigue: pass}
  - name: A rate that is more than a tenth from that of the coils
    inputs: {<<: *rated, spring_rate: 5.57 N/mm}
    findings: {stress: unknown, clash: unknown, fatigue: unknown}
  - name: A force by its amplitude and mean
    inputs: &swinging
      {wire: SH, wire_diameter: 2.5 mm, mean_diameter: 20 mm, active_coils: 8, ends: squared-ground,
       support: fixed-fixed, free_length: 55 mm, force_amplitude: 40 N, force_mean: 95 N}
    values: {force_max: 135 N, force_min: 55 N, fatigue_safety: 1.3545}
    findings: {fatigue: pass}
  - name: An amplitude above the mean
    inputs: {<<: *swinging, force_mean: 30 N}
    error: the force would reverse
  - name: Deflections that are swapped
    inputs: {<<: *rated, deflection_min: 20 mm}
    error: is above the maximum force
  - name: A working length above the free length
    inputs:
      {wire: music, wire_diameter: 2 mm, mean_diameter: 16 mm, active_coils: 10, ends: squared-ground,
       support: fixed-fixed, free_length: 50 mm, length_min: 40 mm, length_max: 51 mm}
    error: "`length_max`"
  - name: A frequency with no minimum force
    inputs:
      {wire: music, wire_diameter: 2 mm, mean_diameter: 16 mm, active_coils: 10, ends: squared-ground,
       support: fixed-fixed, free_length: 50 mm, force_max: 50 N, operating_frequency: 5 Hz}
    error: needs `force_min`
  - name: The thinnest SL wire
    inputs: &thin
      {wire: SL, wire_diameter: 1 mm, mean_diameter: 5 mm, free_length: 10 mm, force_max: 1 N,
       active_coils: 5, ends: squared, support: fixed-fixed, set_removed: true}
    values: {allowable_shear: 1027.2 MPa, stable_length: 25.807 mm}
    findings: {stress: pass}
  - name: The thickest SL wire
    inputs: &thick
      {wire: SL, wire_diameter: 10 mm, mean_diameter: 120 mm, free_length: 200 mm, force_max: 1 N,
       active_coils: 5, ends: squared, support: fixed-fixed}
    values: {allowable_shear: 473.4 MPa, spring_rate: 11.791 N/mm}
    findings: {stress: pass}
  - name: The thinnest SM wire
    inputs: {<<: *thin, wire: SM, wire_diameter: 0.3 mm}
    values: {allowable_shear: 1414.8 MPa, stable_length: 25.807 mm}
    findings: {stress: pass}
  - name: The thickest SM wire
    inputs: {<<: *thick, wire: SM, wire_diameter: 20 mm}
    values: {allowable_shear: 453.71 MPa, spring_rate: 188.66 N/mm}
    findings: {stress: pass}
  - name: The thinnest DM wire
    inputs: {<<: *thin, wire: DM, wire_diameter: 0.3 mm}
    values: {allowable_shear: 1414.8 MPa, stable_length: 25.807 mm}
    findings: {stress: pass}
  - name: The thickest DM wire
    inputs: {<<: *thick, wire: DM, wire_diameter: 20 mm}
    values: {allowable_shear: 453.71 MPa, spring_rate: 188.66 N/mm}
    findings: {stress: pass}
  - name: The thinnest SH wire
    inputs: {<<: *thin, wire: SH, wire_diameter: 0.3 mm}
    values: {allowable_shear: 1588.1 MPa, stable_length: 25.807 mm}
    findings: {stress: pass}
  - name: The thickest SH wire
    inputs: {<<: *thick, wire: SH, wire_diameter: 20 mm}
    values: {allowable_shear: 518.02 MPa, spring_rate: 188.66 N/mm}
    findings: {stress: pass}
  - name: The thinnest DH wire
    inputs: {<<: *thin, wire: DH, wire_diameter: 0.3 mm}
    values: {allowable_shear: 1588.1 MPa, stable_length: 25.807 mm}
    findings: {stress: pass}
  - name: The thickest DH wire
    inputs: {<<: *thick, wire: DH, wire_diameter: 20 mm}
    values: {allowable_shear: 518.02 MPa, spring_rate: 188.66 N/mm}
    findings: {stress: pass}
  - name: An oil-tempered spring with plain ends
    published: Shigley 10e solutions manual, chapter 10; the coils follow from the printed solid length
    inputs:
      {support: fixed-fixed, curvature: bergstrasser, wire: oil-tempered, wire_diameter: 4 mm, mean_diameter: 40 mm,
       total_coils: 11.6, free_length: 80 mm, ends: plain, force_max: 50 N}
    values: {ultimate_strength: 1431 MPa, spring_rate: 3.333 N/mm, solid_force: 98.66 N}
  - name: A chrome-vanadium spring in inches
    published: Mott 4e, section 19-6, page 751
    tolerance: 1 %
    inputs:
      {wire: chrome-vanadium, shear_modulus: 11200 ksi, wire_diameter: 0.0625 in, mean_diameter: 0.6 in,
       active_coils: 12.36, free_length: 2.75 in, ends: squared-ground, support: fixed-fixed, force_max: 12 lbf}
    values:
      {spring_rate: 1.40101 N/mm, solid_length: 22.8092 mm, solid_force: 65.8337 N, shear_stress: 596.052 MPa,
       solid_stress: 736.015 MPa}
  - name: A long music-wire spring
    published: The program me-toolbox (OmriStein), test_helical_compression_spring.py
    tolerance: 1 %
    inputs:
      {wire: music, shear_modulus: 75 GPa, elastic_modulus: 205 GPa, density: 7800 kg/m^3, wire_diameter: 6 mm,
       mean_diameter: 50 mm, active_coils: 16.0842, free_length: 212.672 mm, ends: squared-ground,
       support: fixed-hinged, force_max: 500 N}
    values:
      {solid_length: 108.505 mm, pitch: 12.4763 mm, allowable_shear: 767.307 MPa, shear_stress: 346.626 MPa,
       static_safety: 2.21365, solid_force: 625 N, stable_length: 190.14 mm}
  - name: A free length below solid
    inputs:
      {wire: music, wire_diameter: 2 mm, mean_diameter: 16 mm, active_coils: 10, ends: squared-ground,
       support: fixed-fixed, free_length: 20 mm, force_max: 50 N}
    error: above the solid length
  # Each wire at the ends of the bands in its tables.
  - name: Music wire of 0.1 mm
    inputs: &light_spring
      {wire: music, wire_diameter: 0.1 mm, mean_diameter: 0.8 mm, active_coils: 5, ends: squared-ground,
       support: fixed-fixed, free_length: 120 mm, force_max: 0.1 N, set_removed: true}
    values: {allowable_shear: 1852.4 MPa, elastic_modulus: 203.4 GPa, shear_modulus: 82.7 GPa}
    findings: {stress: pass}
  - name: Music wire of 0.032 in
    inputs: {<<: *light_spring, wire: music, wire_diameter: 0.032 in, mean_diameter: 0.256 in, set_removed: false}
    values: {ultimate_strength: 2278.5 MPa, elastic_modulus: 203.4 GPa, shear_modulus: 82.7 GPa}
  - name: Music wire of 0.125 in
    inputs: {<<: *light_spring, wire: music, wire_diameter: 0.125 in, mean_diameter: 1 in, set_removed: false}
    values: {ultimate_strength: 1870 MPa, elastic_modulus: 196.5 GPa, shear_modulus: 81 GPa}
  - name: Hard-drawn wire of 0.7 mm
    inputs: {<<: *light_spring, wire: hard-drawn, wire_diameter: 0.7 mm, mean_diameter: 5.6 mm}
    values: {allowable_shear: 1144.8 MPa, elastic_modulus: 198.6 GPa, shear_modulus: 80.7 GPa}
    findings: {stress: pass}
  - name: Hard-drawn wire of 0.063 in
    inputs: {<<: *light_spring, wire: hard-drawn, wire_diameter: 0.063 in, mean_diameter: 0.504 in, set_removed: false}
    values: {ultimate_strength: 1630.6 MPa, elastic_modulus: 197.9 GPa, shear_modulus: 80 GPa}
  - name: Hard-drawn wire of 0.125 in
    inputs: {<<: *light_spring, wire: hard-drawn, wire_diameter: 0.125 in, mean_diameter: 1 in, set_removed: false}
    values: {ultimate_strength: 1431.6 MPa, elastic_modulus: 197.2 GPa, shear_modulus: 79.3 GPa}
  - name: Hard-drawn wire of 12.7 mm
    inputs: {<<: *light_spring, wire: hard-drawn, wire_diameter: 12.7 mm, mean_diameter: 101.6 mm, set_removed: false}
    values: {ultimate_strength: 1100.1 MPa, elastic_modulus: 196.5 GPa, shear_modulus: 78.6 GPa}
    findings: {stress: pass}
  - name: Oil-tempered wire of 0.5 mm
    inputs: {<<: *light_spring, wire: oil-tempered, wire_diameter: 0.5 mm, mean_diameter: 4 mm}
    values: {allowable_shear: 1372.6 MPa, elastic_modulus: 196.5 GPa, shear_modulus: 77.2 GPa}
    findings: {stress: pass}
  - name: Oil-tempered wire of 12.7 mm
    inputs: {<<: *light_spring, wire: oil-tempered, wire_diameter: 12.7 mm, mean_diameter: 101.6 mm, set_removed: false}
    values: {ultimate_strength: 1153.3 MPa, elastic_modulus: 196.5 GPa, shear_modulus: 77.2 GPa}
    findings: {stress: pass}
  - name: Chrome-vanadium wire of 0.8 mm
    inputs: {<<: *light_spring, wire: chrome-vanadium, wire_diameter: 0.8 mm, mean_diameter: 6.4 mm}
    values: {allowable_shear: 1353 MPa, elastic_modulus: 203.4 GPa, shear_modulus: 77.2 GPa}
    findings: {stress: pass}
  - name: Chrome-vanadium wire of 11.1 mm
    inputs:
      {<<: *light_spring, wire: chrome-vanadium, wire_diameter: 11.1 mm, mean_diameter: 88.8 mm, set_removed: false}
    values: {allowable_shear: 669.07 MPa, elastic_modulus: 203.4 GPa, shear_modulus: 77.2 GPa}
    findings: {stress: pass}
  - name: Chrome-silicon wire of 1.6 mm
    inputs: {<<: *light_spring, wire: chrome-silicon, wire_diameter: 1.6 mm, mean_diameter: 12.8 mm}
    values: {allowable_shear: 1219.6 MPa, elastic_modulus: 203.4 GPa, shear_modulus: 77.2 GPa}
    findings: {stress: pass}
  - name: Chrome-silicon wire of 9.5 mm
    inputs: {<<: *light_spring, wire: chrome-silicon, wire_diameter: 9.5 mm, mean_diameter: 76 mm, set_removed: false}
    values: {allowable_shear: 773.97 MPa, elastic_modulus: 203.4 GPa, shear_modulus: 77.2 GPa}
    findings: {stress: pass}
  - name: Stainless-302 wire of 0.3 mm
    inputs: {<<: *light_spring, wire: stainless-302, wire_diameter: 0.3 mm, mean_diameter: 2.4 mm}
    values: {allowable_shear: 1224.2 MPa}
    findings: {stress: pass}
  - name: Stainless-302 wire of 2.5 mm
    inputs: {<<: *light_spring, wire: stainless-302, wire_diameter: 2.5 mm, mean_diameter: 20 mm, set_removed: false}
    values: {ultimate_strength: 1633.2 MPa}
  - name: Stainless-302 wire of 4.6 mm
    inputs: {<<: *light_spring, wire: stainless-302, wire_diameter: 4.6 mm, mean_diameter: 36.8 mm, set_removed: false}
    values: {ultimate_strength: 1382.3 MPa}
  - name: Stainless-302 wire of 10 mm
    inputs: {<<: *light_spring, wire: stainless-302, wire_diameter: 10 mm, mean_diameter: 80 mm, set_removed: false}
    values: {ultimate_strength: 968.37 MPa}
    findings: {stress: pass}
  - name: Phosphor-bronze wire of 0.1 mm
    inputs: {<<: *light_spring, wire: phosphor-bronze, wire_diameter: 0.1 mm, mean_diameter: 0.8 mm}
    values: {allowable_shear: 550 MPa}
    findings: {stress: pass}
  - name: Phosphor-bronze wire of 0.6 mm
    inputs: {<<: *light_spring, wire: phosphor-bronze, wire_diameter: 0.6 mm, mean_diameter: 4.8 mm, set_removed: false}
    values: {ultimate_strength: 1000 MPa}
  - name: Phosphor-bronze wire of 2 mm
    inputs: {<<: *light_spring, wire: phosphor-bronze, wire_diameter: 2 mm, mean_diameter: 16 mm, set_removed: false}
    values: {ultimate_strength: 895 MPa}
  - name: Phosphor-bronze wire of 7.5 mm
    inputs: {<<: *light_spring, wire: phosphor-bronze, wire_diameter: 7.5 mm, mean_diameter: 60 mm, set_removed: false}
    values: {ultimate_strength: 819.24 MPa}
    findings: {stress: pass}
  - name: A coil with no bore
    inputs: {<<: *light_spring, wire_diameter: 1 mm, mean_diameter: 0.95 mm}
    error: the spring index is
