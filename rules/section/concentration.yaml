id: section/concentration
title: Stress concentration at a notch, from its dimensions or as a first estimate
part: true
include: [section/stock, section/shoulder, section/groove, section/hole]
not_covered:
  - A notch in a thin tube, or two notches close together. The fits are for one notch in a solid bar.

inputs:
  notch:
    about: >
      Notch type. It gives a first estimate of the stress concentration when the dimensions are not yet known.
    kind: feature
    choices_from: first_estimates.notch
    optional: true
    excludes: [shoulder_diameter, groove_diameter, hole_diameter]
  notch_radius:
    symbol: r
    unit: mm
    about: Notch radius. The radius at the root of the notch.
    kind: feature
    plausible: [0.1 um, 10 m]
    if_unused: >
      Give `shoulder_diameter`, `groove_diameter` or `stress_concentration`. The first estimate for a `notch`
      does not hold for a radius smaller than the one that it assumes.
    above: 0 mm
    optional: true

tables:
  first_estimates:
    about: >
      First estimates of the stress concentration factors. Those of a shoulder assume a fillet radius of
      `radius_ratio` times the diameter.
    source: Shigley 9e, Table 7-1; the keyseat's axial factor is this project's own choice
    keys: [notch]
    columns: {notch: word, bending: number, torsion: number, axial: number, radius_ratio: number}
    rows:
      - [sharp-shoulder, 2.7, 2.2, 3.0, 0.02]
      - [rounded-shoulder, 1.7, 1.5, 1.9, 0.1]
      - [keyseat, 2.14, 3.0, 2.14, 0]
      - [ring-groove, 5, 3, 5, 0]

functions:
  keyseat_bending:
    source: Pilkey, Peterson's Stress Concentration Factors; scaling the first estimate by it is this project's own choice
    of: [x]
    is: 1.426 + 0.1643 * x - 0.0019 * x**2
  keyseat_torsion:
    source: Pilkey, Peterson's Stress Concentration Factors; scaling the first estimate by it is this project's own choice
    of: [x]
    is: 1.953 + 0.1434 * x - 0.0021 * x**2

formulas:
  stock_size:
    override: The stock must be as large as the larger diameter.
    cases:
      - {when: given(shoulder_diameter), is: shoulder_diameter}
      - {when: given(groove_diameter), is: groove_diameter}
  estimate_radius:
    symbol: r_e
    unit: mm
    about: Radius assumed by the first estimate. The estimate does not hold for a smaller radius.
    when: given(notch) and given(notch_radius)
    is: first_estimates[notch].radius_ratio * diameter
  sized_keyseat:
    about: Keyseat with a given radius
    is: given(notch) and given(notch_radius) and notch == 'keyseat'
  keyseat_radius:
    symbol: r_k
    unit: mm
    about: Keyseat radius used. Pilkey's fits end at 0.005 times the diameter.
    when: sized_keyseat
    is: max(notch_radius, 0.005 * diameter)
    source: This project's own choice
  keyseat_sharpness:
    symbol: x_k
    about: Keyseat sharpness. It is 5 at the radius of the first estimate, and a larger radius gives no benefit.
    when: sized_keyseat
    is: max(5, 0.1 * diameter / keyseat_radius)
    source: This project's own choice
  notch_described:
    about: Notch type or dimensions given. Each stress concentration factor then follows from them.
    is: given(notch) or given(shoulder_diameter) or given(groove_diameter) or given(hole_diameter)
  stress_concentration:
    symbol: K_t
    about: Stress concentration factor in bending. For a bar with a hole, it is the factor at the hole.
    kind: feature
    plausible: [1, 100]
    settable: true
    at_least: 1
    cases:
      - when: sized_keyseat
        is: first_estimates[notch].bending * keyseat_bending(keyseat_sharpness) / keyseat_bending(5)
        valid: section == 'round'
      - when: given(notch)
        is: first_estimates[notch].bending
        valid: section == 'round'
      - when: given(shoulder_diameter) and uses_tipton('bending')
        is: tipton_fit('bending', fillet_ratio)
      - when: given(shoulder_diameter) and shoulder_sharpness <= 20
        is: charted_shoulder('bending', 0.1)
      - when: given(shoulder_diameter)
        is: sharp_bending_concentration
      - when: given(groove_diameter)
        is: groove_fit('bending', groove_sharpness)
        valid: groove_sharpness >= 0.25
      - when: given(hole_diameter)
        is: hole_concentration
      - assume: 1
    valid_for: >
      since a `notch` needs a round section, and the fit needs a groove at least 0.25 times as deep as its
      radius. Give `stress_concentration`
  axial_concentration:
    symbol: K_{ta}
    about: Stress concentration factor under axial load
    kind: feature
    plausible: [1, 100]
    settable: true
    at_least: 1
    cases:
      - when: sized_keyseat
        is: first_estimates[notch].axial * keyseat_bending(keyseat_sharpness) / keyseat_bending(5)
        valid: section == 'round'
      - when: given(notch)
        is: first_estimates[notch].axial
        valid: section == 'round'
      - when: given(shoulder_diameter) and uses_tipton('axial')
        is: tipton_fit('axial', fillet_ratio)
      - when: given(shoulder_diameter) and shoulder_sharpness <= 20
        is: charted_shoulder('axial', 0.1)
      - when: given(shoulder_diameter)
        is: sharp_axial_concentration
      - when: given(groove_diameter)
        is: groove_fit('axial', groove_sharpness)
        valid: groove_sharpness >= 0.1
      - otherwise: stress_concentration
    valid_for: >
      since a `notch` needs a round section, and the fit needs a groove at least 0.1 times as deep as its
      radius. Give `axial_concentration`
  shear_concentration:
    symbol: K_{ts}
    about: Stress concentration factor in torsion
    kind: feature
    plausible: [1, 100]
    settable: true
    at_least: 1
    cases:
      - when: sized_keyseat
        is: first_estimates[notch].torsion * keyseat_torsion(keyseat_sharpness) / keyseat_torsion(5)
        valid: section == 'round'
      - when: given(notch)
        is: first_estimates[notch].torsion
        valid: section == 'round'
      - when: given(shoulder_diameter) and uses_tipton('torsion')
        is: tipton_fit('torsion', fillet_ratio)
      - when: given(shoulder_diameter) and shoulder_sharpness <= 4
        is: charted_shoulder('torsion', 0.25)
      - when: given(shoulder_diameter)
        is: sharp_shear_concentration
      - when: given(groove_diameter)
        is: groove_fit('torsion', groove_sharpness)
        valid: groove_sharpness >= 0.25
      - otherwise: stress_concentration
    valid_for: >
      since a `notch` needs a round section, and the fit needs a groove at least 0.25 times as deep as its
      radius. Give `shear_concentration`

constraints:
  - when: given(groove_diameter)
    require: not given(shoulder_diameter)
    message: "`groove_diameter` and `shoulder_diameter` describe two notches, but a section can have only one"
    mend: Check each notch in a case of its own.
    concerns: [groove_diameter]
  - when: given(hole_diameter) and given(notch_radius)
    require: notch_radius == hole_diameter / 2
    message: "`notch_radius` ({notch_radius}) is not half of `hole_diameter` ({hole_diameter})"
    mend: Remove `notch_radius`, which follows from the hole.
    concerns: [notch_radius]

disregards:
  - inputs: [notch_radius]
    when: given(notch) and notch_radius >= estimate_radius
    because: A first estimate assumes its own radius, and full notch sensitivity

report:
  helpers: [sized_keyseat]

laws:
  exceptions:
    - law: feature
      inputs: [notch, notch_radius, shoulder_diameter, groove_diameter]
      when: given(stress_concentration)
      because: >
        A given factor stands for the notch already. Describing the notch too only replaces the values that were
        assumed without that, such as the factors for other loads
