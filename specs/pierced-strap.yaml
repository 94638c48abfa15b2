# yaml-language-server: $schema=../schemas/spec.json
# data/strap.inp is the CalculiX model, and `ccx strap` solves it. Its peak stress is 161.8 MPa, at the hole.
# That agrees with 161.4 MPa from Peterson's factor of 2.42 on the net section.
component: Pierced strap, from a finite-element model
rules: [static/stress, fatigue/tensor]
inputs:
  material: AISI 1045 CD
  surface: machined
  size_factor: 1
  load_ratio: 0.1
table: {file: data/strap.frd, unit: MPa}
