component: Coupling hub
rules: hub/press-fit
links: {drive: drive.yaml}
parameters:
  grip: 60 ± 0.5 mm
inputs:
  material: 42CrMo4 QT
  diameter: 40 mm
  hub_diameter: 80 mm
  length: = grip
  fit: H7/u6
  shaft_roughness: 4 um
  hub_roughness: 6.3 um
  friction: 0.12
  hub_yield_strength: 490 MPa
  torque: = drive.overload * drive.power / (2 * pi * drive.speed)
