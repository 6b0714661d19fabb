rules: rs-sea-going
source: Part IV of 2024 (ND No. 2-020101-174-E), 4.4
document: 2024

provisions:
  - paragraph: 4.4
    title: Berth-connected ships
    title_ru: Стоечные суда
    treatment: heading
    applies: type = 'berth_connected' AND role <> 'lightship'

  - paragraph: 4.4.1
    title: Application to berth-connected ships
    title_ru: Применение к стоечным судам
    treatment: informative

  - paragraph: 4.4.2
    title: Metacentric height and windage
    title_ru: Метацентрическая высота и парусность
    criteria:
      - id: gm
        title: Corrected metacentric height
        title_ru: Исправленная метацентрическая высота
        paragraph: 4.4.2.1
        actual: gm
        at_least: 0.15
        unit: m
        readings: [gm_as_given]
      - id: berth_passengers
        title: Passengers on the decks
        title_ru: Пассажиры на палубах
        paragraph: 4.4.2.1
        per: ship
        unmet: manual
        note: >-
          GM allows for the way that passengers spread over the decks, and for water in any well.
        note_ru: >-
          Метацентрическая высота учитывает распределение пассажиров по палубам и воду в колодцах.
      - id: gust_datum
        title: Datum of the windage lever
        title_ru: Отсчет плеча парусности
        paragraph: 4.4.2.2
        per: ship
        applies: lever_from_waterline
        unmet: manual
        note: >-
          The levers were used as given. They must run from the waterline to the centre of windage.
        note_ru: >-
          Плечи приняты как представлены. Они должны отсчитываться от ватерлинии до центра
          парусности.
      - id: gust_datum
        title: Datum of the windage lever
        title_ru: Отсчет плеча парусности
        paragraph: 4.4.2.2
        per: ship
        applies: NOT lever_from_waterline
        unmet: manual
        note: >-
          The levers were used as given. They must follow 1.4.6.3, whose wording on file starts at
          the centre of the underwater lateral area.
        note_ru: >-
          Плечи приняты как представлены. Они должны отвечать 1.4.6.3, где по имеющейся редакции
          отсчет идет от центра подводной боковой проекции.
        relies_on: [1.4.6.3]

  - paragraph: 4.4.3
    id: berth_worst_condition
    title: The worst conditions
    title_ru: Худшие случаи загрузки
    summary: The submitted conditions are the worst for stability.
    summary_ru: Представленные случаи загрузки являются худшими по остойчивости.
    treatment: surveyor

  - paragraph: 4.4.4
    title: Heel in a gust
    title_ru: Крен при порыве ветра
    readings: [gust_heel, least_of_limits]
    criteria:
      - id: berth_heel
        title: Heel in a gust
        title_ru: Крен при порыве ветра
        actual: storm_heel
        at_most: 10
        unit: deg
        decimals: 2
      - id: berth_heel
        title: Heel in a gust
        title_ru: Крен при порыве ветра
        actual: storm_heel
        at_most: deck_immersion_angle
        unit: deg
        decimals: 2
      - id: berth_heel
        title: Heel in a gust
        title_ru: Крен при порыве ветра
        actual: storm_heel
        at_most: fender_immersion_angle
        unit: deg
        decimals: 2
      - id: berth_heel
        title: Heel in a gust
        title_ru: Крен при порыве ветра
        actual: storm_heel
        at_most: bilge_emergence_angle
        unit: deg
        decimals: 2
      - id: berth_heel
        title: Heel in a gust
        title_ru: Крен при порыве ветра
        applies: given(flooding_angle) AND NOT has_curve()
        actual: storm_heel
        at_most: flooding_angle
        unit: deg
        decimals: 2
        relies_on: [1.4.9]
      - id: berth_heel
        title: Heel in a gust
        title_ru: Крен при порыве ветра
        effect: relaxes
        applies: given(wind_area) AND NOT has_zones()
        unmet: not_assessed
        note: She does not stand 1700 Pa, and the pressure of her area needs windage zones.
        note_ru: Давление 1700 Па не выдерживается, а для давления по району нужны зоны парусности.
