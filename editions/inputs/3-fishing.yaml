source: Rules for Small Sea Fishing Vessels, Part IV, 2023, 1.4.3, 2.1 and 2.4.1

inputs:
  - name: fishing_group
    title: Fishing group
    kind: choice
    choices: [I, II]
    types: [fishing]
    help: I for trawls, seines, drags and drift nets; II for traps, long-lines, light and divers
  - {name: sea_state, title: Greatest sea state, at_least: 0, at_most: 9, types: [fishing]}
  - name: enclosure_width
    title: Widest fish enclosure or container
    unit: m
    at_least: 0
    at_most: 100
    types: [fishing]
  - name: fish_as_liquid
    title: Catch calculated as a liquid cargo
    kind: yes_no
    otherwise: "no"
    types: [fishing]
  - name: ice_allowance
    title: Ice allowed for on exposed decks
    unit: kg/m²
    at_least: 0
    at_most: 1000
    help: Leave it empty where icing does not arise, and the surveyor decides
