id: shaft/loads
title: The parts that are mounted on a shaft, and their forces on it
part: true
include: [shaft/layout]
not_covered:
  - The strength of the gears, belts and chains themselves.

inputs:
  gravity:
    about: Self-weight included. The weight of the shaft and of each `mass` acts along −y.
    kind: option
    default: true
  torque_ratio:
    symbol: R_T
    about: Torque ratio. The minimum torque over the maximum is 1 if steady, 0 for starts and stops, and −1 if reversed.
    kind: property
    default: 1
    at_least: -1
    at_most: 1

rows:
  loads:
    about: Loads. List the forces and torques on the shaft, and the masses that rotate with it.
    optional: true
    least: 0
    table: []
    columns:
      at:
        symbol: x_F
        unit: mm
        about: Position. It is measured from the left end of the shaft.
        kind: property
        at_least: 0 mm
        at_most: shaft_length
      vertical: {symbol: F_y, unit: N, about: Vertical force. Up (+y) is positive., kind: load, default: 0 N}
      horizontal: {symbol: F_z, unit: N, about: Horizontal force. It acts along z., kind: load, default: 0 N}
      axial: {symbol: F_x, unit: N, about: Axial force. Right (+x) is positive., kind: load, default: 0 N}
      torque: {symbol: T, unit: N*m, about: Torque. It acts on the shaft about +x., kind: load, default: 0 N*m}
      mass: {symbol: m, unit: kg, about: Mass, kind: load, default: 0 kg, at_least: 0 kg}
      integral:
        about: Integral with the shaft. The part needs no keyseat to transmit its torque.
        kind: property
        default: false
  gears:
    about: Spur and helical gears
    optional: true
    least: 0
    table: []
    columns:
      at: {like: loads.at}
      pitch_diameter:
        symbol: d_p
        unit: mm
        about: Pitch diameter
        kind: property
        plausible: [1 mm, 20 m]
        above: 0 mm
      torque: {symbol: T, unit: N*m, about: Torque. It acts on the shaft about +x., kind: load}
      mesh_angle:
        symbol: \theta
        unit: deg
        about: Direction to the mating gear. The angle runs from +y toward +z.
        kind: property
        plausible: [-360 deg, 360 deg]
      pressure_angle:
        symbol: \phi
        unit: deg
        about: Normal pressure angle
        kind: property
        plausible: [5 deg, 45 deg]
        default: 20 deg
        above: 0 deg
        below: 90 deg
      helix_angle:
        symbol: \psi
        unit: deg
        about: Helix angle. A right-hand helix is positive.
        kind: property
        default: 0 deg
        above: -90 deg
        below: 90 deg
      module:
        symbol: m_n
        unit: mm
        about: Module. It sets the allowed deflection at the gear.
        kind: property
        plausible: [0.05 mm, 100 mm]
        above: 0 mm
        optional: true
      mass: {like: loads.mass}
      integral: {like: loads.integral}
  pulleys:
    about: Pulleys and sprockets
    optional: true
    least: 0
    table: []
    columns:
      at: {like: loads.at}
      diameter:
        symbol: d_p
        unit: mm
        about: Pitch diameter
        kind: property
        plausible: [1 mm, 20 m]
        above: 0 mm
      torque: {like: gears.torque}
      pull_angle:
        symbol: \theta
        unit: deg
        about: Direction of the pull. The angle runs from +y toward +z.
        kind: property
        plausible: [-360 deg, 360 deg]
      drive: {about: Type of drive, kind: property, choices_from: pull_factors.drive, optional: true}
      pull_factor:
        symbol: k_p
        about: Pull factor. It is the pull on the shaft over the driving force, and replaces the value for `drive`.
        kind: property
        plausible: [1, 20]
        at_least: 1
        optional: true
      mass: {like: loads.mass}
      integral: {like: loads.integral}
  mounted:
    about: Mounted parts. Each load, gear and pulley is moved to the axis. A gear's thrust then adds a couple.
    settable: false
    columns:
      at: {symbol: x_F, unit: mm, about: Position}
      vertical: {symbol: F_y, unit: N, about: Vertical force without weight}
      horizontal: {symbol: F_z, unit: N, about: Horizontal force}
      axial: {symbol: F_x, unit: N, about: Axial force, default: 0 N}
      vertical_couple: {symbol: C_y, unit: N*m, about: Couple in the vertical plane, default: 0 N*m}
      horizontal_couple: {symbol: C_z, unit: N*m, about: Couple in the horizontal plane, default: 0 N*m}
      torque: {symbol: T, unit: N*m, about: Torque}
      mass: {symbol: m, unit: kg, about: Mass}
      integral: {about: Integral with the shaft, flag: true}
    table:
      - for_each: loads
        copy: [at, vertical, horizontal, axial, torque, mass, integral]
      - for_each: gears
        copy: [at, axial, torque, mass, integral]
        vertical: -gears.tangential * sin(gears.mesh_angle) - gears.radial * cos(gears.mesh_angle)
        horizontal: gears.tangential * cos(gears.mesh_angle) - gears.radial * sin(gears.mesh_angle)
        vertical_couple: gears.axial * gears.pitch_diameter / 2 * cos(gears.mesh_angle)
        horizontal_couple: gears.axial * gears.pitch_diameter / 2 * sin(gears.mesh_angle)
      - for_each: pulleys
        copy: [at, torque, mass, integral]
        vertical: pulleys.pull * cos(pulleys.pull_angle)
        horizontal: pulleys.pull * sin(pulleys.pull_angle)

tables:
  pull_factors:
    about: The pull on the shaft over the driving force. Each value is the lowest at which that drive works.
    keys: [drive]
    columns: {drive: word, factor: number}
    rows: [[chain, 1], [v-belt, 1.5], [flat-belt, 2]]

functions:
  weight_of: {of: [mass], is: "if(gravity, mass * (9.80665 m/s^2), 0)"}

formulas:
  torque_share:
    symbol: k_T
    about: Torque factor. It scales the forces of gears and belts, and is changed to check the drive in reverse.
    is: 1
  gears.tangential:
    symbol: F_t
    unit: N
    about: Tangential force
    is: 2 * torque_share * gears.torque / gears.pitch_diameter
  gears.radial:
    symbol: F_r
    unit: N
    about: Radial force. It points away from the mating gear.
    is: abs(gears.tangential) * tan(gears.pressure_angle) / cos(gears.helix_angle)
  gears.axial: {symbol: F_a, unit: N, about: Axial force, is: -gears.tangential * tan(gears.helix_angle)}
  pulleys.pull:
    symbol: F_p
    unit: N
    about: Belt or chain pull. It is the sum of both strands.
    is: >
      if(given(pulleys.pull_factor), pulleys.pull_factor, pull_factors[pulleys.drive].factor)
      * 2 * abs(torque_share * pulleys.torque) / pulleys.diameter
  mounted.upward:
    symbol: F_v
    unit: N
    about: Vertical force with weight
    is: mounted.vertical - weight_of(mounted.mass)
  steps.weight: {symbol: w, unit: N/mm, about: Weight per unit length, is: weight_of(density * steps.area)}
  torque_left_over: {symbol: \Sigma T, unit: N*m, about: Sum of the torques, is: sum(mounted.torque)}

constraints:
  - require: given(any of pulleys.drive, pulleys.pull_factor)
    message: "`drive` is missing, so the pull on the shaft is not known"
    mend: Add `drive` as one of chain, v-belt, flat-belt; or give `pull_factor`.
  - when: abs(torque_left_over) > 0 and abs(mounted.torque) == max(abs(mounted.torque))
    require: abs(torque_left_over) <= 1 % * abs(mounted.torque)
    message: the torques do not balance; with its {mounted.torque}, they add up to {torque_left_over}
    mend: Give the driving and the driven torques opposite signs, and add any coupling to `loads`.

notes:
  - {when: gears.mass == 0, message: "The gear has no `mass`, so the critical speed leaves it out."}
  - {when: pulleys.mass == 0, message: "The pulley has no `mass`, so the critical speed leaves it out."}
  - when: pulleys.torque == 0
    message: The pulley has no torque, so no pull is counted. Give the belt's tension as a row of `loads`.
