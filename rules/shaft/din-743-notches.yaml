id: shaft/din-743-notches
title: The fatigue notch factors of DIN 743, from the notch's shape or from tests
part: true
include: [shaft/din-743-shapes]
repeat:
  - {LOAD_: axial_, LOAD: axial, WORDS: under axial load, STRESS: sigma, "#": zd}
  - {LOAD_: "", LOAD: bending, WORDS: in bending, STRESS: sigma, "#": b}
  - {LOAD_: shear_, LOAD: torsion, WORDS: in torsion, STRESS: tau, "#": t}

inputs:
  notch:
    about: Notch type. Its notch factors come from tests. For a spline, `diameter` is that at the root.
    kind: feature
    choices_from: tested_notches.notch
    optional: true
  groove_width:
    symbol: m
    unit: mm
    about: Width of a ring groove
    kind: feature
    plausible: [0.01 mm, 10 m]
    if_unused: "It counts only with `notch: ring-groove`, and for a whole shaft only with `method: din-743`."
    above: 0 mm
    optional: true

tables:
  tested_notches:
    about: The notches that were tested, and the diameter of their specimens
    source: DIN 743
    keys: [notch]
    columns: {notch: word, diameter: mm}
    rows:
      - [keyseat, 40]
      - [two-keyseats, 40]
      - [press-fit, 40]
      - [straight-spline, 29]
      - [serration, 29]
      - [involute-spline, 29]
      - [ring-groove, 30]
  spline_notches:
    about: The share of the spline term that adds to the notch factor
    source: DIN 743; the axial factors rest on one source, and taking the diameter at the root is from memory
    keys: [notch]
    columns: {notch: word, normal: number, torsion: number}
    rows: [[straight-spline, 0.45, 1], [serration, 0.65, 1], [involute-spline, 0.49, 0.75]]

functions:
  size_share:
    about: The share of the geometric size effect at a diameter. It is 0 up to 7.5 mm, and 1 from 150 mm on.
    source: DIN 743; keeping the factors below 7.5 mm is this project's own choice
    of: [size]
    is: max(0, min(log10(size / (7.5 mm)) / log10(20), 1))
  notch_size_factor:
    about: The geometric size factor K3 of a notch factor
    source: DIN 743
    of: [factor, size]
    is: 1 - 0.2 * log10(factor) * size_share(size)

formulas:
  ring_groove: {about: Ring groove, is: given(notch) and notch == 'ring-groove'}
  keyed: {about: One or two keyseats, is: "given(notch) and notch in ['keyseat', 'two-keyseats']"}
  splined: {about: Splines, is: "given(notch) and notch in ['straight-spline', 'serration', 'involute-spline']"}
  strength_ratio:
    symbol: u
    about: Tensile strength over 1000 MPa
    when: given(notch) and not ring_groove
    is: max(ultimate_strength / (1000 MPa), 0.4)
    valid: ultimate_strength <= 1200 MPa
    valid_for: which ends at an `ultimate_strength` of 1200 MPa for a keyseat, a press fit or a spline
    source: DIN 743; the least value is this project's own choice, and the range rests on one source
  keyseat_term: {symbol: b, about: Notch factor of one keyseat, when: keyed, is: 3 * strength_ratio**0.38}
  keyseat_count_factor:
    {symbol: k_n, about: Factor for a second keyseat, when: keyed, is: "if(notch == 'two-keyseats', 1.15, 1)"}
  spline_term: {symbol: e, about: Spline term, when: splined, is: exp(0.42 * strength_ratio**2) - 1}

  groove_depth: {symbol: t, unit: mm, about: Depth of the ring groove, when: ring_groove, is: (groove_diameter - diameter) / 2}
  structure_radius:
    symbol: \rho^*
    unit: mm
    about: Structural radius
    when: ring_groove
    cases:
      - {when: yield_strength > 800 MPa, is: 0 mm}
      - {otherwise: "10 ** -(0.514 + 0.00152 * max(yield_strength, 200 MPa) / (1 MPa)) * 1 mm"}
    source: DIN 743; its range of 200 to 800 MPa rests on one source, and the values beyond it are this project's own choice
  groove_sharpness:
    {symbol: q, about: Sharpness of the ring groove, is: sqrt(groove_depth / (notch_radius + 2.9 * structure_radius))}
  narrow_groove_factor:
    symbol: w
    about: Factor for a narrow groove
    is: if(groove_width / groove_depth < 1.4, 1.08 * (groove_width / groove_depth) ** -0.2, 1)
    source: DIN 743

  specimen_diameter:
    symbol: d_{BK}
    unit: mm
    about: Diameter of the test specimens
    when: given(notch)
    is: tested_notches[notch].diameter
    source: DIN 743
  specimen_factor:
    symbol: \beta_{b,BK}
    about: Notch factor of the specimens in bending
    when: given(notch)
    cases:
      - {when: keyed, is: keyseat_count_factor * keyseat_term}
      - {when: splined, is: "1 + spline_notches[notch].normal * spline_term"}
      - {when: ring_groove, is: "min(0.9 * narrow_groove_factor * (1.14 + 1.08 * groove_sharpness), 4)"}
      - {otherwise: 2.7 * strength_ratio**0.43}
    source: DIN 743
  axial_specimen_factor:
    symbol: \beta_{zd,BK}
    about: Notch factor of the specimens under axial load
    cases:
      - {when: ring_groove, is: "min(0.9 * narrow_groove_factor * (1.27 + 1.17 * groove_sharpness), 4)"}
      - {otherwise: specimen_factor}
    source: DIN 743
  shear_specimen_factor:
    symbol: \beta_{t,BK}
    about: Notch factor of the specimens in torsion
    cases:
      - {when: keyed, is: keyseat_count_factor * (0.56 * keyseat_term + 0.1)}
      - {when: splined, is: "1 + spline_notches[notch].torsion * spline_term"}
      - when: ring_groove
        is: min(narrow_groove_factor * (1.48 + 0.45 * sqrt(groove_depth / (notch_radius + structure_radius))), 2.5)
      - {otherwise: 0.65 * specimen_factor}
    source: DIN 743

  described: {about: Notch described by type or shape, is: given(notch) or by_shape}
  LOAD_described_factor:
    symbol: \beta_{#}
    about: Notch factor of the described notch WORDS
    when: described
    cases:
      - {when: by_shape, is: "max(1, LOAD_stress_concentration / LOAD_support_number)"}
      - otherwise: >
          LOAD_specimen_factor * notch_size_factor(LOAD_specimen_factor, specimen_diameter)
          / notch_size_factor(LOAD_specimen_factor, diameter)
    source: DIN 743
  notch_factor:
    symbol: \beta_b
    about: Notch factor in bending. If no notch is described, it holds for all three loads, unless they have their own.
    kind: feature
    plausible: [1, 100]
    settable: true
    at_least: 1
    cases:
      - {when: described, is: described_factor}
      - {assume: 1}
  axial_notch_factor:
    symbol: \beta_{zd}
    about: Notch factor under axial load
    kind: feature
    plausible: [1, 100]
    settable: true
    at_least: 1
    is: if(described, axial_described_factor, notch_factor)
  shear_notch_factor:
    symbol: \beta_t
    about: Notch factor in torsion
    kind: feature
    plausible: [1, 100]
    settable: true
    at_least: 1
    is: if(described, shear_described_factor, notch_factor)

constraints:
  - when: given(notch) and given(groove_diameter)
    require: ring_groove
    message: "`groove_diameter` and `notch: {notch}` are two notches at one section"
    mend: Check each notch in a spec of its own, or give one `notch_factor` for both.
    concerns: [notch]

report:
  helpers: [ring_groove, keyed, splined, described, LOAD_described_factor]
