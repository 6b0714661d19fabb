rules: rs-small-fishing
source: Part IV of 2023 (ND No. 2-020101-181-E), Section 1
document: 2023

provisions:
  - paragraph: 1.1.1
    title: Application
    summary: The Part is for decked fishing vessels under 24 m.
    criteria:
      - id: application
        title: A fishing vessel under 24 m in length
        per: ship
        applies: type = 'fishing'
        actual: length
        less_than: 24
        unit: m
        decimals: 2
        unmet: not_assessed
        remedy: Check her under the rules for sea-going ships.
      - id: application
        title: A fishing vessel under 24 m in length
        per: ship
        applies: type <> 'fishing'
        unmet: not_assessed
        note: These rules are not for a ship of this type.

  - paragraph: 1.2.1
    title: Definitions
    summary: Flooding angle, booklet, length, light ship, open openings and stores.
    treatment: informative

  - paragraph: 1.3.1
    title: Scope of supervision
    summary: The same as in 1.3 of Part IV of the rules for sea-going ships.
    treatment: informative

  - paragraph: 1.4.1
    id: general_requirements
    title: General technical requirements
    summary: >-
      The calculations and the booklet follow 1.4 of Part IV of the rules for sea-going ships.
    treatment: surveyor

  - paragraph: 1.4.2
    id: liquid_ballast
    title: Liquid ballast
    summary: Ballast in bottom tanks for washing or fresh water is an exception that needs a reason.
    treatment: surveyor

  - paragraph: 1.4.3
    title: Fish enclosures
    summary: An enclosure or a container over 1 m wide makes the catch a liquid cargo.
    criteria:
      - id: enclosure_width
        title: Width of fish enclosures and containers
        per: ship
        actual: enclosure_width
        at_most: 1
        unit: m
        decimals: 2
        declared: yes
        remedy: Narrow the enclosures, or calculate the catch as a liquid cargo and declare fish_as_liquid.
      - id: enclosure_width
        title: Catch in wider enclosures calculated as a liquid cargo
        per: ship
        effect: relaxes
        applies: fish_as_liquid
        holds: fish_as_liquid
        note: The catch is declared to be calculated as a liquid cargo.

  - paragraph: 1.4.4
    id: inclining_test
    title: Inclining test
    summary: The test follows 1.5 of Part IV of the rules for sea-going ships.
    treatment: surveyor
