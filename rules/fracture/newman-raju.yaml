# The including file defines the crack, the part, `shape_factor` and `side_room`.
id: fracture/newman-raju
title: Newman and Raju's geometry factor for an elliptical crack in a plate under tension
part: true

formulas:
  newman_raju_applies:
    about: Newman and Raju's solution used
    is: geometry in ['embedded', 'surface', 'corner'] and (given(thickness) or solution == 'newman-raju')
  relative_depth:
    symbol: z
    about: >
      Relative crack depth. The depth divided by the thickness, or by half the thickness for an embedded
      crack.
    when: newman_raju_applies
    cases:
      - {when: not given(thickness), is: 0}
      - {when: geometry == 'embedded', is: 2 * crack_size / thickness}
      - {otherwise: crack_size / thickness}
  inverse_aspect:
    symbol: k
    about: Inverse aspect ratio. Half the crack length divided by the depth, but at most 1.
    when: newman_raju_applies
    is: min(1, 1 / aspect_ratio)
  depth_coefficient_1:
    symbol: M_1
    about: First depth coefficient. The constant term of the fit.
    when: newman_raju_applies
    cases:
      - {when: geometry == 'embedded', is: sqrt(inverse_aspect)}
      - {when: geometry == 'surface' and not deeper_than_long, is: 1.13 - 0.09 * aspect_ratio}
      - {when: geometry == 'surface', is: sqrt(inverse_aspect) * (1 + 0.04 * inverse_aspect)}
      - {when: not deeper_than_long, is: 1.08 - 0.03 * aspect_ratio}
      - {otherwise: sqrt(inverse_aspect) * (1.08 - 0.03 * inverse_aspect)}
    source: &source Newman and Raju, NASA TM 85793
  depth_coefficient_2:
    symbol: M_2
    about: Second depth coefficient. It multiplies the square of the relative depth.
    when: newman_raju_applies
    cases:
      - {when: geometry == 'embedded', is: 0.05 / (0.11 + aspect_ratio ** 1.5)}
      - {when: geometry == 'surface' and not deeper_than_long, is: -0.54 + 0.89 / (0.2 + aspect_ratio)}
      - {when: geometry == 'surface', is: 0.2 * inverse_aspect**4}
      - {when: not deeper_than_long, is: -0.44 + 1.06 / (0.3 + aspect_ratio)}
      - {otherwise: 0.375 * inverse_aspect**2}
    source: *source
  depth_coefficient_3:
    symbol: M_3
    about: Third depth coefficient. It multiplies the fourth power of the relative depth.
    when: newman_raju_applies
    cases:
      - when: geometry == 'embedded'
        is: 0.29 / (0.23 + aspect_ratio ** 1.5)
      - when: geometry == 'surface' and not deeper_than_long
        is: 0.5 - 1 / (0.65 + aspect_ratio) + 14 * (1 - aspect_ratio)**24
      - when: geometry == 'surface'
        is: -0.11 * inverse_aspect**4
      - when: not deeper_than_long
        is: -0.5 + 0.25 * aspect_ratio + 14.8 * (1 - aspect_ratio)**15
      - otherwise: -0.25 * inverse_aspect**2
    source: *source
  span_ratio:
    symbol: \lambda
    about: >
      Finite-width parameter. The share of the width that the crack spans, times the square root of the
      relative depth.
    when: newman_raju_applies and given(width)
    is: crack_size / aspect_ratio / side_room * sqrt(relative_depth)
    source: *source
  side_factor:
    symbol: f_w
    about: Finite-width correction factor
    when: newman_raju_applies
    cases:
      - when: not given(width)
        is: 1
      - when: geometry == 'corner'
        is: 1 - 0.2 * span_ratio + 9.4 * span_ratio**2 - 19.4 * span_ratio**3 + 27.1 * span_ratio**4
      - otherwise: sqrt(sec(pi * span_ratio / 2))
    source: *source

  # Newman and Raju's g·f, written out at the two ends of the front.
  deepest_point_factor:
    symbol: g_{90}
    about: Factor at the deepest point, φ = 90°
    when: newman_raju_applies
    cases:
      - {when: geometry == 'corner', is: (1.08 + 0.15 * (inverse_aspect * relative_depth)**2) * sqrt(inverse_aspect)}
      - {otherwise: sqrt(inverse_aspect)}
    source: *source
  side_point_factor:
    symbol: g_0
    about: Factor at the end of the crack length, φ = 0
    when: newman_raju_applies
    cases:
      - when: geometry == 'surface'
        is: (1.1 + 0.35 * inverse_aspect * relative_depth**2) * sqrt(min(1, aspect_ratio))
      - when: geometry == 'corner'
        is: (1.08 + 0.4 * (inverse_aspect * relative_depth)**2) * sqrt(min(1, aspect_ratio))
      - otherwise: >
          (1 - relative_depth**4 * sqrt(2.6 - 2 * relative_depth) / (1 + 4 * aspect_ratio)) * sqrt(min(1, aspect_ratio))
    source: *source
  newman_raju_factor:
    symbol: Y_{NR}
    about: Newman and Raju's geometry factor. It is taken at the worse end of the crack front.
    is: >
      (depth_coefficient_1 + depth_coefficient_2 * relative_depth**2 + depth_coefficient_3 * relative_depth**4)
      * max(deepest_point_factor, side_point_factor) * side_factor / sqrt(shape_factor)
    valid: aspect_ratio <= 2
    valid_for: which ends at an `aspect_ratio` of 2
    source: *source
