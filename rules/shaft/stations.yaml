id: shaft/stations
title: The fatigue and yield of each station of a shaft, by Shigley's method or to DIN 743
part: true
include: [shaft/station-loads, shaft/buckling, shaft/din-743-stations]
not_covered:
  - Loads of varying amplitude; corrosion and fretting, except through `misc_factor`.

groups:
  notch_data:
    [notch_radius, stress_concentration, axial_concentration, shear_concentration, notch_sensitivity,
     shear_notch_sensitivity, notch_factor, axial_notch_factor, shear_notch_factor]
  station_loads: [moment_amplitude, moment_mean, axial_force_amplitude, axial_force_mean, torque_max, torque_min]

inputs:
  required_life:
    symbol: N_{req}
    about: >
      Required life of the stations in cycles. It counts as at least the turns in `required_hours`. If it is left out,
      the life must be infinite.
    kind: requirement
    at_least: 1
    optional: true
    if_unused: "With `method: din-743`, the life is always endless."
    hint: Aluminium has no endurance limit, so give the number of cycles that the shaft must last.

use:
  station:
    rules: fatigue/member
    for_each: stations
    when: not by_din
    with:
      endurance_kind: "'normal'"
      notch: stations.first_estimate
      # A load whose `when` is false is left out, so each is given in only one of its two forms.
      bending_moment: stations.turning_moment
      axial_force: stations.steady_axial_force
      required_life: if(given(required_life) and given(required_hours), design_life, required_life)
    with_columns: [diameter, bore, shoulder_diameter, groove_diameter, notch_data, station_loads]
    without:
      [section, width, height, area, bending_modulus, torsion_modulus, hole_diameter, effective_diameter, speed,
       required_hours]
    without_notes: [governing_line]    # yield governs at any station that hardly bends, however low its stress
  din:
    rules: shaft/din-743
    for_each: stations
    when: by_din
    with:
      diameter: stations.din_diameter
      notch: stations.din_notch
      notch_factor: stations.din_notch_factor
      axial_notch_factor: stations.din_axial_notch_factor
      shear_notch_factor: stations.din_shear_notch_factor
      groove_diameter: stations.din_groove_diameter
      bending_moment: stations.turning_moment
      axial_force: stations.steady_axial_force
      speed: turning_speed
      temperature: temperature
      required_safety: required_safety
      required_yield_safety: required_yield_safety
    with_columns: [bore, shoulder_diameter, notch_radius, hole_diameter, groove_width, station_loads]
    without: [material]
    without_checks: [cracking]

functions:
  at_neutral_axis:
    about: A safety factor at the neutral axis, where the shear force acts, and the notch and the moment do not
    source: This project's own choice
    of: [safety]
    is: >
      at(safety, neutral_axis = true, station.notch_factor = no_notch, station.axial_notch_factor = no_notch,
      station.shear_notch_factor = no_notch)
  passes_again:
    about: False if a safety factor is high enough, but a second look at the same station finds one that is not
    of: [safety, second, least]
    is: safety < least or second >= least

formulas:
  no_notch: {symbol: K_0, about: Notch factor of a plain section, is: 1}
  design_life:
    symbol: N_d
    about: Life for which the stations are checked. Each turn is one cycle of bending.
    when: given(required_life) and given(required_hours)
    is: max(required_life, speed * required_hours)
  stations.first_estimate:
    about: Notch type in Shigley's method
    when: not by_din and given(stations.notch) and known(first_estimates[stations.notch].notch)
    is: first_estimates[stations.notch].notch
  stations.bending_factor:
    {symbol: K_f, about: Fatigue notch factor in bending, is: "if(by_din, din.notch_factor, station.notch_factor)"}
  stations.torsion_factor:
    symbol: K_{fs}
    about: Fatigue notch factor in torsion
    is: if(by_din, din.shear_notch_factor, station.shear_notch_factor)
  stations.endurance_limit:
    symbol: S_e
    unit: MPa
    about: Endurance limit of the part
    is: if(by_din, din.endurance_limit, station.endurance_limit)
  stations.fatigue_safety:
    {symbol: n_f, about: Fatigue safety factor, is: "if(by_din, din.fatigue_safety, station.fatigue_safety)"}
  stations.yield_safety:
    {symbol: n_y, about: Safety factor against yield, is: "if(by_din, din.yield_safety, station.yield_safety)"}
  stations.shear_fatigue_safety:
    symbol: n_{fV}
    about: Fatigue safety factor at the neutral axis
    is: >
      at_neutral_axis(at(stations.fatigue_safety, din.notch_factor = no_notch, din.axial_notch_factor = no_notch,
      din.shear_notch_factor = no_notch))
  stations.shear_yield_safety:
    symbol: n_{yV}
    about: Safety factor against yield at the neutral axis
    is: at_neutral_axis(stations.yield_safety)
  stations.unloading_safety:
    symbol: n_{f0}
    about: Fatigue safety factor if the forces come and go
    when: steady and not given(any of torque_ratio, load_ratio)
    is: at(stations.fatigue_safety, other_state = 'weights-only')
    source: This project's own choice
  fatigue_safety: {symbol: n_f, about: Lowest fatigue safety factor, is: min(stations.fatigue_safety)}
  yield_safety: {symbol: n_y, about: Lowest safety factor against yield, is: min(stations.yield_safety)}

constraints:
  - when: not by_din and given(stations.notch) and given(stations.notch_radius)
    require: stations.notch_radius >= station.estimate_radius
    message: its `notch_radius` is sharper than the {station.estimate_radius} that the estimate for this `notch` assumes
    mend: Give `stress_concentration` instead of `notch`.

checks:
  fatigue:
    from: station.fatigue
    or_from: din.fatigue
    when: not steady or (not given(any of torque_ratio, load_ratio) and stations.unloading_safety < required_safety)
    skipped: the shaft is at rest under a steady load
    valid: not may_buckle
    unknown: &buckles >
      A compression of {worst_compression} is above a quarter of Euler's load ({euler_load}) and a tenth of the
      buckling load ({buckling_load}), so the shaft may buckle
    also_valid:
      - &rated
        valid: not stations.unrated
        unknown: >
          DIN 743 needs the sizes of this notch. Give the step's `fillet`; for a ring groove, `root_diameter`,
          `notch_radius` and `groove_width`; or `notch_factor` in place of a first estimate
      - &hardened
        valid: not may_be_soft_bar
        unknown: >
          The strengths of this steel are for a hardened core, but its bar is sold soft and is far weaker. If the shaft
          was hardened, write `hardened_core: true`. If not, give both strengths
      - valid: not steady
        unknown: >
          If the load comes and goes, the safety factor is only {stations.unloading_safety}. Give `load_ratio`: 0 if it
          does, or 1 if it is steady
      - valid: steady or passes_again(stations.fatigue_safety, stations.shear_fatigue_safety, required_safety)
        unknown: >
          The shear force leaves a safety factor of only about {stations.shear_fatigue_safety} at the neutral axis.
          Thicken the shaft or its wall here
      - valid: may_buckle or passes_again(stations.fatigue_safety, stations.fatigue_safety / bowing_factor, required_safety)
        unknown: &bows >
          It passes only while the shaft is straight, but a compression of {worst_compression} may multiply the bending
          by {bowing_factor}. Thicken the shaft, or move the locating bearing toward the thrust
  yield:
    from: station.yield
    or_from: din.yield
    valid: not may_buckle
    unknown: *buckles
    also_valid:
      - *rated
      - *hardened
      - valid: passes_again(stations.yield_safety, stations.shear_yield_safety, required_yield_safety)
        unknown: >
          The shear force leaves a safety factor of only about {stations.shear_yield_safety} at the neutral axis.
          Thicken the shaft or its wall here
      - valid: may_buckle or passes_again(stations.yield_safety, stations.yield_safety / bowing_factor, required_yield_safety)
        unknown: *bows

notes:
  - when: not by_din and not steady and yield_safety < fatigue_safety
    message: First-cycle yield governs, not fatigue.

disregards:
  - inputs: [required_life, reliability, misc_factor, required_safety]
    when: steady
    because: A shaft at rest under a steady load does not fatigue

report:
  helpers: [no_notch, stations.first_estimate]
