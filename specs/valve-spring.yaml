# yaml-language-server: $schema=../schemas/specs/spring/compression.json
component: Inlet valve spring
rules: spring/compression
meta: {part: VS-31, revision: D}
inputs:
  wire: chrome-silicon
  wire_diameter: 4 ± 0.02 mm
  mean_diameter: 28 ± 0.2 mm
  total_coils: 8
  ends: squared-ground
  support: fixed-fixed
  free_length: 62 mm
  force_min: 220 N
  force_max: 480 N
  peened: true
  set_removed: true
  operating_frequency: 1100 rpm   # the speed of the camshaft
  hole_diameter: 34 mm
