# yaml-language-server: $schema=../schemas/specs/contact/hertz.json
component: Roller follower on the cam nose
rules: contact/hertz
inputs:
  bodies: cylinders
  diameter_1: 26 mm      # the roller
  diameter_2: 18 mm      # twice the radius of the cam's nose
  length: 12 mm
  force: 2.2 kN
  yield_strength: 1650 MPa
  required_safety: 1.5
  allowable_pressure: 1500 MPa
