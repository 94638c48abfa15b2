id: bolt/en-1993-1-8
title: Bolt groups to EN 1993-1-8
about: >
  Checks a group of bolts for shear, bearing, tension, punching, slip and spacing. With `plate_width`, it also
  checks the plate's net section and block shear. Give design loads. Every bolt is given the resistance of the
  weakest one. The sizes of holes are those of EN 1090-2, as others reproduce it. These rules were not checked against
  a published text: the factor for thin sheet, the net section of a joint that must not slip, and the factor for a
  wide hole with an M14 or with classes 4.8 to 6.8.
standard: EN 1993-1-8:2005, Tables 3.3 and 3.4, and 3.9
source: EN 1993-1-8:2005, Table 3.4
include: [bolt/en-resistances, bolt/spacing]
not_covered:
  - "Table 3.3: The maximum edge distances and pitches."
  - "3.6.1(5): How the group's resistances in bearing and in shear must compare, for an M12 or M14 in a wide hole."
  - Any clause that is not listed; national annexes, except through the partial factors.

checks:
  shear:
    title: Shear of the bolts
    clause: Table 3.4
    when: bolt_shear > 0
    skipped: the bolts carry no shear
    require: bolt_shear <= shear_resistance
    valid: not loose_in_oversize_holes or bolt_shear > shear_resistance
    unknown: &oversize >
      The code gives no shear resistance for a bolt in an oversize hole, so the joint must hold by friction. Give
      `slip_factor`
    also_valid:
      - valid: holds_in_wide_hole(bolt_shear / shear_resistance)
        unknown: &wide_hole >
          This passes in a normal hole, but not with a clearance of 2 mm, which is common for this bolt. Give
          `hole_diameter`
    message: Shear {bolt_shear} on a bolt, resistance {shear_resistance}
    advice: Use more, larger or stronger bolts. If a moment acts, place the bolts farther apart.
    concerns: [thread]
  bearing:
    title: Bearing on the ply
    clause: Table 3.4
    when: bolt_shear > 0
    skipped: the bolts carry no shear
    require: bearing_ratio <= 1
    valid: >
      not given(outer_thickness) or bearing_ratio > 1 or bearing_ratio * thickness <= shear_planes * outer_thickness
    unknown: >
      An outer ply of {outer_thickness} is weaker in bearing than the ply of {thickness}. As `thickness`, give
      the outer ply's thickness times the number of shear planes
    also_valid:
      - &steel {valid: steel_ply, unknown: "The code covers only steel, and the ply's `material` is not steel"}
      - valid: shear_planes == 1 or given(outer_thickness) or bearing_ratio > 1 or thick_outer_plies
        unknown: The outer plies are weaker in bearing. Give `outer_thickness`
      - valid: bearing_covered or bearing_ratio > 1
        unknown: >
          A `thickness` under 3 mm is covered only from 0.75 mm, to a strength of 550 MPa, and with edge distances
          of 1.5 holes and pitches of 3 holes or more
      - valid: holds_in_wide_hole(bearing_ratio)
        unknown: *wide_hole
    message: Shear {bolt_shear} on a bolt, resistance {bearing_resistance_x} along x and {bearing_resistance_y} along y
    advice: Use a thicker ply, or larger edge distances and pitches.
    concerns: [thickness]
  tension:
    title: Tension in the bolts
    clause: Table 3.4
    when: bolt_tension > 0
    skipped: the bolts carry no tension
    require: bolt_tension <= tension_resistance
    message: Tension {bolt_tension} in a bolt, resistance {tension_resistance}
    advice: Use more, larger or stronger bolts.
    concerns: [thread]
  combined:
    title: Shear and tension together
    clause: Table 3.4
    when: bolt_shear > 0 and bolt_tension > 0
    skipped: the bolts do not carry both shear and tension
    require: interaction <= 1
    valid: not loose_in_oversize_holes or interaction > 1
    unknown: *oversize
    also_valid:
      - valid: holds_in_wide_hole(interaction)
        unknown: *wide_hole
    message: Interaction of shear and tension {interaction}, allowed 1
    advice: Use more, larger or stronger bolts.
    concerns: [thread]
  punching:
    title: Punching of the ply
    clause: Table 3.4
    when: bolt_tension > 0
    skipped: the bolts carry no tension
    require: bolt_tension <= punching_resistance
    valid: outer_thickness >= 3 mm or bolt_tension > punching_resistance
    unknown: The code covers punching from 3 mm, and `outer_thickness` is {outer_thickness}
    also_valid: [*steel]
    message: Tension {bolt_tension} in a bolt, resistance {punching_resistance}
    advice: Use a thicker ply under the head and the nut.
    concerns: [outer_thickness, thickness]
  slip:
    title: Slip
    clause: "3.9"
    when: given(slip_factor) and bolt_shear > 0
    skipped: no `slip_factor` is given, or the bolts carry no shear
    require: bolt_shear <= slip_resistance
    message: Shear {bolt_shear} on a bolt, resistance {slip_resistance}
    advice: Use more, larger or stronger bolts, or a rougher surface.
    source: EN 1993-1-8:2005, 3.9
    concerns: [slip_factor]
  spacing:
    title: Edge distances and pitches
    clause: Table 3.3
    require: least_edge >= min_edge and spacing_x >= min_pitch_x and spacing_y >= min_pitch_y
    valid: holds_in_wide_hole(max(min_edge / least_edge, min_pitch_x / spacing_x, min_pitch_y / spacing_y))
    unknown: *wide_hole
    message: The {tightest_kind} is {tightest_distance}, needs {min_tightest_distance}
    advice: Move the bolts apart and away from the edges, or use smaller bolts.
    source: EN 1993-1-8:2005, Table 3.3
    concerns: [edge_x, edge_y]
  net-section:
    override: The code adds its own limits.
    also_valid:
      - valid: thickness >= 3 mm or net_section_ratio > 1
        unknown: &thin_plate The code covers plates from 3 mm, and `thickness` is {thickness}
      - valid: holds_in_wide_hole(net_section_ratio)
        unknown: *wide_hole
  block-shear:
    override: The code adds its own limits.
    also_valid:
      - valid: thickness >= 3 mm or block_shear_ratio > 1
        unknown: *thin_plate
      - valid: holds_in_wide_hole(block_shear_ratio)
        unknown: *wide_hole

notes:
  - when: given(slip_factor) and slip_partial_factor < 1.25
    message: >
      A `slip_partial_factor` under 1.25 is for slip under service loads. The other checks need the ultimate loads.
  - when: may_pry and bolt_tension <= tension_resistance < pried_tension
    message: "`tension` would fail if prying added half to the tension. Give `prying_force`, or 0 for a stiff plate."
  - when: may_pry and bolt_tension <= punching_resistance < pried_tension
    message: "`punching` would fail if prying added half to the tension. Give `prying_force`, or 0 for a stiff plate."
  - when: may_pry and bolt_shear > 0 and interaction <= 1 < with_prying(interaction)
    message: "`combined` would fail if prying added half to the tension. Give `prying_force`, or 0 for a stiff plate."
  - when: may_pry and given(slip_factor) and with_prying(slip_resistance) < bolt_shear <= slip_resistance
    message: "`slip` would fail if prying added half to the tension. Give `prying_force`, or 0 for a stiff plate."

disregards:
  - inputs: [yield_partial_factor]
    when: given(plate_width) and bolt_shear == 0
    because: The plate carries no load in its plane
  - inputs: [slip_partial_factor]
    when: given(slip_factor) and bolt_shear == 0
    because: The bolts carry no shear, so the joint cannot slip

report:
  results: [shear_resistance, tension_resistance, slip_resistance]
  headings:
    Shear: [shear]
    Bearing: [bearing]
    Tension: [tension, combined, punching]
    Slip: [slip]
    Spacing: [spacing]
    Plate: [net-section, block-shear]

laws:
  rewordings:
    - name: the grid as a list
      checks: [shear, tension, combined, punching, slip]
      list: bolts
      remove: &grid [count_x, count_y, pitch_x, pitch_y]
    # The least distance between listed bolts stands for both pitches, so two different pitches cannot be listed.
    - name: a grid with one pitch as a list
      checks: [bearing, spacing]
      when: count_x == 1 or count_y == 1 or spacing_x == spacing_y
      list: bolts
      remove: *grid
  exceptions:
    - law: one-load
      inputs: [force_x, force_y, force_z, moment_x, moment_y]
      checks: [tension, combined, punching, slip]
      when: tilted
      because: Two loads can oppose each other at the worst bolt
    - law: one-load
      inputs: [force_x, force_y]
      checks: [shear, combined, bearing]
      when: force_x != 0 and force_y != 0 and (long_joint_factor < 1 or (shear_planes == 1 and tilts_about_diagonal))
      because: >
        Raising one part of a force turns it. The length of a joint, and whether a single lap tilts, depend on that
        direction
    - law: negligible-load
      inputs: [force_x, force_y]
      checks: [spacing]
      when: plane_force == 0 or (counts_beside(force_x, force_y) and counts_beside(force_y, force_x))
      because: &centred >
        The smaller pitch is only for a force along an axis. That pitch, the full block resistance and the full
        bearing of a diagonal line also need the force to pass through the centroid
    - law: negligible-load
      inputs: [force_x, force_y, moment_z]
      checks: [spacing, bearing, block-shear]
      when: twisted and abs(total_moment_z) < plane_force * diameter
      because: *centred
    - law: one-load
      inputs: [force_x, force_y]
      checks: [spacing]
      when: force_x != 0 and force_y != 0 and (lies_along(force_x, force_y) or lies_along(force_y, force_x))
      because: *centred

examples:
  - name: A fin plate
    source: Steel Buildings in Europe, part 5, where it bears 584 kN by shear and 605 kN by bearing
    inputs:
      {thread: M20, grade: "8.8", count_x: 2, count_y: 5, pitch_x: 60 mm, pitch_y: 70 mm, edge_x: 50 mm,
       edge_y: 40 mm, thickness: 10 mm, ultimate_strength: 430 MPa, force_y: -350 kN, load_x: 80 mm}
    values:
      {bolt_shear: 56.377 kN, shear_resistance: 94.001 kN, bearing_resistance_x: 113.36 kN,
       bearing_resistance_y: 88.322 kN, bearing_ratio: 0.58294, min_edge: 26.4 mm, min_pitch_y: 52.8 mm}
    findings: {shear: pass, bearing: pass, tension: skipped, slip: skipped, spacing: pass}
  - name: An M20 of class 8.8 in shear and slip
    published: ArcelorMittal's Orange Book, resistances of preloaded class 8.8 bolts
    inputs: &single
      {thread: M20, grade: "8.8", edge_x: 50 mm, edge_y: 50 mm, thickness: 15 mm, ultimate_strength: 470 MPa,
       force_x: 40 kN, slip_factor: 0.5}
    values: {stress_area: 245 mm^2, shear_resistance: 94.1 kN, slip_resistance: 54.9 kN}
    findings: {shear: pass, slip: pass, spacing: pass}
  - name: A lap under shear and tension
    inputs:
      {thread: M20, grade: "8.8", count_x: 2, count_y: 2, pitch_x: 60 mm, pitch_y: 60 mm, edge_x: 30 mm,
       edge_y: 40 mm, thickness: 10 mm, ultimate_strength: 470 MPa, force_y: 300 kN, force_z: 250 kN,
       slip_factor: 0.5}
    values:
      {tension_resistance: 141 kN, interaction: 1.1145, bearing_resistance_x: 72.403 kN,
       bearing_resistance_y: 96.538 kN, punching_resistance: 198.45 kN, slip_resistance: 34.834 kN,
       min_pitch_x: 52.8 mm, min_pitch_y: 48.4 mm}
    findings: {shear: pass, bearing: pass, tension: pass, punching: pass, combined: fail, slip: fail}
  - name: A long splice in double shear
    inputs:
      {thread: M24, grade: "10.9", count_x: 10, pitch_x: 100 mm, edge_x: 90 mm, edge_y: 60 mm, shear_planes: 2,
       threads_in_shear: false, thickness: 14 mm, outer_thickness: 8 mm, ultimate_strength: 470 MPa,
       force_x: 2950 kN, force_z: 100 kN, prying_force: 5 kN}
    values:
      {hole_diameter: 26 mm, long_joint_factor: 0.8875, shear_resistance: 385.44 kN, bolt_tension: 15 kN,
       bearing_resistance_x: 315.84 kN, punching_resistance: 190.51 kN}
    findings: {shear: pass, bearing: pass, combined: pass, spacing: pass}
  - name: A very long joint of weak bolts
    inputs:
      {thread: M12, grade: "4.8", count_x: 12, pitch_x: 80 mm, edge_x: 40 mm, edge_y: 15 mm, thickness: 2 mm,
       ultimate_strength: 470 MPa, force_x: 150 kN}
    values:
      {hole_diameter: 13 mm, long_joint_factor: 0.75, shear_resistance: 10.112 kN, bearing_resistance_x: 11.756 kN}
    findings: {shear: fail, bearing: fail, spacing: fail}
  - name: Three listed bolts under a moment
    inputs:
      {thread: M16, grade: "8.8", edge_x: 60 mm, edge_y: 60 mm, thickness: 8 mm, ultimate_strength: 360 MPa,
       bolts: [{x: 0 mm, y: 0 mm}, {x: 90 mm, y: 0 mm}, {x: 0 mm, y: 70 mm}],
       force_x: 30 kN, load_y: 100 mm, moment_z: -2.5 kN*m}
    values: {bolt_shear: 39.51 kN, hole_diameter: 18 mm, bearing_resistance_x: 92.16 kN, bearing_ratio: 0.42871}
    findings: {shear: pass, bearing: pass, spacing: pass}
  - name: A hanger on a thin plate
    inputs:
      {thread: M27, grade: "4.6", count_y: 2, pitch_y: 80 mm, edge_x: 50 mm, edge_y: 50 mm, thickness: 6 mm,
       ultimate_strength: 360 MPa, force_z: 280 kN}
    values:
      {hole_diameter: 30 mm, shear_resistance: 88.206 kN, tension_resistance: 132.31 kN, punching_resistance: 123.12 kN}
    findings: {shear: skipped, tension: fail, punching: fail, combined: skipped}
  - name: Just past the limit of shear and tension together
    inputs: {<<: *single, force_x: 47 kN, force_z: 105 kN}
    values: {interaction: 1.0319}
    findings: {shear: pass, tension: pass, combined: fail}
  - name: One bolt under a moment
    inputs: {<<: *single, load_y: 1 mm}
    findings: {shear: fail, bearing: fail, slip: fail}
  - name: A moment that tilts the plate about its only bolt
    inputs: {<<: *single, load_z: 100 mm}
    findings: {tension: unknown, combined: unknown, punching: unknown, slip: unknown}
  - name: Slip with bolts that cannot be preloaded
    inputs: {<<: *single, grade: "5.6"}
    findings: {slip: unknown}
  - name: Two bolts in one hole
    inputs: {<<: *single, bolts: [{x: 0 mm, y: 0 mm}, {x: 1 in, y: 0 mm}, {x: 25.4 mm, y: 0 mm}]}
    error: another bolt stands at the same place
  - name: Cover plates too thin to bear what the middle ply does
    source: The ply of 12 mm bears 137 kN at a bolt, so two covers of 3 mm bear 68 kN, under 75 kN
    inputs: &covers
      {thread: M20, grade: "8.8", count_x: 2, count_y: 2, pitch_x: 70 mm, pitch_y: 70 mm, edge_x: 40 mm,
       edge_y: 40 mm, thickness: 12 mm, ultimate_strength: 470 MPa, shear_planes: 2, outer_thickness: 3 mm,
       force_x: 300 kN}
    findings: {bearing: unknown}
  - name: Cover plates that are thinner, but enough
    inputs: {<<: *covers, outer_thickness: 3.5 mm}
    findings: {bearing: pass}
  - name: A fin plate's net section and block tearing
    published: Steel Buildings in Europe, part 5, worked example 3.4
    inputs: &fin
      {thread: M20, grade: "8.8", count_x: 2, count_y: 5, pitch_x: 60 mm, pitch_y: 70 mm, edge_x: 50 mm,
       edge_y: 40 mm, thickness: 10 mm, ultimate_strength: 430 MPa, yield_strength: 275 MPa, plate_width: 360 mm,
       plate_axis: x, force_y: -350 kN, load_x: 80 mm}
    values: {plate_shear_resistance: 497 kN, block_shear_resistance: 483 kN}
    findings: {net-section: pass, block-shear: pass}
  - name: An M12 of class 8.8 in a 14 mm hole
    published: Tata Steel's Blue Book, non-preloaded class 8.8 hexagon bolts in S355
    inputs:
      <<: &m12
        {thread: M12, grade: "8.8", count_x: 2, count_y: 2, edge_x: 25 mm, edge_y: 20 mm, pitch_x: 35 mm,
         pitch_y: 40 mm, thickness: 10 mm, ultimate_strength: 470 MPa, force_x: 40 kN}
      hole_diameter: 14 mm
    values: {shear_resistance: 27.5 kN, bearing_resistance_x: 60.5 kN}
    findings: {shear: pass, bearing: pass, spacing: pass}
  - name: An M12 whose hole decides
    inputs: {<<: *m12, force_x: 115 kN, force_z: 20 kN, edge_y: 16 mm, thickness: 7 mm}
    values: {shear_resistance: 32.358 kN}
    findings: {shear: unknown, combined: unknown, bearing: unknown, spacing: unknown}
  - name: An M14 that just holds in a wide hole
    inputs: {<<: *m12, thread: M14, pitch_x: 35.3 mm, force_x: 149 kN}
    findings: {shear: pass, spacing: pass}
  - name: A hole within 0.1 mm of normal
    inputs: {<<: *m12, hole_diameter: 13.095 mm}
    values: {shear_resistance: 32.358 kN}
  - name: A hole just wider than normal
    inputs: {<<: *m12, hole_diameter: 13.105 mm, grade: "6.8"}
    values: {shear_resistance: 17.19 kN}
  - name: A mild bolt loses no shear in a wide hole
    inputs: {<<: *m12, hole_diameter: 14 mm, grade: "5.6"}
    values: {shear_resistance: 20.224 kN}
  - name: An M12 in an oversize hole
    inputs: {<<: *m12, hole_diameter: 14.15 mm, force_z: 10 kN}
    values: {bearing_resistance_x: 46.816 kN, oversize_clearance: 3 mm}
    findings: {shear: unknown, combined: unknown, bearing: pass}
  - name: A small bolt in an oversize hole
    inputs: {<<: *m12, thread: 7/16-14, grade: "5.8", hole_diameter: 13 mm}
    values: {bearing_resistance_x: 53.568 kN, oversize_clearance: 2 mm, shear_resistance: 11.66 kN}
  - name: Preloaded bolts in oversize holes
    inputs: &oversize_joint
      {thread: M20, grade: "10.9", material: S355, count_x: 2, count_y: 2, pitch_x: 80 mm, pitch_y: 80 mm,
       edge_x: 50 mm, edge_y: 45 mm, thickness: 12 mm, hole_diameter: 24 mm, slip_factor: 0.4, force_x: 200 kN,
       plate_width: 170 mm, plate_axis: x}
    values:
      {shear_resistance: 83.23 kN, bearing_resistance_x: 125.33 kN, slip_resistance: 46.609 kN,
       plate_tension_resistance: 495.42 kN, block_tension_resistance: 632.76 kN, side_blocks_resistance: 760.18 kN,
       middle_block_resistance: 715.06 kN}
    findings: {shear: pass, slip: fail, net-section: pass}
  - name: A hole beyond oversize
    inputs: {<<: *oversize_joint, hole_diameter: 24.2 mm}
    error: beyond the code's largest oversize hole
  - name: The largest hole for an M24
    inputs: {<<: *oversize_joint, thread: M24, hole_diameter: 30 mm}
    values: {oversize_clearance: 6 mm}
  - name: The largest hole for an M27
    inputs: {<<: *oversize_joint, thread: M27, hole_diameter: 35 mm}
    values: {oversize_clearance: 8 mm}
  - name: The largest hole for an M16
    inputs: {<<: *oversize_joint, thread: M16, hole_diameter: 20 mm}
    values: {oversize_clearance: 4 mm}
  - name: A long brace on a diagonal
    inputs: &brace
      {thread: M20, grade: "8.8", thickness: 20 mm, ultimate_strength: 470 MPa, edge_x: 50 mm, edge_y: 50 mm,
       force_x: 380 kN, force_y: 380 kN, bolts: [{x: 0 mm, y: 0 mm}, {x: 85 mm, y: 85 mm}, {x: 170 mm, y: 170 mm},
       {x: 255 mm, y: 255 mm}, {x: 340 mm, y: 340 mm}, {x: 425 mm, y: 425 mm}]}
    values: {joint_length: 601.04 mm, shear_resistance: 86.927 kN, bearing_resistance_x: 284.85 kN}
    findings: {shear: fail, bearing: pass}
  - name: The same line of bolts, pulled across
    inputs: {<<: *brace, force_y: -380 kN}
    values: {joint_length: 0 mm, bearing_resistance_x: 225.6 kN}
  - name: A slightly staggered diagonal tilts as a line does
    inputs:
      {<<: *brace, force_y: -380 kN, bolts: [{x: 0 mm, y: 15 mm}, {x: 100 mm, y: 85 mm}, {x: 185 mm, y: 170 mm},
       {x: 255 mm, y: 270 mm}]}
    values: {bearing_resistance_x: 225.6 kN}
  - name: A wider stagger does not tilt
    inputs:
      {<<: *brace, force_y: -380 kN, bolts: [{x: 0 mm, y: 16 mm}, {x: 101 mm, y: 85 mm}, {x: 186 mm, y: 170 mm},
       {x: 255 mm, y: 271 mm}]}
    values: {bearing_resistance_x: 284.85 kN}
  - name: A line of bolts that is tilted along itself
    inputs: {<<: *brace, load_z: 30 mm}
    values: {bolt_tension: 28.739 kN}
    findings: {tension: pass}
  - name: A line of bolts that is tilted about itself
    inputs: {<<: *brace, force_y: -380 kN, load_z: 30 mm}
    findings: {tension: unknown, punching: unknown, combined: unknown}
  - name: A bracket on the face of a column
    inputs: &bracket
      {thread: M20, grade: "8.8", material: S275, count_x: 2, count_y: 4, pitch_x: 100 mm, pitch_y: 80 mm,
       edge_x: 40 mm, edge_y: 40 mm, thickness: 20 mm, force_y: -150 kN, load_z: 200 mm}
    values: {ultimate_strength: 410 MPa, tilt_tension: 56.25 kN, bolt_tension: 84.375 kN, interaction: 0.62689}
    findings: {tension: pass, punching: pass, combined: pass, net-section: skipped}
  - name: An uneven group that is pulled off centre
    inputs:
      {<<: *single, force_z: 60 kN, load_x: 70 mm, load_y: 50 mm, bolts: [{x: 0 mm, y: 0 mm}, {x: 120 mm, y: 0 mm},
       {x: 0 mm, y: 90 mm}]}
    values: {bolt_tension: 42.5 kN, pried_tension: 52.5 kN}
  - name: A group that mainly resists a moment is not a long joint
    inputs: {<<: *bracket, load_z: 0 mm, force_y: -10 kN, load_x: 800 mm}
    values: {joint_length: 0 mm}
  - name: A little less moment
    inputs: {<<: *bracket, load_z: 0 mm, force_y: -10 kN, load_x: 740 mm}
    values: {joint_length: 240 mm}
  - name: A ply of a grade that is listed for round bar
    inputs: {<<: *oversize_joint, material: C45 QT}
    findings: {bearing: pass, net-section: pass}
  - name: A ply of aluminium
    inputs: {<<: *oversize_joint, material: 6082-T6, force_z: 20 kN}
    findings: {shear: pass, bearing: unknown, punching: unknown, net-section: unknown, block-shear: unknown}
  - name: Outer plies that are known to be thinner
    inputs: {<<: *m12, shear_planes: 2, thick_outer_plies: false}
    findings: {bearing: unknown}
  - name: The thinnest sheet
    inputs: &sheet
      {thread: M12, grade: "8.8", hole_diameter: 13 mm, thickness: 0.75 mm, ultimate_strength: 550 MPa,
       edge_x: 45 mm, edge_y: 19.5 mm, count_x: 2, pitch_x: 39 mm, force_x: 8 kN, force_z: 1 kN,
       yield_strength: 350 MPa, plate_width: 80 mm, plate_axis: x}
    values: {bearing_resistance_x: 6.237 kN, block_tension_resistance: 14.065 kN}
    findings: {bearing: pass, punching: unknown, net-section: unknown, block-shear: unknown}
  - name: Sheet that is too thin
    inputs: {<<: *sheet, thickness: 0.72 mm}
    findings: {bearing: unknown}
  - name: Sheet that is too hard
    inputs: {<<: *sheet, ultimate_strength: 560 MPa}
    findings: {bearing: unknown}
  - name: Sheet with a close edge
    inputs: {<<: *sheet, thickness: 2.9 mm, edge_y: 19 mm}
    findings: {bearing: unknown, punching: unknown, net-section: unknown, block-shear: unknown}
  - name: Sheet with close bolts
    inputs: {<<: *sheet, pitch_x: 38 mm}
    findings: {bearing: unknown}
  - name: The thinnest plate
    inputs: {<<: *sheet, thickness: 3 mm, pitch_x: 38 mm}
    findings: {bearing: pass, punching: pass, net-section: pass, block-shear: pass}
  - name: A fin plate that is also pulled
    inputs: {<<: *fin, force_x: 270 kN, force_y: -365 kN}
    values:
      {net_section_ratio: 1.0545, block_shear_ratio: 0.92691, plate_moment_resistance: 71.703 kN*m,
       block_tension_resistance: 502.37 kN}
    findings: {net-section: fail, block-shear: pass}
  - name: A short plate along y that tears out
    inputs:
      {<<: *m12, plate_axis: y, plate_width: 200 mm, yield_strength: 275 MPa, hole_diameter: 13 mm, thickness: 4 mm,
       force_x: 10 kN, force_y: 90 kN}
    values:
      {net_section_ratio: 0.43447, block_shear_ratio: 1.0795, plate_moment: 0.2 kN*m,
       plate_shear_resistance: 127.02 kN, plate_tension_resistance: 220 kN}
    findings: {net-section: pass, block-shear: fail}
  - name: A plate that is narrower than its bolts
    inputs: {<<: *fin, plate_width: 350 mm}
    error: is less than the bolts' span
  - name: A plate on listed bolts
    inputs: {<<: *brace, plate_width: 600 mm, plate_axis: x}
    findings: {net-section: unknown, block-shear: unknown}
  - name: Thin sheet that just fails is not in doubt
    inputs:
      {<<: *sheet, thickness: 0.72 mm, shear_planes: 2, thick_outer_plies: false, edge_x: 39 mm, force_x: 12.6 kN,
       force_z: 0 kN}
    findings: {bearing: fail}
  - name: A thin plate that just fails is not in doubt
    inputs: {<<: *sheet, plate_width: 55 mm, edge_x: 25 mm, force_x: 12.9 kN}
    findings: {net-section: fail, block-shear: fail}
  - name: Covers that are too thin, on a ply that just fails
    inputs: {<<: *covers, force_x: 570 kN}
    findings: {bearing: fail}
  - name: Bolts in oversize holes that just fail together
    inputs: {<<: *m12, hole_diameter: 15 mm, force_x: 104 kN, force_z: 25 kN}
    findings: {combined: fail}
  - name: A single lap has no outer plies to be thinner
    inputs: {<<: *m12, thick_outer_plies: false}
    findings: {bearing: pass}
  - name: An M16 has no wide hole
    inputs: {<<: *single, thread: M16, force_x: 58 kN}
    findings: {shear: pass}
  - name: A wide plate tears out between its bolts
    inputs: {<<: *fin, count_y: 2, edge_y: 100 mm}
    values: {block_tension_resistance: 327.07 kN}
  - name: Two lines of bolts far apart tear out at the sides
    inputs: {<<: *fin, count_x: 1, count_y: 2, pitch_y: 200 mm, edge_x: 30 mm, edge_y: 27 mm}
    values: {block_tension_resistance: 115.37 kN}
  - name: A thin plate that just holds against block shear is in doubt
    inputs: {<<: *sheet, force_x: 13.5 kN}
    findings: {block-shear: unknown}
  - name: A shallow line of bolts tilts as a diagonal does
    inputs: {<<: *brace, force_y: -380 kN, bolts: [{x: 0 mm, y: 0 mm}, {x: 150 mm, y: 50 mm}, {x: 300 mm, y: 100 mm}]}
    values: {bearing_resistance_x: 225.6 kN}
  - name: A bolt just under 16 mm may have a wide hole
    inputs: {<<: *single, thread: 5/8-11, hole_diameter: 17.5 mm}
    values: {bearing_resistance_x: 134.3 kN}
  - name: A cross force of under 0.1 % leaves the smaller pitch
    inputs: &close {<<: *single, count_x: 2, pitch_x: 50 mm, force_y: 38 N}
    findings: {spacing: pass}
  - name: A cross force of over 0.1 % needs the larger pitch
    inputs: {<<: *close, force_y: 42 N}
    findings: {spacing: fail}
