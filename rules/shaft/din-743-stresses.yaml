# The including file defines `hole_diameter`.
id: shaft/din-743-stresses
title: The nominal stresses in a round section, for DIN 743
part: true
include: [section/loads]
repeat:
  - {LOAD_: axial_, LOAD: axial, WORDS: under axial load, STRESS: sigma, "#": zd}
  - {LOAD_: "", LOAD: bending, WORDS: in bending, STRESS: sigma, "#": b}
  - {LOAD_: shear_, LOAD: torsion, WORDS: in torsion, STRESS: tau, "#": t}

inputs:
  diameter:
    symbol: d
    unit: mm
    about: Diameter. It is measured at the root of the notch, but at a keyseat it is the full diameter.
    kind: property
    plausible: [0.01 mm, 10 m]
    above: 0 mm
  bore:
    symbol: d_i
    headings: ["ID [mm]", inner diameter, inside diameter]
    unit: mm
    about: Inner diameter of a tube
    kind: feature
    plausible: [0 mm, 10 m]
    default: 0 mm
    at_least: 0 mm
    below: diameter
  rotating:
    about: Rotating. True if the part turns while the bending load keeps its direction.
    kind: property
    default: true
  peak_factor:
    symbol: f_{peak}
    about: >
      Peak factor. The worst load ever, as at a start or a jam, divided by the greatest load of the cycle. It is
      checked for yield and cracking only, so a peak that comes more than 1000 times belongs in the cycle.
    hint: Write 1 if there is no higher peak.
    kind: requirement
    if_unused: "For a whole shaft, it counts only with `method: din-743`."
    at_least: 1
    valid: peak_is_rare
    valid_for: which ends at 1000 peaks. Give a load that comes more often as part of the cycle
  peak_is_rare:
    about: Rare peak. True if the peak load comes at most 1000 times. The limit is this project's own choice.
    kind: data
    if_unused: "For a whole shaft, it counts only with `method: din-743`."
    default: true

functions:
  nominal:
    about: The nominal stress from a load. The section property is not needed if the load is zero.
    of: [load, property]
    is: if(load == 0, 0, load / property)

formulas:
  area:
    symbol: A
    unit: mm^2
    about: Area of the section
    is: pi * (diameter**2 - bore**2) / 4 - if(given(hole_diameter), hole_diameter * diameter, 0)
  hole_modulus:
    unit: mm^3
    about: Section modulus lost to a cross hole
    is: if(given(hole_diameter), hole_diameter * diameter**2 / 6, 0)
  bending_modulus:
    symbol: W_b
    unit: mm^3
    about: Section modulus in bending
    is: pi * (diameter**4 - bore**4) / (32 * diameter) - hole_modulus
  torsion_modulus:
    symbol: W_t
    unit: mm^3
    about: Section modulus in torsion
    is: pi * (diameter**4 - bore**4) / (16 * diameter) - hole_modulus

  axial_stress_amplitude:
    symbol: \sigma_{zd,a}
    unit: MPa
    about: Nominal stress amplitude under axial load
    is: nominal((axial_max - axial_min) / 2, area)
  axial_nominal_mean:
    symbol: \sigma_{zd,m}
    unit: MPa
    about: Nominal mean stress under axial load
    is: nominal((axial_max + axial_min) / 2, area)
  stress_amplitude:
    symbol: \sigma_{b,a}
    unit: MPa
    about: Nominal stress amplitude in bending
    is: nominal(if(rotating, peak_moment, (moment_max - moment_min) / 2), bending_modulus)
  nominal_mean:
    symbol: \sigma_{b,m}
    unit: MPa
    about: Nominal mean stress in bending
    is: nominal(if(rotating, 0, (moment_max + moment_min) / 2), bending_modulus)
  shear_stress_amplitude:
    symbol: \tau_{t,a}
    unit: MPa
    about: Nominal stress amplitude in torsion
    is: nominal((torque_max - torque_min) / 2, torsion_modulus)
  shear_nominal_mean:
    symbol: \tau_{t,m}
    unit: MPa
    about: Nominal mean stress in torsion
    is: nominal((torque_max + torque_min) / 2, torsion_modulus)

  LOAD_peak_stress:
    symbol: \STRESS_{#,max}
    unit: MPa
    about: Nominal stress at the peak WORDS
    is: peak_factor * (abs(LOAD_nominal_mean) + LOAD_stress_amplitude)

report:
  helpers: [hole_modulus]
