id: bearing/types
title: The types of rolling bearing, and a company's catalogue of bearings
part: true

tables:
  bearing_types:
    about: >
      The factors that all bearings of a type share. A blank differs from bearing to bearing. `least_Y` is the
      lowest Y of the type.
    source: ISO 281 and ISO 76, as makers' catalogues give them; the least Y is this project's own choice
    keys: [type]
    columns: {type: word, element: word, e: number, X: number, Y: number, X0: number, Y0: number, least_Y: number}
    rows:
      - [deep-groove-ball, ball, null, 0.56, null, 0.6, 0.5, 1]
      - [angular-contact, ball, null, null, null, 0.5, null, 0.57]
      - [self-aligning, ball, null, 0.65, null, 1, null, 1.5]
      - [tapered-roller, roller, null, 0.4, null, 0.5, null, 0.4]
      - [spherical-roller, roller, null, 0.67, null, 1, null, 2]
      - [cylindrical-roller-nj, roller, 0.2, 0.92, 0.6, 1, 0, 0]
      - [cylindrical-roller-nup, roller, 0.2, 0.92, 0.6, 1, 0, 0]
      - [cylindrical-roller, roller, null, null, null, null, null, 0]
      - [needle-roller, roller, null, null, null, null, null, 0]
      - [thrust-ball, ball, null, null, null, null, null, 1]
  bearing_catalogue:
    about: >
      The bearings that a spec may name by `designation`. A project's settings name the CSV file or workbook that
      replaces these made-up rows.
    source: Made-up figures, for the examples only
    placeholder: true
    keys: [designation]
    columns:
      {designation: word, type: word, bore: mm, outside_diameter: mm, dynamic_rating: kN, static_rating: kN,
       fatigue_load_limit: kN, static_factor: number, thrust_limit: number, radial_factor: number,
       thrust_factor: number, low_thrust_factor: number, static_thrust_factor: number, paired: number}
    data_columns:
      type: {choices_from: bearing_types.type}
      bore: {headings: [d], plausible: [0.5 mm, 20 m]}
      outside_diameter: {headings: [D, OD], plausible: [1 mm, 20 m]}
      dynamic_rating: {headings: [C, Cr, dynamic load rating], plausible: [10 N, 100 MN]}
      static_rating: {headings: [C0, C0r, Co, Cor, static load rating], plausible: [2 N, 300 MN]}
      fatigue_load_limit: {headings: [Cu, Pu], plausible: [0.1 N, 30 MN]}
      static_factor: {headings: [f0], plausible: [5, 25]}
      thrust_limit: {headings: [e], plausible: [0.05, 4]}
      radial_factor: {headings: [X], plausible: [0.2, 2]}
      thrust_factor: {headings: [Y, Y2], plausible: [0.2, 15]}
      low_thrust_factor: {headings: [Y1], plausible: [0, 10]}
      static_thrust_factor: {headings: [Y0], plausible: [0, 10]}
      paired: {flag: true}
    rows:
      - [made-up ball, deep-groove-ball, 40, 80, 30, 20, 0.8, 14, null, null, null, null, null, null]  # no mutate: made up
      - [made-up tapered, tapered-roller, 40, 80, 60, 65, null, null, 0.4, null, 1.5, null, 0.8, null]  # no mutate: made up
      - [made-up pair, tapered-roller, 40, 80, 100, 130, null, null, 0.4, 0.67, 2.5, 1.7, 1.6, 1]  # no mutate: made up
