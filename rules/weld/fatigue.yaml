# The including file defines `cycled_stress`, `load_factor` and `static_strength`.
id: weld/fatigue
title: Fatigue of a weld by the handbook's stress-life method
part: true
include: [weld/electrodes, fatigue/marin, fatigue/failure-lines]
not_covered:
  - A finite fatigue life, and loads that do not all cycle together.

inputs:
  load_ratio:
    symbol: R_L
    about: >
      Load ratio. Each load cycles between its given value and this ratio times that value. If it is given,
      fatigue is checked.
    kind: data
    at_least: -1
    below: 1
    optional: true
  weld_detail:
    about: Weld detail. The place where a fatigue crack would start.
    kind: feature
    choices_from: weld_details.detail
    optional: true
  criterion:
    about: Mean-stress criterion. It says how the mean stress lowers the allowable amplitude.
    kind: option
    choices: [goodman, gerber]
    default: goodman
  required_safety:
    symbol: n_d
    headings: [required SF, required FoS]
    about: Required safety factor in fatigue
    kind: requirement
    if_unused: >
      It applies only to fatigue, so add `load_ratio`. The allowable static stresses include their own margin.
      For a larger static margin, raise the loads.
    default: 1.5
    at_least: 1

tables:
  weld_details:
    source: Shigley 9e, Table 9-5
    keys: [detail]
    columns: {detail: word, notch_factor: number}
    rows: [[reinforced-butt, 1.2], [transverse-toe, 1.5], [parallel-end, 2.7], [t-butt, 2.0]]

formulas:
  joint_strength:
    symbol: S
    unit: MPa
    about: Tensile strength of the joint. The base metal or the weld metal governs, whichever is weaker.
    when: given(load_ratio)
    is: min(ultimate_strength, electrode_strength)
    valid: material_class == 'steel'
    valid_for: which covers only the welding of steel
  surface_factor:
    symbol: k_a
    about: Surface factor. A weld is taken to have an as-forged surface.
    is: marin_surface('classic', 'forged', joint_strength)
    source: Shigley 9e, Table 6-2
  endurance_limit:
    symbol: S_e
    unit: MPa
    about: Endurance limit of the joint. It is a stress amplitude.
    is: surface_factor * load_factor * reliability_factor * joint_strength / 2
    source: Shigley 9e, chapter 9
  detail_factor:
    symbol: K_{fs}
    about: Fatigue notch factor of the detail
    is: weld_details[weld_detail].notch_factor
  stress_amplitude:
    symbol: s_a
    unit: MPa
    about: Stress amplitude at the detail
    is: detail_factor * cycled_stress * (1 - load_ratio) / 2
  mean_stress:
    symbol: s_m
    unit: MPa
    about: Mean stress at the detail
    is: if(load_ratio == -1, 0, detail_factor * cycled_stress * (1 + load_ratio) / 2)
  fatigue_safety:
    symbol: n_f
    about: Fatigue safety factor
    select: criterion
    options:
      goodman: straight_line(stress_amplitude, mean_stress, endurance_limit, static_strength)
      gerber: parabola(stress_amplitude, mean_stress, endurance_limit, static_strength)
    source: Shigley 9e, chapter 6

checks:
  fatigue:
    title: Weld fatigue
    when: given(load_ratio)
    skipped: no `load_ratio` is given, so the load counts as static
    require: fatigue_safety >= required_safety
    message: Fatigue safety factor {fatigue_safety} ({criterion}), needs {required_safety}
    advice: Enlarge or lengthen the weld, or choose a detail with a lower notch factor.
    caveat: This handbook method is far less strict than the structural codes. For a structure, use `weld/en-1993-1-9`.
    source: Shigley 9e, chapter 9 and Table 9-5
    concerns: [load_ratio]
