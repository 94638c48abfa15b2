component: Mixer drive, belt concept
rules: house/concept
inputs:
  criteria:
    - {name: cost, weight: 3, score: 4}
    - {name: noise, weight: 2, score: 5}
    - {name: upkeep, weight: 2, score: 2}
    - {name: size, weight: 1, score: 3}
