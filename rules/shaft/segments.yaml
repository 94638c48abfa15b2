id: shaft/segments
title: The moment, torque and axial force along a shaft
part: true
include: [shaft/reactions]

rows:
  segments:
    about: Segments. The shaft is cut at every step, load and bearing. Each row holds the loads at its left end.
    settable: false
    sort_by: [start]
    columns:
      start: {symbol: x_0, unit: mm, about: Start of the segment}
      vertical_force: {symbol: F_y, unit: N, about: Vertical force, default: 0 N}
      horizontal_force: {symbol: F_z, unit: N, about: Horizontal force, default: 0 N}
      axial_force: {symbol: F_x, unit: N, about: Axial force, default: 0 N}
      vertical_couple: {symbol: C_y, unit: N*m, about: Couple in the vertical plane, default: 0 N*m}
      horizontal_couple: {symbol: C_z, unit: N*m, about: Couple in the horizontal plane, default: 0 N*m}
      added_torque: {symbol: \Delta T, unit: N*m, about: Applied torque, default: 0 N*m}
    table:
      - {for_each: steps, start: steps.start}
      - for_each: mounted
        start: mounted.at
        vertical_force: mounted.upward
        horizontal_force: mounted.horizontal
        axial_force: mounted.axial
        added_torque: mounted.torque
        copy: [vertical_couple, horizontal_couple]
      - for_each: bearings
        start: bearings.at
        vertical_force: bearings.vertical
        horizontal_force: bearings.horizontal
        axial_force: bearings.axial

functions:
  of_step:
    about: A value of the step that a segment lies on
    of: [value]
    is: max(if(on_step(segments.middle), value, 0))
  sum_before: {of: [value], is: "previous(running_sum(value), 0)"}
  at_place:
    about: A magnitude on the segment that contains `place`. Where two segments meet, it is the greater of the two.
    of: [size]
    is: max(if(segments.start <= place <= segments.end and segments.start < segments.end, size, 0))

formulas:
  segments.end: {symbol: x_e, unit: mm, about: End of the segment, is: "next(segments.start, shaft_length)"}
  segments.length: {symbol: l, unit: mm, about: Length, is: segments.end - segments.start}
  segments.middle: {symbol: x_m, unit: mm, about: Middle of the segment, is: (segments.start + segments.end) / 2}
  segments.weight: {symbol: w, unit: N/mm, about: Weight per unit length, is: of_step(steps.weight)}
  segments.torque: {symbol: T, unit: N*m, about: Torque, is: running_sum(segments.added_torque)}
  segments.compression: {symbol: F_c, unit: N, about: Axial compression, is: running_sum(segments.axial_force)}
  segments.vertical_shear:
    symbol: V_y
    unit: N
    about: Vertical shear force at the segment's start
    is: running_sum(segments.vertical_force) - sum_before(segments.weight * segments.length)
  segments.horizontal_shear:
    symbol: V_z
    unit: N
    about: Horizontal shear force
    is: running_sum(segments.horizontal_force)
  segments.vertical_moment:
    symbol: M_y
    unit: N*m
    about: Vertical bending moment at the segment's start
    is: >
      running_sum(segments.vertical_couple)
      + sum_before(segments.vertical_shear * segments.length - segments.weight * segments.length**2 / 2)
  segments.horizontal_moment:
    symbol: M_z
    unit: N*m
    about: Horizontal bending moment at the segment's start
    is: running_sum(segments.horizontal_couple) + sum_before(segments.horizontal_shear * segments.length)

  segments.distance: {symbol: u, unit: mm, about: Distance from the segment's start to x, is: place - segments.start}
  segments.moment:
    symbol: M_s
    unit: N*m
    about: Resultant bending moment at x on the segment
    is: >
      hypot(segments.vertical_moment + segments.vertical_shear * segments.distance
      - segments.weight * segments.distance**2 / 2,
      segments.horizontal_moment + segments.horizontal_shear * segments.distance)
  moment_there: {symbol: M_x, unit: N*m, about: Bending moment at x, is: at_place(segments.moment)}
  torque_there: {symbol: T_x, unit: N*m, about: Torque at x, is: at_place(abs(segments.torque))}
  axial_force_there:
    symbol: N_x
    unit: N
    about: Axial force at x
    is: at_place(abs(segments.compression))
