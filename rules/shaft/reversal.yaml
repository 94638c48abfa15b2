id: shaft/reversal
title: A shaft under the forces of its gears when the torque reverses
part: true
include: [shaft/stations, shaft/deflection, shaft/bearings]

formulas:
  gears_reverse:
    about: Gear forces reverse. A force that relieves the shaft in one direction may add to its load in the other.
    is: torque_ratio < 0 and any(gears.torque != 0)
  greatest_utilization:
    symbol: u
    about: Highest utilization. It covers the stations, the bearings and the deflection at the gears.
    percent: true
    when: gears_reverse
    is: >
      max(required_safety / fatigue_safety, required_yield_safety / yield_safety,
      max(bearings.slope / bearings.allowed_slope), max(gears.deflection / gears.allowed_deflection),
      max(if(given(bearings.dynamic_rating), required_hours / bearing.life_hours, 0)),
      max(if(given(bearings.static_rating), bearing.required_static_safety / bearing.static_safety, 0)))
    valid: max_compression <= euler_load / 4
    valid_for: which covers compression up to a quarter of Euler's load
  reversed_utilization:
    symbol: u_r
    about: Highest utilization with the gear forces reversed
    percent: true
    when: gears_reverse
    is: at(greatest_utilization, torque_share = torque_ratio)
    source: This project's own choice

checks:
  reversed-drive:
    title: The drive in reverse
    when: gears_reverse
    skipped: no gear's torque reverses
    require: reversed_utilization <= 1
    message: With the gears' forces reversed, the highest utilization is {reversed_utilization}
    advice: To see which check fails, add a case in which each torque has the opposite sign.
    source: This project's own choice
    concerns: [torque_ratio]
