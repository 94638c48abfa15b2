# The including file defines the hub's modulus.
id: hub/fit-heat
title: The stiffness and strength of a hot fit, and the temperatures that the method covers
part: true
include: [hub/fit-losses, material/hot-yield]

formulas:
  max_temperature:
    symbol: \vartheta_{max}
    unit: degC
    about: Highest temperature covered. Above it, the fit may relax by creep.
    cases:
      - {when: material_class == 'steel' and hub_elastic_modulus >= 190 GPa, is: 300 degC}
      - {otherwise: 120 degC}
    source: This project's own limit
  temperatures_covered:
    about: Temperatures within the method's range
    is: -40 degC <= temperature <= max_temperature and -40 degC <= hub_temperature <= max_temperature
  modulus_factor:
    symbol: k
    about: Temperature factor for the moduli. It is taken at the hotter of the two parts.
    is: min(1, 1 - (max(temperature, hub_temperature) - room_temperature) / (3000 K))
    source: This project's own estimate
  yield_temperature_factor: &factor
    symbol: k_{y,i}
    about: >
      Temperature factor for the shaft's yield. The yield strength at the working temperature, divided by that at
      room temperature.
    kind: option
    plausible: [0.01, 1]
    settable: true
    above: 0
    at_most: 1
    hint: The built-in values are for steel, so another metal needs its own above 50 °C.
    cases:
      - {when: temperature <= 20 degC, is: 1}
      - {when: temperature <= 50 degC or material_class == 'steel', is: "hot_yield[temperature].ratio"}
      - {otherwise: required}
  hub_yield_temperature_factor:
    <<: *factor
    symbol: k_{y,o}
    about: >
      Temperature factor for the hub's yield. If it is not given, it is that of a ferritic steel. Austenitic
      steel weakens faster.
    cases:
      - {when: hub_temperature <= 20 degC, is: 1}
      - {assume: "hot_yield[hub_temperature].ratio"}

report:
  helpers: [temperatures_covered]
