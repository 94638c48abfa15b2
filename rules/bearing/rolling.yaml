id: bearing/rolling
title: Life and static load of a rolling bearing
about: >
  Finds the rating life to ISO 281 and the static safety factor to ISO 76 from a catalogue's load ratings,
  under one load or a duty cycle. Under axial load, most types also need the catalogue's factors e, Y and Y0.
  If you give the oil and the contamination, the life allows for them.
source: ISO 281 and ISO 76, as makers' catalogues give them
include: [bearing/equivalent-loads, bearing/given-loads, bearing/lubrication]
not_covered:
  - The effect of heat on the load ratings; the life of the grease; additives in the oil.
  - The limiting speed, clearance, preload and fits; pairs in tandem.

inputs:
  required_hours:
    symbol: L_{req}
    unit: h
    about: Required life. The running time that the bearing must last.
    kind: requirement
    plausible: [1 min, 1e8 h]
    above: 0 h
  reliability:
    symbol: R
    about: Reliability. The share of bearings that must reach the required life.
    kind: requirement
    percent: true
    default: 90 %
    at_least: 50 %
    below: 100 %
  required_static_safety:
    symbol: s_{0,req}
    about: Required static safety factor. The default is 1 for balls, 1.5 for rollers and 3 for needles.
    kind: requirement
    default: if(type == 'needle-roller', 3, if(rollers, 1.5, 1))
    at_least: 0.5
  permissible_thrust:
    symbol: F_{ap}
    unit: N
    about: Permissible axial load. The maker gives it for the flanges of an NJ or NUP bearing.
    hint: Take it from the maker's catalogue or calculator, for this speed and lubrication.
    kind: property
    plausible: [1 N, 30 MN]
    above: 0 N
  temperature:
    symbol: \vartheta
    unit: degC
    about: Working temperature. Above 150 °C, give the load ratings for that temperature.
    kind: condition
    ordinary: [-20 degC, 50 degC]
    plausible: [-273 degC, 2000 degC]
    above: -273.15 degC
    optional: true
  induced_thrust_included:
    about: >
      Induced thrust included. Write true to confirm that `axial_force` includes the thrust that the opposite
      angular-contact or tapered bearing makes.
    kind: option
    default: false

formulas:
  rating_life:
    symbol: L_{10}
    about: Basic rating life in revolutions. It is reached by 90 % of such bearings.
    is: 1e6 * (dynamic_rating / equivalent_load) ** life_exponent
    valid: equivalent_load <= 0.5 * dynamic_rating
    valid_for: which ends at an equivalent load of half the dynamic load rating. Choose a larger bearing
    source: ISO 281; the range is this project's own choice
  reliability_factor:
    symbol: a_1
    about: Life factor for reliability
    is: 0.95 * (ln(reliability) / ln(0.9)) ** (2 / 3) + 0.05
    valid: reliability <= 99.95 %
    valid_for: which ends at a reliability of 99.95 %
    source: ISO 281
  life_hours:
    symbol: L_h
    unit: h
    about: Life at the required reliability
    is: reliability_factor * life_factor * rating_life / mean_speed
    source: ISO 281
  least_running_load:
    symbol: P_{low}
    unit: N
    about: Lowest equivalent load while running
    when: mean_speed > 0
    is: if(given(duty), min(if(duty.speed > 0, duty.running_load, inf)), equivalent_load)
  minimum_load:
    symbol: P_{req}
    unit: N
    about: Minimum load. Under less, the balls or rollers may slide.
    kind: requirement
    plausible: [0 N, 10 MN]
    settable: true
    at_least: 0 N
    is: if(rollers, 0.02, 0.01) * dynamic_rating
    source: Makers' catalogues

  static_safety: {symbol: s_0, about: Static safety factor, is: static_rating / static_load, source: ISO 76}

  flange_loaded:
    about: Thrust on the flanges of a cylindrical roller bearing
    is: type in ['cylindrical-roller-nj', 'cylindrical-roller-nup'] and greatest_thrust > 0
  steady_flange_ratio:
    symbol: u_{f1}
    about: Axial load over the allowed one, in one operating condition
    percent: true
    when: flange_loaded
    is: if(axial_force == 0, 0, abs(axial_force) / min(0.5 * radial_load, permissible_thrust))
    source: Makers' catalogues
  flange_ratio:
    symbol: u_f
    about: Axial load over the allowed one. For a duty cycle, it is the highest of all the rows.
    percent: true
    when: flange_loaded
    is: if(given(duty), max(in_duty(steady_flange_ratio)), steady_flange_ratio)

checks:
  life:
    title: Bearing life
    when: mean_speed > 0
    skipped: the bearing is at rest
    require: life_hours >= required_hours
    valid: not given(equivalent_load) or equivalent_load >= least_equivalent_load
    unknown: The given `equivalent_load` is too low for these forces
    message: Life {life_hours} at {reliability}, needs {required_hours}
    advice: Choose a bearing with a higher dynamic rating, or lower the load.
    source: ISO 281
    concerns: [dynamic_rating, designation]
  minimum-load:
    title: Minimum load on the bearing
    advisory: true
    when: mean_speed > 0
    skipped: the bearing is at rest
    require: least_running_load >= minimum_load
    message: Load {least_running_load}, needs {minimum_load} so that the bearing does not skid
    advice: Choose a smaller bearing, or preload it. If the maker allows a lower load, give it as `minimum_load`.
    source: Makers' catalogues
    concerns: [minimum_load, dynamic_rating, designation]
  static-load:
    title: Static load on the bearing
    require: static_safety >= required_static_safety
    valid: not given(static_load) or static_load >= least_static_load
    unknown: The given `static_load` is too low for these forces
    message: Static safety {static_safety}, needs {required_static_safety}
    advice: Choose a bearing with a higher static rating.
    source: ISO 76
    concerns: [static_rating, designation]
  flange-thrust:
    title: Thrust on the flanges
    when: flange_loaded
    skipped: it is not an NJ or NUP bearing under thrust
    require: flange_ratio <= 1
    message: Thrust is {flange_ratio} of the lower of half the radial load and {permissible_thrust}
    advice: Let a ball bearing take the thrust.
    source: Makers' catalogues
    concerns: [permissible_thrust]

notes:
  - when: needs_mate and not induced_thrust_included
    message: >
      The radial load on the opposite bearing makes a thrust, which `axial_force` must include. If it does, write
      `induced_thrust_included: true`. `shaft/stepped` can calculate it.
  - when: >
      (known(dynamic_rating) or known(static_rating))
      and ((given(temperature) and temperature > 150 degC) or (given(oil_temperature) and oil_temperature > 150 degC))
    message: Above 150 °C, the load ratings are lower. They are not reduced here, so give the hot ratings.

disregards:
  - inputs:
      [dynamic_rating, required_hours, reliability, life_factor, equivalent_load, minimum_load, viscosity_ratio,
       viscosity, viscosity_grade, viscosity_100, oil_temperature, contamination_factor]
    when: mean_speed == 0
    because: A bearing at rest does not fatigue
  - inputs: [temperature]
    because: The load ratings are taken to be those at the working temperature
  - inputs: [induced_thrust_included]
    because: It only confirms what `axial_force` includes

diagrams:
  life:
    title: Life against load
    when: mean_speed > 0
    x: {label: Life, unit: h, log: true}
    y: {label: Equivalent load, unit: kN, log: true}
    layers:
      - curve: This bearing's life
        style: strong
        vary: equivalent_load
        from: min(equivalent_load / 2, 0.05 * dynamic_rating)
        to: max(equivalent_load, 0.5 * dynamic_rating)
        x: life_hours
        y: equivalent_load
      - {point: Required life at this load, x: required_hours, y: equivalent_load, check: life}

laws:
  exceptions:
    - law: one-load
      inputs: &loads [radial_force, axial_force, equivalent_load, duty.radial_force, duty.axial_force]
      checks: [minimum-load]
      because: &skids A bearing needs some load, or its balls or rollers slide
    - {law: all-loads, inputs: *loads, checks: [minimum-load], because: *skids}
    - law: one-load
      inputs: [radial_force, duty.radial_force]
      checks: [flange-thrust]
      because: The radial load keeps the rollers square to their flanges, so it allows more thrust
    - law: one-load
      inputs: [radial_force, axial_force, duty.radial_force, duty.axial_force]
      checks: [life]
      when: >
        greatest_thrust > 0
        and (flange_loaded or given(any of thrust_limit, radial_factor, thrust_factor, low_thrust_factor))
      because: With a catalogue's factors, the two formulas for the equivalent load need not meet at the limit e
  rewordings:
    - {name: the duty cycle in another order, shuffle: [duty]}
    - {name: the thrust reversed, with: {axial_force: -axial_force, duty.axial_force: -duty.axial_force}}

report:
  results: [equivalent_load, life_hours]
  inputs:
    Bearing:
      [designation, type, paired, dynamic_rating, static_rating, static_factor, thrust_limit, radial_factor,
       thrust_factor, low_thrust_factor, static_thrust_factor, mean_diameter, fatigue_load_limit,
       permissible_thrust]
    Lubrication:
      [viscosity_grade, oil_temperature, contamination_factor, viscosity_100, viscosity, viscosity_ratio,
       life_factor]
  headings:
    Equivalent load: [designation, type, equivalent_load]
    Lubrication: [viscosity_grade, oil_temperature, contamination_factor, viscosity_ratio, life_factor]
    Life: [dynamic_rating, life_hours, life, minimum-load]
    Static load: [static_rating, static_safety, static-load, flange-thrust]
  helpers:
    [steady_load, steady_static_load, radial_load, duty.radial_load, stated_radial_load, running_load,
     duty.running_load, least_steady_load, least_steady_static_load, steady_flange_ratio, oil_is_given, is_pair,
     flange_loaded, listed_static_factor, own_thrust_factor]

examples:
  - name: A ball bearing under radial load and thrust
    inputs:
      {type: deep-groove-ball, dynamic_rating: 42.3 kN, static_rating: 24 kN, radial_force: 2.5 kN,
       axial_force: 1 kN, speed: 960 rpm, required_hours: 20000 h}
    values: {equivalent_load: 3229.9 N, life_hours: 38996 h, static_safety: 9.6, required_static_safety: 1}
    findings: {life: pass, minimum-load: pass, static-load: pass, flange-thrust: skipped}
  - name: A 6308 under heavy thrust
    source: A maker's worked example, which gives about 11 500 h
    inputs:
      {type: deep-groove-ball, dynamic_rating: 50.9 kN, static_rating: 24 kN, static_factor: 13.2,
       radial_force: 4000 N, axial_force: 2400 N, speed: 1000 rpm, required_hours: 15000 h}
    values: {equivalent_load: 5761.1 N, rating_life: 6.8965e8, life_hours: 11494 h, static_safety: 6}
    findings: {life: fail, static-load: pass}
  - name: Thrust too small to count
    inputs:
      {type: deep-groove-ball, dynamic_rating: 20.3 kN, static_rating: 11.2 kN, radial_force: 2 kN,
       axial_force: 300 N, speed: 1600 rpm, required_hours: 5000 h, life_factor: 0.6}
    values: {equivalent_load: 2000 N, life_hours: 6535.5 h}
    findings: {life: pass, static-load: pass}
  - name: Light thrust below the table
    inputs:
      {type: deep-groove-ball, dynamic_rating: 42.3 kN, static_rating: 24 kN, radial_force: 100 N,
       axial_force: 200 N, speed: 3000 rpm, required_hours: 20000 h}
    values: {equivalent_load: 516 N, static_load: 160 N, minimum_load: 423 N}
  - name: A roller bearing at 99 percent
    inputs:
      {type: cylindrical-roller, dynamic_rating: 118 kN, static_rating: 110 kN, radial_force: 13.92 kN,
       speed: 520 rpm, reliability: 99 %, required_hours: 40000 h}
    values:
      {rating_life: 1.2421e9, reliability_factor: 0.24833, life_hours: 9886 h, required_static_safety: 1.5}
    findings: {life: fail, static-load: pass}
  - name: A duty cycle at one speed
    source: Mott, example 14-6
    inputs:
      type: deep-groove-ball
      dynamic_rating: 7050 lbf
      static_rating: 5000 lbf
      required_hours: 30000 h
      duty:
        - {share: 50 %, speed: 600 rpm, radial_force: 650 lbf}
        - {share: 16.667 %, speed: 600 rpm, radial_force: 750 lbf}
        - {share: 33.333 %, speed: 600 rpm, radial_force: 250 lbf}
    values: {equivalent_load: 597.05 lbf, life_hours: 45732 h, static_safety: 6.6667}
    findings: {life: pass, static-load: pass}
  - name: A duty cycle with thrust and a rest
    inputs:
      type: deep-groove-ball
      dynamic_rating: 42.3 kN
      static_rating: 24 kN
      required_hours: 5000 h
      duty:
        - {share: 60 %, speed: 1500 rpm, radial_force: 2 kN}
        - {share: 10 %, speed: 300 rpm, radial_force: 5 kN, axial_force: 11.5 kN}
        - {share: 30 %, speed: 0 rpm, radial_force: 8 kN}
    values: {equivalent_load: 4726.8 N, life_hours: 12843 h, static_load: 8750 N}
    findings: {life: pass, static-load: pass}
  - name: A tapered bearing with the catalogue's loads
    inputs:
      {type: tapered-roller, dynamic_rating: 61.6 kN, static_rating: 68 kN, radial_force: 20 kN,
       axial_force: 13 kN, equivalent_load: 28.8 kN, static_load: 21.7 kN, speed: 20 rpm, required_hours: 8000 h}
    values: {life_hours: 10506 h, static_safety: 3.1336, least_equivalent_load: 20 kN, least_static_load: 20 kN}
    findings: {life: pass, static-load: pass}
  - name: A tapered bearing without them
    inputs:
      {type: tapered-roller, dynamic_rating: 61.6 kN, static_rating: 68 kN, radial_force: 6 kN,
       axial_force: 3 kN, speed: 400 rpm, required_hours: 8000 h}
    error: "`thrust_limit` is missing"
  - name: Overloaded at rest
    inputs: {type: self-aligning, static_rating: 4 kN, radial_force: 4.2 kN, speed: 0 rpm}
    values: {static_safety: 0.95238}
    findings: {life: skipped, static-load: fail}
  - name: More than half the dynamic rating
    inputs:
      {type: cylindrical-roller, dynamic_rating: 56 kN, static_rating: 48 kN, radial_force: 29 kN, speed: 5 rpm,
       required_hours: 1000 h}
    findings: {life: unknown, static-load: pass}
  - name: More than half the dynamic rating for a moment
    inputs:
      type: cylindrical-roller
      dynamic_rating: 56 kN
      static_rating: 48 kN
      required_hours: 1000 h
      duty: [{share: 99 %, speed: 100 rpm, radial_force: 3 kN}, {share: 1 %, speed: 100 rpm, radial_force: 29 kN}]
    findings: {life: unknown, static-load: pass}
  - name: Thrust above half the static rating
    inputs:
      {type: deep-groove-ball, dynamic_rating: 42.3 kN, static_rating: 24 kN, radial_force: 1 kN,
       axial_force: 12.5 kN, speed: 10 rpm, required_hours: 100 h}
    findings: {life: unknown, static-load: unknown}
  - name: Reliability past the standard's table
    inputs:
      {type: deep-groove-ball, dynamic_rating: 42.3 kN, static_rating: 24 kN, radial_force: 1 kN, speed: 100 rpm,
       required_hours: 100 h, reliability: 99.99 %}
    findings: {life: unknown}
  - name: Thrust on cylindrical rollers
    inputs:
      {type: cylindrical-roller, dynamic_rating: 56 kN, static_rating: 48 kN, radial_force: 3 kN,
       axial_force: 500 N, speed: 100 rpm, required_hours: 1000 h}
    error: takes no thrust
  - name: A rating in the wrong unit
    inputs:
      {type: deep-groove-ball, dynamic_rating: 42300 kN, static_rating: 24 kN, radial_force: 1 kN, speed: 100 rpm,
       required_hours: 100 h}
    error: no bearing has
  - name: A static load below the peak of the duty cycle
    inputs:
      type: tapered-roller
      static_rating: 68 kN
      static_load: 5 kN
      duty: [{share: 100 %, speed: 0 rpm, radial_force: 6 kN, axial_force: 2 kN}]
    error: the least that is possible with the radial load
  - name: Shares that leave time out
    inputs:
      type: cylindrical-roller
      dynamic_rating: 56 kN
      static_rating: 48 kN
      required_hours: 1000 h
      duty: [{share: 50 %, speed: 100 rpm, radial_force: 3 kN}, {share: 49.47 %, speed: 90 rpm, radial_force: 4 kN}]
    error: do not add up
  - name: More than half the dynamic rating, but only at rest
    inputs: &parked
      type: cylindrical-roller
      dynamic_rating: 56 kN
      static_rating: 48 kN
      required_hours: 1000 h
      duty: [{share: 50 %, speed: 100 rpm, radial_force: 3 kN}, {share: 50 %, speed: 0 rpm, radial_force: 29 kN}]
    findings: {life: pass, static-load: pass}
  - name: An equivalent load below the radial load of the duty cycle
    inputs: {<<: *parked, equivalent_load: 2.9 kN}
    error: the radial load of `duty`
  - name: An equivalent load that equals it
    inputs: {<<: *parked, equivalent_load: 3 kN}
    findings: {life: pass}
  - name: A bearing at rest that may be dented
    inputs: {type: self-aligning, static_rating: 4 kN, radial_force: 6 kN, speed: 0 rpm, required_static_safety: 0.5}
    findings: {static-load: pass}
  - name: A 6208 under a radial load
    published: Course notes "Antifriction Bearings", example 1, at scribd.com/document/365728687
    inputs:
      {type: deep-groove-ball, dynamic_rating: 22.4 kN, static_rating: 15 kN, radial_force: 3.2 kN, speed: 650 rpm,
       required_hours: 8000 h}
    values: {rating_life: 343e6, life_hours: 8795 h}
  - name: A given load that the thrust has outgrown
    inputs: &tapered
      {type: tapered-roller, dynamic_rating: 81.5 kN, static_rating: 76.5 kN, radial_force: 7 kN, axial_force: 30 kN,
       equivalent_load: 8880 N, static_load: 30 kN, speed: 600 rpm, required_hours: 10000 h}
    error: "`equivalent_load` (8880 N) is below 14306 N"
  - name: Given loads above the least for the type
    inputs: {<<: *tapered, equivalent_load: 30 kN}
    values: {least_equivalent_load: 14306 N, least_static_load: 8811 N}
  - name: The least load on a deep-groove bearing
    inputs: {<<: *tapered, type: deep-groove-ball, radial_force: 1 kN, axial_force: 10 kN, equivalent_load: 30 kN}
    values: {least_equivalent_load: 10246 N}
  - name: The least load on an angular-contact bearing
    inputs: {<<: *tapered, type: angular-contact, radial_factor: 0.35, radial_force: 1 kN, axial_force: 10 kN, equivalent_load: 30 kN}
    values: {least_equivalent_load: 5989.5 N}
  - name: The least load on a self-aligning bearing
    inputs: {<<: *tapered, type: self-aligning, radial_force: 1 kN, axial_force: 10 kN, equivalent_load: 30 kN}
    values: {least_equivalent_load: 15196 N}
  - name: The least load on a spherical roller bearing
    inputs: {<<: *tapered, type: spherical-roller, radial_force: 1 kN, axial_force: 10 kN, equivalent_load: 30 kN}
    values: {least_equivalent_load: 20146 N}
  - name: The least load on a thrust ball bearing
    inputs: {<<: *tapered, type: thrust-ball, radial_force: 0 N, axial_force: 10 kN, equivalent_load: 30 kN}
    values: {least_equivalent_load: 9900 N}
  - name: Given loads beside the catalogue's factors
    inputs:
      {<<: *tapered, axial_force: 10 kN, equivalent_load: 19 kN, thrust_limit: 0.37, thrust_factor: 1.6,
       static_thrust_factor: 0.9}
    values: {least_equivalent_load: 18612 N, least_static_load: 12375 N}
  - name: A tapered bearing by its factors
    inputs: &catalogue
      {type: tapered-roller, dynamic_rating: 81.5 kN, static_rating: 76.5 kN, radial_force: 7 kN, axial_force: 6 kN,
       thrust_limit: 0.37, thrust_factor: 1.6, static_thrust_factor: 0.9, speed: 600 rpm, required_hours: 10000 h}
    values: {equivalent_load: 12400 N, static_load: 8900 N, minimum_load: 1630 N}
  - name: A matched pair under light thrust
    inputs:
      {<<: *catalogue, paired: true, axial_force: 2 kN, radial_factor: 0.67, thrust_factor: 2.7,
       static_thrust_factor: 1.8}
    values: {equivalent_load: 10616 N, static_load: 10600 N}
  - name: A matched pair with the factor of one row
    inputs: {<<: *catalogue, paired: true}
    error: "`radial_factor` is missing"
  - name: An angular-contact bearing
    inputs:
      {<<: *catalogue, type: angular-contact, axial_force: 20 kN, thrust_limit: 1.14, radial_factor: 0.35,
       thrust_factor: 0.57, static_thrust_factor: 0.26}
    values: {equivalent_load: 13850 N, static_load: 8700 N}
  - name: A spherical roller bearing
    inputs: {<<: *catalogue, type: spherical-roller, thrust_limit: 0.24, thrust_factor: 4.2, static_thrust_factor: 2.8}
    values: {equivalent_load: 29890 N, static_load: 23800 N}
  - name: A self-aligning ball bearing
    inputs: {<<: *catalogue, type: self-aligning, thrust_limit: 0.22, thrust_factor: 4.5, static_thrust_factor: 2.8}
    values: {equivalent_load: 31550 N, static_load: 23800 N}
  - name: Thrust on the flanges of an NJ bearing
    inputs: &flanged
      {type: cylindrical-roller-nj, dynamic_rating: 62 kN, static_rating: 53 kN, radial_force: 5 kN,
       axial_force: 1.08 kN, permissible_thrust: 3 kN, speed: 960 rpm, required_hours: 20000 h}
    values: {equivalent_load: 5248 N, static_load: 5000 N, flange_ratio: 43.2 %}
    findings: {flange-thrust: pass}
  - name: More thrust than the maker permits, for part of the time
    inputs:
      type: cylindrical-roller-nup
      dynamic_rating: 62 kN
      static_rating: 53 kN
      permissible_thrust: 1 kN
      required_hours: 20000 h
      duty:
        - {share: 80 %, speed: 960 rpm, radial_force: 5 kN, axial_force: 1.05 kN}
        - {share: 20 %, speed: 960 rpm, radial_force: 500 N}
    values: {equivalent_load: 4891.5 N, static_load: 5000 N, flange_ratio: 105 %}
    findings: {flange-thrust: fail, minimum-load: warn}
  - name: Needles that may be dented
    inputs: {type: needle-roller, static_rating: 57 kN, radial_force: 20 kN, speed: 0 rpm}
    values: {required_static_safety: 3}
    findings: {static-load: fail}
  - name: A thrust ball bearing in oil
    inputs: &foot
      {type: thrust-ball, dynamic_rating: 38 kN, static_rating: 122 kN, axial_force: 4 kN, speed: 300 rpm,
       required_hours: 20000 h, viscosity_ratio: 1.05, contamination_factor: 0.5, fatigue_load_limit: 4.5 kN}
    values: {equivalent_load: 4 kN, static_load: 4 kN, life_factor: 6.5119}
    findings: {life: pass}
  - name: A radial load on a thrust ball bearing
    inputs: {<<: *foot, radial_force: 100 N}
    error: takes no radial load
  - name: A 6309 in oil at 80 degrees
    source: SKF's calculator gives 24 500 h as the basic life, and a viscosity of 21.6 mm²/s
    inputs:
      <<: &oiled
        {type: deep-groove-ball, dynamic_rating: 55.3 kN, static_rating: 31.5 kN, fatigue_load_limit: 1.34 kN,
         mean_diameter: 72.5 mm, radial_force: 4 kN, speed: 1800 rpm, required_hours: 100000 h,
         contamination_factor: 0.55}
      viscosity_grade: 120
      viscosity_100: 12 mm^2/s
      oil_temperature: 80 degC
    values: {viscosity: 21.55 mm^2/s, viscosity_ratio: 1.73, life_factor: 10.818, life_hours: 264680 h}
    findings: {life: pass}
  - name: A slower bearing in a thin mineral oil
    inputs: {<<: *oiled, speed: 950 rpm, viscosity_grade: 32, oil_temperature: 145 degC}
    values: {viscosity: 2.4598 mm^2/s, viscosity_ratio: 0.13784, life_factor: 0.15045}
    findings: {life: fail}
  - name: Oil that is hotter than the formula covers
    inputs: {<<: *oiled, viscosity_grade: 320, oil_temperature: 155 degC}
    findings: {life: unknown}
  - name: A poor film on balls
    inputs: {<<: *oiled, viscosity_ratio: 0.42}
    values: {life_factor: 0.47819}
  - name: A film that is thicker than counts
    inputs: {<<: *oiled, viscosity_ratio: 6}
    values: {life_factor: 26.845}
  - name: A film that is too thin for the formula
    inputs: {<<: *oiled, viscosity_ratio: 0.095}
    findings: {life: unknown}
  - name: Balls that are clean and lightly loaded
    inputs: {<<: *oiled, viscosity_ratio: 2, radial_force: 1.5 kN}
    values: {life_factor: 50}
  - name: Balls far below their fatigue load limit
    inputs: {<<: *oiled, viscosity_ratio: 2, radial_force: 100 N}
    values: {life_factor: 50}
  - name: Rollers on a thin film and under a light load
    inputs: {<<: *oiled, type: cylindrical-roller, viscosity_ratio: 0.2, radial_force: 100 N}
    values: {life_factor: 0.29642}
  - name: Rollers that are clean and lightly loaded
    inputs: {<<: *oiled, type: cylindrical-roller, viscosity_ratio: 2, radial_force: 400 N}
    values: {life_factor: 50}
  - name: Rollers far below their fatigue load limit
    inputs: {<<: *oiled, type: cylindrical-roller, viscosity_ratio: 4, radial_force: 100 N}
    values: {life_factor: 50}
  - name: Rollers in oil at two speeds, with a rest
    inputs:
      type: cylindrical-roller
      dynamic_rating: 62 kN
      static_rating: 53 kN
      fatigue_load_limit: 6.7 kN
      mean_diameter: 60 mm
      contamination_factor: 0.5
      viscosity: 20 mm^2/s
      required_hours: 20000 h
      duty:
        - {share: 50 %, speed: 1500 rpm, radial_force: 6 kN}
        - {share: 30 %, speed: 400 rpm, radial_force: 9 kN}
        - {share: 20 %, speed: 0 rpm, radial_force: 9 kN}
    values: {life_factor: 0.69104, life_hours: 22807 h}
  - name: Dirt with no oil
    inputs: {<<: *oiled, contamination_factor: 0}
    error: without the oil's viscosity
  - name: A ball bearing by its designation
    inputs: &named
      {designation: made-up ball, radial_force: 2 kN, axial_force: 1 kN, speed: 1000 rpm, required_hours: 15000 h}
    values: {equivalent_load: 2824.8 N, life_hours: 19963 h, static_safety: 10}
    findings: {life: pass, static-load: pass}
  - name: A designation in oil, with a rating of the spec's own
    inputs: {<<: *named, dynamic_rating: 25 kN, viscosity: 20 mm^2/s, contamination_factor: 0.5}
    values: {life_factor: 4.2556, life_hours: 49164 h}
  - name: A pair by its designation
    inputs: {<<: *named, designation: made-up pair, paired: true, radial_force: 10 kN}
    values: {equivalent_load: 11700 N, static_load: 11600 N}
  - name: A pair under heavy thrust, by its designation
    inputs: {<<: *named, designation: made-up pair, paired: true, radial_force: 10 kN, axial_force: 5 kN}
    values: {equivalent_load: 19200 N}
  - name: A given load that hides some of the thrust on a listed pair
    inputs: &heavy_pair
      {<<: *named, designation: made-up pair, paired: true, radial_force: 10 kN, axial_force: 5 kN, equivalent_load: 18 kN}
    error: the least that is possible
  - name: A given static load that does so
    inputs: {<<: *heavy_pair, equivalent_load: 20 kN, static_load: 17 kN}
    error: the least that is possible
  - name: The ratings of a pair for a single bearing
    inputs: {<<: *named, designation: made-up pair}
    error: disagree on whether
  - name: A type that the catalogue contradicts
    inputs: {<<: *named, type: spherical-roller}
    error: does not list
  - name: The limit e at the start of its table
    inputs: &thrust
      {type: deep-groove-ball, static_rating: 13 kN, radial_force: 1 kN, axial_force: 250 N, speed: 0 rpm}
    values: {thrust_limit: 0.20353}
  - {name: The limit e at 0.85, inputs: {<<: *thrust, axial_force: 850 N}, values: {thrust_limit: 0.26944}}
  - {name: The limit e at 1.7, inputs: {<<: *thrust, axial_force: 1.7 kN}, values: {thrust_limit: 0.31855}}
  - {name: The limit e at 4.3, inputs: {<<: *thrust, axial_force: 4.3 kN}, values: {thrust_limit: 0.39977}}
  - {name: The limit e at 6, inputs: {<<: *thrust, axial_force: 6 kN}, values: {thrust_limit: 0.42965}}
  - name: The factor Y in the middle of its table
    inputs: {<<: *thrust, axial_force: 2.7 kN}
    values: {thrust_factor: 1.237}
  - {name: A dynamic rating just too high, inputs: {<<: *thrust, dynamic_rating: 1350 kN}, error: no bearing has}
  - {name: A dynamic rating just too low, inputs: {<<: *thrust, dynamic_rating: 125 N}, error: no bearing has}
