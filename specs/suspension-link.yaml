# yaml-language-server: $schema=../schemas/specs/fatigue/spectrum.json
component: Suspension link, eye radius
rules: fatigue/spectrum
meta: {history: "One lap of a test track. The sample file is synthetic; put a gauge's record in its place."}
inputs:
  material: AISI 1045 CD
  surface: machined
  loading: axial
  reliability: 99 %
  history: {file: data/track-lap.csv, column: stress}
  required_repeats: 20000
  required_safety: 1.3
  test_amplitude: 190 MPa
