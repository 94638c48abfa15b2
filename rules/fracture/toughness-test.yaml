id: fracture/toughness-test
title: Validity of a plane-strain fracture toughness test
about: >
  Finds the provisional toughness of a bend or compact specimen, and checks the conditions on size and force
  ratio under which it is a valid KIc.
include: [fracture/specimen, fracture/specimen-drawing]
source: After ASTM E399
not_covered:
  - The standard's other conditions, such as those on precracking, the crack front and the rate of loading.

inputs:
  crack_size:
    symbol: a
    unit: mm
    about: Crack length
    kind: property
    plausible: [1 nm, 100 m]
    above: 0 mm
    below: width
  force_q: {symbol: P_Q, unit: N, about: Force at the 5 % secant, kind: load, above: 0 N}
  force_max: {symbol: "P_{max}", unit: N, about: Maximum force in the test, kind: load, at_least: force_q}
  span:
    symbol: S
    unit: mm
    about: Span of a bend specimen
    kind: property
    plausible: [0.01 mm, 10 m]
    default: 4 * width
    above: 0 mm
  required_toughness:
    symbol: K_{req}
    unit: MPa*m^0.5
    about: Required toughness
    kind: requirement
    plausible: [0.01 MPa*m^0.5, 1000 MPa*m^0.5]
    above: 0 MPa*m^0.5
    optional: true

formulas:
  crack_ratio:
    symbol: \alpha
    about: Relative crack length. The crack length divided by the width.
    is: crack_size / width
  geometry_factor:
    symbol: f
    about: Geometry factor
    cases:
      - when: specimen == 'bend'
        is: >
          3 * sqrt(crack_ratio)
          * (1.99 - crack_ratio * (1 - crack_ratio) * (2.15 - 3.93 * crack_ratio + 2.7 * crack_ratio**2))
          / (2 * (1 + 2 * crack_ratio) * (1 - crack_ratio) ** 1.5)
        valid: 3.8 * width <= span <= 4.2 * width
      - otherwise: >
          (2 + crack_ratio)
          * (0.886 + 4.64 * crack_ratio - 13.32 * crack_ratio**2 + 14.72 * crack_ratio**3 - 5.6 * crack_ratio**4)
          / (1 - crack_ratio) ** 1.5
        valid: crack_ratio >= 0.2
    valid_for: >
      since a bend specimen needs a `span` of 3.8 to 4.2 times the width, and a compact specimen needs a crack
      of at least 0.2 times the width
    source: After ASTM E399
  provisional_toughness:
    symbol: K_Q
    unit: MPa*m^0.5
    about: Provisional toughness
    select: specimen
    options:
      bend: force_q * span * geometry_factor / (thickness * width ** 1.5)
      compact: force_q * geometry_factor / (thickness * sqrt(width))
    source: After ASTM E399
  required_size:
    symbol: B_{req}
    unit: mm
    about: Minimum size for plane strain
    is: 2.5 * (provisional_toughness / yield_or_ultimate)**2
    source: After ASTM E399
  ligament: {symbol: b, unit: mm, about: Ligament. The uncracked part of the width., is: width - crack_size}
  force_ratio:
    symbol: r_P
    about: Force ratio. The maximum force divided by the force at the 5 % secant.
    is: force_max / force_q
  drawn_crack: {unit: mm, drawing: true, is: crack_size}
  drawn_span: {unit: mm, drawing: true, is: span}

checks:
  thickness:
    title: Thickness
    require: thickness >= required_size
    message: Thickness {thickness}, needs {required_size}
    advice: Test a thicker specimen, or measure J instead.
  crack-size:
    title: Crack length
    require: crack_size >= required_size
    message: Crack length {crack_size}, needs {required_size}
    advice: Test a wider specimen.
  ligament:
    title: Ligament
    require: ligament >= required_size
    message: Ligament {ligament}, needs {required_size}
    advice: Test a wider specimen.
    concerns: [width]
  force-ratio:
    title: Force ratio
    require: force_ratio <= 1.10
    message: Maximum force {force_ratio} times the secant force, allowed 1.10
    advice: The specimen yields or tears too much. Test a larger one, or measure J instead.
  crack-ratio:
    title: Crack ratio
    require: 0.45 <= crack_ratio <= 0.55
    message: Crack length {crack_ratio} of the width, needs 0.45 to 0.55
    advice: Precrack the next specimen to half its width.
  toughness:
    title: Toughness
    advisory: true
    when: given(required_toughness)
    skipped: no `required_toughness` is given
    require: provisional_toughness >= required_toughness
    message: Provisional toughness {provisional_toughness}, needs {required_toughness}
    advice: Check the heat treatment and the orientation of the specimen, or choose a tougher material.
    source: The spec's own requirement
    concerns: [required_toughness]

laws:
  exceptions:
    - &measured
      law: one-load
      inputs: [force_q]
      checks: [force-ratio, toughness]
      because: This force is the result of the test. A tougher and more nearly elastic specimen gives a higher one
    - {<<: *measured, law: all-loads, checks: [toughness]}

report:
  results: [provisional_toughness, required_size]
  headings:
    Provisional toughness: [specimen, width, crack_size, force_q, provisional_toughness]
    Validity: [thickness, crack-size, ligament, force-ratio, crack-ratio]
    Toughness: [toughness]

examples:
  - name: A valid bend specimen
    inputs:
      {specimen: bend, width: 50 mm, thickness: 25 mm, crack_size: 24 mm, force_q: 20 kN, force_max: 21 kN,
       yield_strength: 900 MPa, required_toughness: 30 MPa*m^0.5}
    values: {geometry_factor: 2.5013, provisional_toughness: 35.795 MPa*m^0.5, required_size: 3.9547 mm}
    findings:
      {thickness: pass, crack-size: pass, ligament: pass, force-ratio: pass, crack-ratio: pass,
       toughness: pass}
  - name: A short crack that yields
    inputs:
      {specimen: compact, width: 50 mm, thickness: 25 mm, crack_size: 18 mm, force_q: 30 kN, force_max: 36 kN,
       yield_strength: 1100 MPa, required_toughness: 50 MPa*m^0.5}
    values: {geometry_factor: 6.5584, provisional_toughness: 35.196 MPa*m^0.5}
    findings:
      {thickness: pass, crack-size: pass, ligament: pass, force-ratio: fail, crack-ratio: fail,
       toughness: warn}
  - name: Bend specimen too thin
    source: The problem is from university lecture notes
    inputs:
      {specimen: bend, span: 200 mm, width: 50 mm, thickness: 10 mm, crack_size: 25 mm, force_q: 59 kN,
       force_max: 59 kN, yield_strength: 800 MPa}
    values: {geometry_factor: 2.6625, provisional_toughness: 281.01 MPa*m^0.5, required_size: 308.46 mm}
    findings: {thickness: fail, crack-size: fail, ligament: fail, force-ratio: pass, crack-ratio: pass}
  - name: Valid compact specimen
    inputs:
      {specimen: compact, width: 50 mm, thickness: 25 mm, crack_size: 25 mm, force_q: 30 kN,
       force_max: 31.5 kN, yield_strength: 1100 MPa}
    values: {geometry_factor: 9.6591, provisional_toughness: 51.836 MPa*m^0.5, required_size: 5.5516 mm}
    findings: {thickness: pass, crack-size: pass, ligament: pass, force-ratio: pass, crack-ratio: pass}
  - name: A compact specimen with a crack too short for its fit
    inputs:
      {specimen: compact, width: 50 mm, thickness: 25 mm, crack_size: 9.5 mm, force_q: 30 kN, force_max: 31 kN,
       yield_strength: 1100 MPa}
    findings: {thickness: unknown, crack-ratio: fail}
  - name: The standard's factor for a bend specimen
    published: ASTM E399, at a/W = 0.5, as quoted in the tests of other programs
    inputs:
      {specimen: bend, width: 50 mm, thickness: 25 mm, crack_size: 25 mm, force_q: 10 kN, force_max: 10 kN,
       yield_strength: 900 MPa}
    values: {geometry_factor: 2.66}
