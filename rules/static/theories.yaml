# The including file defines `static_safety`, and `principal_1` to `principal_3` at the point that governs.
id: static/theories
title: Six theories of static failure
part: true
include: [materials, static/von-mises]
source: Shigley 9e, chapter 5
not_covered:
  - Fatigue, creep and cracks.
  - Heat and cold. For a hot part, give the strengths and the modulus at its temperature.

inputs:
  theory:
    about: >
      Failure theory. The default is `modified-mohr` for a brittle material, `coulomb-mohr` if a compressive
      yield strength is given, and otherwise `von-mises`.
    kind: option
    choices: [von-mises, tresca, coulomb-mohr, max-normal, brittle-coulomb-mohr, modified-mohr]
    default: if(brittle, 'modified-mohr', if(given(compressive_yield_strength), 'coulomb-mohr', 'von-mises'))
  compressive_yield_strength:
    symbol: S_{yc}
    unit: MPa
    about: Compressive yield strength. Give it if it differs from the yield strength in tension.
    kind: data
    plausible: [5 MPa, 7 GPa]
    if_unused: "Write `theory: coulomb-mohr`."
    above: 0 MPa
    optional: true
  required_safety:
    symbol: n_d
    about: Required safety factor
    kind: requirement
    default: 1.5
    at_least: 1
    headings: [required SF, required FoS]

variables:
  envelope_angle: {symbol: \phi, unit: deg, about: Angle around a diagram}
  envelope_reach: {symbol: \rho, unit: MPa, about: Distance from the hydrostatic axis towards the envelope}

# Each `by_` function takes principal stresses, largest first, and returns 1 / safety factor.
functions:
  by_tresca: {of: [high, low], is: (high - low) / yield_strength}
  by_coulomb_mohr: {of: [high, low], is: high / yield_strength - low / compressive_yield_strength}
  by_max_normal:
    of: [high, low]
    is: max(max(high, 0) / ultimate_strength, max(-low, 0) / compressive_strength)
  by_brittle_coulomb_mohr:
    of: [high, low]
    is: max(high, 0) / ultimate_strength + max(-low, 0) / compressive_strength
  by_modified_mohr:
    of: [high, low]
    is: >
      max(max(high, 0) / ultimate_strength,
      max(high, 0) * (compressive_strength - ultimate_strength) / (compressive_strength * ultimate_strength)
      + max(-low, 0) / compressive_strength)
  by_theory:
    of: [high, middle, low]
    select: theory
    options:
      von-mises: distortion_stress(high, middle, low) / yield_strength
      tresca: by_tresca(high, low)
      coulomb-mohr: by_coulomb_mohr(high, low)
      max-normal: by_max_normal(high, low)
      brittle-coulomb-mohr: by_brittle_coulomb_mohr(high, low)
      modified-mohr: by_modified_mohr(high, low)
  covers_yield:
    about: >
      False if a theory of fracture would pass a ductile part that lacks the required safety factor against
      yield
    source: This project's own limit
    of: [usage, stress]
    is: >
      theory in ['von-mises', 'tresca', 'coulomb-mohr'] or brittle or not known(yield_strength)
      or not (given(material) or given(elongation))
      or required_safety * usage > 1 or required_safety * stress <= yield_strength
  nearest_zero: {of: [a, b], is: "if(abs(a) <= abs(b), a, b)"}
  circle_x: {of: [high, low], is: (high + low) / 2 + (high - low) / 2 * cos(envelope_angle)}
  circle_y: {of: [high, low], is: (high - low) / 2 * sin(envelope_angle)}

formulas:
  max_shear:
    symbol: \tau_{max}
    unit: MPa
    about: Maximum shear stress
    is: (principal_1 - principal_3) / 2
    source: Shigley 9e, chapter 3

  # The envelope is cut at the principal stress nearest zero, which gives the usual picture in plane stress.
  envelope_cut:
    unit: MPa
    is: nearest_zero(principal_2, nearest_zero(principal_1, principal_3))
    drawing: true
  envelope_high:
    unit: MPa
    is: envelope_cut + envelope_reach * max(cos(envelope_angle), sin(envelope_angle), 0)
    drawing: true
  envelope_low:
    unit: MPa
    is: envelope_cut + envelope_reach * min(cos(envelope_angle), sin(envelope_angle), 0)
    drawing: true
  envelope_middle:
    unit: MPa
    is: >
      3 * envelope_cut + envelope_reach * (cos(envelope_angle) + sin(envelope_angle))
      - envelope_high - envelope_low
    drawing: true
  envelope_radius:
    unit: MPa
    is: root(by_theory(envelope_high, envelope_middle, envelope_low) - 1, envelope_reach, 0, 20 GPa)
    drawing: true

checks:
  strength:
    title: Static strength
    require: static_safety >= required_safety
    message: Static safety factor {static_safety} ({theory}), needs {required_safety}
    advice: Lower the load, enlarge the section, or use a stronger material.

notes:
  - when: given(theory) and brittle and theory in ['von-mises', 'tresca', 'coulomb-mohr']
    message: The material is brittle, but {theory} is a theory of yield.
  - when: >
      given(theory) and theory in ['max-normal', 'brittle-coulomb-mohr', 'modified-mohr']
      and known(elongation) and not brittle
    message: The material is ductile, but {theory} is a theory of fracture.

disregards:
  - inputs: [compressive_yield_strength]
    when: brittle or compressive_yield_strength >= yield_strength
    because: The theory is conservative without it

diagrams:
  mohr:
    title: Mohr's circles
    to_scale: true
    x: {label: Normal stress, unit: MPa}
    y: {label: Shear stress, unit: MPa}
    layers:
      - &circle
        curve: Principal stresses 1 and 3
        style: strong
        vary: envelope_angle
        from: 0
        to: 360 deg
        x: circle_x(principal_1, principal_3)
        y: circle_y(principal_1, principal_3)
      - <<: *circle
        curve: 1 and 2
        style: normal
        x: circle_x(principal_1, principal_2)
        y: circle_y(principal_1, principal_2)
      - <<: *circle
        curve: 2 and 3
        style: dashed
        x: circle_x(principal_2, principal_3)
        y: circle_y(principal_2, principal_3)
      - {point: Maximum shear, x: (principal_1 + principal_3) / 2, y: max_shear}
  envelope:
    title: Failure envelope, cut at the principal stress nearest zero
    to_scale: true
    x: {label: Principal stress A, unit: MPa}
    y: {label: Principal stress B, unit: MPa}
    layers:
      - curve: Failure by the chosen theory
        style: strong
        vary: envelope_angle
        from: 0
        to: 360 deg
        x: envelope_cut + envelope_radius * cos(envelope_angle)
        y: envelope_cut + envelope_radius * sin(envelope_angle)
      - point: Stress state
        x: if(envelope_cut == principal_1, principal_2, principal_1)
        y: if(envelope_cut == principal_3, principal_2, principal_3)
        check: strength
