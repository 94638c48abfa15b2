id: fatigue/failure-lines
title: Safety factors along the load line, for a tensile mean stress
part: true

# Each formula is written so that it never divides by the amplitude or the mean, since either may be zero.
functions:
  straight_line:
    about: >
      Goodman's line, which ends at the tensile strength. With other strengths, it gives Soderberg's and
      Morrow's lines.
    source: Shigley 9e, chapter 6
    of: [amplitude, mean, endurance, strength]
    is: 1 / (amplitude / endurance + mean / strength)
  parabola:
    about: Gerber's parabola
    source: Shigley 9e, chapter 6
    of: [amplitude, mean, endurance, strength]
    is: 2 / (amplitude / endurance + sqrt((amplitude / endurance)**2 + 4 * (mean / strength)**2))
  ellipse:
    about: The ASME ellipse
    source: Shigley 9e, chapter 6
    of: [amplitude, mean, endurance, strength]
    is: 1 / sqrt((amplitude / endurance)**2 + (mean / strength)**2)
  smith_dolan:
    about: Smith and Dolan's curve for brittle materials
    source: Shigley 9e, chapter 6
    of: [amplitude, mean, endurance, strength]
    is: >
      2 / (amplitude / endurance + mean / strength
      + sqrt((amplitude / endurance + mean / strength)**2 + 4 * (amplitude / endurance) * (mean / strength)))
