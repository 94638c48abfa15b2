id: gear/iso-6336
title: Spur and helical gears to ISO 6336:2019
about: >
  Rates an external pair of steel gears for pitting and for bending at the root, by method B, and checks that
  the teeth mesh. The pinion is the smaller gear. It also gives the forces, the output torque and the output
  speed, for a shaft to use. Parts 1, 2, 3 and 6 of the standard were seen in part, in a public transcription.
  The rest, with the table of steels, comes from IACS UR M56, example 1 of ISO/TR 6336-30, KISSsoft reports and
  open implementations. The racks B and C and the highest speed rest on one source, and the range of the shifts
  is from memory. No printed figure confirms a life between the static strength and the knee, a sum of lives, a
  thin rim, an overlap ratio between 0 and 1, a path of contact that undercut shortens, or a steel that is not
  case-hardened.
include: [gear/cases, gear/drawing]
not_covered:
  - Scuffing, micropitting, wear and flank fracture; the depth of a hardened case; heat.
  - Tip relief in the dynamic factor; grinding notches, protuberance and shrink fits; whether the backlash is enough.
  - Form-milled, sintered, cast and nitrocarburised teeth; internal, double-helical and planetary gears.
  - A peak load that no case states.
repeat: [{GEAR: pinion, "#": 1}, {GEAR: wheel, "#": 2}]

checks:
  GEAR-pitting:
    title: Pitting of the GEAR
    require: GEAR_pitting_safety >= required_pitting_safety
    also_valid:
      - valid: pinion_runs_clear and wheel_runs_clear
        unknown: The teeth interfere, so they cannot be rated. Shorten the tips, or raise `pinion_shift`
      - valid: 15 deg <= pressure_angle <= 25 deg and abs(helix_angle) <= 30 deg
        unknown: The method is for a `pressure_angle` of 15° to 25°, and a `helix_angle` up to 30°
      - valid: 0.5 mm <= module <= 70 mm and 4 mm <= face_width <= 1200 mm and wheel_teeth <= 1000
        unknown: The method is for a `module` of 0.5 to 70 mm, a `face_width` of 4 to 1200 mm, and `wheel_teeth` up to 1000
      - valid: contact_ratio >= 1
        unknown: The contact ratio is {contact_ratio}, and the method needs at least 1
      - valid: virtual_contact_ratio < 2
        unknown: The virtual contact ratio is {virtual_contact_ratio}, and the method is for one below 2. Shorten the tips
      - valid: -0.5 <= shift_sum <= 2
        unknown: "`pinion_shift` and `wheel_shift` add up to {shift_sum}, and the method is for -0.5 to 2"
      - valid: pinion_contact_end >= pinion_pitch_curvature and wheel_contact_end >= wheel_pitch_curvature
        unknown: The pitch point is not on the path of contact, as the method needs. Bring the two shifts closer together
    message: Safety factor {GEAR_pitting_safety} at {GEAR_contact_stress}, needs {required_pitting_safety}
    advice: Use larger or wider gears or harder flanks, or improve their alignment.
    source: ISO 6336-2, method B; the required safety and the ranges are this project's own choice
    concerns: [face_width]
  GEAR-bending:
    like: GEAR-pitting
    title: Bending at the root of the GEAR
    require: GEAR_bending_safety >= required_bending_safety
    valid: not GEAR_root_yields or GEAR_bending_safety < required_bending_safety
    unknown: >
      The root stress ({GEAR_root_stress}) is above the `yield_strength` ({GEAR_yield_strength}), and the strength
      for few cycles holds only while a soft root does not yield (ISO 6336-3, 13.3.2.2)
    message: Safety factor {GEAR_bending_safety} at {GEAR_root_stress}, needs {required_bending_safety}
    advice: Use a larger module, wider gears or a stronger steel, or raise the GEAR's shift.
    source: ISO 6336-3, method B; the required safety and the ranges are this project's own choice
    concerns: [module]

notes:
  - when: >
      known(case_count)
      and (min(pinion_pitting_safety, wheel_pitting_safety) < required_pitting_safety
      or min(pinion_bending_safety, wheel_bending_safety) < required_bending_safety)
      and pinion_needed_flank_factor <= pinion_static_flank_factor and wheel_needed_flank_factor <= wheel_static_flank_factor
      and pinion_needed_root_factor <= pinion_static_root_factor and wheel_needed_root_factor <= wheel_static_root_factor
    message: >
      This case would pass on the static strengths. If it is a start-up or a peak that inherits the whole life,
      give it a life of its own: `required_hours`, or both `pinion_cycles` and `wheel_cycles`.

report:
  results:
    [ratio, mesh_distance, contact_ratio, wheel_speed, wheel_torque, tangential_force, radial_force,
     axial_force]
  inputs:
    Geometry: [pinion_shift, wheel_shift, rack, rack_dedendum, rack_fillet, flank_modification]
    Lubrication: [viscosity]
    Loads: [application_factor, reversed, pinion_reversed, wheel_reversed]
    Method: [tooth_stiffness, reduced_mass]
  headings:
    Geometry:
      [module, GEAR_teeth, face_width, pressure_angle, helix_angle, GEAR_shift, centre_distance, rack, thinning, ratio,
       GEAR_pitch_diameter, mesh_distance, working_pressure_angle, GEAR_tip_diameter, GEAR_root_diameter]
    Meshing:
      [contact_ratio, overlap_ratio, contact-ratio, GEAR-tip-thickness, tip-clearance, GEAR-interference, GEAR-undercut]
    Loads:
      [pinion_torque, pinion_power, pinion_speed, required_hours, wheel_torque, wheel_speed, tangential_force,
       radial_force, axial_force, pitch_line_speed, GEAR_cycles, slow-running]
    Steels: [treatment, hardness, quality, yield_strength, hardened_root, GEAR_contact_limit, GEAR_root_limit]
    Load factors:
      [application_factor, accuracy_grade, misalignment, dynamic_factor, face_load_factor, root_face_load_factor,
       transverse_load_factor, root_transverse_load_factor]
    Pitting: [viscosity, flank_roughness, flank_modification, GEAR_contact_stress, GEAR_contact_strength, GEAR-pitting]
    Bending: [root_roughness, GEAR_rim_thickness, reversed, GEAR_root_stress, GEAR_root_strength, GEAR-bending]
    All cases together: [cases_add_up, combined-damage]
  references:
    ISO 53: ISO 53, Standard basic rack tooth profile.
    ISO 1328-1: ISO 1328-1:2013, Cylindrical gears, ISO system of flank tolerance classification, part 1.
    ISO 6336-1: ISO 6336-1:2019, Calculation of load capacity of spur and helical gears, part 1 (general influence factors).
    ISO 6336-2: ISO 6336-2:2019, part 2 (pitting).
    ISO 6336-3: ISO 6336-3:2019, part 3 (tooth bending strength).
    ISO 6336-5: ISO 6336-5, part 5 (strength and quality of materials).
    ISO 6336-6: ISO 6336-6:2019, part 6 (service life under variable load).

laws:
  features: [GEAR_rim_thickness]
  sizes:
    - {input: misalignment, worse: larger}
    - {input: flank_roughness, worse: larger}
    - {input: root_roughness, worse: larger}
  rewordings:
    - {name: the other hand of helix, with: {helix_angle: -helix_angle}}
    - {name: turning the other way, with: {pinion_speed: -pinion_speed}}
    - {name: loaded on the other flanks, with: {pinion_torque: -pinion_torque}, when: given(pinion_torque)}

examples:
  - name: a case-hardened spur pair
    inputs: &spur
      {module: 3 mm, pinion_teeth: 23, wheel_teeth: 71, face_width: 45 mm, rack: A, accuracy_grade: 7,
       pinion_torque: 95 N*m, pinion_speed: 1460 rpm, required_hours: 20000 h, application_factor: 1.25,
       face_load_factor: 1.3, viscosity: 220 mm^2/s, flank_roughness: 4 um, treatment: case-hardened, hardness: 680}
    values:
      {mesh_distance: 141 mm, contact_ratio: 1.7006, tip_clearance: 0.75 mm, least_tip_clearance: 0.3 mm,
       least_tip_thickness: 0.9 mm, pinion_tip_thickness: 1.959 mm, wheel_tip_thickness: 2.217 mm,
       pinion_power: 14.525 kW, wheel_torque: 293.26 N*m, wheel_speed: 472.96 rpm, radial_force: 1002.2 N,
       effective_pitch_deviation: 11.149 um, effective_form_deviation: 12.303 um, tooth_stiffness: 12.659 N/mm/um,
       resonance_ratio: 0.096034, dynamic_factor: 1.1453, transverse_load_factor: 1.3047,
       pinion_contact_stress: 742.43 MPa, wheel_contact_stress: 699.93 MPa, pinion_pitting_safety: 1.5343,
       wheel_pitting_safety: 1.6848, pinion_root_stress: 152.23 MPa, wheel_root_stress: 145.41 MPa,
       pinion_bending_safety: 3.2443, wheel_bending_safety: 3.4935, pinion_pitting_life_used: 0}
    findings:
      {contact-ratio: pass, tip-clearance: pass, pinion-tip-thickness: pass, wheel-tip-thickness: pass,
       pinion-interference: pass, wheel-interference: pass, pinion-undercut: pass, wheel-undercut: pass,
       slow-running: pass, pinion-pitting: pass, wheel-pitting: pass, pinion-bending: pass, wheel-bending: pass}
  - name: a single helical pair, case-hardened
    published: ISO/TR 6336-30:2022, example 1
    source: >
      From a public transcription. 700 HV stands for 60 HRC, and the thinning is read from the printed generating
      shift.
    tolerance: 0.5 %
    inputs:
      {module: 8 mm, pinion_teeth: 17, wheel_teeth: 103, face_width: 100 mm, helix_angle: 15.8 deg,
       pinion_shift: 0.14522, centre_distance: 500 mm, rack: D, pinion_tip_diameter: 159.66 mm,
       wheel_tip_diameter: 872.35 mm, thinning: 0.16 mm, accuracy_grade: 5, pinion_torque: 9000 N*m,
       pinion_speed: 360 rpm, required_hours: 50000 h, application_factor: 1, misalignment: 0 um,
       flank_modification: analysed, viscosity: 320 mm^2/s, flank_roughness: 6 um, root_roughness: 18 um,
       treatment: case-hardened, quality: MQ, hardness: 700, pinion_root_limit: 500 MPa, wheel_root_limit: 500 MPa,
       required_pitting_safety: 1, required_bending_safety: 1}
    values:
      {pinion_pitch_diameter: 141.34 mm, wheel_pitch_diameter: 856.35 mm, working_pressure_angle: 21.066 deg,
       contact_ratio: 1.55, overlap_ratio: 1.08, tangential_force: 127352 N, nominal_contact_stress: 1207 MPa,
       pinion_contact_stress: 1299 MPa, wheel_contact_stress: 1299 MPa, pinion_contact_strength: 1338 MPa,
       wheel_contact_strength: 1415 MPa, pinion_pitting_safety: 1.03, wheel_pitting_safety: 1.09,
       pinion_root_stress: 395 MPa, wheel_root_stress: 382 MPa, pinion_root_strength: 824 MPa,
       wheel_root_strength: 860 MPa, pinion_bending_safety: 2.09, wheel_bending_safety: 2.25}
    findings: {pinion-pitting: pass, wheel-pitting: pass}
  - name: the helical stage of a 5 MW wind turbine
    published: KISSsoft 03/2017 report on the NREL 5 MW gearbox, stage 3
    source: >
      github.com/gfsReboucas/Drivetrain. Its root stresses follow the edition of 2006, and are left out.
    tolerance: 0.5 %
    inputs:
      {module: 14 mm, pinion_teeth: 24, wheel_teeth: 95, face_width: 360 mm, helix_angle: 10 deg,
       pinion_shift: 0.48, centre_distance: 861 mm, rack: A, thinning: 0 mm, accuracy_grade: 6,
       required_hours: 175200 h, viscosity: 220 mm^2/s, flank_roughness: 4.8 um, root_roughness: 20 um,
       treatment: case-hardened, quality: MQ, hardness: 720, pinion_root_limit: 430 MPa, wheel_root_limit: 430 MPa,
       pinion_torque: 40953 N*m, pinion_speed: 1165.9 rpm, application_factor: 1.25, face_load_factor: 1.15,
       flank_modification: analysed, pitch_deviation: 15.9 um, form_deviation: 22 um,
       tooth_stiffness: 13.832 N/mm/um, reduced_mass: 0.36503 kg/mm, required_pitting_safety: 1.25,
       required_bending_safety: 1.56}
    values:
      {wheel_shift: 0.6691, working_pressure_angle: 22.856 deg, pinion_tip_diameter: 380.747 mm,
       wheel_tip_diameter: 1395.376 mm, pinion_tip_thickness: 8.8 mm, wheel_tip_thickness: 11.034 mm,
       tip_clearance: 3.5 mm, contact_ratio: 1.463, overlap_ratio: 1.421, tangential_force: 240064.4 N,
       radial_force: 99409.4 N, axial_force: 42329.8 N, resonance_ratio: 0.41, dynamic_factor: 1.092,
       transverse_load_factor: 1.069, nominal_contact_stress: 570.79 MPa, pinion_contact_stress: 739.61 MPa,
       wheel_contact_stress: 739.61 MPa, pinion_contact_strength: 1338.3 MPa, wheel_contact_strength: 1387.31 MPa,
       pinion_pitting_safety: 1.81, wheel_pitting_safety: 1.88, pinion_stress_correction: 2.28,
       wheel_stress_correction: 2.35, pinion_root_strength: 637.15 MPa, wheel_root_strength: 654.72 MPa}
    findings: {pinion-pitting: pass}
  - name: the sun and a planet of that turbine, as a spur pinion and an idler
    published: KISSsoft 03/2017 report on the NREL 5 MW gearbox, stage 2
    source: >
      github.com/gfsReboucas/Drivetrain. The application factor includes 1.1 for the sharing between planets.
    tolerance: 0.5 %
    inputs:
      {module: 21 mm, pinion_teeth: 18, wheel_teeth: 36, face_width: 550 mm, pinion_shift: 0.389,
       centre_distance: 584 mm, rack: A, thinning: 0 mm, accuracy_grade: 6, required_hours: 175200 h,
       viscosity: 220 mm^2/s, flank_roughness: 4.8 um, root_roughness: 20 um, treatment: case-hardened, quality: MQ,
       hardness: 720, pinion_root_limit: 430 MPa, wheel_root_limit: 430 MPa, pinion_torque: 54035.2 N*m,
       pinion_speed: 246.8 rpm, pinion_cycles: 7782300000, wheel_reversed: true, application_factor: 1.375,
       dynamic_factor: 1.06, face_load_factor: 2.06, required_pitting_safety: 1.25, required_bending_safety: 1.56}
    values:
      {wheel_shift: 0.5039, pinion_tip_diameter: 432.838 mm, wheel_tip_diameter: 815.663 mm,
       pinion_tip_thickness: 12.91 mm, wheel_tip_thickness: 14.858 mm, contact_ratio: 1.37,
       nominal_contact_stress: 573.4 MPa, pinion_contact_stress: 1071.17 MPa, wheel_contact_stress: 994.13 MPa,
       pinion_contact_strength: 1295.42 MPa, wheel_contact_strength: 1368.61 MPa, pinion_pitting_safety: 1.21,
       wheel_pitting_safety: 1.38, pinion_form_factor: 1.47, wheel_form_factor: 1.38,
       pinion_stress_correction: 2.04, wheel_stress_correction: 2.18, pinion_root_stress: 209.38 MPa,
       wheel_root_stress: 210.14 MPa, pinion_root_strength: 589.6 MPa, wheel_root_strength: 429.38 MPa,
       pinion_bending_safety: 2.82, wheel_bending_safety: 2.04}
    findings: {pinion-pitting: fail, wheel-pitting: pass}
  - name: a hoist at its peak load, on the static strengths
    published: ISO 6336-6:2019, Annex C
    source: >
      From a public transcription. The torque, the face load factor and the roughness are this project's own, and
      the viscosity is read from the printed lubricant factor.
    inputs:
      {module: 8.467 mm, pinion_teeth: 17, wheel_teeth: 60, face_width: 152.4 mm, pressure_angle: 25 deg,
       helix_angle: 15.5 deg, pinion_shift: 0.172, centre_distance: 339.727 mm, rack: A, rack_dedendum: 1.35,
       pinion_tip_diameter: 169.212 mm, wheel_tip_diameter: 544.132 mm, accuracy_grade: 6, pinion_speed: 35.2 rpm,
       treatment: case-hardened, quality: MQ, hardness: 700, pinion_root_limit: 461 MPa, wheel_root_limit: 461 MPa,
       viscosity: 220 mm^2/s, thinning: 0 mm, pinion_torque: 20000 N*m, application_factor: 1,
       face_load_factor: 1.3, flank_roughness: 4 um, pinion_cycles: 1000, wheel_cycles: 1000}
    values:
      {ratio: 3.529, velocity_factor: 0.943, pinion_contact_strength: 2400 MPa, pinion_root_strength: 2356 MPa}
    findings: {pinion-bending: pass, slow-running: skipped}
  - name: a hard pinion on a soft wheel, with an overlap below 1 and a short life
    inputs: &helical
      {module: 4 mm, pinion_teeth: 19, wheel_teeth: 77, face_width: 50 mm, helix_angle: 10 deg, pinion_shift: 0.35,
       centre_distance: 196 mm, rack: B, accuracy_grade: 8, pinion_power: 16 kW, pinion_speed: 480 rpm,
       required_hours: 300 h, application_factor: 1.25, misalignment: 12 um, viscosity: 220 mm^2/s,
       flank_roughness: 6 um, root_roughness: 16 um, quality: MQ, pinion_treatment: case-hardened,
       pinion_hardness: 650, wheel_treatment: alloy-qt, wheel_hardness: 290, wheel_yield_strength: 700 MPa}
    values:
      {wheel_shift: -0.085509, working_pressure_angle: 21.089 deg, overlap_ratio: 0.69092,
       pinion_torque: 318.31 N*m, axial_force: 1454.6 N, dynamic_factor: 1.0263, face_load_factor: 2.2097,
       root_face_load_factor: 1.9237, transverse_load_factor: 1.2061, pinion_contact_stress: 1255 MPa,
       wheel_contact_stress: 1244.9 MPa, pinion_contact_strength: 1546.7 MPa, wheel_contact_strength: 892.14 MPa,
       pinion_pitting_life_used: 0.76267, wheel_pitting_life_used: inf, pinion_root_stress: 314.12 MPa,
       wheel_root_stress: 328.85 MPa, pinion_root_strength: 808.38 MPa, wheel_root_strength: 637.97 MPa}
    findings: {pinion-pitting: pass, wheel-pitting: fail, wheel-bending: pass}
  - name: a soft pinion and a soft wheel at 10.5 m/s, coarsely cut
    inputs:
      {<<: *helical, pinion_treatment: alloy-qt, pinion_hardness: 360, yield_strength: 1200 MPa,
       wheel_hardness: 200, wheel_yield_strength: 450 MPa, accuracy_grade: 11, pinion_speed: 2600 rpm,
       pinion_power: 100 kW, flank_modification: experience}
    values:
      {effective_pitch_deviation: 43.054 um, face_load_factor: 2.9081, pinion_contact_limit: 845.68 MPa,
       wheel_contact_limit: 635.6 MPa, pinion_root_limit: 340 MPa, wheel_root_limit: 272 MPa,
       pinion_contact_stress: 1769.2 MPa, wheel_contact_stress: 1754.5 MPa, pinion_root_strength: 625.25 MPa,
       wheel_root_strength: 513.72 MPa, wheel_slip_layer: 0.0363 mm, velocity_factor: 1.003, form_constant: 0.29576,
       stiffness_constant: 0.14388}
    findings: {pinion-bending: fail, wheel-bending: fail}
  - name: soft gears of lower quality at 5.3 m/s
    inputs:
      {<<: *helical, pinion_treatment: alloy-qt, pinion_hardness: 250, pinion_quality: ML,
       wheel_treatment: carbon-qt, wheel_hardness: 135, wheel_quality: ML, yield_strength: 550 MPa,
       wheel_yield_strength: 200 MPa, accuracy_grade: 11, pinion_speed: 1300 rpm, rack: C}
    values:
      {face_load_factor: 3.409, pinion_contact_limit: 516.25 MPa, wheel_contact_limit: 413 MPa,
       pinion_root_limit: 209.75 MPa, wheel_root_limit: 141.75 MPa, pinion_contact_strength: 501.86 MPa,
       wheel_contact_strength: 456.23 MPa, pinion_root_strength: 392.72 MPa, wheel_root_strength: 273.72 MPa,
       pinion_slip_layer: 0.02375 mm, wheel_slip_layer: 0.0833 mm}
    findings: {wheel-pitting: fail, wheel-bending: fail}
  - name: a wide, precise pair of the best soft steels under a heavy load
    inputs:
      {<<: *helical, pinion_treatment: alloy-qt, pinion_hardness: 300, wheel_treatment: carbon-qt,
       wheel_hardness: 300, quality: ME, yield_strength: 900 MPa, wheel_yield_strength: 350 MPa, accuracy_grade: 4,
       misalignment: 0 um, face_width: 150 mm, pinion_power: 60 kW, pinion_cycles: 50000, wheel_cycles: 20000}
    values:
      {face_load_factor: 1.7032, pinion_contact_limit: 923.9 MPa, wheel_contact_limit: 607.98 MPa,
       pinion_root_limit: 338.4 MPa, wheel_root_limit: 261.43 MPa, pinion_root_strength: 1347.8 MPa,
       wheel_root_strength: 1180.6 MPa, pinion_slip_layer: 0.0039 mm, wheel_slip_layer: 0.0639 mm,
       pinion_notch_support: 0.62307, wheel_notch_support: 0.789}
    findings: {pinion-bending: pass, wheel-bending: pass}
  - name: a narrow, precise pair under a very heavy load
    inputs:
      {<<: *helical, accuracy_grade: 1, misalignment: 0 um, face_width: 10 mm, pinion_power: 60 kW,
       wheel_contact_limit: 300 MPa}
    values:
      {initial_misalignment: 19.476 um, effective_form_deviation: 1.2825 um, slenderness: 3,
       face_load_factor: 1.0177, root_face_load_factor: 1.0122, transverse_load_factor: 1,
       root_transverse_load_factor: 1}
  - name: a total contact ratio just above 2, for more than 1e10 cycles
    inputs:
      {<<: *helical, face_width: 40 mm, accuracy_grade: 6, pinion_cycles: 1e11, pinion_speed: 9000 rpm,
       pinion_power: 300 kW}
    values:
      {form_constant: 0.31861, stiffness_constant: 0.18147, transverse_load_factor: 1.0399, velocity_factor: 1.0815,
       pinion_contact_strength: 1296.9 MPa, pinion_root_strength: 701.84 MPa}
  - name: an overlap just below 1
    inputs: {<<: *helical, face_width: 69 mm}
    values: {overlap_ratio: 0.95348, pinion_contact_stress: 1186.3 MPa}
  - name: a tip that only just enters the undercut
    inputs: {<<: *spur, pinion_teeth: 15, wheel_teeth: 20}
    values: {contact_ratio: 1.5126}
  - name: a tip that just stays out of the undercut needs less clearance
    inputs: {<<: *spur, pinion_teeth: 16, wheel_teeth: 40, rack_dedendum: 1.2, rack_fillet: 0.304}
    findings: {pinion-interference: pass}
  - name: a face wider than twice the pinion, with a calculated face load factor
    inputs: {<<: *helical, face_width: 160 mm}
    findings: {pinion-pitting: unknown, wheel-pitting: unknown, pinion-bending: unknown, wheel-bending: unknown}
  - name: nitrided gears with a short life
    inputs:
      {<<: *spur, pinion_treatment: nitrided, pinion_hardness: 650, wheel_treatment: nitrided-qt,
       wheel_hardness: 450, required_hours: 10 h, root_roughness: 0.5 um}
    values:
      {roughness_term: 2, pinion_contact_limit: 1125 MPa, wheel_contact_limit: 788 MPa, pinion_root_limit: 270 MPa,
       wheel_root_limit: 258 MPa, pinion_contact_strength: 1168 MPa, wheel_contact_strength: 919.48 MPa,
       pinion_root_strength: 569.9 MPa, wheel_root_strength: 599 MPa}
    findings: {pinion-pitting: pass, wheel-pitting: pass}
  - name: nitrided gears of middle quality, at the end of their bending life
    inputs:
      {<<: *spur, pinion_treatment: nitrided-qt, pinion_hardness: 650, wheel_treatment: nitrided,
       wheel_hardness: 900, quality: MQ, pinion_torque: 420 N*m}
    values:
      {pinion_contact_limit: 998 MPa, wheel_contact_limit: 1250 MPa, pinion_root_limit: 363 MPa,
       wheel_root_limit: 420 MPa, pinion_root_strength: 594.73 MPa, wheel_root_strength: 722.41 MPa,
       pinion_bending_life_used: 37.981, wheel_bending_life_used: 0}
    findings: {pinion-pitting: fail, wheel-pitting: fail}
  - name: nitrided gears of the best quality, polished, in a thick oil
    inputs:
      {<<: *spur, pinion_treatment: nitrided, wheel_treatment: nitrided-qt, wheel_hardness: 500, quality: ME,
       flank_roughness: 0.5 um, viscosity: 680 mm^2/s}
    values:
      {pinion_contact_limit: 1450 MPa, wheel_contact_limit: 1217 MPa, pinion_root_limit: 468 MPa,
       wheel_root_limit: 432 MPa, pinion_contact_strength: 1469 MPa, wheel_contact_strength: 1259.8 MPa}
  - name: induction-hardened teeth with hardened roots
    inputs:
      {<<: *spur, treatment: induction-hardened, hardened_root: true, quality: MQ, pinion_hardness: 615,
       wheel_hardness: 500}
    values:
      {pinion_contact_limit: 1214.7 MPa, wheel_contact_limit: 1152.5 MPa, pinion_root_limit: 369 MPa,
       wheel_root_limit: 359 MPa, pinion_contact_strength: 1060.8 MPa, wheel_contact_strength: 1041.9 MPa}
    findings: {pinion-bending: pass, wheel-bending: pass}
  - name: induction-hardened teeth whose roots are not stated
    inputs: {<<: *spur, treatment: induction-hardened, hardness: 550, wheel_quality: ME}
    values:
      {pinion_contact_limit: 1009 MPa, wheel_contact_limit: 1290.8 MPa, pinion_root_limit: 243.75 MPa,
       wheel_root_limit: 386.05 MPa}
    findings: {wheel-pitting: pass, pinion-bending: unknown, wheel-bending: unknown}
  - name: induction-hardened flanks on soft roots
    inputs:
      {<<: *spur, treatment: induction-hardened, hardness: 600, quality: MQ, hardened_root: false,
       pinion_root_limit: 230 MPa, wheel_root_limit: 230 MPa, yield_strength: 650 MPa}
    values: {pinion_root_strength: 360.39 MPa, wheel_root_strength: 373.13 MPa}
    findings: {pinion-bending: pass, wheel-bending: pass}
  - name: a soft case is rated as ML
    inputs: {<<: *spur, quality: ME, pinion_hardness: 600, wheel_hardness: 800, reversed: true}
    values:
      {pinion_contact_limit: 1300 MPa, wheel_contact_limit: 1650 MPa, pinion_root_limit: 312 MPa,
       wheel_root_limit: 525 MPa, pinion_root_strength: 345.72 MPa, wheel_root_strength: 598.37 MPa}
    findings: {pinion-pitting: pass}
  - name: a soft case on the wheel, and thin rims
    inputs: {<<: *spur, wheel_hardness: 640, quality: MQ, pinion_rim_thickness: 3.5 mm, wheel_rim_thickness: 7.8 mm}
    values: {wheel_contact_limit: 1300 MPa, pinion_root_stress: 356.63 MPa, wheel_root_stress: 154.21 MPa}
    findings: {pinion-bending: pass}
  - name: thick rims
    inputs: {<<: *spur, pinion_rim_thickness: 8.2 mm, wheel_rim_thickness: 20 mm}
    values: {pinion_root_stress: 152.23 MPa, wheel_root_stress: 145.41 MPa}
  - name: a soft root that yields within a short life
    inputs:
      {<<: *spur, treatment: carbon-qt, quality: MQ, hardness: 200, pinion_yield_strength: 300 MPa,
       wheel_yield_strength: 400 MPa, pinion_torque: 320 N*m, pinion_cycles: 1000, wheel_cycles: 1000}
    values:
      {pinion_contact_limit: 545 MPa, wheel_contact_limit: 545 MPa, pinion_root_limit: 211 MPa,
       wheel_root_limit: 211 MPa, pinion_root_stress: 324.94 MPa, wheel_root_stress: 310.38 MPa,
       pinion_bending_safety: 2.9374, wheel_bending_safety: 3.4522}
    findings: {pinion-bending: unknown, wheel-bending: pass}
  - name: a load held at rest
    inputs: {<<: *spur, pinion_speed: 0 rpm, pinion_torque: -400 N*m, pinion_cycles: 105000, wheel_cycles: 1}
    values:
      {dynamic_factor: 1, wheel_torque: 1234.8 N*m, pinion_contact_strength: 2071.1 MPa,
       wheel_contact_strength: 2080 MPa, pinion_root_strength: 826.49 MPa, wheel_root_strength: 1584.8 MPa,
       pinion_bending_life_used: 0.046698}
    findings: {slow-running: warn, wheel-bending: pass}
  - name: a slow pair, in the thinnest oil
    inputs: {<<: *spur, pinion_speed: 270 rpm, viscosity: 10 mm^2/s, pinion_torque: 107 N*m}
    values: {pinion_pitting_safety: 1.396}
    findings: {slow-running: warn, pinion-pitting: pass}
  - name: just below resonance, under a light load
    inputs: {<<: *spur, pinion_teeth: 41, wheel_teeth: 83, accuracy_grade: 5, pinion_speed: 3550 rpm}
    values: {resonance_ratio: 0.7225, dynamic_factor: 1.9291}
    findings: {pinion-bending: pass}
  - name: just too near resonance, under a light load
    inputs: {<<: *spur, pinion_teeth: 41, wheel_teeth: 83, accuracy_grade: 5, pinion_speed: 3600 rpm}
    values: {resonance_ratio: 0.73268}
    findings: {pinion-pitting: unknown, wheel-pitting: unknown, pinion-bending: unknown, wheel-bending: unknown}
  - name: too near resonance, under a heavy load
    inputs:
      {<<: *spur, pinion_teeth: 41, wheel_teeth: 83, accuracy_grade: 5, pinion_speed: 4700 rpm,
       pinion_torque: 400 N*m}
    values: {resonance_ratio: 0.86055}
    findings: {pinion-bending: unknown}
  - name: faster than 100 m/s, with a given dynamic factor
    inputs: {<<: *spur, pinion_speed: 28500 rpm, dynamic_factor: 1.3}
    findings: {pinion-pitting: unknown, pinion-bending: pass}
  - name: the largest gears of the method
    inputs:
      {<<: *spur, module: 70 mm, face_width: 1200 mm, wheel_teeth: 1000, helix_angle: -30 deg, pinion_shift: 0.7,
       wheel_shift: 1.3, pinion_speed: 5 rpm, pinion_torque: 500 kN*m, wheel_treatment: alloy-qt,
       wheel_hardness: 300, yield_strength: 800 MPa}
    values:
      {tooth_stiffness: 14.051 N/mm/um, pinion_tip_thickness: 38.353 mm, wheel_tip_thickness: 57.333 mm,
       pinion_root_stress: 68.988 MPa, wheel_root_stress: 81.309 MPa, pinion_root_strength: 448.42 MPa,
       wheel_root_strength: 720.75 MPa}
    findings: {pinion-bending: pass}
  - name: the smallest gears of the method
    inputs:
      {<<: *spur, module: 0.5 mm, face_width: 4 mm, pressure_angle: 15 deg, pinion_teeth: 40, pinion_shift: 0.2,
       wheel_shift: 0.3, thinning: 0.02 mm, pinion_torque: 0.2 N*m}
    values: {contact_ratio: 1.9287, root_transverse_load_factor: 1.5653}
    findings: {pinion-bending: pass}
  - name: a large module, shifted inwards
    inputs:
      {<<: *spur, module: 12 mm, pinion_teeth: 30, pinion_shift: 0.3, wheel_shift: -0.8, pinion_speed: 300 rpm,
       pinion_torque: 1 kN*m, pinion_treatment: alloy-qt, pinion_hardness: 300, yield_strength: 800 MPa}
    values:
      {mesh_distance: 599.75 mm, tooth_stiffness: 13.246 N/mm/um, pinion_root_strength: 363.61 MPa,
       wheel_root_strength: 480.78 MPa}
    findings: {pinion-bending: pass}
  - name: a sharp tool leaves too sharp a notch
    inputs: {<<: *spur, pinion_teeth: 40, wheel_teeth: 230, rack_fillet: 0.05}
    values: {pinion_notch_parameter: 3.082, wheel_notch_parameter: 8.3198}
    findings: {pinion-bending: pass, wheel-bending: unknown}
  - name: a negative shift leaves too mild a notch for the method
    inputs: {<<: *spur, pinion_teeth: 20, pinion_shift: -0.5, wheel_shift: 0.5, pinion_torque: 10 N*m}
    values: {pinion_notch_parameter: 0.97038}
    findings: {pinion-bending: unknown}
  - name: ten teeth with no shift lose their contact to the undercut
    inputs: {<<: *spur, pinion_teeth: 10, wheel_teeth: 47, face_width: 25 mm, pinion_torque: 10 N*m}
    values:
      {contact_ratio: 1.0222, pinion_tool_reach: -4.2835 mm, pinion_contact_stress: 901.45 MPa,
       wheel_contact_stress: 642.85 MPa, pinion_root_stress: 84.126 MPa, wheel_root_stress: 42.982 MPa}
    findings: {contact-ratio: fail, pinion-undercut: warn, pinion-interference: pass, pinion-bending: pass}
  - name: two undercut gears
    inputs: {<<: *spur, pinion_teeth: 12, wheel_teeth: 12}
    values: {contact_ratio: 1.0225, pinion_root_stress: 291.13 MPa, wheel_root_stress: 291.13 MPa}
    findings: {wheel-undercut: warn}
  - name: tips too long for the undercut
    inputs:
      {<<: *spur, pinion_teeth: 12, wheel_teeth: 12, pinion_tip_diameter: 42.1 mm, wheel_tip_diameter: 42.1 mm}
    findings: {pinion-interference: fail, wheel-interference: fail, tip-clearance: pass, pinion-pitting: unknown}
  - name: pointed tips that touch the roots
    inputs: {<<: *spur, pinion_tip_diameter: 77.5 mm, wheel_tip_diameter: 222.5 mm}
    findings: {pinion-tip-thickness: fail, wheel-tip-thickness: fail, tip-clearance: fail}
  - name: gears set apart lose contact
    inputs: {<<: *spur, centre_distance: 143 mm}
    values: {working_pressure_angle: 22.097 deg, contact_ratio: 1.072}
    findings: {contact-ratio: fail, pinion-bending: pass}
  - name: gears just within their play of the tight distance
    inputs: {<<: *spur, centre_distance: 140.921 mm}
    findings: {pinion-pitting: pass}
  - name: gears that would jam
    inputs: {<<: *spur, centre_distance: 140.919 mm}
    error: would jam
  - name: two cases that use just over the whole life
    inputs: {<<: *spur, cases_add_up: true}
    cases:
      running: {pinion_torque: 173 N*m}
      heavy: {pinion_torque: 340 N*m, required_hours: 50 h}
    findings: {combined-damage: fail}
  - name: those cases as alternatives
    inputs: {<<: *spur, cases_add_up: false}
    cases:
      running: {pinion_torque: 173 N*m}
      heavy: {pinion_torque: 340 N*m, required_hours: 50 h}
    findings: {combined-damage: skipped}
  - name: those cases, not said to add up
    inputs: {<<: *spur}
    cases:
      running: {pinion_torque: 173 N*m}
      heavy: {pinion_torque: 340 N*m, required_hours: 50 h}
    findings: {combined-damage: unknown}
  - name: a start-up with few cycles
    inputs: {<<: *spur}
    cases:
      running: {}
      start-up: {pinion_torque: 400 N*m, application_factor: 1, pinion_cycles: 5000, wheel_cycles: 5000}
    findings: {combined-damage: pass}
  - name: a drive that reverses must say so
    inputs: {<<: *spur}
    cases:
      forward: {}
      backward: {pinion_power: -10 kW}
    error: reversed
