id: shaft/laws
title: The laws that a whole shaft keeps, and where its mechanics must break them
part: true
include: [shaft/reversal, shaft/critical-speed]

laws:
  sizes:
    - {input: steps.fillet, worse: smaller}
    - {input: alignment_error, worse: larger}
  rewordings:
    - {name: the rows in another order, shuffle: [bearings, loads, gears, pulleys, notches, keys]}
    - name: turned by a quarter about the axis
      when: not gravity
      with:
        loads.vertical: -loads.horizontal
        loads.horizontal: loads.vertical
        loads.moment_y: -loads.moment_z
        loads.moment_z: loads.moment_y
        gears.mesh_angle: gears.mesh_angle + if(gears.mesh_angle > 0, -270 deg, 90 deg)
        pulleys.pull_angle: pulleys.pull_angle + if(pulleys.pull_angle > 0, -270 deg, 90 deg)
    - name: mirrored in the vertical plane
      with:
        <<: &seen_from_the_other_side
          rotation: if(rotation == 'positive', 'negative', 'positive')
          loads.horizontal: -loads.horizontal
          loads.torque: -loads.torque
          gears.torque: -gears.torque
          gears.mesh_angle: -gears.mesh_angle
          pulleys.torque: -pulleys.torque
          pulleys.pull_angle: -pulleys.pull_angle
        loads.moment_y: -loads.moment_y
        gears.helix_angle: -gears.helix_angle
        gears.lead_angle: -gears.lead_angle
      # A power with no `rotation` keeps its sense, so the two ways to give a torque must not be mixed.
      when: given(rotation) or not any(given(mounted.power))
    - name: turned end to end
      # The torques are added up from the left, so what they leave over stays on the right.
      when: abs(torque_left_over) <= 1e-9 * max_torque and (given(rotation) or not any(given(mounted.power)))
      reverse: [steps]
      with:
        <<: *seen_from_the_other_side
        inclination: -inclination
        bearings.at: shaft_length - bearings.at
        bearings.takes: if(bearings.takes == 'both', 'both', if(bearings.takes == 'left', 'right', 'left'))
        loads.at: shaft_length - loads.at
        loads.axial: -loads.axial
        loads.moment_z: -loads.moment_z
        gears.at: shaft_length - gears.at
        gears.apex: if(gears.apex == 'left', 'right', 'left')
        pulleys.at: shaft_length - pulleys.at
        notches.at: shaft_length - notches.at
        keys.at: shaft_length - keys.at
  exceptions:
    - law: assumption
      inputs: [torque_ratio, load_ratio]
      checks: [fatigue]
      when: steady
      because: If an axle would fail under a load that comes and goes, the spec must confirm that its load is steady
    - law: one-load
      inputs: &loads
        [loads.vertical, loads.horizontal, loads.axial, loads.moment_y, loads.moment_z, loads.torque, loads.power,
         loads.mass, gears.torque, gears.power, gears.mass, pulleys.torque, pulleys.power, pulleys.mass]
      when: gravity or count(mounted) > 1 or given(arrangement) or any(loads.moment_y != 0 or loads.moment_z != 0)
      checks: &radial_checks
        [fatigue, yield, slope, gear-slope, gear-deflection, life, static-load, flange-thrust, low-torque, reversed-drive]
      because: One load can relieve another, as a chain's pull can lift a weight
    - law: all-loads
      inputs: *loads
      when: gravity or continuous
      checks: *radial_checks
      because: The shaft's own weight and its alignment error stay, and the loads may act against them
    - law: one-load
      inputs: [loads.vertical, loads.horizontal]
      checks: [flange-thrust]
      because: The radial load keeps the rollers square to their flanges, so it allows more thrust
    - {law: one-load, inputs: *loads, checks: [minimum-load], because: &skids A bearing that has too little load skids}
    - {law: all-loads, inputs: *loads, checks: [minimum-load], because: *skids}
    - {law: worse-size, inputs: [alignment_error], checks: [minimum-load, flange-thrust], because: *skids}
    - law: negligible-load
      inputs: *loads
      when: not rotating or any(station.loading in ['axial', 'torsion'])
      checks: [fatigue, yield, low-torque, reversed-drive]
      because: The handbook has its own factors for a pure loading, and any second load makes the loading combined
    - law: negligible-load
      inputs: [loads.torque, loads.power, gears.torque, gears.power, pulleys.torque, pulleys.power]
      when: any(mounted.needs_keyseat)
      checks: [fatigue, yield, low-torque, reversed-drive]
      because: A part that carries any torque is taken to sit on a keyseat
    - law: missing-size
      inputs: [steps.fillet]
      when: given(steps.fillet) and steps.fillet < 0.2 mm
      because: A corner with no fillet is taken as a turning tool leaves it. A ground corner can be sharper
    - law: feature
      inputs: [steps.bore]
      when: gravity or continuous
      because: &lighter A bore also takes mass off the shaft, and moves load to its stiffer parts
    - {law: feature, inputs: [steps.bore], checks: [critical-speed], because: *lighter}
