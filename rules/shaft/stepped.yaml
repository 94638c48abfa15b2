id: shaft/stepped
title: A whole shaft, with its bearings and keys
about: >
  Takes a shaft's steps, its two bearings, and its gears, pulleys and loads. It finds the critical sections, called
  stations, and checks each for fatigue and yield. It also checks slope, deflection, twist, critical speed, the life
  of the bearings and the keys.
  x runs along the axis from the left end, y is up, and z completes a right-handed set. A torque is about +x
  and acts on the shaft, so the torques add up to zero. An angle runs from +y toward +z.
include: [shaft/stations, shaft/deflection, shaft/critical-speed, shaft/bearings, shaft/keys,
          shaft/reversal, shaft/drawing]

report:
  headings:
    Material: []
    Loads on the shaft:
      [gears.tangential, gears.radial, gears.axial, pulleys.pull, mounted.vertical, mounted.horizontal,
       mounted.vertical_couple, mounted.horizontal_couple, mounted.upward, mounted]
    Reactions: [steps.weight, bearings.vertical, bearings.horizontal, bearings.reaction, thrust, steps, bearings]
    Moment and torque: [stations.moment, segments]
    Notch: [notches]
    Yield: [stations]
    Deflection: [slope, gear-slope, gear-deflection, twist]
    Critical speed: [critical-speed]
    Key: [keys]
  helpers:
    [torque_share, gears_reverse, greatest_utilization, mounted.seat_diameter,
     stations.raw_moment, stations.raw_torque, stations.raw_axial_force, max_moment, max_torque, max_axial_force,
     bearings.rated, bearings.tapered_thrust, torque_left_over, locating_bearings, moment_there]
  result_only:
    [steps.start, steps.end, stations.diameter, stations.bore, keys.diameter, keys.start, keys.end, bearings.slope,
     gears.slope, gears.deflection, segments.slope, segments.twist, mounted.flexibility, segments.flexibility,
     segments.mass, weight_moment, segments.vertical_shear, segments.horizontal_shear, segments.vertical_moment,
     segments.horizontal_moment, segments.weight, segments.end, stations.torque]
  columns:
    mounted:
      [mounted.at, mounted.upward, mounted.horizontal, mounted.axial, mounted.vertical_couple,
       mounted.horizontal_couple, mounted.torque, mounted.flexibility]
    steps: [steps.start, steps.end, steps.area, steps.second_moment, steps.weight]
    bearings:
      [bearings.vertical, bearings.horizontal, bearings.axial, bearings.reaction, bearings.slope, bearing.life_hours,
       bearing.static_safety]
    stations:
      [stations.at, stations.diameter, stations.moment, stations.torque, stations.axial_force, station.notch_factor,
       station.shear_notch_factor, station.endurance_limit, station.fatigue_safety, station.yield_safety]
    segments:
      [segments.start, segments.weight, segments.vertical_shear, segments.vertical_moment, segments.horizontal_shear,
       segments.horizontal_moment, segments.rigidity, segments.slope, segments.mass, segments.flexibility]
    keys: [keys.start, keys.end, keys.diameter, keys.torque, key.shear_safety, key.pressure_safety]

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
  - name: A spindle just short of buckling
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
      loads: [{at: 1000 mm, axial: -1010 N}]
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
    findings: {life@A: unknown, life@B: unknown, static-load@A: unknown, static-load@B: pass}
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
