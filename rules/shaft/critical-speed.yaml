id: shaft/critical-speed
title: The first critical speed of a shaft in bending, by Dunkerley's equation
part: true
include: [shaft/deflection]
not_covered:
  - Gyroscopic effects and torsional vibration; running above the first critical speed.

inputs:
  critical_ratio:
    symbol: r_c
    about: Required ratio of critical speed to running speed
    kind: requirement
    default: 2
    at_least: 1

functions:
  clamped: {of: [x, low, high], is: "min(max(x, low), high)"}
  compliance:
    about: One step's part of the integral of M²/EI from `low` to `high`, where M is the distance from `pivot`
    of: [pivot, low, high]
    is: >
      ((clamped(steps.end, low, high) - pivot)**3 - (clamped(steps.start, low, high) - pivot)**3)
      / (3 * elastic_modulus * steps.second_moment)
  flexibility_along:
    about: The flexibility at a point on a segment. `share` runs from −1 at its left end to 1 at its right end.
    of: [share]
    is: at(flexibility, place = segments.middle + share * segments.length / 2)

formulas:
  left_share:
    symbol: r_1
    about: Left bearing's share of a force at x
    is: (right_bearing - place) / span
  right_share: {symbol: r_2, about: Right bearing's share of a force at x, is: 1 - left_share}
  steps.flexibility:
    symbol: a_s
    unit: mm/N
    about: Step's contribution to the flexibility at x
    cases:
      - when: place < left_bearing
        is: >
          compliance(place, place, left_bearing)
          + right_share**2 * compliance(right_bearing, left_bearing, right_bearing)
      - when: place > right_bearing
        is: >
          compliance(place, right_bearing, place)
          + left_share**2 * compliance(left_bearing, left_bearing, right_bearing)
      - otherwise: >
          left_share**2 * compliance(left_bearing, left_bearing, place)
          + right_share**2 * compliance(right_bearing, place, right_bearing)
    source: Castigliano's theorem
  flexibility:
    symbol: a
    unit: mm/N
    about: Flexibility at x. It is the deflection at x under a unit force at x.
    is: sum(steps.flexibility)
  mounted.flexibility:
    symbol: a_i
    unit: mm/N
    about: Flexibility at the part
    is: at(flexibility, place = mounted.at)
  segments.flexibility:
    symbol: \bar{a}
    unit: mm/N
    about: Mean flexibility. Three-point Gauss quadrature is exact for this polynomial of degree five.
    let: {outer: sqrt(3 / 5)}
    is: (5 * flexibility_along(-outer) + 8 * flexibility_along(0) + 5 * flexibility_along(outer)) / 18
  segments.mass: {symbol: m_s, unit: kg, about: Mass, is: density * of_step(steps.area) * segments.length}
  critical_speed:
    symbol: n_c
    unit: Hz
    about: First critical speed. It is a lower bound, for rigid bearings.
    is: 1 / (2 * pi * sqrt(sum(mounted.mass * mounted.flexibility) + sum(segments.mass * segments.flexibility)))
    source: Shigley 9e, chapter 7, Dunkerley's equation
  required_critical_speed:
    symbol: n_{c,req}
    unit: Hz
    about: Required critical speed
    is: critical_ratio * speed

checks:
  critical-speed:
    title: Critical speed
    require: critical_speed >= required_critical_speed
    message: Critical speed {critical_speed}, needs {required_critical_speed}, which is {critical_ratio} times {speed}
    advice: Thicken the shaft, shorten the span or the overhang, or lighten the mounted parts.
    source: Shigley 9e, chapter 7, Dunkerley's equation
    concerns: [speed]
