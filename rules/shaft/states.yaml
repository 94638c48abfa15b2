# The shaft is solved once, for the state of load in `state`. Every other state reuses that solution through `at`.
id: shaft/states
title: The states of load in which a shaft is solved
part: true
include: [shaft/layout]

inputs:
  torque_ratio:
    symbol: R_T
    about: Torque ratio. The minimum torque over the maximum is 1 if steady, 0 for starts and stops, and −1 if reversed.
    kind: property
    default: 1
    at_least: -1
    at_most: 1
  load_ratio:
    symbol: R_F
    about: >
      Load ratio of a shaft at rest. Its forces go between their full size and this multiple of it, while the weights
      stay. The default is `torque_ratio`.
    kind: property
    default: torque_ratio
    at_least: -1
    at_most: 1

functions:
  in_other_state:
    about: A value in the second of the two states between which the load goes
    of: [value]
    is: if(one_state, value, at(value, state = other_state))
  in_worse_state:
    about: The greater of a value in the two states between which the load goes
    of: [value]
    is: if(one_state, value, max(value, at(value, state = other_state)))

formulas:
  state:
    about: >
      State of load. In `low` and `reversed`, the forces of gears and pulleys follow a lower torque. In `idle`, so do
      the forces of loads that have a torque. In a `taut` state, the belts keep their full pull.
    choices:
      [full, unloaded, weights-only, misaligned, low, low-taut, idle, idle-taut, reversed, reversed-taut]
    is: "'full'"
  usual_state:
    about: Second state of load at full torque
    choices: [full, unloaded]
    is: if(rotating or load_ratio == 1, 'full', 'unloaded')  # no mutate: at 1, the two states are the same
  other_state:
    about: Second state of load. The load goes between the full load and this state.
    choices:
      [full, unloaded, weights-only, misaligned, low, low-taut, idle, idle-taut, reversed, reversed-taut]
    is: usual_state
  one_state: {about: Load does not change, is: other_state == state}

  torque_share:
    symbol: s
    about: Share of the torque. The forces of gears and chains follow it.
    cases:
      - {when: "state in ['low', 'low-taut', 'idle', 'idle-taut']", is: "max(torque_ratio, 0)"}
      - {when: "state in ['reversed', 'reversed-taut']", is: torque_ratio}
      - {otherwise: 1}
    source: This project's own choice
  belt_share:
    symbol: s_b
    about: Share of a belt's pull. A taut belt keeps its pull when the torque falls.
    is: if(state in ['low-taut', 'idle-taut', 'reversed-taut'], 1, torque_share)
  force_share:
    symbol: s_F
    about: Share of every force and couple, except for the weights
    cases:
      - {when: state == 'unloaded', is: load_ratio}
      - {when: "state in ['weights-only', 'misaligned']", is: 0}
      - {otherwise: 1}

notes:
  - when: not rotating and load_ratio < 1
    message: Every force follows `load_ratio`, and only the weights stay. Give a load that stays as a `mass`.

disregards:
  - inputs: [load_ratio]
    when: rotating
    because: It applies only to a shaft at rest. On a turning shaft, `torque_ratio` says how far the load falls
