id: bolt/aisc-sizes
title: The sizes of bolts and holes in AISC 360
part: true
include: [bolt/holes]

tables:
  bolt_sizes:
    about: Minimum pretension of each bolt group, and minimum edge distance
    source: AISC 360-16, J3
    band: diameter
    columns: {diameter: in, group_a: kip, group_b: kip, edge: in}
    rows:
      - [0.5, 12, 15, 0.75]
      - [0.625, 19, 24, 0.875]
      - [0.75, 28, 35, 1]
      - [0.875, 39, 49, 1.125]
      - [1, 51, 64, 1.25]
      - [1.125, 64, 80, 1.5]
      - [1.25, 81, 102, 1.625]
      - [1.375, 97, 121, 1.71875]
      - [1.5, 118, 148, 1.875]
  metric_sizes:
    about: Minimum pretension of each bolt group, and minimum edge distance, for metric bolts
    source: AISC 360-22, J3; the edge distances rest on one source
    band: diameter
    columns: {diameter: mm, group_a: kN, group_b: kN, edge: mm}
    rows:
      - [16, 91, 114, 22]
      - [20, 142, 179, 26]
      - [22, 176, 221, 28]
      - [24, 205, 257, 30]
      - [27, 267, 334, 34]
      - [30, 326, 408, 38]
      - [36, 475, 595, 46]

formulas:
  metric_bolt:
    about: Metric bolt. With no thread named, a diameter in whole sixteenths of an inch is an inch size.
    let: {sixteenths: diameter / (0.0625 in)}
    is: if(given(any of thread, thread_form), thread_form == 'metric', sixteenths != floor(sixteenths + 0.5))  # no mutate: rounding
  table_size:
    symbol: d_t
    unit: mm
    about: Size at which the tables are read. A larger bolt than they list is outside the range of what reads them.
    is: min(diameter, if(metric_bolt, 36 mm, 1.5 in))
  listed_size:
    about: Diameter listed in the code's tables
    is: diameter == if(metric_bolt, metric_sizes[table_size].diameter, bolt_sizes[table_size].diameter)
  hole_diameter: {override: The code has its own symbol., symbol: d_h}
  normal_clearance:
    symbol: c_n
    unit: mm
    about: Clearance of a standard hole
    cases:
      - {when: metric_bolt, is: "if(diameter < 24 mm, 2 mm, 3 mm)"}
      - {otherwise: "if(diameter < 1 in, 0.0625 in, 0.125 in)"}
    source: AISC 360-16, J3
  oversize_clearance:
    symbol: c_o
    unit: mm
    about: Clearance of the largest oversize hole
    cases:
      - {when: metric_bolt and diameter <= 20 mm, is: 4 mm}
      - {when: metric_bolt and diameter <= 24 mm, is: 6 mm}
      - {when: metric_bolt, is: 8 mm}
      - {when: diameter < 0.625 in, is: 0.125 in}
      - {when: diameter <= 0.875 in, is: 0.1875 in}
      - {when: diameter <= 1 in, is: 0.25 in}
      - {otherwise: 0.3125 in}
    source: AISC 360-16, J3
  oversize_hole: {about: Oversize hole, is: wider_than(normal_clearance)}
  hole_slip_factor:
    symbol: k_s
    about: Hole factor for slip
    when: given(slip_factor)
    is: if(oversize_hole, 0.85, 1)
    source: AISC 360-16, J3; to use the factor for oversize holes with ASD is this project's own choice
  edge_increment:
    symbol: \Delta e
    unit: mm
    about: Added edge distance for an oversize hole
    cases:
      - {when: not oversize_hole, is: 0}
      - {when: metric_bolt, is: "if(diameter <= 22 mm, 2 mm, 3 mm)"}
      - {otherwise: "if(diameter <= 0.875 in, 0.0625 in, 0.125 in)"}
    source: AISC 360-16, J3
  min_edge:
    symbol: e_{min}
    unit: mm
    about: Minimum edge distance
    is: if(metric_bolt, metric_sizes[table_size].edge, bolt_sizes[table_size].edge) + edge_increment
    valid: listed_size
    valid_for: which covers only the code's sizes, 1/2 to 1 1/2 in and M16 to M36

report:
  helpers: [metric_bolt, normal_clearance]
