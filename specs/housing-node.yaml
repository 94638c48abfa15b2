# yaml-language-server: $schema=../schemas/specs/static/stress.json
component: Pump housing, worst node
rules: static/stress
inputs:
  material: ASTM A48 class 40
  stress_x: 74 MPa
  stress_y: -112 MPa
  shear_xy: 38 MPa
  required_safety: 2.5
