# The including file has the instance `din`.
id: shaft/din-743-stations
title: The steel and the notches of a whole shaft that is checked to DIN 743
part: true
include: [shaft/station-loads, shaft/din-743-grades]
not_covered:
  - "With `method: din-743`: a finite life; undercuts, threads and notches that overlap; thrust on a retaining ring."
repeat: [{LOAD_: axial_, SOURCE: axial}, {LOAD_: "", SOURCE: stress}, {LOAD_: shear_, SOURCE: shear}]

inputs:
  method:
    about: Method for fatigue and yield
    kind: option
    choices: [shigley, din-743]
    default: shigley
  treated_throughout:
    about: >
      Treated throughout. True if the hardening, rolling or peening reaches every station. Otherwise no station takes
      credit for it under DIN 743.
    kind: data
    if_unused: "For a whole shaft, it counts only with `method: din-743`."
    default: false

tables:
  # These steels have strengths in DIN 743 alone.
  materials:
    extend: true
    rows:
      - {name: C60 QT, material_class: steel}
      - {name: 34CrNiMo6 QT, material_class: steel}
      - {name: 16MnCr5, material_class: steel}
      - {name: 20MnCr5, material_class: steel}
      - {name: 18CrNiMo7-6, material_class: steel}
      - {name: 31CrMoV9, material_class: steel}

formulas:
  by_din: {about: Checked to DIN 743, is: method == 'din-743'}
  turning_speed: {symbol: n, unit: Hz, about: Speed of the turning shaft, when: by_din and rotating, is: speed}

  # A `material` that the standard does not list is refused below, so its group and strengths are not asked for too.
  steel_group:
    override: &din_only Only DIN 743 uses it.
    when: &din_steel by_din and (not given(material) or known(din_steels[material].group))
  reference_ultimate_strength: {override: *din_only, when: *din_steel}
  reference_yield_strength: {override: *din_only, when: *din_steel}
  hard_surface: {override: *din_only, when: by_din}
  may_be_soft_bar:
    override: *din_only
    cases: [{when: not by_din, is: false}]
  stock_size:
    override: DIN 743 needs it for every steel.
    when: by_din or listed_by_size(material) or has_basis('small-bar')
  ultimate_strength:
    override: &own_strengths DIN 743 has its own strengths, which the keys take too.
    cases:
      - {when: by_din and not (given(material) or by_group), is: required}
      - {when: by_din, is: ultimate_size_factor * reference_ultimate_strength, source: DIN 743}
  yield_strength:
    override: *own_strengths
    cases:
      - {when: by_din and not (given(material) or by_group), is: required}
      - {when: by_din, is: yield_size_factor * reference_yield_strength, source: DIN 743}

  stations.din_diameter: {symbol: d, unit: mm, about: Diameter, when: by_din, is: stations.diameter}
  stations.ring_groove: {about: Ring groove, when: by_din, is: given(stations.notch) and stations.notch == 'ring-groove'}
  stations.unrated:
    about: Notch with too few sizes for DIN 743
    is: >
      by_din and given(stations.notch) and (stations.notch in ['sharp-shoulder', 'rounded-shoulder']
      or (stations.ring_groove
      and not (given(stations.own_diameter) and given(stations.notch_radius) and given(stations.groove_width))))
  stations.din_notch:
    about: Notch type in DIN 743
    when: by_din and given(stations.notch) and not stations.unrated
    is: tested_notches[stations.notch].notch
  stations.din_groove_diameter:
    symbol: D
    unit: mm
    about: Diameter beside the groove
    when: by_din and (given(stations.groove_diameter) or (stations.ring_groove and not stations.unrated))
    is: stations.step_diameter
  stations.din_LOAD_notch_factor:
    symbol: \beta
    about: Given notch factor. A given stress concentration factor counts in full.
    when: by_din and given(any of stations.LOAD_notch_factor, stations.SOURCE_concentration)
    is: if(given(stations.LOAD_notch_factor), stations.LOAD_notch_factor, stations.SOURCE_concentration)

  least_crack_safety:
    symbol: S_C
    about: Lowest safety factor shown against cracking
    when: by_din and din.may_crack
    is: min(din.shown_crack_safety)

constraints:
  - when: by_din and given(material)
    require: known(din_steels[material].group)
    message: "DIN 743 does not list the `material` {material}"
    mend: >
      Leave it out. Give `ultimate_strength` and `yield_strength`; or give `steel_group`, `reference_ultimate_strength`
      and `reference_yield_strength`.
    concerns: [material]
  - when: by_din
    require: material_class == 'steel'
    message: "DIN 743 is for steel, but the `material_class` is {material_class}"
    mend: "Write `method: shigley`."
    concerns: [material_class]
  - when: not by_din and known(din_steels[material].group)
    require: known(ultimate_strength)
    message: "the `material` {material} has strengths only with `method: din-743`"
    mend: Choose that method, or give `ultimate_strength` and `yield_strength`.
    concerns: [material]
  - when: not by_din
    require: not given(notches.hole_diameter) and (not given(notches.notch) or known(first_estimates[notches.notch].notch))
    message: "this notch is rated only with `method: din-743`"
    mend: Choose that method, or give the notch's `stress_concentration` instead.

checks:
  cracking:
    title: Cracking at the peak load
    when: by_din and din.may_crack
    skipped: only DIN 743 checks it, for a hard surface or a very strong steel
    require: least_crack_safety >= required_yield_safety
    valid: least_crack_safety >= required_yield_safety
    unknown: >
      The lower bound does not show a safety factor of {required_yield_safety} at every station. Give `crack_strength`
      from tests, or lower the stress. Above a tensile strength of 1300 MPa it has no default
    also_valid:
      - valid: all(not stations.unrated and din.in_range and din.axial_within_six and din.within_six and din.shear_within_six)
        unknown: A station lacks the sizes of its notch, or is outside the method's range. Its `fatigue` finding says which
    message: Safety factor at least {least_crack_safety} at the worst station, needs {required_yield_safety}
    advice: Enlarge the diameter or the notch radius, or limit the peak load.
    source: This project's own lower bound, from ISO 6336-3

disregards:
  - inputs: [surface, shoulder_fit]
    when: by_din
    because: DIN 743 takes `roughness_rz`, and has its own fit for a shoulder
  - inputs: [notches.notch_radius]
    when: by_din and all(not given(notches.notch_radius) or given(any of notches.stress_concentration, notches.notch_factor))
    because: Under DIN 743, a given stress concentration factor counts in full at any radius

report:
  headings:
    Material: [method, treated_throughout]
    Cracking: [cracking]
  helpers:
    [by_din, turning_speed, stations.din_diameter, stations.ring_groove, stations.unrated, stations.din_notch,
     stations.din_groove_diameter, stations.din_LOAD_notch_factor, keys.notch]
