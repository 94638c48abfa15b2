# A drive's force may relieve another load. So a shaft that passes at full torque can fail at a lower one.
id: shaft/reversal
title: A shaft under the forces of its drives when the torque falls or reverses
part: true
include: [shaft/stations, shaft/deflection, shaft/bearings]
source: This project's own choice

rows:
  states:
    about: Other states of load. The forces of gears and pulleys follow the torque, and the other loads stay.
    settable: false
    columns:
      state: {about: State, choices: [low, low-taut, idle, idle-taut, reversed, reversed-taut]}
    table:
      - {name: low torque, state: low, when: torque_falls}
      - {name: low torque with taut belts, state: low-taut, when: torque_falls and belts_pull}
      - {name: idle, state: idle, when: may_idle}
      - {name: idle with taut belts, state: idle-taut, when: may_idle and belts_pull}
      - {name: reversed, state: reversed, when: gears_reverse}
      - {name: reversed with taut belts, state: reversed-taut, when: gears_reverse and belts_pull}

functions:
  highest_in: {of: [chosen], is: "max(if(chosen, states.utilization, 0))"}
  too_high: {of: [used], is: used > 1}
  newly_high:
    about: True if a station's utilization is above 1, and higher than at full torque
    of: [used]
    is: too_high(used) and used > at(used, other_state = usual_state)

formulas:
  belts_pull: {about: Belt with a torque, is: any(pulleys.belt and pulleys.applied_torque != 0)}
  teeth_drive:
    about: Gear or chain with a torque
    is: any(gears.applied_torque != 0) or any(not pulleys.belt and pulleys.applied_torque != 0)
  may_idle:
    about: Forces in `loads` may fall with the torque
    is: rotating and torque_ratio < 1 and any(loads.working)
  torque_falls:
    about: Forces fall with the torque
    is: may_idle or (torque_ratio < 1 and (belts_pull or teeth_drive))
  gears_reverse:
    about: Gear forces reverse. A force that relieves the shaft in one direction may add to its load in the other.
    is: torque_ratio < 0 and any(gears.applied_torque != 0)

  other_torque: {about: Second state has another torque, is: other_state != usual_state}
  station_utilization:
    symbol: u_S
    about: Highest utilization of the stations. They go between the full load and the second state.
    percent: true
    when: other_torque
    is: utilization('fatigue', 'yield')
  bearing_utilization:
    symbol: u_B
    about: Highest utilization of the bearings and gears. They are checked in the second state alone.
    percent: true
    when: other_torque
    is: at(utilization('slope', 'gear-deflection', 'life', 'static-load', 'flange-thrust'), state = other_state)
  greatest_utilization:
    symbol: u
    about: Highest utilization
    percent: true
    when: other_torque
    is: max(station_utilization, bearing_utilization)
  worsens:
    about: New or worse failure in the second state. Taut belts alone change no force.
    when: other_torque
    is: >
      any(newly_high(utilization('fatigue', stations)) or newly_high(utilization('yield', stations)))
      or (too_high(bearing_utilization) and (other_state != 'low-taut' or teeth_drive))

  states.utilization:
    symbol: u
    about: Highest utilization
    percent: true
    is: at(greatest_utilization, other_state = states.state)
  states.station_utilization:
    symbol: u_S
    about: Highest utilization of the stations
    percent: true
    is: at(station_utilization, other_state = states.state)
  states.bearing_utilization:
    symbol: u_B
    about: Highest utilization of the bearings and gears
    percent: true
    is: at(bearing_utilization, other_state = states.state)
  states.thrust: {symbol: F_a, unit: N, about: Net axial force, is: "at(thrust, state = states.state)"}
  low_torque_utilization:
    symbol: u_l
    about: Highest utilization at low torque
    percent: true
    when: torque_falls
    is: highest_in(states.state in ['low', 'low-taut'])
  idle_utilization:
    symbol: u_i
    about: Highest utilization when idle. The forces in `loads` then fall with their torques.
    percent: true
    when: may_idle
    is: highest_in(states.state in ['idle', 'idle-taut'])
  reversed_utilization:
    symbol: u_r
    about: Highest utilization with the gear forces reversed
    percent: true
    when: gears_reverse
    is: highest_in(states.state in ['reversed', 'reversed-taut'])

constraints:
  - when: thrust_is_held
    require: at(in_other_state(thrust_is_held), other_state = states.state)
    message: a thrust of {states.thrust} needs exactly one locating bearing that takes its direction
    mend: "Write `locating: true` on the one bearing that takes this thrust, and check its `takes`. Right is positive."

checks:
  low-torque:
    title: The drive at low torque
    when: torque_falls
    skipped: no force falls with the torque
    require: low_torque_utilization <= 1
    valid: not may_idle or too_high(low_torque_utilization) or not too_high(idle_utilization)
    unknown: >
      A row of `loads` has both a torque and a force. If that force falls with the torque, the highest utilization is
      {idle_utilization}. If it stays, give it on a row of its own
    waived_with: &repeats
      checks: [fatigue, yield, slope, gear-deflection, life, static-load, flange-thrust]
      when: not any(at(worsens, other_state = states.state))
    message: At the lowest torque, the highest utilization is {low_torque_utilization}
    advice: To see which check fails, add a case with the lowest torque.
    concerns: [torque_ratio]
  reversed-drive:
    title: The drive in reverse
    when: gears_reverse
    skipped: no gear's torque reverses
    require: reversed_utilization <= 1
    waived_with: *repeats
    message: With the gears' forces reversed, the highest utilization is {reversed_utilization}
    advice: To see which check fails, add a case in which each torque has the opposite sign.
    concerns: [torque_ratio]

notes:
  - when: gears_reverse and gears.worm_drive
    message: >
      In reverse, the worm keeps its `friction`. A wheel that overruns its worm needs a case of its own, with a negative
      `friction`.
