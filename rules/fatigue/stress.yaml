id: fatigue/stress
title: Fatigue and yield from the nominal stresses at a point
about: >
  For a point whose nominal stresses are known over one cycle. It estimates the endurance limit and the
  S-N line, applies the notch factors, and checks fatigue by a mean-stress criterion and yield by Langer's line.
include: [fatigue/point]

inputs:
  bending_stress_max:
    symbol: \sigma_{b,max}
    unit: MPa
    about: Greatest nominal bending stress
    load: true
    default: 0 MPa
    needs: [bending_stress_min]
  bending_stress_min:
    symbol: \sigma_{b,min}
    unit: MPa
    about: Least nominal bending stress
    load: true
    default: 0 MPa
    needs: [bending_stress_max]
    at_most: bending_stress_max
  axial_stress_max:
    symbol: \sigma_{x,max}
    unit: MPa
    about: Greatest nominal axial stress
    load: true
    default: 0 MPa
    needs: [axial_stress_min]
  axial_stress_min:
    symbol: \sigma_{x,min}
    unit: MPa
    about: Least nominal axial stress
    load: true
    default: 0 MPa
    needs: [axial_stress_max]
    at_most: axial_stress_max
  shear_stress_max:
    symbol: \tau_{max}
    unit: MPa
    about: Greatest nominal shear stress
    load: true
    default: 0 MPa
    needs: [shear_stress_min]
  shear_stress_min:
    symbol: \tau_{min}
    unit: MPa
    about: Least nominal shear stress
    load: true
    default: 0 MPa
    needs: [shear_stress_max]
    at_most: shear_stress_max

  section:
    override: With the stresses given, the shape counts only for the size factor, so rolled sections can be had too.
    choices: [round, rectangle, i-beam, channel]
  bending_axis: {about: The axis about which an I-beam or channel bends, choices: [strong, weak], optional: true}
  flange_thickness:
    symbol: t_f
    unit: mm
    about: Flange thickness of an I-beam or channel
    above: 0 mm
    below: height / 2
    optional: true
  centroid_offset:
    symbol: x_c
    unit: mm
    about: From the back of a channel's web to its centroid
    above: 0 mm
    below: width
    optional: true

formulas:
  stressed_area:
    symbol: A_{95}
    unit: mm^2
    about: Area of a rolled section that is above 95 % of the peak stress
    when: section in ['i-beam', 'channel']
    cases:
      - when: bending_axis == 'strong'
        is: 0.05 * width * height
        valid: flange_thickness > 0.025 * height
      - when: section == 'i-beam'
        is: 0.10 * width * flange_thickness
      - otherwise: 0.052 * centroid_offset * height + 0.1 * flange_thickness * (width - centroid_offset)
    source: Shigley 9e, Table 6-3
  effective_diameter:
    override: Adds the rolled sections.
    cases:
      - when: section in ['i-beam', 'channel']
        is: sqrt(stressed_area / 0.0766)
