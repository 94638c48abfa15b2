parameters:
  power: 15 kW
  speed: 960 rpm
  overload: 1
cases:
  running: {}
  start-up: {overload: 1.8}
