id: weld/butt
title: Full-penetration butt welds by allowable stress
about: >
  For a straight butt weld through the whole thickness, under normal force, shear, bending about the weld
  line, and bearing. For a cyclic load it also checks fatigue.
include: [weld/fatigue, weld/butt-drawing]
source: Shigley 9e, Table 9-4
not_covered:
  - Partial penetration, misalignment, and bending in the plane of the plates.
  - Fatigue under the bearing force, and buckling of the plates.

inputs:
  throat:
    symbol: t
    unit: mm
    about: Throat. It is the thickness of the thinner plate.
    kind: property
    plausible: [0.1 mm, 500 mm]
    above: 0 mm
  weld_length:
    symbol: L
    unit: mm
    about: Length of the weld
    kind: property
    plausible: [0.01 mm, 1000 m]
    above: 0 mm
  normal_force: {symbol: F, unit: N, about: Normal force. It acts across the weld., kind: load, default: 0 N}
  shear_force: {symbol: V, unit: N, about: Shear force, kind: load, default: 0 N}
  bending_moment:
    {symbol: M, unit: N*m, about: Bending moment about the weld line, kind: load, default: 0 N*m}
  bearing_force:
    {symbol: F_b, unit: N, about: Bearing force. It presses on the weld., kind: load, default: 0 N}

formulas:
  stock_size:
    override: The plate is as thick as the throat.
    cases:
      - {when: known(throat), is: throat}
  throat_area: {symbol: A, unit: mm^2, about: Area of the throat, is: throat * weld_length}
  joint_yield_strength:
    symbol: S_y'
    unit: MPa
    about: Yield strength of the joint. The base metal or the weld metal governs, whichever is weaker.
    is: min(yield_or_ultimate, electrodes[electrode].yield_strength)
    valid: material_class == 'steel'
    valid_for: which covers only the welding of steel
  normal_stress:
    symbol: \sigma
    unit: MPa
    about: Maximum normal stress
    is: abs(normal_force) / throat_area + 6 * abs(bending_moment) / (weld_length * throat**2)
    source: Shigley 9e, chapter 9
  shear_stress: {symbol: \tau, unit: MPa, about: Shear stress, is: abs(shear_force) / throat_area}
  bearing_stress: {symbol: \sigma_b, unit: MPa, about: Bearing stress, is: abs(bearing_force) / throat_area}
  allowable_normal:
    symbol: \sigma_{all}
    unit: MPa
    about: Allowable normal stress
    is: 0.60 * joint_yield_strength
    source: Shigley 9e, Table 9-4
  allowable_shear:
    symbol: \tau_{all}
    unit: MPa
    about: Allowable shear stress
    is: min(0.30 * class_strength, 0.40 * yield_or_ultimate)
    source: Shigley 9e, Table 9-4
  allowable_bearing:
    symbol: \sigma_{b,all}
    unit: MPa
    about: Allowable bearing stress
    is: 0.90 * joint_yield_strength
    source: Shigley 9e, Table 9-4
  interaction:
    symbol: u
    about: Interaction of normal and shear stress
    is: hypot(normal_stress / allowable_normal, shear_stress / allowable_shear)
    source: This project's own check

  cycled_stress:
    symbol: s
    unit: MPa
    about: Peak von Mises stress of the cycle
    when: given(load_ratio)
    is: sqrt(normal_stress**2 + 3 * shear_stress**2)
  load_factor:
    symbol: k_c
    about: Load factor in tension
    when: given(load_ratio)
    is: 0.85
    source: Shigley 9e, chapter 6
  static_strength: {symbol: S_u, unit: MPa, about: Tensile strength of the joint, is: joint_strength}

checks:
  normal:
    title: Normal stress
    require: normal_stress <= allowable_normal
    message: Normal stress {normal_stress}, allowed {allowable_normal}
    advice: Use thicker plate, a longer weld, or a stronger steel with an electrode to match.
    concerns: [throat]
  shear:
    title: Shear stress
    require: shear_stress <= allowable_shear
    message: Shear stress {shear_stress}, allowed {allowable_shear}
    advice: Use thicker plate or a longer weld.
    concerns: [throat]
  combined:
    title: Normal and shear stress together
    require: interaction <= 1
    message: Interaction of normal and shear stress {interaction}, allowed 1
    advice: Use thicker plate or a longer weld, or move the joint to where the loads are lower.
    source: This project's own check, with the allowables of Shigley 9e, Table 9-4
    concerns: [throat]
  bearing:
    title: Bearing stress
    when: given(bearing_force)
    skipped: no `bearing_force` is given
    require: bearing_stress <= allowable_bearing
    message: Bearing stress {bearing_stress}, allowed {allowable_bearing}
    advice: Spread the force over a longer or thicker weld.
    concerns: [bearing_force]
  fatigue:
    override: A bearing force that reverses pulls on the weld.
    valid: >
      load_ratio >= 0 or not given(bearing_force) or fatigue_safety < required_safety
      or at(fatigue_safety, normal_stress = normal_stress + bearing_stress) >= required_safety
    unknown: >
      The method leaves `bearing_force` out of fatigue. But at a `load_ratio` of {load_ratio} this force
      reverses, and could crack the weld. Give it as `normal_force`

laws:
  rewordings:
    - name: every load reversed
      with: {normal_force: -normal_force, shear_force: -shear_force, bending_moment: -bending_moment}

report:
  results: [normal_stress, shear_stress]
  inputs:
    Loads: [load_ratio]
  headings:
    Material: [electrode, joint_yield_strength]
    Stresses: [throat, weld_length, normal_stress, shear_stress, bearing_stress]
    Static strength: [normal, shear, combined, bearing]
    Fatigue: [load_ratio, fatigue]

examples:
  - name: A plate splice
    inputs:
      {material: ASTM A36, electrode: E70, throat: 12 mm, weld_length: 200 mm, normal_force: 180 kN,
       bending_moment: 150 N*m, shear_force: 60 kN, bearing_force: 100 kN}
    values:
      {normal_stress: 106.25 MPa, shear_stress: 25 MPa, bearing_stress: 41.667 MPa, allowable_bearing: 225 MPa,
       interaction: 0.75116}
    findings: {normal: pass, shear: pass, combined: pass, bearing: pass}
  - name: A brittle steel with no yield strength
    inputs:
      {ultimate_strength: 300 MPa, elongation: 3 %, electrode: E70, throat: 10 mm, weld_length: 100 mm,
       normal_force: 100 kN}
    values: {allowable_normal: 180 MPa, allowable_shear: 120 MPa}
  - name: Butt in tension and shear
    inputs:
      {material: ASTM A36, electrode: E60, throat: 10 mm, weld_length: 150 mm, normal_force: 190 kN,
       shear_force: 100 kN, load_ratio: 0.8, weld_detail: reinforced-butt}
    values:
      {normal_stress: 126.67 MPa, shear_stress: 66.667 MPa, allowable_normal: 150 MPa,
       allowable_shear: 100 MPa, fatigue_safety: 1.5737}
    findings: {normal: pass, shear: pass, combined: fail, fatigue: pass}
  - name: A thick plate of a grade that goes by thickness
    inputs: {material: S355, electrode: E70, throat: 50 mm, weld_length: 100 mm, normal_force: 1020 kN}
    findings: {normal: fail}
  - name: Weld metal weaker than the plate
    inputs:
      {ultimate_strength: 630 MPa, yield_strength: 530 MPa, electrode: E60, throat: 8 mm, weld_length: 100 mm,
       normal_force: -180 kN, shear_force: 105 kN, bearing_force: 260 kN, load_ratio: -1, weld_detail: t-butt}
    values: {allowable_normal: 207 MPa, allowable_shear: 124.11 MPa, fatigue_safety: 0.18627}
    findings: {normal: fail, shear: fail, combined: fail, bearing: fail, fatigue: fail}
  - name: A butt weld in tension
    published: "Faires, solutions to problem 941a (0.90 \xD7 16 ksi at the printed length)"
    tolerance: 1 %
    inputs: {material: ASTM A36, electrode: E60, throat: 0.375 in, weld_length: 1.85 in, normal_force: 10 kip}
    values: {normal_stress: 99.2845 MPa}
  - name: E70 in a stronger plate
    inputs: &strong_plate
      {ultimate_strength: 900 MPa, yield_strength: 800 MPa, throat: 10 mm, weld_length: 100 mm, normal_force: 1 kN,
       electrode: E70}
    values: {class_strength: 70 ksi, electrode_strength: 482 MPa, joint_yield_strength: 393 MPa}
  - name: E80 in a stronger plate
    inputs: {<<: *strong_plate, electrode: E80}
    values: {class_strength: 80 ksi, electrode_strength: 551 MPa, joint_yield_strength: 462 MPa}
  - name: E90 in a stronger plate
    inputs: {<<: *strong_plate, electrode: E90}
    values: {class_strength: 90 ksi, electrode_strength: 620 MPa, joint_yield_strength: 531 MPa}
  - name: E100 in a stronger plate
    inputs: {<<: *strong_plate, electrode: E100}
    values: {class_strength: 100 ksi, electrode_strength: 689 MPa, joint_yield_strength: 600 MPa}
  - name: E120 in a stronger plate
    inputs: {<<: *strong_plate, electrode: E120}
    values: {class_strength: 120 ksi, electrode_strength: 827 MPa, joint_yield_strength: 737 MPa}
