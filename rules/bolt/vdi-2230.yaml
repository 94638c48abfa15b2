id: bolt/vdi-2230
title: A preloaded bolt to VDI 2230
about: >
  Checks one bolt with a nut or in a tapped hole, in a wide or a narrow joint, and gives its tightening torque. It allows
  for the scatter of tightening, for settling and for heat. The loads are those of this one bolt. With an axial force, say
  where it acts (`load_offset`), because a flange, a cover or a cap pries and needs several times the preload. For such a
  load this project's own method is used, which is simpler than the guideline's and is meant to lie on its safe side.
  The guideline was read as others reproduce it.
standard: VDI 2230 Part 1 (2015)
source: VDI 2230
include: [bolt/vdi-2230-service, bolt/vdi-2230-drawing]
not_covered:
  - "R2: A torque about the bolt, and the tightness of a gasket."
  - "R3: A joint that is meant to gape, and the guideline's own calculation for eccentric clamping and loading."
  - "R4: Creep, unless the given `settling` includes it."
  - "R7: Tightening past yield."
  - "R11: The thread of a nut, which is taken to be a full nut of a matching class."
  - "R12: A bolt that bears in shear."
  - "R13: The extra torque of a locking nut or a locking coat."
  - The first estimate of the bolt's size, and the sharing of a load among several bolts.
  - The strength of the clamped parts, and self-loosening.

inputs:
  full_nut:
    about: Full nut of a matching class. Write false for a thin or a softer nut, whose thread may strip.
    kind: property
    default: true
  required_yield_safety:
    symbol: S_{F,erf}
    about: Required safety factor against yield
    kind: requirement
    default: 1
    at_least: 1
  required_fatigue_safety:
    symbol: S_{D,erf}
    about: Required safety factor against fatigue
    kind: requirement
    default: 1.2
    at_least: 1
    if_unused: Give `force_min`, which may be 0, so that fatigue is checked.
  required_slip_safety:
    symbol: S_{G,erf}
    about: >
      Required safety factor against slip. A shear force that reverses needs 1.8, a figure that was not checked against a
      source.
    kind: requirement
    default: 1.2
    at_least: 1
    if_unused: Give `shear_force`, so that slip is checked.

formulas:
  preload_limit:
    symbol: F_{M,lim}
    unit: N
    about: Limit of the assembly preload. The 3 % allow for the rounding in tables of torques.
    is: 1.03 * allowed_preload
    source: This project's own method
  full_strength:
    about: Head and nut as strong as the thread
    is: full_height_head and (tapped or full_nut)

checks:
  clamp:
    title: Preload and clamp force
    clause: R1 to R5
    require: required_preload <= min_preload
    valid: not creep_is_open or required_preload > min_preload
    unknown: &creep >
      A plastic, a gasket or a hot light alloy creeps, and loses more preload than steel does. Give `settling`, with the
      creep included
    message: Least preload {min_preload}, needs {required_preload}
    advice: Use a larger or stronger bolt, or more bolts, or tighten with less scatter.
    concerns: [tightening_torque, max_preload, thread]
  assembly:
    title: Assembly preload and tightening torque
    clause: R7, R13
    require: max_preload <= preload_limit
    valid: -40 degC <= temperature <= 300 degC
    unknown: The method holds from −40 °C to 300 °C
    also_valid:
      - valid: not given(seat_diameter) or seat_diameter >= head_diameter
        unknown: The method needs a `seat_diameter` at least as wide as `head_diameter` ({head_diameter})
      - valid: full_strength or max_preload > preload_limit
        unknown: &weak A low head or a thin nut may fail before the thread does. Use a full head and a full nut
    message: Preload {max_preload} at {tightening_torque}, allowed {preload_limit}
    advice: Lower the tightening torque, or use a larger or stronger bolt.
    concerns: [tightening_torque, max_preload, thread]
  yield:
    title: Working stress
    clause: R8
    require: yield_safety >= required_yield_safety
    valid: not gapes or yield_safety < required_yield_safety
    unknown: &gapes The joint opens at one edge and levers on the bolt. Raise the preload until `clamp` passes
    also_valid:
      - {valid: full_strength or yield_safety < required_yield_safety, unknown: *weak}
    message: Safety factor against yield {yield_safety}, needs {required_yield_safety}
    advice: Lower the tightening torque, or use a larger or stronger bolt.
    concerns: [tightening_torque, max_preload, thread]
  fatigue:
    title: Alternating stress
    clause: R9
    when: not steady_load
    skipped: no `force_min` is given, so the load counts as steady
    require: fatigue_safety >= required_fatigue_safety
    valid: not gapes or fatigue_safety < required_fatigue_safety
    unknown: *gapes
    also_valid:
      - {valid: not creep_is_open or fatigue_safety < required_fatigue_safety, unknown: *creep}
      - {valid: full_strength or fatigue_safety < required_fatigue_safety, unknown: *weak}
    message: Fatigue safety factor {fatigue_safety}, needs {required_fatigue_safety}
    advice: Keep the joint closed, bring the load nearer to the bolt, and use a longer or more elastic bolt.
    concerns: [thread]
  head-pressure:
    title: Surface pressure
    clause: R10
    require: head_pressure <= pressure_limit
    valid: not gapes or head_pressure > pressure_limit
    unknown: *gapes
    message: Pressure under the head {head_pressure}, allowed {pressure_limit}
    advice: Use hard washers or a flanged head, or lower the tightening torque.
    concerns: [pressure_limit]
  engagement:
    title: Length of engagement
    clause: R11
    when: tapped
    skipped: no `engagement_length` is given, so a nut is assumed and stripping is not checked
    require: required_engagement <= engagement_length
    message: Thread engaged over {engagement_length}, needs {required_engagement}
    advice: Use a longer bolt in a deeper thread, or a thread insert.
    concerns: [engagement_length]
  slip:
    title: Slip
    clause: R12
    when: shear_force != 0
    skipped: there is no `shear_force`
    require: slip_safety >= required_slip_safety
    valid: not creep_is_open or slip_safety < required_slip_safety
    unknown: *creep
    message: Safety factor against slip {slip_safety}, needs {required_slip_safety}
    advice: Raise the preload or the friction, use more bolts, or let pins carry the shear force.
    concerns: [shear_force]

notes:
  - when: shear_force != 0 and not given(required_slip_safety)
    message: "If the shear force reverses, write `required_slip_safety: 1.8`."

laws:
  exceptions:
    - law: negligible-load
      inputs: [shear_force]
      checks: [clamp, fatigue, head-pressure]
      when: not given(settling)
      because: The guideline gives more settling under any shear force
    - law: one-load
      inputs: [force_min]
      checks: [fatigue]
      when: force_min > 0
      because: A higher minimum force narrows the cycle
    - law: negligible-load
      inputs: [force_min]
      checks: [fatigue]
      when: not given(force_min)
      because: Any minimum force says that the load cycles. Without one, it is steady
  sizes:
    - {input: load_offset, worse: larger}
  rewordings:
    - {name: head and nut swapped, when: not given(engagement_length), reverse: [layers]}
    - {name: the shear force reversed, with: {shear_force: -shear_force}}
    - name: the preload in place of the torque
      when: given(tightening_torque)
      with: {max_preload: tightening_torque / torque_lever}
      remove: [tightening_torque]

report:
  results:
    [tightening_torque, max_preload, min_preload, residual_clamp_force, joint_constant, stress_amplitude]
  inputs:
    Geometry: [layers, thread, head, full_height_head, full_nut, wide_hard_washers]
    Tightening:
      [thread_friction, head_friction, tightening_factor, yield_use, max_preload, tightening_torque, settling]
    Method: [introduction_factor, joint_constant, opening_force, bending_share]
    Loads: [load_offset]
  headings:
    Bolt: [thread, grade, stress_area, least_area, head_diameter, hole_diameter, yield_strength]
    Stiffness (R3):
      [layers, grip, bolt_compliance, bolt_stiffness, pieces, member_compliance, member_stiffness, joint_constant,
       bolt_share, relief_share]
    Tightening (R1, R7, R13): [allowed_preload, max_preload, tightening_torque, min_preload, assembly]
    Settling and heat (R4): [settling_loss, thermal_force, preload_gain, preload_loss]
    Clamp force (R2, R5): [force_max, force_min, shear_force, opening_force, required_preload, residual_clamp_force, clamp]
    Working stress (R8): [yield]
    Fatigue (R9): [fatigue]
    Surface pressure (R10): [head-pressure]
    Length of engagement (R11): [engagement]
    Slip (R12): [slip]
  helpers: [head_is_listed, class_covers_size, thickest_layer, pieces.is_cone, settling_load, roughness_class]
  result_only: [plate_thickness, layers.top]
  references:
    VDI 2230: VDI 2230 Part 1 (2015), Systematic calculation of highly stressed bolted joints.

examples:
  - name: A bolt and a nut through two steel flanges
    inputs: &flange
      thread: M12
      grade: "8.8"
      shank_length: 15 mm
      layers:
        - {thickness: 20 mm, elastic_modulus: 205 GPa}
        - {thickness: 16 mm, elastic_modulus: 205 GPa}
      joint_diameter: 36 mm
      thread_friction: 0.12
      tightening_torque: 80 N*m
      pressure_limit: 760 MPa
      force_max: 3 kN
      force_min: 0 kN
      load_offset: 20 mm
    values:
      {bolt_stiffness: 352090 N/mm, member_stiffness: 1465800 N/mm, joint_constant: 0.19368, allowed_preload: 43110 N,
       preload_limit: 44403 N, min_preload: 20628 N, settling_loss: 3122.9 N, opening_force: 12569 N,
       bending_share: 0.040436, required_preload: 18691 N, yield_safety: 1.2204, stress_amplitude: 14.566 MPa,
       fatigue_safety: 3.3554, head_pressure: 562.96 MPa, roughness_rz: 25 um, required_yield_safety: 1,
       required_fatigue_safety: 1.2}
    findings:
      {assembly: pass, clamp: pass, yield: pass, fatigue: pass, head-pressure: pass, engagement: skipped, slip: skipped}
  - name: A piston on its rod
    published: VDI 2230 Part 1 (2015), example B1, as two open recalculations quote it
    tolerance: 1 %
    inputs: &piston
      thread: M12
      grade: "10.9"
      head: socket
      head_diameter: 17.23 mm
      shank_length: 24 mm
      layers: [{thickness: 42 mm, elastic_modulus: 205 GPa}]
      joint_diameter: 80 mm
      seat_diameter: 25 mm
      engagement_length: 18 mm
      tapped_modulus: 205 GPa
      tapped_shear_strength: 460 MPa
      thread_friction: 0.1
      tightening_factor: 1.8
      introduction_factor: 0.35
      roughness_rz: 16 um
      pressure_limit: 1300 MPa
      force_max: 24.9 kN
      force_min: 0 kN
      load_offset: 0 mm
      required_clamp_force: 1 kN
    values:
      {bolt_stiffness: 338980 N/mm, member_stiffness: 2754800 N/mm, joint_constant: 0.161, settling_loss: 2415 N,
       required_preload: 26921 N, allowed_preload: 64800 N, working_stress: 819 MPa, yield_safety: 1.15,
       stress_amplitude: 8.3 MPa, endurance_limit: 48.9 MPa, head_pressure: 720 MPa, tightening_torque: 108 N*m}
    findings: {assembly: pass, clamp: pass, yield: pass, fatigue: pass, head-pressure: pass, engagement: pass}
  - name: A flange coupling held by friction
    published: VDI 2230 Part 1 (2015), example B2, as two open recalculations quote it
    tolerance: 1 %
    inputs:
      thread: M16
      grade: "10.9"
      hole_diameter: 17 mm
      bearing_area: 151.5 mm^2
      shank_length: 42 mm
      layers: [{thickness: 30 mm, elastic_modulus: 110 GPa}, {thickness: 30 mm, elastic_modulus: 110 GPa}]
      joint_diameter: 99 mm
      thread_friction: 0.12
      tightening_factor: 1.6
      roughness_rz: 8 um
      pressure_limit: 850 MPa
      shear_force: 8.4 kN
      slip_factor: 0.15
    values:
      {bolt_stiffness: 444640 N/mm, member_stiffness: 1280400 N/mm, settling_loss: 3630 N, required_preload: 59630 N,
       allowed_preload: 118800 N, residual_clamp_force: 70620 N, slip_safety: 1.26, head_pressure: 784 MPa,
       tightening_torque: 302 N*m}
    findings: {assembly: pass, clamp: pass, yield: pass, fatigue: skipped, head-pressure: pass, slip: pass}

  - name: A flange that gapes
    inputs: {<<: *flange, force_max: 7 kN}
    values: {opening_force: 29327 N, residual_clamp_force: 10505 N}
    findings: {assembly: pass, clamp: fail, yield: unknown, fatigue: unknown, head-pressure: unknown}
  - name: A flange that is pulled open
    inputs: {<<: *flange, force_max: 70 kN}
    values: {bolt_force: 70000 N, residual_clamp_force: 0 N, stress_amplitude: 570.91 MPa, head_pressure: 955.17 MPa}
    findings: {clamp: fail, yield: fail, fatigue: fail, head-pressure: fail}
  - name: A push that is greater than the pull, on one thick layer
    inputs: {<<: *flange, force_min: -4 kN, load_offset: 10 mm, layers: [{thickness: 30 mm, elastic_modulus: 205 GPa}]}
    values: {opening_force: 8563.6 N, stress_amplitude: 23.541 MPa}
  - name: A load that does not vary
    inputs: {<<: *flange, force_min: 3 kN}
    values: {stress_amplitude: 0 MPa}
    findings: {fatigue: pass}
  - name: A joint narrower than the head, with too much torque
    inputs: {<<: *flange, joint_diameter: 16 mm, tightening_torque: 95 N*m, head_friction: 0.1, load_offset: 5 mm}
    values:
      {cone_slope: 0.36459, member_stiffness: 329840 N/mm, max_preload: 53115 N, opening_force: 5625 N,
       bending_share: 0.21326, head_pressure: 916.98 MPa}
    findings: {assembly: fail, head-pressure: fail}
  - name: An axial force that does not say where it acts
    inputs:
      {thread: M12, grade: "8.8", shank_length: 0 mm, layers: [{thickness: 20 mm, elastic_modulus: 205 GPa}],
       joint_diameter: 36 mm, thread_friction: 0.12, pressure_limit: 760 MPa, force_max: 3 kN}
    error: load_offset
  - name: A push alone
    inputs: {<<: *flange, force_max: 0 kN, force_min: -2 kN}
    error: only pushes
  - name: A low head
    inputs: {<<: *flange, full_height_head: false}
    findings: {assembly: unknown, clamp: pass, yield: unknown, fatigue: unknown}
  - name: A thin nut
    inputs: {<<: *flange, full_nut: false}
    findings: {assembly: unknown, yield: unknown}
  - name: A waisted tie rod through a tube
    inputs: &rod
      {thread: M42, grade: "8.8", shank_length: 540 mm, shank_diameter: 33 mm, joint_diameter: 80 mm,
       layers: [{thickness: 600 mm, elastic_modulus: 205 GPa}], thread_friction: 0.1, max_preload: 400 kN,
       tightening_factor: 1.6, pressure_limit: 760 MPa, force_max: 200 kN, force_min: 50 kN, load_offset: 0 mm}
    values:
      {cone_slope: 0.46392, cone_length: 23.754 mm, head_diameter: 57.96 mm, hole_diameter: 46.2 mm,
       yield_strength: 660 MPa, ultimate_strength: 830 MPa, bolt_stiffness: 278480 N/mm,
       member_stiffness: 1075700 N/mm, allowed_preload: 460130 N, tightening_torque: 2236.2 N*m,
       endurance_limit: 40.528 MPa, fatigue_safety: 2.9454}
    findings: {assembly: pass, clamp: pass, yield: pass, fatigue: pass}
  - name: The largest bolt in the table
    inputs: {<<: *rod, thread: M64, joint_diameter: 120 mm}
    values: {endurance_limit: 35.555 MPa}

  - name: A screw in a wide block, where one cone runs through the grip
    inputs: &block {<<: *piston, seat_diameter: 26 mm, joint_diameter: 120 mm, load_offset: 2 mm}
    values:
      {member_stiffness: 3353800 N/mm, joint_constant: 0.14445, opening_force: 10023 N, bending_share: 0.013973,
       required_engagement: 13.363 mm}
  - name: A thin cover on a hard block, where the screw's thread strips first
    inputs:
      <<: *block
      grade: "5.6"
      endurance_limit: 40 MPa
      shank_length: 0 mm
      layers: [{thickness: 4 mm, elastic_modulus: 205 GPa}]
      engagement_length: 9 mm
      force_max: 4 kN
    values: {cone_slope: 0.63964, opening_force: 2261 N, required_engagement: 11.724 mm, fatigue_safety: 13.074}
    findings: {engagement: fail}
  - name: A seat narrower than the head
    inputs: {<<: *piston, seat_diameter: 17 mm}
    findings:
      {assembly: unknown, clamp: unknown, yield: unknown, fatigue: unknown, head-pressure: unknown, engagement: unknown}
  - name: A seat with a nut
    inputs: {<<: *flange, seat_diameter: 20 mm}
    error: engagement_length
  - name: A stainless screw with a washer, in a warm aluminium housing
    inputs: &housing
      thread: M8
      grade: A2-70
      shank_length: 0 mm
      washer_thickness: 1.6 mm
      layers:
        - {thickness: 1.6 mm, elastic_modulus: 200 GPa, expansion: 16.5e-6 1/K}
        - {thickness: 22 mm, elastic_modulus: 70 GPa, expansion: 23e-6 1/K}
      joint_diameter: 18 mm
      engagement_length: 16 mm
      tapped_modulus: 70 GPa
      tapped_shear_strength: 140 MPa
      thread_friction: 0.14
      tightening_torque: 15 N*m
      pressure_limit: 300 MPa
      temperature: 50 degC
      force_max: 2 kN
      load_offset: 0 mm
    values:
      {joint_constant: 0.37935, thermal_force: 578.83 N, required_preload: 3349.2 N, yield_safety: 1.3289,
       head_pressure: 106.21 MPa, required_engagement: 12.735 mm}
    findings: {clamp: pass, yield: pass, head-pressure: pass, engagement: pass}
  - name: The housing in the cold, with a thick washer
    inputs: {<<: *housing, temperature: -40 degC, washer_thickness: 3 mm}
    values: {thermal_force: -1157.7 N, required_preload: 4506.9 N, yield_safety: 1.4412, bearing_area: 123.62 mm^2}
    findings: {assembly: pass, clamp: pass}
  - name: The housing colder than the method covers
    inputs: {<<: *housing, temperature: -41 degC}
    findings: {assembly: unknown, clamp: unknown, yield: unknown, head-pressure: unknown, engagement: unknown}
  - name: A soft washer
    inputs: {<<: *housing, wide_hard_washers: false}
    values: {bearing_area: 42.066 mm^2}
  - name: A washer that is not among the layers
    inputs: {<<: *flange, washer_thickness: 19 mm}
    error: thicker than all the `layers`
  - name: A hot stainless screw without its factor
    inputs: {<<: *housing, temperature: 51 degC}
    error: yield_temperature_factor
  - name: Aluminium as hot as it may be without creep
    inputs: {<<: *housing, temperature: 120 degC, yield_temperature_factor: 0.85}
    findings: {clamp: pass}
  - name: Aluminium that creeps
    inputs: {<<: *housing, temperature: 121 degC, yield_temperature_factor: 0.85}
    findings: {clamp: unknown, head-pressure: pass}
  - name: A hot iron joint at the limit of the method
    inputs: &hot
      <<: *flange
      temperature: 300 degC
      layers: [{thickness: 36 mm, elastic_modulus: 90 GPa, expansion: 10.5e-6 1/K}]
      load_offset: 0 mm
    values: {thermal_force: -1147 N, required_preload: 8120.5 N, yield_safety: 0.78638}
    findings: {assembly: pass, clamp: pass, yield: fail}
  - name: The same joint hotter still
    inputs: {<<: *hot, temperature: 301 degC}
    findings: {assembly: unknown, clamp: unknown, yield: unknown, fatigue: unknown, head-pressure: unknown}
  - name: A joint just above room temperature
    inputs: {<<: *hot, temperature: 21 degC}
    values: {modulus_loss: 6.8761 N, required_preload: 5059.2 N, yield_safety: 1.2066}
  - name: A joint just below it
    inputs: {<<: *hot, temperature: 19 degC}
    findings: {yield: pass}

  - name: A lap joint in double shear
    inputs: &lap
      thread: M16
      grade: "8.8"
      shank_length: 20 mm
      layers:
        - {thickness: 8 mm, elastic_modulus: 205 GPa}
        - {thickness: 16 mm, elastic_modulus: 205 GPa}
        - {thickness: 8 mm, elastic_modulus: 205 GPa}
      joint_diameter: 50 mm
      thread_friction: 0.12
      pressure_limit: 760 MPa
      shear_force: -9 kN
      shear_planes: 2
      slip_factor: 0.2
      roughness_rz: 10 um
    values:
      {yield_strength: 640 MPa, settling: 17 um, required_preload: 31384 N, slip_safety: 1.4046,
       required_slip_safety: 1.2}
    findings: {clamp: pass, slip: pass}
  - name: A rough lap joint that slips
    inputs: {<<: *lap, roughness_rz: 40 um, shear_force: 12 kN}
    values: {settling: 23 um, slip_safety: 0.94893}
    findings: {slip: fail}
  - name: A rough flange
    inputs: {<<: *flange, roughness_rz: 160 um}
    values: {settling: 14 um}
  - name: A ground flange
    inputs: {<<: *flange, roughness_rz: 4 um}
    values: {settling: 9.5 um}
  - name: Painted faces without their settling
    inputs: {<<: *lap, bare_steel_faces: false}
    error: settling
  - name: A laminate in the grip
    inputs: &laminate
      <<: *flange
      layers: [{thickness: 30 mm, elastic_modulus: 205 GPa}, {thickness: 4 mm, elastic_modulus: 39 GPa}]
      force_max: 1 kN
      shear_force: 1 kN
      slip_factor: 0.2
    findings: {clamp: unknown, yield: pass, fatigue: unknown, slip: unknown}
  - name: The laminate with its creep given
    inputs: {<<: *laminate, settling: 25 um}
    values: {settling_loss: 6124.9 N}
    findings: {clamp: pass, fatigue: pass, slip: pass}
  - name: A magnesium plate, which does not creep when cold
    inputs: {<<: *laminate, layers: [{thickness: 34 mm, elastic_modulus: 40 GPa}]}
    findings: {clamp: pass}

  - name: A bolt of a class that is not built in
    inputs:
      {thread: M14x1.5, yield_strength: 720 MPa, ultimate_strength: 860 MPa, shank_length: 0 mm, joint_diameter: 40 mm,
       layers: [{thickness: 30 mm, elastic_modulus: 205 GPa}], thread_friction: 0.12, pressure_limit: 760 MPa,
       required_clamp_force: 20 kN}
    values: {bolt_stiffness: 511900 N/mm, allowed_preload: 73013 N}
    findings: {clamp: pass, fatigue: skipped}
  - name: Such a class without its strengths
    inputs: {<<: *lap, grade: "4.8"}
    error: both `yield_strength` and `ultimate_strength`
  - name: A low class in fatigue without its endurance limit
    inputs: {<<: *flange, grade: "4.6"}
    error: endurance_limit
  - name: A galvanised bolt in fatigue without its endurance limit
    inputs: {<<: *flange, hot_dip_galvanised: true}
    error: endurance_limit

  - name: M3 of class 4.6
    inputs: &clamp
      {thread: M3, grade: "4.6", shank_length: 0 mm, layers: [{thickness: 40 mm, elastic_modulus: 205 GPa}],
       joint_diameter: 150 mm, thread_friction: 0.12, pressure_limit: 760 MPa, required_clamp_force: 1 kN}
    values: {head_diameter: 4.6 mm, hole_diameter: 3.4 mm, yield_strength: 240 MPa, ultimate_strength: 400 MPa}
  - name: M4 of class 8.8
    inputs: {<<: *clamp, thread: M4, grade: "8.8"}
    values: {head_diameter: 5.9 mm, hole_diameter: 4.5 mm, yield_strength: 640 MPa, ultimate_strength: 800 MPa}
  - name: M5 of class 12.9
    inputs: {<<: *clamp, thread: M5, grade: "12.9"}
    values:
      {head_is_listed: true, head_diameter: 6.9 mm, hole_diameter: 5.5 mm, yield_strength: 1100 MPa, ultimate_strength: 1220 MPa}
  - name: M6 of class A2-50
    inputs: {<<: *clamp, thread: M6, grade: A2-50}
    values: {head_diameter: 8.9 mm, hole_diameter: 6.6 mm, yield_strength: 210 MPa, ultimate_strength: 500 MPa}
  - name: M10 of class A4-50
    inputs: {<<: *clamp, thread: M10, grade: A4-50}
    values: {head_diameter: 14.6 mm, hole_diameter: 11 mm, yield_strength: 210 MPa, ultimate_strength: 500 MPa}
  - name: M24 of class A2-70
    inputs: {<<: *clamp, thread: M24, grade: A2-70}
    values: {class_covers_size: true, yield_strength: 450 MPa, ultimate_strength: 700 MPa}
  - name: M27 of class A4-70
    inputs: {<<: *clamp, thread: M27, grade: A4-70}
    values: {class_covers_size: false, yield_strength: 450 MPa, ultimate_strength: 700 MPa}
  - name: M42 of class A2-80
    inputs: {<<: *clamp, thread: M42, grade: A2-80}
    values: {diameter: 42 mm, pitch: 4.5 mm, yield_strength: 600 MPa, ultimate_strength: 800 MPa}
  - name: M45 of class A4-80
    inputs: {<<: *clamp, thread: M45, grade: A4-80}
    values: {diameter: 45 mm, pitch: 4.5 mm, yield_strength: 600 MPa, ultimate_strength: 800 MPa}
  - {name: M39, inputs: {<<: *clamp, thread: M39}, values: {class_covers_size: true}}
  - {name: M48, inputs: {<<: *clamp, thread: M48}, values: {diameter: 48 mm, pitch: 5 mm}}
  - {name: M52, inputs: {<<: *clamp, thread: M52}, values: {diameter: 52 mm, pitch: 5 mm}}
  - {name: M56, inputs: {<<: *clamp, thread: M56}, values: {diameter: 56 mm, pitch: 5.5 mm}}
  - {name: M60, inputs: {<<: *clamp, thread: M60}, values: {diameter: 60 mm, pitch: 5.5 mm}}
  - {name: M64, inputs: {<<: *clamp, thread: M64}, values: {diameter: 64 mm, pitch: 6 mm}}
  - {name: M42x4.5, inputs: {<<: *clamp, thread: M42x4.5}, values: {diameter: 42 mm, pitch: 4.5 mm}}
  - {name: M45x4.5, inputs: {<<: *clamp, thread: M45x4.5}, values: {diameter: 45 mm, pitch: 4.5 mm}}
  - {name: M48x5, inputs: {<<: *clamp, thread: M48x5}, values: {diameter: 48 mm, pitch: 5 mm}}
  - {name: M52x5, inputs: {<<: *clamp, thread: M52x5}, values: {diameter: 52 mm, pitch: 5 mm}}
  - {name: M56x5.5, inputs: {<<: *clamp, thread: M56x5.5}, values: {diameter: 56 mm, pitch: 5.5 mm}}
  - {name: M60x5.5, inputs: {<<: *clamp, thread: M60x5.5}, values: {diameter: 60 mm, pitch: 5.5 mm}}
  - {name: M64x6, inputs: {<<: *clamp, thread: M64x6}, values: {diameter: 64 mm, pitch: 6 mm}}
