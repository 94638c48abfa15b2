component: Shoulder to DIN 743
rules: shaft/din-743
inputs:
  {material: C45 QT, diameter: 50 mm, shoulder_diameter: 60 mm, notch_radius: 2 mm, roughness_rz: 6.3 um, bending_moment: 700 N*m,
   torque: 900 N*m, peak_factor: 2}
---
component: Lifting lugs
rules: house/lugs
inputs:
  lugs: [{width: 40 mm, thickness: 10 mm}, {width: 40 mm, thickness: 12 mm}]
cases:
  light: {pull: 50 kN, lifts: 1000000}
  heavy: {pull: 120 kN, lifts: 50000}
---
component: Link on two tracks
rules: fatigue/spectrum
inputs:
  material: AISI 1045 CD
  surface: machined
  loading: axial
  history:
    - {file: ../data/lap.csv, column: stress, occurrences: 1000}
    - {file: ../data/rig.csv, column: stress, header: 2, rows: 3 to 8, occurrences: 5000}
