# yaml-language-server: $schema=../schemas/specs/fracture/crack.json
component: Accumulator shell, flaw found at inspection
rules: fracture/crack
meta: {finding: "Axial surface flaw, 2 mm deep and 8 mm long"}
inputs:
  geometry: surface
  crack_size: 2 mm
  aspect_ratio: 0.5
  pressure: 16 MPa
  vessel_diameter: 600 mm
  thickness: 22 mm
  yield_strength: 690 MPa
  toughness: 65 MPa*m^0.5
  stress_min: 0 MPa
  steel_type: martensitic
  required_life: 20000
  temperature: -10 degC
  transition_temperature: -50 degC
  temperature_margin: 30 K
