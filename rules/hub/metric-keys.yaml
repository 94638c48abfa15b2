id: hub/metric-keys
title: The sizes of metric parallel keys
part: true

tables:
  metric_keys:
    about: Key sizes, for shafts up to and including each diameter
    source: ISO 773 and DIN 6885
    band: diameter
    columns: {diameter: mm, width: mm, height: mm, depth: mm}
    rows:
      - [8, 2, 2, 1.2]
      - [10, 3, 3, 1.8]
      - [12, 4, 4, 2.5]
      - [17, 5, 5, 3]
      - [22, 6, 6, 3.5]
      - [30, 8, 7, 4]
      - [38, 10, 8, 5]
      - [44, 12, 8, 5]
      - [50, 14, 9, 5.5]
      - [58, 16, 10, 6]
      - [65, 18, 11, 7]
      - [75, 20, 12, 7.5]
      - [85, 22, 14, 9]
      - [95, 25, 14, 9]
      - [110, 28, 16, 10]
      - [130, 32, 18, 11]
      - [150, 36, 20, 12]
      - [170, 40, 22, 13]
      - [200, 45, 25, 15]
      - [230, 50, 28, 17]
