id: fatigue/tensor
title: Fatigue and yield at a point of a finite-element model
about: >
  For a ductile part whose local stresses are known at the peak load, and all cycle in proportion to that
  load. The amplitude and the mean follow from the von Mises stress. The stresses already include the notch
  effect, so no notch factor applies.
include: [fatigue/point, static/tensor]
not_covered:
  - Loads that do not rise and fall together, and the range between one load step and another.
  - Brittle materials, and the benefit of a compressive mean stress or a steep stress gradient.

inputs:
  load_ratio:
    symbol: R
    about: >
      Load ratio. The minimum load of the cycle divided by the peak load: -1 if it is fully reversed, and 0 if
      it falls to zero.
    kind: option
    at_least: -1
    below: 1
    hint: "Add it to `inputs`: -1 for a fully reversed load, or 0 for a load that is applied and removed."
  temperature:
    override: A model may give it node by node.
    headings: [NT11, NDTEMP, TEMP]

formulas:
  # The von Mises stress takes the place of the nominal stresses that `fatigue/point` needs.
  bending_stress_max: {unit: MPa, drawing: true, is: von_mises_stress}
  bending_stress_min: {unit: MPa, drawing: true, is: load_ratio * von_mises_stress}
  axial_stress_max: {unit: MPa, drawing: true, is: 0 MPa}
  axial_stress_min: {unit: MPa, drawing: true, is: 0 MPa}
  shear_stress_max: {unit: MPa, drawing: true, is: 0 MPa}
  shear_stress_min: {unit: MPa, drawing: true, is: 0 MPa}
  bending_amplitude: {override: It is not a result here., drawing: true}
  axial_amplitude: {override: It is not a result here., drawing: true}
  shear_amplitude: {override: It is not a result here., drawing: true}
  bending_mean: {override: It is not a result here., drawing: true}
  axial_mean: {override: It is not a result here., drawing: true}
  shear_mean: {override: It is not a result here., drawing: true}
  carries_shear: {override: Any of the six stresses may act., is: "true"}
  carries_bending: {override: Any of the six stresses may act., is: "true"}
  load_factor:
    override: The stress may be uniform over the section, as under axial load.
    is: 0.85
    source: This project's own choice
  stress_amplitude:
    override: The von Mises stress rises and falls with the load.
    about: Amplitude of the von Mises stress
    is: von_mises_stress * (1 - load_ratio) / 2
    valid: not brittle
    valid_for: which covers only ductile materials
    source: This project's own choice
  mean_stress:
    override: The von Mises stress has no sign, so the mean is taken as tensile.
    about: Mean von Mises stress. It is taken as tensile, and includes any residual stress.
    is: von_mises_stress * (1 + load_ratio) / 2 + residual_stress
    source: This project's own choice
  total_life_used:
    override: The load ratio is part of the load.
    over_cases:
      may_differ:
        [load_ratio, rotating, required_life, temperature, temperature_factor, yield_temperature_factor, required_safety,
         reliability]
      once_for: [required_life]
      up_to: 1
  peak_stress:
    override: The von Mises stress is the amplitude plus the mean.
    is: von_mises_stress
    valid: not brittle
    valid_for: which covers only ductile materials
    source: Shigley 9e, chapter 6

constraints:
  - require: >
      not (given(notch) or given(notch_radius) or given(shoulder_diameter) or given(groove_diameter)
      or given(hole_diameter) or given(stress_concentration) or given(axial_concentration)
      or given(shear_concentration) or given(notch_factor) or given(axial_notch_factor) or given(shear_notch_factor))
    message: a notch is given, but these stresses are local, and no notch factor applies to them
    mend: Put the notch in the model, and remove it from the spec. For nominal stresses, use `fatigue/stress`.

checks:
  fatigue:
    override: The usual advice is about a section, and a model has none.
    advice: Smooth the shape at this point, or use a finer surface or a stronger material.
    concerns: [von_mises_stress, stress_x, load_ratio]

repeat: [{AXIS: x}, {AXIS: y}, {AXIS: z}]

laws:
  exceptions:
    - law: one-load
      inputs: [stress_AXIS]
      when: stress_AXIS * (stress_x + stress_y + stress_z) > 3 * stress_AXIS**2
      because: The von Mises stress falls as a normal stress comes closer to the mean of the three
  rewordings:
    - name: the axes renamed in turn
      with:
        {stress_x: stress_y, stress_y: stress_z, stress_z: stress_x, shear_xy: shear_yz, shear_yz: shear_zx,
         shear_zx: shear_xy}

report:
  inputs:
    Loads: [load_ratio]
  headings:
    Stresses:
      [stress_x, stress_y, stress_z, shear_xy, shear_yz, shear_zx, principal_1, principal_2, principal_3,
       von_mises_stress, load_ratio, stress_amplitude, mean_stress]

examples:
  - name: The edge of a hole, under a load that is put on and taken off
    inputs:
      {material: AISI 1045 CD, surface: machined, size_factor: 1, load_ratio: 0, stress_x: 13.5 MPa,
       stress_y: 251 MPa, stress_z: 4.4 MPa}
    values: {von_mises_stress: 242.18 MPa, endurance_limit: 218.82 MPa, fatigue_safety: 1.3412, yield_safety: 2.1885}
    findings: {fatigue: fail, yield: pass}
  - name: All six stresses, fully reversed
    inputs:
      {material: AISI 1045 CD, surface: ground, diameter: 30 mm, rotating: false, load_ratio: -1, stress_x: 60 MPa,
       stress_y: -20 MPa, stress_z: 30 MPa, shear_xy: 25 MPa, shear_yz: -15 MPa, shear_zx: 35 MPa}
    values: {stress_amplitude: 105.48 MPa, mean_stress: 0 MPa, endurance_limit: 210.77 MPa, fatigue_safety: 1.9983}
    findings: {fatigue: pass, yield: pass}
  - name: The von Mises stress alone, with a small ripple and a residual stress
    inputs:
      {material: AISI 1045 CD, surface: machined, size_factor: 0.9, load_ratio: 0.8, von_mises_stress: 380 MPa,
       residual_stress: -100 MPa, required_life: 2e5}
    values: {stress_amplitude: 38 MPa, mean_stress: 242 MPa, fatigue_safety: 1.8632, yield_safety: 1.3947}
    findings: {fatigue: pass, yield: fail}
  - name: Grey iron is outside the method
    inputs:
      {material: ASTM A48 class 30, endurance_limit: 70 MPa, load_ratio: 0, stress_x: 20 MPa}
    findings: {fatigue: unknown, yield: unknown}
  - name: A notch factor would count the notch twice
    inputs:
      {material: AISI 1045 CD, surface: machined, size_factor: 1, load_ratio: 0, stress_x: 100 MPa,
       stress_concentration: 2}
    error: no notch factor applies
