id: shaft/bearings
title: The life and static load of a shaft's bearings
part: true
include: [shaft/reactions]
not_covered:
  - The induced thrust in a pair of angular-contact or tapered roller bearings.
  - The lubrication and contamination of the bearings, except through `life_factor`.

inputs:
  bearing_reliability: {like: bearing.reliability, symbol: R_B}

use:
  bearing:
    rules: bearing/rolling
    for_each: bearings
    when: bearings.rated
    skipped: the bearing has no ratings
    with:
      radial_force: bearings.reaction
      axial_force: bearings.axial
      reliability: bearing_reliability
      equivalent_load: if(bearings.tapered_thrust, bearings.stand_in, bearings.equivalent_load)
      static_load: if(bearings.tapered_thrust, bearings.stand_in, bearings.static_load)
    with_columns: [type, dynamic_rating, static_rating, static_factor, life_factor, required_static_safety]

formulas:
  bearings.rated:
    about: Load rating given
    is: given(any of bearings.dynamic_rating, bearings.static_rating)
  bearings.tapered_thrust:
    about: Tapered bearing under thrust, with no equivalent loads given
    is: >
      bearings.type == 'tapered-roller' and bearings.axial != 0
      and not (given(bearings.equivalent_load) and given(bearings.static_load))
  bearings.stand_in:
    symbol: P'
    unit: N
    about: Provisional equivalent load. The radial load is used until the catalogue's equivalent load is given.
    when: bearings.tapered_thrust
    is: bearings.reaction
    valid: bearings.axial == 0
    valid_for: >
      which covers only bearings with no thrust. Give this bearing the catalogue's `equivalent_load` and
      `static_load`

constraints:
  - when: given(any of bearings.life_factor, bearings.equivalent_load)
    require: given(bearings.dynamic_rating)
    message: data for its life are given, but no `dynamic_rating`
    mend: Add the rating from the catalogue.
  - when: given(any of bearings.required_static_safety, bearings.static_load)
    require: given(bearings.static_rating)
    message: data for its static load are given, but no `static_rating`
    mend: Add the rating from the catalogue.

checks:
  life:
    from: bearing.life
    when: given(bearings.dynamic_rating)
    skipped: the bearing has no `dynamic_rating`
    valid: bearings.type != 'tapered-roller'
    unknown: tapered bearings induce thrust in each other, which is not covered. Check each with `bearing/rolling`
  static-load:
    from: bearing.static-load
    when: given(bearings.static_rating)
    skipped: the bearing has no `static_rating`

notes:
  - when: given(required_hours) and not given(bearings.dynamic_rating)
    message: The bearing has no `dynamic_rating`, so its life is not checked.
