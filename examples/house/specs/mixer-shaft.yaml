component: Mixer shaft, bearing shoulder
rules: house/shaft
inputs:
  material: House 4140 QT
  surface: machined
  diameter: 45 mm
  shoulder_diameter: 54 mm
  notch_radius: 2 mm
  bending_moment: 420 N*m
  torque: 350 N*m
