id: spring/coil
title: The wire and coil of a helical spring, and its fatigue
part: true
include: [fatigue/failure-lines, report/references]
not_covered:
  - Temperature, corrosion and relaxation; wire that is not round; conical and variable-pitch springs.
  - Impact, side loads, and the bending in a steeply pitched coil.
  - >
    A finite fatigue life. Zimmerli's endurance point is for infinite life, and is used for stainless wire
    too.

inputs:
  wire:
    about: Wire material. Give its name, its ASTM number, or the name that catalogues use.
    headings: [material, wire material, wire type]
    kind: property
    choices_from: wires.wire
    aliases:
      {A228: music, ASTM A228: music, Music Wire: music, Piano Wire: music,
       A227: hard-drawn, ASTM A227: hard-drawn, Hard Drawn Wire: hard-drawn, Hard Drawn Steel: hard-drawn,
       A229: oil-tempered, ASTM A229: oil-tempered, Oil Tempered Wire: oil-tempered, Oil Tempered Steel: oil-tempered,
       A232: chrome-vanadium, ASTM A232: chrome-vanadium, Chrome Vanadium Wire: chrome-vanadium,
       Chrome Vanadium Steel: chrome-vanadium,
       A401: chrome-silicon, ASTM A401: chrome-silicon, Chrome Silicon Wire: chrome-silicon,
       Chrome Silicon Steel: chrome-silicon,
       A313: stainless-302, ASTM A313: stainless-302, 302 Stainless: stainless-302, 302 Stainless Steel: stainless-302,
       Stainless Steel 302: stainless-302, 302 SS: stainless-302, SS 302: stainless-302, AISI 302: stainless-302,
       B159: phosphor-bronze, ASTM B159: phosphor-bronze, Phosphor Bronze Wire: phosphor-bronze}
  wire_diameter:
    symbol: d
    unit: mm
    about: Diameter of the wire
    headings: [wire dia, wire diam, wire size, wire Ø, WD]
    kind: property
    plausible: [0.01 mm, 10 m]
    above: 0 mm
  outer_diameter:
    symbol: D_o
    unit: mm
    about: Outer diameter of the coil
    headings: [OD, outside diameter, outside dia, outer dia, external diameter, coil OD, spring OD, Do, De]
    kind: property
    plausible: [0.01 mm, 10 m]
    above: 0 mm
    excludes: [mean_diameter]
    optional: true
  curvature:
    about: Formula for the curvature factor
    kind: option
    choices: [wahl, bergstrasser]
    default: wahl
  force_max: {symbol: "F_{max}", unit: N, about: Maximum working force, kind: load, above: 0 N}
  force_min:
    symbol: F_{min}
    unit: N
    about: Minimum working force. If it is given, fatigue is checked.
    kind: load
    at_least: 0 N
    at_most: force_max
    optional: true
  peened: {about: Shot-peened, kind: property, default: false}
  criterion:
    about: Mean-stress criterion. It says how the mean stress lowers the allowable amplitude.
    kind: option
    choices: [goodman, gerber, sines]
    default: goodman
  required_safety:
    symbol: n_d
    about: Required safety factor
    kind: requirement
    default: 1.2
    at_least: 1
    headings: [required SF, required FoS]

tables:
  wires:
    about: >
      For each wire, the smallest diameter that the strength fit covers, and the allowable shear stress as a
      share of the tensile strength
    source: Shigley 9e, Tables 10-4 and 10-6; after set removal, the low end of its range
    keys: [wire]
    columns: {wire: word, metal: word, least: mm, as_wound: number, set_removed: number}
    rows:
      - [music, steel, 0.10, 0.45, 0.60]
      - [hard-drawn, steel, 0.7, 0.45, 0.60]
      - [oil-tempered, steel, 0.5, 0.50, 0.65]
      - [chrome-vanadium, steel, 0.8, 0.50, 0.65]
      - [chrome-silicon, steel, 1.6, 0.50, 0.65]
      - [stainless-302, stainless, 0.3, 0.35, 0.55]
      - [phosphor-bronze, bronze, 0.1, 0.35, 0.55]
  wire_strengths:
    about: The tensile strength is A / d^m, with the wire diameter d in mm
    source: Shigley 9e, Table 10-4
    keys: [wire]
    band: diameter
    columns: {wire: word, diameter: mm, A: MPa, m: number}
    rows:
      - [music, 6.5, 2211, 0.145]
      - [hard-drawn, 12.7, 1783, 0.190]
      - [oil-tempered, 12.7, 1855, 0.187]
      - [chrome-vanadium, 11.1, 2005, 0.168]
      - [chrome-silicon, 9.5, 1974, 0.108]
      - [stainless-302, 2.5, 1867, 0.146]
      - [stainless-302, 5, 2065, 0.263]
      - [stainless-302, 10, 2911, 0.478]
      - [phosphor-bronze, 0.6, 1000, 0]
      - [phosphor-bronze, 2, 913, 0.028]
      - [phosphor-bronze, 7.5, 932, 0.064]
  wire_moduli:
    source: Shigley 9e, Table 10-5
    keys: [wire]
    band: diameter
    columns: {wire: word, diameter: in, E: GPa, G: GPa}
    rows:
      - [music, 0.032, 203.4, 82.7]
      - [music, 0.063, 200, 81.7]
      - [music, 0.125, 196.5, 81.0]
      - [music, inf, 193, 80.0]
      - [hard-drawn, 0.032, 198.6, 80.7]
      - [hard-drawn, 0.063, 197.9, 80.0]
      - [hard-drawn, 0.125, 197.2, 79.3]
      - [hard-drawn, inf, 196.5, 78.6]
      - [oil-tempered, inf, 196.5, 77.2]
      - [chrome-vanadium, inf, 203.4, 77.2]
      - [chrome-silicon, inf, 203.4, 77.2]
      - [stainless-302, inf, 193, 69.0]
      - [phosphor-bronze, inf, 103.4, 41.4]

functions:
  nominal_stress:
    about: The torsional stress in the wire, with no correction for curvature
    source: Shigley 9e, chapter 10
    of: [force]
    is: 8 * force * mean_diameter / (pi * wire_diameter**3)
  by_criterion:
    about: The fatigue safety factor along the load line from the origin
    of: [amplitude, mean, endurance, strength]
    select: criterion
    options:
      goodman: straight_line(amplitude, mean, endurance, strength)
      gerber: parabola(amplitude, mean, endurance, strength)
      sines: endurance / amplitude
  allowed_share:
    about: The allowable amplitude at a mean shear stress, divided by that at zero mean stress
    of: [mean]
    select: criterion
    options: {goodman: 1 - mean / shear_strength, gerber: 1 - (mean / shear_strength)**2, sines: 1}

formulas:
  mean_diameter:
    symbol: D
    unit: mm
    about: Mean diameter of the coil
    headings: [mean dia, mean coil diameter, Dm]
    kind: property
    plausible: [0.01 mm, 10 m]
    settable: true
    above: 0 mm
    hint: Give it, or `outer_diameter`.
    is: if(given(outer_diameter), outer_diameter - wire_diameter, required)
  spring_index: {symbol: C, about: Spring index, is: mean_diameter / wire_diameter}
  curvature_factor:
    symbol: K
    about: Curvature factor. It also includes the direct shear.
    select: curvature
    options:
      wahl: (4 * spring_index - 1) / (4 * spring_index - 4) + 0.615 / spring_index
      bergstrasser: (4 * spring_index + 2) / (4 * spring_index - 3)
    source: Shigley 9e, chapter 10
  ultimate_strength:
    symbol: S_{ut}
    unit: MPa
    about: Tensile strength of the wire
    kind: property
    plausible: [5 MPa, 7 GPa]
    settable: true
    above: 0 MPa
    is: wire_strengths[wire, wire_diameter].A / (wire_diameter / (1 mm)) ** wire_strengths[wire, wire_diameter].m
    valid: wire_diameter >= wires[wire].least
    valid_for: since the wire is thinner than the strength fit covers. Give `ultimate_strength`
  elastic_modulus:
    symbol: E
    unit: MPa
    about: Young's modulus
    kind: property
    plausible: [100 MPa, 1300 GPa]
    settable: true
    above: 0 MPa
    is: wire_moduli[wire, wire_diameter].E
  shear_modulus:
    symbol: G
    unit: MPa
    about: Shear modulus
    kind: property
    plausible: [100 MPa, 1300 GPa]
    settable: true
    above: 0 MPa
    is: wire_moduli[wire, wire_diameter].G
  allowable_fraction:
    symbol: k_\tau
    about: Allowable stress fraction. The allowable shear stress divided by the tensile strength.
    kind: property
    settable: true
    above: 0
    at_most: 1
    is: wires[wire].as_wound
  allowable_shear:
    symbol: S_{sy}
    unit: MPa
    about: Allowable shear stress
    is: allowable_fraction * ultimate_strength
  spring_rate:
    symbol: k
    unit: N/mm
    about: Spring rate
    is: shear_modulus * wire_diameter**4 / (8 * mean_diameter**3 * active_coils)
    source: Shigley 9e, chapter 10

  force_amplitude: {symbol: F_a, unit: N, about: Force amplitude, is: (force_max - force_min) / 2}
  mean_force: {symbol: F_m, unit: N, about: Mean force, is: (force_max + force_min) / 2}
  shear_amplitude:
    symbol: \tau_a
    unit: MPa
    about: Stress amplitude
    is: curvature_factor * nominal_stress(force_amplitude)
  mean_shear: {symbol: \tau_m, unit: MPa, about: Mean stress, is: curvature_factor * nominal_stress(mean_force)}
  shear_strength:
    symbol: S_{su}
    unit: MPa
    about: Shear strength of the wire
    when: given(force_min)
    is: 0.67 * ultimate_strength
    source: Shigley 9e, chapter 10
  endurance_amplitude:
    symbol: S_{sa}
    unit: MPa
    about: Zimmerli's endurance amplitude. It is for steel wire up to 10 mm.
    when: given(force_min)
    is: if(peened, 398 MPa, 241 MPa)
    valid: wires[wire].metal != 'bronze' and wire_diameter <= 10 mm
    valid_for: which covers only steel wire up to 10 mm. Give `shear_endurance_limit` from tests
    source: Shigley 9e, chapter 10
  endurance_mean:
    symbol: S_{sm}
    unit: MPa
    about: Zimmerli's mean stress. The mean stress at which the endurance amplitude was measured.
    when: given(force_min)
    is: if(peened, 534 MPa, 379 MPa)
    source: Shigley 9e, chapter 10
  shear_endurance_limit:
    symbol: S_{se}
    unit: MPa
    about: Fully reversed endurance limit in shear
    kind: property
    plausible: [1 MPa, 2 GPa]
    settable: true
    above: 0 MPa
    is: endurance_amplitude / allowed_share(endurance_mean)
    valid: endurance_mean < shear_strength
    valid_for: >
      since the wire's shear strength is not above Zimmerli's mean stress. Give `shear_endurance_limit` from
      tests
    source: Shigley 9e, chapter 10
  fatigue_safety:
    symbol: n_f
    about: Fatigue safety factor of the coils
    is: by_criterion(shear_amplitude, mean_shear, shear_endurance_limit, shear_strength)
    source: Shigley 9e, chapters 6 and 10

constraints:
  - require: spring_index > 1
    message: >
      the spring index is {spring_index}, but the coil's mean diameter must be above the wire's diameter
    mend: Check both diameters and their units.
    concerns: [mean_diameter, outer_diameter]
  - require: shear_modulus < elastic_modulus
    message: "`shear_modulus` ({shear_modulus}) must be below `elastic_modulus` ({elastic_modulus})"
    mend: Check both values and their units.

diagrams:
  goodman:
    title: Goodman diagram of the coils
    when: given(force_min)
    x: {label: Mean shear stress, unit: MPa, from: 0}
    y: {label: Shear amplitude, unit: MPa, from: 0}
    layers:
      - region: Safe, with the required factor
        vary: mean_shear
        from: 0
        to: shear_strength
        x: mean_shear / required_safety
        y: shear_endurance_limit * allowed_share(mean_shear) / required_safety
      - curve: Chosen criterion
        style: strong
        vary: mean_shear
        from: 0
        to: shear_strength
        x: mean_shear
        y: shear_endurance_limit * allowed_share(mean_shear)
      - line: Load line
        through: [[0, 0], ["max(1, fatigue_safety) * mean_shear", "max(1, fatigue_safety) * shear_amplitude"]]
      - {point: Zimmerli's point, when: not given(shear_endurance_limit), x: endurance_mean, y: endurance_amplitude}
      - {point: Working point, x: mean_shear, y: shear_amplitude}

report:
  headings:
    Material: [wire, ultimate_strength, shear_modulus, elastic_modulus, allowable_shear]
    Geometry: [wire_diameter, mean_diameter, outer_diameter, spring_index, curvature_factor]
