# yaml-language-server: $schema=../schemas/specs/weld/aisc-360.json
component: Brace to gusset, lap joint
rules: weld/aisc-360
meta: {drawing: S-412, load combination: 1.2 D + 1.6 L}
inputs:
  method: lrfd
  material: ASTM A36
  electrode: E70
  size_table: inch
  leg: 5/16 in
  thickness_1: 3/8 in
  thickness_2: 1/2 in
  weld_sides: 1
  pattern: two-horizontal
  width: 8 in
  depth: 6 in
  end_loaded: true
  force_x: 90 kip
