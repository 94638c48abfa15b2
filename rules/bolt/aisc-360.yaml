id: bolt/aisc-360
title: Bolt groups to AISC 360
about: >
  Checks a group of inch or metric bolts for shear, bearing and tear-out, tension, slip and spacing, to section J3.
  With `plate_width`, it also checks the plate's net section and block shear, to section J4. Give factored loads for
  LRFD and service loads for ASD. An eccentric load is shared by the elastic method, or by the instantaneous centre
  if you choose it. The tables for metric bolts are from the 2022 edition. The figures for oversize holes, and the
  edge distances of metric bolts, rest on one source.
standard: AISC 360-16, sections J3 and J4
source: AISC 360-16, J3
include: [bolt/group, bolt/aisc-sizes, bolt/aisc-centre, bolt/aisc-bearing, bolt/plate, bolt/spacing]
not_covered:
  - "J3: The maximum edge distances and pitches, and long grips of A307 bolts."
  - Any clause that is not listed.

inputs:
  method:
    about: Design method. `lrfd` takes factored loads, and `asd` takes service loads.
    kind: option
    choices: [lrfd, asd]
  grade:
    about: Bolt grade. A325 is `group-a`, and A490 is `group-b`.
    kind: property
    choices_from: bolt_grades.grade
    aliases:
      {A325: group-a, ASTM A325: group-a, A325M: group-a, ASTM A325M: group-a, A490: group-b, ASTM A490: group-b,
       A490M: group-b, ASTM A490M: group-b, ASTM A307: A307}

tables:
  bolt_grades:
    about: >
      Nominal stresses in tension, and in shear with the thread included in or excluded from the shear plane
    source: AISC 360-16, J3
    keys: [grade]
    columns: {grade: word, tension: ksi, threaded_shear: ksi, plain_shear: ksi}
    rows:
      - [A307, 45, 27, 27]
      - [group-a, 90, 54, 68]
      - [group-b, 113, 68, 84]

functions:
  plate_in_tension:
    about: The available strength of a section in tension, by yield or by rupture
    of: [gross, net]
    is: thickness * min(tension_yield_factor * yield_strength * gross, rupture_factor * ultimate_strength * net)
    source: AISC 360-16, J4
  plate_in_shear:
    about: The available strength of a section in shear, by yield or by rupture
    of: [gross, net]
    is: 0.6 * thickness * min(shear_yield_factor * yield_strength * gross, rupture_factor * ultimate_strength * net)
    source: AISC 360-16, J4
  block_strength:
    about: The available strength of a block, from the gross and net lengths in shear, and the net length in tension
    of: [gross, net, torn]
    is: >
      rupture_factor * thickness
      * (0.6 * min(yield_strength * gross, ultimate_strength * net) + ultimate_strength * torn)
    source: AISC 360-16, J4

formulas:
  rupture_factor:
    symbol: \phi
    about: Resistance factor. For ASD, it is the reciprocal of the safety factor.
    select: method
    options: {lrfd: 0.75, asd: 1 / 2.00}
    source: AISC 360-16, J3

  long_joint_factor:
    symbol: \beta
    about: Long-joint reduction factor
    is: if(joint_length > if(metric_bolt, 950 mm, 38 in), 0.833, 1)
    source: AISC 360-16, J3
  shear_strength:
    symbol: F_{nv}
    unit: MPa
    about: Nominal shear stress
    cases:
      - {when: threads_in_shear, is: "long_joint_factor * bolt_grades[grade].threaded_shear"}
      - {otherwise: "long_joint_factor * bolt_grades[grade].plain_shear"}
  shear_resistance:
    symbol: r_v
    unit: N
    about: Available shear strength of a bolt
    is: rupture_factor * shear_strength * shank_area * shear_planes
    source: AISC 360-16, J3
  tensile_strength: {symbol: "F_{nt}", unit: MPa, about: Nominal tensile stress, is: "bolt_grades[grade].tension"}
  tension_resistance:
    symbol: r_t
    unit: N
    about: Available tensile strength of a bolt. It is reduced for the shear on the bolt.
    is: rupture_factor * tensile_strength * shank_area * max(0, min(1, 1.3 - bolt_shear / shear_resistance))
    source: AISC 360-16, J3

  preload:
    symbol: T_b
    unit: N
    about: Minimum pretension. Only high-strength bolts may be pretensioned.
    when: given(slip_factor)
    select: grade
    options:
      A307: 0
      group-a: if(metric_bolt, metric_sizes[table_size].group_a, bolt_sizes[table_size].group_a)
      group-b: if(metric_bolt, metric_sizes[table_size].group_b, bolt_sizes[table_size].group_b)
    valid: grade != 'A307' and listed_size
    valid_for: which covers only high-strength bolts in the code's sizes, 1/2 to 1 1/2 in and M16 to M36
  slip_safety_factor:
    symbol: \Omega_s
    about: Safety factor for slip. It also multiplies the tension in the bolt.
    when: given(slip_factor)
    select: method
    options: {lrfd: 1, asd: 1.50}
    source: AISC 360-16, J3
  slip_resistance:
    symbol: r_s
    unit: N
    about: Available slip resistance of a bolt
    is: >
      hole_slip_factor * slip_factor * shear_planes * max(0, 1.13 * preload / slip_safety_factor - bolt_tension)
    source: AISC 360-16, J3

  least_pitch:
    symbol: s
    unit: mm
    about: Smaller pitch. The smaller of the pitches along x and y.
    is: min(spacing_x, spacing_y)
  min_pitch:
    {symbol: "s_{min}", unit: mm, about: Minimum pitch, is: 8 / 3 * diameter, source: "AISC 360-16, J3"}
  min_pitch_x: {unit: mm, about: Minimum pitch along x, is: min_pitch}
  min_pitch_y: {unit: mm, about: Minimum pitch along y, is: min_pitch}

  hole_width:
    symbol: h
    unit: mm
    about: Hole width for net sections
    when: checks_plate
    is: hole_diameter + if(metric_bolt, 2 mm, 0.0625 in)
  block_factor:
    symbol: U
    about: Factor for uneven tension in the block
    when: checks_plate
    is: if(count_along == 1, 1, 0.5)
    source: AISC 360-16, J4
  tension_yield_factor:
    symbol: \phi_t
    about: Resistance factor for yield in tension. For ASD, it is the reciprocal of the safety factor.
    when: checks_plate
    select: method
    options: {lrfd: 0.9, asd: 1 / 1.67}
    source: AISC 360-16, J4
  shear_yield_factor:
    symbol: \phi_v
    about: Resistance factor for yield in shear. For ASD, it is the reciprocal of the safety factor.
    when: checks_plate
    select: method
    options: {lrfd: 1, asd: 1 / 1.5}
    source: AISC 360-16, J4

checks:
  shear:
    title: Shear of the bolts
    clause: J3
    when: bolt_shear > 0
    skipped: the bolts carry no shear
    require: bolt_shear <= shear_resistance
    valid: not loose_in_oversize_holes or bolt_shear > shear_resistance
    unknown: &oversize A joint with oversize holes must hold by friction. Give `slip_factor`
    message: Shear {bolt_shear} on a bolt, available {shear_resistance} ({method})
    advice: Use more, larger or stronger bolts. If a moment acts, place the bolts farther apart.
    concerns: [thread]
  bearing:
    title: Bearing and tear-out
    clause: J3
    when: bolt_shear > 0
    skipped: the bolts carry no shear
    require: bolt_shear <= bearing_resistance
    valid: not loose_in_oversize_holes or bolt_shear > bearing_resistance
    unknown: *oversize
    also_valid:
      - {valid: steel_ply, unknown: "The code covers only steel, and the ply's `material` is not steel"}
      - valid: shear_planes == 1 or bolt_shear > bearing_resistance or thick_outer_plies
        unknown: The outer plies are weaker in bearing. As `thickness`, give their thicknesses added together
    message: Shear {bolt_shear} on a bolt, available {bearing_resistance}
    advice: Use a thicker ply, or larger edge distances and pitches.
    concerns: [thickness]
  tension:
    title: Tension in the bolts
    clause: J3
    when: bolt_tension > 0
    skipped: the bolts carry no tension
    require: bolt_tension <= tension_resistance
    message: Tension {bolt_tension} in a bolt, available {tension_resistance}
    advice: Use more, larger or stronger bolts.
    concerns: [thread]
  slip:
    title: Slip
    clause: J3
    when: given(slip_factor) and bolt_shear > 0
    skipped: no `slip_factor` is given, or the bolts carry no shear
    require: bolt_shear <= slip_resistance
    message: Shear {bolt_shear} on a bolt, available {slip_resistance}
    advice: Use more, larger or stronger bolts, or a rougher surface.
    concerns: [slip_factor]
  spacing:
    title: Edge distances and pitches
    clause: J3
    require: least_edge >= min_edge and least_pitch >= min_pitch
    message: The {tightest_kind} is {tightest_distance}, needs {min_tightest_distance}
    advice: Move the bolts apart and away from the edges, or use smaller bolts.
    concerns: [edge_x, edge_y]
  net-section: {override: The code names the clause., clause: J4}
  block-shear: {override: The code names the clause., clause: J4}

notes:
  - when: may_pry and bolt_tension <= tension_resistance < pried_tension
    message: "`tension` would fail if prying added half to the tension. Give `prying_force`, or 0 for a stiff plate."
  - when: may_pry and given(slip_factor) and with_prying(slip_resistance) < bolt_shear <= slip_resistance
    message: "`slip` would fail if prying added half to the tension. Give `prying_force`, or 0 for a stiff plate."

report:
  results: [shear_resistance, tension_resistance, bearing_resistance, slip_resistance]
  helpers: [min_pitch_x, min_pitch_y]
  headings:
    Shear: [shear]
    Bearing: [bearing]
    Tension: [tension]
    Slip: [slip]
    Spacing: [spacing]
    Plate: [net-section, block-shear]

laws:
  rewordings:
    # Only a grid may use the instantaneous centre and add up the bolts' strengths in tear-out.
    - name: the grid as a list
      when: shear_method == 'elastic'
      checks: [shear, tension, slip, spacing]
      list: bolts
      remove: [count_x, count_y, pitch_x, pitch_y]
  exceptions:
    - law: one-load
      inputs: [force_x, force_y, force_z, moment_x, moment_y]
      checks: [tension, slip]
      when: tilted
      because: Two loads can oppose each other at the worst bolt
    - law: one-load
      inputs: [force_x, force_y]
      checks: [shear, tension, bearing]
      when: force_x != 0 and force_y != 0 and (long_joint_factor < 1 or grid_along_force)
      because: >
        Raising one part of a force turns it. The length of a joint, and whether the strengths in tear-out add up,
        depend on that direction
    - law: negligible-load
      inputs: [force_x, force_y]
      checks: [shear, bearing, tension, slip]
      when: plane_force == 0 and shear_method == 'instantaneous-centre'
      because: The instantaneous centre needs a force, so a moment alone is shared by the elastic method, which is safer
    - law: negligible-load
      inputs: [force_x, force_y]
      checks: [bearing]
      when: counts_beside(force_x, force_y) and counts_beside(force_y, force_x)
      because: &centred >
        The strengths in tear-out add up only for a force along an axis. That sum in a wide grid, and the full block
        resistance, also need the force to pass through the centroid
    - law: negligible-load
      inputs: [force_x, force_y, moment_z]
      checks: [bearing, block-shear]
      when: twisted and abs(total_moment_z) < plane_force * diameter
      because: *centred

examples:
  - name: An eccentric bracket
    source: AISC Design Examples, II.A-25, where it bears 69.0 kips
    inputs:
      {method: lrfd, thread: 7/8-9, grade: group-a, count_x: 2, count_y: 6, pitch_x: 5.5 in, pitch_y: 3 in,
       edge_x: 2 in, edge_y: 1.5 in, thickness: 0.5 in, ultimate_strength: 65 ksi, force_y: -60 kip, load_x: 16 in}
    values:
      {bolt_shear: 21.149 kip, shear_resistance: 24.353 kip, bearing_resistance: 30.164 kip, min_pitch: 2.3333 in}
    findings: {shear: pass, bearing: pass, tension: skipped, spacing: pass}
  - name: A bolt in tension and shear
    source: AISC Design Examples, J.3
    inputs: &single
      {method: lrfd, thread: 3/4-10, grade: group-a, edge_x: 1.5 in, edge_y: 1.5 in, thickness: 0.375 in,
       ultimate_strength: 65 ksi, force_y: 8 kip, force_z: 23.4 kip}
    values: {shear_resistance: 17.892 kip, bearing_resistance: 23.994 kip, tension_resistance: 25.433 kip}
    findings: {shear: pass, bearing: pass, tension: pass}
  - name: A slip-critical splice by ASD
    inputs:
      {method: asd, thread: 1-8, grade: group-b, count_x: 14, pitch_x: 3 in, edge_x: 2 in, edge_y: 1.25 in,
       shear_planes: 2, threads_in_shear: false, thickness: 0.75 in, ultimate_strength: 65 ksi, slip_factor: 0.3,
       force_x: 200 kip, force_z: 70 kip}
    values:
      {shear_resistance: 54.956 kip, bearing_resistance: 53.016 kip, tension_resistance: 44.375 kip,
       slip_resistance: 25.928 kip}
    findings: {shear: pass, bearing: pass, tension: pass, slip: pass, spacing: pass}
  - name: A joint of 38 inches that slips
    inputs:
      {method: lrfd, thread: 3/4-10, grade: group-a, count_y: 9, pitch_y: 4.75 in, edge_x: 1 in, edge_y: 3 in,
       thickness: 0.375 in, ultimate_strength: 58 ksi, slip_factor: 0.3, force_y: 100 kip}
    values: {shear_resistance: 17.892 kip, bearing_resistance: 29.362 kip, slip_resistance: 9.492 kip}
    findings: {shear: pass, slip: fail, spacing: pass}
  - name: Common bolts, crowded and overloaded
    inputs:
      {method: asd, thread: 5/8-11, grade: A307, count_x: 2, pitch_x: 1.5 in, edge_x: 1 in, edge_y: 1 in,
       thickness: 0.125 in, ultimate_strength: 58 ksi, force_x: 10 kip, force_z: 6 kip}
    values: {shear_resistance: 4.1417 kip, bearing_resistance: 2.8547 kip, tension_resistance: 0.64045 kip}
    findings: {shear: fail, bearing: fail, tension: fail, spacing: fail}
  - name: Slip with bolts that cannot be pretensioned
    inputs: {<<: *single, grade: A307, slip_factor: 0.3}
    findings: {slip: unknown}
  - name: A size that the code's tables lack
    inputs: {<<: *single, thread: M18, slip_factor: 0.3}
    findings: {slip: unknown, spacing: unknown}
  - name: A shear tab
    published: Steel Calculator, the worked example at steelcalculator.app/tools/steel-bolted-connection
    tolerance: 0.5 %
    inputs:
      {method: lrfd, thread: 3/4-10, grade: group-a, count_y: 4, pitch_y: 3 in, edge_x: 1.5 in, edge_y: 1.5 in,
       thickness: 0.375 in, ultimate_strength: 58 ksi, force_y: -50 kip}
    values: {shear_resistance: 17.9 kip, weakest_hole_strength: 21.4 kip}
  - name: An end plate whose end row tears out
    published: AISC Design Examples v15.1, II.A-11B, as an open verification test quotes it
    tolerance: 0.3 %
    inputs: &end_plate
      {method: lrfd, thread: 7/8-9, grade: A325, count_x: 2, count_y: 5, pitch_x: 3 in, pitch_y: 3 in, edge_x: 1.25 in,
       edge_y: 1.25 in, thickness: 0.5 in, ultimate_strength: 58 ksi, end_rows: 1, force_y: -75 kip, force_z: 60 kip}
    values: {summed_strength: 236 kip, tension_resistance: 40.2 kip}
    findings: {shear: pass, bearing: pass, tension: pass}
  - name: A wide metric splice that fails its net section
    inputs: &splice
      {method: lrfd, thread: M24, grade: A325M, material: ASTM A36, count_x: 3, count_y: 14, pitch_x: 75 mm,
       pitch_y: 75 mm, edge_x: 50 mm, edge_y: 40 mm, thickness: 12 mm, plate_width: 1055 mm, plate_axis: x,
       slip_factor: 0.3, force_x: 2500 kN}
    values:
      {joint_length: 150 mm, shear_resistance: 126.32 kN, bearing_resistance: 157.68 kN, slip_resistance: 69.495 kN,
       plate_tension_resistance: 2336.4 kN, block_tension_resistance: 2514.6 kN, min_edge: 30 mm,
       oversize_clearance: 6 mm}
    findings: {shear: pass, bearing: pass, slip: pass, net-section: fail, block-shear: pass}
  - name: A wider splice yields before it breaks
    inputs: {<<: *splice, plate_width: 2500 mm, force_x: 2600 kN}
    values: {plate_tension_resistance: 6750 kN, plate_shear_resistance: 4500 kN}
    findings: {net-section: pass, block-shear: fail}
  - name: The wider splice by ASD
    inputs: {<<: *splice, method: asd, plate_width: 2500 mm}
    values: {plate_tension_resistance: 4491 kN, plate_shear_resistance: 3000 kN, block_shear_resistance: 1050.8 kN}
  - name: A metric joint is long above 950 mm
    inputs: {<<: *splice, count_x: 13, pitch_x: 80 mm, thread: M20}
    values:
      {shear_resistance: 73.075 kN, hole_diameter: 22 mm, oversize_clearance: 4 mm, min_edge: 26 mm,
       preload: 142 kN}
  - name: A metric joint of 950 mm
    inputs: {<<: *splice, count_x: 11, pitch_x: 95 mm, thread: M22, grade: A490M, hole_diameter: 28 mm}
    values: {shear_resistance: 133.67 kN, oversize_clearance: 6 mm, min_edge: 30 mm, slip_resistance: 63.681 kN}
  - name: A trace of cross force does not make that joint long
    inputs: {<<: *splice, count_x: 11, pitch_x: 95 mm, thread: M22, grade: A490M, force_x: 19 MN, force_y: 1 N}
    findings: {shear: pass}
  - name: An M24 in an oversize hole
    inputs: {<<: *splice, hole_diameter: 30 mm}
    values: {min_edge: 33 mm}
  - name: A large metric bolt
    inputs: {<<: *splice, thread: M27, hole_diameter: 35 mm}
    values: {min_edge: 37 mm, oversize_clearance: 8 mm, preload: 267 kN}
  - name: A shear tab by its instantaneous centre
    inputs: &tab
      {method: lrfd, thread: 3/4-10, grade: A325, shear_method: instantaneous-centre, count_y: 4, pitch_y: 3 in,
       edge_x: 1.5 in, edge_y: 1.25 in, thickness: 0.25 in, ultimate_strength: 58 ksi, yield_strength: 36 ksi,
       plate_width: 11.5 in, plate_axis: x, force_y: -49 kip, load_x: 1.5 in}
    values:
      {group_coefficient: 3.5564, bolt_shear: 13.778 kip, bearing_resistance: 15.221 kip,
       plate_shear_resistance: 52.2 kip, block_shear_resistance: 53.067 kip, net_section_ratio: 0.98533}
    findings: {shear: pass, bearing: pass, net-section: pass, block-shear: pass}
  - name: A tab whose end bolts tear out sideways
    inputs: {<<: *tab, load_x: 6 in}
    values: {group_coefficient: 1.7299, bearing_resistance: 11.011 kip}
    findings: {bearing: fail}
  - name: A tab whose end bolts are near to tearing out sideways
    inputs: {<<: *tab, load_x: 2.8 in, pitch_y: 3 in}
    values: {bearing_resistance: 13.721 kip, summed_strength: 39.971 kip}
  - name: A bracket with a bolt at its centroid
    inputs:
      {<<: *end_plate, shear_method: instantaneous-centre, count_x: 3, force_y: 0 kip, force_z: 0 kip,
       force_x: 40 kip, load_y: 20 in}
    values:
      {group_coefficient: 3.029, centre_distance: 1.643 in, bolt_shear: 13.206 kip, bearing_resistance: 20.391 kip}
  - name: An inclined force takes the elastic method
    inputs: {<<: *tab, force_x: 5 kip}
    values: {bolt_shear: 14.967 kip, bearing_resistance: 11.011 kip}
  - name: Listed bolts take the weakest hole
    inputs: {<<: *single, force_z: 0 kip, bolts: [{x: 0 in, y: 0 in}, {x: 0 in, y: 3 in}], thickness: 0.25 in}
    values: {bearing_resistance: 15.996 kip}
  - name: A bracket that tilts
    inputs: {<<: *end_plate, force_z: 0 kip, load_z: 6 in}
    values: {bolt_tension: 22.5 kip}
    findings: {tension: pass}
  - name: Slip in oversize holes
    inputs: &oversize_joint
      {method: lrfd, thread: 3/4-10, grade: A325, hole_diameter: 0.9375 in, count_x: 2, count_y: 2, pitch_x: 3 in,
       pitch_y: 3 in, edge_x: 1.5 in, edge_y: 1.25 in, thickness: 0.375 in, ultimate_strength: 58 ksi,
       slip_factor: 0.3, force_x: 35 kip}
    values:
      {bearing_resistance: 20.187 kip, slip_resistance: 8.0682 kip, min_edge: 1.0625 in,
       oversize_clearance: 0.1875 in}
    findings: {shear: pass, bearing: pass, slip: fail}
  - name: Oversize holes in a joint that may slip
    inputs: {<<: *single, hole_diameter: 0.875 in}
    findings: {shear: unknown, bearing: unknown}
  - name: The largest hole for a 9/16 in bolt
    inputs: {<<: *single, thread: 9/16-12, hole_diameter: 0.6875 in}
    values: {oversize_clearance: 0.125 in}
  - name: The largest hole for a 5/8 in bolt
    inputs: {<<: *single, thread: 5/8-11, hole_diameter: 0.8125 in}
    values: {oversize_clearance: 0.1875 in}
  - name: The largest hole for a 7/8 in bolt
    inputs: {<<: *oversize_joint, thread: 7/8-9, hole_diameter: 1.0625 in}
    values: {oversize_clearance: 0.1875 in, min_edge: 1.1875 in}
  - name: The largest hole for a 1 in bolt
    inputs: {<<: *oversize_joint, thread: 1-8, hole_diameter: 1.25 in}
    values: {oversize_clearance: 0.25 in, min_edge: 1.375 in}
  - name: The largest hole for a 1 1/4 in bolt
    inputs: {<<: *oversize_joint, thread: 1 1/4-7, hole_diameter: 1.5625 in}
    values: {oversize_clearance: 0.3125 in, min_edge: 1.75 in}
  - name: An inch bolt that is given by its diameter
    inputs:
      {method: lrfd, diameter: 0.8125 in, grade: A325, edge_x: 2 in, edge_y: 2 in, thickness: 0.5 in,
       ultimate_strength: 58 ksi, force_x: 8 kip}
    values: {hole_diameter: 0.875 in}
  - name: Outer plies that are known to be thinner
    inputs: {<<: *single, shear_planes: 2, thick_outer_plies: false}
    findings: {bearing: unknown}
  - name: A single lap has no outer plies to be thinner
    inputs: {<<: *single, thick_outer_plies: false}
    findings: {bearing: pass}
  - name: A block that tears out between two lines of bolts
    inputs: {<<: *oversize_joint, yield_strength: 36 ksi, plate_width: 6 in, plate_axis: x}
    values: {middle_block_resistance: 87.3 kip, side_blocks_resistance: 79.144 kip}
  - name: One bolt has no instantaneous centre
    inputs: {<<: *single, shear_method: instantaneous-centre, load_x: 1 in}
    findings: {shear: fail}
  - name: A325 with its thread outside the shear plane
    inputs: {<<: *single, threads_in_shear: false}
    values: {shear_resistance: 22.531 kip}
  - name: A307 with its thread outside the shear plane
    inputs: {<<: *single, grade: A307, threads_in_shear: false}
    values: {shear_resistance: 8.9462 kip}
  - name: M16 of A325M
    inputs: &metric {<<: *single, thread: M16, grade: A325M, slip_factor: 0.3, edge_x: 50 mm, edge_y: 50 mm}
    values: {preload: 91 kN, min_edge: 22 mm}
    findings: {spacing: pass}
  - {name: M16 of A490M, inputs: {<<: *metric, thread: M16, grade: A490M}, values: {preload: 114 kN}}
  - {name: M20 of A490M, inputs: {<<: *metric, thread: M20, grade: A490M}, values: {preload: 179 kN}}
  - {name: M22 of A325M, inputs: {<<: *metric, thread: M22, grade: A325M}, values: {preload: 176 kN}}
  - {name: M24 of A490M, inputs: {<<: *metric, thread: M24, grade: A490M}, values: {preload: 257 kN}}
  - {name: M27 of A490M, inputs: {<<: *metric, thread: M27, grade: A490M}, values: {preload: 334 kN}}
  - name: M30 of A325M
    inputs: {<<: *metric, thread: M30}
    values: {preload: 326 kN, min_edge: 38 mm}
    findings: {spacing: pass}
  - {name: M30 of A490M, inputs: {<<: *metric, thread: M30, grade: A490M}, values: {preload: 408 kN}}
  - name: M36 of A325M
    inputs: {<<: *metric, thread: M36}
    values: {preload: 475 kN, min_edge: 46 mm, table_size: 36 mm}
    findings: {spacing: pass}
  - {name: M36 of A490M, inputs: {<<: *metric, thread: M36, grade: A490M}, values: {preload: 595 kN}}
  - name: The largest inch bolt
    inputs: {<<: *single, thread: 1 1/2-6, edge_x: 2 in, edge_y: 2 in}
    findings: {spacing: pass}
