# yaml-language-server: $schema=../schemas/specs/fatigue/shaft.json
component: Gearbox countershaft
rules: fatigue/shaft
meta: {part: GS-552, revision: F}
inputs:
  material: AISI 1050 CD
  surface: ground
  reliability: 99 %
  bearing_1: 0 mm
  bearing_2: 260 mm
  loads:
    - {name: driven wheel, at: 60 mm, vertical: -0.9 kN, horizontal: 2.4 kN}
    - {name: pinion, at: 190 mm, vertical: -2.3 kN, horizontal: -6.3 kN}
cases:
  wheel keyseat: {position: 60 mm, diameter: 35 mm, notch: keyseat, torque: 240 N*m}
  pinion shoulder: {position: 165 mm, diameter: 40 mm, shoulder_diameter: 48 mm, notch_radius: 2 mm, torque: 240 N*m}
  pinion keyseat: {position: 190 mm, diameter: 40 mm, notch: keyseat, torque: 240 N*m}
  bearing shoulder: {position: 250 mm, diameter: 25 mm, notch: sharp-shoulder}
