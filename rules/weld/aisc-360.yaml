id: weld/aisc-360
title: Fillet welds to AISC 360, by the elastic method
about: >
  Checks a group of fillet welds, and the base metal next to them, to sections J2 and J4. It also screens for a
  joined part that is weaker than its welds. Give factored loads for LRFD and service loads for ASD.
standard: AISC 360, sections J2 and J4
include: [weld/plate-stock, weld/runs, weld/electrodes, weld/plate-force]
not_covered:
  - Any clause that is not listed, including block shear, the joined members themselves, and fatigue.
  - The instantaneous-centre method; intermittent welds and the rules for ending a fillet.
  - Sheet steel, the walls of hollow sections, and seismic design.

inputs:
  method:
    about: Design method. `lrfd` takes factored loads, and `asd` takes service loads.
    kind: option
    choices: [lrfd, asd]
  load_angle:
    symbol: \theta
    unit: deg
    about: Angle between the load and the weld axis
    kind: property
    default: 0 deg
    at_least: 0 deg
    at_most: 90 deg
  edge_thickness:
    symbol: t_e
    unit: mm
    about: Thickness of the welded edge
    kind: property
    plausible: [0.1 mm, 1 m]
    default: thinner_part
    above: 0 mm

tables:
  least_fillets:
    about: Minimum fillet sizes, by the thickness of the thinner part
    source: AISC 360, Table J2.4
    keys: [system]
    band: thickness
    columns: {system: word, thickness: mm, leg: mm}
    rows:
      - [metric, 6, 3]
      - [metric, 13, 5]
      - [metric, 19, 6]
      - [metric, inf, 8]
      - [inch, 0.25 in, 0.125 in]
      - [inch, 0.5 in, 0.1875 in]
      - [inch, 0.75 in, 0.25 in]
      - [inch, inf, 0.3125 in]

functions:
  one_thickness:
    about: True if a distance is the thickness of one of the parts, within 1 %
    of: [gap]
    is: abs(gap - thickness_1) <= 0.01 * thickness_1 or abs(gap - thickness_2) <= 0.01 * thickness_2

formulas:
  t_joint:
    about: T-joint. True if the spec gives two welded sides, or two welds lie the thickness of one part apart.
    is: >
      (given(weld_sides) and weld_sides == 2)
      or (not circular and not collinear
      and ((paired_along_u and one_thickness(outline_depth)) or (paired_along_v and one_thickness(outline_width))))
  along_edge:
    about: >
      Fillet along an edge. True if the fillet runs along the edge of a part, as in a lap joint. Unless the spec
      gives it, it is false only for a T-joint with no `edge_thickness`.
    kind: property
    flag: true
    settable: true
    is: given(edge_thickness) or not t_joint
  rupture_factor:
    symbol: \phi_r
    about: Resistance factor for rupture. For ASD, it is the reciprocal of the safety factor.
    select: method
    options: {lrfd: 0.75, asd: 1 / 2.00}
    source: AISC 360, J2.4 and J4.2
  yield_factor:
    symbol: \phi_y
    about: Resistance factor for shear yield. For ASD, it is the reciprocal of the safety factor.
    select: method
    options: {lrfd: 1.00, asd: 1 / 1.50}
    source: AISC 360, J4.2

  weld_angle:
    symbol: \alpha
    unit: deg
    about: Direction of the longest run
    when: load_angle > 0 and not circular
    is: at_max(atan2(segments.dy, segments.dx), segments.length)
  parallel_and_concentric:
    about: >
      Parallel welds under concentric load. True if the load acts in the plane of the welds and through their
      centroid.
    when: load_angle > 0
    is: >
      not circular and force_z == 0
      and hypot(total_moment_x, total_moment_y, total_moment_z) <= 1e-6 * hypot(force_x, force_y) * weld_length
      and all(abs(sin(atan2(segments.dy, segments.dx) - weld_angle)) <= 1e-3)
  force_angle:
    symbol: \theta_F
    unit: deg
    about: Angle between the given force and the welds
    is: asin(abs(sin(atan2(force_y, force_x) - weld_angle)))
  direction_factor:
    symbol: k_{ds}
    about: Directional strength factor. A fillet is stronger when it is loaded across its axis.
    is: 1 + 0.50 * sin(load_angle) ** 1.5
    valid: load_angle == 0 or (parallel_and_concentric and force_angle >= load_angle - 1 deg)
    valid_for: >
      since `load_angle` applies only to parallel welds, loaded in their plane and through their centroid by a
      force at that angle or more. Remove `load_angle`
    source: AISC 360, J2.4
  end_loaded_factor:
    symbol: \beta_e
    about: >
      Reduction factor for an end-loaded weld. The share of its strength that the longest run keeps if the
      load enters from one end.
    cases:
      - {when: longest_run <= 300 * leg, is: "min(1, 1.2 - 0.002 * longest_run / leg)"}
      - {otherwise: 180 * leg / longest_run}
    source: AISC 360, J2
  length_factor:
    symbol: \beta
    about: Joint length factor
    is: if(given(end_loaded) and end_loaded, end_loaded_factor, 1)
  weld_resistance:
    symbol: r_w
    unit: N/mm
    about: Available weld strength per unit length
    is: rupture_factor * 0.60 * class_strength * direction_factor * effective_throat * length_factor
    source: AISC 360, J2.4
  base_resistance:
    symbol: r_u
    unit: N/mm
    about: >
      Available shear rupture strength of the base metal. The fillets share the thinner part's strength.
    is: rupture_factor * 0.60 * ultimate_strength * thinner_part / weld_sides
    source: AISC 360, J4.2
  base_yield_resistance:
    symbol: r_y
    unit: N/mm
    about: Available shear yield strength of the base metal. The fillets share the thinner part's strength.
    is: yield_factor * 0.60 * yield_or_ultimate * thinner_part / weld_sides
    source: AISC 360, J4.2
  rupture_pull_share:
    symbol: k_u
    about: Weight of the out-of-plane force for rupture
    when: not in_plane
    is: pull_share(0.60)
    source: This project's own choice
  rupture_line_force:
    symbol: f'_u
    unit: N/mm
    about: Force per length on the plate for rupture
    is: plate_force(rupture_pull_share)
    source: This project's own choice
  plate_holds:
    about: Plate strong enough in rupture and in yield
    is: rupture_line_force <= base_resistance and yield_line_force <= base_yield_resistance
  allowable_plate_stress:
    symbol: \sigma_{p,all}
    unit: MPa
    about: Available normal stress in the attached part
    select: method
    options: {lrfd: 0.90 * plate_yield_strength, asd: plate_yield_strength / 1.67}
  min_leg:
    {symbol: "h_{min}", unit: mm, about: Minimum leg, is: "least_fillets[size_table, thinner_part].leg"}
  max_leg:
    symbol: h_{max}
    unit: mm
    about: Maximum leg along an edge
    when: along_edge
    cases:
      - {when: size_table == 'metric' and edge_thickness >= 6 mm, is: edge_thickness - 2 mm}
      - {when: size_table == 'inch' and edge_thickness >= 0.25 in, is: edge_thickness - 0.0625 in}
      - {otherwise: edge_thickness}
    source: AISC 360, J2.2b
  min_length:
    symbol: l_{req}
    unit: mm
    about: Minimum length of a run
    is: 4 * leg
    source: AISC 360, J2.2b

checks:
  weld-strength:
    title: Weld strength
    clause: J2.4
    require: peak_line_force <= weld_resistance
    valid: holds_either_way(peak_line_force, weld_resistance, end_loaded_factor)
    unknown: >
      The weld passes only if the load does not enter the run of {longest_run} from one end, as it does in a
      lap joint. Write `end_loaded: true` or `end_loaded: false`
    message: Demand {peak_line_force}, available {weld_resistance} ({method})
    advice: Use a larger leg, longer welds, or a stronger electrode.
    source: AISC 360, J2.4
    concerns: [leg]
  base-rupture:
    title: Rupture of the base metal
    clause: J4.1, J4.2
    require: rupture_line_force <= base_resistance
    message: Demand {rupture_line_force}, available {base_resistance}
    advice: Use a thicker plate or longer welds; a larger leg does not help.
    source: AISC 360, J4.1 and J4.2
    concerns: [thickness_1]
  base-yield:
    title: Yield of the base metal
    clause: J4.1, J4.2
    require: yield_line_force <= base_yield_resistance
    message: Demand {yield_line_force}, available {base_yield_resistance}
    advice: Use a thicker plate, longer welds, or a steel with a higher yield strength.
    source: AISC 360, J4.1 and J4.2
    concerns: [thickness_1]
  min-size:
    title: Minimum fillet size
    clause: Table J2.4
    require: leg >= min_leg
    message: Leg {leg}, needs at least {min_leg}
    advice: Use a larger leg.
    source: AISC 360, Table J2.4
  max-size:
    title: Maximum fillet along an edge
    clause: J2.2b
    when: along_edge
    skipped: the joint is a T-joint, or the fillet does not run along an edge
    require: leg <= max_leg
    message: Leg {leg}, allowed {max_leg}
    advice: Use a smaller leg and a longer weld.
    source: AISC 360, J2.2b
  min-length:
    title: Minimum length of a run
    clause: J2.2b
    require: shortest_run >= min_length
    message: Shortest run {shortest_run}, needs {min_length}
    advice: Lengthen the shortest run, leave it out of the group, or use a smaller leg.
    source: AISC 360, J2.2b
    concerns: [segments, width, depth]

notes:
  - when: not given(weld_sides) and not plate_holds and at(plate_holds, weld_sides = 1)
    message: >
      The plate fails only because it is taken as welded on both sides, as in a T-joint. For a lap joint or a
      tube, write `weld_sides: 1`.
  - when: not given(any of along_edge, edge_thickness) and along_edge and leg > max_leg
    message: >
      The leg is too large only because the fillet is taken to run along an edge, as in a lap joint. For a
      T-joint, write `along_edge: false`.

laws:
  exceptions:
    - law: assumption
      inputs: [weld_sides]
      checks: [max-size]
      because: >
        An unknown joint gets the worse case of each check: two sides for the plate, and an edge for the leg. Two
        stated sides make it a T-joint, which has no edge
    - law: room
      inputs: [leg]
      checks: [min-size, max-size]
      when: along_edge and max_leg < min_leg
      because: The code's own limits leave no fillet for some thin edges, such as one of 6.5 mm
    - law: room
      inputs: [leg]
      checks: [min-size, min-length]
      when: shortest_run < 4 * min_leg
      because: A run that is shorter than four minimum legs is too short for any fillet

report:
  results: [weld_resistance]
  inputs:
    Geometry: [along_edge]
    Loads: [load_angle]
  headings:
    Material: [electrode]
    Weld group: []
    Weld metal: [leg, weld-strength]
    Base metal: [thickness_1, thickness_2, base-rupture, base-yield, plate-stress]
    Size of the weld: [min-size, max-size, min-length]
  helpers: [t_joint, plate_holds]

examples:
  - name: A lap joint by LRFD
    inputs:
      {material: ASTM A572-50, electrode: E70, method: lrfd, leg: 6 mm, thickness_1: 10 mm, thickness_2: 12 mm,
       weld_sides: 1, pattern: two-horizontal, width: 200 mm, depth: 150 mm, force_x: 320 kN}
    values:
      {peak_line_force: 800 N/mm, weld_resistance: 921.3 N/mm, base_resistance: 2025 N/mm,
       base_yield_resistance: 2070 N/mm, min_leg: 5 mm, max_leg: 8 mm, min_length: 24 mm}
    findings:
      {weld-strength: pass, base-rupture: pass, base-yield: pass, min-size: pass, max-size: pass,
       min-length: pass}
  - name: Transverse welds by ASD
    inputs:
      {material: ASTM A36, electrode: E70, method: asd, leg: 5 mm, thickness_1: 5 mm, thickness_2: 8 mm,
       pattern: two-vertical, width: 80 mm, depth: 100 mm, force_x: 170 kN, load_angle: 90 deg}
    values:
      {weld_resistance: 767.75 N/mm, base_resistance: 300 N/mm, base_yield_resistance: 250 N/mm, max_leg: 5 mm}
    findings:
      {weld-strength: fail, base-rupture: fail, base-yield: fail, min-size: pass, max-size: pass,
       min-length: pass}
  - name: A long joint with a small leg
    inputs:
      {material: ASTM A36, electrode: E70, method: lrfd, leg: 5 mm, thickness_1: 20 mm, thickness_2: 20 mm,
       along_edge: false, end_loaded: true, pattern: two-horizontal, width: 1000 mm, depth: 200 mm,
       force_x: 1400 kN}
    values: {weld_resistance: 614.2 N/mm, min_leg: 8 mm}
    findings: {weld-strength: fail, base-rupture: pass, base-yield: pass, min-size: fail, min-length: pass}
  - name: A large leg on short runs
    inputs:
      {material: ASTM A36, electrode: E70, method: lrfd, leg: 10 mm, thickness_1: 10 mm, thickness_2: 20 mm,
       pattern: angle, width: 30 mm, depth: 100 mm, force_y: 20 kN}
    values: {max_leg: 8 mm}
    findings:
      {weld-strength: pass, base-rupture: pass, base-yield: pass, min-size: pass, max-size: fail,
       min-length: fail}
  - name: No gain for an eccentric load
    inputs:
      {material: ASTM A36, electrode: E70, method: lrfd, leg: 6 mm, thickness_1: 10 mm, thickness_2: 10 mm,
       pattern: two-vertical, width: 80 mm, depth: 100 mm, force_x: 20 kN, load_y: 120 mm, load_angle: 90 deg}
    values: {peak_line_force: 269.62 N/mm}
    findings:
      {weld-strength: unknown, base-rupture: pass, base-yield: pass, min-size: pass, max-size: pass,
       min-length: pass}
  - name: AISC lap joint
    inputs:
      {material: ASTM A36, electrode: E70, method: lrfd, size_table: inch, leg: 0.3125 in,
       thickness_1: 0.375 in, thickness_2: 0.5 in, weld_sides: 1, pattern: two-horizontal, width: 8 in,
       depth: 6 in, force_x: 100 kip}
    values:
      {weld_resistance: 1218.8 N/mm, peak_line_force: 1094.5 N/mm, base_resistance: 1714.5 N/mm,
       min_leg: 4.7625 mm, max_leg: 7.9375 mm}
    findings:
      {weld-strength: pass, base-rupture: pass, min-size: pass, base-yield: pass, max-size: pass,
       min-length: pass}
  - name: A long joint that is not said to be a lap
    inputs:
      {material: ASTM A36, electrode: E70, method: lrfd, leg: 6 mm, thickness_1: 12 mm, thickness_2: 12 mm,
       weld_sides: 1, pattern: two-horizontal, depth: 200 mm, width: 1700 mm, force_x: 3000 kN}
    findings: {weld-strength: unknown}
  - name: A long joint that is said not to be a lap
    inputs:
      {material: ASTM A36, electrode: E70, method: lrfd, leg: 6 mm, thickness_1: 12 mm, thickness_2: 12 mm,
       weld_sides: 1, pattern: two-horizontal, depth: 200 mm, width: 1700 mm, force_x: 3000 kN, end_loaded: false}
    values: {length_factor: 1}
    findings: {weld-strength: pass}
  - name: A long joint that passes either way
    inputs:
      {material: ASTM A36, electrode: E70, method: lrfd, leg: 6 mm, thickness_1: 12 mm, thickness_2: 12 mm,
       weld_sides: 1, pattern: two-horizontal, depth: 200 mm, width: 1700 mm, force_x: 1900 kN}
    findings: {weld-strength: pass}
  - name: A lap of more than 300 legs
    inputs:
      {material: ASTM A36, electrode: E70, method: lrfd, leg: 6 mm, thickness_1: 12 mm, thickness_2: 12 mm,
       weld_sides: 1, pattern: two-horizontal, depth: 200 mm, width: 1960 mm, force_x: 1900 kN, end_loaded: true}
    values: {length_factor: 0.55102}
    findings: {weld-strength: pass}
  - name: A load angle that the force falls just short of
    inputs:
      {material: ASTM A36, electrode: E70, method: lrfd, leg: 6 mm, thickness_1: 12 mm, thickness_2: 12 mm,
       weld_sides: 1, pattern: two-horizontal, depth: 200 mm, width: 200 mm, force_x: 100 kN, force_y: 100 kN,
       load_angle: 46.05 deg}
    findings: {weld-strength: unknown}
  - name: A load angle within a degree of the force
    inputs:
      {material: ASTM A36, electrode: E70, method: lrfd, leg: 6 mm, thickness_1: 12 mm, thickness_2: 12 mm,
       weld_sides: 1, pattern: two-horizontal, depth: 200 mm, width: 200 mm, force_x: 100 kN, force_y: 100 kN,
       load_angle: 45.95 deg}
    values: {weld_resistance: 1202 N/mm}
    findings: {weld-strength: pass}
  - name: A short lap on a 6 mm edge
    inputs:
      {material: ASTM A36, electrode: E70, method: lrfd, weld_sides: 1, pattern: two-horizontal, depth: 100 mm,
       width: 100 mm, force_x: 50 kN, leg: 4 mm, thickness_1: 6 mm, thickness_2: 6 mm, end_loaded: true}
    values: {length_factor: 1, max_leg: 4 mm}
    findings: {max-size: pass}
  - name: A quarter-inch edge
    inputs:
      {material: ASTM A36, electrode: E70, method: lrfd, weld_sides: 1, pattern: two-horizontal, depth: 100 mm,
       width: 100 mm, force_x: 50 kN, size_table: inch, leg: 0.25 in, thickness_1: 0.25 in, thickness_2: 0.5 in}
    values: {max_leg: 4.7625 mm}
    findings: {max-size: fail}
  - name: A leg in inches takes the inch table
    inputs:
      {material: ASTM A36, electrode: E70, method: lrfd, leg: 0.1875 in, thickness_1: 0.5 in, thickness_2: 0.5 in,
       weld_sides: 1, pattern: two-horizontal, width: 8 in, depth: 6 in, force_x: 10 kip}
    findings: {min-size: pass}
  - name: A T-joint in tension
    inputs: &tee
      {material: ASTM A36, electrode: E70, method: lrfd, leg: 0.3125 in, thickness_1: 0.5 in, thickness_2: 0.75 in,
       pattern: two-horizontal, width: 6 in, depth: 0.5 in, force_z: 75 kip}
    values:
      {along_edge: false, rupture_line_force: 656.73 N/mm, yield_line_force: 729.7 N/mm, allowable_plate_stress: 225 MPa}
    findings: {base-rupture: pass, base-yield: pass, plate-stress: pass, max-size: skipped}
  - name: The same welds along an edge
    inputs: {<<: *tee, along_edge: true}
    values: {rupture_line_force: 1094.5 N/mm}
    findings: {base-yield: fail, max-size: pass}
  - name: Welds just within one thickness of the thicker part
    inputs: {<<: *tee, pattern: two-vertical, width: 0.7572 in, depth: 6 in}
    findings: {max-size: skipped}
  - name: Welds just more than one thickness apart
    inputs: {<<: *tee, depth: 0.5053 in}
    findings: {max-size: pass}
  - name: A T-joint by its two welded sides
    inputs: {<<: *tee, depth: 2 in, weld_sides: 2}
    findings: {max-size: skipped}
  - name: An edge that the spec gives
    inputs: {<<: *tee, edge_thickness: 0.3125 in}
    findings: {max-size: fail}
  - name: A stem that bends beyond its plastic strength
    inputs: {<<: *tee, method: asd, force_z: 0 kip, force_y: 3 kip, load_z: 3 in}
    values: {standing_stress: 165.47 MPa, allowable_plate_stress: 149.7 MPa}
    findings: {plate-stress: unknown}
  - name: An angle brace on a gusset
    inputs:
      {material: ASTM A36, electrode: E70, method: lrfd, leg: 0.25 in, thickness_1: 0.375 in, thickness_2: 0.375 in,
       weld_sides: 1, pattern: two-horizontal, width: 8 in, depth: 4 in, force_x: 70 kip}
    values: {strap_stress: 160.88 MPa}
    findings: {plate-stress: pass}
  - name: A gusset plate by ASD
    published: AISC Design Examples v14, J.1 (5.57 kip/in over 2.00)
    tolerance: 1 %
    inputs:
      {material: ASTM A572-50, electrode: E70, size_table: inch, thickness_1: 0.25 in, thickness_2: 0.375 in,
       weld_sides: 1, method: asd, leg: 0.1875 in, pattern: two-vertical, width: 18 in, depth: 27 in,
       force_y: 133 kip}
    values: {weld_resistance: 487.728 N/mm}
  - name: Fillets loaded at 60 degrees
    published: AISC Design Examples v14, J.2 (19.5 kip/in for two sides), as quoted in Wosad/Wosad.Design WeldStrengthTests.cs
    tolerance: 1 %
    inputs:
      {material: ASTM A572-50, electrode: E70, size_table: inch, thickness_1: 0.75 in, thickness_2: 0.75 in,
       method: lrfd, leg: 0.3125 in, pattern: two-horizontal, width: 16 in, depth: 0.75 in, force_x: 150 kip,
       force_y: 259.8 kip, load_angle: 60 deg}
    values: {weld_resistance: 1707.49 N/mm}
  # The upper end of each band in the table of minimum legs.
  - name: Plates of 6 mm
    inputs: &short_weld
      {material: ASTM A36, electrode: E70, method: asd, pattern: line, depth: 100 mm, force_y: 1 kN, leg: 5 mm,
       thickness_1: 6 mm, thickness_2: 6 mm}
    values: {min_leg: 3 mm}
  - name: Plates of 13 mm
    inputs: {<<: *short_weld, thickness_1: 13 mm, thickness_2: 13 mm}
    values: {min_leg: 5 mm}
  - name: Plates of 19 mm
    inputs: {<<: *short_weld, thickness_1: 19 mm, thickness_2: 19 mm}
    values: {min_leg: 6 mm}
  - name: Plates of 0.25 in
    inputs: {<<: *short_weld, thickness_1: 0.25 in, thickness_2: 0.25 in, size_table: inch}
    values: {min_leg: 0.125 in}
  - name: Plates of 0.75 in
    inputs: {<<: *short_weld, thickness_1: 0.75 in, thickness_2: 0.75 in, size_table: inch}
    values: {min_leg: 0.25 in}
  - name: Plates of 1 in
    inputs: {<<: *short_weld, thickness_1: 1 in, thickness_2: 1 in, size_table: inch}
    values: {min_leg: 0.3125 in}
  - name: A gap ends the first of two runs on one line
    inputs: &two_pieces
      {material: ASTM A36, electrode: E70, method: asd, leg: 6 mm, thickness_1: 10 mm, thickness_2: 10 mm, force_y: 1 kN,
       segments: [{x1: 0 mm, y1: 0 mm, x2: 0 mm, y2: 20 mm}, {x1: 0 mm, y1: 20.203 mm, x2: 0 mm, y2: 200 mm}]}
    findings: {min-length: fail}
  - name: A short piece continues a run
    inputs:
      {<<: *two_pieces, segments: [{x1: 0 mm, y1: 0 mm, x2: 0 mm, y2: 200 mm}, {x1: 0 mm, y1: 200 mm, x2: 0 mm, y2: 205 mm}]}
    findings: {min-length: pass}
