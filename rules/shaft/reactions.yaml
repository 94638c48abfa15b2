# The shaft first rests on its outer two bearings. The reactions of any inner ones then bring it back into line.
id: shaft/reactions
title: The radial reactions of a shaft's bearings
part: true
include: [shaft/cuts]

inputs:
  alignment_error:
    symbol: e
    unit: mm
    about: >
      Alignment error. It is how far an inner bearing may lie off the line of the outer two, in any direction. It is
      required with more than two bearings.
    hint: With more than two bearings, a small misalignment can load them more than the forces do.
    kind: feature
    plausible: [0 mm, 100 mm]
    at_least: 0 mm

rows:
  inner_pins:
    about: Inner bearings. They lie between the outer two.
    settable: false
    columns:
      at: {symbol: x_j, unit: mm, about: Position}
    table:
      - {for_each: pins, when: left_bearing < pins.at < right_bearing, copy: [at]}

variables:
  force_place: {symbol: x_k, unit: mm, about: Position of a unit force between the outer bearings}

functions:
  to_left: {about: The left bearing's share of a force at x, of: [x], is: (right_bearing - x) / span}
  to_right: {about: The right bearing's share of a force at x, of: [x], is: (x - left_bearing) / span}
  unit_moment:
    about: The bending moment at `place` from a unit force at x, which lies between the outer bearings
    of: [x]
    is: -max(0, min(to_left(x) * (place - left_bearing), to_right(x) * (right_bearing - place)))
  shared_compliance:
    about: One step's part of the integral of (x − a)(x − b)/EI from `low` to `high`
    of: [a, b, low, high]
    let: {u: "clamped(steps.start, low, high)", v: "clamped(steps.end, low, high)"}
    is: (v - u) * (((u + v) / 2 - a) * ((u + v) / 2 - b) + (v - u)**2 / 12) / (working_modulus * steps.second_moment)
  resting_sag:
    about: The deflection at an inner bearing while the shaft rests on the outer two, by the unit-load method
    of: [moment, reaction]
    is: >
      sum(segments.length / segments.rigidity * mean_on_segment(unit_moment(inner_pins.at)
      * (moment + sum(reaction * max(0, place - bearings.at)))))
  forces_to_lift:
    about: The forces at the inner bearings that together lift the shaft by `lift` at each of them
    of: [lift]
    is: solve(at(influence, place = this(inner_pins.at), force_place = inner_pins.at), lift)
  reaction_to:
    about: An outer bearing's reaction to a unit force at x. It follows from the moments about the other one.
    of: [x]
    is: if(bearings.outer, (x - bearings.other) / (bearings.other - bearings.at), 0)
  from_inner_pins:
    about: What the forces at the inner bearings add to a bearing's reaction
    of: [force]
    is: >
      if(continuous, sum(force * if(bearings.radial and bearings.at == inner_pins.at, 1, reaction_to(inner_pins.at))), 0)
  misalignment:
    about: What `alignment_error` adds to a magnitude. Each inner bearing is moved in turn, with no load on the shaft.
    source: This project's own choice
    of: [value]
    is: if(continuous, sum(at(value, state = 'misaligned', moved_pin = inner_pins.at)), 0)

formulas:
  # On the outer two bearings
  bearings.outer:
    about: Outer bearing
    is: bearings.radial and (bearings.at == left_bearing or bearings.at == right_bearing)
  bearings.other:
    symbol: x_o
    unit: mm
    about: Position of the other outer bearing
    when: bearings.outer
    is: left_bearing + right_bearing - bearings.at    # both positions, less this one
  bearings.resting_vertical:
    symbol: R_{y0}
    unit: N
    about: Vertical reaction on two bearings. It follows from the moments about the other bearing.
    cases:
      - when: bearings.outer
        is: >
          (sum(mounted.upward * (mounted.at - bearings.other) - mounted.vertical_couple)
          - weight_across * (weight_moment - own_weight * bearings.other)) / (bearings.other - bearings.at)
      - otherwise: 0
  bearings.resting_horizontal:
    symbol: R_{z0}
    unit: N
    about: Horizontal reaction on two bearings. It follows from the moments about the other bearing.
    cases:
      - when: bearings.outer
        is: >
          sum(mounted.horizontal * (mounted.at - bearings.other) - mounted.horizontal_couple)
          / (bearings.other - bearings.at)
      - otherwise: 0

  # The inner bearings
  influence:
    symbol: a_{jk}
    unit: mm/N
    about: Influence coefficient. It is the deflection at x under the unit force, on the outer two bearings.
    let:
      near: min(place, force_place)
      far: max(place, force_place)
      low: max(near, left_bearing)
      high: min(far, right_bearing)
    is: >
      sum(to_left(near) * to_left(far) * shared_compliance(left_bearing, left_bearing, left_bearing, low)
      - to_right(near) * to_left(far) * shared_compliance(left_bearing, right_bearing, low, high)
      + to_right(near) * to_right(far) * shared_compliance(right_bearing, right_bearing, high, right_bearing))
    source: Castigliano's theorem
  inner_pins.vertical_sag:
    symbol: v_y
    unit: mm
    about: Vertical deflection without the inner bearings
    is: >
      resting_sag(moment_at_place(segments.applied_vertical_moment, segments.applied_vertical_shear, segments.weight),
      bearings.resting_vertical)
  inner_pins.horizontal_sag:
    symbol: v_z
    unit: mm
    about: Horizontal deflection without the inner bearings
    is: >
      resting_sag(moment_at_place(segments.applied_horizontal_moment, segments.applied_horizontal_shear, 0),
      bearings.resting_horizontal)
  moved_pin:
    symbol: x_e
    unit: mm
    about: Position of the misaligned bearing
    when: state == 'misaligned'
    is: min(inner_pins.at)
  inner_pins.vertical:
    symbol: X_y
    unit: N
    about: Vertical reaction of an inner bearing
    cases:
      - {when: state == 'misaligned', is: "forces_to_lift(if(inner_pins.at == moved_pin, alignment_error, 0))"}
      - {otherwise: forces_to_lift(-inner_pins.vertical_sag)}
  inner_pins.horizontal:
    symbol: X_z
    unit: N
    about: Horizontal reaction of an inner bearing
    is: if(state == 'misaligned', 0, forces_to_lift(-inner_pins.horizontal_sag))

  # On all the bearings
  bearings.vertical:
    symbol: R_y
    unit: N
    about: Vertical reaction
    is: bearings.resting_vertical + from_inner_pins(inner_pins.vertical)
  bearings.horizontal:
    symbol: R_z
    unit: N
    about: Horizontal reaction
    is: bearings.resting_horizontal + from_inner_pins(inner_pins.horizontal)
  bearings.misalignment_load:
    symbol: R_e
    unit: N
    about: Radial load from the alignment error
    is: misalignment(abs(bearings.vertical))
  bearings.reaction:
    symbol: R
    unit: N
    about: Radial load
    is: hypot(bearings.vertical, bearings.horizontal) + bearings.misalignment_load
  reaction_1:
    symbol: R_1
    unit: N
    about: Radial load on the first bearing. The bearings count in the order in which they are listed.
    is: in_row(bearings.reaction, 1)  # no mutate: the number of a row
  reaction_2:
    symbol: R_2
    unit: N
    about: Radial load on the second bearing
    is: in_row(bearings.reaction, 2)

disregards:
  - inputs: [alignment_error]
    when: not continuous
    because: Two bearings always lie on one line
