# The including file defines the length of the fit and its friction.
id: hub/fit-assembly
title: The force to press a hub on, and the temperature to shrink it on
part: true
include: [hub/fit-pressure]

inputs:
  press_friction:
    symbol: \mu_p
    about: Coefficient of friction in pressing. The press needs the greatest that you expect, not the least.
    kind: property
    plausible: [0.01, 1]
    default: friction
    above: 0
  joining_clearance:
    symbol: c
    unit: mm
    about: Joining clearance. The gap on the diameter that lets the hot hub slide on.
    kind: property
    plausible: [0 mm, 20 mm]
    default: diameter / 1000
    at_least: 0 mm

formulas:
  press_force:
    symbol: F_p
    unit: N
    about: Press force. It needs the greatest friction, not the least. Give that as `press_friction`.
    is: press_friction * pi * diameter * length * pressure_from(max_interference - smoothing)
    source: Coulomb friction under Lamé's pressure
  joining_temperature:
    symbol: \vartheta_j
    unit: degC
    about: Temperature to shrink the hub on. The shaft is at 20 °C.
    is: room_temperature + (max(max_interference, 0) + joining_clearance) / (hub_expansion * diameter)
    source: DIN 7190-1

notes:
  - when: known(joining_temperature) and joining_temperature > 200 degC
    message: Shrinking the hub on takes {joining_temperature}, which may temper a hardened hub.
