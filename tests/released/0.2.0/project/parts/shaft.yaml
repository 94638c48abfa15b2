component: Pinion shaft
rules: shaft/stepped
links: {drive: {file: drive.yaml, case: running}, stage: gears.yaml}
parameters:
  journal: 40 mm
inputs:
  material: 42CrMo4 QT
  surface: ground
  rotation: positive
  speed: = drive.speed
  required_hours: 10000 h
  steps:
    - {name: end, length: 100 mm, diameter: = journal, fillet: 1.6 mm}
    - {name: body, length: 120 mm, diameter: = journal + 10 mm}
    - {name: journal, length: 20 mm, diameter: = journal, fillet: 1 mm}
  bearings:
    - {name: A, at: 90 mm, designation: NU 208}
    - {name: B, at: 230 mm, designation: 6208, locating: true}
  gears:
    - {name: pinion, at: 160 mm, power: = -drive.power, pitch_diameter: = stage.pinion_pitch_diameter, mesh_angle: 90 deg,
       mass: 1 kg, integral: true}
  loads:
    - {name: coupling, at: 30 mm, balance: true}
