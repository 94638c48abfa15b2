id: fracture/specimen
title: A standard fracture specimen
part: true
include: [materials]

inputs:
  specimen: {about: Three-point bend or compact tension, choices: [bend, compact]}
  width: {symbol: W, unit: mm, about: Width of the specimen, above: 0 mm}
  thickness: {symbol: B, unit: mm, about: Thickness of the specimen, above: 0 mm}
