id: bolt/group
title: A group of bolts, and the forces on each by the elastic method
part: true
include: [bolt/threads, bolt/ply, bolt/group-tension, bolt/group-drawing]
not_covered:
  - Packings, slots, holes beyond oversize, countersunk heads and cut threads.
  - Fatigue.

inputs:
  count_x: &count
    symbol: n_x
    about: Number of bolts along x. The bolts form a grid that is centred on the origin.
    kind: property
    default: 1
    whole: true
    at_least: 1
    at_most: 100
  count_y: {<<: *count, symbol: n_y, about: Number of bolts along y}
  pitch_x: &pitch
    symbol: p_x
    unit: mm
    about: Pitch along x. The distance between neighbouring bolts.
    kind: feature
    plausible: [1 mm, 100 m]
    if_unused: Give `count_x`, the number of bolts along x.
    above: 0 mm
  pitch_y:
    <<: *pitch
    symbol: p_y
    about: Pitch along y. The distance between neighbouring bolts.
    if_unused: Give `count_y`, the number of bolts along y.
  edge_x: &edge
    symbol: e_x
    unit: mm
    about: Edge distance along x. It is measured from the centres of the outer bolts to the edge of the ply.
    kind: property
    plausible: [1 mm, 100 m]
    above: 0 mm
  edge_y:
    <<: *edge
    symbol: e_y
    about: Edge distance along y. It is measured from the centres of the outer bolts to the edge of the ply.
  shear_planes:
    symbol: n_s
    about: Number of shear planes per bolt
    kind: property
    plausible: [1, 20]
    default: 1
    whole: true
    at_least: 1
  threads_in_shear: {about: Thread in a shear plane, kind: property, default: true}
  slip_factor:
    symbol: \mu
    about: >
      Slip factor. The coefficient of friction between the plies. If it is given, the bolts are preloaded and
      the joint must not slip.
    kind: data
    plausible: [0.05, 0.8]
    above: 0
    optional: true
  force_x: {symbol: F_x, unit: N, about: Force along x, kind: load, default: 0 N}
  force_y: {symbol: F_y, unit: N, about: Force along y, kind: load, default: 0 N}
  force_z:
    {symbol: F_z, unit: N, about: Force along the bolts. Tension is positive., kind: load, default: 0 N}
  load_x: &place
    symbol: x_F
    unit: mm
    about: Position of the force along x
    kind: property
    plausible: [-1000 m, 1000 m]
    default: centroid_x
  load_y: {<<: *place, symbol: y_F, about: Position of the force along y, default: centroid_y}
  load_z: {<<: *place, symbol: z_F, about: Distance of the force from the shear plane, default: 0 mm}
  moment_x: {symbol: M_x, unit: N*m, about: Moment about x, kind: load, default: 0 N*m}
  moment_y: {symbol: M_y, unit: N*m, about: Moment about y, kind: load, default: 0 N*m}
  moment_z: {symbol: M_z, unit: N*m, about: Moment in the plane of the plies, kind: load, default: 0 N*m}

rows:
  bolts:
    about: Bolt positions. The centre of each bolt, in place of a grid.
    kind: feature
    optional: true
    excludes: [count_x, count_y, pitch_x, pitch_y]
    columns:
      x: {symbol: x, unit: mm, about: Position along x, kind: property, plausible: [-1000 m, 1000 m]}
      y: {symbol: y, unit: mm, about: Position along y, kind: property, plausible: [-1000 m, 1000 m]}
    table:
      - for_each: bolt_number
        up_to: count_x * count_y
        x: in_grid(bolt_number - 1 - grid_line * count_x, count_x, pitch_x)
        y: in_grid(grid_line, count_y, pitch_y)

variables:
  bolt_number: {symbol: i, about: Number of a bolt in the grid}

functions:
  in_grid:
    about: >
      The position of a bolt in a line of bolts that is centred on the origin. The first bolt is number 0.
    of: [number, bolts_in_line, distance]
    is: if(bolts_in_line == 1, 0, (number - (bolts_in_line - 1) / 2) * distance)
  spacing_of:
    about: The distance between bolts along one direction. It is infinite where they all stand side by side.
    of: [bolts_in_line, distance, span]
    cases:
      - {when: given(bolts), is: "if(span > 1e-6 * diameter, min(bolts.nearest), inf)"}  # no mutate: rounding
      - {otherwise: "if(bolts_in_line == 1, inf, distance)"}
  extent: {about: The distance between the outermost bolts, of: [position], is: max(position) - min(position)}
  counts_beside:
    about: True if a force is more than 0.1 % of another. The limit is this project's own choice.
    of: [force, other]
    is: abs(force) > 0.001 * abs(other)
  lies_along:
    about: True if the force in the plane is parallel to an axis. A negligible part does not count.
    of: [along, across]
    is: counts_beside(along, hypot(force_z, tilt_tension)) and not counts_beside(across, along)
  share_of: {of: [force, resistance], is: "if(force == 0, 0, force / resistance)"}
  coincident: {of: [x, y], is: x == this(bolts.x) and y == this(bolts.y)}
  matters:
    about: True if a moment is larger than a rounding error
    of: [moment]
    is: abs(moment) > 1e-6 * hypot(force_x, force_y, force_z) * diameter  # no mutate: rounding

formulas:
  grid_line:
    symbol: j
    about: Grid line of the bolt. The first line is number 0.
    is: floor((bolt_number - 1) / count_x)
  bolt_count: {symbol: n, about: Number of bolts, is: count(bolts)}
  centroid_x: {symbol: "\\bar{x}", unit: mm, about: Centroid along x, is: "if(given(bolts), mean(bolts.x), 0)"}
  centroid_y: {symbol: "\\bar{y}", unit: mm, about: Centroid along y, is: "if(given(bolts), mean(bolts.y), 0)"}
  polar_moment:
    symbol: J
    unit: mm^2
    about: Polar moment of the bolt group. The sum of the squares of the bolts' distances from the centroid.
    is: sum((bolts.x - centroid_x)**2 + (bolts.y - centroid_y)**2)
  span_x: {symbol: l_x, unit: mm, about: Distance between the outermost bolts along x, is: extent(bolts.x)}
  span_y: {symbol: l_y, unit: mm, about: Distance between the outermost bolts along y, is: extent(bolts.y)}
  bolts.nearest:
    symbol: s
    unit: mm
    about: Distance to the nearest bolt
    when: given(bolts)
    is: min(if(coincident(bolts.x, bolts.y), inf, hypot(bolts.x - this(bolts.x), bolts.y - this(bolts.y))))
  bolts.at_its_place:
    about: Number of bolts at the same position
    when: given(bolts)
    is: sum(if(coincident(bolts.x, bolts.y), 1, 0))
  spacing_x: {symbol: s_x, unit: mm, about: Effective pitch along x, is: "spacing_of(count_x, pitch_x, span_x)"}
  spacing_y: {symbol: s_y, unit: mm, about: Effective pitch along y, is: "spacing_of(count_y, pitch_y, span_y)"}
  least_edge: {symbol: e, unit: mm, about: Smaller edge distance, is: "min(edge_x, edge_y)"}

  total_moment_z:
    symbol: M_{Gz}
    unit: N*m
    about: Moment about z at the centroid
    is: moment_z + (load_x - centroid_x) * force_y - (load_y - centroid_y) * force_x
  plane_force: {symbol: F, unit: N, about: Force in the plane, is: "hypot(force_x, force_y)"}
  twisted: {about: In-plane moment acts, is: matters(total_moment_z)}
  pivots:
    about: Single bolt under a moment. One bolt alone cannot resist a moment.
    is: twisted and bolt_count == 1
  moment_share:
    symbol: m
    unit: N/mm
    about: >
      Bolt force per unit radius. The force on a bolt from the moment, divided by its distance from the
      centroid.
    is: if(twisted and not pivots, total_moment_z / polar_moment, 0)
  bolts.force_x:
    symbol: f_x
    unit: N
    about: Force along x
    is: force_x / bolt_count - moment_share * (bolts.y - centroid_y)
    source: Elastic method
  bolts.force_y:
    symbol: f_y
    unit: N
    about: Force along y
    is: force_y / bolt_count + moment_share * (bolts.x - centroid_x)
    source: Elastic method
  elastic_shear:
    symbol: F_{v,el}
    unit: N
    about: Maximum shear on a bolt, by the elastic method
    cases:
      - {when: pivots, is: inf}
      - {otherwise: "max(hypot(bolts.force_x, bolts.force_y))"}
    source: Elastic method
  bolt_shear: {symbol: F_v, unit: N, about: Maximum shear on a bolt, is: elastic_shear}
  joint_length:
    symbol: L_j
    unit: mm
    about: Joint length. The distance between the outermost bolts, along the force.
    cases:
      - when: plane_force == 0 or plane_force / bolt_count < elastic_shear / 10
        is: 0
        source: This project's own choice; a group that mainly resists a moment is not a long joint
      - {when: "not counts_beside(force_y, force_x)", is: span_x}
      - {when: "not counts_beside(force_x, force_y)", is: span_y}
      - otherwise: extent(bolts.x * force_x + bolts.y * force_y) / plane_force

constraints:
  - when: given(bolts)
    require: bolts.at_its_place == 1
    message: another bolt stands at the same place
    mend: Give each bolt once.

notes:
  - when: pivots
    message: A single bolt cannot carry the moment of {total_moment_z} about its own axis. Add a bolt.

disregards:
  - inputs: [pitch_x]
    when: given(count_x) and count_x == 1
    because: There is one bolt along x
  - inputs: [pitch_y]
    when: given(count_y) and count_y == 1
    because: There is one bolt along y
  - inputs: [slip_factor]
    when: bolt_shear == 0
    because: The bolts carry no shear, so the joint cannot slip

report:
  results: [bolt_shear, bolt_tension]
  inputs:
    Geometry: [threads_in_shear]
    Loads: [load_x, load_y, load_z, prying_force]
  headings:
    Forces on the bolts: [bolt_shear, bolt_tension]
  result_only: [bolts.x, bolts.y]

laws:
  rewordings:
    - {name: bolts in another order, shuffle: [bolts]}
    - name: mirrored left to right
      with: {bolts.x: -bolts.x, load_x: -load_x, force_x: -force_x, moment_y: -moment_y, moment_z: -moment_z}
    - name: turned by 45 degrees
      # The edge distances belong to the axes, so the checks that use them may differ.
      checks: [shear, tension, slip]
      when: given(bolts) and not given(plate_width)
      with:
        bolts.x: (bolts.x - bolts.y) / sqrt(2)
        bolts.y: (bolts.x + bolts.y) / sqrt(2)
        load_x: (load_x - load_y) / sqrt(2)
        load_y: (load_x + load_y) / sqrt(2)
        force_x: (force_x - force_y) / sqrt(2)
        force_y: (force_x + force_y) / sqrt(2)
        moment_x: (moment_x - moment_y) / sqrt(2)
        moment_y: (moment_x + moment_y) / sqrt(2)
  exceptions:
    - law: one-load
      inputs: [force_x, force_y, moment_z]
      when: twisted
      because: Two loads can oppose each other at the worst bolt
    - law: negligible-load
      inputs: [force_x, force_y, moment_z]
      when: pivots
      because: A single bolt cannot resist any moment about its own axis
    - law: assumption
      inputs: [count_x, count_y]
      when: (given(pitch_x) and not given(count_x)) or (given(pitch_y) and not given(count_y))
      because: A pitch with no count may be a mistake, so the spec must say that there is one bolt
