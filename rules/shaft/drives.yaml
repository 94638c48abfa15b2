id: shaft/drives
title: The torques on a shaft, and the forces of its gears, belts and chains
part: true
include: [shaft/mounted-parts, shaft/states]
not_covered:
  - Hypoid gears, and the strength of the gears, belts and chains themselves.

inputs:
  rotation:
    about: >
      Sense of rotation about +x. It gives the torque of a `power` its sign. A shaft with a gear and a `power` must
      state it.
    kind: property
    choices: [positive, negative]
    default: positive

tables:
  pull_factors:
    about: The pull on the shaft over the driving force. Each value is the lowest at which that drive works.
    keys: [drive]
    columns: {drive: word, factor: number}
    rows: [[chain, 1], [v-belt, 1.5], [flat-belt, 2]]

functions:
  stated_torque:
    about: The torque that a row gives, by itself or as a power
    of: [torque, power]
    cases:
      - {when: known(power), is: sense * power / angular_speed}
      - {when: known(torque), is: torque}
      - {otherwise: 0}

formulas:
  sense: {symbol: s_n, about: Sign of the rotation, is: "if(rotation == 'positive', 1, -1)"}
  angular_speed:
    symbol: \omega
    unit: rad/s
    about: Angular speed
    when: rotating
    is: 2 * pi * speed
  balancing_torque:
    symbol: T_b
    unit: N*m
    about: Balancing torque. It is what the other rows leave.
    is: >
      -(sum(stated_torque(loads.torque, loads.power)) + sum(stated_torque(gears.torque, gears.power))
      + sum(stated_torque(pulleys.torque, pulleys.power)))
  loads.applied_torque:
    symbol: T
    unit: N*m
    about: Torque
    is: if(loads.balance, balancing_torque, stated_torque(loads.torque, loads.power))
  gears.applied_torque:
    symbol: T
    unit: N*m
    about: Torque
    is: if(gears.balance, balancing_torque, stated_torque(gears.torque, gears.power))
  pulleys.applied_torque:
    symbol: T
    unit: N*m
    about: Torque
    is: if(pulleys.balance, balancing_torque, stated_torque(pulleys.torque, pulleys.power))

  # The forces on a gear's teeth
  gears.tangential:
    symbol: F_t
    unit: N
    about: Tangential force
    is: 2 * torque_share * gears.applied_torque / gears.pitch_diameter
  gears.worm_drive: {about: Worm or worm wheel, is: "gears.kind in ['worm', 'worm-wheel']"}
  gears.around_worm:
    symbol: A
    about: Share of the tooth force around the worm
    when: gears.worm_drive
    is: cos(gears.pressure_angle) * sin(abs(gears.lead_angle)) + gears.friction * cos(gears.lead_angle)
    source: Shigley 9e, chapter 13
  gears.along_worm:
    symbol: B
    about: Share of the tooth force along the worm
    when: gears.worm_drive
    is: cos(gears.pressure_angle) * cos(gears.lead_angle) - gears.friction * sin(abs(gears.lead_angle))
    source: Shigley 9e, chapter 13
  gears.separating:
    symbol: F_s
    unit: N
    about: Separating force. It pushes the teeth apart.
    cases:
      - {when: gears.kind == 'worm', is: abs(gears.tangential) * sin(gears.pressure_angle) / gears.around_worm}
      - {when: gears.kind == 'worm-wheel', is: abs(gears.tangential) * sin(gears.pressure_angle) / gears.along_worm}
      - otherwise: abs(gears.tangential) * tan(gears.pressure_angle) / cos(gears.helix_angle)
    source: Shigley 9e, chapter 13
  gears.lengthwise:
    symbol: F_l
    unit: N
    about: Force across the face of the gear
    cases:
      - when: gears.kind == 'worm'
        is: sign(gears.lead_angle) * gears.tangential * gears.along_worm / gears.around_worm
      - when: gears.kind == 'worm-wheel'
        is: sign(gears.lead_angle) * gears.tangential * gears.around_worm / gears.along_worm
      - otherwise: gears.tangential * tan(gears.helix_angle)
    source: Shigley 9e, chapter 13
  gears.cone:
    symbol: \delta
    unit: deg
    about: Signed cone angle. It is negative if the apex is on the left.
    when: gears.kind == 'bevel'
    is: if(gears.apex == 'right', 1, -1) * gears.cone_angle
  gears.radial:
    symbol: F_r
    unit: N
    about: Radial force. It points away from the mating gear.
    cases:
      - {when: gears.kind == 'bevel', is: gears.separating * cos(gears.cone) - gears.lengthwise * sin(gears.cone)}
      - {otherwise: gears.separating}
  gears.axial:
    symbol: F_a
    unit: N
    about: Axial force
    cases:
      - {when: gears.kind == 'bevel', is: -gears.separating * sin(gears.cone) - gears.lengthwise * cos(gears.cone)}
      - {otherwise: -gears.lengthwise}

  pulleys.belt:
    about: Belt drive. Every drive but a chain counts as one.
    is: not (given(pulleys.drive) and pulleys.drive == 'chain')
  pulleys.pull:
    symbol: F_p
    unit: N
    about: Belt or chain pull. It is the sum of both strands.
    is: >
      if(given(pulleys.pull_factor), pulleys.pull_factor, pull_factors[pulleys.drive].factor)
      * 2 * abs(if(pulleys.belt, belt_share, torque_share) * pulleys.applied_torque) / pulleys.diameter

constraints:
  - require: given(any of pulleys.drive, pulleys.pull_factor)
    message: "`drive` is missing, so the pull on the shaft is not known"
    mend: Add `drive` as one of chain, v-belt, flat-belt; or give `pull_factor`.
  - when: count(gears) > 0 and (any(given(loads.power)) or any(given(gears.power)) or any(given(pulleys.power)))
    require: given(rotation)
    message: "`rotation` is missing. With a `power`, the direction of the gears' forces depends on it"
    mend: "Write `rotation: positive` if the shaft turns from +y toward +z, and `rotation: negative` if not."
    concerns: [speed]
  - when: given(any of gears.cone_angle, gears.apex)
    require: gears.kind == 'bevel'
    message: only a bevel gear has a `cone_angle` and an `apex`, but its `kind` is {gears.kind}
    mend: "Write `kind: bevel`, or remove them."
  - when: given(any of gears.lead_angle, gears.friction)
    require: gears.worm_drive
    message: only a worm or its wheel has a `lead_angle` and `friction`, but its `kind` is {gears.kind}
    mend: "Write `kind: worm` or `kind: worm-wheel`, or remove them."
  - when: gears.worm_drive
    require: gears.helix_angle == 0 and gears.lead_angle != 0
    message: a worm or its wheel needs a `lead_angle` that is not zero, and takes no `helix_angle`
    mend: Give the worm's `lead_angle` in both rows.
  - when: gears.worm_drive and gears.lead_angle != 0
    require: gears.around_worm > 0 and gears.along_worm > 0
    message: with a `friction` of {gears.friction} and a `lead_angle` of {gears.lead_angle}, the worm locks
    mend: Check both. The wheel cannot drive a worm that is self-locking.
  # A torque in the sense of the rotation brings power into the shaft, so the mating gear drives.
  - when: gears.kind == 'worm' and given(rotation) and sense * gears.applied_torque > 0
    require: gears.friction <= 0
    message: this worm brings power into the shaft, so its wheel drives it, but `friction` is positive
    mend: Make `friction` negative. If the worm drives, correct `rotation` or the sign of the torque.
  - when: gears.kind == 'worm-wheel' and given(rotation) and sense * gears.applied_torque > 0
    require: gears.friction >= 0
    message: this wheel brings power into the shaft, so its worm drives it, but `friction` is negative
    mend: Make `friction` positive. If the wheel drives, correct `rotation` or the sign of the torque.

notes:
  - when: gears.kind == 'bevel'
    message: The `pitch_diameter` of a bevel gear is read as the mean one, at the middle of the face, not the outer one.
  - when: pulleys.applied_torque == 0
    message: The pulley has no torque, so no pull is counted. Give the belt's tension as a row of `loads`.

disregards:
  - inputs: [rotation]
    because: No row gives a `power`, and each `torque` has its own sign
