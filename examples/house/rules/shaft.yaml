id: house/shaft
title: Shafts to the house standard
include: [fatigue/member]
source: House standard 4, an example

inputs:
  required_safety: {override: House standard 4 asks for 2, default: 2, at_least: 2}
  required_yield_safety: {override: House standard 4 asks for 2, at_least: 2}
  reliability: {override: Every part is rated at 99 %, default: 99 %, locked: true}

formulas:
  reliability_factor:
    {override: A spec that gave this factor could bypass the locked reliability, locked: true}

tables:
  materials:
    extend: true
    source: The house's purchasing specification
    rows:
      - {name: House 4140 QT, material_class: steel, ultimate_strength: 1020, yield_strength: 900, elongation: 14}

checks:
  fillet-radius:
    title: Minimum fillet radius
    when: given(notch_radius)
    skipped: there is no fillet
    require: notch_radius >= 0.04 * diameter
    message: Fillet radius {notch_radius} on a diameter of {diameter}, needs 4 % of it
    advice: Use a larger radius, with an undercut if a bearing must seat against the shoulder.

examples:
  - name: A generous fillet
    source: 4.51 × 1020^−0.265 = 0.7193
    inputs:
      {material: House 4140 QT, surface: machined, diameter: 40 mm, shoulder_diameter: 48 mm,
       notch_radius: 3 mm, bending_moment: 300 N*m}
    values: {surface_factor: 0.7193, required_safety: 2}
    findings: {fillet-radius: pass}
  - name: A tight fillet
    inputs:
      {material: House 4140 QT, surface: machined, diameter: 40 mm, shoulder_diameter: 48 mm,
       notch_radius: 1 mm, bending_moment: 300 N*m}
    findings: {fillet-radius: fail}
  - name: A spec cannot lower the safety factor
    inputs: {material: House 4140 QT, surface: machined, diameter: 40 mm, bending_moment: 300 N*m, required_safety: 1.5}
    error: must be at least 2
