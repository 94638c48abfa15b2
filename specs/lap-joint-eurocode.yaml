# yaml-language-server: $schema=../schemas/specs/weld/en-1993-1-8.json
component: Tie to gusset, lap joint
rules: weld/en-1993-1-8
meta: {drawing: 31-204, limit state: ultimate}
inputs:
  steel_grade: S355
  ultimate_strength: 470 MPa
  method: directional
  throat: 4 mm
  segments:
    - {name: upper side, x1: 0 mm, y1: 100 mm, x2: 140 mm, y2: 100 mm}
    - {name: lower side, x1: 0 mm, y1: 0 mm, x2: 140 mm, y2: 0 mm}
    - {name: end, x1: 0 mm, y1: 0 mm, x2: 0 mm, y2: 100 mm}
  end_loaded: true
  force_x: 310 kN
