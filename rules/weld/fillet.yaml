id: weld/fillet
title: Fillet welds by allowable stress
about: >
  For any group of fillet welds in one plane, under forces and moments in three dimensions. It treats the
  welds as lines, finds the critical point, and checks the weld, the base metal and the weld size. It also
  screens for a joined part that is weaker than its welds. For a cyclic load it checks fatigue.
include: [weld/plate-stock, weld/plate-force, weld/fatigue, weld/plate-stress]
source: Shigley 9e, Table 9-4

inputs:
  along_edge:
    about: >
      Fillet along an edge. True if the fillet runs along the edge of a part, as in a lap joint. A force out of
      the plane then shears the plate.
    kind: property
    flag: true
    optional: true
  max_size_ratio:
    symbol: r_h
    about: Maximum leg ratio. The leg divided by the thickness of the thinner part.
    kind: requirement
    stricter: lower
    plausible: [0.1, 2]
    default: 0.7
    above: 0

tables:
  least_fillets:
    about: Minimum fillet sizes, by the thickness of the thicker part
    source: Shigley 9e, Table 9-6; the metric sizes are a workshop table after it
    keys: [system]
    band: thickness
    columns: {system: word, thickness: mm, leg: mm}
    rows:
      - [metric, 6, 3]
      - [metric, 12, 5]
      - [metric, 18, 6]
      - [metric, 32, 8]
      - [metric, 50, 10]
      - [metric, 100, 12]
      - [metric, inf, 16]
      - [inch, 0.25 in, 0.125 in]
      - [inch, 0.5 in, 0.1875 in]
      - [inch, 0.75 in, 0.25 in]
      - [inch, 1.5 in, 0.3125 in]
      - [inch, 2.25 in, 0.375 in]
      - [inch, 6 in, 0.5 in]
      - [inch, inf, 0.625 in]

formulas:
  shear_stress:
    symbol: \tau
    unit: MPa
    about: Shear stress on the throat
    is: peak_line_force / effective_throat
    source: Shigley 9e, chapter 9
  allowable_shear:
    symbol: \tau_{all}
    unit: MPa
    about: Allowable shear stress in the weld
    is: 0.30 * class_strength
    source: Shigley 9e, Table 9-4
  base_shear_stress:
    symbol: \tau_b
    unit: MPa
    about: Shear stress in the base metal along a leg
    is: peak_line_force / leg
  plate_shear_stress:
    symbol: \tau_p
    unit: MPa
    about: Shear stress through the thinner part
    is: yield_line_force * weld_sides / thinner_part
    source: This project's own check
  allowable_base_shear:
    symbol: \tau_{b,all}
    unit: MPa
    about: Allowable shear stress in the base metal
    is: 0.40 * yield_or_ultimate
    source: Shigley 9e, Table 9-4
  structural_code: {about: Structural code. Its checks use the plastic strength of a section., is: false}
  allowable_plate_stress:
    symbol: \sigma_{p,all}
    unit: MPa
    about: Allowable normal stress in the attached part
    is: 0.60 * plate_yield_strength
    source: Shigley 9e, Table 9-4
  min_leg:
    symbol: h_{min}
    unit: mm
    about: Minimum leg. It follows from the thicker part, but is at most the thickness of the thinner part.
    is: min(least_fillets[size_table, thicker_part].leg, thinner_part)
  max_leg:
    symbol: h_{max}
    unit: mm
    about: Maximum leg in workshop practice. It is never below the minimum leg.
    is: max(max_size_ratio * thinner_part, min_leg)
  required_leg:
    symbol: h_{req}
    unit: mm
    about: >
      Required leg. The smallest leg that passes the checks of the weld, the base metal and the minimum size.
    is: max(peak_line_force / (0.707 * allowable_shear), peak_line_force / allowable_base_shear, min_leg)

  cycled_stress:
    symbol: s
    unit: MPa
    about: Peak stress of the cycle
    when: given(load_ratio)
    is: shear_stress
  load_factor:
    symbol: k_c
    about: Load factor in shear
    when: given(load_ratio)
    is: 0.59
    source: Shigley 9e, chapter 6
  static_strength:
    symbol: S_{su}
    unit: MPa
    about: Shear strength of the joint
    is: 0.67 * joint_strength
    source: Shigley 9e, chapter 6

constraints:
  - when: given(weld_detail)
    require: weld_detail != 'reinforced-butt'
    message: >
      `weld_detail: reinforced-butt` is for butt welds only, and has a lower notch factor than any fillet
    mend: Write `transverse-toe`, `parallel-end` or `t-butt`; or check a butt weld with `weld/butt`.
    concerns: [weld_detail]

checks:
  weld-shear:
    title: Shear in the weld
    require: shear_stress <= allowable_shear
    message: Throat stress {shear_stress}, allowed {allowable_shear}
    advice: Use a larger leg, longer welds, welds farther apart, or a stronger electrode.
    concerns: [leg]
  base-shear:
    title: Shear in the base metal
    require: base_shear_stress <= allowable_base_shear
    message: Stress along the leg {base_shear_stress}, allowed {allowable_base_shear}
    advice: Use a larger leg, longer welds, or a stronger base metal.
    concerns: [leg]
  plate-shear:
    title: Shear through the plate
    require: plate_shear_stress <= allowable_base_shear
    message: Stress in the thinner part {plate_shear_stress}, allowed {allowable_base_shear}
    advice: Use a thicker plate or longer welds; a larger leg does not help.
    source: This project's own check, with the allowable of Shigley 9e, Table 9-4
    concerns: [thickness_1]
  min-size:
    title: Minimum fillet size
    require: leg >= min_leg
    message: Leg {leg}, needs at least {min_leg}
    advice: Use a larger leg; a small weld on thick plate cools too fast and may crack.
    source: Shigley 9e, Table 9-6
  max-size:
    title: Maximum fillet size
    advisory: true
    require: leg <= max_leg
    message: Leg {leg}, usually at most {max_leg}
    advice: Use a smaller leg and a longer weld; a large fillet distorts thin plate.
    source: Workshop practice
  electrode-match:
    title: Electrode match
    advisory: true
    require: electrode_strength >= ultimate_strength
    message: Weld metal {electrode_strength}, base metal {ultimate_strength}
    advice: Use an electrode at least as strong as the weaker base metal.
    source: Shigley 9e, Table 9-3
    concerns: [electrode]

notes:
  - when: >
      not given(weld_sides) and plate_shear_stress > allowable_base_shear
      and at(plate_shear_stress, weld_sides = 1) <= allowable_base_shear
    message: >
      The plate fails only because it is taken as welded on both sides, as in a T-joint. For a lap joint or a
      tube, write `weld_sides: 1`.

report:
  results: [shear_stress, required_leg]
  inputs:
    Geometry: [along_edge]
    Loads: [load_ratio]
  headings:
    Material: [electrode]
    Weld group: []
    Weld metal: [leg, weld-shear, electrode-match]
    Base metal: [thickness_1, thickness_2, base-shear, plate-shear, plate-stress]
    Size of the weld: [min-size, max-size]
    Fatigue: [load_ratio, fatigue]

examples:
  - name: A bracket welded all round
    inputs:
      {material: ASTM A36, electrode: E70, leg: 6 mm, thickness_1: 10 mm, thickness_2: 12 mm, pattern: box,
       width: 60 mm, depth: 120 mm, force_y: -12 kN, load_z: 150 mm}
    values:
      {weld_length: 360 mm, unit_moment_x: 720000 mm^3, peak_line_force: 153.66 N/mm, shear_stress: 36.223 MPa,
       required_leg: 5 mm, plate_shear_stress: 21.082 MPa, max_leg: 7 mm}
    findings:
      {weld-shear: pass, base-shear: pass, plate-shear: pass, min-size: pass, max-size: pass,
       electrode-match: pass}
  - name: A pulsating load on a strong steel
    inputs:
      {material: AISI 1040 CD, electrode: E7018, leg: 6 mm, thickness_1: 10 mm, thickness_2: 10 mm, pattern: u,
       width: 60 mm, depth: 80 mm, force_x: 40 kN, load_ratio: 0, weld_detail: parallel-end, criterion: gerber,
       reliability: 99 %}
    values:
      {centroid_y: 29.091 mm, endurance_limit: 67.355 MPa, fatigue_safety: 1.1174, ultimate_strength: 520 MPa,
       required_leg: 5 mm}
    findings:
      {weld-shear: pass, base-shear: pass, plate-shear: pass, min-size: pass, max-size: pass,
       electrode-match: warn, fatigue: fail}
  - name: One slanted run bent in its strong direction
    inputs:
      material: ASTM A36
      electrode: E70
      leg: 5 mm
      thickness_1: 10 mm
      thickness_2: 10 mm
      segments:
        - {x1: 0 mm, y1: 0 mm, x2: 60 mm, y2: 80 mm}
      force_z: 5 kN
      load_x: 45 mm
      load_y: 60 mm
    values: {peak_line_force: 125 N/mm}
    findings:
      {weld-shear: pass, base-shear: pass, plate-shear: pass, min-size: pass, max-size: pass,
       electrode-match: pass}
  - name: Channel in torsion
    source: The problem is from Shigley 9e, example 9-1
    inputs:
      {material: ASTM A36, electrode: E70, leg: 6 mm, thickness_1: 12 mm, thickness_2: 10 mm, pattern: channel,
       width: 56 mm, depth: 190 mm, force_y: -25 kN, load_x: -100 mm}
    values:
      {centroid_x: 10.384 mm, shear_stress: 43.932 MPa, unit_polar_moment: 1666900 mm^3,
       allowable_shear: 144.79 MPa, base_shear_stress: 31.06 MPa, min_leg: 5 mm}
    findings:
      {weld-shear: pass, base-shear: pass, plate-shear: pass, min-size: pass, max-size: pass,
       electrode-match: pass, fatigue: skipped}
  - name: Cantilever in bending
    source: The problem is from Shigley 9e, example 9-4
    inputs:
      {material: AISI 1018 HR, electrode: E60, leg: 0.375 in, thickness_1: 0.375 in, thickness_2: 0.75 in,
       size_table: inch, pattern: two-vertical, width: 0.375 in, depth: 2 in, force_y: -500 lbf, load_z: 6 in}
    values: {shear_stress: 58.603 MPa, allowable_shear: 124.11 MPa, min_leg: 6.35 mm}
    findings:
      {weld-shear: pass, base-shear: pass, plate-shear: pass, min-size: pass, max-size: warn,
       electrode-match: pass, fatigue: skipped}
  - name: Undersized on thick plate
    inputs:
      {material: ASTM A36, electrode: E70, leg: 5 mm, thickness_1: 25 mm, thickness_2: 12 mm, pattern: box,
       width: 80 mm, depth: 120 mm, force_z: 60 kN}
    values: {shear_stress: 42.433 MPa, min_leg: 8 mm}
    findings:
      {weld-shear: pass, base-shear: pass, plate-shear: pass, min-size: fail, max-size: pass,
       electrode-match: pass, fatigue: skipped}
  - name: Unsymmetric angle in bending
    inputs:
      material: ASTM A36
      electrode: E70
      leg: 5 mm
      thickness_1: 10 mm
      thickness_2: 10 mm
      segments:
        - {x1: 0 mm, y1: 0 mm, x2: 100 mm, y2: 0 mm}
        - {x1: 0 mm, y1: 0 mm, x2: 0 mm, y2: 100 mm}
      moment_x: 1000 N*m
    values: {peak_line_force: 450 N/mm}
    findings:
      {weld-shear: pass, base-shear: pass, plate-shear: pass, min-size: pass, max-size: pass,
       electrode-match: pass, fatigue: skipped}
  - name: Single line bent about itself
    inputs:
      {material: ASTM A36, electrode: E70, leg: 5 mm, thickness_1: 10 mm, thickness_2: 10 mm, pattern: line,
       depth: 100 mm, moment_y: 20 N*m}
    values: {weld_length: 100 mm}
    findings:
      {weld-shear: fail, base-shear: fail, plate-shear: fail, min-size: pass, max-size: pass,
       electrode-match: pass, fatigue: skipped}
  - name: Tube all round
    inputs:
      {material: AISI 1020 HR, electrode: E70, leg: 6 mm, thickness_1: 10 mm, thickness_2: 16 mm,
       pattern: circle, diameter: 80 mm, force_y: -6 kN, load_z: 200 mm, moment_z: 900 N*m}
    values: {weld_length: 251.33 mm, unit_polar_moment: 402120 mm^3, shear_stress: 60.405 MPa}
    findings:
      {weld-shear: pass, base-shear: pass, plate-shear: pass, min-size: pass, max-size: pass,
       electrode-match: pass, fatigue: skipped}
  - name: Strap in reversed load
    source: The problem is from Shigley 9e, example 9-5
    inputs:
      {ultimate_strength: 58 ksi, yield_strength: 32 ksi, electrode: E60, leg: 0.375 in, thickness_1: 0.5 in,
       thickness_2: 0.75 in, size_table: inch, pattern: two-horizontal, width: 2 in, depth: 2 in,
       force_x: 1000 lbf, load_ratio: -1, weld_detail: parallel-end}
    values: {endurance_limit: 82.68 MPa, fatigue_safety: 4.7101}
    findings:
      {weld-shear: pass, base-shear: pass, plate-shear: pass, min-size: pass, max-size: warn,
       electrode-match: pass, fatigue: pass}
  - name: Cold-drawn steel beside a weld
    source: The problem is from Shigley 8e, problem 9-3
    inputs:
      {material: AISI 1018 CD, electrode: E70, thickness_1: 0.5 in, thickness_2: 0.5 in, size_table: inch,
       leg: 0.3125 in, pattern: two-horizontal, width: 2 in, depth: 2 in, force_x: 18 kip}
    values: {allowable_base_shear: 88 MPa, required_leg: 8.9553 mm}
    findings: {weld-shear: pass, base-shear: fail}
  - name: A quenched and tempered steel
    inputs:
      {material: 42CrMo4+QT, electrode: E120, leg: 6 mm, thickness_1: 10 mm, thickness_2: 10 mm,
       pattern: two-horizontal, width: 100 mm, depth: 100 mm, force_x: 50 kN}
    findings: {weld-shear: pass, base-shear: unknown, plate-shear: unknown, electrode-match: unknown}
  - name: The same with its welded strengths, where the weld governs the leg
    inputs:
      {material: 42CrMo4+QT, ultimate_strength: 650 MPa, yield_strength: 420 MPa, electrode: E70, leg: 6 mm,
       thickness_1: 10 mm, thickness_2: 10 mm, pattern: two-horizontal, width: 100 mm, depth: 100 mm,
       force_x: 115 kN}
    values: {required_leg: 5.6171 mm}
    findings: {base-shear: pass, plate-shear: pass}
  - name: Aluminium
    inputs:
      {material: 6061-T6, electrode: E70, leg: 6 mm, thickness_1: 10 mm, thickness_2: 10 mm,
       pattern: two-horizontal, width: 100 mm, depth: 100 mm, force_x: 10 kN}
    findings: {weld-shear: unknown, base-shear: unknown}
  - name: A grade read at the thicker plate
    inputs:
      {material: S355, electrode: E70, leg: 10 mm, thickness_1: 15 mm, thickness_2: 50 mm, weld_sides: 1,
       pattern: line, depth: 100 mm, force_y: 137 kN}
    findings: {base-shear: fail}
  - name: A toe across the load, just short of the design factor
    inputs:
      {material: ASTM A36, electrode: E70, leg: 6 mm, thickness_1: 10 mm, thickness_2: 10 mm,
       pattern: two-horizontal, width: 100 mm, depth: 100 mm, force_y: 50 kN, load_ratio: 0,
       weld_detail: transverse-toe}
    values: {fatigue_safety: 1.4295}
    findings: {fatigue: fail}
  - name: A tube pulled and bent about y
    inputs:
      {material: ASTM A36, electrode: E70, leg: 6 mm, thickness_1: 10 mm, thickness_2: 10 mm, pattern: circle,
       diameter: 100 mm, force_z: 20 kN, moment_y: 1500 N*m}
    values: {peak_line_force: 254.65 N/mm}
  - name: The minimum fillet on a thin stem is not too large
    inputs:
      {material: ASTM A36, electrode: E70, leg: 0.1875 in, size_table: inch, thickness_1: 0.25 in,
       thickness_2: 0.5 in, pattern: two-vertical, width: 0.25 in, depth: 6 in, force_y: -2 kip, load_z: 3 in}
    values: {max_leg: 0.1875 in, standing_stress: 27.579 MPa}
    findings: {min-size: pass, max-size: pass, plate-stress: pass}
  - name: A pull on fillets along an edge shears the plate
    inputs: &pulled
      {material: ASTM A36, electrode: E70, leg: 7 mm, thickness_1: 10 mm, thickness_2: 12 mm,
       pattern: two-vertical, width: 10 mm, depth: 100 mm, force_z: 120 kN, along_edge: true}
    values: {plate_shear_stress: 120 MPa}
    findings: {plate-shear: fail}
  - name: The same pull on a T-joint
    inputs: {<<: *pulled, along_edge: false}
    values: {plate_shear_stress: 80 MPa, standing_stress: 120 MPa, allowable_plate_stress: 150 MPa}
    findings: {plate-shear: pass, plate-stress: pass}
  - name: The same pull through one fillet at each place
    inputs: {<<: *pulled, along_edge: false, weld_sides: 1}
    values: {plate_shear_stress: 60 MPa}
  - name: A round bar that is weaker than its weld
    inputs: &bar
      {material: ASTM A36, electrode: E70, leg: 10 mm, thickness_1: 20 mm, thickness_2: 20 mm, pattern: circle,
       diameter: 20 mm, force_z: 5 kN, force_y: 500 N, load_z: 200 mm, moment_y: 60 N*m}
    values: {standing_stress: 164.4 MPa, plate_shear_stress: 30.063 MPa}
    findings: {weld-shear: pass, plate-stress: unknown}
  - name: The same bar in a stronger steel than its base
    inputs: {<<: *bar, plate_yield_strength: 345 MPa}
    findings: {plate-stress: pass}
  - name: An angle pattern pulled away from the centre of its outline
    inputs:
      {material: ASTM A36, electrode: E70, leg: 6 mm, thickness_1: 10 mm, thickness_2: 10 mm, pattern: angle,
       width: 60 mm, depth: 100 mm, force_z: 10 kN, moment_x: 100 N*m, moment_y: -50 N*m}
    values: {standing_stress: 4.8333 MPa}
  - name: A strap that is weaker than its welds
    inputs: &strap
      {material: ASTM A36, electrode: E70, leg: 5 mm, thickness_1: 8 mm, thickness_2: 12 mm, weld_sides: 1,
       pattern: two-horizontal, width: 150 mm, depth: 40 mm, force_x: 120 kN}
    values: {strap_stress: 250 MPa}
    findings: {weld-shear: pass, base-shear: pass, plate-shear: pass, plate-stress: unknown}
  - name: The same strap, listed and turned
    inputs:
      material: ASTM A36
      electrode: E70
      leg: 5 mm
      thickness_1: 8 mm
      thickness_2: 12 mm
      weld_sides: 1
      segments:
        - {x1: 10 mm, y1: 20 mm, x2: 130 mm, y2: 110 mm}
        - {x1: 106 mm, y1: 142 mm, x2: -14 mm, y2: 52 mm}
      force_x: 96 kN
      force_y: 72 kN
      force_z: 2 kN
      load_x: 67 mm
      load_y: 69 mm
    values: {strap_stress: 250 MPa, standing_stress: 1.0833 MPa}
    findings: {plate-stress: unknown}
  - name: A strap of a stated area
    inputs: {<<: *strap, force_x: 60 kN, force_y: 25 kN, plate_area: 480 mm^2}
    values: {strap_stress: 135.42 MPa}
    findings: {plate-stress: pass}
  - name: A force just inside the outline of a strap
    inputs: {<<: *strap, load_y: 39 mm, load_x: 900 mm, load_z: 12 mm}
    values: {strap_stress: 250 MPa}
  - name: A force that misses the outline is not that of a strap
    inputs: {<<: *strap, load_y: 41 mm}
    values: {strap_stress: 0 MPa}
  - name: Nor is a force far from the plane of the welds
    inputs: {<<: *strap, load_z: 13 mm}
    values: {strap_stress: 0 MPa}
  - name: Nor is a load that does not enter from one end
    inputs: {<<: *strap, end_loaded: false}
    values: {strap_stress: 0 MPa}
    findings: {plate-stress: pass}
  - name: Welds too close together for a strap
    inputs: {<<: *strap, depth: 17.5 mm}
    values: {strap_stress: 0 MPa}
  - name: A narrow strap with a weld across its end
    inputs: {<<: *strap, pattern: u, width: 19 mm, depth: 150 mm, force_x: 200 kN, force_y: 20 kN}
    values: {strap_stress: 87.719 MPa}
  - name: Two parallel fillets
    published: Shigley 10e solutions manual, chapter 9
    inputs:
      {electrode: E70, thickness_1: 0.5 in, thickness_2: 0.5 in, material: AISI 1018 HR, leg: 0.3125 in,
       pattern: two-horizontal, width: 4 in, depth: 2 in, force_x: 44.2 kip}
    values: {shear_stress: 172.369 MPa}
  - name: Two fillets in torsion
    published: Shigley 8e solutions manual, chapter 9
    tolerance: 1 %
    inputs:
      {electrode: E70, thickness_1: 0.5 in, thickness_2: 0.5 in, material: AISI 1018 HR, leg: 0.3125 in,
       pattern: two-vertical, width: 2 in, depth: 2 in, force_y: -1 kip, load_x: 8 in}
    values:
      {unit_polar_moment: 87392.2 mm^3, shear_stress: 63.5697 MPa, allowable_shear: 144.79 MPa,
       allowable_base_shear: 88.2529 MPa}
  - name: A channel by the elastic method
    published: A Beginner's Guide to the Steel Construction Manual, example 5.4
    tolerance: 1 %
    inputs:
      {electrode: E60, material: ASTM A36, thickness_1: 1 in, thickness_2: 1 in, leg: 0.5 in, pattern: channel,
       width: 4 in, depth: 11 in, force_x: -9 kip, force_y: -51.2 kip, moment_z: -416 kip*in}
    values: {centroid_x: 21.3868 mm, shear_stress: 173.748 MPa}
  - name: Two lines in shear and bending
    published: The program ezweld 0.2.1, on its validation_examples.py with patches of 0.01 in
    tolerance: 1 %
    inputs:
      {electrode: E70, material: ASTM A36, thickness_1: 1 in, thickness_2: 1 in, leg: 0.3125 in,
       pattern: two-vertical, width: 6 in, depth: 8 in, force_y: -50 kip, moment_x: 120 kip*in}
    values: {peak_line_force: 1125.82 N/mm}
  - name: A channel in shear and torsion
    published: The program ezweld 0.2.1, on its validation_examples.py with patches of 0.01 in
    tolerance: 1 %
    inputs:
      {electrode: E70, material: ASTM A36, thickness_1: 1 in, thickness_2: 1 in, leg: 0.3125 in, pattern: channel,
       width: 3 in, depth: 10 in, force_y: -50 kip, moment_z: 200 kip*in}
    values: {peak_line_force: 947.765 N/mm}
  - name: A circle in shear and bending
    published: The program ezweld 0.2.1, on its validation_examples.py with patches of 0.01 in
    tolerance: 1 %
    inputs:
      {electrode: E70, material: ASTM A36, thickness_1: 1 in, thickness_2: 1 in, leg: 0.3125 in, pattern: circle,
       diameter: 12 in, force_y: -50 kip, moment_x: 120 kip*in}
    values: {peak_line_force: 297.449 N/mm}
  - name: A segment with no length
    inputs:
      material: ASTM A36
      electrode: E70
      leg: 5 mm
      thickness_1: 10 mm
      thickness_2: 10 mm
      segments:
        - {x1: 5 mm, y1: 0 mm, x2: 5 mm, y2: 0 mm}
      force_z: 5 kN
    error: zero length
  - name: A butt weld's detail on a fillet
    inputs:
      {material: ASTM A36, electrode: E70, leg: 6 mm, thickness_1: 10 mm, thickness_2: 10 mm,
       pattern: two-horizontal, width: 100 mm, depth: 100 mm, force_y: 10 kN, load_ratio: 0,
       weld_detail: reinforced-butt}
    error: for butt welds only
  - name: A weld listed twice
    inputs:
      material: ASTM A36
      electrode: E70
      leg: 5 mm
      thickness_1: 10 mm
      thickness_2: 10 mm
      segments:
        - {x1: 0 mm, y1: 0 mm, x2: 100 mm, y2: 0 mm}
        - {x1: 100 mm, y1: 0 mm, x2: 0 mm, y2: 0 mm}
      force_x: 5 kN
    error: overlaps another by 100 mm
  - name: Two segments that overlap by little more than rounding
    inputs:
      material: ASTM A36
      electrode: E70
      leg: 5 mm
      thickness_1: 10 mm
      thickness_2: 10 mm
      segments:
        - {x1: 0 mm, y1: 0 mm, x2: 100 mm, y2: 0 mm}
        - {x1: 99.79 mm, y1: 0 mm, x2: 200 mm, y2: 0 mm}
      force_x: 5 kN
    error: overlaps another by 0.21 mm
  # The upper end of each band in the table of minimum legs.
  - name: Plates of 6 mm
    inputs: &short_weld
      {material: ASTM A36, electrode: E70, pattern: line, depth: 100 mm, force_y: 1 kN, leg: 5 mm,
       thickness_1: 6 mm, thickness_2: 6 mm}
    values: {min_leg: 3 mm}
  - name: Plates of 18 mm
    inputs: {<<: *short_weld, thickness_1: 18 mm, thickness_2: 18 mm}
    values: {min_leg: 6 mm}
  - name: Plates of 32 mm
    inputs: {<<: *short_weld, thickness_1: 32 mm, thickness_2: 32 mm}
    values: {min_leg: 8 mm}
  - name: Plates of 50 mm
    inputs: {<<: *short_weld, thickness_1: 50 mm, thickness_2: 50 mm}
    values: {min_leg: 10 mm}
  - name: Plates of 100 mm
    inputs: {<<: *short_weld, thickness_1: 100 mm, thickness_2: 100 mm}
    values: {min_leg: 12 mm}
  - name: Plates of 120 mm
    inputs: {<<: *short_weld, thickness_1: 120 mm, thickness_2: 120 mm}
    values: {min_leg: 16 mm}
  - name: Plates of 0.25 in
    inputs: {<<: *short_weld, thickness_1: 0.25 in, thickness_2: 0.25 in, size_table: inch}
    values: {min_leg: 0.125 in}
  - name: Plates of 1.5 in
    inputs: {<<: *short_weld, thickness_1: 1.5 in, thickness_2: 1.5 in, size_table: inch}
    values: {min_leg: 0.3125 in}
  - name: Plates of 2.25 in
    inputs: {<<: *short_weld, thickness_1: 2.25 in, thickness_2: 2.25 in, size_table: inch}
    values: {min_leg: 0.375 in}
  - name: Plates of 6 in
    inputs: {<<: *short_weld, thickness_1: 6 in, thickness_2: 6 in, size_table: inch}
    values: {min_leg: 0.5 in}
  - name: Plates of 7 in
    inputs: {<<: *short_weld, thickness_1: 7 in, thickness_2: 7 in, size_table: inch}
    values: {min_leg: 0.625 in}
