# The including file defines the sizes of the fit and the hub's modulus.
id: hub/fit-losses
title: The interference that a fit loses to smoothing, heat and speed
part: true
include: [hub/seat]

inputs:
  shaft_roughness: &roughness
    symbol: Rz_i
    unit: um
    about: Roughness Rz of the shaft
    kind: property
    plausible: [0 um, 400 um]
    default: 0 um
    at_least: 0 um
  hub_roughness: {<<: *roughness, symbol: Rz_o, about: Roughness Rz of the hub's bore}
  temperature:
    symbol: \vartheta_i
    unit: degC
    about: Working temperature of the shaft
    kind: condition
    ordinary: [-20 degC, 50 degC]
    plausible: [-273 degC, 2000 degC]
    default: 20 degC
    above: -273.15 degC
  hub_temperature:
    symbol: \vartheta_o
    unit: degC
    about: Working temperature of the hub
    kind: data
    plausible: [-273 degC, 2000 degC]
    default: temperature
    above: -273.15 degC
  speed:
    symbol: n
    unit: Hz
    shown_in: rpm
    about: Rotational speed. Give it in rpm or in revolutions per second.
    kind: condition
    plausible: [0 rpm, 1.2e6 rpm]
    default: 0 rpm
    at_least: 0 rpm

functions:
  thermal_strain:
    about: The strain from 20 °C, at which the interference is measured. A part at 20 °C needs no coefficient.
    of: [coefficient, heat]
    is: if(heat == 20 degC, 0, coefficient * (heat - 20 degC))
  smoothing_of: {of: [shaft, hub], is: 0.4 * (shaft + hub)}

formulas:
  room_temperature: {symbol: \vartheta_0, unit: degC, about: Room temperature, is: 20 degC}
  smoothing:
    symbol: G
    unit: mm
    about: Smoothing. The interference that is lost as the peaks of the two surfaces flatten.
    is: smoothing_of(shaft_roughness, hub_roughness)
    source: DIN 7190-1

  expansion:
    symbol: \alpha_i
    unit: 1/K
    about: Thermal expansion of the shaft
    kind: property
    plausible: [1e-7 1/K, 3e-4 1/K]
    settable: true
    above: 0 1/K
    hint: "Only steel, iron and aluminium are built in. Give it, as in `expansion: 16e-6 1/K`."
    cases:
      - {when: material_class == 'steel', is: 11e-6 1/K}
      - {when: "material_class in ['cast-iron', 'ductile-iron']", is: 10e-6 1/K}
      - {when: material_class == 'aluminium', is: 23e-6 1/K}
      - {otherwise: required}
    source: Typical values; the coefficients of expansion rest on one source
  hub_expansion:
    symbol: \alpha_o
    unit: 1/K
    about: Thermal expansion of the hub
    kind: property
    plausible: [1e-7 1/K, 3e-4 1/K]
    settable: true
    above: 0 1/K
    hint: "A hub with its own modulus may be of any metal. Give it, as in `hub_expansion: 23e-6 1/K` for aluminium."
    cases:
      - {when: given(hub_elastic_modulus), is: required}
      - {assume: expansion}
  thermal_loss:
    symbol: H
    unit: mm
    about: Thermal loss. The interference that is lost at the working temperature. It is negative if the fit tightens.
    is: diameter * (thermal_strain(hub_expansion, hub_temperature) - thermal_strain(expansion, temperature))

  density:
    symbol: \rho_i
    unit: kg/m^3
    about: Density of the shaft
    kind: property
    plausible: [500 kg/m^3, 25000 kg/m^3]
    settable: true
    above: 0 kg/m^3
    cases:
      - {when: material_class == 'aluminium', is: 2700 kg/m^3}
      - {when: material_class == 'titanium', is: 4430 kg/m^3}
      - {otherwise: 7850 kg/m^3}
  hub_density:
    symbol: \rho_o
    unit: kg/m^3
    about: Density of the hub. A hub with its own modulus is taken to be as heavy as bronze, which is on the safe side.
    kind: property
    plausible: [500 kg/m^3, 25000 kg/m^3]
    settable: true
    above: 0 kg/m^3
    cases:
      - assume: if(given(hub_elastic_modulus), 8900 kg/m^3, density)
    source: This project's own choice
  angular_speed: {symbol: \omega, unit: rad/s, about: Angular speed, when: speed > 0, is: 2 * pi * speed}
  hub_spin_stress:
    symbol: \sigma_{\omega o}
    unit: MPa
    about: Centrifugal hoop stress at the hub's bore
    when: speed > 0
    is: >
      hub_density * angular_speed**2
      * ((3 + hub_poisson_ratio) * hub_diameter**2 + (1 - hub_poisson_ratio) * diameter**2) / 16
    source: The rotating disc
  shaft_spin_stress:
    symbol: \sigma_{\omega i}
    unit: MPa
    about: Centrifugal hoop stress at the shaft's surface
    when: speed > 0
    is: density * angular_speed**2 * ((3 + poisson_ratio) * bore**2 + (1 - poisson_ratio) * diameter**2) / 16
    source: The rotating disc
  spin_loss:
    symbol: S
    unit: mm
    about: Centrifugal loss. The interference that is lost at speed. It is negative if the fit tightens.
    cases:
      - {when: speed == 0, is: 0}
      - {otherwise: diameter * (hub_spin_stress / hub_elastic_modulus - shaft_spin_stress / elastic_modulus)}
