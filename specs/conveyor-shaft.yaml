# yaml-language-server: $schema=../schemas/specs/fatigue/member.json
component: Conveyor drive shaft, bearing shoulder
rules: fatigue/member
meta: {part: DS-114, revision: C}
inputs:
  material: AISI 1050 CD
  surface: machined
  diameter: 40 mm
  shoulder_diameter: 48 mm
  notch_radius: 3 mm
  bending_moment: 320 N*m
  reliability: 99 %
cases:
  running: {torque: 180 N*m}
  start-up: {torque_max: 540 N*m, torque_min: 0 N*m, required_life: 20000}
