id: section/shape
title: The shape and outer size of a section
part: true

inputs:
  section: {about: Shape of the section, choices: [round, rectangle], default: round}
  diameter: {symbol: d, unit: mm, about: Outer diameter of a round section, above: 0 mm}
  width: {symbol: w, unit: mm, about: Width of a section that is not round, above: 0 mm, optional: true}
  height:
    symbol: h
    unit: mm
    about: Height of that section in the plane of bending
    above: 0 mm
    optional: true
