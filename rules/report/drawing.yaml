id: report/drawing
title: The variable that all drawings share
part: true

variables:
  drawn_share: {about: Position along an outline. It is a share of the whole outline.}
