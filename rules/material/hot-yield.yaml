id: material/hot-yield
title: The yield strength of hot steel
part: true

tables:
  hot_yield:
    about: The yield strength of hot steel, divided by that at room temperature
    source: The least of three pressure-vessel steels in EN 10028-2
    interpolate: temperature
    columns: {temperature: degC, ratio: number}
    rows:
      - [20, 1]
      - [50, 0.966]
      - [100, 0.909]
      - [150, 0.842]
      - [200, 0.774]
      - [250, 0.709]
      - [300, 0.651]
      - [350, 0.603]
      - [400, 0.566]
