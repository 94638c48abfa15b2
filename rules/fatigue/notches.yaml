id: fatigue/notches
title: Notch sensitivity and the fatigue notch factors
part: true
include: [section/concentration]

functions:
  neuber_sensitivity:
    about: Neuber's notch sensitivity. The fit is in inches, and its chart ends at a radius of 4 mm.
    source: Shigley 9e, chapter 6
    of: [constant]
    is: 1 / (1 + constant / sqrt(min(sensitivity_radius, 4 mm) / (1 in)))
  fatigue_notch:
    source: Shigley 9e, chapter 6
    of: [sensitivity, concentration]
    is: 1 + sensitivity * (concentration - 1)

formulas:
  sensitivity_radius:
    symbol: r_t
    unit: mm
    about: Notch radius for the sensitivity
    cases:
      - {when: sized_keyseat, is: keyseat_radius}
      - {when: given(hole_diameter) and not given(notch_radius), is: hole_diameter / 2}
      - {otherwise: notch_radius}
  neuber_strength:
    symbol: S_N
    about: >
      Tensile strength for Neuber's constants, in ksi. Their fits start at 50 ksi, so a lower strength is
      raised to 50.
    when: known(sensitivity_radius) and material_class == 'steel'
    is: max(50, ultimate_strength / (1 ksi))
  neuber_constant:
    symbol: c_N
    about: Neuber's constant √a in √in, for bending and axial load
    is: max(0, 0.246 - 3.08e-3 * neuber_strength + 1.51e-5 * neuber_strength**2 - 2.67e-8 * neuber_strength**3)
    source: Shigley 9e, equation 6-35
  shear_neuber_constant:
    symbol: c_{Ns}
    about: Neuber's constant √a in √in, for torsion
    is: max(0, 0.190 - 2.51e-3 * neuber_strength + 1.35e-5 * neuber_strength**2 - 2.67e-8 * neuber_strength**3)
    source: Shigley 9e, equation 6-35
  sensitivity_basis:
    about: >
      Basis of the notch sensitivity. It is `full` (q = 1) if the radius is not known or the metal has no
      data.
    cases:
      - {when: (given(notch) and not sized_keyseat) or not known(sensitivity_radius), is: "'full'"}
      - {when: material_class == 'steel', is: "'neuber'"}
      - {when: material_class == 'cast-iron', is: "'cast-iron'"}
      - {otherwise: "'full'"}
  notch_sensitivity:
    symbol: q
    about: Notch sensitivity in bending and axial load
    kind: option
    settable: true
    at_least: 0
    at_most: 1
    select: sensitivity_basis
    options: {full: 1, cast-iron: 0.2, neuber: neuber_sensitivity(neuber_constant)}
    source: Shigley 9e, chapter 6
  shear_notch_sensitivity:
    symbol: q_s
    about: Notch sensitivity in torsion
    kind: option
    settable: true
    at_least: 0
    at_most: 1
    select: sensitivity_basis
    options: {full: 1, cast-iron: 0.2, neuber: neuber_sensitivity(shear_neuber_constant)}
    source: Shigley 9e, chapter 6

  notch_factor:
    symbol: K_f
    about: Fatigue notch factor in bending
    kind: feature
    plausible: [1, 100]
    settable: true
    at_least: 1
    is: fatigue_notch(notch_sensitivity, stress_concentration)
    source: Shigley 9e, chapter 6
  axial_notch_factor:
    symbol: K_{fa}
    about: Fatigue notch factor under axial load
    kind: feature
    plausible: [1, 100]
    settable: true
    at_least: 1
    cases:
      - when: given(notch_factor) and not (given(axial_concentration) or notch_described)
        is: notch_factor
      - otherwise: fatigue_notch(notch_sensitivity, axial_concentration)
    source: Shigley 9e, chapter 6
  shear_notch_factor:
    symbol: K_{fs}
    about: Fatigue notch factor in torsion
    kind: feature
    plausible: [1, 100]
    settable: true
    at_least: 1
    cases:
      - when: given(notch_factor) and not (given(shear_concentration) or notch_described)
        is: notch_factor
      - otherwise: fatigue_notch(shear_notch_sensitivity, shear_concentration)
    source: Shigley 9e, chapter 6

constraints:
  - when: given(notch_radius)
    require: >
      notch_described or given(notch_factor)
      or given(stress_concentration) or given(axial_concentration) or given(shear_concentration)
    message: "`notch_radius` is given, but nothing says how much the notch concentrates stress"
    mend: Add `shoulder_diameter`, `groove_diameter`, `notch` or `stress_concentration`.
    concerns: [notch_radius]

disregards:
  - inputs: [notch_radius]
    when: not given(notch) and material_class != 'steel'
    because: The notch sensitivity is known as a function of the radius only for steel

laws:
  exceptions:
    - law: feature
      inputs: [notch, notch_radius]
      when: given(any of axial_concentration, shear_concentration, notch_factor)
      because: >
        A given factor stands for the notch already. Describing the notch too only replaces the values that were
        assumed without that, such as the factors for other loads
    - law: worse-size
      inputs: [notch_radius]
      when: >
        notch_sensitivity < 0.5
        or (given(shoulder_diameter) and (shoulder_sharpness < 0.25 or (shoulder_fit == 'tipton' and fillet_ratio < 0.002)))
      because: >
        At a very small radius, or a very low step, the notch sensitivity falls faster than the stress
        concentration rises
    - law: worse-size
      inputs: [notch_radius]
      when: >
        (given(groove_diameter) and 2 < groove_sharpness < 2.4)
        or (given(shoulder_diameter) and (2 < shoulder_sharpness < 2.4
        or (shoulder_fit == 'tipton' and fillet_ratio > 0.3) or (shoulder_ratio > 5 and fillet_ratio > 1)))
      because: >
        The published fits for a notch are not smooth. They differ a little where one takes over from another, and
        waver for a fillet that is larger than the shaft
  features: [[shoulder_diameter, notch_radius], [groove_diameter, notch_radius]]
  sizes:
    # Beside a given stress concentration, the radius only sets the notch sensitivity.
    - input: notch_radius
      worse: smaller
      when: >
        given(any of shoulder_diameter, groove_diameter)
        and not given(any of stress_concentration, axial_concentration, shear_concentration)
    - {input: stress_concentration, worse: larger}
    - {input: notch_factor, worse: larger}
