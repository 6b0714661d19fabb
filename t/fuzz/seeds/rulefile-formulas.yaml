rules: rs-small-fishing
source: An invented example
document: 2023
provisions:
  - paragraph: 2.3.1
    title: Every kind of formula
    applies: role NOT IN ('fishing') AND (length BETWEEN 1 AND 99 OR given(kg))
    criteria:
      - id: gm
        title: A
        actual: area(0, min(40, flooding_angle)) + lever(30) * max_lever(5) / max_lever_angle()
        at_least: CASE WHEN gm > 1 THEN interpolate(gm, 0, 1, 2, 3) ELSE heel_under(0.1) END
        unit: m
      - id: other
        title: B
        actual: pow(sqrt(abs(-kg)), 2) - round(degrees(atan(1/2)))
        at_most: none
