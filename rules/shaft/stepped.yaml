id: shaft/stepped
title: A whole shaft or axle, with its bearings and keys
about: >
  Takes a shaft's steps, its bearings, and its gears, pulleys and loads. It finds the critical sections, called
  stations, and checks each for fatigue and yield, by Shigley's method or to DIN 743. It also checks slope,
  deflection, twist, critical speed, the keys and the life of the bearings, at full torque and at the lowest. The
  shaft may be level, inclined or upright, and may turn or be at rest.
  x runs along the axis from the left end, y is up, and z completes a right-handed set. A torque is about +x
  and acts on the shaft, so the torques add up to zero. An angle runs from +y toward +z.
include: [shaft/stations, shaft/deflection, shaft/critical-speed, shaft/bearings, shaft/keys,
          shaft/reversal, shaft/shared-life, shaft/drawing, shaft/laws]

functions:
  passes_only_without_peak:
    about: True if a safety factor is high enough, but would not be if all loads were multiplied by the peak factor
    of: [safety, least]
    is: least <= safety < least * peak_factor

formulas:
  warming:
    {symbol: \Delta\vartheta, unit: K, difference: true, about: Temperature above room temperature, is: temperature - 20 degC}
  working_modulus:
    override: Heat lowers the modulus, unless the spec gives it.
    cases:
      - when: warming > 0 and not given(elastic_modulus)
        is: elastic_modulus * (1 - warming / (2400 K))
        source: This project's own choice

# DIN 743 covers only the shaft itself, so its peak load reaches neither the keys nor the bearings.
notes:
  - when: by_din and passes_only_without_peak(min(key.shear_safety, key.pressure_safety), key.required_safety)
    message: >
      A key is checked without `peak_factor`, and this one would fail at the peak. To check it, add a case with the
      peak torque.
  - when: >
      by_din and bearings.static_rated
      and passes_only_without_peak(bearings.static_safety, bearing.required_static_safety)
    message: >
      A bearing's static load is checked without `peak_factor`, and this one would fail at the peak. To check it, add a
      case with the peak load.

report:
  results: [bearings.reaction, bearings.axial, bearing.life_hours, twist, critical_speed]
  inputs:
    Loads: [torque_ratio, load_ratio, rotation, inclination, gravity]
    Geometry: [induced_factor]
  headings:
    Material: []
    Loads on the shaft:
      [gears.tangential, gears.radial, gears.axial, pulleys.pull, mounted.vertical, mounted.horizontal,
       mounted.vertical_couple, mounted.horizontal_couple, mounted.upward, mounted]
    Reactions:
      [steps.weight, inner_pins.vertical, inner_pins.horizontal, bearings.vertical, bearings.horizontal,
       bearings.reaction, thrust, bearings.induced_thrust, steps, inner_pins, bearings]
    Moment and torque: [stations.moment, segments]
    Notch: [notches]
    Yield: [stations]
    Deflection: [slope, gear-slope, gear-deflection, twist]
    Critical speed: [critical-speed]
    Key: [keys]
    Static load: [flange-thrust]
    Other states of load: [states, low-torque, reversed-drive]
  helpers:
    [warming, state, usual_state, other_state, one_state, torque_share, belt_share, force_share, loads.share, rotating, steady,
     neutral_axis, continuous, gears_reverse, other_torque, torque_falls, may_idle, sense, angular_speed, loads.balance, gears.balance,
     pulleys.balance, pulleys.belt, gears.worm_drive, gears.lengthwise, weight_across, weight_along, mounted.rightward,
     mounted.seat_diameter, bearings.radial, bearings.outer, bearings.holds, bearings.opposed, bearings.single_row,
     bearings.kind, bearings.life_rated, bearings.static_rated, bearings.listed_thrust_factor,
     bearings.rated, bearings.tapered_thrust, bearings.static_safety, bearings.flange_loaded, bearings.flange_ratio,
     locating_bearings, thrust_is_held, other_thrust, vertical_shift, horizontal_shift,
     torque_left_over, total_force, moment_there, aligned_moment, stations.raw_moment, moment_scale,
     stations.turning_moment, stations.steady_axial_force, stations.torque_max, stations.torque_min,
     stations.raw_torque, stations.raw_axial_force, max_moment, max_torque, max_axial_force]
  result_only:
    [steps.start, steps.end, stations.diameter, stations.bore, keys.diameter, keys.start, keys.end, bearings.slope,
     gears.slope, gears.deflection, segments.slope, segments.twist, mounted.flexibility, segments.flexibility,
     segments.mass, weight_moment, segments.vertical_shear, segments.horizontal_shear, segments.vertical_moment,
     segments.horizontal_moment, segments.weight, segments.end, stations.torque, inner_pins.vertical_sag,
     inner_pins.horizontal_sag, influence, bearings.misalignment_load, left_bearing, right_bearing,
     faces.vertical_moment, faces.horizontal_moment, faces.compression, segments.compression,
     segments.axial_weight, states.utilization]
  columns:
    mounted:
      [mounted.at, mounted.upward, mounted.horizontal, mounted.rightward, mounted.vertical_couple,
       mounted.horizontal_couple, mounted.torque, mounted.flexibility]
    steps: [steps.start, steps.end, steps.area, steps.second_moment, steps.weight]
    inner_pins:
      [inner_pins.at, inner_pins.vertical_sag, inner_pins.horizontal_sag, inner_pins.vertical, inner_pins.horizontal]
    bearings:
      [bearings.vertical, bearings.horizontal, bearings.axial, bearings.reaction, bearings.slope, bearing.life_hours,
       bearings.static_safety]
    stations:
      [stations.at, stations.diameter, stations.moment, stations.torque, stations.axial_force, stations.bending_factor,
       stations.torsion_factor, stations.endurance_limit, stations.fatigue_safety, stations.yield_safety]
    segments:
      [segments.start, segments.weight, segments.vertical_shear, segments.vertical_moment, segments.horizontal_shear,
       segments.horizontal_moment, segments.rigidity, segments.slope, segments.mass, segments.flexibility]
    keys: [keys.start, keys.end, keys.diameter, keys.torque, key.shear_safety, key.pressure_safety]
    states: [states.thrust, states.station_utilization, states.bearing_utilization]

examples:
  - name: A helical pinion and an overhung belt
    inputs:
      material: AISI 1045 CD
      surface: machined
      reliability: 99 %
      speed: 720 rpm
      required_hours: 20000 h
      steps:
        - {length: 70 mm, diameter: 32 mm, fillet: 1.6 mm}
        - {length: 50 mm, diameter: 40 mm, fillet: 1 mm}
        - {length: 70 mm, diameter: 50 mm}
        - {length: 70 mm, diameter: 45 mm, fillet: 2 mm}
        - {length: 40 mm, diameter: 35 mm}
      bearings:
        - {name: A, at: 108 mm, type: deep-groove-ball, locating: true, dynamic_rating: 42.3 kN, static_rating: 24 kN}
        - {name: B, at: 272 mm, type: cylindrical-roller, dynamic_rating: 56 kN, static_rating: 48 kN}
      pulleys:
        - {name: belt, at: 30 mm, diameter: 250 mm, torque: 180 N*m, drive: v-belt, pull_angle: 210 deg, mass: 9 kg}
      gears:
        - {name: pinion, at: 222 mm, pitch_diameter: 90 mm, torque: -180 N*m, mesh_angle: 90 deg,
           helix_angle: 15 deg, module: 3 mm, mass: 2 kg}
      keys:
        - {name: belt key, at: 30 mm, key_length: 45 mm, key_yield_strength: 430 MPa, hub_yield_strength: 250 MPa}
        - {name: pinion key, at: 222 mm, key_length: 40 mm, key_yield_strength: 430 MPa, hub_yield_strength: 650 MPa}
    values:
      {reaction_1: 2445.2 N, reaction_2: 3780.4 N, max_deflection: 0.057884 mm, twist: 0.10056 deg,
       critical_speed: 423.24 Hz, required_critical_speed: 24 Hz, fatigue_safety: 2.3938, yield_safety: 2.9626,
       allowed_gear_slope: 0.0005 rad}
    findings:
      {fatigue: pass, yield: pass, slope: pass, gear-slope: pass, gear-deflection: pass, life: pass,
       static-load: pass, key-shear: pass, key-pressure: pass, critical-speed: pass, twist: skipped}
  - name: A countershaft
    source: Shigley 9e, examples 7-2 and 7-3; where the steps fall is read from the printed slopes
    inputs:
      material: AISI 1050 CD
      surface: machined
      elastic_modulus: 30 Mpsi
      speed: 389 rpm
      gravity: false
      twist_limit: 0.5 deg
      steps:
        - {length: 1.25 in, diameter: 1 in, fillet: 0.02 in}
        - {length: 0.5 in, diameter: 1.4 in, fillet: 0.05 in}
        - {length: 1.75 in, diameter: 1.625 in, fillet: 0.16 in}
        - {length: 4 in, diameter: 2 in}
        - {length: 2.25 in, diameter: 1.625 in, fillet: 0.16 in}
        - {length: 0.5 in, diameter: 1.4 in, fillet: 0.05 in}
        - {length: 1.25 in, diameter: 1 in, fillet: 0.02 in}
      bearings:
        - {name: A, at: 0.75 in, type: deep-groove-ball}
        - {name: B, at: 10.75 in, type: cylindrical-roller}
      loads:
        - {name: wheel, at: 2.75 in, vertical: -197 lbf, horizontal: 540 lbf, torque: 3240 lbf*in}
        - {name: pinion, at: 8.5 in, vertical: -885 lbf, horizontal: -2431 lbf, torque: -3240 lbf*in}
      notches:
        - {name: pinion keyseat, at: 8.5 in, notch: keyseat}
    values:
      {reaction_1: 374.8 lbf, reaction_2: 1918.4 lbf, max_deflection: 0.0019886 in, critical_speed: 1341.9 Hz,
       fatigue_safety: 1.1638, yield_safety: 2.0073}
    findings: {fatigue: fail, yield: pass, slope@A: pass, slope@B: fail, twist: pass, life: skipped}
  - name: Two discs that whirl
    published: Shigley 9e, example 7-5, which gives 117.3 rad/s
    tolerance: 0.5 %
    inputs:
      material: AISI 1045 CD
      surface: ground
      elastic_modulus: 30 Mpsi
      density: 7806 kg/m^3
      speed: 900 rpm
      steps: [{length: 31 in, diameter: 1 in}]
      bearings: [{name: A, at: 0 in, type: self-aligning}, {name: B, at: 31 in, type: self-aligning}]
      loads: [{name: fan, at: 7 in, mass: 35 lb}, {name: rotor, at: 20 in, mass: 55 lb}]
    values: {critical_speed: 117.3 rad/s}
    findings: {fatigue: pass, slope: pass, critical-speed: fail}
  - name: The end of a long keyseat governs
    inputs:
      material: AISI 1045 CD
      surface: machined
      speed: 500 rpm
      steps: [{length: 70 mm, diameter: 30 mm, fillet: 3 mm}, {length: 230 mm, diameter: 45 mm}]
      bearings: [{name: A, at: 85 mm, type: self-aligning}, {name: B, at: 285 mm, type: self-aligning}]
      pulleys: [{name: belt, at: 35 mm, diameter: 100 mm, torque: 140 N*m, drive: flat-belt, pull_angle: 180 deg}]
      loads: [{name: rotor, at: 200 mm, torque: -140 N*m, integral: true}]
      keys:
        - {name: key, at: 35 mm, key_length: 60 mm, key_yield_strength: 430 MPa, hub_yield_strength: 400 MPa}
    values:
      {reaction_1: 7018.8 N, reaction_2: 1386.9 N, max_deflection: 0.069038 mm, fatigue_safety: 1.2054,
       yield_safety: 1.9418}
    findings: {fatigue@key: fail, fatigue@belt: pass, yield: pass, key-shear: pass, key-pressure: pass}
  - name: A reversing drive with both ends overhung
    inputs:
      material: AISI 1045 CD
      surface: machined
      speed: 300 rpm
      torque_ratio: -1
      twist_limit: 0.5 deg
      steps: [{length: 400 mm, diameter: 30 mm}]
      bearings: [{name: A, at: 80 mm, type: deep-groove-ball}, {name: B, at: 320 mm, type: deep-groove-ball}]
      loads:
        - {name: in, at: 30 mm, torque: 300 N*m, mass: 4 kg}
        - {name: out, at: 370 mm, torque: -300 N*m, mass: 4 kg}
    values:
      {reaction_1: 50.11 N, max_deflection: 0.0025973 mm, twist: 0.9174 deg, critical_speed: 299.3 Hz,
       fatigue_safety: 0.75444}
    findings: {fatigue: fail, yield: pass, twist: fail, critical-speed: pass}
  - name: An overloaded tube with a groove
    inputs:
      material: AISI 1018 HR
      surface: machined
      speed: 200 rpm
      required_hours: 30000 h
      steps:
        - {length: 100 mm, diameter: 30 mm, bore: 12 mm, fillet: 2 mm}
        - {length: 300 mm, diameter: 36 mm, bore: 20 mm}
        - {length: 100 mm, diameter: 36 mm, bore: 12 mm}
      bearings:
        - {name: right, at: 480 mm, type: deep-groove-ball, locating: true, dynamic_rating: 9 kN, static_rating: 2.2 kN}
        - {name: left, at: 20 mm, type: deep-groove-ball, slope_limit: 0.5 deg}
      gears:
        - {name: pinion, at: 150 mm, pitch_diameter: 80 mm, torque: 300 N*m, mesh_angle: 30 deg,
           pressure_angle: 25 deg, helix_angle: -8 deg, module: 2 mm}
      pulleys:
        - {name: chain, at: 440 mm, diameter: 300 mm, torque: -200 N*m, drive: chain, pull_angle: 100 deg}
        - {name: fan, at: 350 mm, diameter: 400 mm, torque: -100 N*m, pull_factor: 3, pull_angle: -60 deg}
      notches: [{name: groove, at: 190 mm, root_diameter: 32 mm, notch_radius: 0.5 mm}]
      keys: [{name: key, at: 150 mm, key_length: 18 mm, key_yield_strength: 300 MPa, hub_yield_strength: 600 MPa}]
    values:
      {reaction_1: 2299.7 N, reaction_2: 5616.8 N, max_deflection: 0.7831 mm, twist: 0.37072 deg,
       fatigue_safety: 0.2399, yield_safety: 0.28684}
    findings:
      {yield@groove: fail, slope@left: pass, slope@right: fail, gear-slope: warn, gear-deflection: fail,
       life@right: fail, life@left: skipped, static-load: fail, key-shear: fail, key-pressure: fail}
  - name: A heavy roll under its own weight, keyed from its very end
    inputs:
      material: AISI 1045 CD
      surface: machined
      speed: 60 rpm
      steps: [{length: 2000 mm, diameter: 44 mm}, {length: 100 mm, diameter: 44 mm, bore: 33.5 mm}]
      bearings: [{name: A, at: 100 mm, type: self-aligning}, {name: B, at: 1950 mm, type: self-aligning}]
      loads: [{name: drive, at: 2050 mm, torque: 20 N*m}, {name: work, at: 500 mm, torque: -20 N*m, integral: true}]
      keys: [{name: key, at: 2050 mm, key_length: 100 mm, key_yield_strength: 430 MPa, hub_yield_strength: 400 MPa}]
    values:
      {reaction_1: 119.95 N, max_deflection: 0.4619 mm, twist: 0.061239 deg, critical_speed: 24.868 Hz,
       fatigue_safety: 32.19}
    findings: {fatigue: pass, key-pressure: pass, critical-speed: pass}
  - name: The left end of a keyseat governs
    inputs:
      material: AISI 1045 CD
      surface: machined
      speed: 500 rpm
      steps: [{length: 205 mm, diameter: 60 mm}, {length: 95 mm, diameter: 40 mm, fillet: 5 mm}]
      bearings: [{name: A, at: 0 mm, type: self-aligning}, {name: B, at: 150 mm, type: self-aligning}]
      pulleys: [{name: belt, at: 250 mm, diameter: 50 mm, torque: 140 N*m, drive: flat-belt, pull_angle: 180 deg}]
      loads: [{name: rotor, at: 200 mm, torque: -140 N*m, integral: true}]
      keys: [{name: key, at: 250 mm, key_length: 80 mm, key_yield_strength: 430 MPa, hub_yield_strength: 400 MPa}]
    values: {fatigue_safety: 1.2471}
  - name: A spindle under a quarter of Euler's load
    inputs:
      material: AISI 1045 CD
      surface: machined
      speed: 60 rpm
      steps: [{length: 1000 mm, diameter: 20 mm}]
      bearings: [{at: 10 mm, type: deep-groove-ball, locating: true}, {at: 900 mm, type: deep-groove-ball}]
      loads: [{at: 1000 mm, axial: -1000 N}]
    values: {euler_load: 4011.4 N, fatigue_safety: 55.937}
    findings: {fatigue: pass, yield: pass}
  - name: A spindle that may buckle
    inputs:
      material: AISI 1045 CD
      surface: machined
      speed: 60 rpm
      steps: [{length: 1000 mm, diameter: 20 mm}]
      bearings: [{at: 10 mm, type: deep-groove-ball, locating: true}, {at: 900 mm, type: deep-groove-ball}]
      loads: [{at: 1000 mm, axial: -1350 N}]
    findings: {fatigue: unknown, yield: unknown}
  - name: The same spindle in tension
    inputs:
      material: AISI 1045 CD
      surface: machined
      speed: 60 rpm
      steps: [{length: 1000 mm, diameter: 20 mm}]
      bearings: [{at: 10 mm, type: deep-groove-ball, locating: true}, {at: 900 mm, type: deep-groove-ball}]
      loads: [{at: 1000 mm, axial: 5 kN}]
    findings: {fatigue: pass, yield: pass}
  - name: Tapered bearings
    inputs:
      material: AISI 1045 CD
      surface: machined
      reliability: 99 %
      speed: 720 rpm
      required_hours: 20000 h
      steps:
        - {length: 70 mm, diameter: 32 mm, fillet: 1.6 mm}
        - {length: 50 mm, diameter: 40 mm, fillet: 1 mm}
        - {length: 70 mm, diameter: 50 mm}
        - {length: 70 mm, diameter: 45 mm, fillet: 2 mm}
        - {length: 40 mm, diameter: 35 mm}
      bearings:
        - {name: A, at: 108 mm, type: tapered-roller, locating: true, dynamic_rating: 61 kN, static_rating: 68 kN}
        - {name: B, at: 272 mm, type: tapered-roller, dynamic_rating: 51 kN, static_rating: 56 kN}
      pulleys:
        - {name: belt, at: 30 mm, diameter: 250 mm, torque: 180 N*m, drive: v-belt, pull_angle: 210 deg, mass: 9 kg}
      gears:
        - {name: pinion, at: 222 mm, pitch_diameter: 90 mm, torque: -180 N*m, mesh_angle: 90 deg,
           helix_angle: 15 deg, module: 3 mm, mass: 2 kg}
      keys:
        - {name: belt key, at: 30 mm, key_length: 45 mm, key_yield_strength: 430 MPa, hub_yield_strength: 250 MPa}
        - {name: pinion key, at: 222 mm, key_length: 40 mm, key_yield_strength: 430 MPa, hub_yield_strength: 650 MPa}
    findings: {life@A: unknown, life@B: unknown, static-load@A: unknown, static-load@B: unknown}
  - name: Torques that balance within 1 percent
    inputs:
      material: AISI 1045 CD
      surface: machined
      speed: 300 rpm
      torque_ratio: -1
      twist_limit: 0.5 deg
      steps: [{length: 400 mm, diameter: 30 mm}]
      bearings: [{name: A, at: 80 mm, type: deep-groove-ball}, {name: B, at: 320 mm, type: deep-groove-ball}]
      loads: [{at: 30 mm, torque: 100 N*m}, {at: 370 mm, torque: -99.05 N*m}]
    findings: {fatigue: pass}
  - name: Torques that do not
    inputs:
      material: AISI 1045 CD
      surface: machined
      speed: 300 rpm
      torque_ratio: -1
      twist_limit: 0.5 deg
      steps: [{length: 400 mm, diameter: 30 mm}]
      bearings: [{name: A, at: 80 mm, type: deep-groove-ball}, {name: B, at: 320 mm, type: deep-groove-ball}]
      loads: [{at: 30 mm, torque: 100 N*m}, {at: 370 mm, torque: -98.95 N*m}]
    error: the torques do not balance
  - name: Thrust with no locating bearing
    inputs:
      material: AISI 1045 CD
      surface: machined
      speed: 300 rpm
      torque_ratio: -1
      twist_limit: 0.5 deg
      steps: [{length: 400 mm, diameter: 30 mm}]
      bearings: [{name: A, at: 80 mm, type: deep-groove-ball}, {name: B, at: 320 mm, type: deep-groove-ball}]
      loads: [{at: 30 mm, axial: 1 kN}]
    error: needs exactly one locating bearing
  - name: A load off the shaft
    inputs:
      material: AISI 1045 CD
      surface: machined
      speed: 300 rpm
      torque_ratio: -1
      twist_limit: 0.5 deg
      steps: [{length: 400 mm, diameter: 30 mm}]
      bearings: [{name: A, at: 80 mm, type: deep-groove-ball}, {name: B, at: 320 mm, type: deep-groove-ball}]
      loads: [{at: 410 mm, vertical: 1 kN}]
    error: must be at most `shaft_length`
  - name: A key that runs past its step
    inputs:
      material: AISI 1045 CD
      surface: machined
      speed: 500 rpm
      steps: [{length: 70 mm, diameter: 30 mm, fillet: 3 mm}, {length: 230 mm, diameter: 45 mm}]
      bearings: [{name: A, at: 85 mm, type: self-aligning}, {name: B, at: 285 mm, type: self-aligning}]
      pulleys: [{name: belt, at: 35 mm, diameter: 100 mm, torque: 140 N*m, drive: flat-belt, pull_angle: 180 deg}]
      loads: [{name: rotor, at: 200 mm, torque: -140 N*m, integral: true}]
      keys: [{name: key, at: 35 mm, key_length: 72 mm, key_yield_strength: 430 MPa, hub_yield_strength: 400 MPa}]
    error: runs past its step
  - name: A key with no torque
    inputs:
      material: AISI 1045 CD
      surface: machined
      speed: 500 rpm
      steps: [{length: 70 mm, diameter: 30 mm, fillet: 3 mm}, {length: 230 mm, diameter: 45 mm}]
      bearings: [{name: A, at: 85 mm, type: self-aligning}, {name: B, at: 285 mm, type: self-aligning}]
      pulleys: [{name: belt, at: 35 mm, diameter: 100 mm, torque: 140 N*m, drive: flat-belt, pull_angle: 180 deg}]
      loads: [{name: rotor, at: 200 mm, torque: -140 N*m, integral: true}]
      keys: [{name: key, at: 150 mm, key_length: 60 mm, key_yield_strength: 430 MPa, hub_yield_strength: 400 MPa}]
    error: no torque enters the shaft
  - name: An assumed keyseat that breaks into the bore
    source: A shaft of 30 mm takes a seat 4 mm deep, which is all the wall that a bore of 22 mm leaves
    inputs:
      material: AISI 1045 CD
      surface: machined
      speed: 300 rpm
      torque_ratio: -1
      twist_limit: 0.5 deg
      steps: [{length: 400 mm, diameter: 30 mm, bore: 22 mm}]
      bearings: [{name: A, at: 80 mm, type: deep-groove-ball}, {name: B, at: 320 mm, type: deep-groove-ball}]
      loads: [{name: in, at: 30 mm, torque: 300 N*m, mass: 4 kg}, {name: out, at: 370 mm, torque: -300 N*m, mass: 4 kg}]
    error: would break into the bore
  - name: An assumed keyseat that leaves some wall
    inputs:
      material: AISI 1045 CD
      surface: machined
      speed: 300 rpm
      torque_ratio: -1
      twist_limit: 0.5 deg
      steps: [{length: 400 mm, diameter: 30 mm, bore: 21 mm}]
      bearings: [{name: A, at: 80 mm, type: deep-groove-ball}, {name: B, at: 320 mm, type: deep-groove-ball}]
      loads: [{name: in, at: 30 mm, torque: 300 N*m, mass: 4 kg}, {name: out, at: 370 mm, torque: -300 N*m, mass: 4 kg}]
    findings: {fatigue: fail}
  - name: A bore as wide as the next step
    inputs:
      material: AISI 1045 CD
      surface: machined
      speed: 300 rpm
      torque_ratio: -1
      twist_limit: 0.5 deg
      steps: [{length: 100 mm, diameter: 30 mm}, {length: 300 mm, diameter: 50 mm, bore: 30 mm}]
      bearings: [{name: A, at: 80 mm, type: deep-groove-ball}, {name: B, at: 320 mm, type: deep-groove-ball}]
      loads: [{name: in, at: 30 mm, torque: 300 N*m, mass: 4 kg}, {name: out, at: 370 mm, torque: -300 N*m, mass: 4 kg}]
    error: nothing joins the two
  - name: A notch that is known by its factor in torsion alone
    inputs:
      material: AISI 1045 CD
      surface: machined
      speed: 500 rpm
      steps: [{length: 70 mm, diameter: 30 mm, fillet: 3 mm}, {length: 230 mm, diameter: 45 mm}]
      bearings: [{name: A, at: 85 mm, type: self-aligning}, {name: B, at: 285 mm, type: self-aligning}]
      pulleys: [{name: belt, at: 35 mm, diameter: 100 mm, torque: 140 N*m, drive: flat-belt, pull_angle: 180 deg}]
      loads: [{name: rotor, at: 200 mm, torque: -140 N*m, integral: true}]
      notches: [{name: spline, at: 200 mm, shear_notch_factor: 1.6}]
      keys: [{name: key, at: 35 mm, key_length: 60 mm, key_yield_strength: 430 MPa, hub_yield_strength: 400 MPa}]
    findings: {fatigue@spline: pass}
  - name: A key that holds only when cold
    source: The flank of 3 by 21 mm bears 9333 N at 148 MPa, so 250 MPa gives a factor of 1.69
    inputs:
      material: AISI 1045 CD
      surface: machined
      speed: 500 rpm
      temperature: 390 degC
      steps: [{length: 70 mm, diameter: 30 mm, fillet: 3 mm}, {length: 230 mm, diameter: 45 mm}]
      bearings: [{name: A, at: 85 mm, type: self-aligning}, {name: B, at: 285 mm, type: self-aligning}]
      pulleys: [{name: belt, at: 35 mm, diameter: 100 mm, torque: 140 N*m, drive: flat-belt, pull_angle: 180 deg}]
      loads: [{name: rotor, at: 200 mm, torque: -140 N*m, integral: true}]
      keys: [{name: key, at: 35 mm, key_length: 29 mm, key_yield_strength: 430 MPa, hub_yield_strength: 250 MPa}]
    findings: {key-shear: pass, key-pressure: unknown}
  - name: The same key when cold
    inputs:
      material: AISI 1045 CD
      surface: machined
      speed: 500 rpm
      temperature: 20 degC
      steps: [{length: 70 mm, diameter: 30 mm, fillet: 3 mm}, {length: 230 mm, diameter: 45 mm}]
      bearings: [{name: A, at: 85 mm, type: self-aligning}, {name: B, at: 285 mm, type: self-aligning}]
      pulleys: [{name: belt, at: 35 mm, diameter: 100 mm, torque: 140 N*m, drive: flat-belt, pull_angle: 180 deg}]
      loads: [{name: rotor, at: 200 mm, torque: -140 N*m, integral: true}]
      keys: [{name: key, at: 35 mm, key_length: 29 mm, key_yield_strength: 430 MPa, hub_yield_strength: 250 MPa}]
    findings: {key-pressure: pass}
  - name: A gear that relieves its bearings only while it drives forward
    source: Each bearing takes 546 N forward, and in reverse half of 6098 N, which is above its static rating
    inputs:
      material: 42CrMo4 QT
      surface: machined
      speed: 600 rpm
      gravity: false
      torque_ratio: -1
      steps: [{length: 120 mm, diameter: 60 mm}, {length: 80 mm, diameter: 66 mm}]
      bearings:
        - {name: A, at: 40 mm, type: deep-groove-ball, static_rating: 3 kN}
        - {name: B, at: 160 mm, type: deep-groove-ball}
      gears: [{name: gear, at: 100 mm, pitch_diameter: 200 mm, torque: 300 N*m, mesh_angle: 0 deg}]
      loads: [{name: coupling, at: 10 mm, torque: -300 N*m}, {name: pull, at: 100 mm, horizontal: -3 kN}]
    findings: {static-load: pass, fatigue: pass, reversed-drive: fail}
  - name: The same gear with less torque in reverse
    source: In reverse, each bearing takes half of 5784 N
    inputs:
      material: 42CrMo4 QT
      surface: machined
      speed: 600 rpm
      gravity: false
      torque_ratio: -0.9
      steps: [{length: 120 mm, diameter: 60 mm}, {length: 80 mm, diameter: 66 mm}]
      bearings:
        - {name: A, at: 40 mm, type: deep-groove-ball, static_rating: 3 kN}
        - {name: B, at: 160 mm, type: deep-groove-ball}
      gears: [{name: gear, at: 100 mm, pitch_diameter: 200 mm, torque: 300 N*m, mesh_angle: 0 deg}]
      loads: [{name: coupling, at: 10 mm, torque: -300 N*m}, {name: pull, at: 100 mm, horizontal: -3 kN}]
    findings: {static-load: pass, reversed-drive: pass}
  - name: A tooth force that lifts a heavy wheel only under load
    inputs: &wheel
      <<: &steel {material: AISI 1045 CD, surface: machined}
      speed: 100 rpm
      torque_ratio: 0
      steps: [{length: 1200 mm, diameter: 60 mm}]
      bearings: [{name: A, at: 100 mm, type: deep-groove-ball}, {name: B, at: 1100 mm, type: deep-groove-ball}]
      gears:
        - {name: wheel, at: 600 mm, pitch_diameter: 300 mm, torque: -600 N*m, mesh_angle: 90 deg, module: 5 mm,
           mass: 400 kg, integral: true}
      loads: [{name: coupling, at: 40 mm, balance: true, integral: true}]
    values: {reaction_1: 733.72 N, fatigue_safety: 8.1545, low_torque_utilization: 252.39 %}
    findings: {fatigue: pass, slope: pass, gear-deflection: pass, low-torque: fail}
  - name: A cutter that lifts its own weight only in the cut
    inputs: &milling
      <<: *wheel
      torque_ratio: 0.2
      gears: []
      loads:
        - {name: coupling, at: 40 mm, balance: true, integral: true}
        - &cutter {name: cutter, at: 600 mm, torque: -600 N*m, vertical: 4 kN, mass: 400 kg, integral: true}
    values: {low_torque_utilization: 10.697 %, idle_utilization: 154.68 %}
    findings: {slope: pass, low-torque: unknown}
  - name: The same cutter, whose idle state only just fails
    inputs: {<<: *milling, torque_ratio: 0.44}
    values: {idle_utilization: 109.12 %}
    findings: {low-torque: unknown}
  - name: A cutter whose torque hardly falls, on a shaft that just fails
    inputs:
      <<: *milling
      torque_ratio: 0.95
      loads: [{at: 40 mm, balance: true, integral: true}, {<<: *cutter, vertical: 0.1 kN, mass: 216 kg}]
    values: {low_torque_utilization: 102.26 %}
    findings: {low-torque: fail}
  - name: A wheel whose torque hardly falls
    inputs: {<<: *wheel, torque_ratio: 0.95}
    findings: {low-torque: pass}
  - name: A taut belt that a gear relieves
    inputs:
      <<: *steel
      speed: 600 rpm
      torque_ratio: -0.5
      steps: [{length: 400 mm, diameter: 45 mm}]
      bearings:
        - {name: A, at: 20 mm, type: deep-groove-ball, locating: true}
        - {name: B, at: 380 mm, type: deep-groove-ball}
      pulleys: [{name: belt, at: 170 mm, diameter: 200 mm, torque: 200 N*m, drive: flat-belt, pull_angle: 180 deg}]
      gears:
        - {name: pinion, at: 230 mm, pitch_diameter: 100 mm, balance: true, mesh_angle: 90 deg, helix_angle: 20 deg,
           module: 3 mm}
    values: {low_torque_utilization: 80.36 %, reversed_utilization: 117.2 %}
    findings: {slope: pass, low-torque: pass, reversed-drive: fail}
  - name: Ten thousand starts, but a billion turns
    inputs: &starts
      <<: *steel
      speed: 960 rpm
      required_life: 10000
      required_hours: 20000 h
      steps: [{length: 70 mm, diameter: 30 mm, fillet: 1 mm}, {length: 400 mm, diameter: 55 mm}]
      bearings: [{name: A, at: 105 mm, type: deep-groove-ball}, {name: B, at: 440 mm, type: deep-groove-ball}]
      pulleys: [{name: belt, at: 25 mm, diameter: 100 mm, torque: 105 N*m, pull_angle: 180 deg, pull_factor: 3}]
      loads: [{name: rotor, at: 280 mm, torque: -105 N*m}]
    values: {fatigue_safety: 0.87112}
    findings: {fatigue: fail}
  - name: The same shaft for five minutes
    inputs: {<<: *starts, required_hours: 5 min}
    values: {fatigue_safety: 1.4742}
  - name: Two cases that just fit in the life of an axle
    inputs: &short_lived
      <<: *steel
      speed: 10 rpm
      steps: [{length: 300 mm, diameter: 30 mm}]
      bearings: [{name: A, at: 50 mm, type: self-aligning}, {name: B, at: 250 mm, type: self-aligning}]
      loads: [{name: wheel, at: 150 mm, vertical: -10 kN}]
    # With 1.5 times the stress, 500 N*m lasts 150 000 turns, and 600 N*m lasts 36 400.
    cases:
      loaded: {required_life: 110000}
      overloaded: {loads.wheel.vertical: -12 kN, required_life: 9000}
    findings: {fatigue: pass, combined-damage: pass}
  - name: Two cases that use up the life of an axle
    inputs: {<<: *short_lived, cases_add_up: true}
    cases:
      loaded: {required_life: 110000}
      overloaded: {loads.wheel.vertical: -12 kN, required_life: 11000}
    findings: {fatigue: pass, combined-damage: fail}
  - name: A tall shoulder without a fillet
    inputs: &roll
      <<: *steel
      speed: 100 rpm
      steps: [{length: 200 mm, diameter: 100 mm}, {length: 800 mm, diameter: 120 mm}]
      bearings: [{name: A, at: 50 mm, type: self-aligning}, {name: B, at: 950 mm, type: self-aligning}]
      loads: [{name: roll, at: 500 mm, vertical: -50 kN}]
    values: {fatigue_safety: 1.0638}
    findings: {fatigue: fail}
  - name: A low shoulder without a fillet
    inputs:
      <<: *roll
      steps: [{length: 450 mm, diameter: 114 mm}, {length: 550 mm, diameter: 120 mm}]
    values: {fatigue_safety: 0.9313}
  - name: A screw conveyor that is far from buckling
    inputs:
      <<: *steel
      speed: 60 rpm
      steps:
        - {length: 200 mm, diameter: 50 mm, fillet: 3 mm}
        - {length: 60 mm, diameter: 114 mm}
        - {length: 2900 mm, diameter: 114 mm, bore: 98 mm}
        - {length: 60 mm, diameter: 114 mm}
        - {length: 120 mm, diameter: 50 mm, fillet: 3 mm}
      bearings:
        - {name: A, at: 100 mm, type: self-aligning, locating: true}
        - {name: B, at: 3280 mm, type: self-aligning}
      loads:
        - {name: drive, at: 40 mm, torque: 300 N*m}
        - {name: flights, at: 1700 mm, torque: -300 N*m, axial: -35 kN, mass: 60 kg, integral: true}
    values: {euler_load: 14046 N, buckling_load: 362180 N, bowing_factor: 1.107, softened_critical_speed: 16.587 Hz}
    findings: {fatigue: pass, yield: pass, critical-speed: pass}
  - name: A boring spindle that its feed bows
    inputs: &spindle
      <<: *steel
      speed: 200 rpm
      gravity: false
      steps: [{length: 800 mm, diameter: 30 mm}]
      bearings:
        - {name: A, at: 20 mm, type: support, locating: true}
        - {name: B, at: 120 mm, type: support, slope_limit: 0.0016 rad}
      loads: [{name: tool, at: 800 mm, vertical: -520 N, axial: -7500 N}]
    values: {buckling_load: 32100 N, bowing_factor: 1.3049, yield_safety: 3.6803}
    findings: {fatigue: unknown, yield: pass, slope@A: skipped, slope@B: unknown}
  - name: The same spindle past its buckling load
    inputs: {<<: *spindle, loads: [{name: tool, at: 800 mm, vertical: -5 N, axial: -40 kN}]}
    findings: {yield: unknown, slope@B: unknown, critical-speed: unknown}
  - name: A short rotor that shear softens
    inputs:
      <<: *steel
      speed: 8300 rpm
      steps: [{length: 400 mm, diameter: 100 mm}]
      bearings: [{name: A, at: 0 mm, type: self-aligning}, {name: B, at: 400 mm, type: self-aligning}]
      loads: [{name: disc, at: 200 mm, mass: 228 kg}]
    values: {critical_speed: 282.93 Hz, softened_critical_speed: 262.27 Hz}
    findings: {critical-speed: unknown}
  - name: A hot upright rotor on a thrust bearing
    inputs: &upright
      <<: *steel
      speed: 1640 rpm
      temperature: 300 degC
      inclination: 90 deg
      required_hours: 20000 h
      steps: [{length: 900 mm, diameter: 70 mm}]
      bearings:
        - {name: A, at: 80 mm, type: deep-groove-ball}
        - {name: B, at: 780 mm, type: deep-groove-ball}
        - {name: foot, at: 30 mm, type: thrust-ball, locating: true, takes: left, dynamic_rating: 38 kN,
           static_rating: 122 kN}
      pulleys: [{name: belt, at: 860 mm, diameter: 200 mm, power: 11 kW, drive: v-belt, pull_angle: 0 deg, mass: 6 kg}]
      loads: [{name: rotor, at: 430 mm, balance: true, mass: 250 kg}]
    values: {reaction_1: 109.8 N, thrust: -2777.1 N, critical_speed: 53.843 Hz, fatigue_safety: 47.732}
    findings: {life@foot: pass, minimum-load@foot: pass, slope@foot: pass, critical-speed: fail}
  - name: The same rotor upside down
    inputs: {<<: *upright, inclination: -90 deg}
    error: needs exactly one locating bearing that takes its direction
  - name: The same rotor on a slope, a little warm
    inputs: {<<: *upright, inclination: 30 deg, temperature: 21.5 degC}
    values: {warming: 1.5 K, reaction_1: 1274.4 N, thrust: -1388.6 N, max_deflection: 0.074346 mm, yield_safety: 16.62}
  - name: A pinion on a flanged roller bearing and needles
    inputs:
      <<: *steel
      speed: 960 rpm
      rotation: positive
      required_hours: 20000 h
      steps: [{length: 230 mm, diameter: 40 mm}]
      bearings:
        - {name: A, at: 105 mm, type: cylindrical-roller-nup, locating: true, dynamic_rating: 62 kN,
           static_rating: 53 kN, permissible_thrust: 3 kN}
        - {name: B, at: 205 mm, type: needle-roller, dynamic_rating: 127 kN, static_rating: 157 kN}
      loads: [{name: coupling, at: 35 mm, power: 21 kW}]
      gears:
        - {name: pinion, at: 155 mm, pitch_diameter: 98 mm, balance: true, mesh_angle: 0 deg, helix_angle: 10 deg,
           deflection_limit: 1 um}
    values: {reaction_1: 2176.4 N, thrust: 751.7 N}
    findings: {flange-thrust@A: pass, life: pass, minimum-load@B: warn, gear-deflection: fail}
  - name: A spiral bevel pinion between two flanged bearings
    inputs: &bevel
      <<: *steel
      speed: 240 rpm
      rotation: positive
      steps: [{length: 200 mm, diameter: 32 mm}]
      bearings:
        - {name: A, at: 50 mm, type: cylindrical-roller-nj, locating: true, takes: right, permissible_thrust: 2 kN}
        - {name: B, at: 130 mm, type: cylindrical-roller-nj, locating: true, takes: left, permissible_thrust: 2 kN}
      loads: [{name: motor, at: 20 mm, power: 2 kW}]
      gears:
        - {name: pinion, kind: bevel, at: 180 mm, pitch_diameter: 85 mm, cone_angle: 26.565 deg, apex: left,
           helix_angle: 35 deg, mesh_angle: 0 deg, balance: true}
    values: {reaction_1: 1485.3 N, reaction_2: 3230.3 N, thrust: 1544.7 N}
    findings: {flange-thrust@A: fail, flange-thrust@B: skipped, gear-deflection: pass}
  - name: An upright axle whose weight rests on a flange only while the lifting force is off
    inputs:
      <<: *steel
      speed: 0 rpm
      load_ratio: 0
      inclination: 90 deg
      density: 8000 kg/m^3
      steps: [{length: 200 mm, diameter: 40 mm}]
      bearings:
        - {name: A, at: 20 mm, type: cylindrical-roller-nup, locating: true, permissible_thrust: 500 N}
        - {name: B, at: 180 mm, type: cylindrical-roller}
      # The force lifts the drum and the axle's own 2.0106193 kg.
      loads: [{name: drum, at: 100 mm, mass: 97.9893807017 kg, axial: 980.665 N, horizontal: 2 kN}]
    findings: {flange-thrust@A: fail, flange-thrust@B: skipped}
  - name: A power with no sense of rotation
    inputs:
      <<: *wheel
      loads: [{name: coupling, at: 40 mm, power: 6.283 kW}]
    error: "`rotation` is missing"
  - name: A straight bevel pinion
    published: A solution of a problem in Shigley, chapter 13, which gives a thrust of 64.2 lbf
    inputs:
      <<: *bevel
      bearings:
        - {name: A, at: 50 mm, type: deep-groove-ball, locating: true}
        - {name: B, at: 130 mm, type: deep-groove-ball}
      loads: [{name: motor, at: 20 mm, power: 2.5 hp}]
      gears:
        - {name: pinion, kind: bevel, at: 180 mm, pitch_diameter: 3.33 in, cone_angle: 26.565 deg, apex: right,
           mesh_angle: 0 deg, balance: true}
    values: {thrust: -64.2 lbf}
  - name: A worm wheel
    published: Mott 4e, chapter 10, which gives an axial force of 265 lbf on the wheel
    tolerance: 0.5 %
    inputs:
      <<: *steel
      speed: 101 rpm
      steps: [{length: 9 in, diameter: 1.75 in}]
      bearings: [{name: A, at: 1 in, type: deep-groove-ball, locating: true}, {name: B, at: 6 in, type: deep-groove-ball}]
      loads: [{name: output, at: 8 in, balance: true}]
      gears:
        - {name: wheel, kind: worm-wheel, at: 3.5 in, pitch_diameter: 8.667 in, torque: -4168 lbf*in,
           lead_angle: 14.04 deg, friction: 0.022, pressure_angle: 19.45 deg, mesh_angle: 0 deg}
    values: {thrust: 265 lbf}
    findings: {gear-slope: pass}
  - name: A worm on angular-contact bearings, face to face
    inputs: &worm
      <<: *steel
      speed: 1450 rpm
      rotation: negative
      required_hours: 10000 h
      arrangement: x
      steps: [{length: 300 mm, diameter: 35 mm}]
      bearings:
        - &angular
          {name: A, at: 80 mm, type: angular-contact, dynamic_rating: 41.5 kN, static_rating: 26.5 kN,
           thrust_limit: 1.14, radial_factor: 0.35, thrust_factor: 0.57, static_thrust_factor: 0.26}
        - {<<: *angular, name: B, at: 270 mm}
      loads: [{name: motor, at: 25 mm, power: 4 kW}]
      gears:
        - {name: worm, kind: worm, at: 175 mm, pitch_diameter: 53 mm, lead_angle: 10.7 deg, friction: 0.03,
           mesh_angle: 180 deg, balance: true, integral: true}
    values: {reaction_1: 1526.6 N, reaction_2: 536.3 N, thrust: -4473.4 N, fatigue_safety: 5.8507}
    findings: {life: pass, static-load: pass, gear-deflection: pass}
  - name: A worm that its wheel drives, with the friction of one that drives
    inputs: {<<: *worm, loads: [{name: brake, at: 25 mm, power: -1 kW}]}
    error: so its wheel drives it
  - name: A tapered pair, back to back
    source: The loads and lever arms are those of an example in NSK's catalogue
    inputs:
      <<: *steel
      speed: 600 rpm
      gravity: false
      required_hours: 50000 h
      arrangement: o
      induced_factor: 0.6
      steps: [{length: 120 mm, diameter: 30 mm}]
      bearings:
        - {name: I, at: 20 mm, type: tapered-roller, dynamic_rating: 38 kN, static_rating: 40.5 kN, thrust_limit: 0.83,
           thrust_factor: 0.73, static_thrust_factor: 0.4}
        - {name: II, at: 103.8 mm, type: tapered-roller, dynamic_rating: 43 kN, static_rating: 47.5 kN,
           thrust_limit: 0.38, thrust_factor: 1.6, static_thrust_factor: 0.88}
      loads: [{name: load, at: 79.9 mm, vertical: -5500 N, axial: 2000 N}]
    values: {reaction_1: 1568.6 N, reaction_2: 3931.4 N, fatigue_safety: 5.9669}
    findings: {life: pass, static-load: pass}
  - name: Three equal spans under their own weight
    source: The handbook's continuous beam, whose reactions are 0.4 and 1.1 times the weight of a span
    inputs:
      <<: *steel
      speed: 300 rpm
      alignment_error: 0 mm
      steps: [{length: 6000 mm, diameter: 50 mm}]
      bearings:
        - {name: A, at: 0 mm, type: self-aligning}
        - {name: B, at: 2000 mm, type: self-aligning}
        - {name: C, at: 4000 mm, type: self-aligning}
        - {name: D, at: 6000 mm, type: self-aligning}
    values: {reaction_1: 120.92 N, reaction_2: 332.54 N, max_deflection: 0.26216 mm, critical_speed: 17.447 Hz}
  - name: Two inner bearings out of line, and couples
    inputs: &line
      <<: *steel
      speed: 700 rpm
      alignment_error: 0.4 mm
      steps: [{length: 500 mm, diameter: 50 mm, bore: 30 mm}, {length: 800 mm, diameter: 45 mm, fillet: 2 mm}]
      bearings:
        - {name: A, at: 100 mm, type: spherical-roller, locating: true}
        - {name: B, at: 450 mm, type: support}
        - {name: C, at: 850 mm, type: self-aligning}
        - {name: D, at: 1200 mm, type: self-aligning}
      loads:
        - {name: drive, at: 40 mm, torque: 250 N*m, mass: 40 kg}
        - {name: cam, at: 280 mm, vertical: -3 kN, axial: 1500 N, moment_z: 120 N*m, mass: 60 kg}
        - {name: cutter, at: 650 mm, horizontal: 2 kN, moment_y: -80 N*m, balance: true}
    values:
      {reaction_1: 4748.9 N, reaction_2: 8755.8 N, max_deflection: 0.5132 mm, critical_speed: 148.07 Hz,
       softened_critical_speed: 137.88 Hz, buckling_load: 1123600 N, fatigue_safety: 1.3817}
  - name: The same shaft at rest, with its load reversing in part
    inputs: {<<: *line, speed: 0 rpm, load_ratio: -0.5, torque_ratio: 0.3}
    values: {fatigue_safety: 3.3428, yield_safety: 3.5476, max_deflection: 0.5132 mm}
  - name: Two bearings side by side
    inputs:
      <<: *roll
      alignment_error: 0 mm
      bearings: [{at: 0 mm, type: support}, {at: 195 mm, type: support}, {at: 950 mm, type: support}]
    error: Give the two as one
  - name: A rope that lifts the weight off a fixed axle
    inputs:
      <<: *steel
      speed: 0 rpm
      load_ratio: 0
      steps: [{length: 640 mm, diameter: 35 mm}]
      bearings:
        - {name: A, at: 20 mm, type: support}
        - {name: B, at: 620 mm, type: self-aligning, static_rating: 5 kN}
      loads: [{name: drum, at: 320 mm, mass: 1200 kg, vertical: 11 kN}]
    values: {reaction_1: 407.69 N, max_deflection: 3.4811 mm, fatigue_safety: 0.85957, yield_safety: 1.2615}
    findings: {fatigue: fail, yield: fail, static-load@B: fail, life: skipped, critical-speed: skipped}
  - name: A fixed axle whose load may come and go
    inputs: &axle
      <<: *steel
      speed: 0 rpm
      steps: [{length: 240 mm, diameter: 50 mm}]
      bearings: [{name: A, at: 20 mm, type: support}, {name: B, at: 220 mm, type: support}]
      loads: [{name: sheave, at: 120 mm, vertical: -80 kN}]
    values: {yield_safety: 1.6257}
    findings: {fatigue: unknown, yield: pass}
  - name: The same axle under a steady load
    inputs: {<<: *axle, load_ratio: 1}
    findings: {fatigue: skipped, yield: pass}
  - name: A tube that is sheared beside its supports
    source: The neutral axis has a shear stress of 215 MPa, which leaves a safety factor of 1.42 against yield
    inputs: &tube
      <<: *steel
      speed: 0 rpm
      load_ratio: 1
      steps: [{length: 500 mm, diameter: 100 mm, bore: 88 mm}]
      bearings: [{name: A, at: 20 mm, type: support}, {name: B, at: 480 mm, type: support}]
      loads: [{name: left, at: 65 mm, vertical: -191 kN}, {name: right, at: 435 mm, vertical: -191 kN}]
    findings: {yield: unknown}
  - name: The same tube under a little less
    inputs:
      <<: *tube
      loads: [{name: left, at: 65 mm, vertical: -178 kN}, {name: right, at: 435 mm, vertical: -178 kN}]
    findings: {yield: pass}
  - name: The same tube turning
    inputs:
      <<: *tube
      speed: 10 rpm
      loads: [{name: left, at: 50 mm, vertical: -90 kN}, {name: right, at: 450 mm, vertical: -90 kN}]
    findings: {fatigue: unknown, yield: pass}
  - name: A stalled shaft on two keys
    inputs:
      <<: *steel
      speed: 0 rpm
      steps: [{length: 400 mm, diameter: 60 mm}]
      bearings:
        - {name: A, at: 130 mm, type: deep-groove-ball, locating: true, static_rating: 36 kN}
        - {name: B, at: 370 mm, type: deep-groove-ball, static_rating: 36 kN}
      pulleys: [{name: chain, at: 250 mm, diameter: 300 mm, torque: -1600 N*m, drive: chain, pull_angle: 90 deg}]
      loads: [{name: coupling, at: 50 mm, balance: true, integral: true}, {name: spring, at: 400 mm, axial: 15 kN}]
      keys:
        - {name: keys, at: 250 mm, key_length: 70 mm, key_count: 2, key_yield_strength: 430 MPa,
           hub_yield_strength: 330 MPa}
    values: {yield_safety: 2.1923}
    findings: {fatigue: skipped, yield: pass, key-pressure: pass, static-load: pass}
  - name: A shaft with no weight and no load
    inputs: {<<: *roll, gravity: false, loads: []}
    error: there is no load
  - name: Bearings by their designation
    inputs: &designated
      material: C45 QT
      surface: machined
      speed: 1000 rpm
      required_hours: 50000 h
      gravity: false
      steps: [{length: 200 mm, diameter: 40 mm}]
      bearings: [{name: A, at: 10 mm, designation: made-up ball}, {name: B, at: 190 mm, designation: made-up ball}]
      loads: [{at: 100 mm, vertical: -4 kN}]
    findings: {life: pass, static-load: pass}
  - name: Listed tapered bearings that are set against each other
    inputs:
      <<: *designated
      arrangement: o
      bearings:
        - {name: A, at: 10 mm, designation: made-up tapered}
        - {name: B, at: 190 mm, designation: made-up tapered}
    findings: {life: pass, static-load: pass}
  - name: A listed bearing that does not fit its seat
    inputs: {<<: *designated, steps: [{length: 200 mm, diameter: 39.58 mm}]}
    error: the bore of made-up ball is 40 mm
  - name: A listed bearing on a seat within 1 percent of its bore
    inputs: {<<: *designated, steps: [{length: 200 mm, diameter: 39.62 mm}], required_hours: 57000 h}
    findings: {life: fail}
  - name: A keyed shaft to DIN 743
    inputs: &din_shaft
      method: din-743
      material: C45 QT
      roughness_rz: 6.3 um
      peak_factor: 2
      speed: 960 rpm
      steps:
        - {length: 60 mm, diameter: 32 mm, fillet: 1.6 mm}
        - {length: 240 mm, diameter: 40 mm}
        - {length: 30 mm, diameter: 35 mm, fillet: 1 mm}
      bearings: [{name: A, at: 90 mm, type: self-aligning}, {name: B, at: 315 mm, type: self-aligning}]
      loads:
        - {name: sprocket, at: 28 mm, vertical: -2400 N, torque: 240 N*m}
        - {name: wheel, at: 220 mm, horizontal: 4000 N, torque: -240 N*m}
    findings: {fatigue: pass, yield: pass, cracking: skipped, unused-input: pass}
  - name: That shaft case-hardened, with two keys and a ring groove that lacks its sizes
    inputs:
      <<: *din_shaft
      material: 18CrNiMo7-6
      hard_surface: true
      notches: [{name: ring, at: 150 mm, notch: ring-groove}]
      keys:
        - {name: key, at: 220 mm, key_length: 50 mm, key_count: 2, key_yield_strength: 430 MPa, hub_yield_strength: 350 MPa}
    findings: {fatigue@key: pass, fatigue@ring: unknown, yield@ring: unknown, cracking: unknown}
  - name: That shaft nitrided
    inputs: {<<: *din_shaft, material: 31CrMoV9, hard_surface: true}
    findings: {fatigue: pass, cracking: pass}
  - name: That shaft to DIN 743 with no steel
    inputs:
      {method: din-743, roughness_rz: 6.3 um, peak_factor: 2, speed: 960 rpm, steps: [{length: 300 mm, diameter: 40 mm}],
       bearings: [{at: 0 mm, type: self-aligning}, {at: 300 mm, type: self-aligning}], loads: [{at: 100 mm, vertical: 1 kN}]}
    error: yield_strength
  - name: Two keyseats to DIN 743
    source: As a single section, one keyseat leaves a safety factor of 1.39 under 500 N*m, and two leave 1.21
    inputs:
      {method: din-743, material: C45 QT, roughness_rz: 6.3 um, peak_factor: 1, required_safety: 1.3, speed: 100 rpm,
       gravity: false, steps: [{length: 400 mm, diameter: 40 mm}],
       bearings: [{at: 0 mm, type: support}, {at: 400 mm, type: support}],
       loads: [{at: 200 mm, vertical: 5 kN, torque: 10 N*m}, {at: 10 mm, balance: true}],
       keys: [{name: key, at: 200 mm, key_length: 40 mm, key_count: 2, key_yield_strength: 430 MPa, hub_yield_strength: 350 MPa}]}
    findings: {fatigue@key: fail}
  - name: A tie rod whose pull comes and goes
    inputs:
      {<<: *steel, speed: 0 rpm, load_ratio: 0.2, gravity: false, steps: [{length: 200 mm, diameter: 30 mm}],
       bearings: [{at: 20 mm, type: support, locating: true}, {at: 180 mm, type: support}], loads: [{at: 200 mm, axial: 150 kN}]}
    values: {fatigue_safety: 1.6949, yield_safety: 2.4976}
  - name: A load beside one of a tapered pair, whose own thrust then governs
    inputs:
      {<<: *steel, speed: 600 rpm, gravity: false, arrangement: o, steps: [{length: 120 mm, diameter: 30 mm}],
       bearings: [{at: 20 mm, type: tapered-roller, thrust_factor: 0.73}, {at: 103.8 mm, type: tapered-roller, thrust_factor: 1.6}],
       loads: [{at: 22 mm, vertical: -5500 N}]}
    values: {yield_safety: 57.279}
  - name: Two bearings may stand side by side if there is no third
    inputs: {<<: *roll, bearings: [{at: 400 mm, type: support}, {at: 600 mm, type: support}]}
    findings: {yield: pass}
  - name: Both bearings at one place
    inputs: {<<: *roll, bearings: [{at: 400 mm, type: support}, {at: 400 mm, type: support}]}
    error: cannot carry a moment
  - name: A flange that just takes its thrust
    source: The thrust is 0.95 of half the radial load of 200 N
    inputs: &beam
      <<: *steel
      speed: 10 rpm
      gravity: false
      steps: [{length: 400 mm, diameter: 20 mm}]
      bearings:
        - {at: 0 mm, type: cylindrical-roller-nup, locating: true, permissible_thrust: 1 kN}
        - {at: 400 mm, type: support}
      loads: [{at: 200 mm, vertical: 400 N, axial: 95 N}]
    findings: {flange-thrust: pass}

  # For each newton at its middle, this beam has a slope of 6.15e-6 rad at its ends and a deflection of 0.82 µm.
  - name: Flanged rollers just within their slope
    inputs:
      <<: *beam
      bearings: [{at: 0 mm, type: cylindrical-roller-nup}, {at: 400 mm, type: cylindrical-roller-nj, takes: left}]
      loads: [{at: 200 mm, vertical: 124 N}]
    findings: {slope: pass}
  - name: Cylindrical rollers just within their slope
    inputs:
      <<: *beam
      bearings: [{at: 0 mm, type: cylindrical-roller}, {at: 400 mm, type: support}]
      loads: [{at: 200 mm, vertical: 124 N}]
    findings: {slope: pass}
  - name: Angular-contact balls just within their slope
    inputs:
      <<: *beam
      bearings: [{at: 0 mm, type: angular-contact}, {at: 400 mm, type: support}]
      loads: [{at: 200 mm, vertical: 93 N}]
    findings: {slope: pass}
  - name: Tapered rollers just within their slope
    inputs:
      <<: *beam
      bearings: [{at: 0 mm, type: tapered-roller}, {at: 400 mm, type: support}]
      loads: [{at: 200 mm, vertical: 77 N}]
    findings: {slope: pass}
  - name: Needles and a thrust bearing just within their slope
    inputs:
      <<: *beam
      bearings: [{at: 0 mm, type: needle-roller}, {at: 400 mm, type: support}, {at: 2 mm, type: thrust-ball, takes: left}]
      loads: [{at: 200 mm, vertical: 46 N}]
    findings: {slope: pass}
  - name: Spherical rollers just within their slope
    inputs:
      <<: *beam
      bearings: [{at: 0 mm, type: spherical-roller}, {at: 400 mm, type: support}]
      loads: [{at: 200 mm, vertical: 2620 N}]
    findings: {slope: pass}
  - name: Self-aligning balls just within their slope
    inputs:
      <<: *beam
      bearings: [{at: 0 mm, type: self-aligning}, {at: 400 mm, type: support}]
      loads: [{at: 200 mm, vertical: 4000 N}]
    findings: {slope: pass}
  - name: Gears that just stand a deflection of 0.074 mm
    inputs: &geared
      <<: *beam
      bearings: [{at: 0 mm, type: support}, {at: 400 mm, type: support}]
      loads: [{at: 200 mm, vertical: 90 N}]
      gears:
        - &idler {at: 200 mm, pitch_diameter: 78 mm, torque: 0 N*m, mesh_angle: 0 deg}
        - {<<: *idler, kind: worm, lead_angle: 10 deg, friction: 0.03}
        - {<<: *idler, kind: bevel, cone_angle: 30 deg, apex: left}
    findings: {gear-deflection: pass}
  - name: Only the coarser teeth stand 0.12 mm
    inputs:
      <<: *geared
      loads: [{at: 200 mm, vertical: 147 N}]
      gears: [{<<: *idler, name: fine, module: 1.25 mm}, {<<: *idler, name: medium, module: 1.3 mm}]
    findings: {gear-deflection@fine: fail, gear-deflection@medium: pass}
  - name: Medium teeth do not stand 0.2 mm
    inputs: {<<: *geared, loads: [{at: 200 mm, vertical: 244 N}], gears: [{<<: *idler, module: 2.5 mm}]}
    findings: {gear-deflection: fail}
