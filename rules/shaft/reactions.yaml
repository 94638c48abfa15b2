id: shaft/reactions
title: The reactions of a shaft's bearings
part: true
include: [shaft/loads]

formulas:
  own_weight: {symbol: W, unit: N, about: Self-weight of the shaft, is: sum(steps.weight * steps.length)}
  weight_moment:
    symbol: M_W
    unit: N*m
    about: Moment of the self-weight about the left end
    is: sum(steps.weight * steps.length * (steps.start + steps.end) / 2)

  # Each radial reaction follows from the balance of moments about the other bearing.
  bearings.other:
    symbol: x_o
    unit: mm
    about: Position of the other bearing
    is: left_bearing + right_bearing - bearings.at    # both positions, less this one
  bearings.vertical:
    symbol: R_y
    unit: N
    about: Vertical reaction. It follows from the moments about the other bearing.
    is: >
      (sum(mounted.upward * (mounted.at - bearings.other) - mounted.vertical_couple)
      - weight_moment + own_weight * bearings.other) / (bearings.other - bearings.at)
  bearings.horizontal:
    symbol: R_z
    unit: N
    about: Horizontal reaction. It follows from the moments about the other bearing.
    is: >
      sum(mounted.horizontal * (mounted.at - bearings.other) - mounted.horizontal_couple)
      / (bearings.other - bearings.at)
  bearings.reaction:
    symbol: R
    unit: N
    about: Radial load
    is: hypot(bearings.vertical, bearings.horizontal)
  reaction_1:
    symbol: R_1
    unit: N
    about: Radial load on the first bearing. The bearings count in the order in which they are listed.
    is: in_row(bearings.reaction, 1)
  reaction_2:
    symbol: R_2
    unit: N
    about: Radial load on the second bearing
    is: in_row(bearings.reaction, 2)

  # The one locating bearing takes all of the thrust.
  thrust: {symbol: F_a, unit: N, about: Net axial force, is: net_sum(mounted.axial)}
  bearings.axial:
    symbol: R_x
    unit: N
    about: Axial reaction
    is: if(bearings.locating, -thrust, 0)
  locating_bearings: {about: Number of locating bearings, is: count(bearings.locating)}

constraints:
  - when: thrust != 0 and locating_bearings != 1
    require: mounted.axial == 0
    message: its thrust of {mounted.axial} needs exactly one locating bearing, but there are {locating_bearings}
    mend: "Write `locating: true` on the one bearing that takes the thrust."
  - when: bearings.type == 'cylindrical-roller' and not bearings.rated
    require: bearings.axial == 0
    message: a cylindrical roller bearing takes no thrust, but {thrust} acts on it
    mend: Make the other bearing the locating one, or choose another `type`.
