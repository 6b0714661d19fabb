rules: rs-small-fishing
source: Part IV of 2023 (ND No. 2-020101-181-E), 2.3 and 2.4
document: 2023

provisions:
  - paragraph: 2.3.1
    title: Metacentric height
    title_ru: Метацентрическая высота
    applies: role NOT IN ('fishing', 'hauling')
    readings: [gm_as_given, in_the_fishery]
    criteria:
      - id: gm
        title: Corrected metacentric height
        title_ru: Исправленная метацентрическая высота
        actual: gm
        at_least: 0.5
        unit: m

  - paragraph: 2.3.2
    title: Metacentric height in the fishery
    title_ru: Метацентрическая высота на промысле
    applies: role IN ('fishing', 'hauling')
    readings: [gm_as_given, in_the_fishery]
    criteria:
      - id: gm
        title: Corrected metacentric height
        title_ru: Исправленная метацентрическая высота
        actual: gm
        at_least: 0.35
        unit: m

  - paragraph: 2.4.1
    title: Icing
    title_ru: Обледенение
    summary: Icing follows 2.4 of Part IV of the rules for sea-going ships, with 40 kg/m² on exposed decks.
    summary_ru: >-
      Обледенение учитывается по 2.4 части IV правил для морских судов при 40 кг/м² на открытых
      палубах.
    criteria:
      - id: ice_allowance
        title: Mass of ice on exposed decks
        title_ru: Масса льда на открытых палубах
        per: ship
        actual: ice_allowance
        at_least: 40
        unit: kg/m²
        decimals: 0
        declared: yes
        remedy: Calculate the icing conditions again with the full mass of ice.
        remedy_ru: Пересчитайте случаи загрузки с обледенением на полную массу льда.
