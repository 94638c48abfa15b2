# yaml-language-server: $schema=../schemas/specs/static/member.json
component: Actuator push rod
rules: static/member
inputs:
  material: AISI 1045 CD
  diameter: 25 mm
  bore: 17 mm
  effective_length: 900 mm
  required_safety: 2
cases:
  push: {axial_force: -14 kN}
  pull: {axial_force: 30 kN, torque: 120 N*m}
