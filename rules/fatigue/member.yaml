id: fatigue/member
title: Fatigue and yield of a shaft or bar from the loads on a section
about: >
  For a round, rectangular or catalogue section under bending, axial load and torque, each steady or cycling between
  two values. It finds the nominal stresses, and checks them as `fatigue/stress` does. In a rotating shaft, a
  steady bending moment is a fully reversed stress.
include: [section/member, fatigue/point, fatigue/shoulder-fit, section/drawing]
not_covered:
  - Transverse shear, which `static/member` checks; deflection and critical speed.

inputs:
  required_hours:
    symbol: t_{req}
    unit: h
    about: Required life as a time. The load cycles once in each turn at `speed`.
    kind: requirement
    above: 0 h
    optional: true
    needs: [speed]

formulas:
  required_life:
    override: It may follow from the hours and the speed.
    settable: true
    cases:
      - {when: given(required_hours), is: "max(1, required_hours * speed)"}
      - {otherwise: required}
  has_required_life:
    override: The life may be given in hours.
    is: given(any of required_life, required_hours)
  total_life_used:
    override: The life may be given in hours.
    over_cases:
      may_differ:
        [rotating, required_life, required_hours, speed, temperature, temperature_factor, yield_temperature_factor,
         required_safety, reliability]
      once_for: [required_life, required_hours]
      up_to: 1
  design_life:
    override: If both lives are given, the longer counts.
    cases:
      - when: given(required_life) and given(required_hours)
        is: max(required_life, required_hours * speed)
  bending_stress_max:
    symbol: \sigma_{b,max}
    unit: MPa
    about: Maximum nominal bending stress
    cases:
      - {when: rotating, is: "stress_from(peak_moment, bending_modulus)"}
      - {otherwise: "stress_from(moment_max, bending_modulus)"}
    source: Shigley 9e, chapter 3
  bending_stress_min:
    symbol: \sigma_{b,min}
    unit: MPa
    about: Minimum nominal bending stress
    cases:
      - {when: rotating, is: -bending_stress_max}
      - otherwise: stress_from(moment_min, bending_modulus)
        valid: given(rotating) or not given(speed) or moment_min == -moment_max
    valid_for: >
      since the part has a `speed` but is taken as not rotating. If it turns under the load, give `moment_max`
      and `moment_min` of opposite signs; if not, write `rotating: false`
    source: Shigley 9e, chapter 3
  axial_stress_max:
    symbol: \sigma_{x,max}
    unit: MPa
    about: Maximum nominal axial stress
    is: axial_stress_from(axial_max)
  axial_stress_min:
    symbol: \sigma_{x,min}
    unit: MPa
    about: Minimum nominal axial stress
    is: axial_stress_from(axial_min)
  shear_stress_max:
    symbol: \tau_{max}
    unit: MPa
    about: Maximum nominal shear stress
    is: stress_from(torque_max, torsion_modulus)
    source: Shigley 9e, chapter 3
  shear_stress_min:
    symbol: \tau_{min}
    unit: MPa
    about: Minimum nominal shear stress
    is: stress_from(torque_min, torsion_modulus)
    source: Shigley 9e, chapter 3
  effective_diameter:
    override: The shape of a catalogue section is not known, so the spec must give this diameter.
    hint: >
      For a section from a catalogue, give it or `size_factor`. `fatigue/stress` calculates it for I-beams and
      channels.
    cases:
      - {when: section == 'given', is: required}

notes:
  - when: given(required_hours)
    message: The load is taken to cycle once in each turn. The design life is {design_life} cycles.
  - when: >
      not given(rotating) and rotating and carries_bending
      and (fatigue_safety < required_safety and at(fatigue_safety, rotating = false) >= required_safety
      or yield_safety < required_yield_safety and at(yield_safety, rotating = false) >= required_yield_safety)
    message: >
      A round section is assumed to rotate, which reverses its bending stress. For a lever or a fixed axle, write
      `rotating: false`. The check that fails here would then pass.

disregards:
  - inputs: [shear_force]
    because: >
      Transverse shear is zero at the surface, where the bending stress is highest. `static/member` checks it

repeat:
  - {EXTREME: moment_min, OTHER: moment_max}
  - {EXTREME: moment_max, OTHER: moment_min}
  - {EXTREME: axial_min, OTHER: axial_max}
  - {EXTREME: axial_max, OTHER: axial_min}
  - {EXTREME: torque_min, OTHER: torque_max}
  - {EXTREME: torque_max, OTHER: torque_min}

laws:
  exceptions:
    - law: negligible-load
      inputs:
        [bending_moment, moment_max, moment_min, moment_amplitude, moment_mean,
         axial_force, axial_max, axial_min, axial_force_amplitude, axial_force_mean,
         torque, power, torque_max, torque_min, torque_amplitude, torque_mean]
      when: loading in ['axial', 'torsion']
      because: >
        The handbook has its own load and size factors for pure axial load and pure torsion. Any second load
        makes the loading combined
    - law: negligible-load
      inputs: [torque, power, torque_max, torque_min, torque_amplitude, torque_mean]
      when: (shear_mean == 0 and axial_mean < 0) or (not carries_shear and section == 'round' and not rotating)
      because: >
        Beside a shear stress, the handbook takes a compressive mean as tensile, and a round section at its full size
    - law: one-load
      inputs: [EXTREME]
      when: eases_cycle(EXTREME, OTHER)
      because: Raising the smaller extreme of a cycle lowers its amplitude or its mean
    - &offset
      law: one-load
      inputs: [axial_force, axial_min, axial_force_mean]
      checks: [fatigue]
      when: axial_mean < 0 < max(bending_mean, residual_stress)
      because: A mean axial stress offsets other stresses of the opposite sign, and a notch raises it
    - {<<: *offset, checks: [yield], when: brittle and (axial_mean < 0 or compressive_limit < static_limit)}
    - {<<: *offset, law: all-loads, when: axial_mean < 0 < residual_stress}
  rewordings:
    - name: the torque's extremes as an amplitude and a mean
      when: given(torque_max)
      with: {torque_amplitude: (torque_max - torque_min) / 2, torque_mean: (torque_max + torque_min) / 2}
      remove: [torque_max, torque_min]

examples:
  - name: A rotating shaft at a shoulder
    inputs:
      {material: AISI 1050 CD, surface: machined, diameter: 40 mm, shoulder_diameter: 48 mm,
       notch_radius: 3 mm, bending_moment: 320 N*m, torque: 180 N*m, reliability: 99 %}
    values:
      {stress_concentration: 1.7741, axial_concentration: 1.8117, shear_concentration: 1.433,
       endurance_limit: 187.18 MPa, fatigue_safety: 1.9998, yield_safety: 4.8919}
    findings: {fatigue: pass, yield: pass}
  - name: A tube with a keyseat
    inputs:
      {material: AISI 1045 CD, surface: ground, diameter: 60 mm, bore: 40 mm, notch: keyseat,
       moment_max: 500 N*m, moment_min: -700 N*m, axial_max: 20 kN, axial_min: 5 kN, torque: 600 N*m}
    values:
      {size_factor: 0.79398, notch_factor: 2.14, axial_notch_factor: 2.14, shear_notch_factor: 3,
       stress_amplitude: 100.05 MPa, mean_stress: 93.175 MPa, fatigue_safety: 1.707}
    findings: {fatigue: pass, yield: pass}
  - name: A small sharp step in torsion
    inputs:
      {material: AISI 1045 CD, surface: ground, size_model: shigley-mitchell, diameter: 7.5 mm,
       shoulder_diameter: 8.1 mm, notch_radius: 0.05 mm, torque_max: 3 N*m, torque_min: -3 N*m}
    values: {size_factor: 1, shear_concentration: 2.3034, fatigue_safety: 2.941}
    findings: {fatigue: pass, yield: pass}
  - name: A flat bar in bending and torsion
    inputs:
      {material: AISI 1018 CD, surface: cold-drawn, section: rectangle, width: 40 mm, height: 12 mm,
       moment_max: 60 N*m, moment_min: 0 N*m, axial_force: 4 kN, torque_max: 20 N*m, torque_min: 0 N*m}
    values: {area: 480 mm^2, stress_amplitude: 33.013 MPa, mean_stress: 40.99 MPa, fatigue_safety: 3.6196}
    findings: {fatigue: pass, yield: pass}
  - name: Larger than the size fit
    inputs: {material: AISI 1045 CD, surface: machined, diameter: 300 mm, bending_moment: 10 kN*m}
    values: {size_factor: 0.61669}
    findings: {fatigue: unknown, yield: pass}
  - name: Size factor not rotating
    source: A problem from university lecture notes
    inputs:
      {ultimate_strength: 520 MPa, yield_strength: 440 MPa, surface: machined, diameter: 32 mm,
       rotating: false, size_model: shigley-mitchell, moment_max: 200 N*m, moment_min: -200 N*m}
    values: {surface_factor: 0.85988, effective_diameter: 11.84 mm, size_factor: 0.93555}
    findings: {fatigue: pass, yield: pass}
  - name: Endurance limit of a bar
    source: A problem from university lecture notes
    inputs:
      {ultimate_strength: 710 MPa, yield_strength: 460 MPa, surface: machined, diameter: 32 mm,
       size_model: shigley-mitchell, bending_moment: 300 N*m}
    values: {surface_factor: 0.79176, size_factor: 0.84954, endurance_limit: 238.78 MPa}
    findings: {fatigue: pass, yield: pass}
  - name: Preloaded bar
    source: A problem from university lecture notes
    inputs:
      {ultimate_strength: 650 MPa, yield_strength: 510 MPa, surface: cold-drawn, diameter: 36.3 mm,
       axial_max: 108 kN, axial_min: 36 kN, stress_concentration: 2.02, notch_sensitivity: 0.87,
       required_safety: 2}
    values:
      {notch_factor: 1.8874, fatigue_safety: 2.0192, endurance_limit: 223.9 MPa, yield_safety: 2.5893,
       load_factor: 0.85}
    findings: {fatigue: pass, yield: pass}
  - name: Square cantilever finite life
    source: A problem from university lecture notes
    inputs:
      {ultimate_strength: 570 MPa, yield_strength: 310 MPa, surface: hot-rolled, section: rectangle,
       width: 27.7 mm, height: 27.7 mm, rotating: false, moment_max: 800 N*m, moment_min: -800 N*m,
       fatigue_fraction: 0.9, required_life: 10000, size_model: shigley-mitchell}
    values:
      {surface_factor: 0.60598, size_factor: 0.87951, endurance_limit: 151.9 MPa, fatigue_strength: 341.92 MPa,
       fatigue_safety: 1.514, yield_safety: 1.3726}
    findings: {fatigue: pass, yield: fail}
  - name: Shoulder at 90 percent reliability
    source: A problem from university lecture notes
    inputs:
      {ultimate_strength: 620 MPa, yield_strength: 500 MPa, surface: machined, diameter: 36 mm,
       reliability: 90 %, bending_moment: 450 N*m, stress_concentration: 2.1, notch_radius: 1 mm}
    values:
      {surface_factor: 0.82072, size_factor: 0.84508, reliability_factor: 0.89748, endurance_limit: 192.96 MPa,
       notch_factor: 1.8079, fatigue_safety: 1.0864, notch_sensitivity: 0.7345}
    findings: {fatigue: fail, yield: pass}
  - name: Hot shaft
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 40 mm, bending_moment: 300 N*m, torque: 900 N*m,
       temperature: 375 degC}
    values: {temperature_factor: 0.9215, fatigue_safety: 2.2, yield_safety: 1.8032}
    findings: {fatigue: pass, yield: pass}
  - name: Pure torsion
    inputs:
      {material: AISI 1018 HR, surface: machined, diameter: 30 mm, torque_max: 700 N*m, torque_min: 100 N*m}
    values:
      {load_factor: 0.59, endurance_limit: 93.731 MPa, stress_amplitude: 56.588 MPa, fatigue_safety: 1.1296,
       yield_safety: 0.96138}
    findings: {fatigue: fail, yield: fail}
  - name: Motor shaft with shoulder
    inputs:
      {material: AISI 1045 CD, surface: ground, diameter: 25 mm, shoulder_diameter: 32 mm,
       notch_radius: 0.6 mm, bending_moment: 70 N*m, power: 10 kW, speed: 1500 rpm, axial_force: 2 kN,
       reliability: 99 %}
    values:
      {torque: 63.662 N*m, stress_concentration: 2.5763, shear_concentration: 1.98, notch_factor: 2.0817,
       shear_notch_factor: 1.7287, stress_amplitude: 94.996 MPa, mean_stress: 62.719 MPa,
       fatigue_safety: 1.782, yield_safety: 3.3605}
    findings: {fatigue: pass, yield: pass}
  - name: Rotating shaft life handbook
    source: Shigley 9e, example 6-9
    inputs:
      {material: AISI 1050 CD, surface: machined, diameter: 32 mm, notch_radius: 3 mm,
       stress_concentration: 1.65, bending_moment: 695.5 N*m}
    values:
      {endurance_limit: 235.54 MPa, notch_factor: 1.5503, stress_amplitude: 335.18 MPa,
       fatigue_fraction: 0.84359, life: 67647}
    findings: {fatigue: fail, yield: pass}
  - name: A radius with no concentration
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 40 mm, notch_radius: 2 mm, bending_moment: 300 N*m}
    error: nothing says how much
  - name: A U-groove
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 40 mm, groove_diameter: 48 mm, notch_radius: 4 mm,
       bending_moment: 300 N*m, torque: 200 N*m}
    values:
      {stress_concentration: 2.0589, axial_concentration: 2.1864, shear_concentration: 1.5326,
       fatigue_safety: 2.0578}
    findings: {fatigue: pass, yield: pass}
  - name: A sharp deep groove in tempered bar, read at the larger diameter
    inputs:
      {material: 42CrMo4 QT, surface: ground, diameter: 30 mm, groove_diameter: 45 mm, notch_radius: 1 mm,
       bending_moment: 100 N*m, axial_force: 10 kN, torque: 100 N*m}
    values:
      {ultimate_strength: 900 MPa, stress_concentration: 2.9576, axial_concentration: 3.658,
       shear_concentration: 2.0623, notch_sensitivity: 0.82578, shear_notch_sensitivity: 0.85739,
       fatigue_safety: 2.6819}
    findings: {fatigue: pass, yield: pass}
  - name: A groove too shallow for the fit in bending
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 40 mm, groove_diameter: 42.4 mm, notch_radius: 5 mm,
       bending_moment: 300 N*m}
    findings: {fatigue: unknown, yield: unknown}
  - name: A sharp tall shoulder in tempered bar
    inputs:
      {material: 42CrMo4 QT, surface: ground, diameter: 32 mm, shoulder_diameter: 48 mm, notch_radius: 0.8 mm,
       bending_moment: 100 N*m, axial_force: 10 kN, torque: 100 N*m}
    values:
      {ultimate_strength: 900 MPa, stress_concentration: 2.7408, axial_concentration: 2.7988,
       shear_concentration: 2.0939, fatigue_safety: 3.4949}
    findings: {fatigue: pass, yield: pass}
  - name: A bar with a hole
    inputs:
      {material: AISI 1018 CD, surface: machined, section: rectangle, width: 60 mm, height: 10 mm,
       hole_diameter: 12 mm, axial_max: 18 kN, axial_min: -18 kN}
    values:
      {axial_concentration: 2.5065, axial_stress_max: 37.5 MPa, notch_sensitivity: 0.79235,
       fatigue_safety: 2.0432}
    findings: {fatigue: pass, yield: pass}
  - name: A small hole has its own radius
    inputs:
      {material: S355, surface: machined, section: rectangle, width: 10 mm, height: 20 mm, hole_diameter: 6 mm,
       axial_max: 4 kN, axial_min: 0 kN}
    values:
      {yield_strength: 355 MPa, axial_concentration: 2.1063, notch_sensitivity: 0.77855, fatigue_safety: 2.7566}
    findings: {fatigue: pass, yield: pass}
  - name: A hole with its radius repeated
    inputs:
      {material: AISI 1018 CD, surface: machined, section: rectangle, width: 60 mm, height: 10 mm,
       hole_diameter: 6 mm, notch_radius: 3 mm, axial_max: 18 kN, axial_min: 0 kN}
    values: {notch_sensitivity: 0.76768}
    findings: {fatigue: pass, yield: pass}
  - name: A bar with a hole that also bends
    inputs:
      {material: AISI 1018 CD, surface: machined, section: rectangle, width: 60 mm, height: 10 mm,
       hole_diameter: 12 mm, axial_max: 8 kN, axial_min: 0 kN, bending_moment: 5 N*m}
    findings: {fatigue: unknown, yield: unknown}
  - name: Torsion keeps its own notch
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 30 mm, shear_concentration: 3, notch_factor: 1.6,
       torque_max: 250 N*m, torque_min: -250 N*m}
    values: {axial_notch_factor: 1.6, shear_notch_factor: 3, fatigue_safety: 0.92516}
    findings: {fatigue: fail}
  - name: Iron in compression
    inputs:
      {material: ASTM A48 class 30, surface: machined, diameter: 30 mm, axial_max: -100 kN, axial_min: -120 kN}
    values: {yield_safety: 4.4269}
    findings: {fatigue: pass, yield: pass}
  - name: A section from a catalogue
    inputs:
      {material: ASTM A36, surface: hot-rolled, section: given, bending_modulus: 194000 mm^3,
       effective_diameter: 114 mm, moment_max: 15 kN*m, moment_min: 0 kN*m}
    values: {size_factor: 0.71787, fatigue_safety: 2.2664, yield_safety: 3.2333}
    findings: {fatigue: pass, yield: pass}
  - name: A catalogue section with no size for the size factor
    inputs:
      {material: ASTM A36, surface: hot-rolled, section: given, bending_modulus: 194000 mm^3,
       moment_max: 15 kN*m, moment_min: 0 kN*m}
    error: "`effective_diameter` is missing"
  - name: A shaft sized by Gerber
    published: Shigley 10e solutions manual, problem 7-1 (the printed diameter for n = 2)
    tolerance: 1 %
    inputs:
      {notch_factor: 2.2, shear_notch_factor: 1.8, rotating: false, criterion: gerber, diameter: 25.85 mm,
       ultimate_strength: 700 MPa, yield_strength: 560 MPa, endurance_limit: 210 MPa, moment_max: 125 N*m,
       moment_min: -15 N*m, torque_max: 80 N*m, torque_min: -10 N*m}
    values: {fatigue_safety: 2}
  - name: A shaft sized by the ASME ellipse
    published: Shigley 10e solutions manual, problem 7-1 (the printed diameter for n = 2)
    tolerance: 1 %
    inputs:
      {notch_factor: 2.2, shear_notch_factor: 1.8, rotating: false, criterion: asme-elliptic,
       diameter: 25.77 mm, ultimate_strength: 700 MPa, yield_strength: 560 MPa, endurance_limit: 210 MPa,
       moment_max: 125 N*m, moment_min: -15 N*m, torque_max: 80 N*m, torque_min: -10 N*m}
    values: {fatigue_safety: 2}
  - name: A shaft sized by the ASME ellipse, in inches
    published: Shigley 8e solutions manual, problem 7-1 (the printed diameter for n = 2)
    tolerance: 1 %
    inputs:
      {notch_factor: 2.2, shear_notch_factor: 1.8, rotating: false, criterion: asme-elliptic,
       diameter: 1.012 in, ultimate_strength: 100 ksi, yield_strength: 80 ksi, endurance_limit: 30 ksi,
       moment_max: 1100 lbf*in, moment_min: -100 lbf*in, torque_max: 700 lbf*in, torque_min: -100 lbf*in}
    values: {fatigue_safety: 2}
  - name: A shaft sized by Soderberg, in inches
    published: Shigley 8e solutions manual, problem 7-1 (the printed diameter for n = 2)
    tolerance: 1 %
    inputs:
      {notch_factor: 2.2, shear_notch_factor: 1.8, rotating: false, criterion: soderberg, diameter: 1.09 in,
       ultimate_strength: 100 ksi, yield_strength: 80 ksi, endurance_limit: 30 ksi, moment_max: 1100 lbf*in,
       moment_min: -100 lbf*in, torque_max: 700 lbf*in, torque_min: -100 lbf*in}
    values: {fatigue_safety: 2}
  - name: A shaft sized by Goodman
    published: Shigley 10e solutions manual, problem 7-1 (the printed diameter for n = 2)
    tolerance: 1 %
    inputs:
      {notch_factor: 2.2, shear_notch_factor: 1.8, rotating: false, criterion: goodman, diameter: 27.27 mm,
       ultimate_strength: 700 MPa, yield_strength: 560 MPa, endurance_limit: 210 MPa, moment_max: 125 N*m,
       moment_min: -15 N*m, torque_max: 80 N*m, torque_min: -10 N*m}
    values: {fatigue_safety: 2}
  - name: Endurance limit from the hardness
    published: Shigley 11e solutions manual, chapter 6
    tolerance: 1 %
    inputs:
      {brinell_hardness: 300, yield_strength: 800 MPa, surface: ground, surface_data: revised, diameter: 10 mm,
       bending_moment: 10 N*m}
    values: {ultimate_strength: 1020 MPa, surface_factor: 0.868, size_factor: 0.969, endurance_limit: 429 MPa}
  - name: A flat bar under reversed axial load
    published: Shigley 8e solutions manual, problem 6-10
    tolerance: 1 %
    inputs:
      {material: AISI 1018 CD, surface: cold-drawn, section: rectangle, width: 48 mm, height: 10 mm,
       stress_concentration: 2.5, notch_sensitivity: 0.82, axial_max: 20.1 kN, axial_min: -20.1 kN}
    values: {surface_factor: 0.899, endurance_limit: 168.1 MPa, notch_factor: 2.23, fatigue_safety: 1.8}
  - name: An iron link under a steady load
    published: Shigley 9e, page 316, example 6-13
    tolerance: 1 %
    inputs:
      {material: ASTM A48 class 30, surface: machined, section: rectangle, width: 0.75 in, height: 0.375 in,
       stress_concentration: 2.45, notch_radius: 0.125 in, axial_force: 1000 lbf}
    values: {notch_factor: 1.29, fatigue_safety: 6.75}
  - name: An iron link under a repeated load
    published: Shigley 9e, page 316, example 6-13
    tolerance: 1 %
    inputs:
      {material: ASTM A48 class 30, surface: machined, section: rectangle, width: 0.75 in, height: 0.375 in,
       stress_concentration: 2.45, notch_radius: 0.125 in, endurance_limit: 12.6 ksi, axial_max: 1000 lbf,
       axial_min: 0 lbf}
    values: {fatigue_safety: 3.32}
  - name: A hole of a fifth of the width
    published: A textbook's chart, as read for example 5.3 in FOSSEE/Scilab-TBC-Uploads, book 764
    inputs:
      {ultimate_strength: 440 MPa, yield_strength: 240 MPa, surface: hot-rolled, section: rectangle,
       width: 50 mm, height: 37 mm, hole_diameter: 10 mm, axial_max: 30 kN, axial_min: -30 kN}
    values: {axial_concentration: 2.51}
  - name: A tall shoulder in torsion
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 20 mm, shoulder_diameter: 50 mm, notch_radius: 1 mm,
       torque_max: 30 N*m, torque_min: 0 N*m}
    values: {shear_concentration: 1.8556}
    findings: {fatigue: pass, yield: pass}
  - name: A shoulder at the sharp end of the charts
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 40 mm, shoulder_diameter: 48 mm, notch_radius: 0.2 mm,
       bending_moment: 300 N*m}
    values: {stress_concentration: 4.0866, axial_concentration: 3.9999, shear_concentration: 3.0754}
  - name: A shoulder just past the charts
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 40 mm, shoulder_diameter: 48 mm, notch_radius: 0.19 mm,
       bending_moment: 300 N*m}
    values: {stress_concentration: 5.0324, axial_concentration: 5.5259, shear_concentration: 3.1258}
  - name: A shoulder far past the charts
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 40 mm, shoulder_diameter: 60 mm, notch_radius: 0.1 mm,
       bending_moment: 300 N*m}
    values: {stress_concentration: 8.1853, axial_concentration: 9.7472, shear_concentration: 4.1779}
  - name: A very tall shoulder past the charts
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 40 mm, shoulder_diameter: 160 mm, notch_radius: 0.8 mm,
       bending_moment: 300 N*m}
    values: {stress_concentration: 3.7988, axial_concentration: 5.37, shear_concentration: 2.5012}
  - name: A shoulder at the sharp end of the torsion chart
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 40 mm, shoulder_diameter: 80 mm, notch_radius: 5 mm,
       bending_moment: 300 N*m}
    values: {stress_concentration: 1.6839, axial_concentration: 1.8449, shear_concentration: 1.3904}
  - name: A shoulder blunter than the charts
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 40 mm, shoulder_diameter: 41 mm, notch_radius: 10 mm,
       bending_moment: 300 N*m}
    values: {stress_concentration: 1.2926, axial_concentration: 1.2617, shear_concentration: 1.2476}
  - name: A very tall, blunt shoulder concentrates no stress
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 40 mm, shoulder_diameter: 400 mm,
       notch_radius: 2000 mm, bending_moment: 300 N*m}
    values: {stress_concentration: 1.0503, axial_concentration: 1, shear_concentration: 1.006}
  - name: A shoulder by Tipton's fits
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 40 mm, shoulder_diameter: 48 mm, notch_radius: 1 mm,
       shoulder_fit: tipton, bending_moment: 300 N*m}
    values: {stress_concentration: 2.631, axial_concentration: 2.8388, shear_concentration: 1.8051}
  - name: The lowest, sharpest shoulder of Tipton's fits
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 40 mm, shoulder_diameter: 40.8 mm,
       notch_radius: 0.08 mm, shoulder_fit: tipton, bending_moment: 300 N*m}
    values: {stress_concentration: 3.4687, axial_concentration: 2.9595, shear_concentration: 2.2561}
  - name: A fillet just too sharp for Tipton's fits keeps their sharpest factors
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 100 mm, shoulder_diameter: 107 mm,
       notch_radius: 0.19 mm, shoulder_fit: tipton, bending_moment: 1200 N*m}
    values: {stress_concentration: 5.3124, axial_concentration: 5.2288}
  - name: The tallest, roundest shoulder of Tipton's fits
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 40 mm, shoulder_diameter: 200 mm, notch_radius: 12 mm,
       shoulder_fit: tipton, bending_moment: 300 N*m}
    values: {stress_concentration: 1.3374, axial_concentration: 1.5177, shear_concentration: 1.1625}
  - name: The lowest shoulder of Tipton's fit in tension
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 40 mm, shoulder_diameter: 42 mm, notch_radius: 0.5 mm,
       shoulder_fit: tipton, bending_moment: 300 N*m}
    values: {stress_concentration: 2.4581, axial_concentration: 2.4311, shear_concentration: 1.7529}
  - name: The tallest shoulder of Tipton's fit in tension
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 40 mm, shoulder_diameter: 120 mm, notch_radius: 1 mm,
       shoulder_fit: tipton, bending_moment: 300 N*m}
    values: {stress_concentration: 3.068, axial_concentration: 3.7371, shear_concentration: 1.98}
  - name: A keyseat with its usual radius
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 30 mm, notch: keyseat, notch_radius: 0.6 mm,
       bending_moment: 195 N*m}
    values: {notch_factor: 1.7823, fatigue_safety: 1.6919}
    findings: {fatigue: pass}
  - name: A keyseat with almost no radius
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 30 mm, notch: keyseat, notch_radius: 0.05 mm,
       bending_moment: 195 N*m}
    values: {stress_concentration: 3.8442, axial_concentration: 3.8442, shear_concentration: 4.5628, notch_factor: 2.4857}
    findings: {fatigue: fail}
  - name: Each load as an amplitude and a mean
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 30 mm, rotating: false, moment_amplitude: 100 N*m,
       moment_mean: 150 N*m, axial_force_amplitude: 5 kN, axial_force_mean: 20 kN, torque_amplitude: 40 N*m,
       torque_mean: 100 N*m}
    values: {stress_amplitude: 47.866 MPa, mean_stress: 90.953 MPa, fatigue_safety: 2.7767}
    findings: {fatigue: pass}
  - name: A mean with no amplitude
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 30 mm, torque_mean: 100 N*m}
    error: without `torque_amplitude`
  - name: A heavy round bar of A36 keeps its yield strength
    inputs:
      {material: ASTM A36, surface: machined, diameter: 210 mm, bending_moment: 10 kN*m}
    values: {yield_strength: 250 MPa}
  - name: A life in hours
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 30 mm, moment_amplitude: 450 N*m, torque_mean: 100 N*m,
       torque_amplitude: 40 N*m, required_hours: 50 h, speed: 30 rpm}
    values: {required_life: 90000, fatigue_strength: 302.38 MPa, life_used: 0.50507}
    findings: {fatigue: pass}
  - name: The hours are the longer of two lives
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 30 mm, bending_moment: 450 N*m, required_life: 1000,
       required_hours: 200 h, speed: 30 rpm}
    values: {design_life: 3.6e+05, fatigue_safety: 1.4902}
    findings: {fatigue: fail}
  - name: Less than one turn counts as one cycle
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 30 mm, bending_moment: 450 N*m, required_hours: 0.01 h,
       speed: 1 rpm}
    values: {required_life: 1}
  - name: Two cases that just fit in one life
    inputs: {material: AISI 1045 CD, surface: machined, diameter: 30 mm, bending_moment: 500 N*m}
    cases:
      loaded: {required_life: 110000}
      overloaded: {bending_moment: 600 N*m, required_life: 9000}
    findings: {fatigue: pass, combined-damage: pass}
  - name: Two cases that may share one life
    inputs: {material: AISI 1045 CD, surface: machined, diameter: 30 mm, bending_moment: 500 N*m}
    cases:
      loaded: {required_life: 110000}
      overloaded: {bending_moment: 600 N*m, required_life: 11000}
    findings: {fatigue: pass, combined-damage: unknown}
  - name: Two cases that use up one life
    inputs: {material: AISI 1045 CD, surface: machined, diameter: 30 mm, bending_moment: 500 N*m, cases_add_up: true}
    cases:
      loaded: {required_life: 110000}
      overloaded: {bending_moment: 600 N*m, required_life: 11000}
    findings: {fatigue: pass, combined-damage: fail}
  - name: A shaft that turns in one case and is bent to and fro in the other
    inputs: {material: AISI 1045 CD, surface: machined, diameter: 30 mm, cases_add_up: true}
    cases:
      turning: {bending_moment: 500 N*m, required_life: 110000}
      standing: {rotating: false, moment_amplitude: 500 N*m, required_life: 200000, reliability: 60 %}
    findings: {fatigue: pass, combined-damage: fail}
  - name: Two cases that are alternatives
    inputs: {material: AISI 1045 CD, surface: machined, diameter: 30 mm, bending_moment: 500 N*m, cases_add_up: false}
    cases:
      loaded: {required_life: 110000}
      overloaded: {bending_moment: 600 N*m, required_life: 11000}
    findings: {fatigue: pass, combined-damage: skipped}
  - name: A case that fails alone is not counted again
    inputs: {material: AISI 1045 CD, surface: machined, diameter: 30 mm, bending_moment: 500 N*m}
    cases:
      loaded: {required_life: 110000}
      overloaded: {bending_moment: 600 N*m, required_life: 38000}
    findings: {fatigue: pass, combined-damage: skipped}
  - name: A shoulder just past the torsion chart
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 40 mm, shoulder_diameter: 48.4 mm, notch_radius: 1 mm,
       torque: 300 N*m}
    values: {shear_concentration: 1.8641}
  - name: A shoulder raises the compression that offsets a residual stress
    inputs:
      {material: AISI 1045 CD, surface: machined, diameter: 30 mm, shoulder_diameter: 36 mm, notch_radius: 2 mm,
       axial_max: -20 kN, axial_min: -21 kN, residual_stress: 150 MPa}
    values: {mean_stress: 100.89 MPa, fatigue_safety: 6.0383}
    findings: {fatigue: pass}
