source: Keelmark's own readings, model-made and not the Register's

readings:
  - id: curve
    text: >-
      A lever curve is the natural cubic spline through its points, and is never extrapolated. It
      ends at the flooding angle: areas and the maximum are taken on what remains. A table that
      ends falling, below zero or at 60° and more, is taken to hold no later maximum.
  - id: dates
    text: >-
      The contract for construction or conversion governs. An option exercised within a year
      stays in its series; a later one, or a ship added by an amendment, takes that date. Each
      letter applies by its own clause, and a letter to an earlier edition counts as incorporated.
  - id: constant_lever
    text: A heeling moment acts as a lever that does not change with heel.
  - id: gm_as_given
    text: GM is the submitted value, corrected for free surfaces. It is not read off the curve.
