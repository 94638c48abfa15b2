id: weld/base-metal
title: The strength of the weaker base metal beside a weld
part: true
include: [materials]
not_covered:
  - The weldability of the steel, preheat, brittle fracture, corrosion, and service at high temperature.
  - >
    The loss of strength beside the weld, for a steel that is not in the built-in table. Give the as-welded
    strengths of such a steel.

formulas:
  cold_drawn:
    about: Cold-drawn steel. Welding removes the strength that the cold work gave.
    is: known(material_facts[material].hot_rolled)
  weldable_as_listed:
    about: >
      Listed strengths hold beside a weld. They do not for a quenched and tempered steel, or for another
      metal.
    is: >
      not given(material)
      or (material_class == 'steel'
      and not (known(material_facts[material].treatment) and material_facts[material].treatment == 'quenched-tempered'))
  ultimate_strength:
    override: Welding undoes cold work and heat treatment.
    cases:
      - when: cold_drawn
        is: materials[material_facts[material].hot_rolled].ultimate_strength
        source: Shigley 9e, chapter 9
    valid: weldable_as_listed
    valid_for: >
      since beside a weld the listed strengths hold only for steel that is not quenched and tempered. Give the
      strengths of the welded joint
  yield_strength:
    override: Welding undoes cold work and heat treatment.
    cases:
      - when: cold_drawn
        is: materials[material_facts[material].hot_rolled].yield_strength
        source: Shigley 9e, chapter 9
    valid: weldable_as_listed
    valid_for: >
      since beside a weld the listed strengths hold only for steel that is not quenched and tempered. Give the
      strengths of the welded joint

notes:
  - when: cold_drawn and not (given(ultimate_strength) and given(yield_strength))
    message: >
      Welding undoes cold work, so {material} takes the strengths of the same steel in the hot-rolled
      condition.
  - when: not weldable_as_listed and material_class == 'steel' and not (given(ultimate_strength) and given(yield_strength))
    message: >
      The heat of welding softens a quenched and tempered steel such as {material}. Give the `ultimate_strength`
      and `yield_strength` of the welded joint.
