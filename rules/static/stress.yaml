id: static/stress
title: Static strength of a stress state at a point
about: >
  For a point whose stress tensor is known, from a hand calculation or a finite-element model. It finds the
  principal stresses, and the safety factor by each of six failure theories for which the strengths are known.
include: [static/theories, static/tensor, static/element]

inputs:
  plane_angle:
    symbol: \theta
    unit: deg
    about: >
      Angle of an inclined plane. The stresses on this plane are reported. The angle runs about z,
      anticlockwise from x to the plane's normal.
    kind: option
    optional: true

formulas:
  plane_normal_stress:
    symbol: \sigma_\theta
    unit: MPa
    about: Normal stress on the inclined plane
    when: not given(von_mises_stress)
    is: >
      (stress_x + stress_y) / 2 + (stress_x - stress_y) / 2 * cos(2 * plane_angle)
      + shear_xy * sin(2 * plane_angle)
    source: Shigley 9e, chapter 3
  plane_shear_stress:
    symbol: \tau_\theta
    unit: MPa
    about: Shear stress on the inclined plane. It lies in the x-y plane.
    when: not given(von_mises_stress)
    is: -(stress_x - stress_y) / 2 * sin(2 * plane_angle) + shear_xy * cos(2 * plane_angle)
    source: Shigley 9e, chapter 3

  von_mises_safety:
    symbol: n_{DE}
    about: Safety factor by distortion energy
    is: yield_strength / von_mises_stress
    source: Shigley 9e, chapter 5
  tresca_safety:
    symbol: n_{MSS}
    about: Safety factor by maximum shear stress
    is: 1 / by_tresca(principal_1, principal_3)
    source: Shigley 9e, chapter 5
  coulomb_mohr_safety:
    symbol: n_{CM}
    about: Safety factor by the ductile Coulomb-Mohr theory
    cases:
      - when: by_coulomb_mohr(principal_1, principal_3) > 0
        is: 1 / by_coulomb_mohr(principal_1, principal_3)
      - otherwise: inf
    source: Shigley 9e, chapter 5
  max_normal_safety:
    symbol: n_{MNS}
    about: Safety factor by maximum normal stress
    is: 1 / by_max_normal(principal_1, principal_3)
    source: Shigley 9e, chapter 5
  brittle_coulomb_mohr_safety:
    symbol: n_{BCM}
    about: Safety factor by the brittle Coulomb-Mohr theory
    is: 1 / by_brittle_coulomb_mohr(principal_1, principal_3)
    source: Shigley 9e, chapter 5
  modified_mohr_safety:
    symbol: n_{MM}
    about: Safety factor by the modified Mohr theory
    is: 1 / by_modified_mohr(principal_1, principal_3)
    source: Shigley 9e, chapter 5
  static_safety:
    valid: covers_yield(1 / static_safety, von_mises_stress)
    valid_for: >
      since a theory of fracture does not hold for a ductile part that yields first. Choose a `theory` of
      yield
    symbol: n_s
    about: Static safety factor
    select: theory
    options:
      von-mises: von_mises_safety
      tresca: tresca_safety
      coulomb-mohr: coulomb_mohr_safety
      max-normal: max_normal_safety
      brittle-coulomb-mohr: brittle_coulomb_mohr_safety
      modified-mohr: modified_mohr_safety

constraints:
  - when: given(von_mises_stress)
    require: theory == 'von-mises'
    message: only `von_mises_stress` is given, but the theory, {theory}, needs the principal stresses
    mend: Give the six stress components. A brittle part cannot be checked without them.
    concerns: [theory, von_mises_stress]

notes:
  - when: static_safety >= required_safety and principal_1 > ultimate_strength
    message: >
      The maximum principal stress, {principal_1}, is above the tensile strength. Tension in all three directions
      holds back yield, but the part may still crack. `fracture/crack` checks that.

repeat: [{AXIS: x}, {AXIS: y}, {AXIS: z}]

laws:
  exceptions:
    - law: one-load
      inputs: [stress_AXIS]
      when: >
        if(theory == 'von-mises', stress_AXIS * (stress_x + stress_y + stress_z) > 3 * stress_AXIS**2,
        hypot(stress_x, stress_y, stress_z, shear_xy, shear_yz, shear_zx) > abs(stress_AXIS))
      because: Beside other stresses, a normal stress can bring the principal stresses closer together, or offset a tension
    - law: one-load
      inputs: [shear_xy, shear_yz, shear_zx]
      when: theory != 'von-mises' and shear_xy != 0 and shear_yz != 0 and shear_zx != 0
      because: One of three shear stresses can oppose the other two, and so lower a principal stress
  rewordings:
    - name: the axes renamed in turn
      with:
        {stress_x: stress_y, stress_y: stress_z, stress_z: stress_x, shear_xy: shear_yz, shear_yz: shear_zx,
         shear_zx: shear_xy}
    - name: the axes turned by 45 degrees about z
      when: not given(von_mises_stress)
      with:
        stress_x: (stress_x + stress_y) / 2 + shear_xy
        stress_y: (stress_x + stress_y) / 2 - shear_xy
        shear_xy: (stress_y - stress_x) / 2
        shear_yz: (shear_yz - shear_zx) / sqrt(2)
        shear_zx: (shear_yz + shear_zx) / sqrt(2)

report:
  results: [principal_1, principal_2, principal_3, von_mises_stress, max_shear]
  headings:
    Principal stresses:
      [stress_x, stress_y, stress_z, shear_xy, shear_yz, shear_zx, principal_1, principal_2, principal_3]
    Strength: [theory, required_safety, strength]

examples:
  - name: Plane stress in a steel plate
    inputs:
      {material: AISI 1018 CD, stress_x: 80 MPa, stress_y: -30 MPa, shear_xy: 50 MPa, plane_angle: 30 deg}
    values:
      {principal_1: 99.33 MPa, principal_2: 0 MPa, principal_3: -49.33 MPa, max_shear: 74.33 MPa,
       plane_normal_stress: 95.801 MPa, plane_shear_stress: -22.631 MPa, static_safety: 2.8212}
    findings: {strength: pass}
  - name: The von Mises stress alone
    inputs: {yield_strength: 355 MPa, von_mises_stress: 250 MPa}
    values: {static_safety: 1.42}
    findings: {strength: fail}
  - name: The von Mises stress says too little of grey iron
    inputs: {material: ASTM A48 class 30, von_mises_stress: 50 MPa}
    error: needs the principal stresses
  - name: A metal that is stronger in compression
    inputs: {yield_strength: 160 MPa, compressive_yield_strength: 170 MPa, shear_xy: 75 MPa}
    values: {static_safety: 1.099}
    findings: {strength: fail}
  - name: Even pressure on that metal
    inputs:
      {yield_strength: 160 MPa, compressive_yield_strength: 170 MPa, stress_x: -90 MPa, stress_y: -90 MPa,
       stress_z: -90 MPa}
    values: {static_safety: inf}
    findings: {strength: pass}
  - name: Grey iron by the greatest normal stress
    inputs: {material: ASTM A48 class 30, theory: max-normal, stress_x: 60 MPa, stress_y: -300 MPa}
    values: {static_safety: 2.5051, modified_mohr_safety: 1.6665}
    findings: {strength: pass}
  - name: Grey iron by Coulomb and Mohr
    inputs: {material: ASTM A48 class 30, theory: brittle-coulomb-mohr, stress_x: 60 MPa, stress_y: -300 MPa}
    values: {static_safety: 1.4708}
    findings: {strength: fail}
  - name: Two tensile principal stresses
    source: A problem from university lecture notes
    inputs: {yield_strength: 100 ksi, stress_x: 30 ksi, stress_y: 70 ksi}
    values: {von_mises_stress: 419.39 MPa, tresca_safety: 1.4286, von_mises_safety: 1.644}
    findings: {strength: pass}
  - name: Hydrostatic
    source: A problem from university lecture notes
    inputs: {yield_strength: 150 MPa, stress_x: -30 MPa, stress_y: -30 MPa, stress_z: -30 MPa}
    values: {von_mises_stress: 0 MPa, principal_1: -30 MPa}
    findings: {strength: pass}
  - name: Full tensor
    inputs:
      {yield_strength: 350 MPa, stress_x: 120 MPa, stress_y: -40 MPa, stress_z: 60 MPa, shear_xy: 55 MPa,
       shear_yz: -30 MPa, shear_zx: 75 MPa, theory: tresca}
    values:
      {principal_1: 174.98 MPa, principal_2: 43.623 MPa, principal_3: -78.604 MPa,
       von_mises_stress: 219.66 MPa, static_safety: 1.3802}
    findings: {strength: fail}
  - name: Cast iron lever
    source: Shigley 9e, example 5-5, at a load of 100 lbf
    inputs:
      {material_class: cast-iron, ultimate_strength: 31 ksi, compressive_strength: 109 ksi,
       stress_x: 14.26 ksi, shear_xy: 7.64 ksi}
    values:
      {brittle_coulomb_mohr_safety: 1.6735, modified_mohr_safety: 1.7633, max_normal_safety: 1.7633,
       static_safety: 1.7633}
    findings: {strength: pass}
  - name: Equal tension both ways
    published: Shigley solutions manual, problem 5-1
    tolerance: 1 %
    inputs: {yield_strength: 350 MPa, stress_x: 100 MPa, stress_y: 100 MPa, shear_xy: 0 MPa}
    values: {tresca_safety: 3.5, von_mises_safety: 3.5}
  - name: Unequal tension
    published: Shigley solutions manual, problem 5-1
    tolerance: 1 %
    inputs: {yield_strength: 350 MPa, stress_x: 100 MPa, stress_y: 50 MPa, shear_xy: 0 MPa}
    values: {tresca_safety: 3.5, von_mises_safety: 4.04}
  - name: Compression with shear
    published: Shigley solutions manual, problem 5-1
    tolerance: 1 %
    inputs: {yield_strength: 350 MPa, stress_x: -50 MPa, stress_y: -75 MPa, shear_xy: -50 MPa}
    values: {tresca_safety: 3.07, von_mises_safety: 3.21}
  - name: Tension with shear
    published: Shigley solutions manual, problem 5-1
    tolerance: 1 %
    inputs: {yield_strength: 350 MPa, stress_x: 100 MPa, stress_y: 20 MPa, shear_xy: -20 MPa}
    values: {tresca_safety: 3.34, von_mises_safety: 3.57}
  - name: Cast iron in compression and shear
    published: Shigley 8e solutions manual, problem 5-7
    tolerance: 1 %
    inputs:
      {material_class: cast-iron, ultimate_strength: 30 ksi, compressive_strength: 100 ksi, stress_x: -12 ksi,
       shear_xy: 8 ksi}
    values: {max_normal_safety: 6.25}
  # Each grade at the largest size that its table covers.
  - name: S420 of 63 mm
    inputs: {material: S420, stock_size: 63 mm, stress_x: 50 MPa}
    values: {ultimate_strength: 500 MPa, yield_strength: 390 MPa}
    findings: {strength: pass}
  - name: S460 of 63 mm
    inputs: {material: S460, stock_size: 63 mm, stress_x: 50 MPa}
    values: {ultimate_strength: 530 MPa, yield_strength: 430 MPa}
    findings: {strength: pass}
  - name: E295 of 150 mm
    inputs: {material: E295, stock_size: 150 mm, stress_x: 50 MPa}
    values: {ultimate_strength: 450 MPa, yield_strength: 235 MPa}
    findings: {strength: pass}
  - name: E335 of 150 mm
    inputs: {material: E335, stock_size: 150 mm, stress_x: 50 MPa}
    values: {ultimate_strength: 550 MPa, yield_strength: 275 MPa}
    findings: {strength: pass}
  - name: E360 of 150 mm
    inputs: {material: E360, stock_size: 150 mm, stress_x: 50 MPa}
    values: {ultimate_strength: 650 MPa, yield_strength: 300 MPa}
    findings: {strength: pass}
  - name: 16MnCr5 case-hardened of 63 mm
    inputs: {material: 16MnCr5 case-hardened, stock_size: 63 mm, stress_x: 50 MPa}
    values: {ultimate_strength: 640 MPa, yield_strength: 440 MPa, elongation: 10 %}
    findings: {strength: pass}
  - name: AISI 4140 QT 425 of 250 mm
    inputs: {material: AISI 4140 QT 425, stock_size: 250 mm, stress_x: 50 MPa}
    values: {ultimate_strength: 750 MPa, yield_strength: 500 MPa, elongation: 13 %}
    findings: {strength: pass}
  - name: AISI 4140 QT 540 of 250 mm
    inputs: {material: AISI 4140 QT 540, stock_size: 250 mm, stress_x: 50 MPa}
    values: {ultimate_strength: 750 MPa, yield_strength: 500 MPa, elongation: 14 %}
    findings: {strength: pass}
  - name: AISI 4140 QT 650 of 250 mm
    inputs: {material: AISI 4140 QT 650, stock_size: 250 mm, stress_x: 50 MPa}
    values: {ultimate_strength: 750 MPa, yield_strength: 500 MPa, elongation: 14 %}
    findings: {strength: pass}
  - name: AISI 4340 QT 540 of 250 mm
    inputs: {material: AISI 4340 QT 540, stock_size: 250 mm, stress_x: 50 MPa}
    values: {ultimate_strength: 750 MPa, yield_strength: 500 MPa}
    findings: {strength: pass}
  - name: AISI 4340 QT 650 of 250 mm
    inputs: {material: AISI 4340 QT 650, stock_size: 250 mm, stress_x: 50 MPa}
    values: {ultimate_strength: 750 MPa, yield_strength: 500 MPa}
    findings: {strength: pass}
  - name: 6061-T6 of 200 mm
    inputs: {material: 6061-T6, stock_size: 200 mm, stress_x: 50 MPa}
    values: {ultimate_strength: 260 MPa, yield_strength: 240 MPa, elongation: 8 %}
    findings: {strength: pass}
  - name: 6082-T6 of 200 mm
    inputs: {material: 6082-T6, stock_size: 200 mm, stress_x: 50 MPa}
    values: {ultimate_strength: 280 MPa, yield_strength: 240 MPa}
    findings: {strength: pass}
  - name: A theory of fracture for a steel that only just passes by it
    inputs: {material: AISI 1018 HR, theory: max-normal, compressive_strength: 400 MPa, stress_x: 255 MPa}
    findings: {strength: unknown}
  # The ends of the ranges in which hardness gives a strength.
  - name: The softest steel
    inputs: &by_hardness {brinell_hardness: 200, elongation: 3 %, compressive_strength: 2000 MPa, stress_x: 1 MPa}
    findings: {strength: pass}
  - name: The hardest steel
    inputs: {<<: *by_hardness, brinell_hardness: 450}
    findings: {strength: pass}
  - name: The softest cast iron
    inputs: {<<: *by_hardness, brinell_hardness: 59, material_class: cast-iron}
    findings: {strength: pass}
