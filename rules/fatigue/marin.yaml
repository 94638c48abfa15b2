id: fatigue/marin
title: The surface and reliability factors, which machined parts and welds share
part: true

inputs:
  reliability:
    symbol: R
    about: Reliability. The share of parts that must reach the endurance limit.
    kind: requirement
    percent: true
    default: 50 %
    at_least: 50 %
    below: 100 %

tables:
  surface_constants:
    about: Constants of the surface factor, for a tensile strength in MPa
    source: Shigley 9e, Table 6-2; the revised constants are those of later editions
    keys: [data, surface]
    columns: {data: word, surface: word, a: number, b: number}
    rows:
      - [classic, polished, 1, 0]
      - [classic, ground, 1.58, -0.085]
      - [classic, machined, 4.51, -0.265]
      - [classic, cold-drawn, 4.51, -0.265]
      - [classic, hot-rolled, 57.7, -0.718]
      - [classic, forged, 272, -0.995]
      - [revised, polished, 1, 0]
      - [revised, ground, 1.38, -0.067]
      - [revised, machined, 3.04, -0.217]
      - [revised, cold-drawn, 3.04, -0.217]
      - [revised, hot-rolled, 38.6, -0.650]
      - [revised, forged, 54.9, -0.758]

functions:
  marin_surface:
    about: The surface factor for a finish and a tensile strength
    source: Shigley 9e, Table 6-2
    of: [data, finish, strength]
    is: >
      min(1, surface_constants[data, finish].a
      * (strength / (1 MPa)) ** surface_constants[data, finish].b)

formulas:
  reliability_factor:
    symbol: k_e
    about: Reliability factor. It assumes that the endurance limit has a standard deviation of 8 %.
    kind: option
    settable: true
    above: 0
    at_most: 1
    is: 1 - 0.08 * normal_quantile(reliability)
    source: Shigley 9e, Table 6-5
