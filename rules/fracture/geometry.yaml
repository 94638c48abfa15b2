id: fracture/geometry
title: The shape of a crack, its geometry factor, and the range in which that factor holds
part: true
include: [fracture/stresses, fracture/newman-raju]
not_covered:
  - Sliding and tearing modes, residual stress, and cracks that interact.
  - >
    The fall of a bending stress with depth, except at an edge crack. Any other crack is taken to see the full
    bending stress, which is safe.
  - >
    An embedded crack that is not in the middle of the wall, a load on a pin in the hole, and pressure on the
    crack faces.
  - Bulging of a vessel at a crack that goes only part of the way through.

inputs:
  geometry:
    about: >
      Crack geometry. `hole` is one through crack at a hole, and `hole-surface` is an elliptical flaw in the
      wall of a bore.
    kind: property
    choices: [through, edge, embedded, surface, corner, hole-surface, hole]
  crack_size:
    symbol: a
    unit: mm
    about: Crack size. Half the length of an internal crack, or the depth of a crack that starts at a surface.
    kind: property
    plausible: [1 nm, inf]
    above: 0 mm
  width:
    symbol: W
    unit: mm
    about: Width of the part. If it is left out, the part is taken as much wider than the crack.
    kind: feature
    plausible: [0.01 mm, 1000 m]
    above: 0 mm
    optional: true
  thickness:
    symbol: t
    unit: mm
    about: Thickness of the part or wall
    kind: property
    plausible: [0.01 mm, 10 m]
    above: 0 mm
    optional: true
  aspect_ratio:
    symbol: a/c
    about: Aspect ratio. The depth of an elliptical crack divided by half its length.
    kind: property
    plausible: [0.0001, 100]
    above: 0
    optional: true
  solution:
    about: >
      Solution for the geometry factor. It applies to an embedded, surface or corner crack. With a
      `thickness`, `handbook` takes the greater of the handbook's factor and Newman and Raju's. `newman-raju`
      takes only theirs.
    kind: option
    choices: [handbook, newman-raju]
    default: handbook
  hole_diameter:
    symbol: d_h
    unit: mm
    about: Diameter of the hole
    kind: feature
    plausible: [0.01 mm, 10 m]
    if_unused: "Write `geometry: hole` or `hole-surface`."
    above: 0 mm
    optional: true

functions:
  bowie_fit:
    about: The geometry factor of one crack at a hole, from a fit to Bowie's solution
    source: A fit to Bowie's solution
    of: [size]
    is: 0.6762 + 0.8734 / (0.3246 + size / (hole_diameter / 2))
  edge_fit:
    about: The geometry factor of an edge crack in tension
    of: [ratio]
    is: 1.12 - 0.231 * ratio + 10.55 * ratio**2 - 21.72 * ratio**3 + 30.39 * ratio**4

formulas:
  elliptical:
    about: Elliptical crack. True if the crack goes only part of the way through the thickness.
    is: geometry in ['embedded', 'surface', 'corner', 'hole-surface']
  deeper_than_long:
    about: Aspect ratio above 1. The crack is deeper than half its length.
    when: elliptical
    is: aspect_ratio > 1
  shape_factor:
    symbol: Q
    about: Shape factor of an elliptical crack
    when: elliptical
    cases:
      - {when: deeper_than_long, is: 1 + 1.464 * (1 / aspect_ratio) ** 1.65}
      - {otherwise: 1 + 1.464 * aspect_ratio ** 1.65}
    source: Hertzberg
  back_face_factor:
    symbol: s
    about: Back-face correction factor
    when: elliptical and geometry != 'embedded'
    is: if(given(thickness), sqrt(sec(pi * crack_size / (2 * thickness))), 1)
    source: Hertzberg
  width_factor:
    symbol: Y_w
    about: Finite-width correction factor
    when: geometry == 'through'
    is: if(given(width), sqrt(sec(pi * crack_size / width)), 1)
    source: Hertzberg
  crack_ratio:
    symbol: \alpha
    about: Relative crack size. The depth of an edge crack divided by the width.
    when: geometry == 'edge'
    is: if(given(width), crack_size / width, 0)
  tension_factor:
    symbol: Y_t
    about: Geometry factor of an edge crack in tension
    when: geometry == 'edge' and bent
    is: edge_fit(crack_ratio)
    source: Hertzberg
  bending_factor:
    symbol: Y_b
    about: Geometry factor of an edge crack in bending. The part is bent across its width.
    when: geometry == 'edge' and bent
    is: 1.122 - 1.40 * crack_ratio + 7.33 * crack_ratio**2 - 13.08 * crack_ratio**3 + 14.0 * crack_ratio**4
    source: Hertzberg
  hole_size:
    symbol: d_h
    unit: mm
    about: Hole diameter used. A flaw in a bore of unknown size gets the largest hole that the method covers.
    when: given(width) and geometry in ['hole', 'hole-surface']
    cases:
      - {when: geometry == 'hole' or given(hole_diameter), is: hole_diameter}
      - {otherwise: width / 3, source: This project's own choice}
  hole_width_factor:
    symbol: f_w
    about: Finite-width correction factor at a hole
    when: geometry in ['hole', 'hole-surface']
    cases:
      - when: not given(width)
        is: 1
      # The secant has its pole here, far beyond the valid range.
      - when: hole_size + 2 * crack_size >= width  # no mutate: the factor is not valid near it
        is: inf
      - otherwise: >
          sqrt(sec(pi * hole_size / (2 * width)) * sec(pi * (hole_size + crack_size) / (2 * (width - crack_size))))
    source: Newman's correction for one crack at a hole
  side_room:
    symbol: b
    unit: mm
    about: Distance from the crack centre to the side of the part
    when: elliptical and given(width)
    is: if(geometry == 'corner', width, width / 2)
  crack_room:
    symbol: a_{end}
    unit: mm
    about: Crack size at complete separation. At this size the crack cuts through the part.
    cases:
      - {when: given(width) and geometry == 'through', is: width / 2}
      - {when: given(width) and geometry == 'edge', is: width}
      - {when: given(width) and geometry == 'hole', is: width - hole_diameter}
      - {when: given(width), is: "min(depth_room, aspect_ratio * side_room)"}
      - {when: given(thickness) and given(geometry) and elliptical, is: depth_room}
      - {otherwise: inf}
  depth_room:
    symbol: t_c
    unit: mm
    about: Crack depth at breakthrough
    when: elliptical
    is: if(geometry == 'embedded', thickness / 2, thickness)
  largest_valid_depth:
    symbol: a_t
    unit: mm
    about: Largest valid crack depth. The geometry factor of an elliptical crack holds up to this depth.
    when: elliptical
    cases:
      - {when: newman_raju_applies and solution == 'newman-raju', is: 0.8 * depth_room}
      - {when: geometry == 'embedded', is: thickness / 4}
      - {when: aspect_ratio < 0.3, is: 0.2 * thickness}
      - {otherwise: 0.8 * thickness}
  largest_valid_crack:
    symbol: a_{lim}
    unit: mm
    about: Largest valid crack size. The geometry factor holds up to this size.
    cases:
      - when: given(geometry_factor) or crack_room == inf
        is: crack_room
      - when: geometry == 'through'
        is: 0.4 * width
      - when: geometry == 'edge'
        is: 0.6 * width
      - when: geometry == 'hole'
        is: width / 3 - hole_diameter
      - when: not given(width)
        is: largest_valid_depth
      - when: geometry == 'hole-surface' and given(hole_diameter)
        is: min(largest_valid_depth, aspect_ratio * side_room / 2, width / 3 - hole_diameter)
      - otherwise: min(largest_valid_depth, aspect_ratio * side_room / 2)
  handbook_factor:
    symbol: Y_h
    about: Handbook geometry factor. It is for an elliptical crack in a wide part.
    when: elliptical and not deeper_than_long
    cases:
      - {when: geometry == 'embedded', is: 1 / sqrt(shape_factor)}
      - {when: geometry == 'surface', is: 1.12 * back_face_factor / sqrt(shape_factor)}
      - {when: geometry == 'corner', is: 1.12**2 * back_face_factor / sqrt(shape_factor)}
      - {otherwise: 3 * 1.12 * back_face_factor / sqrt(shape_factor)}
    source: Hertzberg
  geometry_factor:
    symbol: Y
    about: >
      Geometry factor. If the spec gives it, it stays constant as the crack grows, and applies to a bending
      stress too.
    kind: option
    plausible: [0.1, 100]
    settable: true
    above: 0
    cases:
      - when: geometry == 'through' and given(pressure)
        is: width_factor * sqrt(1 + 1.61 * crack_size**2 / (vessel_diameter / 2 * thickness))
        source: Folias's bulging factor
      - when: geometry == 'through'
        is: width_factor
      - when: geometry == 'edge' and bent
        is: (tension_factor * stress_max + bending_factor * bending_stress_max) / gross_stress
      - when: geometry == 'edge' and given(width)
        is: edge_fit(crack_ratio)
      - when: geometry == 'edge'
        is: 1.12
      - when: newman_raju_applies and solution == 'newman-raju'
        is: newman_raju_factor
        source: Newman and Raju, NASA TM 85793
      - when: newman_raju_applies
        is: max(handbook_factor, newman_raju_factor)
        source: The greater of Hertzberg's, and Newman and Raju's (NASA TM 85793)
      - when: geometry == 'hole-surface'
        is: handbook_factor * hole_width_factor
      - when: elliptical
        is: handbook_factor
      - when: crack_size <= hole_diameter / 2  # no mutate: both cases agree near it
        is: bowie_fit(crack_size) * hole_width_factor
        source: A fit to Bowie's solution
      - otherwise: max(bowie_fit(crack_size), sqrt((crack_size + hole_diameter) / (2 * crack_size))) * hole_width_factor
        source: A fit to Bowie's solution, but no less than for a crack as long as hole and crack together
    valid: crack_size <= largest_valid_crack
    valid_for: since the crack is larger than this solution covers. Give `geometry_factor` from another one
    source: Hertzberg

constraints:
  - require: crack_size < crack_room
    message: >
      `crack_size` ({crack_size}) makes the crack longer than the part, which it cuts through at {crack_room}
    mend: Check it against `width`, `thickness` and `aspect_ratio`. For an internal crack, give half the length.
    concerns: [crack_size]
  - when: elliptical and not given(geometry_factor)
    require: not deeper_than_long or (newman_raju_applies and solution == 'newman-raju')
    message: "`aspect_ratio` ({aspect_ratio}) must be at most 1 for the handbook's geometry factor"
    mend: >
      `aspect_ratio` is the depth divided by half the length. For an embedded, surface or corner crack,
      `solution: newman-raju` allows up to 2.
    concerns: [aspect_ratio]

notes:
  # Below a tenth, taking the thickness as the width would raise the geometry factor by 6 % at most.
  - when: >
      geometry == 'edge' and given(thickness) and not given(any of width, geometry_factor)
      and 0.1 * thickness < crack_size < thickness
    message: >
      The part is taken as much wider than the edge crack is deep. If the crack grows into the wall of {thickness},
      give that size as `width`.
  - when: geometry == 'hole-surface' and given(width) and not given(hole_diameter)
    message: >
      The hole is taken as a third of the width, {hole_size}, which is the largest that the method covers. Give
      `hole_diameter` for the real one.

disregards:
  - inputs: [hole_diameter]
    when: geometry == 'hole-surface' and not given(width)
    because: >
      A flaw in a bore is given the full stress at the edge of a hole in a wide plate, for any size of hole

report:
  inputs:
    Geometry: [geometry, aspect_ratio]

laws:
  exceptions:
    - law: feature
      inputs: [width]
      when: geometry == 'edge' and bent
      because: In a part of finite width, the bending stress falls along an edge crack
    - law: feature
      inputs: [hole_diameter]
      when: geometry == 'hole-surface' and given(width)
      because: The flaw is in a bore either way, and a bore of unknown size is taken as the largest
  sizes:
    - {input: crack_size, worse: larger}
    - {input: hole_diameter, worse: larger, when: "geometry in ['hole', 'hole-surface']"}
