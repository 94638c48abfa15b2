id: shaft/thrust
title: The axial reactions of a shaft's bearings
part: true
include: [shaft/reactions]

inputs:
  arrangement:
    about: >
      Arrangement. Two tapered or angular-contact bearings are set against each other, face to face (`x`) or back to
      back (`o`). The `at` of each is then its pressure centre.
    kind: feature
    choices: [x, o]
    aliases: {face to face: x, back to back: o}
    optional: true
  induced_factor:
    symbol: k_S
    about: Factor for the induced thrust. Some makers take 0.6.
    kind: property
    plausible: [0.4, 1]
    default: 0.5
    above: 0

functions:
  unless_negligible: {of: [force], is: "if(negligible(force, total_force), 0, force)"}

formulas:
  thrust:
    symbol: F_a
    unit: N
    about: Net axial force
    is: unless_negligible(sum(mounted.rightward) - weight_along * own_weight)

  # One locating bearing takes all of the thrust.
  bearings.holds:
    about: Locating bearing for this direction of thrust
    is: >
      bearings.locating
      and not (given(bearings.takes) and ((bearings.takes == 'left' and thrust > 0) or (bearings.takes == 'right' and thrust < 0)))
  locating_bearings: {about: Number of locating bearings, is: count(bearings.holds)}

  # Or two bearings with a contact angle push against each other, with no play and no preload.
  bearings.single_row:
    about: Single tapered or angular-contact bearing
    is: bearings.kind in ['tapered-roller', 'angular-contact'] and not (given(bearings.paired) and bearings.paired)
  bearings.opposed: {about: Bearing of the arrangement, is: given(arrangement) and bearings.single_row}
  bearings.listed_thrust_factor:
    symbol: Y
    about: Axial load factor
    when: given(arrangement) and bearings.single_row
    cases:
      - when: known(bearing_catalogue[bearings.designation].thrust_factor) and not given(bearings.thrust_factor)
        is: bearing_catalogue[bearings.designation].thrust_factor
      - {otherwise: bearings.thrust_factor}
  bearings.induced_thrust:
    symbol: S
    unit: N
    about: Induced thrust
    when: bearings.opposed
    is: induced_factor * bearings.reaction / bearings.listed_thrust_factor
    source: Makers' catalogues
  bearings.mate_thrust:
    symbol: S_o
    unit: N
    about: Induced thrust of the opposite bearing
    when: bearings.opposed
    is: sum(if(bearings.opposed and bearings.at != this(bearings.at), bearings.induced_thrust, 0))
  bearings.direction:
    symbol: s_x
    about: Direction in which the bearing pushes the shaft. The left one pushes to the right if they are face to face.
    when: bearings.opposed
    is: if((arrangement == 'x') == any(bearings.opposed and bearings.at > this(bearings.at)), 1, -1)

  bearings.axial:
    symbol: R_x
    unit: N
    about: Axial reaction
    cases:
      - when: bearings.opposed
        is: bearings.direction * max(bearings.induced_thrust, bearings.mate_thrust - bearings.direction * thrust)
        source: Makers' catalogues
      - {when: not given(arrangement) and bearings.holds, is: -thrust}
      - {otherwise: 0}
  thrust_is_held:
    about: Thrust taken by a bearing
    is: >
      given(arrangement) or thrust == 0
      or (locating_bearings == 1 and not any(bearings.holds and bearings.kind in ['cylindrical-roller', 'needle-roller']))
  other_thrust:
    symbol: F_{a2}
    unit: N
    about: Net axial force in the second state of load
    when: not one_state
    is: in_other_state(thrust)

constraints:
  - when: thrust != 0 and not given(arrangement)
    require: locating_bearings == 1
    message: >
      a thrust of {thrust} needs exactly one locating bearing that takes its direction, but there are
      {locating_bearings}
    mend: "Write `locating: true` on the one bearing that takes the thrust, and check its `takes`. Right is positive."
    concerns: [bearings]
  - when: thrust_is_held and not one_state
    require: in_other_state(thrust_is_held)
    message: at the `load_ratio`, a thrust of {other_thrust} needs exactly one locating bearing that takes its direction
    mend: "Write `locating: true` on the one bearing that takes this thrust, and check its `takes`. Right is positive."
    concerns: [bearings]
  - when: bearings.locating and bearings.kind in ['cylindrical-roller-nj', 'thrust-ball']
    require: given(bearings.takes)
    message: "`takes` is missing. A {bearings.kind} bearing usually takes thrust in only one direction"
    mend: "Write `takes: left` or `takes: right` for the direction in which the shaft pushes on it, or `takes: both`."
  - when: given(arrangement)
    require: count(bearings.single_row) == 2
    message: an `arrangement` needs exactly two tapered or angular-contact bearings that are not `paired`
    mend: Correct the bearings' `type`, or remove `arrangement` and make one bearing `locating`.
    concerns: [arrangement]
  - when: given(arrangement) and bearings.locating
    require: bearings.single_row
    message: it is `locating`, but the two bearings of the `arrangement` already take the thrust
    mend: Remove `locating`.
