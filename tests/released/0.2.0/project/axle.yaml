component: Axle
rules: fatigue/member
inputs: {material: AISI 1045 CD, surface: machined, diameter: 40 ± 0.1 mm, bending_moment: 400 N*m}
