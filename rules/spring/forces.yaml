# The including file defines `working_rate`, `opening_force`, and the working lengths.
id: spring/forces
title: The working forces of a helical spring, and the other ways to give them
part: true

inputs:
  force_mean:
    symbol: F_m
    unit: N
    about: Mean force. Give it with `force_amplitude`, in place of the maximum and minimum force.
    kind: load
    default: 0 N
    needs: [force_amplitude]
  deflection_max:
    symbol: y_{max}
    unit: mm
    about: Maximum deflection. It is measured from the free length, and replaces `force_max`.
    kind: load
    above: 0 mm
    excludes: [force_max, force_amplitude]
    optional: true
  deflection_min:
    symbol: y_{min}
    unit: mm
    about: Minimum deflection. It is measured from the free length, and replaces `force_min`.
    kind: load
    at_least: 0 mm
    excludes: [force_min, force_amplitude]
    optional: true

formulas:
  cycled:
    about: Cyclic load. True if the spec gives the minimum force in any form.
    is: given(any of force_min, force_amplitude, deflection_min)
  force_max:
    symbol: F_{max}
    unit: N
    about: Maximum working force
    kind: load
    settable: true
    above: 0 N
    hint: Give it, or `deflection_max`, or the working length at that force.
    cases:
      - {when: given(force_amplitude), is: force_mean + force_amplitude}
      - {when: given(deflection_max), is: opening_force + working_rate * deflection_max}
      - {otherwise: required}
  force_min:
    symbol: F_{min}
    unit: N
    about: Minimum working force. If it is given in any form, fatigue is checked.
    kind: load
    settable: true
    at_least: 0 N
    at_most: force_max
    cases:
      - {when: given(force_amplitude), is: force_mean - force_amplitude}
      - {when: given(deflection_min), is: opening_force + working_rate * deflection_min}
      - {otherwise: required}
  force_amplitude:
    symbol: F_a
    unit: N
    about: Force amplitude
    kind: load
    settable: true
    at_least: 0 N
    excludes: [force_max, force_min]
    is: (force_max - force_min) / 2
  mean_force: {symbol: F_m, unit: N, about: Mean force, is: (force_max + force_min) / 2}

constraints:
  - when: given(force_amplitude)
    require: force_amplitude <= force_mean
    message: "`force_amplitude` ({force_amplitude}) is above `force_mean` ({force_mean}), so the force would reverse"
    mend: The spring carries force in one direction only. Give a `force_mean` of at least the amplitude.
    concerns: [force_mean, force_amplitude]
  - when: cycled and not given(force_min)
    require: force_min <= force_max
    message: the minimum force ({force_min}) is above the maximum force ({force_max})
    mend: Check the deflections and the working lengths. They may be swapped.
    concerns: [deflection_min, length_min, length_max]

laws:
  exceptions:
    - law: negligible-load
      inputs: [force_min, deflection_min]
      when: not cycled
      because: A minimum force, however small, says that the spring cycles
  rewordings:
    - name: the forces as an amplitude and a mean
      when: given(force_max) and given(force_min)
      with: {force_amplitude: (force_max - force_min) / 2, force_mean: (force_max + force_min) / 2}
      remove: [force_max, force_min]

report:
  helpers: [cycled, opening_force]
