id: hub/press-fit
title: Slip and stress of a hub pressed or shrunk on a shaft
about: >
  Finds the pressure of an interference fit by Lamé's equations for thick cylinders. Name a `fit` such as H7/s6, or
  give `interference` with its tolerance. Smoothing, heat and speed change the interference. The fit also stands
  still and cools to 20 °C, so each check takes its worst state. `material` is that of the shaft. The results
  include the force to press the hub on, and the temperature to shrink it on. The stress checks are for ductile
  parts. For a brittle hub, such as one of grey iron, give at most half its tensile strength as `hub_yield_strength`.
include: [hub/fit-pressure, hub/fit-assembly, hub/press-fit-drawing]
not_covered:
  - A hub that yields on purpose, or that is stepped or has spokes.
  - Teeth or blades that load a spinning rim.
  - Bending through the fit, fretting, and the fit as a fatigue notch.

inputs:
  length: {symbol: l, unit: mm, about: Length of the fit, kind: property, plausible: [0.01 mm, 10 m], above: 0 mm}
  friction:
    symbol: \mu
    about: Coefficient of friction in the fit. Give the least that you expect.
    kind: property
    plausible: [0.01, 1]
    above: 0
    hint: Give it. It has no default, since it depends on the metals, the lubricant and how the hub is fitted.
  torque: {symbol: T, unit: N*m, about: Peak torque, kind: load, default: 0 N*m}
  axial_force: {symbol: F, unit: N, about: Peak axial force, kind: load, default: 0 N}
  ductile_hub:
    about: >
      Ductile hub. For a brittle hub, such as one of grey iron, `hub_yield_strength` should be at most half its
      tensile strength.
    kind: property
    default: true
  hub_ultimate_strength:
    symbol: S_{ut,h}
    unit: MPa
    about: Tensile strength of the hub. It is used only for a brittle hub.
    kind: property
    plausible: [5 MPa, 7 GPa]
    above: 0 MPa
    optional: true
    hint: A brittle hub is limited to half its tensile strength.
  required_safety:
    symbol: n_d
    headings: [required SF, required FoS]
    about: Required safety factor against slip
    kind: requirement
    default: 1.5
    at_least: 1
  required_yield_safety:
    symbol: n_{dy}
    about: Required safety factor against yield
    kind: requirement
    default: 1.2
    at_least: 1

functions:
  bore_stress:
    about: The von Mises stress at the hub's bore, from the hoop stress and the pressure
    of: [hoop, radial]
    is: sqrt(hoop**2 + hoop * radial + radial**2)

formulas:
  slip_force:
    symbol: F_s
    unit: N
    about: Slip force. The force at which the fit slips.
    is: friction * pressure * pi * diameter * length
    source: Coulomb friction under Lamé's pressure
  surface_force:
    symbol: F_t
    unit: N
    about: Force to be transmitted. The resultant of the torque and the axial force at the surface of the fit.
    is: hypot(2 * torque / diameter, axial_force)
  slip_safety: {symbol: n_s, about: Safety factor against slip, is: slip_force / surface_force}
  rough_slip_safety:
    symbol: n_{sr}
    about: Safety factor against slip if the surfaces are rough. Each roughness that is not given is taken as 10 µm.
    when: not (given(shaft_roughness) and given(hub_roughness))
    let:
      shaft: if(given(shaft_roughness), shaft_roughness, 10 um)
      hub: if(given(hub_roughness), hub_roughness, 10 um)
    is: at(slip_safety, smoothing = smoothing_of(shaft, hub))
    source: This project's own choice

  hub_stress:
    symbol: \sigma_h
    unit: MPa
    about: Von Mises stress at the hub's bore
    cases:
      - when: speed > 0
        is: >
          max(bore_stress(rest_pressure * hub_ratio, rest_pressure),
          bore_stress(running_pressure * hub_ratio + hub_spin_stress, running_pressure))
      - otherwise: rest_pressure * sqrt(hub_ratio**2 + hub_ratio + 1)
    source: Lamé's equations for thick cylinders, and von Mises's criterion
  hub_strength:
    symbol: S_h
    unit: MPa
    about: Stress limit of the hub
    cases:
      - {when: ductile_hub, is: hub_yield_strength}
      - {otherwise: "min(hub_yield_strength, hub_ultimate_strength / 2)", source: This project's own choice}
  hub_safety:
    symbol: n_h
    about: Safety factor against yield of the hub
    is: hub_yield_temperature_factor * hub_strength / hub_stress

  hoop_stress:
    symbol: \sigma_t
    unit: MPa
    about: Maximum hoop compression in the shaft. In a hollow shaft, it is at the bore.
    cases:
      - {when: bore == 0, is: max_pressure}
      - {otherwise: 2 * max_pressure * diameter**2 / (diameter**2 - bore**2)}
    source: Lamé's equations for thick cylinders
  axial_stress:
    symbol: \sigma_x
    unit: MPa
    about: Axial stress in the shaft
    is: 4 * abs(axial_force) / (pi * (diameter**2 - bore**2))
  shear_stress:
    symbol: \tau
    unit: MPa
    about: Shear stress at the shaft's surface
    is: 16 * abs(torque) * diameter / (pi * (diameter**4 - bore**4))
  shaft_stress:
    symbol: \sigma_s
    unit: MPa
    about: Von Mises stress in the shaft. The maxima of all the stresses are taken to act at one point.
    is: sqrt((hoop_stress + axial_stress)**2 + 3 * shear_stress**2)
    source: Lamé's equations for thick cylinders, and von Mises's criterion
  shaft_safety:
    symbol: n_y
    about: Safety factor against yield of the shaft
    is: yield_temperature_factor * yield_or_ultimate / shaft_stress

checks:
  slip:
    title: Slip
    require: slip_safety >= required_safety
    valid: &covered temperatures_covered
    unknown: &not_covered >
      The shaft is at {temperature} and the hub at {hub_temperature}, but for these metals the method covers
      −40 °C to {max_temperature}
    also_valid:
      - valid: >
          (given(shaft_roughness) and given(hub_roughness)) or slip_safety < required_safety
          or rough_slip_safety >= required_safety
        unknown: >
          Smooth surfaces would hold, but with an Rz of 10 µm the safety factor is {rough_slip_safety}, and it needs
          {required_safety}. Give `shaft_roughness` and `hub_roughness`
    message: Slips at {slip_force}, safety factor {slip_safety}, needs {required_safety}
    advice: Raise the minimum interference, or lengthen the fit.
    source: Coulomb friction under Lamé's pressure
    concerns: [interference, fit]
  hub-stress:
    title: Yield of the hub
    require: hub_safety >= required_yield_safety
    valid: *covered
    unknown: *not_covered
    message: Stress {hub_stress}, safety factor {hub_safety}, needs {required_yield_safety}
    advice: >
      This limit is where the bore begins to yield, not where the hub bursts. Use a fit with closer limits or a
      stronger hub, set `required_yield_safety` to 1, or make an elastic-plastic calculation.
    source: Lamé's equations for thick cylinders, and von Mises's criterion
    concerns: [interference, fit]
  shaft-stress:
    title: Yield of the shaft
    require: shaft_safety >= required_yield_safety
    valid: *covered
    unknown: *not_covered
    also_valid:
      - valid: not brittle or shaft_safety < required_yield_safety
        unknown: The shaft is brittle, and this check covers only a ductile `material`
    message: Stress {shaft_stress}, safety factor {shaft_safety}, needs {required_yield_safety}
    advice: Lower the maximum interference, or use a smaller bore or a stronger shaft.
    source: Lamé's equations for thick cylinders, and von Mises's criterion
    concerns: [bore, interference, fit]

disregards:
  - inputs:
      [shoulder_diameter, notch_radius, stress_concentration, axial_concentration, shear_concentration, notch_factor,
       axial_notch_factor, shear_notch_factor]
    because: A notch weakens the shaft in fatigue, but does not change the grip of the fit

diagrams:
  window:
    title: Utilization against the interference
    when: max_interference > 0
    x: {label: Interference, unit: um}
    y: {label: Utilization, unit: "%", from: 0, to: 2}
    layers:
      - curve: Slip
        style: strong
        vary: min_interference
        from: max_interference / 10
        to: 2 * max_interference
        x: min_interference
        y: required_safety / slip_safety
      - &stress
        curve: Hub
        vary: max_interference
        from: max_interference / 10
        to: 2 * max_interference
        x: max_interference
        y: required_yield_safety / hub_safety
      - {<<: *stress, curve: Shaft, style: faint, y: required_yield_safety / shaft_safety}
      - {line: Limit, style: dashed, through: [[0, 1], [2 * max_interference, 1]]}
      - {point: This fit, x: min_interference, y: required_safety / slip_safety, check: slip}
      - {point: This fit, x: max_interference, y: required_yield_safety / hub_safety, check: hub-stress}

report:
  results: [min_interference, max_interference, pressure, max_pressure, press_force, joining_temperature]
  inputs:
    Geometry: [fit]
    Loads: [hub_temperature]
  headings:
    Interference: [min_interference, max_interference, smoothing, thermal_loss, spin_loss]
    Pressure: [pressure, max_pressure]
    Slip: [slip_safety, slip]
    Hub: [hub_safety, hub-stress]
    Shaft: [shaft_safety, shaft-stress]
    Assembly: [press_friction, joining_clearance, press_force, joining_temperature]
  kept: [smoothing, thermal_loss, spin_loss]
  helpers: [room_temperature]
  result_only: [rough_slip_safety]

laws:
  rewordings:
    - {name: the torque reversed, with: {torque: -torque}}
    - {name: the axial force reversed, with: {axial_force: -axial_force}}
  exceptions:
    - law: feature
      inputs: [bore]
      checks: [hub-stress]
      because: A hollow shaft is less stiff, so the same interference presses less on the hub
    - law: assumption
      inputs: [shaft_roughness, hub_roughness]
      checks: [slip]
      because: A roughness that is not given may be large, so a fit that it could loosen asks for it
    - law: assumption
      inputs: [hub_elastic_modulus]
      when: speed > 0 or hub_temperature != 20 degC
      because: A hub with its own modulus may be of any metal, so it does not take the shaft's density and expansion

examples:
  - name: A gear on a solid shaft
    inputs: &gear
      {material: C45 QT, diameter: 50 mm, hub_diameter: 90 mm, length: 50 mm, interference: 0.04 mm,
       friction: 0.12, hub_yield_strength: 350 MPa, torque: 600 N*m, axial_force: 4 kN}
    values:
      {pressure: 57.244 MPa, slip_safety: 2.2174, hub_stress: 145.67 MPa, shaft_stress: 72.85 MPa,
       required_safety: 1.5, required_yield_safety: 1.2, shaft_safety: 5.0789}
    findings: {slip: pass, hub-stress: pass, shaft-stress: pass}
  - name: A hollow shaft that slips
    source: Shigley 8e, problem 5-35
    inputs:
      {material: AISI 1018 HR, diameter: 50 mm, bore: 25 mm, hub_diameter: 75 mm, length: 40 mm,
       hub_yield_strength: 220 MPa, interference: 0.02 mm, friction: 0.12, torque: 300 N*m}
    values: {pressure: 19.406 MPa, slip_force: 14632 N, hub_stress: 62.463 MPa, shaft_stress: 56.463 MPa}
    findings: {slip: fail, hub-stress: pass, shaft-stress: pass}
  - name: An aluminium hub too tight on a tube
    inputs:
      {material: AISI 1018 HR, diameter: 40 mm, bore: 32 mm, hub_diameter: 70 mm, length: 30 mm,
       hub_elastic_modulus: 70 GPa, hub_poisson_ratio: 0.33, hub_yield_strength: 140 MPa, interference: 0.1 mm,
       friction: 0.1, axial_force: -10 kN}
    values: {pressure: 46.773 MPa, hub_stress: 122.41 MPa, shaft_stress: 281.95 MPa}
    findings: {slip: pass, hub-stress: fail, shaft-stress: fail}
  - name: A clearance
    inputs: {<<: *gear, interference: -0.01 mm}
    values: {pressure: 0 MPa}
    findings: {slip: fail, hub-stress: pass, shaft-stress: pass}
  - name: A brittle shaft
    inputs: {<<: *gear, material: ASTM A48 class 30}
    findings: {shaft-stress: unknown}
  - name: A sleeve at the torque at which it slips
    published: NovaSolver, the default case at novasolver.jp/en/tools/shrink-fit-stress.html
    inputs:
      {material: C45 QT, elastic_modulus: 210 GPa, diameter: 100 mm, hub_diameter: 150 mm, length: 50 mm,
       interference: 0.1 mm, friction: 0.15, hub_yield_strength: 350 MPa, torque: 6.87 kN*m}
    values: {pressure: 58.3 MPa, slip_safety: 1}
  - name: An iron hub with the fit H6/r6
    published: Roloff/Matek, 27th edition, example 12.2, as an open recalculation quotes it
    inputs: &iron
      {material: C45 QT, elastic_modulus: 210 GPa, poisson_ratio: 0.3, diameter: 80 mm, hub_diameter: 190 mm,
       length: 115 mm, fit: H6/r6, hub_elastic_modulus: 115 GPa, hub_poisson_ratio: 0.25, hub_yield_strength: 120 MPa,
       hub_expansion: 10e-6 1/K, shaft_roughness: 6.3 um, hub_roughness: 6.3 um, joining_clearance: 31 um,
       friction: 0.16, torque: 1200 N*m}
    values: {min_interference: 24 um, max_interference: 62 um, joining_temperature: 136 degC}
    findings: {slip: pass, hub-stress: pass, shaft-stress: pass}
  - name: A hub at 20 000 rpm
    published: DIN 7190-1, example A.7, as an open recalculation quotes it
    inputs: &fast
      {material: C45 QT, elastic_modulus: 215 GPa, poisson_ratio: 0.3, diameter: 50 mm, hub_diameter: 100 mm,
       length: 50 mm, interference: 0.0606 mm, shaft_roughness: 6 um, hub_roughness: 6 um,
       hub_yield_strength: 300 MPa, friction: 0.1, torque: 100 N*m, speed: 20000 rpm}
    values: {max_pressure: 90 MPa, pressure: 63.4 MPa}
  - name: A brittle hub is limited to half its tensile strength
    inputs: {<<: *iron, ductile_hub: false, hub_ultimate_strength: 200 MPa}
    findings: {hub-stress: fail}
  - name: A brittle hub that is just strong enough
    inputs: {<<: *iron, ductile_hub: false, hub_ultimate_strength: 205 MPa}
    findings: {hub-stress: pass}
  - name: A heavy hub on a fast aluminium tube
    inputs: {<<: *fast, material: 7075-T6, elastic_modulus: 72 GPa, bore: 30 mm, hub_elastic_modulus: 110 GPa}
    values: {hub_density: 8900 kg/m^3, density: 2700 kg/m^3, spin_loss: 0.036114 mm, hub_stress: 104.82 MPa}
  - name: A titanium tube that grows into a light, stiff hub
    inputs:
      {<<: *fast, material: Ti-6Al-4V, elastic_modulus: 114 GPa, bore: 45 mm, hub_diameter: 60 mm,
       hub_elastic_modulus: 400 GPa, hub_density: 3100 kg/m^3}
    values: {spin_loss: -0.0030438 mm, pressure: 11.68 MPa, max_pressure: 12.317 MPa, hub_stress: 86.707 MPa}
  - name: An aluminium hub that is loose when hot
    inputs: &light
      {material: C45 QT, diameter: 40 mm, hub_diameter: 80 mm, length: 45 mm, fit: H7/u6, friction: 0.1,
       hub_yield_strength: 240 MPa, hub_elastic_modulus: 70 GPa, hub_poisson_ratio: 0.33, hub_expansion: 23e-6 1/K,
       torque: 100 N*m, temperature: 120 degC}
    values: {thermal_loss: 0.048 mm, pressure: 0 MPa, hub_safety: 1.5256, joining_temperature: 146.09 degC}
    findings: {slip: fail, hub-stress: pass, shaft-stress: pass}
  - name: An aluminium hub that tightens in the cold
    inputs: {<<: *light, temperature: -40 degC, press_friction: 0.15}
    values: {thermal_loss: -0.0288 mm, pressure: 27.392 MPa, max_pressure: 82.018 MPa, press_force: 50452 N}
    findings: {slip: pass, hub-stress: pass}
  - name: Too hot for an aluminium hub
    inputs: {<<: *light, hub_temperature: 125 degC}
    findings: {slip: unknown, hub-stress: unknown, shaft-stress: unknown}
  - name: A shaft that is too cold
    inputs: {<<: *light, temperature: -42 degC, hub_temperature: 20 degC}
    findings: {slip: unknown}
  - name: A hub that is too cold
    inputs: {<<: *light, temperature: 20 degC, hub_temperature: -42 degC}
    findings: {slip: unknown}
  - name: Steel on steel at 300 °C
    inputs: {<<: *gear, temperature: 300 degC, hub_elastic_modulus: 190 GPa, hub_expansion: 11e-6 1/K}
    values: {pressure: 48.616 MPa, hub_safety: 1.6698, shaft_safety: 3.4443, max_temperature: 300 degC}
    findings: {hub-stress: pass}
  - name: A warm iron shaft in a hub of the same iron
    inputs: {<<: *gear, material: EN-GJS-500-7, temperature: 50 degC, hub_temperature: 21 degC}
    values: {thermal_loss: -0.0145 mm, hub_safety: 2.2507, shaft_safety: 4.0689}
  - name: A warm aluminium shaft in a steel hub
    inputs:
      {<<: *gear, material: 7075-T6, hub_elastic_modulus: 207 GPa, hub_expansion: 11e-6 1/K, temperature: 21.9 degC}
    values: {thermal_loss: -0.00114 mm, yield_temperature_factor: 0.99785, hub_yield_temperature_factor: 0.99785}
  - name: A hot aluminium shaft needs its own factor
    inputs: {<<: *gear, material: 7075-T6, temperature: 52 degC}
    error: yield_temperature_factor
  - name: A warm stainless shaft needs its expansion
    inputs: {<<: *gear, material: "304", temperature: 40 degC}
    error: expansion
  - name: A small fit that smoothing could loosen
    inputs: &small
      {material: C45 QT, diameter: 20 mm, hub_diameter: 40 mm, length: 25 mm, fit: H7/s6, friction: 0.12,
       hub_yield_strength: 650 MPa, torque: 45 N*m}
    values: {min_interference: 14 um, max_interference: 48 um, rough_slip_safety: 0.97546}
    findings: {slip: unknown}
  - name: The same fit with ground surfaces
    inputs: {<<: *small, shaft_roughness: 2.5 um, hub_roughness: 4 um}
    values: {smoothing: 2.6 um, slip_safety: 1.8534}
    findings: {slip: pass}
  - name: A fit that the standard does not have at this size
    inputs: {<<: *small, fit: H7/t6}
    error: Give `interference`
  - name: A shaft too small for the tables
    inputs: {<<: *small, diameter: 3 mm}
    error: Give `interference`
  - name: A shaft too large for the tables
    inputs: {<<: *small, diameter: 510 mm, hub_diameter: 900 mm}
    error: Give `interference`
  - name: H8/p5 at 3.2 mm
    inputs: {<<: *small, fit: H8/p5, diameter: 3.2 mm, hub_diameter: 6.4 mm, yield_strength: 300 MPa}
    values: {min_interference: -6 um, max_interference: 17 um}
  - name: H6/t7 at 65 mm
    inputs: {<<: *small, fit: H6/t7, diameter: 65 mm, hub_diameter: 130 mm, yield_strength: 300 MPa}
    values: {min_interference: 47 um, max_interference: 96 um}
  - name: H8/v8 at 100 mm
    inputs: {<<: *small, fit: H8/v8, diameter: 100 mm, hub_diameter: 200 mm, yield_strength: 300 MPa}
    values: {min_interference: 92 um, max_interference: 200 um}
  - name: H7/x6 at 18 mm
    inputs: {<<: *small, fit: H7/x6, diameter: 18 mm, hub_diameter: 36 mm, yield_strength: 300 MPa}
    values: {min_interference: 27 um, max_interference: 56 um}
  - name: H8/y7 at 250 mm
    inputs: {<<: *small, fit: H8/y7, diameter: 250 mm, hub_diameter: 500 mm, yield_strength: 300 MPa}
    values: {min_interference: 448 um, max_interference: 566 um}
  - name: H8/z8 at 500 mm
    inputs: {<<: *small, fit: H8/z8, diameter: 500 mm, hub_diameter: 1000 mm, yield_strength: 300 MPa}
    values: {min_interference: 1153 um, max_interference: 1347 um}
