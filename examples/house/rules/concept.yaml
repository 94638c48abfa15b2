id: house/concept
title: A design concept against weighted criteria
source: House standard 2, an example

inputs:
  pass_mark: {symbol: s_0, about: Pass mark. The minimum weighted score., default: 3.5, locked: true}

rows:
  criteria:
    about: Criteria. The concept is scored on each of them.
    least: 2
    columns:
      weight: {symbol: w, about: Weight. The importance of the criterion., above: 0}
      score: {symbol: s, about: Score. It runs from 1 (poor) to 5 (good)., at_least: 1, at_most: 5}

formulas:
  criteria.points: {symbol: p, about: Weighted score, is: criteria.weight * criteria.score}
  total_score: {symbol: S, about: Weighted mean score, is: sum(criteria.points) / sum(criteria.weight)}
  weakest_score: {symbol: s_w, about: Lowest score, is: min(criteria.score)}

checks:
  score:
    title: Weighted score
    require: total_score >= pass_mark
    message: Scores {total_score}, needs {pass_mark}
    advice: Improve the concept where the weight is high and the score is low.
  no-weak-spot:
    title: No weak spot
    advisory: true
    require: weakest_score >= 2
    message: The lowest score is {weakest_score}, and should be at least 2
    advice: Improve the criterion with the lowest score, even if the total is high enough.

examples:
  - name: A sound concept
    source: (3 × 4 + 1 × 3) / 4 = 3.75
    inputs: {criteria: [{weight: 3, score: 4}, {weight: 1, score: 3}]}
    values: {total_score: 3.75}
    findings: {score: pass, no-weak-spot: pass}
  - name: A poor one
    source: (1 × 5 + 1 × 1) / 2 = 3
    inputs: {criteria: [{weight: 1, score: 5}, {weight: 1, score: 1}]}
    values: {total_score: 3}
    findings: {score: fail, no-weak-spot: warn}
