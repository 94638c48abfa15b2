component: Gear pair
rules: gear/iso-6336
links: {drive: {file: drive.yaml, case: running}}
inputs:
  pinion_power: = drive.power
  pinion_speed: = drive.speed
  application_factor: 1.25
  required_hours: 10000 h
  module: 3 mm
  pinion_teeth: 25
  wheel_teeth: 80
  face_width: 50 mm
  rack: A
  accuracy_grade: 6
  misalignment: 10 um
  treatment: case-hardened
  quality: MQ
  hardness: 680
  flank_roughness: 4 um
  viscosity: 220 mm^2/s
