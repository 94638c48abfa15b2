id: fatigue/shaft
title: Fatigue and yield at a station of a shaft on two bearings
about: >
  Finds the bearing reactions and the bending moment from forces in two planes, including overhung forces, and
  checks the section at `position` as `fatigue/member` does. For a whole shaft use `shaft/stepped`, which
  finds every station itself, and also checks deflection, bearings and keys.
include: [fatigue/member, fatigue/shaft-drawing]
not_covered:
  - A third bearing, and applied moments such as that from the axial force of a helical gear.
  - How the torque and the axial force vary along the shaft. Give the values at each station.

inputs:
  bearing_1:
    symbol: x_1
    unit: mm
    about: Position of the first bearing. It is measured along the axis.
    kind: property
    plausible: [-1000 m, 1000 m]
  bearing_2:
    symbol: x_2
    unit: mm
    about: Position of the second bearing
    kind: property
    plausible: [-1000 m, 1000 m]
  position:
    symbol: x_s
    unit: mm
    about: Position of the checked section
    kind: property
    plausible: [-1000 m, 1000 m]

rows:
  loads:
    about: Transverse forces
    if_unused: >
      No `position` lies between the forces and bearings, where the shaft bends. Add a station there.
    hint: >
      List them, as in `- {at: 325 mm, vertical: -6.8 kN}`. For a shaft with no transverse forces, use
      `fatigue/member`.
    columns:
      at: {symbol: x_F, unit: mm, about: Position along the axis}
      vertical: {symbol: F_v, unit: N, about: Vertical force. Upwards is positive., kind: load, default: 0 N}
      horizontal: {symbol: F_h, unit: N, about: Horizontal force, kind: load, default: 0 N}

functions:
  reaction:
    about: The reaction of one bearing, from the balance of moments about the other bearing
    of: [force, here, there]
    is: sum(force * (loads.at - there)) / (there - here)
  moment_at_station:
    about: The bending moment at the station, from all the forces and reactions before it
    of: [force, first, second]
    is: >
      first * max(position - bearing_1, 0) + second * max(position - bearing_2, 0)
      + sum(force * max(position - loads.at, 0))

formulas:
  vertical_reaction_1:
    symbol: R_{1v}
    unit: N
    about: Vertical reaction at the first bearing
    is: reaction(loads.vertical, bearing_1, bearing_2)
  vertical_reaction_2:
    symbol: R_{2v}
    unit: N
    about: Vertical reaction at the second bearing
    is: reaction(loads.vertical, bearing_2, bearing_1)
  horizontal_reaction_1:
    symbol: R_{1h}
    unit: N
    about: Horizontal reaction at the first bearing
    is: reaction(loads.horizontal, bearing_1, bearing_2)
  horizontal_reaction_2:
    symbol: R_{2h}
    unit: N
    about: Horizontal reaction at the second bearing
    is: reaction(loads.horizontal, bearing_2, bearing_1)
  reaction_1:
    symbol: R_1
    unit: N
    about: Load on the first bearing
    is: hypot(vertical_reaction_1, horizontal_reaction_1)
  reaction_2:
    symbol: R_2
    unit: N
    about: Load on the second bearing
    is: hypot(vertical_reaction_2, horizontal_reaction_2)
  loaded_from:
    symbol: x_a
    unit: mm
    about: Position of the first force or bearing
    is: min(bearing_1, bearing_2, min(loads.at))
  loaded_to:
    symbol: x_b
    unit: mm
    about: Position of the last force or bearing
    is: max(bearing_1, bearing_2, max(loads.at))
  vertical_moment:
    symbol: M_v
    unit: N*m
    about: Bending moment from the vertical forces
    is: moment_at_station(loads.vertical, vertical_reaction_1, vertical_reaction_2)
    source: Shigley 9e, chapter 3
  horizontal_moment:
    symbol: M_h
    unit: N*m
    about: Bending moment from the horizontal forces
    is: moment_at_station(loads.horizontal, horizontal_reaction_1, horizontal_reaction_2)
    source: Shigley 9e, chapter 3
  bending_moment:
    override: It follows from the forces.
    about: Bending moment at the station
    kind: property
    cases:
      # Exactly 0 at a free end, since a rounding error would turn pure torsion into combined loading.
      - {when: loaded_from < position < loaded_to, is: "hypot(vertical_moment, horizontal_moment)"}
      - {otherwise: 0 N*m}
  moment_max: {override: It follows from the forces., settable: false}
  moment_min: {override: It follows from the forces., settable: false}

constraints:
  - require: not given(moment_amplitude)
    message: "`moment_amplitude` is given, but the bending moment of this shaft follows from its `loads`"
    mend: Remove it, or use `fatigue/member`.
    concerns: [moment_amplitude]
  - require: bearing_1 != bearing_2
    message: "`bearing_1` and `bearing_2` are both at {bearing_1}, so the bearings cannot carry a moment"
    mend: Give the bearings different positions along the axis.
    concerns: [bearing_2]

notes:
  - when: not loaded_from <= position <= loaded_to
    message: >
      `position` ({position}) lies beyond every force and bearing ({loaded_from} to {loaded_to}), so there is
      no bending at the station.

disregards:
  - inputs: [loads, loads.vertical, loads.horizontal]
    when: not loaded_from < position < loaded_to and (carries_shear or carries_axial)
    because: The station lies beyond every force and bearing, where the shaft does not bend
  - inputs: [loads.vertical, loads.horizontal]
    when: >
      loaded_from < position < loaded_to
      and any(loads.at == bearing_1 or loads.at == bearing_2
      or position >= max(loads.at, bearing_1, bearing_2) or position <= min(loads.at, bearing_1, bearing_2))
    because: A force at a bearing bends nothing, and an overhang is bent only by the forces between the station and its end

diagrams:
  moments:
    title: Bending moment along the shaft
    x: {label: Position along the axis, unit: mm}
    y: {label: Bending moment, unit: N*m}
    layers:
      - &moment
        curve: Resultant
        style: strong
        vary: position
        from: loaded_from
        to: loaded_to
        x: position
        y: bending_moment
      - {<<: *moment, curve: From vertical forces, style: dashed, y: vertical_moment}
      - {<<: *moment, curve: From horizontal forces, style: faint, y: horizontal_moment}
      - {point: Bearings, x: bearing_1, y: 0}
      - {point: Bearings, x: bearing_2, y: 0}
      - {point: This station, x: position, y: bending_moment, check: fatigue}

repeat: [{PLANE: vertical}, {PLANE: horizontal}]

laws:
  exceptions:
    - law: one-load
      inputs: [loads.PLANE]
      when: >
        min(loads.PLANE) < 0 < max(loads.PLANE)
        or (count(loads) > 1 and loaded_to - loaded_from > abs(bearing_2 - bearing_1))
      because: A force bends the shaft against the others if it points the other way, or if one of them is overhung
    - law: negligible-load
      inputs: [loads.vertical, loads.horizontal]
      when: loading in ['axial', 'torsion']
      because: >
        The handbook has its own load and size factors for pure axial load and pure torsion. Any second load
        makes the loading combined
  rewordings:
    - {name: the forces in another order, shuffle: [loads]}
    - name: turned by a quarter about the axis
      with: {loads.vertical: loads.horizontal, loads.horizontal: -loads.vertical}
    - name: mirrored end to end
      with: {loads.at: -loads.at, position: -position, bearing_1: -bearing_2, bearing_2: -bearing_1}

report:
  results: [reaction_1, reaction_2, bending_moment]
  headings:
    Reactions:
      [bearing_1, bearing_2, loads, vertical_reaction_1, horizontal_reaction_1, vertical_reaction_2,
       horizontal_reaction_2]
    Loads: [position, vertical_moment, horizontal_moment, bending_moment]
  helpers: [loaded_from, loaded_to]

examples:
  - name: A gear between two bearings
    inputs:
      material: AISI 1045 CD
      surface: machined
      bearing_1: 0 mm
      bearing_2: 300 mm
      loads:
        - {at: 120 mm, vertical: -1.5 kN, horizontal: 4 kN}
      position: 120 mm
      diameter: 40 mm
      notch: keyseat
      torque: 200 N*m
    values: {reaction_1: 2563.2 N, reaction_2: 1708.8 N, bending_moment: 307.58 N*m, fatigue_safety: 1.6174}
    findings: {fatigue: pass, yield: pass}
  - name: A coupling end in pure torsion
    inputs:
      material: AISI 1045 CD
      surface: machined
      bearing_1: 0 mm
      bearing_2: 300 mm
      loads:
        - {at: 110 mm, vertical: -1.7 kN}
      position: 370 mm
      diameter: 25 mm
      torque_max: 200 N*m
      torque_min: 0 N*m
    values: {bending_moment: 0 N*m, load_factor: 0.59, fatigue_safety: 3.1109}
    findings: {fatigue: pass, yield: pass}
  - name: Shaft on two bearings
    source: A problem from university lecture notes
    inputs:
      ultimate_strength: 690 MPa
      yield_strength: 580 MPa
      surface: machined
      size_model: shigley-mitchell
      fatigue_fraction: 0.8
      bearing_1: 0 mm
      bearing_2: 550 mm
      loads:
        - {at: 325 mm, vertical: -6.8 kN}
      position: 250 mm
      diameter: 32 mm
      stress_concentration: 1.65
      notch_sensitivity: 0.84
    values:
      {reaction_1: 2781.8 N, bending_moment: 695.45 N*m, endurance_limit: 233.82 MPa,
       stress_amplitude: 334.22 MPa, life: 56542}
    findings: {fatigue: fail, yield: pass}
  - name: Overhung pulley two planes
    inputs:
      material: AISI 1045 CD
      surface: machined
      bearing_1: 50 mm
      bearing_2: 450 mm
      loads:
        - {at: 200 mm, vertical: -1.2 kN, horizontal: 3.3 kN}
        - {at: 550 mm, vertical: -2 kN}
      position: 430 mm
      diameter: 35 mm
      torque: 250 N*m
    values: {reaction_1: 2077.6 N, reaction_2: 3199 N, bending_moment: 182.68 N*m, fatigue_safety: 3.5645}
    findings: {fatigue: pass, yield: pass}
  - name: Bearings at one place
    inputs:
      material: AISI 1045 CD
      surface: machined
      bearing_1: 2 in
      bearing_2: 50.8 mm
      loads:
        - {at: 110 mm, vertical: -1 kN}
      position: 70 mm
      diameter: 25 mm
    error: are both at
  - name: Three loads in two planes beside SymPy
    published: sympy 1.14 Beam, run in each plane
    inputs:
      material: AISI 1045 CD
      surface: machined
      diameter: 40 mm
      bearing_1: 100 mm
      bearing_2: 500 mm
      position: 380 mm
      loads:
        - {at: 10 mm, vertical: -900 N}
        - {at: 300 mm, vertical: -2500 N, horizontal: 4000 N}
        - {at: 650 mm, vertical: 700 N, horizontal: -1500 N}
    values: {reaction_1: 3661.23 N, reaction_2: 105.505 N, bending_moment: 444.62 N*m}
  - name: Only the outer force bends an overhang
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 40 mm, bearing_1: 100 mm, bearing_2: 500 mm,
       position: 520 mm, loads: [{at: 300 mm, vertical: -900 N}, {at: 580 mm, vertical: 1 kN}]}
    values: {bending_moment: 60 N*m}
    findings: {fatigue: pass}
