id: fatigue/member
title: Fatigue and yield of a shaft or bar from the loads on a section
about: >
  For a round or rectangular section under bending, axial load and torque, each steady or cycling between two
  values. It finds the nominal stresses, and checks them as `fatigue/stress` does. In a rotating shaft, a
  steady bending moment is a fully reversed stress.
include: [section/member, fatigue/point]
not_covered:
  - Transverse shear, which `static/member` checks; deflection and critical speed.

formulas:
  bending_stress_max:
    symbol: \sigma_{b,max}
    unit: MPa
    about: Greatest nominal bending stress
    cases:
      - {when: rotating, is: peak_moment / bending_modulus}
      - {otherwise: moment_max / bending_modulus}
    source: Shigley 9e, chapter 3
  bending_stress_min:
    symbol: \sigma_{b,min}
    unit: MPa
    about: Least nominal bending stress
    cases:
      - {when: rotating, is: -bending_stress_max}
      - {otherwise: moment_min / bending_modulus}
    source: Shigley 9e, chapter 3
  axial_stress_max: {symbol: "\\sigma_{x,max}", unit: MPa, about: Greatest nominal axial stress, is: axial_max / area}
  axial_stress_min: {symbol: "\\sigma_{x,min}", unit: MPa, about: Least nominal axial stress, is: axial_min / area}
  shear_stress_max:
    symbol: \tau_{max}
    unit: MPa
    about: Greatest nominal shear stress
    is: torque_max / torsion_modulus
    source: Shigley 9e, chapter 3
  shear_stress_min:
    symbol: \tau_{min}
    unit: MPa
    about: Least nominal shear stress
    is: torque_min / torsion_modulus
    source: Shigley 9e, chapter 3
