id: materials
title: Strengths and elastic constants of common metals
about: >
  Looks up the properties of a named material, for other rule sets to include. A spec may give any property
  itself, with or without a `material`. It has no checks of its own. It gives no fracture toughness, since
  published values for one alloy differ by a factor of two.
include: [material/grades, report/references]
not_covered:
  - >
    For a named `material`: stock of a form or size that its source does not cover, and the strength across
    the grain.

inputs:
  material:
    about: Material. A grade from the list that `designcheck materials` prints.
    kind: property
    choices_from: materials.name
    optional: true
    if_unknown: >
      `designcheck materials` lists the grades. For another, give its `ultimate_strength`, `yield_strength` and
      `material_class` in place of `material`.
    synonyms:
      AISI: ["", SAE]
      ASTM: [""]
      HR: [hot rolled]
      CD: [cold drawn]
      QT: [+QT, Q&T]
      N: [+N]
      B: [Gr B, Gr. B, grade B]
      C: [Gr C, Gr. C, grade C]
      A572-50: [A572 Gr 50, A572 Gr. 50, A572 grade 50]
      S235: ["S235J?", "S235J?+N", "S235J?+AR", S235+N]
      S275: ["S275J?", "S275J?+N", "S275J?+AR", S275+N]
      S355: ["S355J?", "S355J?+N", "S355J?+AR", S355K2, S355K2+N, S355K2+AR, S355+N]
      S420: [S420N, S420NL, S420M, S420ML]
      S460: [S460N, S460NL, S460M, S460ML]
      case-hardened: [carburised, carburized]
      C35: [C35E]
      C45: [C45E]
      "304": [AISI 304, SS304, 304 SS, type 304, 304 stainless]
      "316": [AISI 316, SS316, 316 SS, type 316, 316 stainless]
      304L: [AISI 304L, SS304L, 304L SS, type 304L, 304L stainless]
      316L: [AISI 316L, SS316L, 316L SS, type 316L, 316L stainless]
      "1.4301": [EN 1.4301, X5CrNi18-10]
      "1.4404": [EN 1.4404, X2CrNiMo17-12-2]
      17-4PH: [17-4]
      2024-T351: [Al 2024-T351, AA 2024-T351, EN AW-2024-T351]
      5083-H111: [Al 5083-H111, AA 5083-H111, EN AW-5083-H111]
      6061-T6: [Al 6061-T6, AA 6061-T6, EN AW-6061-T6]
      6082-T6: [Al 6082-T6, AA 6082-T6, EN AW-6082-T6]
      7075-T6: [Al 7075-T6, AA 7075-T6, EN AW-7075-T6]
      7075-T651: [Al 7075-T651, AA 7075-T651, EN AW-7075-T651]
      Ti-6Al-4V: [Ti64, Ti grade 5]
      EN-GJS-400-15: [GJS-400-15]
      EN-GJS-500-7: [GJS-500-7]
  brinell_hardness:
    symbol: H_B
    about: Brinell hardness. It is used to estimate the tensile strength.
    kind: data
    plausible: [10, 900]
    if_unused: The `material` has a higher strength than this hardness suggests. Give the measured strengths.
    above: 0
    optional: true

functions:
  differs: {of: [own, listed], is: known(own) and own != listed}
  listed_by_size:
    about: >
      True if the grade's strengths depend on the size of the stock. Strengths in the grade's own row of
      `materials` take priority, unless they only repeat the first band.
    of: [grade]
    is: >
      known(material_bands[grade, 0 mm].size)
      and not (differs(materials[grade].ultimate_strength, material_bands[grade, 0 mm].ultimate_strength)
      or differs(materials[grade].yield_strength, material_bands[grade, 0 mm].yield_strength))
  has_basis: {of: [word], is: "known(material_facts[material].basis) and material_facts[material].basis == word"}
  has_bands_for:
    of: [form]
    is: known(material_facts[material].bands_for) and material_facts[material].bands_for == form
  steel_by_hardness: {of: [hardness], is: 3.41 MPa * hardness}
  iron_by_hardness: {of: [hardness], is: 1.58 MPa * hardness - 86 MPa}

formulas:
  material_class:
    about: Material class
    kind: property
    settable: true
    choices: [steel, stainless, cast-iron, ductile-iron, aluminium, titanium, other]
    aliases: {aluminum: aluminium, stainless steel: stainless}
    cases:
      - when: given(material)
        is: materials[material].material_class
      - when: >
          given(compressive_strength) and not given(yield_strength)
          and if(given(ultimate_strength), compressive_strength >= 2 * ultimate_strength, false)
        is: "'cast-iron'"
      - assume: "'steel'"
  # A rule set that knows the part's shape overrides `stock_size` and `stock_form`. Its `cases` come first.
  stock_size:
    symbol: t_0
    unit: mm
    about: Stock size. The thickness or diameter of the bar or plate that the part is made from.
    kind: property
    plausible: [0.01 mm, 10 m]
    settable: true
    above: 0 mm
    hint: The strength of this `material` falls with size. Give `stock_size`, or give the strengths.
    when: listed_by_size(material) or has_basis('small-bar')
    cases:
      - assume: if(known(material_facts[material].only_size), material_facts[material].only_size, required)
  stock_form:
    about: Stock form. Round bar or flat stock.
    kind: property
    settable: true
    choices: [round, flat]
    when: listed_by_size(material) and known(material_facts[material].bands_for)
    cases:
      - assume: if(has_bands_for('flat'), 'flat', 'round')
  band_size:
    symbol: t_b
    unit: mm
    about: Ruling size. The grade's strengths are looked up at this size.
    cases:
      - when: has_bands_for('round') and stock_form == 'flat'
        is: flat_stock[stock_size].diameter
      # Only plate loses strength, so a heavy round bar stays in the first band.
      - when: >
          has_bands_for('flat') and not given(stock_size)
          and stock_size > material_facts[material].only_size and stock_form == 'round'
        is: material_facts[material].only_size
      - otherwise: stock_size
  hardness_strength:
    symbol: S_{HB}
    unit: MPa
    about: Tensile strength estimated from hardness
    when: given(brinell_hardness) and material_class in ['steel', 'cast-iron']
    cases:
      - when: material_class == 'steel'
        is: steel_by_hardness(brinell_hardness)
        valid: 200 <= brinell_hardness <= 450
      - otherwise: iron_by_hardness(brinell_hardness)
        valid: 1.58 * brinell_hardness > 86
    valid_for: which is 200 to 450 HB for steel, and above 54 HB for cast iron. Give `ultimate_strength`
    source: Shigley 9e, chapter 2
  ultimate_strength:
    symbol: S_{ut}
    unit: MPa
    about: Tensile strength
    kind: property
    plausible: [5 MPa, 7 GPa]
    settable: true
    above: 0 MPa
    hint: Give it, or name a `material` that has it.
    cases:
      - when: listed_by_size(material)
        is: material_bands[material, band_size].ultimate_strength
      - when: given(material)
        is: materials[material].ultimate_strength
      - when: given(brinell_hardness) and material_class in ['steel', 'cast-iron']
        is: hardness_strength
      - otherwise: required
  yield_strength:
    symbol: S_y
    unit: MPa
    about: Yield strength
    kind: property
    plausible: [5 MPa, 7 GPa]
    settable: true
    above: 0 MPa
    hint: Give it, or name a `material` that has it.
    cases:
      - when: listed_by_size(material)
        is: material_bands[material, band_size].yield_strength
      - otherwise: if(given(material), materials[material].yield_strength, required)
  yield_or_ultimate:
    symbol: S_y'
    unit: MPa
    about: Yield limit. A brittle material with no yield strength is limited by its tensile strength.
    cases:
      - when: not known(yield_strength) and brittle
        is: ultimate_strength
        source: This project's own choice
      - otherwise: yield_strength
  compressive_strength:
    symbol: S_{uc}
    unit: MPa
    about: Compressive strength
    kind: property
    plausible: [5 MPa, 7 GPa]
    settable: true
    above: 0 MPa
    hint: Give it, or name a `material` that has it.
    is: if(given(material), materials[material].compressive_strength, required)
  elongation:
    symbol: \varepsilon_f
    about: Elongation at fracture
    kind: property
    percent: true
    settable: true
    at_least: 0 %
    below: 100 %
    cases:
      - when: listed_by_size(material)
        is: material_bands[material, band_size].elongation
      - otherwise: if(given(material), materials[material].elongation, required)
  elastic_modulus:
    symbol: E
    unit: MPa
    about: Young's modulus
    kind: property
    plausible: [100 MPa, 1300 GPa]
    settable: true
    above: 0 MPa
    cases:
      - when: known(material_facts[material].elastic_modulus)
        is: material_facts[material].elastic_modulus
        source: Shigley 9e, Table A-24; typical
      - otherwise: elastic_constants[material_class].elastic_modulus
  poisson_ratio:
    symbol: \nu
    about: Poisson's ratio
    kind: property
    settable: true
    at_least: 0
    at_most: 0.5
    is: elastic_constants[material_class].poisson_ratio
  brittle:
    about: Brittle material. True for cast iron, and for a material whose elongation is known to be below 5 %.
    cases:
      - when: material_class == 'cast-iron'
        is: true
      # Every grade with size bands is ductile, so stock beyond the last band needs no elongation.
      - when: listed_by_size(material) and not given(elongation)
        is: false
      - otherwise: known(elongation) and elongation < 5 %
    source: Shigley 9e, chapter 5

constraints:
  - require: yield_strength <= ultimate_strength
    message: "`yield_strength` ({yield_strength}) is above `ultimate_strength` ({ultimate_strength})"
    mend: Check both values and their units.

notes:
  - when: given(material) and material == 'AISI 1020 CD' and not given(yield_strength)
    message: >
      AISI 1020 CD is taken at the handbook's 470 MPa tensile and 390 MPa yield. A supplier's table
      gives about 420 and 350 MPa, so check the certificate.
  - when: has_basis('typical') and not (given(yield_strength) and given(ultimate_strength))
    message: The strengths of {material} are typical values, not minima, so check the certificate.
  - when: has_basis('above-minimum') and not (given(yield_strength) and given(ultimate_strength))
    message: >
      The strengths of {material} are typical values, and above every specified minimum, so check the certificate.
  - when: has_basis('grey-iron') and not given(ultimate_strength)
    message: >
      The strengths of {material} are typical values. Its minimum tensile strength is the class number, in ksi.
  - when: >
      has_basis('small-bar') and not (given(yield_strength) and given(ultimate_strength))
      and known(stock_size) and stock_size > 32 mm
    message: >
      The strengths of {material} are estimated minima for bar of 18 mm to 32 mm. Stock of {stock_size} may be
      weaker, so check the certificate.
  - when: not (given(material) or given(material_class)) and material_class == 'cast-iron'
    message: >
      The material is taken as cast iron, since it has no yield strength and is at least twice as strong in
      compression as in tension. For another material, give `material_class`.

disregards:
  - inputs: [brinell_hardness]
    # A grade's own hardness can suggest up to 10 % less than its strength. The fit's range is ignored here.
    when: >
      not given(material) or given(ultimate_strength) or material_class not in ['steel', 'cast-iron']
      or if(material_class == 'steel', steel_by_hardness(brinell_hardness), iron_by_hardness(brinell_hardness))
      >= 0.9 * ultimate_strength
    because: The hardness is used only to estimate a tensile strength that is not known

report:
  inputs:
    Material: [stock_size]
  headings:
    Material:
      [material, ultimate_strength, yield_strength, compressive_strength, elastic_modulus, poisson_ratio, elongation]
  helpers: [material_class, band_size, brittle, yield_or_ultimate]

examples:
  - name: A cold-drawn steel from the table
    published: Shigley 9e, Table A-20
    inputs: {material: AISI 1050 CD}
    values:
      ultimate_strength: 690 MPa
      yield_strength: 580 MPa
      elongation: 10 %
      elastic_modulus: 207 GPa
      poisson_ratio: 0.292
      brittle: false
  - name: A grey iron from the table
    published: Shigley 9e, Table A-24
    inputs: {material: ASTM A48 class 30}
    values: {ultimate_strength: 31 ksi, compressive_strength: 109 ksi, elastic_modulus: 100 GPa, brittle: true}
  - name: A soft grey iron has a modulus of its own
    inputs: {material: A48 class 20}
    values: {elastic_modulus: 80 GPa, poisson_ratio: 0.211}
  - name: Structural steel by its thickness
    published: EN 10025-2
    inputs: {material: S355J2+N, stock_size: 50 mm}
    values: {ultimate_strength: 470 MPa, yield_strength: 335 MPa, elongation: 21 %, brittle: false}
  - name: Tempered round bar
    published: EN 10083
    inputs: {material: 42CrMo4+QT, stock_size: 30 mm}
    values: {ultimate_strength: 1000 MPa, yield_strength: 750 MPa, material_class: steel}
  - name: Tempered flat stock of that size is weaker
    published: EN 10083
    inputs: {material: 42CrMo4+QT, stock_size: 30 mm, stock_form: flat}
    values: {ultimate_strength: 900 MPa, yield_strength: 650 MPa}
  - name: An extrusion is assumed to be within its one band
    inputs: {material: Al 6061 T6}
    values: {stock_size: 200 mm, yield_strength: 240 MPa, elastic_modulus: 71.7 GPa, poisson_ratio: 0.333}
  - name: A stainless steel
    inputs: {material: SS316L}
    values: {ultimate_strength: 483 MPa, yield_strength: 170 MPa, elastic_modulus: 193 GPa, poisson_ratio: 0.30}
  - name: Titanium
    inputs: {material: Ti6Al4V}
    values: {yield_strength: 828 MPa, elastic_modulus: 114 GPa, poisson_ratio: 0.34}
  - name: Ductile iron
    inputs: {material: EN-GJS-500-7}
    values: {yield_strength: 320 MPa, elastic_modulus: 162 GPa, poisson_ratio: 0.28, brittle: false}
  - name: A grade without its condition
    inputs: {material: C45}
    error: "`C45 QT` or `C45 N`"
  - name: Steel from its hardness
    inputs: {brinell_hardness: 300, elongation: 4.8 %}
    values: {ultimate_strength: 1023 MPa, material_class: steel, brittle: true}
  - name: Cast iron from its hardness
    inputs: {brinell_hardness: 200, material_class: cast-iron}
    values: {ultimate_strength: 230 MPa}
  - name: Yield above the tensile strength
    inputs: {material: AISI 1018 HR, yield_strength: 450 MPa}
    error: is above `ultimate_strength`
  - name: Just ductile
    inputs: {ultimate_strength: 1500 MPa, elongation: 5 %}
    values: {brittle: false}
  - name: A heavy bar does not harden through
    inputs: {material: AISI 4140 QT 540, stock_size: 180 mm}
    values: {ultimate_strength: 750 MPa, yield_strength: 500 MPa}
  - name: Heavy structural plate
    inputs: {material: ASTM A36, stock_size: 210 mm}
    values: {ultimate_strength: 400 MPa, yield_strength: 220 MPa}
  - name: Strengths that only cast iron has
    inputs: {ultimate_strength: 200 MPa, compressive_strength: 400 MPa}
    values: {material_class: cast-iron, brittle: true, yield_or_ultimate: 200 MPa}
  - name: Not quite strong enough in compression for cast iron
    inputs: {ultimate_strength: 200 MPa, compressive_strength: 390 MPa}
    values: {material_class: steel, brittle: false}
  - name: A brittle steel keeps its yield strength
    inputs: {ultimate_strength: 1900 MPa, yield_strength: 1700 MPa, compressive_strength: 3800 MPa, elongation: 3 %}
    values: {material_class: steel, yield_or_ultimate: 1700 MPa}
  - name: A stainless bar
    inputs: {material: X2CrNiMo17-12-2}
    values: {ultimate_strength: 500 MPa, yield_strength: 200 MPa, elongation: 40 %}
  - name: The same steel as plate
    inputs: {material: 1.4404 plate}
    values: {ultimate_strength: 520 MPa, yield_strength: 220 MPa, elongation: 45 %}
  - name: The next grey iron has a modulus of its own too
    inputs: {material: ASTM A48 class 25}
    values: {elastic_modulus: 98 GPa, ultimate_strength: 26 ksi, compressive_strength: 97 ksi}
  # The upper end of each size band. Those of the last bands need a check, so they are in `static/stress`.
  - name: S420 of 16 mm
    inputs: {material: S420, stock_size: 16 mm}
    values: {ultimate_strength: 520 MPa, yield_strength: 420 MPa}
  - name: S460 of 16 mm
    inputs: {material: S460, stock_size: 16 mm}
    values: {ultimate_strength: 540 MPa, yield_strength: 460 MPa}
  - name: E295 of 16 mm
    inputs: {material: E295, stock_size: 16 mm}
    values: {ultimate_strength: 470 MPa, yield_strength: 295 MPa}
  - name: E295 of 40 mm
    inputs: {material: E295, stock_size: 40 mm}
    values: {ultimate_strength: 470 MPa, yield_strength: 285 MPa}
  - name: E295 of 63 mm
    inputs: {material: E295, stock_size: 63 mm}
    values: {ultimate_strength: 470 MPa, yield_strength: 275 MPa}
  - name: E295 of 80 mm
    inputs: {material: E295, stock_size: 80 mm}
    values: {ultimate_strength: 470 MPa, yield_strength: 265 MPa}
  - name: E295 of 100 mm
    inputs: {material: E295, stock_size: 100 mm}
    values: {ultimate_strength: 470 MPa, yield_strength: 255 MPa}
  - name: E335 of 16 mm
    inputs: {material: E335, stock_size: 16 mm}
    values: {ultimate_strength: 570 MPa, yield_strength: 335 MPa}
  - name: E335 of 40 mm
    inputs: {material: E335, stock_size: 40 mm}
    values: {ultimate_strength: 570 MPa, yield_strength: 325 MPa}
  - name: E335 of 63 mm
    inputs: {material: E335, stock_size: 63 mm}
    values: {ultimate_strength: 570 MPa, yield_strength: 315 MPa}
  - name: E335 of 80 mm
    inputs: {material: E335, stock_size: 80 mm}
    values: {ultimate_strength: 570 MPa, yield_strength: 305 MPa}
  - name: E335 of 100 mm
    inputs: {material: E335, stock_size: 100 mm}
    values: {ultimate_strength: 570 MPa, yield_strength: 295 MPa}
  - name: E360 of 16 mm
    inputs: {material: E360, stock_size: 16 mm}
    values: {ultimate_strength: 670 MPa, yield_strength: 360 MPa}
  - name: E360 of 40 mm
    inputs: {material: E360, stock_size: 40 mm}
    values: {ultimate_strength: 670 MPa, yield_strength: 350 MPa}
  - name: E360 of 63 mm
    inputs: {material: E360, stock_size: 63 mm}
    values: {ultimate_strength: 670 MPa, yield_strength: 340 MPa}
  - name: E360 of 80 mm
    inputs: {material: E360, stock_size: 80 mm}
    values: {ultimate_strength: 670 MPa, yield_strength: 330 MPa}
  - name: E360 of 100 mm
    inputs: {material: E360, stock_size: 100 mm}
    values: {ultimate_strength: 670 MPa, yield_strength: 320 MPa}
  - name: 16MnCr5 case-hardened of 11 mm
    inputs: {material: 16MnCr5 case-hardened, stock_size: 11 mm}
    values: {ultimate_strength: 1030 MPa, yield_strength: 735 MPa, elongation: 8 %}
  - name: 16MnCr5 case-hardened of 30 mm
    inputs: {material: 16MnCr5 case-hardened, stock_size: 30 mm}
    values: {ultimate_strength: 740 MPa, yield_strength: 490 MPa, elongation: 9 %}
  - name: AISI 4140 QT 425 of no stated size
    inputs: {material: AISI 4140 QT 425}
    values: {stock_size: 40 mm, ultimate_strength: 1248 MPa, yield_strength: 1138 MPa, elongation: 13 %}
  - name: AISI 4140 QT 425 of 100 mm
    inputs: {material: AISI 4140 QT 425, stock_size: 100 mm}
    values: {ultimate_strength: 900 MPa, yield_strength: 650 MPa, elongation: 12 %}
  - name: AISI 4140 QT 425 of 160 mm
    inputs: {material: AISI 4140 QT 425, stock_size: 160 mm}
    values: {ultimate_strength: 800 MPa, yield_strength: 550 MPa, elongation: 13 %}
  - name: AISI 4140 QT 540 of no stated size
    inputs: {material: AISI 4140 QT 540}
    values: {stock_size: 40 mm, ultimate_strength: 951 MPa, yield_strength: 834 MPa, elongation: 18 %}
  - name: AISI 4140 QT 540 of 100 mm
    inputs: {material: AISI 4140 QT 540, stock_size: 100 mm}
    values: {ultimate_strength: 900 MPa, yield_strength: 650 MPa, elongation: 12 %}
  - name: AISI 4140 QT 540 of 160 mm
    inputs: {material: AISI 4140 QT 540, stock_size: 160 mm}
    values: {ultimate_strength: 800 MPa, yield_strength: 550 MPa, elongation: 13 %}
  - name: AISI 4140 QT 650 of no stated size
    inputs: {material: AISI 4140 QT 650}
    values: {stock_size: 40 mm, ultimate_strength: 758 MPa, yield_strength: 655 MPa, elongation: 22 %}
  - name: AISI 4140 QT 650 of 100 mm
    inputs: {material: AISI 4140 QT 650, stock_size: 100 mm}
    values: {ultimate_strength: 758 MPa, yield_strength: 650 MPa, elongation: 12 %}
  - name: AISI 4140 QT 650 of 160 mm
    inputs: {material: AISI 4140 QT 650, stock_size: 160 mm}
    values: {ultimate_strength: 758 MPa, yield_strength: 550 MPa, elongation: 13 %}
  - name: AISI 4340 QT 540 of no stated size
    inputs: {material: AISI 4340 QT 540}
    values: {stock_size: 40 mm, ultimate_strength: 1172 MPa, yield_strength: 1096 MPa}
  - name: AISI 4340 QT 540 of 100 mm
    inputs: {material: AISI 4340 QT 540, stock_size: 100 mm}
    values: {ultimate_strength: 900 MPa, yield_strength: 650 MPa}
  - name: AISI 4340 QT 540 of 160 mm
    inputs: {material: AISI 4340 QT 540, stock_size: 160 mm}
    values: {ultimate_strength: 800 MPa, yield_strength: 550 MPa}
  - name: AISI 4340 QT 650 of no stated size
    inputs: {material: AISI 4340 QT 650}
    values: {stock_size: 40 mm, ultimate_strength: 931 MPa, yield_strength: 820 MPa}
  - name: AISI 4340 QT 650 of 100 mm
    inputs: {material: AISI 4340 QT 650, stock_size: 100 mm}
    values: {ultimate_strength: 900 MPa, yield_strength: 650 MPa}
  - name: AISI 4340 QT 650 of 160 mm
    inputs: {material: AISI 4340 QT 650, stock_size: 160 mm}
    values: {ultimate_strength: 800 MPa, yield_strength: 550 MPa}
  - name: 6082-T6 of no stated size
    inputs: {material: 6082-T6}
    values: {stock_size: 150 mm, ultimate_strength: 290 MPa, yield_strength: 250 MPa}
