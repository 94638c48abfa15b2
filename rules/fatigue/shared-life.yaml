# The including file defines `life_used`.
id: fatigue/shared-life
title: Load cases that use up one life together
part: true

inputs:
  cases_add_up:
    about: >
      Cases add up. True if one part goes through all of its cases, and false if they are alternatives. It is
      needed only if the cases together would use more than the whole life.
    kind: option
    flag: true
    optional: true

formulas:
  total_life_used:
    symbol: U_t
    about: >
      Share of the life used by all cases. A case that alone uses more than the whole life is left out, because
      its own finding reports it.
    is: life_used
    # The including file lists the inputs in which its cases may differ.
    over_cases: {up_to: 1}
    source: Miner's rule; adding the cases is this project's own choice
  cases_sharing_life:
    symbol: n_c
    about: Number of cases added
    over_cases: {terms_of: total_life_used}
  life_used_regardless:
    symbol: U_a
    about: Share of the life used if every case is added. It includes the cases that the check keeps apart.
    when: given(cases_add_up) and cases_add_up
    is: life_used
    over_cases: {same: [cases_add_up], up_to: 1}
    source: Miner's rule; adding the cases is this project's own choice

checks:
  combined-damage:
    title: Damage of all cases together
    when: >
      known(cases_sharing_life) and cases_sharing_life >= 2
      and (not given(cases_add_up) or cases_add_up or total_life_used <= 1)
    skipped: no other case shares this life, or its sum is shown above
    require: total_life_used <= 1
    valid: given(cases_add_up) or total_life_used <= 1
    unknown: >
      Each case lasts alone, but together they use {total_life_used} times the life. Write `cases_add_up: true`
      if one part goes through them all, or `cases_add_up: false` if they are alternatives; or use
      `fatigue/spectrum`
    message: The cases together use {total_life_used} of the life, allowed 1
    advice: Lower the stress or the life of the case that uses most.
    source: Shigley 9e, chapter 6, Miner's rule; adding the cases is this project's own choice
    concerns: [cases_add_up]

notes:
  - when: known(life_used_regardless) and total_life_used <= 1 < life_used_regardless
    message: >
      Not every case is added. Cases that describe different parts are kept apart, and those that inherit their
      life from `inputs` count once. All together they would use {life_used_regardless} times the life.

report:
  headings:
    All cases together: [cases_add_up, combined-damage]
  helpers: [cases_sharing_life, life_used_regardless]
