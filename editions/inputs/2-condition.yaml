source: Keelmark's public interface

inputs:
  - name: role
    title: Role
    per: condition
    kind: choice
    may_be_paragraph: yes
    otherwise: other
    choices: [departure, arrival_full, arrival_20, leaving_grounds, fishing, hauling, supporting,
              submerging, lightship, other]
  - {name: displacement, title: Displacement, per: condition, unit: t, above: 0, at_most: 2000000}
  - {name: draught, title: Draught, per: condition, unit: m, above: 0, at_most: 100}
  - name: kg
    title: KG
    per: condition
    unit: m
    at_least: -50
    at_most: 200
    help: Corrected for free surfaces
  - name: gm
    title: GM
    per: condition
    unit: m
    at_least: -100
    at_most: 1000
    help: Corrected for free surfaces; or give gm_solid and free_surface
  - {name: kg_solid, title: Solid KG, per: condition, unit: m, at_least: -50, at_most: 200, types: [none]}
  - {name: gm_solid, title: Solid GM, per: condition, unit: m, at_least: -100, at_most: 1000, types: [none]}
  - name: free_surface
    title: Free-surface correction
    per: condition
    unit: m
    at_least: 0
    at_most: 100
    types: [none]
  - name: flooding_angle
    title: Flooding angle
    per: condition
    unit: deg
    at_least: 0
    at_most: 180
    may_be_none: yes
    help: Write none where there are no openings
  - name: deck_immersion_angle
    title: Deck immersion angle
    per: condition
    unit: deg
    at_least: 0
    at_most: 180
    may_be_none: yes
  - name: heeling_moment
    title: Heeling moment
    per: condition
    unit: t·m
    at_least: 0
    help: For a fishing vessel, that of the boom and the gear when hauling
