# A house rule with a floor, a lock, and a check that repeats an included one.
format: 1
id: house/shaft
title: Shafts to the house standard
include: [shaft/stepped]
source: House standard 7
inputs:
  required_safety: {like: station.required_safety, default: 1.6, at_least: 1.6}
  reliability: {like: station.reliability, default: 99 %, locked: true}
formulas:
  reserve: {about: Reserve. The share of the strength that is left., percent: true, is: "1 - utilization('fatigue', 'yield')"}
checks:
  reserve: {require: reserve >= 5 %, locked: true}
report:
  results: [reserve]
