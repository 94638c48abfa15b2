# yaml-language-server: $schema=../schemas/spec.json
component: Motor bracket, weld to the column
rules: [weld/fillet, weld/aisc-360]
meta: {part: BR-207, revision: B}
inputs:
  material: ASTM A36
  electrode: E70
  leg: 6 mm
  thickness_1: 10 mm
  thickness_2: 12 mm
  weld_sides: 1
  pattern: channel
  width: 80 mm
  depth: 190 mm
  force_y: -25 kN
  load_x: -100 mm
  weld/aisc-360:method: asd
