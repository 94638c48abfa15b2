# yaml-language-server: $schema=../schemas/specs/weld/en-1993-1-9.json
component: Crane girder, stiffener to bottom flange
rules: weld/en-1993-1-9
meta: {spectrum: one year of service}
inputs:
  detail_category: 80 MPa
  fatigue_partial_factor: 1.35
  blocks: {file: data/crane-year.csv}
  required_repeats: 25
