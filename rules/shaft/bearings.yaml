id: shaft/bearings
title: The life and static load of a shaft's bearings
part: true
include: [shaft/thrust]

groups:
  bearing_data:
    [paired, dynamic_rating, static_rating, static_factor, thrust_limit, radial_factor, thrust_factor,
     low_thrust_factor, static_thrust_factor, permissible_thrust, required_static_safety, minimum_load, life_factor,
     fatigue_load_limit, mean_diameter, contamination_factor, viscosity_ratio, viscosity, viscosity_grade,
     viscosity_100, oil_temperature, static_load]

inputs:
  bearing_reliability:
    like: bearing.reliability
    symbol: R_B
    about: Reliability of the bearings. The share of them that must reach the required life.

use:
  bearing:
    rules: bearing/rolling
    for_each: bearings
    when: bearings.kind != 'support'
    skipped: a support has no ratings
    with:
      type: slope_limits[bearings.kind].type    # every type but `support`
      radial_force: bearings.reaction
      # A thrust that is not known makes the findings unknown, so the catalogue's factors are not asked for.
      axial_force: if(bearings.tapered_thrust and not given(bearings.static_load), 0, bearings.axial)
      equivalent_load: if(known(bearings.stand_in), bearings.stand_in, bearings.equivalent_load)
      reliability: bearing_reliability
      temperature: temperature
      induced_thrust_included: true
    with_columns: [designation, bearing_data]
    without_checks: [flange-thrust]    # it would be skipped if only the second state of load has a thrust

formulas:
  bearings.rated:
    about: Load rating given
    is: given(any of bearings.dynamic_rating, bearings.static_rating, bearings.designation)
  # A blank cell in the catalogue is an error, and does not skip the check.
  bearings.life_rated:
    about: Dynamic load rating given
    is: given(any of bearings.dynamic_rating, bearings.designation)
  bearings.static_rated:
    about: Static load rating given
    is: given(any of bearings.static_rating, bearings.designation)
  bearings.listed_bore:
    symbol: d_B
    unit: mm
    about: Bore of the bearing
    when: known(bearing_catalogue[bearings.designation].bore)
    is: bearing_catalogue[bearings.designation].bore
  bearings.seat_diameter:
    symbol: d
    unit: mm
    about: Diameter of the bearing's seat. It is that of the step which best fits the bore.
    when: known(bearings.listed_bore)
    # The pressure centre of a bearing with a contact angle may lie beside its seat.
    let: {reach: "if(bearings.single_row, bearings.listed_bore, 0)"}
    is: >
      at_max(steps.diameter,
      if(steps.start - reach <= bearings.at <= steps.end + reach, -abs(steps.diameter - bearings.listed_bore), -inf))
  bearings.tapered_thrust:
    about: Thrust not known. The opposite bearing adds to it, and there is no `arrangement`.
    is: bearings.single_row and not given(arrangement)
  bearings.stand_in:
    symbol: P'
    unit: N
    about: Provisional equivalent load. The radial load is used while the thrust is not known.
    when: bearings.tapered_thrust and given(bearings.static_load) and not given(bearings.equivalent_load)
    is: bearings.reaction
    valid: not bearings.tapered_thrust
    valid_for: which covers only a bearing whose thrust is known
  bearings.static_safety:
    symbol: s_0
    about: Static safety factor. It is that of the worse state of load
    when: bearings.static_rated
    is: if(one_state, bearing.static_safety, min(bearing.static_safety, in_other_state(bearing.static_safety)))
  bearings.flange_loaded:
    about: Thrust on the flanges in either state of load
    is: bearings.kind != 'support' and (bearing.flange_loaded or in_other_state(bearing.flange_loaded))
  bearings.flange_ratio:
    symbol: u_f
    about: Thrust on the flanges over the allowed one. It is that of the worse state of load.
    percent: true
    when: bearings.flange_loaded
    is: in_worse_state(if(bearing.flange_loaded, bearing.flange_ratio, 0))

constraints:
  - when: known(bearings.listed_bore)
    require: abs(bearings.listed_bore - bearings.seat_diameter) <= 1 % * bearings.seat_diameter
    message: the bore of {bearings.designation} is {bearings.listed_bore}, but the shaft there has {bearings.seat_diameter}
    mend: Choose a bearing that fits, or correct `at` or the step's `diameter`.
  - when: bearings.kind == 'support'
    require: not bearings.rated
    message: a `support` has no load ratings
    mend: Remove the ratings and the `designation`, or give the `type` of the rolling bearing.
  - when: >
      given(any of bearings.life_factor, bearings.equivalent_load, bearings.minimum_load, bearings.viscosity_ratio,
      bearings.viscosity, bearings.viscosity_grade)
    require: bearings.life_rated
    message: data for its life are given, but no `dynamic_rating`
    mend: Add the rating from the catalogue.
  - when: given(any of bearings.required_static_safety, bearings.static_load)
    require: bearings.static_rated
    message: data for its static load are given, but no `static_rating`
    mend: Add the rating from the catalogue.

checks:
  life:
    from: bearing.life
    when: bearings.life_rated or not rotating
    skipped: the bearing has no `dynamic_rating`
    valid: not bearings.tapered_thrust
    unknown: &mate >
      The opposite bearing adds to the thrust on a single tapered or angular-contact bearing. Give `arrangement` and
      each bearing's `thrust_factor`, or write `paired: true` for a matched pair
  minimum-load:
    from: bearing.minimum-load
    when: bearings.life_rated and not bearings.tapered_thrust
    skipped: the bearing's life is not checked
  static-load:
    from: bearing.static-load
    when: bearings.static_rated
    skipped: the bearing has no `static_rating`
    require: bearings.static_safety >= bearing.required_static_safety
    message: Static safety {bearings.static_safety}, needs {bearing.required_static_safety}
    valid: not bearings.tapered_thrust or given(bearings.static_load)
    unknown: *mate
    also_valid:
      - valid: one_state or not given(bearings.static_load) or in_other_state(bearing.least_static_load) <= bearings.static_load
        unknown: The given `static_load` is too low for the forces at the `load_ratio`
  flange-thrust:
    title: Thrust on the flanges
    when: bearings.flange_loaded
    skipped: it is not an NJ or NUP bearing under thrust
    require: bearings.flange_ratio <= 1
    message: Thrust is {bearings.flange_ratio} of the lower of half the radial load and {bearing.permissible_thrust}
    advice: Let a ball bearing take the thrust.
    source: Makers' catalogues

notes:
  - when: given(bearings.designation) and not known(bearings.listed_bore)
    message: The catalogue has no `bore` for {bearings.designation}, so it may not fit its seat.
  - when: rotating and given(required_hours) and bearings.kind != 'support' and not bearings.life_rated
    message: The bearing has no `dynamic_rating`, so its life is not checked.

disregards:
  - inputs: [required_hours, bearing_reliability]
    when: not rotating
    because: A bearing at rest does not fatigue
