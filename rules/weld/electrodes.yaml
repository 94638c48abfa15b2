id: weld/electrodes
title: The weld metal
part: true
include: [weld/base-metal]

inputs:
  electrode:
    about: Electrode class. E7018 and E70xx are read as E70.
    kind: property
    choices_from: electrodes.electrode
    aliases: {"E60??": E60, "E70??": E70, "E80??": E80, "E90??": E90, "E100??": E100, "E120??": E120}

tables:
  electrodes:
    source: Shigley 9e, Table 9-3
    keys: [electrode]
    columns: {electrode: word, class_strength: ksi, tensile_strength: MPa, yield_strength: MPa}
    rows:
      - [E60, 60, 427, 345]
      - [E70, 70, 482, 393]
      - [E80, 80, 551, 462]
      - [E90, 90, 620, 531]
      - [E100, 100, 689, 600]
      - [E120, 120, 827, 737]

formulas:
  class_strength:
    symbol: F_{EXX}
    unit: MPa
    about: Classification strength of the electrode. The electrodes are for welding steel.
    is: electrodes[electrode].class_strength
    valid: material_class == 'steel'
    valid_for: which covers only the welding of steel
  electrode_strength:
    symbol: S_{ut,E}
    unit: MPa
    about: Tensile strength of the weld metal
    is: electrodes[electrode].tensile_strength
