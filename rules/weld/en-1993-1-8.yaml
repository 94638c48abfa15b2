id: weld/en-1993-1-8
title: Fillet welds to EN 1993-1-8
about: >
  Checks a group of fillet welds by the simplified or the directional method. It also screens for a joined
  part that is weaker than its welds. Give effective lengths and design loads.
standard: EN 1993-1-8:2005, 4.5 and 4.11
include: [weld/runs, weld/base-metal]
not_covered:
  - Any clause that is not listed, including block shear, the joined members themselves, and fatigue.
  - >
    National annexes, except through `partial_factor`; thin sheet, hollow sections, and faces that do not meet
    at a right angle.
  - The weld metal, which must be at least as strong as the base metal.

inputs:
  throat:
    symbol: a
    unit: mm
    about: Throat of the fillet
    kind: property
    plausible: [0.1 mm, 500 mm]
    above: 0 mm
  thickness_1: {override: Only the screen of a lapped part needs it., optional: true, needs: [thickness_2]}
  thickness_2: {override: Only the screen of a lapped part needs it., optional: true, needs: [thickness_1]}
  partial_factor:
    symbol: "\\gamma_{M2}"
    about: Partial factor for welds
    kind: requirement
    default: 1.25
    at_least: 1
  method:
    about: Design method. The code has a simplified and a directional method.
    kind: option
    choices: [simplified, directional]
    default: simplified

tables:
  correlation_factors:
    source: EN 1993-1-8:2005, 4.5
    keys: [grade]
    columns: {grade: word, factor: number}
    rows: [[S235, 0.80], [S275, 0.85], [S355, 0.90], [S420, 1.00], [S460, 1.00]]
  grade_strengths:
    about: The highest tensile strength for which each grade's correlation factor may be used
    source: This project's own limits
    keys: [grade]
    columns: {grade: word, highest: MPa}
    rows: [[S235, 400], [S275, 470], [S355, 560], [S420, 600], [S460, 640]]
  nominal_yields:
    about: The yield strength in the name of each grade
    source: EN 10025
    keys: [grade]
    columns: {grade: word, strength: MPa}
    rows: [[S235, 235], [S275, 275], [S355, 355], [S420, 420], [S460, 460]]

variables:
  point_x: {symbol: x, unit: mm, about: Position of a weld point along x}
  point_y: {symbol: y, unit: mm, about: Position of a weld point along y}
  weld_direction: {symbol: \alpha, unit: deg, about: Direction of the weld at a point}

functions:
  at_end:
    about: Evaluates a stress at one end of a segment
    of: [stress, x, y]
    is: at(stress, point_x = x, point_y = y, weld_direction = segments.direction)
  around_circle:
    about: The maximum of a stress around a circular weld
    of: [stress]
    is: >
      maximum(at(stress, point_x = circle_x(circle_angle), point_y = circle_y(circle_angle),
      weld_direction = circle_angle + 90 deg), circle_angle, 0, 360 deg)

formulas:
  stock_size:
    override: Without the thicknesses, a structural grade takes its lowest tensile strength up to 100 mm.
    cases:
      - {when: given(thickness_1), is: thicker_part}
      - assume: if(known(steel_grade) and steel_grade in ['S420', 'S460'], 63 mm, 100 mm)  # no mutate: a band's limit
  ultimate_strength:
    override: The code has its own symbol.
    symbol: f_u
    about: Tensile strength of the weaker part
    hint: Give it from the product's standard, or name a `material` such as S355.
  steel_grade:
    about: Steel grade of the weaker part
    kind: property
    settable: true
    choices_from: correlation_factors.grade
    hint: Give it, or name a `material` such as S355.
    is: if(known(material_facts[material].steel_grade), material_facts[material].steel_grade, required)
  plate_yield_strength:
    override: The code names a steel by its yield strength.
    cases:
      - when: given(yield_strength) or not known(nominal_yields[steel_grade].strength)
        is: yield_strength
      - assume: nominal_yields[steel_grade].strength
  allowable_plate_stress:
    symbol: f_y
    unit: MPa
    about: Design strength of the attached part
    is: plate_yield_strength
  highest_strength:
    symbol: f_{u,max}
    unit: MPa
    about: >
      Highest tensile strength for the grade. The grade's correlation factor may be used up to this strength.
    is: if(known(grade_strengths[steel_grade].highest), grade_strengths[steel_grade].highest, inf)
    valid: not (given(material) or given(material_class)) or material_class == 'steel'
    valid_for: which covers only structural steel
  correlation_factor:
    symbol: \beta_w
    about: Correlation factor
    kind: property
    plausible: [0.7, 1.5]
    settable: true
    above: 0
    is: correlation_factors[steel_grade].factor
    valid: ultimate_strength <= highest_strength
    valid_for: since the tensile strength is too high for the `steel_grade`. Check the strength and the grade
  end_loaded_factor:
    symbol: \beta_{Lw,e}
    about: >
      Reduction factor for an end-loaded weld. The share of its strength that the longest run keeps if the
      load enters from one end.
    is: min(1, 1.2 - 0.2 * longest_run / (150 * throat))
    source: EN 1993-1-8:2005, 4.11
  length_factor:
    symbol: \beta_{Lw}
    about: Joint length factor
    is: if(given(end_loaded) and end_loaded, end_loaded_factor, 1)
    valid: length_factor >= 0.6
    valid_for: >
      since the reduction for a long joint ends at a factor of 0.6. Use a larger throat or shorter runs
    source: EN 1993-1-8:2005, 4.11; the range is this project's own
  shear_strength:
    symbol: f_{vw,d}
    unit: MPa
    about: Design shear strength of the weld
    is: length_factor * ultimate_strength / (sqrt(3) * correlation_factor * partial_factor)
    source: EN 1993-1-8:2005, 4.5.3.3
  weld_resistance:
    symbol: F_{w,Rd}
    unit: N/mm
    about: Design resistance per unit length, by the simplified method
    is: throat * shear_strength
    source: EN 1993-1-8:2005, 4.5.3.3

  force_along:
    symbol: f_l
    unit: N/mm
    about: Force per unit length along the weld
    is: along_x(point_y) * cos(weld_direction) + along_y(point_x) * sin(weld_direction)
  force_across:
    symbol: f_t
    unit: N/mm
    about: Force per unit length across the weld. It acts in the plane of the welds.
    is: along_y(point_x) * cos(weld_direction) - along_x(point_y) * sin(weld_direction)
  force_out:
    symbol: f_n
    unit: N/mm
    about: Force per unit length out of the plane
    is: along_z(point_x, point_y)
  point_stress:
    symbol: \sigma_{eq,p}
    unit: MPa
    about: Equivalent throat stress at a point. The fillet is taken to lie on the worse side.
    is: sqrt(2 * (force_out**2 + force_across**2 + abs(force_out * force_across)) + 3 * force_along**2) / throat
    source: EN 1993-1-8:2005, 4.5.3.2; taking the worse side is this project's own choice
  point_normal_stress:
    symbol: \sigma_{\perp,p}
    unit: MPa
    about: Stress normal to the throat at a point. The fillet is taken to lie on the worse side.
    is: (abs(force_out) + abs(force_across)) / (sqrt(2) * throat)
    source: EN 1993-1-8:2005, 4.5.3.2; taking the worse side is this project's own choice
  segments.direction:
    symbol: \alpha_s
    unit: deg
    about: Direction
    when: method == 'directional'
    is: atan2(segments.dy, segments.dx)
  segments.equivalent_stress:
    symbol: \sigma_{eq,s}
    unit: MPa
    about: Equivalent stress at the worse end
    is: max(at_end(point_stress, segments.x1, segments.y1), at_end(point_stress, segments.x2, segments.y2))
  segments.normal_stress:
    symbol: \sigma_{\perp,s}
    unit: MPa
    about: Stress normal to the throat at the worse end
    is: >
      max(at_end(point_normal_stress, segments.x1, segments.y1),
      at_end(point_normal_stress, segments.x2, segments.y2))
  equivalent_stress:
    symbol: \sigma_{eq}
    unit: MPa
    about: Maximum equivalent stress on the throat
    when: method == 'directional'
    cases:
      - {when: hinges, is: inf}
      - {when: circular, is: around_circle(point_stress)}
      - {otherwise: max(segments.equivalent_stress)}
  throat_normal_stress:
    symbol: \sigma_\perp
    unit: MPa
    about: Maximum stress normal to the throat
    when: method == 'directional'
    cases:
      - {when: hinges, is: inf}
      - {when: circular, is: around_circle(point_normal_stress)}
      - {otherwise: max(segments.normal_stress)}
  throat_normal_strength:
    symbol: \sigma_{\perp,Rd}
    unit: MPa
    about: Design strength normal to the throat
    when: method == 'directional'
    is: 0.9 * length_factor * ultimate_strength / partial_factor
    source: EN 1993-1-8:2005, 4.5.3.2

  design_stress:
    symbol: \sigma_{Ed}
    unit: MPa
    about: Design stress on the throat
    select: method
    options: {simplified: peak_line_force / throat, directional: equivalent_stress}
  design_strength:
    symbol: \sigma_{Rd}
    unit: MPa
    about: Design strength
    select: method
    options:
      simplified: shear_strength
      directional: length_factor * ultimate_strength / (correlation_factor * partial_factor)
    source: EN 1993-1-8:2005, 4.5.3.2 and 4.5.3.3
  short_joint:
    about: Short joint. True if the joint needs no reduction for its length.
    is: length_factor == 1
  min_length:
    symbol: l_{req}
    unit: mm
    about: Minimum length of a load-carrying run
    is: max(30 mm, 6 * throat)
    source: EN 1993-1-8:2005, 4.5

constraints:
  - when: given(steel_grade) and known(material_facts[material].steel_grade)
    require: steel_grade == material_facts[material].steel_grade
    message: "`steel_grade` ({steel_grade}) is not the grade of the `material` ({material})"
    mend: Name the weaker part's steel once, as `material`.
    concerns: [steel_grade]

checks:
  weld-strength:
    title: Weld resistance
    clause: 4.5.3.2 or 4.5.3.3
    require: design_stress <= design_strength
    valid: holds_either_way(design_stress, design_strength, end_loaded_factor)
    unknown: &end_loaded >
      The weld passes only if the load does not enter the run of {longest_run} from one end, as it does in a
      lap joint. Write `end_loaded: true` or `end_loaded: false`
    message: Throat stress {design_stress}, strength {design_strength} ({method})
    advice: >
      Use a larger throat or longer welds. The directional method allows more for a load across the weld.
    source: EN 1993-1-8:2005, 4.5.3.3 (simplified) or 4.5.3.2 (directional)
    concerns: [throat]
  throat-normal:
    title: Stress normal to the throat
    clause: 4.5.3.2
    when: method == 'directional'
    skipped: the simplified method covers it
    require: throat_normal_stress <= throat_normal_strength
    valid: holds_either_way(throat_normal_stress, throat_normal_strength, end_loaded_factor)
    unknown: *end_loaded
    message: Normal stress {throat_normal_stress}, design strength {throat_normal_strength}
    advice: Use a larger throat or longer welds.
    source: EN 1993-1-8:2005, 4.5.3.2
    concerns: [throat]
  plate-stress:
    override: A spec that gives the correlation factor need not name a steel.
    when: known(plate_yield_strength) or given(plate_area)
    skipped: no `steel_grade` or `yield_strength` is given
  min-throat:
    title: Minimum throat
    clause: "4.5"
    require: throat >= 3 mm
    message: Throat {throat}, needs at least 3 mm
    advice: Use a larger throat.
    source: EN 1993-1-8:2005, 4.5
  min-length:
    title: Minimum length of a run
    clause: "4.5"
    require: shortest_run >= min_length
    message: Shortest run {shortest_run}, needs {min_length}
    advice: Lengthen the shortest run, or leave it out of the group.
    source: EN 1993-1-8:2005, 4.5
    concerns: [segments, width, depth]

laws:
  exceptions:
    - law: room
      inputs: [throat]
      checks: [min-throat, min-length]
      when: shortest_run < 30 mm
      because: A run under 30 mm may carry no load, with any throat

report:
  results: [design_stress]
  headings:
    Material: [correlation_factor]
    Weld group: []
    Resistance: [throat, method, weld-strength, throat-normal]
    Attached part: [plate-stress]
    Size of the weld: [min-throat, min-length]

examples:
  - name: A lap joint in S355
    inputs:
      {steel_grade: S355, ultimate_strength: 470 MPa, throat: 5 mm, pattern: two-horizontal, width: 180 mm,
       depth: 100 mm, force_x: 350 kN}
    values: {peak_line_force: 972.22 N/mm, weld_resistance: 1206 N/mm, min_length: 30 mm}
    findings: {weld-strength: pass, min-throat: pass, min-length: pass}
  - name: A tube with too small a throat
    inputs:
      {steel_grade: S235, ultimate_strength: 360 MPa, throat: 2.5 mm, method: directional, pattern: circle,
       diameter: 60 mm, force_y: -9 kN, load_z: 300 mm, moment_z: 500 N*m}
    values: {equivalent_stress: 557.58 MPa, throat_normal_stress: 283.6 MPa}
    findings: {weld-strength: fail, throat-normal: fail, min-throat: fail, min-length: pass}
  - name: A short run bent about itself
    inputs:
      {steel_grade: S235, ultimate_strength: 360 MPa, throat: 4 mm, method: directional, pattern: line,
       depth: 25 mm, moment_y: 5 N*m}
    values: {equivalent_stress: inf, throat_normal_stress: inf}
    findings: {weld-strength: fail, throat-normal: fail, min-throat: pass, min-length: fail}
  - name: EN simplified
    inputs:
      {steel_grade: S275, ultimate_strength: 410 MPa, throat: 4.2 mm, pattern: two-horizontal, width: 141.6 mm,
       depth: 100 mm, force_x: 270 kN}
    values: {weld_resistance: 935.71 N/mm}
    findings: {min-throat: pass, min-length: pass, weld-strength: fail}
  - name: EN directional
    inputs:
      {steel_grade: S275, ultimate_strength: 410 MPa, throat: 4.2 mm, method: directional,
       pattern: two-horizontal, width: 141.6 mm, depth: 100 mm, force_z: 270 kN}
    values:
      {equivalent_stress: 321.02 MPa, throat_normal_stress: 160.51 MPa, design_strength: 385.88 MPa,
       throat_normal_strength: 295.2 MPa}
    findings: {min-throat: pass, min-length: pass, weld-strength: pass, throat-normal: pass}
  - name: A long lap joint
    inputs:
      {steel_grade: S235, ultimate_strength: 360 MPa, throat: 4 mm, pattern: two-horizontal, depth: 100 mm,
       width: 1700 mm, force_x: 300 kN, end_loaded: true}
    values: {length_factor: 0.63333, weld_resistance: 526.54 N/mm}
    findings: {weld-strength: pass, min-throat: pass, min-length: pass}
  - name: A lap joint too long for the rule
    inputs:
      {steel_grade: S235, ultimate_strength: 360 MPa, throat: 4 mm, pattern: two-horizontal, depth: 100 mm,
       width: 1850 mm, force_x: 300 kN, end_loaded: true}
    values: {length_factor: 0.58333}
    findings: {weld-strength: unknown}
  - name: A long joint by the directional method
    inputs:
      {steel_grade: S235, ultimate_strength: 360 MPa, throat: 4 mm, pattern: two-horizontal, depth: 100 mm,
       width: 1200 mm, force_y: 1900 kN, method: directional, end_loaded: true}
    values: {design_strength: 288 MPa, throat_normal_strength: 207.36 MPa}
    findings: {weld-strength: pass, throat-normal: pass}
  - name: A long joint that is not said to be a lap
    inputs:
      {steel_grade: S235, ultimate_strength: 360 MPa, throat: 4 mm, pattern: two-horizontal, depth: 100 mm,
       width: 1200 mm, force_x: 1900 kN}
    findings: {weld-strength: unknown}
  - name: Grade and strength from a material
    inputs: {material: S355J2, throat: 6 mm, pattern: line, depth: 100 mm, force_y: 100 kN}
    values: {correlation_factor: 0.9, weld_resistance: 1447.2 N/mm, min_length: 36 mm}
    findings: {weld-strength: pass}
  - name: The strength of another grade
    inputs:
      {steel_grade: S235, ultimate_strength: 510 MPa, throat: 4 mm, pattern: two-horizontal, width: 100 mm,
       depth: 100 mm, force_x: 230 kN}
    findings: {weld-strength: unknown}
  - name: A throat only just too small
    inputs: {material: S235, throat: 2.9 mm, pattern: line, depth: 100 mm, force_y: 10 kN}
    findings: {min-throat: fail}
  - name: A short lap by the directional method
    inputs:
      {material: S275, throat: 4 mm, method: directional, pattern: two-horizontal, width: 100 mm, depth: 80 mm,
       force_x: 150 kN, end_loaded: true}
    values: {length_factor: 1, equivalent_stress: 324.76 MPa}
    findings: {weld-strength: pass}
  - name: A long weld in two segments
    inputs:
      steel_grade: S235
      ultimate_strength: 360 MPa
      throat: 4 mm
      end_loaded: true
      segments:
        - {x1: 0 mm, y1: 0 mm, x2: 600 mm, y2: 0 mm}
        - {x1: 600 mm, y1: 0 mm, x2: 1200 mm, y2: 0 mm}
      force_x: 980 kN
    values: {length_factor: 0.8}
    findings: {weld-strength: fail}
  - name: Segments in any order and direction, with a gap and a branch
    inputs:
      steel_grade: S235
      ultimate_strength: 360 MPa
      throat: 4 mm
      end_loaded: true
      segments:
        - {x1: 500 mm, y1: 0 mm, x2: 520 mm, y2: 0 mm}
        - {x1: 0 mm, y1: 0 mm, x2: 200 mm, y2: 0 mm}
        - {x1: 1000 mm, y1: 0 mm, x2: 520 mm, y2: 0 mm}
        - {x1: 200 mm, y1: 0 mm, x2: 500 mm, y2: 0 mm}
        - {x1: 1001 mm, y1: 0 mm, x2: 1100 mm, y2: 0 mm}
        - {x1: 700 mm, y1: 0 mm, x2: 700 mm, y2: 150 mm}
      force_x: 100 kN
    values: {shortest_run: 99 mm, longest_run: 1000 mm}
    findings: {min-length: pass}
  - name: A round bar beyond its plastic strength
    inputs: &bar {material: S355, throat: 14 mm, pattern: circle, diameter: 20 mm, moment_x: 480 N*m}
    values: {standing_stress: 360 MPa, allowable_plate_stress: 355 MPa}
    findings: {weld-strength: pass, plate-stress: unknown}
  - name: The same bar with a yield strength from its certificate
    inputs: {<<: *bar, yield_strength: 380 MPa}
    findings: {plate-stress: pass}
  - name: The same bar in S235
    inputs: {<<: *bar, material: S235}
    values: {allowable_plate_stress: 235 MPa, weld_resistance: 2909.8 N/mm}
    findings: {plate-stress: unknown}
  - name: The same bar in S420
    inputs: {<<: *bar, material: S420}
    values: {allowable_plate_stress: 420 MPa, weld_resistance: 3233.2 N/mm}
    findings: {plate-stress: pass, weld-strength: pass}
  - name: The same bar in S460
    inputs: {<<: *bar, material: S460}
    values: {allowable_plate_stress: 460 MPa, weld_resistance: 3427.2 N/mm}
    findings: {plate-stress: pass, weld-strength: pass}
  - name: A lapped part whose thicknesses are given
    inputs:
      {material: S275, throat: 6 mm, thickness_1: 6 mm, thickness_2: 6 mm, pattern: channel, width: 200 mm,
       depth: 50 mm, force_x: 170 kN}
    values: {strap_stress: 283.33 MPa}
    findings: {weld-strength: pass, plate-stress: unknown}
  - name: A steel that is known only by its tensile strength
    inputs:
      {correlation_factor: 0.9, ultimate_strength: 470 MPa, throat: 4 mm, pattern: line, depth: 100 mm,
       force_y: 10 kN}
    findings: {weld-strength: pass, plate-stress: skipped}
  - name: A full-strength double fillet in S275
    published: 'Steel Buildings in Europe, part 5, 2.2.6: a full-strength double fillet needs a = 0.48 t; a 10 mm plate at yield, with fu of EN 1993-1-1 (ECCS fire manual, table C.1), must just reach the strength'
    tolerance: 1 %
    inputs:
      {steel_grade: S275, ultimate_strength: 430 MPa, method: directional, throat: 4.8 mm, pattern: two-vertical,
       width: 10 mm, depth: 100 mm, force_z: 275 kN}
    values: {equivalent_stress: 404.7 MPa}
  - name: A full-strength double fillet in S355
    published: 'Steel Buildings in Europe, part 5, 2.2.6: a full-strength double fillet needs a = 0.55 t; a 10 mm plate at yield, with fu of EN 1993-1-1 (ECCS fire manual, table C.1), must just reach the strength'
    tolerance: 1 %
    inputs:
      {steel_grade: S355, ultimate_strength: 510 MPa, method: directional, throat: 5.5 mm, pattern: two-vertical,
       width: 10 mm, depth: 100 mm, force_z: 355 kN}
    values: {equivalent_stress: 453.3 MPa}
  - name: A material of another grade
    inputs: {material: S355, steel_grade: S275, throat: 4 mm, pattern: line, depth: 100 mm, force_y: 10 kN}
    error: is not the grade
  - name: The strongest steel that counts as S235
    inputs: &short_weld {pattern: line, depth: 100 mm, force_y: 1 kN, throat: 4 mm, steel_grade: S235, ultimate_strength: 400 MPa}
    findings: {weld-strength: pass}
  - name: The strongest steel that counts as S275
    inputs: {<<: *short_weld, steel_grade: S275, ultimate_strength: 470 MPa}
    findings: {weld-strength: pass}
  - name: The strongest steel that counts as S355
    inputs: {<<: *short_weld, steel_grade: S355, ultimate_strength: 560 MPa}
    findings: {weld-strength: pass}
  - name: The strongest steel that counts as S420
    inputs: {<<: *short_weld, steel_grade: S420, ultimate_strength: 600 MPa}
    findings: {weld-strength: pass}
  - name: The strongest steel that counts as S460
    inputs: {<<: *short_weld, steel_grade: S460, ultimate_strength: 640 MPa}
    findings: {weld-strength: pass}
