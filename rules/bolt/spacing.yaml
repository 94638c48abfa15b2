# The including file defines the least distances that its code allows.
id: bolt/spacing
title: The distance that governs the spacing of a bolt group
part: true
include: [bolt/group]

functions:
  tightest:
    about: Chooses one of three values, for the distance that is closest to its minimum or farthest below it
    of: [at_edge, along_x, along_y]
    is: >
      if(min_edge / least_edge >= max(min_pitch_x / spacing_x, min_pitch_y / spacing_y), at_edge,
      if(min_pitch_x / spacing_x >= min_pitch_y / spacing_y, along_x, along_y))

formulas:
  tightest_kind:
    about: Kind of the governing distance
    is: tightest('edge distance', 'pitch along x', 'pitch along y')
  tightest_distance: {unit: mm, about: Governing distance, is: "tightest(least_edge, spacing_x, spacing_y)"}
  min_tightest_distance:
    {unit: mm, about: Minimum for the governing distance, is: "tightest(min_edge, min_pitch_x, min_pitch_y)"}

report:
  helpers: [tightest_kind, tightest_distance, min_tightest_distance]
