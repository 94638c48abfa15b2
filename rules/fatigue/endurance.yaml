# The including file defines `loading` (bending, axial, torsion or combined) and the flag `carries_shear`.
id: fatigue/endurance
title: The endurance limit of a part, and its strengths at temperature or in shear
part: true
include: [section/stock, fatigue/marin, material/hot-yield]
not_covered:
  - Creep, and therefore temperatures above 400 °C; also temperatures below −40 °C.
  - Corrosion, fretting and plating, except through `misc_factor`.
  - >
    For a metal other than steel: its own surface, size, load and reliability factors, and its shear
    strengths. Those of steel are used unless the spec gives others.

inputs:
  surface:
    about: Surface finish. Give the finish at the point that is checked.
    kind: property
    choices_from: surface_constants.surface
  surface_data:
    about: Edition of the surface constants
    kind: option
    choices_from: surface_constants.data
    default: classic
  size_model:
    about: Formula for the size factor
    kind: option
    choices: [mischke, shigley-mitchell]
    default: mischke
  rotating:
    about: Rotating. True if the part turns while the bending load keeps its direction.
    kind: property
    flag: true
    default: section == 'round'
  temperature:
    symbol: \vartheta
    unit: degC
    about: Working temperature
    kind: condition
    ordinary: [-20 degC, 50 degC]
    plausible: [-273 degC, 2000 degC]
    default: 20 degC
    above: -273.15 degC
    # The tables of hot strength are for steel. The limit for other metals is this project's own.
    valid: >
      temperature <= 50 degC or material_class in ['steel', 'cast-iron']
      or (given(temperature_factor) and given(yield_temperature_factor))
    valid_for: >
      which ends at 50 °C for a metal other than steel or cast iron, unless `temperature_factor` and
      `yield_temperature_factor` are given
  endurance_kind:
    about: >
      Kind of the given endurance limit. It says whether `endurance_limit` is a normal or a shear stress. If it is
      left out, the limit is used as it stands.
    kind: option
    choices: [normal, shear]
    optional: true
  misc_factor:
    symbol: k_f
    about: >
      Miscellaneous-effects factor. It is below 1 for corrosion, plating or decarburising, and above 1 for
      peening or rolling.
    kind: data
    plausible: [0.01, 3]
    default: 1
    above: 0

tables:
  hot_strength:
    about: The tensile strength of hot steel, divided by that at room temperature
    source: Shigley 9e, Table 6-4
    interpolate: temperature
    columns: {temperature: degC, ratio: number}
    rows:
      - [20, 1]
      - [50, 1.010]
      - [100, 1.020]
      - [150, 1.025]
      - [200, 1.020]
      - [250, 1]
      - [300, 0.975]
      - [350, 0.943]
      - [400, 0.900]
      - [450, 0.843]
      - [500, 0.768]
      - [550, 0.672]
      - [600, 0.549]
  yield_by_hot_strength:
    about: >
      For each ratio of hot to cold tensile strength, the ratio of hot to cold yield strength. Where two
      temperatures give the same tensile ratio, the higher temperature is taken.
    source: This project's own pairing of the two tables; past 400 °C, in proportion
    interpolate: strength
    columns: {strength: number, ratio: number}
    rows: [[0, 0], [0.900, 0.566], [0.943, 0.603], [0.975, 0.651], [1, 0.709], [1.020, 0.774], [1.025, 0.842]]

functions:
  limit_is: {of: [kind], is: given(endurance_limit) and given(endurance_kind) and endurance_kind == kind}
  with_normal_limit:
    about: Evaluates a value with the given endurance limit taken as a normal stress
    of: [quantity]
    is: at(quantity, endurance_kind = 'normal')
  passes_only_now:
    about: True if a safety factor is enough, but would not be with another reading of the spec
    of: [safety, other, least]
    is: safety >= least and other < least
  free_of_creep:
    about: True at the temperatures for which the fatigue checks are valid
    source: This project's own limits
    of: [heat]
    is: heat_is_implied or -40 degC <= heat <= 400 degC
  bears_implied_heat:
    about: >
      True unless the verdict depends on a temperature that the spec does not give. A `temperature_factor`
      alone implies a hot part with a lower yield strength. The check must then fail already, or still pass
      with that lower strength.
    source: This project's own limit
    of: [safety, least]
    is: not heat_is_implied or safety < least or safety * implied_yield_ratio >= least
  fracture_safety_of:
    about: The safety factor of a brittle part, from its maximum tensile and compressive stresses
    source: Shigley 9e, chapter 6
    of: [tension, compression]
    is: 1 / max(tension / static_limit, compression / compressive_limit)

formulas:
  specimen_endurance_limit:
    symbol: S_e'
    unit: MPa
    about: Specimen endurance limit. The specimen is a polished rotating beam.
    kind: property
    plausible: [1 MPa, 2 GPa]
    settable: true
    above: 0 MPa
    cases:
      - when: known(materials[material].specimen_endurance_limit)
        is: materials[material].specimen_endurance_limit
      - otherwise: min(ultimate_strength / 2, 700 MPa)
        # Steel is only an assumption if the spec names no material or class. No steel has so low a modulus.
        valid: >
          material_class == 'steel'
          and (given(material) or given(material_class) or not given(elastic_modulus) or elastic_modulus >= 150 GPa)
    valid_for: >
      since the estimate is for steel only. Give `specimen_endurance_limit` or `endurance_limit` from tests
    source: Shigley 9e, chapter 6
  surface_factor:
    symbol: k_a
    about: Surface factor
    kind: option
    plausible: [0.01, 2]
    settable: true
    above: 0
    is: marin_surface(surface_data, surface, ultimate_strength)
    source: Shigley 9e, Table 6-2
  effective_diameter:
    symbol: d_e
    unit: mm
    about: >
      Effective diameter. A rotating round bar of this diameter has the same area above 95 % of the peak
      stress.
    kind: property
    plausible: [0.01 mm, 10 m]
    settable: true
    above: 0 mm
    cases:
      - {when: section == 'rectangle', is: 0.808 * sqrt(width * height)}
      - {when: rotating or carries_shear, is: diameter}
      - {otherwise: 0.370 * diameter}
    source: Shigley 9e, Table 6-3
  size_factor:
    symbol: k_b
    about: Size factor
    kind: option
    plausible: [0.01, 2]
    settable: true
    above: 0
    cases:
      - when: loading == 'axial'
        is: 1
      - when: size_model == 'mischke' and effective_diameter <= 51 mm
        is: min(1, 1.24 * (effective_diameter / (1 mm)) ** -0.107)
      - when: size_model == 'mischke'
        is: 1.51 * (effective_diameter / (1 mm)) ** -0.157
        valid: effective_diameter <= 254 mm
      - when: effective_diameter <= 8 mm
        is: 1
        source: Shigley and Mitchell's fit
      - otherwise: 1.189 * (effective_diameter / (1 mm)) ** -0.097
        valid: effective_diameter <= 250 mm
        source: Shigley and Mitchell's fit
    valid_for: >
      which ends at an effective diameter of 254 mm (250 mm for `shigley-mitchell`). For a larger part, give
      `size_factor`
    source: Shigley 9e, chapter 6
  load_factor:
    symbol: k_c
    about: Load factor
    kind: option
    plausible: [0.01, 2]
    settable: true
    above: 0
    select: loading
    options: {bending: 1, axial: 0.85, torsion: 0.59, combined: 1}
    source: Shigley 9e, chapter 6
  temperature_factor:
    symbol: k_d
    about: Temperature factor
    kind: option
    plausible: [0.01, 2]
    settable: true
    above: 0
    cases:
      - when: temperature <= 20 degC  # no mutate: both cases agree near it
        is: 1
      - otherwise: hot_strength[temperature].ratio
    source: Shigley 9e, Table 6-4
  yield_temperature_factor:
    symbol: k_y
    about: >
      Temperature factor for yield. The yield strength at the working temperature, divided by that at room
      temperature.
    kind: option
    plausible: [0.01, 1]
    settable: true
    above: 0
    at_most: 1
    cases:
      # A part that is hot by implication is not assumed to be at 20 °C. The checks allow for its heat.
      - when: heat_is_implied or temperature <= 20 degC
        is: 1
      - otherwise: hot_yield[temperature].ratio
        valid: temperature <= 50 degC or material_class != 'cast-iron'
    valid_for: which ends at 50 °C for cast iron. Give `yield_temperature_factor`
  heat_is_implied:
    about: >
      Hot part with no temperature given. True if only `temperature_factor` shows that a ductile part is hot.
    is: >
      given(temperature_factor) and not (given(temperature) or given(yield_temperature_factor))
      and temperature_factor != 1 and not brittle
  implied_yield_ratio:
    symbol: k_{y,min}
    about: >
      Implied temperature factor for yield. The share of its yield strength that steel keeps at the highest
      temperature with the given `temperature_factor`.
    when: heat_is_implied
    is: yield_by_hot_strength[min(temperature_factor, 1.025)].ratio
  endurance_limit:
    symbol: S_e
    unit: MPa
    about: >
      Endurance limit of the part. It is a stress amplitude. For aluminium, it is the fatigue strength at
      5·10⁸ cycles.
    kind: property
    plausible: [1 MPa, 2 GPa]
    settable: true
    above: 0 MPa
    is: >
      surface_factor * size_factor * load_factor * temperature_factor * reliability_factor * misc_factor
      * specimen_endurance_limit
    source: Shigley 9e, chapter 6, Marin's equation

  # Heat may lower the static strengths here, but never raises them. Pure torsion uses shear strengths.
  working_endurance_limit:
    symbol: S_{e,w}
    unit: MPa
    about: Working endurance limit. It is a shear stress under pure torsion, and otherwise a normal stress.
    cases:
      - when: limit_is('normal') and loading == 'torsion'
        is: 0.577 * endurance_limit
      - when: limit_is('shear') and loading != 'torsion'
        is: endurance_limit / 0.577
      - otherwise: endurance_limit
    source: Shigley 9e, chapter 6
  limit_may_be_normal:
    about: Endurance limit of unstated kind. It is compared with a shear stress, but may be a normal stress.
    is: given(endurance_limit) and not given(endurance_kind) and loading == 'torsion'
  cases_of_normal_stress:
    about: Cases of normal stress. The number of cases that compare the given endurance limit with a normal stress.
    when: given(endurance_limit) and loading != 'torsion'
    is: 1  # no mutate: the rules ask only whether the count is above 0
    over_cases: {same: [endurance_limit]}
  limit_in_doubt:
    about: Endurance limit probably a normal stress. It is too high for a shear limit, or also serves another loading.
    is: >
      limit_may_be_normal
      and (endurance_limit > 0.3 * ultimate_strength or (known(cases_of_normal_stress) and cases_of_normal_stress > 0))
    source: This project's own limit
  working_ratio:
    symbol: k_u
    about: >
      Working strength ratio. The working ultimate strength divided by the tensile strength at room
      temperature.
    cases:
      - when: loading == 'torsion'
        is: 0.67 * min(1, temperature_factor)
      - otherwise: min(1, temperature_factor)
    source: Shigley 9e, chapter 6
  working_ultimate_strength:
    symbol: S_{u,w}
    unit: MPa
    about: >
      Working ultimate strength. It holds at the working temperature, and is a shear strength under pure
      torsion.
    is: working_ratio * ultimate_strength
    source: Shigley 9e, chapter 6
  working_yield_strength:
    symbol: S_{y,w}
    unit: MPa
    about: >
      Working yield strength. It holds at the working temperature, and is a shear strength under pure torsion.
    cases:
      - when: loading == 'torsion'
        is: 0.577 * yield_temperature_factor * yield_or_ultimate
      - otherwise: yield_temperature_factor * yield_or_ultimate
    source: Shigley 9e, chapter 6
  static_limit:
    symbol: S_L
    unit: MPa
    about: Static stress limit. The stress must stay below it in the first cycle.
    cases:
      - {when: brittle, is: working_ultimate_strength}
      - {otherwise: working_yield_strength}
    source: Shigley 9e, chapter 6
  compressive_limit:
    symbol: S_{Lc}
    unit: MPa
    about: Static stress limit in compression. A brittle material is stronger in compression than in tension.
    cases:
      - when: brittle and not carries_shear and known(compressive_strength)
        is: working_ratio * compressive_strength
      - otherwise: static_limit
    source: Shigley 9e, chapter 6

constraints:
  - when: rotating
    require: section == 'round'
    message: "`rotating` is true, but a section that is not round cannot rotate"
    mend: "Write `rotating: false`, and give the moment as `moment_max` and `moment_min`."

notes:
  - when: heat_is_implied
    message: >
      No `temperature` is given, so the yield strength is that at room temperature. A steel with this
      `temperature_factor` may keep only {implied_yield_ratio} of it. If that could change a verdict, give
      `temperature` or `yield_temperature_factor`.

disregards:
  - inputs: [width, height]
    when: loading == 'axial'
    because: Size has no effect on the endurance limit under axial load

report:
  inputs:
    Loads: [rotating]
    Method: [misc_factor]
  headings:
    Material: []
    Endurance limit: [surface, reliability, temperature, specimen_endurance_limit, endurance_limit]
  helpers: [working_ratio, heat_is_implied, implied_yield_ratio, limit_may_be_normal, limit_in_doubt]

laws:
  exceptions:
    - law: assumption
      inputs: [material_class]
      when: given(elastic_modulus) and elastic_modulus < 150 GPa
      because: So low a modulus suggests another metal, so the estimates for steel wait until the spec confirms it
