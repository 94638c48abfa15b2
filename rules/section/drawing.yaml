id: section/drawing
title: A drawing of a member at the section that is checked
part: true
include: [section/member, section/concentration, report/drawing]

formulas:
  drawn_depth: {unit: mm, drawing: true, is: "if(section == 'round', diameter, height)"}
  drawn_breadth: {unit: mm, drawing: true, is: "if(section == 'round', diameter, width)"}
  drawn_outside:
    unit: mm
    drawing: true
    is: if(given(shoulder_diameter), shoulder_diameter, if(given(groove_diameter), groove_diameter, drawn_depth))
  drawn_radius: {unit: mm, drawing: true, is: "if(given(notch_radius), notch_radius, drawn_depth / 100)"}
  drawn_end: {unit: mm, drawing: true, is: 1.3 * drawn_outside}
  drawn_view: {unit: mm, drawing: true, is: 2.7 * drawn_outside + drawn_breadth / 2}

functions:
  drawn_fillet:
    about: Half the depth of the section, at a distance from the root of a notch
    of: [x]
    is: >
      if(x < drawn_radius,
      min(drawn_depth / 2 + drawn_radius - sqrt(drawn_radius**2 - x**2), drawn_outside / 2), drawn_outside / 2)
  drawn_profile:
    of: [x]
    is: drawn_fillet(if(given(groove_diameter), abs(x), max(drawn_radius - x, 0)))

diagrams:
  member:
    title: The part at the section checked
    drawing: true
    when: section != 'given'
    layers:
      - shape: ""
        vary: drawn_share
        from: -1
        to: 1
        x: drawn_end * max(-1, min(1, 1.01 - 2.02 * abs(drawn_share)))
        y: if(drawn_share < 0, 1, -1) * drawn_profile(drawn_end * (1 - 2 * abs(drawn_share)))
      - {box: "", style: dashed, when: bore > 0, through: [[-drawn_end, -bore / 2], [drawn_end, bore / 2]]}
      - {box: "", style: dashed, through: [[-hole_diameter / 2, -height / 2], [hole_diameter / 2, height / 2]]}
      - {line: "", style: centre, through: [[-1.06 * drawn_end, 0], [1.06 * drawn_end, 0]]}
      - {line: "", style: centre, when: given(notch), through: [[0, -drawn_depth / 2], [0, drawn_depth / 2]]}
      - {label: "r = {notch_radius}", when: given(notch_radius), x: "if(given(shoulder_diameter), 0.3 * notch_radius, 0)", y: drawn_depth / 2}
      - {label: "{notch}", when: given(notch), x: 0, y: drawn_depth / 2}
      - {dimension: "D = {drawn_outside}", when: drawn_outside > drawn_depth, through: [[-0.65 * drawn_end, -drawn_outside / 2], [-0.65 * drawn_end, drawn_outside / 2]]}

      - {circle: "", when: section == 'round', x: drawn_view, y: 0, radius: diameter / 2}
      - {circle: "", style: hollow, when: bore > 0, x: drawn_view, y: 0, radius: bore / 2}
      - {box: "", when: section == 'rectangle', through: [[drawn_view - width / 2, -height / 2], [drawn_view + width / 2, height / 2]]}
      - {box: "", style: hollow, through: [[drawn_view - hole_diameter / 2, -height / 2], [drawn_view + hole_diameter / 2, height / 2]]}
      - {dimension: "d = {diameter}", when: section == 'round', side: right, through: [[drawn_view, -diameter / 2], [drawn_view, diameter / 2]]}
      - {dimension: "d_i = {bore}", side: below, through: [[drawn_view - bore / 2, 0], [drawn_view + bore / 2, 0]]}
      - {dimension: "h = {height}", side: right, through: [[drawn_view + width / 2, -height / 2], [drawn_view + width / 2, height / 2]]}
      - {dimension: "w = {width}", side: below, through: [[drawn_view - width / 2, -height / 2], [drawn_view + width / 2, -height / 2]]}
      - {dimension: "d_h = {hole_diameter}", side: above, through: [[drawn_view - hole_diameter / 2, height / 2], [drawn_view + hole_diameter / 2, height / 2]]}

      - {moment: "M = {moment_max}", when: moment_max == moment_min, x: 1.03 * drawn_end, y: 0, size: moment_max}
      - {moment: "M = {moment_min} to {moment_max}", when: moment_max != moment_min, x: 1.03 * drawn_end, y: 0, size: 1}
      - {torque: "T = {torque_max}", when: torque_max == torque_min, x: 0.55 * drawn_end, y: 0, size: torque_max}
      - {torque: "T = {torque_min} to {torque_max}", when: torque_max != torque_min, x: 0.55 * drawn_end, y: 0, size: 1}
      - {force: "F = {axial_max}", when: axial_max == axial_min, x: -drawn_end, y: 0, direction: [-axial_max, 0]}
      - {force: "F = {axial_min} to {axial_max}", when: axial_max != axial_min, x: -drawn_end, y: 0, direction: [-1, 0]}
