# yaml-language-server: $schema=../schemas/specs/spring/extension.json
component: Pedal return spring
rules: spring/extension
inputs:
  wire: music
  wire_diameter: 1.6 mm
  outer_diameter: 14 mm
  body_coils: 20
  bend_radius: 4 mm
  initial_tension: 13 N
  force_min: 25 N
  force_max: 55 N
