id: fracture/crack
title: Fracture and remaining life of a part with a crack
about: >
  Applies linear elastic fracture mechanics to one crack in mode I, under tension and bending. It finds the
  stress intensity with the plastic-zone correction, the critical crack size and stress, the growth under a
  cyclic stress, and stable tearing on an R-curve. It also checks the section that the crack leaves.
include: [fracture/growth, fracture/drawing]
source: Hertzberg, Deformation and Fracture Mechanics of Engineering Materials
not_covered:
  - Creep and fast loading. Give the toughness for the working temperature, thickness and orientation.

inputs:
  critical_energy:
    symbol: G_c
    unit: kJ/m^2
    about: Critical energy release rate. The fracture toughness is calculated from it.
    kind: property
    plausible: [0.0001 kJ/m^2, 5000 kJ/m^2]
    above: 0 kJ/m^2
    optional: true
  required_safety:
    symbol: n_d
    headings: [required SF, required FoS]
    about: Required safety factor against fracture and collapse
    kind: requirement
    default: 1.5
    at_least: 1
  environment_threshold:
    symbol: K_{th}
    unit: MPa*m^0.5
    about: >
      Threshold for environment-assisted cracking. Above this stress intensity, stress corrosion, hydrogen or
      liquid metal makes the crack grow.
    kind: data
    plausible: [0.01 MPa*m^0.5, 1000 MPa*m^0.5]
    above: 0 MPa*m^0.5
    optional: true
  transition_temperature:
    symbol: \vartheta_T
    unit: degC
    about: Transition temperature. The nil-ductility or Charpy transition temperature.
    kind: data
    plausible: [-273 degC, 2000 degC]
    above: -273.15 degC
    optional: true
  temperature_margin:
    symbol: \Delta\vartheta
    unit: K
    difference: true
    about: Required margin above the transition temperature
    kind: requirement
    default: 0 K
    at_least: 0 K

rows:
  r_curve:
    about: R-curve. Points of the material's crack growth resistance curve.
    kind: data
    optional: true
    columns:
      extension: {symbol: \Delta a, unit: mm, about: Stable crack extension, at_least: 0 mm}
      resistance:
        symbol: K_R
        unit: MPa*m^0.5
        about: Crack growth resistance. The stress intensity that gives this extension.
        at_least: 0 MPa*m^0.5

variables:
  trial_zone: {symbol: r, unit: mm, about: Trial size of the plastic zone}

formulas:
  stock_size:
    override: The part is made from plate of its own thickness.
    cases:
      - {when: given(thickness), is: thickness}
  stock_form:
    override: The geometry factors are those of plates.
    is: "'flat'"
  toughness:
    symbol: K_c
    unit: MPa*m^0.5
    about: Fracture toughness
    kind: property
    plausible: [0.01 MPa*m^0.5, 1000 MPa*m^0.5]
    settable: true
    above: 0 MPa*m^0.5
    hint: Give it, or `critical_energy`. It has no default, since it varies too much within one alloy.
    is: if(given(critical_energy), sqrt(elastic_modulus * critical_energy), required)
    source: Hertzberg
  stress_intensity:
    symbol: K
    unit: MPa*m^0.5
    about: Stress intensity factor
    is: geometry_factor * gross_stress * sqrt(pi * crack_size)
    source: Shigley 9e, chapter 5
  plane_strain:
    about: Plane strain. True if the part is thick enough for plane strain at the crack tip.
    is: given(thickness) and thickness >= 2.5 * (toughness / yield_or_ultimate)**2
    source: Hertzberg
  plastic_zone:
    symbol: r_y
    unit: mm
    about: Radius of the plastic zone
    cases:
      - {when: plane_strain, is: (stress_intensity / yield_or_ultimate)**2 / (6 * pi)}
      - {otherwise: (stress_intensity / yield_or_ultimate)**2 / (2 * pi)}
    source: Hertzberg
  effective_plastic_zone:
    smooth: true
    symbol: r_{eff}
    unit: mm
    about: >
      Effective plastic zone. The smallest zone that equals the plastic zone of a crack lengthened by that
      zone. It is infinite if there is no such zone within the valid range.
    is: >
      root(at(plastic_zone, crack_size = crack_size + trial_zone) - trial_zone,
      trial_zone, 0, largest_valid_crack - crack_size, inf)
  effective_stress_intensity:
    symbol: K_{eff}
    unit: MPa*m^0.5
    about: Effective stress intensity factor. The plastic zone is added to the crack size.
    cases:
      - when: effective_plastic_zone < inf
        is: at(stress_intensity, crack_size = crack_size + effective_plastic_zone)
      - when: largest_valid_crack == inf
        is: inf
      # Past the valid range, the uncorrected K is a lower bound. It can prove a failure, but not a pass.
      - when: toughness / stress_intensity < required_safety
        is: stress_intensity
      - otherwise: stress_intensity
        valid: crack_size + effective_plastic_zone <= largest_valid_crack
    valid_for: since the crack with its plastic zone is larger than the geometry factor covers
    source: Hertzberg
  fracture_safety:
    symbol: n_K
    about: Safety factor against fracture
    is: toughness / effective_stress_intensity
  critical_crack_size:
    smooth: true
    symbol: a_c
    unit: mm
    about: >
      Critical crack size. At this size the stress intensity, with no plastic-zone correction, reaches the
      toughness. It is limited to the range of the geometry factor.
    is: size_at(toughness)
  critical_stress:
    symbol: \sigma_c
    unit: MPa
    about: >
      Critical stress. At this stress the stress intensity, with no plastic-zone correction, reaches the
      toughness.
    is: toughness / (geometry_factor * sqrt(pi * crack_size))
  energy_release_rate:
    symbol: G
    unit: kJ/m^2
    about: Energy release rate
    is: stress_intensity**2 / elastic_modulus * if(plane_strain, 1 - poisson_ratio**2, 1)
    source: Hertzberg
  tip_opening:
    symbol: \delta
    unit: mm
    about: Crack-tip opening displacement
    is: energy_release_rate / yield_or_ultimate
    source: Hertzberg
  strip_secant:
    symbol: s_D
    about: Secant term of Dugdale's model. The strip-yield model is for a through crack.
    when: geometry == 'through' and gross_stress < yield_or_ultimate
    is: sec(pi * gross_stress / (2 * yield_or_ultimate))
  strip_zone:
    symbol: r_D
    unit: mm
    about: Length of Dugdale's yielded strip
    is: crack_size * (strip_secant - 1)
    source: Hertzberg
  strip_opening:
    symbol: \delta_D
    unit: mm
    about: Crack-tip opening in Dugdale's model
    is: 8 * yield_or_ultimate * crack_size / (pi * elastic_modulus) * ln(strip_secant)
    source: Hertzberg
  least_temperature:
    symbol: \vartheta_{min}
    unit: degC
    about: Minimum allowable temperature
    is: transition_temperature + temperature_margin
  r_curve.stress:
    symbol: \sigma_R
    unit: MPa
    about: Stress for this extension
    is: r_curve.resistance / at(geometry_factor * sqrt(pi * crack_size), crack_size = crack_size + r_curve.extension)
  instability_stress:
    symbol: \sigma_u
    unit: MPa
    about: Tearing instability stress
    is: max(r_curve.stress)
    source: Hertzberg
  tearing_safety:
    symbol: n_R
    about: Safety factor against unstable tearing
    is: instability_stress / gross_stress

checks:
  fracture:
    title: Fast fracture
    require: fracture_safety >= required_safety
    message: Fracture safety factor {fracture_safety}, needs {required_safety}
    advice: Lower the stress, repair the flaw, or use a tougher material.
    concerns: [crack_size]
  environment:
    title: Environment-assisted cracking
    when: given(environment_threshold)
    skipped: no `environment_threshold` is given
    require: stress_intensity <= environment_threshold
    message: Stress intensity {stress_intensity}, threshold {environment_threshold}
    advice: Lower the stress, keep the environment away, or use an alloy that resists it.
    concerns: [environment_threshold]
  transition:
    title: Brittle transition
    when: given(transition_temperature)
    skipped: no `transition_temperature` is given
    require: temperature >= least_temperature
    utilization: false
    message: Working temperature {temperature}, needs at least {least_temperature}
    advice: Use a steel with a lower transition temperature, or keep the part warm under load.
  tearing:
    title: Unstable tearing
    when: given(r_curve)
    skipped: no `r_curve` is given
    require: tearing_safety >= required_safety
    message: Tearing safety factor {tearing_safety} ({instability_stress}), needs {required_safety}
    advice: Lower the stress, repair the flaw, or use a material whose resistance rises more steeply.
    concerns: [r_curve]

notes:
  - when: effective_plastic_zone == inf and crack_size <= largest_valid_crack < inf
    message: >
      With its plastic zone, the crack is larger than {largest_valid_crack}, the limit of the geometry factor.
      So the safety factor uses the uncorrected stress intensity, and is only an upper bound.
  - when: critical_crack_size >= largest_valid_crack
    message: >
      The critical crack size stops at {critical_crack_size}, the end of the range in which the geometry factor
      holds. The stress intensity is still below the toughness there.

diagrams:
  residual-strength:
    title: Residual strength against crack size
    x: {label: Crack size, unit: mm, from: 0}
    y: {label: Gross stress, unit: MPa, from: 0, to: "1.2 * max(yield_or_ultimate, gross_stress)"}
    layers:
      - &strength
        curve: Fracture
        style: strong
        vary: crack_size
        from: min(crack_size, critical_crack_size) / 20
        to: min(largest_valid_crack, 0.99 * crack_room, 2 * max(crack_size, critical_crack_size))
        x: crack_size
        y: critical_stress
      - {<<: *strength, curve: Limit of the elastic method, style: dashed, y: elastic_limit * gross_stress / net_stress}
      - {point: Critical size, x: critical_crack_size, y: gross_stress}
      - {point: This crack, x: crack_size, y: gross_stress, check: fracture}

laws:
  exceptions:
    - &lower_bound
      law: one-load
      inputs:
        [stress_max, pressure, stress_amplitude, stress_mean, bending_stress_max, bending_stress_amplitude,
         bending_stress_mean]
      checks: [fracture]
      when: effective_plastic_zone == inf
      because: >
        Once the plastic zone leaves the valid range, a failure is shown with the uncorrected stress intensity,
        which is lower
    - {<<: *lower_bound, law: all-loads}
    - {<<: *lower_bound, law: feature, inputs: [width]}
    - {<<: *lower_bound, law: worse-size, inputs: [crack_size, hole_diameter]}
    - law: feature
      inputs: [width]
      checks: [growth]
      when: geometry in ['edge', 'corner']
      because: The published fits for these cracks dip by 0.1 % while the crack is short, and the life magnifies that
  rewordings:
    - {name: the R-curve in another order, shuffle: [r_curve]}

report:
  results: [stress_intensity, critical_crack_size, critical_stress, growth_life, inspection_interval]
  inputs:
    Material: [paris_rate]
    Loads: [stress_min, bending_stress_min]
  headings:
    Material: [toughness]
    Stress intensity:
      [geometry, crack_size, width, thickness, stress_max, bending_stress_max, geometry_factor, stress_intensity]
    Fracture: [required_safety, fracture, net-section, collapse, tearing]
    Crack growth: [stress_min, bending_stress_min, required_life, growth]
    Environment and temperature: [environment, transition]
  helpers: [elliptical, newman_raju_applies, steel_type_applies]

examples:
  - name: An edge crack that grows
    inputs:
      {geometry: edge, width: 100 mm, thickness: 15 mm, crack_size: 1.5 mm, stress_max: 120 MPa,
       stress_min: 20 MPa, yield_strength: 420 MPa, toughness: 80 MPa*m^0.5, steel_type: ferritic-pearlitic,
       required_life: 2e5}
    values:
      {stress_intensity: 9.2166 MPa*m^0.5, fracture_safety: 8.4549, critical_crack_size: 37.096 mm,
       growth_life: 676340, inspection_interval: 338170, striation_spacing: 8.2601e-06 mm,
       cyclic_plastic_zone: 0.013306 mm, elastic_limit: 336 MPa, largest_valid_crack: 60 mm}
    findings: {fracture: pass, net-section: pass, growth: pass}
  - name: A centre crack that tears
    inputs:
      geometry: through
      width: 300 mm
      crack_size: 20 mm
      stress_max: 150 MPa
      material: 7075-T6
      toughness: 70 MPa*m^0.5
      r_curve:
        - {extension: 0 mm, resistance: 35 MPa*m^0.5}
        - {extension: 3 mm, resistance: 62 MPa*m^0.5}
        - {extension: 8 mm, resistance: 71 MPa*m^0.5}
        - {extension: 15 mm, resistance: 74 MPa*m^0.5}
      environment_threshold: 45 MPa*m^0.5
    values:
      {geometry_factor: 1.0111, net_stress: 173.08 MPa, tip_opening: 0.038469 mm, strip_zone: 2.2075 mm,
       strip_opening: 0.038969 mm, instability_stress: 234.22 MPa, largest_valid_crack: 120 mm, crack_room: 150 mm}
    findings: {fracture: pass, net-section: pass, environment: pass, tearing: pass}
  - name: A penny crack in the cold
    inputs:
      {geometry: embedded, aspect_ratio: 1, thickness: 60 mm, crack_size: 4 mm, stress_max: 200 MPa,
       yield_strength: 700 MPa, toughness: 50 MPa*m^0.5, temperature: -20 degC,
       transition_temperature: -30 degC, temperature_margin: 15 K, environment_threshold: 12 MPa*m^0.5}
    values:
      {geometry_factor: 0.63762, plastic_zone: 0.022125 mm, energy_release_rate: 0.90306 kJ/m^2,
       critical_crack_size: 15 mm}
    findings: {fracture: pass, net-section: pass, environment: fail, transition: fail}
  - name: A penny crack in a part of no stated thickness
    inputs:
      {geometry: embedded, aspect_ratio: 1, crack_size: 4 mm, stress_max: 200 MPa, yield_strength: 700 MPa,
       toughness: 50 MPa*m^0.5}
    values: {geometry_factor: 0.6366}
  - name: A shallow corner crack
    inputs:
      {geometry: corner, aspect_ratio: 0.25, thickness: 20 mm, crack_size: 2 mm, stress_max: 150 MPa,
       yield_strength: 500 MPa, toughness: 60 MPa*m^0.5, temperature: 20 degC,
       transition_temperature: -10 degC}
    values: {geometry_factor: 1.1777, critical_crack_size: 4 mm}
    findings: {fracture: pass, net-section: pass, transition: pass}
  - name: A critical flaw in a bore
    inputs:
      geometry: hole-surface
      aspect_ratio: 0.6
      crack_size: 3 mm
      stress_max: 300 MPa
      stress_min: 0 MPa
      yield_strength: 420 MPa
      toughness: 40 MPa*m^0.5
      steel_type: martensitic
      required_life: 1000
      r_curve:
        - {extension: 1 mm, resistance: 45 MPa*m^0.5}
    values: {geometry_factor: 2.6316, effective_stress_intensity: inf, growth_life: 0}
    findings: {fracture: fail, net-section: pass, growth: fail, tearing: fail}
  - name: A long crack from a hole in a strip
    inputs:
      {geometry: hole, hole_diameter: 6 mm, width: 120 mm, crack_size: 14 mm, stress_max: 100 MPa,
       yield_strength: 455 MPa, toughness: 60 MPa*m^0.5}
    values: {geometry_factor: 0.87172, net_stress: 120 MPa, critical_crack_size: 34 mm, largest_valid_crack: 34 mm}
    findings: {fracture: pass, net-section: pass}
  - name: An edge crack in a wide plate
    inputs:
      {geometry: edge, crack_size: 5 mm, stress_max: 100 MPa, yield_strength: 455 MPa, toughness: 26 MPa*m^0.5}
    values: {stress_intensity: 14.037 MPa*m^0.5, critical_stress: 185.22 MPa}
    findings: {fracture: pass, net-section: pass}
  - name: A given geometry factor
    inputs:
      {geometry_factor: 1.3, crack_size: 2 mm, stress_max: 100 MPa, stress_min: 0 MPa, yield_strength: 455 MPa,
       toughness: 26 MPa*m^0.5, steel_type: austenitic, required_life: 1e5}
    values: {critical_crack_size: 12.732 mm, growth_life: 199820}
    findings: {fracture: pass, net-section: pass, growth: fail}
  - name: Deeper than the fit
    inputs:
      {geometry: edge, width: 40 mm, crack_size: 28 mm, stress_max: 5 MPa, yield_strength: 455 MPa,
       toughness: 60 MPa*m^0.5}
    values: {geometry_factor: 5.9745}
    findings: {fracture: unknown, net-section: pass}
  - name: Centre crack in a sheet
    source: The problem is from university lecture notes
    inputs:
      {geometry: through, crack_size: 7.9577 mm, stress_max: 350 MPa, yield_strength: 500 MPa,
       toughness: 100 MPa*m^0.5}
    values:
      {stress_intensity: 55.34 MPa*m^0.5, plastic_zone: 1.9496 mm,
       effective_stress_intensity: 63.689 MPa*m^0.5, fracture_safety: 1.5701, critical_crack_size: 25.984 mm,
       critical_stress: 632.46 MPa, energy_release_rate: 14.795 kJ/m^2}
    findings: {fracture: pass, net-section: pass, growth: skipped}
  - name: Pressure vessel
    source: The problem is from university lecture notes
    inputs:
      {geometry: through, crack_size: 0.5 mm, pressure: 17.5 MPa, vessel_diameter: 6.1 m, thickness: 25.4 mm,
       yield_strength: 2450 MPa, elastic_modulus: 210 GPa, critical_energy: 131 kJ/m^2}
    values: {critical_crack_size: 1.9829 mm, effective_stress_intensity: 88.914 MPa*m^0.5}
    findings: {fracture: pass, net-section: fail, growth: skipped}
  - name: Paris life with pascal constants
    source: The problem is from university lecture notes
    inputs:
      {geometry: through, crack_size: 0.1 mm, stress_max: 180 MPa, stress_min: 0 MPa, yield_strength: 600 MPa,
       toughness: 54 MPa*m^0.5, paris_rate: 4.0e-37 m, paris_reference: 1 Pa*m^0.5, paris_exponent: 4,
       required_life: 1000000}
    values: {critical_crack_size: 28.648 mm, growth_life: 2404500, stress_intensity_range: 3.1904 MPa*m^0.5,
             end_of_life: the critical size}
    findings: {fracture: pass, net-section: pass, growth: pass}
  - name: Below the threshold
    inputs:
      {geometry: through, crack_size: 0.1 mm, stress_max: 180 MPa, stress_min: 0 MPa, yield_strength: 600 MPa,
       toughness: 54 MPa*m^0.5, paris_rate: 4.0e-13 m, paris_exponent: 4, threshold_range: 5 MPa*m^0.5,
       required_life: 100000000}
    values: {growth_life: inf}
    findings: {fracture: pass, net-section: pass, growth: pass}
  - name: Edge crack in a strip
    inputs:
      {geometry: edge, width: 80 mm, thickness: 20 mm, crack_size: 2 mm, stress_max: 160 MPa,
       stress_min: -40 MPa, yield_strength: 800 MPa, toughness: 60 MPa*m^0.5, paris_rate: 1.36e-10 m,
       paris_exponent: 2.25, required_life: 100000}
    values:
      {geometry_factor: 1.1205, plastic_zone: 0.01674 mm, critical_crack_size: 19.933 mm, growth_life: 66062}
    findings: {fracture: pass, net-section: pass, growth: fail}
  - name: Long crack in a thin vessel
    inputs:
      {geometry: through, crack_size: 50 mm, pressure: 3 MPa, vessel_diameter: 500 mm, thickness: 5 mm,
       yield_strength: 900 MPa, toughness: 100 MPa*m^0.5}
    values: {geometry_factor: 2.0543, stress_intensity: 122.13 MPa*m^0.5, critical_crack_size: 42.512 mm}
    findings: {fracture: fail, net-section: pass, growth: skipped}
  - name: Surface flaw
    inputs:
      {geometry: surface, aspect_ratio: 0.5, thickness: 25 mm, crack_size: 3 mm, stress_max: 250 MPa,
       yield_strength: 495 MPa, toughness: 29.7 MPa*m^0.5}
    values:
      {geometry_factor: 0.93317, stress_intensity: 22.648 MPa*m^0.5, critical_crack_size: 4.9954 mm,
       fracture_safety: 1.2859, largest_valid_crack: 20 mm}
    findings: {fracture: fail, net-section: pass, growth: skipped}
  - name: Crack from a hole
    inputs:
      {geometry: hole, hole_diameter: 10 mm, crack_size: 1 mm, stress_max: 100 MPa, yield_strength: 455 MPa,
       toughness: 26 MPa*m^0.5}
    values: {geometry_factor: 2.3411, stress_intensity: 13.122 MPa*m^0.5, critical_crack_size: 33.035 mm}
    findings: {fracture: pass, net-section: pass, growth: skipped}
  - name: A long surface crack by Newman and Raju
    inputs:
      {geometry: surface, solution: newman-raju, aspect_ratio: 0.15, crack_size: 14 mm, thickness: 20 mm,
       width: 400 mm, stress_max: 100 MPa, yield_strength: 900 MPa, toughness: 60 MPa*m^0.5}
    values:
      {depth_coefficient_1: 1.1165, depth_coefficient_2: 2.0029, depth_coefficient_3: -0.46674,
       deepest_point_factor: 1, side_point_factor: 0.49245, side_factor: 1.1058, geometry_factor: 2.1289,
       net_stress: 134.51 MPa, largest_valid_crack: 15 mm}
  - name: A surface crack deeper than it is long
    inputs:
      {geometry: surface, solution: newman-raju, aspect_ratio: 1.9, crack_size: 14 mm, thickness: 20 mm,
       width: 40 mm, stress_max: 100 MPa, yield_strength: 900 MPa, toughness: 60 MPa*m^0.5}
    values:
      {depth_coefficient_1: 0.74075, depth_coefficient_2: 0.015347, depth_coefficient_3: -0.0084407,
       deepest_point_factor: 0.72548, side_point_factor: 1.1903, side_factor: 1.063, geometry_factor: 0.76892,
       largest_valid_crack: 16 mm}
    findings: {fracture: pass}
  - name: A long corner crack by Newman and Raju
    inputs:
      {geometry: corner, solution: newman-raju, aspect_ratio: 0.15, crack_size: 14 mm, thickness: 20 mm,
       width: 200 mm, stress_max: 100 MPa, yield_strength: 900 MPa, toughness: 60 MPa*m^0.5}
    values:
      {depth_coefficient_1: 1.0755, depth_coefficient_2: 1.9156, depth_coefficient_3: 0.83034,
       deepest_point_factor: 1.1535, side_point_factor: 0.49419, side_factor: 1.83, geometry_factor: 4.5297,
       net_stress: 134.51 MPa, largest_valid_crack: 15 mm}
  - name: A corner crack deeper than it is long
    inputs:
      {geometry: corner, solution: newman-raju, aspect_ratio: 1.9, crack_size: 14 mm, thickness: 20 mm,
       width: 20 mm, stress_max: 100 MPa, yield_strength: 900 MPa, toughness: 60 MPa*m^0.5}
    values:
      {depth_coefficient_1: 0.77206, depth_coefficient_2: 0.10388, depth_coefficient_3: -0.069252,
       deepest_point_factor: 0.79829, side_point_factor: 1.1343, side_factor: 1.508, geometry_factor: 1.1232,
       largest_valid_crack: 16 mm}
    findings: {fracture: pass}
  - name: A long embedded crack by Newman and Raju
    inputs:
      {geometry: embedded, solution: newman-raju, aspect_ratio: 0.15, crack_size: 14 mm, thickness: 40 mm,
       width: 400 mm, stress_max: 100 MPa, yield_strength: 900 MPa, toughness: 60 MPa*m^0.5}
    values:
      {depth_coefficient_1: 1, depth_coefficient_2: 0.29745, depth_coefficient_3: 1.0066, deepest_point_factor: 1,
       side_point_factor: 0.32363, side_factor: 1.1058, geometry_factor: 1.4874, net_stress: 134.51 MPa,
       largest_valid_crack: 15 mm}
  - name: An embedded crack deeper than it is long
    inputs:
      {geometry: embedded, solution: newman-raju, aspect_ratio: 1.9, crack_size: 14 mm, thickness: 40 mm,
       width: 40 mm, stress_max: 100 MPa, yield_strength: 900 MPa, toughness: 60 MPa*m^0.5}
    values:
      {depth_coefficient_1: 0.72548, depth_coefficient_2: 0.018322, depth_coefficient_3: 0.10179,
       deepest_point_factor: 0.72548, side_point_factor: 0.96942, side_factor: 1.063, geometry_factor: 0.63687,
       largest_valid_crack: 16 mm}
    findings: {fracture: pass}
  - name: Too deep for its length even by Newman and Raju
    inputs:
      {geometry: surface, solution: newman-raju, aspect_ratio: 2.1, crack_size: 6 mm, thickness: 20 mm,
       stress_max: 100 MPa, yield_strength: 900 MPa, toughness: 60 MPa*m^0.5}
    findings: {fracture: unknown}
  - name: A corner crack in a narrow bar, where the handbook is a third too low
    inputs:
      {geometry: corner, aspect_ratio: 1, crack_size: 10 mm, thickness: 20 mm, width: 20 mm, stress_max: 180 MPa,
       toughness: 48 MPa*m^0.5, yield_strength: 1400 MPa}
    values: {geometry_factor: 1.4167, stress_intensity: 45.197 MPa*m^0.5, fracture_safety: 1.062}
    findings: {fracture: fail}
  - name: A crack that takes over a quarter of the section
    inputs:
      {geometry: surface, aspect_ratio: 0.8, width: 11 mm, thickness: 10 mm, crack_size: 4 mm, stress_max: 275 MPa,
       yield_strength: 355 MPa, toughness: 150 MPa*m^0.5}
    values: {net_stress: 384.94 MPa, crack_room: 4.4 mm}
    findings: {net-section: fail}
  - name: A flaw in the bore of a strap
    inputs:
      {geometry: hole-surface, aspect_ratio: 0.31, hole_diameter: 30 mm, width: 105 mm, thickness: 20 mm,
       crack_size: 2 mm, stress_max: 100 MPa, yield_strength: 900 MPa, toughness: 60 MPa*m^0.5}
    values: {geometry_factor: 3.4426, net_stress: 141.92 MPa, largest_valid_crack: 5 mm}
    findings: {fracture: pass, net-section: pass}
  - name: A flaw in the bore of a thick strap
    inputs:
      {geometry: hole-surface, aspect_ratio: 0.31, hole_diameter: 10 mm, width: 120 mm, thickness: 50 mm,
       crack_size: 2 mm, stress_max: 100 MPa, yield_strength: 900 MPa, toughness: 60 MPa*m^0.5}
    values: {largest_valid_crack: 9.3 mm}
  - name: The fit ends inside the plastic zone
    inputs:
      {geometry: surface, aspect_ratio: 0.29, thickness: 20 mm, crack_size: 3.5 mm, stress_max: 200 MPa,
       yield_strength: 355 MPa, toughness: 150 MPa*m^0.5}
    values: {stress_intensity: 21.965 MPa*m^0.5, largest_valid_crack: 4 mm}
    findings: {fracture: unknown, net-section: pass}
  - name: A life cut short by the fit
    inputs:
      {geometry: surface, aspect_ratio: 0.2, thickness: 20 mm, crack_size: 3 mm, stress_max: 80 MPa,
       stress_min: 0 MPa, yield_strength: 355 MPa, toughness: 150 MPa*m^0.5, steel_type: ferritic-pearlitic,
       required_life: 1.5e5}
    values: {growth_life: 183470}
    findings: {growth: unknown}
  - name: Growth up to the corrosion threshold
    inputs:
      {geometry: edge, width: 100 mm, crack_size: 1 mm, stress_max: 200 MPa, stress_min: 0 MPa,
       yield_strength: 1200 MPa, toughness: 100 MPa*m^0.5, steel_type: martensitic, required_life: 15000,
       environment_threshold: 13 MPa*m^0.5}
    values: {end_crack_size: 1.0746 mm, growth_life: 1779.3, end_of_life: the environment threshold}
    findings: {environment: pass, growth: fail}
  - name: Growth up to a size that is not allowed
    inputs:
      {geometry: edge, width: 100 mm, crack_size: 1 mm, stress_max: 200 MPa, stress_min: 0 MPa,
       yield_strength: 1200 MPa, toughness: 100 MPa*m^0.5, steel_type: martensitic, required_life: 15000,
       final_crack_size: 5 mm}
    values: {end_crack_size: 5 mm, growth_life: 36026, end_of_life: the final size}
    findings: {growth: pass}
  - name: A final size before the corrosion threshold
    inputs:
      {geometry: edge, width: 100 mm, crack_size: 1 mm, stress_max: 200 MPa, stress_min: 0 MPa,
       yield_strength: 1200 MPa, toughness: 100 MPa*m^0.5, steel_type: martensitic, required_life: 15000,
       environment_threshold: 40 MPa*m^0.5, final_crack_size: 2 mm}
    values: {end_crack_size: 2 mm, growth_life: 16491}
    findings: {growth: fail}
  - name: Barsom's constants on aluminium
    inputs:
      {geometry: edge, crack_size: 1 mm, stress_max: 60 MPa, stress_min: 0 MPa, toughness: 60 MPa*m^0.5,
       required_life: 1000, material: 7075-T6, steel_type: martensitic}
    findings: {fracture: pass, growth: unknown}
  - name: Barsom's constants on an austenitic stainless steel
    inputs:
      {geometry: edge, crack_size: 1 mm, stress_max: 60 MPa, stress_min: 0 MPa, toughness: 60 MPa*m^0.5,
       required_life: 1000, material: 304, steel_type: austenitic, temperature: 95 degC}
    findings: {net-section: pass, growth: pass}
  - name: Too hot for tabled strengths and growth constants
    inputs:
      {geometry: edge, crack_size: 1 mm, stress_max: 60 MPa, stress_min: 0 MPa, toughness: 60 MPa*m^0.5,
       required_life: 1000, material: ASTM A36, steel_type: ferritic-pearlitic, temperature: 105 degC}
    findings: {net-section: unknown, collapse: unknown, growth: unknown}
  - name: A plate of a grade that goes by thickness
    inputs:
      {geometry: edge, crack_size: 1 mm, thickness: 50 mm, stress_max: 266 MPa, material: S355,
       toughness: 49 MPa*m^0.5}
    findings: {net-section: pass}
  - name: Just thick enough for plane strain
    inputs:
      {geometry: edge, crack_size: 2 mm, thickness: 26 mm, stress_max: 100 MPa, yield_strength: 500 MPa,
       toughness: 50 MPa*m^0.5}
    values: {plane_strain: true}
  - name: Just too thin for plane strain
    inputs:
      {geometry: edge, crack_size: 2 mm, thickness: 24 mm, stress_max: 100 MPa, yield_strength: 500 MPa,
       toughness: 50 MPa*m^0.5}
    values: {plane_strain: false}
  - name: A wall too thick for the hoop stress of a thin cylinder
    inputs:
      {geometry: through, crack_size: 1 mm, pressure: 5 MPa, vessel_diameter: 190 mm, thickness: 10 mm,
       yield_strength: 500 MPa, toughness: 50 MPa*m^0.5}
    values: {stress_max: 47.5 MPa}
    findings: {fracture: unknown}
  - name: A corner crack barely deeper than it is long
    inputs:
      {geometry: corner, solution: newman-raju, aspect_ratio: 1.05, crack_size: 4 mm, thickness: 20 mm,
       stress_max: 100 MPa, yield_strength: 900 MPa, toughness: 60 MPa*m^0.5}
    values: {depth_coefficient_1: 1.0261}
  - name: Life enough within the growth rates that were tested
    inputs: &tested
      {geometry: through, crack_size: 1 mm, stress_max: 180 MPa, stress_min: 0 MPa, yield_strength: 600 MPa,
       toughness: 54 MPa*m^0.5, paris_rate: 4.0e-13 m, paris_exponent: 4, tested_intensity_max: 20 MPa*m^0.5,
       required_life: 89000}
    findings: {growth: pass}
  - name: Life enough only beyond the growth rates that were tested
    inputs: {<<: *tested, required_life: 91000}
    findings: {growth: unknown}
  - name: Too short a life, tested or not
    inputs: {<<: *tested, required_life: 120000}
    findings: {growth: fail}
  - name: A load above those that were tested
    inputs: {<<: *tested, tested_intensity_max: 10 MPa*m^0.5, required_life: 120000}
    findings: {growth: unknown}
  - name: A resistance curve from the origin, in a lightly loaded plate
    inputs:
      geometry: through
      crack_size: 10 mm
      stress_max: 5 MPa
      yield_strength: 400 MPa
      toughness: 120 MPa*m^0.5
      r_curve:
        - {extension: 0 mm, resistance: 0 MPa*m^0.5}
        - {extension: 4 mm, resistance: 90 MPa*m^0.5}
    values: {critical_crack_size: 183350 mm, instability_stress: 429.14 MPa}
    findings: {fracture: pass, tearing: pass}
  - name: A cracked hole in a narrow strap
    inputs: &strap
      {geometry: hole, hole_diameter: 30 mm, width: 100 mm, thickness: 12 mm, crack_size: 1 mm, stress_max: 120 MPa,
       toughness: 31 MPa*m^0.5, yield_strength: 900 MPa}
    values: {geometry_factor: 3.2819, stress_intensity: 22.074 MPa*m^0.5}
    findings: {fracture: fail}
  - name: A crack from a hole, half way across the strap
    inputs: {<<: *strap, crack_size: 40 mm, stress_max: 10 MPa}
    findings: {fracture: unknown}
  - name: A flaw in a bore of unknown size
    inputs:
      {geometry: hole-surface, aspect_ratio: 0.8, width: 90 mm, thickness: 20 mm, crack_size: 3 mm,
       stress_max: 100 MPa, yield_strength: 900 MPa, toughness: 60 MPa*m^0.5}
    values: {geometry_factor: 2.8366, net_stress: 152.24 MPa}
    findings: {fracture: pass}
  - name: Growth that ends when the net section yields
    inputs: &yielding
      {geometry: through, crack_size: 10 mm, width: 100 mm, thickness: 10 mm, material: ASTM A36,
       stress_max: 150 MPa, stress_min: 0 MPa, toughness: 150 MPa*m^0.5, steel_type: ferritic-pearlitic,
       required_life: 27000}
    values: {end_crack_size: 20 mm, growth_life: 38556, end_of_life: net-section yield}
    findings: {growth: fail, collapse: pass}
  - name: A net section that has already yielded
    inputs: {<<: *yielding, crack_size: 21 mm}
    values: {growth_life: 0}
    findings: {growth: fail, net-section: fail}
  - name: A plate that parts before it fractures
    inputs:
      {geometry: edge, crack_size: 1 mm, width: 100 mm, thickness: 20 mm, material: ASTM A572-50,
       stress_max: 250 MPa, toughness: 120 MPa*m^0.5, required_safety: 3}
    values: {collapse_safety: 1.782}
    findings: {fracture: pass, collapse: fail}
  - name: The same plate with no tensile strength
    inputs:
      {geometry: edge, crack_size: 1 mm, width: 100 mm, thickness: 20 mm, yield_strength: 345 MPa,
       stress_max: 250 MPa, toughness: 120 MPa*m^0.5, required_safety: 1.7}
    values: {collapse_safety: 1.6394}
    findings: {collapse: unknown}
  - name: Paris's constants in N and mm, with no reference
    inputs: &millimetres
      {geometry: edge, crack_size: 1 mm, stress_max: 120 MPa, stress_min: 0 MPa, toughness: 3000 N/mm^1.5,
       yield_strength: 355 MPa, paris_rate: 5.21e-13 mm, paris_exponent: 3, required_life: 1e6}
    findings: {growth: unknown}
  - name: The same constants with their reference
    inputs: {<<: *millimetres, paris_reference: 1 N/mm^1.5}
    values: {growth_life: 2.6142e5, benchmark_rate_ratio: 2.4356}
    findings: {growth: fail}
  - name: Growth just too slow for a metal
    inputs: {<<: *millimetres, paris_rate: 6.5e-14 m}
    findings: {growth: unknown}
  - name: Barsom's constants with another reference
    inputs: {<<: *yielding, paris_reference: 1.05 MPa*m^0.5}
    error: the constants of `steel_type` are for
  - name: Such slow growth in another material
    inputs: {<<: *millimetres, material_class: other, elastic_modulus: 207 GPa}
    findings: {growth: pass}
  - name: An edge crack under steady tension and cyclic bending
    inputs: &bent
      {geometry: edge, crack_size: 10 mm, width: 50 mm, thickness: 20 mm, stress_max: 40 MPa, stress_min: 40 MPa,
       bending_stress_max: 120 MPa, bending_stress_min: 0 MPa, toughness: 80 MPa*m^0.5, yield_strength: 800 MPa,
       steel_type: martensitic, required_life: 10000}
    values:
      {stress_intensity: 32.114 MPa*m^0.5, stress_intensity_range: 22.396 MPa*m^0.5, net_stress: 237.5 MPa,
       growth_life: 46624, critical_stress: 398.58 MPa}
    findings: {fracture: pass, growth: pass}
  - name: A deep edge crack under bending alone, by its amplitude and mean
    inputs:
      {geometry: edge, crack_size: 25 mm, width: 50 mm, bending_stress_amplitude: 20 MPa,
       bending_stress_mean: 30 MPa, toughness: 80 MPa*m^0.5, yield_strength: 800 MPa, steel_type: martensitic,
       required_life: 1000}
    values: {geometry_factor: 1.4945, stress_intensity_range: 16.753 MPa*m^0.5, end_of_life: the end of the valid range}
    findings: {growth: pass}
  - name: A surface crack takes the full bending stress
    inputs:
      {geometry: surface, aspect_ratio: 0.5, crack_size: 2 mm, width: 100 mm, thickness: 20 mm,
       stress_amplitude: 30 MPa, stress_mean: 50 MPa, bending_stress_amplitude: 60 MPa, toughness: 30 MPa*m^0.5,
       yield_strength: 800 MPa, steel_type: martensitic, required_life: 1000}
    values: {stress_intensity: 10.327 MPa*m^0.5, stress_intensity_range: 10.327 MPa*m^0.5, net_stress: 140.89 MPa, growth_life: 1.0696e5}
  - name: A bending stress with no minimum beside a cyclic tension
    inputs:
      {geometry: edge, crack_size: 1 mm, stress_max: 40 MPa, stress_min: 0 MPa, bending_stress_max: 120 MPa,
       toughness: 80 MPa*m^0.5, yield_strength: 800 MPa, steel_type: martensitic, required_life: 10000}
    error: "`bending_stress_min` is missing"
  - name: A tension with no minimum beside a cyclic bending stress
    inputs:
      {geometry: edge, crack_size: 1 mm, stress_max: 40 MPa, bending_stress_amplitude: 120 MPa,
       toughness: 80 MPa*m^0.5, yield_strength: 800 MPa, steel_type: martensitic, required_life: 10000}
    error: "`stress_min` is missing"
  - name: Grey iron has no yield strength
    inputs:
      {geometry: edge, crack_size: 2 mm, stress_max: 60 MPa, toughness: 20 MPa*m^0.5, material: ASTM A48 class 30}
    values: {elastic_limit: 170.99 MPa, plastic_zone: 0.09885 mm}
    findings: {fracture: pass, net-section: pass, collapse: pass}
  - name: A stress that never opens the crack
    inputs:
      {geometry: edge, crack_size: 1 mm, stress_amplitude: 40 MPa, stress_mean: -50 MPa, toughness: 80 MPa*m^0.5,
       yield_strength: 800 MPa, steel_type: martensitic, required_life: 10000}
    error: does not open the crack
  - name: A shallow surface crack by Newman and Raju
    published: The program easigrow, in the tests of its beta functions
    inputs:
      {geometry: surface, solution: newman-raju, aspect_ratio: 0.5, crack_size: 1 mm, stress_max: 100 MPa,
       yield_strength: 900 MPa, toughness: 60 MPa*m^0.5}
    values: {geometry_factor: 0.89596}
  - name: Life of a crack by Ashby and Jones
    published: Ashby and Jones, as quoted in university lecture notes
    tolerance: 1 %
    inputs:
      {geometry: through, crack_size: 0.1 mm, stress_max: 180 MPa, stress_min: 0 MPa, yield_strength: 600 MPa,
       toughness: 54 MPa*m^0.5, paris_rate: 4.0e-13 m, paris_exponent: 4, required_life: 1e6}
    values: {growth_life: 2.4e6}
  - name: A crack longer than the part
    inputs:
      {geometry: through, width: 40 mm, crack_size: 25 mm, stress_max: 5 MPa, yield_strength: 455 MPa,
       toughness: 60 MPa*m^0.5}
    error: longer than the part
  - name: Too deep for its length for the handbook's factor
    inputs:
      {geometry: surface, aspect_ratio: 1.05, crack_size: 2 mm, stress_max: 100 MPa, yield_strength: 900 MPa,
       toughness: 60 MPa*m^0.5}
    error: at most 1
  - name: A width with no thickness
    inputs:
      {geometry: surface, aspect_ratio: 0.5, crack_size: 2 mm, width: 50 mm, stress_max: 100 MPa,
       yield_strength: 900 MPa, toughness: 60 MPa*m^0.5}
    error: '`thickness` is missing'
