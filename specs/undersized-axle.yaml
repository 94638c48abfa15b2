# yaml-language-server: $schema=../schemas/specs/fatigue/member.json
# This part fails on purpose: the ring groove is too severe a notch for the diameter.
component: Trolley axle, ring groove
rules: fatigue/member
meta: {part: TA-020, revision: A}
inputs:
  material: AISI 1045 CD
  surface: machined
  diameter: 30 mm
  notch: ring-groove
  bending_moment: 95 N*m
  reliability: 90 %
