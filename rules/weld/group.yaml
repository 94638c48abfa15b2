id: weld/group
title: A group of welds treated as lines, and its maximum force per unit length
about: Segments must not overlap. Segments that continue each other in a straight line form one run.
part: true
include: [weld/overlaps, report/references]
not_covered:
  - Distortion, residual stress, lamellar tearing and the quality of the welding.
  - Bending of the joined parts. They are taken as rigid, and all the welds as having the same size.

inputs:
  pattern:
    about: >
      Weld pattern. A standard layout that starts at the origin, with `width` along x and `depth` along y.
    kind: property
    choices: [line, two-vertical, two-horizontal, angle, channel, u, box, circle]
    excludes: [segments]
    hint: Name a pattern, such as `box` with its `width` and `depth`; or list the `segments`.
  width:
    symbol: b
    unit: mm
    about: Width of the pattern along x
    kind: property
    plausible: [0.01 mm, 1000 m]
    above: 0 mm
  depth:
    symbol: d
    unit: mm
    about: Depth of the pattern along y
    kind: property
    plausible: [0.01 mm, 1000 m]
    above: 0 mm
  diameter:
    symbol: d_c
    unit: mm
    about: Diameter of a circular weld. Its centre is at the origin.
    kind: property
    plausible: [0.01 mm, 1000 m]
    above: 0 mm
    optional: true
  force_x: {symbol: F_x, unit: N, about: Force along x, kind: load, default: 0 N}
  force_y: {symbol: F_y, unit: N, about: Force along y, kind: load, default: 0 N}
  force_z: {symbol: F_z, unit: N, about: Force out of the plane of the welds, kind: load, default: 0 N}
  load_x:
    symbol: x_F
    unit: mm
    about: Position of the force along x
    kind: property
    plausible: [-1000 m, 1000 m]
    default: centroid_x
  load_y:
    symbol: y_F
    unit: mm
    about: Position of the force along y
    kind: property
    plausible: [-1000 m, 1000 m]
    default: centroid_y
  load_z:
    symbol: z_F
    unit: mm
    about: Distance of the force from the plane of the welds
    kind: property
    plausible: [-1000 m, 1000 m]
    default: 0 mm
  moment_x: {symbol: M_x, unit: N*m, about: Moment about x, kind: load, default: 0 N*m}
  moment_y: {symbol: M_y, unit: N*m, about: Moment about y, kind: load, default: 0 N*m}
  moment_z: {symbol: M_z, unit: N*m, about: Moment in the plane of the welds, kind: load, default: 0 N*m}

rows:
  segments:
    about: Weld segments. Straight welds in the x-y plane.
    kind: feature
    optional: true
    source: The patterns are those of Shigley 9e, Tables 9-1 and 9-2
    columns:
      x1: {symbol: x_1, unit: mm, about: Start along x}
      y1: {symbol: y_1, unit: mm, about: Start along y}
      x2: {symbol: x_2, unit: mm, about: End along x}
      y2: {symbol: y_2, unit: mm, about: End along y}
    table:
      - {when: "pattern in ['line', 'two-vertical', 'angle', 'channel', 'u', 'box']", x1: 0, y1: 0, x2: 0, y2: depth}
      - {when: "pattern in ['two-vertical', 'u', 'box']", x1: width, y1: 0, x2: width, y2: depth}
      - {when: "pattern in ['two-horizontal', 'angle', 'channel', 'u', 'box']", x1: 0, y1: 0, x2: width, y2: 0}
      - {when: "pattern in ['two-horizontal', 'channel', 'box']", x1: 0, y1: depth, x2: width, y2: depth}

variables:
  circle_angle: {symbol: \phi, unit: deg, about: Angle around a circular weld}

functions:
  product_moment:
    about: >
      The integral of u·v along the segments, from the values of u and v at each midpoint and their changes
      from end to end
    of: [u, v, du, dv]
    is: sum(segments.length * (u * v + du * dv / 12))
  # The force per length at a point of the weld.
  along_x: {of: [y], is: force_x / weld_length - total_moment_z * (y - centroid_y) / unit_polar_moment}
  along_y: {of: [x], is: force_y / weld_length + total_moment_z * (x - centroid_x) / unit_polar_moment}
  along_z:
    of: [x, y]
    is: force_z / weld_length + bending_gradient_x * (x - centroid_x) + bending_gradient_y * (y - centroid_y)
  line_force: {of: [x, y], is: "hypot(along_x(y), along_y(x), along_z(x, y))"}
  circle_x: {of: [angle], is: diameter / 2 * cos(angle)}
  circle_y: {of: [angle], is: diameter / 2 * sin(angle)}
  drawn_arrow: {of: [force], is: arrow_length * force / peak_line_force}
  at_critical_end:
    of: [start, end]
    is: >
      at_max(if(segments.start_force >= segments.end_force, start, end),
      max(segments.start_force, segments.end_force))

formulas:
  circular: {about: Circular weld, is: given(pattern) and pattern == 'circle'}
  segments.dx: {symbol: \Delta x, unit: mm, about: Extent along x, is: segments.x2 - segments.x1}
  segments.dy: {symbol: \Delta y, unit: mm, about: Extent along y, is: segments.y2 - segments.y1}
  segments.length: {symbol: l, unit: mm, about: Length, is: "hypot(segments.dx, segments.dy)"}
  weld_length:
    symbol: L
    unit: mm
    about: Total weld length
    cases:
      - {when: circular, is: pi * diameter}
      - {otherwise: sum(segments.length)}
  centroid_x:
    symbol: \bar{x}
    unit: mm
    about: Centroid along x
    is: if(circular, 0, sum(segments.length * (segments.x1 + segments.x2) / 2) / weld_length)
  centroid_y:
    symbol: \bar{y}
    unit: mm
    about: Centroid along y
    is: if(circular, 0, sum(segments.length * (segments.y1 + segments.y2) / 2) / weld_length)
  segments.x:
    symbol: x_m
    unit: mm
    about: Midpoint along x. It is measured from the centroid.
    is: (segments.x1 + segments.x2) / 2 - centroid_x
  segments.y:
    symbol: y_m
    unit: mm
    about: Midpoint along y. It is measured from the centroid.
    is: (segments.y1 + segments.y2) / 2 - centroid_y
  unit_moment_x:
    symbol: I_x
    unit: mm^3
    about: Unit second moment about x. The welds are treated as lines.
    cases:
      - {when: circular, is: pi * diameter**3 / 8}
      - {otherwise: "product_moment(segments.y, segments.y, segments.dy, segments.dy)"}
    source: Shigley 9e, chapter 9
  unit_moment_y:
    symbol: I_y
    unit: mm^3
    about: Unit second moment about y. The welds are treated as lines.
    is: if(circular, unit_moment_x, product_moment(segments.x, segments.x, segments.dx, segments.dx))
    source: Shigley 9e, chapter 9
  unit_product_moment:
    symbol: I_{xy}
    unit: mm^3
    about: Unit product moment. The welds are treated as lines.
    is: if(circular, 0, product_moment(segments.x, segments.y, segments.dx, segments.dy))
  unit_polar_moment:
    symbol: J
    unit: mm^3
    about: Unit polar moment. The welds are treated as lines.
    is: unit_moment_x + unit_moment_y
    source: Shigley 9e, chapter 9

  total_moment_x:
    symbol: M_{Gx}
    unit: N*m
    about: Moment about x at the centroid
    is: moment_x + (load_y - centroid_y) * force_z - load_z * force_y
  total_moment_y:
    symbol: M_{Gy}
    unit: N*m
    about: Moment about y at the centroid
    is: moment_y + load_z * force_x - (load_x - centroid_x) * force_z
  total_moment_z:
    symbol: M_{Gz}
    unit: N*m
    about: Moment about z at the centroid
    is: moment_z + (load_x - centroid_x) * force_y - (load_y - centroid_y) * force_x
  in_plane:
    about: In-plane load. True if nothing pulls or bends the welds out of their plane.
    is: force_z == 0 and total_moment_x == 0 and total_moment_y == 0

  moment_determinant:
    symbol: \Delta_I
    unit: mm^6
    about: Determinant of the second moments
    is: unit_moment_x * unit_moment_y - unit_product_moment**2
  collinear:
    about: All welds on one line
    is: moment_determinant <= 1e-12 * unit_polar_moment**2  # no mutate: it only allows for rounding errors
  bending_gradient_x:
    symbol: p
    unit: MPa
    about: Bending gradient along x. The rate at which the out-of-plane force per unit length changes along x.
    cases:
      - when: collinear
        is: (unit_product_moment * total_moment_x - unit_moment_y * total_moment_y) / unit_polar_moment**2
      - otherwise: -(unit_moment_x * total_moment_y + unit_product_moment * total_moment_x) / moment_determinant
    source: Unsymmetric bending
  bending_gradient_y:
    symbol: q
    unit: MPa
    about: Bending gradient along y. The rate at which the out-of-plane force per unit length changes along y.
    cases:
      - when: collinear
        is: (unit_moment_x * total_moment_x - unit_product_moment * total_moment_y) / unit_polar_moment**2
      - otherwise: (unit_moment_y * total_moment_x + unit_product_moment * total_moment_y) / moment_determinant
    source: Unsymmetric bending
  unresisted_moment:
    symbol: M_u
    unit: N*m
    about: Moment about the weld line. Welds that all lie on one line cannot carry it.
    when: collinear
    let:
      x: total_moment_x - unit_product_moment * bending_gradient_x - unit_moment_x * bending_gradient_y
      y: total_moment_y + unit_moment_y * bending_gradient_x + unit_product_moment * bending_gradient_y
    is: hypot(x, y)
  hinges:
    about: >
      Welds act as a hinge. True if they lie on one line, and the moment about that line is more than a
      rounding error.
    let:
      scale: hypot(total_moment_x, total_moment_y, total_moment_z, hypot(force_x, force_y, force_z) * weld_length)
    is: collinear and unresisted_moment > 1e-9 * scale  # no mutate: it only allows for rounding errors

  segments.start_force:
    symbol: f_1
    unit: N/mm
    about: Force per length at the start
    is: line_force(segments.x1, segments.y1)
  segments.end_force:
    symbol: f_2
    unit: N/mm
    about: Force per length at the end
    is: line_force(segments.x2, segments.y2)
  critical_angle:
    symbol: \phi_c
    unit: deg
    about: Angle of the critical point. The force per unit length is highest at this point of the circle.
    when: circular
    is: argmax(line_force(circle_x(circle_angle), circle_y(circle_angle)), circle_angle, 0, 360 deg)
  critical_x:
    symbol: x_c
    unit: mm
    about: Critical point along x
    is: if(circular, circle_x(critical_angle), at_critical_end(segments.x1, segments.x2))
  critical_y:
    symbol: y_c
    unit: mm
    about: Critical point along y
    is: if(circular, circle_y(critical_angle), at_critical_end(segments.y1, segments.y2))
  line_force_x:
    symbol: f_x
    unit: N/mm
    about: Force per length along x. It is taken at the critical point.
    is: along_x(critical_y)
  line_force_y:
    symbol: f_y
    unit: N/mm
    about: Force per length along y. It is taken at the critical point.
    is: along_y(critical_x)
  line_force_z:
    symbol: f_z
    unit: N/mm
    about: Force per length out of the plane. It is taken at the critical point.
    is: along_z(critical_x, critical_y)
  peak_line_force:
    symbol: f
    unit: N/mm
    about: Maximum force per length
    cases:
      - {when: hinges, is: inf}
      - {otherwise: "hypot(line_force_x, line_force_y, line_force_z)"}
    source: Shigley 9e, chapter 9

  arrow_length: {unit: mm, is: 0.5 * sqrt(unit_polar_moment / weld_length), drawing: true}
  drawn_left: {unit: mm, drawing: true, is: "if(circular, -diameter / 2, min(min(segments.x1, segments.x2)))"}
  drawn_right: {unit: mm, drawing: true, is: "if(circular, diameter / 2, max(max(segments.x1, segments.x2)))"}
  drawn_bottom: {unit: mm, drawing: true, is: "if(circular, -diameter / 2, min(min(segments.y1, segments.y2)))"}
  drawn_top: {unit: mm, drawing: true, is: "if(circular, diameter / 2, max(max(segments.y1, segments.y2)))"}

constraints:
  - when: given(segments)
    require: segments.x1 != segments.x2 or segments.y1 != segments.y2
    message: the segment has zero length
    mend: Give it two different ends, or remove it.

notes:
  - when: hinges
    message: >
      The welds lie on one line, and cannot carry the moment of {unresisted_moment} about it. Add a weld away
      from that line.
  - when: not hinges
    message: The force per length peaks at {peak_line_force}, at x = {critical_x}, y = {critical_y}.

diagrams:
  group:
    title: The welds, their loads and the force per length in their plane; x is to the right and y upwards
    drawing: true
    layers:
      - {line: "", style: strong, through: [[segments.x1, segments.y1], [segments.x2, segments.y2]]}
      - {curve: "", style: strong, when: circular, vary: circle_angle, from: 0, to: 360 deg, x: circle_x(circle_angle), y: circle_y(circle_angle)}
      - {line: "", style: centre, through: [[centroid_x, centroid_y], [load_x, load_y]]}
      - {dimension: "", side: below, through: [[drawn_left, drawn_bottom], [drawn_right, drawn_bottom]]}
      - {dimension: "", side: right, through: [[drawn_right, drawn_bottom], [drawn_right, drawn_top]]}
      - {dimension: "", side: above, through: [[load_x, load_y], [centroid_x, centroid_y]]}
      - {dimension: "", side: left, through: [[load_x, load_y], [centroid_x, centroid_y]]}
      - {force: "F_x = {force_x}", x: load_x, y: load_y, direction: [force_x, 0]}
      - {force: "F_y = {force_y}", x: load_x, y: load_y, direction: [0, force_y]}
      - {moment: "M_z = {moment_z}", x: centroid_x, y: centroid_y, size: moment_z}
      - {torque: "M_x = {moment_x}", x: centroid_x, y: centroid_y, size: moment_x}
      - {label: "M_y = {moment_y}", when: moment_y != 0, x: centroid_x, y: centroid_y}
      - {label: "F_z = {force_z}, out of the plane", when: force_z != 0, x: load_x, y: load_y}
      - {label: "loads act {load_z} out of the plane", when: load_z != 0, x: load_x, y: load_y}
      - arrow: ""
        through:
          - [segments.x1, segments.y1]
          - [segments.x1 + drawn_arrow(along_x(segments.y1)), segments.y1 + drawn_arrow(along_y(segments.x1))]
      - arrow: ""
        through:
          - [segments.x2, segments.y2]
          - [segments.x2 + drawn_arrow(along_x(segments.y2)), segments.y2 + drawn_arrow(along_y(segments.x2))]
      - arrow: ""
        when: circular
        through:
          - [critical_x, critical_y]
          - [critical_x + drawn_arrow(line_force_x), critical_y + drawn_arrow(line_force_y)]
      - {point: centroid, x: centroid_x, y: centroid_y}
      - {point: "peak {peak_line_force}", x: critical_x, y: critical_y}

laws:
  exceptions:
    - law: one-load
      inputs: [force_x, force_y, force_z, moment_x, moment_y, moment_z]
      when: >
        abs(sign(force_x)) + abs(sign(force_y)) + abs(sign(force_z))
        + abs(sign(moment_x)) + abs(sign(moment_y)) + abs(sign(moment_z)) > 1
      because: The loads add as vectors, so one can oppose another at the critical point
    - law: negligible-load
      inputs: [force_x, force_y, force_z, moment_x, moment_y]
      when: hinges
      because: Welds on one line act as a hinge, and carry no moment about that line, however small
  rewordings:
    - {name: the segments in another order, shuffle: [segments]}
    - {name: the pattern as a list of segments, when: not circular, list: segments, remove: [pattern, width, depth]}
    - name: x and y swapped
      when: given(pattern) and pattern in ['box', 'angle', 'circle']
      with:
        {width: depth, depth: width, load_x: load_y, load_y: load_x, force_x: force_y, force_y: force_x,
         moment_x: -moment_y, moment_y: -moment_x, moment_z: -moment_z}
    - name: each segment from its other end
      when: given(segments)
      with: {segments.x1: segments.x2, segments.x2: segments.x1, segments.y1: segments.y2, segments.y2: segments.y1}
    - name: mirrored left to right
      when: given(segments)
      with:
        {segments.x1: -segments.x1, segments.x2: -segments.x2, load_x: -load_x, force_x: -force_x,
         moment_y: -moment_y, moment_z: -moment_z}
    - name: turned by 30 degrees
      when: given(segments)
      with:
        segments.x1: segments.x1 * cos(30 deg) - segments.y1 * sin(30 deg)
        segments.y1: segments.x1 * sin(30 deg) + segments.y1 * cos(30 deg)
        segments.x2: segments.x2 * cos(30 deg) - segments.y2 * sin(30 deg)
        segments.y2: segments.x2 * sin(30 deg) + segments.y2 * cos(30 deg)
        load_x: load_x * cos(30 deg) - load_y * sin(30 deg)
        load_y: load_x * sin(30 deg) + load_y * cos(30 deg)
        force_x: force_x * cos(30 deg) - force_y * sin(30 deg)
        force_y: force_x * sin(30 deg) + force_y * cos(30 deg)
        moment_x: moment_x * cos(30 deg) - moment_y * sin(30 deg)
        moment_y: moment_x * sin(30 deg) + moment_y * cos(30 deg)

report:
  results: [weld_length, peak_line_force]
  inputs:
    Geometry: [pattern, end_loaded]
    Loads: [load_x, load_y, load_z]
  headings:
    Weld group:
      [pattern, width, depth, diameter, segments, weld_length, centroid_x, centroid_y, unit_moment_x, unit_moment_y,
       unit_product_moment, unit_polar_moment]
    Loads at the centroid:
      [force_x, force_y, force_z, load_x, load_y, load_z, moment_x, moment_y, moment_z, total_moment_x,
       total_moment_y, total_moment_z]
    Force per length: [critical_x, critical_y, line_force_x, line_force_y, line_force_z, peak_line_force]
  kept: [critical_x, critical_y, segments.start_force, segments.end_force]
  helpers: [circular, collinear, in_plane, hinges, segments.dx, segments.dy]
