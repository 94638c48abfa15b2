id: shaft/loads
title: The forces, couples and weights on the axis of a shaft
part: true
include: [shaft/drives]

inputs:
  gravity:
    about: Self-weight included. The weight of the shaft and of each `mass` acts straight down.
    kind: option
    default: true
  inclination:
    symbol: i
    unit: deg
    about: Inclination. It is the angle of +x above the level, so ±90° is an upright shaft.
    kind: property
    default: 0 deg
    at_least: -90 deg
    at_most: 90 deg

rows:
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
      stated_torque: {symbol: T_s, unit: N*m, about: Torque as given, optional: true}
      power: {symbol: P, unit: kW, about: Power, optional: true}
      balance: {about: Balances the torques, flag: true}
    table:
      - for_each: loads
        copy: [at, mass, integral, power, balance]
        vertical: loads.share * loads.vertical
        horizontal: loads.share * loads.horizontal
        axial: loads.share * loads.axial
        vertical_couple: -loads.share * loads.moment_z
        horizontal_couple: loads.share * loads.moment_y
        torque: loads.applied_torque
        stated_torque: loads.torque
      - for_each: gears
        copy: [at, mass, integral, power, balance]
        vertical: force_share * (-gears.tangential * sin(gears.mesh_angle) - gears.radial * cos(gears.mesh_angle))
        horizontal: force_share * (gears.tangential * cos(gears.mesh_angle) - gears.radial * sin(gears.mesh_angle))
        axial: force_share * gears.axial
        vertical_couple: force_share * gears.axial * gears.pitch_diameter / 2 * cos(gears.mesh_angle)
        horizontal_couple: force_share * gears.axial * gears.pitch_diameter / 2 * sin(gears.mesh_angle)
        torque: gears.applied_torque
        stated_torque: gears.torque
      - for_each: pulleys
        copy: [at, mass, integral, power, balance]
        vertical: force_share * pulleys.pull * cos(pulleys.pull_angle)
        horizontal: force_share * pulleys.pull * sin(pulleys.pull_angle)
        torque: pulleys.applied_torque
        stated_torque: pulleys.torque

functions:
  weight_of: {of: [mass], is: "if(gravity and state != 'misaligned', mass * (9.80665 m/s^2), 0)"}
  above_rounding:
    about: >
      The magnitude of a load, or 0 if it is only rounding error. A trace of a second load would turn a pure loading
      into a combined one.
    of: [value, greatest]
    is: if(value < 1e-9 * greatest, 0, value)  # no mutate: rounding

formulas:
  loads.working:
    about: Working force. The row has both a torque and a force or couple, so the force may go with the torque.
    is: >
      loads.applied_torque != 0
      and (hypot(loads.vertical, loads.horizontal, loads.axial) > 0 or hypot(loads.moment_y, loads.moment_z) > 0)
  loads.share:
    symbol: s_F
    about: Share of the force in this state of load. A working force may go with the torque, as a cutter's does.
    is: force_share * if(state in ['idle', 'idle-taut'] and loads.working, torque_share, 1)

  weight_across:
    symbol: c_i
    about: Share of a weight across the axis
    is: if(gravity, above_rounding(cos(inclination), 1), 1)  # no mutate: rounding, and without gravity nothing weighs
  weight_along: {symbol: s_i, about: Share of a weight along −x, is: "if(gravity, sin(inclination), 0)"}
  mounted.upward:
    symbol: F_v
    unit: N
    about: Vertical force with weight
    is: mounted.vertical - weight_across * weight_of(mounted.mass)
  mounted.rightward:
    symbol: F_h
    unit: N
    about: Axial force with weight
    is: mounted.axial - weight_along * weight_of(mounted.mass)
  steps.weight: {symbol: w, unit: N/mm, about: Weight per unit length, is: weight_of(density * steps.area)}
  own_weight: {symbol: W, unit: N, about: Self-weight of the shaft, kind: load, is: sum(steps.weight * steps.length)}
  weight_moment:
    symbol: M_W
    unit: N*m
    about: Moment of the self-weight about the left end
    is: sum(steps.weight * steps.length * (steps.start + steps.end) / 2)
  total_force:
    symbol: F_\Sigma
    unit: N
    about: Sum of the magnitudes of all forces. A load that is negligible beside it is rounding error.
    is: >
      own_weight + sum(hypot(mounted.vertical, mounted.horizontal, mounted.axial) + weight_of(mounted.mass)
      + hypot(mounted.vertical_couple, mounted.horizontal_couple) / shaft_length)
  torque_left_over: {symbol: \Sigma T, unit: N*m, about: Sum of the torques, is: sum(mounted.torque)}

constraints:
  - require: given(any of mounted.stated_torque, mounted.power) or mounted.balance
    message: "`torque` is missing"
    mend: "Give its `torque` or its `power`, or write `balance: true`."
  - require: >
      not (given(mounted.power) and mounted.balance)
      and not (given(mounted.stated_torque) and mounted.stated_torque != 0 and (given(mounted.power) or mounted.balance))
    message: "`torque`, `power` and `balance` are alternatives, but it gives two of them"
    mend: Keep one of the three.
  - when: mounted.balance
    require: count(mounted.balance) == 1
    message: only one row can `balance` the torques, but several do
    mend: Give the others their `torque` or `power`.
  - when: given(mounted.power)
    require: rotating
    message: a `power` gives no torque at a `speed` of 0
    mend: Give its `torque` instead.
  - when: abs(torque_left_over) > 0 and abs(mounted.torque) == max(abs(mounted.torque))
    require: abs(torque_left_over) <= 1 % * abs(mounted.torque)
    message: the torques do not balance; with its {mounted.torque}, they add up to {torque_left_over}
    mend: >
      Give the driving and the driven torques opposite signs, and add any coupling to `loads`. One row may say
      `balance: true`.

notes:
  - when: not gravity
    message: "No weight is counted. If the shaft is upright, give `inclination: 90 deg` in place of `gravity: false`."
