# The including file defines `segments`, with `dx`, `dy` and `length`.
id: weld/overlaps
title: Segments of weld that lie on one line
part: true

# The functions measure each segment relative to "this segment", the row that is being computed.
functions:
  distance_along:
    about: The distance of a point along this segment, from its midpoint towards its end
    of: [x, y]
    is: >
      ((x - this(segments.x1)) * this(segments.dx) + (y - this(segments.y1)) * this(segments.dy))
      / this(segments.length) - this(segments.length) / 2
  on_the_line:
    about: >
      True if a point lies on this segment's line, within a rounding error. The allowance grows with the
      distance beyond the segment's ends.
    of: [x, y]
    let:
      beyond: max(0, abs(distance_along(x, y)) - this(segments.length) / 2)
      across: >
        ((y - this(segments.y1)) * this(segments.dx) - (x - this(segments.x1)) * this(segments.dy))
        / this(segments.length)
    is: abs(across) < rounding_distance + beyond / 500
  length_between:
    about: The length of another segment that lies on this segment's line, between two distances along it
    of: [low, high]
    let:
      start: distance_along(segments.x1, segments.y1)
      end: distance_along(segments.x2, segments.y2)
    cases:
      - when: on_the_line(segments.x1, segments.y1) and on_the_line(segments.x2, segments.y2)
        is: max(0, min(high, max(start, end)) - max(low, min(start, end)))
      - otherwise: 0

formulas:
  rounding_distance:
    symbol: \epsilon
    unit: mm
    about: Rounding allowance. Two points that are closer than this count as one.
    when: given(segments)
    is: 0.1 mm
    source: This project's own limit
  segments.overlap:
    symbol: l_o
    unit: mm
    about: Overlap with other segments
    when: given(segments)
    is: sum(length_between(-this(segments.length) / 2, this(segments.length) / 2)) - segments.length

constraints:
  - when: given(segments)
    require: segments.overlap <= 2 * rounding_distance
    message: the segment overlaps another by {segments.overlap}, so that length of weld would count twice
    mend: List each weld once. For fillets on both sides of a plate, separate them by the plate's thickness.
